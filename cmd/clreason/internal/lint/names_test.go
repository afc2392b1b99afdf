package lint

import (
	"slices"
	"testing"
)

func TestEverySlipSharesAKey(t *testing.T) {
	names, slips := []string{"a"}, 0
	for i := 0; len(names[i]) < shortestSlip; i++ {
		for _, c := range "abA1" {
			names = append(names, names[i]+string(c))
		}
	}
	for _, name := range slices.Clone(names) {
		names = append(names, name[len(name)-1:]+name[:len(name)-1])
	}
	for _, a := range names {
		for _, b := range names {
			if !isSlip(a, b) {
				continue
			}
			slips++
			if keys := slipKeys(a); !slices.ContainsFunc(slipKeys(b), func(key string) bool { return slices.Contains(keys, key) }) {
				t.Fatalf("%s and %s share no key", a, b)
			}
		}
	}
	if slips < 2*len(names) {
		t.Errorf("only %d slips among %d names", slips, len(names))
	}
}
