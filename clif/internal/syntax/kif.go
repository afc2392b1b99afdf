package syntax

// This file is the notation SUO-KIF. Its tokens take the kinds of the CLIF tokens
// that play the same part, so that both share the wording of most errors.

import (
	"context"
	"fmt"
	"strings"

	"github.com/antlr4-go/antlr/v4"

	"github.com/clreason/clreason/clif/internal/grammar"
	"github.com/clreason/clreason/internal/source"
)

// ReadKIF passes the grammatical sentences of a SUO-KIF file to accept, and
// returns its problems, as [Read] does. A call of reset withdraws the sentences so far.
func ReadKIF(ctx context.Context, file *source.File, accept func(*grammar.AssertionContext), reset func()) []Problem {
	return read(ctx, file, &kifNotation, func(rule antlr.ParserRuleContext, parenthesis kind) {
		if assertion, ok := rule.(*grammar.AssertionContext); ok && parenthesis == closing {
			accept(assertion)
		}
	}, reset)
}

var kifNotation = notation{
	scanner: kifScanner,
	parse: func(stream antlr.TokenStream, prepare func(*antlr.BaseParser)) {
		generated := grammar.NewSUOKIFParser(stream)
		prepare(generated.BaseParser)
		generated.Base()
	},
	explain: site.explainKIF,
	remark:  "follows a ;",
}

var kifKinds = [grammar.SUOKIFLexerINVALID + 1]kind{
	grammar.SUOKIFLexerOPEN: open, grammar.SUOKIFLexerCLOSE: closing, grammar.SUOKIFLexerEQUALS: equals,
	grammar.SUOKIFLexerAND: and, grammar.SUOKIFLexerOR: or, grammar.SUOKIFLexerNOT: not,
	grammar.SUOKIFLexerIF: implies, grammar.SUOKIFLexerIFF: iff, grammar.SUOKIFLexerXOR: iff,
	grammar.SUOKIFLexerFORALL: forall, grammar.SUOKIFLexerEXISTS: exists,
	grammar.SUOKIFLexerNUMBER: numeral, grammar.SUOKIFLexerSTRING: quoted, grammar.SUOKIFLexerROW: marker,
	grammar.SUOKIFLexerVARIABLE: name, grammar.SUOKIFLexerWORD: name,
}

func kifScanner(s *scanner) func() (kind, int, bool) {
	lexer := grammar.NewSUOKIFLexer(&s.input)
	return func() (kind, int, bool) {
		start := s.input.offset
		symbol := lexer.Interpreter.Match(&s.input, antlr.LexerDefaultMode)
		switch symbol {
		case grammar.SUOKIFLexerINVALID:
			s.invalid(start)
		case grammar.SUOKIFLexerUNCLOSED_QUOTE:
			s.unclosedQuote(start)
			symbol = grammar.SUOKIFLexerSTRING
		case grammar.SUOKIFLexerWORD:
			if word := s.input.text[start:]; strings.HasPrefix(word, "“") || strings.HasPrefix(word, "”") {
				s.curlyString(start)
				symbol = grammar.SUOKIFLexerSTRING
			}
		case grammar.SUOKIFLexerSTRING:
			s.checkSpaces(start)
			if overruns(s.input.text[start:s.input.offset], s.input.text[s.input.offset:]) {
				s.unclosedQuote(start)
			} else {
				s.checkRunaway(start)
			}
		}
		return kifKinds[symbol], symbol, true
	}
}

// overruns reports whether a string lacks its closing quote and has taken the
// opening quote of a later one, which would turn the rest of the file inside out.
// Such a string takes in a line that starts a sentence, and a word touches its end.
func overruns(text, rest string) bool {
	return rest != "" && !strings.ContainsRune(" \t\n();\"", rune(rest[0])) && strings.Contains(text, "\n(")
}

// KIF3Keyword returns the error for a word that starts a form of KIF 3.0 which is not read.
func KIF3Keyword(word string, offset int) (p Problem, found bool) {
	p = Problem{Offset: offset, Code: "unknown-keyword"}
	switch strings.ToLower(word) {
	case "defrelation", "deffunction", "defobject", "deflogical":
		p.Message = word + " starts a definition of KIF 3.0, which SUO-KIF lacks: " +
			"write it as a sentence, with <=>, => or equal"
	case "define-relation", "define-function", "define-class", "define-instance", "define-frame", "define-axiom":
		p.Message = word + " starts a definition of Ontolingua, which SUO-KIF lacks: " +
			"write it as a sentence, with <=>, => or equal"
	case "=>>", "<<=":
		p.Message = word + " starts a non-monotonic rule of KIF 3.0, which has no meaning in SUO-KIF: => is implication"
	}
	return p, p.Message != ""
}

func (s site) explainKIF(phrase span) Problem {
	if head := phrase.from + 1; head < phrase.to {
		if p, found := KIF3Keyword(s.text(head), int(s.tokens[head].start)); found {
			return p
		}
	}
	keyword, before := s.kind(s.list+1), s.kind(s.list-1)
	switch {
	case (before == forall || before == exists) && s.kind(s.list-2) == open:
		return s.errorAt(s.at, "bad-binding", fmt.Sprintf(
			"%s cannot be bound: %s needs a list of variables, such as (?X @ROW), before its sentence",
			s.show(s.at), s.text(s.list-1)))
	case s.place == 0 && (s.found == closing || s.found == marker):
		return s.atHead()
	case s.place == 0:
		return s.errorAt(s.at, "expected-name", fmt.Sprintf("%s cannot be a relation or function", s.show(s.at)))
	case s.place == 1 && (keyword == forall || keyword == exists):
		message := fmt.Sprintf("%s needs its variables in parentheses, as in (%[1]s (?X ?Y) ...)", s.text(s.list+1))
		return s.errorAt(s.at, "bad-binding", message)
	case s.found.isKeyword() && keyword != equals:
		return s.errorAt(s.at, "reserved-word", fmt.Sprintf("%s is a keyword, and needs a ( before it", s.show(s.at)))
	case keyword == equals && s.length != 3:
		return s.count("two terms", "")
	case keyword.isKeyword():
		return s.atOperand()
	}
	return s.errorAt(s.list, "unclosed-parenthesis", s.show(s.list)+" is never closed")
}
