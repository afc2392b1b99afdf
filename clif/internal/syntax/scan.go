package syntax

// The scanner runs the lexer, pairs parentheses, and handles what depends on
// where a token stands: comment lines of other languages, and invisible characters.

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/clreason/clreason/clif/internal/grammar"
	"github.com/clreason/clreason/internal/source"
	"github.com/clreason/clreason/internal/spelling"
)

// A list is a parenthesis that is still open.
type list struct {
	index int
	// length counts the items so far, the keyword or head included.
	length int
	// inTerm says that the list stands where a term or a binding would.
	inTerm bool
	// inSentence says that the list is a sentence, a term or a part of one, as far as its first item shows.
	inSentence bool
}

type scanner struct {
	*document
	input  characters
	lists  []list
	warned map[string]bool
}

// scan fills in the tokens. It reports whether they are worth parsing.
func (d *document) scan() bool {
	s := &scanner{document: d, input: characters{text: d.file.Text}, warned: map[string]bool{}}
	d.tokens = make([]token, 0, len(d.file.Text)/8)
	next := d.notation.scanner(s)
	for s.input.offset < len(s.input.text) {
		d.poll()
		start := s.input.offset
		k, symbol, ok := next()
		if !ok {
			return false
		}
		if d.observe != nil {
			d.observe(k, start, s.input.offset)
		}
		if k != none {
			s.add(k, symbol, start)
		}
		if len(s.lists) > MaxDepth {
			s.fail(start, "too-deep", fmt.Sprintf("parentheses are nested deeper than the limit of %d", MaxDepth))
			return false
		}
		if len(s.problems) > source.MaxErrors+len(s.warned) {
			return false
		}
	}
	return true
}

func clifScanner(s *scanner) func() (kind, int, bool) {
	lexer := clifLexer{input: &s.input}
	return func() (kind, int, bool) {
		start := s.input.offset
		k := lexer.next()
		switch k {
		case grammar.CLIFLexerSPACE, grammar.CLIFLexerLINE_COMMENT:
			k = none
		case grammar.CLIFLexerBLOCK_COMMENT:
			if p, found := source.NestedComment(s.input.text[start:s.input.offset], start); found {
				s.warnOnce(p.Offset, p.Code, p.Message)
			}
			k = none
		case grammar.CLIFLexerUNCLOSED_COMMENT:
			s.fail(start, "unclosed-comment", "this comment never ends: add */ after it")
			return none, 0, false
		case grammar.CLIFLexerINVALID:
			s.invalid(start)
			k = none
		case grammar.CLIFLexerUNCLOSED_QUOTE:
			k = s.unclosedQuote(start)
		case quoted, enclosed:
			known := len(s.problems)
			if s.afterCommentKeyword() {
				s.checkComment(start)
			} else {
				s.checkSpaces(start)
			}
			if !slices.ContainsFunc(s.problems[known:], func(p Problem) bool { return !p.Warning }) {
				s.checkRunaway(start)
			}
		case name:
			k = s.lenient(start)
		default:
		}
		return k, int(k), true
	}
}

func (s *scanner) invalid(start int) {
	r, _ := utf8.DecodeRuneInString(s.input.text[start:])
	message := fmt.Sprintf("the invisible character %U may stand only between quotes: delete it", r)
	s.fail(start, "invalid-character", message)
}

func (s *scanner) add(k kind, symbol, start int) {
	index := len(s.tokens)
	t := token{start: int32(start), end: int32(s.input.offset), match: -1, kind: k, symbol: uint8(symbol)}
	inTerm := k == open && !s.expectsSentence()
	if top := len(s.lists) - 1; top >= 0 && k == closing {
		t.match = int32(s.lists[top].index)
		s.tokens[t.match].match = int32(index)
		s.lists = s.lists[:top]
	} else if top >= 0 {
		if s.lists[top].length++; s.lists[top].length == 1 && !k.holdsPhrases() && k != comment {
			s.lists[top].inSentence = true
		}
	}
	if k == open {
		inSentence := inTerm || len(s.lists) > 0 && s.lists[len(s.lists)-1].inSentence
		s.lists = append(s.lists, list{index: index, inTerm: inTerm, inSentence: inSentence})
	}
	s.tokens = append(s.tokens, t)
}

// expectsSentence reports whether the next item must be a sentence or a phrase,
// and so cannot be a name. The one exception is the title of a text.
func (s *scanner) expectsSentence() bool {
	if len(s.lists) == 0 {
		return true
	}
	top := s.lists[len(s.lists)-1]
	switch s.kind(top.index + 1) {
	case text, and, or, not, implies, iff:
		return true
	case title, module, restrict, forall, exists:
		return top.length > 1
	case comment:
		return top.length > 1 && !top.inTerm
	default:
		return false
	}
}

func (s *scanner) afterCommentKeyword() bool {
	return s.kind(len(s.tokens)-1) == comment && s.kind(len(s.tokens)-2) == open
}

// lenient reconsiders a name that stands where no name may.
func (s *scanner) lenient(start int) kind {
	rest := s.input.text[start:]
	if spelling.StartsCurly(rest) {
		return s.curly(start)
	}
	last := len(s.tokens) - 1
	// (% a b) may well be a remainder.
	if rest[0] != ';' && (rest[0] != '%' || s.kind(last) == open) {
		return name
	}
	if !s.expectsSentence() || s.kind(last) == text && !strings.Contains(s.input.text[s.tokens[last].end:start], "\n") {
		s.warnOnce(start, "comment-as-name", fmt.Sprintf(
			"%c starts a name here, and no comment, so the words after it are read too: "+
				"write // for a comment, or put the name in double quotes", rest[0]))
		return name
	}
	if s.annotations(start) {
		return none
	}
	line, _, _ := strings.Cut(rest, "\n")
	s.input.Seek(start + len(line))
	s.warnOnce(start, "foreign-comment", fmt.Sprintf(
		"%c starts no comment in CLIF; here and below the rest of the line is skipped, "+
			"but other tools need (cl-comment '...')", rest[0]))
	return none
}

func (s *scanner) fail(offset int, code, message string) {
	s.problems = append(s.problems, Problem{Offset: offset, Code: code, Message: message})
}

func (s *scanner) warnOnce(offset int, code, message string) {
	if !s.warned[code] {
		s.warned[code] = true
		s.problems = append(s.problems, Problem{Offset: offset, Warning: true, Code: code, Message: message})
	}
}
