package acd

// The result of a functional program can have millions of symbols and no operator. The
// printer looks each symbol up in its tables, so here each is spelt only once.

import (
	"strings"

	"github.com/clreason/clreason/clif/term"
)

// A page is text of a bounded length. Once a piece has not fitted, it is full.
type page struct {
	text strings.Builder
	room int
	full bool
}

func (p *page) write(piece string) {
	if p.full = p.full || len(piece) > p.room; !p.full {
		p.text.WriteString(piece)
		p.room -= len(piece)
	}
}

// plainText returns the text of t, or as many of its tokens as fit in so many bytes.
// It reports whether that is all. It leaves operators and lists to the printer.
func plainText(t *term.Term, bytes int) (text string, whole bool) {
	// A frame has the arguments that are yet to be written, and then so many closing parentheses.
	type frame struct {
		args    term.Hedge
		closing int
	}
	p, spellings := page{room: bytes}, spellings{words: map[*term.Term]string{}}
	for frames := []frame{{args: term.Hedge{t}}}; !p.full; {
		top := &frames[len(frames)-1]
		t, top.args = top.args[0], top.args[1:]
		word := spellings.of(t)
		if p.write(word); word == "" {
			text, whole = printer.Start(term.Hedge{t}, p.room)
			p.write(text)
			p.full = !whole
		} else if len(t.Args()) > 0 {
			if p.write("("); len(top.args) == 0 {
				top.args, top.closing = t.Args(), top.closing+1
			} else {
				frames = append(frames, frame{t.Args(), 1})
			}
			continue
		}
		if len(top.args) == 0 {
			for range top.closing {
				p.write(")")
			}
			if frames = frames[:len(frames)-1]; len(frames) == 0 {
				break
			}
		}
		p.write(", ")
	}
	return p.text.String(), !p.full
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
	return printer.Terms(term.Hedge{name, term.Apply(name, one), term.Apply(name, one, one)}) ==
		word+", "+word+"(1), "+word+"(1, 1)"
}
