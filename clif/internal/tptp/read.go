package tptp

// This file turns parsed statements into sentences. After an error it goes on with
// a stand-in, to find the others in the same statement.

import (
	"fmt"
	"strings"

	"github.com/antlr4-go/antlr/v4"

	"github.com/clreason/clreason/clif"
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
	stream tokenStream
	// typed says that a formula of a typed language has been reported.
	typed  bool
	warned map[string]bool

	// The rest is about the current formula.
	clause bool
	// scope gives the innermost binding of each variable.
	scope    map[string]*term.Term
	free     []clif.Binding
	bindings int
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
		Source:   r.text[body.GetStart().GetStart():end(body.GetStop())],
	}
	if s.Sentence = r.formula(body); len(r.free) > 0 {
		s.Sentence = compound(clif.Forall, s.Position, s.Sentence)
		s.Sentence.Bindings = r.free
	}
	r.statements = append(r.statements, s)
}

func (r *reader) name(t antlr.Token) Name {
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
	common := []string{"axiom", "hypothesis", "definition", "assumption", "lemma", "theorem", "corollary", "conjecture", "negated_conjecture"}
	if nearest, slip := spelling.Nearest(t.GetText(), common); slip {
		advice = "did you mean " + nearest + "?"
	}
	r.fail(t.GetStart(), "unsupported-role", fmt.Sprintf("the role %s does not say whether to assume this formula or to prove it; %s", source.Show(t.GetText()), advice))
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
	at := r.position(c.GetStart())
	operands := make([]*clif.Sentence, len(c.GetOperands()))
	for i, operand := range c.GetOperands() {
		operands[i] = r.unit(operand)
	}
	switch connectives[0].GetTokenType() {
	case grammar.TPTPLexerAND:
		return compound(clif.And, at, operands...)
	case grammar.TPTPLexerOR:
		return compound(clif.Or, at, operands...)
	case grammar.TPTPLexerIMPLIES:
		return compound(clif.If, at, operands[0], operands[1])
	case grammar.TPTPLexerIMPLIED:
		return compound(clif.If, at, operands[1], operands[0])
	case grammar.TPTPLexerIFF:
		return compound(clif.Iff, at, operands[0], operands[1])
	case grammar.TPTPLexerXOR:
		return compound(clif.Not, at, compound(clif.Iff, at, operands[0], operands[1]))
	case grammar.TPTPLexerNOR:
		return compound(clif.Not, at, compound(clif.Or, at, operands...))
	default:
		return compound(clif.Not, at, compound(clif.And, at, operands...))
	}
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
			r.fail(c.GetStart(), "needs-parentheses", fmt.Sprintf("%s after %s needs parentheses to show which applies first", c.GetText(), first.GetText()))
			return
		}
	}
}

func (r *reader) notInClause(t antlr.Token) {
	r.fail(t.GetStart(), "not-a-clause", t.GetText()+" cannot stand in cnf, which has only | and ~; write fof for a full formula")
}

func (r *reader) unit(c grammar.IUnitContext) *clif.Sentence {
	if inner := c.GetInner(); inner != nil {
		return r.formula(inner)
	}
	at := r.position(c.GetStart())
	switch {
	case c.GetNegated() != nil:
		return compound(clif.Not, at, r.unit(c.GetNegated()))
	case c.GetQuantifier() != nil:
		return r.quantified(c, at)
	case c.GetRelation() == nil:
		return r.atom(c.GetLeft(), at)
	}
	equation := &clif.Sentence{Op: clif.Equal, Terms: []*term.Term{r.term(c.GetLeft()), r.term(c.GetRight())}, Position: at}
	if c.GetRelation().GetTokenType() == grammar.TPTPLexerUNEQUAL {
		return compound(clif.Not, at, equation)
	}
	return equation
}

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
	switch truth := isTruthValue(head); {
	case truth && len(c.GetArguments()) > 0:
		r.fail(head.GetStart(), "expected-name", head.GetText()+" takes no arguments")
	case truth && head.GetText() == "$false":
		return compound(clif.Or, at)
	case truth:
	default:
		return &clif.Sentence{Op: clif.Atom, Terms: []*term.Term{r.application(c, "predicate")}, Position: at}
	}
	return compound(clif.And, at)
}

func isTruthValue(t antlr.Token) bool { return t.GetText() == "$true" || t.GetText() == "$false" }

// application applies a predicate or function. A proposition p becomes (p).
func (r *reader) application(c grammar.ITermContext, what string) *term.Term {
	head := r.symbol(c.GetHead(), what)
	arguments := make([]*term.Term, len(c.GetArguments()))
	for i, argument := range c.GetArguments() {
		arguments[i] = r.term(argument)
	}
	return term.Apply(head, arguments...)
}

func (r *reader) symbol(t antlr.Token, what string) *term.Term {
	switch t.GetTokenType() {
	case grammar.TPTPLexerWORD, grammar.TPTPLexerQUOTED:
	case grammar.TPTPLexerDEFINED:
		if isTruthValue(t) {
			r.fail(t.GetStart(), "expected-name", t.GetText()+" is a formula, and cannot be a term")
		} else {
			r.fail(t.GetStart(), "unsupported-symbol", source.Show(t.GetText())+" is not supported: of the words that start with $, only $true and $false are read")
		}
	case grammar.TPTPLexerVARIABLE:
		r.fail(t.GetStart(), "expected-name", fmt.Sprintf("%s is a variable, and cannot be a %s; give it a small initial or single quotes", source.Show(t.GetText()), what))
	default:
		r.fail(t.GetStart(), "expected-name", fmt.Sprintf("%s cannot be a %s", source.Show(t.GetText()), what))
	}
	return term.Name(r.word(t))
}

func (r *reader) term(c grammar.ITermContext) *term.Term {
	if len(c.GetArguments()) > 0 {
		return r.application(c, "function")
	}
	switch t := c.GetHead(); t.GetTokenType() {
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
				"no quantifier binds the variable %s here; in fof each needs one, which reaches past a binary connective only within parentheses", source.Show(name)))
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
				r.fail(t.GetStart()+i-1, "bad-escape", fmt.Sprintf(`a backslash here can escape only %c or itself; write \\ for a backslash`, text[0]))
			}
		}
		word.WriteByte(text[i])
	}
	return word.String()
}
