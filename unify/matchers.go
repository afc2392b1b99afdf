// Matching by proximity, with term, hedge, function and context variables (ρLog-prox).
// Close terms have the same shape and differ only in their symbols, so the work has
// two stages. This file searches for an alignment: the part of the subject that each
// occurrence of a variable lies over. neighbours.go then lists the values that are
// close to all the parts of a variable. No neighbour is built for an alignment that fails.

package unify

import (
	"context"
	"slices"

	"github.com/clreason/clreason/clif/term"
)

// Matchers yields the matchers of one problem, each computed when it is asked for.
// It is not safe for concurrent use, and may be abandoned at any point.
type Matchers struct {
	// proximity is nil if the matching is exact.
	proximity *Proximity
	cut       float64
	// degree is the least one so far between a symbol of the pattern and one of the subject.
	degree  float64
	current goal
	goals   agenda
	forks   []fork
	// occurrences is also the trail.
	occurrences []occurrence
	// values lists the matchers of the latest alignment. It is nil if there is just one.
	values *odometer
	// below keeps the results of [Matchers.fitsBelow].
	below map[[2]*term.Term]bool
	ticks uint32
	// forked says that there has been a fork.
	forked bool
	// backtrack says that the search goes on from the latest fork, and not from current.
	backtrack, cancelled bool
}

// An occurrence of a variable lies over a part of the subject. For a context
// variable, the part is the whole term and hole is the position within it.
type occurrence struct {
	variable *term.Term
	part     term.Hedge
	hole     *position
	repeat   bool
}

// A fork is a goal that starts with a new hedge variable, and the lengths still to
// try for it; or with a new context variable, and the next position for its hole.
type fork struct {
	goal               goal
	length, longest    int
	hole               *position
	occurrences, goals int
	degree             float64
}

// Match returns the substitutions that bring the pattern within the cut of the
// subject, which must be ground. The degree of two hedges is the least over their
// symbols, position by position, or 0 if their shapes differ. A cut of 1 is exact
// matching. Neither hedge may change while the result is in use.
//
// Terms are read as in rule programs: a leaf is a symbol with no arguments, and a
// head is a symbol, a function variable or a context variable. A variable whose label
// is i_, s_, f_ or c_ is anonymous: it takes its part of the subject, and no neighbour.
//
// From left to right, hedge variables take the shortest part first and contexts are
// tried in pre-order. For each such choice, the symbols in the values run through their
// neighbours, the last symbol fastest: first the subject's own, then the closest.
//
// If no variable occurs twice, each matcher takes polynomial time, and so does finding that there is none.
func (p *Proximity) Match(pattern, subject term.Hedge, cut float64) *Matchers {
	if cut >= 1 || p != nil && len(p.pairs) == 0 {
		p = nil
	}
	return &Matchers{proximity: p, cut: cut, degree: 1, current: goal{pattern: pattern, subject: subject}}
}

// Next returns the next matcher and its degree, or false if there are no more or ctx
// has ended. The search ends for good if ctx does.
//
// A matcher binds every variable of the pattern, in the order of first occurrence: a
// function variable to a leaf, and a context variable to a term with one [term.Hole].
// The caller must not change the values, which share memory with the subject.
func (m *Matchers) Next(ctx context.Context) (term.Substitution, float64, bool) {
	if m.cancelled = m.cancelled || !m.Done() && ctx.Err() != nil; m.cancelled {
		return nil, 0, false
	}
	if m.values == nil {
		if !m.align(ctx) {
			return nil, 0, false
		}
		own := m.own()
		if m.values = m.newOdometer(ctx, own); m.cancelled {
			return nil, 0, false
		} else if m.values == nil {
			return own, m.degree, true
		}
	}
	matcher, degree := m.values.read()
	if !m.values.turn() {
		m.values = nil
	}
	return matcher, min(m.degree, degree), true
}

// Done reports whether it is known that there are no more matchers. It may be so
// right after the last one, and it is so once [Matchers.Next] has returned false,
// unless a context cut the search short.
func (m *Matchers) Done() bool {
	return m.backtrack && len(m.forks) == 0 && m.values == nil && !m.cancelled
}

// tick counts a step, and reports whether the search may go on.
func (m *Matchers) tick(ctx context.Context) bool {
	const pollInterval = 1024
	if m.ticks++; m.ticks%pollInterval == 0 && ctx.Err() != nil {
		m.cancelled = true
	}
	return !m.cancelled
}

// align finds the next alignment.
func (m *Matchers) align(ctx context.Context) bool {
	for m.tick(ctx) {
		switch g := &m.current; {
		case m.backtrack && len(m.forks) == 0:
			return false
		case m.backtrack:
			m.resume(ctx)
		case len(g.pattern) > 0:
			m.backtrack = !m.step(ctx, g)
		case len(g.subject) > 0:
			m.backtrack = true
		case g.rest != 0:
			*g = m.goals[g.rest-1]
		default:
			m.backtrack = true
			return true
		}
	}
	return false
}

// step matches the first term of the pattern. It returns false if the search must
// go on from the latest fork.
func (m *Matchers) step(ctx context.Context, g *goal) bool {
	p := g.pattern[0]
	if isMarker(p) {
		return m.stepHedge(ctx, g)
	}
	if len(g.subject) == 0 || p.Weight() > g.subject[0].Weight() {
		return false
	}
	s, part, head := g.subject[0], g.subject[:1:1], functor(p)
	switch {
	case p.Ground() && (m.proximity == nil || p == s):
		g.advance(1)
		return term.Equal(p, s)
	case p.Kind() == term.KindVariable:
		g.advance(1)
		return m.occur(ctx, occurrence{variable: p, part: part})
	case head.Kind() == term.KindContextVariable:
		return m.stepContext(ctx, g)
	case head.Kind() == term.KindFunctionVariable:
		if !m.occur(ctx, occurrence{variable: head, part: term.Hedge{functor(s)}}) {
			return false
		}
	default:
		if m.degree = min(m.degree, m.proximity.Degree(head, functor(s))); !m.within(m.degree) {
			return false
		}
	}
	g.advance(1)
	if len(p.Args())+len(s.Args()) > 0 {
		*g = goal{p.Args(), s.Args(), m.goals.save(*g)}
	}
	return true
}

func (m *Matchers) within(degree float64) bool { return degree > 0 && degree >= m.cut }

// stepHedge offers a hedge variable the lengths that leave room for the rest of the
// pattern (see linear.go). It forks only if another hedge variable is open too.
func (m *Matchers) stepHedge(ctx context.Context, g *goal) bool {
	v := g.pattern[0]
	room, copies, others := len(g.subject), 0, false
	for _, p := range g.pattern {
		if !isMarker(p) {
			room--
		} else if first := m.first(p); first != nil {
			room -= len(first.part)
		} else if p.Index() == v.Index() {
			copies++
		} else {
			others = true
		}
	}
	var length int
	switch {
	case room < 0:
		return false
	case copies == 0:
		length = len(m.first(v).part)
	case others:
		if longest := min(room/copies, latest(g.pattern, g.subject, m.fitter(ctx))); longest >= 0 &&
			m.restFits(ctx, g.rest) {
			m.fork(fork{longest: longest})
		}
		return false
	default:
		length = room / copies
	}
	part := g.subject[:length:length]
	g.advance(length)
	return m.occur(ctx, occurrence{variable: v, part: part})
}

// stepContext forks on a new context variable. A repeated one has its hole where the first has.
func (m *Matchers) stepContext(ctx context.Context, g *goal) bool {
	first := m.first(g.pattern[0].Head())
	if first == nil {
		if m.forked || hedgeFits(g.pattern[1:], g.subject[1:], m.fitter(ctx)) && m.restFits(ctx, g.rest) {
			m.fork(fork{hole: &position{focus: g.subject[:1]}})
		}
		return false
	}
	hole := first.hole.in(g.subject[:1])
	return hole != nil && m.occur(ctx, m.enter(hole))
}

// enter goes on from a context variable to its argument, which is to match the term at the hole.
func (m *Matchers) enter(hole *position) occurrence {
	g := &m.current
	p, part := g.pattern[0], g.subject[:1:1]
	g.advance(1)
	*g = goal{p.Args(), hole.focus[:1], m.goals.save(*g)}
	return occurrence{variable: p.Head(), part: part, hole: hole}
}

func (m *Matchers) fork(f fork) {
	f.goal, f.occurrences, f.goals, f.degree = m.current, len(m.occurrences), len(m.goals), m.degree
	m.forks, m.forked = append(m.forks, f), true
}

// resume undoes the work since the latest fork, and takes its next branch if that fits.
func (m *Matchers) resume(ctx context.Context) {
	f := &m.forks[len(m.forks)-1]
	m.current, m.goals, m.degree, m.backtrack = f.goal, m.goals[:f.goals], f.degree, false
	var o occurrence
	if f.hole != nil {
		o, f.hole = m.enter(f.hole), f.hole.next()
		m.backtrack = !m.fits(ctx, m.current.pattern[0], m.current.subject[0])
	} else {
		o = occurrence{variable: f.goal.pattern[0], part: f.goal.subject[:f.length:f.length]}
		m.current.advance(f.length)
		m.backtrack = !segmentFits(m.current.pattern, m.current.subject, m.fitter(ctx))
		f.length++
	}
	m.occurrences = m.occurrences[:f.occurrences]
	m.record(o)
	if f.hole == nil && (o.hole != nil || f.length > f.longest) {
		m.forks = m.forks[:len(m.forks)-1]
	}
}

// record allocates once for a small pattern, and a ground one never calls it.
func (m *Matchers) record(o occurrence) {
	if m.occurrences == nil {
		m.occurrences = make([]occurrence, 0, 4)
	}
	m.occurrences = append(m.occurrences, o)
}

// first returns the first occurrence of a variable, or nil if it is new.
func (m *Matchers) first(variable *term.Term) *occurrence {
	for i := range m.occurrences {
		if o := &m.occurrences[i]; o.variable.Index() == variable.Index() {
			return o
		}
	}
	return nil
}

// occur records an occurrence, and reports whether some value is still close to all those of its variable.
func (m *Matchers) occur(ctx context.Context, o occurrence) bool {
	first := m.first(o.variable)
	switch {
	case first == nil:
		m.record(o)
		return true
	case slices.EqualFunc(first.value(), o.value(), term.Equal):
		return true
	case m.proximity == nil || isAnonymous(o.variable):
		return false
	}
	o.repeat = true
	m.record(o)
	return m.intersect(ctx, m.parts(o.variable, first.value()), nil)
}

// value returns the value that the subject itself gives to the occurrence.
func (o *occurrence) value() term.Hedge {
	if o.hole != nil {
		return term.Hedge{o.hole.context()}
	}
	return o.part
}

// own gives each variable the value of its first occurrence.
func (m *Matchers) own() term.Substitution {
	own := make(term.Substitution, 0, len(m.occurrences))
	for _, o := range m.occurrences {
		if !o.repeat {
			own = append(own, term.Binding{Variable: o.variable, Value: o.value()})
		}
	}
	return own
}

// parts returns the value of the first occurrence of a variable, and then those of the others.
func (m *Matchers) parts(variable *term.Term, first term.Hedge) []term.Hedge {
	parts := []term.Hedge{first}
	for _, o := range m.occurrences {
		if o.repeat && o.variable.Index() == variable.Index() {
			parts = append(parts, o.value())
		}
	}
	return parts
}

func isAnonymous(variable *term.Term) bool {
	label := variable.Text()
	return label == "i_" || label == "s_" || label == "f_" || label == "c_"
}

// functor returns the head of t, or t itself if it is a leaf.
func functor(t *term.Term) *term.Term {
	if head := t.Head(); head != nil {
		return head
	}
	return t
}
