package result

// This file reads back a line that WriteJSON wrote. The line is untrusted input.

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"slices"
	"time"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/lists"
	"github.com/clreason/clreason/internal/source"
	"github.com/clreason/clreason/prover"
)

// A Place says where a result stands in a run over many files or goals.
type Place struct {
	Command string `json:"command"`
	// Run is the same for all shards of a run, and differs with its list of items or its settings.
	Run string `json:"run"`
	// Name is a file's path within the run's folder, or a goal's number.
	Name   string `json:"name"`
	Item   int    `json:"item"`
	Items  int    `json:"items"`
	Shards int    `json:"shards"`
}

// MaxItems bounds the items and the shards of a run.
const MaxItems = 10_000_000

// stored is what a Check that was read back has besides its fields. Its Theory has
// no Axioms, and its Model only a Size; the line has the whole model.
type stored struct {
	line   json.RawMessage
	axioms int
	szs    string
	place  Place
}

// Stored reports whether the check was read back from JSON.
func (c *Check) Stored() bool { return c.stored != nil }

// Moved reports whether a stored check has been given another Place since it was read.
func (c *Check) Moved() bool { return c.stored != nil && c.stored.place != c.Place }

// AxiomCount returns the number of axioms of a theory that was read.
func (c *Check) AxiomCount() int {
	if c.stored != nil {
		return c.stored.axioms
	}
	return len(c.Theory.Axioms)
}

// storedJSON is checkJSON, with only the part of the model that reports of many results show.
type storedJSON struct {
	checkJSON
	Model *struct {
		Size int `json:"size"`
	} `json:"model"`
}

// ReadJSON reads a result of check or prove, and keeps line. For the summary that
// ends a merged file it returns nil.
func ReadJSON(line []byte) (*Check, error) {
	var head struct {
		Version int `json:"version"`
		Summary struct {
			Results *int `json:"results"`
		} `json:"summary"`
	}
	// A newer version may have changed any other field.
	err := json.Unmarshal(line, &head)
	if head.Version > resultVersion {
		return nil, fmt.Errorf("this result has version %d, and this clreason reads version %d: use a newer release",
			head.Version, resultVersion)
	}
	var in storedJSON
	if err == nil {
		err = json.Unmarshal(line, &in)
	}
	err = source.ExplainJSON(line, err)
	if err == nil && head.Summary.Results != nil && in.Verdict == "" {
		return nil, nil
	}
	if err == nil {
		err = in.validate()
	}
	if err != nil {
		return nil, fmt.Errorf("this is not a result of check or prove: %w", err)
	}
	return in.decode(line), nil
}

func (in *storedJSON) validate() error {
	const longest = 1e9 // seconds, well within a time.Duration
	var methods []prover.Method
	switch in.Verdict {
	case prover.Consistent, prover.NotEntailed:
		methods = []prover.Method{prover.FiniteModel, prover.InfiniteModel, prover.Saturation}
	case prover.Inconsistent, prover.Proved, prover.ContradictoryAxioms:
		methods = []prover.Method{prover.Refutation}
	case prover.Unknown, Error:
		methods = []prover.Method{""}
	default:
		return fmt.Errorf("its verdict is %.40q", in.Verdict)
	}
	decided, plain := in.Method != "", in.Verdict == prover.Consistent || in.Verdict == prover.Inconsistent
	failed := slices.ContainsFunc(in.Diagnostics, func(d diagnosticJSON) bool { return d.Severity == clif.Error })
	switch p := in.Place; {
	case in.Version != resultVersion:
		return errors.New("it has no valid version")
	case in.Files == nil:
		return errors.New("it has no files")
	case !slices.Contains(methods, in.Method):
		return errors.New("its method does not fit its verdict")
	case decided && plain == (in.GoalSource != nil):
		return errors.New("its goal does not fit its verdict")
	case failed != (in.Verdict == Error):
		return errors.New("its diagnostics do not fit its verdict")
	case (in.Method == prover.FiniteModel || in.Method == prover.InfiniteModel) != (in.Model != nil),
		in.Method == prover.FiniteModel && in.Model.Size < 1:
		return errors.New("its model does not fit its method")
	case (in.Method == prover.Refutation) != (in.Proof != nil && in.Core != nil):
		return errors.New("its proof and core do not fit its method")
	case in.Nontrivial != nil && len(in.Nontrivial.Conflicts) > 0 && in.Verdict != prover.Inconsistent:
		return errors.New("its conflicts do not fit its verdict")
	case in.Axioms == nil && (decided || in.GoalSource != nil), in.Axioms != nil && *in.Axioms < 0:
		return errors.New("it has no number of axioms")
	case in.Seconds < 0 || in.Seconds > longest:
		return errors.New("its time is out of range")
	case p != Place{} && (p.Run == "" || p.Item < 1 || p.Item > p.Items || p.Items > MaxItems ||
		p.Shards < 1 || p.Shards > MaxItems):
		return errors.New("its place is out of range")
	}
	return nil
}

func (in *storedJSON) decode(line []byte) *Check {
	c := &Check{
		Files: in.Files, GoalNumber: in.GoalNumber, Elapsed: time.Duration(in.Seconds*1e6+0.5) * time.Microsecond,
		Fingerprint: in.Fingerprint, Place: in.Place, Answer: in.Answer,
		GoalImports: lists.Map(in.GoalImports, axiomJSON.decode),
		Diagnosed:   Diagnosed{lists.Map(in.Diagnostics, diagnosticJSON.decode)}, Redundancies: in.Redundant.decode(),
		stored: &stored{line: line, szs: in.SZS, place: in.Place},
	}
	if in.SZS != "" {
		c.Problem = NewProblem(in.Files)
	}
	if in.Axioms != nil {
		c.Theory, c.stored.axioms = &clif.Theory{SetAside: lists.Map(in.SetAside, axiomJSON.decode)}, *in.Axioms
	}
	if in.GoalSource != nil {
		c.Goal = in.GoalSource.decode()
	}
	if in.Verdict == Error {
		return c
	}
	r := &prover.Result{
		Verdict: in.Verdict, Method: in.Method, Reason: in.Reason, Readings: in.Readings, NoFiniteModel: in.NoFiniteModel,
		Core: lists.Map(in.Core, axiomJSON.decode), CoreMinimal: in.CoreMinimal != nil && *in.CoreMinimal,
	}
	restHasModel := in.WithoutSetAside == prover.Consistent || in.WithoutSetAside == prover.NotEntailed
	if in.Verdict == prover.Unknown && restHasModel {
		r.WithoutSetAside = in.WithoutSetAside
	}
	for _, name := range in.AddedNames {
		r.AddedNames = append(r.AddedNames, decodeName(name))
	}
	if in.Negation != nil {
		r.Negation = &prover.Result{Verdict: prover.Proved, Core: lists.Map(in.Negation.Core, axiomJSON.decode)}
	}
	if in.Method == prover.FiniteModel {
		r.Model = &prover.Model{Size: in.Model.Size}
	}
	if in.Proof != nil {
		r.Proof = lists.Map(in.Proof.Steps, stepJSON.decode)
		c.Explanation, c.Alternatives = in.Explanation.decode(), in.decodeAlternatives()
	}
	if n := in.Nontrivial; n != nil {
		c.Nontrivial, c.AnyModel = true, n.AnyModel
		for _, conflict := range n.Conflicts {
			r.Conflicts = append(r.Conflicts, prover.Conflict{
				Demands: lists.Map(conflict.Forced, forcedJSON.decode), Axioms: lists.Map(conflict.Axioms, axiomJSON.decode),
			})
		}
	}
	c.Result = r
	return c
}

func (d diagnosticJSON) decode() clif.Diagnostic {
	severity := clif.Warning
	if d.Severity == clif.Error {
		severity = clif.Error
	}
	at := clif.Position{File: d.File, Line: d.Line, Column: d.Column}
	return clif.Diagnostic{Position: at, Severity: severity, Code: d.Code, Message: d.Message}
}

func (a axiomJSON) decode() *clif.Axiom {
	at := clif.Position{File: a.File, Line: a.Line, Column: a.Column}
	return &clif.Axiom{Position: at, Label: a.Label, Text: a.Sentence, Note: a.Note, Comment: a.Comment}
}

func (s stepJSON) decode() prover.Step {
	premises := lists.Map(s.Premises, func(id int) int { return id - 1 })
	step := prover.Step{Sentence: s.Sentence, Rule: s.Rule, Premises: premises}
	if s.Axiom != nil {
		step.Axiom = s.Axiom.decode()
	}
	return step
}

func (f forcedJSON) decode() prover.Demand {
	return prover.Demand{Predicate: decodeName(f.Predicate), Arity: f.Arity, Holds: f.To == "empty"}
}

// decodeName reads a name, numeral or string in CLIF. Any other text is taken as it stands, as a name.
func decodeName(text string) *term.Term {
	parsed, diagnostics := clif.Parse("", []byte("(= a "+text+"\n)"))
	if p := parsed.Phrases; !clif.HasErrors(diagnostics) && len(p) == 1 && p[0].Sentence != nil {
		return p[0].Sentence.Terms[1]
	}
	return term.Name(text)
}

func (r *redundantJSON) decode() *prover.Redundancies {
	if r == nil {
		return nil
	}
	return &prover.Redundancies{
		Removable: lists.Map(r.Removable, func(x removableJSON) prover.Removable {
			return prover.Removable{Axiom: x.decode(), From: lists.Map(x.From, axiomJSON.decode)}
		}),
		Independent: lists.Map(r.Independent, axiomJSON.decode),
		Undecided:   lists.Map(r.Undecided, axiomJSON.decode),
	}
}

// writeStored writes the line as it was read, with any fields of a later release, and the present Place.
func (c *Check) writeStored(w io.Writer) error {
	if !c.Moved() {
		return writeLine(w, c.stored.line)
	}
	// A map would lose the order of the fields.
	decoder, line := json.NewDecoder(bytes.NewReader(c.stored.line)), []byte("{")
	if _, err := decoder.Token(); err != nil {
		return err
	}
	for decoder.More() {
		var value json.RawMessage
		key, err := decoder.Token()
		if err = errors.Join(err, decoder.Decode(&value)); err != nil {
			return err
		}
		if key != "place" {
			name, _ := json.Marshal(key) // a string
			line = fmt.Appendf(line, "%s:%s,", name, value)
		}
	}
	place, _ := json.Marshal(c.Place) // strings and integers
	return writeLine(w, json.RawMessage(fmt.Appendf(line, `"place":%s}`, place)))
}
