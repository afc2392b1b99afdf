package prover

import (
	"slices"
	"sync"

	"github.com/clreason/clreason/clif/term"
)

// An announcer passes each answer on once, though several searches may find it, and one that was left behind goes on.
type announcer struct {
	found func(term.Substitution)
	limit int

	mutex  sync.Mutex
	closed bool
	values []term.Substitution
	seen   map[string]bool
}

func (a *announcer) announce(values term.Substitution) {
	a.mutex.Lock()
	defer a.mutex.Unlock()
	key := values.String()
	if a.closed || a.seen[key] || a.limit > 0 && len(a.values) == a.limit {
		return
	}
	if a.seen[key], a.values = true, append(a.values, values); a.found != nil {
		a.found(values)
	}
}

// close ends the announcements. A search that took over from another may have found
// less, so answers that are not complete become those that were announced.
func (a *announcer) close(answers *Answers) {
	a.mutex.Lock()
	defer a.mutex.Unlock()
	if a.closed = true; answers == nil || answers.Complete || answers.Contradiction != nil {
		return
	}
	answers.Values = slices.Clip(a.values)
}
