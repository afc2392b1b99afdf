package imports

// This file reads the first-order axioms that stand in annotations of OWL.

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/internal/owl"
	"github.com/clreason/clreason/clif/internal/tptp"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/lazy"
	"github.com/clreason/clreason/internal/lists"
	"github.com/clreason/clreason/internal/source"
)

const annotationNote = "from an annotation"

func (a *assertion) readAnnotations(ctx context.Context) {
	if len(a.loader.AnnotationAxioms) == 0 {
		return
	}
	a.annotations = map[*owl.Document][]*clif.Axiom{}
	r := &resolver{assertion: a, entities: a.ontology.Entities(), warned: map[string]bool{}}
	seen := map[owl.Annotation]bool{}
	for _, property := range a.loader.AnnotationAxioms {
		found, isKnown := a.ontology.Annotations(property)
		if !isKnown {
			a.fail(clif.Position{File: a.files[0].text.File}, "unknown-annotation",
				"no annotation property has the IRI or the label "+source.Show(property))
		}
		for _, annotation := range found {
			if !seen[annotation] {
				seen[annotation], r.at = true, annotation.Position
				a.annotations[annotation.Document] = append(a.annotations[annotation.Document], r.axioms(ctx, annotation.Text)...)
			}
		}
	}
}

// A resolver turns the labels in an annotation into the names of entities.
type resolver struct {
	*assertion
	entities map[string][]string
	warned   map[string]bool
	at       clif.Position
}

var (
	// tptpSigns are in every formula of TPTP that starts with a parenthesis, and rare in CLIF.
	tptpSigns     = lazy.Regexp(`^[^(]|[!?]\s*\[|\w\(|'\(`)
	tptpStatement = lazy.Regexp(`^(fof|cnf)\s*\(`)
)

func (r *resolver) axioms(ctx context.Context, text string) []*clif.Axiom {
	text = strings.TrimSpace(text)
	sentences, fault := r.inCLIF(ctx, text)
	if tptpSigns().MatchString(text) {
		if others, other := inTPTP(ctx, text); other == "" || fault != "" {
			sentences, fault = others, other
		}
	}
	if fault != "" {
		r.fail(r.at, "bad-annotation", "this annotation is not an axiom in CLIF or TPTP: "+fault)
		return nil
	}
	return lists.Map(sentences, func(s *clif.Sentence) *clif.Axiom {
		return &clif.Axiom{Sentence: r.sentence(spellOut(s, nil)), Position: r.at, Text: text, Note: annotationNote}
	})
}

func firstError(diagnostics []clif.Diagnostic) string {
	if i := slices.IndexFunc(diagnostics, func(d clif.Diagnostic) bool { return d.Severity == clif.Error }); i >= 0 {
		return diagnostics[i].Message
	}
	return ""
}

func (r *resolver) inCLIF(ctx context.Context, text string) (sentences []*clif.Sentence, fault string) {
	f := &file{notation: CLIF, text: new(clif.Text), arithmetic: r.loader.Arithmetic}
	f.parse(ctx, "", []byte(text))
	if fault = firstError(f.diagnostics); fault != "" {
		return nil, fault
	}
	for _, p := range f.text.Phrases {
		if p.Kind != clif.PhraseSentence {
			return nil, "only sentences can stand here"
		}
		sentences = append(sentences, p.Sentence)
	}
	return sentences, ""
}

func inTPTP(ctx context.Context, text string) (sentences []*clif.Sentence, fault string) {
	if !tptpStatement().MatchString(text) {
		text = "fof(a, axiom, " + strings.TrimSuffix(text, ".") + "\n)."
	}
	parsed, diagnostics := tptp.Parse(ctx, "", []byte(text), nil)
	for _, s := range parsed.Statements {
		if s.Role != tptp.Axiom {
			return nil, "only axioms can stand here"
		}
		sentences = append(sentences, s.Sentence)
	}
	return sentences, firstError(diagnostics)
}

func (r *resolver) sentence(s *clif.Sentence) *clif.Sentence {
	out := *s
	out.Position, out.Terms, out.Operands = r.at, lists.Map(s.Terms, r.term), lists.Map(s.Operands, r.sentence)
	return &out
}

func (r *resolver) term(t *term.Term) *term.Term {
	if head := t.Head(); head != nil {
		if head.Kind() == term.KindString { // People write labels in single quotes.
			head = term.Name(head.Text())
		}
		return term.Apply(r.term(head), lists.Map(t.Args(), r.term)...)
	}
	name := strings.TrimSuffix(strings.TrimPrefix(t.Text(), "<"), ">")
	if t.Kind() != term.KindName || r.theory.Labels[t] != "" || r.theory.Arithmetic[t] != "" {
		return t
	} else if r.theory.Labels[term.Name(name)] != "" {
		return term.Name(name)
	}
	iris := r.entities[name]
	if iris == nil {
		iris = r.entities[strings.ReplaceAll(name, "_", " ")]
	}
	switch {
	case len(iris) == 1:
		return term.Name(iris[0])
	case r.warned[name]:
	case len(iris) > 1:
		candidates := strings.Join(slices.Sorted(slices.Values(iris)), ", ")
		message := fmt.Sprintf("%s could be any of %s; write the IRI", source.Show(name), candidates)
		r.fail(r.at, "ambiguous-label", message)
	default:
		r.report(clif.Diagnostic{
			Position: r.at, Severity: clif.Warning, Code: "unknown-label",
			Message: source.Show(name) + " is the label of no entity, so it is a name of its own",
		})
	}
	r.warned[name] = true
	return t
}
