package lint

// This file goes through the outline of a sentence: what binds each variable, and how each name is used.

import (
	"strings"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/source"
	"github.com/clreason/clreason/internal/sumo"
)

type node = clif.Node

// A polarity says whether an occurrence is asserted, assumed or both.
type polarity uint8

const (
	positive polarity = 1 << iota
	negative
)

func (p polarity) flipped() polarity { return p&positive<<1 | p&negative>>1 }

// A binding is a variable or marker of one sentence.
type binding struct {
	// name is in the quantifier's list. For a free variable it is the first use.
	name *node
	// quantifier is nil for a free variable, of SUO-KIF or of a clause.
	quantifier *node
	// hides is the binding of the same spelling in an enclosing quantifier, or nil.
	hides    *binding
	number   int
	uses     []*node
	polarity polarity
}

// A use is an occurrence of a name, numeral or marker that nothing binds.
type use struct {
	*node
	// arity is the number of arguments, or one of the constants below.
	arity int
	// relation says that it is applied where a sentence stands.
	relation bool
}

const (
	notApplied = -1
	anyArity   = sumo.AnyArity
)

// A list is a connective, a quantifier or an application.
type list struct {
	*node
	polarity polarity
}

// A sentence is a top-level sentence or goal, with its variables resolved.
type sentence struct {
	phrase   *clif.Phrase
	file     *file
	root     *node
	lists    []list
	bindings []*binding
	// bindingOf has that of each occurrence of a variable.
	bindingOf map[*node]*binding
	uses      []use
	// key is the same for sentences that differ only in bound names, layout and comments.
	key string
}

type resolver struct {
	*sentence
	scope, free map[string]*binding
}

func newSentence(f *file, p *clif.Phrase, outline node) *sentence {
	r := resolver{sentence: &sentence{phrase: p, file: f, root: &outline}}
	r.walk(r.root, positive, true)
	return r.sentence
}

var kappa = term.Name("KappaFn")

// walk visits n. Asserted says that a sentence stands there, and not a term.
func (r *resolver) walk(n *node, p polarity, asserted bool) {
	if n.Term != nil {
		r.leaf(use{node: n, arity: notApplied}, p)
		return
	}
	r.lists = append(r.lists, list{n, p})
	first := 0
	switch n.Op {
	case clif.Forall, clif.Exists:
		r.quantify(n, n.Items[:len(n.Items)-1], p)
		return
	case clif.Atom, clif.RoleSet:
		// SUMO's class abstraction binds its first argument.
		if r.file.kif && head(n) == kappa && len(n.Items) == 3 && isVariable(&n.Items[1]) {
			r.quantify(n, n.Items[1:2], positive|negative)
			return
		}
		first = 1
		r.apply(&n.Items[0], arityOf(n), p, asserted)
	case clif.Not:
		p = p.flipped()
	case clif.Iff:
		p = positive | negative
	case clif.If:
		first = 1
		r.walk(&n.Items[0], p.flipped(), true)
	default:
	}
	for i := first; i < len(n.Items); i++ {
		r.walk(&n.Items[i], p, n.Op != clif.Atom && n.Op != clif.Equal)
	}
}

// apply visits the head of an application.
func (r *resolver) apply(n *node, arity int, p polarity, relation bool) {
	if n.Term == nil {
		r.walk(n, p, false)
	} else {
		r.leaf(use{n, arity, relation}, p)
	}
}

func arityOf(application *node) int {
	if application.Op == clif.RoleSet {
		return 1
	}
	for i := range application.Items {
		if isMarker(&application.Items[i]) {
			return anyArity
		}
	}
	return len(application.Items) - 1
}

func (r *resolver) quantify(n *node, bound []node, p polarity) {
	var made []*binding
	for i := range bound {
		name := &bound[i]
		b := r.bind(name, n)
		b.hides, r.scope[name.Term.Text()] = r.scope[name.Term.Text()], b
		made = append(made, b)
		if len(name.Items) > 0 && isMarker(name) {
			r.apply(&name.Items[0], anyArity, p, true)
		} else if len(name.Items) > 0 {
			r.apply(&name.Items[0], 1, p, true)
		}
	}
	r.walk(body(n), p, true)
	for i := len(made) - 1; i >= 0; i-- {
		r.scope[made[i].name.Term.Text()] = made[i].hides
	}
}

func (r *resolver) bind(name, quantifier *node) *binding {
	if r.bindingOf == nil {
		r.bindingOf, r.scope, r.free = map[*node]*binding{}, map[string]*binding{}, map[string]*binding{}
	}
	b := &binding{name: name, quantifier: quantifier, number: len(r.bindings)}
	r.bindings, r.bindingOf[name] = append(r.bindings, b), b
	return b
}

func (r *resolver) leaf(u use, p polarity) {
	if u.Term.Ground() {
		if u.Term.Kind() != term.KindString {
			r.uses = append(r.uses, u)
		}
		return
	}
	text := u.Term.Text()
	b := r.scope[text]
	if b == nil {
		if r.free[text] == nil {
			first := r.bind(u.node, nil)
			r.free[text] = first
		}
		b = r.free[text]
	}
	r.bindingOf[u.node], b.uses, b.polarity = b, append(b.uses, u.node), b.polarity|p
}

// isFact reports whether s has no variable, and is not a rule that may have lost its quantifier.
func (s *sentence) isFact() bool {
	return len(s.bindings) == 0 && s.root.Op != clif.If && s.root.Op != clif.Iff
}

func (s *sentence) isGoal() bool { return s.phrase.Kind == clif.PhraseGoal }

// matrix returns s without its outermost universal quantifiers.
func (s *sentence) matrix() *node {
	n := s.root
	for n.Op == clif.Forall {
		n = body(n)
	}
	return n
}

// position returns the place of n in the file.
func (s *sentence) position(n *node) clif.Position { return s.file.position(n.Start) }

// show quotes a leaf for a message.
func (s *sentence) show(leaf *node) string {
	if row, ok := strings.CutPrefix(leaf.Term.Text(), "..."); ok && s.file.kif && isMarker(leaf) {
		return source.Show("@" + row)
	}
	return source.Show(leaf.Term.Text())
}

// head returns the leaf that an application applies, and otherwise nil.
func head(n *node) *term.Term {
	if n.Term != nil || n.Op != clif.Atom {
		return nil
	}
	return n.Items[0].Term
}

func body(quantifier *node) *node { return &quantifier.Items[len(quantifier.Items)-1] }

func isName(n *node) bool     { return n.Term != nil && n.Term.Kind() == term.KindName }
func isVariable(n *node) bool { return n.Term != nil && n.Term.Kind() == term.KindVariable }
func isMarker(n *node) bool   { return n.Term != nil && n.Term.IsSequence() }

// holds reports whether inner is outer or a part of it.
func holds(outer, inner *node) bool { return outer.Start <= inner.Start && inner.End <= outer.End }
