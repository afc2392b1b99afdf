package portfolio

// A contradiction in a large theory mostly lies among a few axioms on one subject, and
// a search of the whole never gets to them. A sweep takes each axiom in turn that no
// selection has included yet, and briefly searches what SInE selects for it. Once
// all are covered it starts again, with larger selections and more time for each.

import (
	"slices"
	"time"

	"github.com/clreason/clreason/prover/internal/clausify"
	"github.com/clreason/clreason/prover/internal/pace"
	"github.com/clreason/clreason/prover/internal/progress"
	"github.com/clreason/clreason/prover/internal/proof"
	"github.com/clreason/clreason/prover/internal/saturate"
	"github.com/clreason/clreason/prover/internal/sine"
)

// These hold for the first pass, and double with each further one.
const (
	sweepSeeds     = 20
	sweepSelection = 300
	sweepTime      = 10 * time.Millisecond
)

type sweep struct {
	pacer *pace.Pacer
	whole *view
	index *sine.Index
	board *progress.Board
	// clauses holds those of each premise.
	clauses [][]clausify.Clause

	pass int
	// next is the first premise that this pass may not have covered.
	next    int
	covered []bool
	// axioms holds those that any pass has covered.
	axioms map[int]bool

	current  *saturate.Search
	selected []int
	left     time.Duration
	given    int
}

func startSweep(p *pace.Pacer, v *view, board *progress.Board) search {
	n := len(v.problem.Premises)
	s := &sweep{
		pacer: p, whole: v, index: sine.NewIndex(v.problem), board: board, clauses: make([][]clausify.Clause, n),
		covered: make([]bool, n), axioms: map[int]bool{},
	}
	for _, c := range v.cnf.Clauses {
		s.clauses[c.Premise] = append(s.clauses[c.Premise], c)
	}
	return s
}

func (s *sweep) Continue(slice time.Duration) saturate.Status {
	for until := s.pacer.Used() + slice; s.pacer.Used() < until && !s.pacer.Stopped(); {
		if s.current == nil {
			s.selectNext()
		}
		start := s.pacer.Used()
		status := s.current.Continue(min(s.left, until-start))
		if status == saturate.Refuted {
			return status
		}
		if s.left -= s.pacer.Used() - start; !s.pacer.Stopped() && (s.left <= 0 || status != saturate.Running) {
			s.finish()
		}
	}
	return saturate.Running
}

func (s *sweep) selectNext() {
	if !slices.Contains(s.covered[s.next:], false) {
		s.pass, s.next = min(s.pass+1, 8), 0
		clear(s.covered)
	}
	var seeds []int
	for ; s.next < len(s.covered) && len(seeds) < sweepSeeds; s.next++ {
		if !s.covered[s.next] {
			seeds = append(seeds, s.next)
		}
	}
	selected, distances := s.index.RankFrom(seeds, 2)
	s.selected, s.left = selected[:min(len(selected), sweepSelection<<s.pass)], sweepTime<<(2*s.pass)
	part := &clausify.CNF{Signature: s.whole.cnf.Signature, Introductions: s.whole.cnf.Introductions}
	for _, i := range s.selected {
		part.Clauses = append(part.Clauses, s.clauses[i]...)
	}
	s.current = saturate.New(s.pacer, part, forwards, saturate.Focus{Distances: distances, Partial: true})
}

func (s *sweep) finish() {
	for _, i := range s.selected {
		s.covered[i] = true
		for _, axiom := range s.whole.problem.Premises[i].Axioms {
			s.axioms[axiom] = true
		}
	}
	s.board.Covered.Store(int64(len(s.axioms)))
	s.given, s.current = s.Given(), nil
}

func (s *sweep) Proof() *proof.Proof { return s.current.Proof() }

func (s *sweep) Given() int {
	if s.current == nil {
		return s.given
	}
	return s.given + s.current.Given()
}

// Generated counts only the clauses that it still has.
func (s *sweep) Generated() int {
	if s.current == nil {
		return 0
	}
	return s.current.Generated()
}

func (*sweep) Incompleteness() string { return "" }
