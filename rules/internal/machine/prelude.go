package machine

import (
	"slices"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/rules/internal/program"
)

// This file defines the built-in strategies. They are rules like any others, which may use the constructs
// of control.go.

// The variables of the prelude.
var (
	iSelf, iS, iT = term.Variable(0, "i_Self"), term.Variable(1, "i_S"), term.Variable(2, "i_T")
	iX, iY        = term.Variable(3, "i_X"), term.Variable(4, "i_Y")
	sX, sY, sZ    = term.Marker(5, "s_X"), term.Marker(6, "s_Y"), term.Marker(7, "s_Z")
	sMore, sLess  = term.Marker(8, "s_More"), term.Marker(9, "s_Less")
	cC            = term.ContextVariable(10, "c_C")
)

// The helper strategies are symbols, which no program can name.
var (
	firstNormalForm = term.Symbol(0, "first_nf")
	mapping         = term.Symbol(1, "mapping")
	mappingOne      = term.Symbol(2, "mapping_one")
	done            = term.Symbol(3, "done")
)

func app(name string, args ...*term.Term) *term.Term { return program.Make(term.Name(name), args) }

func hedge(terms ...*term.Term) term.Hedge { return terms }

// apply is the goal strategy :: input ==> output.
func apply(strategy, input, output *term.Term) goal {
	return goal{
		Literal: &program.Literal{Strategy: strategy, Input: hedge(input), Output: program.Pattern{hedge(output)}},
	}
}

// copyInput is the goal that gives s_Z the value of s_X, at no cost in depth.
var copyInput = goal{compile: func(c *compiler, rest []goal) {
	value := c.buildHedge(hedge(sX))
	match := c.matchHedge(hedge(sZ))
	c.test(func() bool { return match(value()) })
	c.goals(rest)
}}

var failure = goal{compile: func(c *compiler, _ []goal) { c.end(func() *op { return nil }) }}

// exclusiveRule is the clause strategy :: s_X ==> s_Z :- body, which excludes those after it.
func exclusiveRule(strategy *term.Term, body ...goal) rule {
	return rule{strategy: strategy, self: iSelf, input: hedge(sX), output: hedge(sZ), body: body, exclusive: true}
}

// nonExclusiveRule is like exclusiveRule, but leaves the next clause to be tried.
func nonExclusiveRule(strategy *term.Term, body ...goal) rule {
	r := exclusiveRule(strategy, body...)
	r.exclusive = false
	return r
}

func prelude() []rule {
	step, last, again := apply(iS, sX, sY), apply(iS, sX, sZ), apply(iSelf, sY, sZ)
	rewriting := app("rewrite", iS, sMore)
	first := func(name string, onResult func(*Machine) bool) rule {
		return exclusiveRule(app(name, iS, sMore),
			ifThenElse(onResult, last, nil, []goal{apply(app(name, sMore), sX, sZ)}))
	}
	return slices.Concat([]rule{
		exclusiveRule(identity, apply(identity, sX, sZ)),
		exclusiveRule(app("prox", iT), apply(app("prox", iT), sX, sZ)),

		exclusiveRule(app("compose"), copyInput),
		exclusiveRule(app("compose", iS), last),
		exclusiveRule(app("compose", iS, iT), step, apply(iT, sY, sZ)),
		exclusiveRule(app("compose", iS, sMore), step, apply(app("compose", sMore), sY, sZ)),
		exclusiveRule(app("choice", sLess, iS, sMore), last),

		// nf always has a result, so its first one never needs another result of a step.
		exclusiveRule(app("first_one", app("nf", rewriting)), goal{compile: compileNormalizer},
			apply(term.Apply(firstNormalForm, rewriting), sY, sZ)),
		exclusiveRule(app("first_one", app("nf", iS)), apply(term.Apply(firstNormalForm, iS), sX, sZ)),
		exclusiveRule(term.Apply(firstNormalForm, iS), ifThenElse(commit, step, []goal{again}, []goal{copyInput})),
		first("first_one", commit),
		first("first_all", keepAll),

		exclusiveRule(app("nf", iS), ifThenElse(keepAll, step, []goal{again}, []goal{copyInput})),
		exclusiveRule(app("nfq", iS), ifThenElse(commit, step, []goal{failure}, []goal{copyInput})),
		nonExclusiveRule(app("repeat", iS, iT), step, again),
		exclusiveRule(app("repeat", iS, iT), apply(iT, sX, sZ)),
		nonExclusiveRule(app("until", iT, iS), apply(iT, sX, sZ)),
		exclusiveRule(app("until", iT, iS), step, again),
		exclusiveRule(app("iterate", iS, term.Integer(0)), copyInput),
		exclusiveRule(app("iterate", iS, iT), goal{compile: countDown}, step, apply(app("iterate", iS, iX), sY, sZ)),
		exclusiveRule(app("closure", iS), explore(last, sX, sZ)),
		exclusiveRule(app("all_answers", iS), collect(step, sY, sZ)),
		{
			strategy: rewriting, input: hedge(sX, iT, sZ), output: hedge(sX, term.Apply(cC, iY), sZ),
			body: []goal{{compile: eachPosition}, apply(iS, iX, iY)},
		},
	}, mapRules("map", mapping, sY), mapRules("map1", mappingOne, iY))
}

// mapRules gathers the results in a chain done(earlier, result...), so that the time is linear.
func mapRules(name string, helper, each *term.Term) []rule {
	next := term.Apply(helper, iS, term.Apply(done, iT, each))
	return []rule{
		exclusiveRule(app(name, iS), apply(term.Apply(helper, iS, done), sX, sZ)),
		{
			strategy: term.Apply(helper, iS, iT), input: hedge(iX, sX), output: hedge(sZ),
			body: []goal{apply(iS, iX, each), apply(next, sX, sZ)},
		},
		{strategy: term.Apply(helper, iS, iT), output: hedge(sZ), body: []goal{{compile: unchain}}},
	}
}

// unchain binds s_Z to the results in the chain i_T.
func unchain(c *compiler, rest []goal) {
	chain := c.buildTerm(iT)
	match := c.matchHedge(hedge(sZ))
	c.test(func() bool {
		var all term.Hedge
		for t := chain(); t != done; t = t.Args()[0] {
			for _, element := range slices.Backward(t.Args()[1:]) {
				all = append(all, element)
			}
		}
		slices.Reverse(all)
		return match(all)
	})
	c.goals(rest)
}

// countDown binds i_X to one less than the count i_T.
func countDown(c *compiler, rest []goal) {
	m, count := c.m, c.buildTerm(iT)
	match := c.matchTerm(iX)
	c.test(func() bool {
		n, err := program.Count(count())
		if err != nil {
			m.fail(err)
		}
		return err == nil && match(term.Integer(n-1))
	})
	c.goals(rest)
}

// eachPosition matches c_C(i_X) against i_T, in the order that the options s_More give.
func eachPosition(c *compiler, rest []goal) {
	m, options := c.m, c.buildHedge(hedge(sMore))
	c.positions(cC, iX, c.slot(iT), func() program.Traversal {
		order, err := program.NewTraversal(options())
		if err != nil {
			m.fail(err)
		}
		return order
	})
	// A position that no clause of i_S can match is passed over with no choice and no call.
	s, strategy, focus := &callSite{m: m}, c.slot(iS), c.slot(iX)
	c.test(func() bool {
		slots := m.slots()
		if slots[strategy] != s.lastStrategy && !s.resolve(slots[strategy]) {
			return false
		}
		input := slots[focus : focus+1]
		for _, candidate := range s.strategy.candidates(input) {
			if !candidate.rejects(input) {
				return true
			}
		}
		m.functorRejected = true
		return false
	})
	c.goals(rest)
}
