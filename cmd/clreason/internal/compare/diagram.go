package compare

// This file describes a finite model by a sentence. Nothing here is trusted: the
// prover must show that the base allows the sentence, and that the extension denies it.

import (
	"slices"
	"strconv"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/lists"
	"github.com/clreason/clreason/prover"
)

// A larger diagram than this is too hard for the prover.
const mostIndividuals, mostFacts = 6, 400

// diagram says that there are just the individuals of m, and that the symbols are on them as
// they are in m. It is nil if that would be too long. Symbols that meet markers are left out.
func diagram(m *prover.Model, symbols []symbol) *clif.Sentence {
	if m.Size > mostIndividuals {
		return nil
	}
	vs := new(variables)
	var xs term.Hedge
	var facts []*clif.Sentence
	for i := range m.Size {
		x := vs.fresh("x" + strconv.Itoa(i+1))
		for _, earlier := range xs {
			facts = append(facts, not(equal(earlier, x)))
		}
		xs = append(xs, x)
	}
	y := vs.fresh("y")
	equalities := lists.Map(xs, func(x *term.Term) *clif.Sentence { return equal(y, x) })
	facts = append(facts, quantify(clif.Forall, bind(y), or(equalities...)))
	for _, s := range symbols {
		denoted := slices.IndexFunc(m.Names, func(d prover.Denotation) bool { return d.Name == s.name })
		if s.role == constant && denoted >= 0 {
			facts = append(facts, equal(s.name, xs[m.Names[denoted].Individual]))
		}
		if s.role == constant || s.arity == anyArity {
			continue
		}
		tuples := [][]int{nil}
		for range s.arity {
			if tuples = longer(tuples, m.Size); len(facts)+len(tuples) > mostFacts {
				return nil
			}
		}
		for _, tuple := range tuples {
			args := lists.Map(tuple, func(i int) *term.Term { return xs[i] })
			switch value := valueIn(m, s, tuple); {
			case s.role == function:
				facts = append(facts, equal(term.Apply(s.name, args...), xs[value]))
			case value == 1:
				facts = append(facts, atom(s.name, args...))
			default:
				facts = append(facts, not(atom(s.name, args...)))
			}
		}
	}
	return quantify(clif.Exists, bind(xs...), and(facts...))
}

func longer(tuples [][]int, size int) (result [][]int) {
	for _, tuple := range tuples {
		for i := range size {
			result = append(result, append(slices.Clip(tuple), i))
		}
	}
	return result
}

// valueIn returns an individual for a function, and 1 or 0 for a relation. It is 0 where the model does not say.
func valueIn(m *prover.Model, s symbol, tuple []int) int {
	denotes := func(name *term.Term) int {
		if i := slices.IndexFunc(m.Names, func(d prover.Denotation) bool { return d.Name == name }); i >= 0 {
			return m.Names[i].Individual
		}
		return -1
	}
	owns := func(h prover.Head) bool {
		own := denotes(s.name)
		return h.Name == s.name || own >= 0 && (h.Name == nil && h.Individual == own || denotes(h.Name) == own)
	}
	automata := m.FunctionAutomata
	if s.role == relation {
		automata = m.RelationAutomata
		for _, r := range m.Relations {
			if owns(r.Head) && slices.ContainsFunc(r.Tuples, func(t []int) bool { return slices.Equal(t, tuple) }) {
				return 1
			}
		}
	}
	for _, a := range automata {
		if owns(a.Head) {
			return a.Value(tuple)
		}
	}
	for _, f := range m.Functions {
		i := slices.IndexFunc(f.Entries, func(e prover.Entry) bool { return slices.Equal(e.Arguments, tuple) })
		if s.role == function && owns(f.Head) && i >= 0 {
			return f.Entries[i].Value
		}
	}
	return 0
}
