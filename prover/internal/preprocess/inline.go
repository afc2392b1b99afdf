package preprocess

// A unit equation f(x̄) = t, where the x̄ are different variables and t has no other variable and no f, defines f.
// It is used up by unfolding every other f. A model of what is left becomes one of all by giving f that meaning.

import (
	"slices"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/clausify"
	"github.com/clreason/clreason/prover/internal/logic"
	"github.com/clreason/clreason/prover/internal/pace"
	"github.com/clreason/clreason/prover/internal/proof"
)

// maxUnfoldedWeight bounds a side of a literal after unfolding. A definition that would pass it stays.
const maxUnfoldedWeight = 300

// Inline returns cnf with its definitions of functions unfolded, or nil if the pacer stopped it. It does
// not change cnf.
func Inline(p *pace.Pacer, cnf *clausify.CNF) *clausify.CNF {
	clauses, users := make([]*clausify.Clause, len(cnf.Clauses)), make([][]int, len(cnf.Signature.Symbols))
	list := func(i int) {
		for _, l := range clauses[i].Literals {
			for _, side := range l.Sides() {
				for t := range side.Subterms() {
					if t.Head() != nil && !slices.Contains(users[t.Index()][max(0, len(users[t.Index()])-1):], i) {
						users[t.Index()] = append(users[t.Index()], i)
					}
				}
			}
		}
	}
	for i := range clauses {
		clauses[i] = &cnf.Clauses[i]
		list(i)
	}
	for i := range clauses {
		d := asFunctionDefinition(cnf.Signature, clauses[i])
		if d == nil {
			continue
		}
		affected := slices.Compact(slices.Sorted(slices.Values(users[d.head.Index()])))
		unfolded := map[int]*clausify.Clause{i: nil}
		for _, j := range affected {
			if p.Stop(32) {
				return nil
			}
			if j != i && clauses[j] != nil {
				unfolded[j] = d.unfoldIn(clauses[j])
			}
		}
		for _, j := range affected {
			if c, ok := unfolded[j]; ok && !d.tooHeavy {
				if clauses[j] = c; c != nil {
					list(j)
				}
			}
		}
	}
	result := &clausify.CNF{Signature: cnf.Signature, Introductions: cnf.Introductions}
	for _, c := range clauses {
		if c != nil {
			result.Clauses = append(result.Clauses, *c)
		}
	}
	return result
}

type functionDefinition struct {
	clause     *clausify.Clause
	head, body *term.Term
	tooHeavy   bool
}

func asFunctionDefinition(signature *logic.Signature, c *clausify.Clause) *functionDefinition {
	if len(c.Literals) != 1 || c.Literals[0].Negative || !c.Literals[0].IsEquation() {
		return nil
	}
	l := c.Literals[0]
	for _, sides := range [][2]*term.Term{{l.Left, l.Right}, {l.Right, l.Left}} {
		head, body := sides[0], sides[1]
		if head.Head() == nil || signature.Of(head).Origin != logic.Head ||
			signature.Of(head).Arity <= 0 || body.HasMarker() {
			continue
		}
		if signature.IsInterpreted(signature.Of(head)) {
			continue
		}
		isVariable := func(t *term.Term) bool { return t.Kind() == term.KindVariable }
		isRecursive := slices.ContainsFunc(slices.Collect(body.Subterms()), func(t *term.Term) bool {
			return t.Head() == head.Head()
		})
		if n := len(head.Args()); all(head.Args(), isVariable) &&
			len(logic.VariableSet(slices.Clone(head.Args()))) == n && len(c.Literals.Variables()) == n && !isRecursive {
			return &functionDefinition{clause: c, head: head, body: body}
		}
	}
	return nil
}

func (d *functionDefinition) unfoldIn(c *clausify.Clause) *clausify.Clause {
	result := &clausify.Clause{
		Kind: proof.Derived, Rule: "demodulation", Premise: c.Premise, Parents: []clausify.Parent{{Clause: c}},
	}
	var unfold func(t *term.Term) *term.Term
	unfold = func(t *term.Term) *term.Term {
		if len(t.Args()) == 0 || d.tooHeavy {
			return t
		}
		args := make(term.Hedge, len(t.Args()))
		for i, a := range t.Args() {
			args[i] = unfold(a)
		}
		if t = term.Apply(t.Head(), args...); t.Head() == d.head.Head() {
			var instance term.Substitution
			for i, x := range d.head.Args() {
				instance = append(instance, term.Binding{Variable: x, Value: args[i : i+1]})
			}
			t = instance.Apply(d.body)
			result.Parents = append(result.Parents, clausify.Parent{Clause: d.clause, Substitution: instance})
		}
		d.tooHeavy = d.tooHeavy || t.Weight() > maxUnfoldedWeight
		return t
	}
	for _, l := range c.Literals {
		if l.Left = unfold(l.Left); l.IsEquation() {
			l.Right = unfold(l.Right)
		}
		result.Literals = append(result.Literals, l)
	}
	if len(result.Parents) == 1 {
		return c
	}
	return result
}
