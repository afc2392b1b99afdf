package lint

// The rule on names that are a slip of the pen away from another.

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/clreason/clreason/internal/source"
)

const (
	// commonUses is how often a name must be used to count as the right spelling.
	commonUses = 3
	// shortestSlip is the length below which names that are one letter apart are usually both meant.
	shortestSlip = 6
	// longestSlip is the length above which only a slip of case is looked for.
	longestSlip = 256
	// deliberate holds the characters by which two names do not differ by accident.
	deliberate = "0123456789'*ABCDEFGHIJKLMNOPQRSTUVWXYZ"
)

func (t *theory) countNames(ctx context.Context) {
	t.vocabulary, t.imported = map[string][]tally{}, map[string][]tally{}
	for _, m := range t.members {
		for name, tallies := range m.names {
			if ctx.Err() != nil {
				return
			}
			for _, each := range tallies {
				t.vocabulary[name] = merge(t.vocabulary[name], each)
				if m.Imported {
					t.imported[name] = merge(t.imported[name], each)
				}
			}
		}
	}
	t.common = map[string][]string{}
	for name := range t.vocabulary {
		if t.count(name) < commonUses || ctx.Err() != nil {
			continue
		}
		for _, key := range slipKeys(name) {
			t.common[key] = append(t.common[key], name)
		}
	}
}

// slipKeys returns a name as it is, in one case, and without each byte that a slip
// can touch. Two names for which isSlip holds share a key.
func slipKeys(name string) []string {
	keys := []string{name, strings.ToLower(strings.ToUpper(name))}
	if len(name) > longestSlip {
		return keys
	}
	for i := range len(name) {
		if i < 2 || !strings.ContainsRune(deliberate, rune(name[i])) {
			keys = append(keys, name[:i]+name[i+1:])
		}
	}
	return keys
}

// commonNear returns, in order, the common names of which name may be a slip.
func (t *theory) commonNear(name string) []string {
	var near []string
	for _, key := range slipKeys(name) {
		near = append(near, t.common[key]...)
	}
	slices.Sort(near)
	return slices.Compact(near)
}

func (t *theory) count(name string) (count int) {
	for _, each := range t.vocabulary[name] {
		count += each.count
	}
	return count
}

func (p *pass) misspeltNames(s *sentence) {
	if !p.rules.on("misspelt-name") {
		return
	}
	for _, u := range s.uses {
		if !u.isName() || p.count(u.text) != 1 || defines(s, u) || p.stopped() {
			continue
		}
		best := ""
		for _, name := range p.commonNear(u.text) {
			if isSlip(u.text, name) && p.count(name) > p.count(best) &&
				slices.ContainsFunc(p.vocabulary[name], func(t tally) bool { return t.arity == u.arity || t.arity == anyArity }) {
				best = name
			}
		}
		if best != "" {
			p.report("misspelt-name", s.position(u.node), fmt.Sprintf(
				"%s is used only here: did you mean %s, which is used %d times?", source.Show(u.text), source.Show(best), p.count(best)))
		}
	}
}

// defines reports whether s is an equivalence with u at the head of its left side.
// A definition is often a name's only use.
func defines(s *sentence, u use) bool {
	n := s.root
	for formOf(n, s.kif) == quantification {
		n = n.items[len(n.items)-1]
	}
	return formOf(n, s.kif) == equivalence && len(n.items) > 1 && len(n.items[1].items) > 0 && n.items[1].items[0] == u.node
}

// isSlip reports whether a and b differ by one edit, or in the case of what follows
// their first letter. Numbering, and a difference in the first letter alone, are deliberate.
func isSlip(a, b string) bool {
	if len(a) > len(b) {
		a, b = b, a
	}
	if len(a) < 3 || len(b)-len(a) > 1 {
		return false
	}
	if a[0] != b[0] {
		return len(a) >= shortestSlip && a[0] == b[1] && a[1] == b[0] && a[2:] == b[2:]
	}
	if b[1:] == a {
		return false // a prefix, as in ppart for proper part
	}
	if strings.EqualFold(a, b) {
		return true
	}
	length := len(b)
	for a != "" && a[0] == b[0] {
		a, b = a[1:], b[1:]
	}
	for a != "" && a[len(a)-1] == b[len(b)-1] {
		a, b = a[:len(a)-1], b[:len(b)-1]
	}
	switch {
	case strings.ContainsAny(a+b, deliberate):
		return false
	case len(a) == 2 && len(b) == 2:
		return length >= 4 && a[0] == b[1] && a[1] == b[0]
	case a == "" && len(b) == 1:
		return length >= shortestSlip-1
	}
	return len(b) == 1 && length >= shortestSlip
}
