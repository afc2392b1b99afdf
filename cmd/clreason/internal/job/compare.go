package job

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"time"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/cmd/clreason/internal/compare"
	"github.com/clreason/clreason/cmd/clreason/internal/result"
	"github.com/clreason/clreason/internal/lists"
	"github.com/clreason/clreason/prover"
)

// ComparedFiles holds the files that the paths of a comparison stand for.
type ComparedFiles struct{ Left, Right, Mapping []string }

// Compare does a whole comparison within the limits of one task. Whatever goes wrong is in the result.
func (r Runner) Compare(ctx context.Context, q result.CompareRequest, files ComparedFiles) *result.Comparison {
	start := time.Now()
	ctx, done := r.Governor.Start(ctx)
	defer done()

	c := &result.Comparison{CompareRequest: q}
	err := contain(func() error { return r.compare(ctx, c, files) })
	if bad, ok := errors.AsType[*prover.InputError](err); ok {
		c.Diagnose(bad.Diagnostics...)
	} else if err != nil {
		c.Diagnose(internalError(files.Left, err))
	}
	c.Diagnostics, c.Elapsed = withoutRepeats(c.Diagnostics), time.Since(start)
	return c
}

func (r Runner) compare(ctx context.Context, c *result.Comparison, files ComparedFiles) (err error) {
	complete := true
	read := func(files []string) *clif.Theory {
		theory, diagnostics := r.load(ctx, files)
		c.Diagnose(append(diagnostics, UnusedGoals(theory, "clreason prove proves")...)...)
		complete = complete && theory != nil
		return theory
	}
	left := read(files.Left)
	q := compare.Request{Right: read(files.Right), Conservative: c.Conservative}
	sides := []side{{files.Left, &left, &q.LeftValues}, {files.Right, &q.Right, &q.RightValues}}
	if c.Mapping != "" {
		q.Mapping, sides = read(files.Mapping), append(sides, side{files: files.Mapping, theory: &q.Mapping})
	}
	var diagnostics []clif.Diagnostic
	if complete && c.Conservative {
		diagnostics, complete = r.extendKIF(ctx, sides[0], sides[1])
		c.Diagnose(diagnostics...)
	}
	if complete {
		q.Background, diagnostics, complete = r.shareOWL(ctx, sides)
		c.Diagnose(diagnostics...)
	}
	if !complete {
		if !c.Failed() {
			c.Reason = ending(ctx) + " while the files were being read"
		}
		return nil
	}
	if c.Domain != "" {
		if q.Domain = term.Name(c.Domain); !compare.Mentions(q.Domain, left, q.Mapping) {
			c.Diagnose(about(c.Left, clif.Error, "unknown-domain",
				fmt.Sprintf("--domain %s: neither this theory nor a mapping has such a predicate of one argument", q.Domain)))
		}
	}
	q.Left, diagnostics = r.prepare(ctx, left)
	if c.Diagnose(diagnostics...); c.Failed() {
		return nil
	}
	if c.Found, err = compare.Run(ctx, q, r.options(r.Governor.Cores())); err == nil {
		warnOfPremises(c, c.Found.Forward, c.Left, c.Right)
		warnOfPremises(c, c.Found.Backward, c.Right, c.Left)
		warnOfInterpretation(c)
	}
	return err
}

func about(path string, severity clif.Severity, code, message string) clif.Diagnostic {
	return clif.Diagnostic{Position: clif.Position{File: path}, Severity: severity, Code: code, Message: message}
}

// warnOfPremises says where an entailment may hold for a reason that the author did not mean.
func warnOfPremises(c *result.Comparison, e *compare.Entailment, path, other string) {
	if e.Verdict() == prover.NotEntailed {
		return
	}
	if len(e.AddedNames) > 0 {
		const most = 5
		names := lists.Map(e.AddedNames, (*term.Term).String)
		if len(names) > most {
			names = append(names[:most], fmt.Sprintf("and %d more", len(names)-most))
		}
		c.Diagnose(about(path, clif.Warning, "wider-discourse", fmt.Sprintf(
			"beside %s this theory has more individuals than it has alone, and so may say more: %s",
			other, strings.Join(names, ", "))))
	} else if e.Contradiction != nil {
		subject := "this theory"
		if c.Mapping != "" {
			subject += ", with the mapping,"
		}
		c.Diagnose(about(path, clif.Warning, "contradictory-premises", subject+" has no model, so it entails every sentence"))
	}
}

// warnOfInterpretation says why an entailment does not show that the left side interprets the right.
func warnOfInterpretation(c *result.Comparison) {
	f := c.Found
	if m := f.Mapping; m != nil && m.Verdict == prover.NotEntailed {
		d := about(c.Mapping, clif.Warning, "creative-mapping",
			"the mapping does more than define names: it says something new about those of "+c.Left)
		if blamed := m.Blamed(); len(blamed) > 0 {
			d.Position = blamed[0].Position
		}
		c.Diagnose(d)
	} else if m != nil && m.Verdict == prover.Unknown && f.Forward.Verdict() == prover.Proved {
		c.Diagnose(about(c.Mapping, clif.Warning, "unproved-mapping",
			"the mapping was not shown to say nothing new about the names of "+c.Left))
	}
	switch {
	case f.EmptyDomain():
		c.Diagnose(about(c.Left, clif.Warning, "empty-domain",
			"the domain "+c.Domain+" must be empty, so anything is true of all its members"))
	case f.Domain != nil && f.Domain.Verdict() != prover.Proved:
		doubt := f.Domain.Doubt
		if open := append(f.Domain.Having(prover.NotEntailed), f.Domain.Having(prover.Unknown)...); len(open) > 0 {
			doubt = "it was not shown that " + open[0].Axiom.Note
		}
		c.Diagnose(about(c.Left, clif.Warning, "unproved-domain", doubt+", as an interpretation needs"))
	}
}

// withoutRepeats is for files that both sides read.
func withoutRepeats(diagnostics []clif.Diagnostic) (kept []clif.Diagnostic) {
	seen := map[clif.Diagnostic]bool{}
	for _, d := range diagnostics {
		if !seen[d] {
			seen[d], kept = true, append(kept, d)
		}
	}
	return kept
}
