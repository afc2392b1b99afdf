package notation

import (
	"math"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/spelling"
	"github.com/clreason/clreason/rules/internal/program"
)

// A Printer writes terms so that they read back the same. It uses no recursion.
type Printer struct {
	// Reserved reports whether the language takes a word for a variable or a
	// keyword, so that the name with that spelling needs quotes.
	Reserved func(word string) bool
	// ACD selects the operators and the linked lists of ACD programs.
	ACD bool
}

// A task is some text, then a term in a place that allows priorities up to limit,
// or else the terms that remain of a row, with the separator between them.
type task struct {
	text  string
	t     *term.Term
	limit int
	// follows says that the term comes straight after an operator, as its whole operand.
	follows bool

	rest      term.Hedge
	separator string
	// tail is what remains of a linked list.
	tail *term.Term
}

// A page is the text so far, and the tasks that are left.
type page struct {
	Printer
	text strings.Builder
	// prefix is the prefix operator that was written last, if nothing has followed it.
	prefix  string
	pending []task
}

func (p Printer) dialect() *dialect {
	if p.ACD {
		return acd
	}
	return rho
}

// Terms returns the terms with commas between them.
func (p Printer) Terms(h term.Hedge) string {
	text, _ := p.Start(h, math.MaxInt)
	return text
}

// Comparison returns two terms with the sign of a comparison between them.
func (p Printer) Comparison(sign string, operands term.Hedge) string {
	g, op := page{Printer: p}, rho.infix["=="]
	g.row(operands, " "+sign+" ", op.left, op.right)
	text, _ := g.finish(math.MaxInt)
	return text
}

// Start returns the text of the terms, or as many of its tokens as fit in so many bytes. It reports whether
// that is all.
func (p Printer) Start(h term.Hedge, bytes int) (text string, whole bool) {
	g := page{Printer: p}
	g.row(h, ", ", loosest, loosest)
	return g.finish(bytes)
}

// finish does the tasks, for as long as the text fits in so many bytes.
func (g *page) finish(bytes int) (text string, whole bool) {
	for len(g.pending) > 0 {
		next, fits := g.pending[len(g.pending)-1], g.text.Len()
		g.pending = g.pending[:len(g.pending)-1]
		g.write(next.text)
		switch {
		case len(next.rest) > 0:
			g.write(next.separator)
			g.add(task{rest: next.rest[1:], separator: next.separator, limit: next.limit})
			g.start(task{t: next.rest[0], limit: next.limit, follows: next.limit < loosest})
		case next.tail != nil:
			g.tail(next.tail)
		case next.t != nil:
			g.start(next)
		}
		if g.text.Len() > bytes {
			return g.text.String()[:fits], false
		}
	}
	return g.text.String(), true
}

// add schedules tasks, the last to be done first.
func (g *page) add(tasks ...task) { g.pending = append(g.pending, tasks...) }

func (g *page) row(h term.Hedge, separator string, first, others int) {
	if len(h) > 1 {
		g.add(task{rest: h[1:], separator: separator, limit: others})
	}
	if len(h) > 0 {
		g.add(task{t: h[0], limit: first})
	}
}

// write keeps a prefix operator from running into a sign, and a minus from running into a number.
func (g *page) write(text string) {
	if text == "" {
		return
	}
	if g.prefix != "" {
		if r, _ := utf8.DecodeRuneInString(text); text != "~" && isSigns(string(r)) ||
			g.prefix == "-" && '0' <= r && r <= '9' {
			g.text.WriteByte(' ')
		}
		g.prefix = ""
	}
	g.text.WriteString(text)
}

func (g *page) enclose(open, closing string) {
	g.write(open)
	g.add(task{text: closing})
}

// start writes the beginning of a term, and adds what is left to do.
func (g *page) start(at task) {
	t, head, args := at.t, at.t.Head(), at.t.Args()
	if head == nil {
		text := g.Leaf(t)
		if _, isOperator := g.operatorOf(t); at.limit < loosest &&
			(isOperator || t.Kind() == term.KindName && g.isSymbolic(t.Text())) {
			text = "(" + text + ")"
		}
		g.write(text)
		return
	}
	op, isOperator := g.operatorOf(head)
	switch {
	case program.IsForm(head):
		g.form(at)
	case isOperator && (len(args) == 2 && !slices.ContainsFunc(args, program.IsHedge) ||
		len(args) > 2 && head.Kind() == term.KindOperator):
		if op.priority > at.limit {
			g.enclose("(", ")")
		}
		g.row(args, " "+head.Text()+" ", op.left, op.right)
	case g.ACD && len(args) == 1 && head.Kind() == term.KindName && acd.prefix[head.Text()] > 0:
		priority := acd.prefix[head.Text()]
		if at.follows {
			priority = min(priority, at.limit)
		} else if priority > at.limit {
			g.enclose("(", ")")
		}
		g.write(head.Text())
		g.prefix = head.Text()
		g.add(task{t: args[0], limit: priority, follows: true})
	case g.ACD && head == Cons && len(args) == 2:
		g.enclose("[", "]")
		g.add(task{tail: args[1]}, task{t: args[0], limit: loosest})
	case !g.ACD && head == List:
		g.enclose("[", "]")
		g.row(args, ", ", loosest, loosest)
	case head.Kind() == term.KindFunctionVariable && len(args) == 0:
		g.add(task{t: head, limit: loosest})
	default:
		g.add(task{text: ")"})
		g.row(args, ", ", loosest, loosest)
		if g.add(task{text: "("}); head == List {
			g.write("'[]'")
		} else {
			g.add(task{t: head, limit: loosest})
		}
	}
}

// form writes a part of an extended pattern. Alternatives always get parentheses.
func (g *page) form(at task) {
	head, args := at.t.Head(), at.t.Args()
	sign := strings.Trim(head.Text(), "()")
	switch op := rho.readOnly[sign]; {
	case head == program.Group && len(args) == 0:
		g.write("eps")
	case head == program.Group && len(args) == 1:
		g.add(task{t: args[0], limit: at.limit})
	case head == program.Group:
		g.enclose("(", ")")
		g.row(args, ", ", loosest, loosest)
	default:
		if head == program.Either || op.priority > at.limit {
			g.enclose("(", ")")
		}
		g.row(args, " "+sign+" ", op.left, op.right)
	}
}

func (g *page) tail(t *term.Term) {
	if args := t.Args(); t.Head() == Cons && len(args) == 2 {
		g.add(task{tail: args[1]}, task{text: ", ", t: args[0], limit: loosest})
	} else if t != List {
		g.add(task{text: " | ", t: t, limit: loosest})
	}
}

func (p Printer) operatorOf(t *term.Term) (operator, bool) {
	if t.Kind() != term.KindName && t.Kind() != term.KindOperator {
		return operator{}, false
	}
	return p.dialect().operator(t.Text(), t.Kind() == term.KindOperator)
}

func (p Printer) isSymbolic(text string) bool {
	if p.ACD {
		return isACDSymbol(text)
	}
	return isSigns(text)
}

// Leaf spells a term that is no application. A variable is its label.
func (p Printer) Leaf(t *term.Term) string {
	text := t.Text()
	switch {
	case t.Kind() == term.KindString:
		return spelling.Quote(text, '"', false)
	case t.Kind() != term.KindName && t.Kind() != term.KindOperator || t == List:
		return text
	case norm.NFC.IsNormalString(text) &&
		(isWord(text) && !p.Reserved(text) || p.isSymbolic(text) && !isPunctuation(text)):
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
	return text != "" &&
		!strings.ContainsFunc(text, func(r rune) bool { return !strings.ContainsRune(`+-*/\^<>=~:?@#&$`, standIn(r)) })
}

// isPunctuation reports whether the lexer takes these signs for something other than a name.
func isPunctuation(signs string) bool {
	switch signs {
	case ":-", "?-", "::", ":=", "==>", `=\=>`:
		return true
	}
	return strings.HasPrefix(signs, "/*")
}
