package kif

// This file builds a sentence from the parser's tree, and resolves its variables.

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/antlr4-go/antlr/v4"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/internal/grammar"
	"github.com/clreason/clreason/clif/internal/syntax"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/source"
)

type reader struct {
	file     string
	cursor   source.Cursor
	phrases  []*clif.Phrase
	problems []syntax.Problem
	// test says that the file is a .tq file, which alone has queries.
	test    bool
	queries []*clif.Phrase

	// The rest is about the current top-level sentence.

	// scope holds the variables of each spelling, innermost last.
	scope map[string][]*term.Term
	// outermost binds the free variables, and those bound inside an argument.
	outermost []clif.Binding
	count     int
}

func (r *reader) assertion(c *grammar.AssertionContext) {
	if !r.test || !r.testForm(c.GetBody()) {
		r.phrases = append(r.phrases, r.phrase(c, c.GetBody(), clif.Forall))
	}
}

// phrase reads a top-level sentence, whose text is c, and closes it with the quantifier.
func (r *reader) phrase(c antlr.ParserRuleContext, body grammar.ICompoundContext, quantifier clif.Op) *clif.Phrase {
	r.scope, r.outermost, r.count = nil, nil, 0
	start := c.GetStart().GetStart()
	at := r.position(start)
	s := r.sentence(body, at)
	if len(r.outermost) > 0 {
		s = &clif.Sentence{Op: quantifier, Bindings: r.outermost, Operands: []*clif.Sentence{s}, Position: at}
	}
	return &clif.Phrase{
		Kind: clif.PhraseSentence, Position: at, Sentence: s, Source: r.cursor.File.Text[start : c.GetStop().GetStop()+1],
	}
}

var operators = map[int]clif.Op{
	grammar.SUOKIFLexerEQUALS: clif.Equal, grammar.SUOKIFLexerNOT: clif.Not, grammar.SUOKIFLexerAND: clif.And,
	grammar.SUOKIFLexerOR: clif.Or, grammar.SUOKIFLexerIF: clif.If, grammar.SUOKIFLexerIFF: clif.Iff,
	grammar.SUOKIFLexerXOR: clif.Iff, grammar.SUOKIFLexerFORALL: clif.Forall, grammar.SUOKIFLexerEXISTS: clif.Exists,
}

func (r *reader) sentence(c grammar.ICompoundContext, at clif.Position) *clif.Sentence {
	keyword := c.GetKeyword()
	if keyword == nil {
		r.checkHead(c.GetHead().GetLeaf())
		return atom(r.application(c), at)
	}
	s := &clif.Sentence{Op: operators[keyword.GetTokenType()], Position: at, Bindings: r.bind(c.GetBound())}
	for _, side := range c.GetSides() {
		s.Terms = append(s.Terms, r.term(side))
	}
	for _, operand := range c.GetOperands() {
		s.Operands = append(s.Operands, r.formula(operand))
	}
	r.release(c.GetBound())
	switch {
	case keyword.GetTokenType() == grammar.SUOKIFLexerXOR:
		return &clif.Sentence{Op: clif.Not, Operands: []*clif.Sentence{s}, Position: at}
	case (s.Op == clif.Forall || s.Op == clif.Exists) && len(s.Bindings) == 0:
		return s.Operands[0]
	}
	return s
}

func (r *reader) formula(c grammar.IFormulaContext) *clif.Sentence {
	at := r.position(c.GetStart().GetStart())
	switch leaf := c.GetLeaf(); {
	case leaf == nil:
		return r.sentence(c.GetBody(), at)
	case leaf.GetText() == "True":
		return &clif.Sentence{Op: clif.And, Position: at}
	case leaf.GetText() == "False":
		return &clif.Sentence{Op: clif.Or, Position: at}
	default:
		return atom(term.Apply(r.leaf(leaf)), at)
	}
}

func atom(application *term.Term, at clif.Position) *clif.Sentence {
	return &clif.Sentence{Op: clif.Atom, Terms: []*term.Term{application}, Position: at}
}

// checkHead catches CLIF in a SUO-KIF file, which would otherwise be legal atoms.
func (r *reader) checkHead(head antlr.Token) {
	if head == nil {
		return
	}
	switch word := head.GetText(); {
	case word == "if":
		r.fail(head, "unknown-keyword", `"if" is a keyword of CLIF, not of SUO-KIF: did you mean =>?`)
	case word == "iff":
		r.fail(head, "unknown-keyword", `"iff" is a keyword of CLIF, not of SUO-KIF: did you mean <=>?`)
	case strings.HasPrefix(word, "cl-") || strings.HasPrefix(word, "cl:"):
		r.fail(head, "unknown-keyword", source.Show(word)+" belongs to CLIF, but this file is read as SUO-KIF")
	}
}

// checkIndented catches a ) that is missing from one sentence and surplus in a
// later one. The file is grammatical then, with whole sentences as arguments.
func (r *reader) checkIndented(t antlr.Token) {
	if t.GetTokenType() == grammar.SUOKIFLexerOPEN && r.cursor.File.Text[t.GetStart()-1] == '\n' {
		r.warn(t, "unindented-argument", "this looks like a new sentence, but is an argument in the one before: is a ) missing there?")
	}
}

// An element is a leaf or a compound in parentheses.
type element interface {
	GetLeaf() antlr.Token
	GetBody() grammar.ICompoundContext
}

func (r *reader) term(c element) *term.Term {
	if leaf := c.GetLeaf(); leaf != nil {
		return r.leaf(leaf)
	}
	body := c.GetBody()
	if body.GetKeyword() == nil {
		return r.application(body)
	}
	r.outermost = append(r.outermost, r.bind(body.GetBound())...)
	var parts term.Hedge
	for _, side := range body.GetSides() {
		parts = append(parts, r.term(side))
	}
	for _, operand := range body.GetOperands() {
		parts = append(parts, r.term(operand))
	}
	r.release(body.GetBound())
	return term.Apply(r.leaf(body.GetKeyword()), parts...)
}

func (r *reader) application(c grammar.ICompoundContext) *term.Term {
	head, arguments := r.term(c.GetHead()), make(term.Hedge, len(c.GetItems()))
	for i, item := range c.GetItems() {
		if row := item.GetRow(); row != nil {
			arguments[i] = r.leaf(row)
		} else {
			r.checkIndented(item.GetStart())
			arguments[i] = r.term(item.GetValue())
		}
	}
	return term.Apply(head, arguments...)
}

var unescape = strings.NewReplacer(`\"`, `"`, `\\`, `\`)

func (r *reader) leaf(t antlr.Token) *term.Term {
	text := t.GetText()
	switch t.GetTokenType() {
	case grammar.SUOKIFLexerVARIABLE, grammar.SUOKIFLexerROW:
		if len(r.scope[text]) == 0 {
			r.outermost = append(r.outermost, r.declare(text))
		}
		return r.scope[text][len(r.scope[text])-1]
	case grammar.SUOKIFLexerEQUALS:
		return equal
	case grammar.SUOKIFLexerSTRING:
		// The quotes may be curly. A string that lacks the last has been reported.
		_, first := utf8.DecodeRuneInString(text)
		_, last := utf8.DecodeLastRuneInString(text[first:])
		return term.String(unescape.Replace(text[first : len(text)-last]))
	case grammar.SUOKIFLexerNUMBER:
		if value, ok := canonical(text); ok {
			return term.Numeral(value)
		}
		r.fail(t, "too-large", fmt.Sprintf("the exponent of %s is beyond the limit of %d", source.Show(text), maxExponent))
	}
	switch text {
	case "?", "@":
		r.fail(t, "expected-name", fmt.Sprintf("%s needs the name of a variable directly after it, as in %[1]sX", text))
	case "'", "`":
		r.fail(t, "expected-name", text+" quotes nothing in SUO-KIF: a formula is an argument as it stands")
	}
	return term.Name(text)
}

// declare brings a new variable into scope.
func (r *reader) declare(spelling string) clif.Binding {
	variable := term.Variable(r.count, spelling)
	if name, isRow := strings.CutPrefix(spelling, "@"); isRow {
		variable = term.Marker(r.count, "..."+name)
	}
	r.count++
	if r.scope == nil {
		r.scope = map[string][]*term.Term{}
	}
	r.scope[spelling] = append(r.scope[spelling], variable)
	return clif.Binding{Variable: variable}
}

func (r *reader) bind(variables []antlr.Token) (bindings []clif.Binding) {
	first := r.count
	for _, v := range variables {
		if outer := r.scope[v.GetText()]; len(outer) > 0 && outer[len(outer)-1].Index() >= first {
			r.warn(v, "repeated-binding", fmt.Sprintf("this quantifier binds %s twice", source.Show(v.GetText())))
		}
		bindings = append(bindings, r.declare(v.GetText()))
	}
	return bindings
}

func (r *reader) release(variables []antlr.Token) {
	for _, v := range variables {
		hidden := r.scope[v.GetText()]
		r.scope[v.GetText()] = hidden[:len(hidden)-1]
	}
}

func (r *reader) position(offset int) clif.Position {
	line, column := r.cursor.Locate(offset)
	return clif.Position{File: r.file, Line: line, Column: column}
}

func (r *reader) warn(t antlr.Token, code, message string) {
	r.problems = append(r.problems, syntax.Problem{Offset: t.GetStart(), Warning: true, Code: code, Message: message})
}

func (r *reader) fail(t antlr.Token, code, message string) {
	r.problems = append(r.problems, syntax.Problem{Offset: t.GetStart(), Code: code, Message: message})
}
