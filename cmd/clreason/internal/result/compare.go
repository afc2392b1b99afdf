package result

import (
	"encoding/json"
	"io"
	"time"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/cmd/clreason/internal/compare"
	"github.com/clreason/clreason/internal/lists"
	"github.com/clreason/clreason/prover"
)

// A CompareRequest is a comparison as the user asked for it. Mapping and Domain may be "".
type CompareRequest struct {
	Left, Right, Mapping, Domain string
	Conservative                 bool
}

// A Comparison is the outcome of comparing two theories.
type Comparison struct {
	CompareRequest
	Diagnosed
	// Found is nil if Diagnostics has an error, or if there is a Reason.
	Found *compare.Comparison
	// Reason says why the comparison did not begin.
	Reason  string
	Elapsed time.Duration
}

// The verdicts on a comparison as a whole, besides unknown, error and not-entailed.
const (
	Equivalent      prover.Verdict = "equivalent"
	Different       prover.Verdict = "different"
	Entailed        prover.Verdict = "entailed"
	Conservative    prover.Verdict = "conservative"
	NotConservative prover.Verdict = "not-conservative"
	// Vacuous: with the mapping the left side has no model, or the domain must be empty.
	Vacuous prover.Verdict = "vacuous"
)

// Verdict answers the question that the flags ask.
func (c *Comparison) Verdict() prover.Verdict {
	f := c.Found
	switch {
	case c.Failed():
		return Error
	case f == nil:
		return prover.Unknown
	}
	verdict, yes, no := compare.All(f.Forward.Verdict(), f.Backward.Verdict()), Equivalent, Different
	if c.Conservative {
		verdict, yes, no = f.Conservative.Verdict, Conservative, NotConservative
	} else if c.Mapping != "" {
		verdict, yes, no = f.Forward.Verdict(), Entailed, prover.NotEntailed
	}
	switch {
	case verdict == prover.NotEntailed:
		return no
	case verdict == prover.Unknown:
		return verdict
	case f.EmptyDomain() || c.Mapping != "" && f.Forward.Contradiction != nil:
		return Vacuous
	}
	return yes
}

// Outcome follows the verdict.
func (c *Comparison) Outcome() Outcome { return OutcomeOf(c.Verdict()) }

type comparisonJSON struct {
	Version          int              `json:"version"`
	Left             string           `json:"left"`
	Right            string           `json:"right"`
	Mapping          string           `json:"mapping,omitzero"`
	Domain           string           `json:"domain,omitzero"`
	Verdict          prover.Verdict   `json:"verdict"`
	Seconds          float64          `json:"seconds"`
	Reason           string           `json:"reason,omitzero"`
	LeftEntailsRight prover.Verdict   `json:"left_entails_right,omitzero"`
	RightEntailsLeft prover.Verdict   `json:"right_entails_left,omitzero"`
	LeftOnly         []comparedJSON   `json:"left_only"`
	RightOnly        []comparedJSON   `json:"right_only"`
	Undecided        []comparedJSON   `json:"undecided"`
	Derived          []comparedJSON   `json:"derived"`
	Unchanged        *unchangedJSON   `json:"unchanged,omitzero"`
	Conservative     prover.Verdict   `json:"conservative,omitzero"`
	Conservativity   *extensionJSON   `json:"conservativity,omitzero"`
	Interprets       prover.Verdict   `json:"interprets,omitzero"`
	MappingCheck     *extensionJSON   `json:"mapping_conservativity,omitzero"`
	DomainConditions []comparedJSON   `json:"domain_conditions,omitempty"`
	Diagnostics      []diagnosticJSON `json:"diagnostics,omitempty"`
}

type unchangedJSON struct {
	Left  int `json:"left"`
	Right int `json:"right"`
}

type comparedJSON struct {
	axiomJSON
	Side    string         `json:"side,omitzero"`
	Verdict prover.Verdict `json:"verdict"`
	Method  prover.Method  `json:"method,omitzero"`
	Reason  string         `json:"reason,omitzero"`
	Core    []axiomJSON    `json:"core,omitempty"`
	Model   json.Marshaler `json:"model,omitzero"`
}

type extensionJSON struct {
	Verdict     prover.Verdict `json:"verdict"`
	Reason      string         `json:"reason,omitzero"`
	Witnesses   []witnessJSON  `json:"witnesses,omitempty"`
	Consequence string         `json:"consequence,omitzero"`
	Core        []axiomJSON    `json:"core,omitempty"`
	Model       json.Marshaler `json:"model,omitzero"`
}

type witnessJSON struct {
	Name       string `json:"name"`
	Definition string `json:"definition,omitzero"`
}

// WriteJSON writes the comparison as one line.
func (c *Comparison) WriteJSON(w io.Writer) error {
	none := []comparedJSON{}
	out := comparisonJSON{
		Version: resultVersion, Left: c.Left, Right: c.Right, Mapping: c.Mapping, Domain: c.Domain, Verdict: c.Verdict(),
		Seconds: float64(c.Elapsed.Microseconds()) / 1e6, Reason: c.Reason,
		Diagnostics: lists.Map(c.Diagnostics, encodeDiagnostic),
		LeftOnly:    none, RightOnly: none, Undecided: none, Derived: none,
	}
	f := c.Found
	if f == nil {
		if !c.Failed() {
			out.LeftEntailsRight, out.RightEntailsLeft = prover.Unknown, prover.Unknown
		}
		if !c.Failed() && c.Conservative {
			out.Conservative = prover.Unknown
		}
		return writeLine(w, out)
	}
	left := func(v prover.Verdict) []comparedJSON { return encodeCompared("left", f.Backward.Having(v)) }
	right := func(v prover.Verdict) []comparedJSON { return encodeCompared("right", f.Forward.Having(v)) }
	out.LeftEntailsRight, out.RightEntailsLeft = f.Forward.Verdict(), f.Backward.Verdict()
	out.LeftOnly, out.RightOnly = left(prover.NotEntailed), right(prover.NotEntailed)
	out.Undecided = append(left(prover.Unknown), right(prover.Unknown)...)
	out.Derived = append(left(prover.Proved), right(prover.Proved)...)
	out.Unchanged = &unchangedJSON{f.Backward.Unchanged, f.Forward.Unchanged}
	out.Conservativity, out.MappingCheck = encodeExtension(f.Conservative), encodeExtension(f.Mapping)
	if f.Conservative != nil {
		out.Conservative = f.Conservative.Verdict
	}
	if f.Domain != nil {
		out.DomainConditions = encodeCompared("", f.Domain.Findings)
	}
	if f.Domain != nil || f.Mapping != nil {
		out.Interprets = f.Interprets()
	}
	return writeLine(w, out)
}

func encodeCompared(side string, findings []*compare.Finding) []comparedJSON {
	return lists.Map(findings, func(f *compare.Finding) comparedJSON {
		r := f.Result
		core := lists.Map(r.Core, encodeAxiom)
		return comparedJSON{encodeAxiom(f.Axiom), side, f.Verdict(), r.Method, r.Reason, core, modelOf(r)}
	})
}

// modelOf returns the model of a result, of whatever kind, or nil.
func modelOf(r *prover.Result) json.Marshaler {
	if r.Model != nil {
		return r.Model
	} else if r.DefinedModel != nil {
		return r.DefinedModel
	}
	return nil
}

func encodeExtension(c *compare.Conservativity) *extensionJSON {
	if c == nil {
		return nil
	}
	out := &extensionJSON{Verdict: c.Verdict, Reason: c.Reason}
	for _, w := range c.Witnesses {
		witness := witnessJSON{Name: w.Name.String()}
		if w.Definition != nil {
			witness.Definition = w.Definition.String()
		}
		out.Witnesses = append(out.Witnesses, witness)
	}
	if c.Consequence != nil {
		out.Consequence, out.Model = c.Consequence.Axiom.Text, modelOf(c.Consequence.Result)
		out.Core = lists.Map(c.Proof.Core, encodeAxiom)
	}
	return out
}

// AsCheck returns a finding as prove would have it, had the axiom been its goal.
func AsCheck(f *compare.Finding, premises *clif.Theory, path string) *Check {
	return &Check{Files: []string{path}, Theory: premises, Goal: f.Axiom, Result: f.Result, Elapsed: f.Elapsed}
}
