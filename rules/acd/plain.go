package acd

// The result of a functional program can have millions of symbols and no operator. The
// printer looks each symbol up in its tables, so here each is spelt only once.

import (
	"strings"

	"github.com/clreason/clreason/clif/term"
)

// plainText returns the text of t if it fits in so many bytes. It leaves operators and lists to the printer.
func plainText(t *term.Term, bytes int) (text string, whole bool) {
	if t.Weight() > bytes {
		return "", false
	}
	// A frame has the arguments that are yet to be written, and then so many closing parentheses.
	type frame struct {
		args    term.Hedge
		closing int
	}
	var b strings.Builder
	b.Grow(min(3*t.Weight(), bytes))
	spellings := spellings{words: map[*term.Term]string{}}
	for frames := []frame{{args: term.Hedge{t}}}; b.Len() <= bytes; {
		top := &frames[len(frames)-1]
		t, top.args = top.args[0], top.args[1:]
		word := spellings.of(t)
		if word != "" && len(t.Args()) > 0 {
			b.WriteString(word)
			b.WriteByte('(')
			if len(top.args) == 0 {
				top.args, top.closing = t.Args(), top.closing+1
			} else {
				frames = append(frames, frame{t.Args(), 1})
			}
			continue
		}
		if word == "" {
			if word, whole = printer.Start(term.Hedge{t}, bytes-b.Len()); !whole {
				break
			}
		}
		b.WriteString(word)
		if len(top.args) == 0 {
			for range top.closing {
				b.WriteByte(')')
			}
			if frames = frames[:len(frames)-1]; len(frames) == 0 {
				return b.String(), b.Len() <= bytes
			}
		}
		b.WriteString(", ")
	}
	return "", false
}

// spellings holds those of the names so far, with the latest at hand.
type spellings struct {
	words map[*term.Term]string
	last  *term.Term
	word  string
}

// of returns the spelling of a name, or of the head of an application. It is empty if that may need more care.
func (s *spellings) of(t *term.Term) string {
	if len(t.Args()) > 0 {
		t = t.Head()
	}
	if t.Kind() != term.KindName {
		return ""
	}
	if t == s.last {
		return s.word
	}
	word, ok := s.words[t]
	if !ok {
		if word = printer.Leaf(t); !isPlain(t, word) {
			word = ""
		}
		s.words[t] = word
	}
	s.last, s.word = t, word
	return word
}

// isPlain reports whether the printer writes a name before its arguments, be they one or two.
func isPlain(name *term.Term, word string) bool {
	one := term.Integer(1)
	return printer.Terms(term.Hedge{name, term.Apply(name, one), term.Apply(name, one, one)}) == word+", "+word+"(1), "+word+"(1, 1)"
}
