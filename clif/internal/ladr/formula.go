package ladr

// This file turns the members of lists into sentences. Each method that returns
// a sentence or a term also pushes one node onto the outline.

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/internal/inequations"
	"github.com/clreason/clreason/clif/internal/syntax"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/source"
)

func (r *reader) sentences(ctx context.Context) {
	goalCount := 0
	for i, m := range r.input.members {
		if r.stopped(ctx) {
			return
		}
		if m.purpose == goals {
			if goalCount++; goalCount == 2 {
				r.warnOnce(m.from, "several-goals",
					"each goal is proved on its own; for Prover9 and Mace4, several goals are one disjunction")
			}
		}
		r.attempt(func() { r.phrase(m) })
		r.input.members[i].tree = nil
	}
	if t := r.negatedSide; t != nil && !r.otherMinus {
		r.warnOnce(t.at, "negated-term", fmt.Sprintf(
			"this %s is a function of the left side, as for Prover9; to negate the whole relation, write %[1]s(a = b)",
			t.symbol))
	}
}

// A formula is the state of reading one member of a list.
type formula struct {
	*reader
	// scope gives the innermost binding of each variable.
	scope           map[string]*term.Term
	free            []clif.Binding
	bindings, depth int
	outline         syntax.Stack[clif.Node]
}

func (r *reader) phrase(m member) {
	body, label := withoutAttributes(m.tree)
	p := &clif.Phrase{Position: r.position(body.from), Source: r.text[body.from:body.to], Name: label}
	f := &formula{reader: r, scope: map[string]*term.Term{}}
	if m.purpose == distinct {
		p.Sentence = f.distinct(body)
	} else {
		p.Sentence = f.sentence(body)
	}
	if len(f.free) > 0 {
		p.Sentence = &clif.Sentence{
			Op: clif.Forall, Bindings: f.free, Operands: []*clif.Sentence{p.Sentence}, Position: p.Position,
		}
	}
	if m.purpose == goals {
		p.Kind = clif.PhraseGoal
	}
	r.result.Phrases = append(r.result.Phrases, p)
	if r.Visit != nil {
		r.Visit(p, f.outline.Take())
	}
}

func (t *tree) is(meaning operation, arity int) bool {
	return t.meaning == meaning && len(t.args) == arity
}

var attributeNames = []string{"label", "answer", "action", "action2", "bsub_hint_wt", "props"}

// withoutAttributes returns the formula of a member, and its first label.
func withoutAttributes(t *tree) (body *tree, label string) {
	var pending []*tree
	for ; t.is(attribute, 2); t = t.args[0] {
		pending = append(pending, t.args[1])
	}
	for len(pending) > 0 {
		a := pending[len(pending)-1]
		switch pending = pending[:len(pending)-1]; {
		case a.is(attribute, 2):
			pending = append(pending, a.args[1], a.args[0])
		case len(a.args) != 1 || !slices.Contains(attributeNames, a.symbol):
			refuse(a.start, "unknown-attribute", "an attribute must stand here, such as label(name) or answer(x)")
		case a.symbol == "label" && label == "":
			label = strings.Join(strings.Fields(unquoted(a.args[0].word())), " ")
		}
	}
	return t, label
}

// group makes the nodes above a height of the outline the items of one that covers t.
func (f *formula) group(op clif.Op, height int, t *tree) {
	f.outline.Push(clif.Node{Op: op, Start: int32(t.start), End: int32(t.end), Items: f.outline.Pop(height)})
}

func (f *formula) descend(t *tree) {
	if f.depth++; f.depth > syntax.MaxDepth {
		tooDeep(t.start)
	}
}

func (f *formula) sentence(t *tree) *clif.Sentence {
	f.descend(t)
	s, height := &clif.Sentence{Position: f.position(t.start)}, f.outline.Height()
	switch {
	case t.quantifier:
		f.quantified(s, t)
	case t.is(truth, 0):
		s.Op = clif.And
	case t.is(falsity, 0):
		s.Op = clif.Or
	case t.is(negation, 1):
		f.connect(s, clif.Not, t.args...)
	case t.is(conjunction, 2):
		f.connect(s, clif.And, t.chained()...)
	case t.is(disjunction, 2):
		f.connect(s, clif.Or, t.chained()...)
	case t.is(implication, 2):
		f.connect(s, clif.If, t.args...)
	case t.is(backwardImplication, 2):
		f.connect(s, clif.If, t.args[1], t.args[0])
	case t.is(equivalence, 2):
		f.connect(s, clif.Iff, t.args...)
	case t.is(equality, 2):
		s.Op, s.Terms = clif.Equal, f.sides(t)
	case t.is(inequality, 2):
		s.Op, s.Operands = clif.Not, []*clif.Sentence{{Op: clif.Equal, Terms: f.sides(t), Position: s.Position}}
		f.group(clif.Equal, height, t)
	default:
		s.Op, s.Terms = clif.Atom, []*term.Term{f.atom(t)}
	}
	f.group(s.Op, height, t)
	f.depth--
	return s
}

func (f *formula) connect(s *clif.Sentence, op clif.Op, operands ...*tree) {
	s.Op = op
	for _, operand := range operands {
		s.Operands = append(s.Operands, f.sentence(operand))
	}
}

// chained returns the operands of a & b & c. Parentheses end the chain.
func (t *tree) chained() []*tree {
	operands, rest := []*tree{t.args[0]}, t.args[1]
	for ; rest.is(t.meaning, 2) && rest.from == rest.start; rest = rest.args[1] {
		operands = append(operands, rest.args[0])
	}
	return append(operands, rest)
}

// quantified makes one quantifier of all x all y. It pushes the bindings and the body.
func (f *formula) quantified(s *clif.Sentence, t *tree) {
	outer := map[string]*term.Term{}
	body := t
	for ; body.quantifier && body.meaning == t.meaning; body = body.args[1] {
		variable := body.args[0]
		if _, repeated := outer[variable.symbol]; repeated {
			break
		}
		outer[variable.symbol] = f.scope[variable.symbol]
		s.Bindings = append(s.Bindings, f.bind(variable.symbol))
		f.place(f.scope[variable.symbol], variable)
	}
	if f.connect(s, clif.Forall, body); t.meaning == existential {
		s.Op = clif.Exists
	}
	for name, variable := range outer {
		f.scope[name] = variable
	}
}

func (f *formula) bind(name string) clif.Binding {
	f.scope[name] = term.Variable(f.bindings, name)
	f.bindings++
	return clif.Binding{Variable: f.scope[name]}
}

// atom pushes the predicate and the arguments. A proposition p becomes (p).
func (f *formula) atom(t *tree) *term.Term {
	switch name := source.Show(t.symbol); {
	case t.meaning == attribute:
		refuse(t.at, "misplaced-attribute", "an attribute can follow only a whole formula")
	case t.meaning != "" && t.meaning != universal && t.meaning != existential:
		refuse(t.at, "operand-count", "%s stands for %s, and has the wrong number of operands here", name, t.meaning)
	case t.symbol == cons || t.symbol == nilList:
		refuse(t.start, "expected-sentence", "a list cannot be a formula: group with ( and )")
	case len(t.args) == 0 && (f.scope[t.symbol] != nil || f.isVariable(t)):
		refuse(t.at, "expected-sentence", "%s is a variable, and cannot be a formula; %s", name, f.rule())
	case (t.symbol == "&&" || t.symbol == "||") && len(t.args) == 2:
		refuse(t.at, "unsupported-symbol", "%s is a connective only with set(production): write %s", name, t.symbol[:1])
	case len(t.args) == 1 && t.args[0].word() == prologStyle:
		refuse(t.start, "bad-command", "inside a list this is a formula, and sets no flag: move it out")
	case len(t.args) == 0 && isSpecial(t.symbol):
		refuse(t.at, "missing-operand", "%s has no operands", name)
	}
	head := f.symbol(t, true)
	return term.Apply(head, f.sides(t)...)
}

// sides returns the arguments of a relation. It notes a minus before the left
// one, since -a = b, which looks like a negation, is (-a) = b.
func (f *formula) sides(t *tree) []*term.Term {
	if len(t.args) == 2 && t.args[0].is(negation, 1) && t.args[0].start == t.start && t.args[0].from == t.args[0].start {
		if f.negatedSide == nil {
			f.negatedSide = t.args[0]
		}
		return []*term.Term{f.application(t.args[0]), f.term(t.args[1])}
	}
	return f.terms(t.args)
}

// distinct reads a member of list(distinct).
func (f *formula) distinct(t *tree) *clif.Sentence {
	elements, isList := t.elements()
	if !isList {
		refuse(t.start, "expected-list", "a member of list(distinct) is a list of terms, as in [a, b, c]")
	}
	f.place(term.Name("distinct"), &tree{at: t.start, symbol: "["})
	terms := f.terms(elements)
	f.group(clif.Atom, 0, t)
	return inequations.Between(terms, f.position(t.start), &f.bindings)
}
