package certify_test

import (
	"errors"
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/certify"
	"github.com/clreason/clreason/prover/internal/structure"
)

// naive transcribes the semantics, and tries every value of every variable.
type naive struct {
	*structure.Structure
	values map[int]int
	// fixed leaves a variable only one value to try.
	fixed map[int]int
}

func (n naive) application(t *term.Term) (head structure.Head, args structure.Tuple) {
	if _, denotes := n.Denotes[t.Head()]; t.Head().Kind() == term.KindName && !denotes {
		head.Name = t.Head()
	} else {
		head.Individual = n.value(t.Head())
	}
	for _, a := range t.Args() {
		args = append(args, n.value(a))
	}
	return head, args
}

func (n naive) value(t *term.Term) int {
	switch t.Kind() {
	case term.KindVariable:
		return n.values[t.Index()]
	case term.KindApplication:
		head, args := n.application(t)
		for _, entry := range n.Functions[head] {
			if slices.Equal(entry.Arguments, args) {
				return entry.Value
			}
		}
		return 0
	}
	return n.Denotes[t]
}

func (n naive) holds(s *clif.Sentence) bool {
	switch s.Op {
	case clif.Atom:
		head, args := n.application(s.Terms[0])
		return slices.ContainsFunc(n.Relations[head], func(t structure.Tuple) bool { return slices.Equal(t, args) })
	case clif.Equal:
		return n.value(s.Terms[0]) == n.value(s.Terms[1])
	case clif.Not:
		return !n.holds(s.Operands[0])
	case clif.And:
		return !slices.ContainsFunc(s.Operands, func(s *clif.Sentence) bool { return !n.holds(s) })
	case clif.Or:
		return slices.ContainsFunc(s.Operands, n.holds)
	case clif.If:
		return !n.holds(s.Operands[0]) || n.holds(s.Operands[1])
	case clif.Iff:
		return n.holds(s.Operands[0]) == n.holds(s.Operands[1])
	}
	if len(s.Bindings) == 0 {
		return n.holds(s.Operands[0])
	}
	index, rest := s.Bindings[0].Variable.Index(), &clif.Sentence{Op: s.Op, Bindings: s.Bindings[1:], Operands: s.Operands}
	for value := range n.Size {
		n.values[index] = value
		if only, ok := n.fixed[index]; (!ok || only == value) && n.holds(rest) == (s.Op == clif.Exists) {
			return s.Op == clif.Exists
		}
	}
	return s.Op == clif.Forall
}

// A writer makes random sentences over the names a and b, and the heads P, Q and f.
type writer struct {
	*rand.Rand
	variables int
}

func (w *writer) pick(choices ...string) string { return choices[w.IntN(len(choices))] }

func (w *writer) term(scope []string, depth int) string {
	switch n := w.IntN(12); {
	case n < 2 && depth > 0:
		return w.application(scope, depth-1, "f")
	case n < 3 || len(scope) == 0:
		return w.pick("a", "b")
	}
	return w.pick(scope...)
}

func (w *writer) application(scope []string, depth int, heads ...string) string {
	text := "(" + w.pick(heads...)
	if w.IntN(5) == 0 {
		text = "(" + w.term(scope, depth)
	}
	for range (2 + w.IntN(7)) / 3 {
		text += " " + w.term(scope, depth)
	}
	return text + ")"
}

func (w *writer) sentence(scope []string, depth int) string {
	op := w.pick("not", "and", "and", "or", "or", "if", "iff", "forall", "exists", "")
	if len(scope) == 0 {
		op = w.pick("forall", "exists")
	}
	if depth == 0 || op == "" {
		if w.IntN(4) == 0 {
			return "(= " + w.term(scope, 2) + " " + w.term(scope, 2) + ")"
		}
		return w.application(scope, 2, "P", "Q")
	}
	text, operands := "("+op, 1
	switch op {
	case "and", "or":
		operands = (3 + w.IntN(13)) / 4
	case "if", "iff":
		operands = 2
	case "forall", "exists":
		for range 1 + w.IntN(3) {
			w.variables++
			scope = append(slices.Clip(scope), fmt.Sprint("?x", w.variables))
			text += " " + scope[len(scope)-1]
		}
	}
	for range operands {
		text += " " + w.sentence(scope, depth-1)
	}
	return text + ")"
}

func randomStructure(r *rand.Rand) *structure.Structure {
	n := 1 + r.IntN(3)
	s := &structure.Structure{
		Size: n, Denotes: map[*term.Term]int{term.Name("a"): r.IntN(n), term.Name("b"): r.IntN(n)},
		Relations: map[structure.Head][]structure.Tuple{}, Functions: map[structure.Head][]structure.Entry{},
	}
	heads, tuples := []structure.Head{named("P"), named("Q"), named("f")}, []structure.Tuple{{}}
	for i := range n {
		heads, tuples = append(heads, structure.Head{Individual: i}), append(tuples, structure.Tuple{i})
		for j := range n {
			tuples = append(tuples, structure.Tuple{i, j})
		}
	}
	for _, head := range heads {
		density := r.Float64()
		for _, tuple := range tuples {
			if r.Float64() < density {
				s.Relations[head] = append(s.Relations[head], tuple)
			}
			if r.IntN(4) > 0 {
				s.Functions[head] = append(s.Functions[head], structure.Entry{Arguments: tuple, Value: r.IntN(n)})
			}
		}
	}
	return s
}

func TestModelAgreesWithNaiveEvaluation(t *testing.T) {
	const rounds = 10_000
	r, violations := rand.New(rand.NewPCG(7, 7)), 0
	for range rounds {
		w, s := writer{Rand: r}, randomStructure(r)
		text := w.sentence(nil, 2+r.IntN(4))
		th := theory(text, slices.Collect(maps.Keys(s.Denotes))...)
		n := naive{s, map[int]int{}, map[int]int{}}
		err := certify.Model(t.Context(), th, s)
		if (err == nil) != n.holds(th.Axioms[0].Sentence) {
			t.Fatalf("%s in %v: got %v", text, s, err)
		}
		if err == nil {
			continue
		}
		violations++
		violation, ok := errors.AsType[*certify.Violation](err)
		if !ok || violation.Axiom != th.Axioms[0] {
			t.Fatalf("%s: got %v", text, err)
		}
		for _, a := range violation.Witness {
			n.fixed[a.Variable.Index()] = a.Individual
		}
		if n.holds(th.Axioms[0].Sentence) {
			t.Fatalf("%s in %v is true at the witness of %v", text, s, err)
		}
	}
	if violations < rounds/4 || violations > 3*rounds/4 {
		t.Errorf("%d of %d sentences were false", violations, rounds)
	}
}
