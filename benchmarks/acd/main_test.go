package main

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/clreason/clreason/benchmarks/internal/timing"
	"github.com/clreason/clreason/internal/testenv"
)

func TestSystemsAgree(t *testing.T) {
	testenv.Program(t, "swipl")
	testenv.Program(t, "maude")
	binary, err := timing.Build(t.Context(), testenv.Root(t), t.TempDir())
	if err != nil {
		t.Fatal(err)
	}
	tiny := slices.Clone(workloads)
	for i := range tiny {
		tiny[i].size = tiny[i].tiny
	}
	var out strings.Builder
	if err := (bench{testenv.Root(t), binary, 1, false}).report(t.Context(), &out, tiny); err != nil {
		t.Fatal(err)
	}
	// 13 elements make 78 pairs, and there are 70 monomials of degree 4 in 5 variables.
	if !regexp.MustCompile(`(?s)leq +12 +78/.*polynomial +4 +70/`).MatchString(out.String()) {
		t.Errorf("got\n%s", out.String())
	}
}

func TestDigestIsModuloAC(t *testing.T) {
	if a := digest("a * b + c"); a == "" || a != digest("c + b * a") || a == digest("a * c + b") || digest("a +") != "" {
		t.Errorf("the digest is %q", a)
	}
}
