package derive

// Substitution with all four kinds of variable. It recurses over the text of a
// clause only, and never over a value.

import (
	"slices"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/rules/internal/program"
)

func instanceOf(l *program.Literal, env term.Substitution) program.Literal {
	in := *l
	if l.Strategy != nil {
		in.Strategy = instance(l.Strategy, env)
	}
	in.Input, in.Output = instances(l.Input, env), nil
	for _, alternative := range l.Output {
		in.Output = append(in.Output, instances(alternative, env))
	}
	return in
}

func instances(h term.Hedge, env term.Substitution) term.Hedge {
	var result term.Hedge
	for _, t := range h {
		if t.Kind() != term.KindMarker {
			result = append(result, instance(t, env))
		} else if value, bound := env.Lookup(t); !bound {
			result = append(result, t)
		} else if len(h) == 1 {
			return value
		} else {
			result = append(result, value...)
		}
	}
	return result
}

func instance(t *term.Term, env term.Substitution) *term.Term {
	if t.Ground() {
		return t
	}
	head, args := program.Functor(t), instances(t.Args(), env)
	if head.Ground() {
		return program.Make(head, args)
	}
	value, bound := env.Lookup(head)
	switch {
	case !bound && t.Head() == nil:
		return t
	case !bound:
		return term.Apply(head, args...)
	case head.Kind() == term.KindContextVariable:
		return holeOf(value[0]).replace(args[0])[0]
	}
	return program.Make(value[0], args)
}

// A place is one of a list of terms: the arguments of the term at the place above, or a whole hedge.
type place struct {
	above *place
	terms term.Hedge
	index int
}

func (p *place) term() *term.Term { return p.terms[p.index] }

// replace returns the whole hedge with t at the place.
func (p *place) replace(t *term.Term) term.Hedge {
	for ; ; p = p.above {
		terms := slices.Clone(p.terms)
		if terms[p.index] = t; p.above == nil {
			return terms
		}
		t = term.Apply(p.above.term().Head(), terms...)
	}
}

func holeOf(context *term.Term) *place {
	p := &place{terms: term.Hedge{context}}
	for p.term() != term.Hole() {
		if args := p.term().Args(); len(args) > 0 {
			p = &place{above: p, terms: args}
			continue
		}
		for p.index++; p.index == len(p.terms); p.index++ {
			p = p.above
		}
	}
	return p
}
