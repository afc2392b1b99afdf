// An axiom (forall (x y) (iff (p y x) φ)) leaves p one possible relation once the
// predicates of φ have theirs. The axiom is still evaluated afterwards, like any other.

package candidate

import (
	"context"
	"errors"
	"slices"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/lists"
	"github.com/clreason/clreason/prover/internal/certify"
	"github.com/clreason/clreason/prover/internal/uses"
)

type definition struct {
	predicate  uses.Use
	parameters []clif.Binding
	body       *clif.Sentence
	needs      []uses.Use
}

// definitionsIn reads each side of an iff, under forall and and, that applies a name to just the bound variables.
func definitionsIn(s *clif.Sentence, bound term.Hedge) []definition {
	var found []definition
	switch s.Op {
	case clif.Forall, clif.And:
		bound = slices.Concat(bound, lists.Map(s.Bindings, func(b clif.Binding) *term.Term { return b.Variable }))
		for _, operand := range s.Operands {
			found = append(found, definitionsIn(operand, bound)...)
		}
	case clif.Iff:
		for i, side := range s.Operands {
			if side.Op != clif.Atom || uses.PlainHead(side.Terms[0]) == nil {
				continue
			}
			args := side.Terms[0].Args()
			unfit := func(v *term.Term) bool {
				return v.IsSequence() || !slices.ContainsFunc(args, func(a *term.Term) bool { return term.Equal(a, v) })
			}
			if len(args) == len(bound) && !slices.ContainsFunc(bound, unfit) {
				d := definition{predicate: uses.Use{Name: side.Terms[0].Head(), Relation: true, Arity: len(args)}, body: s.Operands[1-i]}
				d.parameters = lists.Map(args, func(v *term.Term) clif.Binding { return clif.Binding{Variable: v} })
				d.needs, _ = uses.Of(&clif.Axiom{Sentence: d.body})
				found = append(found, d)
			}
		}
	}
	return found
}

// complete gives each predicate that has no table the relation that its definition states.
func (c *candidate) complete(ctx context.Context) error {
	var pending []definition
	for _, a := range c.theory.Axioms {
		pending = append(pending, definitionsIn(a.Sentence, nil)...)
	}
	pending = slices.DeleteFunc(pending, func(d definition) bool { return c.listed[c.table(d.predicate)] })
	for len(pending) > 0 {
		d, ready := next(pending)
		t := c.table(d.predicate)
		if ready {
			if err := c.define(ctx, d); err != nil {
				return err
			}
		}
		pending = slices.DeleteFunc(pending, func(other definition) bool { return c.table(other.predicate) == t })
	}
	stated := map[*term.Term]bool{}
	named, _ := uses.Of(c.theory.Axioms...)
	for _, u := range named {
		if t := c.table(u); c.closed && u.Relation && len(c.Relations[t.Owner]) == 0 && !c.listed[t] && !c.open[t] && !stated[u.Name] {
			stated[u.Name], c.result.Empty = true, append(c.result.Empty, u.Name)
		}
	}
	return nil
}

// next returns a definition that needs no pending predicate or, failing that, one that lies on a cycle.
func next(pending []definition) (d definition, ready bool) {
	defining := map[uses.Use]int{}
	for i, d := range slices.Backward(pending) {
		defining[d.predicate] = i
	}
	waitsFor := make([]int, len(pending))
	for i, d := range pending {
		j := slices.IndexFunc(d.needs, func(u uses.Use) bool { _, ok := defining[u]; return ok })
		if j < 0 {
			return d, true
		}
		waitsFor[i] = defining[d.needs[j]]
	}
	i := 0
	for seen := map[int]bool{}; !seen[i]; i = waitsFor[i] {
		seen[i] = true
	}
	return pending[i], false
}

func (c *candidate) define(ctx context.Context, d definition) error {
	t := c.table(d.predicate)
	if c.lacks(d.body) != "" {
		c.open[t] = true
		return nil
	}
	audit, err := c.audit()
	if err != nil {
		return err
	}
	tuples, err := audit.Extension(ctx, d.parameters, d.body)
	switch {
	case errors.Is(err, certify.ErrOpen), errors.Is(err, certify.ErrTooLarge):
		c.open[t] = true
	case err != nil:
		return err
	default:
		c.listed[t], c.Relations[t.Owner] = true, append(c.Relations[t.Owner], tuples...)
		c.result.Completed = append(c.result.Completed, d.predicate.Name)
	}
	return nil
}
