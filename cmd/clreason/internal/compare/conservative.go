package compare

// This file decides whether an extension of a base theory is conservative. There are two notions:
//
//	model-theoretic   every model of the base can be expanded to one of the extension, on the same individuals
//	deductive         every sentence in the base's names that follows from both follows from the base
//
// The first implies the second. A proof here shows the first, by witnesses for the new symbols. A
// refutation denies the second, by a new consequence with its proof and its countermodel. So either
// verdict is right for both notions, and where they differ the verdict is unknown.

import (
	"context"
	"slices"
	"time"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover"
)

// Conservativity says whether an extension is conservative.
type Conservativity struct {
	// Verdict is Proved, NotEntailed or Unknown.
	Verdict prover.Verdict
	// Reason is set for Unknown.
	Reason string
	Base   *clif.Theory
	// Added holds the axioms of the extension that the base lacks.
	Added []*clif.Axiom
	// Witnesses are set for Proved.
	Witnesses []Witness
	// Consequence is set for NotEntailed.
	// Its axiom is in the base's names, and its result has a model of the base in which that is false.
	Consequence *Finding
	// Proof derives the consequence from the base and the extension.
	Proof *prover.Result
	// Diagram says that the consequence only denies that the world is just like that model.
	Diagram bool
}

// Blamed returns the added axioms that the proof of the consequence uses.
func (c *Conservativity) Blamed() []*clif.Axiom {
	if c.Proof == nil {
		return nil
	}
	return slices.DeleteFunc(slices.Clone(c.Proof.Core), func(a *clif.Axiom) bool { return !slices.Contains(c.Added, a) })
}

// A search looks for witnesses and for new consequences, in rounds with ever longer turns.
type search struct {
	*Conservativity
	opts prover.Options
	// whole has the base and the extension.
	// added has just the axioms that the base lacks, under the discourse of the whole.
	base, whole, added *prover.Prepared
	vocabulary         *vocabulary
	// shared holds the old symbols that the extension uses.
	shared []symbol
	// obstacle, unless it is "", says why no witness would be a proof.
	obstacle string

	turn    time.Duration
	answers map[question]answer
	// more says that the round has left something that a longer one might settle.
	more bool
	// seen denies each model that has been tried.
	seen []*clif.Axiom
}

type question struct {
	premises *prover.Prepared
	goal     key
}

type answer struct {
	*prover.Result
	// turn is the time that it had, or noLimit if it is final.
	turn time.Duration
}

// The first round tries so many guesses for each group of symbols, and so many models.
// Each later one tries growth times as many.
const firstGuesses, firstModels, mostRounds = 4, 4, 6

func conservativity(
	ctx context.Context, base *prover.Prepared, extension *clif.Theory, opts prover.Options,
) (*Conservativity, error) {
	whole, err := union(base.Theory(), extension)
	if err != nil {
		return nil, err
	}
	added, setAside := changed(whole, base.Theory())
	s := &search{
		Conservativity: &Conservativity{Verdict: prover.Unknown, Base: base.Theory(), Added: added},
		opts:           opts, base: base, whole: base.Revise(whole), answers: map[question]answer{},
		vocabulary: newVocabulary(base.Theory(), whole, sentencesOf(added)), turn: firstTurn,
	}
	alone, err := beside(whole, whole)
	if err != nil {
		return nil, err
	}
	s.added = prover.Prepare(asserting(alone, added))
	isNew := func(x symbol) bool { return !s.vocabulary.isOld(x.name) }
	s.shared = slices.DeleteFunc(symbolsOf(sentencesOf(added)...), isNew)
	open := s.start(ctx, whole, len(setAside) > 0)

	for round, effort := 0, 1; round < mostRounds; round, effort, s.turn = round+1, effort*growth, s.turn*growth {
		s.more = false
		if open, err = s.findWitnesses(ctx, open, firstGuesses*effort); err != nil {
			return nil, err
		}
		if len(open) == 0 && s.obstacle == "" {
			s.Verdict = prover.Proved
			return s.Conservativity, nil
		}
		if s.Consequence == nil {
			if err = s.tryModels(ctx, firstModels*effort); err != nil {
				return nil, err
			}
		}
		if s.Consequence != nil || !s.more || ended(ctx) {
			break
		}
	}
	s.Witnesses = nil
	if s.Consequence != nil {
		s.Verdict = prover.NotEntailed
	} else {
		s.Reason = s.whyUnknown(ctx)
	}
	return s.Conservativity, nil
}

func (s *search) whyUnknown(ctx context.Context) string {
	reason := "no witness for the new names was found"
	if s.obstacle != "" {
		reason = s.obstacle
	}
	if len(s.Base.SetAside) > 0 {
		return reason + ", and no model can refute it while sentences are set aside"
	}
	reason += ", and no model was found that cannot be extended"
	if ended(ctx) {
		reason += ", before the search was stopped"
	}
	return reason
}

// mostValues bounds the inequalities between numerals and strings that are written out.
const mostValues = 2000

// start deals with the definitions, and returns the groups of sentences that are left.
func (s *search) start(ctx context.Context, whole *clif.Theory, setAside bool) []*elimination {
	e := &elimination{vocabulary: s.vocabulary}
	for _, a := range s.Added {
		e.sentences = append(e.sentences, conjuncts(e.instance(a.Sentence, values{}))...)
	}
	// A new numeral, string or unique name is a new constant that differs from all other values.
	mayCoincide := func(name *term.Term) bool { return !isDistinct(name, whole) }
	all := slices.DeleteFunc(slices.Clone(whole.Discourse.Names()), mayCoincide)
	fresh := slices.DeleteFunc(slices.Clone(all), e.isOld)
	entering := slices.DeleteFunc(slices.Clone(whole.Discourse.Names()), func(name *term.Term) bool {
		return !e.old[name] || s.Base.Discourse.Contains(name)
	})
	switch {
	case setAside:
		s.obstacle = "the extension has sentences that were set aside"
	case len(entering) > 0:
		s.obstacle = "the extension makes an individual of " + entering[0].String() + ", which rules out a proof by witnesses"
	case len(fresh)*len(all) > mostValues, len(fresh) > 0 && e.arithmetic, len(whole.Arithmetic) != len(s.Base.Arithmetic):
		s.obstacle = "the new values or operations rule out a proof by witnesses"
	default:
		for i, v := range fresh {
			for _, other := range all {
				if !slices.Contains(fresh[:i+1], other) {
					e.sentences = append(e.sentences, not(equal(v, other)))
				}
			}
		}
	}
	e.dropDefinitions()
	s.Witnesses = e.witnesses
	groups := e.components()
	for _, g := range groups {
		g.unfoldDefinitions(ctx)
	}
	return groups
}

// findWitnesses returns the groups for which it has found none. It may come upon a new consequence instead.
func (s *search) findWitnesses(
	ctx context.Context, groups []*elimination, guesses int,
) (open []*elimination, err error) {
	for _, g := range groups {
		var found *elimination
		exhausted := false
		for n := 0; n < guesses && found == nil && !exhausted && s.Consequence == nil && !ended(ctx); n++ {
			// The first attempts take the same guess for every symbol. The others count through all combinations.
			rest, guessed := n-firstGuesses, false
			attempt := g.attempt(ctx, func(choices int) (choice int) {
				guessed = true
				if n < firstGuesses {
					return n % choices
				}
				choice, rest = rest%choices, rest/choices
				return choice
			})
			exhausted = !guessed || rest > 0
			if attempt == nil {
				continue
			}
			if holds, err := s.entails(ctx, attempt.sentences); err != nil {
				return nil, err
			} else if holds {
				found = attempt
			}
		}
		if found != nil {
			s.Witnesses = append(s.Witnesses, found.witnesses...)
		} else {
			open, s.more = append(open, g), s.more || !exhausted
		}
	}
	return open, nil
}

// entails reports whether the base, under its own discourse, was proved to entail the sentences. One
// that it does not entail may be a new consequence.
func (s *search) entails(ctx context.Context, sentences []*clif.Sentence) (bool, error) {
	for _, sentence := range sentences {
		goal := asAxiom(sentence, placeOf(s.Base), "")
		if wide, diagnostics := s.Base.Widen(goal); clif.HasErrors(diagnostics) || len(addedNames(s.Base, wide)) > 0 {
			return false, nil
		}
		r, err := s.ask(ctx, s.base, goal, s.turn)
		if err != nil {
			return false, err
		}
		if entailed(r) != prover.Proved {
			if r, err = s.tryConsequence(ctx, s.whole, goal); err != nil || r == nil || entailed(r) != prover.Proved {
				return false, err
			}
		}
	}
	return true, nil
}

// tryConsequence sets Consequence if the goal follows from the premises, and is false in a
// model of the base. If it follows from the premises, it returns what the base says of it.
func (s *search) tryConsequence(
	ctx context.Context, premises *prover.Prepared, goal *clif.Axiom,
) (*prover.Result, error) {
	proof, err := s.ask(ctx, premises, goal, s.turn)
	if err != nil || entailed(proof) != prover.Proved {
		return nil, err
	}
	// The answer may now hang on this one question, so it gets more than a turn.
	r, err := s.ask(ctx, s.base, goal, max(s.turn, min(timeLeft(ctx)*2/3, time.Minute)))
	if err == nil && r.Verdict == prover.NotEntailed && r.Method != prover.Saturation {
		s.Consequence, s.Proof = &Finding{Axiom: goal, Result: r}, proof
	}
	return r, err
}

// tryModels looks for a model of the base that cannot be extended, among so many that it has not seen.
func (s *search) tryModels(ctx context.Context, models int) error {
	if len(s.Base.SetAside) > 0 {
		return nil
	}
	if _, err := s.tryConsequence(ctx, s.whole, asAxiom(or(), placeOf(s.Base), "")); err != nil || s.Consequence != nil {
		return err
	}
	for range models {
		r, err := check(ctx, prover.Prepare(asserting(s.Base, slices.Concat(s.Base.Axioms, s.seen))), s.turn, s.opts)
		if err != nil || r.Model == nil {
			s.more = s.more || err == nil && r.Verdict == prover.Unknown
			return err
		}
		description := diagram(r.Model, s.shared)
		if description == nil {
			return nil
		}
		denial := asAxiom(not(description), placeOf(s.Base), "")
		if _, err := s.tryConsequence(ctx, s.added, denial); err != nil || s.Consequence != nil {
			s.Diagram = true
			return err
		}
		s.seen = append(s.seen, denial)
	}
	s.more = true
	return nil
}

// ask remembers its answers, since many attempts have sentences in common.
func (s *search) ask(
	ctx context.Context, premises *prover.Prepared, goal *clif.Axiom, turn time.Duration,
) (*prover.Result, error) {
	q := question{premises, keyOf(goal.Sentence)}
	a := s.answers[q]
	if a.turn < turn {
		r, final, err := prove(ctx, premises, goal, turn, s.opts)
		if err != nil {
			return nil, err
		}
		a = (answer{r, turn})
		if final {
			a.turn = noLimit
		}
		s.answers[q] = a
	}
	s.more = s.more || a.turn != noLimit
	return a.Result, nil
}
