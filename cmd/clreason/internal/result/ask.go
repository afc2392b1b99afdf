package result

import (
	"io"
	"time"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/lists"
	"github.com/clreason/clreason/prover"
)

// An Ask is the outcome of one query.
type Ask struct {
	// Files and Query are as the user gave them.
	Files []string
	Query string
	// InModel says that the query was evaluated in one model.
	InModel bool
	Diagnosed
	// Theory is nil if the files were not read to the end without error.
	Theory *clif.Theory
	// Variables are the query's, in order. Note says how its meaning goes beyond its text.
	Variables []*term.Term
	Note      string
	// Answers is nil if Diagnostics has an error.
	Answers *prover.Answers
	// Explained, if explanations were asked for, has one for each answer or else for the contradiction.
	Explained []Explained
	Elapsed   time.Duration
}

// The verdicts of a query in one model, besides Unknown and Error. They claim nothing about what follows.
const (
	TrueInModel  prover.Verdict = "true-in-model"
	FalseInModel prover.Verdict = "false-in-model"
)

// Verdict returns what prove would say of the claim that the query has an answer, or whether that is true in the model.
func (a *Ask) Verdict() prover.Verdict {
	switch r := a.Answers; {
	case r == nil:
		return Error
	case r.Contradiction != nil:
		return prover.ContradictoryAxioms
	case a.InModel && len(r.Values) > 0:
		return TrueInModel
	case a.InModel && r.Complete:
		return FalseInModel
	case len(r.Values) > 0:
		return prover.Proved
	case r.Complete:
		return prover.NotEntailed
	default:
		return prover.Unknown
	}
}

// Outcome follows the verdict.
func (a *Ask) Outcome() Outcome { return OutcomeOf(a.Verdict()) }

type askJSON struct {
	Version     int                `json:"version"`
	Files       []string           `json:"files"`
	Query       string             `json:"query"`
	Verdict     prover.Verdict     `json:"verdict"`
	Method      prover.Method      `json:"method,omitzero"`
	Seconds     float64            `json:"seconds"`
	Variables   []string           `json:"variables"`
	Answers     []unifierJSON      `json:"answers"`
	Complete    bool               `json:"complete"`
	Reason      string             `json:"reason,omitzero"`
	Core        []axiomJSON        `json:"core,omitzero"`
	AddedNames  []string           `json:"added_names,omitempty"`
	Explanation []*explanationJSON `json:"explanation,omitempty"`
	Proof       *proofJSON         `json:"proof,omitzero"`
	Diagnostics []diagnosticJSON   `json:"diagnostics,omitempty"`
}

// WriteJSON writes the outcome as one line.
func (a *Ask) WriteJSON(w io.Writer) error {
	out := askJSON{
		Version:     resultVersion,
		Files:       append([]string{}, a.Files...),
		Query:       a.Query,
		Verdict:     a.Verdict(),
		Seconds:     float64(a.Elapsed.Microseconds()) / 1e6,
		Variables:   lists.Map(a.Variables, (*term.Term).String),
		Answers:     []unifierJSON{},
		Explanation: lists.Map(a.Explained, Explained.encode),
		Diagnostics: lists.Map(a.Diagnostics, encodeDiagnostic),
	}
	if r := a.Answers; r != nil {
		out.Method, out.Answers, out.Complete, out.Reason = r.Method, lists.Map(r.Values, encodeUnifier), r.Complete, r.Reason
		if c := r.Contradiction; c != nil {
			out.Method, out.Core, out.Proof = c.Method, lists.Map(c.Core, encodeAxiom), encodeProof(c.Proof)
			out.AddedNames = lists.Map(c.AddedNames, (*term.Term).String)
		}
	}
	return writeLine(w, out)
}
