// Package term is the representation of Common Logic terms that every layer of
// clreason shares.
//
// A term is a leaf or an application. The head of an application is itself a
// term, and its arguments are a hedge: any number of terms and sequence
// markers, in any order. The application (f) and the name f are different terms.
//
// Terms are immutable and safe for concurrent use. Names, numerals, strings and
// free markers are interned, so == compares them and they can key a map. Other
// terms are compared with [Equal], or with == when one [Bank] built them both.
package term

import (
	"math"
	"math/big"
	"slices"
	"unsafe"
)

// Kind says what a term is.
type Kind uint8

// The kinds of term.
const (
	// KindName is a name that no quantifier binds.
	KindName Kind = iota
	// KindNumeral is a natural number in decimal.
	KindNumeral
	// KindString is a quoted string.
	KindString
	// KindFreeMarker is a marker that no quantifier binds: a fixed, unknown sequence.
	KindFreeMarker
	// KindSymbol is a numbered constant that belongs to an engine and not to a text.
	KindSymbol
	// KindVariable stands for one term.
	KindVariable
	// KindMarker stands for a hedge, which may be empty.
	KindMarker
	// KindApplication is a head applied to a hedge.
	KindApplication

	// The remaining kinds occur in rule programs, and not in sentences.

	// KindInteger is a whole number of any size, for arithmetic.
	KindInteger
	// KindReal is a finite floating-point number.
	KindReal
	// KindFunctionVariable stands for a leaf. It occurs only as a head.
	KindFunctionVariable
	// KindContextVariable stands for a term with one [Hole]. It occurs only as the
	// head of an application with one argument, which fills the hole.
	KindContextVariable
	// KindHole is the kind of [Hole].
	KindHole
	// KindOperator is an associative and commutative head; see [Operator].
	KindOperator
)

type flags uint8

const (
	hasVariable flags = 1 << iota
	hasMarker
	isSequence
	// makesSequence marks a symbol whose applications denote sequences.
	makesSequence

	inherited = hasVariable | hasMarker
)

// A Term is a node of a term. The zero value is not a term; use the constructors.
type Term struct {
	kind   Kind
	flags  flags
	index  int32
	weight int32
	hash   uint32
	head   *Term
	// A program of rules spends much of its time allocating terms, at a cost that
	// goes with their size. So applications and leaves share the last two fields.

	// data points to the first argument of an application, or to the writing of a
	// leaf. It is nil for a number that fits in number.
	data unsafe.Pointer
	// number is the count of arguments, the value of an integer that fits, or the bits of a real.
	number int64
}

// writing returns that of a leaf.
func (t *Term) writing() *writing { return (*writing)(t.data) }

type writing struct {
	text string
	big  *big.Int
}

// A Hedge is a sequence of terms and markers.
type Hedge []*Term

// Variable returns the variable with the given index, which must not be
// negative. The index alone identifies it; the label is how it prints.
// Variables and markers in one scope draw on one range of indexes, so that an
// array can hold their values.
func Variable(index int, label string) *Term {
	return numbered(KindVariable, hasVariable, 1, index, label)
}

// Marker returns the sequence marker with the given index; see [Variable].
// The label includes the leading dots.
func Marker(index int, label string) *Term {
	return numbered(KindMarker, hasMarker|isSequence, 0, index, label)
}

// FunctionVariable returns the function variable with the given index; see [Variable].
func FunctionVariable(index int, label string) *Term {
	return numbered(KindFunctionVariable, hasVariable, 1, index, label)
}

// ContextVariable returns the context variable with the given index; see [Variable].
func ContextVariable(index int, label string) *Term {
	return numbered(KindContextVariable, hasVariable, 0, index, label)
}

var hole = numbered(KindHole, 0, 1, 0, "hole")

// Hole returns the leaf that marks the hole of a context. It differs from every name.
func Hole() *Term { return hole }

// Symbol returns a constant that is identified by its index, and so cannot
// clash with any name of a text.
func Symbol(index int, label string) *Term {
	return numbered(KindSymbol, 0, 1, index, label)
}

// SequenceSymbol is like [Symbol], but each application of it denotes a
// sequence, which is spliced into the hedge where it stands.
func SequenceSymbol(index int, label string) *Term {
	return numbered(KindSymbol, makesSequence, 1, index, label)
}

func numbered(kind Kind, f flags, weight int32, index int, label string) *Term {
	return &Term{
		kind: kind, flags: f, index: int32(index), weight: weight,
		hash: mix(mix(0, uint32(kind)), uint32(index)), data: unsafe.Pointer(&writing{text: label}),
	}
}

// Apply returns the application of head to args. It keeps args, which the
// caller must not change afterwards.
func Apply(head *Term, args ...*Term) *Term {
	t := new(Term)
	t.setApplication(head, args, hashApplication(head, args))
	return t
}

// ApplyCopy is like [Apply], but does not keep args. A short list shares one
// allocation with the term.
func ApplyCopy(head *Term, args Hedge) *Term {
	switch len(args) {
	case 1:
		a := args[0]
		both := new(struct {
			term Term
			args [1]*Term
		})
		both.args[0] = a
		both.term.set(head, both.args[:], a.flags, int64(a.weight), mix(hashHead(head), a.hash))
		if head.kind == KindOperator {
			both.term.hash = hashOperands(head, args)
		}
		return &both.term
	case 2:
		a, b := args[0], args[1]
		both := new(struct {
			term Term
			args [2]*Term
		})
		both.args[0], both.args[1] = a, b
		hash := mix(mix(hashHead(head), a.hash), b.hash)
		both.term.set(head, both.args[:], a.flags|b.flags, int64(a.weight)+int64(b.weight), hash)
		if head.kind == KindOperator {
			both.term.hash = hashOperands(head, args)
		}
		return &both.term
	case 3:
		both := new(struct {
			term Term
			args [3]*Term
		})
		a, b, c := args[0], args[1], args[2]
		both.args[0], both.args[1], both.args[2] = a, b, c
		weight, hash := int64(a.weight)+int64(b.weight)+int64(c.weight), mix(mix(mix(hashHead(head), a.hash), b.hash), c.hash)
		both.term.set(head, both.args[:], a.flags|b.flags|c.flags, weight, hash)
		if head.kind == KindOperator {
			both.term.hash = hashOperands(head, args)
		}
		return &both.term
	case 4, 5:
		both := new(struct {
			term Term
			args [5]*Term
		})
		own := both.args[:copy(both.args[:], args)]
		both.term.setApplication(head, own, hashApplication(head, own))
		return &both.term
	}
	return Apply(head, slices.Concat(args)...)
}

func (t *Term) setApplication(head *Term, args Hedge, hash uint32) {
	var f flags
	var weight int64
	for _, a := range args {
		f |= a.flags
		weight += int64(a.weight)
	}
	t.set(head, args, f, weight, hash)
}

// set makes t an application, given the union of the flags of args and the sum of their weights.
func (t *Term) set(head *Term, args Hedge, f flags, weight int64, hash uint32) {
	t.kind, t.flags, t.index = KindApplication, (f|head.flags)&inherited, -1
	if head.kind == KindSymbol {
		t.index = head.index
		if head.flags&makesSequence != 0 {
			t.flags |= isSequence
		}
	}
	t.weight, t.hash, t.head = int32(min(weight+int64(head.weight), math.MaxInt32)), hash, head
	t.data, t.number = unsafe.Pointer(unsafe.SliceData(args)), int64(len(args))
}

func hashHead(head *Term) uint32 { return mix(uint32(KindApplication), head.hash) }

func hashApplication(head *Term, args Hedge) uint32 {
	if head.kind == KindOperator {
		return hashOperands(head, args)
	}
	h := hashHead(head)
	for _, a := range args {
		h = mix(h, a.hash)
	}
	return h
}

func mix(h, x uint32) uint32 {
	v := (uint64(h)<<32 | uint64(x)) + 0x632be59bd9b4e019
	v = (v ^ v>>29) * 0x9e3779b97f4a7c15
	return uint32(v >> 32)
}

// Kind returns the kind of t.
func (t *Term) Kind() Kind { return t.kind }

// Text returns the characters of a name, numeral or string, with no quotes or
// escapes, or the label of another leaf. For a number it is its decimal
// notation. It is empty for an application.
func (t *Term) Text() string {
	switch {
	case t.kind == KindInteger || t.kind == KindReal:
		return t.numberText()
	case t.head != nil || t.data == nil:
		return ""
	}
	return t.writing().text
}

// Index returns the index of a variable, marker or symbol, or that of the head
// of an application whose head is a symbol. Otherwise it returns -1.
func (t *Term) Index() int { return int(t.index) }

// Head returns the head of an application, or nil for a leaf.
func (t *Term) Head() *Term { return t.head }

// Args returns the arguments of an application. The caller must not change them.
func (t *Term) Args() Hedge {
	if t.head == nil {
		return nil
	}
	return unsafe.Slice((**Term)(t.data), t.number)
}

// Ground reports whether t has no variable and no bound marker.
func (t *Term) Ground() bool { return t.flags&inherited == 0 }

// HasMarker reports whether t is or contains a term of [KindMarker].
func (t *Term) HasMarker() bool { return t.flags&hasMarker != 0 }

// IsSequence reports whether t denotes a sequence and not one individual: it is
// a marker, bound or free, or an application of a [SequenceSymbol]. Such a term
// can be part of a marker's value, but never the value of a variable.
func (t *Term) IsSequence() bool { return t.flags&isSequence != 0 }

// Weight returns the number of leaves of t other than bound markers, up to
// math.MaxInt32. No instance of t weighs less.
func (t *Term) Weight() int { return int(t.weight) }

// Hash returns a hash that equal terms share. It is the same in every run.
func (t *Term) Hash() uint32 { return t.hash }

// Equal reports whether s and t are the same term. It uses no recursion, so
// terms may be of any depth.
func Equal(s, t *Term) bool {
	return s == t || s.hash == t.hash && equalDeep(s, t)
}

// longComparison is the number of pairs after which equalDeep remembers those it
// has seen. Terms that share subterms could otherwise take exponential time.
const longComparison = 1 << 20

func equalDeep(s, t *Term) bool {
	if s.head == nil {
		return s.kind == t.kind && s.index == t.index && (s.index >= 0 || sameNumber(s, t))
	}
	var seen map[[2]*Term]bool
	var buffer [16][2]*Term
	pending := append(buffer[:0], [2]*Term{s, t})
	for steps := 0; len(pending) > 0; steps++ {
		s, t = pending[len(pending)-1][0], pending[len(pending)-1][1]
		pending = pending[:len(pending)-1]
		if s == t {
			continue
		}
		if s.hash != t.hash || s.kind != t.kind || s.index != t.index || s.number != t.number {
			return false
		}
		if s.kind != KindApplication {
			if s.index < 0 && !sameNumber(s, t) {
				return false // interned, and not the same pointer
			}
			continue
		}
		if steps > longComparison && s.number > 1 {
			if seen[[2]*Term{s, t}] {
				continue
			}
			if seen == nil {
				seen = map[[2]*Term]bool{}
			}
			seen[[2]*Term{s, t}] = true
		}
		if s.head != t.head {
			pending = append(pending, [2]*Term{s.head, t.head})
		}
		left, right := s.Args(), t.Args()
		if s.head.kind == KindOperator {
			var buffers [2][8]*Term
			if left, right = append(buffers[0][:0], left...), append(buffers[1][:0], right...); !pairUp(left, right) {
				return false
			}
		}
		for i, a := range left {
			if a != right[i] {
				pending = append(pending, [2]*Term{a, right[i]})
			}
		}
	}
	return true
}
