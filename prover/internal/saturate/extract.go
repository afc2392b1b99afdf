package saturate

// This file turns a refutation into a proof for the checker, once the search has ended.

import (
	"slices"
	"strconv"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/clausify"
	"github.com/clreason/clreason/prover/internal/logic"
	"github.com/clreason/clreason/prover/internal/proof"
	"github.com/clreason/clreason/prover/internal/sat"
)

// An extractor writes out a refutation. It does each inference again to learn its
// substitution, and writes assertions as negated literals.
type extractor struct {
	*Search
	proof  *proof.Proof
	steps  map[*clause]int
	inputs map[*clausify.Clause]int
	drafts []proof.Step
	// names holds the introduction of each component that is not ground.
	names map[sat.Lit]int
}

// Proof returns the refutation of a search whose status is Refuted, or nil if the pacer stops it.
func (s *Search) Proof() *proof.Proof {
	x := s.newExtractor()
	if s.refutation != nil {
		x.step(s.refutation)
	} else if !x.refuteCases() {
		return nil
	}
	return x.proof
}

// Derivation returns steps that include a unit clause for the answer at place i. Each call adds to the same proof.
func (s *Search) Derivation(i int) *proof.Proof {
	if s.deriver == nil {
		s.deriver = s.newExtractor()
	}
	if s.numbers != nil { // A search for answers does not split, so its proof adds no symbol of its own.
		s.deriver.proof.Signature = s.cnf.Signature.Fork()
	}
	s.deriver.step(s.answers[i])
	return s.deriver.proof
}

func (s *Search) newExtractor() *extractor {
	return &extractor{
		Search: s,
		proof:  &proof.Proof{Signature: s.cnf.Signature.Fork(), Introductions: slices.Clip(s.cnf.Introductions)},
		steps:  map[*clause]int{},
		inputs: map[*clausify.Clause]int{},
		names:  map[sat.Lit]int{},
	}
}

func (x *extractor) add(step proof.Step) int {
	if slices.ContainsFunc(step.Clause, isConstraint) {
		return x.draft(step)
	}
	if len(x.drafts) > 0 {
		step.Uses = x.plainUses(step.Uses, nil)
	}
	x.proof.Steps = append(x.proof.Steps, step)
	return len(x.proof.Steps) - 1
}

// step returns the step that concludes c, writing it and those that it needs.
func (x *extractor) step(c *clause) int {
	if i, ok := x.steps[c]; ok {
		return i
	}
	n := c.origin
	step := proof.Step{Kind: proof.Derived, Rule: n.rule.name}
	switch n.rule {
	case &input:
		source := &x.cnf.Clauses[n.i]
		i := source.AddTo(x.proof, x.inputs)
		if len(source.Literals) == len(c.literals) {
			x.steps[c] = i
			return i
		}
		step.Rule, step.Uses = differentValues.name, []proof.Use{{Step: i}}
	case &differentValues:
	case &assertion:
		if !c.literals[0].ground() {
			step.Kind, step.Source = proof.FromIntroduction, x.introduction(c.assertions[0])
		}
	case &demodulation:
		step.Uses = x.rewritingUses(n)
	case &evaluation, &abstraction, &onLists:
		step.Uses = x.arithmeticUses(n)
	case &subsumptionResolution:
		step.Uses = []proof.Use{{Step: x.step(n.second)}, {Step: x.step(n.first)}}
		x.subsumes(n.second, n.first)
		step.Uses[0].Substitution = x.matcher.substitution()
	default:
		step.Uses = x.unifyingUses(n)
	}
	step.Clause = x.withAssertions(plainClause(c), c.assertions)
	x.steps[c] = x.add(step)
	return x.steps[c]
}

func plainClause(c *clause) logic.Clause {
	literals := make(logic.Clause, len(c.literals))
	for i, l := range c.literals {
		literals[i] = l.plain()
	}
	return literals
}

func (x *extractor) rewritingUses(n inference) []proof.Use {
	var uses []proof.Use
	for _, r := range n.detail.rewrites {
		step := x.step(r.by)
		from, _ := r.by.literals[0].sides(r.flip)
		x.matcher.start(r.by)
		x.matcher.term(from, r.redex)
		uses = append(uses, proof.Use{Step: step, Substitution: x.matcher.substitution()})
	}
	return append(uses, proof.Use{Step: x.step(n.first)})
}

func (x *extractor) arithmeticUses(n inference) []proof.Use {
	uses := []proof.Use{{Step: x.step(n.first)}}
	for _, fact := range n.detail.facts {
		uses = append(uses, proof.Use{Step: x.add(proof.Step{Kind: proof.Arithmetic, Rule: "arithmetic", Clause: fact})})
	}
	return uses
}

func (x *extractor) unifyingUses(n inference) []proof.Use {
	uses := []proof.Use{{Step: x.step(n.first)}}
	if n.second != nil {
		uses = append(uses, proof.Use{Step: x.step(n.second)})
	}
	if n.detail != nil {
		x.bindings.reset(n.detail.slots)
		x.bindings.load(n.detail.unifier)
	} else {
		x.bindings.reset(n.slots())
		x.bindings.unify(n.rule.terms(&n))
	}
	// Building the conclusion numbers its variables as they were numbered then.
	x.conclusion = x.conclusion[:0]
	if n.rule.build(x.Search, &n); n.detail != nil && n.detail.constrained {
		x.addConstraint(&n)
	}
	uses[0].Substitution = x.restrict(n.first, 0)
	if n.second != nil {
		uses[1].Substitution = x.restrict(n.second, n.offset())
	}
	return uses
}

// restrict returns what the bindings do to the variables of one premise.
func (x *extractor) restrict(c *clause, offset int32) term.Substitution {
	var sigma term.Substitution
	for _, v := range plainClause(c).Variables() {
		x.bindings.push(term.Hedge{v}, offset)
		sigma = append(sigma, term.Binding{Variable: v, Value: slices.Clone(x.bindings.stack)})
		x.bindings.stack = x.bindings.stack[:0]
	}
	return sigma
}

func (x *extractor) withAssertions(literals logic.Clause, a assertions) logic.Clause {
	for _, name := range a {
		literals = append(literals, x.literalOf(name.Not()))
	}
	return literals
}

// literalOf returns the literal that a literal of the solver stands for.
func (x *extractor) literalOf(l sat.Lit) logic.Literal {
	pattern := x.splitter.components[l].pattern
	switch {
	case pattern == nil:
		return x.literalOf(l.Not()).Negate()
	case pattern.literals[0].ground():
		return pattern.literals[0].plain()
	}
	i := x.introduction(l)
	return logic.Literal{Left: x.proof.Introductions[i].Term}
}

func (x *extractor) introduction(name sat.Lit) int {
	if i, ok := x.names[name]; ok {
		return i
	}
	symbol := x.proof.Signature.Add("case"+strconv.Itoa(len(x.names)+1), logic.Symbol{
		Sort: logic.Truth, Origin: logic.Defined,
	})
	x.names[name] = len(x.proof.Introductions)
	x.proof.Introductions = append(x.proof.Introductions, proof.Introduction{
		Kind: proof.Component, Term: term.Apply(symbol.Term), Clause: plainClause(x.splitter.components[name].pattern),
	})
	return x.names[name]
}

// refuteCases solves the cases again, this time with a trace, and writes that out. It reports false if it
// was stopped.
func (x *extractor) refuteCases() bool {
	solver := sat.NewTracing()
	for range len(x.splitter.components) / 2 {
		solver.NewVar()
	}
	for _, k := range x.splitter.cases {
		solver.AddClause(k.clause()...)
	}
	if solver.Solve(x.pacer, sat.Unlimited) == sat.Unknown {
		return false
	}
	steps := map[int]int{}
	for _, lemma := range solver.Refutation() {
		step := proof.Step{Kind: proof.Derived, Rule: "unit propagation"}
		for _, id := range lemma.Premises {
			if _, ok := steps[id]; !ok {
				steps[id] = x.casesStep(x.splitter.cases[id])
			}
			step.Uses = append(step.Uses, proof.Use{Step: steps[id]})
		}
		for _, l := range lemma.Clause {
			step.Clause = append(step.Clause, x.literalOf(l))
		}
		steps[lemma.ID] = x.add(step)
	}
	return true
}

// casesStep returns the step whose clause is that of k.
func (x *extractor) casesStep(k *cases) int {
	source := x.step(k.source)
	if len(k.parts) < 2 {
		return source
	}
	step := proof.Step{Kind: proof.Split, Rule: "splitting", Uses: []proof.Use{{Step: source}}}
	for i, part := range x.splitter.partition(k.source) {
		name := k.parts[i]
		step.Clause = append(step.Clause, x.literalOf(name))
		if !part[0].ground() {
			step.Parts = append(step.Parts, proof.Part{
				Introduction: x.introduction(name), Renaming: x.renaming(name, k.source, part),
			})
		}
	}
	if len(step.Parts) == 0 {
		return source
	}
	step.Clause = x.withAssertions(step.Clause, k.source.assertions)
	return x.add(step)
}

// renaming returns the substitution that turns a component into a part of c.
func (x *extractor) renaming(name sat.Lit, c *clause, part []literal) term.Substitution {
	own := x.normalised(c, part)
	original := func(v *term.Term) term.Hedge {
		slot := int(x.bindings.renamedSlots[v.Index()])
		if v.IsSequence() {
			return term.Hedge{x.bank.Marker(slot)}
		}
		return term.Hedge{x.bank.Variable(slot)}
	}
	pattern := x.splitter.components[name].pattern
	var sigma term.Substitution
	if isTwin(pattern, own) { // as for the part that made the component, which needed no search
		for _, slot := range x.bindings.renamedSlots {
			v := x.bindings.renamed[slot]
			sigma = append(sigma, term.Binding{Variable: v, Value: original(v)})
		}
		return sigma
	}
	x.subsumes(pattern, own)
	for _, b := range x.matcher.substitution() {
		sigma = append(sigma, term.Binding{Variable: b.Variable, Value: original(b.Value[0])})
	}
	return sigma
}
