package forward

// This file turns clauses into facts and rules, and finds the rules that a new fact triggers.

import (
	"slices"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/clausify"
	"github.com/clreason/clreason/prover/internal/logic"
)

// maxRuleLength bounds the literals of a rule, since a join takes time quadratic in them.
const maxRuleLength = 24

// A pattern stands for the facts that are its instances. Its ground subterms are those of the bank.
type pattern struct {
	atom     *term.Term
	negative bool
}

// A rule is a clause with one positive literal as its head, or with none. Its body has the complements of
// the others.
type rule struct {
	clause *clausify.Clause
	body   []pattern
	head   *term.Term
	// variables is one more than the highest index of a variable or marker.
	variables int
	asked     bool
}

// A trigger is a pattern of a rule's body.
type trigger struct {
	rule  *rule
	place int
}

// A triggerKey has the relation of a pattern, and one ground argument with its place if there is any.
type triggerKey struct {
	relation
	place    int
	argument *term.Term
}

// read makes facts and rules of the clauses.
func (s *Search) read(premises []logic.Premise) {
	asked := func(c *clausify.Clause) bool { return premises[c.Premise].Goal || premises[c.Premise].Given }
	patterns, names := make([][]pattern, len(s.cnf.Clauses)), map[*term.Term]bool{}
	for i := range s.cnf.Clauses {
		c := &s.cnf.Clauses[i]
		for _, l := range c.Literals {
			p := s.patternOf(l)
			patterns[i] = append(patterns[i], p)
			for _, argument := range s.arguments(p.atom) {
				names[argument] = names[argument] || premises[c.Premise].Goal
			}
		}
	}
	var rules []*rule
	for i, literals := range patterns {
		c := &s.cnf.Clauses[i]
		switch {
		case len(literals) == 0:
			s.add(&fact{isInput: true, clause: c, asked: asked(c)})
		case len(literals) == 1 && literals[0].atom.Ground():
			f := &fact{
				atom: literals[0].atom, negative: literals[0].negative, isInput: true,
				clause: c, asked: asked(c), near: asked(c),
			}
			if !f.near && slices.ContainsFunc(s.arguments(f.atom), func(t *term.Term) bool { return names[t] }) {
				f.near, f.depth = true, 2
			}
			s.add(f)
		case len(literals) <= maxRuleLength && !slices.ContainsFunc(literals, hasTwoMarkers):
			rules = append(rules, rulesOf(c, literals, asked(c))...)
		}
	}
	for _, r := range rules {
		s.addTriggers(r)
	}
	// A rule of the question looks at the facts at once, and so does one that no fact can trigger.
	for _, r := range rules {
		if r.asked || !slices.ContainsFunc(r.body, func(p pattern) bool { return p.atom.Head() != s.equality }) {
			s.firings = append(s.firings, firing{trigger: trigger{rule: r}})
		}
	}
}

func (s *Search) patternOf(l logic.Literal) pattern {
	if l.IsEquation() {
		return pattern{s.intern(term.Apply(s.equality, l.Left, l.Right)), l.Negative}
	}
	return pattern{s.intern(l.Left), l.Negative}
}

func (s *Search) intern(t *term.Term) *term.Term {
	if t.Head() == nil {
		return t
	}
	s.spend(4)
	base := len(s.stack)
	for _, argument := range t.Args() {
		interned := s.intern(argument)
		s.stack = append(s.stack, interned)
	}
	t, s.stack = s.bank.Apply(t.Head(), s.stack[base:]), s.stack[:base]
	return t
}

// hasTwoMarkers reports whether the pattern could match one fact in several ways.
func hasTwoMarkers(p pattern) bool {
	if !p.atom.HasMarker() {
		return false
	}
	for t := range p.atom.Subterms() {
		if first := slices.IndexFunc(t.Args(), isMarker); first >= 0 &&
			slices.ContainsFunc(t.Args()[first+1:], isMarker) {
			return true
		}
	}
	return false
}

func isMarker(t *term.Term) bool { return t.Kind() == term.KindMarker }

// rulesOf returns a rule for each positive literal, or else one with no head.
func rulesOf(c *clausify.Clause, literals []pattern, asked bool) (rules []*rule) {
	variables := 0
	for _, l := range literals {
		for v := range l.atom.Variables() {
			variables = max(variables, v.Index()+1)
		}
	}
	add := func(head int) {
		r := &rule{clause: c, variables: variables, asked: asked}
		for i, l := range literals {
			if i == head {
				r.head = l.atom
			} else {
				r.body = append(r.body, pattern{l.atom, !l.negative})
			}
		}
		rules = append(rules, r)
	}
	for i, l := range literals {
		if !l.negative {
			add(i)
		}
	}
	if rules == nil {
		add(-1)
	}
	return rules
}

func (s *Search) addTriggers(r *rule) {
	for place, p := range r.body {
		key := triggerKey{relation: s.relationOf(p.atom, p.negative)}
		for i, argument := range s.arguments(p.atom) {
			if isMarker(argument) {
				break
			}
			if argument.Ground() {
				key.place, key.argument = i, argument
			}
		}
		s.triggers[key] = append(s.triggers[key], trigger{r, place})
	}
}

// A firing is a join that starts from a fact or, if that is nil, from nothing.
type firing struct {
	trigger
	fact *fact
}

// findFirings lists the rules that may have the fact in their bodies.
func (s *Search) findFirings(f *fact) {
	add := func(key triggerKey) {
		s.spend(2)
		for _, t := range s.triggers[key] {
			s.firings = append(s.firings, firing{t, f})
		}
	}
	relations := []relation{s.relationOf(f.atom, f.negative)}
	if relations[0].individual != nil {
		relations = append(relations, relation{symbol: relations[0].symbol, negative: f.negative})
	}
	for _, r := range relations {
		add(triggerKey{relation: r})
		for i, argument := range s.arguments(f.atom) {
			add(triggerKey{r, i, argument})
		}
	}
	slices.Reverse(s.firings)
}

func (s *Search) fire(f firing) {
	if s.start(f.rule); f.fact != nil {
		if !s.match(f.rule.body[f.place].atom, f.fact.atom) {
			return
		}
		s.matched[f.place] = f.fact
	}
	s.join(f.rule)
}

// maxMatches bounds the facts that the rule tries to match in one join.
func (r *rule) maxMatches() int {
	if r.asked {
		return 500_000
	}
	return 20_000
}
