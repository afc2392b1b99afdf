package acd

// The reader gives meaning to the trees of the notation. After an error it goes
// on with a stand-in for the faulty term, so that one run finds every error.

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/source"
	"github.com/clreason/clreason/rules/acd/internal/engine"
	"github.com/clreason/clreason/rules/internal/arith"
	"github.com/clreason/clreason/rules/internal/notation"
)

// A part is where a term stands, which decides what its variables are.
type part int

const (
	inPattern part = iota
	inGuard
	inBody
	inGoal
)

type reader struct {
	*notation.Document
	ac map[string]bool
	// calls holds the parts of guards that are no tests, for which there must be rules.
	calls []call

	part      part
	variables map[string]*term.Term
	// count is the number of variables so far, and unnamed the number in the last label given to a _ of the goal.
	count, unnamed int
}

// faulty is a valid term and a valid guard.
var faulty = term.Name("true")

func isVariable(word string) bool {
	first, _ := utf8.DecodeRuneInString(word)
	return first == '_' || unicode.IsUpper(first)
}

func isVariableNode(n *notation.Node) bool { return n.Word && isVariable(n.Symbol.Text()) }

// isAtom reports whether n is a name with no arguments.
func isAtom(n *notation.Node) bool {
	return n.Symbol != nil && n.Symbol.Kind() == term.KindName && !n.Applied && !isVariableNode(n)
}

// bare returns n without the parentheses around it.
func bare(n *notation.Node) *notation.Node {
	for n.Symbol == nil && len(n.Args) == 1 {
		n = n.Args[0]
	}
	return n
}

func (r *reader) fault(offset int, code, format string, args ...any) *term.Term {
	r.Errorf(offset, code, format, args...)
	return faulty
}

// declare obeys a directive other than include.
func (r *reader) declare(n *notation.Node) {
	if !n.Is("ac", 1) || !isAtom(bare(n.Args[0])) {
		r.Errorf(n.Offset, "bad-directive",
			"the only directives are :- include('file') and :- ac(NAME), with one name, as in :- ac(max) or :- ac(++)")
		return
	}
	name := bare(n.Args[0]).Symbol
	text := name.Text()
	if _, compares := arith.Relations[text]; compares || strings.HasPrefix(text, "$") || name == notation.Cons ||
		slices.Contains([]string{"~", "-", "==", `\==`}, text) {
		r.Errorf(n.Args[0].Offset, "bad-directive", "%s has a meaning of its own, and cannot be declared AC",
			source.Show(text))
		return
	}
	r.ac[text] = true
}

func (r *reader) rule(written notation.ACDRule) engine.Rule {
	rule := engine.Rule{Propagates: written.Propagates}
	if n := written.Name; n != nil && isAtom(n) {
		rule.Name = n.Symbol.Text()
	} else if n != nil {
		r.Errorf(n.Offset, "bad-rule-name",
			"a rule's name is one word that starts with a small letter, or any text in 'quotes'")
	}
	r.part, r.variables, r.count = inPattern, map[string]*term.Term{}, 0
	if written.Context != nil {
		if written.Propagates {
			r.Errorf(written.Within, "context-in-propagation",
				`a rule with ==> takes no context: join it to the head with /\, or write <=>`)
		}
		rule.Context = r.term(written.Context)
	}
	rule.Head = r.term(written.Head)
	if r.part = inGuard; written.Guard != nil {
		rule.Guard = r.guard(written.Guard)
	}
	r.part = inBody
	rule.Body = r.term(written.Body)
	return rule
}

func (r *reader) goal(n *notation.Node) *term.Term {
	r.part, r.variables = inGoal, map[string]*term.Term{}
	r.passLabels(n)
	return r.term(n)
}

// passLabels makes sure that no _ of the goal is labelled like a variable that is written in it.
func (r *reader) passLabels(n *notation.Node) {
	if isVariableNode(n) && n.Symbol.Text() != "_" {
		r.variable(n)
	}
	for _, a := range n.Args {
		r.passLabels(a)
	}
	if n.Tail != nil {
		r.passLabels(n.Tail)
	}
}

func (r *reader) variable(n *notation.Node) *term.Term {
	label := n.Symbol.Text()
	if v := r.variables[label]; v != nil {
		return v
	}
	if r.part == inGuard {
		r.Errorf(n.At, "unbound-variable",
			"nothing gives %s a value: a variable of a guard must be in the head or the context", source.Show(label))
	}
	v := term.Variable(r.count, label)
	if r.part == inGoal {
		// Copies of a _ must show that they are one variable, so it gets a name.
		for label == "_" || r.variables[label] != nil {
			r.unnamed++
			label = "_" + strconv.Itoa(r.unnamed)
		}
		v = term.Symbol(r.count, label)
	}
	if r.count++; n.Symbol.Text() != "_" {
		r.variables[label] = v
	}
	return v
}

func (r *reader) term(n *notation.Node) *term.Term {
	switch n = bare(n); {
	case n.Symbol == nil && len(n.Args) == 0:
		return r.fault(n.Offset, "syntax", "a term is missing between these parentheses")
	case n.Symbol == nil:
		r.terms(n.Args)
		return r.fault(n.Offset, "syntax",
			`these parentheses hold several terms: a conjunction is written /\, and a tuple needs a name, as in pair(a, b)`)
	case n.Square:
		return r.list(n)
	case !n.Applied && isVariableNode(n):
		return r.variable(n)
	case !n.Applied:
		return n.Symbol
	}
	name := n.Symbol.Text()
	if n.Symbol.Kind() == term.KindName && r.ac[name] && !isVariableNode(n) && len(n.Args) > 1 {
		return term.Join(term.Operator(name), r.operands(nil, n)...)
	}
	switch args := r.terms(n.Args); {
	case isVariableNode(n):
		return r.fault(n.At, "variable-functor",
			"the variable %s cannot take arguments: a name starts with a small letter, or is in 'quotes'",
			source.Show(name))
	case n.Symbol.Kind() != term.KindName:
		return r.fault(n.At, "syntax", "only a name can take arguments, not a number or a string")
	case r.ac[name]:
		return r.fault(n.At, "operand-count", "%s is an AC operator, and needs two operands or more", source.Show(name))
	case len(args) == 0:
		return r.fault(n.At, "syntax", "%s has no arguments, so write it without parentheses", source.Show(name))
	default:
		r.checkArithmetic(n)
		return term.Apply(n.Symbol, args...)
	}
}

func (r *reader) terms(nodes []*notation.Node) term.Hedge {
	terms := make(term.Hedge, len(nodes))
	for i, n := range nodes {
		terms[i] = r.term(n)
	}
	return terms
}

// operands appends those of an AC operation, however they are bracketed, in one pass.
func (r *reader) operands(all term.Hedge, n *notation.Node) term.Hedge {
	for _, a := range n.Args {
		if a = bare(a); a.Symbol == n.Symbol && len(a.Args) > 1 && !a.Square && !isVariableNode(a) {
			all = r.operands(all, a)
		} else {
			all = append(all, r.term(a))
		}
	}
	return all
}

func (r *reader) list(n *notation.Node) *term.Term {
	if len(n.Args) > notation.MaxDepth {
		return r.fault(n.Offset, "too-deep", "this list is longer than the limit of %d", notation.MaxDepth)
	}
	items, tail := r.terms(n.Args), notation.List
	if n.Tail != nil {
		tail = r.term(n.Tail)
	}
	slices.Reverse(items)
	return term.Prepend(notation.Cons, items, tail)
}

func (r *reader) checkArithmetic(n *notation.Node) {
	switch name, evaluated := strings.CutPrefix(n.Symbol.Text(), "$"); {
	case !evaluated:
	case arith.Lookup(name, len(n.Args)) == nil:
		r.Errorf(n.At, "unknown-arithmetic",
			"a name with $ is evaluated, and there is no operation %s with this number of arguments", source.Show(name))
	case r.part == inPattern:
		r.Warnf(n.At, "arithmetic-in-head",
			"%s is not evaluated in a head or a context, so this matches no number: compare in the guard",
			source.Show(n.Symbol.Text()))
	}
}

func (r *reader) guard(n *notation.Node) *term.Term {
	n = bare(n)
	if operation := len(n.Args) > 1 && (n.Is(`/\`, len(n.Args)) || n.Is(`\/`, len(n.Args))); operation || n.Is("~", 1) {
		parts := make(term.Hedge, len(n.Args))
		for i, a := range n.Args {
			parts[i] = r.guard(a)
		}
		if operation {
			return term.Join(term.Operator(n.Symbol.Text()), parts...)
		}
		return term.Apply(n.Symbol, parts...)
	}
	t := r.term(n)
	if !engine.IsTest(t) {
		r.calls = append(r.calls, call{n, t})
	} else if t != faulty && arith.Relations[n.Symbol.Text()] != [3]bool{} {
		r.checkNumbers(n.Args)
	}
	return t
}

// A call is a part of a guard that the program's rules decide.
type call struct {
	node *notation.Node
	term *term.Term
}

// A functor is a name with a number of arguments, or an operator.
type functor struct {
	head  *term.Term
	arity int
}

func functorOf(t *term.Term) functor {
	switch {
	case t.Head() == nil:
		return functor{head: t}
	case t.Head().Kind() == term.KindOperator:
		return functor{head: t.Head()}
	}
	return functor{t.Head(), len(t.Args())}
}

// checkCalls reports the calls that no rule could rewrite to true.
func (r *reader) checkCalls(defined map[functor]bool) {
	for _, c := range r.calls {
		switch n := c.node; {
		case defined[functorOf(c.term)] && c.term.Kind() != term.KindVariable:
		case n.Is("=", 2):
			r.Errorf(n.At, "bad-guard", "= is no test: write == for the same term, or =:= for the same number")
		case n.Is(`\=`, 2):
			r.Errorf(n.At, "bad-guard", `\= is no test: write \== for different terms, or =\= for different numbers`)
		default:
			r.Errorf(n.At, "bad-guard", `this is no test, and no rule has its name and number of arguments: `+
				`the tests are comparisons, ==, \==, var, nonvar, atom, number, integer and real, joined by /\, \/ and ~`)
		}
	}
}

// checkNumbers reports the operands of a comparison that can never have a value.
func (r *reader) checkNumbers(operands []*notation.Node) {
	for _, n := range operands {
		if n = bare(n); n.Symbol == nil || isVariableNode(n) || arith.IsNumber(n.Symbol) || n.Is("size", 1) {
			continue
		}
		name, evaluated := strings.CutPrefix(n.Symbol.Text(), "$")
		arity := len(n.Args)
		if r.ac[name] {
			arity = min(arity, 2)
		}
		if arity > 0 && (evaluated || arith.Lookup(name, arity) != nil) {
			r.checkNumbers(n.Args)
		} else {
			r.Errorf(n.At, "bad-guard",
				`this is never a number, so it cannot be compared as one; terms are compared with == and \==`)
		}
	}
}
