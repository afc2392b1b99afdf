package compare

// This file puts many goals to the prover within one time limit.

import (
	"context"
	"slices"
	"time"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover"
)

// An Entailment says whether some axioms follow from a theory.
type Entailment struct {
	Premises *clif.Theory
	// Unchanged counts the axioms that are among the premises. Findings has the others, in order.
	Unchanged int
	Findings  []*Finding
	// Contradiction is set if the premises were found to have no model.
	Contradiction *prover.Result
	// AddedNames are individuals only because of the other side, and may make the premises say more.
	AddedNames []*term.Term
	// Doubt, unless it is "", says why a proof of every axiom does not settle the question.
	Doubt string

	prepared *prover.Prepared
}

// A Finding is what the prover said of one axiom.
type Finding struct {
	Axiom *clif.Axiom
	// Result is never nil.
	Result  *prover.Result
	Elapsed time.Duration
	// final says that more time would not help.
	final bool
}

// Verdict is Proved, NotEntailed or Unknown.
func (f *Finding) Verdict() prover.Verdict { return entailed(f.Result) }

func entailed(r *prover.Result) prover.Verdict {
	if r.Verdict == prover.ContradictoryAxioms {
		return prover.Proved
	}
	return r.Verdict
}

// Having returns the findings with a verdict.
func (e *Entailment) Having(v prover.Verdict) []*Finding {
	return slices.DeleteFunc(slices.Clone(e.Findings), func(f *Finding) bool { return f.Verdict() != v })
}

// Verdict is Proved, NotEntailed or Unknown.
func (e *Entailment) Verdict() prover.Verdict {
	switch {
	case len(e.Having(prover.NotEntailed)) > 0:
		return prover.NotEntailed
	case len(e.Having(prover.Unknown)) > 0 || e.Doubt != "":
		return prover.Unknown
	}
	return prover.Proved
}

// newEntailment has asked nothing yet.
func newEntailment(premises *prover.Prepared, conclusions *clif.Theory) *Entailment {
	axioms, setAside := changed(conclusions, premises.Theory())
	e := &Entailment{
		Premises: premises.Theory(), prepared: premises,
		Unchanged: len(conclusions.Axioms) + len(conclusions.SetAside) - len(axioms) - len(setAside),
	}
	for _, a := range axioms {
		e.Findings = append(e.Findings, &Finding{Axiom: a, Result: unknown("the run ended before this axiom was tried")})
	}
	for _, a := range setAside {
		e.Findings = append(e.Findings, &Finding{Axiom: a, Result: unknown("it was set aside"), final: true})
	}
	return e
}

func unknown(reason string) *prover.Result {
	return &prover.Result{Verdict: prover.Unknown, Reason: reason}
}

// Each goal gets firstTurn, and then turns that are longer by the factor growth, so that a hard one
// does not hold up the rest.
const (
	firstTurn = 250 * time.Millisecond
	growth    = 4
)

// decide works on the findings until all are final, or ctx ends.
func decide(ctx context.Context, opts prover.Options, entailments ...*Entailment) error {
	type goal struct {
		*Finding
		of *Entailment
	}
	var open []goal
	for _, e := range entailments {
		for _, f := range e.Findings {
			open = append(open, goal{f, e})
		}
	}
	for turn := firstTurn; ; turn *= growth {
		if open = slices.DeleteFunc(open, func(g goal) bool { return g.final }); len(open) == 0 {
			return nil
		}
		for i, g := range open {
			if ended(ctx) {
				return nil
			}
			// Where there would be no time for a longer turn, the goals that wait share what is left.
			length := turn
			if share := timeLeft(ctx) / time.Duration(len(open)-i); len(open) == 1 || turn > firstTurn && share < growth*turn {
				length = max(share, firstTurn)
			}
			if err := g.of.try(ctx, g.Finding, length, opts); err != nil {
				return err
			}
		}
	}
}

func (e *Entailment) try(ctx context.Context, f *Finding, length time.Duration, opts prover.Options) (err error) {
	if e.Contradiction != nil {
		f.Result, f.final = e.Contradiction, true
		return nil
	}
	start := time.Now()
	if f.Result, f.final, err = prove(ctx, e.prepared, f.Axiom, length, opts); err != nil {
		return err
	}
	f.Elapsed += time.Since(start)
	if f.Result.Verdict == prover.ContradictoryAxioms {
		e.Contradiction = f.Result
	}
	return nil
}

// prove gives a goal one turn. The result is final unless the turn was too short.
func prove(
	ctx context.Context, premises *prover.Prepared, goal *clif.Axiom, length time.Duration, opts prover.Options,
) (r *prover.Result, final bool, err error) {
	ctx, cancel := context.WithTimeout(ctx, length)
	defer cancel()
	if r, err = premises.Prove(ctx, goal, opts); err != nil {
		return nil, false, err
	}
	return r, r.Verdict != prover.Unknown || r.WithoutSetAside != "" || !ended(ctx), nil
}

// check gives the question whether a theory is consistent one turn.
func check(
	ctx context.Context, theory *prover.Prepared, length time.Duration, opts prover.Options,
) (*prover.Result, error) {
	ctx, cancel := context.WithTimeout(ctx, length)
	defer cancel()
	return theory.Check(ctx, opts)
}

// noLimit stands for the time that is left if there is no deadline.
const noLimit = 100 * 365 * 24 * time.Hour

func timeLeft(ctx context.Context) time.Duration {
	if deadline, ok := ctx.Deadline(); ok {
		return time.Until(deadline)
	}
	return noLimit
}

// ended allows for a search that sees the deadline pass just before ctx does.
func ended(ctx context.Context) bool { return ctx.Err() != nil || timeLeft(ctx) <= 0 }
