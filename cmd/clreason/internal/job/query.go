package job

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math/big"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/cmd/clreason/internal/result"
	"github.com/clreason/clreason/rules"
)

// A Query is a query to a rule program, with what has been found so far.
type Query struct {
	Result  *result.Run
	program *Program
	query   *rules.Query
	search  answerSource
}

// An answerSource is a [rules.Search] or a [rules.Derivation].
type answerSource interface {
	Next(context.Context) (*rules.Answer, error)
	Done() bool
	Complete() bool
}

// A lazySearch compiles its program when the first answer is asked for, so under the limits.
type lazySearch struct {
	*rules.Search
	query   *rules.Query
	options rules.Options
}

func (s *lazySearch) Next(ctx context.Context) (*rules.Answer, error) {
	if s.Search == nil {
		s.Search = s.query.Run(s.options)
	}
	return s.Search.Next(ctx)
}

func (s *lazySearch) Done() bool { return s.Search != nil && s.Search.Done() }

// Ready reports whether the query was read, with no error and within the limits. Only then can it be answered.
func (q *Query) Ready() bool { return q.search != nil }

// Done reports whether it is known that there are no further answers.
func (q *Query) Done() bool { return q.search.Done() }

// Stream passes on the lines of the answers that remain, up to the program's Limit.
func (q *Query) Stream(t Task, show func(line string) error) error {
	limit := q.program.Limit
	for n := 0; limit == 0 || n < limit || q.Done(); n++ {
		a, line := q.Next(t)
		if a == nil {
			return nil
		}
		if !q.program.JSON {
			if err := show(line); err != nil {
				return err
			}
		}
	}
	q.Result.Reason = fmt.Sprintf("stopped at --limit %d", limit)
	return nil
}

// Count puts the number of answers in the result. If a limit ends it, that is the number so far.
func (q *Query) Count(t Task) {
	found := q.Result
	var total *big.Int
	var err error
	if !finishes(t.overtime, &found.Diagnosed, func() { total, err = q.query.Count(t.ctx, q.program.Options) }) {
		found.Total, found.Reason = new(big.Int), t.limit("")
		return
	}
	if found.Total = total; err != nil {
		found.Reason = cmp.Or(t.limit(""), err.Error())
	}
}

// Next adds the next answer to the result, and returns it with its line of text. Or else it
// returns nil after noting why there is none, and must not be called again.
func (q *Query) Next(t Task) (*rules.Answer, string) {
	p, found := q.program, q.Result
	var a *rules.Answer
	var line string
	var tooLong bool
	var err error
	if !q.Done() {
		spell, stop := p.Spell, p.Waiting()
		if p.JSON {
			spell = result.AnswerJSON
		}
		ended := t.ctx.Err() == nil && finishes(t.overtime, &found.Diagnosed, func() {
			a, err = q.search.Next(t.ctx)
			if tooLong = a != nil && tooLongToPrint(a.Bindings); a != nil && !tooLong && spell != nil {
				line = spell(a)
			}
		})
		if stop(); !ended {
			found.Reason = t.limit("")
			return nil, ""
		}
	}
	fault, isFault := errors.AsType[*rules.Error](err)
	switch {
	case isFault:
		found.Diagnose(fault.Diagnostic)
	case err != nil:
		found.Reason = cmp.Or(t.limit(""), err.Error())
	case a == nil && !q.search.Complete():
		found.Reason = fmt.Sprintf("cut off at --max-depth %d", p.Options.MaxDepth)
	case a == nil:
	case tooLong:
		found.Reason = "an answer was found that is too long to print"
	default:
		if found.Count++; p.JSON {
			found.Answers = append(found.Answers, line)
		}
		return a, line
	}
	return nil, ""
}

// CLIF returns the answers as a text, if they are all that were asked for.
func (q *Query) CLIF(t Task) (text string, ok bool) {
	found := q.Result
	var answers []*rules.Answer
	for q.program.Limit == 0 || found.Count < q.program.Limit {
		a, _ := q.Next(t)
		if a == nil {
			break
		}
		answers = append(answers, a)
	}
	if found.Reason != "" || found.Count == 0 || found.Failed() {
		return "", false
	}
	var printed *string
	var diagnostics []clif.Diagnostic
	if !finishes(t.overtime, &found.Diagnosed, func() {
		var text *clif.Text
		if text, diagnostics = q.query.CLIF(answers); text != nil {
			printed = new(text.String())
		}
	}) {
		found.Reason = t.limit("")
		return "", false
	}
	if found.Diagnose(diagnostics...); printed == nil {
		return "", false
	}
	if !q.search.Complete() {
		found.Reason = "stopped at --limit"
	}
	return *printed, true
}
