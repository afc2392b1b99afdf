package structure

// A Table is a relation or function of a structure at one arity.
type Table struct {
	Owner    Head
	Relation bool
	Arity    int
}

// EveryArity is the arity of a table that an automaton gives.
const EveryArity = -1

// Automaton returns the automaton that gives the table, or nil.
func (s *Structure) Automaton(t Table) *Automaton {
	if t.Relation {
		return s.RelationAutomata[t.Owner]
	}
	return s.FunctionAutomata[t.Owner]
}

// TableOf returns the table that a head reads when it has so many arguments.
func (s *Structure) TableOf(owner Head, relation bool, arity int) Table {
	t := Table{owner, relation, arity}
	if s.Automaton(t) != nil {
		t.Arity = EveryArity
	}
	return t
}
