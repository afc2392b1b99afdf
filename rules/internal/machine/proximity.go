package machine

// This file compiles matching by proximity, and the choice among the matchers that it gives.

import (
	"slices"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/rules/internal/matching"
	"github.com/clreason/clreason/rules/internal/program"
)

// Proximity factoring:
//
//	prox(λ) :: h ==> p, Q
//	─────────────────────    pσ is within degree λ of h
//	         Qσ
//
// matchProximate compiles it for the strategy in m.strategy and the hedge in m.args.
func (c *compiler) matchProximate(alternative term.Hedge) {
	m, instance := c.m, c.buildHedge(alternative)
	c.eachMatcher(alternative, func() matching.Matchers {
		if cut, ok := m.proximityCut(); ok && m.countStep() {
			return m.proximity.Match(instance(), m.stableArgs(), cut)
		}
		return nil
	})
}

// eachMatcher compiles the choice among the matchers of p that start returns, unless it returns nil.
func (c *compiler) eachMatcher(p term.Hedge, start func() matching.Matchers) {
	m, store := c.m, c.storeMatcher(p)
	c.do(func(next *op) *op {
		retry := &op{run: func() *op {
			matchers := m.top().state.matchers
			sigma, degree, ok := matchers.Next(m.ctx)
			if !ok {
				m.pop()
				m.poll()
				return nil
			}
			if matchers.Done() {
				m.pop()
			}
			m.degree = min(m.degree, degree)
			store(sigma)
			return next
		}}
		return &op{run: func() *op {
			if matchers := start(); matchers != nil {
				m.push(retry, m.frame).state = &builtinState{matchers: matchers}
				return retry
			}
			return nil
		}}
	})
}

func (m *Machine) proximityCut() (float64, bool) {
	cut, err := 0.0, program.CheckArity(m.strategy)
	if err == nil {
		cut, err = program.Cut(m.strategy.Args()[0])
	}
	if err != nil {
		m.fail(err)
	}
	return cut, err == nil
}

// storeMatcher binds the new variables of a pattern, and compiles putting their values in their slots.
func (c *compiler) storeMatcher(pattern term.Hedge) func(term.Substitution) {
	m, slots := c.m, map[int]int{}
	for _, t := range pattern {
		for _, v := range slices.Collect(t.Variables()) {
			if !program.IsForm(v) {
				slots[v.Index()], _ = c.bind(v)
			}
		}
	}
	return func(sigma term.Substitution) {
		for _, b := range sigma {
			switch slot := slots[b.Variable.Index()]; b.Variable.Kind() {
			case term.KindMarker:
				m.hedgeSlots[m.hedgeBase+slot].hedge = b.Value
			case term.KindContextVariable:
				m.hedgeSlots[m.hedgeBase+slot].context = m.holeIn(b.Value[0])
			default:
				m.terms[m.termBase+slot] = b.Value[0]
			}
		}
	}
}

// A builtinState is what a choice point keeps while a built-in strategy runs.
type builtinState struct {
	matchers matching.Matchers
	// results are those of all_answers, or those that closure has yet to go on from.
	results []result
	seen    map[uint32][]term.Hedge
}

type result struct {
	hedge  term.Hedge
	degree float64
	depth  int
}
