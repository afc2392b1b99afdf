package imports

// This file brings tables of facts into a theory.

import (
	"cmp"
	"context"
	"fmt"
	"maps"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/internal/facts"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/lists"
	"github.com/clreason/clreason/internal/source"
	"github.com/clreason/clreason/internal/spelling"
)

// A Table says how to read CSV as facts. A field with its zero value says nothing.
type Table struct {
	// File is the path of the table that this is about. If it is empty, this is about all of them.
	File string
	// Relation is what each row is a fact of. By default it is the file's name, without its extension.
	Relation string
	// Header is guessed by default, with a warning.
	Header Header
	// Columns has an entry for each column, or one for all. By default a cell means what it
	// would in CLIF, and one that could be either a name or a number is an error.
	Columns []Column
	// Empty is EmptyUnknown by default, with a warning.
	Empty Empty
}

// A Header says whether the first row of a table has the titles of the columns.
type Header string

// The values of Header.
const (
	HeaderYes = Header(facts.Yes)
	HeaderNo  = Header(facts.No)
)

// A Column says what the cells of a column are.
type Column string

// The kinds of Column. ColumnSkip leaves it out of the facts.
const (
	ColumnName   = Column(facts.Name)
	ColumnNumber = Column(facts.Number)
	ColumnString = Column(facts.String)
	ColumnSkip   = Column(facts.Skip)
)

// An Empty says what a row with an empty cell means.
type Empty string

// With EmptyUnknown the row holds with some value in that place. With EmptySkip it says nothing.
const (
	EmptyUnknown = Empty(facts.Unknown)
	EmptySkip    = Empty(facts.Omit)
)

// table returns all that the loader's Tables say about f.
func (f *file) table() (merged Table) {
	var general, own []Table
	for _, t := range f.tables {
		if t.File == "" {
			general = append(general, t)
		} else if t.File == f.path || source.RealPath(t.File) == f.identity {
			own = append(own, t)
		}
	}
	for _, t := range append(general, own...) {
		merged.Relation, merged.Header = cmp.Or(t.Relation, merged.Relation), cmp.Or(t.Header, merged.Header)
		merged.Empty = cmp.Or(t.Empty, merged.Empty)
		if len(t.Columns) > 0 {
			merged.Columns = t.Columns
		}
	}
	return merged
}

// relationByName returns "" if the name of the file shows no relation, as that of a pipe does not.
func relationByName(path string) string {
	base := filepath.Base(path)
	if path == "-" || filepath.Base(filepath.Dir(path)) == "fd" && filepath.Ext(base) == "" || path == "/dev/stdin" {
		return ""
	}
	return strings.TrimSuffix(base, filepath.Ext(base))
}

func parseCSV(ctx context.Context, f *file, name string, data []byte) {
	t := f.table()
	relation := cmp.Or(t.Relation, relationByName(f.path))
	if relation == "" {
		f.diagnostics = []clif.Diagnostic{{
			Position: clif.Position{File: name}, Severity: clif.Error, Code: "no-relation",
			Message: "this table has no file name to call its relation by: give --relation NAME",
		}}
		return
	}
	var decoded *source.File
	f.text.Phrases, decoded, f.diagnostics = facts.Parse(ctx, name, data, facts.Options{
		// Some systems keep the accents of a file's name apart, and texts are read with them composed.
		Relation: term.Name(norm.NFC.String(relation)), Header: facts.Header(t.Header), Empty: facts.Empty(t.Empty),
		Columns: lists.Map(t.Columns, func(c Column) facts.Kind { return facts.Kind(c) }),
		Tabs:    hasExtension(f.path, ".tsv"), Arithmetic: f.arithmetic, Visit: f.visit,
	})
	f.decodedAs(decoded)
}

// reviewTables warns of each table whose facts the other sentences cannot be about: they never
// use its relation with that many arguments. A file called "parent (1).csv" would pass in silence.
func (a *assertion) reviewTables(files []*file) {
	isTable, used := map[string]bool{}, relations{}
	for _, f := range files {
		isTable[f.text.File] = true
	}
	for _, axiom := range slices.Concat(a.theory.Axioms, a.theory.Goals, a.theory.SetAside) {
		if !isTable[axiom.Position.File] {
			used.sentence(axiom.Sentence)
		}
	}
	for _, f := range files {
		if len(f.text.Phrases) == 0 || len(used) == 0 {
			continue
		}
		p := f.text.Phrases[0]
		if message := used.misfit(facts.Atom(p.Sentence)); message != "" {
			a.report(clif.Diagnostic{Position: p.Position, Severity: clif.Warning, Code: "unused-table", Message: message})
		}
	}
}

// relations gives the numbers of arguments that each name is applied to.
type relations map[*term.Term][]int

// anyArity stands for a use with a marker, or as an argument, which may reach any fact.
const anyArity = -1

func (r relations) sentence(s *clif.Sentence) {
	for _, t := range s.Terms {
		r.term(t, anyArity)
	}
	for _, operand := range s.Operands {
		r.sentence(operand)
	}
}

func (r relations) term(t *term.Term, arity int) {
	switch {
	case t.Kind() == term.KindApplication:
		arity = len(t.Args())
		for _, argument := range t.Args() {
			if r.term(argument, anyArity); argument.Kind() == term.KindMarker || argument.Kind() == term.KindFreeMarker {
				arity = anyArity
			}
		}
		r.term(t.Head(), arity)
	case t.Kind() == term.KindName && !slices.Contains(r[t], arity):
		r[t] = append(r[t], arity)
	}
}

// misfit says why no sentence can be about a fact, or returns "".
func (r relations) misfit(fact *term.Term) string {
	name, arities := fact.Head().Text(), r[fact.Head()]
	switch {
	case slices.Contains(arities, anyArity) || slices.Contains(arities, len(fact.Args())):
		return ""
	case len(arities) > 0:
		return fmt.Sprintf("these rows are facts of %s with arity %d, but elsewhere it has arity %d; "+
			"--columns can skip a column",
			source.Show(name), len(fact.Args()), arities[0])
	}
	names := lists.Map(slices.Collect(maps.Keys(r)), (*term.Term).Text)
	slices.Sort(names)
	advice := "--relation can name another"
	if nearest, slip := spelling.Nearest(name, names); slip {
		advice = fmt.Sprintf("if %s is meant, say so with --relation", source.Show(nearest))
	}
	return fmt.Sprintf("these rows are facts of %s, which no sentence outside the tables mentions; %s",
		source.Show(name), advice)
}
