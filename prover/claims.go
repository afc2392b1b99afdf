package prover

// The claims of an argument in CLIF, with a name for each witness.

import (
	"cmp"
	"errors"
	"slices"
	"strconv"
	"strings"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/logic"
	"github.com/clreason/clreason/prover/internal/proof"
)

// heaviestTerm is the weight beyond which nobody would read a term.
const heaviestTerm = 2000

type claimWriter struct {
	signature   *logic.Signature
	quantifiers map[int]*logic.Formula
	// names holds the names of the witnesses of the present branch, which came in this order.
	// They and the text's names are taken.
	names map[*term.Term]*term.Term
	order []*term.Term
	taken map[string]bool
	// mentioned holds the terms that are written somewhere.
	mentioned map[*term.Term]bool
	// err says why something could not be written in the names of the text.
	err error
}

func newClaimWriter(a *proof.Argument) *claimWriter {
	w := &claimWriter{
		signature: a.Signature, quantifiers: map[int]*logic.Formula{},
		mentioned: map[*term.Term]bool{}, names: map[*term.Term]*term.Term{}, taken: newWriter(a.Signature).taken,
	}
	for _, in := range a.Witnesses {
		w.quantifiers[in.Term.Index()] = in.Formula
	}
	return w
}

func (w *claimWriter) noteMentions(moves []*proof.Move) {
	var note func(term.Hedge)
	note = func(terms term.Hedge) {
		for _, t := range terms {
			if seen := w.mentioned[t]; !seen && t.Head() != nil {
				w.mentioned[t] = true
				if w.signature.Of(t).Origin != logic.Skolem {
					note(t.Args())
				}
			}
		}
	}
	noteClaim := func(c proof.Claim) {
		for _, b := range c.Values {
			note(b.Value)
		}
		if c.Formula.Op == logic.Lit {
			note(c.Formula.Literal.Sides())
		}
	}
	for _, m := range moves {
		if m.Basis == proof.ByChoice {
			note(m.Named[0].Args())
		}
		for _, f := range m.Facts {
			noteClaim(f.Claim)
		}
		for _, c := range m.Cases {
			noteClaim(c.Claim)
			w.noteMentions(c.Moves)
		}
	}
}

// introduce names each witness after the variable that the author bound, with a number if that name is taken.
func (w *claimWriter) introduce(witnesses []*term.Term) (names []string) {
	for _, t := range witnesses {
		label := labelOf(t)
		if t.Head() != nil {
			label = labelOf(w.quantifiers[t.Index()].Variable)
		}
		text := label
		if last := label[len(label)-1]; '0' <= last && last <= '9' {
			label += "_"
		}
		for n := 2; w.taken[text]; n++ {
			text = label + strconv.Itoa(n)
		}
		name := term.Name(text)
		if t.IsSequence() {
			name = term.FreeMarker(text)
		}
		w.names[t], w.order, w.taken[text] = name, append(w.order, t), true
		names = append(names, name.String())
	}
	return names
}

// labelOf returns the name of a variable or marker. One that stems from taking a sequence apart has none of its own.
func labelOf(v *term.Term) string {
	if v.IsSequence() {
		return cmp.Or(v.Text(), "...rest")
	}
	return cmp.Or(strings.TrimPrefix(v.Text(), "?"), "item")
}

// forget frees the names of all but the first witnesses.
func (w *claimWriter) forget(first int) {
	for _, t := range w.order[first:] {
		if name := w.names[t]; name != nil {
			delete(w.taken, name.Text())
		}
		delete(w.names, t)
	}
	w.order = w.order[:first]
}

// condition returns what is true of a witness, if it is true of anything.
func (w *claimWriter) condition(witness *term.Term) proof.Claim {
	f := w.quantifiers[witness.Index()]
	values := term.Substitution{{Variable: f.Variable, Value: term.Hedge{witness}}}
	for i, v := range f.Free {
		value := witness.Args()[i : i+1]
		if v.IsSequence() {
			value = value[0].Args()
		}
		values = append(values, term.Binding{Variable: v, Value: value})
	}
	return proof.Claim{Formula: f.Operands[0], Values: values, Negated: f.Op == logic.Forall}
}

func (w *claimWriter) claim(c proof.Claim) string {
	var values term.Substitution
	for _, b := range c.Values {
		values = append(values, term.Binding{Variable: b.Variable, Value: w.hedge(b.Value, nil)})
	}
	return w.sentence(c.Formula, values, c.Negated).String()
}

// sentence writes f or its negation. The values are in the names of the text already.
func (w *claimWriter) sentence(f *logic.Formula, values term.Substitution, negated bool) *clif.Sentence {
	op := f.Op
	if negated {
		op = op.Dual()
	}
	switch op {
	case logic.Lit:
		atom := &clif.Sentence{Op: clif.Atom, Terms: w.hedge(f.Literal.Sides(), values)}
		if f.Literal.IsEquation() {
			atom.Op = clif.Equal
		}
		if f.Literal.Negative != negated {
			return compound(clif.Not, atom)
		}
		return atom
	case logic.Iff:
		return compound(clif.Iff, w.sentence(f.Operands[0], values, false), w.sentence(f.Operands[1], values, negated))
	case logic.Forall, logic.Exists:
		v := term.Variable(f.Variable.Index(), labelOf(f.Variable))
		if f.Variable.IsSequence() {
			v = term.Marker(f.Variable.Index(), labelOf(f.Variable))
		}
		binding := term.Binding{Variable: f.Variable, Value: term.Hedge{v}}
		body := w.sentence(f.Operands[0], append(slices.Clip(values), binding), negated)
		s := compound(clif.Forall, body)
		if op == logic.Exists {
			s.Op = clif.Exists
		}
		s.Bindings = []clif.Binding{{Variable: v}}
		if body.Op == s.Op {
			s.Bindings, s.Operands = append(s.Bindings, body.Bindings...), body.Operands
		}
		return s
	default:
		var operands []*clif.Sentence
		for _, g := range f.Operands {
			operands = append(operands, w.sentence(g, values, negated))
		}
		if op == logic.And {
			return joined(clif.And, operands)
		}
		return implication(operands)
	}
}

// implication writes a disjunction with its negations as conditions.
func implication(disjuncts []*clif.Sentence) *clif.Sentence {
	var conditions, conclusions []*clif.Sentence
	for _, s := range disjuncts {
		if s.Op == clif.Not {
			conditions = append(conditions, s.Operands[0])
		} else {
			conclusions = append(conclusions, s)
		}
	}
	switch {
	case len(conditions) == 0:
		return joined(clif.Or, conclusions)
	case len(conclusions) == 0:
		return compound(clif.Not, joined(clif.And, conditions))
	}
	return compound(clif.If, joined(clif.And, conditions), joined(clif.Or, conclusions))
}

func (w *claimWriter) hedge(h term.Hedge, values term.Substitution) (result term.Hedge) {
	for _, t := range h {
		if t.Head() == nil {
			if value, ok := values.Lookup(t); ok {
				result = append(result, value...)
				continue
			}
		}
		result = append(result, w.term(t, values))
	}
	return result
}

func (w *claimWriter) term(t *term.Term, values term.Substitution) *term.Term {
	if name := w.names[t]; name != nil {
		return name
	}
	if t.Head() == nil || w.signature.Of(t).Origin == logic.Skolem {
		w.err = errors.New("the argument speaks of an individual before it has a name")
		return t
	}
	if t.Weight() > heaviestTerm && w.weight(t) > heaviestTerm {
		w.err = errors.New("the terms of the proof are too large to be written out")
		return t.Head()
	}
	symbol, args := w.signature.Of(t), w.hedge(t.Args(), values)
	if written := asWritten(symbol, args); written != nil {
		return written
	}
	w.err = errors.New("the proof is about a restriction on all the elements of a sequence, " +
		"for which the text has no name")
	return t
}

// weight counts the symbols of t as it is written, until they are too many.
func (w *claimWriter) weight(t *term.Term) int {
	weight := 1
	for i := 0; i < len(t.Args()) && w.names[t] == nil && weight <= heaviestTerm; i++ {
		weight += w.weight(t.Args()[i])
	}
	return weight
}
