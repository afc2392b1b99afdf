package job

// What OWL takes for granted depends on the vocabulary, the datatypes and the values in all of
// an ontology. Two translations would differ in that, and in the names that they invent. So
// the files of all sides are translated together, and each side then takes its own axioms back.

import (
	"context"
	"slices"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/imports"
)

// A side is a theory with the files that it was read from.
type side struct {
	files  []string
	theory **clif.Theory
}

// shareOWL replaces the theories of the sides, and returns the axioms that OWL implies, which all of
// them then have. Without OWL it does nothing. It reports false if it was stopped, or there are errors.
func (r Runner) shareOWL(ctx context.Context, sides []side) (background []*clif.Axiom, errors []clif.Diagnostic, ok bool) {
	if !slices.ContainsFunc(sides, func(s side) bool { return (*s.theory).Labels != nil }) {
		return nil, nil, true
	}
	var all []string
	inOWL := map[string]bool{}
	for _, s := range sides {
		all = append(all, s.files...)
		sources, _ := r.Loader.Sources(ctx, s.files...) // The diagnostics were given when the side was read.
		for _, source := range sources {
			// Among all the files, an import could lead to the other side's version.
			if inOWL[source.Text.File] = source.Notation == imports.OWL; source.Imported && source.Notation == imports.OWL {
				all = append(all, source.Text.File)
			}
		}
	}
	whole, diagnostics := r.load(ctx, all)
	if whole == nil || ctx.Err() != nil {
		return nil, slices.DeleteFunc(diagnostics, func(d clif.Diagnostic) bool { return d.Severity != clif.Error }), false
	}
	isBackground := func(a *clif.Axiom) bool { return a.Implied && inOWL[a.Position.File] }
	for _, s := range sides {
		t := **s.theory
		merge := func(own, shared []*clif.Axiom) []*clif.Axiom {
			return slices.Concat(
				slices.DeleteFunc(slices.Clone(own), func(a *clif.Axiom) bool { return inOWL[a.Position.File] }),
				slices.DeleteFunc(slices.Clone(shared), func(a *clif.Axiom) bool {
					return !isBackground(a) && (!inOWL[a.Position.File] || !slices.Contains(t.Files, a.Position.File))
				}))
		}
		t.Axioms, t.SetAside = merge(t.Axioms, whole.Axioms), merge(t.SetAside, whole.SetAside)
		*s.theory, _ = t.Widen() // The whole had no errors.
	}
	return slices.DeleteFunc(slices.Clone(whole.Axioms), func(a *clif.Axiom) bool { return !isBackground(a) }), nil, true
}
