package tptp

// This file turns parsed statements into sentences. After an error it goes on with
// a stand-in, to find the others in the same statement. Each method that returns
// a sentence or a term also pushes one node onto the outline.

import (
	"fmt"
	"slices"
	"strings"

	"github.com/antlr4-go/antlr/v4"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/internal/syntax"
	"github.com/clreason/clreason/clif/internal/tptp/grammar"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/source"
	"github.com/clreason/clreason/internal/spelling"
)

type reader struct {
	file, text string
	cursor     source.Cursor
	statements []*Statement
	problems   []source.Problem
	// parser reads stream, and serves each statement in turn until one breaks it off.
	parser *grammar.TPTPParser
	stream syntax.Stream
	// typed says that a formula of a typed language has been reported.
	typed  bool
	warned map[string]bool
	visit  func(*Statement, clif.Node)

	// The rest is about the current formula.
	clause bool
	// scope gives the innermost binding of each variable.
	scope    map[string]*term.Term
	free     []clif.Binding
	bindings int
	outline  syntax.Stack[clif.Node]
}

func (r *reader) fail(offset int, code, message string) {
	r.problems = append(r.problems, source.Problem{Offset: offset, Code: code, Message: message})
}

// warnOnce is for a habit, which a file would otherwise repeat on every line.
func (r *reader) warnOnce(offset int, code, message string) {
	if !r.warned[code] {
		r.warned[code] = true
		r.problems = append(r.problems, source.Problem{Offset: offset, Warning: true, Code: code, Message: message})
	}
}

func (r *reader) position(t antlr.Token) clif.Position {
	line, column := r.cursor.Locate(t.GetStart())
	return clif.Position{File: r.file, Line: line, Column: column}
}

func (r *reader) include(c grammar.IIncludeContext) {
	s := &Statement{Role: Include, Position: r.position(c.GetPath()), Path: r.path(c.GetPath())}
	if selected := c.GetSelected(); selected != nil {
		for _, name := range selected.GetNames() {
			s.Selection = append(s.Selection, Choice{r.name(name), r.position(name)})
		}
	}
	r.statements = append(r.statements, s)
}

func (r *reader) annotated(c grammar.IAnnotatedContext) {
	r.clause, r.free, r.bindings = c.GetLanguage().GetText() == "cnf", nil, 0
	if r.scope == nil || len(r.scope) > 0 {
		r.scope = map[string]*term.Term{}
	}
	body := c.GetBody()
	s := &Statement{
		Position: r.position(c.GetLanguage()), Name: r.name(c.GetLabel()), Role: r.role(c.GetRole()),
		Question: c.GetRole().GetText() == "question",
		Source:   r.text[body.GetStart().GetStart():syntax.End(body.GetStop())],
	}
	s.Sentence = r.formula(body)
	if len(r.free) > 0 {
		s.Sentence = compound(clif.Forall, s.Position, s.Sentence)
		s.Sentence.Bindings = r.free
	}
	r.statements = append(r.statements, s)
	if outline := r.outline.Take(); r.visit != nil {
		r.visit(s, outline)
	}
}

// group makes the nodes above a height of the outline the items of one that covers c.
func (r *reader) group(op clif.Op, height int, c antlr.ParserRuleContext) {
	from, to := c.GetStart().GetStart(), syntax.End(c.GetStop())
	r.outline.Push(clif.Node{Op: op, Start: int32(from), End: int32(to), Items: r.outline.Pop(height)})
}

// place adds to the outline the leaf that a token denotes.
func (r *reader) place(leaf *term.Term, t antlr.Token) *term.Term {
	r.outline.Push(clif.Node{Term: leaf, Start: int32(t.GetStart()), End: int32(syntax.End(t))})
	return leaf
}

func (r *reader) name(t antlr.Token) Name {
	if t.GetTokenType() == grammar.TPTPLexerVARIABLE {
		r.warnOnce(t.GetStart(), "capital-name",
			"here and below, the name of a formula is read although it has a capital initial, "+
				"but other tools need a small one or single quotes")
	}
	return Name{Text: r.word(t), Number: t.GetTokenType() == grammar.TPTPLexerNUMBER}
}

func (r *reader) role(t antlr.Token) Role {
	switch t.GetText() {
	case "axiom", "hypothesis", "definition", "assumption", "lemma", "theorem", "corollary", "plain":
		return Axiom
	case "conjecture", "question":
		return Conjecture
	case "negated_conjecture":
		return NegatedConjecture
	}
	advice := "write axiom, conjecture or negated_conjecture"
	common := []string{
		"axiom", "hypothesis", "definition", "assumption", "lemma",
		"theorem", "corollary", "conjecture", "negated_conjecture",
	}
	if nearest, slip := spelling.Nearest(t.GetText(), common); slip {
		advice = "did you mean " + nearest + "?"
	}
	message := fmt.Sprintf("the role %s does not say whether to assume this formula or to prove it; %s",
		source.Show(t.GetText()), advice)
	r.fail(t.GetStart(), "unsupported-role", message)
	return Axiom
}

func compound(op clif.Op, at clif.Position, operands ...*clif.Sentence) *clif.Sentence {
	return &clif.Sentence{Op: op, Operands: operands, Position: at}
}

func (r *reader) formula(c grammar.IFormulaContext) *clif.Sentence {
	connectives := c.GetConnectives()
	if len(connectives) == 0 {
		return r.unit(c.GetOperands()[0])
	}
	r.checkChain(connectives)
	at, height := r.position(c.GetStart()), r.outline.Height()
	operands := make([]*clif.Sentence, len(c.GetOperands()))
	for i, operand := range c.GetOperands() {
		operands[i] = r.unit(operand)
	}
	if connectives[0].GetTokenType() == grammar.TPTPLexerIMPLIED {
		slices.Reverse(operands)
		for _, item := range slices.Backward(r.outline.Pop(height)) {
			r.outline.Push(item)
		}
	}
	meaning := meanings[connectives[0].GetTokenType()]
	s := compound(meaning.op, at, operands...)
	if r.group(s.Op, height, c); meaning.negated {
		r.group(clif.Not, height, c)
		return compound(clif.Not, at, s)
	}
	return s
}

var meanings = map[int]struct {
	op      clif.Op
	negated bool
}{
	grammar.TPTPLexerAND: {clif.And, false}, grammar.TPTPLexerNAND: {clif.And, true},
	grammar.TPTPLexerOR: {clif.Or, false}, grammar.TPTPLexerNOR: {clif.Or, true},
	grammar.TPTPLexerIFF: {clif.Iff, false}, grammar.TPTPLexerXOR: {clif.Iff, true},
	grammar.TPTPLexerIMPLIES: {clif.If, false}, grammar.TPTPLexerIMPLIED: {clif.If, false},
}

// checkChain reports the first connective that may not stand where it does. TPTP
// gives its binary connectives no precedence, and lets only & and | repeat.
func (r *reader) checkChain(connectives []antlr.Token) {
	first := connectives[0]
	repeats := first.GetTokenType() == grammar.TPTPLexerAND || first.GetTokenType() == grammar.TPTPLexerOR
	for i, c := range connectives {
		if r.clause && c.GetTokenType() != grammar.TPTPLexerOR {
			r.notInClause(c)
			return
		}
		if i > 0 && (!repeats || c.GetTokenType() != first.GetTokenType()) {
			message := fmt.Sprintf("%s after %s needs parentheses to show which applies first", c.GetText(), first.GetText())
			r.fail(c.GetStart(), "needs-parentheses", message)
			return
		}
	}
}

func (r *reader) notInClause(t antlr.Token) {
	r.fail(t.GetStart(), "not-a-clause",
		t.GetText()+" cannot stand in cnf, which has only | and ~; write fof for a full formula")
}

func (r *reader) unit(c grammar.IUnitContext) *clif.Sentence {
	if inner := c.GetInner(); inner != nil {
		return r.formula(inner)
	}
	at, height := r.position(c.GetStart()), r.outline.Height()
	var s *clif.Sentence
	switch {
	case c.GetNegated() != nil:
		s = compound(clif.Not, at, r.unit(c.GetNegated()))
	case c.GetQuantifier() != nil:
		s = r.quantified(c, at)
	case c.GetRelation() == nil:
		return r.atom(c.GetLeft(), at)
	default:
		s = &clif.Sentence{Op: clif.Equal, Terms: []*term.Term{r.term(c.GetLeft()), r.term(c.GetRight())}, Position: at}
		if c.GetRelation().GetTokenType() == grammar.TPTPLexerUNEQUAL {
			r.group(clif.Equal, height, c)
			s = compound(clif.Not, at, s)
		}
	}
	r.group(s.Op, height, c)
	return s
}

// quantified pushes the bindings and the body.
func (r *reader) quantified(c grammar.IUnitContext, at clif.Position) *clif.Sentence {
	if r.clause {
		r.notInClause(c.GetQuantifier())
	}
	s := compound(clif.Forall, at)
	if c.GetQuantifier().GetTokenType() == grammar.TPTPLexerEXISTS {
		s.Op = clif.Exists
	}
	outer := map[string]*term.Term{}
	for _, t := range c.GetBound().GetNames() {
		if _, repeated := outer[t.GetText()]; !repeated {
			outer[t.GetText()] = r.scope[t.GetText()]
			s.Bindings = append(s.Bindings, r.bind(t.GetText()))
			r.place(r.scope[t.GetText()], t)
		}
	}
	s.Operands = []*clif.Sentence{r.unit(c.GetBody())}
	for name, variable := range outer {
		r.scope[name] = variable
	}
	return s
}

func (r *reader) bind(name string) clif.Binding {
	r.scope[name] = term.Variable(r.bindings, name)
	r.bindings++
	return clif.Binding{Variable: r.scope[name]}
}

func (r *reader) atom(c grammar.ITermContext, at clif.Position) *clif.Sentence {
	head := c.GetHead()
	if head.GetText() == "$distinct" {
		return r.distinct(c, at)
	}
	if !isTruthValue(head) {
		return &clif.Sentence{Op: clif.Atom, Terms: []*term.Term{r.application(c, "predicate")}, Position: at}
	}
	if len(c.GetArguments()) > 0 {
		r.fail(head.GetStart(), "expected-name", head.GetText()+" takes no arguments")
	}
	s := compound(clif.And, at)
	if head.GetText() == "$false" {
		s.Op = clif.Or
	}
	r.group(s.Op, r.outline.Height(), c)
	return s
}

func isTruthValue(t antlr.Token) bool { return t.GetText() == "$true" || t.GetText() == "$false" }

// application applies a predicate or function. A proposition p becomes (p).
func (r *reader) application(c grammar.ITermContext, what string) *term.Term {
	height := r.outline.Height()
	head := r.place(r.symbol(c.GetHead(), what), c.GetHead())
	arguments := make([]*term.Term, len(c.GetArguments()))
	for i, argument := range c.GetArguments() {
		arguments[i] = r.term(argument)
	}
	r.group(clif.Atom, height, c)
	return term.Apply(head, arguments...)
}

func (r *reader) symbol(t antlr.Token, what string) *term.Term {
	switch t.GetTokenType() {
	case grammar.TPTPLexerWORD, grammar.TPTPLexerQUOTED:
	case grammar.TPTPLexerDEFINED:
		r.refuseDefined(t)
	case grammar.TPTPLexerVARIABLE:
		message := fmt.Sprintf("%s is a variable, and cannot be a %s; give it a small initial or single quotes",
			source.Show(t.GetText()), what)
		r.fail(t.GetStart(), "expected-name", message)
	default:
		r.fail(t.GetStart(), "expected-name", fmt.Sprintf("%s cannot be a %s", source.Show(t.GetText()), what))
	}
	return term.Name(r.word(t))
}

func (r *reader) term(c grammar.ITermContext) *term.Term {
	if len(c.GetArguments()) > 0 {
		return r.application(c, "function")
	}
	return r.place(r.leaf(c.GetHead()), c.GetHead())
}

func (r *reader) leaf(t antlr.Token) *term.Term {
	switch t.GetTokenType() {
	case grammar.TPTPLexerVARIABLE:
		return r.variable(t)
	case grammar.TPTPLexerDISTINCT:
		return term.String(r.word(t))
	case grammar.TPTPLexerNUMBER:
		value, err := canonical(t.GetText())
		if err != nil {
			r.fail(t.GetStart(), "bad-number", source.Show(t.GetText())+" "+err.Error())
		}
		return term.Numeral(value)
	default:
		return r.symbol(t, "constant")
	}
}

func (r *reader) variable(t antlr.Token) *term.Term {
	name := t.GetText()
	if r.scope[name] == nil {
		if !r.clause {
			r.fail(t.GetStart(), "free-variable", fmt.Sprintf(
				"no quantifier binds the variable %s here; "+
					"in fof each needs one, which reaches past a binary connective only within parentheses", source.Show(name)))
		}
		r.free = append(r.free, r.bind(name))
	}
	return r.scope[name]
}

// path is like word, but keeps the backslashes of a path that was typed on Windows.
func (r *reader) path(t antlr.Token) string {
	inside := t.GetText()[1 : len(t.GetText())-1]
	if !strings.Contains(strings.NewReplacer(`\\`, "", `\'`, "").Replace(inside), `\`) {
		return r.word(t)
	}
	r.warnOnce(t.GetStart(), "unknown-escape", `here and below, a \ in a path is read as /, which other tools need`)
	return inside
}

// word returns the characters of a token, with no quotes or escapes.
func (r *reader) word(t antlr.Token) string {
	text := t.GetText()
	if kind := t.GetTokenType(); kind != grammar.TPTPLexerQUOTED && kind != grammar.TPTPLexerDISTINCT {
		return text
	}
	if text == "''" {
		r.fail(t.GetStart(), "expected-name", "single quotes cannot be empty")
	}
	var word strings.Builder
	for i := 1; i < len(text)-1; i++ {
		if text[i] == '\\' {
			if i++; text[i] != '\\' && text[i] != text[0] {
				message := fmt.Sprintf(`a backslash here can escape only %c or itself; write \\ for a backslash`, text[0])
				r.fail(t.GetStart()+i-1, "bad-escape", message)
			}
		}
		word.WriteByte(text[i])
	}
	return word.String()
}
