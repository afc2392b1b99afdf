package main

import (
	"bufio"
	"bytes"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"go.yaml.in/yaml/v3"

	"github.com/clreason/clreason/cmd/clreason/internal/result"
	"github.com/clreason/clreason/internal/testenv"
)

func wantRows(t *testing.T, got []string, want ...string) {
	t.Helper()
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("-want +got:\n%s", diff)
	}
}

func TestCIFolder(t *testing.T) {
	dir := folderWith(t, map[string]string{
		"o/a.clif":           "(cl-imports \"my base#1%é\")",
		"o/b/b.clif":         "(cl-imports \"../my base#1%é\") (cl-imports ../typo)",
		"o/c.clif":           "(cl-imports \"my base#1%é\") (R c)",
		"o/fine.clif":        "% a remark\n(P a)",
		"o/my base#1%é.clif": "(Q \"𝔸\") (P a)\r\n(forall (x)\r\n  (not (P x)))",
		"o/typo.clif":        "(P a)\n(not)",
	})
	runIn(t, dir, result.BadInput, "check", "--sarif", "r.sarif", "--junit", "r.xml", "o")
	run := readSARIF(t, dir, "r.sarif")
	wantRows(t, sarifRows(run),
		"warning foreign-comment o/fine.clif 1:1-1:2",
		"error inconsistent o/my%20base%231%25%C3%A9.clif 1:9-1:14",
		"error inconsistent o/my%20base%231%25%C3%A9.clif 2:1-2:12",
		"error operand-count o/typo.clif 2:1-2:2")
	wantParts(t, *run.Results[1].Message.Text, "one of 2 that contradict each other", "Found in 3 theories")
	wantRows(t, []string{sarifPlace(run.Results[1].RelatedLocations[0])}, sarifPlace(run.Results[2].Locations[0]))
	if *run.ColumnKind != "unicodeCodePoints" || !*run.Invocations[0].ExecutionSuccessful {
		t.Error("the run is wrongly described")
	}
	cases := readJUnit(t, dir, "r.xml")
	wantRows(t, junitRows(cases), "failed o/a.clif", "error o/b/b.clif", "failed o/c.clif", "passed o/fine.clif", "failed o/my base#1%é.clif", "error o/typo.clif")
	wantParts(t, cases[0].Error.Error(), "é.clif:1\n    (P a)\n", "é.clif:2\n    (forall (x)\n      (not (P x)))\n")
	wantParts(t, cases[1].Error.Error(), "typo.clif:2:1: error:", "[operand-count]")
	wantParts(t, cases[3].SystemErr, "[foreign-comment]")

	text := []byte(readFile(t, filepath.Join(dir, "r.sarif")))
	for right, wrong := range map[string]string{`"error"`: `"fatal"`, `"startLine": 1`: `"startLine": 0`, "%25": "%"} {
		if validateSARIF(t, bytes.ReplaceAll(text, []byte(right), []byte(wrong))) == nil {
			t.Errorf("the validator accepts %s", wrong)
		}
	}
}

func TestCIKindsOfResult(t *testing.T) {
	dir := folderWith(t, map[string]string{
		"base.clif":    "(P a)\n(forall (x) (if (P x) (Q x)))",
		"goals.clif":   "(cl-imports base)\n(Q a)\n(Q b)",
		"clash.clif":   "(not (P a))",
		"empty.clif":   "(forall (x) (not (P x)))",
		"extra.clif":   "(Q a)",
		"endless.clif": endless,
		"slips.clif":   "(forall (x y) (P x))",
		"typo.clif":    "(not)",
	})
	for _, c := range []struct {
		args         string
		code         result.Outcome
		sarif, junit []string
	}{
		{"check base.clif", result.Yes, nil, []string{"passed base.clif"}},
		{"check --json base.clif clash.clif", result.No,
			[]string{"error inconsistent base.clif 1:1-1:6", "error inconsistent clash.clif 1:1-1:12"}, []string{"failed base.clif, clash.clif"}},
		{"check -", result.No, []string{"error inconsistent %3Cstdin%3E 1:1-1:14"}, []string{"failed -"}},
		{"check absent.clif", result.BadInput, []string{"error unreadable-file absent.clif 1:1-1:2"}, []string{"error absent.clif"}},
		{"check --timeout 50ms endless.clif", result.Unknown, []string{"warning unknown endless.clif 1:1-1:2"}, []string{"skipped endless.clif"}},
		{"check --nontrivial empty.clif", result.No, []string{"error no-nontrivial-model empty.clif 1:1-1:25"}, []string{"failed empty.clif"}},
		{"check --redundant base.clif extra.clif", result.Yes, []string{"note redundant extra.clif 1:1-1:6"}, []string{"passed base.clif, extra.clif"}},
		{"prove --goals goals.clif", result.No, []string{"error not-entailed goals.clif 3:1-3:6"}, []string{"passed goal 1: (Q a)", "failed goal 2: (Q b)"}},
		{"prove --goals goals.clif clash.clif", result.No,
			[]string{"error inconsistent base.clif 1:1-1:6", "error inconsistent clash.clif 1:1-1:12"}, []string{"failed goal 1: (Q a)", "failed goal 2: (Q b)"}},
		{"prove base.clif --goal (R) --goal (S)", result.No,
			[]string{"error not-entailed base.clif 1:1-1:2", "error not-entailed base.clif 1:1-1:2"}, []string{"failed goal 1: (R)", "failed goal 2: (S)"}},
		{"prove --goal (R)", result.No, []string{"error not-entailed --goal 1:1-1:4"}, []string{"failed goal 1: (R)"}},
		{"prove base.clif --goal (not)", result.BadInput, []string{"error operand-count base.clif 1:1-1:2"}, []string{"error base.clif"}},
		{"lint --each typo.clif slips.clif base.clif", result.BadInput,
			[]string{"warning unused-binding slips.clif 1:12-1:13", "error operand-count typo.clif 1:1-1:2"},
			[]string{"passed base.clif", "failed slips.clif", "error typo.clif"}},
	} {
		t.Run(c.args, func(t *testing.T) { // each run replaces the files of the last
			runIn(t, dir, c.code, append(strings.Fields(c.args), "--sarif", "r.sarif", "--junit", "r.xml")...)
			wantRows(t, sarifRows(readSARIF(t, dir, "r.sarif")), c.sarif...)
			wantRows(t, junitRows(readJUnit(t, dir, "r.xml")), c.junit...)
		})
	}
}

func TestCIURIs(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("this needs links, and a colon in a name")
	}
	dir := folderWith(t, map[string]string{"a:b.clif": "(not)", "sub/c.clif": "(not)"})
	outside := folderWith(t, map[string]string{"far off.clif": "(not)"})
	if err := os.Symlink("c.clif", filepath.Join(dir, "sub", "link.clif")); err != nil {
		t.Fatal(err)
	}
	runIn(t, filepath.Join(dir, "sub"), result.BadInput, "check", "--sarif", "../r.sarif", "--each",
		"../a:b.clif", "link.clif", filepath.Join(dir, "sub", "c.clif"), filepath.Join(outside, "far off.clif"))
	outside, err := filepath.EvalSymlinks(outside)
	if err != nil {
		t.Fatal(err)
	}
	wantRows(t, sarifRows(readSARIF(t, dir, "r.sarif")),
		"error operand-count a%3Ab.clif 1:1-1:2",
		"error operand-count file://"+outside+"/far%20off.clif 1:1-1:2",
		"error operand-count sub/c.clif 1:1-1:2")
}

func TestCITextStaysText(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("this needs odd characters in the name of a file")
	}
	const file, name = "<&\x1b\n[x](7){0}.clif", "\"]]></failure>&\x01\x1b\uffff[x](7){0}\""
	dir := folderWith(t, map[string]string{file: "(P " + name + ")\n(not (P " + name + "))"})
	runIn(t, dir, result.No, "check", "--sarif", "r.sarif", "--junit", "r.xml", file)
	cases := readJUnit(t, dir, "r.xml")
	wantRows(t, junitRows(cases), `failed <&\u001b\u000a[x](7){0}.clif`)
	wantParts(t, cases[0].Error.Error(), `]]></failure>&\u0001\u001b\uffff[x](7){0}`)
	r := readSARIF(t, dir, "r.sarif").Results[0]
	wantParts(t, *r.Message.Text, `[<&\\u001b\\u000a\[x\](7){{0}}.clif:2](1)`)
	wantParts(t, *r.RelatedLocations[0].Message.Text, `\\u0001\\u001b\\uffff\[x\](7){{0}}`)
}

func TestCILargeCore(t *testing.T) {
	text := "(P0)\n(not (P30))\n"
	for i := range 30 {
		text += fmt.Sprintf("(if (P%d) (P%d))\n", i, i+1)
	}
	dir := folderWith(t, map[string]string{"chain.clif": text})
	runIn(t, dir, result.No, "check", "--sarif", "r.sarif", "chain.clif")
	results := readSARIF(t, dir, "r.sarif").Results
	if len(results) != 32 {
		t.Fatalf("%d results", len(results))
	}
	for _, r := range results {
		wantParts(t, *r.Message.Text, "one of 32", "](20), and 11 more.")
	}
}

func TestCISparesOtherFiles(t *testing.T) {
	testenv.Slow(t)
	files := map[string]string{"o/a.clif": "(cl-imports ../base)", "o/blank.clif": "", "base.clif": "// sarif-2 <testsuite\n(P a)", "pom.xml": "<project/>"}
	dir := folderWith(t, files)
	for _, flag := range []string{"--sarif", "--junit"} {
		for args, complaint := range map[string]string{
			"check o/a.clif FLAG o/a.clif":                        "would be overwritten",
			"check o/a.clif FLAG base.clif":                       "would be overwritten",
			"check o/a.clif FLAG pom.xml":                         "would be overwritten",
			"lint o FLAG o/blank.clif":                            "is an input",
			"prove --goals o/blank.clif FLAG o/blank.clif":        "is an input",
			"check o FLAG o":                                      "name a file",
			"check o FLAG absent/r":                               "there is no folder absent",
			"check o FLAG r --sarif r --junit ./r":                "a file of its own",
			"check base.clif --save-model r FLAG r":               "a file of its own",
			"check o --resume r FLAG r":                           "a file of its own",
			"check base.clif --html page.html FLAG page.html":     "a file of its own",
			"check base.clif FLAG r --each --save-model model.js": "need one theory",
			"check FLAG r":                                        "name a file or a folder",
		} {
			wantParts(t, runIn(t, dir, result.BadInput, strings.Fields(strings.ReplaceAll(args, "FLAG", flag))...), complaint)
		}
	}
	for name, want := range files {
		if got, err := os.ReadFile(filepath.Join(dir, name)); err != nil || string(got) != want {
			t.Errorf("%s now holds %q, %v", name, got, err)
		}
	}
	if _, err := os.Stat(filepath.Join(dir, "r")); err == nil {
		t.Error("a refused run wrote a report")
	}
}

func TestCIAfterInterrupt(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("a process cannot send Ctrl-C to another")
	}
	dir := folderWith(t, map[string]string{"o/a.clif": "(not (= a a))", "o/b.clif": endless, "o/c.clif": "(P a)"})
	command := exec.CommandContext(t.Context(), "clreason", "check", "--jobs", "1", "--sarif", "r.sarif", "--junit", "r.xml", "o")
	command.Dir = dir
	stdout, err := command.StdoutPipe()
	if err != nil {
		t.Fatal(err)
	}
	if err := command.Start(); err != nil {
		t.Fatal(err)
	}
	if _, err := bufio.NewReader(stdout).ReadString('\n'); err != nil {
		t.Fatal(err)
	}
	if _, err := os.Stat(filepath.Join(dir, "r.xml")); err == nil {
		t.Error("a part of the report is already in place")
	}
	if err := command.Process.Signal(os.Interrupt); err != nil {
		t.Fatal(err)
	}
	_, _ = io.Copy(io.Discard, stdout) // Wait tells how it ended
	if err := command.Wait(); command.ProcessState.ExitCode() != int(result.No) {
		t.Fatalf("ended with %v", err)
	}
	rows := slices.DeleteFunc(junitRows(readJUnit(t, dir, "r.xml")), func(row string) bool { return row == "skipped o/b.clif" }) // it may not have started
	wantRows(t, rows, "failed o/a.clif", "error the whole run")
	run := readSARIF(t, dir, "r.sarif")
	wantRows(t, sarifRows(run)[:1], "error inconsistent o/a.clif 1:1-1:14")
	if *run.Invocations[0].ExecutionSuccessful {
		t.Error("the log passes for a whole run")
	}
}

func TestCIFromSavedResults(t *testing.T) {
	dir := folderWith(t, map[string]string{"o/a.clif": "(P a)\n(not (P a))", "o/b.clif": "(cl-imports a)", "o/c.clif": "(cl-imports a)", "o/d.clif": "(cl-imports a)"})
	reports := func(args string) (sarif, junit []string) {
		runIn(t, dir, result.No, append(strings.Fields(args), "--sarif", "r.sarif", "--junit", "r.xml")...)
		run := readSARIF(t, dir, "r.sarif")
		return append(sarifRows(run), fmt.Sprint("whole: ", *run.Invocations[0].ExecutionSuccessful)), junitRows(readJUnit(t, dir, "r.xml"))
	}
	reports("check --shard 1/2 --resume 1.jsonl o")
	reports("check --shard 2/2 --resume 2.jsonl o")
	for _, args := range []string{"check --resume all.jsonl o", "check --resume all.jsonl o", "merge 2.jsonl 1.jsonl"} {
		sarif, junit := reports(args)
		wantRows(t, sarif, "error inconsistent o/a.clif 1:1-1:6", "error inconsistent o/a.clif 2:1-2:12", "whole: true")
		wantRows(t, junit, "failed o/a.clif", "failed o/b.clif", "failed o/c.clif", "failed o/d.clif")
	}
	sarif, junit := reports("merge 1.jsonl")
	wantRows(t, []string{sarif[len(sarif)-1], junit[len(junit)-1]}, "whole: false", "error the whole run")
}

// TestCIRecipes runs the commands of the page's workflow, and those of the hooks that it configures.
func TestCIRecipes(t *testing.T) {
	testenv.Slow(t)
	root, dir := testenv.Root(t), folderWith(t, map[string]string{"slips.clif": "(forall (x y) (P x))"})
	if err := os.CopyFS(filepath.Join(dir, "ontologies"), os.DirFS(filepath.Join(root, "ontologies"))); err != nil {
		t.Fatal(err)
	}
	page := []byte(readFile(t, filepath.Join(root, "docs", "ci.md")))
	manifest := []byte(readFile(t, filepath.Join(root, ".pre-commit-hooks.yaml")))
	type hook struct {
		ID, Entry, Files string
		Args             []string
	}
	var hooks []hook
	var recipes struct {
		Repos []struct{ Hooks []hook }
		Jobs  map[string]struct {
			Steps []struct {
				Run  string
				With map[string]string
			}
		}
	}
	for _, block := range regexp.MustCompile("(?s)```yaml\n(.*?)```").FindAllSubmatch(page, -1) {
		if err := yaml.Unmarshal(block[1], &recipes); err != nil {
			t.Fatal(err)
		}
	}
	if err := yaml.Unmarshal(manifest, &hooks); err != nil {
		t.Fatal(err)
	}

	var uploaded []string
	for _, step := range recipes.Jobs["clreason"].Steps {
		if args, ours := strings.CutPrefix(step.Run, "clreason "); ours {
			runIn(t, dir, result.No, strings.Fields(args)...)
		} else if name := step.With["sarif_file"]; name != "" {
			uploaded = append(uploaded, sarifRows(readSARIF(t, dir, name))...)
		} else if name := step.With["path"]; name != "" {
			uploaded = append(uploaded, junitRows(readJUnit(t, dir, name))...)
		}
	}
	wantParts(t, strings.Join(uploaded, "\n"), "warning imported-axiom ontologies/queries/pieces.clif",
		"error inconsistent ontologies/parthood.clif", "failed ontologies/statue.clif", "passed ontologies/bicycle.clif")

	for id, faulty := range map[string]string{"clreason-lint": "slips.clif", "clreason-check": "ontologies/statue.clif"} {
		named := func(h hook) bool { return h.ID == id }
		configured := recipes.Repos[0].Hooks
		i, j := slices.IndexFunc(hooks, named), slices.IndexFunc(configured, named)
		if i < 0 || j < 0 || !regexp.MustCompile(hooks[i].Files).MatchString(faulty) {
			t.Fatalf("the hook %s is missing, or would not see %s", id, faulty)
		}
		args := slices.Concat(strings.Fields(hooks[i].Entry)[1:], configured[j].Args, []string{"ontologies/bicycle.clif"})
		runIn(t, dir, result.Yes, args...)
		runIn(t, dir, result.No, append(args, faulty)...)
	}
}
