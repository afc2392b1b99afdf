package clif

// This file builds the syntax tree from the parser's tree of each phrase. It
// resolves bound names, and checks what the grammar leaves to it.

import (
	"fmt"
	"maps"
	"strings"
	"unicode/utf8"

	"github.com/antlr4-go/antlr/v4"

	"github.com/clreason/clreason/clif/internal/grammar"
	"github.com/clreason/clreason/clif/internal/syntax"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/source"
	"github.com/clreason/clreason/internal/spelling"
)

// A level collects what is nested in one phrase, or in the file.
type level struct {
	body     []*Phrase
	excluded []*term.Term
	// prefixes is shared with the level above, and so is copied before a change.
	prefixes map[string]string
}

type reader struct {
	file     string
	cursor   source.Cursor
	levels   []level
	problems []syntax.Problem
	warned   map[string]bool
	// scope maps each free name or marker to the variables that hide it, innermost last.
	scope map[*term.Term][]*term.Term
	// bound counts the bindings of the current top-level sentence.
	bound int
	// salvaging says that the file is broken, so that phrases come without their nesting.
	salvaging bool
}

func (r *reader) Reset() {
	r.salvaging = r.levels != nil
	r.levels, r.problems = []level{{}}, nil
	r.warned, r.scope = map[string]bool{}, map[*term.Term][]*term.Term{}
}

func (r *reader) Enter() { r.levels = append(r.levels, level{prefixes: r.top().prefixes}) }

func (r *reader) top() *level { return &r.levels[len(r.levels)-1] }

func (r *reader) Exit(c *grammar.PhraseContext) {
	inner := *r.top()
	r.levels = r.levels[:len(r.levels)-1]
	start := c.GetStart().GetStart()
	p := &Phrase{Position: r.position(start), Body: inner.body}
	if form := c.GetBody(); form != nil {
		r.bound = 0
		p.Sentence = r.form(form, p.Position)
		p.Source = r.cursor.File.Text[start : c.GetStop().GetStop()+1]
		r.top().body = append(r.top().body, p)
		return
	}
	for _, t := range c.GetTerms() {
		p.Terms = append(p.Terms, r.term(t))
	}
	keyword := c.GetKeyword().GetTokenType()
	if keyword == grammar.CLIFLexerCOMMENT {
		p.Name = r.comment(c.GetName())
	} else if c.GetName() != nil {
		p.Name = r.characters(c.GetName())
	}
	switch keyword {
	case grammar.CLIFLexerCOMMENT:
		p.Kind = PhraseComment
	case grammar.CLIFLexerTEXT, grammar.CLIFLexerTITLE:
		if p.Kind = PhraseTitle; c.GetName() == nil {
			p.Kind = PhraseText
		}
	case grammar.CLIFLexerMODULE:
		p.Kind, p.Terms = PhraseModule, inner.excluded
	case grammar.CLIFLexerRESTRICT:
		p.Kind = PhraseRestrict
	case grammar.CLIFLexerIMPORTS:
		p.Kind = PhraseImport
	case grammar.CLIFLexerINDISCOURSE:
		p.Kind = PhraseInDiscourse
	case grammar.CLIFLexerOUTDISCOURSE:
		p.Kind = PhraseOutDiscourse
	case grammar.CLIFLexerEXCLUDES:
		r.exclude(c, p.Terms)
		return
	case grammar.CLIFLexerPREFIX:
		prefixes := map[string]string{}
		maps.Copy(prefixes, r.top().prefixes)
		prefixes[strings.TrimSuffix(r.literal(c.GetName()), ":")] = r.characters(c.GetIri())
		r.top().prefixes = prefixes
		return
	}
	r.top().body = append(r.top().body, p)
}

func (r *reader) exclude(c *grammar.PhraseContext, names []*term.Term) {
	parent, nested := c.GetParent().(*grammar.PhraseContext)
	if nested && parent.GetKeyword().GetTokenType() != grammar.CLIFLexerMODULE || !nested && !r.salvaging {
		r.fail(c.GetStart(), "misplaced-phrase", "a list of excluded names must stand directly in a cl-module")
	}
	for i, name := range names {
		if name.Kind() == term.KindApplication {
			r.fail(c.GetTerms()[i].GetStart(), "expected-name", "a module can exclude only names")
		}
	}
	r.top().excluded = append(r.top().excluded, names...)
}

func (r *reader) sentence(c grammar.ISentenceContext) *Sentence {
	at := r.position(c.GetStart().GetStart())
	if c.GetInner() != nil {
		return &Sentence{Op: Commented, Comment: r.comment(c.GetComment()), Operands: []*Sentence{r.sentence(c.GetInner())}, Position: at}
	}
	return r.form(c.GetBody(), at)
}

var operators = map[int]Op{
	grammar.CLIFLexerEQUALS: Equal, grammar.CLIFLexerNOT: Not, grammar.CLIFLexerAND: And, grammar.CLIFLexerOR: Or,
	grammar.CLIFLexerIF: If, grammar.CLIFLexerIFF: Iff, grammar.CLIFLexerFORALL: Forall, grammar.CLIFLexerEXISTS: Exists,
}

func (r *reader) form(c grammar.IFormContext, at Position) *Sentence {
	if c.GetKeyword() == nil {
		return r.atom(c, at)
	}
	s := &Sentence{Op: operators[c.GetKeyword().GetTokenType()], Position: at}
	if s.Op == Equal {
		s.Terms = []*term.Term{r.term(c.GetLeft()), r.term(c.GetRight())}
		return s
	}
	var hidden []*term.Term
	if c.GetBound() != nil {
		s.Bindings, hidden = r.bindings(c.GetBound().GetItems())
	}
	for _, operand := range c.GetOperands() {
		s.Operands = append(s.Operands, r.sentence(operand))
	}
	for _, name := range hidden {
		r.scope[name] = r.scope[name][:len(r.scope[name])-1]
	}
	return s
}

// bindings brings the bindings of one quantifier into scope, and returns the free
// names and markers that they hide.
func (r *reader) bindings(items []grammar.IBindingContext) (bindings []Binding, hidden []*term.Term) {
	first := r.bound
	// A string cannot be bound, so (x 'T') can only be ((x 'T')).
	if len(items) == 2 && isLeaf(items[0], grammar.CLIFLexerNAME) && isLeaf(items[1], grammar.CLIFLexerSTRING) {
		b, name := r.bind(items[0], first)
		b.Restriction = r.leaf(items[1].GetName())
		r.warn(items[1].GetStart().GetStart(), "unwrapped-restriction", fmt.Sprintf(
			"a string cannot be bound, so this is read as the restriction of %s; put the two in parentheses of their own", source.Show(name.Text())))
		return []Binding{b}, []*term.Term{name}
	}
	for _, item := range items {
		b, name := r.bind(item, first)
		bindings, hidden = append(bindings, b), append(hidden, name)
	}
	return bindings, hidden
}

func isLeaf(c grammar.IBindingContext, tokenType int) bool {
	return c.GetStart().GetTokenType() == tokenType
}

// bind brings a binding into scope, and returns the free name or marker that it
// hides. The bindings of the same quantifier have indexes from first on.
func (r *reader) bind(c grammar.IBindingContext, first int) (Binding, *term.Term) {
	for c.GetInner() != nil {
		c = c.GetInner()
	}
	var b Binding
	name := r.leaf(c.GetName())
	if name.Kind() == term.KindString {
		r.fail(c.GetName(), "bad-binding", "a string cannot be bound: only a name or a sequence marker can")
	}
	if name.Kind() == term.KindFreeMarker {
		b.Variable = term.Marker(r.bound, name.Text())
	} else {
		b.Variable = term.Variable(r.bound, name.Text())
	}
	r.bound++
	if r.resolve(name).Index() >= first {
		r.warn(c.GetName().GetStart(), "repeated-binding", fmt.Sprintf("this quantifier binds %s twice", source.Show(name.Text())))
	}
	r.scope[name] = append(r.scope[name], b.Variable)
	if c.GetRestriction() != nil {
		b.Restriction = r.term(c.GetRestriction())
	}
	return b, name
}

func (r *reader) resolve(name *term.Term) *term.Term {
	if variables := r.scope[name]; len(variables) > 0 {
		return variables[len(variables)-1]
	}
	return name
}

func (r *reader) atom(c grammar.IFormContext, at Position) *Sentence {
	r.checkHead(c.GetHead().GetLeaf())
	arguments := c.GetArguments()
	if len(arguments) != 1 || arguments[0].GetValue() == nil || arguments[0].GetValue().GetKeyword() == nil {
		return &Sentence{Op: Atom, Terms: []*term.Term{r.application(c.GetHead(), arguments)}, Position: at}
	}
	s := &Sentence{Op: RoleSet, Terms: []*term.Term{r.term(c.GetHead())}, Position: at}
	for _, role := range arguments[0].GetValue().GetRoles() {
		s.Terms = append(s.Terms, term.Apply(r.resolve(r.leaf(role.GetName())), r.term(role.GetValue())))
	}
	return s
}

// checkHead catches a misspelt keyword, which would otherwise be a legal atom
// and turn an import or a comment into a fact.
func (r *reader) checkHead(head antlr.Token) {
	if head == nil || head.GetTokenType() != grammar.CLIFLexerNAME {
		return
	}
	name := head.GetText()
	if name == "=>" || name == "<=>" {
		r.warnOnce(head.GetStart(), "foreign-connective", name+" is the name of a relation in CLIF, not a connective: if this file is SUO-KIF, it must be read as such")
	}
	if meant := spelling.MeantKeyword(name); meant != "" {
		r.fail(head, "unknown-keyword", fmt.Sprintf(
			"%s is not a keyword of CLIF: did you mean %s? (As the name of a relation, it needs double quotes.)", source.Show(name), meant))
	}
}

func (r *reader) term(c grammar.ITermContext) *term.Term {
	for c.GetInner() != nil {
		c = c.GetInner()
	}
	switch {
	case c.GetLeaf() != nil:
		return r.resolve(r.leaf(c.GetLeaf()))
	case c.GetKeyword() != nil:
		r.fail(c.GetStart(), "misplaced-role-set", "a role set must be the only argument of an atom")
		return term.Name(c.GetKeyword().GetText())
	}
	return r.application(c.GetHead(), c.GetArguments())
}

func (r *reader) application(head grammar.ITermContext, arguments []grammar.IArgumentContext) *term.Term {
	h, hedge := r.term(head), make(term.Hedge, len(arguments))
	for i, a := range arguments {
		if a.GetMarker() == nil {
			hedge[i] = r.term(a.GetValue())
			continue
		}
		if hedge[i] = r.resolve(r.leaf(a.GetMarker())); hedge[i].Kind() == term.KindFreeMarker {
			r.warnOnce(a.GetMarker().GetStart(), "free-marker", fmt.Sprintf(
				"no quantifier binds the sequence marker %s, so it stands for one fixed sequence, not for all", source.Show(hedge[i].Text())))
		}
	}
	return term.Apply(h, hedge...)
}

// leaf returns what a token denotes where nothing binds it.
func (r *reader) leaf(t antlr.Token) *term.Term {
	switch t.GetTokenType() {
	case grammar.CLIFLexerNUMERAL:
		return term.Numeral(t.GetText())
	case grammar.CLIFLexerMARKER:
		return term.FreeMarker(t.GetText())
	case grammar.CLIFLexerSTRING:
		return term.String(r.characters(t))
	}
	return term.Name(r.characters(t))
}

// characters is like literal, but expands the prefix of a bare name.
func (r *reader) characters(t antlr.Token) string {
	text := r.literal(t)
	if prefixes := r.top().prefixes; prefixes != nil && t.GetTokenType() == grammar.CLIFLexerNAME {
		if prefix, rest, ok := strings.Cut(text, ":"); ok {
			if iri, ok := prefixes[prefix]; ok {
				return iri + rest
			}
		}
	}
	return text
}

// literal returns the characters of a name or string.
func (r *reader) literal(t antlr.Token) string {
	if t.GetTokenType() == grammar.CLIFLexerNAME {
		return t.GetText()
	}
	text, stray := spelling.Unescape(inside(t.GetText()))
	if stray >= 0 {
		r.warnOnce(t.GetStart()+1+stray, "unknown-escape", `this \ starts no escape; here and below it stands for itself, which CLIF writes as \\`)
	}
	return text
}

func (r *reader) comment(t antlr.Token) string {
	if t.GetTokenType() == grammar.CLIFLexerENCLOSED {
		r.warnOnce(t.GetStart(), "double-quoted-comment", "the standard puts the text of a comment in single quotes; here and below, double ones are read alike")
	}
	text, _ := spelling.Unescape(inside(t.GetText()))
	return text
}

// inside strips the quotes, which may be curly, from a token.
func inside(token string) string {
	_, first := utf8.DecodeRuneInString(token)
	_, last := utf8.DecodeLastRuneInString(token[first:])
	return token[first : len(token)-last]
}

func (r *reader) position(offset int) Position {
	line, column := r.cursor.Locate(offset)
	return Position{File: r.file, Line: line, Column: column}
}

func (r *reader) fail(t antlr.Token, code, message string) {
	r.problems = append(r.problems, syntax.Problem{Offset: t.GetStart(), Code: code, Message: message})
}

func (r *reader) warn(offset int, code, message string) {
	r.problems = append(r.problems, syntax.Problem{Offset: offset, Warning: true, Code: code, Message: message})
}

// warnOnce is for a habit, which a file would otherwise repeat on every line.
func (r *reader) warnOnce(offset int, code, message string) {
	if !r.warned[message] {
		r.warned[message] = true
		r.warn(offset, code, message)
	}
}
