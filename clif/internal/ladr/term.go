package ladr

// This file reads terms. Inside one, a connective or = is a function like any other.

import (
	"fmt"
	"math/big"
	"strings"
	"unicode"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/numerals"
	"github.com/clreason/clreason/internal/source"
)

// maxDigits bounds the length of a numeral, and so the work on it.
const maxDigits = 1000

func (f *formula) terms(trees []*tree) []*term.Term {
	terms := make([]*term.Term, len(trees))
	for i, t := range trees {
		terms[i] = f.term(t)
	}
	return terms
}

func (f *formula) term(t *tree) *term.Term {
	if len(t.args) > 0 {
		f.otherMinus = f.otherMinus || t.is(negation, 1)
		return f.application(t)
	}
	if f.scope[t.symbol] == nil && f.isVariable(t) {
		f.free = append(f.free, f.bind(t.symbol))
		if !f.input.prolog && len(strings.TrimRight(t.symbol, "0123456789_")) > 2 {
			f.warnOnce(t.at, "implicit-variable", fmt.Sprintf(
				"%s is a variable, so the formula is said of everything; %s", source.Show(t.symbol), f.rule()))
		}
	}
	switch {
	case f.scope[t.symbol] != nil:
		return f.place(f.scope[t.symbol], t)
	case isNumber(t.symbol) && f.Arithmetic:
		return f.place(numerals.Of(value(t)), t)
	case isNumber(t.symbol):
		f.warnOnce(t.at, "number-constant", fmt.Sprintf(`here and below, a number is an ordinary constant, as for Prover9: `+
			`unlike in Mace4 it may equal another, and CLIF writes it "%.20s", with the quotes`, t.symbol))
	}
	return f.symbol(t, false)
}

func (f *formula) application(t *tree) *term.Term {
	switch {
	case t.quantifier:
		refuse(t.at, "expected-term", "a quantifier cannot stand inside a term")
	case t.is(inequality, 2):
		refuse(t.at, "expected-term", "%s cannot stand inside a term", t.symbol)
	case f.Arithmetic && t.symbol == "-" && len(t.args) == 1 && isNumber(t.args[0].word()):
		negative := numerals.Of(new(big.Rat).Neg(value(t.args[0])))
		f.outline.Push(clif.Node{Term: negative, Start: int32(t.start), End: int32(t.end)})
		return negative
	}
	f.descend(t)
	height := f.outline.Height()
	head := f.symbol(t, false)
	applied := term.Apply(head, f.terms(t.args)...)
	f.group(clif.Atom, height, t)
	f.depth--
	return applied
}

func isNumber(symbol string) bool { return symbol != "" && strings.Trim(symbol, "0123456789") == "" }

func value(number *tree) *big.Rat {
	if len(number.symbol) > maxDigits {
		refuse(number.at, "bad-number", "this number is longer than the limit of %d digits", maxDigits)
	}
	return numerals.Parse(number.symbol)
}

// isVariable reports whether a symbol with no arguments is a variable where no quantifier binds it.
func (f *formula) isVariable(t *tree) bool {
	initial := t.symbol[0]
	if !f.input.prolog {
		return 'u' <= initial && initial <= 'z'
	}
	if initial == '_' {
		refuse(t.at, "ambiguous-variable", "%s is a variable in Prover9's manual, but a constant in the program: "+
			"give it another initial", source.Show(t.symbol))
	}
	return 'A' <= initial && initial <= 'Z'
}

func (f *formula) rule() string {
	if f.input.prolog {
		return "with prolog_style_variables, a name that starts with a capital is one"
	}
	return "a name that starts with u to z is one, so give a constant another initial"
}

// symbol returns the name of a predicate, function or constant, and records its role.
func (f *formula) symbol(t *tree, predicate bool) *term.Term {
	role := Role{Name: term.Name(nameOf(t.symbol)), Predicate: predicate, Arity: len(t.args)}
	if !f.roles[role] {
		f.roles[role] = true
		f.result.Symbols = append(f.result.Symbols, Use{role, f.position(t.at)})
	}
	return f.place(role.Name, t)
}

// nameOf drops the quotes of a symbol that needs them. Any other keeps them, since "a" and a are two symbols.
func nameOf(symbol string) string {
	if inside := unquoted(symbol); strings.ContainsFunc(inside, isForeign) && !isSpecial(inside) && inside != comma {
		return inside
	}
	return symbol
}

func isSpecial(symbol string) bool {
	return !strings.ContainsFunc(symbol, func(c rune) bool {
		return c > unicode.MaxASCII || !strings.ContainsRune("-+*/\\^<>=`~?@&|!#';", c)
	})
}

// place adds to the outline the leaf that the symbol of t denotes.
func (f *formula) place(leaf *term.Term, t *tree) *term.Term {
	end := t.at + len(t.symbol)
	if !strings.HasPrefix(f.text[t.at:], t.symbol) { // The symbols of a list are not written.
		end = t.at
	}
	f.outline.Push(clif.Node{Term: leaf, Start: int32(t.at), End: int32(end)})
	return leaf
}
