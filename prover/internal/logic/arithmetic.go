package logic

import (
	"slices"

	"github.com/clreason/clreason/clif/term"
)

// Operation returns the operation of arithmetic that a term or atom applies, and its operands.
// It returns "" if there is none of that name, sort and number of operands.
func (s *Signature) Operation(t *term.Term) (string, term.Hedge) {
	if s.Arithmetic == nil || t.Head() == nil {
		return "", nil
	}
	symbol, operands := s.Of(t), t.Args()
	var name *term.Term
	switch {
	case symbol.Origin == Head:
		name = symbol.Name
	case symbol.Origin != Holds && symbol.Origin != Apply:
	case len(operands) > 0 && operands[0].Head() != nil &&
		(s.Of(operands[0]).Origin == Constant || s.Of(operands[0]).Origin == Value):
		name, operands = s.Of(operands[0]).Name, operands[1:]
	}
	operation, sort, fits := s.Arithmetic[name], Individual, len(operands) == 2
	switch operation {
	case "<", "<=", ">", ">=", "member":
		sort = Truth
	case "successor", "predecessor", "length":
		fits = len(operands) == 1
	case "list":
		fits = true
	}
	if operation != "list" && slices.ContainsFunc(operands, (*term.Term).IsSequence) {
		fits = false
	}
	if operation == "" || !fits || symbol.Sort != sort {
		return "", nil
	}
	return operation, operands
}

// IsInterpreted reports whether arithmetic gives a meaning to the name of a symbol.
func (s *Signature) IsInterpreted(symbol *Symbol) bool {
	return s.Arithmetic != nil && s.Arithmetic[symbol.Name] != ""
}

// IsNumeral reports whether the symbol is the constant of a numeral.
func (s *Symbol) IsNumeral() bool {
	return s.Origin == Value && s.Name != nil && s.Name.Kind() == term.KindNumeral
}
