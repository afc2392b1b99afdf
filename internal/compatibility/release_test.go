package compatibility

import (
	"bytes"
	"errors"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"github.com/clreason/clreason/internal/testenv"
)

// releases are the commits that users may depend on. Add each new one.
var releases = []string{"e963675"}

// A version is the source of clreason at some time, and the program built from it.
type version struct{ source, program string }

func TestReleasesKeepWorking(t *testing.T) {
	if testing.Short() || runtime.GOOS == "windows" {
		t.Skip("skipped: this test builds each release, with a Unix shell")
	}
	var sources []string
	for _, commit := range releases {
		sources = append(sources, checkOut(t, commit))
	}
	now := build(t, testenv.Root(t))
	for i, commit := range releases {
		t.Run(commit, func(t *testing.T) {
			old := build(t, sources[i])
			t.Run("flags", func(t *testing.T) { compareFlags(t, old, now) })
			t.Run("JSON", func(t *testing.T) { compareJSON(t, old, now) })
			t.Run("exported names", func(t *testing.T) { compareAPI(t, old, now) })
			t.Run("saved files", func(t *testing.T) { openSavedFiles(t, old, now) })
		})
	}
}

// checkOut returns a folder with the files of a commit.
func checkOut(t *testing.T, commit string) string {
	t.Helper()
	root, dir := testenv.Root(t), t.TempDir()
	if err := exec.CommandContext(t.Context(), "git", "-C", root, "cat-file", "-e", commit+"^{commit}").Run(); err != nil {
		t.Skipf("skipped: this test needs git, and the commit %s in the history of this checkout (%v)", commit, err)
	}
	script := `set -o pipefail; git -C "$1" archive "$2" | tar -x -C "$3"`
	if output, err := exec.CommandContext(t.Context(), "bash", "-c", script, "bash", root, commit, dir).CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, output)
	}
	return dir
}

func build(t *testing.T, source string) version {
	t.Helper()
	// Go caches a test's result until a file that the test itself has looked at changes.
	if err := filepath.WalkDir(source, func(path string, _ fs.DirEntry, err error) error {
		if filepath.Ext(path) == ".go" {
			_, err = os.Stat(path)
		}
		return err
	}); err != nil {
		t.Fatal(err)
	}
	v := version{source, filepath.Join(t.TempDir(), "clreason")}
	// With -trimpath, Go's cache serves a release whichever folder it is in.
	command := exec.CommandContext(t.Context(), "go", "build", "-trimpath", "-buildvcs=false", "-o", v.program, "./cmd/clreason")
	command.Dir = source
	if output, err := command.CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, output)
	}
	return v
}

// workspace returns a new folder with the release's examples and the inputs in testdata.
func (v version) workspace(t *testing.T) string {
	t.Helper()
	dir := t.TempDir()
	inputs, err := txtar.ParseFile(filepath.Join("testdata", "inputs.txtar"))
	if err == nil {
		examples := os.DirFS(filepath.Join(v.source, "ontologies"))
		err = errors.Join(txtar.Write(inputs, dir), os.CopyFS(filepath.Join(dir, "ontologies"), examples))
	}
	if err != nil {
		t.Fatal(err)
	}
	return dir
}

type outcome struct {
	stdout, stderr string
	exitCode       int
}

// run runs the program in dir, with arguments as a shell would take them.
func (v version) run(t *testing.T, dir, arguments string) outcome {
	t.Helper()
	var stdout, stderr bytes.Buffer
	command := exec.CommandContext(t.Context(), "bash", "-c", `"$0" `+arguments, v.program)
	command.Dir, command.Stdout, command.Stderr = dir, &stdout, &stderr
	err := command.Run()
	if _, exited := errors.AsType[*exec.ExitError](err); err != nil && !exited {
		t.Fatalf("%s: %v", arguments, err)
	}
	return outcome{stdout.String(), stderr.String(), command.ProcessState.ExitCode()}
}
