// Package saturate searches for a refutation by ordered resolution and
// superposition, with literal selection and clause splitting.
//
// The loop in this file keeps two sets. All inferences among the active clauses
// have been drawn. The passive clauses wait. Each round moves one clause, the
// given clause, from passive to active and draws its inferences. The empty clause
// is a refutation; an empty passive set is a saturation.
//
// Each inference rule and each simplification has a file of its own.
package saturate

import (
	"time"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/clausify"
	"github.com/clreason/clreason/prover/internal/index"
	"github.com/clreason/clreason/prover/internal/order"
	"github.com/clreason/clreason/prover/internal/pace"
)

// Status says how far a search has come.
type Status uint8

// The statuses. All but Running are final.
const (
	// Running: there is more to do.
	Running Status = iota
	// Refuted: the clauses have no model, and [Search.Proof] shows it.
	Refuted
	// Saturated: the clauses have a model.
	Saturated
	// GaveUp: nothing is known, and [Search.Incompleteness] says why.
	GaveUp
)

func (s Status) String() string {
	return [...]string{Running: "stopped", Refuted: "refuted", Saturated: "saturated", GaveUp: "gave up"}[s]
}

// A Search is one run of one strategy. It can be paused between rounds.
type Search struct {
	strategy Strategy
	focus    Focus
	cnf      *clausify.CNF
	pacer    *pace.Pacer
	meter    innerPacer

	bank  *term.Bank
	order *order.Ordering
	keys  *index.Keyer
	// hasEquality is false if no clause can ever have a positive equation.
	hasEquality bool
	// hasUnoriented: some simplifier has been an equation whose sides cannot be compared.
	hasUnoriented bool
	// hasGoal: some input clause stems from the goal.
	hasGoal bool
	// distances holds the distance of each symbol from the goal; equality comes last.
	distances []int
	answers   []*clause
	deriver   *extractor

	// goalTerms holds the ground terms of the goal, if the strategy favours them.
	goalTerms map[*term.Term]bool
	// laws is by symbol, and hasAC says that some symbol obeys both.
	laws        []law
	hasAC       bool
	extensional []place
	units       unitIndex
	reach       reach
	used        time.Duration

	// numbers is nil unless the theory has arithmetic.
	numbers *numbers

	unprocessed []*clause
	passive     passiveSet
	postponed   postponedSet
	active      activeSet
	simplifiers simplifierSet
	suspended   []enumeration
	splitter    splitter
	ledger      completenessLog
	refutation  *clause
	refuted     bool
	clauseCount int32
	givenCount  int

	// Working space, so that the inner loops allocate nothing.
	bindings   bindings
	matcher    matcher
	current    inference
	conclusion []literal
	subsumer   subsumer
	rewriter   rewriter
	subterms   []*term.Term
}

// New prepares a search. It does not change cnf.
func New(p *pace.Pacer, cnf *clausify.CNF, strategy Strategy, focus Focus) *Search {
	s := &Search{
		strategy: strategy, focus: focus, cnf: cnf, pacer: p, bank: new(term.Bank), keys: index.NewKeyer(cnf.Signature),
	}
	s.distances = symbolDistances(cnf, focus)
	s.order = newOrdering(cnf, strategy, s.distances)
	if focus.Answer != nil {
		s.order.Least = focus.Answer.Term
	}
	s.bindings.bank, s.matcher.bank = s.bank, s.bank
	s.simplifiers.bySymbol = make([][]member, len(cnf.Signature.Symbols)+1)
	s.bindings.meter = &s.meter
	if strategy.AC {
		s.laws = make([]law, len(cnf.Signature.Symbols))
	}
	if cnf.Signature.Arithmetic != nil {
		s.startArithmetic()
	}
	s.meter.run(p, s.readInput)
	return s
}

// Given returns the number of rounds so far.
func (s *Search) Given() int { return s.givenCount }

// Generated returns the number of clauses that have been made.
func (s *Search) Generated() int { return int(s.clauseCount) }

// Postponed returns the number of inferences that have been kept for later.
func (s *Search) Postponed() int { return int(s.postponed.count) }

// Continue runs the search for about the given time, or until it ends or its pacer stops it.
func (s *Search) Continue(slice time.Duration) Status {
	status := Running
	if !s.pacer.Stopped() {
		s.meter.run(s.pacer, func() { status = s.rounds(slice) })
	}
	return status
}

func (s *Search) rounds(slice time.Duration) Status {
	status, start, before := Running, s.pacer.Used(), s.used
	for status == Running && !s.pacer.Stopped() && s.used-before < slice {
		status = s.round()
		s.used = before + s.pacer.Used() - start
		s.estimateReach(s.used)
	}
	return status
}

// round takes in the new clauses, and then draws the inferences of one given clause.
func (s *Search) round() Status {
	s.processNewClauses()
	switch {
	case s.refuted:
		return Refuted
	case s.pacer.Stop(1):
		return Running
	case s.splitter.stale:
		s.chooseComponents()
		return Running
	case s.drawPostponed():
		return Running
	}
	given := s.passive.pop(&s.strategy)
	if given == nil && len(s.suspended) == 0 {
		return s.conclude()
	}
	if given != nil {
		s.activate(given)
	}
	if given == nil || s.givenCount%resumeInterval == 0 {
		s.resume()
	}
	return Running
}

func (s *Search) processNewClauses() {
	for i := 0; i < len(s.unprocessed) && !s.refuted && !s.pacer.Stop(16); i++ {
		if s.isOutOfReach(s.unprocessed[i]) {
			continue
		}
		c := s.simplify(s.unprocessed[i], s.strategy.Lazy && !s.strategy.SimplifyPassive && s.givenCount > 0)
		switch {
		case c == nil:
		case len(c.literals) == 0:
			s.contradiction(c)
		case s.strategy.Support && s.hasGoal && !c.fromGoal && s.givenCount == 0:
			s.support(c)
		case !s.split(c):
			s.retain(c)
		}
	}
	clear(s.unprocessed)
	s.unprocessed = s.unprocessed[:0]
}

func (s *Search) retain(c *clause) {
	if s.passive.hasDuplicate(c) {
		c.state = deleted
		return
	}
	s.splitter.register(c)
	s.noteAnswer(c)
	s.passive.push(c, s.cost(c), &s.strategy)
	if s.strategy.Extensionality && s.givenCount == 0 {
		s.noteExtensionality(c)
	}
	if s.strategy.AC {
		s.noteLaw(c)
	}
	if s.strategy.SimplifyPassive {
		s.simplifyOthers(c)
	}
}

func (s *Search) activate(given *clause) {
	if !s.strategy.SimplifyPassive {
		// The active set has grown since the clause was last simplified.
		if c := s.simplify(given, false); c != given {
			s.enqueue(c)
			return
		}
		s.simplifyOthers(given)
	}
	s.givenCount++
	given.wasActive = true
	if given.state = active; s.isOnlyConstraints(given) {
		for i := range given.literals {
			given.literals[i].eligible = false
		}
		s.suspend(s.enumerate(inference{rule: &solving, first: given}))
		return
	}
	if s.numbers != nil {
		s.deferConstraints(given)
		s.inferWithNumbers(given)
	}
	s.selectLiterals(given)
	s.updateActive(given, true)

	for i, l := range given.literals {
		switch {
		case !l.eligible:
			continue
		case l.right == nil:
			s.resolve(given, i)
			s.factor(given, i)
		case l.negative:
			s.resolveEquality(given, i)
			s.resolveExtensionality(given, i)
		default:
			s.factorEquality(given, i)
			s.superposeFrom(given, i)
		}
		s.superposeInto(given, i)
	}
	if s.strategy.UnitResulting {
		s.resolveToUnits(given)
	}
}

// enqueue adds a new clause, which may be nil, to those that wait to be simplified.
func (s *Search) enqueue(c *clause) {
	if c != nil {
		s.unprocessed = append(s.unprocessed, c)
	}
}
