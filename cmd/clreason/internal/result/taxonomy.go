package result

import (
	"io"
	"slices"
	"strings"
	"time"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/lists"
	"github.com/clreason/clreason/prover"
)

// The verdicts of taxonomy, besides inconsistent and unknown.
const (
	// Coherent: the hierarchy is complete, and every class has an instance in some model.
	Coherent prover.Verdict = "coherent"
	// Incoherent: some class has no instance in any model.
	Incoherent prover.Verdict = "incoherent"
)

// A Taxonomy is the hierarchy of classes of one theory.
type Taxonomy struct {
	// Files are as the user named them.
	Files []string
	Diagnosed
	// Theory is nil if the files were not read to the end without error.
	Theory *clif.Theory
	// Pattern is how the theory says that something is in a class. Suggestion is another that may suit it, or "".
	Pattern, Suggestion string
	// AllowSetAside says that the hierarchy is that of what was not set aside.
	AllowSetAside bool
	// Found is nil if Diagnostics has an error.
	Found   *prover.Taxonomy
	Elapsed time.Duration
}

// Verdict sums the hierarchy up.
func (t *Taxonomy) Verdict() prover.Verdict {
	switch f := t.Found; {
	case f == nil:
		return Error
	case f.Contradiction != nil:
		return prover.Inconsistent
	case slices.ContainsFunc(f.Classes, func(c prover.Class) bool { return c.Empty != nil }):
		return Incoherent
	case f.Complete:
		return Coherent
	default:
		return prover.Unknown
	}
}

// Outcome follows the verdict.
func (t *Taxonomy) Outcome() Outcome { return OutcomeOf(t.Verdict()) }

// Name returns that of a class, by its place.
func (t *Taxonomy) Name(class int) string { return plainName(t.Found.Classes[class].Name) }

// plainName has no quotes, so that an IRI is the same as in the file that it came from.
func plainName(name *term.Term) string {
	if name.Kind() == term.KindName {
		return name.Text()
	}
	return name.String()
}

// Label returns what a person is shown for a class, not yet clean.
func (t *Taxonomy) Label(class int) string {
	name := t.Found.Classes[class].Name
	if label := t.Theory.Labels[name]; label != "" {
		return label
	}
	return name.String()
}

// mostUndecided bounds the pairs that are listed, since they can be the square of the classes.
const mostUndecided = 1_000_000

type taxonomyJSON struct {
	Version        int              `json:"version"`
	Files          []string         `json:"files"`
	Verdict        prover.Verdict   `json:"verdict"`
	Seconds        float64          `json:"seconds"`
	Pattern        string           `json:"class_pattern,omitzero"`
	Suggestion     string           `json:"suggested_class_pattern,omitzero"`
	Classes        []classJSON      `json:"classes"`
	Undecided      [][2]string      `json:"undecided"`
	UndecidedCount int              `json:"undecided_count"`
	Complete       bool             `json:"complete"`
	Reason         string           `json:"reason,omitzero"`
	Core           []axiomJSON      `json:"core,omitzero"`
	SetAside       []axiomJSON      `json:"set_aside,omitempty"`
	Diagnostics    []diagnosticJSON `json:"diagnostics,omitempty"`
}

type classJSON struct {
	Name        string         `json:"name"`
	Label       string         `json:"label,omitzero"`
	Parents     []string       `json:"parents"`
	Equivalents []string       `json:"equivalents"`
	Empty       bool           `json:"empty"`
	Satisfiable bool           `json:"satisfiable"`
	Inferred    []inferredJSON `json:"inferred,omitempty"`
	Core        []axiomJSON    `json:"core,omitempty"`
	CoreMinimal *bool          `json:"core_minimal,omitzero"`
	Through     []string       `json:"empty_through,omitempty"`
}

type inferredJSON struct {
	Name   string      `json:"name"`
	Axioms []axiomJSON `json:"axioms"`
}

// WriteJSON writes the hierarchy as one line.
func (t *Taxonomy) WriteJSON(w io.Writer) error {
	out := taxonomyJSON{
		Version: resultVersion, Files: t.Files, Verdict: t.Verdict(), Seconds: float64(t.Elapsed.Microseconds()) / 1e6,
		Pattern: t.Pattern, Suggestion: t.Suggestion, Classes: []classJSON{}, Undecided: [][2]string{},
		Diagnostics: lists.Map(t.Diagnostics, encodeDiagnostic),
	}
	if t.Theory != nil {
		out.SetAside = lists.Map(t.Theory.SetAside, encodeAxiom)
	}
	if f := t.Found; f != nil {
		out.Complete, out.Reason, out.UndecidedCount = f.Complete, f.Reason, f.UndecidedCount
		for i := range f.Classes {
			out.Classes = append(out.Classes, t.encodeClass(i))
		}
		for lower, upper := range f.Undecided() {
			if len(out.Undecided) == mostUndecided {
				break
			}
			out.Undecided = append(out.Undecided, [2]string{t.Name(lower), t.Name(upper)})
		}
		if f.Contradiction != nil {
			out.Core = lists.Map(f.Contradiction.Core, encodeAxiom)
		}
	}
	return writeLine(w, out)
}

func (t *Taxonomy) encodeClass(i int) classJSON {
	c := t.Found.Classes[i]
	out := classJSON{Name: t.Name(i), Label: t.Theory.Labels[c.Name], Empty: c.Empty != nil, Satisfiable: c.Satisfiable}
	names := func(links []prover.Link) []string {
		found := []string{}
		for _, l := range links {
			if found = append(found, t.Name(l.To)); l.Inferred {
				out.Inferred = append(out.Inferred, inferredJSON{t.Name(l.To), lists.Map(l.Axioms, encodeAxiom)})
			}
		}
		return found
	}
	parents, equivalents := names(c.Parents), names(c.Equivalents)
	out.Parents, out.Equivalents = parents, equivalents
	if e := c.Empty; e != nil && t.Found.Contradiction == nil {
		out.Core, out.CoreMinimal, out.Through = lists.Map(e.Core, encodeAxiom), &e.CoreMinimal, lists.Map(e.Through, t.Name)
	}
	return out
}

// PatternFlag returns the flag for a class pattern, as a shell would need it.
func PatternFlag(pattern string) string {
	return "--class-pattern '" + strings.ReplaceAll(pattern, "'", `'\''`) + "'"
}
