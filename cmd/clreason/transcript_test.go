package main

// The example programs show commands and what they print. These
// tests run the commands. With CLREASON_UPDATE set, they write what is printed into the files.

import (
	"bytes"
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/clreason/clreason/internal/testenv"
)

func TestExampleRulePrograms(t *testing.T) {
	testenv.Slow(t)
	root := testenv.Root(t)
	for _, name := range []string{"merge.rho", "sort.rho", "rewriting.rho", "lambda.rho", "group.rho"} {
		t.Run(name, func(t *testing.T) { replayTranscript(t, filepath.Join(root, "ontologies", name), root) })
	}
}

func shellWords(line string) []string {
	words := regexp.MustCompile(`'[^']*'|\S+`).FindAllString(line, -1)
	for i := range words {
		words[i] = strings.Trim(words[i], "'")
	}
	return words
}

// replayTranscript runs in dir each command that the file shows in a comment, after
// "$ ". Its output is the comment's lines up to the next command or gap.
func replayTranscript(t *testing.T, file, dir string) {
	t.Helper()
	const margin = "% "
	text, err := os.ReadFile(file)
	if err != nil {
		t.Fatal(err)
	}
	m := regexp.QuoteMeta(margin)
	step := regexp.MustCompile("(?m)^(" + m + "\\$ clreason (.*)\n)((?:" + m + "[^$`\n].*\n)*)")
	if !step.Match(text) {
		t.Fatal("there are no commands in", file)
	}
	update := os.Getenv("CLREASON_UPDATE") != ""
	text = step.ReplaceAllFunc(text, func(shown []byte) []byte {
		parts := step.FindStringSubmatch(string(shown))
		command := exec.CommandContext(t.Context(), "clreason", shellWords(parts[2])...)
		command.Dir = dir
		output, err := command.CombinedOutput()
		if _, exited := errors.AsType[*exec.ExitError](err); err != nil && !exited || bytes.Contains(output, []byte("panic:")) {
			t.Fatalf("%s%v\n%s", parts[1], err, output)
		}
		var got strings.Builder
		for line := range bytes.Lines(output) {
			if len(bytes.TrimSpace(line)) > 0 {
				got.WriteString(margin + string(line))
			}
		}
		if got.String() != parts[3] && !update {
			t.Errorf("%sprints\n%sbut the file shows\n%s", parts[1], &got, parts[3])
		}
		return []byte(parts[1] + got.String())
	})
	if update {
		if err := os.WriteFile(file, text, 0o666); err != nil {
			t.Fatal(err)
		}
	}
}
