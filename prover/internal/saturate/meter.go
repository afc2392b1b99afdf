package saturate

import "github.com/clreason/clreason/prover/internal/pace"

// A meter paces the work within one inference, which wide clauses can make
// quadratic and shared terms exponential. It does nothing outside run, since a
// derivation is written out even after the search has been stopped.
type meter struct{ pacer *pace.Pacer }

// run calls f, and leaves it midway if p stops. The search can then only be read.
func (m *meter) run(p *pace.Pacer, f func()) {
	m.pacer = p
	pace.Try(f)
	m.pacer = nil
}

func (m *meter) spend(work int) {
	if m.pacer != nil {
		m.pacer.Spend(work)
	}
}
