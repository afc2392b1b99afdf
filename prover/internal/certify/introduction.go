// An introduction says what a new symbol denotes at each value of its
// parameters. Any model can be extended to agree, provided that the symbol is
// new, that its meaning mentions only older symbols, and that the arguments
// determine every variable and marker that the meaning depends on. The last is
// why each marker is wrapped on its own: (sk ...a ...b) cannot tell ⟨⟩,⟨c⟩ from ⟨c⟩,⟨⟩.

package certify

import (
	"errors"
	"fmt"
	"slices"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/logic"
	"github.com/clreason/clreason/prover/internal/proof"
)

// introduced is an introduction that has been accepted.
type introduced struct {
	kind    proof.IntroductionKind
	term    *node
	formula *logic.Formula
	clause  clause
}

// introduce reads each meaning before it declares the symbol, which rules out cycles.
func (r *replay) introduce(in proof.Introduction) error {
	if in.Kind != proof.Component && !r.subformulas[in.Formula] {
		return errors.New("its formula is not part of a premise")
	}
	accepted := introduced{kind: in.Kind, formula: in.Formula}
	var err error
	switch in.Kind {
	case proof.Witness:
		accepted.term, err = r.witness(in)
	case proof.Definition:
		accepted.term, err = r.definition(in)
	case proof.Component:
		accepted.term, accepted.clause, err = r.component(in)
	default:
		err = fmt.Errorf("there is no kind of introduction %d", in.Kind)
	}
	r.introduced = append(r.introduced, accepted)
	return err
}

func (r *replay) witness(in proof.Introduction) (*node, error) {
	f := in.Formula
	if f.Op != logic.Forall && f.Op != logic.Exists {
		return nil, errors.New("only a quantifier has a witness")
	}
	if len(in.Context) != len(f.Free) {
		return nil, errors.New("the context does not have one term for each free variable")
	}
	values := make([]*node, len(f.Free))
	for i, v := range f.Free {
		var err error
		if values[i], err = r.term(in.Context[i], sortOf(v)); err != nil {
			return nil, err
		}
	}
	witness, parameters, err := r.declare(in.Term, logic.Skolem, sortOf(f.Variable))
	if err != nil {
		return nil, err
	}
	for _, v := range variables(values) {
		if !slices.Contains(parameters, v) {
			return nil, fmt.Errorf("the witness depends on variable %d, which is not a parameter", v.index)
		}
	}
	at := occurrenceOf(f, values)
	r.witnesses[at] = append(r.witnesses[at], witness)
	return witness, nil
}

func (r *replay) definition(in proof.Introduction) (*node, error) {
	atom, parameters, err := r.declare(in.Term, logic.Defined, logic.Truth)
	if err != nil {
		return nil, err
	}
	if !slices.Equal(parameters, r.free(in.Formula)) {
		return nil, errors.New("the parameters are not the free variables of the formula")
	}
	r.definitions[in.Formula] = append(r.definitions[in.Formula], atom)
	return atom, nil
}

func (r *replay) component(in proof.Introduction) (*node, clause, error) {
	c, err := r.clause(in.Clause)
	if err != nil {
		return nil, nil, err
	}
	atom, parameters, err := r.declare(in.Term, logic.Defined, logic.Truth)
	if len(parameters) != 0 {
		err = errors.New("the atom of a component has arguments")
	}
	return atom, c, err
}

// declare admits the symbol at the head of t, and returns t and its unwrapped parameters.
func (r *replay) declare(t *term.Term, origin logic.Origin, sort logic.Sort) (*node, []*node, error) {
	if t == nil || t.Kind() != term.KindApplication || t.Index() < 0 || t.Index() >= len(r.symbols) {
		return nil, nil, errors.New("its term does not apply a symbol of the signature")
	}
	if r.symbols[t.Index()] != nil {
		return nil, nil, fmt.Errorf("%s: the symbol is not new", describe(t))
	}
	symbol := r.signature[t.Index()]
	if symbol.Origin != origin || symbol.Arity == logic.Variadic {
		return nil, nil, fmt.Errorf("%s: the symbol is variadic or has the wrong origin", describe(t))
	}
	r.symbols[t.Index()] = symbol
	n, err := r.term(t, sort)
	if err != nil {
		return nil, nil, err
	}
	var parameters []*node
	for _, a := range n.args {
		if a.head == logic.WrapperIndex && len(a.args) == 1 && a.args[0].head == markerHead {
			a = a.args[0]
		}
		if !a.isVariable() || slices.Contains(parameters, a) {
			return nil, nil, fmt.Errorf("%s: the parameters are not different variables and wrapped markers", describe(t))
		}
		parameters = append(parameters, a)
	}
	return n, parameters, nil
}

func sortOf(variable *term.Term) logic.Sort {
	if variable.Kind() == term.KindMarker {
		return logic.Sequence
	}
	return logic.Individual
}

// bound returns the node of a variable or marker of a premise.
func (l *language) bound(variable *term.Term) *node {
	if variable.Kind() == term.KindMarker {
		return l.share(markerHead, variable.Index(), logic.Sequence, nil)
	}
	return l.share(variableHead, variable.Index(), logic.Individual, nil)
}

func (l *language) free(f *logic.Formula) []*node {
	nodes := make([]*node, len(f.Free))
	for i, v := range f.Free {
		nodes[i] = l.bound(v)
	}
	return nodes
}
