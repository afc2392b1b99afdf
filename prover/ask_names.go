package prover

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"time"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/lists"
	"github.com/clreason/clreason/prover/internal/uses"
)

// A saturation seldom ends on an ontology, and so seldom shows that a list of
// answers is complete. But with no function and no marker, an answer can only be a
// choice of names and variables, and each choice can be settled by a proof or a countermodel.
const (
	mostCandidates = 400
	// mostVariables bounds the ways in which the values of an answer can be left general.
	mostVariables = 5
	// headStart is the time in which the usual search may settle the query first.
	headStart = 200 * time.Millisecond
	// perCandidate is the time after which one choice, and with it this method, is given up.
	perCandidate = time.Second
)

func hasFewCandidates(extended *clif.Theory, query Query) bool {
	if extended.Arithmetic != nil { // Any number may be an answer.
		return false
	}
	candidates := 1
	for _, v := range query.Variables {
		if candidates *= len(extended.Discourse.Names()); v.IsSequence() || candidates == 0 || candidates > mostCandidates {
			return false
		}
	}
	for _, isAtom := range uses.Applications(extended.Axioms) {
		if !isAtom {
			return false
		}
	}
	return len(query.Variables) > 0 && len(query.Variables) <= mostVariables && len(extended.SetAside) == 0
}

// askByNames returns nil if it could not settle the query and there is time for another way.
func askByNames(
	ctx context.Context, theory *clif.Theory, denial *clif.Axiom, query Query, r resources,
) (*Answers, error) {
	brief, cancel := context.WithTimeout(ctx, headStart)
	defer cancel()
	first, err := askBySearch(brief, theory, denial, query, r)
	switch {
	case err != nil, first.Complete, first.Contradiction != nil && ctx.Err() != nil,
		query.Limit > 0 && len(first.Values) == query.Limit:
		return first, err
	case first.Contradiction != nil || first.Method == TabledResolution:
		return nil, nil
	}
	answers := &Answers{Method: EachName, Complete: true}
	for _, values := range query.choices(theory.Discourse.Names()) {
		if slices.ContainsFunc(answers.Values, func(known term.Substitution) bool { return subsumes(known, values) }) {
			continue
		}
		instance := query.deniedOf(values)
		attempt, cancel := context.WithTimeout(ctx, perCandidate)
		d, err := decide(attempt, question{theory: plus(theory, instance), denial: instance, resources: r})
		cancel()
		switch {
		case err != nil:
			return nil, err
		case d.consistent():
		case d.proof == nil && expired(ctx):
			first.Reason = whyStopped(ctx)
			return first, nil
		case d.proof == nil || !slices.Contains(d.core, instance):
			return nil, nil
		case query.Limit > 0 && len(answers.Values) == query.Limit:
			answers.Complete, answers.Reason = false, "the limit on answers was reached"
			return answers, nil
		default:
			answers.Values = append(answers.Values, values)
			query.Found(values)
		}
	}
	return answers, nil
}

// choices returns each way to give the query's variables names, or variables that stand
// for anything. Those with more such variables come first, so a choice follows all that subsume it.
func (q Query) choices(names []*term.Term) []term.Substitution {
	type choice struct {
		values  term.Substitution
		general int
	}
	// The indexes of the new variables must be new to the query.
	first := 0
	for s := range uses.Sentences([]*clif.Axiom{{Sentence: q.closed(q.Sentence)}}) {
		for _, b := range s.Bindings {
			first = max(first, b.Variable.Index()+1)
		}
	}
	all := []choice{{}}
	for _, v := range q.Variables {
		var longer []choice
		for _, c := range all {
			with := func(value *term.Term) term.Substitution {
				return append(slices.Clip(c.values), term.Binding{Variable: v, Value: term.Hedge{value}})
			}
			for n := range c.general + 1 {
				longer = append(longer, choice{with(term.Variable(first+n, fmt.Sprint("?_", n+1))), max(c.general, n+1)})
			}
			for _, name := range names {
				longer = append(longer, choice{with(name), c.general})
			}
		}
		all = longer
	}
	slices.SortStableFunc(all, func(a, b choice) int { return b.general - a.general })
	return lists.Map(all, func(c choice) term.Substitution { return c.values })
}

// subsumes reports whether one choice is an instance of another.
func subsumes(general, special term.Substitution) bool {
	images := map[int]*term.Term{}
	for i, b := range general {
		pattern, value := b.Value[0], special[i].Value[0]
		if !pattern.Ground() {
			images[pattern.Index()] = cmp.Or(images[pattern.Index()], value)
			pattern = images[pattern.Index()]
		}
		if !term.Equal(pattern, value) {
			return false
		}
	}
	return true
}

// deniedOf says that the query is false of the values, for some values of the variables among them.
func (q Query) deniedOf(values term.Substitution) *clif.Axiom {
	operands := []*clif.Sentence{q.Sentence}
	var general []clif.Binding
	for _, b := range values {
		value := b.Value[0]
		operands = append(operands, &clif.Sentence{Op: clif.Equal, Terms: term.Hedge{b.Variable, value}})
		bindsValue := func(g clif.Binding) bool { return term.Equal(g.Variable, value) }
		if !value.Ground() && !slices.ContainsFunc(general, bindsValue) {
			general = append(general, clif.Binding{Variable: value})
		}
	}
	denial := q.closed(&clif.Sentence{Op: clif.Not, Operands: []*clif.Sentence{joined(clif.And, operands)}})
	if general != nil {
		denial = &clif.Sentence{Op: clif.Exists, Bindings: general, Operands: []*clif.Sentence{denial}}
	}
	return &clif.Axiom{Sentence: denial}
}
