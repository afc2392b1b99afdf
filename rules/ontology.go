package rules

// Ontologies as input and output. docs/rules-ontologies.md gives the encoding.

import (
	"slices"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/rules/internal/horn"
	"github.com/clreason/clreason/rules/internal/sentence"
	"github.com/clreason/clreason/rules/internal/syntax"
)

var ontologyWord = term.Name("ontology")

// WithOntology returns a program in whose queries the input term "ontology" stands
// for the theory, as a hedge of axiom(Label, Place, Sentence) and other items.
// The diagnostics are warnings.
func (p *Program) WithOntology(theory *clif.Theory) (*Program, []clif.Diagnostic) {
	extended := *p
	extended.ontology = sentence.NewOntology(theory)
	return &extended, extended.ontology.Warnings()
}

// offerOntology puts the program's ontology in the place of the word, and warns if there is only one of the two.
func (q *Query) offerOntology() []clif.Diagnostic {
	o, used := q.program.ontology, false
	warn := func(at clif.Position, code, message string) []clif.Diagnostic {
		return []clif.Diagnostic{
			q.sources.Quote(clif.Diagnostic{Position: at, Severity: clif.Warning, Code: code, Message: message}),
		}
	}
	for i, l := range q.query.Body {
		if l.Strategy == nil || !slices.Contains(l.Input, ontologyWord) {
			continue
		}
		if o == nil {
			return warn(l.Position, "no-ontology", "no ontology was given, so ontology is only a name here")
		}
		var input term.Hedge
		for _, t := range l.Input {
			switch {
			case t != ontologyWord:
				input = append(input, t)
			case q.program.dialect != nil:
				input = append(input, mapHedge(o.Items, horn.FromItem)...)
			default:
				input = append(input, o.Items...)
			}
		}
		q.query.Body[i].Input, used = input, true
	}
	if o != nil && !used {
		return warn(clif.Position{File: syntax.QueryFile}, "unused-ontology",
			"the query does not use the ontology; write the word ontology as an input")
	}
	return nil
}

// CLIF returns, as one text, the sentences and items that the answers give to the
// last variable of q. An item that an earlier answer gave is left out. The text is
// nil if a diagnostic is an error; a warning names something that CLIF cannot say.
func (q *Query) CLIF(answers []*Answer) (*clif.Text, []clif.Diagnostic) {
	if len(q.query.Variables) == 0 {
		return nil, []clif.Diagnostic{{
			Position: clif.Position{File: syntax.QueryFile}, Severity: clif.Error, Code: "no-variable",
			Message: "the query has no variable whose value could be written",
		}}
	}
	last := q.query.Variables[len(q.query.Variables)-1]
	var items term.Hedge
	earlier := map[uint32]term.Hedge{}
	for _, a := range answers {
		value, _ := a.Bindings.Lookup(last)
		if a.embedded != nil {
			value, _ = a.embedded.Lookup(last)
			value = mapHedge(value, horn.ToItem)
		}
		start := len(items)
		for _, item := range value {
			if !slices.ContainsFunc(earlier[item.Hash()], func(t *term.Term) bool { return term.Equal(t, item) }) {
				items = append(items, item)
			}
		}
		for _, item := range items[start:] {
			earlier[item.Hash()] = append(earlier[item.Hash()], item)
		}
	}
	o := q.program.ontology
	if o == nil {
		o = sentence.NewOntology(new(clif.Theory))
	}
	text, diagnostics := o.Text(items, syntax.FormatTerm)
	for i, d := range diagnostics {
		if d.Position.File == "" {
			diagnostics[i].Position.File = syntax.QueryFile
		}
	}
	return text, diagnostics
}

func mapHedge(h term.Hedge, f func(*term.Term) *term.Term) term.Hedge {
	mapped := make(term.Hedge, len(h))
	for i, t := range h {
		mapped[i] = f(t)
	}
	return mapped
}
