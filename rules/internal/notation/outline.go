package notation

// Outlines are for editors. They come from the tokens alone, so a statement with an error has one too.

import (
	"slices"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/rules/internal/arith"
	"github.com/clreason/clreason/rules/internal/notation/grammar"
)

// Outlines returns a node for each statement that has been read. The two functions tell
// the language's variables and its own words, besides those that both languages have.
func (d *Document) Outlines(isVariable, isBuiltIn func(word string) bool) (statements []clif.Node) {
	for rest := d.tokens; len(rest) > 0; {
		n := 1 + slices.IndexFunc(rest, func(t token) bool { return t.kind == end })
		if n == 0 {
			n = len(rest)
		}
		o := &outliner{
			Document: d, isVariable: isVariable, isBuiltIn: isBuiltIn, rest: rest[:n], variables: map[string]*term.Term{},
		}
		s := clif.Node{Op: clif.And, Start: rest[0].start, End: rest[n-1].end}
		for len(o.rest) > 0 {
			s.Items = append(s.Items, o.argument()...)
			o.rest = o.rest[min(1, len(o.rest)):]
		}
		if i := d.defined(rest[:n], s.Items); i >= 0 {
			s.Op, s.Items = clif.If, slices.Concat(s.Items[i:i+1], s.Items[:i], s.Items[i+1:])
		}
		statements, rest = append(statements, s), rest[n:]
	}
	return statements
}

// defined returns the index of the item that is a whole strategy before :: or :=, or the whole head
// of an ACD rule, or -1.
func (d *Document) defined(tokens []token, items []clif.Node) int {
	from := 0
	for i, t := range tokens {
		switch {
		case t.kind == atSign || t.kind == within:
			from = i + 1
		case t.kind == apply || t.kind == defines || d.dialect == acd && (t.kind == simplifies || t.kind == gives):
			return slices.IndexFunc(items, func(n clif.Node) bool {
				return from < i && n.Start == tokens[from].start && n.End == tokens[i-1].end
			})
		}
	}
	return -1
}

// An outliner goes through one statement.
type outliner struct {
	*Document
	isVariable, isBuiltIn func(word string) bool
	rest                  []token
	variables             map[string]*term.Term
	count                 int
}

// argument takes the tokens up to a comma or a closing bracket, and returns their words and applications.
func (o *outliner) argument() (items []clif.Node) {
	for len(o.rest) > 0 {
		t := o.rest[0]
		if t.kind == comma || t.kind == closing || t.kind == closingList {
			break
		}
		switch o.rest = o.rest[1:]; {
		case t.kind == open || t.kind == openList:
			items = append(items, o.arguments(clif.Node{Op: clif.And, Start: t.start, End: t.end}))
		case t.value == nil || t.kind != grammar.RulesLexerWORD && t.kind != grammar.RulesLexerQUOTED:
		case len(o.rest) > 0 && o.rest[0].kind == open && o.rest[0].start == t.end:
			o.rest = o.rest[1:]
			atom := clif.Node{Op: clif.Atom, Start: t.start, End: t.end + 1, Items: []clif.Node{o.leaf(t)}}
			items = append(items, o.arguments(atom))
		default:
			items = append(items, o.leaf(t))
		}
	}
	return items
}

// arguments adds to n an item for each argument up to the closing bracket.
func (o *outliner) arguments(n clif.Node) clif.Node {
	for len(o.rest) > 0 {
		before := o.rest
		argument := clif.Node{Op: clif.And, Start: before[0].start, Items: o.argument()}
		if taken := len(before) - len(o.rest); taken > 0 {
			argument.End = before[taken-1].end
			n.Items, n.End = append(n.Items, argument), argument.End
		}
		if len(o.rest) == 0 {
			break
		}
		last := o.rest[0]
		o.rest, n.End = o.rest[1:], last.end
		if last.kind != comma {
			break
		}
	}
	return n
}

func (o *outliner) leaf(t token) clif.Node {
	n, word := clif.Node{Term: t.value, Start: t.start, End: t.end}, t.value.Text()
	_, isOperator := o.infix[word]
	switch {
	case t.kind == grammar.RulesLexerWORD && o.isVariable(word):
		if isAnonymous := word == "_" || o.dialect == rho && len(word) == len("i_"); isAnonymous || o.variables[word] == nil {
			o.variables[word] = term.Variable(o.count, word)
			o.count++
		}
		n.Term = o.variables[word]
	case isOperator, word == "include", word == "true", arith.Types[word] != nil,
		arith.Lookup(word, 1) != nil, arith.Lookup(word, 2) != nil, o.isBuiltIn(word):
		n.Term = term.Symbol(0, word)
	}
	return n
}
