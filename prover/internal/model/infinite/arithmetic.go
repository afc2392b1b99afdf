// With arithmetic the first sort is that of the numbers, on which the operations are fixed. The constants
// are the theory's numerals, what its ground terms come to, and in later templates numbers between these
// and made from them.

package infinite

import (
	"cmp"
	"math"
	"math/big"
	"slices"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/lists"
	"github.com/clreason/clreason/internal/numerals"
	"github.com/clreason/clreason/prover/internal/structure"
	"github.com/clreason/clreason/prover/internal/uses"
)

// maxDerived bounds the constants that are made from pairs of others.
const maxDerived = 80

func numberTemplates(p *problem, names int) (all []template) {
	numbers, terms := []*big.Rat{new(big.Rat)}, []*term.Term(nil)
	for _, name := range p.theory.Discourse.Names() {
		numbers = append(numbers, p.groundValue(name))
	}
	for t := range uses.Applications(p.theory.Axioms) {
		if numbers = append(numbers, p.groundValue(t)); !t.Ground() && p.isCalculation(t) {
			terms = append(terms, t)
		}
	}
	numbers = inOrder(numbers)
	numeric := p.numericNames()
	additive := slices.ContainsFunc(p.symbols, func(s *symbol) bool {
		return s.role == functionRole && s.operation != ""
	})
	levels := [][]*big.Rat{withNeighbours(numbers), withNeighbours(withResults(p.withValues(numbers, terms)))}
	for level, values := range levels {
		space := &line{
			additive: additive, constants: lists.Map(values, newConstant), calculations: lists.Map(terms, p.calculation),
		}
		for i, things := range []int{names - len(numeric), names, 0, 1} {
			t := template{
				space: space, sorts: []sort{points(structure.NumberSort, unbounded)}, complexity: level + i,
			}.withThings(things)
			if i == 0 {
				t.numeric = numeric
			}
			for j, v := range []view{relativeView, absoluteView} {
				t.view, t.complexity = v, t.complexity+j
				if all = append(all, t); things > 0 {
					loose := t
					loose.comparesThings, loose.complexity = true, t.complexity+5
					all = append(all, loose)
				}
			}
		}
	}
	return all
}

// numericNames returns the names that an operation is applied to, or that are equated with something.
func (p *problem) numericNames() map[*term.Term]bool {
	numeric := map[*term.Term]bool{}
	note := func(terms []*term.Term) {
		for _, t := range terms {
			if t.Kind() == term.KindName && !p.theory.UniqueNames {
				numeric[t] = true
			}
		}
	}
	for s := range uses.Sentences(p.theory.Axioms) {
		note(s.Terms)
	}
	for t := range uses.Applications(p.theory.Axioms) {
		if p.theory.Arithmetic[t.Head()] != "" {
			note(t.Args())
		}
	}
	return numeric
}

// withValues adds what the terms come to when all their variables are one of the numbers.
func (p *problem) withValues(numbers []*big.Rat, terms []*term.Term) []*big.Rat {
	out := slices.Clone(numbers)
	for _, t := range terms {
		for i := 0; i < len(numbers) && len(out) < maxDerived; i++ {
			var s term.Substitution
			for v := range t.Variables() {
				s = append(s, term.Binding{Variable: v, Value: term.Hedge{numerals.Of(numbers[i])}})
			}
			out = append(out, p.groundValue(s.Apply(t)))
		}
	}
	return inOrder(out)
}

func inOrder(numbers []*big.Rat) []*big.Rat {
	numbers = slices.DeleteFunc(numbers, func(n *big.Rat) bool { return n == nil })
	slices.SortFunc(numbers, (*big.Rat).Cmp)
	return slices.CompactFunc(numbers, func(a, b *big.Rat) bool { return a.Cmp(b) == 0 })
}

// withNeighbours adds a number in each gap, a whole one if there is room.
func withNeighbours(numbers []*big.Rat) []*big.Rat {
	one := big.NewRat(1, 1)
	out := append(slices.Clone(numbers), exactly("-", numbers[0], one))
	for i, n := range numbers {
		next := exactly("+", n, one)
		if i+1 < len(numbers) && next.Cmp(numbers[i+1]) >= 0 {
			next = exactly("/", exactly("+", n, numbers[i+1]), big.NewRat(2, 1))
		}
		out = append(out, next)
	}
	return inOrder(out)
}

func withResults(numbers []*big.Rat) []*big.Rat {
	out := slices.Clone(numbers)
	for _, operation := range []string{"+", "-", "*", "/"} {
		for i := 0; i < len(numbers) && len(out) < maxDerived; i++ {
			out = inOrder(append(out,
				lists.Map(numbers, func(n *big.Rat) *big.Rat { return exactly(operation, numbers[i], n) })...))
		}
	}
	return out
}

// exactly returns nil if there is no such number.
func exactly(operation string, a, b *big.Rat) *big.Rat {
	calculate := map[string]func(z, a, b *big.Rat) *big.Rat{
		"+": (*big.Rat).Add, "-": (*big.Rat).Sub, "*": (*big.Rat).Mul, "/": (*big.Rat).Quo,
	}[operation]
	if calculate == nil || a == nil || b == nil || operation == "/" && b.Sign() == 0 {
		return nil
	}
	return calculate(new(big.Rat), a, b)
}

func (p *problem) groundValue(t *term.Term) *big.Rat {
	if t.Kind() == term.KindNumeral {
		return numerals.Parse(t.Text())
	} else if len(t.Args()) != 2 {
		return nil
	}
	return exactly(p.theory.Arithmetic[t.Head()], p.groundValue(t.Args()[0]), p.groundValue(t.Args()[1]))
}

func roughly(operation string, a, b point) (_ point, ok bool) {
	switch operation {
	case "+", "successor":
		return a + b, true
	case "-", "predecessor":
		return a - b, true
	case "*":
		return a * b, true
	}
	return a / b, operation == "/" && b != 0
}

func (p *problem) isCalculation(t *term.Term) bool {
	if t.Head() == nil {
		return t.Kind() == term.KindNumeral || t.Kind() == term.KindVariable
	}
	_, isOperation := roughly(p.theory.Arithmetic[t.Head()], 1, 1)
	return isOperation && len(t.Args()) == 2 && p.isCalculation(t.Args()[0]) && p.isCalculation(t.Args()[1])
}

// A calculation is a term of the theory as a way to get a value from so many coordinates.
type calculation struct {
	source
	variables int
}

func (p *problem) calculation(t *term.Term) calculation {
	variables := asSet(lists.Map(slices.Collect(t.Variables()), (*term.Term).Index))
	var compile func(t *term.Term) source
	compile = func(t *term.Term) source {
		if t.Kind() == term.KindVariable {
			return coordinateSources(len(variables))[slices.Index(variables, t.Index())]
		} else if t.Head() == nil {
			return newConstant(cmp.Or(p.groundValue(t), new(big.Rat))).source()
		}
		operation, a, b := p.theory.Arithmetic[t.Head()], compile(t.Args()[0]), compile(t.Args()[1])
		return source{
			of:    func(x []point) point { value, _ := roughly(operation, a.of(x), b.of(x)); return value },
			write: func(x []*term.Term) *term.Term { return apply(operation, a.write(x), b.write(x)) },
		}
	}
	return calculation{compile(t), len(variables)}
}

func areNumbers(arguments []individual) bool {
	return !slices.ContainsFunc(arguments, func(x individual) bool { return x.sort != 0 })
}

// compared gives the truth of a comparison, unless that is left to the solver.
func (a *attempt) compared(s *symbol, x []individual) (holds, ok bool) {
	if len(x) != 2 || !areNumbers(x) {
		return false, !a.comparesThings
	}
	switch order := cmp.Compare(x[0].at[0], x[1].at[0]); s.operation {
	case "<":
		return order < 0, true
	case "<=":
		return order <= 0, true
	case ">":
		return order > 0, true
	default:
		return order >= 0, true
	}
}

// calculated gives the value of an operation on numbers. What is nearly a constant is taken to be that.
func (a *attempt) calculated(s *symbol, x []individual) (_ individual, ok bool) {
	if len(x) == 0 || !areNumbers(x) {
		return individual{}, false
	}
	second := 1.0
	if len(x) > 1 {
		second = x[1].at[0]
	}
	value, ok := roughly(s.operation, x[0].at[0], second)
	for _, c := range a.space.(*line).constants {
		if math.Abs(value-c.point) < 1e-9 {
			value = c.point
		}
	}
	return individual{at: [2]point{value}}, ok
}
