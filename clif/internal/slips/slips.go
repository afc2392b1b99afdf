// Package slips finds what is legal, but very likely does not mean what its author meant.
// Every command gives these warnings, since a verdict on such a text is a verdict on
// something that nobody wrote. So each check must be precise, and cheap: one that
// is only often right belongs in lint.
//
// A [File] sees the outline of each sentence while the file is read. What looks like a slip
// there may be explained by another file, so [Warnings] has the last word, for a whole theory.
package slips

import (
	"cmp"
	"fmt"
	"iter"
	"slices"
	"strings"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/source"
)

// A Notation says which habits a file's author may have.
type Notation uint8

// The notations.
const (
	CLIF Notation = iota
	KIF
	TPTP
	LADR
	Table
)

// A File collects the suspects of one file. Set the exported fields, call Visit for each
// phrase, and then Finish. After that it does not change.
type File struct {
	// Interpreted says that numbers have their usual meaning.
	Interpreted bool
	Notation    Notation
	// Question says that its sentences are goals, and Open that a free ?x in them is meant.
	Question, Open bool

	// root is the outline of the current sentence, and punctuated says that its tokens may have a slip.
	root       clif.Node
	punctuated bool

	suspects []suspect
	// habits holds the keys of the slips that are reported only once.
	habits     map[string]bool
	variables  variables
	arithmetic arithmetic
	position   func(offset int32) clif.Position
}

// A suspect is a slip, unless the theory explains it.
type suspect struct {
	offset        int32
	code, message string
	// If about is not nil, explained judges by how the theory uses that name.
	about     *term.Term
	explained func(usage) bool
}

// Visit looks at a phrase. It needs the outline only during the call.
func (f *File) Visit(p *clif.Phrase, outline clif.Node) {
	switch p.Kind {
	case clif.PhraseSentence, clif.PhraseGoal:
		f.root, f.punctuated = outline, strings.ContainsAny(p.Source, `,<'"`)
		f.walk(&f.root)
		f.bindings(&f.root, isFact(p.Sentence))
		f.arithmetic.visit(p.Sentence, &f.root, f.Question || p.Kind == clif.PhraseGoal)
	case clif.PhraseInDiscourse, clif.PhraseOutDiscourse, clif.PhraseModule:
		for i := range outline.Items {
			f.spelling(&outline.Items[i])
		}
	default:
	}
}

// walk makes the checks that need only a sentence, and not what binds its variables.
func (f *File) walk(n *clif.Node) {
	switch {
	case f.Notation == TPTP || f.Notation == LADR || f.Notation == Table: // Their grammars let none of these through.
	case n.Op == clif.Atom || n.Op == clif.Equal:
		f.connective(n)
		if f.punctuated {
			f.spelling(n)
		}
	default:
		for i := range n.Items {
			f.walk(&n.Items[i])
		}
	}
}

// Finish ends the file. The function gives the place of an offset in it.
func (f *File) Finish(position func(offset int32) clif.Position) {
	f.position, f.root = position, clif.Node{}
	f.unbound()
	// A file with errors is read twice.
	order := func(a, b suspect) int { return cmp.Or(cmp.Compare(a.offset, b.offset), cmp.Compare(a.code, b.code)) }
	slices.SortStableFunc(f.suspects, order)
	f.suspects = slices.CompactFunc(f.suspects, func(a, b suspect) bool { return order(a, b) == 0 })
}

// isNew reports whether a habit has not been seen in the file before.
func (f *File) isNew(habit string) bool {
	if f.habits[habit] {
		return false
	}
	if f.habits == nil {
		f.habits = map[string]bool{}
	}
	f.habits[habit] = true
	return true
}

func (f *File) suspect(at *clif.Node, code, message string) {
	f.suspectUnless(at, code, message, nil, nil)
}

func (f *File) suspectUnless(at *clif.Node, code, message string, about *term.Term, explained func(usage) bool) {
	f.suspects = append(f.suspects, suspect{at.Start, code, message, about, explained})
}

// Warnings returns those of the files that form a theory with the given sentences. They have no Source.
func Warnings(files []*File, sentences iter.Seq[*clif.Sentence]) []clif.Diagnostic {
	c := census{}
	for _, f := range files {
		for _, s := range f.suspects {
			c.ask(s.about)
		}
		for _, use := range f.arithmetic.uses {
			c.ask(use.operator)
		}
	}
	c.take(sentences)
	var warnings []clif.Diagnostic
	for _, f := range files {
		isExplained := func(s suspect) bool { return s.about != nil && s.explained(*c[s.about]) }
		found := slices.DeleteFunc(slices.Clone(f.suspects), isExplained)
		if more := len(found) - source.MaxErrors; more > 0 {
			found = found[:source.MaxErrors]
			found[len(found)-1].message += fmt.Sprintf("; this file has %d more slips, which are not listed", more)
		}
		for _, s := range found {
			warnings = append(warnings, f.warning(s))
		}
	}
	return append(warnings, uninterpreted(files, c)...)
}

func (f *File) warning(s suspect) clif.Diagnostic {
	return clif.Diagnostic{Position: f.position(s.offset), Severity: clif.Warning, Code: s.code, Message: s.message}
}

// bareName returns the name that n is, if it is written with no quotes, escapes or prefix, and otherwise "".
func bareName(n *clif.Node) string {
	if n.Term == nil || n.Term.Kind() != term.KindName || int(n.End-n.Start) != len(n.Term.Text()) {
		return ""
	}
	return n.Term.Text()
}

func isQuantifier(n *clif.Node) bool { return n.Op == clif.Forall || n.Op == clif.Exists }

// isApplication reports whether n is an atom or a function's term.
func isApplication(n *clif.Node) bool { return n.Term == nil && n.Op == clif.Atom }
