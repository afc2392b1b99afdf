package compare

// This file proposes meanings for a new symbol. Nothing here is trusted: any
// definition that lacks the symbol and has no other free variable would be sound.

import (
	"slices"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/lists"
)

// mostBorrowed is the number of old symbols that are tried in the place of a new one.
const mostBorrowed = 6

// guesses returns definitions for a symbol, the likeliest first.
func (e *elimination) guesses(s symbol) (found []definition) {
	if s.role == constant || s.role == function && s.arity == anyArity {
		return nil
	}
	if s.arity == anyArity {
		rest := term.Hedge{term.Marker(e.fresh("").Index(), "...s")}
		return []definition{{symbol: s, parameters: rest, body: or()}, {symbol: s, parameters: rest, body: and()}}
	}
	xs := e.several(s.arity)
	isUnlike := func(o symbol) bool { return o.role != s.role || o.arity != s.arity }
	borrowed := slices.DeleteFunc(slices.Clone(e.oldSymbols), isUnlike)
	borrowed = borrowed[:min(len(borrowed), mostBorrowed)]
	if s.role == function {
		applications := lists.Map(borrowed, func(o symbol) *term.Term { return term.ApplyCopy(o.name, xs) })
		values := append(slices.Clone(xs), applications...)
		return lists.Map(values, func(t *term.Term) definition { return definition{symbol: s, parameters: xs, value: t} })
	}
	bodies := []*clif.Sentence{e.bound(s, xs, true), not(e.bound(s, xs, false)), or(), and()}
	if s.arity == 2 {
		bodies = append(bodies, equal(xs[0], xs[1]), not(equal(xs[0], xs[1])))
	}
	for _, o := range borrowed {
		bodies = append(bodies, atom(o.name, xs...), not(atom(o.name, xs...)))
	}
	return lists.Map(bodies, func(b *clif.Sentence) definition { return definition{symbol: s, parameters: xs, body: b} })
}

// A demand says that for all values of its bindings that meet its conditions, a relation has some
// truth value on the arguments.
type demand struct {
	bindings   []clif.Binding
	conditions []*clif.Sentence
	args       term.Hedge
}

// bound returns a condition on xs under which the sentences give p that truth value. If they
// ask no more of p in that direction, it is the best witness there is, by Ackermann's lemma.
func (e *elimination) bound(p symbol, xs term.Hedge, truth bool) *clif.Sentence {
	var cases []*clif.Sentence
	for _, s := range e.sentences {
		if !e.has(s, p) {
			continue
		}
		for _, d := range e.demands(p, truth, s, true) {
			given := values{}
			var equations []*clif.Sentence
			for i, a := range d.args {
				if isBound(a) && given[a.Index()] == nil {
					given[a.Index()] = xs[i]
				} else {
					equations = append(equations, equal(xs[i], a))
				}
			}
			rest := slices.DeleteFunc(d.bindings, func(b clif.Binding) bool { return given[b.Variable.Index()] != nil })
			cases = append(cases, e.instance(quantify(clif.Exists, rest, and(slices.Concat(d.conditions, equations)...)), given))
		}
	}
	if bound := or(cases...); !e.occurs(p, bound) {
		return bound
	}
	return or()
}

// demands returns those for one truth value of p that come from s being true, or false if holds is not set.
func (e *elimination) demands(p symbol, truth bool, s *clif.Sentence, holds bool) (found []demand) {
	switch {
	case s.Op == clif.Atom && holds == truth && e.isUse(p, s.Terms[0], relation):
		return []demand{{args: s.Terms[0].Args()}}
	case s.Op == clif.Not:
		return e.demands(p, truth, s.Operands[0], !holds)
	case s.Op == clif.If:
		return e.demands(p, truth, or(not(s.Operands[0]), s.Operands[1]), holds)
	case s.Op == clif.Iff:
		a, b := s.Operands[0], s.Operands[1]
		if !holds {
			b = not(b)
		}
		return e.demands(p, truth, and(or(not(a), b), or(a, not(b))), true)
	case s.Op == clif.Forall && holds, s.Op == clif.Exists && !holds:
		found = e.demands(p, truth, s.Operands[0], holds)
		for i := range found {
			found[i].bindings = slices.Concat(s.Bindings, found[i].bindings)
		}
	case s.Op == clif.And && holds, s.Op == clif.Or && !holds:
		for _, operand := range s.Operands {
			found = append(found, e.demands(p, truth, operand, holds)...)
		}
	case s.Op == clif.And, s.Op == clif.Or:
		// One operand must do it where all the others fail.
		i := slices.IndexFunc(s.Operands, func(o *clif.Sentence) bool { return e.occurs(p, o) })
		if i < 0 {
			return nil
		}
		others := slices.Concat(s.Operands[:i], s.Operands[i+1:])
		if e.occurs(p, &clif.Sentence{Op: clif.And, Operands: others}) {
			return nil
		}
		if holds {
			others = lists.Map(others, not)
		}
		found = e.demands(p, truth, s.Operands[i], holds)
		for j := range found {
			found[j].conditions = slices.Concat(others, found[j].conditions)
		}
	}
	return found
}
