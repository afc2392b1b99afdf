package compatibility

import (
	"regexp"
	"slices"
	"strings"
	"testing"
)

var (
	commandRow = regexp.MustCompile(`(?m)^  ([a-z]+) {2,}[A-Z]`)
	flagRow    = regexp.MustCompile(`(?m)^ +(?:(-\w), )?(--[a-z-]+)(?: (\S+))? {2,}.*?(?:\(default ("[^"]*"|[\d-]\S*)\))?$`)
)

// A flag is what a command's help says of it.
type flag struct{ short, value, preset string }

func (v version) flags(t *testing.T, command string) map[string]flag {
	t.Helper()
	flags := map[string]flag{}
	for _, row := range flagRow.FindAllStringSubmatch(v.run(t, "", command+" --help").stdout, -1) {
		flags[row[2]] = flag{row[1], row[3], strings.Trim(row[4], `"`)}
	}
	return flags
}

// accepts reports whether each use of the old flag is a use of this one, with the same default.
func (f flag) accepts(old flag) bool {
	if old.short != "" && f.short != old.short || (f.value == "") != (old.value == "") || f.preset != old.preset {
		return false
	}
	if !strings.Contains(old.value, "|") {
		return true
	}
	choices := strings.Split(f.value, "|")
	return !slices.ContainsFunc(strings.Split(old.value, "|"), func(choice string) bool { return !slices.Contains(choices, choice) })
}

func (v version) commands(t *testing.T) (names []string) {
	t.Helper()
	for _, row := range commandRow.FindAllStringSubmatch(v.run(t, "", "--help").stdout, -1) {
		names = append(names, row[1])
	}
	return names
}

func compareFlags(t *testing.T, old, now version) {
	if _, found := old.flags(t, "check")["--timeout"]; !found || !slices.Contains(old.commands(t), "check") {
		t.Fatal("the release's help was not understood")
	}
	present := append(now.commands(t), "")
	for _, command := range append(old.commands(t), "") {
		if !slices.Contains(present, command) {
			t.Errorf("the command %s has gone", command)
			continue
		}
		flags := now.flags(t, command)
		for name, was := range old.flags(t, command) {
			if is, found := flags[name]; !found {
				t.Errorf("%s has lost %s", command, name)
			} else if !is.accepts(was) {
				t.Errorf("%s %s was %+v, and is %+v", command, name, was, is)
			}
		}
	}
}
