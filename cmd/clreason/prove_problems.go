package main

import (
	"cmp"
	"context"
	"time"

	"github.com/clreason/clreason/cmd/clreason/internal/job"
	"github.com/clreason/clreason/cmd/clreason/internal/report"
	"github.com/clreason/clreason/prover"
)

// problems proves each TPTP file on its own. Its status line is its row.
func (p *proving) problems(ctx context.Context, paths, files []string) (err error) {
	if err := cmp.Or(p.saver.refuseSeveral(), p.batch.prepare(&p.runner, p.request.Files())); err != nil {
		return err
	}
	if files, err = p.batch.startFiles("prove", p.runner, paths, files); err != nil {
		return err
	}
	defer p.batch.close(&err)
	start, statuses, done := time.Now(), map[string]int{}, 0
	progress := p.messages.Progress("proving", len(files))
	for r := range job.Spread(ctx, files, p.runner.Governor.Cores(), p.runner.ProveProblem) {
		if err := p.batch.add(r); err != nil {
			return err
		}
		statuses[r.SZS()]++
		done++
		p.html.add(r)
		progress.Erase()
		if err := p.emit(r, r.Diagnostics, exitFor(r.Verdict()), func() {
			r.WriteSZS(p.out)
			if p.proof && r.Result != nil && r.Result.Method == prover.Refutation {
				r.WriteGoal(p.out, true)
				p.out.Line("")
			}
		}); err != nil {
			return err
		}
		progress.Step()
	}
	progress.Erase()

	if done < len(files) {
		p.status.add(exitUnknown)
	}
	switch {
	case !p.json:
		report.WriteProblemTotals(p.out, statuses, len(files), time.Since(start))
	case done < len(files):
		report.WriteProblemTotals(p.messages, statuses, len(files), time.Since(start))
	}
	p.batch.explain()
	return p.html.writeTable(p.batch.subject(paths), "file", len(files), start)
}
