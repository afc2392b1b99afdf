// Package notation is what the Prolog-like languages share: tokens, operators,
// the words for syntax errors, and the printing of terms. It gives no meaning to
// a word; which words are variables is for each language to say.
package notation

import (
	"fmt"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/diagnose"
	"github.com/clreason/clreason/internal/source"
)

// MaxDepth is the deepest nesting that is read, by brackets or by operators.
const MaxDepth = 100_000

// A Node is a term as it was written.
type Node struct {
	// Offset is where the node starts, and At where its Symbol does.
	Offset, At int
	// Symbol is a name, number or string. It is nil for a group in parentheses.
	Symbol *term.Term
	// Word says that Symbol was letters and digits with no quotes, so may be a variable or keyword.
	Word bool
	// Applied tells f() from f. Infix says that Symbol stood between its Args,
	// which are two unless it is AC. Square says that they stood in square brackets.
	Applied, Infix, Square bool
	Args                   []*Node
	// Tail is what follows the bar in a list, or nil.
	Tail *Node

	depth int
}

// Is reports whether n is the name with so many arguments.
func (n *Node) Is(name string, arity int) bool {
	return n.Symbol != nil && n.Symbol.Kind() == term.KindName && n.Symbol.Text() == name && len(n.Args) == arity
}

// A Document is a text that is being read, and its problems so far.
type Document struct {
	*dialect
	// ac holds the names that are associative and commutative.
	ac map[string]bool

	name     string
	file     *source.File
	cursor   source.Cursor
	tokens   []token
	problems []source.Problem
	errors   int
	// observe, unless it is nil, sees all that the lexer reads, with white space and comments.
	observe func(kind, start, end int)
}

// Read decodes src and gives it to read. It returns the problems in the order of the text.
func Read(name string, src []byte, read func(*Document)) []clif.Diagnostic {
	_, findings := source.Examine(src, func(file *source.File) []source.Problem {
		d := &Document{dialect: rho, name: name, file: file, cursor: source.Cursor{File: file}}
		read(d)
		return d.problems
	})
	return diagnose.Findings(name, findings)
}

// File returns the decoded text.
func (d *Document) File() *source.File { return d.file }

// Position returns the place of a byte offset.
func (d *Document) Position(offset int) clif.Position {
	line, column := d.cursor.Locate(offset)
	return clif.Position{File: d.name, Line: line, Column: column}
}

// Errorf records an error at a byte offset.
func (d *Document) Errorf(offset int, code, format string, args ...any) {
	d.errors++
	d.problems = append(d.problems, source.Problem{Offset: offset, Code: code, Message: fmt.Sprintf(format, args...)})
}

// Warnf records a warning at a byte offset.
func (d *Document) Warnf(offset int, code, format string, args ...any) {
	d.problems = append(d.problems, source.Problem{
		Offset: offset, Warning: true, Code: code, Message: fmt.Sprintf(format, args...),
	})
}

// Overwhelmed reports whether there are more errors than will be listed, so that reading can stop.
func (d *Document) Overwhelmed() bool { return d.errors > source.MaxErrors }
