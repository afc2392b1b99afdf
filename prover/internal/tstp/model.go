package tstp

import (
	"slices"
	"strconv"

	"github.com/clreason/clreason/internal/lists"
	"github.com/clreason/clreason/prover/internal/logic"
	"github.com/clreason/clreason/prover/internal/structure"
)

// Model writes a finite model of a problem with that signature, as formulas that have no other model.
func Model(signature *logic.Signature, s *structure.Structure) (string, error) {
	if len(s.RelationAutomata)+len(s.FunctionAutomata)+len(s.Sequences) > 0 {
		return "", ErrMarkers
	}
	w, elements := newWriter(signature), make([]string, s.Size)
	for _, symbol := range signature.Symbols {
		if symbol.Origin == logic.Value {
			elements[s.Denotes[symbol.Name]] = w.word(symbol, 0)
		}
	}
	for i := range elements {
		if elements[i] == "" {
			elements[i] = w.fresh("e"+strconv.Itoa(i), distinctObject)
		}
	}
	w.line("fof(domain, fi_domain, %s).",
		quantified("!", []string{"X"}, joined(lists.Map(elements, func(e string) string { return "X = " + e }), "|", "")))
	for i, symbol := range signature.Symbols {
		switch symbol.Origin {
		case logic.Constant:
			w.line("fof(s%d, fi_functors, %s = %s).", i, w.word(symbol, 0), elements[s.Denotes[symbol.Name]])
		case logic.Head, logic.Holds, logic.Apply:
			if symbol.Arity == logic.Variadic {
				return "", ErrMarkers
			}
			w.table(i, symbol, rowsOf(s, symbol), elements)
		default:
		}
	}
	return w.String(), nil
}

// rowsOf returns the tuples of a relation, or the entries of a function whose value is not 0.
func rowsOf(s *structure.Structure, symbol *logic.Symbol) (rows []structure.Entry) {
	add := func(head structure.Head, args structure.Tuple, value int) {
		if head.Name == nil {
			args = slices.Concat(structure.Tuple{head.Individual}, args)
		}
		if head.Name == symbol.Name && len(args) == symbol.Arity {
			rows = append(rows, structure.Entry{Arguments: args, Value: value})
		}
	}
	if symbol.Sort == logic.Truth {
		for head, tuples := range s.Relations {
			for _, tuple := range tuples {
				add(head, tuple, 1)
			}
		}
	} else {
		for head, entries := range s.Functions {
			for _, e := range entries {
				add(head, e.Arguments, e.Value)
			}
		}
	}
	slices.SortFunc(rows, func(a, b structure.Entry) int { return slices.Compare(a.Arguments, b.Arguments) })
	return slices.DeleteFunc(rows, func(e structure.Entry) bool { return e.Value == 0 })
}

func (w *writer) table(number int, symbol *logic.Symbol, rows []structure.Entry, elements []string) {
	var variables, listed, values []string
	for i := range symbol.Arity {
		variables = append(variables, "X"+strconv.Itoa(i))
	}
	word := w.word(symbol, symbol.Arity)
	for _, row := range rows {
		args := lists.Map(row.Arguments, func(e int) string { return elements[e] })
		values = append(values, applied(word, args)+" = "+elements[row.Value])
		for i := range args {
			args[i] = variables[i] + " = " + args[i]
		}
		listed = append(listed, joined(args, "&", "$true"))
	}
	if symbol.Sort == logic.Truth {
		w.line("fof(s%d, fi_predicates, %s).",
			number, quantified("!", variables, "("+applied(word, variables)+" <=> "+joined(listed, "|", "$false")+")"))
		return
	}
	otherwise := quantified("!", variables, joined(append(listed, applied(word, variables)+" = "+elements[0]), "|", ""))
	w.line("fof(s%d, fi_functors, %s).", number, joined(append(values, otherwise), "&", ""))
}
