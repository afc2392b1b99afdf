package matching

// The matchers of an extended pattern are found depth first. A branch is taken only if
// the rest of its hedge fits, so a linear pattern meets no dead branch.

import (
	"context"
	"slices"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/rules/internal/program"
)

// Matchers yields the matchers of one problem. It is for one goroutine.
type Matchers interface {
	// Next returns the next matcher and its degree, or false if there are no more or ctx has ended.
	// The search ends for good if ctx does.
	Next(ctx context.Context) (term.Substitution, float64, bool)
	// Done reports whether it is known that there are no more.
	Done() bool
}

// Match returns the exact matchers of a pattern, which may be extended. From left to right,
// hedge variables take the shortest part first, alternatives are tried in order, and contexts in pre-order.
func Match(pattern, subject term.Hedge) Matchers {
	m := &search{counter: newCounter(context.Background())}
	m.deciding = true
	m.branches = []branch{{goal: goal{state: compile(pattern, final), subject: subject}}}
	return m
}

// A goal is a state and its subject. Goals never change once they wait.
type goal struct {
	state   *state
	subject term.Hedge
	// rest is the goal after this one, or nil.
	rest *goal
	// names is the innermost named hedge that has started and not ended.
	names *opening
}

type opening struct {
	subject term.Hedge
	outer   *opening
}

// A branch is a goal to come back to, once the bindings are cut to their number here.
type branch struct {
	goal
	bindings int
	// from is the first length or alternative still to try, and hole the first position.
	from int
	hole *position
}

type search struct {
	*counter
	branches []branch
	bindings term.Substitution
}

func (m *search) Done() bool { return len(m.branches) == 0 && !m.cancelled }

func (m *search) Next(ctx context.Context) (term.Substitution, float64, bool) {
	m.ctx, m.cancelled = ctx, m.cancelled || !m.Done() && ctx.Err() != nil
	for len(m.branches) > 0 && m.running() {
		b := m.branches[len(m.branches)-1]
		m.branches, m.bindings = m.branches[:len(m.branches)-1], m.bindings[:b.bindings]
		// What comes after a hedge is checked before its search starts: here, or at an earlier branch.
		if (b.from > 0 || b.hole != nil || m.fits(b.state, b.subject)) && m.follow(b) && !m.cancelled {
			return slices.Clone(m.bindings), 1, true
		}
	}
	return nil, 0, false
}

// follow reports whether the branch leads to a matcher, and leaves its side branches on the stack.
func (m *search) follow(b branch) bool {
	for b.state != final || b.rest != nil {
		b.bindings = len(m.bindings)
		g, ok := m.step(b)
		if !ok {
			return false
		}
		b = branch{goal: g}
	}
	return true
}

// step takes one transition. The state of b fits its subject, and so does that of the result.
func (m *search) step(b branch) (next goal, ok bool) {
	s, subject := b.state, b.subject
	after := func(n int) goal { return goal{s.next, subject[n:], b.rest, b.names} }
	switch s.kind {
	case accept:
		return *b.rest, true
	case constant:
		return after(1), true
	case variable:
		return after(1), m.bind(s.term, subject[:1:1])
	case application:
		t := subject[0]
		return goal{state: s.inner[0], subject: t.Args(), rest: new(after(1))}, s.term.Ground() ||
			m.bind(s.term, term.Hedge{program.Functor(t)})
	case both:
		second := &goal{state: s.inner[1], subject: subject[:s.length], rest: new(after(s.length))}
		return goal{state: s.inner[0], subject: second.subject, rest: second}, true
	case nameStart:
		return goal{s.next, subject, b.rest, &opening{subject, b.names}}, true
	case nameEnd:
		return goal{s.next, subject, b.rest, b.names.outer},
			m.bind(s.term, b.names.subject[:len(b.names.subject)-len(subject)])
	case sequence:
		n, ok := m.chooseLength(b)
		return after(n), ok && m.bind(s.term, subject[:n:n])
	case either:
		chosen := m.chooseAlternative(b)
		return goal{chosen, subject, b.rest, b.names}, chosen != nil
	case inContext:
		if hole := m.chooseHole(b); hole != nil {
			inner := goal{state: s.inner[0], subject: hole.focus(), rest: new(after(1))}
			return inner, program.Anonymous(s.term) || m.bind(s.term, term.Hedge{hole.context()})
		}
	}
	return goal{}, false
}

func (m *search) chooseLength(b branch) (int, bool) {
	s := b.state
	if s.takesAll() {
		return len(b.subject), true
	}
	for n := b.from; m.running(); n++ {
		rest := b.subject[n:]
		if m.fits(s.next, rest) {
			if b.from = n + 1; s.takes(rest) && m.fits(s, rest[1:]) {
				m.branches = append(m.branches, b)
			}
			return n, true
		}
	}
	return 0, false
}

func (m *search) chooseAlternative(b branch) *state {
	fits := func(s *state) bool { return m.fits(s, b.subject) }
	alternatives := b.state.inner[b.from:]
	i := slices.IndexFunc(alternatives, fits)
	if i < 0 {
		return nil
	}
	if b.from += i + 1; slices.ContainsFunc(alternatives[i+1:], fits) {
		m.branches = append(m.branches, b)
	}
	return alternatives[i]
}

func (m *search) chooseHole(b branch) *position {
	p := b.hole
	if p == nil {
		p = &position{terms: b.subject[:1]}
	}
	for p != nil && m.running() {
		switch {
		case m.contexts(b.state, p.focus()) == zero:
			p = p.after()
		case !m.fits(b.state.inner[0], p.focus()):
			p = p.next()
		default:
			if b.hole = p.next(); b.hole != nil {
				m.branches = append(m.branches, b)
			}
			return p
		}
	}
	return nil
}

// bind gives a variable its value, and reports false if it has another. An anonymous one gets none.
func (m *search) bind(v *term.Term, value term.Hedge) bool {
	if program.Anonymous(v) {
		return true
	}
	if old, bound := m.bindings.Lookup(v); bound {
		return slices.EqualFunc(old, value, term.Equal)
	}
	m.bindings = append(m.bindings, term.Binding{Variable: v, Value: value})
	return true
}
