// Package derive runs a rule program and records what it does.
//
// It shares no code with package machine beyond the form of programs and
// arithmetic, so the machine pays nothing for recording, and each checks the other.
//
// All work is a task on one stack. The top task is the next step, and those below
// it are the alternatives: a branch fails by pushing nothing, and a commit
// truncates the stack. So no derivation deepens the Go stack, a run can stop
// between any two tasks, and the tasks that are left are the pending objects.
package derive

import (
	"context"
	"errors"
	"slices"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/rules/internal/program"
)

// ErrSize says that a derivation has grown to [Run.MaxSize].
var ErrSize = errors.New("the derivation has reached its greatest size")

// A task is work that remains under a node.
type task struct {
	at *Node
	// about says what the task would try. It is empty for one that only waits for those above it.
	about string
	// run is nil once the task is withdrawn.
	run    func()
	degree float64
	depth  int
}

// A Run is the derivation of one query, as far as it has got.
type Run struct {
	// MaxSize stops the run at so many nodes and results, unless it is 0.
	MaxSize int
	// CLIFNames spells the variables of a query that was written in CLIF. It is nil for any other, and is
	// only saved.
	CLIFNames []string

	program  *program.Program
	query    *program.Query
	maxDepth int
	clauses  map[*term.Term][]*program.Clause

	ctx     context.Context
	tasks   []task
	degree  float64
	depth   int
	cutoffs int

	root    *Node
	size    int
	answers []*program.Answer
	err     error
}

// New returns the derivation of a well-moded query, with nothing done yet. A branch
// that needs more than maxDepth steps is cut off, unless maxDepth is 0.
func New(p *program.Program, query *program.Query, maxDepth int) *Run {
	r := &Run{
		program: p, query: query, maxDepth: max(maxDepth, 0), degree: 1, clauses: map[*term.Term][]*program.Clause{},
	}
	r.root = &Node{Kind: Query, Body: query.Body}
	r.then(r.root, func() { r.solve(r.root, query.Body, nil, false, r.answer) })
	return r
}

// Program returns the program that r runs.
func (r *Run) Program() *program.Program { return r.program }

// Query returns the query that r answers.
func (r *Run) Query() *program.Query { return r.query }

// WithMaxDepth returns a run under another depth limit. That is r itself if the limit
// would have changed nothing so far. Otherwise it starts afresh, since what a cut
// branch goes on to find decides the order of answers and the fate of negations.
func (r *Run) WithMaxDepth(maxDepth int) *Run {
	looser := maxDepth <= 0 || r.maxDepth > 0 && maxDepth > r.maxDepth
	if maxDepth != r.maxDepth && (r.CutOff() || !looser) {
		fresh := New(r.program, r.query, maxDepth)
		fresh.MaxSize, fresh.CLIFNames = r.MaxSize, r.CLIFNames
		return fresh
	}
	r.maxDepth = max(maxDepth, 0)
	return r
}

// Answer returns the answer with the given index, running on as far as that needs, or
// nil if there are not so many. After [ErrSize] or an error of ctx the run can go on;
// a [*program.Error] ends it.
func (r *Run) Answer(ctx context.Context, index int) (*program.Answer, error) {
	err := r.runUntil(ctx, func() bool { return index < len(r.answers) })
	if index < len(r.answers) {
		a := r.answers[index]
		return &program.Answer{Bindings: slices.Clone(a.Bindings), Degree: a.Degree}, nil
	}
	return nil, err
}

// Found returns the number of answers so far.
func (r *Run) Found() int { return len(r.answers) }

// Exhausted reports whether nothing is left to try within the depth limit.
func (r *Run) Exhausted() bool { return r.err == nil && len(r.tasks) == 0 }

// CutOff reports whether the depth limit has ended a branch.
func (r *Run) CutOff() bool { return r.cutoffs > 0 }

func (r *Run) runUntil(ctx context.Context, enough func() bool) error {
	r.ctx = ctx
	for r.err == nil && len(r.tasks) > 0 && !enough() {
		if err := ctx.Err(); err != nil {
			return err
		}
		if r.MaxSize > 0 && r.size >= r.MaxSize {
			return ErrSize
		}
		t := r.tasks[len(r.tasks)-1]
		r.truncate(len(r.tasks) - 1)
		r.degree, r.depth = t.degree, t.depth
		t.run()
		for len(r.tasks) > 0 && r.tasks[len(r.tasks)-1].run == nil {
			r.truncate(len(r.tasks) - 1)
		}
	}
	return r.err
}

// push adds a task that starts from the present degree and depth, and returns its height.
func (r *Run) push(at *Node, about string, run func()) int {
	r.tasks = append(r.tasks, task{at, about, run, r.degree, r.depth})
	return len(r.tasks) - 1
}

// then makes run the next step.
func (r *Run) then(at *Node, run func()) { r.push(at, "", run) }

func (r *Run) truncate(height int) {
	clear(r.tasks[height:])
	r.tasks = r.tasks[:height]
}

func (r *Run) add(parent, n *Node) *Node {
	r.size++
	parent.children = append(parent.children, n)
	return n
}

func (r *Run) record(n *Node, h term.Hedge, degree float64) {
	r.size++
	n.Results, n.holds = append(n.Results, Result{h, degree}), true
}

func (r *Run) answer(env term.Substitution) {
	a := &program.Answer{Degree: r.degree}
	for _, v := range r.query.Variables {
		if value, ok := env.Lookup(v); ok {
			a.Bindings = append(a.Bindings, term.Binding{Variable: v, Value: value})
		}
	}
	r.answers, r.root.holds = append(r.answers, a), true
	r.add(r.root, &Node{Kind: Answer, Bindings: a.Bindings, Degree: a.Degree, holds: true})
}

// countStep counts a step, and reports false if it is one too many.
func (r *Run) countStep(at *Node) bool {
	if r.depth++; r.maxDepth > 0 && r.depth > r.maxDepth {
		r.cutoffs++
		r.add(at, &Node{Kind: Cutoff, Position: at.Position, Reason: "cut off at the depth limit"})
		return false
	}
	return true
}

// abort ends the run with an error.
func (r *Run) abort(at *Node, place clif.Position, err error) *program.Error {
	fault := &program.Error{Position: place, Message: err.Error()}
	r.add(at, &Node{Kind: Fault, Position: place, Reason: fault.Message})
	r.err = fault
	return fault
}
