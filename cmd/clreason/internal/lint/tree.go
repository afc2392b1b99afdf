package lint

// This file cuts the source of a sentence into lists and words. The syntax tree of
// package clif will not do for that: it has no place for a term, and no list of
// variables for a quantifier inside an argument of SUO-KIF. The parser has accepted
// the sentence, so nothing here reports an error.

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/clreason/clreason/internal/spelling"
)

type kind uint8

const (
	list kind = iota
	// word is a name, a keyword, or a variable of SUO-KIF.
	word
	// enclosed is a name in double quotes, which is never a keyword.
	enclosed
	// marker is a sequence marker or a row variable.
	marker
	numeral
	quoted
)

// A node is a list or a token.
type node struct {
	kind kind
	// offset counts bytes from the start of the sentence.
	offset int
	text   string
	items  []*node
	// binding is set on each occurrence of a variable.
	binding *binding
}

func (n *node) isName() bool { return n.kind == word || n.kind == enclosed }

// keyword returns the bare word that a list starts with, or "".
func (n *node) keyword() string {
	if len(n.items) == 0 || n.items[0].kind != word {
		return ""
	}
	return n.items[0].text
}

type scanner struct {
	text string
	at   int
	kif  bool
}

// list reads from a "(" to its ")". It gives what a comment wraps in place of the comment.
func (s *scanner) list() *node {
	n := &node{offset: s.at}
	for s.at++; s.skip(n); {
		switch s.text[s.at] {
		case '(':
			n.items = append(n.items, s.list())
		case ')':
			s.at++
			if k := n.keyword(); (k == "cl-comment" || k == "cl:comment") && len(n.items) > 2 {
				return n.items[len(n.items)-1]
			}
			return n
		default:
			n.items = append(n.items, s.token(n))
		}
	}
	return n
}

// skip passes spaces and lexical comments, and reports whether there is more.
func (s *scanner) skip(within *node) bool {
	for s.at < len(s.text) {
		rest := s.text[s.at:]
		r, width := utf8.DecodeRuneInString(rest)
		switch {
		case unicode.IsSpace(r):
			s.at += width
		case s.kif && r == ';', !s.kif && strings.HasPrefix(rest, "//"),
			!s.kif && (r == ';' || r == '%') && formOf(within, false) != application:
			s.past("\n")
		case !s.kif && strings.HasPrefix(rest, "/*"):
			s.at += len("/*")
			s.past("*/")
		default:
			return true
		}
	}
	return false
}

func (s *scanner) past(end string) {
	_, rest, _ := strings.Cut(s.text[s.at:], end)
	s.at = len(s.text) - len(rest)
}

func (s *scanner) token(within *node) *node {
	n, rest := &node{offset: s.at}, s.text[s.at:]
	first, width := utf8.DecodeRuneInString(rest)
	remark := len(within.items) == 1 && strings.HasSuffix(within.keyword(), "comment")
	switch {
	case first == '"' && !s.kif:
		n.kind = enclosed
		n.text, _ = spelling.Unescape(s.quotation(width, `"`))
	case first == '"', first == '\'' && !s.kif:
		n.kind, n.text = quoted, s.quotation(width, string(first))
	case remark && (first == '‘' || first == '’'):
		n.kind, n.text = quoted, s.quotation(width, "’'")
	case remark && (first == '“' || first == '”'):
		n.kind, n.text = quoted, s.quotation(width, `”"`)
	default:
		end := strings.IndexFunc(rest, func(r rune) bool {
			return r == '(' || r == ')' || unicode.IsSpace(r) || s.kif && (r == ';' || r == '"')
		})
		if end < 0 {
			end = len(rest)
		}
		n.kind, n.text = s.kindOf(rest[:end]), rest[:end]
		s.at += end
	}
	return n
}

func (s *scanner) kindOf(token string) kind {
	switch {
	case s.kif && token[0] == '@', !s.kif && strings.HasPrefix(token, "..."):
		return marker
	case strings.Trim(token, "0123456789") == "", s.kif && strings.Trim(token, "0123456789.-e") == "" && token[0] != 'e':
		return numeral
	}
	return word
}

// quotation returns what stands between an opening mark of the given width and one of the closing marks.
func (s *scanner) quotation(width int, closing string) string {
	start, escaped := s.at+width, false
	for i, r := range s.text[start:] {
		if !escaped && strings.ContainsRune(closing, r) {
			s.at = start + i + utf8.RuneLen(r)
			return s.text[start : start+i]
		}
		escaped = !escaped && r == '\\'
	}
	s.at = len(s.text)
	return s.text[start:]
}

// A form is what a list does.
type form uint8

const (
	application form = iota
	equation
	negation
	junction
	implication
	equivalence
	quantification
)

func formOf(n *node, kif bool) form {
	switch k := n.keyword(); {
	case k == "=", kif && k == "equal":
		return equation
	case k == "not":
		return negation
	case k == "and", k == "or":
		return junction
	case kif && k == "=>", !kif && k == "if":
		return implication
	case kif && (k == "<=>" || k == "xor"), !kif && k == "iff":
		return equivalence
	case k == "forall", k == "exists":
		return quantification
	}
	return application
}
