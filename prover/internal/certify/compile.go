// A sentence is compiled together with its negation, each with negation only on
// atoms and equations. Names are looked up once, and every binding gets a slot
// of its own, so a quantifier can be moved outwards without capturing anything.

package certify

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"math"
	"slices"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
)

type form uint8

const (
	atomForm form = iota
	equalForm
	andForm
	orForm
	existsForm
	forallForm
)

type formula struct {
	form     form
	negative bool          // of an atom or equation
	table    *table        // of an atom
	args     []*expression // of an atom or equation
	operands []*formula
	// sides is set on the disjunction of the two ways in which an equivalence can
	// hold. Comparing the sides evaluates each once, and not twice.
	sides    []*formula
	bound    []int
	free     []int
	negation *formula
}

// An expression applies a function if it has a table. Otherwise it is a variable
// if it has a slot, and an individual if not.
type expression struct {
	table      *table
	args       []*expression
	slot       int
	individual int
	free       []int
	// marker is set if the expression is a sequence, which is spliced where it
	// stands. A free marker has no slot, and one word.
	marker *marker
}

const noSlot = -1

// A compiler reads one axiom. After an error its results must not be evaluated.
type compiler struct {
	*interpretation
	scope     map[int]int  // the slot of each variable's index
	variables []*term.Term // the variable of each slot
	markers   []*marker    // for each slot, or nil if its variable is no marker
	err       error
}

func (c *compiler) fail(err error) { c.err = cmp.Or(c.err, err) }

// shapes gives the numbers of terms and operands of the forms that fix them.
var shapes = map[clif.Op][2]int{
	clif.Atom: {1, 0}, clif.Equal: {2, 0}, clif.Not: {0, 1}, clif.If: {0, 2},
	clif.Iff: {0, 2}, clif.Forall: {0, 1}, clif.Exists: {0, 1},
}

func (c *compiler) sentence(s *clif.Sentence) *formula {
	if shape, fixed := shapes[s.Op]; fixed && shape != [2]int{len(s.Terms), len(s.Operands)} {
		c.fail(errors.New("a sentence has the wrong number of parts"))
		return and()
	}
	switch s.Op {
	case clif.Atom:
		if s.Terms[0].Kind() == term.KindApplication {
			return primitive(c.application(s.Terms[0], false))
		}
	case clif.Equal:
		return primitive(nil, []*expression{c.expression(s.Terms[0]), c.expression(s.Terms[1])})
	case clif.Not:
		return c.sentence(s.Operands[0]).negation
	case clif.And:
		return and(c.sentences(s.Operands)...)
	case clif.Or:
		return or(c.sentences(s.Operands)...)
	case clif.If:
		return or(c.sentence(s.Operands[0]).negation, c.sentence(s.Operands[1]))
	case clif.Iff:
		a, b := c.sentence(s.Operands[0]), c.sentence(s.Operands[1])
		return complementary(iff(a, b), iff(a, b.negation))
	case clif.Forall, clif.Exists:
		return c.quantified(s)
	}
	c.fail(errors.New("a sentence has a form that cannot be evaluated"))
	return and()
}

func (c *compiler) sentences(sentences []*clif.Sentence) []*formula {
	result := make([]*formula, len(sentences))
	for i, s := range sentences {
		result[i] = c.sentence(s)
	}
	return result
}

func (c *compiler) quantified(s *clif.Sentence) *formula {
	outer := maps.Clone(c.scope)
	var slots []int
	for _, b := range s.Bindings {
		var m *marker
		if b.Variable.IsSequence() {
			m = c.newMarker(b.Within)
		}
		c.markers = append(c.markers, m)
		if b.Restriction != nil || m == nil && len(b.Within) > 0 {
			c.fail(errors.New("a restricted binding has not been spelt out"))
		}
		c.scope[b.Variable.Index()], slots = len(c.variables), append(slots, len(c.variables))
		c.variables = append(c.variables, b.Variable)
	}
	body := c.sentence(s.Operands[0])
	c.scope = outer
	if s.Op == clif.Forall {
		return exists(slots, body.negation).negation
	}
	return exists(slots, body)
}

func (c *compiler) expression(t *term.Term) *expression {
	x := &expression{slot: noSlot}
	slot, inScope := c.scope[t.Index()]
	switch {
	case t.IsSequence():
		c.fail(fmt.Errorf("%s is a sequence, where an individual belongs", t))
	case t.Kind() == term.KindApplication:
		x.table, x.args = c.application(t, true)
		x.free = freeIn(x.args)
	case t.Kind() == term.KindVariable && inScope && c.markers[slot] == nil:
		x.slot, x.free = slot, []int{slot}
	case c.discourse.Contains(t):
		x.individual = c.denotes[t]
	default:
		c.fail(fmt.Errorf("%s is neither bound nor in the domain of discourse", t))
	}
	return x
}

func (c *compiler) application(t *term.Term, function bool) (*table, []*expression) {
	name, head := tableName{role: role{function: function}}, t.Head()
	var args []*expression
	plain := head.Kind() == term.KindName || head.Kind() == term.KindNumeral || head.Kind() == term.KindString
	if plain && !c.discourse.Contains(head) {
		name.name = head
	} else {
		args = append(args, c.expression(head))
	}
	first := len(args)
	for _, a := range t.Args() {
		if a.IsSequence() {
			args = append(args, c.sequence(a))
		} else {
			args = append(args, c.expression(a))
		}
	}
	if c.families[name.role] == nil && !some(t.Args(), (*term.Term).IsSequence) {
		name.columns = len(args)
		return c.table(name), args
	}
	f := c.family(name.role)
	for i, a := range args[first:] {
		if a.marker != nil {
			a.marker.readBy(f, i == 0, first+i == len(args)-1)
		}
	}
	return &table{family: f}, args
}

func (c *compiler) sequence(t *term.Term) *expression {
	if slot, inScope := c.scope[t.Index()]; t.Kind() == term.KindMarker && inScope && c.markers[slot] != nil {
		return &expression{slot: slot, free: []int{slot}, marker: c.markers[slot]}
	}
	word, ok := c.sequences[t]
	if !ok || t.Kind() != term.KindFreeMarker {
		c.fail(fmt.Errorf("%s is not bound, and has no value", t))
	}
	return &expression{slot: noSlot, marker: &marker{words: [][]int{word}}}
}

// newMarker returns a marker whose elements satisfy the restrictions.
func (c *compiler) newMarker(within []*term.Term) *marker {
	m := &marker{}
	element := term.Variable(math.MaxInt32, "element")
	for _, restriction := range within {
		own := compiler{
			interpretation: c.interpretation, scope: map[int]int{element.Index(): 0},
			variables: []*term.Term{element}, markers: []*marker{nil},
		}
		m.within = append(m.within, primitive(own.application(term.Apply(restriction, element), false)))
		c.fail(own.err)
	}
	return m
}

func freeIn(expressions []*expression) []int {
	var free []int
	for _, x := range expressions {
		free = append(free, x.free...)
	}
	slices.Sort(free)
	return slices.Compact(free)
}

func complementary(f, negation *formula) *formula {
	f.negation, negation.negation = negation, f
	return f
}

// primitive returns an atom, or an equation if relation is nil.
func primitive(relation *table, args []*expression) *formula {
	f := formula{form: atomForm, table: relation, args: args, free: freeIn(args)}
	if relation == nil {
		f.form = equalForm
	}
	negation := f
	negation.negative = true
	return complementary(&f, &negation)
}

func negations(formulas []*formula) []*formula {
	result := make([]*formula, len(formulas))
	for i, f := range formulas {
		result[i] = f.negation
	}
	return result
}

func and(operands ...*formula) *formula {
	var free []int
	for _, f := range operands {
		free = append(free, f.free...)
	}
	slices.Sort(free)
	free = slices.Compact(free)
	return complementary(
		&formula{form: andForm, operands: operands, free: free},
		&formula{form: orForm, operands: negations(operands), free: free})
}

func or(operands ...*formula) *formula { return and(negations(operands)...).negation }

func iff(a, b *formula) *formula {
	f := or(and(a, b), and(a.negation, b.negation))
	f.sides = []*formula{a, b}
	return f
}

func exists(slots []int, body *formula) *formula {
	free := slices.DeleteFunc(slices.Clone(body.free), func(slot int) bool { return slices.Contains(slots, slot) })
	return complementary(
		&formula{form: existsForm, bound: slots, operands: []*formula{body}, free: free},
		&formula{form: forallForm, bound: slots, operands: []*formula{body.negation}, free: free})
}
