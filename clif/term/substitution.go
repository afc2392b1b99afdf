package term

// A Binding gives a value to a variable or marker. A variable's value has
// exactly one term, which is not a sequence.
type Binding struct {
	Variable *Term
	Value    Hedge
}

// A Substitution replaces variables and markers, all at once. It binds each at most once.
type Substitution []Binding
