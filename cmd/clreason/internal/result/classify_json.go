package result

import (
	"io"

	"github.com/clreason/clreason/cmd/clreason/internal/classify"
	"github.com/clreason/clreason/fragments"
	"github.com/clreason/clreason/internal/lists"
)

const classifyVersion = 1

type classifiedJSON struct {
	Version int `json:"version"`
	axiomJSON
	Fragments   []string   `json:"fragments"`
	Misses      []missJSON `json:"misses"`
	Flags       []flagJSON `json:"flags"`
	EquationSet bool       `json:"equation_set"`
	SetAside    bool       `json:"set_aside"`
}

type missJSON struct {
	Fragment string          `json:"fragment"`
	At       occurrenceJSON  `json:"at"`
	Other    *occurrenceJSON `json:"other,omitzero"`
	Reason   string          `json:"reason"`
}

type occurrenceJSON struct {
	Variable string `json:"variable"`
	Term     string `json:"term,omitzero"`
	Place    int    `json:"place"`
}

type flagJSON struct {
	Kind   classify.FlagKind `json:"kind"`
	Marker string            `json:"marker"`
	Atom   string            `json:"atom"`
}

// A classificationJSON has a Theory if it is one of many, and otherwise a Summary.
type classificationJSON struct {
	Version     int              `json:"version"`
	Files       []string         `json:"files"`
	Summary     *summaryJSON     `json:"summary,omitzero"`
	Theory      *summaryJSON     `json:"theory,omitzero"`
	Diagnostics []diagnosticJSON `json:"diagnostics,omitempty"`
}

type summaryJSON struct {
	Guarantee string `json:"guarantee"`
	Reason    string `json:"reason,omitzero"`
	*findingsJSON
}

type findingsJSON struct {
	Sentences int `json:"sentences"`
	SetAside  int `json:"set_aside"`
	FragmentCounts
	Guarantees []guaranteeJSON           `json:"guarantees,omitempty"`
	Obstacles  map[string][]obstacleJSON `json:"obstacles,omitempty"`
}

type guaranteeJSON struct {
	Theorem  int      `json:"theorem"`
	Fragment string   `json:"fragment"`
	Holds    bool     `json:"holds"`
	Unmet    []string `json:"unmet"`
}

type obstacleJSON struct {
	File   string `json:"file"`
	Line   int    `json:"line"`
	Reason string `json:"reason"`
}

// WriteJSON writes a line for each sentence with markers, and one for the theory.
func (c *Classification) WriteJSON(w io.Writer) error {
	if c.Theory != nil {
		if err := writeClassifiedJSON(w, c.Theory.Sentences); err != nil {
			return err
		}
	}
	return writeLine(w, c.encode())
}

func (c *Classification) encode() classificationJSON {
	summary := &summaryJSON{Guarantee: c.Guarantee(), Reason: c.Reason}
	if c.Theory != nil {
		summary.findingsJSON = encodeFindings(c.Theory)
	}
	return classificationJSON{
		Version: classifyVersion, Files: c.Files, Summary: summary,
		Diagnostics: lists.Map(c.Diagnostics, encodeDiagnostic),
	}
}

func encodeFindings(t *classify.Theory) *findingsJSON {
	out := &findingsJSON{Sentences: t.Total, SetAside: t.SetAside, FragmentCounts: CountFragments(t.Sentences)}
	if t.FirstOrder {
		return out
	}
	out.Guarantees = lists.Map(classify.Guarantees, func(g classify.Guarantee) guaranteeJSON {
		unmet := lists.Map(t.Unmet(g), classify.Condition.String)
		return guaranteeJSON{g.Theorem, g.Fragment.String(), len(unmet) == 0, unmet}
	})
	out.Obstacles = map[string][]obstacleJSON{}
	for condition, obstacles := range t.Obstacles {
		if len(obstacles) > 0 {
			out.Obstacles[classify.Condition(condition).String()] = lists.Map(obstacles, func(o classify.Obstacle) obstacleJSON {
				return obstacleJSON{o.Axiom.Position.File, o.Axiom.Position.Line, FaultText(o.Fault)}
			})
		}
	}
	return out
}

func writeClassifiedJSON(w io.Writer, sentences []*classify.Sentence) error {
	for _, s := range sentences {
		if err := writeLine(w, classifiedJSON{
			Version:   classifyVersion,
			axiomJSON: encodeAxiom(s.Axiom),
			Fragments: lists.Map(s.Fragments, fragments.Fragment.String),
			Misses:    lists.Map(s.Misses, encodeMiss),
			Flags: lists.Map(s.Flags, func(f classify.Flag) flagJSON {
				return flagJSON{f.Kind, f.Marker.String(), classify.Show(f.In)}
			}),
			EquationSet: s.EquationSet,
			SetAside:    s.SetAside,
		}); err != nil {
			return err
		}
	}
	return nil
}

func encodeMiss(v fragments.Violation) missJSON {
	out := missJSON{Fragment: v.Fragment.String(), At: encodeOccurrence(v.At), Reason: ViolationText(v)}
	if v.Other != nil {
		out.Other = new(encodeOccurrence(*v.Other))
	}
	return out
}

func encodeOccurrence(o fragments.Occurrence) occurrenceJSON {
	out := occurrenceJSON{Variable: o.Variable.String(), Place: o.Place}
	if o.In != nil {
		out.Term = classify.Show(o.In)
	}
	return out
}
