package sentence

// This file turns items back into a text, and reports whatever CLIF cannot say.

import (
	"errors"
	"fmt"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/writeback"
	"github.com/clreason/clreason/rules/internal/program"
)

// Text returns the CLIF for a hedge of items and bare sentences. It is nil if a
// diagnostic is an error. Messages quote terms through show.
func (o *Ontology) Text(items term.Hedge, show func(*term.Term) string) (*clif.Text, []clif.Diagnostic) {
	w := writer{Ontology: o, show: show, counts: map[string]int{}}
	for _, item := range items {
		w.at = clif.Position{}
		if err := w.item(item); err != nil {
			w.refuse(err)
		}
	}
	if !clif.HasErrors(w.diagnostics) {
		w.checkDiscourse()
	}
	for i, d := range w.diagnostics {
		if more := w.counts[d.Code] - 1; more > 0 {
			w.diagnostics[i].Message += fmt.Sprintf(" (and %d more like it)", more)
		}
	}
	if clif.HasErrors(w.diagnostics) {
		return nil, w.diagnostics
	}
	return &clif.Text{Phrases: w.phrases}, w.diagnostics
}

type writer struct {
	*Ontology
	show func(*term.Term) string
	// at is the place of the current item, if it has one.
	at           clif.Position
	phrases      []*clif.Phrase
	axioms       []*clif.Axiom
	declarations []clif.Declaration
	// diagnostics holds the first of each code, and counts how many there were.
	diagnostics []clif.Diagnostic
	counts      map[string]int
}

func (w *writer) report(severity clif.Severity, code, message string) {
	if w.counts[code]++; w.counts[code] == 1 {
		w.diagnostics = append(w.diagnostics, clif.Diagnostic{
			Position: w.at, Severity: severity, Code: code, Message: message,
		})
	}
}

func (w *writer) refuse(err error) {
	if e, ok := errors.AsType[*Error](err); ok {
		w.report(clif.Error, "not-a-sentence", "a result is not a sentence: "+w.quote(e.Part)+" "+e.Reason)
	} else {
		w.report(clif.Error, "restricted-marker", err.Error())
	}
}

func (w *writer) quote(t *term.Term) string {
	const maxLeaves = 16
	if t.Weight() > maxLeaves {
		return w.show(program.Functor(t)) + "(…)"
	}
	return w.show(t)
}

func (w *writer) item(t *term.Term) error {
	args := t.Args()
	switch head := program.Functor(t); head {
	case axiom:
		if len(args) != 3 || args[0].Head() != nil {
			return &Error{t, "must be axiom(LABEL, PLACE, SENTENCE), with a string or a name as its label"}
		}
		w.at = decodePlace(args[1])
		return w.axiom(args[0].Text(), args[2])
	case inDiscourse, outDiscourse:
		if len(args) == 0 || args[0].Head() != place {
			return &Error{t, "must start with place(...)"}
		}
		w.at = decodePlace(args[0])
		return w.declare(args[1:], head == outDiscourse)
	case setAside:
		if len(args) != 2 || args[1].Kind() != term.KindString {
			return &Error{t, "must be set_aside(PLACE, TEXT)"}
		}
		w.at = decodePlace(args[0])
		w.report(clif.Warning, "set-aside-comment",
			"a higher-order sentence is written as a comment, so the CLIF says less than the SUO-KIF")
		w.phrases = append(w.phrases, writeback.Remark("set aside: "+args[1].Text()))
		return nil
	default:
		return w.axiom("", t)
	}
}

func (w *writer) axiom(label string, t *term.Term) error {
	s, err := Decode(t, w.names[w.at])
	if err != nil {
		return err
	}
	p, err := writeback.Axiom(label, s)
	if err != nil {
		return err
	}
	w.axioms = append(w.axioms, &clif.Axiom{Sentence: s, Position: w.at})
	writeback.Each(s, func(s *clif.Sentence) { w.checkNumerals(s.Terms...) })
	w.phrases = append(w.phrases, p)
	return nil
}

func (w *writer) declare(terms term.Hedge, outside bool) error {
	p := writeback.Declaration(outside)
	for _, t := range terms {
		decoded, err := DecodeTerm(t)
		if err != nil {
			return err
		}
		w.checkNumerals(decoded)
		p.Terms = append(p.Terms, decoded)
		w.declarations = append(w.declarations, clif.Declaration{Term: decoded, Outside: outside, Position: w.at})
	}
	if len(terms) > 0 {
		w.phrases = append(w.phrases, p)
	}
	return nil
}

func (w *writer) checkNumerals(terms ...*term.Term) {
	writeback.EachLeaf(terms, func(t *term.Term) {
		if writeback.BecomesName(t) {
			w.report(clif.Warning, "number-as-name",
				"CLIF has no numeral "+t.Text()+
					", so it is written as a name, which is not known to differ from other numbers")
		}
	})
}

// checkDiscourse refuses a text that would not load, and warns where a declaration
// that the result lacks would have made a difference.
func (w *writer) checkDiscourse() {
	w.at = clif.Position{}
	if w.theory.SingleUniverse {
		w.report(clif.Warning, "single-universe",
			"CLIF cannot say that every name is an individual; read the result with --single-universe")
		return
	}
	discourse, conflicts := clif.NewDiscourse(w.axioms, w.declarations, false)
	for _, d := range conflicts {
		w.at = d.Position
		w.report(d.Severity, d.Code, "in the result, "+d.Message)
	}
	used, _ := clif.NewDiscourse(w.axioms, nil, true)
	for _, d := range w.theory.Declarations {
		if len(conflicts) == 0 && used.Contains(d.Term) && discourse.Contains(d.Term) == d.Outside {
			w.at = d.Position
			w.report(clif.Warning, "lost-declaration",
				"the result lacks this declaration, which changes whether "+d.Term.String()+" is an individual")
		}
	}
}
