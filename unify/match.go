// Matching needs no occurs check, and a value is a slice of the subject. The one
// choice is how much a marker takes:
//
//	⟨X, s̃⟩ ≪ ⟨q̃1, q̃2⟩  ⇝  ⟨s̃⟩ ≪ ⟨q̃2⟩ with X ↦ ⟨q̃1⟩
//
// The search is depth-first. What is left to match is an immutable list, so a
// choice can be resumed from a pointer, and deep terms use no stack.

package unify

import (
	"context"
	"slices"

	"github.com/clreason/clreason/clif/term"
)

// A goal is a pattern and its subject, and the goals that come after them.
type goal struct {
	pattern, subject term.Hedge
	rest             *goal
}

// A choice is a goal that starts with a marker, and the lengths still to try for it.
type choice struct {
	goal            goal
	length, longest int
	bindings        int
}

type matcher struct {
	start   *goal // nil once the search has begun
	choices []choice
	// bindings is also the trail. places finds a variable in it.
	bindings term.Substitution
	places   map[variable]int
}

func newMatcher(equations []Equation) procedure {
	start := new(goal)
	for _, e := range slices.Backward(equations) {
		start = &goal{term.Hedge{e.Left}, term.Hedge{e.Right}, start}
	}
	return &matcher{start: start, places: map[variable]int{}}
}

func (m *matcher) next(ctx context.Context) (term.Substitution, bool, error) {
	var g goal
	ok := m.start != nil
	if ok {
		g, m.start = *m.start, nil
	}
	for steps := 0; ok || len(m.choices) > 0; steps++ {
		switch {
		case steps%pollInterval == 0 && ctx.Err() != nil:
			return nil, false, ctx.Err()
		case !ok:
			g, ok = m.resume(), true
		case len(g.pattern) > 0:
			g, ok = m.step(g)
		case len(g.subject) > 0:
			ok = false
		case g.rest != nil:
			g = *g.rest
		default:
			return slices.Clone(m.bindings), true, nil
		}
	}
	return nil, false, nil
}

// after returns what is left of g when its first pattern has taken n terms.
func (g goal) after(n int) goal { return goal{g.pattern[1:], g.subject[n:], g.rest} }

// step matches the first term of the pattern. It returns false if the search
// must go on from the latest choice.
func (m *matcher) step(g goal) (goal, bool) {
	p := g.pattern[0]
	if value, bound := m.value(p); bound {
		if len(value) > len(g.subject) || !slices.EqualFunc(value, g.subject[:len(value)], term.Equal) {
			return g, false
		}
		return g.after(len(value)), true
	}
	if isMarker(p) {
		m.offer(g)
		return g, false
	}
	if len(g.subject) == 0 {
		return g, false
	}
	s, rest := g.subject[0], g.after(1)
	switch {
	case p.Ground():
		return rest, term.Equal(p, s)
	case isVariable(p):
		m.bind(p, g.subject[:1:1])
		return rest, !s.IsSequence()
	case !decomposable(p, s) || p.Weight() > s.Weight():
		return g, false
	}
	outer := rest
	args := goal{p.Args(), s.Args(), &outer}
	if p.Head().Ground() {
		return args, term.Equal(p.Head(), s.Head())
	}
	inner := args
	return goal{term.Hedge{p.Head()}, term.Hedge{s.Head()}, &inner}, true
}

// offer records the lengths that leave room for the rest of the pattern. If no
// other marker is open, at most one does.
func (m *matcher) offer(g goal) {
	room, copies, others := len(g.subject), 0, false
	for _, p := range g.pattern {
		switch value, bound := m.value(p); {
		case bound:
			room -= len(value)
		case !isMarker(p):
			room--
		case p.Index() == g.pattern[0].Index():
			copies++
		default:
			others = true
		}
	}
	if room < 0 || !others && room%copies != 0 {
		return
	}
	c := choice{goal: g, longest: room / copies, bindings: len(m.bindings)}
	if !others {
		c.length = c.longest
	}
	m.choices = append(m.choices, c)
}

// resume undoes the bindings since the latest choice, and takes its next length.
func (m *matcher) resume() goal {
	last := len(m.choices) - 1
	c := m.choices[last]
	if m.choices[last].length++; c.length == c.longest {
		m.choices = m.choices[:last]
	}
	for _, b := range m.bindings[c.bindings:] {
		delete(m.places, identify(b.Variable))
	}
	m.bindings = m.bindings[:c.bindings]
	m.bind(c.goal.pattern[0], c.goal.subject[:c.length:c.length])
	return c.goal.after(c.length)
}

func (m *matcher) value(p *term.Term) (term.Hedge, bool) {
	if !isVariable(p) {
		return nil, false
	}
	place, bound := m.places[identify(p)]
	if !bound {
		return nil, false
	}
	return m.bindings[place].Value, true
}

func (m *matcher) bind(v *term.Term, value term.Hedge) {
	m.places[identify(v)] = len(m.bindings)
	m.bindings = append(m.bindings, term.Binding{Variable: v, Value: value})
}
