// The clauses of a sentence are those of the textbook method: negations move in,
// an existential variable becomes a Skolem term over the universal variables and
// markers that its subsentence depends on, and or is distributed over and. In a
// Skolem term each marker has a wrapper of its own, to keep it from its neighbours.

package classify

import (
	"context"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
)

// maxReadings bounds the readings of one side of an iff. It needs two, times the
// number of ways in which the quantifiers under the iffs around it can bind its variables.
const maxReadings = 1024

// maxGrowth bounds the symbols that Skolem terms add to one atom, which can be quadratically many.
const maxGrowth = 20_000

type clausifier struct {
	ctx context.Context
	// skolem holds the value of each existential variable or marker in scope.
	skolem   map[int]*term.Term
	free     map[*clif.Sentence]term.Hedge
	readings map[*clif.Sentence]map[string]*clauses
	gaveUp   bool
}

// faults returns a fault for each condition on clauses that those of s break. If ctx ends, it gives up.
func faults(ctx context.Context, s *clif.Sentence) (found [conditionCount]*Fault) {
	c := clausifier{
		ctx: ctx, skolem: map[int]*term.Term{}, free: map[*clif.Sentence]term.Hedge{},
		readings: map[*clif.Sentence]map[string]*clauses{},
	}
	if all := c.clauses(s, true); c.gaveUp {
		found[Analysed] = &Fault{}
	} else if all != nil {
		found = all.faults
	}
	return found
}

func (c *clausifier) clauses(s *clif.Sentence, positive bool) *clauses {
	if c.gaveUp = c.gaveUp || c.ctx.Err() != nil; c.gaveUp {
		return nil
	}
	switch s.Op {
	case clif.Atom, clif.Equal:
		plain := atomOf(s)
		atom := c.skolemise(plain)
		if c.gaveUp = atom.Weight() > plain.Weight()+maxGrowth; c.gaveUp {
			return nil
		}
		return literal(atom, positive)
	case clif.Not:
		return c.clauses(s.Operands[0], !positive)
	case clif.If:
		return combine(positive, c.clauses(s.Operands[0], !positive), c.clauses(s.Operands[1], positive))
	case clif.Iff:
		a, b := s.Operands[0], s.Operands[1]
		return combine(false,
			combine(true, c.side(a, false), c.side(b, positive)),
			combine(true, c.side(a, true), c.side(b, !positive)))
	case clif.Forall, clif.Exists:
		return c.quantified(s, positive)
	default:
		parts := make([]*clauses, len(s.Operands))
		for i, operand := range s.Operands {
			parts[i] = c.clauses(operand, positive)
		}
		return combine((s.Op == clif.Or) == positive, parts...)
	}
}

func (c *clausifier) quantified(s *clif.Sentence, positive bool) *clauses {
	universal := (s.Op == clif.Forall) == positive
	var arguments term.Hedge
	if !universal {
		arguments = c.skolemArguments(s)
	}
	for _, b := range s.Bindings {
		if v := b.Variable; universal {
			delete(c.skolem, v.Index())
		} else {
			name := "sk_" + strings.TrimLeft(v.Text(), "?@.")
			c.skolem[v.Index()] = term.Apply(term.Symbol(firstSkolem+v.Index(), name), arguments...)
		}
	}
	// A restricted marker has a guard G, defined by (G) and the clause
	// (if (and (N x) (G ...s)) (G x ...s)), or its mirror image. These meet every
	// condition except that the second is not a linear clause.
	var parts []*clauses
	for _, b := range s.Bindings {
		if len(b.Within) > 0 {
			atom := term.Apply(guard, b.Variable)
			g := literal(c.skolemise(atom), !universal)
			g.fault(LinearClauses, &Fault{Atoms: term.Hedge{atom}})
			parts = append(parts, g)
		}
	}
	return combine(universal, append(parts, c.clauses(s.Operands[0], positive))...)
}

// side reads a side of an iff, once for each sign and meaning of its free variables.
func (c *clausifier) side(s *clif.Sentence, positive bool) *clauses {
	if c.gaveUp {
		return nil
	}
	key := strconv.AppendBool(nil, positive)
	for _, v := range c.freeVariables(s) {
		key = append(key, ';')
		for u := range c.skolemise(v).Variables() {
			key = strconv.AppendInt(append(key, ' '), int64(u.Index()), 10)
		}
	}
	if c.readings[s] == nil {
		c.readings[s] = map[string]*clauses{}
	}
	known, ok := c.readings[s][string(key)]
	if !ok {
		known = c.clauses(s, positive)
		c.readings[s][string(key)] = known
		c.gaveUp = c.gaveUp || len(c.readings[s]) > maxReadings
	}
	return known
}

func (c *clausifier) skolemise(t *term.Term) *term.Term {
	switch {
	case t.Ground() || len(c.skolem) == 0:
		return t
	case t.Kind() == term.KindApplication:
		args := make(term.Hedge, len(t.Args()))
		for i, argument := range t.Args() {
			args[i] = c.skolemise(argument)
		}
		return term.Apply(c.skolemise(t.Head()), args...)
	case c.skolem[t.Index()] != nil:
		return c.skolem[t.Index()]
	default:
		return t
	}
}

func (c *clausifier) skolemArguments(s *clif.Sentence) term.Hedge {
	universals := variables{}
	for _, v := range c.freeVariables(s) {
		universals.add(c.skolemise(v))
	}
	arguments := universals.sorted()
	for i, v := range arguments {
		if v.Kind() == term.KindMarker {
			arguments[i] = term.Apply(wrapper, v)
		}
	}
	return arguments
}

func (c *clausifier) freeVariables(s *clif.Sentence) term.Hedge {
	if free, ok := c.free[s]; ok {
		return free
	}
	free := variables{}
	free.add(s.Terms...)
	for _, operand := range s.Operands {
		free.add(c.freeVariables(operand)...)
	}
	for _, b := range s.Bindings {
		delete(free, b.Variable.Index())
	}
	c.free[s] = free.sorted()
	return c.free[s]
}

// variables is a set of variables and markers, by index.
type variables map[int]*term.Term

func (set variables) add(terms ...*term.Term) {
	for _, t := range terms {
		for v := range t.Variables() {
			set[v.Index()] = v
		}
	}
}

func (set variables) sorted() term.Hedge {
	return slices.SortedFunc(maps.Values(set), func(u, v *term.Term) int { return u.Index() - v.Index() })
}
