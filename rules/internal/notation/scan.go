package notation

// The scanner runs the generated lexer, and gives each leaf its value.

import (
	"math/big"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/antlr4-go/antlr/v4"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/source"
	"github.com/clreason/clreason/internal/spelling"
	"github.com/clreason/clreason/rules/internal/notation/grammar"
)

// A token is also what the parser sees, which asks only for its type and index.
type token struct {
	antlr.Token
	index, kind, start, end int32
	// faulty says that the token has been reported, so its statement is not parsed.
	faulty bool
	value  *term.Term
}

func (t *token) GetTokenType() int  { return int(t.kind) }
func (t *token) GetTokenIndex() int { return int(t.index) }

func (d *Document) text(t *token) string { return d.file.Text[t.start:t.end] }

// characters is a stream whose indexes are byte offsets. It defines only the methods that the lexer calls.
type characters struct {
	antlr.CharStream
	text   string
	offset int
}

func (c *characters) LA(int) int {
	if c.offset >= len(c.text) {
		return antlr.TokenEOF
	}
	r, _ := utf8.DecodeRuneInString(c.text[c.offset:])
	return int(standIn(r))
}

// standIn returns an ASCII character that the grammar treats like r, since ANTLR caches transitions only for those.
func standIn(r rune) rune {
	switch {
	case r < utf8.RuneSelf:
		return r
	case unicode.IsSpace(r) || r == '\uFEFF':
		return ' '
	case unicode.In(r, unicode.Letter, unicode.Mark, unicode.Number):
		return 'z'
	case unicode.IsPrint(r) && !unicode.In(r, unicode.Pi, unicode.Pf):
		return '#'
	}
	return 0x7F
}

func (c *characters) Consume() {
	_, width := utf8.DecodeRuneInString(c.text[c.offset:])
	c.offset += width
}

func (c *characters) Index() int      { return c.offset }
func (c *characters) Seek(offset int) { c.offset = offset }
func (c *characters) Mark() int       { return -1 }
func (c *characters) Release(int)     {}

func (d *Document) scan() {
	input := &characters{text: d.file.Text}
	lexer := grammar.NewRulesLexer(input)
	var brackets []int // the kinds of those that are open
	tildes, nested := 0, false
	for input.offset < len(input.text) {
		start, known := input.offset, len(d.problems)
		kind := grammar.RulesLexerSYMBOL
		if tildes > 0 {
			input.offset, tildes = start+1, tildes-1
		} else if kind = lexer.Interpreter.Match(input, antlr.LexerDefaultMode); d.dialect == acd {
			kind, tildes = retype(input, start, kind)
		}
		if d.observe != nil {
			d.observe(kind, start, input.offset)
		}
		var value *term.Term
		switch text, rest := input.text[start:input.offset], input.text[input.offset:]; kind {
		case grammar.RulesLexerSPACE:
			if p, found := source.NestedComment(text, start); found && !nested {
				d.problems, nested = append(d.problems, p), true
			}
			continue
		case grammar.RulesLexerOPEN, grammar.RulesLexerOPEN_LIST:
			if brackets = append(brackets, kind); len(brackets) > MaxDepth {
				d.tooDeep(start)
				input.offset = len(input.text)
			}
		case grammar.RulesLexerCLOSE, grammar.RulesLexerCLOSE_LIST:
			brackets = brackets[:max(len(brackets)-1, 0)]
		case grammar.RulesLexerBAR:
			// Inside parentheses it is an operator.
			if d.dialect == rho && len(brackets) > 0 && brackets[len(brackets)-1] == open {
				kind, value = grammar.RulesLexerSYMBOL, term.Name(text)
			}
		case grammar.RulesLexerEND:
			if next, _ := utf8.DecodeRuneInString(rest); rest == "" || next == '%' ||
				standIn(next) <= ' ' || strings.HasPrefix(rest, "/*") {
				brackets = nil
				break
			}
			d.Errorf(start, "syntax",
				"a full stop ends a clause, and needs a space after it; "+
					"a number has digits on both sides of its point, and a name with a dot needs 'quotes'")
			kind = grammar.RulesLexerINVALID
			input.offset += len(rest) - len(strings.TrimLeft(rest, "."))
		case grammar.RulesLexerUNCLOSED_COMMENT:
			d.Errorf(start, "unclosed-comment", "this comment never ends: add */ after it")
			input.offset = len(input.text)
		case grammar.RulesLexerUNCLOSED_QUOTE:
			d.Errorf(start, "unclosed-quote", "this quote is not closed on its line: add %s after the text", text)
			line, _, _ := strings.Cut(rest, "\n")
			input.offset += len(line)
			if strings.HasSuffix(strings.TrimSpace(line), ".") {
				kind, brackets = grammar.RulesLexerEND, nil
			}
		case grammar.RulesLexerINVALID:
			d.invalid(start, text)
		default:
			value = d.leaf(kind, start, text)
		}
		d.tokens = append(d.tokens, token{
			index: int32(len(d.tokens)), kind: int32(kind), start: int32(start), end: int32(input.offset),
			faulty: len(d.problems) > known, value: value,
		})
		if len(d.problems) > source.MaxErrors { // this token is faulty, so the cut statement is not parsed
			return
		}
	}
}

func (d *Document) tooDeep(offset int) {
	d.Errorf(offset, "too-deep", "this term is nested deeper than the limit of %d", MaxDepth)
}

func (d *Document) invalid(offset int, text string) {
	advice := "may stand only between 'quotes'"
	switch r, _ := utf8.DecodeRuneInString(text); {
	case d.foreign[r] != "":
		advice = "is not part of the notation: " + d.foreign[r]
	case unicode.In(r, unicode.Pi, unicode.Pf):
		advice = `is a typographic quote: write ' or "`
	}
	d.Errorf(offset, "invalid-character", "%s %s", source.Show(text), advice)
}

// leaf returns the value of a token, or nil if it has none.
func (d *Document) leaf(kind, offset int, text string) *term.Term {
	switch kind {
	case grammar.RulesLexerWORD, grammar.RulesLexerSYMBOL:
		return term.Name(text)
	case grammar.RulesLexerQUOTED:
		return term.Name(d.unquote(offset, text))
	case grammar.RulesLexerSTRING:
		return term.String(d.unquote(offset, text))
	case grammar.RulesLexerINTEGER:
		base := 10 // 010 is ten
		if strings.ContainsAny(text, "xob") {
			base = 0
		}
		n, _ := new(big.Int).SetString(text, base)
		return term.BigInteger(n)
	case grammar.RulesLexerREAL:
		x, err := strconv.ParseFloat(text, 64)
		mantissa, _, _ := strings.Cut(strings.ToLower(text), "e")
		if err == nil && (x != 0 || strings.Trim(mantissa, "0.") == "") {
			return term.Real(x)
		}
		d.Errorf(offset, "number-range", "%s is outside the range of reals", source.Show(text))
	}
	return nil
}

func (d *Document) unquote(offset int, text string) string {
	var b strings.Builder
	for i := 1; i < len(text)-1; i++ {
		switch c := text[i]; {
		case c == text[0]: // doubled
			b.WriteByte(c)
			i++
		case c != '\\':
			b.WriteByte(c)
		case strings.IndexByte("ntr", text[i+1]) >= 0:
			i++
			b.WriteByte("\n\t\r"[strings.IndexByte("ntr", text[i])])
		default:
			r, width := spelling.Escape(text[i:])
			if width == 0 {
				d.Errorf(offset+i, "bad-escape",
					`this backslash starts no escape: write \\, \', \", \n, \t, \r, \uXXXX or \UXXXXXX`)
				return ""
			}
			b.WriteRune(r)
			i += width - 1
		}
	}
	return b.String()
}
