package term

import (
	"slices"
	"strings"
)

// A Binding gives a value to a variable or marker. A variable's value has
// exactly one term, which is not a sequence.
type Binding struct {
	Variable *Term
	Value    Hedge
}

// A Substitution replaces variables and markers, all at once. It binds each at most once.
type Substitution []Binding

// Lookup returns the value of a variable or marker, and whether s binds it.
func (s Substitution) Lookup(variable *Term) (Hedge, bool) {
	for _, b := range s {
		if b.Variable.index == variable.index && b.Variable.kind == variable.kind {
			return b.Value, true
		}
	}
	return nil, false
}

// Apply returns the instance of t, with the value of each marker spliced into
// the arguments where it stands. Subterms that do not change are shared with t.
//
// If t is itself a marker, use [Substitution.ApplyHedge]: Apply can replace it
// only by a value of one term, and otherwise returns it as it is.
func (s Substitution) Apply(t *Term) *Term {
	in := instantiator{substitution: s}
	return in.term(t)
}

// ApplyHedge returns the instance of h, which may be longer or shorter than h.
func (s Substitution) ApplyHedge(h Hedge) Hedge {
	in := instantiator{substitution: s}
	return in.hedge(h)
}

// Compose returns the substitution that has the effect of s followed by next.
// It binds nothing to itself.
func (s Substitution) Compose(next Substitution) Substitution {
	first, second := instantiator{substitution: s}, instantiator{substitution: next}
	result := make(Substitution, 0, len(s)+len(next))
	for _, b := range s {
		result = append(result, Binding{b.Variable, second.hedge(b.Value)})
	}
	for _, b := range next {
		if _, bound := first.lookup(b.Variable); !bound {
			result = append(result, b)
		}
	}
	return slices.DeleteFunc(result, func(b Binding) bool { return len(b.Value) == 1 && Equal(b.Variable, b.Value[0]) })
}

// String returns s in the form {?x ↦ (f a), ...s ↦ ⟨a b⟩}.
func (s Substitution) String() string {
	parts := make([]string, len(s))
	for i, b := range s {
		value := b.Value.String()
		if b.Variable.kind == KindMarker {
			value = "⟨" + value + "⟩"
		}
		parts[i] = b.Variable.String() + " ↦ " + value
	}
	return "{" + strings.Join(parts, ", ") + "}"
}

// Below these sizes a map costs more than the work that it saves.
const (
	fewBindings = 16
	smallWeight = 32
)

// An instantiator keeps the time linear for long substitutions, and for terms
// that share subterms.
type instantiator struct {
	substitution Substitution
	values       map[variableKey]Hedge
	instances    map[*Term]*Term
}

type variableKey struct {
	kind  Kind
	index int32
}

func (in *instantiator) lookup(variable *Term) (Hedge, bool) {
	if len(in.substitution) <= fewBindings {
		return in.substitution.Lookup(variable)
	}
	if in.values == nil {
		in.values = make(map[variableKey]Hedge, len(in.substitution))
		for _, b := range in.substitution {
			in.values[variableKey{b.Variable.kind, b.Variable.index}] = b.Value
		}
	}
	value, bound := in.values[variableKey{variable.kind, variable.index}]
	return value, bound
}

func (in *instantiator) term(t *Term) *Term {
	if t.Ground() {
		return t
	}
	if t.kind != KindApplication {
		if value, _ := in.lookup(t); len(value) == 1 {
			return value[0]
		}
		return t
	}
	if instance := in.instances[t]; instance != nil {
		return instance
	}
	instance := t
	if head, args := in.term(t.head), in.hedge(t.Args()); head != t.head || !slices.Equal(args, t.Args()) {
		instance = Apply(head, args...)
	}
	if t.weight > smallWeight {
		if in.instances == nil {
			in.instances = map[*Term]*Term{}
		}
		in.instances[t] = instance
	}
	return instance
}

func (in *instantiator) hedge(h Hedge) Hedge {
	result := make(Hedge, 0, len(h))
	for _, t := range h {
		if t.kind != KindMarker {
			result = append(result, in.term(t))
		} else if value, bound := in.lookup(t); bound {
			result = append(result, value...)
		} else {
			result = append(result, t)
		}
	}
	return result
}
