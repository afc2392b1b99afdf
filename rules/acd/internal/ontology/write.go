package ontology

import (
	"fmt"
	"slices"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/rules/internal/sentence"
)

// write fills in the result for the goal, which is named by height.
func (r *run) write(result *Result, theory *clif.Theory, sources term.Hedge) {
	for i, s := range sources {
		sources[i], _, _ = rename(s, nil, false) // the whole was renamed before the first round
	}
	var results term.Hedge
	if r.goal != truth || len(sources) == 1 && sources[0] == truth {
		results = conjuncts(r.goal)
	}
	from, whole := attribute(sources, results, r.origins)
	// The last group has the sentences of no known origin.
	groups := make([][]*clif.Axiom, len(sources)+1)
	for i, t := range results {
		if from[i] >= 0 && whole[from[i]] {
			continue
		}
		s, err := decode(t, r.origins)
		if err != nil {
			result.Diagnostics = []clif.Diagnostic{r.diagnose(err, theory, from[i])}
			return
		}
		a, group := &clif.Axiom{Sentence: s}, len(sources)
		if from[i] >= 0 {
			group = from[i]
			a.Label, a.Position = theory.Axioms[group].Label, theory.Axioms[group].Position
		}
		groups[group] = append(groups[group], a)
	}
	for i, a := range theory.Axioms {
		switch {
		case whole[i]:
			result.Kept, groups[i] = append(result.Kept, a), []*clif.Axiom{a}
		case len(groups[i]) > 0:
			result.Changed = append(result.Changed, a)
		default:
			result.Removed = append(result.Removed, a)
		}
	}
	result.Text, result.Diagnostics = r.text(theory, slices.Concat(groups...))
}

// text returns the CLIF for the axioms, with the discourse and what was set aside of the theory.
func (r *run) text(theory *clif.Theory, axioms []*clif.Axiom) (*clif.Text, []clif.Diagnostic) {
	declarations, warnings := keepDiscourse(theory, axioms)
	// An item is spelt as the axiom with its place, so for now each axiom has a place of its own.
	const unique = "\x00"
	numbered := make([]*clif.Axiom, len(axioms))
	for i, a := range axioms {
		numbered[i] = &clif.Axiom{Sentence: a.Sentence, Label: a.Label, Position: clif.Position{File: unique, Line: i}}
	}
	o := sentence.NewOntology(&clif.Theory{
		Axioms: numbered, Declarations: declarations, SetAside: theory.SetAside, SingleUniverse: theory.SingleUniverse,
	})
	text, diagnostics := o.Text(o.Items, r.Show)
	diagnostics = append(diagnostics, warnings...)
	for i := range diagnostics {
		at := &diagnostics[i].Position
		if at.File == unique {
			*at = axioms[at.Line].Position
		}
		if at.File == "" {
			*at = wholeOf(theory)
		}
	}
	return text, diagnostics
}

// wholeOf returns the place for a message about no axiom in particular.
func wholeOf(theory *clif.Theory) clif.Position {
	if len(theory.Files) == 0 {
		return clif.Position{}
	}
	return clif.Position{File: theory.Files[0]}
}

// keepDiscourse declares each individual that the axioms no longer show to be one.
// A name that the rules have made one cannot be declared outside, so that is a warning.
func keepDiscourse(theory *clif.Theory, axioms []*clif.Axiom) ([]clif.Declaration, []clif.Diagnostic) {
	declarations := slices.Clone(theory.Declarations)
	now, _ := clif.NewDiscourse(axioms, declarations, theory.SingleUniverse)
	for _, name := range theory.Discourse.Names() {
		if !now.Contains(name) {
			declarations = append(declarations, clif.Declaration{Term: name})
		}
	}
	used, _ := clif.NewDiscourse(theory.Axioms, nil, true)
	for _, name := range now.Names() {
		if used.Contains(name) && !theory.Discourse.Contains(name) {
			message := fmt.Sprintf("the result makes %s an individual, which it was not", name)
			return declarations, []clif.Diagnostic{{Severity: clif.Warning, Code: "wider-discourse", Message: message}}
		}
	}
	return declarations, nil
}
