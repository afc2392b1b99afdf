package prover

// Axioms of infinity, after Claessen and Lillieström, "Automated Inference of Finite Unsatisfiability". Each
// is false in every finite structure. If the theory contradicts the denial of some of them, then all its
// models are infinite.

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/lists"
	"github.com/clreason/clreason/prover/internal/certify"
	"github.com/clreason/clreason/prover/internal/pace"
	"github.com/clreason/clreason/prover/internal/portfolio"
	"github.com/clreason/clreason/prover/internal/progress"
	"github.com/clreason/clreason/prover/internal/translate"
	"github.com/clreason/clreason/prover/internal/uses"
)

const (
	// mostForInfinity bounds the axioms of a theory that is tried, and mostSuspects the symbols.
	mostForInfinity, mostSuspects = 300, 12
	infinityTime                  = 300 * time.Millisecond
)

// An infinityAxiom is about R, which is a binary relation or a unary function.
type infinityAxiom struct{ meaning, sentence string }

const (
	transitive = "(forall (x y z) (if (and (R x y) (R y z)) (R x z)))"
	// A transitive relation's strict part is an order. In a finite one, each of these chains would end.
	endless = "(and " + transitive + " (exists (x y) (and (R x y) (not (R y x))))" +
		" (forall (x y) (if (and (R x y) (not (R y x))) (exists (z) (and (R y z) (not (R z y)))))))"
	approaching = "(and " + transitive + " (exists (a b) (and (R a b) (not (R b a))" +
		" (forall (x) (if (and (R x b) (not (R b x))) (exists (y) (and (R x y) (not (R y x)) (R y b) (not (R b y)))))))))"
	embedding = "(and (forall (x) (exists (y) (R x y))) (forall (x y z) (if (and (R x z) (R y z)) (= x y))) " +
		"(exists (y) (forall (x) (not (R x y)))))"
)

var (
	ofRelations = []infinityAxiom{
		{"%s is an order with no last element", endless},
		{"%s is an order in which something is approached from below without end", approaching},
		{"%s takes each individual to another of its own, and still leaves one out", embedding},
	}
	ofConverses = []infinityAxiom{
		{"%s is an order with no first element", endless},
		{"%s is an order in which something is approached from above without end", approaching},
		{"%s, read backwards, takes each individual to another of its own, and still leaves one out", embedding},
	}
	ofFunctions = []infinityAxiom{
		{
			"%s is one to one but not onto",
			"(and (forall (x y) (if (= (R x) (R y)) (= x y))) (exists (y) (forall (x) (not (= (R x) y)))))",
		},
		{
			"%s is onto but not one to one",
			"(and (forall (y) (exists (x) (= (R x) y))) (exists (x y) (and (= (R x) (R y)) (not (= x y)))))",
		},
	}
)

// denial returns the negation of the axiom for one symbol, with the meaning as its note.
func (a infinityAxiom) denial(name *term.Term, isConverse bool) *clif.Axiom {
	text, _ := clif.Parse("", []byte("(not "+a.sentence+")"))
	denial := &clif.Axiom{Sentence: text.Phrases[0].Sentence, Note: fmt.Sprintf(a.meaning, name)}
	for s := range uses.Sentences([]*clif.Axiom{denial}) {
		for i, t := range s.Terms {
			if arguments := slices.Clone(t.Args()); t.Head() != nil {
				if isConverse {
					slices.Reverse(arguments)
				}
				s.Terms[i] = term.Apply(name, arguments...)
			}
		}
	}
	return denial
}

func infinityDenials(theory *clif.Theory) (denials []*clif.Axiom) {
	named, _ := uses.Of(theory.Axioms...)
	named = slices.DeleteFunc(named, func(u uses.Use) bool {
		return u.Relation && u.Arity != 2 || !u.Relation && u.Arity != 1
	})
	for _, u := range named[:min(len(named), mostSuspects)] {
		forwards := ofFunctions
		if u.Relation {
			forwards = ofRelations
		}
		for i, a := range forwards {
			denials = append(denials, a.denial(u.Name, false))
			if u.Relation {
				denials = append(denials, ofConverses[i].denial(u.Name, true))
			}
		}
	}
	return denials
}

// whyInfinite says why the theory has no finite model, or returns "" if no checked proof of that
// comes within the limit.
func (q question) whyInfinite(p *pace.Pacer, limit time.Duration) string {
	p.StopWhen(func() bool { return p.Used() > limit })
	used := q.refutedDenials(p, infinityDenials(q.theory))
	// One reason is easier to read than a choice of several.
	for len(used) > 1 {
		fewer := q.refutedDenials(p, used[:len(used)-1])
		if fewer == nil {
			break
		}
		used = fewer
	}
	return strings.Join(lists.Map(used, func(a *clif.Axiom) string { return a.Note }), ", or ")
}

// refutedDenials returns some of the denials that together contradict the theory, or nil.
func (q question) refutedDenials(p *pace.Pacer, denials []*clif.Axiom) (refuted []*clif.Axiom) {
	if len(denials) == 0 {
		return nil
	}
	problem := translate.Theory(p, withAxioms(q.theory, slices.Concat(q.theory.Axioms, denials)))
	if problem == nil {
		return nil
	}
	own := len(q.theory.Axioms)
	for i, premise := range problem.Premises {
		problem.Premises[i].Goal = slices.ContainsFunc(premise.Axioms, func(a int) bool { return a >= own })
	}
	options := portfolio.Options{Cores: 1, Memory: q.memory / 16, Board: new(progress.Board)}
	searches, _ := portfolio.New(problem, options) // It has no instruments.
	found := searches.Run(p, 0)
	if found.Proof == nil {
		return nil
	}
	used, err := certify.Proof(context.Background(), found.Problem, found.Proof)
	if err != nil {
		return nil
	}
	for _, i := range used {
		if i >= own {
			refuted = append(refuted, denials[i-own])
		}
	}
	return refuted
}
