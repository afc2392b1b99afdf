package finite

// This file prepares a problem, once for all its searches.
//
// Before any search, the axioms are taken apart. An existential variable with no
// universal one above it becomes a constant, so that symmetry breaking reaches
// it. An axiom ∀x̄ (P(x̄) ↔ φ) that closes no cycle becomes a definition: P gets
// no table of its own, its atoms stand for φ, and if nothing else mentions P it
// costs nothing until a model is read off.

import (
	"slices"

	"github.com/clreason/clreason/prover/internal/pace"
)

const none = -1

// A theory is a problem with what is known about it before the search. Searches share it.
type theory struct {
	problem *Problem
	// symbols are the problem's and then the Skolem constants. Their sorts, and
	// those of variables, become places in sorts once these are inferred.
	symbols     []Symbol
	variables   []Sort
	sorts       []inferredSort
	witness     []int // by variable: its Skolem constant, or none
	pinned      []int // by symbol: the element that a constant is fixed to, or none
	axioms      []*Formula
	definitions []*definition // by symbol
}

type definition struct {
	parameters []int
	body       *Formula
	negative   bool  // the relation is the negation of the body
	uses       []int // the relations in the body
	visit      int
}

func newTheory(p *pace.Pacer, problem *Problem) *theory {
	t := newSkolemizedTheory(problem)
	t.inferSorts()
	t.pinConstants(p)
	t.takeDefinitions(p)
	return t
}

func newSkolemizedTheory(problem *Problem) *theory {
	t := &theory{
		problem: problem,
		symbols: slices.Clone(problem.Symbols),
		witness: slices.Repeat([]int{none}, len(problem.Variables)),
	}
	for _, f := range problem.Axioms {
		t.skolemize(f)
		t.assert(f)
	}
	return t
}

// takeDefinitions moves the definitions out of the axioms.
func (t *theory) takeDefinitions(p *pace.Pacer) {
	t.definitions = make([]*definition, len(t.symbols))
	visit := 0
	t.axioms = slices.DeleteFunc(t.axioms, func(f *Formula) bool {
		visit += 2
		return t.define(p, f, visit)
	})
}

// skolemize gives a constant to each existential variable that has no universal one above it.
func (t *theory) skolemize(f *Formula) {
	if f.Op == Forall || f.Op == Iff {
		return
	}
	if f.Op == Exists {
		t.witness[f.Variable] = len(t.symbols)
		t.symbols = append(t.symbols, Symbol{Result: t.problem.Variables[f.Variable]})
	}
	for _, g := range f.Operands {
		t.skolemize(g)
	}
}

// assert adds the conjuncts of a skolemized formula as axioms.
func (t *theory) assert(f *Formula) {
	if f.Op != And && f.Op != Exists {
		t.axioms = append(t.axioms, f)
		return
	}
	for _, g := range f.Operands {
		t.assert(g)
	}
}

// head returns the symbol that u applies, or none if u is a variable still.
func (t *theory) head(u *Term) int {
	if u.IsVariable {
		return t.witness[u.Index]
	}
	return u.Index
}

// define records the axiom as a definition, if it is one.
func (t *theory) define(p *pace.Pacer, f *Formula, visit int) bool {
	for reading := range f.Definitions() {
		d := &definition{parameters: reading.Parameters, body: reading.Body, negative: reading.Head.Negative}
		d.uses = relations(d.body, nil)
		if t.definitions[reading.Relation] == nil && !t.reaches(p, d, reading.Relation, visit) {
			t.definitions[reading.Relation] = d
			return true
		}
		visit++
	}
	return false
}

func relations(f *Formula, found []int) []int {
	if f.Op == Atom {
		return append(found, f.Left.Index)
	}
	for _, g := range f.Operands {
		found = relations(g, found)
	}
	return found
}

// reaches reports whether d depends on the relation. Once stopped it says yes, which is safe.
func (t *theory) reaches(p *pace.Pacer, d *definition, relation, visit int) bool {
	d.visit = visit
	return p.Stop(len(d.uses)) || slices.ContainsFunc(d.uses, func(r int) bool {
		next := t.definitions[r]
		return r == relation || next != nil && next.visit != visit && t.reaches(p, next, relation, visit)
	})
}
