package certify_test

import (
	"context"
	"errors"
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/termtest"
	"github.com/clreason/clreason/prover/internal/certify"
	"github.com/clreason/clreason/prover/internal/structure"
)

// sentence reads a term as a sentence. The variables of a quantifier come before its body, with no brackets.
func sentence(t *term.Term) *clif.Sentence {
	s := &clif.Sentence{Op: map[string]clif.Op{
		"=": clif.Equal, "not": clif.Not, "and": clif.And, "or": clif.Or, "if": clif.If, "iff": clif.Iff,
		"forall": clif.Forall, "exists": clif.Exists,
	}[operator(t)]}
	switch s.Op {
	case clif.Atom:
		s.Terms = term.Hedge{t}
	case clif.Equal:
		s.Terms = t.Args()
	default:
		for _, a := range t.Args() {
			if a.Kind() == term.KindApplication {
				s.Operands = append(s.Operands, sentence(a))
			} else {
				s.Bindings = append(s.Bindings, clif.Binding{Variable: a})
			}
		}
	}
	return s
}

// theory has exactly the given names in its domain of discourse.
func theory(text string, names ...*term.Term) *clif.Theory {
	var inside []clif.Declaration
	for _, name := range names {
		inside = append(inside, clif.Declaration{Term: name})
	}
	result := new(clif.Theory)
	result.Discourse, _ = clif.NewDiscourse(nil, inside, false)
	for _, t := range new(termtest.Scope).Hedge(text) {
		result.Axioms = append(result.Axioms, &clif.Axiom{Sentence: sentence(t)})
	}
	return result
}

func named(name string) structure.Head { return structure.Head{Name: term.Name(name)} }

// cycle has a = 0 and b = c = 1. R and next go round 0, 1, 2. The individual 1 is true of 0.
func cycle() (*structure.Structure, term.Hedge) {
	names := term.Hedge{term.Name("a"), term.Name("b"), term.Name("c"), term.Numeral("7"), term.String("7")}
	return &structure.Structure{
		Size:      3,
		Denotes:   map[*term.Term]int{names[0]: 0, names[1]: 1, names[2]: 1, names[3]: 0, names[4]: 1},
		Relations: map[structure.Head][]structure.Tuple{named("R"): {{0, 1}, {1, 2}, {2, 0}, {}}, {Individual: 1}: {{0}}},
		Functions: map[structure.Head][]structure.Entry{
			named("next"):   {{Arguments: structure.Tuple{0}, Value: 1}, {Arguments: structure.Tuple{1}, Value: 2}},
			{Individual: 0}: {{Value: 1}},
		},
	}, names
}

func TestModel(t *testing.T) {
	for text, want := range map[string]string{
		"(forall ?x ?y (iff (R ?x ?y) (= ?y (next ?x))))":  "",
		"(R) (not (R a)) (not (next a)) (= (R a b) a)":     "",
		"(b a) (c a) ((next a) a) ((a) a) (not (= (a) a))": "",
		"(exists ?p (and (?p a) (not (?p ?p))))":           "",
		// Two names for one individual have one relation.
		"(b a) (not (c a))": "axiom 1",
		"(forall ?x ?y (forall ?z (if (and (R ?x ?y) (R ?y ?z)) (R ?x ?z))))": "false for ?x = 0, ?y = 1, ?z = 2",
		"(and (R) (not (exists ?p ?x (?p ?x))))":                              "false for ?p = 1, ?x = 0",
		"(R stranger)":                                                        "neither bound nor in the domain",
		"(R ?x)":                                                              "neither bound nor in the domain",
		"(not (R) (R))":                                                       "wrong number of parts",
	} {
		s, names := cycle()
		err := certify.Model(t.Context(), theory(text, names...), s)
		if (err == nil) != (want == "") || err != nil && !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", text, err, want)
		}
	}
}

func TestDamagedStructures(t *testing.T) {
	type s = structure.Structure
	entry := func(argument, value int) func(*s) {
		return func(m *s) {
			f := named("next")
			m.Functions[f] = append(m.Functions[f], structure.Entry{Arguments: structure.Tuple{argument}, Value: value})
		}
	}
	tuple := func(head structure.Head, individuals ...int) func(*s) {
		return func(m *s) { m.Relations[head] = append(m.Relations[head], individuals) }
	}
	for i, c := range []struct {
		want   string
		damage func(*s)
	}{
		{"domain is empty", func(m *s) { m.Size = 0 }},
		{"not in the domain", func(m *s) { m.Size = 2 }},
		{"denotes nothing", func(m *s) { delete(m.Denotes, term.Name("a")) }},
		{"denotes nothing", func(m *s) { m.Denotes[term.Name("a")] = -1 }},
		{"not in the domain", func(m *s) { m.Denotes[nil] = 3 }},
		{"the same individual", func(m *s) { m.Denotes[term.String("7")] = 0 }},
		{"not in the domain", entry(2, 3)},
		{"not in the domain", entry(-1, 0)},
		{"both 1 and 0", entry(0, 0)},
		{"not in the domain", tuple(structure.Head{Individual: 3})},
		{"either an individual or", tuple(named("c"), 1)},
		{"either an individual or", tuple(structure.Head{Name: term.Name("R"), Individual: 1})},
		{"is false for ?x = 2, ?y = 0", entry(2, 1)},
		{"is false for ?x = 1, ?y = 1", tuple(named("R"), 1, 1)},
		{"is false for ?x = 3, ?y = 0", func(m *s) { m.Size = 4 }},
	} {
		m, names := cycle()
		c.damage(m)
		err := certify.Model(t.Context(), theory("(forall ?x ?y (iff (R ?x ?y) (= ?y (next ?x))))", names...), m)
		if err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("damage %d: got %v, want %q", i, err, c.want)
		}
	}
	if certify.Model(t.Context(), theory(""), nil) == nil {
		t.Error("no structure is a model")
	}
}

func TestModelStopsWithItsContext(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	go cancel()
	endless := theory("(forall ?x ?y (not (and (not (P ?x ?y)) (not (= (f ?x) (f ?y))))))")
	if err := certify.Model(ctx, endless, &structure.Structure{Size: math.MaxInt}); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

// Trying all 100^12 values, or both sides of 60 equivalences twice, would never end.
func TestModelDoesNotTryEveryValue(t *testing.T) {
	s := &structure.Structure{Size: 100, Relations: map[structure.Head][]structure.Tuple{}}
	for i := range 99 {
		s.Relations[named("R")] = append(s.Relations[named("R")], structure.Tuple{i, i + 1})
	}
	var variables, path, apart string
	for i := range 12 {
		variables += fmt.Sprintf(" ?x%d", i)
		path += fmt.Sprintf(" (or (R ?x%d ?x%d) (S ?x%[1]d ?x%[2]d))", i, (i+1)%12)
		apart += fmt.Sprintf(" (not (S ?x%d))", i)
	}
	text := "(not (exists" + variables + " (and" + path + ")))" +
		"(not (exists ?y" + variables + " (and" + apart + " (not (= ?y ?y)))))" +
		"(forall ?x " + strings.Repeat("(iff (exists ?y (R ?x ?y)) ", 60) + "(= ?x ?x)" + strings.Repeat(")", 61)
	if err := certify.Model(t.Context(), theory(text), s); err != nil {
		t.Error(err)
	}
}
