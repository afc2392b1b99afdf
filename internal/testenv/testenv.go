// Package testenv finds what some tests need from outside the repository. A test
// is skipped where that is missing, unless CLREASON_TEST_ALL is set, as .ci/run
// sets it: then the test fails. With -short, all such tests are skipped.
package testenv

import (
	"os"
	"os/exec"
	"path/filepath"
	"testing"
)

// Root returns the folder that holds go.mod.
func Root(tb testing.TB) string {
	tb.Helper()
	dir, err := os.Getwd()
	if err != nil {
		tb.Fatal(err)
	}
	for {
		if _, err := os.Stat(filepath.Join(dir, "go.mod")); err == nil {
			return dir
		}
		if filepath.Dir(dir) == dir {
			tb.Fatal("no go.mod above the working directory")
		}
		dir = filepath.Dir(dir)
	}
}

// Corpus returns a path under ../shared/corpus, beside the repository.
func Corpus(tb testing.TB, elements ...string) string {
	tb.Helper()
	Slow(tb)
	path := filepath.Join(append([]string{Root(tb), "..", "shared", "corpus"}, elements...)...)
	if _, err := os.Stat(path); err != nil {
		missing(tb, "the corpus file "+path)
	}
	return path
}

// Program returns the path of an installed program.
func Program(tb testing.TB, name string) string {
	tb.Helper()
	Slow(tb)
	path, err := exec.LookPath(name)
	if err != nil {
		missing(tb, "the program "+name)
	}
	return path
}

// Slow skips a test under -short. It is for those that take more than about half a second.
func Slow(tb testing.TB) {
	tb.Helper()
	if testing.Short() {
		tb.Skip("skipped: this test is too slow for -short")
	}
}

func missing(tb testing.TB, what string) {
	tb.Helper()
	if os.Getenv("CLREASON_TEST_ALL") != "" {
		tb.Fatalf("this test needs %s", what)
	}
	tb.Skipf("skipped: this test needs %s", what)
}
