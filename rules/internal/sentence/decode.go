package sentence

import (
	"fmt"
	"slices"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/lazy"
	"github.com/clreason/clreason/rules/internal/program"
)

// A rule can build what no CLIF file may hold: a term of any depth or, by sharing, of any size.
const (
	maxDepth  = 10000
	maxWeight = 1 << 26
)

// An Error says why a term is not a sentence.
type Error struct {
	// Part is the subterm at fault, and Reason is the rest of a sentence about it.
	Part   *term.Term
	Reason string
}

func (e *Error) Error() string { return program.Functor(e.Part).Text() + " " + e.Reason }

// Decode returns the closed sentence that t stands for, or an [*Error]. It undoes [Encode].
//
// Any term may identify a binding, as z does in var(z), and an occurrence belongs
// to the nearest such binding around it. Each binding gets an index of its own,
// so the printer can rename one that would capture. The names may be nil.
func Decode(t *term.Term, names Names) (*clif.Sentence, error) {
	d := decoder{names: names}
	s := d.sentence(t, 0)
	if d.err != nil {
		return nil, d.err
	}
	return s, nil
}

// DecodeTerm undoes [EncodeTerm]. An error is an [*Error].
func DecodeTerm(t *term.Term) (*term.Term, error) {
	var d decoder
	decoded := d.individual(t, 0)
	if d.err != nil {
		return nil, d.err
	}
	return decoded, nil
}

// A decoder keeps its first error, and after it returns parts that must not be used.
type decoder struct {
	names Names
	scope []binding
	count int
	err   *Error
}

type binding struct{ written, variable *term.Term }

func (d *decoder) fail(part *term.Term, reason string) *term.Term {
	if d.err == nil {
		d.err = &Error{part, reason}
	}
	return part
}

func (d *decoder) stops(t *term.Term, depth int) bool {
	if depth > maxDepth {
		d.fail(t, fmt.Sprintf("lies deeper than CLIF's limit of %d parentheses", maxDepth))
	} else if t.Weight() > maxWeight {
		d.fail(t, "is too large for a CLIF file")
	}
	return d.err != nil
}

var ops = func() map[*term.Term]clif.Op {
	ops := map[*term.Term]clif.Op{}
	for op, symbol := range symbols {
		ops[symbol] = op
	}
	return ops
}()

var arity = map[clif.Op]int{clif.Not: 1, clif.Equal: 2, clif.If: 2, clif.Iff: 2}

func (d *decoder) sentence(t *term.Term, depth int) *clif.Sentence {
	if d.stops(t, depth) {
		return nil
	}
	op, isForm := ops[program.Functor(t)]
	if !isForm {
		return d.atom(t, depth)
	}
	s, args := &clif.Sentence{Op: op}, t.Args()
	if n, fixed := arity[op]; fixed && len(args) != n {
		d.fail(t, fmt.Sprintf("has the wrong number of arguments: %s takes %d", symbols[op].Text(), n))
		return nil
	}
	switch op {
	case clif.Equal:
		s.Terms = term.Hedge{d.individual(args[0], depth+1), d.individual(args[1], depth+1)}
	case clif.Forall, clif.Exists:
		return d.quantifier(s, t, depth)
	default:
		for _, operand := range args {
			s.Operands = append(s.Operands, d.sentence(operand, depth+1))
		}
	}
	return s
}

func (d *decoder) atom(t *term.Term, depth int) *clif.Sentence {
	atom := d.term(t, depth)
	if atom.Kind() == term.KindName {
		d.fail(t, "is a name where a sentence must be; the atom with no arguments is apply(NAME)")
	} else if atom.Kind() != term.KindApplication {
		d.fail(t, "is a term where a sentence must be")
	}
	return &clif.Sentence{Op: clif.Atom, Terms: term.Hedge{atom}}
}

func (d *decoder) quantifier(s *clif.Sentence, t *term.Term, depth int) *clif.Sentence {
	args, outer := t.Args(), len(d.scope)
	if len(args) == 0 {
		d.fail(t, "has no body")
		return nil
	}
	for _, b := range args[:len(args)-1] {
		s.Bindings = append(s.Bindings, d.bind(b))
	}
	body := d.sentence(args[len(args)-1], depth+1)
	if d.scope = d.scope[:outer]; len(s.Bindings) == 0 {
		return body
	}
	s.Operands = []*clif.Sentence{body}
	return s
}

func (d *decoder) bind(t *term.Term) (b clif.Binding) {
	if t.Head() == Within && t.Args()[0].Head() == Seq {
		for _, relation := range t.Args()[1:] {
			decoded := d.individual(relation, 0)
			if b.Within = append(b.Within, decoded); !decoded.Ground() {
				d.fail(t, "restricts a marker to a relation that has a variable")
			}
		}
		t = t.Args()[0]
	}
	switch {
	case t.Head() == Var && len(t.Args()) == 1:
		b.Variable = term.Variable(d.count, d.spelling(t.Args()[0], term.KindVariable, "x", ""))
	case t.Head() == Seq && len(t.Args()) == 1:
		b.Variable = term.Marker(d.count, d.spelling(t.Args()[0], term.KindMarker, "s", "..."))
	default:
		d.fail(t, "stands before the body of a quantifier, and is not var(N) or seq(N)")
	}
	d.count++
	d.scope = append(d.scope, binding{t, b.Variable})
	return b
}

var (
	word       = lazy.Regexp(`^[A-Za-z]\w*$`)
	fractional = lazy.Regexp(`^(-?[1-9]\d*|-0)?\.\d*[1-9]$`)
)

func (d *decoder) spelling(key *term.Term, kind term.Kind, letter, dots string) string {
	n, isNumber := key.Int64()
	switch {
	case isNumber && 1 <= n && n <= int64(len(d.names)) && d.names[n-1].Kind() == kind:
		return d.names[n-1].Text()
	case isNumber && n >= 0:
		return dots + letter + key.Text()
	case word().MatchString(key.Text()):
		return dots + key.Text()
	}
	return fmt.Sprint(dots, letter, d.count+1)
}

// individual decodes a term that may not be a marker.
func (d *decoder) individual(t *term.Term, depth int) *term.Term {
	decoded := d.term(t, depth)
	if decoded.IsSequence() {
		d.fail(t, "is a sequence where one term must be")
	}
	return decoded
}

func (d *decoder) term(t *term.Term, depth int) *term.Term {
	head, args := program.Functor(t), t.Args()
	switch {
	case d.stops(t, depth-1):
		return t
	case head == Var || head == Seq:
		return d.occurrence(t)
	case head == FreeSeq:
		if len(args) != 1 || !isMarker(args[0].Text()) {
			return d.fail(t, `must hold the spelling of a marker, such as "...s"`)
		}
		return term.FreeMarker(args[0].Text())
	case head == Decimal:
		if len(args) != 1 || !fractional().MatchString(args[0].Text()) {
			return d.fail(t, `must hold a fraction with no idle zero, such as "1.25"`)
		}
		return term.Numeral(args[0].Text())
	case head == Apply && len(args) > 0:
		head, args = d.individual(args[0], depth+1), args[1:]
	case len(args) == 0:
		return d.leaf(t, t)
	default:
		head = d.leaf(head, t)
	}
	d.stops(t, depth+1)
	decoded := make(term.Hedge, len(args))
	for i, a := range args {
		decoded[i] = d.term(a, depth+1)
	}
	return term.Apply(head, decoded...)
}

func (d *decoder) occurrence(t *term.Term) *term.Term {
	for _, b := range slices.Backward(d.scope) {
		if term.Equal(b.written, t) {
			return b.variable
		}
	}
	return d.fail(t, "is bound by no quantifier")
}

// leaf decodes the functor of whole.
func (d *decoder) leaf(t, whole *term.Term) *term.Term {
	switch t.Kind() {
	case term.KindName:
		if _, isForm := ops[t]; isForm {
			return d.fail(whole, fmt.Sprintf("is a sentence where a term must be; an ontology's own %s is %[1]s_", t.Text()))
		} else if IsReserved(t.Text()) {
			return d.fail(whole, fmt.Sprintf("cannot stand here; an ontology's own %s is %[1]s_", t.Text()))
		}
		return Unescape(t, IsReserved)
	case term.KindInteger, term.KindReal:
		return Numeral(t)
	case term.KindString, term.KindNumeral:
		return t
	default:
		return d.fail(whole, "has no form in CLIF")
	}
}

// isMarker asks the reader, which alone knows how a marker may be spelt.
func isMarker(text string) bool {
	parsed, diagnostics := clif.Parse("", []byte("(p "+text+")"))
	if clif.HasErrors(diagnostics) || len(parsed.Phrases) != 1 || parsed.Phrases[0].Sentence == nil {
		return false
	}
	return slices.Equal(parsed.Phrases[0].Sentence.Terms[0].Args(), term.Hedge{term.FreeMarker(text)})
}
