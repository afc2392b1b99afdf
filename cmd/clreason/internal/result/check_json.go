package result

import (
	"encoding/json"
	"io"
	"slices"
	"strings"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/lists"
	"github.com/clreason/clreason/prover"
)

type checkJSON struct {
	Version         int               `json:"version"`
	Files           []string          `json:"files"`
	Goal            string            `json:"goal,omitzero"`
	GoalNumber      int               `json:"goal_number,omitzero"`
	GoalSource      *axiomJSON        `json:"goal_source,omitzero"`
	Verdict         prover.Verdict    `json:"verdict"`
	SZS             string            `json:"szs,omitzero"`
	Method          prover.Method     `json:"method,omitzero"`
	Seconds         float64           `json:"seconds"`
	Axioms          *int              `json:"axioms,omitzero"`
	SetAside        []axiomJSON       `json:"set_aside,omitempty"`
	Reason          string            `json:"reason,omitzero"`
	WithoutSetAside prover.Verdict    `json:"without_set_aside,omitzero"`
	Answer          []string          `json:"answer,omitempty"`
	Core            []axiomJSON       `json:"core,omitzero"`
	GoalImports     []axiomJSON       `json:"from_goal_imports,omitempty"`
	AddedNames      []string          `json:"added_names,omitempty"`
	Negation        *negationJSON     `json:"negation,omitzero"`
	CoreMinimal     *bool             `json:"core_minimal,omitzero"`
	Readings        []string          `json:"readings,omitempty"`
	Proof           *proofJSON        `json:"proof,omitzero"`
	Model           json.Marshaler    `json:"model,omitzero"`
	Coincidences    []coincidenceJSON `json:"coincidences,omitempty"`
	Counterexample  []choiceJSON      `json:"counterexample,omitempty"`
	NoFiniteModel   string            `json:"no_finite_model,omitzero"`
	Nontrivial      *nontrivialJSON   `json:"nontrivial,omitzero"`
	Redundant       *redundantJSON    `json:"redundant,omitzero"`
	ClassPattern    string            `json:"suggested_class_pattern,omitzero"`
	Diagnostics     []diagnosticJSON  `json:"diagnostics,omitempty"`
	Fingerprint     string            `json:"fingerprint,omitzero"`
	Place           Place             `json:"place,omitzero"`
	elaborationJSON
}

// A negationJSON says that the negation of the goal was proved.
type negationJSON struct {
	Verdict prover.Verdict `json:"verdict"`
	Core    []axiomJSON    `json:"core"`
}

type coincidenceJSON struct {
	Names  []string `json:"names"`
	Needed bool     `json:"needed"`
}

func encodeCoincidence(c prover.Coincidence) coincidenceJSON {
	return coincidenceJSON{lists.Map(c.Names, (*term.Term).String), c.Needed}
}

type choiceJSON struct {
	Variable    string `json:"variable"`
	Individuals []int  `json:"individuals"`
}

func encodeChoice(c prover.Choice) choiceJSON {
	return choiceJSON{c.Variable.String(), append([]int{}, c.Individuals...)}
}

type proofJSON struct {
	Version int        `json:"version"`
	Steps   []stepJSON `json:"steps"`
}

type stepJSON struct {
	ID       int        `json:"id"`
	Sentence string     `json:"sentence"`
	Rule     string     `json:"rule"`
	Premises []int      `json:"premises"`
	Axiom    *axiomJSON `json:"axiom,omitzero"`
}

// WriteJSON writes the check as one line.
func (c *Check) WriteJSON(w io.Writer) error {
	if c.stored != nil && c.stored.line != nil {
		return c.writeStored(w)
	}
	out := checkJSON{
		Version:     resultVersion,
		Files:       c.Files,
		Verdict:     c.Verdict(),
		SZS:         c.SZS(),
		Seconds:     float64(c.Elapsed.Microseconds()) / 1e6,
		Nontrivial:  c.encodeNontrivial(),
		Redundant:   encodeRedundancies(c.Redundancies),
		Diagnostics: lists.Map(c.Diagnostics, encodeDiagnostic),
		Answer:      c.Answer,
		GoalImports: lists.Map(c.GoalImports, encodeAxiom),
		Fingerprint: c.Fingerprint,
		Place:       c.Place,
	}
	out.ClassPattern = c.ClassPattern
	if c.Goal != nil {
		out.Goal, out.GoalNumber, out.GoalSource = c.Goal.Text, c.GoalNumber, new(encodeAxiom(c.Goal))
	}
	if c.Theory != nil {
		out.Axioms, out.SetAside = new(c.AxiomCount()), lists.Map(c.Theory.SetAside, encodeAxiom)
	}
	if r := c.Result; r != nil {
		out.Method, out.Reason, out.Readings = r.Method, r.Reason, r.Readings
		out.NoFiniteModel, out.WithoutSetAside = r.NoFiniteModel, r.WithoutSetAside
		out.AddedNames = lists.Map(r.AddedNames, (*term.Term).String)
		out.Model = modelOf(r)
		out.Coincidences = lists.Map(r.Coincidences, encodeCoincidence)
		out.Counterexample = lists.Map(r.Counterexample, encodeChoice)
		if r.Negation != nil {
			out.Negation = &negationJSON{r.Negation.Verdict, lists.Map(r.Negation.Core, encodeAxiom)}
		}
		if r.Method == prover.Refutation {
			out.Core, out.CoreMinimal, out.Proof = lists.Map(r.Core, encodeAxiom), &r.CoreMinimal, encodeProof(r.Proof)
			out.Explanation = encodeExplanation(c.Explanation)
			out.encodeAlternatives(c.Alternatives)
		}
	}
	return writeLine(w, out)
}

func encodeProof(steps []prover.Step) *proofJSON {
	out := &proofJSON{Version: proofVersion, Steps: make([]stepJSON, len(steps))}
	for i, s := range steps {
		out.Steps[i] = stepJSON{
			ID: i + 1, Sentence: s.Sentence, Rule: s.Rule,
			Premises: lists.Map(s.Premises, func(p int) int { return p + 1 }),
		}
		if s.Axiom != nil {
			out.Steps[i].Axiom = new(encodeAxiom(s.Axiom))
		}
	}
	return out
}

type nontrivialJSON struct {
	AnyModel  prover.Verdict `json:"plain_verdict"`
	Conflicts []conflictJSON `json:"conflicts"`
}

type conflictJSON struct {
	Forced []forcedJSON `json:"forced"`
	Axioms []axiomJSON  `json:"axioms"`
}

type forcedJSON struct {
	Predicate string `json:"predicate"`
	Arity     int    `json:"arity"`
	To        string `json:"to"`
}

func (c *Check) encodeNontrivial() *nontrivialJSON {
	if !c.Nontrivial || c.Result == nil {
		return nil
	}
	return &nontrivialJSON{c.AnyModel, lists.Map(c.Result.Conflicts, func(conflict prover.Conflict) conflictJSON {
		return conflictJSON{lists.Map(conflict.Demands, encodeForced), lists.Map(conflict.Axioms, encodeAxiom)}
	})}
}

func encodeForced(d prover.Demand) forcedJSON {
	return forcedJSON{d.Predicate.String(), d.Arity, ForcedTo(d)}
}

// ForcedTo says what a predicate is if a demand on it cannot be met.
func ForcedTo(d prover.Demand) string {
	if d.Holds {
		return "empty"
	}
	return "full"
}

type redundantJSON struct {
	Removable   []removableJSON `json:"removable"`
	Independent []axiomJSON     `json:"independent"`
	Undecided   []axiomJSON     `json:"undecided"`
	Assumes     string          `json:"assumes,omitzero"`
}

type removableJSON struct {
	axiomJSON
	From []axiomJSON `json:"from"`
}

func encodeRedundancies(r *prover.Redundancies) *redundantJSON {
	if r == nil {
		return nil
	}
	return &redundantJSON{
		Removable: lists.Map(r.Removable, func(x prover.Removable) removableJSON {
			return removableJSON{encodeAxiom(x.Axiom), lists.Map(x.From, encodeAxiom)}
		}),
		Assumes:     RemovalAssumes(r),
		Independent: lists.Map(r.Independent, encodeAxiom),
		Undecided:   lists.Map(r.Undecided, encodeAxiom),
	}
}

// RemovalAssumes says what must stay as it is for the removable axioms to go, or returns "".
// A fact of SUO-KIF may be a declaration, from which other sentences get their meaning.
func RemovalAssumes(r *prover.Redundancies) string {
	guarded := func(a *clif.Axiom) bool { return strings.Contains(a.Note, "sort guards") }
	for _, removable := range r.Removable {
		quantified := strings.ContainsAny(removable.Axiom.Text, "?@")
		if !quantified && (slices.ContainsFunc(slices.Concat(r.Independent, r.Undecided, removable.From), guarded)) {
			return "the sort guards stay as they are, though deleting a declaration takes away those that it gives"
		}
	}
	return ""
}
