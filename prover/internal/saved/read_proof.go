// Reading a saved proof. A name that has left the discourse is read as a relation
// or function of its own, and the checker decides whether the proof survives that.

package saved

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/lists"
	"github.com/clreason/clreason/prover/internal/logic"
	"github.com/clreason/clreason/prover/internal/pace"
	"github.com/clreason/clreason/prover/internal/proof"
	"github.com/clreason/clreason/prover/internal/translate"
)

func (r *proofReader) read(axioms []*clif.Axiom) (*logic.Problem, *proof.Proof) {
	how := translate.Unfolding(r.file.Unfolding)
	if min(how.Front, how.Back, how.Rotation) < 0 || max(how.Front, how.Back) > translate.LongestUnfolding {
		r.fail(errors.New("the unfolding is out of range"))
	}
	names, detached := r.names()
	if r.err != nil {
		return nil, nil
	}
	replay := translate.NewReplay(r.pacer, r.discourse, r.uniqueNames, detached)
	replay.Signature().Arithmetic = r.arithmetic
	symbols := r.theorySymbols(replay, names)
	problem := &logic.Problem{Signature: replay.Signature()}
	for _, premise := range r.file.Premises {
		problem.Premises = append(problem.Premises, r.premise(replay, premise, axioms, names))
	}
	p := &proof.Proof{Signature: problem.Signature.Fork()}
	for i, s := range r.file.Symbols {
		if symbols[i] == nil {
			symbols[i] = r.newSymbol(p.Signature, s)
		}
	}
	for _, t := range r.file.Terms {
		if r.err == nil {
			r.terms = append(r.terms, r.buildTerm(replay, p.Signature, symbols, t))
		}
	}
	for i, premise := range r.file.Premises {
		if premise.Literal == nil {
			continue
		}
		middle := translate.Middle{Literal: r.literal(*premise.Literal), Marker: term.Marker(r.index(premise.Marker), "")}
		if r.err == nil {
			f, err := replay.Middle(middle, how)
			r.fail(err)
			problem.Premises[i].Formula = f
		}
	}
	p.Introductions = lists.Map(r.file.Introductions, func(in introductionJSON) proof.Introduction {
		return r.introduction(problem, in)
	})
	p.Steps = lists.Map(r.file.Steps, r.step)
	return problem, p
}

// names reads the name of each symbol that has one, and returns too those that have heads of their own.
func (r *proofReader) names() ([]*term.Term, map[*term.Term]bool) {
	detached := map[*term.Term]bool{}
	return lists.Map(r.file.Symbols, func(s symbolJSON) (name *term.Term) {
		r.pacer.Spend(256)
		var err error
		switch {
		case s.Role == roleRelation, s.Role == roleFunction:
			name, err = ReadName(s.Name, s.Number)
			detached[name] = true
		case s.Role == roleConstant && s.Number:
			name, err = ReadName(s.Name, s.Number)
		case s.Role == roleConstant, s.Role == roleEach:
			if name, err = ReadTerm(s.Name); err == nil &&
				(s.Role == roleEach && name.IsSequence() || s.Role == roleConstant && name.Head() != nil) {
				err = fmt.Errorf("%.80q cannot have the role %s", s.Name, s.Role)
			}
		}
		r.fail(err)
		return name
	}), detached
}

// theorySymbols leaves nil for each symbol that the proof introduces.
func (r *proofReader) theorySymbols(replay *translate.Replay, names []*term.Term) []*logic.Symbol {
	symbols := make([]*logic.Symbol, len(names))
	for i, name := range names {
		switch r.file.Symbols[i].Role {
		case roleConstant:
			if symbols[i] = replay.Constant(name); symbols[i].Origin != logic.Value &&
				!name.IsSequence() && !r.discourse.Contains(name) {
				r.lost = append(r.lost, name)
				replay.Head(name, logic.Truth)
				replay.Head(name, logic.Individual)
			}
		case roleRelation, roleHolds:
			symbols[i] = replay.Head(name, logic.Truth)
		case roleFunction, roleApply:
			symbols[i] = replay.Head(name, logic.Individual)
		case roleEach:
			symbols[i], _ = replay.Each(name)
		case roleTuple:
			symbols[i] = replay.Signature().Symbols[logic.WrapperIndex]
		}
	}
	return symbols
}

func (r *proofReader) newSymbol(signature *logic.Signature, s symbolJSON) *logic.Symbol {
	symbol := logic.Symbol{Sort: logic.Individual, Origin: logic.Skolem, Arity: s.Arity, Tuples: s.Tuples}
	switch s.Role {
	case roleWitness:
	case roleSequenceWitness:
		symbol.Sort = logic.Sequence
	case roleDefined:
		symbol.Sort, symbol.Origin = logic.Truth, logic.Defined
	default:
		r.fail(fmt.Errorf("there is no role %.40q", s.Role))
	}
	return signature.Add(s.Role, symbol)
}

// premise leaves a tautology empty, since that needs the terms.
func (r *proofReader) premise(
	replay *translate.Replay, p premiseJSON, axioms []*clif.Axiom, names []*term.Term,
) (premise logic.Premise) {
	switch {
	case p.Literal != nil:
	case p.Each != nil:
		if at(r, r.file.Symbols, *p.Each, "symbol").Role != roleEach {
			r.fail(errors.New("a premise defines a symbol that is not a restriction"))
			break
		}
		_, premise.Formula = replay.Each(names[*p.Each])
	default:
		parts := lists.Map(p.Axioms, func(i int) *clif.Sentence {
			if at(r, axioms, i, "axiom") == nil {
				return nil
			}
			s, err := renumbered(axioms[i].Sentence, r.file.Axioms[i].Variables)
			r.fail(err)
			return s
		})
		if r.err == nil {
			premise.Axioms = p.Axioms
			premise.Formula, r.err = replay.Sentences(parts, translate.Unfolding(r.file.Unfolding))
		}
	}
	return premise
}

func (r *proofReader) index(i int) int {
	if i < 0 || i > maxIndex {
		r.fail(fmt.Errorf("the index %d is out of range", i))
		return 0
	}
	return i
}

func (r *proofReader) buildTerm(
	replay *translate.Replay, signature *logic.Signature, symbols []*logic.Symbol, t termJSON,
) *term.Term {
	switch {
	case t.Variable != nil:
		return term.Variable(r.index(*t.Variable), "")
	case t.Marker != nil:
		return term.Marker(r.index(*t.Marker), "")
	case t.Symbol == nil:
		r.fail(errors.New("a term is empty"))
		return nil
	}
	symbol, args := at(r, symbols, *t.Symbol, "symbol"), lists.Map(t.Arguments, r.term)
	if r.err != nil {
		return nil
	}
	// The constant of a lost name denotes just any individual, so it must not pass for an operation of
	// arithmetic either.
	if (symbol.Origin == logic.Holds || symbol.Origin == logic.Apply) && len(args) > 0 && args[0].Head() != nil {
		if head := signature.Of(args[0]); head.Origin == logic.Constant && slices.Contains(r.lost, head.Name) {
			symbol, args = replay.Head(head.Name, symbol.Sort), args[1:]
		}
	}
	return term.Apply(symbol.Term, args...)
}

func (r *proofReader) term(i int) *term.Term {
	r.pacer.Spend(4)
	return at(r, r.terms, i, "term")
}

func (r *proofReader) literal(l literalJSON) logic.Literal {
	out := logic.Literal{Negative: l.Negative}
	switch sides := lists.Map(l.Sides, r.term); len(sides) {
	case 1:
		out.Left = sides[0]
	case 2:
		out.Left, out.Right = sides[0], sides[1]
	default:
		r.fail(errors.New("a literal is neither an atom nor an equation"))
	}
	return out
}

func (r *proofReader) kind(kinds []string, name string) int {
	i := slices.Index(kinds, name)
	if i < 0 {
		r.fail(fmt.Errorf("there is no kind %.40q", name))
	}
	return i
}

func (r *proofReader) introduction(problem *logic.Problem, in introductionJSON) proof.Introduction {
	out := proof.Introduction{
		Kind: proof.IntroductionKind(r.kind(introductionKinds, in.Kind)),
		Term: r.term(in.Term), Context: lists.Map(in.Context, r.term), Clause: lists.Map(in.Clause, r.literal),
	}
	if out.Kind != proof.Component {
		out.Formula = at(r, problem.Premises, in.Premise, "premise").Formula
		for _, i := range in.Path {
			if r.err == nil {
				out.Formula = at(r, out.Formula.Operands, i, "operand")
			}
		}
	}
	return out
}

func (r *proofReader) step(s stepJSON) proof.Step {
	return proof.Step{
		Kind: proof.Kind(r.kind(stepKinds, s.Kind)), Clause: lists.Map(s.Clause, r.literal),
		Source: s.Source, Other: s.Other,
		Uses: lists.Map(s.Uses, func(u instanceJSON) proof.Use {
			return proof.Use{Step: u.Of, Substitution: lists.Map(u.Bindings, r.binding)}
		}),
		Parts: lists.Map(s.Parts, func(p instanceJSON) proof.Part {
			return proof.Part{Introduction: p.Of, Renaming: lists.Map(p.Bindings, r.binding)}
		}),
	}
}

func (r *proofReader) binding(terms []int) term.Binding {
	if len(terms) == 0 {
		r.fail(errors.New("a binding is empty"))
		return term.Binding{}
	}
	return term.Binding{Variable: r.term(terms[0]), Value: lists.Map(terms[1:], r.term)}
}

// A proofReader turns a file into the checker's forms. After an error its results must not be used.
type proofReader struct {
	pacer       *pace.Pacer
	file        *Proof
	discourse   clif.Discourse
	arithmetic  map[*term.Term]string
	uniqueNames bool
	terms       []*term.Term
	// lost holds the names that were in the discourse when the proof was made, and are not now.
	lost []*term.Term
	err  error
}

func (r *proofReader) fail(err error) { r.err = cmp.Or(r.err, err) }

// at returns an item of a list in the file, or the zero value after noting an error.
func at[T any](r *proofReader, items []T, i int, what string) (item T) {
	if i < 0 || i >= len(items) {
		r.fail(fmt.Errorf("there is no %s %d", what, i))
		return item
	}
	return items[i]
}
