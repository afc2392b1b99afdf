package syntax

// This file feeds ANTLR's runtime. Its own streams keep four bytes for each
// character and an object of a hundred bytes for each token; these keep neither.
// Each embeds the interface that it stands in for, and defines only the methods
// that the lexer and an LL(1) parser call.

import (
	"unicode"
	"unicode/utf8"

	"github.com/antlr4-go/antlr/v4"

	"github.com/clreason/clreason/clif/internal/grammar"
)

// characters is a stream whose indexes are byte offsets.
type characters struct {
	antlr.CharStream
	text   string
	offset int
}

// LA returns the next character. ANTLR caches transitions for ASCII only, so any
// other character is replaced by an ASCII one that the grammar treats alike.
func (c *characters) LA(int) int {
	if c.offset >= len(c.text) {
		return antlr.TokenEOF
	}
	if b := c.text[c.offset]; b < utf8.RuneSelf {
		return int(b)
	}
	switch r, _ := utf8.DecodeRuneInString(c.text[c.offset:]); {
	case isSpace(r):
		return ' '
	case unicode.IsPrint(r):
		return '_'
	}
	return 0x7F
}

// isSpace includes the byte-order mark, which joining files leaves in the middle.
func isSpace(r rune) bool { return unicode.IsSpace(r) || r == '\uFEFF' }

func (c *characters) Consume() {
	for c.offset++; c.offset < len(c.text) && !utf8.RuneStart(c.text[c.offset]); {
		c.offset++
	}
}

func (c *characters) Index() int      { return c.offset }
func (c *characters) Seek(offset int) { c.offset = offset }
func (c *characters) Mark() int       { return -1 }
func (c *characters) Release(int)     {}

// A view shows one token to the parser.
type view struct {
	antlr.Token
	d     *document
	index int32
	kind  int32
}

func (v *view) GetTokenType() int  { return int(v.kind) }
func (v *view) GetTokenIndex() int { return int(v.index) }
func (v *view) GetStart() int      { return int(v.d.tokens[v.index].start) }
func (v *view) GetStop() int       { return int(v.d.tokens[v.index].end) - 1 }
func (v *view) GetText() string    { return v.d.text(int(v.index)) }

// A span is the tokens from one index up to another, followed by some closing
// parentheses that the file does not have.
type span struct{ from, to, supplied int }

// tokenStream streams a span.
type tokenStream struct {
	antlr.TokenStream
	d *document
	span
	next              int
	previous, current *view
	slab              []view
}

func (s *tokenStream) Seek(i int) {
	if len(s.slab) == 0 {
		s.d.poll()
		s.slab = make([]view, 64)
	}
	s.next, s.previous, s.current, s.slab = i, s.current, &s.slab[0], s.slab[1:]
	*s.current = view{d: s.d, index: int32(min(i, s.to-1)), kind: antlr.TokenEOF}
	if i < s.to {
		s.current.kind = int32(s.d.tokens[i].symbol)
	} else if i < s.to+s.supplied {
		s.current.kind = int32(closing)
	}
}

func (s *tokenStream) Consume()   { s.Seek(s.next + 1) }
func (s *tokenStream) LA(int) int { return int(s.current.kind) }

func (s *tokenStream) LT(k int) antlr.Token {
	if k < 0 {
		return s.previous
	}
	return s.current
}

// A failure is the first token that the grammar could not take.
type failure struct {
	at int
	// rule is the innermost rule that was under way.
	rule antlr.ParserRuleContext
}

// bail is an error strategy that abandons the parse at the first error. The
// generated code carries on after any strategy that returns, so it panics, and
// parser.run recovers.
type bail struct {
	*antlr.DefaultErrorStrategy
	stream   *tokenStream
	listener listener
}

// A listener hears of each parenthesis, with the rule that matches it. At a
// closing one the rule is complete. ANTLR's own listeners would make the parser
// build a node for every token.
type listener func(rule antlr.ParserRuleContext, parenthesis kind)

func (bail) Sync(antlr.Parser) {}

func (b bail) ReportMatch(p antlr.Parser) {
	if k := kind(b.stream.current.kind); b.listener != nil && (k == open || k == closing) {
		rule := p.GetParserRuleContext()
		rule.SetStop(b.stream.current)
		b.listener(rule, k)
	}
}

func (b bail) RecoverInline(p antlr.Parser) antlr.Token {
	panic(&failure{at: b.stream.next, rule: p.GetParserRuleContext()})
}

func (b bail) ReportError(p antlr.Parser, _ antlr.RecognitionException) { b.RecoverInline(p) }

// phrases passes the parser's phrases on to a Reader.
func phrases(reader Reader) listener {
	return func(rule antlr.ParserRuleContext, parenthesis kind) {
		if phrase, ok := rule.(*grammar.PhraseContext); ok && parenthesis == open {
			reader.Enter()
		} else if ok {
			reader.Exit(phrase)
		}
	}
}

type parser struct{ stream tokenStream }

func newParser(d *document) *parser { return &parser{stream: tokenStream{d: d}} }

// file parses the whole file, and reports whether it is grammatical.
func (p *parser) file(listener listener) bool {
	return p.run(span{to: len(p.stream.d.tokens)}, listener) == nil
}

// run parses a span as a sequence of phrases. The listener may be nil.
func (p *parser) run(s span, listener listener) (failed *failure) {
	defer func() {
		if r := recover(); r != nil {
			var ok bool
			if failed, ok = r.(*failure); !ok {
				panic(r)
			}
		}
	}()
	p.stream.span = s
	p.stream.Seek(s.from)
	p.stream.d.notation.parse(&p.stream, func(generated *antlr.BaseParser) {
		generated.BuildParseTrees = false
		generated.Interpreter.SetPredictionMode(antlr.PredictionModeSLL)
		generated.SetErrorHandler(bail{antlr.NewDefaultErrorStrategy(), &p.stream, listener})
	})
	return nil
}
