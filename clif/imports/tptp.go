package imports

// This file brings TPTP into a theory. A formula counts if some chain of includes
// leads to it on which every selection names it. Each file remembers which names
// have been let through to it, and is walked again only for new ones, so cycles end
// and no formula counts twice.

import (
	"cmp"
	"context"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/internal/tptp"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/source"
	"github.com/clreason/clreason/internal/spelling"
)

func parseTPTP(ctx context.Context, f *file, name string, data []byte) {
	if f.outlines != nil {
		f.formulas = &clif.Text{File: name}
	}
	p := new(clif.Phrase) // One serves for all formulas, unless they are kept.
	f.tptp, f.diagnostics = tptp.Parse(ctx, name, data, func(s *tptp.Statement, outline clif.Node) {
		*p = clif.Phrase{Position: s.Position, Sentence: s.Sentence, Source: s.Source, Name: s.Name.Text}
		if s.Role == tptp.Conjecture {
			p.Kind = clif.PhraseGoal
		}
		if f.visit(p, outline); f.formulas != nil {
			f.formulas.Phrases, p = append(f.formulas.Phrases, p), new(clif.Phrase)
		}
	})
	f.decodedAs(f.tptp.Source)
}

// A problem is the part of a closure that is written in TPTP.
type problem struct {
	included    map[*tptp.Statement]*file
	renaming    tptp.Renaming
	warned      map[*term.Term]bool
	walks       map[*scope]*walk
	conjectures []*clif.Axiom
}

// include reads the files that f includes. They are TPTP whatever their names.
func (c *closure) include(ctx context.Context, f *file) {
	if f.tptp == nil {
		return
	}
	if c.problem == nil {
		c.problem = &problem{included: map[*tptp.Statement]*file{}, walks: map[*scope]*walk{}, warned: map[*term.Term]bool{}}
		if c.loader.SingleUniverse {
			c.fail(clif.Position{File: f.text.File}, "unsupported-option",
				"--single-universe cannot be used with TPTP, whose predicates and functions are never individuals")
		}
	}
	for _, s := range f.tptp.Statements {
		if s.Role != tptp.Include {
			continue
		}
		places := c.loader.includePlaces(f.path, s.Path)
		path, found := firstFile(places, "")
		if !found {
			c.missingInclude(f, s, places)
			continue
		}
		switch target := c.add(ctx, path, TPTP); {
		case target == nil:
			return
		case target.notation != TPTP:
			message := fmt.Sprintf("cannot include %q as TPTP: it is also read as %s",
				s.Path, strings.ToUpper(string(target.notation)))
			c.fail(s.Position, "missing-import", message)
		case target.tptp != nil:
			c.problem.included[s] = target
		}
	}
}

// includePlaces lists where an include may be, in the order in which they are tried.
func (l *Loader) includePlaces(includer, name string) []place {
	places := l.places(includer, name)
	if root := os.Getenv("TPTP"); root != "" && !filepath.IsAbs(name) {
		places = append(places, place{root, strings.ReplaceAll(name, `\`, "/")})
	}
	return places
}

func (c *closure) missingInclude(includer *file, s *tptp.Statement, places []place) {
	const longest = 500
	message, nearest := fmt.Sprintf("cannot find the include %q", s.Path), ""
	if len(c.diagnostics) < source.MaxErrors && len(s.Path) <= longest {
		// The best guess comes from a folder that exists.
		i := slices.IndexFunc(places, func(p place) bool {
			_, err := os.Stat(filepath.Dir(p.file()))
			return err == nil
		})
		nearest = source.NearestFile(places[max(i, 0)].file())
		if path, ok := fileAbove(includer.path, s.Path, ""); ok {
			nearest = "; the nearest is " + path + pathFrom(includer.path, path)
		}
	}
	message += nearest
	if os.Getenv("TPTP") == "" && strings.HasPrefix(s.Path, "Axioms/") {
		message += "; set the environment variable TPTP to the folder that holds Axioms"
	}
	c.fail(s.Position, "missing-import", message)
}

// checkSelections reports each selected name that its file does not have.
func (c *closure) checkSelections(ctx context.Context) {
	if c.problem == nil {
		return
	}
	offered := map[*file]selection{}
	for _, f := range c.files {
		if f.tptp == nil {
			continue
		}
		for _, s := range f.tptp.Statements {
			target := c.problem.included[s]
			if target == nil || s.Selection == nil || ctx.Err() != nil {
				continue
			}
			if _, known := offered[target]; !known {
				offered[target] = c.problem.names(target)
			}
			for _, choice := range s.Selection {
				if !offered[target].has(choice.Name) {
					c.missingFormula(choice, s.Path, offered[target])
				}
			}
		}
	}
}

// names returns those of the formulas that f brings in, or nil if an error may hide some.
func (p *problem) names(f *file) selection {
	names, w := selection{}, p.newWalk()
	w.file(f, nil, func(s *tptp.Statement) { names[s.Name] = true })
	if w.incomplete {
		return nil
	}
	return names
}

func (c *closure) missingFormula(choice tptp.Choice, path string, offered selection) {
	message := fmt.Sprintf("%q has no formula called %s", path, source.Show(choice.Name.Text))
	if len(c.diagnostics) < source.MaxErrors {
		var names []string
		for name := range offered {
			names = append(names, name.Text)
		}
		slices.Sort(names)
		if nearest, _ := spelling.Nearest(choice.Name.Text, names); nearest != "" {
			message += "; the nearest is " + source.Show(nearest)
		}
	}
	c.fail(choice.Position, "missing-formula", message)
}

// A selection is a set of names of formulas. The nil selection has them all.
type selection map[tptp.Name]bool

func (s selection) has(name tptp.Name) bool { return s == nil || s[name] }

func (s selection) narrow(choices []tptp.Choice) selection {
	if choices == nil {
		return s
	}
	both := selection{}
	for _, choice := range choices {
		if s.has(choice.Name) {
			both[choice.Name] = true
		}
	}
	return both
}

// A walk finds each formula at most once.
type walk struct {
	*problem
	admitted map[*file]selection
	found    map[*tptp.Statement]bool
	// incomplete says that the walk met a file with errors, or a missing one.
	incomplete bool
	depth      int
	// tooDeep is the first include that passed maxDepth, or nil.
	tooDeep *tptp.Statement
}

func (p *problem) newWalk() *walk {
	return &walk{problem: p, admitted: map[*file]selection{}, found: map[*tptp.Statement]bool{}}
}

func (w *walk) file(f *file, wanted selection, yield func(*tptp.Statement)) {
	w.incomplete = w.incomplete || f == nil || clif.HasErrors(f.diagnostics)
	if f == nil || !w.admit(f, wanted) {
		return
	}
	for _, s := range f.tptp.Statements {
		switch {
		case s.Role == tptp.Include && w.depth >= maxDepth:
			w.incomplete, w.tooDeep = true, cmp.Or(w.tooDeep, s)
		case s.Role == tptp.Include:
			w.depth++
			w.file(w.included[s], wanted.narrow(s.Selection), yield)
			w.depth--
		case wanted.has(s.Name) && !w.found[s]:
			w.found[s] = true
			yield(s)
		}
	}
}

// admit lets names through to f, and reports whether any is new there.
func (w *walk) admit(f *file, wanted selection) bool {
	admitted, seen := w.admitted[f]
	switch {
	case seen && admitted == nil:
		return false
	case wanted == nil:
		w.admitted[f] = nil
		return true
	case !seen:
		admitted = selection{}
		w.admitted[f] = admitted
	}
	before := len(admitted)
	for name := range wanted {
		admitted[name] = true
	}
	return len(admitted) > before
}

// The note of a formula starts with its role, where that matters later.
const (
	negatedNote  = "a negated conjecture"
	questionNote = "a question"
)

func hasRole(a *clif.Axiom, note string) bool {
	first, _, _ := strings.Cut(a.Note, ";")
	return first == note
}

// Question returns a goal with the role question of TPTP as a query: without its outermost
// existential quantifiers, whose variables are the Variables. It returns nil for any other goal.
func (g Goal) Question() *Goal {
	if !hasRole(g.Axiom, questionNote) || g.Sentence.Op != clif.Exists {
		return nil
	}
	query := &Goal{Axiom: new(*g.Axiom)}
	for ; query.Sentence.Op == clif.Exists; query.Sentence = query.Sentence.Operands[0] {
		for _, b := range query.Sentence.Bindings {
			query.Variables = append(query.Variables, b.Variable)
		}
	}
	return query
}

// formulas asserts the formulas of a TPTP file and its includes, and collects their conjectures.
func (a *assertion) formulas(f *file, s *scope) {
	p := a.problem
	if p.renaming == nil {
		var texts []*tptp.Text
		for _, f := range a.files {
			if f.tptp != nil {
				texts = append(texts, f.tptp)
			}
		}
		p.renaming = tptp.Separate(texts)
	}
	if p.walks[s] == nil {
		p.walks[s] = p.newWalk()
	}
	p.walks[s].file(f, nil, func(formula *tptp.Statement) {
		if a.stopped() {
			return
		}
		var notes []string
		if formula.Role == tptp.NegatedConjecture {
			notes = append(notes, negatedNote)
		} else if formula.Question {
			notes = append(notes, questionNote)
		}
		sentence, renamed := p.renaming.Apply(formula.Sentence)
		for _, name := range renamed {
			notes = append(notes, fmt.Sprintf("the constant %s is called %s", name, p.renaming[name]))
			if !p.warned[name] {
				p.warned[name] = true
				a.report(clif.Diagnostic{
					Position: formula.Position, Severity: clif.Warning, Code: "renamed-constant",
					Message: fmt.Sprintf(
						"%s is a constant here, and also an unrelated predicate or function, so the constant is called %s",
						source.Show(name.Text()), source.Show(p.renaming[name].Text())),
				})
			}
		}
		label, note := formula.Name.Text, strings.Join(notes, "; ")
		if formula.Role != tptp.Conjecture {
			a.sentence(&clif.Phrase{Position: formula.Position, Sentence: sentence, Source: formula.Source}, s, label, note)
			return
		}
		p.conjectures = append(p.conjectures, &clif.Axiom{
			Sentence: spellOut(sentence, s.guards), Position: formula.Position, Label: label,
			Text: formula.Source, Note: strings.Trim(note+"; "+s.note, "; "),
		})
	})
	if deep := p.walks[s].tooDeep; deep != nil {
		a.failed = true
		a.fail(deep.Position, "too-deep", fmt.Sprintf("includes are nested deeper than the limit of %d", maxDepth))
	}
}

// conjecture makes one goal of all the conjectures.
func (a *assertion) conjecture() {
	if a.problem != nil && len(a.problem.conjectures) > 0 {
		a.theory.Goals = append(a.theory.Goals, conjoin(a.problem.conjectures))
	}
}

func conjoin(axioms []*clif.Axiom) *clif.Axiom {
	if len(axioms) == 1 {
		return axioms[0]
	}
	var sentences []*clif.Sentence
	var labels, texts, notes []string
	for _, a := range axioms {
		sentences, labels, texts = append(sentences, a.Sentence), append(labels, a.Label), append(texts, "("+a.Text+")")
		if a.Note != "" && !slices.Contains(notes, a.Note) {
			notes = append(notes, a.Note)
		}
	}
	return &clif.Axiom{
		Sentence: tptp.Conjunction(sentences), Position: axioms[0].Position,
		Label: strings.Join(labels, ", "), Text: strings.Join(texts, "\n& "), Note: strings.Join(notes, "; "),
	}
}

// DeniedGoal undoes the negated conjectures of TPTP, which a theory asserts. It
// returns a copy of the theory without them, and the goal that they deny: that they
// are not all true. If there are none, it returns the theory and nil.
func DeniedGoal(theory *clif.Theory) (*clif.Theory, *Goal) {
	rest := *theory
	rest.Axioms = nil
	var negated []*clif.Axiom
	for _, a := range theory.Axioms {
		if hasRole(a, negatedNote) {
			negated = append(negated, a)
		} else {
			rest.Axioms = append(rest.Axioms, a)
		}
	}
	if len(negated) == 0 {
		return theory, nil
	}
	// Fewer axioms break no declaration that the theory kept.
	rest.Discourse, _ = clif.NewDiscourse(rest.Axioms, rest.Declarations, rest.SingleUniverse)
	goal := *conjoin(negated)
	goal.Sentence = &clif.Sentence{Op: clif.Not, Operands: []*clif.Sentence{goal.Sentence}, Position: goal.Position}
	goal.Text, goal.Note = "~ ("+goal.Text+")", "what the negated conjectures deny"
	return &rest, &Goal{Axiom: &goal}
}
