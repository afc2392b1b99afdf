// The words for why a sentence misses a fragment or breaks a condition.

package result

import (
	"cmp"
	"fmt"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/cmd/clreason/internal/classify"
	"github.com/clreason/clreason/fragments"
)

func occurrenceText(o fragments.Occurrence) string {
	if o.In == nil {
		return "as a side of an equation"
	}
	return "in " + classify.Show(o.In)
}

// ViolationText says why a sentence misses a fragment.
func ViolationText(v fragments.Violation) string {
	name, at := v.At.Variable, occurrenceText(v.At)
	switch {
	case v.Fragment == fragments.KIF:
		return fmt.Sprintf("%s is not last %s", name, at)
	case v.Fragment == fragments.InverseKIF:
		return fmt.Sprintf("%s is not first %s", name, at)
	case v.Other == nil:
		return fmt.Sprintf("%s is the head %s", name, at)
	}
	other := occurrenceText(*v.Other)
	within := v.At.In != nil && v.At.In == v.Other.In && v.At.Place != v.Other.Place
	places := other + " and " + at
	if within {
		places = "at its two places " + at
	}
	switch v.Fragment {
	case fragments.UniquePostfix:
		return fmt.Sprintf("what follows %s differs %s", name, places)
	case fragments.UniquePrefix:
		return fmt.Sprintf("what precedes %s differs %s", name, places)
	case fragments.UniqueVariables:
		return fmt.Sprintf("each side has a variable that is repeated: %s %s, and %s %s", v.Other.Variable, other, name, at)
	case fragments.Matching:
		return fmt.Sprintf("neither side is ground: %s occurs %s, and %s %s", v.Other.Variable, other, name, at)
	default:
		if within {
			return fmt.Sprintf("%s occurs twice %s", name, at)
		}
		if v.At.In != nil && term.Equal(v.At.In, cmp.Or(v.Other.In, name)) {
			return fmt.Sprintf("%s occurs in two copies of %s", name, classify.Show(v.At.In))
		}
		return fmt.Sprintf("%s occurs %s and again %s", name, other, at)
	}
}

// FlagText says what is unusual about a marker.
func FlagText(f classify.Flag) string {
	switch f.Kind {
	case classify.Free:
		return fmt.Sprintf("%s is not bound, so it is one fixed, unknown sequence", f.Marker)
	case classify.Repeated:
		return fmt.Sprintf("%s is the same sequence each time in %s", f.Marker, classify.Show(f.In))
	default:
		return fmt.Sprintf("%s is in effect existential in %s", f.Marker, classify.Show(f.In))
	}
}

// FaultText says why a sentence breaks a condition.
func FaultText(f *classify.Fault) string {
	switch {
	case f.Violation != nil:
		return ViolationText(*f.Violation)
	case f.Flag != nil:
		return FlagText(*f.Flag)
	case len(f.Atoms) == 2:
		return fmt.Sprintf("a clause has both %s and %s as positive literals",
			classify.Show(f.Atoms[0]), classify.Show(f.Atoms[1]))
	case len(f.Atoms) == 0:
		return "it nests iff and quantifiers too deeply for its clauses to be worked out"
	case len(f.Atoms[0].Args()) == 1 && f.Atoms[0].Args()[0].Kind() == term.KindMarker:
		return fmt.Sprintf("restricting the elements of %s takes a clause that is not linear", f.Atoms[0].Args()[0])
	default:
		return "it has the equation " + classify.Show(f.Atoms[0])
	}
}
