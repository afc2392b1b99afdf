package prover

// What a reader wants to know first of a finite model: what its individuals are, and which of them break the goal.

import (
	"context"
	"slices"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/lists"
	"github.com/clreason/clreason/prover/internal/certify"
	"github.com/clreason/clreason/prover/internal/uses"
)

// A Choice gives a variable one individual of a [Model], or a marker any number.
type Choice struct {
	Variable    *term.Term
	Individuals []int
}

// makeReadable does nothing unless the result has a finite model. The goal may be nil.
func (r *Result) makeReadable(ctx context.Context, goal *clif.Axiom) {
	if r.Model == nil {
		return
	}
	r.separateNames(ctx)
	d := r.evidence
	r.Model.Classes = classesOf(d.theory, r.Model)
	if goal == nil {
		return
	}
	audit, err := certify.NewAudit(d.theory.Discourse, d.model.(finiteModel).Structure, false)
	if err != nil {
		return
	}
	ctx, cancel := partOfTime(ctx, 2)
	defer cancel()
	if violation, _ := audit.Check(ctx, goal, 0); violation != nil { // The verdict stands without it.
		r.Counterexample = lists.Map(violation.Witness, func(a certify.Assignment) Choice {
			if a.Variable.IsSequence() {
				return Choice{a.Variable, a.Sequence}
			}
			return Choice{a.Variable, []int{a.Individual}}
		})
	}
}

// classesOf returns [Model.Classes].
// Classes are unary predicates, and arguments too where the shape of the axioms suggests that.
func classesOf(theory *clif.Theory, m *Model) []*term.Term {
	patterns := []ClassPattern{ClassPattern{}.orUnary()}
	if p, ok := SuggestClassPattern(theory); ok {
		patterns = slices.Insert(patterns, 0, p)
	}
	classes, sizes := make([][]*term.Term, m.Size), map[*term.Term]int{}
	for _, p := range patterns {
		p.eachMember(theory, m, func(individual int, class *term.Term) {
			if !slices.Contains(classes[individual], class) {
				classes[individual] = append(classes[individual], class)
				sizes[class]++
			}
		})
	}
	stated := statedInclusions(theory, patterns)
	return lists.Map(classes, func(own []*term.Term) *term.Term {
		// The smallest, and of those that are as small in this model, one that the theory puts lowest.
		if len(own) == 0 {
			return nil
		}
		best := slices.MinFunc(own, func(a, b *term.Term) int { return sizes[a] - sizes[b] })
		for range own { // That bounds a cycle of inclusions.
			lower := slices.IndexFunc(own, func(class *term.Term) bool {
				return sizes[class] == sizes[best] && stated[[2]*term.Term{class, best}] && !stated[[2]*term.Term{best, class}]
			})
			if lower < 0 {
				break
			}
			best = own[lower]
		}
		return best
	})
}

// instancePlace returns the place among the arguments of the thing that is in the class.
func (p ClassPattern) instancePlace() int { return slices.Index(p.parts, p.variables[0]) - 1 }

func (p ClassPattern) eachMember(theory *clif.Theory, m *Model, visit func(individual int, class *term.Term)) {
	classPlace, classOf := slices.Index(p.parts, nil)-1, map[int]*term.Term{}
	if classPlace >= 0 {
		names := p.Classes(theory.Axioms)
		isClass := make(map[*term.Term]bool, len(names))
		for _, name := range names {
			isClass[name] = true
		}
		for _, d := range slices.Backward(m.Names) {
			if isClass[d.Name] {
				classOf[d.Individual] = d.Name
			}
		}
	}
	for _, r := range m.Relations {
		if r.Arity != len(p.parts)-1 || r.Head.Name == nil || classPlace >= 0 && r.Head.Name != p.parts[0] {
			continue
		}
		for _, tuple := range r.Tuples {
			if classPlace < 0 {
				visit(tuple[0], r.Head.Name)
			} else if class := classOf[tuple[classPlace]]; class != nil {
				visit(tuple[p.instancePlace()], class)
			}
		}
	}
}

// statedInclusions has each pair of classes for which an axiom concludes the second from the first, of the same thing.
func statedInclusions(theory *clif.Theory, patterns []ClassPattern) map[[2]*term.Term]bool {
	type membership struct{ instance, class *term.Term }
	memberships := func(s *clif.Sentence) (found []membership) {
		for s.Op == clif.Exists || s.Op == clif.Forall {
			s = s.Operands[0]
		}
		for _, conjunct := range conjuncts(s) {
			for _, p := range patterns {
				if conjunct.Op == clif.Atom && p.classIn(conjunct.Terms[0]) != nil {
					found = append(found, membership{conjunct.Terms[0].Args()[p.instancePlace()], p.classIn(conjunct.Terms[0])})
				}
			}
		}
		return found
	}
	stated := map[[2]*term.Term]bool{}
	note := func(condition, conclusion *clif.Sentence) {
		if from := memberships(condition); len(from) == 1 {
			for _, to := range memberships(conclusion) {
				if term.Equal(from[0].instance, to.instance) {
					stated[[2]*term.Term{from[0].class, to.class}] = true
				}
			}
		}
	}
	for s := range uses.Sentences(theory.Axioms) {
		if s.Op == clif.If || s.Op == clif.Iff {
			note(s.Operands[0], s.Operands[1])
		}
		if s.Op == clif.Iff {
			note(s.Operands[1], s.Operands[0])
		}
	}
	return stated
}
