package sentence

import (
	"fmt"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/writeback"
)

// An Ontology is a theory as a hedge of items:
//
//	axiom(LABEL, PLACE, SENTENCE)
//	indiscourse(PLACE, TERM...), outdiscourse(PLACE, TERM...)
//	set_aside(PLACE, TEXT)
//
// A PLACE is place(FILE, LINE, COLUMN). Labels, files and texts are strings, so a
// rule about a name leaves them alone.
type Ontology struct {
	Items  term.Hedge
	theory *clif.Theory
	// names gives a result the spellings of the axiom whose place it has. They never affect its meaning.
	names map[clif.Position]Names
}

// NewOntology encodes a theory.
func NewOntology(theory *clif.Theory) *Ontology {
	o := &Ontology{theory: theory, names: map[clif.Position]Names{}}
	for _, a := range theory.Axioms {
		t, names := Encode(a.Sentence)
		o.Items = append(o.Items, term.Apply(axiom, term.String(a.Label), encodePlace(a.Position), t))
		if len(names) > len(o.names[a.Position]) {
			o.names[a.Position] = names
		}
	}
	for rest := theory.Declarations; len(rest) > 0; {
		first, symbol := rest[0], inDiscourse
		if first.Outside {
			symbol = outDiscourse
		}
		args := term.Hedge{encodePlace(first.Position)}
		for ; len(rest) > 0 && rest[0].Position == first.Position && rest[0].Outside == first.Outside; rest = rest[1:] {
			args = append(args, EncodeTerm(rest[0].Term))
		}
		o.Items = append(o.Items, term.Apply(symbol, args...))
	}
	for _, a := range theory.SetAside {
		o.Items = append(o.Items, term.Apply(setAside, encodePlace(a.Position), term.String(a.Text)))
	}
	return o
}

// Warnings says where the items are not what a reader of the theory would expect.
func (o *Ontology) Warnings() (warnings []clif.Diagnostic) {
	warn := func(at clif.Position, code, message string) {
		warnings = append(warnings, clif.Diagnostic{Position: at, Severity: clif.Warning, Code: code, Message: message})
	}
	seen := map[*term.Term]bool{}
	for _, a := range o.theory.Axioms {
		writeback.Each(a.Sentence, func(s *clif.Sentence) {
			writeback.EachLeaf(s.Terms, func(leaf *term.Term) {
				if escaped := Escape(leaf, IsReserved); leaf.Kind() == term.KindName && escaped != leaf && !seen[leaf] {
					seen[leaf] = true
					warn(a.Position, "escaped-name", fmt.Sprintf("rules see the ontology's name %s as %s", leaf, escaped.Text()))
				}
			})
		})
	}
	if aside := o.theory.SetAside; len(aside) > 0 {
		message := fmt.Sprintf("rules see a higher-order sentence only as text, in a set_aside item; the ontology has %d",
			len(aside))
		warn(aside[0].Position, "set-aside", message)
	}
	return warnings
}

func encodePlace(p clif.Position) *term.Term {
	return term.Apply(place, term.String(p.File), term.Integer(int64(p.Line)), term.Integer(int64(p.Column)))
}

// decodePlace gives no position for any other term, since a new axiom has no place.
func decodePlace(t *term.Term) clif.Position {
	if t.Head() != place || len(t.Args()) != 3 {
		return clif.Position{}
	}
	line, _ := t.Args()[1].Int64()
	column, _ := t.Args()[2].Int64()
	return clif.Position{File: t.Args()[0].Text(), Line: int(line), Column: int(column)}
}
