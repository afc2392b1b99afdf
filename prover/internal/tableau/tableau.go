// Package tableau finds out what must hold of an instance of a class, for many classes in turn.
//
// It is a hypertableau over first-order clauses, with individual reuse (Motik and Horrocks,
// "Individual reuse in description logic reasoning"):
//
//   - A clause is a rule (rules.go). Its negative literals are matched with ground facts by joins (propagate.go).
//   - A conclusion with several literals, or with a term that has no value yet, is a goal. It waits until
//     nothing more follows without a choice (search.go).
//   - A term first gets a witness that the same function has elsewhere. That is a guess. If it leads to
//     a conflict, the term becomes an element of its own, which assumes nothing. So a refutation is sound.
//   - All instances share one set of facts, which in the end is one model for all of them (model.go).
//   - What rests on no guess has a proof (proof.go).
//
// On Horn clauses in the style of the description logic EL nothing is ever taken back, and the
// facts are the canonical model. Clauses with markers are left out, and a function has values only
// where a conclusion needs them, so the checker may reject the model.
package tableau

import (
	"slices"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/clausify"
	"github.com/clreason/clreason/prover/internal/pace"
)

// A Tableau is a set of ground facts that grows by one instance after another.
type Tableau struct {
	pacer *pace.Pacer
	cnf   *clausify.CNF
	program
	store
	agenda
	writer writer
	// base is the state before the first instance, and certain that before the first guess.
	base, certain mark
	// partial says that no model of the clauses alone was found, so that only proofs are looked for.
	partial bool
	// effort is what is left for the current search.
	effort int
}

// An Ending says how a search ended.
type Ending int

// The endings.
const (
	// Open: the effort was spent, or earlier choices were in the way. Nothing was kept.
	Open Ending = iota
	// Satisfied: every rule holds of the facts.
	Satisfied
	// Refuted: the hypothesis is false, or with no hypothesis the clauses have no model.
	Refuted
)

// New returns a tableau with no facts. [Tableau.Start] must come next.
func New(p *pace.Pacer, cnf *clausify.CNF) *Tableau {
	t := &Tableau{pacer: p, cnf: cnf, program: newProgram(), store: newStore(), writer: newWriter(cnf)}
	t.addNames()
	var rules []*rule
	for i := 0; i < len(cnf.Clauses) && !p.Stop(32); i++ {
		if c := &cnf.Clauses[i]; !slices.ContainsFunc(c.Literals, hasSequence) {
			rules = append(rules, t.newRule(c))
		}
	}
	t.addTriggers(rules)
	return t
}

// Start looks for a model of the clauses alone. If it ends Refuted, the claim is the empty clause.
func (t *Tableau) Start(effort int) (Ending, Claim) {
	t.begin(effort)
	for e := range t.elements {
		t.enliven(element(e))
	}
	for _, r := range t.unconditional {
		if t.conflict == nil {
			t.fire(r, nil, nil)
		}
	}
	t.propagate()
	t.certain = t.mark()
	ending := t.search()
	claim := Claim{causes: t.conflict}
	if ending == Open {
		// What is left on the agenda would only take the effort that is meant for the instances.
		t.undo(t.certain)
		t.partial, t.nextGoal = true, len(t.goals)
		t.certain = t.mark()
	}
	t.base = t.mark()
	return ending, claim
}

// An Instance is a question about the things that an atom holds of.
type Instance struct {
	// Atom has variables numbered from 0, and names, as its arguments.
	Atom *term.Term
	// Avoid lists atoms with the same variables, which are made false where that is possible, the first before all.
	Avoid []*term.Term
	// Share lets it use the witnesses of earlier instances. That keeps the model small, but may make more atoms true.
	Share  bool
	Effort int
}

// An Outcome is what the search for an instance found.
type Outcome struct {
	Ending Ending
	// Refutation is set if the search ended Refuted.
	Refutation Claim
	// Consequences are the facts about the instance, whether or not the search came to its end.
	Consequences []Consequence
}

// A Consequence says that a watched atom holds of the instance.
type Consequence struct {
	// Atom is the number that [Tableau.Watch] gave.
	Atom int
	// Certain says that it follows from the hypothesis, and then Claim can be proved.
	Certain bool
	Claim   Claim
}

// Watch has later outcomes report on these atoms, numbered from 0. All have the same variables.
func (t *Tableau) Watch(atoms []*term.Term) {
	for i, a := range atoms {
		p := t.pattern(a)
		entry := t.watched.entry(p)
		*entry = append(*entry, watch{p, i})
	}
}

type watch struct {
	pattern
	number int
}

// Add makes the atom true of new elements, and meets all that follows. It keeps the new facts if it ends Satisfied.
func (t *Tableau) Add(in Instance) Outcome {
	t.begin(in.Effort)
	t.share = in.Share
	before := t.mark()
	var values []element
	for v := range in.Atom.Variables() {
		for len(values) <= v.Index() {
			values = append(values, t.newVariable(len(values)))
			t.enliven(values[len(values)-1])
		}
	}
	for _, a := range in.Avoid {
		t.avoid = append(t.avoid, t.ground(t.pattern(a), values))
	}
	t.hypothesis = &fact{atom: t.ground(t.pattern(in.Atom), values), holds: true, guess: hypothesis}
	t.hypothesis.basis = t.hypothesis
	t.assert(t.hypothesis)

	out := Outcome{Ending: t.search()}
	if out.Ending == Refuted {
		out.Refutation = Claim{hypothesis: t.hypothesis, causes: t.conflict}
	} else {
		out.Consequences = t.consequences(values)
	}
	if out.Ending != Satisfied || t.partial {
		t.undo(before)
	}
	return out
}

func (t *Tableau) consequences(values []element) (found []Consequence) {
	for _, f := range t.elements[values[0]].facts {
		t.watched.each(f, func(watches *[]watch) {
			for _, w := range *watches {
				if t.lookUp(w.pattern, values) == f.atom {
					certain := f.basis == nil || f.basis == t.hypothesis
					found = append(found, Consequence{w.number, certain, Claim{t.hypothesis, f, []*fact{f}}})
				}
			}
		})
	}
	return found
}

// Reset takes back all instances.
func (t *Tableau) Reset() { t.undo(t.base) }

// Reopen is like Reset, but also takes back the guesses of Start, for good. An instance that
// bears on named individuals may need others. The next one that is satisfied makes them again.
func (t *Tableau) Reopen() {
	t.base = t.certain
	t.Reset()
}

// spend counts work, and reports whether the search may go on.
func (t *Tableau) spend(work int) bool {
	if t.effort -= work; t.pacer.Stop(work) {
		t.effort = -1
	}
	return t.effort >= 0
}
