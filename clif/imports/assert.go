package imports

// This file walks the texts of a closure and collects what they assert. An
// import puts its text in place, under the restrictions that enclose it. Each
// text is visited once for each set of restrictions, and there are only finitely
// many such sets, so cycles end.

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/internal/owl"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/sumo"
)

const (
	// maxDepth bounds the nesting of imports and phrases together.
	maxDepth = 20000
	// maxCopies bounds the phrases that are visited again under other
	// restrictions, since n modules that import each other make 2ⁿ sets.
	maxCopies = 1_000_000
)

type visit struct {
	unit
	scope *scope
}

type assertion struct {
	*closure
	stopped func() bool
	theory  *clif.Theory
	scopes  scopes
	visited map[visit]bool
	reached map[unit]bool
	// implied holds, by its key, each sentence that nobody wrote.
	implied map[string]*clif.Axiom
	// exclusions holds the axioms (not (N a)) among them.
	exclusions    map[*clif.Axiom]*term.Term
	depth, copies int
	// copying says that the current text has been visited before.
	copying, failed bool
	// signature is nil until a sentence of SUO-KIF needs it.
	signature *sumo.Signature
	// ontology is nil if no file is in OWL.
	ontology    *owl.Ontology
	annotations map[*owl.Document][]*clif.Axiom
}

func (c *closure) assert(ctx context.Context, roots []*file) *clif.Theory {
	a := &assertion{
		closure: c,
		theory:  &clif.Theory{SingleUniverse: c.loader.SingleUniverse, Arithmetic: c.loader.operations(c.files...)},
		visited: map[visit]bool{}, reached: map[unit]bool{},
		implied: map[string]*clif.Axiom{}, exclusions: map[*clif.Axiom]*term.Term{},
	}
	a.theory.UniqueNames = c.loader.UniqueNames
	a.stopped = func() bool { return a.failed || ctx.Err() != nil }
	top := new(scope)
	a.translateOWL(ctx)
	for _, f := range roots {
		a.visit(unit{file: f}, top)
	}
	for _, f := range c.files {
		a.theory.Files = append(a.theory.Files, f.text.File)
	}
	a.theory.Imports = c.edges()
	if a.stopped() {
		return nil
	}
	a.conjecture()
	a.review()
	a.addBackground()
	a.withdrawGoals()
	a.offerEquality()
	a.dropIdleExclusions()
	discourse, diagnostics := clif.NewDiscourse(a.theory.Axioms, a.theory.Declarations, a.theory.SingleUniverse)
	for _, d := range diagnostics {
		c.report(d)
	}
	a.theory.Discourse = discourse
	t := a.theory
	stated := slices.ContainsFunc(t.Axioms, func(axiom *clif.Axiom) bool { return !isBackground(axiom) })
	isEmpty := !stated && len(t.Classes)+len(t.SetAside)+len(t.GoalsSetAside)+len(a.goals)+len(t.Goals) == 0
	if isEmpty && len(roots) > 0 && !clif.HasErrors(c.diagnostics) {
		c.report(clif.Diagnostic{
			Position: clif.Position{File: roots[0].text.File}, Severity: clif.Warning,
			Code: "no-sentences", Message: "there are no sentences here",
		})
	}
	return a.theory
}

func (a *assertion) visit(u unit, s *scope) {
	if a.visited[visit{u, s}] {
		return
	}
	was := a.copying
	a.copying = a.reached[u]
	a.visited[visit{u, s}], a.reached[u] = true, true
	if u.title != nil {
		a.phrases(u.file, u.title.Body, s, "")
	} else {
		a.phrases(u.file, u.file.text.Phrases, s, "")
		if rest := u.file.reader.rest; rest != nil {
			rest(a, u.file, s)
		}
	}
	a.copying = was
}

// phrases asserts a list of phrases. The last argument is the comment that wraps them.
func (a *assertion) phrases(f *file, phrases []*clif.Phrase, s *scope, wrapping string) {
	a.depth++
	defer func() { a.depth-- }()
	preceding := ""
	for _, p := range phrases {
		if a.stopped() || !a.withinLimits(p) {
			return
		}
		comment := wrapping
		if preceding != "" {
			comment, preceding = preceding, ""
		}
		switch p.Kind {
		case clif.PhraseSentence, clif.PhraseGoal:
			f.reader.sentence(a, p, s, comment)
		case clif.PhraseComment:
			if len(p.Body) == 0 {
				preceding = strings.TrimSpace(p.Name)
			} else {
				a.phrases(f, p.Body, s, strings.TrimSpace(p.Name))
			}
		case clif.PhraseText:
			a.phrases(f, p.Body, s, "")
		case clif.PhraseTitle:
			if !a.deferred[p] {
				a.visit(unit{f, p}, s)
			}
		case clif.PhraseImport:
			a.visit(a.targets[p], s)
		case clif.PhraseRestrict:
			a.phrases(f, p.Body, a.scopes.enter(s, restrictionOf(p)), "")
		case clif.PhraseModule:
			a.module(p, s)
			a.phrases(f, p.Body, a.scopes.enter(s, restrictionOf(p)), "")
		case clif.PhraseInDiscourse, clif.PhraseOutDiscourse:
			a.declare(p, s)
		}
	}
}

func (a *assertion) withinLimits(p *clif.Phrase) bool {
	if a.copying {
		a.copies++
	}
	if a.depth > maxDepth {
		a.failed = true
		a.fail(p.Position, "too-deep", fmt.Sprintf("imports and texts are nested deeper than the limit of %d", maxDepth))
	} else if a.copies > maxCopies {
		a.failed = true
		a.fail(p.Position, "too-large", fmt.Sprintf(
			"texts are imported under so many combinations of modules that their copies pass the limit of %d phrases",
			maxCopies))
	}
	return !a.failed
}

// sentence adds p to the axioms or the goals. The note says how p.Sentence already goes beyond its source.
func (a *assertion) sentence(p *clif.Phrase, s *scope, label, note string) *clif.Axiom {
	if note != "" && s.note != "" {
		note += "; "
	}
	list := &a.theory.Axioms
	if p.Kind == clif.PhraseGoal {
		list = &a.theory.Goals
	}
	axiom := &clif.Axiom{
		Sentence: spellOut(p.Sentence, s.guards), Position: p.Position,
		Label: label, Text: p.Source, Note: note + s.note,
	}
	*list = append(*list, axiom)
	if slices.ContainsFunc(s.restrictions, func(r restriction) bool { return r.module }) {
		// The guards are not the body's own, so the constants come from the sentence without them.
		eachName(spellOut(p.Sentence, nil), func(name *term.Term, argument bool) {
			if argument {
				a.admit(name, s, p.Position)
			}
		})
	}
	return axiom
}

func (a *assertion) declare(p *clif.Phrase, s *scope) {
	for _, t := range p.Terms {
		outside := p.Kind == clif.PhraseOutDiscourse
		if !a.copying {
			declaration := clif.Declaration{Term: t, Outside: outside, Position: p.Position}
			a.theory.Declarations = append(a.theory.Declarations, declaration)
		}
		if !outside && t.Kind() != term.KindApplication {
			a.admit(t, s, p.Position)
		}
	}
}
