package kif

// This file builds a sentence from the parser's tree, and resolves its variables.
// Each method that returns a sentence or a term also pushes one node onto the outline.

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

var equal = term.Name("equal")

type reader struct {
	Options
	file     string
	cursor   source.Cursor
	phrases  []*clif.Phrase
	needs    []*clif.Phrase
	problems []syntax.Problem
	// borrowed holds the words that have been read as in KIF 3.0, and own those
	// among such words that the file uses as names of its own.
	borrowed, own map[*term.Term]bool
	// functions holds the words that head an argument, and operandHeads those that head an operand of <=.
	functions, operandHeads map[string]bool

	// The rest is about the current top-level sentence.

	// scope holds the variables of each spelling, innermost last.
	scope map[string][]*term.Term
	// outermost binds the free variables, and those bound inside an argument.
	outermost []clif.Binding
	count     int
	outline   syntax.Stack[clif.Node]
}

func (r *reader) assertion(c *grammar.AssertionContext) {
	if !r.testForm(c.GetBody()) {
		r.phrase(clif.PhraseSentence, c, c.GetBody())
	}
}

// phrase reads a top-level sentence, whose text is c, and closes it.
func (r *reader) phrase(kind clif.PhraseKind, c antlr.ParserRuleContext, body grammar.ICompoundContext) {
	r.scope, r.outermost, r.count = nil, nil, 0
	start := c.GetStart().GetStart()
	at := r.position(start)
	s := r.sentence(body, c, at)
	if len(r.outermost) > 0 {
		s = &clif.Sentence{Op: clif.Forall, Bindings: r.outermost, Operands: []*clif.Sentence{s}, Position: at}
		if kind == clif.PhraseGoal {
			s.Op = clif.Exists
		}
	}
	p := &clif.Phrase{Kind: kind, Position: at, Sentence: s, Source: r.cursor.File.Text[start : c.GetStop().GetStop()+1]}
	r.phrases = append(r.phrases, p)
	if outline := r.outline.Take(); r.Visit != nil {
		r.Visit(p, outline)
	}
}

// group makes the nodes above a height of the outline the items of one that covers c.
func (r *reader) group(op clif.Op, height int, c antlr.ParserRuleContext) {
	start, end := c.GetStart().GetStart(), c.GetStop().GetStop()+1
	r.outline.Push(clif.Node{Op: op, Start: int32(start), End: int32(end), Items: r.outline.Pop(height)})
}

// place adds to the outline the leaf that a token denotes.
func (r *reader) place(leaf *term.Term, t antlr.Token) *term.Term {
	r.outline.Push(clif.Node{Term: leaf, Start: int32(t.GetStart()), End: int32(t.GetStop() + 1)})
	return leaf
}

var operators = map[int]clif.Op{
	grammar.SUOKIFLexerEQUALS: clif.Equal, grammar.SUOKIFLexerNOT: clif.Not, grammar.SUOKIFLexerAND: clif.And,
	grammar.SUOKIFLexerOR: clif.Or, grammar.SUOKIFLexerIF: clif.If, grammar.SUOKIFLexerIFF: clif.Iff,
	grammar.SUOKIFLexerXOR: clif.Iff, grammar.SUOKIFLexerFORALL: clif.Forall, grammar.SUOKIFLexerEXISTS: clif.Exists,
}

// sentence reads c, which is what stands between the parentheses of whole.
func (r *reader) sentence(c grammar.ICompoundContext, whole antlr.ParserRuleContext, at clif.Position) *clif.Sentence {
	keyword, height := c.GetKeyword(), r.outline.Height()
	if keyword == nil {
		if s := r.kif3Sentence(c, whole, at); s != nil {
			return s
		}
		r.checkHead(c.GetHead().GetLeaf())
		return atom(r.application(c, whole), at)
	}
	r.noteDefinition(c)
	s := &clif.Sentence{Op: operators[keyword.GetTokenType()], Position: at, Bindings: r.bind(c.GetBound())}
	for _, side := range c.GetSides() {
		s.Terms = append(s.Terms, r.term(side))
	}
	for _, operand := range c.GetOperands() {
		s.Operands = append(s.Operands, r.formula(operand))
	}
	r.release(c.GetBound())
	r.group(s.Op, height, whole)
	switch {
	case keyword.GetTokenType() == grammar.SUOKIFLexerXOR:
		r.group(clif.Not, height, whole)
		return &clif.Sentence{Op: clif.Not, Operands: []*clif.Sentence{s}, Position: at}
	case (s.Op == clif.Forall || s.Op == clif.Exists) && len(s.Bindings) == 0:
		return s.Operands[0]
	}
	return s
}

func (r *reader) formula(c element) *clif.Sentence {
	at, leaf, height := r.position(c.GetStart().GetStart()), c.GetLeaf(), r.outline.Height()
	if leaf == nil {
		return r.sentence(c.GetBody(), c, at)
	}
	s := &clif.Sentence{Position: at}
	switch r.truthValue(leaf) {
	case "True":
		s.Op = clif.And
	case "False":
		s.Op = clif.Or
	default:
		s = atom(term.Apply(r.use(leaf)), at)
	}
	r.group(s.Op, height, c)
	return s
}

func atom(application *term.Term, at clif.Position) *clif.Sentence {
	return &clif.Sentence{Op: clif.Atom, Terms: []*term.Term{application}, Position: at}
}

// checkHead catches CLIF and KIF 3.0 in a SUO-KIF file, which would otherwise be legal atoms.
func (r *reader) checkHead(head antlr.Token) {
	if head == nil {
		return
	}
	if p, found := syntax.KIF3Keyword(head.GetText(), head.GetStart()); found {
		r.problems = append(r.problems, p)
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
		r.warn(t, "unindented-argument",
			"this looks like a new sentence, but is an argument in the one before: is a ) missing there?")
	}
}

// An element is a leaf or a compound in parentheses.
type element interface {
	antlr.ParserRuleContext
	GetLeaf() antlr.Token
	GetBody() grammar.ICompoundContext
}

func (r *reader) term(c element) *term.Term {
	if leaf := c.GetLeaf(); leaf != nil {
		return r.use(leaf)
	}
	body, height := c.GetBody(), r.outline.Height()
	if body.GetKeyword() == nil {
		if t := r.kif3Term(body, c); t != nil {
			return t
		}
		return r.application(body, c)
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
	keyword := body.GetKeyword().GetTokenType()
	if r.group(operators[keyword], height, c); keyword == grammar.SUOKIFLexerXOR {
		r.group(clif.Not, height, c)
	}
	return term.Apply(r.leaf(body.GetKeyword()), parts...)
}

func (r *reader) application(c grammar.ICompoundContext, whole antlr.ParserRuleContext) *term.Term {
	height := r.outline.Height()
	head, arguments := r.term(c.GetHead()), make(term.Hedge, len(c.GetItems()))
	for i, item := range c.GetItems() {
		if row := item.GetRow(); row != nil {
			arguments[i] = r.use(row)
		} else {
			r.checkIndented(item.GetStart())
			arguments[i] = r.term(item.GetValue())
			r.noteArgument(arguments[i])
		}
	}
	r.group(clif.Atom, height, whole)
	return term.Apply(head, arguments...)
}

func (r *reader) use(t antlr.Token) *term.Term { return r.place(r.leaf(t), t) }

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
		b := r.declare(v.GetText())
		r.place(b.Variable, v)
		bindings = append(bindings, b)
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
