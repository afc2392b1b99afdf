package lint

// This file resolves the names of a sentence: what binds each, and how it is used.

import (
	"strings"
	"unicode/utf8"

	"github.com/clreason/clreason/clif"
)

// A polarity says whether an occurrence is asserted, assumed or both.
type polarity uint8

const (
	positive polarity = 1 << iota
	negative
)

func (p polarity) flipped() polarity { return p&positive<<1 | p&negative>>1 }

// A binding is a variable or marker of one sentence.
type binding struct {
	// name is in the quantifier's list. For a free variable of SUO-KIF it is the first use.
	name *node
	// quantifier is nil for a free variable of SUO-KIF.
	quantifier *node
	// hides is the binding of the same spelling in an enclosing quantifier, or nil.
	hides      *binding
	restricted bool
	number     int
	uses       []*node
	polarity   polarity
}

// A use is an occurrence of a name, numeral or marker that nothing binds.
type use struct {
	*node
	// arity is the number of arguments, or one of the constants below.
	arity int
	// within is the innermost quantifier around it, or nil.
	within *node
}

const (
	notApplied = -1
	anyArity   = -2
)

// A sentence is a top-level sentence with its names resolved.
type sentence struct {
	phrase *clif.Phrase
	kif    bool
	root   *node
	// lists holds the connectives, quantifiers and applications.
	lists    []*node
	bindings []*binding
	uses     []use
	// key is the same for sentences that differ only in bound names, layout and comments.
	key string
}

type resolver struct {
	*sentence
	scope  map[string]*binding
	free   map[string]*binding
	within *node
}

func newSentence(p *clif.Phrase, kif bool) *sentence {
	s := &sentence{phrase: p, kif: kif, root: (&scanner{text: p.Source, kif: kif}).list()}
	r := resolver{sentence: s, scope: map[string]*binding{}, free: map[string]*binding{}}
	r.walk(s.root, positive)
	return s
}

func (r *resolver) walk(n *node, p polarity) {
	if n.kind != list {
		r.leaf(n, notApplied, p)
		return
	}
	if len(n.items) == 0 {
		return
	}
	r.lists = append(r.lists, n)
	form, operands := formOf(n, r.kif), n.items[1:]
	switch {
	case form == quantification && len(operands) > 1:
		r.quantify(n, operands[0].items, p)
		return
	case r.kif && n.keyword() == "KappaFn" && len(operands) == 2 && strings.HasPrefix(operands[0].text, "?"):
		// SUO-KIF's class abstraction binds its first argument.
		r.quantify(n, operands[:1], positive|negative)
		return
	case form == negation:
		p = p.flipped()
	case form == equivalence:
		p = positive | negative
	case form == application && n.items[0].kind == list:
		r.walk(n.items[0], p)
	case form == application:
		r.leaf(n.items[0], arityOf(n), p)
	}
	for i, operand := range operands {
		if form == implication && i == 0 {
			r.walk(operand, p.flipped())
		} else {
			r.walk(operand, p)
		}
	}
}

func arityOf(application *node) int {
	if isRoleSet(application.keyword()) {
		return anyArity
	}
	for _, item := range application.items {
		if item.kind == marker {
			return anyArity
		}
	}
	return len(application.items) - 1
}

func isRoleSet(keyword string) bool {
	return keyword == "roleset:" || keyword == "cl-roleset" || keyword == "cl:roleset"
}

func (r *resolver) quantify(n *node, bound []*node, p polarity) {
	outer := r.within
	r.within = n
	var made []*binding
	for i, item := range bound {
		name, restriction := item, []*node(nil)
		if len(item.items) > 0 {
			name, restriction = item.items[0], item.items[1:]
		}
		if name.kind == quoted {
			continue
		}
		b := r.bind(name, n)
		b.restricted = len(restriction) > 0 || i+1 < len(bound) && bound[i+1].kind == quoted
		b.hides, r.scope[name.text] = r.scope[name.text], b
		made = append(made, b)
		for _, t := range restriction {
			switch {
			case t.kind == list:
				r.walk(t, p)
			case name.kind == marker:
				r.leaf(t, anyArity, p)
			default:
				r.leaf(t, 1, p)
			}
		}
	}
	r.walk(n.items[len(n.items)-1], p)
	for i := len(made) - 1; i >= 0; i-- {
		r.scope[made[i].name.text] = made[i].hides
	}
	r.within = outer
}

func (r *resolver) bind(name, quantifier *node) *binding {
	name.binding = &binding{name: name, quantifier: quantifier, number: len(r.bindings)}
	r.bindings = append(r.bindings, name.binding)
	return name.binding
}

func (r *resolver) leaf(n *node, arity int, p polarity) {
	if n.kind == quoted {
		return
	}
	b := r.scope[n.text]
	if b == nil && r.kif && (n.kind == marker || n.text[0] == '?') {
		if r.free[n.text] == nil {
			r.free[n.text] = r.bind(n, nil)
		}
		b = r.free[n.text]
	}
	if b == nil || n.kind == numeral {
		r.uses = append(r.uses, use{n, arity, r.within})
		return
	}
	n.binding, b.uses, b.polarity = b, append(b.uses, n), b.polarity|p
}

// isFact reports whether s has no variable, and is not a rule that may have lost its quantifier.
func (s *sentence) isFact() bool {
	form := formOf(s.root, s.kif)
	return len(s.bindings) == 0 && form != implication && form != equivalence
}

// position returns the place of n in the file.
func (s *sentence) position(n *node) clif.Position {
	at, before := s.phrase.Position, s.phrase.Source[:n.offset]
	if last := strings.LastIndexByte(before, '\n'); last >= 0 {
		at.Line, at.Column, before = at.Line+strings.Count(before, "\n"), 1, before[last+1:]
	}
	at.Column += utf8.RuneCountInString(before)
	return at
}

// holds reports whether inner is n or a part of it.
func (n *node) holds(inner *node) bool {
	last := n
	for len(last.items) > 0 {
		last = last.items[len(last.items)-1]
	}
	return n.offset <= inner.offset && inner.offset <= last.offset
}
