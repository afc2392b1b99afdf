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

	"github.com/clreason/clreason/clif/internal/tptp/grammar"
	"github.com/clreason/clreason/internal/source"
	"github.com/clreason/clreason/internal/spelling"
)

func (r *reader) explain(tokens []token, i int, rule antlr.ParserRuleContext) {
	found, previous := at(tokens, i), at(tokens, i-1)
	open := unclosed(tokens[:i])
	ended := found == endOfInput || found.kind == grammar.TPTPLexerSTOP || r.startsStatement(tokens, i)
	switch {
	case r.isSequent(tokens, i):
		r.fail(found.start, "unsupported-language",
			"sequents are not supported: write [A, B] --> [C, D] as (A & B) => (C | D)")
	case ended && open != nil && found.kind == grammar.TPTPLexerSTOP && !complete(previous):
		r.unexpected(found, expectation(rule, previous, i))
	case ended && open != nil:
		r.fail(open.start, "unclosed-parenthesis", fmt.Sprintf("this %s is never closed", open.text))
	case i == 1:
		r.fail(end(previous), "unexpected-token", previous.text+" needs a ( after it")
	case ended:
		r.fail(end(previous), "missing-full-stop", "a full stop is missing at the end of this statement")
	case open == nil:
		r.unexpected(found, "the statement's parentheses have closed, so a full stop must follow")
	default:
		r.unexpected(found, expectation(rule, previous, i))
	}
}

// isSequent reports whether token i starts a formula such as [p] --> [q].
func (r *reader) isSequent(tokens []token, i int) bool {
	return tokens[0].text == "fof" && at(tokens, i).kind == grammar.TPTPLexerOPEN_LIST &&
		slices.ContainsFunc(tokens[i:], func(t token) bool { return strings.HasPrefix(r.text[t.start:], "-->") })
}

// complete reports whether a closing bracket could follow t.
func complete(t *token) bool {
	switch t.kind {
	case grammar.TPTPLexerCLOSE, grammar.TPTPLexerCLOSE_LIST, grammar.TPTPLexerWORD, grammar.TPTPLexerQUOTED,
		grammar.TPTPLexerVARIABLE, grammar.TPTPLexerDEFINED, grammar.TPTPLexerNUMBER, grammar.TPTPLexerDISTINCT:
		return true
	}
	return false
}

// unclosed returns the last bracket that is still open after tokens, or nil.
func unclosed(tokens []token) *token {
	closed := 0
	for i := len(tokens) - 1; i >= 0; i-- {
		switch tokens[i].kind {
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
func expectation(rule antlr.ParserRuleContext, previous *token, i int) string {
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
		return "a term must follow " + previous.text
	case *grammar.AnnotatedContext:
		if i == 2 {
			return "the name of a formula is a word with a small initial, a whole number, or text in single quotes"
		} else if rule.GetBody() == nil {
			return fmt.Sprintf("write %s(name, role, formula).", rule.GetLanguage().GetText())
		}
	}
	switch {
	case previous.kind == grammar.TPTPLexerCLOSE_LIST:
		return "a colon must follow the variables of a quantifier"
	case complete(previous):
		return "a connective or ) must follow a formula"
	}
	return "a formula must follow " + previous.text
}

func (r *reader) unexpected(t *token, expected string) {
	if t.kind == grammar.TPTPLexerUNCLOSED_QUOTE {
		r.fail(t.start, "unclosed-quote", "this quote is not closed on its line")
		return
	}
	switch first, _ := utf8.DecodeRuneInString(t.text); {
	case spelling.StartsCurly(t.text):
		expected = "TPTP has only straight quotes, 'like this'"
	case first >= utf8.RuneSelf && unicode.IsLetter(first):
		expected = "a word that starts with a letter beyond ASCII needs single quotes"
	}
	r.fail(t.start, "unexpected-token", fmt.Sprintf("%s cannot stand here: %s", source.Show(t.text), expected))
}
