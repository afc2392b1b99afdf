package main

import (
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/clreason/clreason/internal/testenv"
)

func markersPage(t *testing.T) string {
	t.Helper()
	page, err := os.ReadFile(filepath.Join(testenv.Root(t), "docs", "markers.md"))
	if err != nil {
		t.Fatal(err)
	}
	return string(page)
}

func runClassify(t *testing.T, stdin string, args ...string) string {
	t.Helper()
	command := exec.CommandContext(t.Context(), "clreason", append([]string{"classify"}, args...)...)
	command.Dir, command.Stdin = testenv.Root(t), strings.NewReader(stdin)
	output, err := command.Output()
	if err != nil {
		t.Fatalf("classify %s on %q: %v", args, stdin, err)
	}
	return string(output)
}

// A classified gathers the fields of the last sentence and of the summary.
type classified struct {
	Fragments []string
	Flags     []struct{ Kind string }
	Summary   struct {
		Guarantee   string
		WithMarkers int `json:"with_markers"`
		Fragments   map[string]int
	}
}

func classifyJSON(t *testing.T, stdin, path string) (c classified) {
	t.Helper()
	for line := range strings.Lines(runClassify(t, stdin, "--json", path)) {
		if err := json.Unmarshal([]byte(line), &c); err != nil {
			t.Fatal(err)
		}
	}
	return c
}

// Each table of examples names a fragment, flag or guarantee in its first column.
func TestMarkersPageExamples(t *testing.T) {
	page := markersPage(t)
	rows := regexp.MustCompile("(?m)^\\| `([-a-z0-9]+)` \\|.*\\| `(\\(.*\\))` \\|$").FindAllStringSubmatch(page, -1)
	if len(rows) < 14 {
		t.Fatalf("found only %d examples", len(rows))
	}
	for _, row := range rows {
		c := classifyJSON(t, row[2], "-")
		names := slices.Concat(c.Fragments, []string{c.Summary.Guarantee})
		for _, f := range c.Flags {
			names = append(names, f.Kind)
		}
		if !slices.Contains(names, row[1]) {
			t.Errorf("%s is %s, not %s", row[2], names, row[1])
		}
	}
	blocks := regexp.MustCompile("(?s)```clif\n(.*?)```").FindAllStringSubmatch(page, 2)
	for i, want := range []string{"theorem-5", "none"} {
		if got := classifyJSON(t, blocks[i][1], "-").Summary.Guarantee; got != want {
			t.Errorf("%s gets %s, want %s", blocks[i][1], got, want)
		}
	}
}

func TestMarkersPageCounts(t *testing.T) {
	for _, file := range []string{"Merge.kif", "Mid-level-ontology.kif"} {
		s := classifyJSON(t, "", testenv.Corpus(t, "sumo", file)).Summary
		n := s.Fragments
		row := fmt.Sprintf("| `%s` | %d | %d | %d | %d | %d | %d", file, s.WithMarkers, n["kif"], n["i-kif"], n["u-post"], n["u-pre"], s.WithMarkers-n["none"])
		if !strings.Contains(markersPage(t), row) {
			t.Errorf("the page lacks the row %s", row)
		}
	}
}
