package job

import (
	"context"
	"errors"
	"fmt"
	"iter"
	"slices"
	"time"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/imports"
	"github.com/clreason/clreason/cmd/clreason/internal/result"
	"github.com/clreason/clreason/internal/source"
	"github.com/clreason/clreason/internal/supervise"
	"github.com/clreason/clreason/prover"
)

// A Request says what is to be proved from what. With no GoalFile and no
// Sentences, the goals are those that the files hold.
type Request struct {
	Paths     []string
	GoalFile  string
	Sentences []string
}

// HasGoals reports whether the request names its goals.
func (q Request) HasGoals() bool { return q.GoalFile != "" || len(q.Sentences) > 0 }

// Files returns every file that the request names.
func (q Request) Files() []string {
	files := append([]string{}, q.Paths...)
	if q.GoalFile != "" && !slices.Contains(files, q.GoalFile) {
		files = slices.Insert(files, 0, q.GoalFile)
	}
	return files
}

// An Agenda is a request that has been read.
type Agenda struct {
	// Reading is the report on the input. If there are no goals it says why, and is the only result.
	Reading *result.Check
	// prepared is shared by all tasks.
	prepared *prover.Prepared
	tasks    []task
	// goals counts the tasks of all shards.
	goals int
	// borrowed holds the files that only the file of goals brings in, if the request has other files too.
	borrowed map[string]bool
	// theoryPrint is "" unless [Runner.Fingerprint] has been called.
	theoryPrint string
}

type task struct {
	number int
	theory *clif.Theory
	goal   imports.Goal
	// refute says that the goal only stands for the claim that the axioms have no model.
	refute bool
}

// Len returns the number of goals that are to be proved.
func (a *Agenda) Len() int { return len(a.tasks) }

// Keep leaves only the goals whose numbers are wanted.
func (a *Agenda) Keep(wanted func(number int) bool) {
	a.tasks = slices.DeleteFunc(a.tasks, func(t task) bool { return !wanted(t.number) })
}

// Read loads the theory and the goals of a request, within the limits of one task.
func (r Runner) Read(ctx context.Context, q Request) *Agenda {
	start := time.Now()
	ctx, done := r.Governor.Start(ctx)
	defer done()

	a := &Agenda{Reading: &result.Check{Files: q.Files(), Problem: r.problem(q.Files())}}
	filled := &Agenda{Reading: &result.Check{Files: q.Files(), Problem: r.problem(q.Files())}}
	switch fault := supervise.Run(ctx, func() { r.fill(ctx, filled, q) }); {
	case fault == nil:
		a = filled
	case !errors.Is(fault, supervise.ErrAbandoned):
		a.Reading.Diagnose(internalError(append(q.Files(), "--goal"), fault))
	}
	switch c := a.Reading; {
	case c.Failed():
		a.tasks, c.Theory = nil, nil
	case c.Theory == nil:
		c.Result = &prover.Result{Verdict: prover.Unknown, Reason: ending(ctx) + " while the files were being read"}
		c.Stopped = limitReached(ctx)
	}
	a.goals, a.Reading.Elapsed = a.Len(), time.Since(start)
	return a
}

func (r Runner) fill(ctx context.Context, a *Agenda, q Request) {
	c := a.Reading
	var goals []imports.Goal
	if q.GoalFile != "" {
		c.Theory, goals, c.Diagnostics = r.Loader.LoadGoals(ctx, q.GoalFile, q.Paths...)
	} else {
		c.Theory, c.Diagnostics = r.Loader.Load(ctx, q.Paths...)
	}
	if c.Theory == nil {
		c.Diagnostics = aboutInput(c.Diagnostics)
		return
	}
	var aboutModels []clif.Diagnostic
	a.prepared, aboutModels = r.prepare(ctx, c.Theory)
	c.Diagnose(aboutModels...)
	missing := func(message string) {
		c.Diagnose(clif.Diagnostic{
			Position: clif.Position{File: c.Theory.Files[0]}, Severity: clif.Error, Code: "no-goal", Message: message,
		})
	}
	if q.HasGoals() {
		c.Diagnose(UnusedGoals(c.Theory, "prove with no --goal or --goals proves")...)
	} else if goals = imports.Goals(c.Theory); len(goals) == 0 {
		var denied *imports.Goal
		if c.Theory, denied = imports.DeniedGoal(c.Theory); denied == nil && c.Problem != nil {
			a.tasks, c.Problem.Negated = []task{{1, c.Theory, falsity(c.Theory), true}}, true
		} else if denied == nil {
			missing("there is nothing to prove: give --goal SENTENCE or --goals FILE, or a file with a conjecture or a query")
		} else if goals = append(goals, *denied); c.Problem != nil {
			c.Problem.Negated = true
		}
	}
	named := slices.Concat(q.Paths, r.Loader.Axioms)
	if q.GoalFile != "" && len(named) > 0 {
		a.borrowed = unreachedFrom(c.Theory, named)
	}
	if q.GoalFile != "" && len(goals) == 0 {
		missing("there is nothing to prove: this file has no sentences of its own")
	} else if q.GoalFile != "" {
		c.Diagnose(goalsAmongPaths(q.GoalFile, named)...)
	}
	for _, goal := range goals {
		a.tasks = append(a.tasks, task{len(a.tasks) + 1, c.Theory, goal, false})
	}
	for i, text := range q.Sentences {
		name := "--goal"
		if len(q.Sentences) > 1 {
			name = fmt.Sprintf("--goal #%d", i+1)
		}
		theory, goal, diagnostics := r.Loader.ReadGoal(c.Theory, name, text)
		if c.Diagnose(diagnostics...); goal != nil {
			a.tasks = append(a.tasks, task{len(a.tasks) + 1, theory, *goal, false})
		}
	}
}

// goalsAmongPaths warns if the file of goals is also named as one of axioms, since its sentences are not asserted.
func goalsAmongPaths(goalFile string, paths []string) []clif.Diagnostic {
	file := source.RealPath(goalFile)
	if !slices.ContainsFunc(paths, func(path string) bool { return source.RealPath(path) == file }) {
		return nil
	}
	return []clif.Diagnostic{{
		Position: clif.Position{File: goalFile}, Severity: clif.Warning, Code: "goals-not-asserted",
		Message: "this file is also given as axioms, but its sentences are only goals; " +
			"check --redundant finds the axioms that follow from the others",
	}}
}

// UnusedGoals warns that the goals in the theory's files play no part in a
// command. The remedy ends with a verb whose object is those goals.
func UnusedGoals(theory *clif.Theory, remedy string) []clif.Diagnostic {
	if theory == nil {
		return nil
	}
	goals := imports.Goals(theory)
	if len(goals) == 0 {
		return nil
	}
	message := "this goal is left out: " + remedy + " it"
	if len(goals) > 1 {
		message = fmt.Sprintf("this goal and %d more are left out: %s them", len(goals)-1, remedy)
	}
	return []clif.Diagnostic{{Position: goals[0].Position, Severity: clif.Warning, Code: "unused-goal", Message: message}}
}

// Prove yields a result for each goal, in order, as soon as it and those before it
// are known. Each goal has the limits to itself, but a lone one shares its time with
// the reading. Once ctx ends, no goal starts but the first.
func (r Runner) Prove(ctx context.Context, a *Agenda) iter.Seq[*result.Check] {
	return func(yield func(*result.Check) bool) {
		work := func(ctx context.Context, t task, cores int) *result.Check { return r.prove(ctx, a, t, cores) }
		started := false
		for c := range InOrder(ctx, a.tasks, r.Governor.Cores(), work) {
			started = true
			if !yield(c) {
				return
			}
		}
		switch {
		case a.goals == 0:
			yield(a.Reading)
		case !started && a.Len() > 0:
			yield(work(ctx, a.tasks[0], 1))
		}
	}
}

func (r Runner) prove(ctx context.Context, a *Agenda, t task, cores int) *result.Check {
	start := time.Now()
	ctx, done := r.Governor.Start(ctx)
	defer done()
	if a.goals == 1 {
		start = start.Add(-a.Reading.Elapsed)
		if limit := time.Duration(r.Governor.Timeout); limit > 0 {
			var cancel context.CancelFunc
			ctx, cancel = context.WithDeadline(ctx, start.Add(limit))
			defer cancel()
		}
	}
	c := &result.Check{
		Files: a.Reading.Files, Diagnosed: a.Reading.Diagnosed, Theory: t.theory, Goal: t.goal.Axiom, GoalNumber: t.number,
		Problem: a.Reading.Problem,
	}
	var stored *result.Check
	if err := contain(func() (err error) {
		switch stored = r.recall(c, func() string { return r.goalPrint(ctx, a, t) }); {
		case stored != nil:
		case t.goal.SetAside:
			c.Result = &prover.Result{Verdict: prover.Unknown, Reason: "the goal was set aside: " + t.goal.Note}
		case t.refute:
			c.Result, err = refute(ctx, a.prepared.Revise(t.theory), r.options(cores))
			c.Stopped = limitReached(ctx)
		default:
			c.Result, err = a.prepared.Revise(t.theory).Prove(ctx, t.goal.Axiom, r.options(cores))
			c.Stopped = limitReached(ctx)
			if err == nil {
				isOwn := func(x *clif.Axiom) bool { return !a.borrowed[x.Position.File] }
				c.GoalImports = slices.DeleteFunc(slices.Clone(c.Result.Core), isOwn)
				c.Answer, err = answerQuestion(ctx, c, t.goal, r.options(cores))
			}
		}
		if stored != nil || err != nil {
			return err
		}
		return r.elaborate(ctx, c, r.options(cores))
	}); err != nil {
		c.Result = nil
		if bad, ok := errors.AsType[*prover.InputError](err); ok {
			c.Diagnose(bad.Diagnostics...)
		} else {
			c.Diagnose(internalError([]string{t.goal.Position.File}, err))
		}
	}
	if stored != nil {
		return stored
	}
	c.Elapsed = time.Since(start)
	return c
}
