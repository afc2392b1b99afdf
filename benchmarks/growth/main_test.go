//go:build unix

package main

import (
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/clreason/clreason/benchmarks/internal/timing"
	"github.com/clreason/clreason/internal/testenv"
)

func TestWorkloadsAtSmallSizes(t *testing.T) {
	testenv.Slow(t)
	scratch := t.TempDir()
	binary, err := timing.Build(t.Context(), testenv.Root(t), scratch)
	if err != nil {
		t.Fatal(err)
	}
	b, small := bench{binary, scratch, 1, false}, slices.Clone(workloads)
	for i := range small {
		small[i].size = 200
	}
	rows, err := b.rows(t.Context(), small)
	if err != nil {
		t.Fatal(err)
	}
	for _, r := range rows {
		if r.usual.memory < 1<<20 {
			t.Errorf("%s took only %d bytes", r.name, r.usual.memory)
		}
	}
	small[0].text = chain
	if _, err := b.rows(t.Context(), small[:1]); err == nil {
		t.Error("a wrong answer passed")
	}
}

func TestMisses(t *testing.T) {
	usual := cost{time.Second, 100}
	err := misses([]row{
		{workload{name: "slow"}, usual, cost{21 * time.Second, 100}},
		{workload{name: "fine"}, usual, cost{20 * time.Second, 1000}},
		{workload{name: "large"}, usual, cost{time.Second, 1300}},
	})
	if err == nil || !strings.Contains(err.Error(), "slow") || !strings.Contains(err.Error(), "large") || strings.Contains(err.Error(), "fine") {
		t.Errorf("got %v", err)
	}
}
