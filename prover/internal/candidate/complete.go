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

// complete gives each predicate that has no table the relation that its definition states.
func (c *candidate) complete(ctx context.Context) error {
	pending := slices.DeleteFunc(uses.Definitions(c.theory.Axioms), func(d uses.Definition) bool {
		return c.listed[c.table(d.Predicate)]
	})
	for len(pending) > 0 {
		d, ready := uses.Next(pending)
		t := c.table(d.Predicate)
		if ready {
			if err := c.define(ctx, d); err != nil {
				return err
			}
		}
		pending = slices.DeleteFunc(pending, func(other uses.Definition) bool { return c.table(other.Predicate) == t })
	}
	stated := map[*term.Term]bool{}
	named, _ := uses.Of(c.theory.Axioms...)
	for _, u := range named {
		if t := c.table(u); c.closed && u.Relation && len(c.Relations[t.Owner]) == 0 &&
			!c.listed[t] && !c.open[t] && !stated[u.Name] {
			stated[u.Name], c.result.Empty = true, append(c.result.Empty, u.Name)
		}
	}
	return nil
}

func (c *candidate) define(ctx context.Context, d uses.Definition) error {
	t := c.table(d.Predicate)
	if c.lacks(d.Body) != "" {
		c.open[t] = true
		return nil
	}
	audit, err := c.audit()
	if err != nil {
		return err
	}
	tuples, err := audit.Extension(ctx,
		lists.Map(d.Parameters, func(v *term.Term) clif.Binding { return clif.Binding{Variable: v} }), d.Body)
	switch {
	case errors.Is(err, certify.ErrOpen), errors.Is(err, certify.ErrTooLarge):
		c.open[t] = true
	case err != nil:
		return err
	default:
		c.listed[t], c.Relations[t.Owner] = true, append(c.Relations[t.Owner], tuples...)
		c.result.Completed = append(c.result.Completed, d.Predicate.Name)
	}
	return nil
}
