package lint

import (
	"fmt"
	"maps"
	"slices"

	"github.com/clreason/clreason/internal/source"
	"github.com/clreason/clreason/internal/spelling"
)

// defaults says of each code that can be switched whether it starts on.
var defaults = map[string]bool{
	"unused-binding": true, "shadowed-binding": true, "free-variable": true,
	"misspelt-name": true, "arity-clash": true,
	"glued-equals": true, "single-operand": true, "repeated-marker": true,
	"duplicate-axiom": true, "imported-axiom": false,
	"misplaced-title": true, "missing-import": true, "ambiguous-import": true, "broken-import": true,
	"accidental-universal": true, "free-and-bound": true,

	// The readers and the loader give these warnings.
	"free-marker": true, "repeated-binding": true, "unwrapped-restriction": true, "unindented-argument": true,
	"foreign-comment": true, "foreign-connective": true, "double-quoted-comment": true, "curly-quotes": true,
	"unknown-escape": true, "encoding": true, "doubled-slash": true, "no-sentences": true,
}

// Codes returns the codes that can be switched, in alphabetical order.
func Codes() []string { return slices.Sorted(maps.Keys(defaults)) }

// Rules says which codes are reported. The zero value has the defaults.
type Rules struct{ switched map[string]bool }

// Switch turns a code on or off. The code "all" stands for every one.
func (r *Rules) Switch(code string, on bool) error {
	codes := []string{code}
	if code == "all" {
		codes = Codes()
	} else if _, known := defaults[code]; !known {
		nearest, _ := spelling.Nearest(code, Codes())
		return fmt.Errorf("no rule has the code %s; the nearest is %s", source.Show(code), nearest)
	}
	if r.switched == nil {
		r.switched = map[string]bool{}
	}
	for _, code := range codes {
		r.switched[code] = on
	}
	return nil
}

// on is true of a code that cannot be switched, such as that of a syntax error.
func (r *Rules) on(code string) bool {
	if on, ok := r.switched[code]; ok {
		return on
	}
	on, known := defaults[code]
	return on || !known
}
