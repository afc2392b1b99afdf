// Package answer finds the facts about a query's answer predicate: by tabled SLD
// resolution where that applies, and otherwise by saturation with answer literals.
package answer

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/tuning"
	"github.com/clreason/clreason/prover/internal/clausify"
	"github.com/clreason/clreason/prover/internal/forward"
	"github.com/clreason/clreason/prover/internal/logic"
	"github.com/clreason/clreason/prover/internal/pace"
	"github.com/clreason/clreason/prover/internal/proof"
	"github.com/clreason/clreason/prover/internal/saturate"
	"github.com/clreason/clreason/prover/internal/sine"
	"github.com/clreason/clreason/prover/internal/sld"
	"github.com/clreason/clreason/unify"
)

// An Outcome is what the searches found besides the answers. Nothing in it has been checked.
type Outcome struct {
	// Tabled says that SLD resolution was the whole method.
	Tabled   bool
	Complete bool
	// Settled says that a query with no variables follows, so no further axiom could add an answer.
	Settled bool
	// Declined says that nothing was tried: the query has no variables and tabling does not apply, so it is
	// a mere goal.
	Declined bool
	// Reason says why the answers are not complete, unless that is because the search was stopped.
	Reason string
	// Refutation is set, and no answer, if the premises have no model.
	Refutation *proof.Proof
}

// A Client is whoever asks. An error from it ends the search.
type Client struct {
	// Take gets each answer as soon as it is found, so that checking it counts towards the
	// time of the search. Answers of one search share a derivation, which grows.
	Take func(atom *term.Term, derivation *proof.Proof) error
	// None says whether the query can be false of everything.
	None func(context.Context) (bool, error)
}

// strategies do not split, since an answer must hold in every case.
var strategies = []saturate.Strategy{
	{ByAge: 1, ByWeight: 4, Selection: saturate.SelectNegative, Precedence: saturate.LateFirst, AxiomSurcharge: 100},
	{
		ByAge: 1, ByWeight: 4, Selection: saturate.SelectBestIfNegative, Precedence: saturate.LateFirst,
		AxiomSurcharge: 200, AgeByDistance: true,
	},
	{ByAge: 1, ByWeight: 3, Selection: saturate.SelectAnyFewestPartners, Precedence: saturate.LateFirst, Support: true},
}

// selections are the parts of a large theory that onSelection searches.
var (
	selections = []struct {
		tolerance float64
		most      int
	}{{1.5, 600}, {4, 2000}}
	onSelection = saturate.Strategy{
		ByAge: 1, ByWeight: 4, Selection: saturate.SelectFewestPartners,
		Precedence: saturate.LateFirst, ForeignCost: 1, AxiomSurcharge: 100,
	}
)

const slice = 10 * time.Millisecond

// Once it has all the answers that are wanted, a search goes on to learn whether there are more. That may
// never end, so it gets only as long again as it has had, and at least shortestOvertime.
const shortestOvertime = time.Second

const limitReached = "the limit on answers was reached"

type finder struct {
	Outcome
	client      Client
	instruments tuning.Instruments
	err         error
	cnf         *clausify.CNF
	predicate   *logic.Symbol
	limit       int
	count       int
	// startOvertime is called when count reaches limit.
	startOvertime func()
	// ground and general hold the answers so far, without and with variables.
	ground  map[uint32][]*term.Term
	general []*term.Term
}

// Find gives the client up to limit answers, or all if limit is 0.
func Find(
	ctx context.Context, problem *logic.Problem, predicate *logic.Symbol, limit int, client Client,
) (Outcome, error) {
	f := &finder{
		client: client, instruments: tuning.Of(ctx), predicate: predicate,
		limit: limit, ground: map[uint32][]*term.Term{},
	}
	ctx, stop := context.WithCancel(ctx)
	defer stop()
	start := time.Now()
	f.startOvertime = func() { time.AfterFunc(max(time.Since(start), shortestOvertime), stop) }
	err := pace.Run(ctx, 1, pace.Task{Share: 1, Run: func(p *pace.Pacer) {
		if f.cnf = clausify.Premises(p, problem.Signature, problem.Premises, clausify.Options{}); f.cnf == nil {
			return
		}
		if f.Tabled = problem.Signature.Arithmetic == nil && sld.Applies(f.cnf); f.Tabled {
			f.resolve(p)
			return
		}
		if f.Declined = predicate.Arity == 0; f.Declined {
			return
		}
		f.saturate(p, problem, func(limit time.Duration) bool {
			attempt, cancel := context.WithTimeout(ctx, limit)
			defer cancel()
			if f.err == nil { // a later try must not hide a fault
				f.Complete, f.err = client.None(attempt)
			}
			return f.Complete || f.err != nil
		})
	}})
	if limit > 0 && f.count == limit && !f.Complete && f.Reason == "" {
		f.Reason = limitReached
	}
	return f.Outcome, errors.Join(err, f.err)
}

func (f *finder) resolve(p *pace.Pacer) {
	search := sld.New(p, f.cnf, f.predicate)
	for atom := search.Next(); atom != nil; atom = search.Next() {
		if !f.admit(f.cnf.Signature, atom, search.Derivation) {
			break
		}
	}
	f.instruments.Tell(tuning.Search{Name: "tabled resolution", Outcome: "ended", Time: p.Used()})
	if f.Complete = f.Settled || f.Reason == "" && search.Complete(); !f.Complete && f.Reason == "" && !p.Stopped() {
		f.Reason = "a term or a unification problem grew too large"
	}
}

// A source is a search, with the number of its answers that have been read.
type source struct {
	// search is nil until start has made it, after idle turns.
	search
	start  func() search
	name   string
	status saturate.Status
	used   time.Duration
	idle   int
	read   int
	ended  bool
	// complete: its strategy skips no inference.
	complete bool
}

func (f *finder) saturate(p *pace.Pacer, problem *logic.Problem, none func(time.Duration) bool) {
	sources := f.sources(p, problem)
	defer tell(f.instruments, sources)
	running := func(s *source) bool { return !s.ended }
	for round := 1; slices.ContainsFunc(sources, running) && !p.Stopped(); round++ {
		if slices.ContainsFunc(sources, func(s *source) bool { return f.turn(p, s) }) {
			break
		}
		// A model may settle at once what no saturation would. It gets a quarter of the time, in ever longer tries.
		if f.count == 0 && round&(round-1) == 0 && none(time.Duration(round)*slice) {
			break
		}
	}
	if f.Refutation != nil || f.err != nil {
		return
	}
	if f.count == 0 && !f.Complete && !p.Stopped() && none(time.Second) {
		f.Reason = ""
	}
}

// sources returns the searches. In a large theory, forward chaining and those on the axioms nearest to the
// query go first.
func (f *finder) sources(p *pace.Pacer, problem *logic.Problem) []*source {
	var sources []*source
	add := func(cnf *clausify.CNF, strategy saturate.Strategy, distances []int) {
		focus := saturate.Focus{Distances: distances, Answer: f.predicate, Partial: cnf != f.cnf}
		sources = append(sources, &source{
			name:     fmt.Sprintf("answer literals on %d clauses", len(cnf.Clauses)),
			start:    func() search { return saturate.New(p, cnf, strategy, focus) },
			complete: !strategy.Incomplete() && !focus.Partial,
		})
	}
	index := sine.NewIndex(problem)
	for _, s := range selections {
		if len(problem.Premises) < 2*s.most {
			break
		}
		selected, distances := index.Rank(s.tolerance)
		chosen := make([]bool, len(problem.Premises))
		for _, i := range selected[:min(len(selected), s.most)] {
			chosen[i] = true
		}
		part := *f.cnf
		part.Clauses = slices.DeleteFunc(slices.Clone(part.Clauses), func(c clausify.Clause) bool {
			return !chosen[c.Premise]
		})
		add(&part, onSelection, distances)
	}
	idle := len(sources) * len(problem.Premises) / 2000
	if len(sources) > 0 {
		sources = slices.Insert(sources, 0, &source{
			name: "forward chaining", start: func() search {
				return chain{forward.New(p, problem.Premises, f.cnf, f.predicate), f.cnf.Signature}
			},
		})
	}
	_, distances := index.Rank(2)
	for i, strategy := range strategies {
		add(f.cnf, strategy, distances)
		sources[len(sources)-1].idle = (i + 1) * idle
	}
	return sources
}

// turn runs a source for a while, and reports whether the whole search is over.
func (f *finder) turn(p *pace.Pacer, s *source) bool {
	if s.idle--; s.ended || s.idle > 0 {
		return false
	}
	start := p.Used()
	if s.search == nil {
		s.search = s.start()
	}
	s.status = s.Continue(slice)
	s.used += p.Used() - start
	for _, atom := range s.Answers(s.read) {
		s.read++
		if _, chained := s.search.(chain); chained && computes(f.cnf.Signature, atom) {
			continue // Forward chaining evaluates nothing, and a saturation will give the value.
		}
		if !f.admit(s.Signature(), atom, func() *proof.Proof { return s.Derivation(s.read - 1) }) {
			return true
		}
	}
	switch s.status {
	case saturate.Refuted:
		f.Refutation = s.Proof()
		return true
	case saturate.Saturated:
		if f.Complete, f.Reason = s.HasAllAnswers(), ""; !f.Complete {
			f.Reason = "the theory has equations, so other terms may be equal to these answers or be answers too"
		}
		return true
	case saturate.GaveUp:
		if s.ended = true; f.Reason == "" && s.complete {
			f.Reason = s.Incompleteness()
		}
	case saturate.Running:
	}
	return false
}

// admit adds an answer that is new and has only the text's names. It reports false if
// that would pass the limit, if the client fails, or if there can be no other answer.
func (f *finder) admit(signature *logic.Signature, atom *term.Term, derive func() *proof.Proof) bool {
	for t := range atom.Subterms() {
		if t.Head() != nil && signature.Of(t).Origin == logic.Skolem {
			return true
		}
	}
	found := atom
	if signature.Arithmetic != nil {
		atom = withNumerals(signature, atom)
	}
	covers := func(general *term.Term) bool {
		_, ok := unify.Match(unify.Equation{Left: general, Right: atom}).NextWithin(1000)
		return ok
	}
	if slices.ContainsFunc(f.ground[atom.Hash()], covers) || slices.ContainsFunc(f.general, covers) {
		return true
	}
	if f.count == f.limit && f.limit > 0 {
		f.Reason = limitReached
		return false
	}
	if atom.Ground() {
		f.ground[atom.Hash()] = append(f.ground[atom.Hash()], atom)
	} else {
		f.general = append(f.general, atom)
	}
	if f.err = f.client.Take(found, derive()); f.err != nil {
		return false
	}
	if f.count++; f.count == f.limit {
		f.startOvertime()
	}
	f.Settled = f.predicate.Arity == 0
	return !f.Settled
}
