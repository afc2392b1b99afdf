// Matching needs no occurs check, and a value is a slice of the subject. The one
// choice is how much a marker takes:
//
//	⟨X, s̃⟩ ≪ ⟨q̃1, q̃2⟩  ⇝  ⟨s̃⟩ ≪ ⟨q̃2⟩ with X ↦ ⟨q̃1⟩
//
// The search is depth-first. What is left to match is an immutable list, so a
// choice can be resumed from one index. A length is tried only if the rest still
// fits (see linear.go), so a linear pattern meets no dead branch.

package unify

import (
	"slices"
	"sync"

	"github.com/clreason/clreason/clif/term"
)

// A goal is a pattern and its subject. The goals after it start at
// index rest-1 of an agenda, or there are none and rest is 0.
type goal struct {
	pattern, subject term.Hedge
	rest             int
}

// A choice is a goal that starts with a marker, and the lengths still to try for it.
type choice struct {
	goal            goal
	length, longest int
	bindings, goals int
}

type matcher struct {
	current goal
	// backtrack says that the search goes on from the latest choice, and not from current.
	backtrack bool
	// chosen says that there has been a choice, and so that every goal is known to fit.
	chosen  bool
	goals   agenda
	choices []choice
	// bindings is also the trail. places holds each variable's place in it, from 1.
	bindings term.Substitution
	places   table
	trace    tracer
}

var matchers = sync.Pool{New: func() any { return new(matcher) }}

func newMatcher(s *Search) procedure {
	m, n := matchers.Get().(*matcher), len(s.posed)
	sides := make(term.Hedge, 2*n)
	for i, e := range s.posed {
		sides[2*i], sides[2*i+1] = e.Left, e.Right
	}
	for i := 2 * (n - 1); i >= 0; i -= 2 {
		m.current = goal{sides[i : i+1], sides[i+1 : i+2], m.goals.save(m.current)}
	}
	m.trace = s.trace
	return m
}

func (m *matcher) release() {
	m.undo(0)
	*m = matcher{goals: m.goals[:0], choices: m.choices[:0], bindings: m.bindings, places: table{dense: m.places.dense}}
	matchers.Put(m)
}

func (m *matcher) run(steps int) (term.Substitution, outcome, error) {
	for ; steps > 0; steps-- {
		switch g := &m.current; {
		case m.backtrack && len(m.choices) == 0:
			m.release()
			return nil, ended, nil
		case m.backtrack:
			m.backtrack = !m.resume()
		case len(g.pattern) > 0:
			m.backtrack = !m.step(g)
		case len(g.subject) > 0:
			m.trace.rule(ruleClash, nil, g.subject)
			m.backtrack = true
		case g.rest != 0:
			*g = m.goals[g.rest-1]
		default:
			m.trace.rule(ruleSolved, nil, nil)
			solution := append(make(term.Substitution, 0, len(m.bindings)), m.bindings...)
			if m.backtrack = true; len(m.choices) > 0 {
				return solution, found, nil
			}
			m.release()
			return solution, last, nil
		}
	}
	return nil, paused, nil
}

// An agenda holds the goals that wait.
type agenda []goal

// save returns the rest for a goal that comes before g.
func (a *agenda) save(g goal) int {
	if len(g.pattern) == 0 && len(g.subject) == 0 {
		return g.rest
	}
	*a = append(*a, g)
	return len(*a)
}

// advance leaves what is left of g when its first pattern has taken n terms.
func (g *goal) advance(n int) { g.pattern, g.subject = g.pattern[1:], g.subject[n:] }

// step matches the first term of the pattern. It returns false if the search
// must go on from the latest choice.
func (m *matcher) step(g *goal) bool {
	p := g.pattern[0]
	if value, bound := m.value(p); bound {
		return m.delete(g, value)
	}
	switch {
	case isMarker(p):
		return m.offer(g)
	case p.Ground():
		return m.delete(g, g.pattern[:1])
	case len(g.subject) == 0:
	case isVariable(p):
		if !g.subject[0].IsSequence() {
			m.bind(g, 1)
			return true
		}
	case decomposable(p, g.subject[0]) && p.Weight() <= g.subject[0].Weight():
		s := g.subject[0]
		if p.Head().Ground() && !term.Equal(p.Head(), s.Head()) {
			break
		}
		m.trace.rule(ruleDecompose, g.pattern[:1], g.subject[:1])
		g.advance(1)
		*g = goal{p.Args(), s.Args(), m.goals.save(*g)}
		if !p.Head().Ground() {
			*g = goal{term.Hedge{p.Head()}, term.Hedge{s.Head()}, m.goals.save(*g)}
		}
		return true
	}
	m.trace.rule(ruleClash, g.pattern, g.subject)
	return false
}

// delete passes over a first pattern whose value is known.
func (m *matcher) delete(g *goal, value term.Hedge) bool {
	n := len(value)
	if n > len(g.subject) || !slices.EqualFunc(value, g.subject[:n], term.Equal) {
		m.trace.rule(ruleClash, g.pattern, g.subject)
		return false
	}
	m.trace.rule(ruleDelete, g.pattern[:1], value)
	g.advance(n)
	return true
}

// offer records the lengths that leave room for the rest of the pattern. If no
// other marker is open, at most one does, and it is taken at once.
func (m *matcher) offer(g *goal) bool {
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
		m.trace.rule(ruleLength, g.pattern, g.subject)
		return false
	}
	if !others {
		m.bind(g, room/copies)
		return true
	}
	longest := min(room/copies, latest(g.pattern, g.subject, fits))
	if longest < 0 {
		m.trace.rule(ruleClash, g.pattern, g.subject)
	} else if m.chosen || m.restFits(g.rest) {
		m.chosen = true
		m.choices = append(m.choices, choice{goal: *g, longest: longest, bindings: len(m.bindings), goals: len(m.goals)})
	}
	return false
}

func (m *matcher) restFits(rest int) bool {
	for ; rest != 0; rest = m.goals[rest-1].rest {
		if g := m.goals[rest-1]; !hedgeFits(g.pattern, g.subject, fits) {
			m.trace.rule(ruleClash, g.pattern, g.subject)
			return false
		}
	}
	return true
}

// resume undoes the work since the latest choice, and takes its next length if that fits.
func (m *matcher) resume() bool {
	top := len(m.choices) - 1
	c := m.choices[top]
	if m.choices[top].length++; c.length == c.longest {
		m.choices = m.choices[:top]
	}
	if !segmentFits(c.goal.pattern[1:], c.goal.subject[c.length:], fits) {
		return false
	}
	m.undo(c.bindings)
	m.current, m.goals = c.goal, m.goals[:c.goals]
	m.bind(&m.current, c.length)
	return true
}

func (m *matcher) undo(keep int) {
	for _, b := range m.bindings[keep:] {
		m.places.set(b.Variable, 0)
	}
	m.bindings = m.bindings[:keep]
}

func (m *matcher) value(p *term.Term) (term.Hedge, bool) {
	if isVariable(p) {
		if place := m.places.get(p); place != 0 {
			return m.bindings[place-1].Value, true
		}
	}
	return nil, false
}

// bind gives n terms of the subject to the first pattern.
func (m *matcher) bind(g *goal, n int) {
	b := term.Binding{Variable: g.pattern[0], Value: g.subject[:n:n]}
	m.trace.rule(ruleEliminate, g.pattern, g.subject, b)
	m.bindings = append(m.bindings, b)
	m.places.set(b.Variable, int32(len(m.bindings)))
	g.advance(n)
}
