package saturate

// With arithmetic, the search follows hierarchic superposition (Baumgartner and Waldmann, "Hierarchic
// superposition revisited"). Literals about numbers alone wait until the rest of their clause has been
// resolved away, and are then solved. There is no sort of numbers, though: a variable may stand for any
// individual, so such a literal is never dropped for having no solution among the numbers.
//
// This file tells which terms are about numbers. The rules are in evaluation.go, abstraction.go,
// instantiation.go and lists.go.

import (
	"math/big"
	"slices"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/numerals"
	"github.com/clreason/clreason/prover/internal/linear"
	"github.com/clreason/clreason/prover/internal/logic"
)

// numbers is the state of a search that has arithmetic.
type numbers struct {
	// values has the number of each numeral's constant, and constants has the constant of each numeral.
	values    map[*term.Term]*big.Rat
	constants map[*term.Term]*term.Term
	// samples has an application of each operation that the input uses.
	samples map[string]*term.Term
}

// startArithmetic gives the search a signature of its own, to which it can add numerals.
func (s *Search) startArithmetic() {
	own := *s.cnf
	own.Signature = own.Signature.Fork()
	s.cnf, s.hasEquality = &own, true
	s.numbers = &numbers{map[*term.Term]*big.Rat{}, map[*term.Term]*term.Term{}, map[string]*term.Term{}}
	for _, symbol := range own.Signature.Symbols {
		if symbol.IsNumeral() {
			s.noteNumeral(symbol)
		}
	}
}

func (s *Search) noteNumeral(symbol *logic.Symbol) {
	constant := s.bank.Apply(symbol.Term, nil)
	s.numbers.constants[symbol.Name], s.numbers.values[constant] = constant, numerals.Parse(symbol.Name.Text())
}

// Signature returns the symbols so far: those of the clauses, and the numerals that the search has computed.
func (s *Search) Signature() *logic.Signature { return s.cnf.Signature }

// numeral returns the constant for a number. A new one is the least of all symbols.
func (s *Search) numeral(value *big.Rat) *term.Term {
	name := numerals.Of(value)
	s.meter.spend(8 + len(name.Text()))
	if s.numbers.constants[name] == nil {
		symbol := s.cnf.Signature.Add(name.String(), logic.Symbol{
			Sort: logic.Individual, Origin: logic.Value, Name: name,
		})
		i := symbol.Term.Index()
		s.keys.Add(symbol)
		s.order.AddLeast()
		s.distances = slices.Insert(s.distances, i, 0)
		s.simplifiers.bySymbol = slices.Insert(s.simplifiers.bySymbol, i, nil)
		if s.laws != nil {
			s.laws = append(s.laws, 0)
		}
		s.noteNumeral(symbol)
	}
	return s.numbers.constants[name]
}

// numericOperation is like [logic.Signature.Operation], but leaves out those on lists.
func (s *Search) numericOperation(t *term.Term) (string, term.Hedge) {
	switch operation, operands := s.cnf.Signature.Operation(t); operation {
	case "list", "length", "nth", "member":
		return "", nil
	default:
		return operation, operands
	}
}

// isPure reports whether t is a variable, a numeral or an expression.
func (s *Search) isPure(t *term.Term) bool {
	return t.Kind() == term.KindVariable || s.numbers.values[t] != nil || s.isExpression(t)
}

// isExpression reports whether a term or atom has variables, and besides them only numerals and operations
// on numbers.
func (s *Search) isExpression(t *term.Term) bool {
	if t.Ground() {
		return false
	}
	operation, operands := s.numericOperation(t)
	return operation != "" && !slices.ContainsFunc(operands, func(a *term.Term) bool { return !s.isPure(a) })
}

func (s *Search) isPureLiteral(l literal) bool {
	return s.isPure(l.left) && (l.right == nil || s.isPure(l.right))
}

// isOnlyAboutNumbers reports whether each literal of c is pure or records an answer.
func (s *Search) isOnlyAboutNumbers(c *clause) bool {
	return !slices.ContainsFunc(c.literals, func(l literal) bool { return !s.isPureLiteral(l) && !s.isAnswerLiteral(l) })
}

// deferConstraints keeps from inferences the literals that other literals may yet give values to.
func (s *Search) deferConstraints(c *clause) {
	waits := func(l literal) bool {
		hasExpression := s.isExpression(l.left) || l.right != nil && s.isExpression(l.right)
		return hasExpression && s.isPureLiteral(l) || s.awaitsElements(l)
	}
	hasOther := slices.ContainsFunc(c.literals, func(l literal) bool { return !waits(l) && !s.isAnswerLiteral(l) })
	for i, l := range c.literals {
		c.literals[i].deferred = hasOther && waits(l)
	}
}

// defines reports whether an equation of these sides, such as (double x) = (* 2 x), says how to compute
// the first. It is then used in that direction, even if the ordering has the expression as the greater side.
func (s *Search) defines(call, expression *term.Term) bool {
	return s.numbers != nil && len(call.Args()) > 0 && s.isExpression(expression) && !s.isExpression(call)
}

// sumOf returns a term as a linear sum, if it is one.
func (s *Search) sumOf(t *term.Term) (sum linear.Sum, ok bool) {
	if t.Kind() == term.KindVariable {
		return linear.Variable(t.Index()), true
	}
	if value := s.numbers.values[t]; value != nil {
		sum = linear.Constant(value)
		return sum, !sum.TooLarge()
	}
	operation, operands := s.numericOperation(t)
	if operation == "" {
		return sum, false
	}
	s.meter.spend(16)
	a, ok := s.sumOf(operands[0])
	b := linear.Constant(big.NewRat(1, 1))
	if ok && len(operands) == 2 {
		b, ok = s.sumOf(operands[1])
	}
	switch {
	case !ok:
		return sum, false
	case operation == "+", operation == "successor":
		sum = a.Plus(b)
	case operation == "-", operation == "predecessor":
		sum = a.Minus(b)
	case operation == "*" && a.Value() != nil:
		sum = b.Times(a.Value())
	case operation == "*" && b.Value() != nil:
		sum = a.Times(b.Value())
	case operation == "/" && b.Value() != nil && b.Value().Sign() != 0:
		sum = a.Times(new(big.Rat).Inv(b.Value()))
	default:
		return sum, false
	}
	return sum, !sum.TooLarge()
}

// falsifier returns the linear constraint on numbers under which l is false, if there is one.
func (s *Search) falsifier(l literal) (c linear.Constraint, ok bool) {
	operation, sides := "=", term.Hedge{l.left, l.right}
	if l.right == nil {
		if operation, sides = s.numericOperation(l.left); operation == "" {
			return c, false
		}
	}
	a, leftOK := s.sumOf(sides[0])
	b, rightOK := s.sumOf(sides[1])
	if !leftOK || !rightOK {
		return c, false
	}
	if operation == ">" || operation == ">=" {
		a, b = b, a
	}
	switch c.Sum = a.Minus(b); operation {
	case "<", ">":
		c.Relation = linear.Less
	case "<=", ">=":
		c.Relation = linear.AtMost
	default:
		c.Relation = linear.Equal
	}
	if !l.negative {
		c = c.Negate()
	}
	return c, true
}
