package imports

// This file brings OWL into a theory.
// What a triple means depends on the declarations in all files, so they are translated together.

import (
	"context"
	"fmt"
	"maps"
	"net/url"
	"path/filepath"
	"slices"
	"strings"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/internal/owl"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/source"
)

func parseOWL(ctx context.Context, f *file, name string, data []byte) {
	base := url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(f.identity), "/")}
	f.owl, f.diagnostics = owl.Parse(ctx, name, base.String(), data)
	f.decodedAs(f.owl.Source)
	for _, i := range f.owl.Imports {
		f.text.Phrases = append(f.text.Phrases, &clif.Phrase{Kind: clif.PhraseImport, Position: i.Position, Name: i.IRI})
	}
}

// translateOWL leaves the ontology nil if no file is in OWL.
func (a *assertion) translateOWL(ctx context.Context) {
	var documents []*owl.Document
	var goals *owl.Document
	for _, f := range a.files {
		if f.owl != nil {
			documents = append(documents, f.owl)
			if a.asked(f) {
				goals = f.owl
			}
		}
	}
	if documents == nil {
		return
	}
	a.ontology = owl.Translate(ctx, documents, goals)
	for _, d := range a.ontology.Diagnostics {
		a.report(d)
	}
	a.theory.Classes, a.theory.Labels = a.ontology.Classes(), a.ontology.Labels()
	a.readAnnotations(ctx)
}

func (a *assertion) owlAxioms(f *file, s *scope) {
	if len(s.restrictions) > 0 {
		a.failed = true
		a.fail(clif.Position{File: f.text.File}, "unsupported-import",
			"OWL cannot be imported within a module or a restriction; import it outside")
		return
	}
	a.theory.Axioms = slices.Concat(a.theory.Axioms, a.ontology.Axioms[f.owl], a.annotations[f.owl])
	a.theory.SetAside = append(a.theory.SetAside, a.ontology.SetAside[f.owl]...)
}

// addBackground adds what OWL takes for granted, and warns of names in other notations that were
// probably meant as its entities.
func (a *assertion) addBackground() {
	if a.ontology == nil {
		return
	}
	own := map[*clif.Axiom]bool{}
	for _, axioms := range a.ontology.Axioms {
		for _, axiom := range axioms {
			own[axiom] = true
		}
	}
	isOwn := func(axiom *clif.Axiom) bool { return own[axiom] }
	others := slices.DeleteFunc(slices.Concat(a.theory.Axioms, a.theory.Goals), isOwn)
	for _, d := range labelsAsNames(a.ontology, others) {
		a.report(d)
	}
	axioms, setAside := a.ontology.Background(sentencesOf(others))
	for i, axiom := range slices.Concat(axioms, setAside) {
		a.implied[fmt.Sprint(owl.NotePrefix, i)] = axiom
	}
	a.theory.Axioms, a.theory.SetAside = append(a.theory.Axioms, axioms...), append(a.theory.SetAside, setAside...)
	a.loader.mutex.Lock()
	defer a.loader.mutex.Unlock()
	if a.loader.ontologies == nil {
		a.loader.ontologies = map[*clif.Axiom]background{}
	}
	a.loader.ontologies[axioms[0]] = background{a.ontology, others}
}

// A background has what it takes to work out the axioms that OWL implies again: the ontology, and
// the axioms in other notations.
type background struct {
	ontology *owl.Ontology
	others   []*clif.Axiom
}

func sentencesOf(axioms []*clif.Axiom) func(func(*clif.Sentence) bool) {
	return func(yield func(*clif.Sentence) bool) {
		for _, axiom := range axioms {
			if !yield(axiom.Sentence) {
				return
			}
		}
	}
}

func isBackground(axiom *clif.Axiom) bool {
	return axiom.Implied && strings.HasPrefix(axiom.Note, owl.NotePrefix)
}

// besideOWL returns the theory with what OWL implies about the values and datatypes of a goal too,
// and the warnings about its names.
func (l *Loader) besideOWL(theory *clif.Theory, goal *clif.Axiom) (*clif.Theory, []clif.Diagnostic) {
	first := slices.IndexFunc(theory.Axioms, isBackground)
	if first < 0 {
		return theory, nil
	}
	l.mutex.Lock()
	b, isKnown := l.ontologies[theory.Axioms[first]]
	l.mutex.Unlock()
	if !isKnown {
		return theory, nil
	}
	axioms, setAside := b.ontology.Background(sentencesOf(append(slices.Clip(b.others), goal)))
	stated := map[string]bool{}
	for _, axiom := range slices.Concat(theory.Axioms[first:], theory.SetAside) {
		stated[axiom.Text] = true
	}
	isStated := func(axiom *clif.Axiom) bool { return stated[axiom.Text] }
	// The old ones are still true, and keeping them lets the theory's models and lemmas be used.
	wider := *theory
	wider.Axioms = slices.Concat(theory.Axioms, slices.DeleteFunc(axioms, isStated))
	wider.SetAside = slices.Concat(theory.SetAside, slices.DeleteFunc(setAside, isStated))
	warnings := labelsAsNames(b.ontology, []*clif.Axiom{goal})
	if len(wider.Axioms)+len(wider.SetAside) == len(theory.Axioms)+len(theory.SetAside) {
		return theory, warnings
	}
	// Any errors come again when the goal is proved.
	wider.Discourse, _ = clif.NewDiscourse(wider.Axioms, wider.Declarations, wider.SingleUniverse)
	return &wider, warnings
}

func labelsAsNames(o *owl.Ontology, axioms []*clif.Axiom) (warnings []clif.Diagnostic) {
	if len(axioms) == 0 {
		return nil
	}
	entities, labels := o.Entities(), o.Labels()
	places := map[string]clif.Position{}
	for _, axiom := range slices.Backward(axioms) {
		eachName(axiom.Sentence, func(name *term.Term, _ bool) {
			if name.Kind() == term.KindName && entities[name.Text()] != nil && labels[name] == "" &&
				axiom.Note != annotationNote {
				places[name.Text()] = axiom.Position
			}
		})
	}
	for _, name := range slices.Sorted(maps.Keys(places)) {
		warnings = append(warnings, clif.Diagnostic{
			Position: places[name], Severity: clif.Warning, Code: "label-as-name",
			Message: fmt.Sprintf("%s is a name of its own here; to mean the entity of OWL, write %s",
				source.Show(name), term.Name(slices.Min(entities[name]))),
		})
	}
	return warnings[:min(len(warnings), source.MaxErrors)]
}
