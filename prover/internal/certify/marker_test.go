package certify_test

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/certify"
	texts "github.com/clreason/clreason/prover/internal/fixture"
	"github.com/clreason/clreason/prover/internal/structure"
)

// counter returns a structure of two individuals, a and b. In it p fails only of
// sequences whose length is 6 modulo 7, r is a table, and N holds of a.
func counter() *structure.Structure {
	p := &structure.Automaton{}
	for state := range 7 {
		p.Step, p.Output = append(p.Step, []int{(state + 1) % 7, (state + 1) % 7}), append(p.Output, min(6-state, 1))
	}
	onlyA := &structure.Automaton{Backward: true, Step: [][]int{{0, 1}, {1, 1}}, Output: []int{1, 0}}
	return &structure.Structure{
		Size: 2, Denotes: map[*term.Term]int{term.Name("a"): 0, term.Name("b"): 1},
		Relations:        map[structure.Head][]structure.Tuple{named("r"): {{0}, {0, 1, 1}}, named("N"): {{0}}},
		RelationAutomata: map[structure.Head]*structure.Automaton{named("p"): p, named("only-a"): onlyA},
		FunctionAutomata: map[structure.Head]*structure.Automaton{named("last"): {Step: [][]int{{0, 1}, {0, 1}}, Output: []int{0, 1}}},
		Sequences:        map[*term.Term]structure.Tuple{term.FreeMarker("...free"): {1, 1}},
	}
}

func TestMarkersRangeOverEveryLength(t *testing.T) {
	for text, want := range map[string]bool{
		"(forall (...s) (p ...s))":                                    false,
		"(exists (...s) (not (p a ...s b)))":                          true,
		"(forall (...s) (or (p ...s) (p ...s ...s)))":                 true,
		"(forall (...s) (iff (p ...s) (p a b a ...s a b a b)))":       true,
		"(not (p a a a a a a))":                                       true,
		"(forall (x ...s) (= (last ...s x) x))":                       true,
		"(forall (x ...s) (= (last x ...s) x))":                       false,
		"(forall (x ...s) (if (r x ...s) (= x a)))":                   true,
		"(exists (...s) (r ...s b b))":                                true,
		"(exists (...s) (r ...s a b))":                                false,
		"(r a ...free)":                                               true,
		"(r ...free)":                                                 false,
		"(forall (...s) (only-a ...s))":                               false,
		"(cl:restrict N (cl:text (forall (...s) (only-a ...s))))":     true,
		"(cl:restrict N (cl:text (exists (...s) (r ...s b ...s b))))": false,
	} {
		err := certify.Model(t.Context(), texts.Theory(t, text), counter())
		if _, violated := errors.AsType[*certify.Violation](err); violated == want || !violated && err != nil {
			t.Errorf("%s: got %v, want it to be %t", text, err, want)
		}
	}
}

func TestViolationGivesAShortestSequence(t *testing.T) {
	err := certify.Model(t.Context(), texts.Theory(t, "(forall (...s) (p ...s))"), counter())
	if v, ok := errors.AsType[*certify.Violation](err); !ok || len(v.Witness) != 1 || len(v.Witness[0].Sequence) != 6 {
		t.Errorf("got %v", err)
	}
}

func TestDamagedAutomata(t *testing.T) {
	for want, damage := range map[string]func(*structure.Structure){
		"next state":   func(s *structure.Structure) { s.RelationAutomata[named("p")].Step[3][1] = 7 },
		"each state":   func(s *structure.Structure) { s.RelationAutomata[named("p")].Step[3] = []int{0} },
		"no states":    func(s *structure.Structure) { s.RelationAutomata[named("p")] = nil },
		"out of range": func(s *structure.Structure) { s.FunctionAutomata[named("last")].Output[1] = 2 },
		"both a table": func(s *structure.Structure) { s.Relations[named("p")] = []structure.Tuple{{}} },
		"a head is": func(s *structure.Structure) {
			s.RelationAutomata[structure.Head{Individual: 2}] = s.RelationAutomata[named("p")]
		},
		"has no value":   func(s *structure.Structure) { s.Sequences = nil },
		"has an element": func(s *structure.Structure) { s.Sequences[term.FreeMarker("...free")][0] = 2 },
	} {
		s := counter()
		damage(s)
		if err := certify.Model(t.Context(), texts.Theory(t, "(p a ...free)"), s); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

// Two automata of two states each have at most 16 behaviours together, and in fact
// reach them all within 7 steps. So trying all words up to that length is exact.
func TestMarkersAgreeWithAllShortWords(t *testing.T) {
	words := [][]int{nil}
	for i := 0; len(words[i]) < 7; i++ {
		words = append(words, append(slices.Clone(words[i]), 0), append(slices.Clone(words[i]), 1))
	}
	r := rand.New(rand.NewPCG(1, 1))
	for range 600 {
		s := &structure.Structure{Size: 2, Denotes: counter().Denotes, RelationAutomata: map[structure.Head]*structure.Automaton{}}
		for _, name := range []string{"p", "q"} {
			s.RelationAutomata[named(name)] = &structure.Automaton{
				Backward: r.IntN(2) == 0, Step: [][]int{{r.IntN(2), r.IntN(2)}, {r.IntN(2), r.IntN(2)}}, Output: r.Perm(2),
			}
		}
		atoms := make([][]string, 3)
		for i := range atoms {
			atoms[i] = []string{[]string{"p", "q"}[r.IntN(2)]}
			for range 1 + r.IntN(2) {
				atoms[i] = append(atoms[i], []string{"a", "b", "...s", "...s", "...s"}[r.IntN(5)])
			}
		}
		text := fmt.Sprintf("(exists (...s) (and (%s) (%s) (not (%s))))", strings.Join(atoms[0], " "), strings.Join(atoms[1], " "), strings.Join(atoms[2], " "))
		want := slices.ContainsFunc(words, func(w []int) bool {
			return accepts(s, atoms[0], w) && accepts(s, atoms[1], w) && !accepts(s, atoms[2], w)
		})
		if err := certify.Model(t.Context(), texts.Theory(t, text), s); (err == nil) != want {
			t.Fatalf("%s: got %v, want it to be %t", text, err, want)
		}
	}
}

func accepts(s *structure.Structure, atom []string, word []int) bool {
	var row []int
	for _, argument := range atom[1:] {
		row = append(row, map[string][]int{"a": {0}, "b": {1}, "...s": word}[argument]...)
	}
	a, state := s.RelationAutomata[named(atom[0])], 0
	if a.Backward {
		slices.Reverse(row)
	}
	for _, individual := range row {
		state = a.Step[state][individual]
	}
	return a.Output[state] == 1
}
