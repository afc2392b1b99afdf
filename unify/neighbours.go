// The values of a variable, given the parts of the subject that it lies over. Proximity
// is not transitive, so the parts need not be close to each other: at each position,
// a value needs a symbol from the intersection of their λ-classes. The positions are
// independent, so the values are a product, which is listed like the readings of an odometer.

package unify

import (
	"context"
	"math"
	"slices"

	"github.com/clreason/clreason/clif/term"
)

// A wheel is a position at which a value can or must differ from the first part.
type wheel struct {
	binding int
	// offset counts the symbols of the value that come before it, in pre-order.
	offset  int
	own     *term.Term
	symbols class
	at      int
}

// An odometer holds the next matcher of an alignment.
type odometer struct {
	own, latest term.Substitution
	// wheels are in the order of binding and offset.
	wheels []wheel
	// stale is the first binding of latest that a turn has put out of date.
	stale int
}

// newOdometer returns nil if own is the only matcher of the alignment.
func (m *Matchers) newOdometer(ctx context.Context, own term.Substitution) *odometer {
	if m.proximity == nil {
		return nil
	}
	var wheels []wheel
	for i, b := range own {
		if !isAnonymous(b.Variable) {
			m.intersect(ctx, m.parts(b.Variable, b.Value), func(w wheel) {
				w.binding = i
				wheels = append(wheels, w)
			})
		}
	}
	if len(wheels) == 0 {
		return nil
	}
	return &odometer{own: own, latest: slices.Clone(own), wheels: wheels}
}

// intersect reports whether some value is close to all the parts, which are of one
// length. If there is a function found, it gets the wheels.
func (m *Matchers) intersect(ctx context.Context, parts []term.Hedge, found func(wheel)) bool {
	// The top n hedges of the stack are what is left of each part at the current level.
	stack, n, offset := parts, len(parts), 0
	terms := make(term.Hedge, n)
	for len(stack) > 0 && m.tick(ctx) {
		level := stack[len(stack)-n:]
		if len(level[0]) == 0 {
			stack = stack[:len(stack)-n]
			continue
		}
		for i, h := range level {
			terms[i], level[i] = h[0], h[1:]
			if len(terms[i].Args()) != len(terms[0].Args()) {
				return false
			}
		}
		if len(level[0]) == 0 {
			stack = stack[:len(stack)-n]
		}
		symbols, ok := m.common(terms)
		if !ok {
			return false
		}
		own := functor(terms[0])
		if found != nil && symbols != nil {
			found(wheel{offset: offset, own: own, symbols: symbols})
		}
		offset += own.Weight()
		if len(terms[0].Args()) > 0 {
			for _, t := range terms {
				stack = append(stack, t.Args())
			}
		}
	}
	return !m.cancelled
}

// common reports whether some symbol is close to the functors of all the terms. It
// returns those that are, with their least degrees, or nil if only the first functor is, at degree 1.
func (m *Matchers) common(terms term.Hedge) (class, bool) {
	own := functor(terms[0])
	symbols, same := m.proximity.class(own).cut(m.cut), true
	for _, t := range terms[1:] {
		if term.Equal(own, functor(t)) {
			continue
		}
		var kept class
		for _, n := range symbols {
			if n.degree = min(n.degree, m.proximity.Degree(n.symbol, functor(t))); m.within(n.degree) {
				kept = append(kept, n)
			}
		}
		symbols, same = kept, false
	}
	if same && len(symbols) <= 1 {
		return nil, true
	}
	return symbols, len(symbols) > 0
}

// read returns the matcher that the wheels show, and its degree.
func (o *odometer) read() (term.Substitution, float64) {
	degree := 1.0
	var changes []wheel
	for i, w := range o.wheels {
		shown := w.symbols[w.at]
		if degree = min(degree, shown.degree); w.binding < o.stale {
			continue
		}
		if !term.Equal(shown.symbol, w.own) {
			changes = append(changes, w)
		}
		if i+1 == len(o.wheels) || o.wheels[i+1].binding != w.binding {
			o.latest[w.binding].Value = relabel(o.own[w.binding].Value, changes)
			changes = changes[:0]
		}
	}
	return slices.Clone(o.latest), degree
}

// turn moves on to the next matcher, and reports whether there is one.
func (o *odometer) turn() bool {
	for i := len(o.wheels) - 1; i >= 0; i-- {
		w := &o.wheels[i]
		if w.at = (w.at + 1) % len(w.symbols); w.at != 0 {
			o.stale = w.binding
			return true
		}
	}
	return false
}

// relabel returns h with the symbols that the wheels show. It shares each term that has none of them.
func relabel(h term.Hedge, changes []wheel) term.Hedge {
	if len(changes) == 0 {
		return h
	}
	// A level is a term under construction, whose arguments before next are final.
	type level struct {
		head *term.Term
		args term.Hedge
		next int
	}
	stack, offset := []level{{args: slices.Clone(h)}}, 0
	for {
		top := &stack[len(stack)-1]
		if len(changes) == 0 || top.next == len(top.args) {
			if len(stack) == 1 {
				return top.args
			}
			t := top.head
			if len(top.args) > 0 {
				t = term.Apply(t, top.args...)
			}
			stack = stack[:len(stack)-1]
			above := &stack[len(stack)-1]
			above.args[above.next-1] = t
			continue
		}
		t := top.args[top.next]
		top.next++
		if t.Weight() < math.MaxInt32 && offset+t.Weight() <= changes[0].offset {
			offset += t.Weight()
			continue
		}
		head := functor(t)
		if w := changes[0]; w.offset == offset {
			head, changes = w.symbols[w.at].symbol, changes[1:]
		}
		offset += head.Weight()
		stack = append(stack, level{head: head, args: slices.Clone(t.Args())})
	}
}
