package tptp

// The parser takes one statement at a time, up to its full stop, so an error in
// one hides none in the next, and only one statement's tokens are ever held.

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/antlr4-go/antlr/v4"

	"github.com/clreason/clreason/clif/internal/syntax"
	"github.com/clreason/clreason/clif/internal/tptp/grammar"
	"github.com/clreason/clreason/internal/source"
)

// A failure is the panic that abandons a parse. It holds the innermost rule that was under way.
type failure struct{ rule antlr.ParserRuleContext }

func (r *reader) read(ctx context.Context) {
	input := syntax.Characters(r.text)
	lexer := grammar.NewTPTPLexer(input)
	var tokens []syntax.Token
	for input.Index() < len(r.text) && !r.exhausted() {
		if ctx.Err() != nil {
			return
		}
		start := input.Index()
		kind := lexer.Interpreter.Match(input, antlr.LexerDefaultMode)
		switch kind {
		case grammar.TPTPLexerSPACE, grammar.TPTPLexerCOMMENT:
			if p, found := source.NestedComment(r.text[start:input.Index()], start); found {
				r.warnOnce(p.Offset, p.Code, p.Message)
			}
			continue
		case grammar.TPTPLexerQUOTED, grammar.TPTPLexerDISTINCT:
			if p, found := syntax.NoBreakSpace(r.text[start:input.Index()], start); found {
				r.warnOnce(p.Offset, p.Code, p.Message)
			}
		case grammar.TPTPLexerOTHER:
			if len(tokens) == 0 && r.text[start] == '#' {
				line, _, _ := strings.Cut(r.text[start:], "\n")
				input.Seek(start + len(line))
				r.warnOnce(start, "foreign-comment",
					"# starts no comment in TPTP; here and below the rest of the line is skipped, but other tools need %")
				continue
			}
		case grammar.TPTPLexerUNCLOSED_COMMENT:
			r.fail(start, "unclosed-comment", "this comment is never closed with */")
			return
		}
		tokens = append(tokens, syntax.Token{Kind: kind, Start: start, Text: r.text[start:input.Index()]})
		if kind == grammar.TPTPLexerSTOP {
			r.readAll(tokens)
			tokens = tokens[:0]
		}
	}
	r.readAll(tokens)
}

func (r *reader) exhausted() bool { return len(r.problems) > source.MaxErrors+len(r.warned) }

// readAll reads the tokens up to a full stop. They are one statement, unless an
// earlier full stop is missing: so after an error it looks for the start of another.
func (r *reader) readAll(tokens []syntax.Token) {
	for len(tokens) > 0 && !r.exhausted() {
		next := max(1, r.parse(tokens))
		for next < len(tokens) && !r.startsStatement(tokens, next) {
			next++
		}
		tokens = tokens[next:]
	}
}

var typedLanguages = []string{"tff", "thf", "tcf", "tpi"}

func (r *reader) startsStatement(tokens []syntax.Token, i int) bool {
	t := syntax.At(tokens, i)
	known := t.Text == "fof" || t.Text == "cnf" || t.Text == "include" || slices.Contains(typedLanguages, t.Text)
	return known && syntax.At(tokens, i+1).Kind == grammar.TPTPLexerOPEN &&
		(syntax.At(tokens, i-1).Kind == grammar.TPTPLexerCLOSE || t.Start > 0 && r.text[t.Start-1] == '\n')
}

// parse reads one statement, and returns the number of tokens that it took.
func (r *reader) parse(tokens []syntax.Token) (taken int) {
	first := &tokens[0]
	switch {
	case slices.Contains(typedLanguages, first.Text):
		// One error says it all, where a file has hundreds of such formulas.
		if !r.typed {
			r.fail(first.Start, "unsupported-language",
				first.Text+" is not supported: only the untyped first-order languages fof and cnf are read")
		}
		r.typed = true
		return 1
	case first.Text != "fof" && first.Text != "cnf" && first.Text != "include":
		r.unexpected(first, "a statement starts with fof, cnf or include")
		return 1
	}
	if deep := tooDeep(tokens); deep != nil {
		r.fail(deep.Start, "too-deep", fmt.Sprintf("this formula is nested deeper than the limit of %d", syntax.MaxDepth))
		return len(tokens)
	}
	if r.parser == nil {
		r.parser = grammar.NewTPTPParser(&r.stream)
		r.parser.BuildParseTrees = false
		r.parser.SetErrorHandler(syntax.Bail(func(rule antlr.ParserRuleContext) { panic(failure{rule}) }))
	}
	r.stream = syntax.Stream{Tokens: tokens}
	parser, stream := r.parser, &r.stream
	defer func() {
		if p := recover(); p != nil {
			failed, ok := p.(failure)
			if !ok {
				panic(p)
			}
			r.explain(tokens, stream.Next, failed.rule)
			taken, r.parser = stream.Next, nil
		}
	}()
	if first.Text == "include" {
		r.include(parser.Include())
	} else {
		r.annotated(parser.Annotated())
	}
	return stream.Next
}

// tooDeep returns the first token that has too many brackets, negations and
// quantifiers around it, or nil. The parser recurses once for each.
func tooDeep(tokens []syntax.Token) *syntax.Token {
	depth, inside := 0, []int{0}
	for i := range tokens {
		switch last := len(inside) - 1; tokens[i].Kind {
		case grammar.TPTPLexerOPEN, grammar.TPTPLexerOPEN_LIST:
			depth++
			inside = append(inside, depth)
		case grammar.TPTPLexerCLOSE, grammar.TPTPLexerCLOSE_LIST:
			if last > 0 {
				depth, inside = inside[last]-1, inside[:last]
			}
		case grammar.TPTPLexerNOT, grammar.TPTPLexerFORALL, grammar.TPTPLexerEXISTS:
			depth++
		case grammar.TPTPLexerAND, grammar.TPTPLexerOR:
			depth = inside[last]
		}
		if depth > syntax.MaxDepth {
			return &tokens[i]
		}
	}
	return nil
}
