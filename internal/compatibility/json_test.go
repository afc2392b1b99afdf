package compatibility

import (
	"encoding/json"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// fixed are the fields whose values a script may compare. The others vary with the search, or are prose.
var fixed = []string{
	".version", ".files[]", ".verdict", ".szs", ".axioms", ".goal", ".goal_number", ".complete", ".core_minimal",
	".core[].file", ".core[].line", ".core[].sentence", ".core[].label", ".diagnostics[].code", ".diagnostics[].severity",
	".nontrivial.plain_verdict", ".redundant.removable[].line", ".violations[].line", ".proves", ".losses[].code",
	".variables[]", ".answers[].?x", ".answers[].bindings.s_X", ".answers[].degree", ".result", ".fragments[]",
	".summary.guarantee", ".summary.results", ".fingerprint", ".place.run", ".place.name", ".place.item",
}

// describe adds to facts each path in a JSON value with its type, and the values of the fixed fields.
func describe(path string, value json.RawMessage, facts map[string]bool) {
	var object map[string]json.RawMessage
	var list []json.RawMessage
	kind := "a number"
	switch value[0] {
	case '{':
		kind, _ = "an object", json.Unmarshal(value, &object) // the whole line was valid
	case '[':
		kind, _ = "a list", json.Unmarshal(value, &list)
	case '"':
		kind = "a string"
	case 't', 'f':
		kind = "a truth value"
	case 'n':
		kind = "null"
	}
	facts[fmt.Sprintf("%s is %s", path, kind)] = true
	if slices.Contains(fixed, path) && object == nil {
		facts[fmt.Sprintf("%s = %s", path, value)] = true
	}
	for name, field := range object {
		describe(path+"."+name, field, facts)
	}
	for _, item := range list {
		describe(path+"[]", item, facts)
	}
}

func factsOf(t *testing.T, output string) map[string]bool {
	t.Helper()
	facts := map[string]bool{}
	for line := range strings.Lines(output) {
		if !json.Valid([]byte(line)) {
			t.Fatalf("this is not JSON: %s", line)
		}
		describe("", json.RawMessage(line), facts)
	}
	return facts
}

// compareJSON runs each command of testdata/commands.txt with both programs.
func compareJSON(t *testing.T, old, now version) {
	commands, err := os.ReadFile(filepath.Join("testdata", "commands.txt"))
	if err != nil {
		t.Fatal(err)
	}
	before, after := old.workspace(t), old.workspace(t)
	for command := range strings.Lines(string(commands)) {
		if command = strings.TrimSpace(command); command == "" || command[0] == '#' {
			continue
		}
		was, is := old.run(t, before, command+" --json"), now.run(t, after, command+" --json")
		if was.stdout == "" {
			t.Errorf("%s: the release prints no JSON, but %s", command, was.stderr)
		}
		if is.exitCode != was.exitCode {
			t.Errorf("%s: the exit code was %d, and is %d\n%s", command, was.exitCode, is.exitCode, is.stderr)
		}
		facts := factsOf(t, is.stdout)
		for _, fact := range slices.Sorted(maps.Keys(factsOf(t, was.stdout))) {
			if !facts[fact] {
				t.Errorf("%s: it no longer holds that %s", command, fact)
			}
		}
	}
}
