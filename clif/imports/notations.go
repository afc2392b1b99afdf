package imports

// This file is the table of notations. To add one, write its reader and give it a row.

import (
	"cmp"
	"context"
	"path/filepath"
	"slices"
	"strings"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/internal/ladr"
	"github.com/clreason/clreason/clif/internal/slips"
	"github.com/clreason/clreason/internal/source"
)

// A Notation is a language that files are written in.
type Notation string

// The notations.
const (
	CLIF Notation = "clif"
	KIF  Notation = "kif"
	TPTP Notation = "tptp"
	LADR Notation = "ladr"
	// CSV is a table of facts, with any of the usual separators.
	CSV Notation = "csv"
	// OWL is any of RDF/XML, Turtle, the functional-style syntax and OWL/XML.
	OWL Notation = "owl"
)

// A reader knows the files of one notation, and what they assert.
type reader struct {
	notation Notation
	// extensions are in lower case. A folder contributes the files that have one.
	extensions []string
	// ifNamed are further extensions, of files that count only where they are named.
	ifNamed []string
	// byContent are further extensions, which other kinds of file have too. A folder contributes
	// such a file only if recognise accepts its first bytes, of which it gets up to headSize.
	byContent []string
	recognise func(head []byte) bool
	rank      rank
	// habits says which slips its authors make.
	habits slips.Notation
	// parse gives a file its text and diagnostics. It may leave them incomplete if ctx ends.
	parse func(ctx context.Context, f *file, name string, data []byte)
	// sentence asserts one sentence among the phrases of a file. It is nil if there are none.
	sentence func(a *assertion, p *clif.Phrase, s *scope, comment string)
	// rest asserts what a file holds besides its phrases. It is nil if that is nothing.
	rest func(a *assertion, f *file, s *scope)
	// review reports what only the whole theory shows about the notation's files. It may be nil.
	review func(a *assertion, files []*file)
}

// A rank orders the notations. A folder contributes only the files of the first rank that it has.
type rank int

const (
	ontologies rank = iota
	problems
	tables
)

// The first reader takes the files whose names show no notation.
var readers = []reader{
	{
		notation: CLIF, extensions: []string{".clif", ".cl", ".clf"},
		habits: slips.CLIF, parse: parseCLIF, sentence: (*assertion).clifSentence,
	},
	{
		notation: KIF, extensions: []string{".kif"}, ifNamed: []string{".tq"},
		habits: slips.KIF, parse: parseKIF, sentence: (*assertion).kifSentence,
	},
	{
		notation: TPTP, extensions: []string{".p", ".ax", ".tptp"},
		habits: slips.TPTP, parse: parseTPTP, rest: (*assertion).formulas,
	},
	{
		notation: LADR, byContent: []string{".in", ".p9"}, recognise: ladr.Recognise, rank: problems,
		habits: slips.LADR, parse: parseLADR, sentence: (*assertion).ladrSentence, review: (*assertion).reviewLADR,
	},
	{
		notation: CSV, extensions: []string{".csv", ".tsv"}, rank: tables,
		habits: slips.Table, parse: parseCSV, sentence: (*assertion).clifSentence, review: (*assertion).reviewTables,
	},
	{
		notation: OWL, extensions: []string{".owl", ".rdf", ".ttl", ".ofn", ".owx"}, ifNamed: []string{".nt"},
		parse: parseOWL, rest: (*assertion).owlAxioms,
	},
}

// Notations returns the notations that can be read.
func Notations() []Notation {
	var all []Notation
	for _, r := range readers {
		all = append(all, r.notation)
	}
	return all
}

// Claims reports whether the name of the file at path shows that it is in this notation.
func (n Notation) Claims(path string) bool { return n != "" && notationByName(path) == n }

// NotationOf returns the notation in which Load reads the file at path.
func (l *Loader) NotationOf(path string) Notation {
	// Any text is a table of one column, so an ontology that was read as one would give no error.
	if l.From == CSV && (readerInFolder(path) != nil || notationByName(path) != "" && !LADR.Claims(path)) {
		return notationOf(path)
	}
	return cmp.Or(l.From, notationOf(path))
}

func notationOf(path string) Notation { return cmp.Or(notationShown(path), readers[0].notation) }

// notationShown is like notationByName, but an extension that many kinds of file have does not hide CLIF.
func notationShown(path string) Notation {
	r := readerOf(notationByName(path))
	switch {
	case r == nil:
		return ""
	case hasExtension(path, r.byContent...) && startsLikeCLIF(headOf(path)):
		return CLIF
	}
	return r.notation
}

// notationByName returns "" if the file's name shows no notation.
func notationByName(path string) Notation {
	for _, r := range readers {
		if hasExtension(path, r.extensions...) || hasExtension(path, r.ifNamed...) || hasExtension(path, r.byContent...) {
			return r.notation
		}
	}
	return ""
}

func hasExtension(path string, extensions ...string) bool {
	return slices.Contains(extensions, strings.ToLower(filepath.Ext(path)))
}

// readerOf returns nil if there is no such notation.
func readerOf(notation Notation) *reader {
	for i := range readers {
		if readers[i].notation == notation {
			return &readers[i]
		}
	}
	return nil
}

// review lets each reader look at its files, once all are asserted.
func (a *assertion) review() {
	byReader := map[Notation][]*file{}
	for _, f := range a.files {
		byReader[f.notation] = append(byReader[f.notation], f)
	}
	for _, f := range a.files {
		if files := byReader[f.notation]; f == files[0] && f.reader.review != nil {
			f.reader.review(a, files)
		}
	}
}

// visit takes note of the outline of a phrase, which is valid only during the call.
func (f *file) visit(p *clif.Phrase, outline clif.Node) {
	if f.slips.Visit(p, outline); f.outlines != nil {
		f.outlines[p] = outline.Clone()
	}
}

// decodedAs lets f show the lines and places of its decoded text, which may be nil.
func (f *file) decodedAs(decoded *source.File) {
	f.line = decoded.Line
	f.position = func(offset int32) clif.Position {
		line, column := decoded.Locate(int(offset))
		return clif.Position{File: f.text.File, Line: line, Column: column}
	}
}

// parse leaves f incomplete if ctx ends.
func (f *file) parse(ctx context.Context, name string, data []byte) {
	if f.reader = readerOf(f.notation); f.reader != nil {
		f.slips = &slips.File{Notation: f.reader.habits, Question: f.question, Open: f.open, Interpreted: f.arithmetic}
		f.reader.parse(ctx, f, name, data)
		f.slips.Finish(f.position)
		return
	}
	f.diagnostics = []clif.Diagnostic{{
		Position: clif.Position{File: name}, Severity: clif.Error, Code: "unreadable-file",
		Message: "cannot read the file: there is no notation called " + string(f.notation),
	}}
}
