// Package infinite searches for models that are given by formulas, after Elad, Padon and Shoham, "An
// Infinite Needle in a Finite Haystack".
//
// A template fixes the domain. The arguments of a symbol then have finitely many types, and to define the
// symbol is to choose its value at each. A SAT solver makes the choices. The axioms are evaluated under
// them, and a false one gives a clause that rules out the choices behind it. Defined predicates are
// unfolded. Names of symbols play no part.
package infinite

import (
	"slices"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/lists"
	"github.com/clreason/clreason/prover/internal/pace"
	"github.com/clreason/clreason/prover/internal/sat"
	"github.com/clreason/clreason/prover/internal/structure"
	"github.com/clreason/clreason/prover/internal/uses"
)

const (
	// Larger theories are not tried.
	maxNames, maxAxioms = 32, 300
	// These bound the variables and the parts of one axiom.
	maxVariables, maxParts = 64, 2_000
	// firstEffort is about the atoms that each template may evaluate in its first turn.
	firstEffort = 8_000
	// A template is dropped when it has so many cells, or the checker has rejected so many of its models.
	maxCells, maxRejections = 5_000, 4
)

// Applies reports whether [Find] takes the theory: it must be small, and have no sequence markers.
func Applies(theory *clif.Theory) bool {
	if len(theory.Axioms) > maxAxioms || countNames(theory) > maxNames || len(theory.Discourse.Names()) > maxAxioms {
		return false
	}
	for i := range theory.Axioms {
		variables, parts := 0, 0
		for s := range uses.Sentences(theory.Axioms[i : i+1]) {
			variables, parts = variables+len(s.Bindings), parts+1
			if variables > maxVariables || parts > maxParts ||
				slices.ContainsFunc(s.Bindings, func(b clif.Binding) bool { return b.Variable.IsSequence() }) {
				return false
			}
		}
	}
	for t := range uses.Applications(theory.Axioms) {
		if slices.ContainsFunc(t.Args(), (*term.Term).IsSequence) {
			return false
		}
	}
	return true
}

// countNames counts those whose individuals have to be chosen.
func countNames(theory *clif.Theory) (n int) {
	for _, name := range theory.Discourse.Names() {
		if theory.Arithmetic == nil || name.Kind() != term.KindNumeral {
			n++
		}
	}
	return n
}

// Find returns the first structure that accept agrees to. It returns nil when it is stopped, or has no
// template left. It calls betweenTurns where it is safe to wait.
func Find(
	p *pace.Pacer, theory *clif.Theory, betweenTurns func(), accept func(*structure.Defined) bool,
) *structure.Defined {
	problem := compile(theory)
	attempts := lists.Map(templates(problem), func(t template) *attempt {
		return &attempt{template: t, problem: problem, pacer: p}
	})
	for round := 0; len(attempts) > 0; round++ {
		for _, a := range attempts {
			// Each step of complexity halves a template's share. One that has got through most axioms is
			// likely to be the right one.
			level := round - a.complexity + 2*a.promise()
			if level < 0 {
				continue
			}
			betweenTurns()
			if s := a.run(firstEffort<<min(level, 15), accept); s != nil || p.Stopped() {
				return s
			}
		}
		attempts = slices.DeleteFunc(attempts, func(a *attempt) bool { return a.failed })
	}
	return nil
}

// An obligation is an axiom within an attempt.
type obligation struct {
	axiom *formula
	// isMet says that the axiom is true, for this reason, under the present choices.
	isMet  bool
	reason []int32
	// An axiom is presumed true if so much effort finds no counterexample. The checker is quicker to show
	// that there is none.
	patience   int
	isPresumed bool
}

// An attempt is the search within one template.
type attempt struct {
	template
	*problem
	pacer  *pace.Pacer
	effort int

	solver *sat.Solver
	cells  []*cell
	byType map[typed]*cell
	// obligations has those that failed last near the front.
	obligations []*obligation
	// named counts the names that have a cell, and owners those that were given a thing of their own.
	named, owners int
	rejections    int
	failed        bool

	values, arguments []individual
	buffer            [16]point
	reason            []int32
	passes            int
	memories          map[typed]memory
}

func (a *attempt) work(n int) {
	if a.effort -= n; a.pacer.Stop(2 * n) {
		a.effort = 0
	}
}

// isOver reports that the turn has ended. What was being evaluated then means nothing.
func (a *attempt) isOver() bool { return a.effort <= 0 }

func (a *attempt) promise() int {
	met := 0
	for _, o := range a.obligations {
		if o.isMet {
			met++
		}
	}
	if 5*met > 4*len(a.axioms) {
		return 1
	}
	return 0
}

func (a *attempt) run(effort int, accept func(*structure.Defined) bool) *structure.Defined {
	if a.solver == nil {
		a.solver, a.byType, a.values = sat.New(), map[typed]*cell{}, make([]individual, a.slots)
		a.obligations = lists.Map(a.axioms, func(f *formula) *obligation {
			return &obligation{axiom: f, patience: firstEffort}
		})
		a.failed = !a.canName()
	}
	a.memories = map[typed]memory{}
	defer func() { a.memories = nil }()
	for a.effort += effort; !a.isOver() && !a.failed && !a.pacer.Stopped(); {
		i := slices.IndexFunc(a.obligations, func(o *obligation) bool { return !o.isMet })
		if i < 0 {
			if s := a.describe(false); accept(s) {
				return s
			} else if s = a.describe(true); len(s.Functions) > 0 && accept(s) {
				return s
			}
			a.reconsider()
		} else if o := a.obligations[i]; a.isRefuted(o) {
			// The axiom moves only halfway to the front, so that the cheap ones stay early.
			a.obligations = slices.Insert(slices.Delete(a.obligations, i, i+1), i/2, o)
			a.ruleOut(a.reason)
		}
	}
	return nil
}

// isRefuted evaluates an axiom, even if that takes more effort than the turn has left.
func (a *attempt) isRefuted(o *obligation) bool {
	left := a.effort - o.patience
	a.effort, a.reason = o.patience, a.reason[:0]
	holds := a.holds(o.axiom)
	if o.isPresumed = a.isOver(); o.isPresumed {
		a.reason = lists.Map(a.cells, func(c *cell) int32 { return c.id })
	}
	a.dropRepeats(0)
	a.effort += left
	o.isMet, o.reason = holds || o.isPresumed, append(o.reason[:0], a.reason...)
	return !o.isMet
}

// reconsider is for a structure that the checker has rejected.
func (a *attempt) reconsider() {
	a.effort -= firstEffort
	if !slices.ContainsFunc(a.obligations, func(o *obligation) bool { return o.isPresumed }) {
		a.rejections++
		a.ruleOut(a.allReasons())
	}
	for _, o := range a.obligations {
		if o.isPresumed {
			o.isMet, o.patience = false, min(4*o.patience, 1<<30)
		}
	}
}

func (a *attempt) allReasons() []int32 {
	a.reason = slices.Concat(lists.Map(a.obligations, func(o *obligation) []int32 { return o.reason })...)
	a.dropRepeats(0)
	return a.reason
}

// canName makes the cells of the names, and reports whether each has something to denote.
func (a *attempt) canName() bool {
	return !slices.ContainsFunc(a.symbols, func(s *symbol) bool {
		return s.role != relationRole && s.arity == 0 && s.value == nil && len(a.cell(s, nil).options) == 0
	})
}

// ruleOut forbids the choices in the reason, and gets new ones.
func (a *attempt) ruleOut(reason []int32) {
	a.solver.AddClause(lists.Map(reason, func(id int32) sat.Lit { return a.cells[id].chosen().Not() })...)
	before := a.solver.Work()
	const patience = 10_000 // conflicts
	if len(a.cells) > maxCells || a.rejections >= maxRejections || a.solver.Solve(a.pacer, patience) != sat.Satisfiable {
		a.failed = true
		return
	}
	for _, c := range a.cells {
		c.update(a.solver)
	}
	a.effort -= (a.solver.Work()-before)/2 + len(a.cells)/4
	for _, o := range a.obligations {
		o.isMet = o.isMet && !slices.ContainsFunc(o.reason, func(id int32) bool { return a.cells[id].hasChanged })
	}
	clear(a.memories)
}
