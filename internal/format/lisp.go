package format

// This file lays out CLIF and SUO-KIF as editors do Lisp. The items of a list line up
// under the first operand if that is a list and follows the head on its line. Otherwise they
// are indented by two columns, as the body of a quantifier always is.
//
//	(forall (x y)
//	  (if (and (part x y)
//	           (part y x))
//	      (= x y)))

import "github.com/clreason/clreason/internal/lexical"

const lispStep = 2

type lispStyle struct {
	kif   bool
	lists []list
	// unbrokenUntil is the index of the end of the last list that was found to be on one line.
	unbrokenUntil int
}

// A list is a parenthesis that is still open.
type list struct {
	// head is the kind of the first item, and length counts the items so far.
	head   lexical.Kind
	length int
	// opening is where the parenthesis stands, and oldMargin where the author started its line.
	opening   position
	oldMargin int
	// column is that of the items that start a line. Once settled is set, it no longer changes.
	column  int
	settled bool
	// variables says that this is the list that a quantifier binds, and so has no head.
	variables bool
}

func (s *lispStyle) innermost() *list {
	if len(s.lists) == 0 {
		return nil
	}
	return &s.lists[len(s.lists)-1]
}

func (s *lispStyle) indent(p *page, i int) int {
	l := s.innermost()
	switch {
	case l == nil:
		return 0
	case p.kind(i) == lexical.Close && l.head == lexical.Container:
		return l.opening.margin
	case p.kind(i) == lexical.Close:
		return l.opening.column
	case s.kif && p.kind(i) == lexical.Open && p.was.column == 0 && l.takesArguments():
		// The reader warns that this looks like a new sentence after a missing parenthesis. Indenting would hide that.
		return 0
	case l.head == lexical.Container && !l.settled:
		// Many authors, as in COLORE, do not indent the phrases of a text that fills its file.
		// Its first line after the one that opens it shows whether this one does.
		l.settled = true
		if p.was.margin <= l.oldMargin {
			l.column = l.opening.margin
		}
	}
	return l.column
}

func (s *lispStyle) space(p *page, i int) string {
	previous, l := p.kind(i-1), s.innermost()
	switch {
	case previous == lexical.Open, p.kind(i) == lexical.Close:
		return ""
	case p.kind(i) == lexical.Open && l != nil && l.head == lexical.Remark && s.spansLines(p, i):
		// After the text of a comment, the sentence would hang far to the right.
		return "\n"
	case p.spaceBefore(i) == "" && previous != lexical.Close && p.kind(i) != lexical.Open:
		// A word that touches a string is a slip that the reader warns of, and a space would hide it.
		return ""
	}
	return " "
}

// spansLines reports whether the author broke a line within the list that token i opens.
func (s *lispStyle) spansLines(p *page, i int) bool {
	if i < s.unbrokenUntil {
		return false
	}
	for depth := 1; depth > 0 && i+1 < len(p.tokens); {
		if i++; p.brokenBefore(i) {
			return true
		}
		if p.kind(i) == lexical.Open {
			depth++
		} else if p.kind(i) == lexical.Close {
			depth--
		}
	}
	s.unbrokenUntil = i
	return false
}

func (s *lispStyle) placed(p *page, i int) {
	l := s.innermost()
	if p.kind(i) == lexical.Close {
		s.lists = s.lists[:max(len(s.lists)-1, 0)]
		return
	}
	if l != nil {
		l.add(p, p.kind(i))
	}
	if p.kind(i) == lexical.Open {
		s.lists = append(s.lists, list{
			opening: p.now, oldMargin: p.was.margin, column: p.now.column + 1,
			variables: l != nil && l.head == lexical.Quantifier && l.length == 2,
		})
	}
}

// takesArguments reports whether l applies a relation or a function.
func (l *list) takesArguments() bool {
	return l.length > 0 && (l.head == lexical.Other || l.head == lexical.Open)
}

// add takes note of an item that starts at the page's column.
func (l *list) add(p *page, kind lexical.Kind) {
	l.length++
	switch {
	case l.variables:
	case l.length == 1:
		l.head = kind
		if kind == lexical.Container {
			l.column = l.opening.margin + lispStep
		} else if kind != lexical.Open {
			l.column = l.opening.column + lispStep
		}
	case l.length == 2 && !p.startsLine && kind == lexical.Open &&
		(l.head == lexical.Connective || l.head == lexical.Other):
		l.column = p.now.column
	}
}
