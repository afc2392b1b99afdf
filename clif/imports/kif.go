package imports

// This file brings SUO-KIF into a theory. What such a sentence means depends on
// the declarations in all files, so a parsed file is shared but its axioms are not.

import (
	"path/filepath"
	"strings"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/kif"
	"github.com/clreason/clreason/clif/term"
)

// A Notation is a language that files are written in.
type Notation string

// The notations.
const (
	CLIF Notation = "clif"
	KIF  Notation = "kif"
)

func notationOf(path string) Notation {
	if strings.EqualFold(filepath.Ext(path), ".kif") {
		return KIF
	}
	return CLIF
}

func (f *file) parse(name string, data []byte) {
	switch f.notation {
	case CLIF:
		f.text, f.diagnostics = clif.Parse(name, data)
		f.line = f.text.Line
	case KIF:
		text, diagnostics := kif.Parse(name, data)
		f.text.Phrases, f.line, f.diagnostics = text.Phrases, text.Line, diagnostics
	default:
		f.diagnostics = []clif.Diagnostic{{
			Position: clif.Position{File: name}, Severity: clif.Error, Code: "unreadable-file",
			Message: "cannot read the file: there is no notation called " + string(f.notation),
		}}
	}
}

// formula asserts a sentence of SUO-KIF, or sets it aside.
func (a *assertion) formula(p *clif.Phrase, s *scope) {
	if a.signature == nil {
		var sentences []*clif.Sentence
		for _, f := range a.files {
			sentences = appendSentences(sentences, f.text.Phrases)
		}
		a.signature = kif.NewSignature(sentences)
	}
	if reason := a.signature.HigherOrder(p.Sentence); reason != "" {
		if !a.copying {
			a.theory.SetAside = append(a.theory.SetAside, &clif.Axiom{Sentence: p.Sentence, Position: p.Position, Text: p.Source, Note: reason})
		}
		return
	}
	guarded, note := *p, ""
	if !a.loader.NoSortGuards {
		var guards term.Hedge
		if guarded.Sentence, guards = a.signature.Guard(p.Sentence); len(guards) > 0 {
			note = "with the sort guards " + guards.String()
		}
	}
	a.sentence(&guarded, s, "", note)
	if definition := kif.Equality(p.Sentence); definition != nil {
		a.imply(definition, "equal is an argument here, and names equality")
	}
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
