package ci

import (
	"github.com/clreason/clreason/cmd/clreason/internal/result"
	"github.com/clreason/clreason/prover"
)

// An emptyClass is one with a reason of its own, and the classes that are empty only through it.
type emptyClass struct {
	name    string
	reason  *prover.Emptiness
	derived []string
}

func (r *record) keepTaxonomy(t *result.Taxonomy) {
	r.Files, r.Verdict, r.Seconds = t.Files, t.Verdict(), t.Elapsed.Seconds()
	if t.Found == nil {
		return
	}
	if c := t.Found.Contradiction; c != nil {
		r.Core, r.Readings = c.Core, c.Readings
		return
	}
	r.Reason = t.Found.Reason
	derived := map[int][]string{}
	for i, c := range t.Found.Classes {
		if c.Empty != nil {
			for _, root := range c.Empty.Through {
				derived[root] = append(derived[root], t.Label(i))
			}
		}
	}
	for i, c := range t.Found.Classes {
		if c.Empty != nil && c.Empty.Through == nil {
			r.Empty = append(r.Empty, emptyClass{t.Label(i), c.Empty, derived[i]})
		}
	}
}

// emptied completes "The axioms leave".
func (e emptyClass) emptied() string {
	text := "the class " + e.name + " empty"
	switch len(e.derived) {
	case 0:
		return text
	case 1:
		return text + ", and through it " + e.derived[0]
	default:
		return text + ", and through it " + e.derived[0] + " and " + counted(len(e.derived)-1, "other")
	}
}
