package main

import (
	"context"
	"os/exec"
	"regexp"
	"strings"
	"testing"
	"time"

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
		if _, err := measure(t.Context(), all, w.name, w.tiny, 1, false); err != nil {
			t.Error(err)
		}
	}
}

func TestDisagreementIsAnError(t *testing.T) {
	echo := testenv.Program(t, "echo")
	says := func(answer string) system {
		command := func(ctx context.Context, _ string, _ int) *exec.Cmd { return exec.CommandContext(ctx, echo, answer) }
		return system{"echo", command, regexp.MustCompile(`(\d+)`)}
	}
	if _, err := measure(t.Context(), [3]system{says("1"), says("1"), says("2")}, "sort", 1, 1, false); err == nil {
		t.Error("different answers were accepted")
	}
}

func TestGeometricMean(t *testing.T) {
	var out strings.Builder
	if err := report(&out, []row{{times: [3]time.Duration{8, 4, 8}}, {times: [3]time.Duration{1, 8, 9}}}); err != nil {
		t.Fatal(err)
	}
	if !regexp.MustCompile(`geometric mean +0\.50 +0\.33\n`).MatchString(out.String()) {
		t.Errorf("got\n%s", out.String())
	}
}
