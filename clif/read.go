package clif

// This file builds the syntax tree and the outline from the parser's tree of each
// phrase. It resolves bound names, and checks what the grammar leaves to it. Each
// method that returns a sentence or a term also pushes one node onto the outline.

import (
	"cmp"
	"fmt"
	"maps"
	"strings"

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
	excluded []Node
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
	// numbers says that a bare name such as -1 or 2.5 is a numeral.
	numbers bool
	outline syntax.Stack[Node]
	visit   func(*Phrase, Node)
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
	start, end := c.GetStart().GetStart(), c.GetStop().GetStop()+1
	p := &Phrase{Position: r.position(start), Body: inner.body}
	switch {
	case c.GetBody() != nil:
		r.bound = 0
		p.Sentence = r.form(c.GetBody(), c, p.Position)
		p.Source = r.cursor.File.Text[start:end]
	case c.GetKeyword().GetTokenType() == grammar.CLIFLexerEXCLUDES:
		r.exclude(c)
		return
	case c.GetKeyword().GetTokenType() == grammar.CLIFLexerPREFIX:
		prefixes := map[string]string{}
		maps.Copy(prefixes, r.top().prefixes)
		prefixes[strings.TrimSuffix(r.literal(c.GetName()), ":")] = r.iri(c.GetIri())
		r.top().prefixes = prefixes
		return
	default:
		r.construct(c, p, inner.excluded)
	}
	r.annotate(p, end)
	r.visit(p, r.outline.Take())
	r.top().body = append(r.top().body, p)
}

var phraseKinds = map[int]PhraseKind{
	grammar.CLIFLexerCOMMENT: PhraseComment, grammar.CLIFLexerTEXT: PhraseTitle, grammar.CLIFLexerTITLE: PhraseTitle,
	grammar.CLIFLexerMODULE: PhraseModule, grammar.CLIFLexerRESTRICT: PhraseRestrict,
	grammar.CLIFLexerIMPORTS: PhraseImport, grammar.CLIFLexerINDISCOURSE: PhraseInDiscourse,
	grammar.CLIFLexerOUTDISCOURSE: PhraseOutDiscourse,
}

// construct fills in a phrase that is not a sentence.
func (r *reader) construct(c *grammar.PhraseContext, p *Phrase, excluded []Node) {
	p.Kind = phraseKinds[c.GetKeyword().GetTokenType()]
	switch name := nameOf(c); {
	case p.Kind == PhraseComment:
		p.Name = r.comment(name)
	case name != nil:
		if name.GetTokenType() == grammar.CLIFLexerMARKER {
			r.fail(name, "expected-name", c.GetKeyword().GetText()+" must be followed by a name")
		}
		if p.Kind == PhraseModule {
			p.Name = r.characters(name)
		} else {
			p.Name = r.iri(name)
		}
		r.place(term.Name(p.Name), name)
	case p.Kind == PhraseTitle:
		p.Kind = PhraseText
	}
	for _, t := range c.GetTerms() {
		p.Terms = append(p.Terms, r.term(t))
	}
	if p.Kind == PhraseModule {
		for _, name := range excluded {
			p.Terms = append(p.Terms, name.Term)
			r.outline.Push(name)
		}
	}
	r.group(And, 0, c)
}

// A named rule has a name, which may stand in comments.
type named interface {
	GetName() antlr.Token
	GetWrapped() grammar.ICommentedContext
}

// nameOf returns nil if c has no name.
func nameOf(c named) antlr.Token {
	wrapped := c.GetWrapped()
	if wrapped == nil {
		return c.GetName()
	}
	for wrapped.GetInner() != nil {
		wrapped = wrapped.GetInner()
	}
	return wrapped.GetName()
}

// annotate applies the annotations of Hets that follow p, which ends at an offset.
func (r *reader) annotate(p *Phrase, end int) {
	a := syntax.AnnotationsAt(r.cursor.File.Text[end:])
	if a.Label == "" && !a.Implied {
		return
	}
	found := false
	var apply func(*Phrase)
	apply = func(p *Phrase) {
		if p.Sentence != nil {
			found, p.Name = true, cmp.Or(p.Name, a.Label)
			if a.Implied {
				p.Kind = PhraseGoal
			}
		}
		for _, inner := range p.Body {
			apply(inner)
		}
	}
	if apply(p); a.Implied && !found {
		r.problems = append(r.problems, syntax.MisplacedImplied(end))
	}
}

func (r *reader) exclude(c *grammar.PhraseContext) {
	parent, nested := c.GetParent().(*grammar.PhraseContext)
	if nested && parent.GetKeyword().GetTokenType() != grammar.CLIFLexerMODULE || !nested && !r.salvaging {
		r.fail(c.GetStart(), "misplaced-phrase", "a list of excluded names must stand directly in a cl-module")
	}
	for _, t := range c.GetTerms() {
		r.term(t)
		if name := r.outline.Take(); name.Term != nil {
			r.top().excluded = append(r.top().excluded, name)
		} else {
			r.fail(t.GetStart(), "expected-name", "a module can exclude only names")
		}
	}
}

// place adds to the outline the leaf that a token denotes.
func (r *reader) place(leaf *term.Term, t antlr.Token) *term.Term {
	r.outline.Push(Node{Term: leaf, Start: int32(t.GetStart()), End: int32(t.GetStop() + 1)})
	return leaf
}

// group makes the nodes above a height of the outline the items of one that covers c.
func (r *reader) group(op Op, height int, c antlr.ParserRuleContext) {
	start, end := c.GetStart().GetStart(), c.GetStop().GetStop()+1
	r.outline.Push(Node{Op: op, Start: int32(start), End: int32(end), Items: r.outline.Pop(height)})
}

func (r *reader) sentence(c grammar.ISentenceContext) *Sentence {
	at := r.position(c.GetStart().GetStart())
	if c.GetInner() != nil {
		return &Sentence{
			Op: Commented, Comment: r.comment(c.GetComment()),
			Operands: []*Sentence{r.sentence(c.GetInner())}, Position: at,
		}
	}
	return r.form(c.GetBody(), c, at)
}

var operators = map[int]Op{
	grammar.CLIFLexerEQUALS: Equal, grammar.CLIFLexerNOT: Not, grammar.CLIFLexerAND: And, grammar.CLIFLexerOR: Or,
	grammar.CLIFLexerIF: If, grammar.CLIFLexerIFF: Iff, grammar.CLIFLexerFORALL: Forall, grammar.CLIFLexerEXISTS: Exists,
}

// form reads c, which is what stands between the parentheses of whole.
func (r *reader) form(c grammar.IFormContext, whole antlr.ParserRuleContext, at Position) (s *Sentence) {
	height := r.outline.Height()
	if c.GetKeyword() == nil {
		s = r.atom(c, at)
	} else {
		s = r.compound(c, at)
	}
	r.group(s.Op, height, whole)
	return s
}

// compound pushes the items of a sentence that starts with a keyword.
func (r *reader) compound(c grammar.IFormContext, at Position) *Sentence {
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
		b.Restriction = r.place(r.leaf(items[1].GetName()), items[1].GetName())
		r.restrict()
		r.warn(items[1].GetStart().GetStart(), "unwrapped-restriction", fmt.Sprintf(
			"a string cannot be bound, so this is read as the restriction of %s; put the two in parentheses of their own",
			source.Show(name.Text())))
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
	token := nameOf(c)
	name := r.leaf(token)
	if name.Kind() == term.KindString {
		r.fail(token, "bad-binding", "a string cannot be bound: only a name or a sequence marker can")
	}
	if name.Kind() == term.KindFreeMarker {
		b.Variable = term.Marker(r.bound, name.Text())
	} else {
		b.Variable = term.Variable(r.bound, name.Text())
	}
	r.bound++
	if r.resolve(name).Index() >= first {
		r.warn(token.GetStart(), "repeated-binding", fmt.Sprintf("this quantifier binds %s twice", source.Show(name.Text())))
	}
	r.scope[name] = append(r.scope[name], b.Variable)
	r.place(b.Variable, token)
	if c.GetRestriction() != nil {
		b.Restriction = r.term(c.GetRestriction())
		r.restrict()
	}
	return b, name
}

// restrict makes the last node of the outline the item of the binding before it.
func (r *reader) restrict() {
	pair := r.outline.Pop(r.outline.Height() - 2)
	pair[0].Items = pair[1:]
	r.outline.Push(pair[0])
}

func (r *reader) resolve(name *term.Term) *term.Term {
	if variables := r.scope[name]; len(variables) > 0 {
		return variables[len(variables)-1]
	}
	return name
}

// atom pushes the items of an atom.
func (r *reader) atom(c grammar.IFormContext, at Position) *Sentence {
	r.checkHead(c.GetHead().GetLeaf())
	arguments := c.GetArguments()
	if len(arguments) != 1 || arguments[0].GetValue() == nil || arguments[0].GetValue().GetKeyword() == nil {
		return &Sentence{Op: Atom, Terms: []*term.Term{r.application(c.GetHead(), arguments)}, Position: at}
	}
	s := &Sentence{Op: RoleSet, Terms: []*term.Term{r.term(c.GetHead())}, Position: at}
	for _, role := range arguments[0].GetValue().GetRoles() {
		height := r.outline.Height()
		s.Terms = append(s.Terms, term.Apply(r.use(role.GetName()), r.term(role.GetValue())))
		r.group(Atom, height, role)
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
		r.warnOnce(head.GetStart(), "foreign-connective", name+" is the name of a relation in CLIF, not a connective: "+
			"if this file is SUO-KIF, it must be read as such")
	}
	if meant := spelling.MeantKeyword(name); meant != "" {
		r.fail(head, "unknown-keyword", fmt.Sprintf(
			"%s is not a keyword of CLIF: did you mean %s? (As the name of a relation, it needs double quotes.)",
			source.Show(name), meant))
	}
}

func (r *reader) term(c grammar.ITermContext) *term.Term {
	for c.GetInner() != nil {
		c = c.GetInner()
	}
	switch {
	case c.GetLeaf() != nil:
		return r.use(c.GetLeaf())
	case c.GetKeyword() != nil:
		r.fail(c.GetStart(), "misplaced-role-set", "a role set must be the only argument of an atom")
		return r.place(term.Name(c.GetKeyword().GetText()), c.GetKeyword())
	}
	height := r.outline.Height()
	t := r.application(c.GetHead(), c.GetArguments())
	r.group(Atom, height, c)
	return t
}

// use returns what a token denotes where it stands.
func (r *reader) use(t antlr.Token) *term.Term { return r.place(r.resolve(r.leaf(t)), t) }

// application pushes the head and the arguments.
func (r *reader) application(head grammar.ITermContext, arguments []grammar.IArgumentContext) *term.Term {
	h, hedge := r.term(head), make(term.Hedge, len(arguments))
	for i, a := range arguments {
		if a.GetMarker() == nil {
			hedge[i] = r.term(a.GetValue())
			continue
		}
		if hedge[i] = r.use(a.GetMarker()); hedge[i].Kind() == term.KindFreeMarker {
			r.warnOnce(a.GetMarker().GetStart(), "free-marker", fmt.Sprintf(
				"no quantifier binds the sequence marker %s, so it stands for one fixed sequence, not for all",
				source.Show(hedge[i].Text())))
		}
	}
	return term.Apply(h, hedge...)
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
