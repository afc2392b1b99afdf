package clausify

// This file writes the justification of a clause as steps of a proof.

import (
	"cmp"

	"github.com/clreason/clreason/prover/internal/proof"
)

// AddTo returns the step of p that concludes c. It appends that step and those
// that it needs, unless written has them, and notes them there.
func (c *Clause) AddTo(p *proof.Proof, written map[*Clause]int) int {
	if i, ok := written[c]; ok {
		return i
	}
	step := proof.Step{Kind: c.Kind, Rule: "clausification", Clause: c.Literals, Source: c.Source}
	if c.Kind == proof.Derived {
		step.Rule = cmp.Or(c.Rule, "resolution")
	}
	for _, parent := range c.Parents {
		step.Uses = append(step.Uses, proof.Use{Step: parent.Clause.AddTo(p, written), Substitution: parent.Substitution})
	}
	written[c], p.Steps = len(p.Steps), append(p.Steps, step)
	return written[c]
}
