// Reading a saved model. It gives a table for each way in which its theory applied
// a head, and says nothing of any other.

package candidate

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/certify"
	"github.com/clreason/clreason/prover/internal/saved"
	"github.com/clreason/clreason/prover/internal/structure"
)

// FromSaved evaluates the theory in a saved model. An error says that it is not an interpretation.
func FromSaved(ctx context.Context, theory *clif.Theory, m *saved.Model) (*Report, error) {
	r, err := readSaved(beside(theory, m), m)
	if err != nil {
		return nil, err
	}
	if lacking := slices.DeleteFunc(slices.Clone(r.theory.Discourse.Names()), r.denotes); len(lacking) > 0 {
		return &Report{Size: m.Size, Unnamed: lacking}, nil
	}
	if err := certify.UniqueNames(r.theory, r.Denotes); err != nil {
		return &Report{Size: m.Size, NotUnique: err.Error()}, nil //nolint:nilerr // It is a finding.
	}
	return r.verify(ctx, nil)
}

func readSaved(theory *clif.Theory, m *saved.Model) (*candidate, error) {
	r := modelReader{
		candidate: newCandidate(theory, m.Size), contents: map[structure.Table]string{}, outside: map[int][]*term.Term{},
	}
	if r.read(m); r.err != nil {
		return nil, fmt.Errorf("the model is damaged: %w", r.err)
	}
	return r.candidate, nil
}

// beside widens the theory by the names that the model makes individuals, and of which the theory then says more.
func beside(theory *clif.Theory, m *saved.Model) *clif.Theory {
	var mentions []*clif.Axiom
	for _, x := range theory.IdleExclusions {
		excluded := x.Sentence.Operands[0].Terms[0].Args()[0].String()
		if slices.ContainsFunc(m.Names, func(d saved.Denotation) bool { return d.Name == excluded }) {
			mentions = append(mentions, x)
		}
	}
	if mentions == nil {
		return theory
	}
	if wide, conflicts := theory.Widen(mentions...); len(conflicts) == 0 {
		return wide
	}
	return theory // It declares such a name outside, so the name's individual is another thing.
}

// readName takes a name with no mark for a number if only that fits the theory. A file need not have the marks.
func readName(theory *clif.Theory, text string, marked bool) (*term.Term, error) {
	name, err := saved.ReadName(text, marked)
	if err == nil && !theory.Discourse.Contains(name) && theory.Discourse.Contains(saved.AsNumber(name)) {
		return saved.AsNumber(name), nil
	}
	return name, err
}

type modelReader struct {
	*candidate
	contents map[structure.Table]string
	// outside holds the names of each individual that are not in the theory's discourse, as a goal's may not be.
	outside map[int][]*term.Term
	err     error
}

func (r *modelReader) fail(err error) { r.err = cmp.Or(r.err, err) }

func (r *modelReader) read(m *saved.Model) {
	for _, n := range m.Names {
		name, err := readName(r.theory, n.Name, n.Number)
		if err != nil || r.denotes(name) || n.Individual < 0 || n.Individual >= m.Size {
			r.fail(cmp.Or(err, fmt.Errorf("%.80q does not denote one individual of the domain", n.Name)))
			return
		}
		if r.name(name, n.Individual); !r.theory.Discourse.Contains(name) {
			r.outside[n.Individual] = append(r.outside[n.Individual], name)
		}
	}
	for _, s := range m.Sequences {
		marker, err := saved.ReadTerm(s.Marker)
		r.fail(err)
		r.Sequences[marker] = s.Individuals
	}
	for _, relation := range m.Relations {
		slices.SortFunc(relation.Tuples, slices.Compare)
		for _, owner := range r.owners(relation.Head, true, max(relation.Arity, 0), fmt.Sprint(relation.Tuples)) {
			for _, tuple := range relation.Tuples {
				r.Relations[owner] = append(r.Relations[owner], r.tuple(tuple, relation.Arity))
			}
		}
	}
	for _, f := range m.Functions {
		if f.Default != 0 {
			r.fail(errors.New("the default of a function is not 0"))
		}
		slices.SortFunc(f.Entries, func(a, b saved.Entry) int { return slices.Compare(a.Arguments, b.Arguments) })
		for _, owner := range r.owners(f.Head, false, max(f.Arity, 0), fmt.Sprint(f.Entries)) {
			for _, e := range f.Entries {
				r.Functions[owner] = append(r.Functions[owner], structure.Entry{
					Arguments: r.tuple(e.Arguments, f.Arity), Value: e.Value,
				})
			}
		}
	}
	r.RelationAutomata, r.FunctionAutomata = r.automata(m.RelationAutomata, true), r.automata(m.FunctionAutomata, false)
}

func (r *modelReader) tuple(tuple []int, arity int) structure.Tuple {
	if len(tuple) != arity {
		r.fail(fmt.Errorf("a tuple of length %d is in a table of arity %d", len(tuple), arity))
	}
	return tuple
}

func (r *modelReader) automata(listed []saved.Automaton, relation bool) map[structure.Head]*structure.Automaton {
	automata := map[structure.Head]*structure.Automaton{}
	for _, a := range listed {
		for _, owner := range r.owners(a.Head, relation, structure.EveryArity, fmt.Sprint(a.Backward, a.Step, a.Output)) {
			automata[owner] = &structure.Automaton{Backward: a.Backward, Step: a.Step, Output: a.Output}
		}
	}
	return automata
}

// owners returns the heads that a table belongs to. Two names of one individual each list it, and must agree.
func (r *modelReader) owners(h saved.Head, relation bool, arity int, contents string) []structure.Head {
	var owner structure.Head
	if h.Individual != nil && h.Name == "" {
		owner.Individual = *h.Individual
	} else if name, err := readName(r.theory, h.Name, h.Number); err != nil {
		r.fail(err)
		return nil
	} else if r.denotes(name) {
		owner.Individual = r.Denotes[name]
	} else {
		owner.Name = name
	}
	owners := []structure.Head{owner}
	if owner.Name == nil {
		for _, name := range r.outside[owner.Individual] {
			owners = append(owners, structure.Head{Name: name})
		}
	} else if r.theory.Discourse.Contains(owner.Name) {
		return nil // The caller reports that the name denotes nothing.
	}
	for _, owner := range owners {
		t := structure.Table{Owner: owner, Relation: relation, Arity: arity}
		if r.listed[t] && r.contents[t] != contents {
			r.fail(fmt.Errorf("%.80q has two different tables", h.Name))
		}
		r.listed[t], r.contents[t] = true, contents
	}
	return owners
}
