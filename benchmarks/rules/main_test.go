package main

import (
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/clreason/clreason/benchmarks/internal/timing"
	"github.com/clreason/clreason/internal/testenv"
)

func TestSystemsAgree(t *testing.T) {
	testenv.Program(t, "swipl")
	testenv.Program(t, "maude")
	all, err := systems(t.Context(), testenv.Root(t), t.TempDir())
	if err != nil {
		t.Fatal(err)
	}
	for _, w := range workloads {
		if _, _, err := timing.Measure(t.Context(), all, w.name, w.tiny, 1, false); err != nil {
			t.Error(err)
		}
	}
}

func TestGeometricMean(t *testing.T) {
	var out strings.Builder
	if err := report(&out, []row{{times: []time.Duration{8, 4, 8}}, {times: []time.Duration{1, 8, 9}}}); err != nil {
		t.Fatal(err)
	}
	if !regexp.MustCompile(`geometric mean +0\.50 +0\.33\n`).MatchString(out.String()) {
		t.Errorf("got\n%s", out.String())
	}
}
