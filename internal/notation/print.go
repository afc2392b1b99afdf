package notation

import (
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/spelling"
)

// A Printer writes terms so that they read back the same. It uses no recursion.
type Printer struct {
	// Reserved reports whether the language takes a word for a variable or a
	// keyword, so that the name with that spelling needs quotes.
	Reserved func(word string) bool
}

// A task is some text, then a term in a place that allows priorities up to limit,
// or else the terms that remain of a list.
type task struct {
	text  string
	t     *term.Term
	limit int
	rest  term.Hedge
}

// Terms returns the terms with commas between them.
func (p Printer) Terms(h term.Hedge) string {
	var b strings.Builder
	pending := []task{{rest: h}}
	for len(pending) > 0 {
		next := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		b.WriteString(next.text)
		if len(next.rest) > 1 {
			pending = append(pending, task{text: ", ", rest: next.rest[1:]})
		}
		if len(next.rest) > 0 {
			next.t, next.limit = next.rest[0], loosest
		}
		if next.t != nil {
			pending = p.start(&b, next.t, next.limit, pending)
		}
	}
	return b.String()
}

// start writes the beginning of t, and adds what is left to do.
func (p Printer) start(b *strings.Builder, t *term.Term, limit int, pending []task) []task {
	head, args := t.Head(), t.Args()
	if head == nil {
		if _, isOperator := operatorOf(t); limit < loosest && (isOperator || t.Kind() == term.KindName && isSigns(t.Text())) {
			b.WriteString("(" + p.Leaf(t) + ")")
		} else {
			b.WriteString(p.Leaf(t))
		}
		return pending
	}
	op, isOperator := operatorOf(head)
	switch {
	case isOperator && len(args) == 2 && !args[0].IsSequence() && !args[1].IsSequence():
		if op.priority > limit {
			b.WriteByte('(')
			pending = append(pending, task{text: ")"})
		}
		return append(pending, task{text: " " + head.Text() + " ", t: args[1], limit: op.right}, task{t: args[0], limit: op.left})
	case head == List:
		b.WriteByte('[')
		return append(pending, task{text: "]"}, task{rest: args})
	case head.Kind() == term.KindFunctionVariable && len(args) == 0:
		return append(pending, task{t: head, limit: loosest})
	}
	return append(pending, task{text: ")"}, task{text: "(", rest: args}, task{t: head, limit: loosest})
}

func operatorOf(t *term.Term) (operator, bool) {
	if t.Kind() != term.KindName {
		return operator{}, false
	}
	op, ok := infix[t.Text()]
	return op, ok
}

// Leaf spells a term that is no application. A variable is its label.
func (p Printer) Leaf(t *term.Term) string {
	text := t.Text()
	switch {
	case t.Kind() == term.KindString:
		return spelling.Quote(text, '"', false)
	case t.Kind() != term.KindName || t == List:
		return text
	case norm.NFC.IsNormalString(text) && (isWord(text) && !p.Reserved(text) || isSigns(text) && !isPunctuation(text)):
		return text
	}
	return spelling.Quote(text, '\'', false)
}

func isWord(text string) bool {
	for i, r := range text {
		if r = standIn(r); r != '_' && (r|0x20 < 'a' || r|0x20 > 'z') && (i == 0 || r < '0' || r > '9') {
			return false
		}
	}
	return text != ""
}

func isSigns(text string) bool {
	return text != "" && !strings.ContainsFunc(text, func(r rune) bool { return !strings.ContainsRune(`+-*/\^<>=~:?@#&$`, standIn(r)) })
}

// isPunctuation reports whether the lexer takes these signs for something other than a name.
func isPunctuation(signs string) bool {
	switch signs {
	case ":-", "?-", "::", ":=", "==>", `=\=>`:
		return true
	}
	return strings.HasPrefix(signs, "/*")
}
