package translate

// This file translates terms and atoms, and decides which symbol each use of a name gets.

import (
	"slices"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/logic"
	"github.com/clreason/clreason/prover/internal/pace"
)

// symbols gives each use of a name its symbol, and so translates terms.
type symbols struct {
	discourse clif.Discourse
	signature *logic.Signature
	constants map[*term.Term]*term.Term
	heads     map[headKey]*logic.Symbol
	variadic  map[role]bool
	// allVariadic gives every role one symbol, whatever it is applied to.
	allVariadic bool
	// uniqueNames makes every name a Value.
	uniqueNames bool
}

// A role is the relation or the function of a name outside the domain of
// discourse. With no name it is that of every individual: Holds or Apply.
type role struct {
	name *term.Term
	sort logic.Sort
}

type headKey struct {
	role
	arity int
}

func newSymbols(p *pace.Pacer, theory *clif.Theory) *symbols {
	s := &symbols{
		discourse: theory.Discourse,
		signature: logic.NewSignature(),
		constants: make(map[*term.Term]*term.Term, len(theory.Discourse.Names())),
		heads:     map[headKey]*logic.Symbol{},
		variadic:  map[role]bool{},
	}
	s.signature.Arithmetic, s.uniqueNames = theory.Arithmetic, theory.UniqueNames
	for _, name := range theory.Discourse.Names() {
		p.Spend(16)
		s.addConstant(name)
	}
	for _, axiom := range theory.Axioms {
		p.Spend(4)
		s.findVariadic(axiom.Sentence)
	}
	return s
}

func (s *symbols) addConstant(name *term.Term) *term.Term {
	symbol := logic.Symbol{Sort: logic.Individual, Origin: logic.Constant, Name: name}
	switch name.Kind() {
	case term.KindNumeral, term.KindString:
		symbol.Origin = logic.Value
	case term.KindName:
		if s.uniqueNames {
			symbol.Origin = logic.Value
		}
	case term.KindFreeMarker:
		symbol.Sort = logic.Sequence
	}
	c := term.Apply(s.signature.Add(name.String(), symbol).Term)
	s.constants[name] = c
	return c
}

// findVariadic records the roles that are applied to a sequence. One symbol must
// serve them at every arity, since the sequence may have any length.
func (s *symbols) findVariadic(sentence *clif.Sentence) {
	for _, top := range sentence.Terms {
		s.findVariadicIn(top, sentence.Op == clif.Atom)
	}
	for _, b := range sentence.Bindings {
		for _, restriction := range b.Within {
			s.findVariadicIn(restriction, false)
		}
	}
	for _, operand := range sentence.Operands {
		s.findVariadic(operand)
	}
}

func (s *symbols) findVariadicIn(top *term.Term, isAtom bool) {
	for t := range top.Subterms() {
		if !slices.ContainsFunc(t.Args(), (*term.Term).IsSequence) {
			continue
		}
		sort := logic.Individual
		if isAtom && t == top {
			sort = logic.Truth
		}
		s.variadic[s.roleOf(t.Head(), sort)] = true
	}
}

func (s *symbols) roleOf(head *term.Term, sort logic.Sort) role {
	if head.Kind() == term.KindApplication || head.Kind() == term.KindVariable || s.discourse.Contains(head) {
		return role{sort: sort}
	}
	return role{name: head, sort: sort}
}

// argument translates a term or marker that stands as an argument.
func (s *symbols) argument(t *term.Term) *term.Term {
	switch t.Kind() {
	case term.KindVariable, term.KindMarker:
		return t
	case term.KindApplication:
		return s.application(t, logic.Individual)
	}
	if c, ok := s.constants[t]; ok {
		return c
	}
	if t.Kind() != term.KindFreeMarker {
		panic("translate: the argument " + t.String() + " is not in the domain of discourse")
	}
	return s.addConstant(t)
}

// application translates an atom or a functional term.
func (s *symbols) application(t *term.Term, sort logic.Sort) *term.Term {
	r := s.roleOf(t.Head(), sort)
	args := make(term.Hedge, 0, len(t.Args())+1)
	if r.name == nil {
		args = append(args, s.argument(t.Head()))
	}
	for _, a := range t.Args() {
		args = append(args, s.argument(a))
	}
	return term.Apply(s.head(r, len(args)).Term, args...)
}

func (s *symbols) head(r role, arity int) *logic.Symbol {
	if s.allVariadic || s.variadic[r] {
		arity = logic.Variadic
	}
	key := headKey{r, arity}
	if symbol, ok := s.heads[key]; ok {
		return symbol
	}
	label, origin := "apply", logic.Apply
	switch {
	case r.name != nil:
		label, origin = r.name.String(), logic.Head
	case r.sort == logic.Truth:
		label, origin = "holds", logic.Holds
	}
	s.heads[key] = s.signature.Add(label, logic.Symbol{Sort: r.sort, Origin: origin, Arity: arity, Name: r.name})
	return s.heads[key]
}
