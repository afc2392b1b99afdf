package batch

import (
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/clreason/clreason/cmd/clreason/internal/result"
)

// deal returns the names in each of three shards, and the run.
func deal(t *testing.T, folder string, names ...string) (shards []string, run string) {
	t.Helper()
	var files []string
	for _, name := range names {
		files = append(files, filepath.Join(folder, name))
	}
	for i := range 3 {
		shard := Shard{i + 1, 3}
		plan, err := PlanFiles("check", "", []string{folder}, files, shard)
		if err != nil {
			t.Fatal(err)
		}
		var share []string
		for _, file := range plan.Share(files, shard) {
			place := plan.Place(&result.Check{Files: []string{file}})
			share, run = append(share, place.Name), place.Run
		}
		slices.Sort(share)
		shards = append(shards, strings.Join(share, " "))
	}
	return shards, run
}

func TestShardsAreTheSameEverywhere(t *testing.T) {
	// "/" sorts before "0", and "\" after it. A decomposed é sorts before f, and a composed one after.
	want := []string{"Z a0", "a.b f", "a/b é"}
	here, run := deal(t, "o", "Z", "a.b", "a/b", "a0", "f", "é")
	there, otherRun := deal(t, t.TempDir(), "e\u0301", "f", "a0", "a/b", "Z", "a.b")
	if !slices.Equal(here, want) || !slices.Equal(there, want) || run != otherRun {
		t.Errorf("got %q in run %s and %q in run %s, want %q", here, run, there, otherRun, want)
	}
	if _, otherRun = deal(t, "o", "Z", "a.b", "a/b", "a0", "f", "g"); run == otherRun {
		t.Error("another list of files is the same run")
	}
}
