package syntax

// A reader gives the trees of one clause or query their meaning.

import (
	"strings"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/rules/internal/arith"
	"github.com/clreason/clreason/rules/internal/notation"
	"github.com/clreason/clreason/rules/internal/notation/grammar"
	"github.com/clreason/clreason/rules/internal/program"
)

var variableKinds = map[string]func(int, string) *term.Term{
	"i_": term.Variable, "s_": term.Marker, "f_": term.FunctionVariable, "c_": term.ContextVariable,
}

// prefix returns the part of a word that tells the kind of a variable.
func prefix(word string) string { return word[:min(len(word), 2)] }

// isReserved reports whether a word is no name.
func isReserved(word string) bool {
	return word == "eps" || word == "hole" || strings.HasPrefix(word, "_") || variableKinds[prefix(word)] != nil
}

type reader struct {
	*notation.Document
	variables map[string]*term.Term
	// named lists the variables that are not anonymous, and count counts them all.
	named  []*term.Term
	count  int
	places places
	failed bool
	// holes says that the text is a value, which may be a context. In a program, a hole would be taken for
	// that of a context variable.
	holes bool
	// inPattern says that the term being read is matched, and not built.
	inPattern bool
}

func newReader(d *notation.Document) *reader {
	return &reader{Document: d, variables: map[string]*term.Term{}, places: places{}}
}

func (r *reader) fail(offset int, code, format string, args ...any) {
	r.failed = true
	r.Errorf(offset, code, format, args...)
}

// tree is nil after a syntax error, which the methods that take a node pass over.
func (r *reader) tree(t grammar.ITermContext) *notation.Node {
	n := r.Term(t)
	r.failed = r.failed || n == nil
	return n
}

func (r *reader) variable(label string) *term.Term {
	v := r.variables[label]
	if v == nil {
		v = variableKinds[prefix(label)](r.count, label)
		r.count++
		if !program.Anonymous(v) {
			r.variables[label], r.named = v, append(r.named, v)
		}
	}
	return v
}

// hedge adds the terms that n stands for to h.
func (r *reader) hedge(n *notation.Node, h term.Hedge) term.Hedge {
	switch {
	case n == nil:
		return h
	case n.Symbol == nil:
		for _, element := range n.Args {
			h = r.hedge(element, h)
		}
		return h
	case n.Word && n.Is("eps", 0) && !n.Applied:
		return h
	}
	return append(h, r.term(n))
}

func (r *reader) term(n *notation.Node) *term.Term {
	if isForm(n) {
		return r.form(n)
	}
	head := r.symbol(n)
	var args term.Hedge
	switch {
	case n.Infix:
		r.noteHyphen(n)
		r.noteColon(n)
		args = term.Hedge{r.one(n.Args[0], "an operand"), r.one(n.Args[1], "an operand")}
	case head.Kind() == term.KindContextVariable:
		if !n.Applied {
			r.fail(n.At, "bad-term", "a context variable needs a term for its hole, as in %s(i_X)", head.Text())
			return head
		}
		args = term.Hedge{r.one(&notation.Node{Offset: n.Offset, Args: n.Args}, "the argument of a context variable")}
	default:
		for _, a := range n.Args {
			args = r.hedge(a, args)
		}
	}
	if head.Kind() == term.KindFunctionVariable {
		return term.Apply(head, args...)
	}
	return program.Make(head, args)
}

// symbol returns the name, value, variable or hole at the top of n.
func (r *reader) symbol(n *notation.Node) *term.Term {
	s := n.Symbol
	if n.Word && isReserved(s.Text()) {
		switch word := s.Text(); {
		case word[0] == '_':
			r.fail(n.At, "bad-term",
				"%s is no variable here: write i%s for a term or s%[2]s for a hedge, or put a name in 'quotes'",
				show(s), prefix(word))
		case n.Applied && (word == "eps" || word == "hole"):
			r.fail(n.At, "bad-term", "%s takes no arguments; the name is written '%[1]s'", word)
		case n.Applied && (prefix(word) == "i_" || prefix(word) == "s_"):
			r.fail(n.At, "bad-term",
				"%s takes no arguments; a variable for a function symbol is written f_%s", word, word[2:])
		case word == "hole" && !r.holes:
			r.fail(n.At, "bad-term", "hole stands only in the value of a context variable; the name is written 'hole'")
		case word == "hole":
			s = term.Hole()
		default:
			s = r.variable(word)
		}
	}
	if kind := s.Kind(); kind != term.KindInteger && kind != term.KindReal {
		r.places[s] = append(r.places[s], r.Position(n.At))
	}
	return s
}

// noteHyphen warns of part-of, which in an ontology is one name.
func (r *reader) noteHyphen(n *notation.Node) {
	isWord := func(n *notation.Node) bool {
		return n.Word && len(n.Symbol.Text()) > 1 && !isReserved(n.Symbol.Text())
	}
	if left, right := n.Args[0], n.Args[1]; n.Is("-", 2) && isWord(left) && isWord(right) &&
		right.At == left.At+len(left.Symbol.Text())+1 {
		r.Warnf(left.At, "hyphen",
			"this reads as %s minus %s: write '%[1]s-%[2]s' for one name, or put spaces around the sign",
			left.Symbol.Text(), right.Symbol.Text())
	}
}

// one returns the single term that n must be. After an error it returns a stand-in.
func (r *reader) one(n *notation.Node, what string) *term.Term {
	h := r.hedge(n, nil)
	if len(h) == 1 && !program.IsHedge(h[0]) {
		return h[0]
	}
	if n != nil {
		r.fail(n.Offset, "bad-term", "%s must be one term, not a hedge", what)
	}
	return term.Hole()
}

// expression lets a lone variable of any kind pass, for which the checker has better words.
func (r *reader) expression(n *notation.Node) *term.Term {
	if n.Word && !n.Is("eps", 0) {
		return r.term(n)
	}
	return r.one(n, "an expression")
}

func (r *reader) pattern(p grammar.IPatternContext) program.Pattern {
	var alternatives program.Pattern
	for _, t := range p.GetAlternatives() {
		n := r.tree(t)
		if n != nil && n.Word && !n.Applied && looksLikePrologVariable(n.Symbol.Text()) {
			r.Warnf(n.At, "capital-name",
				"%s is a name here: the variables are i_%[1]s for a term and s_%[1]s for a hedge, "+
					"and '%[1]s' says that the name is meant", n.Symbol.Text())
		}
		alternatives = append(alternatives, r.matched(n))
	}
	return alternatives
}

func looksLikePrologVariable(word string) bool {
	return len(strings.TrimRight(word, "s0123456789")) == 1 && 'A' <= word[0] && word[0] <= 'Z'
}

// built reads a hedge that is built and not matched.
func (r *reader) built(p grammar.IPatternContext, what string) term.Hedge {
	if all := p.GetAlternatives(); len(all) > 1 {
		r.fail(r.Offset(all[1].GetStart()), "misplaced-alternative",
			"%s is built and not matched, so it cannot have alternatives", what)
	}
	return r.hedge(r.tree(p.GetAlternatives()[0]), nil)
}

func (r *reader) body(b grammar.IBodyContext) []program.Literal {
	if b == nil {
		return nil
	}
	var body []program.Literal
	for _, text := range b.GetLiterals() {
		offset := r.Offset(text.GetStart())
		l, left := program.Literal{Position: r.Position(offset)}, r.tree(text.GetLeft())
		switch {
		case text.GetDefinition() != nil:
			r.fail(offset, "bad-literal", ":= defines a strategy, so it can only be a clause of its own in a program")
		case text.GetArrow() != nil:
			if text.GetArrow().GetTokenType() == grammar.RulesLexerGIVES_NOT {
				l.Kind = program.Negation
			}
			l.Strategy = r.one(left, "a strategy")
			l.Input = r.built(text.GetInput(), "the input of a condition")
			l.Output = r.pattern(text.GetOutput())
		case left == nil || left.Is("true", 0):
			continue
		default:
			r.test(left, &l)
		}
		body = append(body, l)
	}
	return body
}

// test reads a literal that has no strategy.
func (r *reader) test(n *notation.Node, l *program.Literal) {
	for n.Symbol == nil && len(n.Args) == 1 {
		n = n.Args[0]
	}
	var name string
	if n.Symbol != nil && n.Symbol.Kind() == term.KindName {
		name = n.Symbol.Text()
	}
	_, isRelation := arith.Relations[name]
	_, isOrder := program.Orders[name]
	switch {
	case isOrder && len(n.Args) == 2:
		what := "each side of " + name
		l.Kind, l.Operator = program.Order, name
		l.Input = term.Hedge{r.one(n.Args[0], what), r.one(n.Args[1], what)}
	case isRelation && len(n.Args) == 2:
		l.Kind, l.Operator = program.Compare, name
		l.Input = term.Hedge{r.expression(n.Args[0]), r.expression(n.Args[1])}
	case n.Is("is", 2):
		l.Kind, l.Output = program.Evaluate, program.Pattern{{r.one(n.Args[0], "the result of is")}}
		l.Input = term.Hedge{r.expression(n.Args[1])}
	case arith.Types[name] != nil:
		l.Kind, l.Operator = program.TypeTest, name
		l.Input = term.Hedge{r.one(&notation.Node{Offset: n.Offset, Args: n.Args}, "the argument of "+name)}
	case name == "=":
		r.fail(n.At, "bad-literal",
			"= is not a condition: write id :: A ==> B to match terms, == to compare them, or =:= for numbers")
	case name == `\=`:
		r.fail(n.At, "bad-literal",
			`\= is not a condition: write id :: A =\=> B if B is a pattern, \== to tell terms apart, or =\= for numbers`)
	case name == `\+`:
		r.fail(n.At, "bad-literal", "%s", notation.PrologNegation)
	default:
		r.fail(n.Offset, "bad-literal",
			"this is not a condition: write strategy :: input ==> output, with parentheses around a hedge of several terms; "+
				"or a comparison, an is, or one of the tests atom, integer, number and real")
	}
}

// clause reads a statement that has :: or :=.
func (r *reader) clause(s grammar.IStatementContext) *program.Clause {
	head := s.GetHead()
	c := &program.Clause{
		Position: r.Position(r.Offset(head.GetStart())), Strategy: r.one(r.tree(head.GetLeft()), "a strategy"),
	}
	if definition := head.GetDefinition(); definition != nil {
		if s.GetConditions() != nil {
			r.fail(r.Offset(s.GetConditions().GetStart()), "bad-clause",
				"a definition with := has no conditions: write strategy :: s_X ==> s_Y :- ...")
		}
		r.alias(c, r.Position(r.Offset(definition.GetStart())), r.one(r.tree(definition), "a strategy"))
		return c
	}
	if head.GetArrow().GetTokenType() == grammar.RulesLexerGIVES_NOT {
		r.fail(r.Offset(head.GetArrow()), "bad-clause",
			`the head of a clause cannot be negated: =\=> stands only in conditions`)
	}
	c.Input = r.pattern(head.GetInput())
	r.places[result] = []clif.Position{r.Position(r.Offset(head.GetOutput().GetStart()))}
	c.Output = r.built(head.GetOutput(), "the result of a clause")
	c.Body = r.body(s.GetConditions())
	return c
}

func (r *reader) alias(c *program.Clause, at clif.Position, definition *term.Term) {
	fresh := func(label string) term.Hedge {
		for r.variables[label] != nil {
			label += "1"
		}
		return term.Hedge{r.variable(label)}
	}
	in, out := fresh("s_X"), fresh("s_Y")
	c.Alias, c.Input, c.Output = true, program.Pattern{in}, out
	c.Body = []program.Literal{{Position: at, Strategy: definition, Input: in, Output: program.Pattern{out}}}
}
