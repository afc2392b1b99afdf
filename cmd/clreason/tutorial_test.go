package main

// The tutorial gives files in clif blocks, edits to them in diff blocks, and commands in
// console blocks. This test follows it from top to bottom, as a reader would. With
// CLREASON_UPDATE set, it writes what the commands print into the page.

import (
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/clreason/clreason/internal/testenv"
)

var (
	tutorialBlock = regexp.MustCompile("(?s)```(clif|diff|console)\n(.*?)```")
	elapsedTime   = regexp.MustCompile(`\d+\.\d\d s\b`)
)

func TestTutorial(t *testing.T) {
	page, dir := filepath.Join(testenv.Root(t), "docs", "tutorial.md"), t.TempDir()
	text, err := os.ReadFile(page)
	if err != nil {
		t.Fatal(err)
	}
	update, commands, files := os.Getenv("CLREASON_UPDATE") != "", 0, map[string]string{}
	updated := tutorialBlock.ReplaceAllStringFunc(string(text), func(block string) string {
		parts := tutorialBlock.FindStringSubmatch(block)
		first, rest, _ := strings.Cut(parts[2], "\n")
		name := first[strings.LastIndex(first, " ")+1:]
		switch parts[1] {
		case "clif":
			files[name] = parts[2]
		case "diff":
			files[name] = patched(t, files[name], rest)
		default:
			commands++
			got := tutorialOutput(t, dir, first)
			if !update && !abridges(rest, got) {
				t.Errorf("%s\nprints\n%sbut the page shows\n%s", first, got, rest)
			}
			if abridges(rest, got) {
				return block
			}
			return "```console\n" + first + "\n" + got + "```"
		}
		if err := os.WriteFile(filepath.Join(dir, name), []byte(files[name]), 0o666); err != nil {
			t.Fatal(err)
		}
		return block
	})
	if commands == 0 {
		t.Fatal("there are no commands in", page)
	}
	if update {
		if err := os.WriteFile(page, []byte(updated), 0o666); err != nil {
			t.Fatal(err)
		}
	}
}

// patched applies one hunk, whose old lines must occur exactly once.
func patched(t *testing.T, text, hunk string) string {
	t.Helper()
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
		t.Fatalf("this edit does not fit the file:\n%s", hunk)
	}
	return strings.Replace(text, before.String(), after.String(), 1)
}

func tutorialOutput(t *testing.T, dir, line string) string {
	t.Helper()
	args := shellWord.FindAllString(strings.TrimPrefix(line, "$ clreason "), -1)
	for i := range args {
		args[i] = strings.Trim(args[i], "'")
	}
	command := exec.CommandContext(t.Context(), "clreason", args...)
	command.Dir = dir
	output, err := command.CombinedOutput()
	if _, exited := errors.AsType[*exec.ExitError](err); err != nil && !exited {
		t.Fatalf("%s: %v", line, err)
	}
	return elapsedTime.ReplaceAllString(string(output), "0.01 s")
}

// abridges reports whether shown is output, with a line [...] for any lines left out.
// The page leaves out what may differ between runs, such as the choice of a model.
func abridges(shown, output string) bool {
	pattern := strings.ReplaceAll(regexp.QuoteMeta(shown), regexp.QuoteMeta("[...]\n"), `(?s:.*)`)
	return regexp.MustCompile(`\A` + pattern + `\z`).MatchString(output)
}
