package output

import (
	"errors"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func text(s string, then error) func(io.Writer) error {
	return func(w io.Writer) error {
		_, err := io.WriteString(w, s)
		return errors.Join(err, then)
	}
}

func TestWrite(t *testing.T) {
	dir := t.TempDir()
	path, link := filepath.Join(dir, "file"), filepath.Join(dir, "link")
	if err := errors.Join(write(t.Context(), path, text("old", nil)), os.Chmod(path, 0o600), os.Symlink(path, link)); err != nil {
		t.Fatal(err)
	}
	holds := func(want string) {
		t.Helper()
		got, _ := os.ReadFile(path)
		entries, _ := os.ReadDir(dir)
		if info, _ := os.Stat(path); string(got) != want || len(entries) != 2 || info.Mode().Perm() != 0o600 {
			t.Errorf("contents %.20q, %d entries, mode %v; want %q, 2 and 0600", got, len(entries), info.Mode(), want)
		}
	}
	broken := errors.New("broken")
	if err := write(t.Context(), path, text(strings.Repeat("x", 1<<16), broken)); !errors.Is(err, broken) {
		t.Errorf("got the error %v", err)
	}
	holds("old")
	if err := write(t.Context(), link, text("new", nil)); err != nil {
		t.Error(err)
	}
	holds("new")
	for _, bad := range []string{dir, filepath.Join(dir, "missing", "file")} {
		if err := write(t.Context(), bad, text("x", nil)); err == nil || strings.Contains(err.Error(), ".clreason-") {
			t.Errorf("%s: got the error %v", bad, err)
		}
	}
}
