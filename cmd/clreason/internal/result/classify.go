package result

import (
	"slices"
	"strconv"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/cmd/clreason/internal/classify"
	"github.com/clreason/clreason/fragments"
)

// A Classification is the outcome of asking which fragments one theory is in.
type Classification struct {
	// Files are as the user named them.
	Files []string
	Diagnosed
	// Theory is nil if Diagnostics has an error, or a limit was reached for the Reason.
	Theory *classify.Theory
	Reason string
}

// Guarantee returns the name of what the theory gets, or of why that is not known.
func (c *Classification) Guarantee() string {
	switch {
	case clif.HasErrors(c.Diagnostics):
		return "error"
	case c.Theory == nil:
		return "unknown"
	case c.Theory.FirstOrder:
		return "first-order"
	}
	if g, ok := c.Theory.Best(); ok {
		return "theorem-" + strconv.Itoa(g.Theorem)
	}
	return "none"
}

// Outcome is Yes if the theory was classified, with a guarantee or not.
func (c *Classification) Outcome() Outcome {
	switch {
	case c.Failed():
		return BadInput
	case c.Theory == nil:
		return Unknown
	default:
		return Yes
	}
}

// FragmentCounts counts sentences with markers.
type FragmentCounts struct {
	WithMarkers  int `json:"with_markers"`
	EquationSets int `json:"equation_sets"`
	// Fragments also counts, as "none", the sentences that are in no fragment.
	Fragments map[string]int `json:"fragments"`
	Flags     map[string]int `json:"flags"`
}

// FlagKinds are the kinds of flag, in the order in which they are listed.
var FlagKinds = []classify.FlagKind{classify.Free, classify.Repeated, classify.Existential}

// CountFragments counts the sentences in each fragment, and with each flag.
func CountFragments(sentences []*classify.Sentence) FragmentCounts {
	having := func(property func(*classify.Sentence) bool) (n int) {
		for _, s := range sentences {
			if property(s) {
				n++
			}
		}
		return n
	}
	counts := FragmentCounts{
		WithMarkers:  len(sentences),
		EquationSets: having(func(s *classify.Sentence) bool { return s.EquationSet }),
		Fragments:    map[string]int{"none": having(func(s *classify.Sentence) bool { return len(s.Fragments) == 0 })},
		Flags:        map[string]int{},
	}
	for f := fragments.Linear; f <= fragments.Matching; f++ {
		counts.Fragments[f.String()] = having(func(s *classify.Sentence) bool { return slices.Contains(s.Fragments, f) })
	}
	for _, kind := range FlagKinds {
		counts.Flags[string(kind)] = having(func(s *classify.Sentence) bool { return s.Flagged(kind) })
	}
	return counts
}
