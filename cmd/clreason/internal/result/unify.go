package result

import (
	"io"
	"slices"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/fragments"
	"github.com/clreason/clreason/internal/lists"
	"github.com/clreason/clreason/unify"
)

// A Unification is the outcome of solving one set of equations. Its unifiers and steps are
// spelt while there is time, and so in just one form: for a person, or as JSON.
type Unification struct {
	Diagnosed
	Fragments fragments.Set
	// Procedure is empty if Diagnostics has an error, or a limit ended the reading.
	Procedure string
	// Unifiers holds those of the Found unifiers that could be spelt within the limits.
	Unifiers []string
	Found    int
	// Reason says what cut the search short. It is empty if the set is complete.
	Reason string
	// Trace holds the first of Steps steps, if they were asked for.
	Trace []string
	Steps int
}

// Outcome is Yes if there is a unifier, even if a limit cut off others.
func (u *Unification) Outcome() Outcome {
	switch {
	case u.Failed():
		return BadInput
	case u.Found > 0:
		return Yes
	case u.Reason != "":
		return Unknown
	}
	return No
}

// UnifierJSON returns s as an item of Unifiers.
func UnifierJSON(s term.Substitution) string { return itemJSON(encodeUnifier(s)) }

// StepJSON returns s as an item of Trace.
func StepJSON(s unify.Step) string {
	spell := (*term.Term).String
	left, right := lists.Map(s.Left, spell), lists.Map(s.Right, spell)
	return itemJSON(ruleJSON{s.Rule, left, right, encodeUnifier(s.Binding), s.From, s.To})
}

type unificationJSON struct {
	Version     int              `json:"version"`
	Fragments   []string         `json:"fragments"`
	Procedure   string           `json:"procedure,omitzero"`
	Unifiers    []struct{}       `json:"unifiers"`
	Complete    bool             `json:"complete"`
	Reason      string           `json:"reason,omitzero"`
	Trace       []struct{}       `json:"trace,omitzero"`
	Steps       int              `json:"steps,omitzero"`
	Diagnostics []diagnosticJSON `json:"diagnostics,omitempty"`
}

type ruleJSON struct {
	Rule    string      `json:"rule"`
	Left    []string    `json:"left"`
	Right   []string    `json:"right"`
	Binding unifierJSON `json:"binding,omitempty"`
	From    int         `json:"from,omitzero"`
	To      int         `json:"to,omitzero"`
}

// WriteJSON writes the outcome as one line.
func (u *Unification) WriteJSON(w io.Writer) error {
	return writeWithLists(w, unificationJSON{
		Version:     resultVersion,
		Fragments:   lists.Map(slices.Collect(u.Fragments.All()), fragments.Fragment.String),
		Procedure:   u.Procedure,
		Unifiers:    []struct{}{},
		Complete:    u.Procedure != "" && u.Reason == "",
		Reason:      u.Reason,
		Trace:       standIn(u.Trace),
		Steps:       u.Steps,
		Diagnostics: lists.Map(u.Diagnostics, encodeDiagnostic),
	}, encodedList{"unifiers", u.Unifiers}, encodedList{"trace", u.Trace})
}

// A unifierJSON gives each variable and marker its value.
type unifierJSON map[string]valueJSON

// A valueJSON is a string for a variable, and a list of strings for a marker.
type valueJSON struct {
	sequence bool
	terms    []string
}

func (v valueJSON) MarshalJSON() ([]byte, error) {
	if v.sequence {
		return []byte(itemJSON(v.terms)), nil
	}
	return []byte(itemJSON(v.terms[0])), nil
}

func encodeUnifier(s term.Substitution) unifierJSON {
	values := unifierJSON{}
	for _, b := range s {
		values[b.Variable.String()] = valueJSON{b.Variable.IsSequence(), lists.Map(b.Value, (*term.Term).String)}
	}
	return values
}
