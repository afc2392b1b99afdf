package tptp

// This file words the errors of grammar, from the rule that failed and the tokens
// around the one that it could not take.

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/antlr4-go/antlr/v4"

	"github.com/clreason/clreason/clif/internal/syntax"
	"github.com/clreason/clreason/clif/internal/tptp/grammar"
	"github.com/clreason/clreason/internal/source"
	"github.com/clreason/clreason/internal/spelling"
)

func (r *reader) explain(tokens []syntax.Token, i int, rule antlr.ParserRuleContext) {
	found, previous := syntax.At(tokens, i), syntax.At(tokens, i-1)
	open := unclosed(tokens[:i])
	ended := found.Kind == antlr.TokenEOF || found.Kind == grammar.TPTPLexerSTOP || r.startsStatement(tokens, i)
	switch {
	case r.isSequent(tokens, i):
		r.fail(found.Start, "unsupported-language",
			"sequents are not supported: write [A, B] --> [C, D] as (A & B) => (C | D)")
	case ended && open != nil && found.Kind == grammar.TPTPLexerSTOP && !complete(previous):
		r.unexpected(found, expectation(rule, previous, i))
	case ended && open != nil:
		r.fail(open.Start, "unclosed-parenthesis", fmt.Sprintf("this %s is never closed", open.Text))
	case i == 1:
		r.fail(syntax.End(previous), "unexpected-token", previous.Text+" needs a ( after it")
	case ended:
		r.fail(syntax.End(previous), "missing-full-stop", "a full stop is missing at the end of this statement")
	case open == nil:
		r.unexpected(found, "the statement's parentheses have closed, so a full stop must follow")
	default:
		r.unexpected(found, expectation(rule, previous, i))
	}
}

// isSequent reports whether token i starts a formula such as [p] --> [q].
func (r *reader) isSequent(tokens []syntax.Token, i int) bool {
	return tokens[0].Text == "fof" && syntax.At(tokens, i).Kind == grammar.TPTPLexerOPEN_LIST &&
		slices.ContainsFunc(tokens[i:], func(t syntax.Token) bool { return strings.HasPrefix(r.text[t.Start:], "-->") })
}

// complete reports whether a closing bracket could follow t.
func complete(t *syntax.Token) bool {
	switch t.Kind {
	case grammar.TPTPLexerCLOSE, grammar.TPTPLexerCLOSE_LIST, grammar.TPTPLexerWORD, grammar.TPTPLexerQUOTED,
		grammar.TPTPLexerVARIABLE, grammar.TPTPLexerDEFINED, grammar.TPTPLexerNUMBER, grammar.TPTPLexerDISTINCT:
		return true
	}
	return false
}

// unclosed returns the last bracket that is still open after tokens, or nil.
func unclosed(tokens []syntax.Token) *syntax.Token {
	closed := 0
	for i := len(tokens) - 1; i >= 0; i-- {
		switch tokens[i].Kind {
		case grammar.TPTPLexerCLOSE, grammar.TPTPLexerCLOSE_LIST:
			closed++
		case grammar.TPTPLexerOPEN, grammar.TPTPLexerOPEN_LIST:
			if closed--; closed < 0 {
				return &tokens[i]
			}
		}
	}
	return nil
}

// expectation says what should stand after previous, as token i of the statement.
func expectation(rule antlr.ParserRuleContext, previous *syntax.Token, i int) string {
	switch rule := rule.(type) {
	case *grammar.IncludeContext, *grammar.SelectionContext:
		return "write include('file'). or include('file', [name, name])."
	case *grammar.VariablesContext:
		return "a quantifier needs a list of variables, with capital initials and no types, as in ! [X, Y] :"
	case *grammar.AnnotationContext, *grammar.SubroleContext:
		return "this annotation is not well formed"
	case *grammar.TermContext:
		if complete(previous) {
			return "a comma or ) must follow an argument"
		}
		return "a term must follow " + previous.Text
	case *grammar.AnnotatedContext:
		if i == 2 {
			return "the name of a formula is a word with a small initial, a whole number, or text in single quotes"
		} else if rule.GetBody() == nil {
			return fmt.Sprintf("write %s(name, role, formula).", rule.GetLanguage().GetText())
		}
	}
	switch {
	case previous.Kind == grammar.TPTPLexerCLOSE_LIST:
		return "a colon must follow the variables of a quantifier"
	case complete(previous):
		return "a connective or ) must follow a formula"
	}
	return "a formula must follow " + previous.Text
}

func (r *reader) unexpected(t *syntax.Token, expected string) {
	if t.Kind == grammar.TPTPLexerUNCLOSED_QUOTE {
		r.fail(t.Start, "unclosed-quote", "this quote is not closed on its line")
		return
	}
	switch first, _ := utf8.DecodeRuneInString(t.Text); {
	case spelling.StartsCurly(t.Text):
		expected = "TPTP has only straight quotes, 'like this'"
	case first >= utf8.RuneSelf && unicode.IsLetter(first):
		expected = "a word that starts with a letter beyond ASCII needs single quotes"
	}
	r.fail(t.Start, "unexpected-token", fmt.Sprintf("%s cannot stand here: %s", source.Show(t.Text), expected))
}
