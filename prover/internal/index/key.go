package index

import (
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/prover/internal/logic"
)

const (
	// depthLimit is the depth below which a key says nothing.
	depthLimit = 4
	// places is the number of arguments that a key shows of a variadic symbol.
	places = 4
)

// Symbols of a key that are not in the signature.
const (
	wildcard = -1 - iota // any term, or none
	absent               // a variadic symbol has no argument here
	equality
)

// A Key is the outline of a term in pre-order, with a wildcard for each variable.
//
// A variadic symbol is given a fixed number of places. Those past its last
// argument are marked absent, and those from its first marker on are wildcards.
// So one kind of tree serves terms with markers anywhere.
type Key []cell

type cell struct {
	symbol int32
	arity  int32
	next   int32 // the cell after this subterm
}

// A Keyer makes keys. Each one is valid until it makes the next.
type Keyer struct {
	variadic []bool
	key      Key
}

// NewKeyer returns a Keyer for terms over sig.
func NewKeyer(sig *logic.Signature) *Keyer {
	k := &Keyer{variadic: make([]bool, len(sig.Symbols))}
	for i, s := range sig.Symbols {
		k.variadic[i] = s.Arity == logic.Variadic
	}
	return k
}

// Add makes k fit for the next symbol of its signature.
func (k *Keyer) Add(symbol *logic.Symbol) {
	k.variadic = append(k.variadic, symbol.Arity == logic.Variadic)
}

// Term returns the key of a term or atom.
func (k *Keyer) Term(t *term.Term) Key {
	k.key = k.key[:0]
	k.add(t, 0)
	return k.key
}

// Literal returns the key of the atom left, or of the equation left = right as it is oriented.
func (k *Keyer) Literal(left, right *term.Term) Key {
	if right == nil {
		return k.Term(left)
	}
	k.key = append(k.key[:0], cell{symbol: equality, arity: 2})
	k.add(left, 1)
	k.add(right, 1)
	k.key[0].next = int32(len(k.key))
	return k.key
}

func (k *Keyer) leaf(symbol int32) {
	k.key = append(k.key, cell{symbol: symbol, next: int32(len(k.key) + 1)})
}

func (k *Keyer) add(t *term.Term, depth int) {
	if t.Kind() != term.KindApplication || depth > depthLimit {
		k.leaf(wildcard)
		return
	}
	at, args := len(k.key), t.Args()
	if k.variadic[t.Index()] {
		k.key = append(k.key, cell{symbol: int32(t.Index()), arity: places})
		k.addPlaces(args, depth+1)
	} else {
		k.key = append(k.key, cell{symbol: int32(t.Index()), arity: int32(len(args))})
		for _, a := range args {
			k.add(a, depth+1)
		}
	}
	k.key[at].next = int32(len(k.key))
}

func (k *Keyer) addPlaces(args term.Hedge, depth int) {
	shifted := false
	for i := range places {
		shifted = shifted || i < len(args) && args[i].Kind() == term.KindMarker
		switch {
		case shifted || depth > depthLimit:
			k.leaf(wildcard)
		case i < len(args):
			k.add(args[i], depth)
		default:
			k.leaf(absent)
		}
	}
}
