package format

// This file lays out TPTP and rule programs. A statement starts at the margin, and its
// later lines are indented by four columns. What stands in brackets lines up under
// its first token. TPTP is laid out as in its library, where a connective that starts
// a line hangs to the left of its operand:
//
//	fof(antisymmetry,axiom,
//	    ! [X,Y] :
//	      ( ( part(X,Y)
//	        & part(Y,X) )
//	     => X = Y ) ).

import "github.com/clreason/clreason/internal/lexical"

const continuation = 4

type infixStyle struct {
	// step is the indentation after a bracket that ends its line.
	step int
	tptp bool
	// groups holds the statement that is under way, and then its open brackets.
	groups []group
	// previous is the kind of the last token that was not a comment.
	previous lexical.Kind
}

// A group is a statement, or a bracket that is still open.
type group struct {
	// column is that of the operands that start a line, and closing that of the closing bracket.
	column, closing int
	// opening is the column of the bracket.
	opening int
	// aligns says that the next token sets column, if it is on the line of the bracket.
	aligns bool
	// quantifier is the column of the last quantifier, if it is on a later line than the statement's first, and else -1.
	quantifier int
}

func (s *infixStyle) indent(p *page, i int) int {
	if len(s.groups) == 0 {
		return 0
	}
	g := s.groups[len(s.groups)-1]
	switch kind := p.kind(i); {
	case kind == lexical.Close:
		return g.closing
	case kind == lexical.Infix && s.tptp:
		return g.column - len(p.text(i)+" ")
	case s.previous == lexical.Colon && g.quantifier >= 0 && kind == lexical.Quantifier:
		return g.quantifier
	case s.previous == lexical.Colon && g.quantifier >= 0:
		return g.quantifier + s.step
	}
	return g.column
}

func (s *infixStyle) space(p *page, i int) string {
	old, previous, kind := p.spaceBefore(i), p.kind(i-1), p.kind(i)
	switch {
	case kind == lexical.Comma && !s.tptp:
		return ""
	case old == "" && (previous == lexical.Infix || kind == lexical.Infix || previous == lexical.Comma && !s.tptp):
		return " "
	case old == "" || !s.tptp:
		// In a rule a space can matter, as in f (x) and - 1, and authors line up the parts of their rules.
		return old
	}
	return " "
}

func (s *infixStyle) placed(p *page, i int) {
	if len(s.groups) == 0 {
		s.groups = append(s.groups, group{column: continuation, quantifier: -1})
	}
	g := &s.groups[len(s.groups)-1]
	if g.aligns && !p.startsLine {
		g.column, g.closing = p.now.column, g.opening
	}
	g.aligns = false
	switch s.previous = p.kind(i); s.previous {
	case lexical.Stop:
		s.groups = s.groups[:0]
	case lexical.Close:
		s.groups = s.groups[:max(len(s.groups)-1, 1)]
	case lexical.Quantifier:
		if g.quantifier = -1; p.now.margin > 0 {
			g.quantifier = p.now.column
		}
	case lexical.Open:
		s.groups = append(s.groups, s.open(p))
	default:
	}
}

func (s *infixStyle) open(p *page) group {
	if s.tptp && len(s.groups) == 1 { // the parenthesis of fof(
		return group{column: continuation, quantifier: -1}
	}
	return group{
		column: max(p.now.margin+s.step, continuation), closing: p.now.margin,
		opening: p.now.column, aligns: true, quantifier: -1,
	}
}
