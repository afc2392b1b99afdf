package saved

import (
	"errors"
	"fmt"
	"slices"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/lists"
	"github.com/clreason/clreason/prover/internal/uses"
)

// This file writes and reads the names and sentences in a saved file.

// readSentence reads one sentence that has only the forms of an axiom.
func readSentence(text string) (*clif.Sentence, error) {
	parsed, diagnostics := clif.Parse("", []byte(text))
	if clif.HasErrors(diagnostics) || len(parsed.Phrases) != 1 || parsed.Phrases[0].Kind != clif.PhraseSentence {
		return nil, fmt.Errorf("%.80q is not one sentence", text)
	}
	for s := range uses.Sentences([]*clif.Axiom{{Sentence: parsed.Phrases[0].Sentence}}) {
		if s.Op > clif.Exists ||
			slices.ContainsFunc(s.Bindings, func(b clif.Binding) bool { return b.Restriction != nil }) {
			return nil, fmt.Errorf("%.80q has an abbreviation", text)
		}
	}
	return parsed.Phrases[0].Sentence, nil
}

// ReadTerm reads one ground term or free marker.
func ReadTerm(text string) (*term.Term, error) {
	s, err := readSentence("(p " + text + "\n)")
	if err != nil || s.Op != clif.Atom || len(s.Terms[0].Args()) != 1 {
		return nil, fmt.Errorf("%.80q is not a name", text)
	}
	return s.Terms[0].Args()[0], nil
}

// ReadName reads a name, numeral or string, or with the mark of one a number.
func ReadName(text string, number bool) (*term.Term, error) {
	t, err := ReadTerm(text)
	switch {
	case err != nil:
		return nil, err
	case t.Head() != nil || t.IsSequence():
		return nil, fmt.Errorf("%.80q is not a name", text)
	case !number:
		return t, nil
	case AsNumber(t) == nil:
		return nil, fmt.Errorf("%.80q is not a number", text)
	}
	return AsNumber(t), nil
}

// bindingsOf returns the bindings of s, from left to right.
func bindingsOf(s *clif.Sentence) []*clif.Binding {
	var bindings []*clif.Binding
	for part := range uses.Sentences([]*clif.Axiom{{Sentence: s}}) {
		for i := range part.Bindings {
			bindings = append(bindings, &part.Bindings[i])
		}
	}
	return bindings
}

func boundIndexes(s *clif.Sentence) []int {
	return lists.Map(bindingsOf(s), func(b *clif.Binding) int { return b.Variable.Index() })
}

func readGoal(a axiomJSON) (*clif.Sentence, error) {
	goal, err := readSentence(a.Sentence)
	if err == nil {
		goal, err = withNumbers(goal, a.Numbers)
	}
	if err != nil {
		return nil, err
	}
	for i, b := range bindingsOf(goal) {
		for _, text := range a.Within[i] {
			restriction, err := ReadTerm(text)
			if err != nil || restriction.IsSequence() || !b.Variable.IsSequence() {
				return nil, fmt.Errorf("%.80q cannot restrict %s", text, b.Variable)
			}
			b.Within = append(b.Within, restriction)
		}
	}
	return goal, nil
}

// maxIndex bounds the index of a variable in a file.
const maxIndex = 1 << 30

// renumbered gives the bindings of s, from left to right, the indexes, and labels by their places.
func renumbered(s *clif.Sentence, indexes []int) (*clif.Sentence, error) {
	if len(indexes) != len(boundIndexes(s)) {
		return nil, errors.New("it does not have one index for each bound variable")
	}
	var err error
	next := 0
	var visit func(*clif.Sentence, term.Substitution) *clif.Sentence
	visit = func(s *clif.Sentence, scope term.Substitution) *clif.Sentence {
		out := *s
		out.Bindings = slices.Clone(s.Bindings)
		for i, b := range s.Bindings {
			index := indexes[next]
			if index < 0 || index > maxIndex ||
				slices.ContainsFunc(scope, func(outer term.Binding) bool { return outer.Value[0].Index() == index }) {
				index, err = 0, errors.New("the index of a variable is out of range, or is already bound")
			}
			next++
			v := term.Variable(index, fmt.Sprint("x", next))
			if b.Variable.IsSequence() {
				v = term.Marker(index, fmt.Sprint("...x", next))
			}
			out.Bindings[i].Variable = v
			scope = append(slices.Clip(scope), term.Binding{Variable: b.Variable, Value: term.Hedge{v}})
		}
		out.Terms = scope.ApplyHedge(s.Terms)
		out.Operands = lists.Map(s.Operands, func(o *clif.Sentence) *clif.Sentence { return visit(o, scope) })
		return &out
	}
	out := visit(s, nil)
	return out, err
}

// NormalForm is the text by which a saved proof finds an axiom again. It does not
// vary with layout, comments or the names of bound variables.
func NormalForm(s *clif.Sentence) string {
	indexes := boundIndexes(s)
	for i := range indexes {
		indexes[i] = i
	}
	out, _ := renumbered(s, indexes) // these indexes are all different
	return out.String()
}
