package lsp

// This file lists where a file's names, variables and statements stand, from the outlines that its reader gives.

import (
	"cmp"
	"slices"

	"go.lsp.dev/protocol"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/imports"
	"github.com/clreason/clreason/clif/term"
)

type index struct {
	// statements are those at the top, and all has the nested ones too, each after the one that holds it.
	statements, all []*statement
	// occurrences are in the order of the text.
	occurrences []occurrence
	imports     []importation
}

// A statement is a phrase of an ontology, or a clause or directive of a program.
type statement struct {
	span
	file *file
	// phrase is nil in a program.
	phrase  *clif.Phrase
	outline clif.Node
	// comment is that of the phrase around it or before it, or "".
	comment string
	body    []*statement
	// defined is the leaf of the name that it defines, or nil.
	defined *clif.Node
}

// An importation is the name in an import, and the text that it leads to, or nil.
type importation struct {
	span
	target *clif.Text
}

// An occurrence is one place of a name or a variable.
type occurrence struct {
	span
	term      *term.Term
	statement *statement
	role      role
	// arity counts the arguments of a relation or a function. It is anyArity if a marker is among them.
	arity int
}

const anyArity = -1

type role uint8

const (
	asArgument role = iota
	asRelation
	asFunction
	asBinding
	// asDeclared is in a phrase that is not a sentence, such as cl:outdiscourse.
	asDeclared
)

func (o occurrence) file() *file { return o.statement.file }

func (o occurrence) written() string { return o.file().slice(o.span) }

func (o occurrence) location() protocol.Location { return o.file().location(o.span) }

// isLocal reports whether it is a variable or a bound marker, which belongs to one statement.
func (o occurrence) isLocal() bool { return isVariable(o.term) }

func isVariable(t *term.Term) bool {
	return t != nil && (t.Kind() == term.KindVariable || t.Kind() == term.KindMarker)
}

func (o occurrence) isDefinition() bool {
	return o.statement.defined != nil && int(o.statement.defined.Start) == o.start
}

// isSame reports whether two occurrences are of one name, or of one variable.
func (o occurrence) isSame(other occurrence) bool {
	if o.isLocal() {
		return other.isLocal() && o.statement == other.statement && o.term.Index() == other.term.Index()
	}
	return o.term == other.term
}

func newIndex(f *file) *index {
	x := new(index)
	if f.source != nil && f.language != nil {
		x.statements = x.phrases(f, f.source.Text.Phrases, "")
	}
	for _, n := range f.outlines {
		s := &statement{span: spanOf(n), file: f, outline: n}
		if n.Op == clif.If {
			s.defined = headOf(&n.Items[0])
		}
		x.statements, x.all = append(x.statements, s), append(x.all, s)
		x.walk(s, n, asFunction)
	}
	// A reader may turn operands round, or repeat them.
	slices.SortStableFunc(x.occurrences, func(a, b occurrence) int { return cmp.Compare(a.start, b.start) })
	x.occurrences = slices.CompactFunc(x.occurrences, func(a, b occurrence) bool { return a.start == b.start })
	return x
}

// phrases indexes a list of them, which a comment may wrap.
func (x *index) phrases(f *file, phrases []*clif.Phrase, wrapping string) (statements []*statement) {
	preceding := ""
	for _, p := range phrases {
		n := f.source.Outlines[p]
		s := &statement{span: spanOf(n), file: f, phrase: p, outline: n, comment: cmp.Or(preceding, wrapping)}
		preceding = ""
		switch p.Kind {
		case clif.PhraseComment:
			if len(p.Body) == 0 {
				preceding = p.Name
			}
			statements = append(statements, x.phrases(f, p.Body, p.Name)...)
			continue
		case clif.PhraseText:
			statements = append(statements, x.phrases(f, p.Body, "")...)
			continue
		case clif.PhraseSentence, clif.PhraseGoal:
			s.start = min(s.start, f.offsetOf(p.Position)) // The outline of TPTP has only the formula.
			s.defined = definedBy(&n, f.source.Notation == imports.KIF)
			x.walk(s, n, asRelation)
		case clif.PhraseImport:
			x.imports = append(x.imports, importation{spanOf(n.Items[0]), f.source.Targets[p]})
		case clif.PhraseTitle:
		default:
			for _, item := range n.Items {
				x.walk(s, item, asDeclared)
			}
		}
		statements, x.all = append(statements, s), append(x.all, s)
		s.body = x.phrases(f, p.Body, "")
	}
	return statements
}

// walk adds the leaves of n. An application at its top has a head in the given role.
func (x *index) walk(s *statement, n clif.Node, applied role) {
	items := n.Items
	switch {
	case n.Term != nil && applied == asDeclared:
		x.add(s, n, asDeclared, 0)
	case n.Term != nil:
		x.add(s, n, asArgument, 0)
	case n.Op == clif.Atom && len(items) > 0 && items[0].Term != nil:
		arity := len(items) - 1
		if slices.ContainsFunc(items, func(item clif.Node) bool { return item.Term != nil && item.Term.IsSequence() }) {
			arity = anyArity
		}
		x.add(s, items[0], applied, arity)
		items, applied = items[1:], asFunction
	case n.Op == clif.Atom, n.Op == clif.Equal, n.Op == clif.RoleSet:
		applied = asFunction
	case n.Op == clif.Forall, n.Op == clif.Exists:
		for ; len(items) > 1; items = items[1:] {
			x.add(s, items[0], asBinding, 0)
			for _, restriction := range items[0].Items {
				if restriction.Term != nil {
					x.add(s, restriction, asRelation, 1)
				} else {
					x.walk(s, restriction, asFunction)
				}
			}
		}
		applied = asRelation
	case s.phrase != nil: // SUO-KIF has sentences among arguments too.
		applied = asRelation
	}
	for _, item := range items {
		x.walk(s, item, applied)
	}
}

func (x *index) add(s *statement, leaf clif.Node, r role, arity int) {
	if t := leaf.Term; t != nil && t.Kind() != term.KindString && t.Kind() != term.KindNumeral {
		x.occurrences = append(x.occurrences, occurrence{spanOf(leaf), t, s, r, arity})
	}
}

// at returns the occurrence under a cursor, or just before it.
func (x *index) at(offset int) (occurrence, bool) {
	i, found := slices.BinarySearchFunc(
		x.occurrences,
		offset,
		func(o occurrence, offset int) int { return cmp.Compare(o.start, offset) },
	)
	if !found {
		i--
	}
	if i < 0 || !x.occurrences[i].touches(offset) {
		return occurrence{}, false
	}
	return x.occurrences[i], true
}

// statementAt returns the innermost one, or nil.
func (x *index) statementAt(offset int) *statement {
	for _, s := range slices.Backward(x.all) {
		if s.touches(offset) {
			return s
		}
	}
	return nil
}

// remark returns the statement's comment, or else the comment lines above it.
func (s *statement) remark() string {
	if s.comment != "" {
		return s.comment
	}
	return s.file.language.commentAbove(s.file.content(), s.start)
}

// occurrencesOf returns those of the same name or variable as o in the files, in order.
func occurrencesOf(o occurrence, files ...*file) (found []occurrence) {
	if o.isLocal() {
		files = []*file{o.file()}
	}
	for _, f := range files {
		for _, other := range f.index().occurrences {
			if o.isSame(other) {
				found = append(found, other)
			}
		}
	}
	return found
}
