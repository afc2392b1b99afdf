// Package syntax runs a generated lexer and parser, for CLIF or SUO-KIF, over a
// file, and says in plain words what is wrong with a file that they reject.
//
// A sound file is parsed once, whole. Only when that fails is the file cut into
// phrases, with its layout as evidence, and each of them parsed alone. So layout
// can move an error message, but never changes what a sound file means.
package syntax

import (
	"context"
	"fmt"

	"github.com/antlr4-go/antlr/v4"

	"github.com/clreason/clreason/clif/internal/grammar"
	"github.com/clreason/clreason/internal/source"
)

// MaxDepth is the deepest nesting of parentheses that is read.
const MaxDepth = 10000

// A Problem is an error or a warning at a byte offset of the text.
type Problem = source.Problem

// A Reader receives the grammatical phrases of a file.
type Reader interface {
	// Enter announces a phrase, before those that are nested in it.
	Enter()
	// Exit hands over the phrase that was entered last.
	Exit(phrase *grammar.PhraseContext)
	// Reset withdraws everything so far. What follows are the phrases that could
	// be saved from a broken file, without their nesting.
	Reset()
}

// Read passes the phrases of a CLIF file to reader, and returns its problems.
// If ctx ends first, it stops and returns none.
func Read(ctx context.Context, file *source.File, reader Reader) []Problem {
	return read(ctx, file, &clifNotation, phrases(reader), reader.Reset)
}

// A notation is what differs between the languages. Pairing parentheses, and
// finding those at fault, is the same for both.
type notation struct {
	// scanner returns the function that reads the token at the scanner's offset.
	// That gives the kind none for what is skipped, and reports whether to go on.
	scanner func(s *scanner) func() (k kind, symbol int, ok bool)
	// parse runs the generated parser, after giving it to prepare.
	parse   func(stream antlr.TokenStream, prepare func(*antlr.BaseParser))
	explain func(s site, phrase span) Problem
	// remark says how a comment is written.
	remark string
}

var clifNotation = notation{
	scanner: clifScanner,
	parse: func(stream antlr.TokenStream, prepare func(*antlr.BaseParser)) {
		generated := grammar.NewCLIFParser(stream)
		prepare(generated.BaseParser)
		generated.File()
	},
	explain: site.explainCLIF,
	remark:  "goes in (cl-comment '...')",
}

func read(ctx context.Context, file *source.File, n *notation, listener listener, reset func()) []Problem {
	defer func() {
		if p := recover(); p != nil && p != (stopped{}) {
			panic(p)
		}
	}()
	d := &document{ctx: ctx, notation: n, file: file, cursor: source.Cursor{File: file}}
	if !d.scan() {
		return d.problems
	}
	d.parser = newParser(d)
	if d.parser.file(listener) {
		return d.problems
	}
	reset()
	d.diagnose(listener)
	return d.problems
}

// A kind is the part that a token plays. The kinds are the token types of CLIF.
type kind uint8

const (
	open     kind = grammar.CLIFLexerOPEN
	closing  kind = grammar.CLIFLexerCLOSE
	equals   kind = grammar.CLIFLexerEQUALS
	and      kind = grammar.CLIFLexerAND
	or       kind = grammar.CLIFLexerOR
	not      kind = grammar.CLIFLexerNOT
	implies  kind = grammar.CLIFLexerIF
	iff      kind = grammar.CLIFLexerIFF
	forall   kind = grammar.CLIFLexerFORALL
	exists   kind = grammar.CLIFLexerEXISTS
	text     kind = grammar.CLIFLexerTEXT
	title    kind = grammar.CLIFLexerTITLE
	module   kind = grammar.CLIFLexerMODULE
	restrict kind = grammar.CLIFLexerRESTRICT
	imports  kind = grammar.CLIFLexerIMPORTS
	prefix   kind = grammar.CLIFLexerPREFIX
	excludes kind = grammar.CLIFLexerEXCLUDES
	comment  kind = grammar.CLIFLexerCOMMENT
	roleSet  kind = grammar.CLIFLexerROLESET
	numeral  kind = grammar.CLIFLexerNUMERAL
	marker   kind = grammar.CLIFLexerMARKER
	quoted   kind = grammar.CLIFLexerSTRING
	enclosed kind = grammar.CLIFLexerENCLOSED
	name     kind = grammar.CLIFLexerNAME
	none     kind = 0
)

// These rely on the order of the tokens in the grammar.
func (k kind) isKeyword() bool      { return equals <= k && k <= roleSet }
func (k kind) startsSentence() bool { return equals <= k && k <= exists }
func (k kind) startsOnlyText() bool { return text <= k && k < comment }
func (k kind) holdsPhrases() bool   { return text <= k && k <= restrict }

type token struct {
	start, end int32
	// match is the index of the partner of a parenthesis, or -1.
	match int32
	kind  kind
	// symbol is the token type in the grammar of the file.
	symbol uint8
}

// A document is a file and its tokens.
type document struct {
	ctx      context.Context
	notation *notation
	file     *source.File
	cursor   source.Cursor
	tokens   []token
	// indents holds the indentation of each token that is first on its line, and -1
	// for the others. It is nil for a grammatical file.
	indents  []int32
	parser   *parser
	problems []Problem
	// observe, unless it is nil, sees all that the scanner reads. What it skips has the kind none.
	observe func(k kind, start, end int)
}

// stopped is the panic that unwinds the generated parser when the context ends.
type stopped struct{}

func (d *document) poll() {
	if d.ctx.Err() != nil {
		panic(stopped{})
	}
}

func (d *document) kind(i int) kind {
	if i < 0 || i >= len(d.tokens) {
		return none
	}
	return d.tokens[i].kind
}

func (d *document) text(i int) string { return d.file.Text[d.tokens[i].start:d.tokens[i].end] }

func (d *document) line(i int) int {
	line, _ := d.cursor.Locate(int(d.tokens[i].start))
	return line
}

// show quotes a token for a message, with its keyword or head if it opens a list.
func (d *document) show(i int) string {
	s := d.text(i)
	if k := d.kind(i + 1); d.kind(i) == open && k != none && k != open {
		if s += d.text(i + 1); k != closing {
			s += " ...)"
		}
	}
	return source.Show(s)
}

func (d *document) errorAt(i int, code, message string) Problem {
	return Problem{Offset: int(d.tokens[i].start), Code: code, Message: message}
}

func (d *document) where(i int) string {
	line, column := d.cursor.Locate(int(d.tokens[i].start))
	return fmt.Sprintf("line %d, column %d", line, column)
}
