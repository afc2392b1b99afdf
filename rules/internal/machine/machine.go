// Package machine runs well-moded rule programs.
//
// A clause is compiled to a chain of operations, each a closure that returns the
// next one. The common patterns, templates and arithmetic are tables that these read.
// Calls and choices live on stacks of the machine's own, so neither
// depth nor length of a derivation touches the Go stack.
//
// A well-moded clause binds each variable at one known place, before any use.
// Backtracking runs that place again and overwrites the slot, so there is no
// trail. All values are ground, and a hedge is a slice of its subject.
package machine

import (
	"context"
	"sync/atomic"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/rules/internal/function"
	"github.com/clreason/clreason/rules/internal/program"
	"github.com/clreason/clreason/unify"
)

// An op does one step and returns the next op, or nil to backtrack.
type op struct {
	run func() *op
	// direct, if not nil, is the call that run makes, which does nothing else.
	direct *site
}

// A frame is one use of a clause. Its slots are in the machine's two slot stacks.
type frame struct {
	continuation
	termBase, termTop int32
	wideBase, wideTop int32
	// mark is the choice that the clause's current condition pushed.
	mark int32
}

// A continuation says where a result goes.
type continuation struct {
	// next is the number of a landing.
	next  int32
	frame int32
	// single stands for the frames that last calls have dropped, whose output was one term variable.
	single bool
}

// A wide slot holds a hedge or a context.
type wide struct {
	hedge   term.Hedge
	context *position
}

// A choice is a point to come back to. It keeps the frames and slots below its tops from being reused.
type choice struct {
	// retry runs with the choice still on the stack, and pops it when it has no more to offer.
	retry                      *op
	frame                      int32
	frameTop, termTop, wideTop int32
	degree                     float64
	depth, cutoffs             int

	// The clauses that a call has yet to try.
	clauses  []*clause
	strategy *term.Term
	input    term.Hedge
	then     continuation

	work *work
}

// A Machine answers one query.
type Machine struct {
	ctx        context.Context
	proximity  *unify.Proximity
	strategies map[*term.Term]*strategy
	// anyStrategy holds the clauses whose strategy is a variable.
	anyStrategy *strategy
	maxDepth    int
	landings    []landing
	filters     map[string]int
	systems     map[uint32]namedSystem
	functions   *function.Set

	frames  []frame
	terms   []*term.Term
	wides   []wide
	choices []choice
	// spare is a list of positions to use again.
	spare *position
	// barren tells the next step of a traversal that rewrite refused the position for its functor alone.
	barren bool

	// The current frame and its bases.
	frame    int32
	termBase int
	wideBase int
	// strategy and args are those of the call being made. On return, args holds the result.
	strategy *term.Term
	args     term.Hedge
	// volatile says that args is scratch, which the next call or return overwrites.
	volatile bool
	// If front is not 0, the call is split: its input is args[:front] and then tail. The rest of args repeats the start of tail.
	front int
	tail  term.Hedge
	// joined is the last long hedge that join made. No hedge has used joined[:room] yet.
	joined term.Hedge
	room   int

	degree float64
	// depth counts the clauses, id and prox steps of the derivation so far.
	depth int
	// cutoffs counts the branches that maxDepth has ended.
	cutoffs int

	next       *op
	halt, skip *op
	nextClause *op
	answer     *program.Answer
	place      *clif.Position
	err        error
	done       bool
	// interrupted is set when a context of Next ends. Reading it is cheap enough for every step.
	interrupted atomic.Bool
}

// New returns a machine for a well-moded query. A branch that needs more than
// maxDepth steps is cut off, unless maxDepth is 0.
func New(p *program.Program, query *program.Query, maxDepth int) *Machine {
	m := &Machine{proximity: p.Proximity, maxDepth: maxDepth, filters: map[string]int{}, degree: 1, place: new(clif.Position)}
	if maxDepth <= 0 {
		m.maxDepth = int(^uint(0) >> 1)
	}
	m.systems = map[uint32]namedSystem{}
	m.functions = function.NewSet(m.exclusiveClauses, m.running)
	m.halt = &op{}
	m.skip = &op{run: func() *op { m.pop(); return nil }}
	m.nextClause = &op{run: m.retryCall}
	m.land(landing{slot: -1}) // for the frame of the query, which never returns
	m.define(p)

	main := m.compileQuery(query)
	m.reserve(main)
	m.frames = []frame{{termTop: main.termSlots, wideTop: main.wideSlots}}
	m.choices = []choice{{retry: &op{run: func() *op { m.done = true; return m.halt }}}}
	m.next = main.body
	return m
}

// Next returns the next answer, or nil if there is none. An error is a
// [*program.Error] or that of ctx, and ends the run.
func (m *Machine) Next(ctx context.Context) (*program.Answer, error) {
	m.ctx, m.answer = ctx, nil
	if m.done || m.err != nil {
		return nil, m.err
	}
	if m.err = ctx.Err(); m.err != nil {
		return nil, m.err
	}
	defer context.AfterFunc(ctx, func() { m.interrupted.Store(true) })()
	for o := m.next; o != m.halt && m.running(); {
		if o != nil {
			o = o.run()
			continue
		}
		if m.err != nil {
			break
		}
		o = m.backtrack()
	}
	m.next = nil
	if m.err != nil {
		return nil, m.err
	}
	return m.answer, nil
}

// Exhausted reports whether the machine knows that it has no more answers.
func (m *Machine) Exhausted() bool { return m.err == nil && m.next == nil && len(m.choices) == 1 }

// CutOff reports whether the depth limit has ended a branch, so that answers may be missing.
func (m *Machine) CutOff() bool { return m.cutoffs > 0 }

// running reports false, and records the error, once the context has ended.
func (m *Machine) running() bool { return !m.interrupted.Load() || m.poll() }

// poll asks the context itself, since an earlier one may have set the flag.
func (m *Machine) poll() bool {
	if m.interrupted.Store(false); m.err == nil {
		m.err = m.ctx.Err()
	}
	return m.err == nil
}

// fail records an error at the literal that is running.
func (m *Machine) fail(err error) { m.failAt(m.place, err) }

func (m *Machine) backtrack() *op {
	c := m.top()
	m.degree, m.depth = c.degree, c.depth
	m.enter(c.frame)
	return c.retry
}

func (m *Machine) enter(index int32) {
	f := &m.frames[index]
	m.frame, m.termBase, m.wideBase = index, int(f.termBase), int(f.wideBase)
}

func (m *Machine) top() *choice { return &m.choices[len(m.choices)-1] }

// push adds a choice that comes back to the given frame.
func (m *Machine) push(retry *op, index int32) *choice {
	below, f := m.top(), &m.frames[index]
	frameTop, termTop, wideTop := max(below.frameTop, index+1), max(below.termTop, f.termTop), max(below.wideTop, f.wideTop)
	if len(m.choices) == cap(m.choices) {
		m.choices = grow(m.choices, len(m.choices)+1)[:len(m.choices)]
	}
	m.choices = m.choices[:len(m.choices)+1]
	c := m.top()
	c.retry, c.frame, c.frameTop, c.termTop, c.wideTop = retry, index, frameTop, termTop, wideTop
	c.degree, c.depth, c.cutoffs = m.degree, m.depth, m.cutoffs
	return c
}

func (m *Machine) pop() { m.choices = m.choices[:len(m.choices)-1] }

// slots returns the term slots from the current base.
func (m *Machine) slots() []*term.Term { return m.terms[m.termBase:] }

// reserve makes room for the slots of a clause, from the current bases.
func (m *Machine) reserve(c *clause) {
	if top := m.termBase + int(c.termSlots); top > len(m.terms) {
		m.terms = grow(m.terms, top)
	}
	if top := m.wideBase + int(c.wideSlots); top > len(m.wides) {
		m.wides = grow(m.wides, top)
	}
}

// grow doubles a stack. append would add only a quarter to a large one.
func grow[T frame | choice | wide | *term.Term](stack []T, least int) []T {
	larger := make([]T, max(2*len(stack), least, 64))
	copy(larger, stack)
	return larger
}

// stable makes m.args safe to keep.
func (m *Machine) stable() term.Hedge {
	if m.volatile {
		m.args, m.volatile = append(make(term.Hedge, 0, len(m.args)), m.args...), false
	}
	return m.args
}

// deepen counts a step, and reports false if it is one too many.
func (m *Machine) deepen() bool {
	if m.depth++; m.depth > m.maxDepth {
		m.cutoffs++
		return false
	}
	return true
}
