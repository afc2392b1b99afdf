package sentence

import (
	"math/big"
	"strconv"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/rules/internal/program"
)

// Names holds the bound names and markers of a sentence, in the order of their numbers.
type Names []*term.Term

// Encode returns the term for the sentence of a [clif.Axiom].
func Encode(s *clif.Sentence) (*term.Term, Names) {
	e := encoder{bound: map[int]*term.Term{}}
	t := e.sentence(s)
	return t, e.names
}

// EncodeTerm returns the term for a ground term of Common Logic.
func EncodeTerm(t *term.Term) *term.Term { return new(encoder).term(t) }

type encoder struct {
	bound map[int]*term.Term
	names Names
}

func (e *encoder) sentence(s *clif.Sentence) *term.Term {
	if s.Op == clif.Atom {
		return e.term(s.Terms[0])
	}
	args := e.terms(nil, s.Terms)
	for _, b := range s.Bindings {
		args = append(args, e.binding(b))
	}
	for _, operand := range s.Operands {
		args = append(args, e.sentence(operand))
	}
	return program.Make(symbols[s.Op], args)
}

func (e *encoder) binding(b clif.Binding) *term.Term {
	e.names = append(e.names, b.Variable)
	symbol := Var
	if b.Variable.Kind() == term.KindMarker {
		symbol = Seq
	}
	t := term.Apply(symbol, term.Integer(int64(len(e.names))))
	e.bound[b.Variable.Index()] = t
	if len(b.Within) > 0 {
		return term.Apply(Within, e.terms(term.Hedge{t}, b.Within)...)
	}
	return t
}

func (e *encoder) terms(to, terms term.Hedge) term.Hedge {
	for _, t := range terms {
		to = append(to, e.term(t))
	}
	return to
}

func (e *encoder) term(t *term.Term) *term.Term {
	switch t.Kind() {
	case term.KindName:
		return Escape(t, IsReserved)
	case term.KindNumeral:
		return number(t)
	case term.KindFreeMarker:
		return term.Apply(FreeSeq, term.String(t.Text()))
	case term.KindVariable, term.KindMarker:
		return e.bound[t.Index()]
	case term.KindApplication:
		head := e.term(t.Head())
		if t.Head().Kind() == term.KindName && len(t.Args()) > 0 {
			return term.Apply(head, e.terms(nil, t.Args())...)
		}
		return term.Apply(Apply, e.terms(term.Hedge{head}, t.Args())...)
	default:
		return t
	}
}

// number never rounds: a fraction of SUO-KIF is a real only if it comes back as itself.
func number(t *term.Term) *term.Term {
	if n, ok := new(big.Int).SetString(t.Text(), 10); ok {
		return term.BigInteger(n)
	}
	if x, err := strconv.ParseFloat(t.Text(), 64); err == nil && Numeral(term.Real(x)) == t {
		return term.Real(x)
	}
	return term.Apply(Decimal, term.String(t.Text()))
}

// Numeral returns the numeral for an integer or a real. Only SUO-KIF can spell it
// if it is negative or has a fraction.
func Numeral(number *term.Term) *term.Term {
	if x, ok := number.Float64(); ok {
		return term.Numeral(strconv.FormatFloat(x, 'f', -1, 64))
	}
	return term.Numeral(number.Text())
}
