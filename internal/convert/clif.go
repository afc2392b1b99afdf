package convert

// This file writes the closure as one CLIF text. Modules and sorts are already
// spelt out in the axioms, so the text has no import or title, and no module with sentences in it.

import (
	"context"
	"slices"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/writeback"
)

var (
	numberAsName = Loss{Code: "number-as-name", Effect: Weaker,
		Message: "a negative or fractional number is written as a name, which is not known to differ from other numbers"}
	numberMeetsName = Loss{Code: "number-meets-name", Effect: Different,
		Message: "a negative or fractional number is written as a name that the theory also uses"}
	goalAsComment = Loss{Code: "goal-as-comment", Effect: OtherQuestion,
		Message: "CLIF has no goals, so a goal is written as a comment, and a verdict is about the axioms alone"}
)

func writeCLIF(ctx context.Context, theory *clif.Theory) (*Export, []clif.Diagnostic) {
	var ls losses
	body := document{commentMark: "//"}
	write := func(p *clif.Phrase) { body.WriteString((&clif.Text{Phrases: []*clif.Phrase{p}}).String()) }
	used, _ := clif.NewDiscourse(theory.Axioms, theory.Declarations, true)
	checkNumbers := func(terms term.Hedge, at clif.Position) {
		writeback.EachLeaf(terms, func(t *term.Term) {
			switch {
			case !writeback.BecomesName(t):
			case used.Contains(term.Name(t.Text())):
				ls.add(numberMeetsName, at)
			default:
				ls.add(numberAsName, at)
			}
		})
	}

	if !theory.SingleUniverse {
		for _, d := range theory.Declarations {
			write(writeback.Declaration(d.Outside, d.Term))
		}
	} else if names := theory.Discourse.Names(); len(names) > 0 {
		write(writeback.Declaration(false, names...))
	}
	axioms := slices.Clip(theory.Axioms)
	// In CLIF, equal is a name like any other, so a goal that needs its meaning must find that in the text.
	if wide, _ := theory.Widen(theory.Goals...); wide.IdleEquality != theory.IdleEquality {
		axioms = append(axioms, theory.IdleEquality)
	}
	for _, a := range axioms {
		if ctx.Err() != nil {
			return nil, nil
		}
		p, err := writeback.Axiom(a.Label, a.Sentence)
		if err != nil {
			return nil, []clif.Diagnostic{{
				Position: a.Position, Severity: clif.Error, Code: "restricted-marker", Message: err.Error(),
			}}
		}
		writeback.Each(a.Sentence, func(s *clif.Sentence) { checkNumbers(s.Terms, a.Position) })
		body.WriteByte('\n')
		body.comment(origin(&clif.Axiom{Position: a.Position, Note: a.Note}))
		write(p)
	}
	// As a sentence, such an exclusion would make its name an individual. An empty module says it only once a goal does.
	for _, a := range theory.IdleExclusions {
		excluded := a.Sentence.Operands[0].Terms[0]
		body.WriteByte('\n')
		body.comment(origin(a))
		write(&clif.Phrase{Kind: clif.PhraseModule, Name: excluded.Head().Text(), Terms: excluded.Args()})
	}
	for _, a := range theory.SetAside {
		ls.add(setAside, a.Position)
		write(writeback.Remark("set aside: " + a.Text))
	}
	for _, goal := range theory.Goals {
		ls.add(goalAsComment, goal.Position)
		write(writeback.Remark("goal: " + goal.Sentence.String()))
	}
	for _, goal := range theory.GoalsSetAside {
		ls.add(goalSetAside, goal.Position)
		write(writeback.Remark("goal, set aside: " + goal.Text))
	}
	head := document{commentMark: body.commentMark}
	head.header(theory, ls)
	return &Export{Text: head.String() + body.String(), Losses: ls}, nil
}
