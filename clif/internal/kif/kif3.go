package kif

// SUO-KIF descends from KIF 3.0 (Genesereth and Fikes, "Knowledge Interchange Format,
// Version 3.0 Reference Manual"), and files in that language have the same extension.
// Some of its operators would pass for names. These are read as it defines them:
//
//	(/= a b)          (not (equal a b))
//	(<= C A1 ... An)  (=> (and A1 ... An) C)
//	true, false       True, False
//
// But a file of SUO-KIF may have a relation of its own that is called /= or <=. If it
// shows that anywhere, the word is a name in all of it.

import (
	"fmt"
	"slices"
	"strings"

	"github.com/antlr4-go/antlr/v4"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/internal/grammar"
	"github.com/clreason/clreason/clif/term"
)

var (
	unequal   = term.Name("/=")
	reverseIf = term.Name("<=")
)

// misread reports whether a word was read as in KIF 3.0 before the file showed it to be a name.
func (r *reader) misread() bool {
	for word := range r.operandHeads {
		r.own[reverseIf] = r.own[reverseIf] || r.functions[word]
	}
	return r.borrowed[unequal] && r.own[unequal] || r.borrowed[reverseIf] && r.own[reverseIf]
}

// noteArgument sees a declaration such as (instance <= BinaryPredicate).
func (r *reader) noteArgument(t *term.Term) {
	if t == unequal || t == reverseIf {
		r.own[t] = true
	}
}

// noteDefinition sees an equivalence that defines /=.
func (r *reader) noteDefinition(c grammar.ICompoundContext) {
	if c.GetKeyword().GetTokenType() != grammar.SUOKIFLexerIFF {
		return
	}
	if headWord(c.GetOperands()[0].GetBody()) != unequal.Text() {
		return
	}
	// Its other side is then the only one that says "not equal".
	other := c.GetOperands()[1].GetBody()
	if other != nil && other.GetKeyword() != nil && other.GetKeyword().GetTokenType() == grammar.SUOKIFLexerNOT {
		r.own[unequal] = true
	}
}

// headWord returns the leaf that c applies, or "". It takes nil.
func headWord(c grammar.ICompoundContext) string {
	if c == nil || c.GetKeyword() != nil || c.GetHead().GetLeaf() == nil {
		return ""
	}
	return c.GetHead().GetLeaf().GetText()
}

func (r *reader) borrow(word antlr.Token, reading string) {
	if name := term.Name(word.GetText()); !r.borrowed[name] {
		r.borrowed[name] = true
		r.warn(word, "kif3-form",
			fmt.Sprintf("%s belongs to KIF 3.0, and not to SUO-KIF; here and below %s", word.GetText(), reading))
	}
}

// operator returns unequal or reverseIf if c is to be read as in KIF 3.0, with its operands, and otherwise nil.
func (r *reader) operator(c grammar.ICompoundContext) (operator *term.Term, operands []element) {
	word := headWord(c)
	if word != "/=" && word != "<=" {
		return nil, nil
	}
	operator = term.Name(word)
	for _, item := range c.GetItems() {
		if item.GetValue() == nil {
			r.own[operator] = true // It is applied to a row.
			break
		}
		operands = append(operands, item.GetValue())
	}
	if operator == reverseIf && !looksLikeRule(operands) || operator == unequal && len(operands) != 2 {
		r.own[operator] = true
	}
	switch {
	case r.own[operator]:
		return nil, nil
	case operator == unequal:
		r.borrow(c.GetHead().GetLeaf(), "(/= A B) is read as (not (equal A B))")
	default:
		r.borrow(c.GetHead().GetLeaf(),
			"(<= B A) is read as (=> A B); if it is an order, declare it with (instance <= BinaryPredicate)")
	}
	return operator, operands
}

// looksLikeRule reports whether each operand of <= could be a sentence, and one is in parentheses.
func looksLikeRule(operands []element) bool {
	isTerm := func(e element) bool {
		if leaf := e.GetLeaf(); leaf != nil {
			return leaf.GetTokenType() != grammar.SUOKIFLexerWORD
		}
		head := headWord(e.GetBody())
		return strings.HasSuffix(head, "Fn") || len(head) == 1 && strings.ContainsAny(head, "+-*/")
	}
	isList := func(e element) bool { return e.GetLeaf() == nil }
	return !slices.ContainsFunc(operands, isTerm) && slices.ContainsFunc(operands, isList)
}

// kif3Sentence returns nil, and reads nothing, unless c is a sentence of KIF 3.0.
func (r *reader) kif3Sentence(
	c grammar.ICompoundContext, whole antlr.ParserRuleContext, at clif.Position,
) *clif.Sentence {
	operator, operands := r.operator(c)
	height := r.outline.Height()
	compound := func(op clif.Op, operands ...*clif.Sentence) *clif.Sentence {
		r.group(op, height, whole)
		return &clif.Sentence{Op: op, Operands: operands, Position: at}
	}
	switch {
	case operator == nil:
		return nil
	case operator == unequal:
		sides := []*term.Term{r.term(operands[0]), r.term(operands[1])}
		equation := compound(clif.Equal)
		equation.Terms = sides
		return compound(clif.Not, equation)
	case len(operands) == 1:
		return r.formula(operands[0])
	}
	for _, operand := range operands {
		if word := headWord(operand.GetBody()); word != "" {
			r.operandHeads[word] = true
		}
	}
	var conditions []*clif.Sentence
	for _, operand := range operands[1:] {
		conditions = append(conditions, r.formula(operand))
	}
	condition := conditions[0]
	if len(conditions) > 1 {
		condition = compound(clif.And, conditions...)
	}
	return compound(clif.If, condition, r.formula(operands[0]))
}

// binders are the operators of KIF 3.0 that bind variables in a term.
var binders = []string{"the", "setofall", "kappa", "lambda"}

// kif3Term is like kif3Sentence, for an argument. It also warns of the terms of KIF 3.0 that are not read as such.
func (r *reader) kif3Term(c grammar.ICompoundContext, whole antlr.ParserRuleContext) *term.Term {
	word, items := headWord(c), c.GetItems()
	if word != unequal.Text() {
		r.functions[word] = true
	}
	binds := len(items) == 2 && slices.Contains(binders, word) &&
		strings.HasPrefix(strings.TrimLeft(r.cursor.File.Text[items[0].GetStart().GetStart():], "( "), "?")
	if binds || word == "quote" && len(items) == 1 || word == "cond" || word == "if" {
		r.borrow(c.GetHead().GetLeaf(), "it is an ordinary function, of which nothing is known")
	}
	if word != unequal.Text() {
		return nil
	}
	operator, sides := r.operator(c)
	if operator == nil {
		return nil
	}
	height := r.outline.Height()
	equation := term.Apply(equal, r.term(sides[0]), r.term(sides[1]))
	r.group(clif.Equal, height, whole)
	r.group(clif.Not, height, whole)
	return term.Apply(term.Name("not"), equation)
}

// truthValue returns a word that stands as a sentence, with true and false as SUO-KIF spells them.
func (r *reader) truthValue(word antlr.Token) string {
	for _, value := range []string{"True", "False"} {
		if word.GetText() != value && strings.EqualFold(word.GetText(), value) {
			r.borrow(word, "it is read as "+value)
			return value
		}
	}
	return word.GetText()
}
