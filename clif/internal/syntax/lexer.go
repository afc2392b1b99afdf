package syntax

// ANTLR's lexer builds its automaton as it reads, which for a small ontology takes
// longer than finding a model. So the plain tokens are matched here, and it is
// started only for the others. The grammar is the definition, and a test holds this
// file to it.

import (
	"strings"
	"unicode/utf8"

	"github.com/antlr4-go/antlr/v4"

	"github.com/clreason/clreason/clif/internal/grammar"
)

type clifLexer struct {
	input     *characters
	generated *grammar.CLIFLexer
}

// next consumes a token. The input must not be at its end.
func (l *clifLexer) next() kind {
	if k, length := plainToken(l.input.text[l.input.offset:]); k != none {
		l.input.offset += length
		return k
	}
	return l.match()
}

func (l *clifLexer) match() kind {
	if l.generated == nil {
		l.generated = grammar.NewCLIFLexer(l.input)
	}
	return kind(l.generated.Interpreter.Match(l.input, antlr.LexerDefaultMode))
}

// plainToken returns the first token of s, or none to leave it to the generated lexer.
func plainToken(s string) (k kind, length int) {
	switch s[0] {
	case '(':
		return open, 1
	case ')':
		return closing, 1
	case ' ', '\t', '\n', '\r':
		for length < len(s) && (s[length] == ' ' || '\t' <= s[length] && s[length] <= '\r') {
			length++
		}
		k = grammar.CLIFLexerSPACE
	case '\'':
		return quotedToken(s, quoted)
	case '"':
		return quotedToken(s, enclosed)
	case '/':
		return commentToken(s)
	default:
		for length < len(s) && ' ' < s[length] && s[length] < 0x7F && s[length] != '(' && s[length] != ')' {
			length++
		}
		k = wordKind(s[:length])
	}
	// A character beyond ASCII may continue the token.
	if length == 0 || length < len(s) && s[length] >= utf8.RuneSelf {
		return none, 0
	}
	return k, length
}

func quotedToken(s string, k kind) (kind, int) {
	for i := 1; i < len(s); i++ {
		switch s[i] {
		case s[0]:
			return k, i + 1
		case '\\':
			i++
		}
	}
	return none, 0
}

func commentToken(s string) (kind, int) {
	if strings.HasPrefix(s, "//") {
		line, _, _ := strings.Cut(s, "\n")
		return grammar.CLIFLexerLINE_COMMENT, len(line)
	}
	if rest, ok := strings.CutPrefix(s, "/*"); ok {
		if inside, _, closed := strings.Cut(rest, "*/"); closed {
			return grammar.CLIFLexerBLOCK_COMMENT, len(inside) + len("/**/")
		}
	}
	return none, 0
}

var (
	keywords = map[string]kind{
		"=": equals, "and": and, "or": or, "not": not, "if": implies, "iff": iff,
		"forall": forall, "exists": exists, "roleset:": roleSet,
	}
	// prefixed are the keywords that follow cl- or cl:.
	prefixed = map[string]kind{
		"text": text, "ttl": title, "module": module, "domain": module, "restrict": restrict,
		"imports": imports, "prefix": prefix,
		"excludes": excludes, "indiscourse": grammar.CLIFLexerINDISCOURSE, "outdiscourse": grammar.CLIFLexerOUTDISCOURSE,
		"comment": comment, "roleset": roleSet,
	}
)

func wordKind(word string) kind {
	k := keywords[word]
	switch {
	case strings.HasPrefix(word, "cl-"), strings.HasPrefix(word, "cl:"):
		k = prefixed[word[len("cl-"):]]
	case strings.HasPrefix(word, "..."):
		return marker
	case !strings.ContainsFunc(word, func(r rune) bool { return r < '0' || r > '9' }):
		return numeral
	}
	if k == none {
		return name
	}
	return k
}
