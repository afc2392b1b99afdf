// The test of linear.go for the patterns of rule programs, which also have function and
// context variables and may be matched by proximity. [Matchers] takes a branch only
// if all that is left to match fits, so a linear pattern meets no dead branch.

package unify

import (
	"context"

	"github.com/clreason/clreason/clif/term"
)

// fitter returns [Matchers.fits] in the form that linear.go takes.
func (m *Matchers) fitter(ctx context.Context) func(p, s *term.Term) bool {
	return func(p, s *term.Term) bool { return m.fits(ctx, p, s) }
}

// fits reports whether p would match s if each occurrence of a variable were a new one.
// It reports false once ctx has ended.
func (m *Matchers) fits(ctx context.Context, p, s *term.Term) bool {
	switch head := functor(p); {
	case !m.tick(ctx) || p.Weight() > s.Weight():
		return false
	case p.Kind() == term.KindVariable:
		return true
	case p.Ground() && m.proximity == nil:
		return term.Equal(p, s)
	case head.Kind() == term.KindContextVariable:
		return m.fitsBelow(ctx, p.Args()[0], s)
	case head.Ground() && !m.within(m.proximity.Degree(head, functor(s))):
		return false
	case p.Ground() && p != head:
		// A value can be of any depth, and the search needs no recursion.
		inner := m.proximity.Match(p.Args(), s.Args(), m.cut)
		found := inner.align(ctx)
		m.cancelled = m.cancelled || inner.cancelled
		return found
	}
	return hedgeFits(p.Args(), s.Args(), m.fitter(ctx))
}

// fitsBelow reports whether p fits s or a term inside it. The results are kept,
// since nested context variables ask about the same subterms again and again.
func (m *Matchers) fitsBelow(ctx context.Context, p, s *term.Term) bool {
	if m.below == nil {
		m.below = map[[2]*term.Term]bool{}
	}
	// Each hedge on the path starts with the term that is being searched.
	for path := []term.Hedge{{s}}; !m.cancelled; {
		top := len(path) - 1
		if len(path[top]) == 0 {
			if top == 0 {
				break
			}
			m.below[[2]*term.Term{p, path[top-1][0]}] = false
			path[top-1], path = path[top-1][1:], path[:top]
			continue
		}
		t := path[top][0]
		switch found, known := m.below[[2]*term.Term{p, t}]; {
		case found || !known && m.fits(ctx, p, t):
			for _, h := range path {
				m.below[[2]*term.Term{p, h[0]}] = true
			}
			return true
		case known:
			path[top] = path[top][1:]
		default:
			path = append(path, t.Args())
		}
	}
	return false
}

// restFits reports whether the goals that wait fit. After the first fork they are known to.
func (m *Matchers) restFits(ctx context.Context, rest int) bool {
	for ; rest != 0 && !m.forked; rest = m.goals[rest-1].rest {
		if g := m.goals[rest-1]; !hedgeFits(g.pattern, g.subject, m.fitter(ctx)) {
			return false
		}
	}
	return true
}
