// Package forward derives ground facts by forward chaining: unit-resulting resolution in
// which every premise but one is a ground literal. It follows a long chain of rules through a
// large theory far sooner than saturation does, since it never derives a rule. It does not
// reason by cases or replace equals, so running out of facts shows nothing.
//
// A fact is indexed as soon as it is derived, and fires its rules when its turn comes. Facts
// that stem from the question take turns with the others, which mostly supply side conditions.
package forward

import (
	"math/bits"
	"time"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/clausify"
	"github.com/clreason/clreason/prover/internal/logic"
	"github.com/clreason/clreason/prover/internal/pace"
)

const (
	// maxFacts bounds the derived facts, each of which takes some 400 bytes.
	maxFacts = 600_000
	// maxFactWeight bounds the symbols in a derived fact.
	maxFactWeight = 60
	// pollInterval is the work between two looks at the clock.
	pollInterval = 1000
	// nestingCost is the rank that each symbol inside a function's term adds.
	nestingCost = 2
)

// A fact is a ground literal, with its derivation.
type fact struct {
	atom     *term.Term
	negative bool
	// near says that it stems from the question, or that it mentions one of the question's names.
	near bool
	// asked says that its derivation uses a premise of the question.
	asked bool
	// depth is about the length of its derivation, from the question if it is near.
	depth int32
	// It is the clause itself if isInput, and else an instance of one literal, where the parents contradict
	// the others.
	isInput bool
	clause  *clausify.Clause
	values  []*term.Term
	parents []*fact
}

// A Search is one run over a set of clauses. It can be paused.
type Search struct {
	pacer *pace.Pacer
	cnf   *clausify.CNF
	bank  term.Bank
	// equality heads the atom of an equation.
	equality *term.Term
	answer   *logic.Symbol

	known    map[*term.Term]*fact
	index    factIndex
	triggers map[triggerKey][]trigger
	// near and far hold the facts that have not fired, and nearWork and farWork count the effort on each kind.
	near, far         agenda
	nearWork, farWork int
	// firings are the joins that the latest fact has still to start, the next one last.
	firings       []firing
	firingNear    bool
	work, derived int

	answers []*fact
	// conflict is a fact with no atom, or nil. It is one that is asked, if any such was found.
	conflict *fact
	writer   *writer

	// These are the state of the join in progress.
	values  []*term.Term
	bound   []int
	matched []*fact
	matches int
	results uint
	stack   term.Hedge
}

// New prepares a search. The question is the premises that are marked as Goal or Given. Atoms
// of answer, unless that is nil, are collected.
func New(p *pace.Pacer, premises []logic.Premise, cnf *clausify.CNF, answer *logic.Symbol) *Search {
	s := &Search{
		pacer: p, cnf: cnf, answer: answer, equality: term.Symbol(len(cnf.Signature.Symbols), "="),
		known: map[*term.Term]*fact{}, triggers: map[triggerKey][]trigger{}, index: factIndex{},
	}
	pace.Try(func() { s.read(premises) })
	return s
}

// Continue runs for about the given time, or until it has an asked conflict or its pacer stops it. It
// reports whether there is more to do.
func (s *Search) Continue(slice time.Duration) (more bool) {
	until := s.pacer.Used() + slice
	pace.Try(func() {
		for looked := s.work - pollInterval; !s.pacer.Stopped() && s.hasMore(); s.step() {
			if s.work-looked >= pollInterval {
				if looked = s.work; s.pacer.Used() >= until {
					return
				}
			}
		}
	})
	return s.hasMore()
}

// step joins one rule, or takes up the next fact.
func (s *Search) step() {
	before := s.work
	if n := len(s.firings) - 1; n >= 0 {
		next := s.firings[n]
		s.firings = s.firings[:n]
		s.fire(next)
	} else if s.firingNear = s.near.size > 0 && (s.far.size == 0 || s.nearWork <= s.farWork); s.firingNear {
		s.findFirings(s.near.pop())
	} else {
		s.findFirings(s.far.pop())
	}
	if s.firingNear {
		s.nearWork += s.work - before
		return
	}
	if s.farWork += s.work - before; s.near.size == 0 { // A side that has nothing to do saves no time up.
		s.nearWork = s.farWork
	}
}

func (s *Search) hasMore() bool {
	_, asked := s.Conflict()
	return !asked && (s.pacer.Stopped() || s.near.size+s.far.size+len(s.firings) > 0 && s.derived < maxFacts)
}

// Conflict reports whether the clauses were found to contradict each other, and whether that uses the question.
func (s *Search) Conflict() (found, asked bool) {
	return s.conflict != nil, s.conflict != nil && s.conflict.asked
}

// Derived returns the number of facts that have been derived.
func (s *Search) Derived() int { return s.derived }

// Answers returns the atoms of the answer predicate, from the given one on.
func (s *Search) Answers(from int) (atoms []*term.Term) {
	for _, f := range s.answers[from:] {
		atoms = append(atoms, f.atom)
	}
	return atoms
}

func (s *Search) spend(work int) {
	s.work += work
	s.pacer.Spend(work)
}

// add takes in a fact that is new, or contradicts a known one.
func (s *Search) add(f *fact) {
	if f.atom == nil {
		s.refute(f)
		return
	}
	if other := s.known[f.atom]; other != nil {
		if other.negative != f.negative {
			s.refute(&fact{asked: f.asked || other.asked, parents: []*fact{f, other}})
		}
		return
	}
	if f.atom.Head() == s.equality {
		sides := f.atom.Args()
		if f.negative && sides[0] == sides[1] || !f.negative && s.areDistinct(sides[0], sides[1]) {
			s.refute(&fact{asked: f.asked, parents: []*fact{f}})
			return
		}
		mirror := *f
		mirror.atom = s.bank.Apply(s.equality, term.Hedge{sides[1], sides[0]})
		defer s.add(&mirror)
	}
	s.known[f.atom] = f
	if s.answer != nil && f.atom.Head() == s.answer.Term {
		s.answers = append(s.answers, f)
		return
	}
	s.spend(8 * s.index.insert(s.relationOf(f.atom, f.negative), f))
	// A rule that gives many facts at once is mostly forming a product.
	rank := int(f.depth) + nestingCost*(f.atom.Weight()-1-len(f.atom.Args())) + bits.Len(s.results/8)
	if f.near {
		s.near.push(f, rank)
	} else {
		s.far.push(f, rank)
	}
}

func (s *Search) refute(conflict *fact) {
	if s.conflict == nil || conflict.asked && !s.conflict.asked {
		s.conflict = conflict
	}
}

func (s *Search) areDistinct(a, b *term.Term) bool {
	return a != b && s.cnf.Signature.Of(a).Origin == logic.Value && s.cnf.Signature.Of(b).Origin == logic.Value
}

// An agenda gives out the facts of least rank first, and among those the oldest.
type agenda struct {
	byRank      [][]*fact
	least, size int
}

func (a *agenda) push(f *fact, rank int) {
	const highest = 255
	rank = min(rank, highest)
	for len(a.byRank) <= rank {
		a.byRank = append(a.byRank, nil)
	}
	a.byRank[rank], a.least = append(a.byRank[rank], f), min(a.least, rank)
	a.size++
}

func (a *agenda) pop() *fact {
	for len(a.byRank[a.least]) == 0 {
		a.least++
	}
	f := a.byRank[a.least][0]
	a.byRank[a.least] = a.byRank[a.least][1:]
	a.size--
	return f
}
