package derive

// Resolution: literals left to right, clauses in order, and every match by unify.

import (
	"fmt"
	"slices"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/rules/internal/arith"
	"github.com/clreason/clreason/rules/internal/matching"
	"github.com/clreason/clreason/rules/internal/program"
)

// A receiver takes one result of a strategy.
type receiver func(term.Hedge)

// solve proves a body under the node at. If uncounted, the clause has yet to count
// towards the depth, which it does after its leading tests: they are part of
// deciding whether it applies.
func (r *Run) solve(
	at *Node, body []program.Literal, env term.Substitution, uncounted bool, done func(term.Substitution),
) {
	isTest := len(body) > 0 && body[0].Kind != program.Transform && body[0].Kind != program.Negation
	if uncounted && !isTest && !r.countStep(at) {
		return
	}
	if len(body) == 0 {
		done(env)
		return
	}
	l := &body[0]
	next := func(sigma term.Substitution) {
		r.then(at, func() { r.solve(at, body[1:], slices.Concat(env, sigma), uncounted && isTest, done) })
	}
	switch l.Kind {
	case program.Transform:
		r.transform(at, instanceOf(l, env), func(_ term.Hedge, sigma term.Substitution) { next(sigma) })
	case program.Negation:
		in := instanceOf(l, env)
		n := r.add(at, &Node{
			Kind: Negation, Position: l.Position, Strategy: in.Strategy, Input: in.Input, Pattern: in.Output,
		})
		c := r.suppose(n, func() { n.holds = true; next(nil) })
		r.transform(n, in, func(h term.Hedge, _ term.Substitution) {
			r.record(n, h, r.degree)
			n.holds = false
			c.commit()
		})
	default:
		r.test(at, l, env, next)
	}
}

var prox = term.Name("prox")

// transform proves l, whose strategy and input are ground.
func (r *Run) transform(at *Node, l program.Literal, found func(term.Hedge, term.Substitution)) {
	n := r.add(at, &Node{Kind: Call, Position: l.Position, Strategy: l.Strategy, Input: l.Input, Pattern: l.Output})
	// prox sees the pattern, unless that is extended. Then it lists the neighbours.
	if program.Functor(l.Strategy) == prox && !l.Output.Extended() {
		r.factor(n, l.Output, func(h term.Hedge, sigma term.Substitution) {
			r.record(n, h, r.degree)
			found(h, sigma)
		})
		return
	}
	r.start(n, func(h term.Hedge) {
		r.match(at, l.Output, h, 1, func(_ term.Hedge, sigma term.Substitution) { found(h, sigma) }, func() {
			r.add(at, &Node{Kind: Misfit, Position: l.Position, Input: h, Pattern: l.Output})
		})
	})
}

// factor is proximity factoring: it matches a pattern with the input of the call n of prox.
func (r *Run) factor(n *Node, pattern program.Pattern, found func(term.Hedge, term.Substitution)) {
	cut, err := 0.0, program.CheckArity(n.Strategy)
	if err == nil {
		cut, err = program.Cut(n.Strategy.Args()[0])
	}
	if err != nil {
		_ = r.abort(n, n.Position, err)
	} else if r.countStep(n) {
		r.match(n, pattern, n.Input, cut, func(alternative term.Hedge, sigma term.Substitution) {
			found(instances(alternative, sigma), sigma)
		}, func() { r.reject(n, n.Input, "is not close enough to the pattern") })
	}
}

// match calls found for each matcher of each alternative, or none if there is not one.
func (r *Run) match(
	at *Node, alternatives program.Pattern, subject term.Hedge, cut float64,
	found func(term.Hedge, term.Substitution), none func(),
) {
	var matchers matching.Matchers
	var step func()
	taken, seen := 0, 0 // from this alternative: in all, and by these matchers
	matched := false
	step = func() {
		if matchers == nil {
			matchers, seen = r.matchers(alternatives[0], subject, cut), 0
		}
		sigma, degree, ok := matchers.Next(r.ctx)
		for ; ok && seen < taken; seen++ {
			sigma, degree, ok = matchers.Next(r.ctx)
		}
		if !ok && r.ctx.Err() != nil {
			// Matchers that were interrupted may have lost their place, so new ones will catch up.
			matchers = nil
			r.push(at, "other matches", step)
			return
		}
		alternative := alternatives[0]
		if taken, seen = taken+1, seen+1; !ok || matchers.Done() {
			alternatives, matchers, taken = alternatives[1:], nil, 0
		}
		if len(alternatives) > 0 {
			r.push(at, "other matches", step)
		}
		if ok {
			matched, r.degree = true, min(r.degree, degree)
			found(alternative, sigma)
		} else if len(alternatives) == 0 && !matched {
			none()
		}
	}
	r.then(at, step)
}

// matchers starts the match of one alternative. The cut is 1 if that is extended.
func (r *Run) matchers(alternative, subject term.Hedge, cut float64) matching.Matchers {
	if program.Extended(alternative) {
		return matching.Match(alternative, subject)
	}
	return r.program.Proximity.Match(alternative, subject, cut)
}

// call applies a strategy on behalf of the built-in strategy at.
func (r *Run) call(at *Node, strategy *term.Term, input term.Hedge, k receiver) {
	r.start(r.add(at, &Node{Kind: Call, Position: at.Position, Strategy: strategy, Input: input}), k)
}

// start runs the call n, and records each result before k has it.
func (r *Run) start(n *Node, k receiver) {
	give := func(h term.Hedge) {
		r.record(n, h, r.degree)
		r.then(n, func() { k(h) })
	}
	r.then(n, func() {
		if isBuiltin(n.Strategy) {
			r.builtin(n, give)
		} else if clauses := r.clausesFor(program.Functor(n.Strategy)); len(clauses) > 0 {
			r.resolve(n, clauses, give)
		} else {
			r.abort(n, n.Position,
				fmt.Errorf("the strategy %s is not defined", program.Functor(n.Strategy).Text())).Undefined = n.Strategy
		}
	})
}

func (r *Run) clausesFor(name *term.Term) []*program.Clause {
	clauses, known := r.clauses[name]
	if !known {
		for _, c := range r.program.Clauses {
			if own := program.Functor(c.Strategy); !own.Ground() || term.Equal(own, name) {
				clauses = append(clauses, c)
			}
		}
		r.clauses[name] = clauses
	}
	return clauses
}

func (r *Run) resolve(n *Node, clauses []*program.Clause, give receiver) {
	c := clauses[0]
	if len(clauses) > 1 {
		r.push(n, "later clauses", func() { r.resolve(n, clauses[1:], give) })
	}
	head, subject := c.Input, n.Input
	if !term.Equal(c.Strategy, n.Strategy) {
		head, subject = nil, slices.Concat(term.Hedge{n.Strategy}, n.Input)
		for _, alternative := range c.Input {
			head = append(head, slices.Concat(term.Hedge{c.Strategy}, alternative))
		}
	}
	r.match(n, head, subject, 1, func(_ term.Hedge, sigma term.Substitution) {
		m := r.add(n, &Node{Kind: Match, Position: c.Position, Clause: c, Bindings: slices.Clone(sigma)})
		r.solve(m, c.Body, m.Bindings, true, func(env term.Substitution) {
			h := instances(c.Output, env)
			r.record(m, h, r.degree)
			give(h)
		})
	}, func() { r.add(n, &Node{Kind: NoMatch, Position: c.Position, Clause: c}) })
}

// test proves a comparison, an evaluation or a type test.
func (r *Run) test(at *Node, l *program.Literal, env term.Substitution, next func(term.Substitution)) {
	in := instanceOf(l, env)
	n := r.add(at, &Node{Kind: Test, Position: l.Position, Body: []program.Literal{in}})
	switch l.Kind {
	case program.TypeTest:
		n.holds = arith.Types[l.Operator](in.Input[0])
	case program.Order:
		n.holds = program.Orders[l.Operator][program.CompareTerms(in.Input[0], in.Input[1])+1]
	default:
		values, err := evaluate(l.Input, env)
		if err == nil {
			err = arith.CheckNumbers(values...)
		}
		if err != nil {
			_ = r.abort(n, l.Position, err)
			return
		}
		if n.Input = values; l.Kind == program.Evaluate {
			r.match(n, in.Output, values, 1,
				func(_ term.Hedge, sigma term.Substitution) { n.holds = true; next(sigma) }, func() {})
			return
		}
		sign, _ := arith.Compare(values[0], values[1]) // both are numbers
		n.holds = arith.Relations[l.Operator][sign+1]
	}
	if n.holds {
		next(nil)
	}
}

var length = term.Name("length")

// evaluate returns the values of expressions. The value of a variable is never evaluated further.
func evaluate(expressions term.Hedge, env term.Substitution) (term.Hedge, error) {
	values := make(term.Hedge, len(expressions))
	for i, e := range expressions {
		switch {
		case program.Functor(e) == length:
			values[i] = term.Integer(int64(len(instances(e.Args(), env))))
		case e.Head() == nil:
			values[i] = instance(e, env)
		default:
			operation := arith.Lookup(e.Head().Text(), len(e.Args()))
			if operation == nil {
				return nil, fmt.Errorf("%s is not an arithmetic function of %d arguments", e.Head().Text(), len(e.Args()))
			}
			args, err := evaluate(e.Args(), env)
			if err == nil {
				values[i], err = operation(args...)
			}
			if err != nil {
				return nil, err
			}
		}
	}
	return values, nil
}
