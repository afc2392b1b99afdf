package prover

import (
	"slices"
	"strconv"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/logic"
	"github.com/clreason/clreason/prover/internal/proof"
)

// newSteps writes a refutation in CLIF.
func newSteps(d *decision) []Step {
	if last := d.proof.Steps[len(d.proof.Steps)-1]; last.Kind == proof.Opposite && len(d.proof.Steps) == 1 {
		if steps := oppositeSteps(d, last); steps != nil {
			return steps
		}
	}
	w := newWriter(d.proof.Signature)
	steps := make([]Step, len(d.proof.Steps))
	for i, source := range d.proof.Steps {
		step := Step{Sentence: w.clause(source.Clause).String(), Rule: source.Rule}
		for _, use := range source.Uses {
			step.Premises = append(step.Premises, use.Step)
		}
		slices.Sort(step.Premises)
		step.Premises = slices.Compact(step.Premises)
		switch {
		case source.Kind == proof.FromPremise:
			step.attribute(d, d.problem.Premises[source.Source])
		case source.Kind == proof.FromIntroduction && d.proof.Introductions[source.Source].Kind == proof.Definition:
			step.Rule = "definition"
		}
		steps[i] = step
	}
	return steps
}

// oppositeSteps shows the two sentences before the step that compares them.
// It returns nil unless each premise is one axiom.
func oppositeSteps(d *decision, step proof.Step) (steps []Step) {
	for _, i := range []int{step.Source, step.Other} {
		axioms := d.problem.Premises[i].Axioms
		if len(axioms) != 1 {
			return nil
		}
		axiom := d.theory.Axioms[axioms[0]]
		steps = append(steps, Step{Sentence: axiom.Sentence.String(), Rule: "axiom", Axiom: axiom})
	}
	return append(steps, Step{Sentence: "(or)", Rule: step.Rule, Premises: []int{0, 1}})
}

// attribute says where a clause of the premise comes from.
func (s *Step) attribute(d *decision, premise logic.Premise) {
	switch len(premise.Axioms) {
	case 0:
		s.Rule = "definition"
	case 1:
		s.Axiom = d.theory.Axioms[premise.Axioms[0]]
	}
	if premise.Unfolded {
		s.Rule = "cases and induction on a sequence"
	}
}

// A writer turns clauses back into sentences. The names that it makes up differ from the text's.
type writer struct {
	signature *logic.Signature
	taken     map[string]bool
	bindings  []clif.Binding
	variables map[int]*term.Term
	// variableLabel names the nth variable or marker of a clause.
	variableLabel func(n int, sequence bool) string
}

func newWriter(signature *logic.Signature) *writer {
	w := &writer{signature: signature, taken: map[string]bool{}}
	w.variableLabel = func(n int, sequence bool) string {
		if sequence {
			return "...s" + strconv.Itoa(n)
		}
		return "x" + strconv.Itoa(n)
	}
	for _, symbol := range signature.Symbols {
		if symbol.Name != nil {
			w.taken[symbol.Name.Text()] = true
		}
	}
	return w
}

func (w *writer) fresh(label string) string {
	for w.taken[label] {
		label += "_"
	}
	return label
}

// clause returns a clause as an implication from its negative literals to its positive ones.
func (w *writer) clause(c logic.Clause) *clif.Sentence {
	w.bindings, w.variables = nil, map[int]*term.Term{}
	conditions, conclusions := w.atoms(c, true), w.atoms(c, false)
	var body *clif.Sentence
	switch {
	case len(conditions) == 0:
		body = joined(clif.Or, conclusions)
	case len(conclusions) == 0:
		body = &clif.Sentence{Op: clif.Not, Operands: []*clif.Sentence{joined(clif.And, conditions)}}
	default:
		operands := []*clif.Sentence{joined(clif.And, conditions), joined(clif.Or, conclusions)}
		body = &clif.Sentence{Op: clif.If, Operands: operands}
	}
	if len(w.bindings) == 0 {
		return body
	}
	return &clif.Sentence{Op: clif.Forall, Bindings: w.bindings, Operands: []*clif.Sentence{body}}
}

func joined(op clif.Op, operands []*clif.Sentence) *clif.Sentence {
	if len(operands) == 1 {
		return operands[0]
	}
	return &clif.Sentence{Op: op, Operands: operands}
}

func (w *writer) atoms(c logic.Clause, negative bool) []*clif.Sentence {
	var atoms []*clif.Sentence
	for _, l := range c {
		if l.Negative != negative {
			continue
		}
		atom := &clif.Sentence{Op: clif.Atom, Terms: w.hedge(l.Sides())}
		if l.IsEquation() {
			atom.Op = clif.Equal
		}
		atoms = append(atoms, atom)
	}
	return atoms
}

func (w *writer) hedge(h term.Hedge) term.Hedge {
	result := make(term.Hedge, len(h))
	for i, t := range h {
		result[i] = w.term(t)
	}
	return result
}

// asWritten returns the term of the text for a symbol and its arguments, or nil if the prover made the symbol up.
func asWritten(symbol *logic.Symbol, args term.Hedge) *term.Term {
	switch symbol.Origin {
	case logic.Constant, logic.Value:
		return symbol.Name
	case logic.Head:
		return term.Apply(symbol.Name, args...)
	case logic.Holds, logic.Apply:
		return term.Apply(args[0], args[1:]...)
	}
	return nil
}

func (w *writer) term(t *term.Term) *term.Term {
	if t.Head() == nil {
		return w.variable(t)
	}
	symbol, args := w.signature.Of(t), w.hedge(t.Args())
	if written := asWritten(symbol, args); written != nil {
		return written
	}
	label := symbol.Term.Text()
	switch {
	case symbol.Sort == logic.Sequence && len(args) == 0:
		return term.FreeMarker(w.fresh("..." + label))
	case symbol.Sort == logic.Individual && len(args) == 0:
		return term.Name(w.fresh(label))
	}
	return term.Apply(term.Name(w.fresh(label)), args...)
}

func (w *writer) variable(t *term.Term) *term.Term {
	v, ok := w.variables[t.Index()]
	if !ok {
		n := len(w.bindings)
		if t.IsSequence() {
			v = term.Marker(n, w.fresh(w.variableLabel(n+1, true)))
		} else {
			v = term.Variable(n, w.fresh(w.variableLabel(n+1, false)))
		}
		w.variables[t.Index()] = v
		w.bindings = append(w.bindings, clif.Binding{Variable: v})
	}
	return v
}
