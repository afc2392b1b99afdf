package ontology

// The engine knows nothing of binders, so their variables are named in one of two ways.
//
// By height, a variable's number is one more than the greatest that is bound in its
// scope. It depends on nothing outside, so formulas that differ only in their bound
// names are one term. Apart, no two quantifiers have the same number.
//
// In both, no quantifier lies within another of the same variable. A conjunct's free
// variables therefore mean the same in every place that has it as context.

import (
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/rules/internal/sentence"
)

// maxWeight keeps a term that rules have built by sharing from being spelt out.
const maxWeight = 1 << 26

// origins gives the axiom that each variable comes from. Variables with one number
// are equal terms, but each quantifier has its own pointer and label.
type origins map[*term.Term]int

func isQuantifier(t *term.Term) bool {
	return (t.Head() == sentence.Forall || t.Head() == sentence.Exists) && len(t.Args()) == 2
}

func isUnused(t *term.Term) bool { return t.Head() == unused && len(t.Args()) == 1 }

func withoutUnused(b *term.Term) *term.Term {
	if isUnused(b) {
		return b.Args()[0]
	}
	return b
}

// variableOf returns the symbol that a binding binds, or nil if it is no binding.
func variableOf(b *term.Term) *term.Term {
	if b = withoutUnused(b); b.Head() == sentence.Within && b.Args()[0].Head() == sentence.Seq {
		b = b.Args()[0]
	}
	if b.Head() == sentence.Seq && len(b.Args()) == 1 {
		b = b.Args()[0]
	}
	if b.Kind() != term.KindSymbol {
		return nil
	}
	return b
}

type binder struct {
	height   int
	used     bool
	variable *term.Term
}

type renamer struct {
	apart    bool
	old, new origins
	// binders lists the quantifiers in the order of the term, and next is the first that is not yet renamed.
	binders []*binder
	next    int
	scope   map[int]*binder
	err     error
}

// rename names the variables of t by height or apart, and marks the bindings that are
// unused. An occurrence belongs to the nearest quantifier that has its number.
func rename(t *term.Term, old origins, apart bool) (*term.Term, origins, error) {
	if t.Weight() > maxWeight {
		return nil, nil, &sentence.Error{Part: t, Reason: "is too large for a CLIF file"}
	}
	r := renamer{apart: apart, old: old, new: origins{}, scope: map[int]*binder{}}
	if r.measure(t); r.err != nil {
		return nil, nil, r.err
	}
	return r.rename(t), r.new, nil
}

func (r *renamer) measure(t *term.Term) (height int) {
	if t.Kind() == term.KindSymbol {
		if b := r.scope[t.Index()]; b != nil {
			b.used = true
		} else if _, ours := r.old[t]; ours && r.err == nil {
			r.err = &sentence.Error{Part: t, Reason: "is a variable that has escaped from its quantifier"}
		}
	}
	if !isQuantifier(t) {
		for _, a := range t.Args() {
			height = max(height, r.measure(a))
		}
		return height
	}
	v, b := variableOf(t.Args()[0]), new(binder)
	if v == nil {
		r.err = &sentence.Error{Part: t.Args()[0], Reason: "stands where a quantifier's variable must be"}
		return 0
	}
	outer := r.scope[v.Index()]
	r.binders, r.scope[v.Index()] = append(r.binders, b), b
	b.height = r.measure(t.Args()[1]) + 1
	r.scope[v.Index()] = outer
	return b.height
}

func (r *renamer) rename(t *term.Term) *term.Term {
	switch {
	case t.Kind() == term.KindSymbol && r.scope[t.Index()] != nil:
		return r.scope[t.Index()].variable
	case t.Head() == nil:
		return t
	case isUnused(t) && variableOf(t) != nil:
		return r.rename(t.Args()[0])
	case !isQuantifier(t):
		return term.Apply(t.Head(), mapped(t.Args(), r.rename)...)
	}
	v, b := variableOf(t.Args()[0]), r.binders[r.next]
	number := b.height
	if r.next++; r.apart {
		number = r.next
	}
	b.variable = term.Symbol(number, v.Text())
	if origin, ok := r.old[v]; ok {
		r.new[b.variable] = origin
	}
	// A binding is not a formula, so nothing in it is a quantifier that was measured.
	binding := replaced(withoutUnused(t.Args()[0]), v, b.variable)
	if !b.used {
		binding = term.Apply(unused, binding)
	}
	outer := r.scope[v.Index()]
	r.scope[v.Index()] = b
	body := r.rename(t.Args()[1])
	r.scope[v.Index()] = outer
	return term.Apply(t.Head(), binding, body)
}

// replaced returns the binding with another variable, which is its first leaf.
func replaced(binding, old, variable *term.Term) *term.Term {
	if binding == old {
		return variable
	}
	args := append(term.Hedge{replaced(binding.Args()[0], old, variable)}, binding.Args()[1:]...)
	return term.Apply(binding.Head(), args...)
}
