package saturate

import "github.com/clreason/clreason/prover/internal/pace"

// An innerPacer checks the clock within one inference. Long clauses can make an inference quadratic, and
// shared terms can make it exponential. It does nothing outside run, since a derivation is written out even
// after the search has been stopped.
type innerPacer struct{ pacer *pace.Pacer }

// run calls f, and leaves it midway if p stops. The search can then only be read.
func (m *innerPacer) run(p *pace.Pacer, f func()) {
	m.pacer = p
	pace.Try(f)
	m.pacer = nil
}

func (m *innerPacer) spend(work int) {
	if m.pacer != nil {
		m.pacer.Spend(work)
	}
}
