package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

func TestOntologiesPastTheLimitsAreRefused(t *testing.T) {
	for name, c := range map[string]struct {
		src  string
		size int64
		want string
	}{
		"deep.clif":   {src: strings.Repeat("(not ", 1_000_000), want: "limit of 10000 [too-deep]"},
		"deep.kif":    {src: strings.Repeat("(not ", 1_000_000), want: "limit of 10000 [too-deep]"},
		"deep.p":      {src: "fof(a, axiom, " + strings.Repeat("~(", 100_000), want: "limit of 10000 [too-deep]"},
		"large.clif":  {size: 256<<20 + 1, want: "limit of 256 MiB [too-large]"},
		"binary.clif": {src: "\x7fELF\x02\x01\x00", want: "zero byte (NUL) [binary-file]"},
		"binary.tq":   {src: "PK\x03\x04\x14\x00", want: "plain text [binary-file]"},
		"binary.p":    {src: "\x1f\x8b\x08\x00", want: "gunzip [binary-file]"},
	} {
		path := filepath.Join(t.TempDir(), name)
		if err := os.WriteFile(path, []byte(c.src), 0o600); err != nil {
			t.Fatal(err)
		}
		if err := os.Truncate(path, max(c.size, int64(len(c.src)))); err != nil {
			t.Fatal(err)
		}
		// Under these caps a refusal that took much work would be unknown instead.
		command := exec.CommandContext(t.Context(), "clreason", "check", "--timeout", "20s", "--memory", "128MiB", path)
		output, _ := command.CombinedOutput()
		if code := command.ProcessState.ExitCode(); code != 2 || !strings.Contains(string(output), c.want) {
			t.Errorf("%s: exit code %d, want 2 and %q in\n%s", name, code, c.want, output)
		}
	}
}
