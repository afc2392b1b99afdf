// Package ladr reads the input of Prover9 and Mace4, in the version of November 2009,
// into the phrases of package clif. Where the two programs differ, it follows Prover9.
//
// A statement goes through four steps: the grammar finds its brackets, the declared operators
// make a tree of it, the tree is obeyed as a command or kept as a member of a list, and at
// the end of the file each member becomes a sentence. The last step must wait, because
// an option anywhere in the file decides which symbols are variables.
package ladr

import (
	"context"
	"fmt"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/diagnose"
	"github.com/clreason/clreason/internal/lazy"
	"github.com/clreason/clreason/internal/source"
)

// A Text is what one file says.
type Text struct {
	// Phrases are the assumptions and the goals, in order. Their sentences are closed.
	Phrases []*clif.Phrase
	// Source is nil if the file could not be decoded.
	Source *source.File
	// Symbols has the first use of each symbol in each of its roles, in order.
	Symbols []Use
	// Conventions are the commands that change how formulas are read, in order.
	Conventions []Convention
}

// A Use is a place where a symbol is a predicate, a function or a constant.
type Use struct {
	Role
	Position clif.Position
}

// A Role is one way to use a symbol. A constant is a function with no arguments.
type Role struct {
	Name      *term.Term
	Predicate bool
	Arity     int
}

// IsConstant reports whether the symbol denotes an individual.
func (r Role) IsConstant() bool { return !r.Predicate && r.Arity == 0 }

// String describes the role, without the name.
func (r Role) String() string {
	switch {
	case r.IsConstant():
		return "a constant"
	case r.Arity == 0:
		return "a proposition"
	case r.Predicate:
		return fmt.Sprintf("a predicate of arity %d", r.Arity)
	}
	return fmt.Sprintf("a function of arity %d", r.Arity)
}

// A Convention is a command, written without spaces.
type Convention struct {
	Command  string
	Position clif.Position
}

// Options say how to read a file.
type Options struct {
	// Arithmetic makes numbers numerals. Otherwise they are names.
	Arithmetic bool
	// Visit, unless it is nil, gets the outline of each phrase, as from [clif.ParseOptions].
	Visit func(*clif.Phrase, clif.Node)
}

// Parse reads the contents of a file, whose name is only for positions. The diagnostics are in
// the order of the file. The text is never nil, but must not be reasoned with if a diagnostic
// is an error. If ctx ends first, Parse stops, and its results mean nothing.
func Parse(ctx context.Context, file string, src []byte, options Options) (*Text, []clif.Diagnostic) {
	r := &reader{Options: options, file: file, warned: map[string]bool{}, roles: map[Role]bool{}, declarations: defaults()}
	decoded, findings := source.Examine(src, func(decoded *source.File) []source.Problem {
		r.text, r.cursor.File = decoded.Text, decoded
		r.statements(ctx)
		r.sentences(ctx)
		return r.problems
	})
	r.result.Source = decoded
	return &r.result, diagnose.Findings(file, findings)
}

var listOfFormulas = lazy.Regexp(`(?m)^(?:[^%\n]*\.)?[\s\pZ]*(?:formulas|clauses)\s*\(\s*\w+\s*\)\s*\.`)

// Recognise reports whether the first bytes of a file open a list of formulas.
func Recognise(head []byte) bool {
	decoded, err := source.Decode(head)
	if err != nil { // The bytes may end with half a surrogate pair of UTF-16.
		decoded, err = source.Decode(head[:max(len(head)-2, 0)])
	}
	return err == nil && listOfFormulas().MatchString(decoded.Text)
}

type reader struct {
	Options
	file, text string
	cursor     source.Cursor
	result     Text
	problems   []source.Problem
	warned     map[string]bool
	roles      map[Role]bool

	declarations
	parser parser
	input  input
	// negatedSide is the first minus that is a function at the left of a relation, and
	// otherMinus says that a minus is a function somewhere else.
	negatedSide *tree
	otherMinus  bool
}

func (r *reader) fail(offset int, code, message string) {
	r.problems = append(r.problems, source.Problem{Offset: offset, Code: code, Message: message})
}

// warnOnce is for a habit, which a file would otherwise repeat on every line.
func (r *reader) warnOnce(offset int, code, message string) {
	if !r.warned[code] {
		r.warned[code] = true
		r.problems = append(r.problems, source.Problem{Offset: offset, Warning: true, Code: code, Message: message})
	}
}

// A refusal ends the reading of one statement. It is the value of a panic, which attempt recovers.
type refusal source.Problem

func refuse(offset int, code, format string, args ...any) {
	panic(refusal{Offset: offset, Code: code, Message: fmt.Sprintf(format, args...)})
}

// attempt runs read, and reports its refusal if there is one.
func (r *reader) attempt(read func()) {
	defer func() {
		switch p := recover().(type) {
		case nil:
		case refusal:
			r.problems = append(r.problems, source.Problem(p))
		default:
			panic(p)
		}
	}()
	read()
}

func (r *reader) stopped(ctx context.Context) bool {
	return ctx.Err() != nil || r.input.unsupported || len(r.problems) > source.MaxErrors+len(r.warned)
}

func (r *reader) position(offset int) clif.Position {
	line, column := r.cursor.Locate(offset)
	return clif.Position{File: r.file, Line: line, Column: column}
}
