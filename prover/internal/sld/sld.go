// Package sld answers queries on definite clauses by SLD resolution with tabling,
// in the form known as Earley deduction.
//
// An item is a clause that is waiting for its first condition. That condition is a
// call. A call that no earlier call covers starts the clauses whose heads unify
// with it, and an item with no condition left is a fact. Every fact is offered to
// every item that waits for it, whenever either appears. So left recursion and
// cycles cost nothing, and the search ends if calls and facts are finitely many.
//
// Work is done first in, first out, and a long set of unifiers goes to the back of
// the queue, so every answer is reached even if the search does not end.
package sld

import (
	"slices"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/clausify"
	"github.com/clreason/clreason/prover/internal/index"
	"github.com/clreason/clreason/prover/internal/logic"
	"github.com/clreason/clreason/prover/internal/pace"
	"github.com/clreason/clreason/unify"
)

const (
	// stepsPerTurn bounds the work on one unification problem before others have a turn.
	stepsPerTurn = 256
	// maxWeight bounds an item, since sharing lets terms double at each step.
	maxWeight = 1 << 20
)

// Applies reports whether each clause has exactly one positive literal, and none
// has an equation or a sequence that unification would have to take whole.
func Applies(cnf *clausify.CNF) bool {
	for _, c := range cnf.Clauses {
		heads := 0
		for _, l := range c.Literals {
			if l.IsEquation() {
				return false
			}
			if !l.Negative {
				heads++
			}
		}
		if heads != 1 {
			return false
		}
	}
	return !slices.ContainsFunc(cnf.Signature.Symbols, func(s *logic.Symbol) bool { return s.Sort == logic.Sequence })
}

// An item is a head and its conditions. Its variables are numbered from 0 in order of appearance.
type item struct {
	atoms     term.Hedge
	variables int

	// It is a clause of the input if parent is nil. Otherwise it is an instance of
	// parent or, if there is a fact, their resolvent, by a unifier in which the
	// fact's variables come after the parent's.
	source       int
	parent, fact *item
	unifier      term.Substitution
}

// A job is the rest of the unifiers for one inference.
type job struct {
	parent, fact *item
	search       *unify.Search
}

// A Search finds the facts of one predicate.
type Search struct {
	pacer  *pace.Pacer
	cnf    *clausify.CNF
	answer *logic.Symbol
	bank   term.Bank
	keys   *index.Keyer
	// ground holds the heavy ground terms of the bank, which need no copying.
	ground map[*term.Term]bool

	clauses, facts, waiting index.Tree[*item]
	calls                   index.Tree[*term.Term]
	known                   map[*term.Term]bool
	items                   []*item
	jobs                    []job
	answers                 []*item
	lost                    bool
	writer                  *writer
}

// New prepares the search for the facts of answer. The clauses must be such that [Applies] holds.
func New(p *pace.Pacer, cnf *clausify.CNF, answer *logic.Symbol) *Search {
	s := &Search{
		pacer: p, cnf: cnf, answer: answer, keys: index.NewKeyer(cnf.Signature),
		known: map[*term.Term]bool{}, ground: map[*term.Term]bool{},
	}
	for i, c := range cnf.Clauses {
		clause := &item{source: i}
		clause.atoms, clause.variables = s.normalised(headFirst(c.Literals), nil)
		if clause.atoms[0].Head() == answer.Term {
			s.items = append(s.items, clause)
		} else {
			s.clauses.Insert(s.keys.Term(clause.atoms[0]), clause)
		}
		if p.Stop(16) {
			break
		}
	}
	return s
}

func headFirst(c logic.Clause) term.Hedge {
	atoms := make(term.Hedge, 1, len(c))
	for _, l := range c {
		if l.Negative {
			atoms = append(atoms, l.Left)
		} else {
			atoms[0] = l.Left
		}
	}
	return atoms
}

// Next returns the next answer, or nil if there are no more or the pacer has stopped it.
func (s *Search) Next() *term.Term {
	for count := len(s.answers); len(s.items)+len(s.jobs) > 0 && !s.pacer.Stop(32); {
		if len(s.items) > 0 {
			next := s.items[0]
			s.items = s.items[1:]
			s.process(next)
		}
		if len(s.jobs) > 0 {
			next := s.jobs[0]
			s.jobs = s.jobs[1:]
			s.work(next)
		}
		if len(s.answers) > count {
			return s.answers[count].atoms[0]
		}
	}
	return nil
}

// Complete reports that Next has returned every answer, up to instances.
func (s *Search) Complete() bool {
	return len(s.items)+len(s.jobs) == 0 && !s.lost && !s.pacer.Stopped()
}

func (s *Search) process(next *item) {
	if len(next.atoms) == 1 {
		s.addFact(next)
		return
	}
	call := next.atoms[1]
	s.waiting.Insert(s.keys.Term(call), next)
	for _, fact := range slices.Concat(s.facts.Unifiable(s.keys.Term(call))...) {
		s.start(next, fact, call, fact.atoms[0])
	}
	for _, earlier := range slices.Concat(s.calls.Generalisations(s.keys.Term(call))...) {
		if s.covers(earlier, call) {
			return
		}
	}
	s.calls.Insert(s.keys.Term(call), call)
	for _, clause := range slices.Concat(s.clauses.Unifiable(s.keys.Term(call))...) {
		s.start(clause, nil, clause.atoms[0], call)
	}
}

func (s *Search) addFact(fact *item) {
	atom := fact.atoms[0]
	for _, group := range s.facts.Generalisations(s.keys.Term(atom)) {
		// Equal facts never get here, so only one with variables can cover this one.
		if slices.ContainsFunc(group,
			func(earlier *item) bool { return earlier.variables > 0 && s.covers(earlier.atoms[0], atom) }) {
			return
		}
	}
	s.facts.Insert(s.keys.Term(atom), fact)
	if atom.Head() == s.answer.Term {
		s.answers = append(s.answers, fact)
	}
	for _, waiter := range slices.Concat(s.waiting.Unifiable(s.keys.Term(atom))...) {
		s.start(waiter, fact, waiter.atoms[1], atom)
	}
}

func (s *Search) covers(general, special *term.Term) bool {
	s.pacer.Stop(16)
	if general.Ground() {
		return general == special
	}
	_, ok := unify.Match(unify.Equation{Left: general, Right: special}).NextWithin(stepsPerTurn)
	return ok
}

// start unifies an atom of parent with one that is renamed apart from it.
func (s *Search) start(parent, fact *item, own, other *term.Term) {
	last := s.bank.Variable(parent.variables)
	s.work(job{parent, fact, unify.Solve(
		unify.Equation{Left: own, Right: shifted(other, parent.variables)},
		unify.Equation{Left: last, Right: last}, // keeps fresh markers clear of the parent's
	)})
}

func (s *Search) work(j job) {
	for turn := 0; turn < 4 && !j.search.Done() && !s.pacer.Stop(64); turn++ {
		unifier, ok := j.search.NextWithin(stepsPerTurn)
		if !ok {
			continue
		}
		next := &item{parent: j.parent, fact: j.fact, unifier: unifier}
		atoms := next.instance()
		if slices.ContainsFunc(atoms, func(a *term.Term) bool { return a.Weight() > maxWeight }) {
			s.lost = true
			continue
		}
		next.atoms, next.variables = s.normalised(atoms, nil)
		if key := s.bank.Apply(s.answer.Term, next.atoms); !s.known[key] {
			s.known[key], s.items = true, append(s.items, next)
		}
	}
	if !j.search.Done() {
		s.jobs = append(s.jobs, j)
	} else if !j.search.Complete() {
		s.lost = true
	}
}

// instance returns the atoms of a derived item, before their variables are renumbered.
func (it *item) instance() term.Hedge {
	atoms := it.parent.atoms
	if it.fact != nil {
		atoms = slices.Concat(atoms[:1], atoms[2:])
	}
	return it.unifier.ApplyHedge(atoms)
}
