package saturate

import (
	"slices"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/sat"
)

// Splitting, after Voronkov's AVATAR. If the parts of a clause share no variable,
// one of them holds on its own:
//
//	C₁ ∨ … ∨ Cₙ, asserting A
//	────────────────────────
//	 ¬A ∨ [C₁] ∨ … ∨ [Cₙ]
//
// The conclusion goes to a SAT solver, with a variable for each component up to
// renaming. The search goes on with some components that the solver's model makes
// true; see components.go. An empty clause then refutes only its assertions.

// A component is a clause that cannot be split, named by a literal of the solver.
// A ground literal is named by the variable of its atom, so two components can share one.
type component struct {
	// pattern is nil for a literal that names nothing.
	pattern  *clause
	asserted bool
	// dependants assert the component. They are deleted when it is withdrawn, and
	// derived again if it comes back.
	dependants []*clause
	// frozen holds the clauses that are redundant while the component is asserted.
	frozen []member
	// watchers are the cases that mention the component's variable.
	watchers []*cases
}

// cases is a clause of the solver: if the assertions of source hold, then one of parts does.
type cases struct {
	source *clause
	parts  []sat.Lit
}

func (k *cases) clause() []sat.Lit {
	literals := slices.Clone(k.parts)
	for _, a := range k.source.assertions {
		literals = append(literals, a.Not())
	}
	return literals
}

type splitter struct {
	solver     *sat.Solver
	components []component // by literal
	byShape    map[uint32][]sat.Lit
	byAtom     map[[2]*term.Term]sat.Lit
	cases      []*cases
	known      map[string]bool

	// truth is a partial model of all cases, by literal, unless conflict is set.
	truth    []bool
	conflict bool
	// unchecked holds the cases that may lack an asserted part. While there are any, stale is set.
	unchecked []*cases
	stale     bool

	owner, group []int32
}

// split hands c to the solver if it falls into parts, and reports whether it did.
func (s *Search) split(c *clause) bool {
	if !s.strategy.Split || c.hasConstraint {
		return false
	}
	if len(c.literals) == 1 {
		s.tellUnit(c)
		return false
	}
	parts := s.splitter.partition(c)
	if parts == nil {
		return false
	}
	k := &cases{source: c}
	for _, part := range parts {
		k.parts = append(k.parts, s.componentOf(c, part))
	}
	c.state = deleted
	s.splitter.add(k)
	return true
}

// tellUnit gives the solver a ground fact, if it has a variable for the atom. The solver then proposes no
// model that the fact refutes.
func (s *Search) tellUnit(c *clause) {
	if l := c.literals[0]; l.ground() && c.origin.rule != &assertion {
		if _, ok := s.splitter.byAtom[[2]*term.Term{l.left, l.right}]; ok {
			s.splitter.add(&cases{source: c, parts: []sat.Lit{s.componentOf(c, c.literals)}})
		}
	}
}

// contradiction takes note of an empty clause.
func (s *Search) contradiction(c *clause) {
	if len(c.assertions) == 0 {
		s.refutation, s.refuted = c, true
		return
	}
	s.splitter.add(&cases{source: c})
}

// partition returns the parts of c that share no variable, or nil if there is only one.
func (p *splitter) partition(c *clause) [][]literal {
	p.owner = append(p.owner[:0], make([]int32, c.variables)...)
	p.group = p.group[:0]
	count := len(c.literals)
	for i, l := range c.literals {
		p.group = append(p.group, int32(i))
		count -= p.connect(l.left, int32(i))
		if l.right != nil {
			count -= p.connect(l.right, int32(i))
		}
	}
	if count == 1 {
		return nil
	}
	parts := make([][]literal, len(c.literals))
	for i, l := range c.literals {
		root := p.root(int32(i))
		parts[root] = append(parts[root], l)
	}
	return slices.DeleteFunc(parts, func(part []literal) bool { return part == nil })
}

// connect merges the group of literal i with those that share a variable of t, and counts the merges.
func (p *splitter) connect(t *term.Term, i int32) int {
	merges := 0
	if t.Kind() != term.KindApplication {
		if other := p.owner[t.Index()] - 1; other >= 0 && p.root(other) != i {
			p.group[p.root(other)] = i
			merges++
		}
		p.owner[t.Index()] = i + 1
	} else if !t.Ground() {
		for _, a := range t.Args() {
			merges += p.connect(a, i)
		}
	}
	return merges
}

func (p *splitter) root(i int32) int32 {
	for p.group[i] != i {
		i = p.group[i]
	}
	return i
}

// componentOf returns the name of a part of c, making one if it is new.
func (s *Search) componentOf(c *clause, part []literal) sat.Lit {
	p := &s.splitter
	if p.solver == nil {
		p.solver = sat.New()
		p.byShape = map[uint32][]sat.Lit{}
		p.byAtom = map[[2]*term.Term]sat.Lit{}
		p.known = map[string]bool{}
	}
	pattern := s.normalised(c, part)
	var name sat.Lit
	if l := pattern.literals[0]; l.ground() {
		atom := [2]*term.Term{l.left, l.right}
		var ok bool
		if name, ok = p.byAtom[atom]; !ok {
			name = p.newVariable()
			p.byAtom[atom] = name
		}
		if l.negative {
			name = name.Not()
		}
	} else {
		shape := clauseShape(pattern)
		for _, known := range p.byShape[shape] {
			if s.isVariant(p.components[known].pattern, pattern) {
				return known
			}
		}
		name = p.newVariable()
		p.byShape[shape] = append(p.byShape[shape], name)
	}
	if p.components[name].pattern == nil {
		p.components[name].pattern = pattern
	}
	return name
}

func (p *splitter) newVariable() sat.Lit {
	p.components = append(p.components, component{}, component{})
	p.truth = append(p.truth, false, false)
	return p.solver.NewVar()
}

// normalised returns a part of c as a clause whose variables are numbered without gaps.
func (s *Search) normalised(c *clause, part []literal) *clause {
	s.bindings.reset(int(c.variables))
	s.conclusion = s.conclusion[:0]
	for _, l := range part {
		s.conclusion = append(s.conclusion, s.bindings.literal(l, 0))
	}
	pattern := s.allocate(inference{rule: &assertion}, s.bindings.variables())
	pattern.age, pattern.fromGoal = c.age, c.fromGoal
	return pattern
}

// isVariant compares normalised clauses. With equal weights a matcher can map
// variables only to variables, and with equally many it is one to one. That
// fails for markers, which weigh nothing, so with them only a copy counts.
func (s *Search) isVariant(c, d *clause) bool {
	if c.hasMarker || d.hasMarker {
		return isTwin(c, d)
	}
	if len(c.literals) != len(d.literals) || c.weight != d.weight || c.variables != d.variables {
		return false
	}
	cut, ok := s.subsumes(c, d)
	return ok && cut < 0
}

// clauseShape is a hash that variants share.
func clauseShape(c *clause) uint32 {
	var sum uint32
	for _, l := range c.literals {
		h := termShape(l.left) + uint32(sign(l.negative))
		if l.right != nil {
			h += termShape(l.right)
		}
		sum += h * h
	}
	return sum + uint32(c.variables)
}

func termShape(t *term.Term) uint32 {
	if t.Ground() {
		return t.Hash()
	}
	h := uint32(7)
	if t.Kind() == term.KindApplication {
		h = t.Head().Hash()
		for _, a := range t.Args() {
			h = (h<<5|h>>27)*0x9e3779b1 + termShape(a)
		}
	}
	return h
}
