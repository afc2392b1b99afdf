// Package compare decides what two theories say that the other does not, whether one
// interprets the other, and whether one is a conservative extension of the other.
// It turns each of these into goals for package prover. docs/compare.md defines the notions.
package compare

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover"
)

// A Request says what is to be compared.
type Request struct {
	// Left brings any models that the searches may start from.
	Left  *prover.Prepared
	Right *clif.Theory
	// Mapping, unless nil, is added to the premises of every question.
	Mapping *clif.Theory
	// Domain, unless nil, restricts the quantifiers of Right.
	Domain *term.Term
	// Conservative asks whether Right is a conservative extension of Left.
	Conservative bool
	// Background holds what OWL takes for granted, if a theory is in OWL. Each theory has these axioms.
	Background []*clif.Axiom
	// LeftValues and RightValues are individuals that Background adds to a side, and that its quantifiers can reach.
	LeftValues, RightValues []*term.Term
}

// A Comparison is the answer to a [Request].
type Comparison struct {
	// Forward says whether the left side entails the right, and Backward whether the right entails the left.
	Forward, Backward *Entailment
	// Conservative is nil unless it was asked for.
	Conservative *Conservativity
	// Mapping says whether the mapping, if there is one, is a conservative extension of the left side.
	Mapping *Conservativity
	// Domain has the conditions on the domain, if there is one.
	Domain *Entailment
}

// EmptyDomain reports whether the domain was proved to be empty.
func (c *Comparison) EmptyDomain() bool {
	return c.Domain != nil && slices.ContainsFunc(c.Domain.Findings, func(f *Finding) bool {
		return strings.HasSuffix(f.Axiom.Note, notEmpty) && f.Result.Negation != nil
	})
}

// Interprets says whether the mapping and the domain make a model of the right side out of every model of the left.
func (c *Comparison) Interprets() prover.Verdict {
	verdicts := []prover.Verdict{c.Forward.Verdict()}
	if len(c.Forward.AddedNames) > 0 { // A model of the left side alone may have no room for them.
		verdicts = append(verdicts, prover.Unknown)
	}
	if c.Mapping != nil {
		verdicts = append(verdicts, c.Mapping.Verdict)
	}
	if c.Domain != nil {
		verdicts = append(verdicts, c.Domain.Verdict())
	}
	return All(verdicts...)
}

// All returns the verdict on a conjunction.
func All(verdicts ...prover.Verdict) prover.Verdict {
	for _, v := range []prover.Verdict{prover.NotEntailed, prover.Unknown} {
		if slices.Contains(verdicts, v) {
			return v
		}
	}
	return prover.Proved
}

// Run returns what it knows when ctx ends. An error is a [*prover.InputError], or a fault in the prover.
func Run(ctx context.Context, q Request, opts prover.Options) (*Comparison, error) {
	s, err := newSides(q)
	if err != nil {
		return nil, err
	}
	c := &Comparison{Forward: s.entailment(s.forward), Backward: s.entailment(s.backward)}
	settle := func(entailments ...*Entailment) step {
		return func(ctx context.Context) error { return decide(ctx, opts, entailments...) }
	}
	conservative := func(answer **Conservativity, base, extension *clif.Theory) step {
		return func(ctx context.Context) (err error) {
			if reason := backgroundObstacle(base, extension, q.Background); reason != "" {
				*answer = &Conservativity{Verdict: prover.Unknown, Reason: reason, Base: base}
				return nil
			}
			*answer, err = conservativity(ctx, q.Left.Revise(base), extension, opts)
			return err
		}
	}

	var steps []step
	switch {
	case q.Conservative:
		steps = []step{conservative(&c.Conservative, s.forward.own, s.right), briefly(settle(c.Forward, c.Backward))}
	case q.Mapping != nil:
		steps = []step{settle(c.Forward), briefly(settle(c.Backward))}
	default:
		steps = []step{settle(c.Forward, c.Backward)}
	}
	var checks []step
	if q.Mapping != nil || q.Domain != nil || len(c.Forward.AddedNames)+len(c.Backward.AddedNames) > 0 {
		checks = append(checks, func(ctx context.Context) error { return s.findContradictions(ctx, c, opts) })
	}
	if q.Domain != nil {
		conditions, doubt := domainConditions(q.Right, q.Domain)
		c.Domain = newEntailment(c.Forward.prepared, &clif.Theory{Axioms: conditions})
		c.Domain.Doubt = doubt
		checks = append(checks, settle(c.Domain))
	}
	if q.Mapping != nil {
		checks = append(checks, conservative(&c.Mapping, q.Left.Theory(), q.Mapping))
	}
	if err := takeSteps(ctx, slices.Insert(steps, 1, checks...)); err != nil {
		return nil, err
	}
	for _, e := range []*Entailment{c.Forward, c.Backward} {
		if e.Contradiction != nil && len(e.AddedNames) > 0 {
			e.Doubt = fmt.Sprintf("the premises contradict each other, "+
				"but perhaps only since the other side makes individuals of %s",
				term.Hedge(e.AddedNames))
		}
	}
	return c, nil
}

// A step works on one question until it is settled, or its context ends.
type step func(context.Context) error

const (
	// The question that decides the exit code leaves one part in reserveShare of the time to any others.
	reserveShare = 5
	// Each of those gets mostAside at most, and an entailment that bears on no verdict gets mostUnasked.
	mostAside, mostUnasked = 5 * time.Second, 2 * time.Second
)

func (work step) within(ctx context.Context, length time.Duration) error {
	ctx, cancel := context.WithTimeout(ctx, length)
	defer cancel()
	return work(ctx)
}

func briefly(work step) step {
	return func(ctx context.Context) error { return work.within(ctx, mostUnasked) }
}

// takeSteps takes the first for the question that decides the exit code.
func takeSteps(ctx context.Context, steps []step) error {
	for i, work := range steps {
		length := timeLeft(ctx)
		if i > 0 {
			length = min(length/time.Duration(len(steps)-i), mostAside)
		} else if len(steps) > 1 {
			length -= length / reserveShare
		}
		if err := work.within(ctx, length); err != nil {
			return err
		}
	}
	return nil
}

// sides holds the theories of a request as the questions need them.
type sides struct {
	Request
	// right is restricted to the domain. whole has both sides and the mapping.
	right, whole      *clif.Theory
	forward, backward direction
}

// A direction has premises, with the mapping, and conclusions, both under the discourse of the whole.
type direction struct {
	premises, conclusions *clif.Theory
	// own is the premises under their own discourse.
	own *clif.Theory
	// values are individuals of own that it has only through the background.
	values []*term.Term
}

func newSides(q Request) (s *sides, err error) {
	s = &sides{Request: q, right: q.Right}
	left := q.Left.Theory()
	if q.Domain != nil {
		if s.right, err = relativise(q.Right, q.Domain); err != nil {
			return nil, err
		}
	}
	if s.whole, err = union(left, q.Mapping, s.right); err != nil {
		return nil, err
	}
	if s.forward, err = s.direction(left, s.right); err != nil {
		return nil, err
	}
	s.backward, err = s.direction(s.right, left)
	s.forward.values, s.backward.values = q.LeftValues, q.RightValues
	return s, err
}

func (s *sides) direction(from, to *clif.Theory) (d direction, err error) {
	d.own = from
	if s.Mapping != nil {
		if d.own, err = union(from, s.Mapping); err != nil {
			return d, err
		}
	}
	if d.premises, err = beside(d.own, s.whole); err != nil {
		return d, err
	}
	d.conclusions, err = beside(to, s.whole)
	return d, err
}

func (s *sides) entailment(d direction) *Entailment {
	e := newEntailment(s.Left.Revise(d.premises), d.conclusions)
	e.AddedNames = slices.Concat(addedNames(d.own, s.whole), d.values)
	for _, f := range e.Findings {
		if len(s.Background) > 0 && !f.final && hasAnonymous(f.Axiom) {
			f.Result, f.final = unknown("it is one of many axioms that share anonymous individuals"), true
		}
	}
	return e
}

// consistencyTurn is the time for finding out whether an entailment holds only because its premises have no model.
const consistencyTurn = time.Second

// findContradictions looks at the premises that the user has not written as one theory, and so may not have checked.
func (s *sides) findContradictions(ctx context.Context, c *Comparison, opts prover.Options) error {
	refute := func(e *Entailment, premises *clif.Theory) (found bool, err error) {
		r, err := check(ctx, s.Left.Revise(premises), consistencyTurn, opts)
		if found = err == nil && r.Verdict == prover.Inconsistent; found {
			r.Verdict, e.Contradiction = prover.ContradictoryAxioms, r
		}
		return found, err
	}
	directions := []direction{s.forward, s.backward}
	for i, e := range []*Entailment{c.Forward, c.Backward} {
		interpreting := e == c.Forward && (s.Mapping != nil || s.Domain != nil)
		if e.Contradiction == nil && e.Verdict() != prover.NotEntailed && (interpreting || len(e.AddedNames) > 0) {
			if _, err := refute(e, e.Premises); err != nil {
				return err
			}
		}
		if e.Contradiction != nil && len(e.AddedNames) > 0 {
			if anyway, err := refute(e, directions[i].own); err != nil {
				return err
			} else if anyway {
				e.AddedNames = directions[i].values
			}
		}
	}
	return nil
}

// Mentions reports whether one of the theories, which may be nil, uses the name as a relation on one argument.
func Mentions(name *term.Term, theories ...*clif.Theory) bool {
	return slices.ContainsFunc(theories, func(t *clif.Theory) bool {
		return t != nil && slices.ContainsFunc(symbolsOf(sentencesOf(t.Axioms)...), func(s symbol) bool {
			return s.name == name && (s.role == constant || s.role == relation && (s.arity == 1 || s.arity == anyArity))
		})
	})
}
