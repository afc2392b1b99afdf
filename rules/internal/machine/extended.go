package machine

// This file calls package matching for two jobs: to match an extended pattern (one with named, typed or
// alternative parts), and to keep a pattern with many choices out of branches that cannot succeed.

import (
	"math"
	"slices"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/rules/internal/matching"
	"github.com/clreason/clreason/rules/internal/program"
)

// wholeInput stands for the input of a clause whose head is extended. No clause has so many variables of its own.
var wholeInput = term.Marker(math.MaxInt32/2, "s_Input")

// withPlainHead returns r or, if its input is extended, a rule that takes any input and then matches it.
func withPlainHead(r rule) rule {
	input := r.input
	if !program.Extended(input) {
		return r
	}
	match := goal{compile: func(c *compiler, rest []goal) {
		c.matchExtended(input, c.buildHedge(hedge(wholeInput)))
		c.goals(rest)
	}}
	r.input, r.body = hedge(wholeInput), slices.Concat([]goal{match}, r.body)
	return r
}

func (c *compiler) matchExtended(p term.Hedge, subject func() term.Hedge) {
	instance := c.buildHedge(p)
	c.eachMatcher(p, func() matching.Matchers { return matching.Match(instance(), subject()) })
}

// A part is a piece of a pattern that can match in several ways. Its subject is in a slot.
type part struct {
	pattern term.Hedge
	subject func() term.Hedge
	compile func()
}

// maxUnprunedChoices is the most choices for which plain backtracking is used. It then takes quadratic
// time.
const maxUnprunedChoices = 2

// maxUnprunedBranches is the size up to which a search costs less than the test that would prune it.
const maxUnprunedBranches = 4096

// prune compiles a test that each part fits its subject, if they have many choices. The
// test runs inside the loop of the choice before it, so a linear pattern takes polynomial time.
func (c *compiler) prune(parts []part) {
	m, n := c.m, 0
	for _, p := range parts {
		n += c.choices(p.pattern)
	}
	if n <= maxUnprunedChoices {
		return
	}
	instances := make([]func() term.Hedge, len(parts))
	for i, p := range parts {
		instances[i] = c.buildHedge(p.pattern)
	}
	small := int(math.Pow(maxUnprunedBranches, 1/float64(n)))
	c.test(func() bool {
		if !heavierThan(parts, small) {
			return true
		}
		for i, p := range parts {
			if !matching.Fits(m.ctx, instances[i](), p.subject()) {
				m.poll()
				return false
			}
		}
		return true
	})
}

// heavierThan reports whether the subjects have more than so many symbols, counting the end of each as one.
func heavierThan(parts []part, most int) bool {
	for _, p := range parts {
		most--
		for _, t := range p.subject() {
			if most -= t.Weight(); most < 0 {
				return true
			}
		}
	}
	return most < 0
}

// choices counts the variables of a pattern that choose their values. The last hedge variable of a hedge
// takes what is left.
func (c *compiler) choices(p term.Hedge) int {
	n := 0
	for _, t := range p {
		if t.Ground() {
			continue
		}
		if head := program.Functor(t); head.Kind() == term.KindContextVariable && !c.bound[head.Index()] {
			n++
		}
		n += c.choices(t.Args())
	}
	last := len(p) - 1
	for last > 0 && !isHedgeVariable(p[last]) {
		last--
	}
	for _, t := range p[:max(last, 0)] {
		if isHedgeVariable(t) && !c.bound[t.Index()] {
			n++
		}
	}
	return n
}
