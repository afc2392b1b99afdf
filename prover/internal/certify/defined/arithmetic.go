// With arithmetic, a structure has no say in what numerals denote, or in what the operations do on numbers.

package defined

import (
	"fmt"
	"math/big"
	"slices"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/structure"
)

// addNumbers finds the sort that has every rational number, and lets each numeral denote its own.
func (w *world[C]) addNumbers(base structure.Base) {
	w.numbers = w.sortOf(term.Name(structure.NumberSort))
	if base != structure.Rationals || w.numbers < 0 ||
		len(w.sorts[w.numbers].Coordinates) != 1 || w.sorts[w.numbers].Where != nil {
		reject("with arithmetic it needs the base rationals, and a sort %s with one coordinate and no condition",
			structure.NumberSort)
	}
	for _, name := range w.theory.Discourse.Names() {
		if name.Kind() == term.KindNumeral {
			w.denotes[name] = w.numberAt(numberOf(name))
		}
	}
}

func (w *world[C]) numberAt(n *big.Rat) individual[C] {
	if n == nil {
		giveUp("it has a numeral that is not a rational number")
	}
	c, _ := w.base.number(n)
	return individual[C]{w.numbers, []C{c}}
}

// operation returns what arithmetic makes of a head at x, and the arguments, or "" if it is an ordinary symbol there.
func (w *world[C]) operation(key symbol, x []individual[C]) (operation string, arguments []C) {
	if w.theory.Arithmetic == nil {
		return "", nil
	}
	operation = w.theory.Arithmetic[key.name]
	if key.name == nil {
		operation, x = w.operationOf(x[0]), x[1:]
	} else if key.name.Kind() == term.KindNumeral {
		giveUp("it has a numeral as a head")
	}
	arity := 2
	switch operation {
	case "", "list":
		return "", nil
	case "length", "nth", "member":
		giveUp("it has an operation on lists")
	case "successor", "predecessor":
		arity = 1
	}
	if len(x) != arity {
		giveUp(fmt.Sprintf("it applies %s to %d arguments, and arithmetic knows it only with %d", operation, len(x), arity))
	}
	for _, argument := range x {
		if argument.sort != w.numbers {
			return "", nil
		}
		arguments = append(arguments, argument.coordinates[0])
	}
	return operation, arguments
}

// operationOf returns the operation of the individual that an interpreted name denotes, or "".
func (w *world[C]) operationOf(head individual[C]) (operation string) {
	for name, meaning := range w.theory.Arithmetic {
		if !w.theory.Discourse.Contains(name) {
			continue
		}
		switch same := w.same(head, w.denotes[name]); {
		case same == falsum:
		case same != verum || operation != "" && operation != meaning:
			giveUp(fmt.Sprintf("%s does not denote a thing of its own", name))
		default:
			operation = meaning
		}
	}
	return operation
}

// checkOperations sees to it that no two operations clash, even where no axiom applies them.
func (w *world[C]) checkOperations() {
	for _, name := range w.theory.Discourse.Names() {
		if x := w.denotes[name]; name.Kind() == term.KindString && x.sort == w.numbers {
			reject("the string %s denotes a number", name)
		} else if w.theory.Arithmetic[name] != "" {
			w.operationOf(x)
		}
	}
}

// compared returns nil unless arithmetic decides the atom.
func (w *world[C]) compared(key symbol, x []individual[C]) *formula {
	if operation, arguments := w.operation(key, x); slices.Contains([]string{"<", "<=", ">", ">="}, operation) {
		return w.base.predicate(operation, 2)(arguments)
	}
	return nil
}

// calculated returns false unless arithmetic gives the value of the term.
func (w *world[C]) calculated(key symbol, x []individual[C]) (individual[C], bool) {
	operation, arguments := w.operation(key, x)
	if step := map[string]string{"successor": "+", "predecessor": "-"}[operation]; step != "" {
		operation, arguments = step, append(arguments, w.numberAt(big.NewRat(1, 1)).coordinates[0])
	}
	function := w.base.function(operation, len(arguments))
	if function == nil {
		return individual[C]{}, false
	}
	if operation == "/" && w.equal([]C{arguments[1], w.numberAt(new(big.Rat)).coordinates[0]}) == verum {
		return individual[C]{}, false
	}
	return individual[C]{w.numbers, []C{function(arguments)}}, true
}
