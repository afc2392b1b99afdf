package prover

import (
	"context"
	"slices"
	"time"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/prover/internal/portfolio"
)

// patience lists the time that one attempt to drop an axiom gets in each pass, on
// top of a multiple of what the refutation took. What is left may be undecidable,
// and must neither hold up the easy attempts nor use up a long time limit.
var patience = []time.Duration{100 * time.Millisecond, time.Second}

// Each attempt reads the whole core, so to try every axiom takes quadratic time.
// While a core has more than largeCore axioms, only probes attempts are made.
const (
	largeCore = 1000
	probes    = 4
)

// minimise drops axioms from the core of a refutation while it stays inconsistent.
// It returns the last refutation, and whether every axiom of its core was shown
// to be needed. The domain of discourse stays that of the whole theory.
func minimise(ctx context.Context, d *decision, passes []time.Duration) (*decision, bool, error) {
	if deadline, ok := ctx.Deadline(); ok { // The verdict is known, and should be reported within the limit.
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeout(ctx, time.Until(deadline)*9/10)
		defer cancel()
	}
	// The time for an attempt goes by that of the refutation, which in a large theory went mostly on other axioms.
	if len(d.theory.Axioms) > portfolio.LargeTheory && len(d.core) <= largeCore && len(passes) > 0 {
		alone, err := d.decideAlone(ctx, d.core, d.elapsed)
		if err != nil {
			return nil, false, err
		} else if alone.proof != nil {
			d = alone
		}
	}
	// An axiom that a set needs is needed by each of its inconsistent subsets too.
	needed := map[*clif.Axiom]bool{}
	probed := 0
	for pass, extra := range passes {
		limit := extra + time.Duration(2*(pass+1))*d.elapsed
		for _, axiom := range d.core {
			if needed[axiom] || expired(ctx) {
				continue
			}
			i := slices.Index(d.core, axiom)
			if i < 0 {
				continue
			}
			if len(d.core) > largeCore {
				if probed++; probed > probes {
					return d, false, nil
				}
			}
			smaller, err := d.decideAlone(ctx, slices.Concat(d.core[:i], d.core[i+1:]), limit)
			if err != nil {
				return nil, false, err
			}
			if needed[axiom] = smaller.consistent(); smaller.proof != nil {
				d = smaller
			}
		}
	}
	return d, !slices.ContainsFunc(d.core, func(a *clif.Axiom) bool { return !needed[a] }), nil
}

// decideAlone asks d's question of some of its axioms.
func (d *decision) decideAlone(ctx context.Context, axioms []*clif.Axiom, limit time.Duration) (*decision, error) {
	part := withAxioms(d.theory, axioms)
	part.SetAside = nil
	ctx, cancel := context.WithTimeout(ctx, limit)
	defer cancel()
	return decide(ctx, question{theory: part, denial: d.denial, resources: d.aside()})
}

// expired looks at the clock too, since on one busy core the context's timer can be late.
func expired(ctx context.Context) bool {
	deadline, ok := ctx.Deadline()
	return ctx.Err() != nil || ok && !time.Now().Before(deadline)
}
