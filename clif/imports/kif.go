package imports

// This file brings SUO-KIF into a theory. What such a sentence means depends on
// the declarations in all files, so a parsed file is shared but its axioms are not.

import (
	"context"
	"path/filepath"
	"slices"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/internal/kif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/source"
	"github.com/clreason/clreason/internal/sumo"
)

func parseKIF(ctx context.Context, f *file, name string, data []byte) {
	text, diagnostics := kif.Parse(ctx, name, data, kif.Options{Test: hasExtension(name, ".tq"), Visit: f.visit})
	f.text.Phrases, f.needs, f.diagnostics = text.Phrases, text.Needs, diagnostics
	f.decodedAs(text.Source)
}

// warnOfUnreadFiles finds the files that a .tq file asks Sigma to load, and that the theory lacks.
func (c *closure) warnOfUnreadFiles() {
	for _, f := range c.files {
		for _, p := range f.needs {
			hasTheName := func(read *file) bool { return filepath.Base(read.path) == filepath.Base(p.Name) }
			if !slices.ContainsFunc(c.files, hasTheName) {
				c.report(clif.Diagnostic{
					Position: p.Position, Severity: clif.Warning, Code: "unapplied-directive",
					Message: "this directive loads nothing: name " + source.Show(p.Name) + " among the paths",
				})
			}
		}
	}
}

const equalityNote = "equal is an argument here, and names equality"

// declarations returns the signature of the asserted sentences.
func (a *assertion) declarations() *sumo.Signature {
	if a.signature == nil {
		var sentences []*clif.Sentence
		for _, f := range a.files {
			if !a.asked(f) {
				sentences = appendSentences(sentences, f.text.Phrases)
			}
		}
		a.signature = sumo.NewSignature(sentences)
	}
	return a.signature
}

// kifSentence adds a sentence or a query of SUO-KIF, or sets it aside.
func (a *assertion) kifSentence(p *clif.Phrase, s *scope, _ string) {
	if a.setAside(p) {
		return
	}
	sentence, note := a.loader.guard(a.signature, p.Sentence)
	guarded := *p
	guarded.Sentence = sentence
	a.sentence(&guarded, s, "", note)
	// What a goal implies is no part of the theory until it is proved.
	if p.Kind == clif.PhraseGoal || a.asking && p.Position.File == a.files[0].text.File {
		return
	}
	if sumo.MentionsEqual(p.Sentence) {
		a.imply(sumo.Equality(p.Sentence.Position), equalityNote)
	}
	for _, implied := range a.signature.Implications(p.Sentence) {
		if !implied.ForGuards || !a.loader.NoSortGuards {
			a.imply(spellOut(implied.Sentence, s.guards), implied.Note)
		}
	}
}

// setAside reports whether p is higher-order, and then adds it to those that are set aside.
func (a *assertion) setAside(p *clif.Phrase) bool {
	list := &a.theory.SetAside
	if p.Kind == clif.PhraseGoal {
		list = &a.theory.GoalsSetAside
	}
	reason := a.declarations().HigherOrder(p.Sentence)
	if reason != "" && !a.copying {
		*list = append(*list, &clif.Axiom{Sentence: p.Sentence, Position: p.Position, Text: p.Source, Note: reason})
	}
	return reason != ""
}

// offerEquality lets a sentence of another notation, or a goal, use the equal of SUO-KIF as an argument too.
func (a *assertion) offerEquality() {
	i := slices.IndexFunc(a.files, func(f *file) bool { return f.notation == KIF })
	if i < 0 || slices.ContainsFunc(a.theory.Axioms, func(x *clif.Axiom) bool { return x.Note == equalityNote }) {
		return
	}
	a.theory = withIdleEquality(a.theory, clif.Position{File: a.files[i].text.File, Line: 1, Column: 1})
	if slices.ContainsFunc(a.files, func(f *file) bool { return f.notation != KIF }) {
		a.theory, _ = a.theory.Widen(a.theory.Axioms...) // Any errors come again with the discourse.
	}
}

func withIdleEquality(theory *clif.Theory, at clif.Position) *clif.Theory {
	with, s := *theory, sumo.Equality(at)
	with.IdleEquality = &clif.Axiom{Sentence: s, Position: at, Text: s.String(), Note: equalityNote, Implied: true}
	return &with
}

// guard returns s with its sort guards, and a note that lists them, or "".
func (l *Loader) guard(signature *sumo.Signature, s *clif.Sentence) (*clif.Sentence, string) {
	if l.NoSortGuards {
		return s, ""
	}
	guarded, guards := signature.Guard(s)
	if len(guards) == 0 {
		return guarded, ""
	}
	return guarded, "with the sort guards " + term.Hedge(guards).String()
}

func appendSentences(sentences []*clif.Sentence, phrases []*clif.Phrase) []*clif.Sentence {
	for _, p := range phrases {
		if p.Kind == clif.PhraseSentence {
			sentences = append(sentences, p.Sentence)
		}
		sentences = appendSentences(sentences, p.Body)
	}
	return sentences
}
