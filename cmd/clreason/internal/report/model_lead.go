package report

// What is said before the tables of a model: which individuals break the goal, and which names coincide.

import (
	"slices"
	"strings"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/lazy"
	"github.com/clreason/clreason/internal/lists"
	"github.com/clreason/clreason/internal/terminal"
	"github.com/clreason/clreason/prover"
)

// mostNamed is the number of names, or sets of them, that one sentence lists.
const mostNamed = 8

// lead returns clean paragraphs. The goal may be nil.
func (v *modelView) lead(r *prover.Result, goal *clif.Axiom) (paragraphs []string) {
	if goal != nil {
		paragraphs = v.counterexample(r.Counterexample, goal)
	}
	var needed, others []string
	for _, c := range r.Coincidences {
		equation := strings.Join(firstFew(lists.Map(c.Names, func(name *term.Term) string {
			return cutShort(v.entities.of(name), longestName)
		})), " = ")
		if c.Needed {
			needed = append(needed, equation)
		} else {
			others = append(others, equation)
		}
	}
	if noun := "model"; needed != nil {
		if r.Verdict == prover.NotEntailed {
			noun = "countermodel"
		}
		paragraphs = append(paragraphs, "The "+noun+" needs "+strings.Join(firstFew(needed), ", ")+
			": a checked proof shows that every "+noun+" does.")
	}
	if others != nil {
		paragraphs = append(paragraphs, "Here "+strings.Join(firstFew(others), ", ")+
			". A short search did not separate these names; --unique-names demands it.")
	}
	return paragraphs
}

func firstFew(items []string) []string {
	if len(items) <= mostNamed {
		return items
	}
	return append(items[:mostNamed:mostNamed], "…")
}

// counterexample gives the values of the goal's variables, and what the goal's own symbols say of
// them and of its names.
func (v *modelView) counterexample(choices []prover.Choice, goal *clif.Axiom) (paragraphs []string) {
	if len(choices) > 0 {
		values := lists.Map(choices, func(c prover.Choice) string {
			value := "⟨" + strings.Join(lists.Map(c.Individuals, v.label), " ") + "⟩"
			if !c.Variable.IsSequence() {
				value = v.described(c.Individuals[0])
			}
			return terminal.Clean(c.Variable.String()) + " = " + value
		})
		paragraphs = append(paragraphs, "The goal is false for "+strings.Join(values, "; ")+".")
	}
	mentioned, among := leavesOf(goal.Sentence), v.involved(choices, goal)
	isAmong := func(tuple []int) bool {
		return !slices.ContainsFunc(tuple, func(individual int) bool { return !slices.Contains(among, individual) })
	}
	var facts []string
	for _, r := range v.model.Relations {
		if !mentioned[r.Head.Name] {
			continue
		}
		for _, tuple := range r.Tuples {
			if isAmong(tuple) {
				facts = append(facts, v.atom(r.Head, tuple))
			}
		}
	}
	if len(facts) > 0 {
		paragraphs = append(paragraphs, "True here, in the goal's terms: "+strings.Join(cut(facts), " "))
	}
	return paragraphs
}

// involved returns the individuals that break a goal, and then those that it names.
func (v *modelView) involved(choices []prover.Choice, goal *clif.Axiom) (individuals []int) {
	for _, c := range choices {
		individuals = append(individuals, c.Individuals...)
	}
	mentioned := leavesOf(goal.Sentence)
	for _, d := range v.model.Names {
		if mentioned[d.Name] {
			individuals = append(individuals, d.Individual)
		}
	}
	return individuals
}

// leavesOf has every name in a sentence, as a head or as an argument.
func leavesOf(s *clif.Sentence) map[*term.Term]bool {
	leaves := map[*term.Term]bool{}
	for open := []*clif.Sentence{s}; len(open) > 0; open = append(open[1:], open[0].Operands...) {
		for terms := slices.Clone(open[0].Terms); len(terms) > 0; terms = terms[1:] {
			if t := terms[0]; t.Kind() == term.KindApplication {
				terms = append(append(terms, t.Head()), t.Args()...)
			} else {
				leaves[t] = true
			}
		}
	}
	return leaves
}

func (v *modelView) atom(h prover.Head, tuple []int) string {
	return "(" + strings.Join(append([]string{v.headName(h)}, lists.Map(tuple, v.label)...), " ") + ")"
}

func (v *modelView) label(individual int) string { return v.labels[individual] }

// The spellings that choose between "a" and "an".
var vowelSound, consonantSound = lazy.Regexp(`(?i)^"?([aeiou]|hour)`), lazy.Regexp(`(?i)^"?(one|eu|u[bnrst][aeiou])`)

// class says what an individual is, as in "a process", or is "".
func (v *modelView) class(individual int) string {
	if individual >= len(v.model.Classes) || v.model.Classes[individual] == nil {
		return ""
	}
	name := cutShort(v.entities.of(v.model.Classes[individual]), longestName)
	if vowelSound().MatchString(name) && !consonantSound().MatchString(name) {
		return "an " + name
	}
	return "a " + name
}

// described adds its class to the label of an individual that has no name.
func (v *modelView) described(individual int) string {
	if class := v.class(individual); class != "" && len(v.names[individual]) == 0 {
		return v.labels[individual] + ", " + class
	}
	return v.labels[individual]
}
