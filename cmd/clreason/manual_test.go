package main

// This test follows each page of the manual from top to bottom, as a reader would:
//
//   - A block whose first line is a comment with a file's name gives that file, and a diff block edits it.
//   - A console block has commands after "$ ", and what they print. A line [...] or ⋮ stands for any lines.
//     With CLREASON_UPDATE set, output that differs is written into the page.
//   - An sh block must run through, with no exit code 2 from clreason, unless it is marked as needing a cluster.

import (
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"strings"
	"testing"

	"github.com/clreason/clreason/internal/testenv"
)

var (
	manualBlock = regexp.MustCompile("(?s)(<!-- needs a cluster -->\\s*)?```(\\w*)\n(.*?)```")
	namedFile   = regexp.MustCompile(`\A(?:%|//|;+|---) (\S+\.\w+)\n`)
	commandLine = regexp.MustCompile(`(?m)^\s*(\$ |(clreason|go|parallel|sbatch) [a-z-]|\.ci/)`)
	consoleStep = regexp.MustCompile(`(?m)^\$ (.*)\n((?:(?:[^$\n].*)?\n)*)`)
	elapsedTime = regexp.MustCompile(`\d+\.\d\d s\b`)
)

// prelude lets any verdict pass, and runs Go in the checkout, where its packages are built already.
const prelude = `set -eo pipefail
clreason() { command clreason "$@" || [[ $? == [13] ]]; }
go() { (cd "$ROOT" && command go "$@"); }
`

// shorter has, for the lines that take minutes, write to the checkout or end with a verdict, what is run in their place.
var shorter = []struct{ line, instead string }{
	{`^go test \./\.\.\.$`, `: this is running`},
	{`^(go install \./cmd/clreason|\.ci/release)$`, `: see TestInstalledBinariesWorkOutsideTheCheckout`},
	{`^go run \./cmd/clreason (.*/bfo/.*)`, `clreason $1 --timeout 0.2s`},
	{`^go run \./cmd/clreason `, `clreason `},
	{`^(go run \./benchmarks/corpus \S+\.tsv.*)`, `$1 --sample 2 --timeout 1s --binary "$$(type -P clreason)"`},
	{`^docs/recipes/parallel\.sh .*`, `$0 || [[ $$? == 1 ]]`}, // Some of the examples are inconsistent.
	{`--plot `, `--plot "$$PWD"/`},
	{`^(go run \./benchmarks/corpus jobs \S+)(.*)`, `$1/ringoids$2 --binary "$$(type -P clreason)"`},
	{`^(go run \./benchmarks/rules.*)`, `$1 -runs 1 sort`},
	{`^(go run \./benchmarks/acd.*)`, `$1 -runs 1 ring`},
	{`^(go run \./benchmarks/rec.*)`, `$1 -runs 1 sieve`},
	{`^(go run \./benchmarks/growth.*)`, `$1 -h`}, // Its own test runs every workload, at a small size.
	{`^(go run \./benchmarks/editor).*`, `$1 -h`}, // Its exit code depends on the clock.
	{`^(go run \./benchmarks/corpus explain.*)`, `$1 -h`},
	{`^(go run \./benchmarks/corpus interpretations.*)`, `$1 --timeout 20ms --binary "$$(type -P clreason)"`},
	{`^(go run \./benchmarks/taxonomy.*)`, `$1 -runs 1 bfo`},
	{`^(go run \./benchmarks/editor.*)`, `$1 -h`}, // It fails on a slow machine.
	{`-benchtime 200ms -count 4`, `-benchtime 1x`},
	{`-fuzztime 10m`, `-fuzztime 1x`},
	{`-whole-corpus`, `-whole-corpus=false`},
}

func TestManual(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("skipped: the manual's commands are for a Unix shell")
	}
	pages := manualPages(t)
	if len(pages) == 0 {
		t.Fatal("there is no manual")
	}
	for _, page := range pages {
		t.Run(filepath.Base(page), func(t *testing.T) {
			t.Parallel()
			text := readFile(t, page)
			if followed := manualBlock.ReplaceAllStringFunc(text, newReader(t).follow); followed != text {
				writeFile(t, page, followed)
			}
		})
	}
}

// A reader has a folder of its own, with the examples in it and the corpus beside it.
type reader struct {
	*testing.T
	root, dir string
}

func newReader(t *testing.T) *reader {
	r := &reader{T: t, root: testenv.Root(t), dir: filepath.Join(t.TempDir(), "clone")}
	err := os.Symlink(filepath.Join(r.root, "..", "shared"), filepath.Join(r.dir, "..", "shared"))
	for _, folder := range []string{"ontologies", "docs"} {
		err = errors.Join(err, os.CopyFS(filepath.Join(r.dir, folder), os.DirFS(filepath.Join(r.root, folder))))
	}
	if err != nil {
		t.Fatal(err)
	}
	return r
}

// follow acts on a block, and returns it as it should stand in the page.
func (r *reader) follow(block string) string {
	parts := manualBlock.FindStringSubmatch(block)
	needsCluster, language, body := parts[1] != "", parts[2], parts[3]
	switch name := namedFile.FindStringSubmatch(body); {
	case needsCluster:
	case language == "console":
		return strings.Replace(block, body, consoleStep.ReplaceAllStringFunc(body, r.replay), 1)
	case language == "sh":
		r.script(body)
	case language == "diff":
		first, hunk, _ := strings.Cut(body, "\n")
		path := filepath.Join(r.dir, first[strings.LastIndex(first, " ")+1:])
		writeFile(r.T, path, r.patched(readFile(r.T, path), hunk))
	case name != nil:
		writeFile(r.T, filepath.Join(r.dir, name[1]), body)
	case language != "yaml" && commandLine.MatchString(body): // The recipes for CI have tests of their own.
		r.Errorf("commands belong in a console or sh block:\n%s", block)
	}
	return block
}

func (r *reader) shell(script string) (string, error) {
	command := exec.CommandContext(r.Context(), testenv.Program(r, "bash"), "-c", script)
	command.Dir, command.Env = r.dir, append(os.Environ(), "ROOT="+r.root)
	output, err := command.CombinedOutput()
	return string(output), err
}

func (r *reader) script(script string) {
	if strings.Contains(script, "../shared") || strings.Contains(script, "-whole-corpus") {
		testenv.Corpus(r)
	}
	for use, programs := range map[string][]string{
		"eprover": {"eprover"}, "--peers": {"eprover", "cvc5"}, "parallel.sh": {"parallel"},
		"benchmarks/rules": {"swipl", "maude"}, "benchmarks/acd": {"swipl", "maude"}, "benchmarks/rec": {"maude"},
	} {
		for _, program := range programs {
			if strings.Contains(script, use) {
				testenv.Program(r, program)
			}
		}
	}
	for _, s := range shorter {
		script = regexp.MustCompile("(?m)"+s.line).ReplaceAllString(script, s.instead)
	}
	if output, err := r.shell(prelude + script); err != nil {
		r.Errorf("%s%v\n%s", script, err, output)
	}
}

// replay runs one command of a console block, and returns it with its output.
func (r *reader) replay(step string) string {
	parts := consoleStep.FindStringSubmatch(step)
	line, shown := parts[1], parts[2]
	if folder, ok := strings.CutPrefix(line, "cd "); ok {
		r.dir = filepath.Join(r.dir, folder)
		return step
	}
	output, err := r.shell(line)
	if _, exited := errors.AsType[*exec.ExitError](err); err != nil && !exited {
		r.Fatalf("%s: %v", line, err)
	}
	if output = elapsedTime.ReplaceAllString(output, "0.01 s"); abridges(shown, output) {
		return step
	}
	if os.Getenv("CLREASON_UPDATE") != "" {
		return "$ " + line + "\n" + output
	}
	r.Errorf("%s\nprints\n%sbut the page shows\n%s", line, output, shown)
	return step
}

// abridges reports whether shown is the output, but for times and lines that it says it leaves out.
func abridges(shown, output string) bool {
	pattern := regexp.QuoteMeta(elapsedTime.ReplaceAllString(shown, "0.01 s"))
	pattern = strings.NewReplacer(regexp.QuoteMeta("[...]\n"), `(?s:.*)`, "⋮\n", `(?s:.*)`).Replace(pattern)
	return regexp.MustCompile(`\A` + pattern + `\z`).MatchString(output)
}

// patched applies one hunk, whose old lines must occur exactly once.
func (r *reader) patched(text, hunk string) string {
	var before, after strings.Builder
	for line := range strings.Lines(hunk) {
		if line[0] != '+' {
			before.WriteString(line[1:])
		}
		if line[0] != '-' {
			after.WriteString(line[1:])
		}
	}
	if strings.Count(text, before.String()) != 1 {
		r.Fatalf("this edit does not fit the file:\n%s", hunk)
	}
	return strings.Replace(text, before.String(), after.String(), 1)
}
