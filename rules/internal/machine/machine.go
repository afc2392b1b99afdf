// Package machine runs well-moded rule programs.
//
// A clause is compiled to a chain of operations, each a closure that returns the next one. The common
// patterns, templates and arithmetic are tables that these closures read. As in Warren's abstract machine,
// frames and choice points live on stacks of the machine's own, so neither the depth nor the length of a
// derivation touches the Go stack.
//
// A well-moded clause binds each variable at one known place, before any use. Backtracking runs that place
// again and overwrites the slot, so there is no trail. All values are ground, and the value of a hedge
// variable is a slice of the hedge that was matched.
//
// To read the package, start with the data in this file. Then compile.go has the compiler, transform.go
// compiles a call, and call.go makes one. match.go and build.go compile patterns and templates. prelude.go
// defines the built-in strategies. The other files add one feature or optimisation each.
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
	direct *callSite
}

// A frame is one use of a clause. Its slots are in the machine's two slot stacks.
type frame struct {
	continuation
	termBase, termTop   int32
	hedgeBase, hedgeTop int32
	// mark is the choice that the clause's current condition pushed.
	mark int32
}

// A continuation says where a result goes.
type continuation struct {
	// next is the number of a return point.
	next  int32
	frame int32
	// single says that the result must be one term. It does the check of the frames that last calls have
	// dropped, whose output was one term variable.
	single bool
}

// A hedgeSlot holds the value of a hedge variable or of a context variable. Other variables have a term
// slot.
type hedgeSlot struct {
	hedge   term.Hedge
	context *position
}

// A choicePoint is a point to come back to. It keeps the frames and slots below its tops from being reused.
type choicePoint struct {
	// retry runs with the choice still on the stack, and pops it when it has no more to offer.
	retry                       *op
	frame                       int32
	frameTop, termTop, hedgeTop int32
	degree                      float64
	depth, cutoffs              int

	// The clauses that a call has yet to try.
	clauses  []*clause
	strategy *term.Term
	input    term.Hedge
	then     continuation

	state *builtinState
}

// A Machine answers one query.
type Machine struct {
	ctx        context.Context
	proximity  *unify.Proximity
	strategies map[*term.Term]*strategy
	// anyStrategy holds the clauses whose strategy is a variable.
	anyStrategy   *strategy
	maxDepth      int
	returnPoints  []returnPoint
	resultFilters map[string]int
	systems       map[uint32]namedSystem
	functions     *function.Set

	frames     []frame
	terms      []*term.Term
	hedgeSlots []hedgeSlot
	choices    []choicePoint
	// freePositions is a free list of positions, linked by up.
	freePositions *position
	// functorRejected tells the next step of a traversal that no clause of rewrite's strategy takes the
	// functor at the current position. A chain of that functor below it, as in s(s(s(z))), can then be
	// skipped at once.
	functorRejected bool

	// The current frame and its bases.
	frame     int32
	termBase  int
	hedgeBase int
	// strategy and args are those of the call being made. On return, args holds the result.
	strategy *term.Term
	args     term.Hedge
	// argsAreScratch says that args is a buffer which the next call or return overwrites.
	argsAreScratch bool
	// If front is not 0, the input of the call is in two pieces (see tail.go): args[:front], and then tail.
	// The rest of args repeats the start of tail.
	front int
	tail  term.Hedge
	// joined is the buffer of the last long hedge that join made. The part before joinedStart is still
	// unused.
	joined      term.Hedge
	joinedStart int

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
	m := &Machine{
		proximity: p.Proximity, maxDepth: maxDepth, resultFilters: map[string]int{}, degree: 1, place: new(clif.Position),
	}
	if maxDepth <= 0 {
		m.maxDepth = int(^uint(0) >> 1)
	}
	m.systems = map[uint32]namedSystem{}
	m.functions = function.NewSet(m.exclusiveClauses, m.running)
	m.halt = &op{}
	m.skip = &op{run: func() *op { m.pop(); return nil }}
	m.nextClause = &op{run: m.retryCall}
	m.addReturnPoint(returnPoint{slot: -1}) // for the frame of the query, which never returns
	m.define(p)

	main := m.compileQuery(query)
	m.reserve(main)
	m.frames = []frame{{termTop: main.termSlotCount, hedgeTop: main.hedgeSlotCount}}
	m.choices = []choicePoint{{retry: &op{run: func() *op { m.done = true; return m.halt }}}}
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
	m.frame, m.termBase, m.hedgeBase = index, int(f.termBase), int(f.hedgeBase)
}

func (m *Machine) top() *choicePoint { return &m.choices[len(m.choices)-1] }

// push adds a choice that comes back to the given frame.
func (m *Machine) push(retry *op, index int32) *choicePoint {
	below, f := m.top(), &m.frames[index]
	frameTop := max(below.frameTop, index+1)
	termTop := max(below.termTop, f.termTop)
	hedgeTop := max(below.hedgeTop, f.hedgeTop)
	if len(m.choices) == cap(m.choices) {
		m.choices = grow(m.choices, len(m.choices)+1)[:len(m.choices)]
	}
	m.choices = m.choices[:len(m.choices)+1]
	c := m.top()
	c.retry, c.frame, c.frameTop, c.termTop, c.hedgeTop = retry, index, frameTop, termTop, hedgeTop
	c.degree, c.depth, c.cutoffs = m.degree, m.depth, m.cutoffs
	return c
}

func (m *Machine) pop() { m.choices = m.choices[:len(m.choices)-1] }

// slots returns the term slots from the current base.
func (m *Machine) slots() []*term.Term { return m.terms[m.termBase:] }

// reserve makes room for the slots of a clause, from the current bases.
func (m *Machine) reserve(c *clause) {
	if top := m.termBase + int(c.termSlotCount); top > len(m.terms) {
		m.terms = grow(m.terms, top)
	}
	if top := m.hedgeBase + int(c.hedgeSlotCount); top > len(m.hedgeSlots) {
		m.hedgeSlots = grow(m.hedgeSlots, top)
	}
}

// grow doubles a stack. append would add only a quarter to a large one.
func grow[T frame | choicePoint | hedgeSlot | *term.Term](stack []T, least int) []T {
	larger := make([]T, max(2*len(stack), least, 64))
	copy(larger, stack)
	return larger
}

// stableArgs returns m.args, after copying it if it is scratch, so that it is safe to keep.
func (m *Machine) stableArgs() term.Hedge {
	if m.argsAreScratch {
		m.args, m.argsAreScratch = append(make(term.Hedge, 0, len(m.args)), m.args...), false
	}
	return m.args
}

// countStep counts a step of the derivation, and reports false if that exceeds the depth limit.
func (m *Machine) countStep() bool {
	if m.depth++; m.depth > m.maxDepth {
		m.cutoffs++
		return false
	}
	return true
}
