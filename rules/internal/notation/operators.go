package notation

// A row of pieces becomes a tree by precedence climbing, with Prolog's operators.

import (
	"math/big"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/rules/internal/notation/grammar"
)

// List is the symbol of a term in square brackets: [a, b] is '[]'(a, b).
var List = term.Name("[]")

// Term returns the tree of a term, or nil after reporting an error.
func (d *Document) Term(t grammar.ITermContext) *Node {
	r := row{d, t.GetPieces()}
	n := r.climb(loosest, 0)
	if n == nil || len(r.pieces) == 0 {
		return n
	}
	next := r.peek(0)
	last, text := &d.tokens[next.index-1], d.text(next)
	switch _, isOperator := r.operator(0); {
	case d.dialect == rho && d.text(last) == `\+`:
		d.Errorf(int(last.start), "syntax", "%s", PrologNegation)
	case isOperator:
		d.Errorf(int(next.start), "syntax",
			"%s needs parentheses to show how it groups with the operator before it", d.show(next))
	case d.lookalikes[text] != "":
		d.Errorf(int(next.start), "syntax", "%s is not an operator: write %s", d.show(next), d.lookalikes[text])
	case next.kind == grammar.RulesLexerSYMBOL:
		d.Errorf(int(next.start), "syntax",
			"%s is not an operator: put a name before its arguments, as in %s(a, b), and a space between two operators",
			d.show(next), text)
	case d.line(last) < d.line(next):
		d.Errorf(int(last.end), "syntax", "%s or a full stop is missing here", d.joiner)
	case next.kind == open && last.value != nil:
		d.Errorf(int(last.end), "syntax", "no space may stand between %s and its arguments; or %s is missing",
			d.show(last), d.joiner)
	default:
		d.Errorf(int(next.start), "syntax", "a comma or an operator is missing before %s", d.show(next))
	}
	return nil
}

func (d *Document) group(offset int, list grammar.IListContext) *Node {
	n := &Node{Offset: offset, At: offset}
	if list == nil {
		return n
	}
	sound := true
	n.Args = make([]*Node, len(list.GetTerms()))
	for i, t := range list.GetTerms() {
		n.Args[i] = d.Term(t)
		sound = sound && n.Args[i] != nil
	}
	if !sound {
		return nil
	}
	return d.measured(n)
}

// measured returns n, or nil after reporting that it is too deep.
func (d *Document) measured(n *Node) *Node {
	for _, a := range n.Args {
		n.depth = max(n.depth, a.depth+1)
	}
	if n.depth > MaxDepth {
		d.tooDeep(n.At)
		return nil
	}
	return n
}

// A row is the pieces of a term that are still to be read.
type row struct {
	d      *Document
	pieces []grammar.IPieceContext
}

// peek returns the first token of a piece.
func (r *row) peek(i int) *token {
	if i >= len(r.pieces) {
		return endOfInput
	}
	return &r.d.tokens[r.pieces[i].GetStart().GetTokenIndex()]
}

func (r *row) operator(i int) (operator, bool) {
	text := r.d.text(r.peek(i))
	if op, ok := r.d.readOnly[text]; ok {
		return op, true
	}
	return r.d.operator(text, r.d.ac[text])
}

// touches reports whether piece i is a leaf that is followed at once by a token of the kind.
func (r *row) touches(i int, kind int32) bool {
	return r.peek(i+1).kind == kind && r.peek(i).end == r.peek(i+1).start
}

func (r *row) climb(limit, depth int) *Node {
	if depth > MaxDepth {
		r.d.tooDeep(int(r.peek(0).start))
		return nil
	}
	left, priority := r.operand(limit, depth)
	for left != nil {
		t := r.peek(0)
		op, ok := r.operator(0)
		if !ok || op.priority > limit || priority > op.left {
			break
		}
		n := &Node{
			Offset: left.Offset, At: int(t.start), Symbol: t.value, Applied: true,
			Infix: true, Args: append(make([]*Node, 0, 2), left),
		}
		// A chain of one AC operator is one node, however long.
		for more := true; more; more = r.d.ac[r.d.text(t)] && r.d.text(r.peek(0)) == r.d.text(t) {
			sign := r.peek(0)
			if r.pieces = r.pieces[1:]; len(r.pieces) == 0 {
				r.d.Errorf(int(sign.end), "syntax", "a term is missing after %s", r.d.show(sign))
				return nil
			}
			right := r.climb(op.right, depth+1)
			if right == nil {
				return nil
			}
			n.Args = append(n.Args, right)
		}
		left, priority = r.d.measured(n), op.priority
	}
	return left
}

func (r *row) operand(limit, depth int) (n *Node, priority int) {
	t, offset := r.peek(0), int(r.peek(0).start)
	text := r.d.text(t)
	priority, isPrefix := r.d.prefix[text]
	next := r.d.text(r.peek(1))
	_, beforeOperator := r.d.operator(next, r.d.ac[next])
	switch {
	case text == "|" && r.d.dialect == rho:
		r.d.Errorf(offset, "syntax", "a hedge is missing before this |; the empty one is eps")
		return nil, 0
	case t.kind == open:
		return r.brackets(offset, nil), 0
	case t.kind == openList:
		return r.list(offset), 0
	case r.touches(0, open) && (!isPrefix || r.d.dialect != acd || !r.isOneTerm(1)):
		r.pieces = r.pieces[1:]
		if n = r.brackets(offset, t.value); n != nil {
			n.Word = t.kind == grammar.RulesLexerWORD
		}
		return n, 0
	case text == "-" && (r.touches(0, grammar.RulesLexerINTEGER) || r.touches(0, grammar.RulesLexerREAL)):
		number, applied := negative(r.peek(1).value), r.touches(1, open)
		r.pieces = r.pieces[2:]
		if applied {
			return r.brackets(offset, number), 0
		}
		return &Node{Offset: offset, At: offset, Symbol: number}, 0
	case isPrefix && len(r.pieces) > 1 && next != "|" && (!beforeOperator || r.d.prefix[next] > 0 || r.touches(1, open)):
		r.pieces = r.pieces[1:]
		if r.d.dialect == acd {
			priority = min(priority, limit) // a + ~b + c has three operands
		}
		if n = r.climb(priority, depth+1); n == nil {
			return nil, 0
		}
		return r.d.measured(&Node{Offset: offset, At: offset, Symbol: t.value, Applied: true, Args: []*Node{n}}), priority
	case r.d.dialect == acd && t.kind == grammar.RulesLexerSYMBOL && (depth > 0 || len(r.pieces) > 1):
		r.d.explainSign(t, isPrefix)
		return nil, 0
	}
	r.pieces = r.pieces[1:]
	return &Node{Offset: offset, At: offset, Symbol: t.value, Word: t.kind == grammar.RulesLexerWORD}, 0
}

func (r *row) isOneTerm(i int) bool {
	elements := r.pieces[i].GetElements()
	return elements != nil && len(elements.GetTerms()) == 1
}

func (r *row) list(offset int) *Node {
	tail := r.pieces[0].GetTail()
	n := r.brackets(offset, List)
	if n == nil {
		return nil
	}
	n.Square = true
	if tail != nil {
		if n.Tail = r.d.Term(tail); n.Tail == nil {
			return nil
		}
		n.depth = max(n.depth, n.Tail.depth+1)
	}
	return n
}

// brackets reads the next piece as the arguments of symbol, or as a group if that is nil.
func (r *row) brackets(offset int, symbol *term.Term) *Node {
	n := r.d.group(offset, r.pieces[0].GetElements())
	r.pieces = r.pieces[1:]
	if n != nil {
		n.Symbol, n.Applied = symbol, symbol != nil
	}
	return n
}

func negative(number *term.Term) *term.Term {
	if x, isReal := number.Float64(); isReal {
		return term.Real(-x)
	}
	return term.BigInteger(new(big.Int).Neg(number.BigInt()))
}
