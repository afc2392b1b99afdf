package main

// These tests hold the manual to what it refers to: other pages, the commands and their flags, the rules of proofs, and the Go API.

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/spf13/pflag"

	"github.com/clreason/clreason/internal/testenv"
)

func manualPages(t *testing.T) []string {
	t.Helper()
	pages, _ := filepath.Glob(filepath.Join(testenv.Root(t), "docs", "*.md"))
	top, _ := filepath.Glob(filepath.Join(testenv.Root(t), "*.md"))
	return append(pages, top...)
}

func anchorsOf(text string) map[string]bool {
	anchors := map[string]bool{"": true}
	for _, heading := range regexp.MustCompile(`(?m)^#+ (.*)`).FindAllStringSubmatch(text, -1) {
		anchors[strings.ReplaceAll(regexp.MustCompile(`[^\pL\pN _-]`).ReplaceAllString(strings.ToLower(heading[1]), ""), " ", "-")] = true
	}
	return anchors
}

func TestLinksOfTheManual(t *testing.T) {
	readme := readFile(t, filepath.Join(testenv.Root(t), "README.md"))
	for _, page := range manualPages(t) {
		if name := filepath.Base(page); name != "README.md" && !strings.Contains(readme, name+")") {
			t.Errorf("the README does not list %s", name)
		}
		prose := regexp.MustCompile("(?s)```.*?```|`[^`\n]*`").ReplaceAllString(readFile(t, page), "")
		for _, link := range regexp.MustCompile(`\]\(([^):#]*)(?:#([^)]*))?\)`).FindAllStringSubmatch(prose, -1) {
			target := page
			if link[1] != "" {
				target = filepath.Join(filepath.Dir(page), link[1])
			}
			if _, err := os.Stat(target); err != nil || link[2] != "" && !anchorsOf(readFile(t, target))[link[2]] {
				t.Errorf("%s: %s leads nowhere", filepath.Base(page), link[0][1:])
			}
		}
	}
}

func TestEveryCommandAndFlagIsInTheManual(t *testing.T) {
	var manual strings.Builder
	for _, page := range manualPages(t) {
		manual.WriteString(readFile(t, page))
	}
	for _, command := range rootCommand(new(session)).Commands() {
		if command.GroupID == "" {
			t.Errorf("--help has no heading for %s", command.Name())
		}
		command.Flags().VisitAll(func(f *pflag.Flag) {
			if !regexp.MustCompile("--" + f.Name + `[^\w-]`).MatchString(manual.String()) {
				t.Errorf("the manual lacks %s --%s", command.Name(), f.Name)
			}
		})
	}
}

func TestEveryRuleOfAProofIsInTheManual(t *testing.T) {
	root, found := testenv.Root(t), 0
	page := readFile(t, filepath.Join(root, "docs", "evidence.md"))
	files, _ := filepath.Glob(filepath.Join(root, "prover", "internal", "*", "*.go"))
	own, _ := filepath.Glob(filepath.Join(root, "prover", "*.go"))
	for _, file := range append(files, own...) {
		for _, rule := range regexp.MustCompile(`(?:rule\{\s*name:|Rule:|\.Rule =(?: \w+,)?)\s+"([^"]+)"`).FindAllStringSubmatch(readFile(t, file), -1) {
			if found++; !strings.HasSuffix(file, "_test.go") && !strings.Contains(page, "`"+rule[1]+"`") {
				t.Errorf("evidence.md lacks the rule %s of %s", rule[1], file)
			}
		}
	}
	if found < 20 {
		t.Errorf("only %d rules were found", found)
	}
}

func TestTheProgramOfTheGoGuide(t *testing.T) {
	if testing.Short() {
		t.Skip("skipped: this test builds a program")
	}
	root, file := testenv.Root(t), filepath.Join(t.TempDir(), "main.go")
	writeFile(t, file, regexp.MustCompile("(?s)```go\n(.*?)```").FindStringSubmatch(readFile(t, filepath.Join(root, "docs", "go.md")))[1])
	command := exec.CommandContext(t.Context(), "go", "run", file, "ontologies/parthood.clif")
	command.Dir = root
	if output, err := command.CombinedOutput(); err != nil || !strings.HasPrefix(string(output), "proved\nontologies/parthood.clif:") {
		t.Errorf("%v\n%s", err, output)
	}
}
