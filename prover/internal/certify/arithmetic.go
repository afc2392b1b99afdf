// A step of arithmetic states one fact about one operation, on numerals or on a list that is
// written out. It is true wherever the names of the operations have their usual meaning. Nothing is
// ever assumed to be a number but a numeral.

package certify

import (
	"errors"
	"fmt"
	"math/big"
	"slices"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/logic"
)

// arithmetic is what a replay knows of numbers. It is empty if the theory has none.
type arithmetic struct {
	operations map[*term.Term]string
	// numbers is by the index of a numeral's symbol, and taken holds those numbers as fractions.
	numbers map[int]*big.Rat
	taken   map[string]bool
}

// admitNumeral accepts the symbol at place i as a numeral. Different Value symbols
// count as different individuals, so no other may have its number.
func (a *arithmetic) admitNumeral(i int, symbol *logic.Symbol) error {
	if symbol.Name == nil || symbol.Name.Kind() != term.KindNumeral ||
		symbol.Sort != logic.Individual || symbol.Arity != 0 {
		return fmt.Errorf("symbol %d is not a numeral", i)
	}
	number, ok := new(big.Rat).SetString(symbol.Name.Text())
	if !ok || a.taken[number.String()] {
		return fmt.Errorf("symbol %d is not the one numeral of a number", i)
	}
	a.numbers[i], a.taken[number.String()] = number, true
	return nil
}

func (r *replay) arithmeticFact(c clause) error {
	switch {
	case r.operations == nil:
		return errors.New("it is a step of arithmetic, and the theory has none")
	case len(c) == 1 && r.isTrue(c[0]), len(c) > 0 && r.listsMembers(c):
		return nil
	}
	return errors.New("the clause is not a fact of arithmetic")
}

// operation returns what n applies, and to what. A name outside the discourse has a symbol of
// its own, and one inside it is the first argument of Holds or Apply.
func (r *replay) operation(n *node) (string, []*node) {
	if n.head < 0 {
		return "", nil
	}
	symbol := r.symbols[n.head]
	if symbol.Origin == logic.Head {
		return r.operations[symbol.Name], n.args
	}
	if symbol.Origin != logic.Holds && symbol.Origin != logic.Apply || len(n.args) == 0 || n.args[0].head < 0 {
		return "", nil
	}
	if named := r.symbols[n.args[0].head]; named.Origin == logic.Constant || named.Origin == logic.Value {
		return r.operations[named.Name], n.args[1:]
	}
	return "", nil
}

func (r *replay) isTrue(lit literal) bool {
	if sides := lit.atom.args; lit.atom.head == equationHead {
		return !lit.negative && (r.evaluatesTo(sides[0], sides[1]) || r.evaluatesTo(sides[1], sides[0]))
	}
	operation, args := r.operation(lit.atom)
	if len(args) != 2 {
		return false
	}
	if operation == "member" {
		elements, _ := r.elements(args[1])
		return !lit.negative && !isSequence(args[0]) && slices.Contains(elements, args[0])
	}
	a, b := r.numbers[args[0].head], r.numbers[args[1].head]
	if a == nil || b == nil {
		return false
	}
	comparisons := map[string]bool{"<": a.Cmp(b) < 0, "<=": a.Cmp(b) <= 0, ">": a.Cmp(b) > 0, ">=": a.Cmp(b) >= 0}
	holds, compares := comparisons[operation]
	return compares && holds != lit.negative
}

func (r *replay) evaluatesTo(n, value *node) bool {
	operation, args := r.operation(n)
	var result *big.Rat
	switch {
	case operation == "nth" && len(args) == 2:
		elements, _ := r.elements(args[0])
		place := r.numbers[args[1].head]
		if place == nil || !place.IsInt() || place.Sign() <= 0 || place.Cmp(big.NewRat(int64(len(elements)), 1)) > 0 {
			return false
		}
		upTo := elements[:place.Num().Int64()]
		return !some(upTo, isSequence) && upTo[len(upTo)-1] == value
	case operation == "length" && len(args) == 1:
		if elements, isList := r.elements(args[0]); isList && !some(elements, isSequence) {
			result = big.NewRat(int64(len(elements)), 1)
		}
	case operation == "successor" && len(args) == 1:
		result = calculate("+", r.numbers[args[0].head], big.NewRat(1, 1))
	case operation == "predecessor" && len(args) == 1:
		result = calculate("-", r.numbers[args[0].head], big.NewRat(1, 1))
	case len(args) == 2:
		result = calculate(operation, r.numbers[args[0].head], r.numbers[args[1].head])
	}
	claimed := r.numbers[value.head]
	return result != nil && claimed != nil && result.Cmp(claimed) == 0
}

// calculate returns nil if an operand is nil, or if the operation has no known value there.
func calculate(operation string, a, b *big.Rat) *big.Rat {
	switch {
	case a == nil || b == nil:
	case operation == "+":
		return new(big.Rat).Add(a, b)
	case operation == "-":
		return new(big.Rat).Sub(a, b)
	case operation == "*":
		return new(big.Rat).Mul(a, b)
	case operation == "/" && b.Sign() != 0:
		return new(big.Rat).Quo(a, b)
	}
	return nil
}

func (r *replay) elements(n *node) (_ []*node, isList bool) {
	if operation, args := r.operation(n); operation == "list" && n.sort == logic.Individual {
		return args, true
	}
	return nil, false
}

func isSequence(n *node) bool { return n.sort == logic.Sequence }

// listsMembers reports whether c says first that x is not in a list, and then that it equals each element in turn.
func (r *replay) listsMembers(c clause) bool {
	operation, args := r.operation(c[0].atom)
	if operation != "member" || len(args) != 2 || !c[0].negative || isSequence(args[0]) {
		return false
	}
	elements, isList := r.elements(args[1])
	return isList && slices.EqualFunc(elements, c[1:], func(e *node, lit literal) bool {
		sides := lit.atom.args
		return lit.atom.head == equationHead && !lit.negative &&
			(sides[0] == args[0] && sides[1] == e || sides[0] == e && sides[1] == args[0])
	})
}
