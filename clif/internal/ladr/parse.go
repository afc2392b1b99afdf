package ladr

// This file cuts the text into statements, and finds the brackets of each.

import (
	"context"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/antlr4-go/antlr/v4"

	"github.com/clreason/clreason/clif/internal/ladr/grammar"
	"github.com/clreason/clreason/clif/internal/syntax"
	"github.com/clreason/clreason/internal/source"
	"github.com/clreason/clreason/internal/spelling"
)

// statements reads the file, one statement at a time, since each may change how the next is read.
func (r *reader) statements(ctx context.Context) {
	input := syntax.Characters(r.text)
	lexer := grammar.NewLADRLexer(input)
	var tokens []syntax.Token
	for input.Index() < len(r.text) {
		if r.stopped(ctx) {
			return
		}
		start := input.Index()
		kind := lexer.Interpreter.Match(input, antlr.LexerDefaultMode)
		text := r.text[start:input.Index()]
		switch kind {
		case grammar.LADRLexerSPACE:
		case grammar.LADRLexerCOMMENT:
			input.Seek(r.endOfComment(start))
		case grammar.LADRLexerUNCLOSED_QUOTE:
			r.fail(start, "unclosed-quote", `this quote is never closed with "`)
			return
		case grammar.LADRLexerSPECIAL:
			for text != "" {
				symbol := r.firstSymbol(text)
				tokens = append(tokens, syntax.Token{Kind: kind, Start: start, Text: symbol})
				start, text = start+len(symbol), text[len(symbol):]
			}
		default:
			tokens = append(tokens, syntax.Token{Kind: kind, Start: start, Text: text})
		}
		if kind == grammar.LADRLexerSTOP {
			r.attempt(func() { r.statement(tokens) })
			tokens = tokens[:0]
		}
	}
	if len(tokens) > 0 {
		r.fail(syntax.End(&tokens[len(tokens)-1]), "missing-stop",
			"the file ends in the middle of a statement: a full stop is missing")
		return
	}
	r.endOfInput()
}

func (r *reader) endOfComment(start int) int {
	rest, closing := r.text[start:], "\n"
	if strings.HasPrefix(rest, "%BEGIN") {
		closing = "END%"
	}
	if length := strings.Index(rest, closing); length >= 0 {
		return start + length + len(closing)
	}
	if closing != "\n" {
		r.warnOnce(start, "unclosed-comment",
			"%BEGIN starts a comment, and no END% ends it, so the rest of the file is not read")
	}
	return len(r.text)
}

// A parser serves each statement in turn, until one breaks it off.
type parser struct {
	generated *grammar.LADRParser
	stream    syntax.Stream
}

// parse makes a tree of the tokens, which end with a full stop.
func (r *reader) parse(tokens []syntax.Token) *tree {
	checkTokens(tokens)
	p := &r.parser
	p.stream = syntax.Stream{Tokens: tokens}
	if p.generated == nil {
		p.generated = grammar.NewLADRParser(&p.stream)
		p.generated.BuildParseTrees = false
		p.generated.SetErrorHandler(syntax.Bail(func(antlr.ParserRuleContext) {
			p.generated = nil
			explain(p.stream.Tokens, p.stream.Next)
		}))
	}
	return r.tree(p.generated.Statement().GetBody(), 0)
}

var closers = map[string]string{"(": ")", "[": "]"}

// checkTokens refuses foreign characters, and brackets that do not match or that nest too deep for the parser.
func checkTokens(tokens []syntax.Token) {
	var open []*syntax.Token
	for i := range tokens {
		switch t := &tokens[i]; t.Kind {
		case grammar.LADRLexerOPEN, grammar.LADRLexerOPEN_LIST:
			if open = append(open, t); len(open) > syntax.MaxDepth {
				tooDeep(t.Start)
			}
		case grammar.LADRLexerCLOSE, grammar.LADRLexerCLOSE_LIST:
			if len(open) == 0 || closers[open[len(open)-1].Text] != t.Text {
				refuse(t.Start, "extra-parenthesis", "this %s has nothing to close", t.Text)
			}
			open = open[:len(open)-1]
		case grammar.LADRLexerORDINARY, grammar.LADRLexerOTHER:
			// Letters of any script are let through, but ¬ or ∀ must not become part of a name.
			if at := strings.IndexFunc(t.Text, isForeign); at >= 0 {
				foreignCharacter(t.Start+at, t.Text[at:])
			}
		}
	}
	if len(open) > 0 {
		t := open[len(open)-1]
		refuse(t.Start, "unclosed-parenthesis", "this %s is not closed before the next full stop", t.Text)
	}
}

func isForeign(c rune) bool {
	return c != '_' && c != '$' && !unicode.In(c, unicode.Letter, unicode.Mark, unicode.Digit)
}

var plainSigns = map[rune]string{
	'¬': "-", '−': "-", '–': "-", '∧': "&", '∨': "|", '→': "->", '←': "<-", '↔': "<->", '⇒': "->", '⇔': "<->",
	'∀': "all", '∃': "exists", '≠': "!=", '≤': "<=", '≥': ">=", '’': "'", '′': "'",
}

func foreignCharacter(offset int, rest string) {
	c, _ := utf8.DecodeRuneInString(rest)
	advice := `put a symbol that has it in "quotes"`
	if plain := plainSigns[c]; plain != "" {
		advice = "write " + plain
	} else if spelling.StartsCurly(rest) {
		advice = `write a straight "`
	}
	refuse(offset, "bad-character", "%s has no meaning in LADR: %s", source.Show(string(c)), advice)
}

func tooDeep(offset int) {
	refuse(offset, "too-deep", "this formula is nested deeper than the limit of %d", syntax.MaxDepth)
}

// explain refuses the token that the grammar could not take. The brackets are known to match.
func explain(tokens []syntax.Token, i int) {
	t := syntax.At(tokens, min(i, len(tokens)-1))
	switch previous := syntax.At(tokens, i-1).Text; {
	case i == 0 && t.Text == ".":
		refuse(t.Start, "unexpected-token", "this full stop ends nothing")
	case t.Text == ":":
		refuse(t.Start, "unexpected-token", "a colon stands only before the rest of a list, as in [x:y]")
	case previous == "(" && t.Text == ")":
		refuse(t.Start, "unexpected-token", "these parentheses are empty: a symbol with no arguments has none")
	case slices.Contains([]string{"", "(", "[", ",", ":"}, previous):
		refuse(t.Start, "unexpected-token", "a term is missing before %s", source.Show(t.Text))
	}
	refuse(t.Start, "unexpected-token",
		"a comma stands only between arguments or in a list, and each variable needs a quantifier of its own")
}
