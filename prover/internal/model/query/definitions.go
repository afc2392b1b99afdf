package query

// Half of a definition P ↔ φ is often not needed while a model is sought. If the other axioms
// have P only positively, P → φ is enough, since they stay true when P is made as large as φ
// afterwards. If they have it only negatively, φ → P is enough, and if not at all, nothing is needed.
// That matters to the builder, for which φ → P can mean a choice for every tuple of elements.

import (
	"encoding/binary"
	"slices"

	"github.com/clreason/clreason/prover/internal/model/finite"
	"github.com/clreason/clreason/prover/internal/pace"
)

// A Reduction is a problem without the halves of definitions that it does not need.
type Reduction struct {
	Problem *finite.Problem
	// weakened is in the order of removal.
	weakened []finite.Definition
}

// occurrences counts those of one relation. One under an equivalence counts as both.
type occurrences struct{ positive, negative int }

func count(counts map[int]occurrences, f *finite.Formula, both bool, change int) {
	if f.Op == finite.Atom {
		c := counts[f.Left.Index]
		if both || f.Negative {
			c.negative += change
		}
		if both || !f.Negative {
			c.positive += change
		}
		counts[f.Left.Index] = c
	}
	for _, g := range f.Operands {
		count(counts, g, both || f.Op == finite.Iff, change)
	}
}

// Reduce returns the reduction of a problem with one sort. It unwinds if p stops.
func Reduce(p *pace.Pacer, problem *finite.Problem) *Reduction {
	reduced, counts := *problem, map[int]occurrences{}
	reduced.Axioms = slices.Clone(problem.Axioms)
	r := &Reduction{Problem: &reduced}
	var candidates []int
	for i, f := range problem.Axioms {
		p.Spend(4)
		if count(counts, f, false, 1); f.Op == finite.Forall || f.Op == finite.Iff {
			candidates = append(candidates, i)
		}
	}
	for before := -1; before < len(r.weakened); {
		before = len(r.weakened)
		candidates = slices.DeleteFunc(candidates, func(i int) bool {
			p.Spend(16)
			return r.weaken(&reduced.Axioms[i], counts)
		})
	}
	return r
}

// weaken replaces a definition by the half that is needed, and reports whether it did.
func (r *Reduction) weaken(axiom **finite.Formula, counts map[int]occurrences) bool {
	for d := range (*axiom).Definitions() {
		// The head counts once on each side. An occurrence in the body would add to both.
		positive, negative := counts[d.Relation].positive > 1, counts[d.Relation].negative > 1
		if positive && negative {
			continue
		}
		half := &finite.Formula{Op: finite.And}
		if positive || negative {
			half = &finite.Formula{Op: finite.Or, Operands: []*finite.Formula{negation(d.Head), d.Body}}
			if negative != d.Head.Negative {
				half.Operands = []*finite.Formula{d.Head, negation(d.Body)}
			}
			for _, v := range d.Parameters {
				half = &finite.Formula{Op: finite.Forall, Variable: v, Operands: []*finite.Formula{half}}
			}
		}
		count(counts, *axiom, false, -1)
		count(counts, half, false, 1)
		*axiom, r.weakened = half, append(r.weakened, d)
		return true
	}
	return false
}

func negation(f *finite.Formula) *finite.Formula {
	g := *f
	switch f.Op {
	case finite.Atom, finite.Equal:
		g.Negative = !f.Negative
	case finite.Iff:
		g.Operands = []*finite.Formula{f.Operands[0], negation(f.Operands[1])}
	default:
		g.Op, g.Operands = f.Op.Dual(), nil
		for _, operand := range f.Operands {
			g.Operands = append(g.Operands, negation(operand))
		}
	}
	return &g
}

// maxRows bounds the table of a defined relation.
const maxRows = 5_000_000

// Restore turns a model of the reduction into one of the problem, or returns nil if that
// has too many rows. It unwinds if p stops.
func (r *Reduction) Restore(p *pace.Pacer, m *finite.Model) *finite.Model {
	s := newSolver(p, r.Problem, &finite.Partial{Size: m.Sizes[0], Tables: m.Tables, Open: make([]bool, len(m.Tables))})
	for _, d := range slices.Backward(r.weakened) {
		var rows []finite.Row
		seen := map[string]bool{}
		var emit func() bool
		emit = func() bool {
			if i := slices.IndexFunc(d.Parameters, s.isOpen); i >= 0 {
				return s.eachValue(d.Parameters[i], emit)
			}
			p.Spend(8)
			args := s.valuesOf(nil, d.Head.Left.Args)
			if key := string(appendKey(nil, args)); !seen[key] {
				seen[key], rows = true, append(rows, finite.Row{Args: args, Value: 1})
			}
			return len(rows) > maxRows
		}
		if s.solve([]goal{{d.Body, !d.Head.Negative}}, emit) {
			return nil
		}
		m.Tables[d.Relation] = rows
		clear(s.indexes)
	}
	return m
}

func appendKey(key []byte, args []int) []byte {
	for _, a := range args {
		key = binary.AppendUvarint(key, uint64(a))
	}
	return key
}
