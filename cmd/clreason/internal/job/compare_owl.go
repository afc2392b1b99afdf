package job

// What OWL takes for granted depends on the vocabulary, the datatypes and the values in all of
// an ontology. Two translations would differ in that, and in the names that they invent. So
// the files of all sides are translated together, and each side then takes its own axioms back.

import (
	"context"
	"maps"
	"slices"
	"strings"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/imports"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/writeback"
)

// A side is a theory with the files that it was read from.
type side struct {
	files  []string
	theory **clif.Theory
	// values, unless nil, gets the data values that the side has only beside the others, if it can speak of them all.
	values *[]*term.Term
}

// shareOWL replaces the theories of the sides, and returns the axioms that OWL implies, which all of
// them then have. Without OWL it does nothing. It reports false if it was stopped, or there are errors.
func (r Runner) shareOWL(
	ctx context.Context, sides []side,
) (background []*clif.Axiom, diagnostics []clif.Diagnostic, ok bool) {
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
			inOWL[source.Text.File] = source.Notation == imports.OWL
			if source.Imported && source.Notation == imports.OWL {
				all = append(all, source.Text.File)
			}
		}
	}
	whole, diagnostics := r.load(ctx, all)
	if whole == nil || ctx.Err() != nil {
		return nil, onlyErrors(diagnostics), false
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
		alone := *s.theory
		*s.theory, _ = t.Widen() // The whole had no errors.

		firstOrder := slices.DeleteFunc(slices.Clone(alone.Axioms), func(a *clif.Axiom) bool {
			return inOWL[a.Position.File] && !isFromAnnotation(a)
		})
		if at, differs := readDifferently(alone, *s.theory, firstOrder, inOWL); differs {
			return nil, []clif.Diagnostic{{
				Position: at, Severity: clif.Error, Code: "conflicting-vocabulary",
				Message: "this would mean something else beside the other side, which gives one of its names another kind or label",
			}}, false
		}
		if s.values != nil && len(firstOrder) > 0 {
			*s.values = slices.DeleteFunc(slices.Clone((*s.theory).Discourse.Names()), func(name *term.Term) bool {
				return name.Kind() == term.KindName || alone.Discourse.Contains(name)
			})
		}
	}
	// One side may have as a name of its own what it meant for an entity of another.
	diagnostics = slices.DeleteFunc(diagnostics, func(d clif.Diagnostic) bool { return d.Code != "label-as-name" })
	isOwn := func(a *clif.Axiom) bool { return !isBackground(a) }
	return slices.DeleteFunc(slices.Clone(whole.Axioms), isOwn), diagnostics, true
}

// isFromAnnotation is for an axiom of a file in OWL.
// Of those that the author wrote, only the first-order ones have a note.
func isFromAnnotation(a *clif.Axiom) bool { return !a.Implied && a.Note != "" }

// punSuffix ends the name of an individual whose IRI is also that of a class or a property.
const punSuffix = " (individual)"

// readDifferently returns a place in OWL that has an axiom in only one of two readings of a side, or one about other
// entities. That happens where the sides disagree on what an IRI is, as when one has an annotation property for it.
func readDifferently(
	alone, shared *clif.Theory, firstOrder []*clif.Axiom, inOWL map[string]bool,
) (at clif.Position, differs bool) {
	// An individual may get another name, unless an axiom that would keep the old one has it too.
	fixed, _ := clif.NewDiscourse(firstOrder, nil, false)
	entity := func(name *term.Term) (iri string, isEntity bool) {
		iri = strings.TrimSuffix(name.Text(), punSuffix)
		isEntity = name.Kind() == term.KindName && alone.Labels[term.Name(iri)] != "" &&
			!strings.HasPrefix(iri, "http://www.w3.org/")
		if isEntity && fixed.Contains(term.Name(iri)) {
			return name.Text(), true
		}
		return iri, isEntity
	}
	// A place where something is set aside has nil, since that may be about anything.
	entities := func(t *clif.Theory) map[clif.Position]map[string]bool {
		found := map[clif.Position]map[string]bool{}
		for _, a := range t.Axioms {
			if !inOWL[a.Position.File] || a.Implied {
				continue
			}
			if found[a.Position] == nil {
				found[a.Position] = map[string]bool{}
			}
			writeback.Each(a.Sentence, func(s *clif.Sentence) {
				writeback.EachLeaf(s.Terms, func(name *term.Term) {
					if iri, isEntity := entity(name); isEntity || isFromAnnotation(a) && name.Kind() == term.KindName {
						found[a.Position][iri] = true
					}
				})
			})
		}
		for _, a := range t.SetAside {
			if inOWL[a.Position.File] && !a.Implied {
				found[a.Position] = nil
			}
		}
		return found
	}
	before, after := entities(alone), entities(shared)
	for _, a := range slices.Concat(alone.Axioms, alone.SetAside, shared.Axioms, shared.SetAside) {
		b, was := before[a.Position]
		c, is := after[a.Position]
		if was != is || b != nil && c != nil && !maps.Equal(b, c) {
			return a.Position, true
		}
	}
	return clif.Position{}, false
}
