package main

import (
	"testing"

	"github.com/clreason/clreason/internal/testenv"
)

func TestEveryMutantStillApplies(t *testing.T) {
	for _, m := range mutants {
		if _, err := m.source(testenv.Root(t)); err != nil {
			t.Errorf("%s: %v", m.name, err)
		}
	}
}
