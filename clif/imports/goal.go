package imports

// This file reads what is asked of a theory: a sentence from outside its files,
// or the sentences of one file. None of them is asserted.

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/sumo"
)

// A Goal is a sentence that is to be proved from a theory.
type Goal struct {
	*clif.Axiom
	// Variables are the variables and markers that are free in the sentence, in the
	// order of their first use. Only [Loader.ReadQuery] leaves any.
	Variables []*term.Term
	// SetAside says that the sentence cannot be expressed and must not be reasoned with. Its Note says why.
	SetAside bool
}

// Premises returns the axioms that the goal is proved from: the given theory, or a copy with
// those that only the goal's names bring into force. Package prover adds them itself.
func (g Goal) Premises(theory *clif.Theory) *clif.Theory {
	if g.SetAside || len(theory.IdleExclusions) == 0 && theory.IdleEquality == nil {
		return theory
	}
	wide, _ := theory.Widen(g.Axiom) // Any errors come again when the goal is proved.
	if len(wide.Axioms) == len(theory.Axioms) {
		return theory
	}
	wide, _ = wide.Widen()
	return wide
}

// Goals returns the goals of the theory's own files, those set aside too, in the order of the files.
func Goals(theory *clif.Theory) []Goal { return merge(theory, theory.Goals, theory.GoalsSetAside) }

func merge(theory *clif.Theory, axioms, setAside []*clif.Axiom) []Goal {
	var goals []Goal
	for i, axiom := range slices.Concat(axioms, setAside) {
		goals = append(goals, Goal{Axiom: axiom, SetAside: i >= len(axioms)})
	}
	slices.SortStableFunc(goals, func(a, b Goal) int {
		p, q := a.Position, b.Position
		return cmp.Or(slices.Index(theory.Files, p.File)-slices.Index(theory.Files, q.File), p.Line-q.Line, p.Column-q.Column)
	})
	return goals
}

// LoadGoals is like [Loader.Load] on file and paths together, but returns the
// sentences that are written in file as goals, in order, and does not assert them.
// What its modules imply is asserted.
func (l *Loader) LoadGoals(
	ctx context.Context, file string, paths ...string,
) (*clif.Theory, []Goal, []clif.Diagnostic) {
	c := newClosure(l)
	c.asking = true
	theory, diagnostics := c.load(ctx, append([]string{file}, paths...))
	if theory == nil {
		return nil, nil, diagnostics
	}
	return theory, c.goals, diagnostics
}

// asked reports whether the sentences of f are goals.
func (c *closure) asked(f *file) bool { return c.asking && f == c.files[0] }

// withdrawGoals takes the sentences that are written in the file of goals out of the theory.
func (a *assertion) withdrawGoals() {
	if !a.asking {
		return
	}
	unwritten := map[*clif.Axiom]bool{}
	for _, axiom := range a.implied {
		unwritten[axiom] = true
	}
	take := func(from *[]*clif.Axiom) (taken []*clif.Axiom) {
		*from = slices.DeleteFunc(*from, func(axiom *clif.Axiom) bool {
			own := axiom.Position.File == a.files[0].text.File && !unwritten[axiom]
			if own {
				taken = append(taken, axiom)
			}
			return own
		})
		return taken
	}
	t := a.theory
	a.goals = merge(t, append(take(&t.Axioms), take(&t.Goals)...), append(take(&t.SetAside), take(&t.GoalsSetAside)...))
}

// ReadGoal reads one sentence, which means what it would as an axiom of the theory.
// It is in SUO-KIF if the theory's first file is, and otherwise in CLIF. The name
// stands for a file in positions. The goal is nil if any diagnostic is an error.
//
// The theory that is returned is the one to prove it from: the given one or, if that
// has no files, a copy that knows what the sentence's notation implies.
func (l *Loader) ReadGoal(theory *clif.Theory, name, text string) (*clif.Theory, *Goal, []clif.Diagnostic) {
	return l.readSentence(theory, name, text, false)
}

// ReadQuery is like [Loader.ReadGoal], but leaves variables free: in CLIF each
// unbound marker and each unbound name that starts with ?, and in SUO-KIF each
// unbound variable. They get no sort guards. The label of @row is ...row.
func (l *Loader) ReadQuery(theory *clif.Theory, name, text string) (*clif.Theory, *Goal, []clif.Diagnostic) {
	return l.readSentence(theory, name, text, true)
}

func (l *Loader) readSentence(
	theory *clif.Theory, name, text string, open bool,
) (*clif.Theory, *Goal, []clif.Diagnostic) {
	f := &file{notation: CLIF, text: &clif.Text{File: name}, question: true, open: open, arithmetic: l.Arithmetic}
	if first := append(slices.Clip(theory.Files), "")[0]; l.NotationOf(first) == KIF {
		f.notation = KIF
	}
	f.parse(context.Background(), name, []byte(text))
	if open {
		f.diagnostics = slices.DeleteFunc(f.diagnostics, func(d clif.Diagnostic) bool { return d.Code == "free-marker" })
	}
	p, label := f.onlySentence()
	if p == nil {
		return theory, nil, f.diagnostics
	}
	theory = l.withOperations(theory, f)
	f.warnOfSlips(theory, p.Sentence)
	sentence := spellOut(p.Sentence, nil)
	goal := &Goal{Axiom: &clif.Axiom{Sentence: sentence, Position: p.Position, Label: label, Text: p.Source}}
	switch {
	case f.notation == KIF:
		if l.readFormula(theory, goal, open); len(theory.Files) == 0 {
			theory = withIdleEquality(theory, goal.Position)
		}
	case open:
		o := opener{next: countBindings(goal.Sentence), variables: map[*term.Term]*term.Term{}}
		goal.Sentence = o.sentence(goal.Sentence)
		goal.Variables = o.order
	}
	theory, warnings := l.besideOWL(theory, goal.Axiom)
	return theory, goal, append(f.diagnostics, warnings...)
}

// onlySentence returns the one sentence of f, or adds an error unless there is one already.
func (f *file) onlySentence() (sentence *clif.Phrase, label string) {
	if clif.HasErrors(f.diagnostics) {
		return nil, ""
	}
	fail := func(at clif.Position, message string) (*clif.Phrase, string) {
		f.diagnostics = append(f.diagnostics, clif.Diagnostic{
			Position: at, Severity: clif.Error, Code: "expected-sentence", Message: message, Source: f.line(at.Line),
		})
		return nil, ""
	}
	for phrases := f.text.Phrases; len(phrases) > 0; {
		switch p := phrases[0]; {
		case p.Kind == clif.PhraseComment:
			phrases = slices.Concat(p.Body, phrases[1:])
			if sentence == nil {
				label = labelOf(p.Name)
			}
		case p.Sentence == nil:
			return fail(p.Position, "only a sentence can stand here")
		case sentence != nil:
			return fail(p.Position, "this is a second sentence: join the two with and, or ask for each on its own")
		default:
			sentence, phrases = p, phrases[1:]
		}
	}
	if sentence == nil {
		return fail(clif.Position{File: f.text.File}, "there is no sentence here")
	}
	return sentence, label
}

// readFormula gives a goal in SUO-KIF its meaning under the theory's declarations.
func (l *Loader) readFormula(theory *clif.Theory, goal *Goal, open bool) {
	var sentences []*clif.Sentence
	for _, axiom := range slices.Concat(theory.Axioms, theory.SetAside) {
		sentences = append(sentences, axiom.Sentence)
	}
	signature, s := sumo.NewSignature(sentences), goal.Sentence
	if goal.Note = signature.HigherOrder(s); goal.Note != "" {
		goal.SetAside = true
		return
	}
	var notes []string
	// The quantifier that closes a sentence has no place of its own.
	if s.Op == clif.Forall && s.Position == s.Operands[0].Position {
		var free term.Hedge
		for _, b := range s.Bindings {
			free = append(free, b.Variable)
		}
		if open {
			s, goal.Variables = s.Operands[0], free
		} else {
			notes = append(notes, fmt.Sprintf("for all %s", free))
		}
	}
	var note string
	if goal.Sentence, note = l.guard(signature, s); note != "" {
		notes = append(notes, note)
	}
	goal.Note = strings.Join(notes, "; ")
}

// An opener turns the free ?x and ...s of a spelt-out sentence into variables.
type opener struct {
	// next is the first index that no variable has.
	next      int
	variables map[*term.Term]*term.Term
	order     []*term.Term
}

func (o *opener) sentence(s *clif.Sentence) *clif.Sentence {
	opened := *s
	opened.Terms, opened.Operands = o.hedge(s.Terms), nil
	for _, operand := range s.Operands {
		opened.Operands = append(opened.Operands, o.sentence(operand))
	}
	return &opened
}

func (o *opener) hedge(terms []*term.Term) (opened []*term.Term) {
	for _, t := range terms {
		opened = append(opened, o.term(t))
	}
	return opened
}

func (o *opener) term(t *term.Term) *term.Term {
	declare := term.Variable
	switch {
	case t.Kind() == term.KindApplication:
		head := o.term(t.Head())
		return term.Apply(head, o.hedge(t.Args())...)
	case t.Kind() == term.KindFreeMarker:
		declare = term.Marker
	case t.Kind() != term.KindName || !strings.HasPrefix(t.Text(), "?"):
		return t
	}
	if o.variables[t] == nil {
		o.variables[t] = declare(o.next, t.Text())
		o.next, o.order = o.next+1, append(o.order, o.variables[t])
	}
	return o.variables[t]
}
