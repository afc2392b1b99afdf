// Package logic is the language that the engines and the proof checker speak:
// first-order logic with equality, variadic symbols and sequence markers.
//
// Every term is a variable, a marker, or an application whose head is a symbol
// of a [Signature]; a constant is a symbol applied to nothing. A Common Logic
// head that denotes an individual becomes the first argument of [Holds] or
// [Apply], so that equality reaches it like any other argument.
package logic

import (
	"slices"

	"github.com/clreason/clreason/clif/term"
)

// Sort is what an application of a symbol denotes.
type Sort uint8

// The sorts.
const (
	// Individual is the domain of discourse, the only sort that variables range
	// over and that equations compare.
	Individual Sort = iota
	// Truth is the sort of atoms.
	Truth
	// Sequence terms are spliced into the hedge where they stand, like markers.
	Sequence
	// Tuple is a sequence wrapped up as one argument of a Skolem or defined
	// symbol, which keeps it apart from its neighbours. It is never an individual.
	Tuple
)

// Origin is what a symbol stands for.
type Origin uint8

// The origins.
const (
	// Constant is the individual that a name denotes, or the sequence that a free marker does.
	Constant Origin = iota
	// Value is the Constant of a numeral or string or, with unique names, of any name.
	// Different values denote different individuals.
	Value
	// Head is the relation or function of a name outside the domain of discourse.
	Head
	// Holds is the relation of its first argument, applied to the others.
	Holds
	// Apply is the function of its first argument, applied to the others.
	Apply
	// Wrapper is the one symbol of sort Tuple.
	Wrapper
	// Each holds of a sequence if all its elements satisfy a restriction.
	Each
	// Answer holds of the values for which a query is true.
	Answer
	// Skolem is the witness of a quantifier.
	Skolem
	// Defined names a subformula.
	Defined
)

// Variadic is the arity of a symbol that takes any hedge of individuals and sequences.
const Variadic = -1

// A Symbol is a function or relation symbol. A head that never meets a sequence
// has one symbol for each arity; otherwise one Variadic symbol serves them all.
type Symbol struct {
	// Term is the head of the symbol's applications. Its index is the symbol's
	// place in the signature.
	Term   *term.Term
	Sort   Sort
	Origin Origin
	// Arity counts the first argument of Holds and Apply too.
	Arity int
	// Tuples lists the argument places that have sort Tuple. All others are
	// individuals. Only Answer, Skolem and Defined symbols have any.
	Tuples []int
	// Name is the source name of a Constant, Value or Head, or the restriction of an Each.
	Name *term.Term
}

// A Signature numbers symbols from 0. Symbols never change once added.
type Signature struct {
	Symbols []*Symbol
	// Arithmetic is that of the theory: nil, or the operation of each Name that has one.
	Arithmetic map[*term.Term]string
}

// WrapperIndex is the place of the Wrapper in every signature.
const WrapperIndex = 0

// NewSignature returns a signature that has only the Wrapper.
func NewSignature() *Signature {
	s := new(Signature)
	s.Add("seq", Symbol{Sort: Tuple, Origin: Wrapper, Arity: Variadic})
	return s
}

// Add appends a symbol, and fills in its Term.
func (s *Signature) Add(label string, symbol Symbol) *Symbol {
	if symbol.Sort == Sequence {
		symbol.Term = term.SequenceSymbol(len(s.Symbols), label)
	} else {
		symbol.Term = term.Symbol(len(s.Symbols), label)
	}
	s.Symbols = append(s.Symbols, &symbol)
	return &symbol
}

// Introduce adds a symbol, and returns it applied to the parameters. Each marker is
// wrapped on its own: (sk ...a ...b) would confuse ⟨⟩,⟨c⟩ with ⟨c⟩,⟨⟩.
func (s *Signature) Introduce(label string, sort Sort, origin Origin, parameters []*term.Term) (*term.Term, *Symbol) {
	symbol := Symbol{Sort: sort, Origin: origin, Arity: len(parameters)}
	args := slices.Clone(parameters)
	for i, v := range parameters {
		if v.IsSequence() {
			symbol.Tuples = append(symbol.Tuples, i)
			args[i] = s.Wrap(term.Hedge{v})
		}
	}
	added := s.Add(label, symbol)
	return term.Apply(added.Term, args...), added
}

// Of returns the symbol at the head of the application t.
func (s *Signature) Of(t *term.Term) *Symbol { return s.Symbols[t.Index()] }

// Wrap returns the hedge as one term of sort Tuple.
func (s *Signature) Wrap(h term.Hedge) *term.Term {
	return term.Apply(s.Symbols[WrapperIndex].Term, h...)
}

// Fork returns a signature with the same symbols, which can grow without changing s.
func (s *Signature) Fork() *Signature {
	return &Signature{Symbols: slices.Clip(s.Symbols), Arithmetic: s.Arithmetic}
}
