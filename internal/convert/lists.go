package convert

// This file has the theory of lists that stands for sequences. The first-order
// domain holds both the individuals and the lists of them, so each variable is
// guarded by its sort.
//
// Every axiom here is true of finite sequences, so a refutation carries over. In
// the other direction, each finite sequence has a term made of nil and cons, on
// which the axioms fix append and each. So a first-order model gives a model of the
// theory, unless some marker needs a witness: that may be a list that no such term
// denotes. Sentences never equate sequences, so cons need not be injective, and
// leaving that out allows finite models.

import (
	"slices"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
)

type listEncoding struct {
	individual, sequence, empty, cons *symbol
	// concatenate is nil while every marker is in last place.
	concatenate *symbol
	free        []*symbol
	each        map[string]*symbol
	// inexact says that some marker is free or in effect existential.
	inexact bool
}

func (e *encoder) newLists() *listEncoding {
	return &listEncoding{
		individual: e.declare(symbol{wish: "individual", arity: 1, predicate: true, meaning: "the sort of individuals"}),
		sequence: e.declare(symbol{
			wish: "sequence", arity: 1, predicate: true, meaning: "the sort of lists of individuals",
		}),
		empty: e.declare(symbol{wish: "nil", meaning: "the empty list"}),
		cons:  e.declare(symbol{wish: "cons", arity: 2, meaning: "an individual in front of a list"}),
		each:  map[string]*symbol{},
	}
}

func (e *encoder) list(args term.Hedge) expression {
	l := e.lists
	rest := l.empty.of()
	for i, t := range slices.Backward(args) {
		switch item := e.argument(t); {
		case !t.IsSequence():
			rest = l.cons.of(item, rest)
		case i == len(args)-1:
			rest = item
		default:
			if l.concatenate == nil {
				l.concatenate = e.declare(symbol{wish: "append", arity: 2, meaning: "one list in front of another"})
			}
			rest = l.concatenate.of(item, rest)
		}
	}
	return rest
}

// over binds individuals and lists.
func (l *listEncoding) over(op clif.Op, individuals, sequences []expression, body formula) formula {
	var guards []formula
	for _, x := range individuals {
		guards = append(guards, atom(l.individual.of(x)))
	}
	for _, s := range sequences {
		guards = append(guards, atom(l.sequence.of(s)))
	}
	return quantified(op, slices.Concat(individuals, sequences), guards, body)
}

func these(variables ...expression) []expression { return variables }

// each returns the predicate "the relation holds of every element".
func (e *encoder) each(relation *term.Term) *symbol {
	l, key := e.lists, relation.String()
	if l.each[key] != nil {
		return l.each[key]
	}
	each := e.declare(symbol{
		wish: "each_" + key, arity: 1, predicate: true, meaning: "every element of a list is in " + key,
	})
	l.each[key] = each
	x, s := variable("x"), variable("s")
	// No binding has this index, since each needs at least a byte of text.
	const spare = 1 << 30
	e.variables[spare] = x
	member := atom(e.application(term.Apply(relation, term.Variable(spare, "x")), true))
	e.assume("each_nil", atom(each.of(l.empty.of())))
	e.assume("each_cons", l.over(clif.Forall, these(x), these(s),
		compound(clif.Iff, atom(each.of(l.cons.of(x, s))), compound(clif.And, member, atom(each.of(s))))))
	return each
}

// defineLists must come last, since it gives a sort to every function.
func (e *encoder) defineLists() {
	l := e.lists
	x, s, t, u := variable("x"), variable("s"), variable("t"), variable("u")
	empty := l.empty.of()
	e.assume("some_individual", quantified(clif.Exists, these(x), nil, atom(l.individual.of(x))))
	e.assume("sorts_apart", l.over(clif.Forall, these(x), nil, compound(clif.Not, atom(l.sequence.of(x)))))
	e.assume("sort_nil", atom(l.sequence.of(empty)))
	e.assume("sort_cons", l.over(clif.Forall, these(x), these(s), atom(l.sequence.of(l.cons.of(x, s)))))
	for _, f := range e.symbols {
		if !f.predicate && f != l.empty && f != l.cons && f != l.concatenate {
			e.giveSort(f)
		}
	}
	if l.inexact {
		e.assume("list_cases", l.over(clif.Forall, nil, these(s),
			compound(clif.Or, equal(s, empty), l.over(clif.Exists, these(x), these(t), equal(s, l.cons.of(x, t))))))
	}
	if l.concatenate == nil {
		return
	}
	join := l.concatenate.of
	e.assume("sort_append", l.over(clif.Forall, nil, these(s, t), atom(l.sequence.of(join(s, t)))))
	e.assume("append_nil", l.over(clif.Forall, nil, these(s), equal(join(empty, s), s)))
	e.assume("append_cons",
		l.over(clif.Forall, these(x), these(s, t), equal(join(l.cons.of(x, s), t), l.cons.of(x, join(s, t)))))
	if l.inexact {
		// These need induction, so they do not follow for an unknown list.
		e.assume("append_nil_right", l.over(clif.Forall, nil, these(s), equal(join(s, empty), s)))
		e.assume("append_associative",
			l.over(clif.Forall, nil, these(s, t, u), equal(join(join(s, t), u), join(s, join(t, u)))))
	}
}

// giveSort needs no guards: on arguments of the wrong sort, any individual will do as the value.
func (e *encoder) giveSort(f *symbol) {
	sort := e.lists.individual
	if slices.Contains(e.lists.free, f) {
		sort = e.lists.sequence
	}
	args := make([]expression, f.arity)
	for i := range args {
		args[i] = variable("x")
	}
	e.assume("sort_"+f.wish, quantified(clif.Forall, args, nil, atom(sort.of(f.of(args...)))))
}
