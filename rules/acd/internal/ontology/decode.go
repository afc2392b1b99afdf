package ontology

import (
	"slices"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/rules/acd/internal/engine"
	"github.com/clreason/clreason/rules/internal/sentence"
)

// decode returns the sentence for a term that has been through a renamer, or a [*sentence.Error].
func decode(t *term.Term, known origins) (*clif.Sentence, error) {
	d := decoder{origins: known, numbers: map[*term.Term]*term.Term{}}
	if t = d.sentence(t); d.err != nil {
		return nil, d.err
	}
	return sentence.Decode(t, d.names)
}

// A decoder gives the terms of package sentence, and keeps its first error.
type decoder struct {
	origins origins
	numbers map[*term.Term]*term.Term
	names   sentence.Names
	err     *sentence.Error
}

func (d *decoder) fail(part *term.Term, reason string) *term.Term {
	if d.err == nil {
		d.err = &sentence.Error{Part: part, Reason: reason}
	}
	return part
}

func (d *decoder) sentence(t *term.Term) *term.Term {
	head, args := t.Head(), t.Args()
	switch {
	case t == truth:
		return sentence.And
	case t == falsity:
		return sentence.Or
	case head == nil:
		return d.fail(t, "is a term where a sentence must be; the atom with no arguments is holds(NAME)")
	case head == engine.And:
		return term.Apply(sentence.And, mapped(args, d.sentence)...)
	case head == or:
		return term.Apply(sentence.Or, mapped(args, d.sentence)...)
	case head == not:
		return term.Apply(sentence.Not, mapped(args, d.sentence)...)
	case head == sentence.If || head == sentence.Iff:
		return term.Apply(head, mapped(args, d.sentence)...)
	case head == equal:
		return term.Apply(sentence.Equal, mapped(args, d.term)...)
	case head == holds:
		return term.Apply(sentence.Apply, mapped(args, d.term)...)
	case isQuantifier(t):
		var bindings term.Hedge
		for ; t.Head() == head && isQuantifier(t); t = t.Args()[1] {
			bindings = append(bindings, d.binding(t.Args()[0]))
		}
		return term.Apply(head, append(bindings, d.sentence(t))...)
	case head == sentence.Forall || head == sentence.Exists:
		return d.fail(t, "must have one variable and a body")
	}
	return d.term(t)
}

func (d *decoder) binding(b *term.Term) *term.Term {
	b = withoutUnused(b)
	v := variableOf(b)
	_, spelt := d.origins[v]
	spelling, isMarker := v.Text(), b != v
	switch {
	case isMarker && spelt:
		d.names = append(d.names, term.Marker(0, spelling))
	case isMarker:
		d.names = append(d.names, term.Marker(0, "...s"))
	case spelt:
		d.names = append(d.names, term.Variable(0, spelling))
	default:
		d.names = append(d.names, term.Variable(0, "x"))
	}
	d.numbers[v] = term.Integer(int64(len(d.names)))
	return d.term(b)
}

func (d *decoder) term(t *term.Term) *term.Term {
	head, args := t.Head(), t.Args()
	switch {
	case head == sentence.Seq && len(args) == 1 && args[0].Kind() == term.KindSymbol:
		return term.Apply(head, d.number(args[0]))
	case t.Kind() == term.KindSymbol:
		return term.Apply(sentence.Var, d.number(t))
	case slices.Contains(term.Hedge{engine.And, or, not, equal, holds}, head) || t == truth || t == falsity:
		return d.fail(t, "is a sentence where a term must be")
	case head == sentence.Var || head == unused:
		return d.fail(t, "cannot stand here; an ontology's own "+head.Text()+" is "+head.Text()+"_")
	case head != nil:
		return term.Apply(d.term(head), mapped(args, d.term)...)
	case t.Kind() == term.KindName:
		return sentence.Unescape(t, IsReserved)
	}
	return t
}

func (d *decoder) number(v *term.Term) *term.Term {
	if n := d.numbers[v]; n != nil {
		return n
	}
	return d.fail(v, "is a variable that a rule made, and no quantifier binds it")
}
