package counting

// This file chooses the terms with which the pigeonhole clause is instantiated.

import (
	"slices"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/lists"
	"github.com/clreason/clreason/prover/internal/clausify"
	"github.com/clreason/clreason/prover/internal/logic"
	"github.com/clreason/clreason/prover/internal/pace"
)

// maxStarts bounds the constants from which a set of different ones is grown, and maxImages the functions
// that are applied to it.
const maxStarts, maxImages = 100, 4

// candidates are the terms that are likely to differ. Constants are known by their symbols' places.
type candidates struct {
	signature *logic.Signature
	// constants are the values, and the constants that are said to differ from any.
	constants []*term.Term
	differ    map[[2]int]bool
	// missed has terms f(x) and c where c is said not to be a value of f. If f is injective, c, f(c),
	// f(f(c)) and so on differ.
	missed [][2]*term.Term
	// images are the terms f(x) in positive atoms. If f is injective, its values on different constants differ.
	images []*term.Term
	// facts holds the ground unit clauses, by the hash of the left side.
	facts map[uint32][]logic.Literal
}

func findCandidates(p *pace.Pacer, cnf *clausify.CNF) *candidates {
	c := &candidates{signature: cnf.Signature, differ: map[[2]int]bool{}, facts: map[uint32][]logic.Literal{}}
	listed := map[int]bool{}
	list := func(constant *term.Term) {
		if !listed[constant.Index()] {
			listed[constant.Index()], c.constants = true, append(c.constants, constant)
		}
	}
	for _, symbol := range cnf.Signature.Symbols {
		if symbol.Origin == logic.Value {
			list(term.Apply(symbol.Term))
		}
	}
	for _, clause := range cnf.Clauses {
		for _, l := range clause.Literals {
			p.Spend(4)
			isUnit := len(clause.Literals) == 1
			switch {
			case !l.IsEquation() && isUnit && l.Left.Ground():
				c.facts[l.Left.Hash()] = append(c.facts[l.Left.Hash()], l)
			case !l.IsEquation() && !l.Negative:
				c.addImages(l.Left.Args())
			case !l.IsEquation() || !l.Negative:
			case isUnit && isConstant(l.Left) && isConstant(l.Right):
				c.differ[[2]int{l.Left.Index(), l.Right.Index()}] = true
				c.differ[[2]int{l.Right.Index(), l.Left.Index()}] = true
				list(l.Left)
				list(l.Right)
			case l.Right.Ground() && isOfOneVariable(l.Left):
				c.missed = append(c.missed, [2]*term.Term{l.Left, l.Right})
			case l.Left.Ground() && isOfOneVariable(l.Right):
				c.missed = append(c.missed, [2]*term.Term{l.Right, l.Left})
			}
		}
	}
	return c
}

func (c *candidates) addImages(args term.Hedge) {
	for _, t := range args {
		if len(c.images) < maxImages && isOfOneVariable(t) && c.signature.Of(t).Sort == logic.Individual &&
			!slices.ContainsFunc(c.images, func(u *term.Term) bool { return term.Equal(t, u) }) {
			c.images = append(c.images, t)
		}
	}
}

// at returns a term of one variable with x in the place of that.
func at(t, x *term.Term) *term.Term {
	return term.Substitution{{Variable: slices.Collect(t.Variables())[0], Value: term.Hedge{x}}}.Apply(t)
}

func isConstant(t *term.Term) bool { return t.Head() != nil && len(t.Args()) == 0 }

// isOfOneVariable reports whether t is an application with just one occurrence of a variable.
func isOfOneVariable(t *term.Term) bool {
	variables := slices.Collect(t.Variables())
	return t.Head() != nil && len(variables) == 1 && !variables[0].IsSequence()
}

// choose returns some lists of one term more than the closure has members.
func (c *candidates) choose(p *pace.Pacer, of *closure) (choices [][]*term.Term) {
	want := len(of.members) + 1
	// The constants that facts put in the closed kind go first.
	inside := slices.DeleteFunc(slices.Clone(c.constants), func(x *term.Term) bool {
		p.Spend(8)
		return slices.ContainsFunc(of.exceptionsOf(x), func(l logic.Literal) bool { return !c.refutes(l) })
	})
	for _, constants := range [][]*term.Term{inside, c.constants} {
		if different := c.different(p, constants, want); different != nil {
			choices = append(choices, different)
			for _, image := range c.images {
				choices = append(choices, lists.Map(different, func(x *term.Term) *term.Term { return at(image, x) }))
			}
			break
		}
	}
	for _, pair := range c.missed {
		orbit := []*term.Term{pair[1]}
		for len(orbit) < want {
			p.Spend(pair[0].Weight())
			orbit = append(orbit, at(pair[0], orbit[len(orbit)-1]))
		}
		choices = append(choices, orbit)
	}
	return choices
}

func (c *candidates) refutes(l logic.Literal) bool {
	return !l.IsEquation() && slices.ContainsFunc(c.facts[l.Left.Hash()], func(fact logic.Literal) bool {
		return fact.Negative != l.Negative && term.Equal(fact.Left, l.Left)
	})
}

// different looks greedily for so many constants that all differ, and returns nil if it finds none.
func (c *candidates) different(p *pace.Pacer, constants []*term.Term, want int) []*term.Term {
	for _, first := range constants[:min(len(constants), maxStarts)] {
		chosen := []*term.Term{first}
		for _, x := range constants {
			p.Spend(len(chosen))
			if !slices.ContainsFunc(chosen, func(y *term.Term) bool { return !c.areDifferent(x, y) }) {
				if chosen = append(chosen, x); len(chosen) == want {
					return chosen
				}
			}
		}
	}
	return nil
}

func (c *candidates) areDifferent(x, y *term.Term) bool {
	areValues := c.signature.Of(x).Origin == logic.Value && c.signature.Of(y).Origin == logic.Value
	return x.Index() != y.Index() && (areValues || c.differ[[2]int{x.Index(), y.Index()}])
}
