package slips

// Numerals denote numbers, but by default no relation or function on them is built in. An author who writes
// (< age 18) expects more. One who axiomatises an order < or a ring's + with 0 and 1 does not,
// and nor does SUMO, which declares its own names for them and leaves the rest to each reasoner.

import (
	"fmt"
	"slices"
	"strings"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/source"
)

func isOperator(name string) bool {
	switch name {
	case "+", "-", "*", "/", "<", "<=", "=<", ">", ">=", "≤", "≥",
		"AdditionFn", "SubtractionFn", "MultiplicationFn", "DivisionFn", "SuccessorFn", "PredecessorFn",
		"lessThan", "lessThanOrEqualTo", "greaterThan", "greaterThanOrEqualTo":
		return true
	}
	return false
}

// A magnitude says how much a term looks like arithmetic.
type magnitude uint8

const (
	noNumber magnitude = iota
	// identity is that of 0 and 1, which algebra uses for its own constants.
	identity
	otherNumber
)

// magnitudeOf counts the names -1 and 2.5 of CLIF as numbers too.
func magnitudeOf(leaf *term.Term) magnitude {
	text := leaf.Text()
	switch {
	case leaf.Kind() != term.KindNumeral && (leaf.Kind() != term.KindName || !looksLikeNumber(text)):
		return noNumber
	case text == "0" || text == "1":
		return identity
	}
	return otherNumber
}

func looksLikeNumber(name string) bool {
	const digits = "0123456789"
	return name != "" && name[0] <= '9' && strings.ContainsAny(name, digits) && strings.Trim(name[1:], digits+".") == ""
}

// arithmetic is what one file does with numbers.
type arithmetic struct {
	// uses has one for each operator, in the order of the file.
	uses []operatorUse
	// numbers is the greatest magnitude of any argument.
	numbers magnitude
	// asks says that the file has a goal.
	asks bool
	// plain says that the current sentence has, so far, only operators, variables, 0, 1 and unary relations.
	plain bool
	// applied holds the indexes of the uses in the current sentence.
	applied []int
}

type operatorUse struct {
	operator *term.Term
	// at is the first place where it has an operand of the greatest magnitude that it has anywhere.
	at       int32
	operands magnitude
	// computed is the first place where a fact applies it to numbers alone, or -1.
	computed int32
	// law says that an axiom about it has variables, and no other vocabulary.
	law bool
}

func (a *arithmetic) visit(s *clif.Sentence, outline *clif.Node, goal bool) {
	a.plain, a.applied, a.asks = true, a.applied[:0], a.asks || goal
	fact := !binds(s)
	a.walk(outline, fact)
	for _, i := range a.applied {
		a.uses[i].law = a.uses[i].law || a.plain && !goal && !fact
	}
}

// walk returns the magnitude of a leaf, or the greatest among the operands of an operator.
func (a *arithmetic) walk(n *clif.Node, fact bool) magnitude {
	if n.Term != nil {
		m := magnitudeOf(n.Term)
		a.numbers, a.plain = max(a.numbers, m), a.plain && (m == identity || !n.Term.Ground())
		return m
	}
	items, head := n.Items, ""
	if isApplication(n) && items[0].Term != nil {
		if items = items[1:]; n.Items[0].Term.Kind() == term.KindName {
			head = n.Items[0].Term.Text()
		}
		a.plain = a.plain && (len(items) == 1 || isOperator(head))
	}
	// The number in a declaration of SUO-KIF is that of a place.
	if head == "domain" || head == "domainSubclass" || head == "valence" {
		return noNumber
	}
	greatest, onlyNumbers := noNumber, true
	for i := range items {
		m := a.walk(&items[i], fact)
		greatest, onlyNumbers = max(greatest, m), onlyNumbers && m != noNumber && items[i].Term != nil
	}
	if !isOperator(head) {
		return noNumber
	}
	i := slices.IndexFunc(a.uses, func(u operatorUse) bool { return u.operator == n.Items[0].Term })
	if i < 0 {
		i, a.uses = len(a.uses), append(a.uses, operatorUse{operator: n.Items[0].Term, at: n.Items[0].Start, computed: -1})
	}
	use := &a.uses[i]
	if greatest > use.operands {
		use.at, use.operands = n.Items[0].Start, greatest
	}
	if use.computed < 0 && greatest != noNumber && fact && onlyNumbers {
		use.computed = n.Items[0].Start
	}
	a.applied = append(a.applied, i)
	return greatest
}

// uninterpreted returns the one warning for a theory that seems to count on arithmetic, or none.
func uninterpreted(files []*File, c census) []clif.Diagnostic {
	numbers, lawful := noNumber, map[*term.Term]bool{}
	for _, f := range files {
		if f.Interpreted {
			return nil
		}
		numbers = max(numbers, f.arithmetic.numbers)
		for _, use := range f.arithmetic.uses {
			lawful[use.operator] = lawful[use.operator] || use.law
		}
	}
	// The clearest place is one that has a number.
	for _, least := range []magnitude{identity, noNumber} {
		for _, f := range files {
			for _, use := range f.arithmetic.uses {
				// What a fact speaks of is declared. It counts only where a question may turn on it.
				at := use.at
				if c[use.operator].constant && (!f.arithmetic.asks || use.operands == noNumber) {
					at = use.computed
				}
				if at >= 0 && use.operands >= least &&
					(numbers == otherNumber || numbers == identity && !lawful[use.operator]) {
					return []clif.Diagnostic{f.arithmeticWarning(at, use.operator)}
				}
			}
		}
	}
	return nil
}

func (f *File) arithmeticWarning(at int32, operator *term.Term) clif.Diagnostic {
	return f.warning(suspect{offset: at, code: "uninterpreted-arithmetic", message: fmt.Sprintf(
		"there is no arithmetic without --arithmetic: %s and its like mean only what the axioms say, "+
			"and of numbers it is known only that they differ",
		source.Show(operator.Text()))})
}
