package ladr

// This file applies the operators to a run of items, by precedence climbing. Prover9 tries
// each operator in turn as the root. The result is the same, because a symbol has
// only one type, and so has a precedence.

import (
	"cmp"

	"github.com/antlr4-go/antlr/v4"

	"github.com/clreason/clreason/clif/internal/ladr/grammar"
	"github.com/clreason/clreason/clif/internal/syntax"
	"github.com/clreason/clreason/internal/source"
)

// A tree is a command, a formula or a term: a symbol with its arguments. A quantifier
// has the variable and the body, and a list is made of $cons and $nil.
type tree struct {
	symbol string
	// meaning is what the symbol stood for when it was read, or "".
	meaning operation
	args    []*tree
	// quantifier tells all x p from all(x, p).
	quantifier bool
	// at is the offset of the symbol. The tree lies between start and end, and
	// with its parentheses between from and to.
	at, start, end, from, to int
}

const (
	cons    = "$cons"
	nilList = "$nil"
	comma   = ","
)

// word returns the symbol of a tree with no arguments, and otherwise "".
func (t *tree) word() string {
	if len(t.args) > 0 {
		return ""
	}
	return t.symbol
}

// elements reports false unless t is a list that ends with [].
func (t *tree) elements() (elements []*tree, isList bool) {
	for ; t.symbol == cons && len(t.args) == 2; t = t.args[1] {
		elements = append(elements, t.args[0])
	}
	return elements, t.word() == nilList
}

func (t *tree) covering(start, end int) *tree {
	t.start, t.end, t.from, t.to = start, end, start, end
	return t
}

// A climber reads one run.
type climber struct {
	*reader
	items       []grammar.IItemContext
	next, depth int
}

func (r *reader) tree(run grammar.IRunContext, depth int) *tree {
	c := climber{reader: r, items: run.GetItems(), depth: depth}
	if token := c.items[0].GetSymbol(); token != nil && len(c.items) == 1 { // Alone, even an operator is a constant.
		return c.node(token).covering(token.GetStart(), syntax.End(token))
	}
	t := c.expression(highestPrecedence)
	if c.next < len(c.items) {
		c.missingOperator()
	}
	return t
}

func (c *climber) node(symbol antlr.Token, args ...*tree) *tree {
	return &tree{symbol: symbol.GetText(), meaning: c.meanings[symbol.GetText()], args: args, at: symbol.GetStart()}
}

// symbol returns the text of an item, or "" if it is in brackets or past the end.
func (c *climber) symbol(i int) string {
	if i < 0 || i >= len(c.items) || c.items[i].GetSymbol() == nil {
		return ""
	}
	return c.items[i].GetSymbol().GetText()
}

func (c *climber) inParentheses(i int) bool {
	return i < len(c.items) && c.items[i].GetStart().GetTokenType() == grammar.LADRLexerOPEN
}

// expression reads as far as it can without an operator above the given precedence.
func (c *climber) expression(most int) *tree {
	if c.depth++; c.depth > 2*syntax.MaxDepth {
		tooDeep(c.items[c.next-min(c.next, 1)].GetStart().GetStart())
	}
	left, precedence := c.operand(most)
	for {
		o := c.operators[c.symbol(c.next)]
		if !o.follows() || o.precedence > most {
			c.depth--
			return left
		}
		token := c.items[c.next].GetSymbol()
		if precedence > o.left() {
			needsParentheses(token, left.symbol)
		}
		switch precedence = o.precedence; {
		case o.isPostfix():
			c.next++
			left = c.node(token, left).covering(left.from, syntax.End(token))
		case o.fixity == infixRight:
			left = c.chain(left, o)
		default:
			c.next++
			right := c.expression(o.right())
			left = c.node(token, left, right).covering(left.from, right.to)
		}
	}
}

// chain reads operators that group to the right. It does not recurse, so a conjunction may have any length.
func (c *climber) chain(first *tree, o operator) *tree {
	var links []*tree
	last := first
	for c.operators[c.symbol(c.next)] == o {
		links = append(links, c.node(c.items[c.next].GetSymbol(), last))
		c.next++
		last = c.expression(o.left())
	}
	for i := len(links) - 1; i >= 0; i-- {
		links[i].args = append(links[i].args, last)
		last = links[i].covering(links[i].args[0].from, last.to)
	}
	return last
}

// operand reads what stands before an infix or postfix operator, and returns its precedence too.
func (c *climber) operand(most int) (*tree, int) {
	if c.next == len(c.items) {
		last := c.items[c.next-1].GetStop()
		refuse(last.GetStart(), "missing-operand", "something is missing after %s", source.Show(last.GetText()))
	}
	item := c.items[c.next]
	token, variable := item.GetSymbol(), c.boundVariable()
	if c.next++; token == nil {
		return c.bracketed(item), 0
	}
	t, o := c.node(token), c.operators[token.GetText()]
	switch {
	case variable != nil:
		c.next++
		t.quantifier, t.args, o = true, []*tree{variable}, operator{quantifierPrecedence, prefix}
		fallthrough
	case o.isPrefix() && (o.precedence <= most || !c.inParentheses(c.next)):
		if o.precedence > most {
			needsParentheses(token, c.items[max(c.next-2-len(t.args), 0)].GetStop().GetText())
		}
		body := c.expression(o.right())
		t.args = append(t.args, body)
		return t.covering(t.at, body.to), o.precedence
	case c.inParentheses(c.next):
		arguments := c.items[c.next]
		c.next++
		t.args = c.members(arguments)
		return t.covering(t.at, syntax.End(arguments.GetStop())), 0
	case o.isPostfix():
		refuse(t.at, "missing-operand", "something is missing before %s", source.Show(t.symbol))
	}
	return t.covering(t.at, syntax.End(token)), 0
}

// boundVariable returns nil unless a quantifier, its variable and a body come next.
func (c *climber) boundVariable() *tree {
	meaning := c.meanings[c.symbol(c.next)]
	if meaning != universal && meaning != existential || c.next+2 >= len(c.items) {
		return nil
	}
	item := c.items[c.next+1]
	// Prover9 takes all(x) p(x) too. In all(x) & p, there is a predicate called all.
	if members := item.GetMembers(); c.inParentheses(c.next+1) && len(members) == 1 && len(members[0].GetItems()) == 1 &&
		!c.operators[c.symbol(c.next+2)].follows() {
		item = members[0].GetItems()[0]
	}
	token := item.GetSymbol()
	if token == nil || token.GetTokenType() != grammar.LADRLexerORDINARY {
		return nil
	}
	return c.node(token).covering(token.GetStart(), syntax.End(token))
}

// members returns what stands between the commas. As for Prover9, f((a, b), c) has three arguments.
func (c *climber) members(item grammar.IItemContext) []*tree {
	var members []*tree
	for _, run := range item.GetMembers() {
		t := c.tree(run, c.depth)
		for ; t.symbol == comma; t = t.args[1] {
			members = append(members, t.args[0])
		}
		members = append(members, t)
	}
	return members
}

func (c *climber) bracketed(item grammar.IItemContext) *tree {
	members, start, end := c.members(item), item.GetStart().GetStart(), syntax.End(item.GetStop())
	if item.GetStart().GetTokenType() == grammar.LADRLexerOPEN {
		t := members[len(members)-1]
		for i := len(members) - 2; i >= 0; i-- {
			c.warnOnce(start, "missing-symbol",
				"no predicate or function stands before these arguments, so their comma is taken for one, as by Prover9")
			t = (&tree{symbol: comma, args: []*tree{members[i], t}, at: members[i].to}).covering(members[i].from, t.to)
		}
		t.from, t.to = start, end
		return t
	}
	list := (&tree{symbol: nilList, at: end - 1}).covering(end-1, end)
	if item.GetTail() != nil {
		list = c.tree(item.GetTail(), c.depth)
	}
	for i := len(members) - 1; i >= 0; i-- {
		list = (&tree{symbol: cons, args: []*tree{members[i], list}, at: members[i].from}).covering(members[i].from, end)
	}
	return list.covering(start, end)
}

func needsParentheses(token antlr.Token, earlier string) {
	refuse(token.GetStart(), "needs-parentheses", "%s after %s needs parentheses to show which applies first",
		source.Show(token.GetText()), source.Show(earlier))
}

// foreignHabits explains the symbols that other notations have.
var foreignHabits = map[string]string{
	"~": "negation is written -", "!": "negation is written -", "not": "negation is written -",
	"and": "conjunction is written &", "or": "disjunction is written |",
	"=>": "implication is written ->", "<=>": "equivalence is written <->",
	"forall": "the universal quantifier is written all",
}

// missingOperator refuses the item that follows a whole expression.
func (c *climber) missingOperator() {
	token := c.items[c.next].GetStart()
	advice := "an operator or a full stop is missing before it"
	before, last := c.symbol(c.next-2), c.symbol(c.next-1)
	if quantifier := c.meanings[c.symbol(c.next-3)]; quantifier == universal || quantifier == existential {
		advice = "each variable needs a quantifier of its own, as in all x all y"
	}
	for _, symbol := range []string{token.GetText(), last, before + last} {
		advice = cmp.Or(foreignHabits[symbol], advice)
	}
	if token.GetText() == "-" && syntax.End(c.items[c.next-1].GetStop()) == token.GetStart() {
		advice = "- takes one operand, so it can neither subtract nor be part of a name"
	}
	refuse(token.GetStart(), "unexpected-token", "%s cannot stand here: %s", source.Show(token.GetText()), advice)
}
