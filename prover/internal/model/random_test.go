package model_test

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/testenv"
	"github.com/clreason/clreason/prover/internal/certify"
	"github.com/clreason/clreason/prover/internal/structure"
)

// A generator writes sentences about the relations p and q and the function f.
type generator struct {
	*rand.Rand
	// places says where markers may stand: first, last, once in a list, or anywhere.
	places        int
	variableHeads bool
	bound         int
}

const (
	firstPlace = iota
	lastPlace
	onePlace
	anyPlace
)

func (g *generator) pick(from ...string) string { return from[g.IntN(len(from))] }

func (g *generator) individual(variables, markers []string, depth int) string {
	if depth > 0 && g.IntN(6) == 0 {
		return g.application("f", variables, markers, depth-1)
	}
	return g.pick(append([]string{"a", "b"}, variables...)...)
}

func (g *generator) application(head string, variables, markers []string, depth int) string {
	if g.variableHeads && g.IntN(3) == 0 {
		head = g.individual(variables, nil, 0)
	}
	some := func() (list string) {
		for range g.IntN(3) {
			list += " " + g.individual(variables, markers, depth)
		}
		return list
	}
	marker := func() string {
		if len(markers) == 0 || g.IntN(5) == 0 {
			return ""
		}
		return " " + g.pick(markers...)
	}
	switch g.places {
	case firstPlace:
		head += marker() + some()
	case lastPlace:
		head += some() + marker()
	case onePlace:
		head += some() + marker() + some()
	default:
		head += marker() + some() + marker()
	}
	return "(" + head + ")"
}

func (g *generator) sentence(variables, markers []string, depth int) string {
	part := func() string { return g.sentence(variables, markers, depth-1) }
	switch choice := g.IntN(8); {
	case depth == 0 && choice == 0:
		return fmt.Sprintf("(= %s %s)", g.application("f", variables, markers, 0), g.individual(variables, markers, 1))
	case depth == 0:
		return g.application(g.pick("p", "q"), variables, markers, 1)
	case choice < 4:
		return fmt.Sprintf("(%s %s %s)", g.pick("and", "or", "if", "iff"), part(), part())
	case choice == 4:
		g.bound++
		x := fmt.Sprint("x", g.bound)
		variables = append([]string{x, x}, variables...)
		return fmt.Sprintf("(%s (%s) %s)", g.pick("forall", "exists"), x, part())
	default:
		g.bound++
		s := fmt.Sprint("...s", g.bound)
		markers = append([]string{s, s}, markers...)
		return fmt.Sprintf("(%s (%s) %s)", g.pick("forall", "exists"), s, part())
	}
}

// world returns a structure of two individuals, with automata of two states.
func (g *generator) world(discourse clif.Discourse) *structure.Structure {
	s := &structure.Structure{
		Size: 2, Denotes: map[*term.Term]int{term.Name("a"): 0, term.Name("b"): 1},
		RelationAutomata: map[structure.Head]*structure.Automaton{},
		FunctionAutomata: map[structure.Head]*structure.Automaton{},
		Sequences:        map[*term.Term]structure.Tuple{term.FreeMarker("...free"): {1, 0}},
	}
	heads := []structure.Head{{Individual: 0}, {Individual: 1}}
	for _, text := range []string{"p", "q", "f", "N"} {
		if name := term.Name(text); discourse.Contains(name) {
			s.Denotes[name] = g.IntN(2)
		} else {
			heads = append(heads, structure.Head{Name: name})
		}
	}
	pair := func() []int { return []int{g.IntN(2), g.IntN(2)} }
	step := [][]int{{g.IntN(2), 1}, pair()}
	for _, head := range heads {
		s.RelationAutomata[head] = &structure.Automaton{Backward: g.places == lastPlace, Step: step, Output: pair()}
		s.FunctionAutomata[head] = &structure.Automaton{Backward: g.places == lastPlace, Step: step, Output: pair()}
	}
	return s
}

// Each sentence is asserted or denied, as the checker finds it in a random
// structure. So the theory has a model, and the finder must come up with one.
func TestTheoriesThatAreTrueOfAutomataGetModels(t *testing.T) {
	testenv.Slow(t)
	for seed := range uint64(400) {
		g := &generator{Rand: rand.New(rand.NewPCG(seed, 0)), places: int(seed % 4), variableHeads: seed%5 == 0}
		preamble := "(= a a) (= b b)\n"
		if g.variableHeads {
			preamble += "(= p p) (= q q) (= f f) (= N N)\n"
		}
		world := g.world(read(t, preamble).Discourse)
		var text strings.Builder
		text.WriteString(preamble)
		for range 6 {
			var free []string
			if g.IntN(5) == 0 {
				free = []string{"...free"}
			}
			frame := "%s\n"
			if g.IntN(8) == 0 {
				frame = "(cl:restrict N (cl:text %s))\n"
			}
			sentence := g.sentence(nil, free, 3)
			err := certify.Model(t.Context(), read(t, preamble+fmt.Sprintf(frame, sentence)), world)
			if _, isFalse := errors.AsType[*certify.Violation](err); isFalse {
				sentence = "(not " + sentence + ")"
			} else if err != nil {
				t.Fatalf("%s: %v", sentence, err)
			}
			fmt.Fprintf(&text, frame, sentence)
		}
		checkedSize(t, text.String(), read(t, text.String()))
	}
}
