package main

import (
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"

	"github.com/clreason/clreason/cmd/clreason/internal/result"
)

// These tests give clreason pipes and open files in place of plain ones.

func TestOpenFilesAreAddedTo(t *testing.T) {
	dir := folderWith(t, map[string]string{"a.clif": "(p a)"})
	for _, line := range []string{
		"convert a.clif --to tptp --output /dev/stdout >>log",
		"convert a.clif --to tptp --output /dev/fd/3 3>>log",
		"check a.clif --save-model /dev/stderr 2>>log",
		"check a.clif --junit /dev/stdout >>log",
		"check a.clif --html log >>log",
	} {
		const before = "an earlier line\n"
		writeFile(t, filepath.Join(dir, "log"), before)
		outputWithCode(t, dir, result.Yes, "sh", "-c", "clreason "+line)
		if log := readFile(t, filepath.Join(dir, "log")); !strings.HasPrefix(log, before) || len(log) < 100 {
			t.Errorf("%s leaves %q", line, log)
		}
	}
}

func pipeIn(t *testing.T, dir string) string {
	t.Helper()
	path := filepath.Join(dir, "pipe")
	if err := syscall.Mkfifo(path, 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func TestTimeoutEndsTheWaitForAPipe(t *testing.T) {
	dir := folderWith(t, map[string]string{"a.clif": "(p a)"})
	pipeIn(t, dir)
	for _, line := range []string{"verify a.clif --model pipe", "verify a.clif --proof pipe", "check a.clif --axioms pipe", "prove --goals pipe"} {
		wantParts(t, runIn(t, dir, result.Unknown, append(strings.Fields(line), "--timeout", "50ms")...), "time ran out")
	}
}

func TestSignalEndsTheWaitForAPipe(t *testing.T) {
	for _, line := range []string{"merge pipe", "verify a.clif --model pipe", "lint pipe", "run --expand pipe"} {
		dir := folderWith(t, map[string]string{"a.clif": "(p a)"})
		command := exec.CommandContext(t.Context(), "clreason", strings.Fields(line)...)
		command.Dir = dir
		path := pipeIn(t, dir)
		if err := command.Start(); err != nil {
			t.Fatal(err)
		}
		// This returns once clreason has opened the pipe, and so is ready for the signal.
		pipe, err := os.OpenFile(path, os.O_WRONLY, 0)
		if err != nil || command.Process.Signal(syscall.SIGTERM) != nil {
			t.Fatal(line, err)
		}
		err = errors.Join(command.Wait(), pipe.Close())
		if command.ProcessState.ExitCode() != int(result.Unknown) {
			t.Errorf("%s ended with %v", line, err)
		}
	}
}
