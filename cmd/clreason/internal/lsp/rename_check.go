package lsp

// This file checks that a rename changes nothing but the name. The edited files are read again, and
// compared twice: as they are written, which shows capture, and by the axioms that they give, which
// shows a name with a meaning of its own, such as domain in SUO-KIF, or one that an ontology in OWL has too.

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/lists"
	"github.com/clreason/clreason/internal/source"
)

// check returns the reason to refuse the changes, or nil. The first relative is the document's own.
func (r renaming) check(ctx context.Context, relatives []relative, changes []change) error {
	own := relatives[0]
	edited := own.snapshot.with(lists.Map(changes, func(c change) *text { return c.text.edited(c.edits...) })...)
	compared := map[string]bool{}
	for _, before := range relatives {
		after := edited.analyse(edited.known(before.text.path))
		c, err := after.read(ctx)
		if err != nil {
			return err
		}
		reason := cmp.Or(r.obstacle(before.closure, compared), r.compareFiles(before.closure, c, compared))
		if reason == "" && before.program == nil && !r.from.isLocal() {
			reason = r.compareTheories(ctx, before.analysis, after)
		}
		if reason != "" {
			return refusal("%s", own.shorten(reason))
		}
	}
	return ctx.Err()
}

func placeOf(f *file, offset int) string { return fmt.Sprintf("%s:%d", f.path, f.lineOf(offset)) }

// obstacle looks for the new name, and for errors that may hide either name, in the files that are not yet compared.
func (r renaming) obstacle(c *closure, compared map[string]bool) string {
	if r.from.isLocal() || r.to == r.from.term {
		return ""
	}
	for _, f := range c.files {
		// Only the axioms show the names of such a file, and with an error there are none.
		if fault := firstError(c.diagnostics); fault != nil && f.language == nil {
			return fmt.Sprintf("mend the error at %s first, since it may hide a use of the name", fault.Position)
		}
		if compared[f.identity] || !mayMention(f.text, r.from.term.Text()) && !mayMention(f.text, r.to.Text()) {
			continue
		}
		if taken := occurrencesOf(occurrence{term: r.to}, f); len(taken) > 0 {
			return fmt.Sprintf("%s is already a name, at %s", source.Show(r.to.Text()), placeOf(f, taken[0].start))
		}
		for _, d := range c.diagnostics {
			// A missing import hides nothing in this file.
			if d.Severity == clif.Error && d.Position.File == f.path && d.Code != "missing-import" {
				return fmt.Sprintf("mend the error at %s first, since it may hide a use of the name", d.Position)
			}
		}
	}
	return ""
}

// compareFiles demands the same occurrences, each of the same variable or name as before, but for the new one.
func (r renaming) compareFiles(before, after *closure, compared map[string]bool) string {
	if fault := firstError(after.diagnostics); fault != nil && firstError(before.diagnostics) == nil {
		return fmt.Sprintf("the new name would be an error at %s: %s", fault.Position, fault.Message)
	}
	if len(before.files) != len(after.files) {
		return "the new name would change which files are read"
	}
	for i, f := range before.files {
		edited := after.files[i]
		if compared[f.identity] || slices.Equal(f.data, edited.data) {
			compared[f.identity] = true
			continue
		}
		compared[f.identity] = true
		was, is := f.index().occurrences, edited.index().occurrences
		for j, o := range was {
			switch {
			case j >= len(is) || o.role != is[j].role || o.arity != is[j].arity:
				return fmt.Sprintf("the new name would change how %s is read", placeOf(f, o.start))
			case !r.sameLeaf(o.term, is[j].term):
				return fmt.Sprintf("%s at %s would come to mean something else", source.Show(o.written()), placeOf(f, o.start))
			}
		}
		if len(is) > len(was) {
			return fmt.Sprintf("the new name would change how %s is read", f.path)
		}
	}
	return ""
}

// sameLeaf reports whether after is what the renaming should make of before.
func (r renaming) sameLeaf(before, after *term.Term) bool {
	switch {
	case isVariable(before):
		return before.Kind() == after.Kind() && before.Index() == after.Index()
	case before == r.from.term:
		return after == r.to
	case before.Kind() == term.KindSymbol:
		return after.Kind() == term.KindSymbol && before.Text() == after.Text()
	}
	return before == after && after != r.to
}

func (r renaming) compareTheories(ctx context.Context, before, after *analysis) string {
	was, _ := before.snapshot.loader.Load(ctx, before.text.path)
	is, _ := after.snapshot.loader.Load(ctx, after.text.path)
	if was == nil || is == nil { // It had an error before, or ctx has ended.
		return ""
	}
	names := fmt.Sprintf("%s or %s", source.Show(r.from.term.Text()), source.Show(r.to.Text()))
	if was.Arithmetic[r.from.term] != was.Arithmetic[r.to] {
		return names + " has a meaning in arithmetic"
	}
	parts := func(t *clif.Theory) [][]*clif.Axiom {
		return [][]*clif.Axiom{t.Axioms, t.SetAside, t.Goals, t.GoalsSetAside}
	}
	for i, axioms := range parts(was) {
		others := parts(is)[i]
		for j, a := range axioms {
			if j < len(others) && r.sameSentence(a.Sentence, others[j].Sentence) {
				continue
			}
			if languageOf(before.snapshot.loader.NotationOf(a.Position.File)) == nil {
				return fmt.Sprintf("%s is also in %s, which cannot be edited here", names, a.Position.File)
			}
			return fmt.Sprintf("%s has a meaning of its own in this notation: the axiom at %s would change", names, a.Position)
		}
		if len(others) > len(axioms) {
			return names + " has a meaning of its own in this notation: the theory would gain an axiom"
		}
	}
	return ""
}

func (r renaming) sameSentence(a, b *clif.Sentence) bool {
	return a.Op == b.Op && slices.EqualFunc(a.Terms, b.Terms, r.sameTerm) &&
		slices.EqualFunc(a.Operands, b.Operands, r.sameSentence) &&
		slices.EqualFunc(a.Bindings, b.Bindings, func(x, y clif.Binding) bool {
			return r.sameTerm(x.Variable, y.Variable) && slices.EqualFunc(x.Within, y.Within, r.sameTerm)
		})
}

func (r renaming) sameTerm(a, b *term.Term) bool {
	if a.Head() == nil || b.Head() == nil {
		return r.sameLeaf(a, b)
	}
	return r.sameTerm(a.Head(), b.Head()) && slices.EqualFunc(a.Args(), b.Args(), r.sameTerm)
}
