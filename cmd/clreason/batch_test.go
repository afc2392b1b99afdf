package main

import (
	"bufio"
	"bytes"
	"encoding/json"
	"fmt"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/clreason/clreason/cmd/clreason/internal/result"
	"github.com/clreason/clreason/internal/testenv"
)

// mixedFolder writes files of which every third is inconsistent, and returns their verdicts.
func mixedFolder(t *testing.T, dir, folder string, files int) map[string]string {
	t.Helper()
	verdicts := map[string]string{}
	if err := os.Mkdir(filepath.Join(dir, folder), 0o777); err != nil {
		t.Fatal(err)
	}
	for i := range files {
		name := filepath.Join(folder, fmt.Sprintf("%02d.clif", i))
		text := fmt.Sprintf("(forall (x) (if (P0 x) (Q x))) (P%d a) (not (Q a))", i%3)
		if verdicts[name] = "consistent"; i%3 == 0 {
			verdicts[name] = "inconsistent"
		}
		writeFile(t, filepath.Join(dir, name), text)
	}
	return verdicts
}

// wantVerdicts demands that JSON Lines give each file its verdict, once.
func wantVerdicts(t *testing.T, lines []byte, want map[string]string) {
	t.Helper()
	got := map[string]string{}
	for line := range bytes.Lines(lines) {
		var r struct {
			Files   []string
			Verdict string
		}
		if err := json.Unmarshal(line, &r); err != nil {
			t.Fatalf("%v in %s", err, line)
		}
		got[r.Files[0]] += r.Verdict
	}
	if !maps.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func outputWithCode(t *testing.T, dir string, code result.Outcome, program string, args ...string) []byte {
	t.Helper()
	var messages bytes.Buffer
	command := exec.CommandContext(t.Context(), program, args...)
	command.Dir, command.Stderr = dir, &messages
	output, err := command.Output()
	if command.ProcessState.ExitCode() != int(code) {
		t.Fatalf("%q ended with %v:\n%s%s", args, err, output, &messages)
	}
	return output
}

func TestKilledRunResumes(t *testing.T) {
	const files = 20
	dir := t.TempDir()
	want := mixedFolder(t, dir, "o", files)
	wantVerdicts(t, outputWithCode(t, dir, result.No, "clreason", "check", "--json", "o"), want)

	// Halfway through the folder is a file that is never read to its end.
	blocker := filepath.Join(dir, "o", "10.clif")
	text, err := os.ReadFile(blocker)
	if err != nil || os.Remove(blocker) != nil {
		t.Fatal("cannot replace", blocker)
	}
	outputWithCode(t, dir, result.Yes, testenv.Program(t, "mkfifo"), blocker)
	command := exec.CommandContext(t.Context(), "clreason", "check", "--jobs", "1", "--timeout", "0", "--resume", "r.jsonl", "o")
	command.Dir = dir
	stdout, err := command.StdoutPipe()
	if err != nil || command.Start() != nil {
		t.Fatal("cannot start", command)
	}
	for rows, n := bufio.NewScanner(stdout), 0; n < files/2 && rows.Scan(); {
		n++
	}
	if err := command.Process.Kill(); err != nil || command.Wait() == nil {
		t.Fatal("the run was not killed:", err)
	}
	// The kill may as well have come during the last write.
	journal := filepath.Join(dir, "r.jsonl")
	info, err := os.Stat(journal)
	if err != nil || os.Truncate(journal, info.Size()-40) != nil || os.Remove(blocker) != nil || os.WriteFile(blocker, text, 0o666) != nil {
		t.Fatal("cannot prepare the second run")
	}
	outputWithCode(t, dir, result.No, "clreason", "merge", "r.jsonl")

	resumed := string(outputWithCode(t, dir, result.No, "clreason", "check", "--resume", "r.jsonl", "o"))
	if !strings.HasSuffix(resumed, ": 13 consistent, 7 inconsistent\nAlready decided in r.jsonl: 9.\n") {
		t.Errorf("the resumed run says\n%s", resumed)
	}
	stored, err := os.ReadFile(journal)
	if err != nil {
		t.Fatal(err)
	}
	wantVerdicts(t, stored, want)
}

func TestParallelRecipe(t *testing.T) {
	testenv.Program(t, "parallel")
	const folder = "it's {} {.} $HOME"
	dir, recipe := t.TempDir(), filepath.Join(testenv.Root(t), "docs", "recipes", "parallel.sh")
	t.Setenv("PARALLEL_HOME", t.TempDir())
	want := mixedFolder(t, dir, folder, 8)
	var first []byte
	for range 2 {
		summary := outputWithCode(t, dir, result.No, recipe, "3", "out put", "check", folder)
		if !bytes.HasSuffix(summary, []byte(": 5 consistent, 3 inconsistent\n")) {
			t.Errorf("the recipe says\n%s", summary)
		}
		stored := outputWithCode(t, filepath.Join(dir, "out put"), result.Yes, "cat", "1.resume", "2.resume", "3.resume")
		if wantVerdicts(t, stored, want); first != nil && !bytes.Equal(first, stored) {
			t.Error("the second run did the work again")
		}
		first = stored
	}
	if page, err := os.ReadFile(filepath.Join(dir, "out put", "all.html")); bytes.Count(page, []byte("<tr data-kind")) != len(want) {
		t.Errorf("the page lacks rows: %v", err)
	}
	outputWithCode(t, dir, result.BadInput, recipe, "3", "out put", "check", "--no-such-flag", folder)
	outputWithCode(t, dir, result.No, recipe, "3", "out put", "check", "--junit", "all.xml", folder, "--sarif=all.sarif")
	wantParts(t, readFile(t, filepath.Join(dir, "all.xml")), `tests="8" failures="3"`)
	if n := strings.Count(readFile(t, filepath.Join(dir, "all.sarif")), `"ruleId": "inconsistent"`); n != 9 {
		t.Errorf("the log marks %d axioms of three cores of three", n)
	}
	// A shard that fails must not be covered for by the run before.
	writeFile(t, filepath.Join(dir, "out put", "2.resume"), "not a result\n")
	wantParts(t, string(outputWithCode(t, dir, result.No, recipe, "3", "out put", "check", folder)), "3 missing")
}
