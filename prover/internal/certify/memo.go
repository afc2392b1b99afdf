// One model answers many questions, and each adds only a few sentences and names. The truth
// of a sentence depends on nothing but the tables and on what its own names stand for. So it is
// remembered with those readings, and evaluated again only if one of them has changed.

package certify

import (
	"context"
	"errors"
	"slices"
	"sync"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/structure"
)

// A Memo checks one structure against one theory after another. It is safe for concurrent use.
type Memo struct {
	structure *structure.Structure

	mutex sync.Mutex
	// world is nil until the first check.
	world *interpretation
	known map[*clif.Sentence]evaluation
}

type evaluation struct {
	holds    bool
	readings []reading
}

// A reading says that a name denoted an individual or, if that is outside, was not in the domain of discourse.
type reading struct {
	name       *term.Term
	individual int
}

const outside = -1

func (in *interpretation) readingOf(name *term.Term) reading {
	if in.discourse.Contains(name) {
		return reading{name, in.denotes[name]}
	}
	return reading{name, outside}
}

// NewMemo returns a Memo for s, which must not change afterwards.
func NewMemo(s *structure.Structure) *Memo {
	return &Memo{structure: s, known: map[*clif.Sentence]evaluation{}}
}

// Model is like [Model] for the structure with the given denotations in place of its own. It
// takes the axioms from the last, since that is where new ones stand. A [*Violation] has no Witness.
func (m *Memo) Model(ctx context.Context, theory *clif.Theory, denotes map[*term.Term]int) error {
	m.mutex.Lock()
	defer m.mutex.Unlock()
	if err := m.adopt(theory.Discourse, denotes); err != nil {
		return err
	}
	if err := UniqueNames(theory, denotes); err != nil {
		return err
	}
	m.forget(theory)
	var unknown []int
	for i, axiom := range theory.Axioms {
		e, known := m.known[axiom.Sentence]
		if !known || some(e.readings, func(r reading) bool { return m.world.readingOf(r.name) != r }) {
			unknown = append(unknown, i)
		} else if !e.holds {
			return &Violation{Axiom: axiom, Index: i}
		}
	}
	for _, i := range slices.Backward(unknown) {
		sentence := theory.Axioms[i].Sentence
		violation, err := m.world.check(ctx, theory.Axioms[i], i, false)
		if err != nil {
			return err
		}
		holds := violation == nil
		if len(sentence.Operands) > 0 { // A fact is as quick to evaluate as to look up.
			m.known[sentence] = evaluation{holds, m.world.readings(nil, sentence)}
		}
		if !holds {
			return violation
		}
	}
	return nil
}

// forget drops the sentences that the theory lacks, once they are many. Each edit of a file brings new
// sentences, and each of those keeps the text that it was read from.
func (m *Memo) forget(theory *clif.Theory) {
	const slack = 16
	if len(m.known) <= 2*len(theory.Axioms)+slack {
		return
	}
	kept := map[*clif.Sentence]evaluation{}
	for _, axiom := range theory.Axioms {
		if e, known := m.known[axiom.Sentence]; known {
			kept[axiom.Sentence] = e
		}
	}
	m.known = kept
}

// adopt makes the world one of the discourse, or says why the structure cannot be.
func (m *Memo) adopt(discourse clif.Discourse, denotes map[*term.Term]int) (err error) {
	s := *m.structure
	if s.Denotes = denotes; m.world == nil {
		m.world, err = newInterpretation(discourse, &s)
		return err
	}
	m.world.discourse, m.world.denotes = discourse, denotes
	for head := range m.world.namedHeads {
		err = errors.Join(err, m.world.checkHead(head))
	}
	return errors.Join(err, m.world.checkNames())
}

// readings appends one for each name in s.
func (in *interpretation) readings(found []reading, s *clif.Sentence) []reading {
	terms := slices.Clone(s.Terms)
	for _, b := range s.Bindings {
		terms = append(terms, b.Within...)
	}
	for ; len(terms) > 0; terms = terms[1:] {
		switch t := terms[0]; t.Kind() {
		case term.KindApplication:
			terms = append(append(terms, t.Head()), t.Args()...)
		case term.KindName, term.KindNumeral, term.KindString:
			found = append(found, in.readingOf(t))
		default:
		}
	}
	for _, operand := range s.Operands {
		found = in.readings(found, operand)
	}
	return found
}
