package prover

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"sync"
	"time"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/supervise"
	"github.com/clreason/clreason/prover/internal/answer"
	"github.com/clreason/clreason/prover/internal/certify"
	"github.com/clreason/clreason/prover/internal/logic"
	"github.com/clreason/clreason/prover/internal/pace"
	"github.com/clreason/clreason/prover/internal/proof"
	"github.com/clreason/clreason/prover/internal/translate"
)

// A Query asks for which values of its variables a sentence follows.
type Query struct {
	// Sentence is like that of a [clif.Axiom], except that Variables are free in it.
	Sentence *clif.Sentence
	// Variables are variables and markers, with indexes that no binding in Sentence has.
	Variables []*term.Term
	// Limit is the most answers that are wanted; 0 sets no limit.
	Limit int
	// Found, unless nil, is given answers as soon as they have been checked: one at a time, each
	// once, and never after Ask has returned. The result has them or more general ones, unless it is a contradiction.
	Found func(term.Substitution)
}

// The methods of [Ask]. A query with no variables may have those of [Prove] instead.
const (
	// TabledResolution is SLD resolution with tabling, for definite theories with no equality and no existential marker.
	TabledResolution Method = "tabled-resolution"
	// AnswerLiterals is saturation, with a literal that records the values of the variables.
	AnswerLiterals Method = "answer-literals"
	// EachName proves or refutes the query for each choice of names, where there are few and no function.
	EachName Method = "each-name"
)

// Answers is the result of a query.
type Answers struct {
	// Values has a substitution for each answer, whose derivation has been checked.
	// It uses only the names of the text. A variable in a value stands for anything.
	Values []term.Substitution
	Method Method
	// Complete reports that every answer is an instance of one in Values. If not, Reason says why.
	Complete bool
	Reason   string
	// Contradiction is set, and nothing else, if the axioms turned out to have no model. Then everything follows.
	Contradiction *Result
}

// Ask finds the values for which the query follows from the theory. An answer is
// definite: that one of two values fits, or that some unnamed individual does, is none.
//
// The query counts towards the domain of discourse. An error is an [*InputError], or a fault in this package.
func Ask(ctx context.Context, theory *clif.Theory, query Query, opts Options) (*Answers, error) {
	return Prepare(theory).Ask(ctx, query, opts)
}

// Ask is like the function [Ask].
func (p *Prepared) Ask(ctx context.Context, query Query, opts Options) (*Answers, error) {
	theory, r := p.theory, p.resources(ctx, opts)
	denial := &clif.Axiom{Sentence: query.closed(&clif.Sentence{Op: clif.Not, Operands: []*clif.Sentence{query.Sentence}})}
	wide, err := widen(theory, denial)
	if err != nil {
		return nil, err
	}
	found := &announcer{found: query.Found, limit: query.Limit, seen: map[string]bool{}}
	query.Found = found.announce
	var answers *Answers
	if hasFewCandidates(plus(wide, denial), query) {
		answers, err = askByNames(ctx, wide, denial, query, r)
	}
	if answers == nil && err == nil {
		answers, err = askBySearch(ctx, wide, denial, query, r)
	}
	if found.close(answers); err == nil && answers.Contradiction != nil {
		answers.Contradiction, err = blameAxioms(ctx, theory, answers.Contradiction)
	}
	return answers, err
}

// askBySearch derives the answers. The theory has been widened by denial, which says that there are none.
func askBySearch(
	ctx context.Context, theory *clif.Theory, denial *clif.Axiom, query Query, r resources,
) (*Answers, error) {
	problem, predicate := translate.Query(pace.New(ctx), theory, query.Sentence, query.Variables)
	if problem == nil {
		return &Answers{Reason: stoppedEarly(ctx)}, nil
	}

	search, cancel := searchTime(ctx)
	defer cancel()
	c := newCollector(query, problem)
	client := answer.Client{
		Take: func(atom *term.Term, derivation *proof.Proof) error { return c.take(ctx, atom, derivation) },
		None: func(ctx context.Context) (bool, error) {
			d, err := decide(ctx, question{theory: plus(theory, denial), denial: denial, resources: r})
			return err == nil && d.consistent(), err
		},
	}
	var found answer.Outcome
	var err error
	fault := await(ctx, func() { found, err = answer.Find(search, problem, predicate, query.Limit, client) })
	if errors.Is(fault, supervise.ErrAbandoned) {
		return &Answers{Values: c.taken(), Reason: stoppedMidway(ctx)}, nil
	}
	err = cmp.Or(fault, err)
	// An answer was found and not taken, so the list is not complete.
	if errors.Is(err, context.DeadlineExceeded) || errors.Is(err, context.Canceled) {
		found = answer.Outcome{Tabled: found.Tabled}
	} else if err != nil {
		return nil, fmt.Errorf("a search failed: %w", err)
	}
	if found.Declined {
		return askByProof(ctx, theory, query, r)
	}
	if found.Refutation != nil {
		return contradiction(ctx, question{theory: theory, resources: r}, problem, found)
	}
	complete := found.Complete && (len(theory.SetAside) == 0 || found.Settled)
	answers := &Answers{Values: c.taken(), Method: AnswerLiterals, Complete: complete}
	if found.Tabled {
		answers.Method = TabledResolution
	}
	switch {
	case answers.Complete:
	case found.Complete:
		answers.Reason = setAsideReason(len(theory.SetAside))
	case found.Reason != "":
		answers.Reason = found.Reason
	default:
		answers.Reason = whyStopped(search)
	}
	return answers, nil
}

// askByProof answers a query that has no variables.
func askByProof(ctx context.Context, theory *clif.Theory, query Query, r resources) (*Answers, error) {
	goal := &clif.Axiom{Sentence: query.Sentence, Position: query.Sentence.Position, Text: query.Sentence.String()}
	result, err := decideGoal(ctx, theory, goal, r)
	if err != nil {
		return nil, err
	}
	if result.Verdict == ContradictoryAxioms {
		return &Answers{Contradiction: result}, nil
	}
	answers := &Answers{Method: result.Method, Complete: result.Verdict != Unknown, Reason: result.Reason}
	if result.Verdict == Proved {
		answers.Values = []term.Substitution{nil}
	}
	return answers, nil
}

func (q Query) closed(body *clif.Sentence) *clif.Sentence {
	s := &clif.Sentence{Op: clif.Forall, Operands: []*clif.Sentence{body}, Position: q.Sentence.Position}
	for _, v := range q.Variables {
		s.Bindings = append(s.Bindings, clif.Binding{Variable: v})
	}
	return s
}

// Answers can be found faster than they can be printed, so time is kept back for each, and for each of its symbols.
const (
	perAnswer = 5 * time.Microsecond
	perSymbol = 400 * time.Nanosecond
)

// A collector checks answers, and writes them in the names of the text.
type collector struct {
	query    Query
	problem  *logic.Problem
	writer   *writer
	checkers map[*proof.Proof]*certify.Facts
	// showing is about how long it will take to print the values.
	showing time.Duration

	// A search that was left behind may still add to values.
	mutex  sync.Mutex
	values []term.Substitution
}

func newCollector(query Query, problem *logic.Problem) *collector {
	w := newWriter(problem.Signature)
	w.variableLabel = func(n int, sequence bool) string {
		if sequence {
			return "..._" + strconv.Itoa(n)
		}
		return "?_" + strconv.Itoa(n)
	}
	return &collector{query: query, problem: problem, writer: w, checkers: map[*proof.Proof]*certify.Facts{}}
}

func (c *collector) take(ctx context.Context, atom *term.Term, derivation *proof.Proof) error {
	c.showing += perAnswer + perSymbol*time.Duration(atom.Weight())
	if deadline, ok := ctx.Deadline(); ok && time.Until(deadline) < c.showing {
		return context.DeadlineExceeded
	}
	if c.checkers[derivation] == nil {
		c.checkers[derivation] = certify.NewFacts(ctx, c.problem, derivation)
	}
	if err := c.checkers[derivation].Check(atom); err != nil {
		return fmt.Errorf("the evidence failed its check: %w", err)
	}
	w := c.writer
	w.signature, w.bindings, w.variables = derivation.Signature, nil, map[int]*term.Term{}
	var values term.Substitution
	for i, v := range c.query.Variables {
		value := atom.Args()[i : i+1]
		if v.IsSequence() {
			value = value[0].Args()
		}
		values = append(values, term.Binding{Variable: v, Value: w.hedge(value)})
	}
	c.mutex.Lock()
	c.values = append(c.values, values)
	c.mutex.Unlock()
	c.query.Found(values)
	return nil
}

func (c *collector) taken() []term.Substitution {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	return slices.Clone(c.values)
}

func contradiction(ctx context.Context, q question, problem *logic.Problem, found answer.Outcome) (*Answers, error) {
	d := &decision{question: q, problem: problem}
	if err := d.acceptProof(ctx, found.Refutation); err != nil && errors.Is(err, ctx.Err()) {
		reason := whyStopped(ctx) + " while a contradiction among the axioms was being checked"
		return &Answers{Method: AnswerLiterals, Reason: reason}, nil
	} else if err != nil {
		return nil, fmt.Errorf("the evidence failed its check: %w", err)
	}
	result, err := explain(ctx, d, patience[:1])
	if err != nil {
		return nil, err
	}
	return &Answers{Contradiction: result}, nil
}

// searchTime keeps a tenth of the time that is left for checking the last answer, or a contradiction.
func searchTime(ctx context.Context) (context.Context, context.CancelFunc) {
	deadline, ok := ctx.Deadline()
	if !ok {
		return context.WithCancel(ctx)
	}
	return context.WithDeadline(ctx, deadline.Add(-time.Until(deadline)/10))
}
