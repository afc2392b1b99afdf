package lint

import (
	"fmt"
	"slices"

	"github.com/clreason/clreason/internal/source"
	"github.com/clreason/clreason/internal/spelling"
)

// codes are those that can be switched off. A syntax error cannot.
var codes = []string{
	"unused-binding", "shadowed-binding", "free-variable",
	"misspelt-name", "arity-clash",
	"glued-equals", "single-operand", "repeated-marker",
	"duplicate-axiom", "imported-axiom",
	"misplaced-title", "missing-import", "ambiguous-import", "broken-import",
	"accidental-universal", "free-and-bound",

	// The readers and the loader give these warnings.
	"free-marker", "repeated-binding", "unwrapped-restriction", "unindented-argument",
	"foreign-comment", "foreign-connective", "double-quoted-comment", "curly-quotes",
	"unknown-escape", "encoding", "doubled-slash", "no-sentences", "quote-in-comment", "curly-name", "no-break-space",
	"comment-as-name", "runaway-quote", "nested-comment", "false-line-end", "other-host",
	"kif3-form", "unapplied-directive", "capital-name",
}

// Codes returns the codes that can be switched off.
func Codes() []string { return slices.Clone(codes) }

// Rules says which codes are reported. In the zero value all are.
type Rules struct{ off map[string]bool }

// Switch turns a code on or off. The code "all" stands for every one.
func (r *Rules) Switch(code string, on bool) error {
	if code != "all" && !slices.Contains(codes, code) {
		nearest, _ := spelling.Nearest(code, codes)
		return fmt.Errorf("no rule has the code %s; the nearest is %s", source.Show(code), nearest)
	}
	if r.off == nil {
		r.off = map[string]bool{}
	}
	for _, each := range codes {
		if code == "all" || code == each {
			r.off[each] = !on
		}
	}
	return nil
}

func (r *Rules) on(code string) bool { return !r.off[code] }
