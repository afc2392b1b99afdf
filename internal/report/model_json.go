package report

import "github.com/clreason/clreason/prover"

// Names are in CLIF notation, which keeps the name "1", the numeral 1 and the
// string '1' apart.
type modelJSON struct {
	Version   int            `json:"version"`
	Size      int            `json:"size"`
	Names     []nameJSON     `json:"names"`
	Relations []relationJSON `json:"relations"`
	Functions []functionJSON `json:"functions"`

	RelationAutomata []automatonJSON `json:"relation_automata,omitempty"`
	FunctionAutomata []automatonJSON `json:"function_automata,omitempty"`
	Sequences        []sequenceJSON  `json:"sequences,omitempty"`
}

type automatonJSON struct {
	headJSON
	Backward bool    `json:"backward"`
	Step     [][]int `json:"step"`
	Output   []int   `json:"output"`
}

type sequenceJSON struct {
	Marker      string `json:"marker"`
	Individuals []int  `json:"individuals"`
}

type nameJSON struct {
	Name       string `json:"name"`
	Individual int    `json:"individual"`
}

// A headJSON has exactly one of its fields.
type headJSON struct {
	Name       string `json:"name,omitzero"`
	Individual *int   `json:"individual,omitzero"`
}

type relationJSON struct {
	headJSON
	Arity  int     `json:"arity"`
	Tuples [][]int `json:"tuples"`
}

type functionJSON struct {
	headJSON
	Arity   int         `json:"arity"`
	Entries []entryJSON `json:"entries"`
	Default int         `json:"default"`
}

type entryJSON struct {
	Arguments []int `json:"arguments"`
	Value     int   `json:"value"`
}

func encodeModel(m *prover.Model) *modelJSON {
	return &modelJSON{
		Version: modelVersion,
		Size:    m.Size,
		Names:   each(m.Names, func(d prover.Denotation) nameJSON { return nameJSON{d.Name.String(), d.Individual} }),
		Relations: each(m.Relations, func(r prover.Relation) relationJSON {
			return relationJSON{encodeHead(r.Head), r.Arity, each(r.Tuples, encodeTuple)}
		}),
		Functions: each(m.Functions, func(f prover.Function) functionJSON {
			entries := each(f.Entries, func(e prover.Entry) entryJSON { return entryJSON{encodeTuple(e.Arguments), e.Value} })
			return functionJSON{encodeHead(f.Head), f.Arity, entries, defaultValue}
		}),
		RelationAutomata: each(m.RelationAutomata, encodeAutomaton),
		FunctionAutomata: each(m.FunctionAutomata, encodeAutomaton),
		Sequences: each(m.Sequences, func(s prover.Sequence) sequenceJSON {
			return sequenceJSON{s.Marker.String(), encodeTuple(s.Individuals)}
		}),
	}
}

func encodeAutomaton(a prover.Automaton) automatonJSON {
	return automatonJSON{encodeHead(a.Head), a.Backward, a.Step, a.Output}
}

func encodeHead(h prover.Head) headJSON {
	if h.Name == nil {
		return headJSON{Individual: &h.Individual}
	}
	return headJSON{Name: h.Name.String()}
}

func encodeTuple(tuple []int) []int { return append([]int{}, tuple...) }
