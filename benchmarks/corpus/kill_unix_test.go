//go:build unix

package main

import (
	"io"
	"os"
	"path/filepath"
	"syscall"
	"testing"
	"time"

	"github.com/clreason/clreason/internal/testenv"
)

func TestAPeerIsKilledWithItsChildren(t *testing.T) {
	pipe := filepath.Join(t.TempDir(), "pipe")
	if err := syscall.Mkfifo(pipe, 0o600); err != nil {
		t.Fatal(err)
	}
	// The pipe closes when the child ends, and is empty unless it lived to the end.
	read := make(chan string, 1)
	go func() {
		file, err := os.Open(pipe)
		if err != nil {
			read <- err.Error()
			return
		}
		defer func() { _ = file.Close() }()
		text, _ := io.ReadAll(file)
		read <- string(text)
	}()
	slow := peer{"slow", testenv.Program(t, "sh"), func(time.Duration) []string {
		return []string{"-c", `(sleep 20; echo survived) >"$0" & wait`}
	}}
	a, err := slow.run(t.Context(), problem{}, pipe, time.Second)
	if err != nil || a.verdict != unknown {
		t.Fatalf("got %+v, %v", a, err)
	}
	if text := <-read; text != "" {
		t.Errorf("the child %s", text)
	}
}
