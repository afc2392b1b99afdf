package main

// These tests run clreason under caps that the kernel enforces. The caps are far
// above the limits that it is given, so a test fails by a kill and not by a clock.

import (
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime/debug"
	"slices"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/clreason/clreason/cmd/clreason/internal/result"
	"github.com/clreason/clreason/internal/testenv"
)

// cappedCommand returns clreason in a new folder with the files, under caps of 30 s of
// CPU time and 1 GiB of data, and any others that the shell commands set.
func cappedCommand(t *testing.T, files map[string]string, caps string, args ...string) *exec.Cmd {
	t.Helper()
	// The race detector maps far more memory than it uses, and is some ten times slower.
	if underRaceDetector() {
		caps += "\nulimit -t 300"
	} else {
		caps += "\nulimit -t 30; ulimit -d 1048576"
	}
	command := exec.CommandContext(t.Context(), "sh", append([]string{"-ec", caps + "\nexec clreason \"$@\"", "sh"}, args...)...)
	command.Dir = t.TempDir()
	for name, text := range files {
		writeFile(t, filepath.Join(command.Dir, name), text)
	}
	return command
}

func underRaceDetector() bool {
	info, ok := debug.ReadBuildInfo()
	return ok && slices.Contains(info.Settings, debug.BuildSetting{Key: "-race", Value: "true"})
}

// expectEnd runs the command, and demands output that matches and one of the exit codes.
func expectEnd(t *testing.T, command *exec.Cmd, pattern string, codes ...result.Outcome) {
	t.Helper()
	output, err := command.CombinedOutput()
	if !slices.Contains(codes, result.Outcome(command.ProcessState.ExitCode())) || !regexp.MustCompile(pattern).Match(output) {
		t.Errorf("ended with %v, want a code among %v and %s in\n%.1500s", err, codes, pattern, output)
	}
}

// numbered repeats a pattern n times, with a count from 0 for each # and the next number for each +.
func numbered(n int, pattern string) string {
	var text strings.Builder
	for i := range n {
		text.WriteString(strings.NewReplacer("#", fmt.Sprint(i), "+", fmt.Sprint(i+1)).Replace(pattern) + " ")
	}
	return text.String()
}

// numbers has infinitely many answers to (N ?x), each longer than the last.
const numbers = "(N zero) (forall (x) (if (N x) (N (s x))))"

// manyVariables takes quadratic time and memory to translate.
func manyVariables(n int) string {
	return fmt.Sprintf("(forall (%s) (if (P %[1]s) (Q %[1]s)))", numbered(n, "x#")) + endless
}

func TestTimeoutEndsAwkwardInputs(t *testing.T) {
	testenv.Slow(t)
	// One unifier doubles a term 60 times.
	doubling := fmt.Sprintf("(forall (%s x60) (not (p %s %s))) (forall (%[1]s) (p %[1]s %[1]s))",
		numbered(60, "x#"), numbered(60, "x+"), numbered(60, "(f x# x#)"))
	for name, c := range map[string]struct{ command, text string }{
		"translation":        {"check", manyVariables(30_000)},
		"a wide clause":      {"check", "(or " + numbered(20_000, "(P a#)") + ")" + endless},
		"a wide existential": {"check", "(exists (" + numbered(1500, "x#") + ") (and " + numbered(1499, "(P x# x+)") + "))" + endless},
		"nested iff":         {"check", numbered(100, "(iff (p#) (exists (y#) (and (q y#)") + "(r y0)" + strings.Repeat(")))", 100) + endless},
		"deep terms":         {"check", numbered(20, "(P "+strings.Repeat("(f ", 400)+"a#"+strings.Repeat(")", 401)) + endless},
		"one unification":    {"check", doubling},
		"free markers":       {"check", "(and " + numbered(8000, "(p ...m#)") + ")" + endless},
		"many unifiers":      {"check", fmt.Sprintf("(forall (%s) (if (p %[1]s) (p z %[1]s ...m0))) (p %s)", numbered(8, "...m#"), numbered(60, "a#")) + endless},
		"demands":            {"check --nontrivial", "(P " + numbered(20_000, "a#") + ")"},
		"a goal":             {"prove --goal (Q)", manyVariables(30_000)},
		"a query":            {"ask --query (Q)", manyVariables(30_000)},
		"a model's check":    {"verify --model facts.clif", "(forall (a b c d e f) (iff (iff (R a b) (R c d)) (iff (iff (R e f) (R a b)) (iff (R c d) (R e f)))))"},
		"findings of a lint": {"lint --disable all --enable existential-implication", "(and " + numbered(60_000, "(exists (x#) (if (Q) (P x#)))") + ")"},
	} {
		t.Run(name, func(t *testing.T) {
			files := map[string]string{"in.clif": c.text, "facts.clif": numbered(500, "(R a# a+)")}
			command := cappedCommand(t, files, "", append(strings.Fields(c.command), "--jobs", "1", "--timeout", "500ms", "--memory", "1TiB", "in.clif")...)
			expectEnd(t, command, `time\sran\sout`, result.Unknown)
		})
	}
}

func TestTimeoutKeepsWhatIsKnown(t *testing.T) {
	testenv.Slow(t)
	files := map[string]string{
		"numbers.clif": numbers,
		"chain.clif":   "(P0 a) (not (P900 a))" + numbered(900, "(forall (x) (if (P# x) (P+ x)))"),
	}
	expectEnd(t, cappedCommand(t, files, "", "ask", "--json", "--timeout", "1s", "--limit", "0", "--query", "(N ?x)", "numbers.clif"), `"\(s zero\)".*time ran out`, result.Yes)
	expectEnd(t, cappedCommand(t, files, "", "check", "--json", "--timeout", "2s", "chain.clif"), `"core_minimal":false|time ran out`, result.No, result.Unknown)
}

func TestClassifyAndConvertEndOnQuadraticInput(t *testing.T) {
	files := map[string]string{"in.clif": fmt.Sprintf("(forall (%s) (exists (%s) (P %[1]s %[2]s)))", numbered(5000, "...x#"), numbered(5000, "y#"))}
	expectEnd(t, cappedCommand(t, files, "", "classify", "--json", "--timeout", "0", "in.clif"), `"analysed"`, result.Yes)
	expectEnd(t, cappedCommand(t, files, "", "convert", "--to", "tptp", "--timeout", "1ms", "in.clif"), `nothing was written: time ran out`, result.Unknown)
}

func TestMemoryLimitEndsInUnknown(t *testing.T) {
	testenv.Slow(t)
	for name, c := range map[string]struct{ command, text string }{
		"translation": {"check", manyVariables(30_000)},
		"the search":  {"check", numbered(50_000, "(R a# b#)") + endless},
		"demands":     {"check --nontrivial", "(P " + numbered(20_000, "a#") + ")"},
		"tabling":     {"ask --query (Q)", numbered(2000, "(N a#)") + "(forall (x y z) (if (and (N x) (N y) (N z) (M x y z)) (Q)))"},
	} {
		t.Run(name, func(t *testing.T) {
			command := cappedCommand(t, map[string]string{"in.clif": c.text}, "", append(strings.Fields(c.command), "--jobs", "1", "--timeout", "0", "--memory", "200MiB", "in.clif")...)
			expectEnd(t, command, `memory\slimit\sof\s200MiB`, result.Unknown)
		})
	}
}

func TestBadFilesDoNotStopAFolder(t *testing.T) {
	testenv.Slow(t)
	files := map[string]string{"a-binary.clif": "\x7fELF\x00\x01\x00\x00\x02", "b-deep.clif": strings.Repeat("(not ", 100_000), "z.clif": "(P a)"}
	expectEnd(t, cappedCommand(t, files, "", "classify", "--json", "."), `"z.clif".*first-order`, result.BadInput)
	files["y.clif"] = "(forall (x) (P a))"
	expectEnd(t, cappedCommand(t, files, "", "lint", "."), `y.clif:.*unused-binding`, result.BadInput)
	files["c-hungry.clif"] = manyVariables(30_000)
	expectEnd(t, cappedCommand(t, files, "", "check", "--jobs", "1", "--timeout", "0", "--memory", "200MiB", "."), `(?s)c-hungry.clif +\(the memory.*\nconsistent [^\n]* z.clif`, result.BadInput)
}

// The cap on the size of a file stands for a disk that fills up.
func TestOutputIsWholeOrAbsent(t *testing.T) {
	files := map[string]string{
		"yes.clif": numbered(200, "(P a#)"),
		"no.clif":  "(P0 a) (not (P20 a))" + numbered(20, "(forall (x) (if (P# x) (P+ x)))"),
	}
	for _, line := range []string{
		"convert --to tptp yes.clif --output", "check yes.clif --save-model", "check no.clif --save-proof", "check no.clif --html", "prove yes.clif --goal (Q) --html",
	} {
		for _, path := range []string{"out", "new"} {
			before := `{"size": 1}` // A flag replaces only a file of its own kind.
			if strings.HasSuffix(line, "--html") {
				before = "<!doctype html>"
			}
			files["out"] = before
			command := cappedCommand(t, files, "ulimit -f 1", append(strings.Fields(line), path)...)
			expectEnd(t, command, "cannot write "+path+": file too large", result.BadInput)
			old, _ := os.ReadFile(filepath.Join(command.Dir, "out"))
			if entries, _ := os.ReadDir(command.Dir); string(old) != before || len(entries) != len(files) {
				t.Errorf("%s %s left %v, and %.20q in the old file", line, path, entries, old)
			}
		}
	}
}

func killedBy(command *exec.Cmd, signal syscall.Signal) bool {
	status := command.ProcessState.Sys().(syscall.WaitStatus)
	return status.Signaled() && status.Signal() == signal
}

func TestClosedPipeEndsQuietly(t *testing.T) {
	files := map[string]string{"in.clif": "(P a) (Q)", "facts.clif": "(P a) (Q)"}
	for _, line := range []string{
		"check in.clif", "check --json .", "prove --goal (Q) in.clif", "ask --query (Q) in.clif",
		"verify --model facts.clif in.clif", "classify in.clif", "convert --to tptp in.clif", "lint .",
	} {
		reader, writer, err := os.Pipe()
		if err = errors.Join(err, reader.Close()); err != nil {
			t.Fatal(err)
		}
		var messages strings.Builder
		command := cappedCommand(t, files, "", strings.Fields(line)...)
		command.Stdout, command.Stderr = writer, &messages
		if err := errors.Join(command.Run(), writer.Close()); !killedBy(command, syscall.SIGPIPE) || messages.Len() > 0 {
			t.Errorf("%s ended with %v and %q", line, err, &messages)
		}
	}
}

func TestSecondInterruptKills(t *testing.T) {
	command := cappedCommand(t, map[string]string{"in.clif": numbered(10_000, "(P a#)")}, "", "convert", "--to", "tptp", "in.clif")
	stdout, err := command.StdoutPipe()
	if err = errors.Join(err, command.Start()); err != nil {
		t.Fatal(err)
	}
	// The rest is far more than a pipe holds, so the process is now stuck in a write, which the first signal cannot end.
	if _, err := io.ReadFull(stdout, make([]byte, 1)); err != nil {
		t.Fatal(err)
	}
	ended := make(chan error, 1)
	go func() { ended <- command.Wait() }()
	// Signals that come close together count as one, so they are repeated.
	for sent := 1; sent <= 300; sent++ {
		_ = command.Process.Signal(os.Interrupt) // it may just have ended
		select {
		case err := <-ended:
			if sent == 1 || !killedBy(command, syscall.SIGINT) {
				t.Errorf("ended with %v after %d signals", err, sent)
			}
			return
		case <-time.After(100 * time.Millisecond):
		}
	}
	t.Error("no number of signals ends the process")
}

func TestControlCharactersAreNotWrittenRaw(t *testing.T) {
	testenv.Slow(t)
	const controls, folder = "\x1b\a\u009b\u202e", "."
	name, escaped := "n"+controls, `"n\u001b\u0007\u009b\u202e"`
	files := map[string]string{
		name + "yes.clif":  strings.ReplaceAll("(cl:comment 'c\\u001b' (@ @ a)) (@ @) (forall (@ ...s) (R ...s b ...s))", "@", escaped),
		name + "no.clif":   strings.ReplaceAll("(@ '\\u001b') (not (@ '\\u001b'))", "@", escaped),
		name + "raw.clif":  "(P \"" + name + "\") (" + name,
		name + "lost.clif": "(cl:imports " + escaped + ")",
		"facts.clif":       "(P " + escaped + ")",
		"false.clif":       "(forall (x) (not (P x)))",
		"model.json":       `{"version":1,"size":1,"names":[{"name":"(\u001b"}]}`,
	}
	yes, no := name+"yes.clif", name+"no.clif"
	for _, args := range [][]string{
		{"check", yes}, {"check", "--proof", no}, {"check", "--redundant", "--proof", folder}, {"check", "--nontrivial", "facts.clif"}, {"check", name},
		{"check", "--" + name}, {"check", "--timeout", name, yes}, {"check", "facts.clif", "--save-model", name + "/" + name},
		{"prove", yes, "--goal", "(" + escaped + " " + escaped + ")", "--proof"}, {"prove", "--goals", no}, {"prove", yes, "--goal", "(" + name},
		{"ask", "facts.clif", "--query", "(P ?x)", "--query", `(P "` + name + `")`},
		{"verify", "false.clif", "--model", "facts.clif"}, {"verify", yes, "--model", "model.json"}, {"verify", no, "--proof", name},
		{"classify", yes}, {"classify", folder}, {"lint", folder},
		{"convert", yes, "--to", "clif"}, {"convert", yes, "--to", "tptp"}, {"convert", no, "--to", "ladr"},
	} {
		for _, format := range []string{"--json=false", "--json"} {
			output, _ := cappedCommand(t, files, "", append(args, format, "--timeout", "2s")...).CombinedOutput()
			if strings.ContainsAny(string(output), controls) || len(output) == 0 {
				t.Errorf("%q %s wrote %q", args, format, output)
			}
		}
	}
}

func TestDefaultMemoryFollowsTheLimitInForce(t *testing.T) {
	testenv.Slow(t)
	if underRaceDetector() {
		t.Skip("skipped: the race detector cannot run in a small address space")
	}
	files := map[string]string{"in.clif": numbered(6000, "(forall (x#)") + "(p " + numbered(6000, "x#") + strings.Repeat(")", 6001)}
	for _, caps := range []string{"ulimit -v 2000000", "export GOMEMLIMIT=100MiB"} {
		command := cappedCommand(t, files, caps, "check", "in.clif")
		expectEnd(t, command, `the memory limit of \d+MiB was reached|^consistent`, result.Unknown, result.Yes)
	}
	files["in.clif"] = manyVariables(30_000)
	expectEnd(t, cappedCommand(t, files, "export GOMEMLIMIT=100MiB", "check", "in.clif"), `limit of 100MiB was reached`, result.Unknown)
}

func TestLongNameIsNotRepeated(t *testing.T) {
	long := strings.Repeat("n", 200_000)
	for _, fact := range []string{"(%s a)", "(p0 %s) (forall (x) (if (p0 x) (and " + numbered(300, "(r# x x)") + ")))"} {
		text := fmt.Sprintf(fact, long) + numbered(3000, "(p# a)")
		dir := folderWith(t, map[string]string{"in.clif": text})
		output := runIn(t, dir, result.Yes, "check", "in.clif", "--html", "page")
		if page := readFile(t, filepath.Join(dir, "page")); !strings.Contains(output, long) || len(output)+len(page) > 10*len(text) {
			t.Errorf("%d bytes give %d of text, and a page of %d", len(text), len(output), len(page))
		}
	}
}
