// A model that a user wrote may be wrong in many places, and may leave values of
// functions open. An evaluation that never reads an open value would go the same
// way however they were filled in, so its result holds for every completion.

package certify

import (
	"context"
	"errors"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/prover/internal/structure"
)

// ErrOpen says that an evaluation read a value that a partial structure does not list.
var ErrOpen = errors.New("it needs a value of a function that the facts leave open")

// An Audit evaluates sentences one at a time in a well-formed structure.
type Audit struct{ world *interpretation }

// NewAudit checks that s is an interpretation. If it is partial, the values that
// its functions do not list are unknown.
func NewAudit(discourse clif.Discourse, s *structure.Structure, partial bool) (*Audit, error) {
	world, err := newInterpretation(discourse, s)
	if err != nil {
		return nil, err
	}
	world.partial = partial
	return &Audit{world}, nil
}

// Check returns nil if the axiom, which has the given place in its theory, is true.
func (a *Audit) Check(ctx context.Context, axiom *clif.Axiom, index int) (*Violation, error) {
	return a.world.check(ctx, axiom, index, true)
}

// Extension returns the values of the variables, none a marker, at which the body is true.
func (a *Audit) Extension(
	ctx context.Context, variables []clif.Binding, body *clif.Sentence,
) ([]structure.Tuple, error) {
	return a.FirstValues(ctx, variables, body, 0)
}

// FirstValues is like [Audit.Extension], but stops after most tuples unless that is 0.
func (a *Audit) FirstValues(
	ctx context.Context, variables []clif.Binding, body *clif.Sentence, most int,
) ([]structure.Tuple, error) {
	c := compiler{interpretation: a.world, scope: map[int]int{}}
	f := c.sentence(&clif.Sentence{Op: clif.Exists, Bindings: variables, Operands: []*clif.Sentence{body}})
	sizes := c.ranges(ctx)
	if c.err != nil {
		return nil, c.err
	}
	e := newEvaluator(ctx, sizes...)
	var tuples []structure.Tuple
	var extend func(prefix structure.Tuple)
	extend = func(prefix structure.Tuple) {
		if most > 0 && len(tuples) == most || !e.satisfiable(f.operands) {
			return
		}
		if len(prefix) == len(f.bound) {
			tuples = append(tuples, append(structure.Tuple{}, prefix...))
			return
		}
		slot := f.bound[len(prefix)]
		for value := range sizes[slot] {
			e.values[slot] = value
			extend(append(prefix, value))
		}
		e.values[slot] = open
	}
	extend(nil)
	if ctx.Err() == nil && c.guessed(e) {
		return nil, ErrOpen
	}
	return tuples, ctx.Err()
}

func (c *compiler) guessed(e *evaluator) bool {
	return c.partial && (e.unlisted || some(c.markers, func(m *marker) bool { return m != nil && m.unlisted }))
}
