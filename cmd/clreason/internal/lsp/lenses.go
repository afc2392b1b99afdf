package lsp

// This file offers the questions to the user, as code lenses. Some editors have none, so they are code actions too.

import (
	"context"
	"slices"

	"go.lsp.dev/protocol"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/imports"
)

// awaitTheory reports whether the revision has been loaded. It has not if it was outdated first.
func (r *revision) awaitTheory(ctx context.Context) bool {
	select {
	case <-r.loaded:
		return true
	case <-r.ctx.Done():
	case <-ctx.Done():
	}
	return false
}

func (v view) codeLenses(ctx context.Context, _ *protocol.CodeLensParams) (lenses []protocol.CodeLens, err error) {
	err = protocol.ErrContentModified
	if !v.awaitTheory(ctx) {
		return nil, err
	}
	if v.theory == nil && v.program == nil {
		return v.idleLenses(ctx)
	}
	v.server.ifCurrent(v.revision, func() {
		err = nil
		for _, q := range v.questions {
			start := max(q.offset(), 0)
			lenses = append(
				lenses,
				protocol.CodeLens{Range: v.text.rangeOf(span{start, start}), Command: v.server.commandFor(q)},
			)
		}
	})
	return lenses, err
}

// idleLenses stand where the others will.
// A lens takes a line on the screen, so without them the text would jump as it is typed.
func (v view) idleLenses(ctx context.Context) ([]protocol.CodeLens, error) {
	c, err := v.read(ctx)
	if err != nil {
		return nil, err
	}
	command := (&question{revision: v.revision}).command("no verdict while there is an error")
	lenses, onlyGoals := []protocol.CodeLens{{Command: command}}, v.server.hasOnlyGoals(v.text)
	for _, s := range c.files[0].index().all {
		if s.phrase.Kind == clif.PhraseGoal || s.phrase.Kind == clif.PhraseSentence && onlyGoals {
			lenses = append(lenses, protocol.CodeLens{Range: v.text.rangeOf(span{s.start, s.start}), Command: command})
		}
	}
	return lenses, nil
}

// refreshLenses is called with the mutex held.
func (s *server) refreshLenses() {
	s.lensChanges++
	s.callForRefresh()
}

func (s *server) callForRefresh() {
	if s.client.refreshesLenses {
		s.request(protocol.MethodWorkspaceCodeLensRefresh, nil)
	}
}

// offset is that of the goal in the document, or -1.
func (q *question) offset() int {
	if q.goal == nil {
		return -1
	}
	return q.revision.text.offsetOf(q.goal.Position)
}

// commandFor returns the command that explains a question, with its answer as the title. The caller holds the mutex.
func (s *server) commandFor(q *question) protocol.Command {
	const longest = 100
	var title string
	switch {
	case q.answer != nil:
		title = abridge(q.answer.summary, longest)
	case q.goal == nil && s.OnDemand:
		title = "check consistency"
	case q.goal == nil:
		title = "checking consistency…"
	case s.OnDemand:
		title = "prove"
	default:
		title = "proving…"
	}
	return q.command(title)
}

// questionAt returns that of the sentence at an offset, or with -1 that of consistency, or nil.
// An axiom is to be proved from the others. The revision must have been loaded.
func (r *revision) questionAt(offset int) *question {
	if i := slices.IndexFunc(r.questions, func(q *question) bool { return q.offset() == offset }); i >= 0 {
		return r.questions[i]
	}
	if r.theory == nil || offset < 0 || offset > len(r.text.content()) {
		return nil
	}
	line := r.text.lineOf(offset)
	isHere := func(a *clif.Axiom) bool {
		return a.Position.File == r.text.path && a.Position.Line == line && r.text.offsetOf(a.Position) == offset
	}
	rest := *r.theory
	rest.Axioms = slices.DeleteFunc(slices.Clone(rest.Axioms), isHere)
	// As with check --redundant, a sentence that stands for several axioms is left alone.
	if len(rest.Axioms) != len(r.theory.Axioms)-1 {
		return nil
	}
	axiom := r.theory.Axioms[slices.IndexFunc(r.theory.Axioms, isHere)]
	if axiom.Implied {
		return nil
	}
	return &question{revision: r, theory: &rest, goal: &imports.Goal{Axiom: axiom}}
}

// reasoningActions returns those for the sentence at an offset, and for the document.
func (v view) reasoningActions(c *closure, offset int) (actions []protocol.CodeAction) {
	var sentence *question
	if s := c.files[0].index().statementAt(offset); s != nil && s.phrase != nil && s.phrase.Sentence != nil {
		sentence = v.questionAt(v.text.offsetOf(s.phrase.Position))
	}
	v.server.ifCurrent(v.revision, func() {
		for _, q := range []*question{sentence, v.questionAt(-1)} {
			var title string
			switch {
			case q == nil:
				continue
			case q.answer != nil:
				title = "Explain: " + v.server.commandFor(q).Title
			case q.goal == nil:
				title = "Check consistency"
			case slices.Contains(v.questions, q):
				title = "Prove this lemma"
			default:
				title = "Prove this sentence from the other axioms"
			}
			actions = append(actions, protocol.CodeAction{Title: title, Command: q.command(title)})
		}
	})
	return actions
}
