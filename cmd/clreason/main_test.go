package main

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"github.com/clreason/clreason/cmd/clreason/internal/result"
	"github.com/clreason/clreason/internal/testenv"
)

func TestMain(m *testing.M) {
	testscript.Main(m, map[string]func(){"clreason": main})
}

func TestScripts(t *testing.T) {
	scripts, err := filepath.Glob("testdata/script/*.txtar")
	if err != nil {
		t.Fatal(err)
	}
	if testing.Short() { // These wait for time to run out.
		scripts = slices.DeleteFunc(scripts, func(file string) bool { return strings.Contains(readFile(t, file), "--timeout") })
	}
	testscript.Run(t, testscript.Params{
		Files:               scripts,
		RequireExplicitExec: true,
		Cmds: map[string]func(*testscript.TestScript, bool, []string){
			"exits":   exits,
			"facts":   facts,
			"untimed": untimed,
		},
	})
}

// exits CODE PROGRAM ARG... runs a program, and demands that exit code.
func exits(ts *testscript.TestScript, _ bool, args []string) {
	code, err := 0, ts.Exec(args[1], args[2:]...)
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		code, err = exit.ExitCode(), nil
	}
	ts.Check(err)
	if strconv.Itoa(code) != args[0] {
		ts.Fatalf("exit code %d, want %s", code, args[0])
	}
}

// facts FILE N writes N different sentences.
func facts(ts *testscript.TestScript, _ bool, args []string) {
	n, err := strconv.Atoi(args[1])
	ts.Check(err)
	var text strings.Builder
	for i := range n {
		fmt.Fprintf(&text, "(R a%d b%d)\n", i, i)
	}
	ts.Check(os.WriteFile(ts.MkAbs(args[0]), []byte(text.String()), 0o666))
}

var times = regexp.MustCompile(` +\d+\.\d\d s|"seconds":[^,]+`)

// untimed FILE saves the last standard output with TIME for each time in it.
func untimed(ts *testscript.TestScript, _ bool, args []string) {
	ts.Check(os.WriteFile(ts.MkAbs(args[0]), []byte(times.ReplaceAllString(ts.ReadFile("stdout"), " TIME")), 0o666))
}

func TestInterruptReportsWhatIsKnown(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("a process cannot send Ctrl-C to another")
	}
	examples := filepath.Join(testenv.Root(t), "ontologies")
	// Standard input stays open, so the run cannot get past it. The first row shows
	// that results are not held back, and that the program is ready for the signal.
	command := exec.CommandContext(t.Context(), "clreason", "check", "--each", "--jobs", "1", "--timeout", "0", "order.clif", "-", "week.clif")
	command.Dir = examples
	if _, err := command.StdinPipe(); err != nil {
		t.Fatal(err)
	}
	stdout, err := command.StdoutPipe()
	if err != nil {
		t.Fatal(err)
	}
	if err := command.Start(); err != nil {
		t.Fatal(err)
	}
	lines := bufio.NewReader(stdout)
	if first, err := lines.ReadString('\n'); !strings.HasPrefix(first, "consistent") {
		t.Fatalf("first row %q, %v", first, err)
	}
	if err := command.Process.Signal(os.Interrupt); err != nil {
		t.Fatal(err)
	}
	rest, err := io.ReadAll(lines)
	want := `^(unknown .* - +\(interrupted.*\n)?\n3 files in .*: 1 consistent, (1 unknown, 1|2) not checked\n$`
	if err != nil || !regexp.MustCompile(want).Match(rest) {
		t.Errorf("after the interrupt: %q, %v", rest, err)
	}
	if err := command.Wait(); command.ProcessState.ExitCode() != int(result.Unknown) {
		t.Errorf("ended with %v", err)
	}
}

// TestReadme runs the README's example, and compares the output that it shows.
func TestReadme(t *testing.T) {
	root := testenv.Root(t)
	readme, err := os.ReadFile(filepath.Join(root, "README.md"))
	if err != nil {
		t.Fatal(err)
	}
	example := regexp.MustCompile("(?s)go run ./cmd/clreason ([^\n]*)\n.*?```text\n(.*?)```").FindStringSubmatch(string(readme))
	if example == nil {
		t.Fatal("the README has no example")
	}
	command := exec.CommandContext(t.Context(), "clreason", strings.Fields(example[1])...)
	command.Dir = root
	output, err := command.Output()
	// Which model is found may change; what is said of it may not.
	opening := func(s string) string {
		lines := strings.SplitN(times.ReplaceAllString(s, ""), "\n", 4)
		return strings.Join(lines[:len(lines)-1], "\n")
	}
	if err != nil || opening(string(output)) != opening(example[2]) {
		t.Errorf("got %v and\n%s\nbut the README shows\n%s", err, output, example[2])
	}
}

// endless is Robbins's problem. It has no model, and its proof is out of reach, so no search of it ends.
const endless = `(forall (x y) (= (join x y) (join y x)))
	(forall (x y z) (= (join x (join y z)) (join (join x y) z)))
	(forall (x y) (= (neg (join (neg (join x y)) (neg (join x (neg y))))) x))
	(not (= (join (neg (join one (neg two))) (neg (join (neg one) (neg two)))) two))`
