package classify

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/fragments"
)

type signed struct {
	atom     *term.Term
	positive bool
}

// naive writes out every clause, with new variables and Skolem symbols for each
// copy of a quantifier.
type naive struct {
	fresh       int
	existential bool
}

func product(sets ...[][]signed) [][]signed {
	result := [][]signed{nil}
	for _, set := range sets {
		var next [][]signed
		for _, c := range result {
			for _, d := range set {
				next = append(next, slices.Concat(c, d))
			}
		}
		result = next
	}
	return result
}

func termsOf(s *clif.Sentence) term.Hedge {
	terms := slices.Clone(s.Terms)
	for _, o := range s.Operands {
		terms = append(terms, termsOf(o)...)
	}
	return terms
}

func (n *naive) cnf(s *clif.Sentence, positive bool, scope term.Substitution) [][]signed {
	of := func(i int, sign bool) [][]signed { return n.cnf(s.Operands[i], sign, scope) }
	var parts [][][]signed
	switch s.Op {
	case clif.Atom, clif.Equal:
		return [][]signed{{{scope.Apply(atomOf(s)), positive}}}
	case clif.Not:
		return of(0, !positive)
	case clif.Iff:
		return slices.Concat(product(of(0, true), of(1, !positive)), product(of(0, false), of(1, positive)))
	case clif.Forall, clif.Exists:
		return n.cnf(s.Operands[0], positive, n.bind(s, (s.Op == clif.Forall) == positive, scope))
	case clif.If:
		parts = append(parts, of(0, !positive), of(1, positive))
	default:
		for i := range s.Operands {
			parts = append(parts, of(i, positive))
		}
	}
	if (s.Op == clif.And) == positive {
		return slices.Concat(parts...)
	}
	return product(parts...)
}

func (n *naive) bind(s *clif.Sentence, universal bool, scope term.Substitution) term.Substitution {
	v, needed := s.Bindings[0].Variable, map[int]*term.Term{}
	for u := range term.Apply(wrapper, termsOf(s)...).Variables() {
		n.existential = n.existential || u == v && !universal && v.IsSequence()
		value, _ := scope.Lookup(u)
		for w := range term.Apply(wrapper, value...).Variables() {
			if needed[w.Index()] = w; w.IsSequence() {
				needed[w.Index()] = term.Apply(wrapper, w)
			}
		}
	}
	n.fresh++
	value := term.Apply(term.Symbol(1000+n.fresh, ""), slices.Collect(maps.Values(needed))...)
	if universal && v.IsSequence() {
		value = term.Marker(1000+n.fresh, "")
	} else if universal {
		value = term.Variable(1000+n.fresh, "")
	}
	return append(slices.Clone(scope), term.Binding{Variable: v, Value: term.Hedge{value}})
}

func broken(s *clif.Sentence) (is [conditionCount]bool) {
	var n naive
	require := func(c Condition, ok bool) { is[c] = is[c] || !ok }
	for _, clause := range n.cnf(s, true, nil) {
		var whole []fragments.Equation
		positives := 0
		for _, l := range clause {
			one := fragments.Equation{Left: l.atom, Right: wrapper}
			whole = append(whole, one)
			linear := fragments.Classify(one).Has(fragments.Linear)
			require(LinearLiterals, linear)
			require(LinearHeads, linear || !l.positive)
			require(NoEquality, l.atom.Head() != equality)
			if l.positive {
				positives++
			}
		}
		require(Horn, positives <= 1)
		for c, f := range map[Condition]fragments.Fragment{
			LinearClauses: fragments.Linear, KIFClauses: fragments.KIF, InverseKIFClauses: fragments.InverseKIF,
			UniquePostfixClauses: fragments.UniquePostfix, UniquePrefixClauses: fragments.UniquePrefix,
		} {
			require(c, fragments.Classify(whole...).Has(f))
		}
	}
	is[NoExistentialMarker] = n.existential
	return is
}

type generator struct {
	*rand.Rand
	bound, iffs int
}

func (g *generator) atom(scope term.Hedge, depth int) *term.Term {
	args := make(term.Hedge, g.IntN(4))
	for i := range args {
		if args[i] = scope[g.IntN(len(scope))]; depth > 0 && g.IntN(8) == 0 {
			args[i] = g.atom(scope, depth-1)
		}
	}
	if head := scope[g.IntN(len(scope))]; !head.IsSequence() && g.IntN(8) == 0 {
		return term.Apply(head, args...)
	}
	return term.Apply(term.Name("p"), args...)
}

func (g *generator) sentence(scope term.Hedge, depth int) *clif.Sentence {
	ops := []clif.Op{clif.Atom, clif.Not, clif.And, clif.Or, clif.If, clif.Iff, clif.Forall, clif.Exists, clif.Exists}
	s, operands := &clif.Sentence{Op: ops[g.IntN(len(ops))]}, 1
	if s.Op == clif.Iff {
		if g.iffs++; g.iffs > 2 {
			s.Op = clif.If
		}
	}
	switch {
	case depth == 0 && g.IntN(20) == 0:
		return &clif.Sentence{Op: clif.Equal, Terms: term.Hedge{g.atom(scope, 0), g.atom(scope, 0)}}
	case depth == 0 || s.Op == clif.Atom:
		return &clif.Sentence{Op: clif.Atom, Terms: term.Hedge{g.atom(scope, 1)}}
	case s.Op == clif.Forall || s.Op == clif.Exists:
		g.bound++
		v := term.Variable(g.bound, fmt.Sprint("x", g.bound))
		if g.IntN(4) == 0 {
			v = term.Marker(g.bound, fmt.Sprint("...s", g.bound))
		}
		s.Bindings, scope = []clif.Binding{{Variable: v}}, append(slices.Clone(scope), v)
	case s.Op == clif.And || s.Op == clif.Or:
		operands = []int{0, 1, 2, 2, 2, 2, 3}[g.IntN(7)]
	case s.Op != clif.Not:
		operands = 2
	}
	for range operands {
		s.Operands = append(s.Operands, g.sentence(scope, depth-1))
	}
	return s
}

func TestConditionsAgreeWithNaiveClauses(t *testing.T) {
	const runs = 10000
	r, marker := rand.New(rand.NewPCG(5, 7)), term.Marker(0, "...s")
	var breaks [conditionCount]int
	for range runs {
		body := (&generator{Rand: r}).sentence(term.Hedge{term.Name("a"), marker}, 2+r.IntN(3))
		a := &clif.Axiom{Sentence: &clif.Sentence{Op: clif.Forall, Bindings: []clif.Binding{{Variable: marker}}, Operands: []*clif.Sentence{body}}}
		var got Theory
		got.examine(t.Context(), a, describe(a, false))
		for c, want := range broken(a.Sentence) {
			if (len(got.Obstacles[c]) > 0) != want {
				t.Fatalf("%v breaks %s: want %t", a.Sentence, Condition(c), want)
			}
			if want {
				breaks[c]++
			}
		}
	}
	for c := NoExistentialMarker; c < conditionCount; c++ {
		if breaks[c] < runs/50 || breaks[c] > runs-runs/50 {
			t.Errorf("%d of %d sentences break %s, which tests little", breaks[c], runs, c)
		}
	}
}
