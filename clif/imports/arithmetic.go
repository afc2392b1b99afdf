package imports

// This file says which names arithmetic interprets.

import (
	"maps"
	"slices"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
)

var (
	signs = map[string]string{
		"+": "+", "-": "-", "*": "*", "/": "/", "<": "<", "<=": "<=", "=<": "<=", ">": ">", ">=": ">=",
	}
	sumoNames = map[string]string{
		"AdditionFn": "+", "SubtractionFn": "-", "MultiplicationFn": "*", "DivisionFn": "/",
		"SuccessorFn": "successor", "PredecessorFn": "predecessor",
		"lessThan": "<", "lessThanOrEqualTo": "<=", "greaterThan": ">", "greaterThanOrEqualTo": ">=",
		"ListFn": "list", "ListLengthFn": "length", "ListOrderFn": "nth", "inList": "member",
	}
)

// operations returns the [clif.Theory.Arithmetic] of a theory that is read from these files.
func (l *Loader) operations(files ...*file) map[*term.Term]string {
	if !l.Arithmetic {
		return nil
	}
	spelt := maps.Clone(signs)
	if slices.ContainsFunc(files, func(f *file) bool { return f.notation == KIF }) {
		maps.Copy(spelt, sumoNames)
	}
	operations := map[*term.Term]string{}
	for name, operation := range spelt {
		operations[term.Name(name)] = operation
	}
	return operations
}

// withOperations lets a theory that has no files take its arithmetic from the notation of a goal.
func (l *Loader) withOperations(theory *clif.Theory, goal *file) *clif.Theory {
	if !l.Arithmetic || len(theory.Files) > 0 {
		return theory
	}
	with := *theory
	with.Arithmetic = l.operations(goal)
	return &with
}
