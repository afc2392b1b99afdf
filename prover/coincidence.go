package prover

// The smallest model makes alice, bob and acme one individual wherever it can, which no author means. So
// a model in which names coincide is followed by short searches for one in which fewer do. The verdict is
// settled by then, and the first model stays unless the checker accepts another.

import (
	"context"
	"maps"
	"slices"
	"time"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/certify"
	"github.com/clreason/clreason/prover/internal/model"
	"github.com/clreason/clreason/prover/internal/pace"
	"github.com/clreason/clreason/prover/internal/progress"
	"github.com/clreason/clreason/prover/internal/structure"
	"github.com/clreason/clreason/prover/internal/translate"
)

// A Coincidence is names that denote one individual in a model.
type Coincidence struct {
	Names []*term.Term
	// Needed reports that they do in every model, or for a goal in every countermodel, which a checked proof has shown.
	Needed bool
}

const (
	// A search that separates names gets so many of its pacer's polls, and all of them together
	// get separationsPolls. That is work and not time, so the same input gives the same model.
	separationPolls, separationsPolls = 60, 240
	// separationTime bounds all that, with the checks, beside a quarter of what the verdict took.
	separationTime = time.Second
	// neededTime is the time for all proofs that names must coincide.
	neededTime = 100 * time.Millisecond
)

// coincidences returns the sets of two or more names that denote one individual.
func coincidences(theory *clif.Theory, s *structure.Structure) (found []Coincidence) {
	names := make([][]*term.Term, s.Size)
	for _, name := range theory.Discourse.Names() {
		names[s.Denotes[name]] = append(names[s.Denotes[name]], name)
	}
	for _, same := range names {
		if len(same) > 1 {
			found = append(found, Coincidence{Names: same})
		}
	}
	return found
}

// A separation is the search for a model in which fewer names coincide.
type separation struct {
	*decision
	best  *structure.Structure
	polls int
	// impossible holds the names for which a search has ended with no model.
	impossible map[*term.Term]bool
}

// separateNames gives a result with a finite model a better one, if that is quick, and its Coincidences.
func (r *Result) separateNames(ctx context.Context) {
	d := r.evidence
	first := d.model.(finiteModel).Structure
	if r.Coincidences = coincidences(d.theory, first); r.Coincidences == nil || hasManyFacts(d.theory) {
		return
	}
	ctx, cancel := partOfTime(ctx, 2)
	defer cancel()
	ctx, cancel = context.WithTimeout(ctx, separationTime+d.elapsed/4)
	defer cancel()
	s := &separation{decision: d, best: first, impossible: map[*term.Term]bool{}}
	if await(ctx, func() { s.run(ctx) }) != nil {
		return
	}
	if s.best != first {
		d.model, r.Coincidences = finiteModel{newPooledModel(s.best)}, coincidences(d.theory, s.best)
		d.model.show(d.theory, r)
	}
	ctx, cancel = context.WithTimeout(ctx, neededTime)
	defer cancel()
	for i, c := range r.Coincidences {
		if slices.ContainsFunc(c.Names, func(name *term.Term) bool { return s.impossible[name] }) {
			r.Coincidences[i].Needed = d.provesEqual(ctx, c.Names)
		}
	}
}

func (s *separation) run(ctx context.Context) {
	all := s.theory.Discourse.Names()
	fit := func(f *model.Finder, p *pace.Pacer) *structure.Structure {
		old := *s.best
		old.Denotes = maps.Clone(old.Denotes)
		for _, name := range s.repeated() {
			delete(old.Denotes, name)
		}
		return f.Fit(p, &old)
	}
	find := func(f *model.Finder, p *pace.Pacer) *structure.Structure { return f.Find(p).Structure }
	if s.best.Size >= len(all) && s.try(ctx, all, fit) == separated {
		return
	}
	switch s.try(ctx, all, find) {
	case separated:
		return
	case outOfWork:
		// The builder starts from different individuals, and merges only those that it must.
		s.try(ctx, nil, (*model.Finder).BuildOnce)
	case notSeparated:
	}
	for _, name := range s.repeated() {
		repeated := s.repeated()
		if s.polls >= separationsPolls || !slices.Contains(repeated, name) {
			continue
		}
		apart := slices.DeleteFunc(slices.Clone(all), func(other *term.Term) bool {
			return other != name && slices.Contains(repeated, other)
		})
		s.impossible[name] = s.try(ctx, apart, find) != separated
	}
}

// repeated returns the names whose individual has another that stays: its numeral or string, or else its first name.
func (s *separation) repeated() (names []*term.Term) {
	for _, c := range coincidences(s.theory, s.best) {
		stays := max(0, slices.IndexFunc(c.Names, func(name *term.Term) bool { return name.Kind() != term.KindName }))
		names = append(names, slices.Delete(c.Names, stays, stays+1)...)
	}
	return names
}

type separationOutcome uint8

const (
	separated separationOutcome = iota
	notSeparated
	outOfWork
)

// try runs one search in which the given names must differ, and keeps its model if that is better.
func (s *separation) try(
	ctx context.Context, apart []*term.Term, search func(*model.Finder, *pace.Pacer) *structure.Structure,
) separationOutcome {
	p, end := pace.New(ctx), s.polls+separationPolls
	p.StopWhen(func() bool { s.polls++; return s.polls > end })
	problem := translate.Theory(p, s.theory)
	if problem == nil {
		return outOfWork
	}
	found := search(model.NewFinder(model.KeepingApart(problem, apart), s.memory/4, new(progress.Board)), p)
	if found == nil && p.Stopped() {
		return outOfWork
	}
	if found == nil || namedCount(s.theory, found) <= namedCount(s.theory, s.best) {
		return notSeparated
	}
	if certify.Model(ctx, s.theory, found) != nil {
		return notSeparated
	}
	s.best = found
	return separated
}

// namedCount returns the number of individuals that have a name.
func namedCount(theory *clif.Theory, s *structure.Structure) int {
	named := map[int]bool{}
	for _, name := range theory.Discourse.Names() {
		named[s.Denotes[name]] = true
	}
	return len(named)
}

// provesEqual reports whether a checked proof shows that the names denote one individual, in trivial models too.
func (d *decision) provesEqual(ctx context.Context, names []*term.Term) bool {
	var equations []*clif.Sentence
	for _, name := range names[1:] {
		equations = append(equations, &clif.Sentence{Op: clif.Equal, Terms: term.Hedge{names[0], name}})
	}
	denial := denialOf(&clif.Axiom{Sentence: joined(clif.And, equations)})
	axioms := slices.DeleteFunc(slices.Clone(d.theory.Axioms), func(a *clif.Axiom) bool { return a.Note == demandNote })
	denied := withAxioms(d.theory, append(axioms, denial))
	found, err := decide(ctx, question{theory: denied, denial: denial, resources: d.aside()})
	return err == nil && found.proof != nil
}
