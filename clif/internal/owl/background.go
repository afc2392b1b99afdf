// What OWL takes for granted: that objects and data values are apart, what datatypes contain, and who has a name.

package owl

import (
	"fmt"
	"iter"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/internal/owl/datatype"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/lists"
)

// NotePrefix starts the note of every axiom of the background.
const NotePrefix = "OWL has it that "

type background struct {
	translator
	at               clif.Position
	axioms, setAside []*clif.Axiom
	// mentioned has the leaves of all sentences, in order, and isMentioned the same as a set.
	mentioned   []*term.Term
	isMentioned map[*term.Term]bool
}

// Background returns the axioms that go with the ontology beside further sentences, and what of
// them had to be set aside.
func (o *Ontology) Background(further iter.Seq[*clif.Sentence]) (axioms, setAside []*clif.Axiom) {
	own := *o
	own.counters, own.restrictions = slices.Clip(o.counters), maps.Clone(o.restrictions)
	b := &background{
		translator: translator{Ontology: &own},
		at:         clif.Position{File: o.documents[0].name, Line: 1, Column: 1}, isMentioned: map[*term.Term]bool{},
	}
	for s := range further {
		b.mention(s)
	}
	outside := len(b.mentioned)
	for i := 0; i < len(b.counters); i++ { // Defining one can add another.
		b.add(b.define(b.counters[i]), "so many values can be counted")
	}
	for _, d := range o.documents {
		for _, a := range slices.Concat(o.Axioms[d], b.axioms) {
			b.mention(a.Sentence)
		}
	}
	individuals := lists.Map(o.entities(individualSort), o.individual)
	x := b.variable()
	if o.usesNames {
		b.add(forall(iff(b.isNamed(x), or(among(x, individuals)...)), x),
			"keys and rules apply to the individuals that have names")
	}
	if nothing := builtIn("owl:Nothing"); b.isMentioned[nothing] {
		b.add(forall(not(atom(nothing, x)), x), "nothing is in owl:Nothing")
	}
	if o.hasData() {
		b.sorts(append(individuals, o.constants...))
		b.values(outside)
	} else {
		b.add(forall(thing(x), x), "everything is an object, where there are no data")
	}
	return b.axioms, b.setAside
}

// hasData reports whether a logical axiom is about data.
func (o *Ontology) hasData() (found bool) {
	for _, e := range o.eachExpression {
		if isLogical(e) {
			e.check(axiomSort, func(_ string, s sort) { found = found || s == dataPropertySort || s == rangeSort })
		}
	}
	return found
}

func (b *background) mention(s sentence) {
	for _, top := range s.Terms {
		for t := range top.Subterms() {
			if t.Head() == nil && t.Ground() && !b.isMentioned[t] {
				b.isMentioned[t], b.mentioned = true, append(b.mentioned, t)
			}
		}
	}
	for _, operand := range s.Operands {
		b.mention(operand)
	}
}

func (b *background) add(s sentence, why string) {
	if s = finished(s, b.at); !isEmpty(s, clif.And) {
		b.axioms = append(b.axioms, &clif.Axiom{
			Sentence: s, Position: b.at, Text: s.String(), Note: NotePrefix + why, Implied: true,
		})
	}
}

func (b *background) sorts(individuals []*term.Term) {
	x, y := b.variable(), b.variable()
	b.add(exists(thing(x), x), "there is an object")
	if literal := builtIn("rdfs:Literal"); b.isMentioned[literal] {
		b.add(forall(iff(atom(literal, x), not(thing(x))), x), "what is not an object is a data value")
	}
	for _, name := range individuals {
		b.add(thing(name), "an individual is an object")
	}
	for _, class := range b.Classes() {
		b.add(forall(implies(atom(class, x), thing(x)), x), "a class has only objects")
	}
	for _, iri := range b.entities(objectPropertySort) {
		b.add(forall(implies(atom(term.Name(iri), x, y), and(thing(x), thing(y))), x, y),
			"an object property relates objects")
	}
	for _, iri := range b.entities(dataPropertySort) {
		b.add(forall(implies(atom(term.Name(iri), x, y), and(thing(x), not(thing(y)))), x, y),
			"a data property gives objects data values")
	}
}

// alwaysListed is the size up to which a cell is spelt out, whatever the axioms need.
const alwaysListed = 4

// values describes the data ranges that are mentioned, the first few of the names being from outside OWL.
//
// A model may have fewer data values than there really are, since one that nothing refers to changes no axiom
// of OWL. It must not have more. So a cell is spelt out unless it has as many values as the axioms
// could ever need.
func (b *background) values(outside int) {
	var names []*term.Term
	var ranges []datatype.Range
	var values []datatype.Value
	isSeenOutside := false
	for i, t := range b.mentioned {
		r, isRange := b.restrictions[t]
		if !isRange && t.Kind() == term.KindName {
			r, isRange = datatype.Named(t.Text())
		}
		if isRange {
			names, ranges, isSeenOutside = append(names, t), append(ranges, r), isSeenOutside || i < outside
		} else if t.Kind() == term.KindNumeral || t.Kind() == term.KindString {
			if v, ok := datatype.OfTerm(t); ok {
				values = append(values, v)
			} else {
				b.refuseValues(t.String(), "this string has ^^, and is not the canonical form of a data value")
			}
		}
	}
	cells, x, needed := datatype.Cells(ranges), b.variable(), b.neededValues()
	b.relate(names, cells)
	named := map[string]int{}
	for _, v := range values {
		named[fmt.Sprint(datatype.Membership(ranges, v))]++
	}
	for _, c := range cells {
		if !slices.Contains(c.In, true) {
			continue
		}
		switch in := inCell(names, c.In, x); {
		case c.Size > alwaysListed && c.Size >= needed+named[fmt.Sprint(c.In)]:
			if isSeenOutside {
				b.add(exists(in, x), "there are such values")
			}
		case c.Values == nil:
			b.refuseValues(finished(exists(in, x), b.at).String(),
				"these values are too many to list, and may be too few for the cardinalities")
		default:
			b.add(forall(implies(in, or(among(x, lists.Map(c.Values, datatype.Value.Term))...)), x),
				"there are no more such values")
			isMentioned := func(v datatype.Value) bool { return b.isMentioned[v.Term()] }
			values = append(values, slices.DeleteFunc(c.Values, isMentioned)...)
		}
	}
	for _, v := range values {
		b.add(and(not(thing(v.Term())), inCell(names, datatype.Membership(ranges, v), v.Term())),
			"this value is in these datatypes and no others")
	}
}

func (b *background) refuseValues(text, reason string) {
	b.setAside = append(b.setAside, &clif.Axiom{Sentence: and(), Position: b.at, Text: text, Note: reason, Implied: true})
}

func inCell(names []*term.Term, in []bool, x *term.Term) sentence {
	parts := make([]sentence, len(names))
	for i, name := range names {
		parts[i] = signed(atom(name, x), in[i])
	}
	return and(parts...)
}

// relate says which ranges lie inside or apart from each other and, if that allows more than the cells, lists those.
func (b *background) relate(names []*term.Term, cells []datatype.Cell) {
	x := b.variable()
	occurs := func(i, j int, inSecond bool) bool {
		return slices.ContainsFunc(cells, func(c datatype.Cell) bool { return c.In[i] && c.In[j] == inSecond })
	}
	// allowed says whether a value in range i can be in, or outside, range j.
	allowed := make([][][2]bool, len(names))
	for i, name := range names {
		b.add(forall(implies(atom(name, x), and(not(thing(x)), signed(and(), occurs(i, i, true)))), x),
			"a data range has these data values only")
		for j, other := range names {
			allowed[i] = append(allowed[i], [2]bool{occurs(i, j, false), occurs(i, j, true)})
			if i != j && !allowed[i][j][0] {
				b.add(forall(implies(atom(name, x), atom(other, x)), x), "one data range lies inside the other")
			} else if i < j && !allowed[i][j][1] {
				b.add(forall(not(and(atom(name, x), atom(other, x))), x), "these data ranges share no value")
			}
		}
	}
	var inSome []sentence
	for _, c := range cells {
		if slices.Contains(c.In, true) {
			inSome = append(inSome, inCell(names, c.In, x))
		}
	}
	if combinations(allowed, nil, len(inSome)+2) > len(inSome)+1 {
		b.add(forall(or(append(inSome, inCell(names, make([]bool, len(names)), x))...), x),
			"a value is in one of these combinations of data ranges")
	}
}

// combinations counts, up to a limit, the ways to go on from in that the pairs allow.
func combinations(allowed [][][2]bool, in []int, limit int) (count int) {
	i := len(in)
	if i == len(allowed) {
		return 1
	}
	for choice := 0; choice < 2 && count < limit; choice++ {
		next, fits := append(slices.Clip(in), choice), true
		for j, other := range next {
			fits = fits && (choice == 0 || allowed[i][j][other]) && (other == 0 || allowed[j][i][choice])
		}
		if fits {
			count += combinations(allowed, next, limit-count)
		}
	}
	return count
}

// neededValues bounds the unnamed values of one cell that a model needs, with one more axiom denied. Objects can share
// values, unless a key or a rule tells named ones apart by them.
func (b *background) neededValues() int {
	needed, individuals := 2, 1
	for _, axiom := range b.eachExpression {
		axiom.walk(func(e *expression) {
			switch {
			case e.name == "HasKey" && len(e.items[2].items) > 0, e.name == "DataPropertyAtom":
				individuals = max(individuals, len(b.entities(individualSort)))
			case !strings.HasPrefix(e.name, "Data"):
			case strings.HasSuffix(e.name, "Cardinality"):
				n, _ := strconv.ParseInt(e.items[0].leaf.Value, 10, 32)
				needed += int(n) + 1
			case strings.HasSuffix(e.name, "ValuesFrom"):
				needed++
			}
		})
	}
	return min(needed, 1<<31) * individuals
}
