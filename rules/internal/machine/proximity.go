package machine

import (
	"slices"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/rules/internal/program"
	"github.com/clreason/clreason/unify"
)

// Proximity factoring:
//
//	prox(λ) :: h ==> p, Q
//	─────────────────────    pσ is within degree λ of h
//	         Qσ
//
// matchProximate compiles it for the strategy in m.strategy and the hedge in m.args.
func (c *compiler) matchProximate(alternative term.Hedge) {
	m, pattern := c.m, c.buildHedge(alternative)
	store := c.storeMatcher(alternative)
	c.do(func(next *op) *op {
		retry := &op{run: func() *op {
			matchers := m.top().work.matchers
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
			if cut, ok := m.cut(); ok && m.deepen() {
				m.push(retry, m.frame).work = &work{matchers: m.proximity.Match(pattern(), m.stable(), cut)}
				return retry
			}
			return nil
		}}
	})
}

func (m *Machine) cut() (float64, bool) {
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
			slots[v.Index()], _ = c.bind(v)
		}
	}
	return func(sigma term.Substitution) {
		for _, b := range sigma {
			switch slot := slots[b.Variable.Index()]; b.Variable.Kind() {
			case term.KindMarker:
				m.wides[m.wideBase+slot].hedge = b.Value
			case term.KindContextVariable:
				m.wides[m.wideBase+slot].context = m.holeIn(b.Value[0])
			default:
				m.terms[m.termBase+slot] = b.Value[0]
			}
		}
	}
}

// work is what a choice keeps while a built-in strategy runs.
type work struct {
	matchers *unify.Matchers
	// results are those of all_answers, or those that closure has yet to go on from.
	results []result
	seen    map[uint32][]term.Hedge
}

type result struct {
	hedge  term.Hedge
	degree float64
	depth  int
}
