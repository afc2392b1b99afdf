package tableau

import (
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/logic"
	"github.com/clreason/clreason/prover/internal/structure"
)

// Structure states the facts in the names of the text, with one individual for
// each class of equal elements. It is nil if [Tableau.Start] found no model.
func (t *Tableau) Structure() *structure.Structure {
	if t.partial {
		return nil
	}
	s := &structure.Structure{
		Denotes:   map[*term.Term]int{},
		Relations: map[structure.Head][]structure.Tuple{},
		Functions: map[structure.Head][]structure.Entry{},
	}
	individuals, isFirst := map[element]int{}, map[element]bool{}
	for _, f := range t.tables[equality].facts {
		e := f.args[0]
		if _, seen := individuals[e]; !seen {
			individuals[e], isFirst[e] = s.Size, true
			for _, equation := range t.elements[e].equations {
				individuals[equation.args[1]] = s.Size
			}
			s.Size++
		}
	}
	for symbol, e := range t.names {
		s.Denotes[t.cnf.Signature.Symbols[symbol].Name] = individuals[e]
	}
	for _, table := range t.tables[equality+1:] {
		if origin := table.symbol.Origin; origin != logic.Head && origin != logic.Holds && origin != logic.Apply {
			continue
		}
	facts:
		for _, f := range table.facts {
			tuple := make(structure.Tuple, len(f.args))
			for i, e := range f.args {
				if tuple[i] = individuals[e]; !isFirst[e] { // The first has a copy of the fact.
					continue facts
				}
			}
			head := structure.Head{Name: table.symbol.Name}
			if table.symbol.Origin != logic.Head {
				head, tuple = structure.Head{Individual: tuple[0]}, tuple[1:]
			}
			if table.isFunction {
				s.Functions[head] = append(s.Functions[head], structure.Entry{Arguments: tuple, Value: individuals[f.value()]})
			} else {
				s.Relations[head] = append(s.Relations[head], tuple)
			}
		}
	}
	return s
}
