package term

import (
	"strings"
	"sync"
	"unsafe"
)

// Name returns the name with the given characters.
func Name(text string) *Term { return intern(KindName, text) }

// Numeral returns the numeral with the given decimal notation. Leading zeros do
// not count: 007 and 7 are one term.
func Numeral(digits string) *Term {
	if digits = strings.TrimLeft(digits, "0"); digits == "" {
		digits = "0"
	}
	return intern(KindNumeral, digits)
}

// String returns the quoted string with the given characters.
func String(text string) *Term { return intern(KindString, text) }

// FreeMarker returns the free marker with the given spelling, dots included.
func FreeMarker(text string) *Term { return intern(KindFreeMarker, text) }

// interned holds every name of the process, in one table for each kind.
var interned [KindOperator + 1]struct {
	sync.Mutex
	terms map[string]*Term
}

func intern(kind Kind, text string) *Term {
	table := &interned[kind]
	table.Lock()
	defer table.Unlock()
	if t, ok := table.terms[text]; ok {
		return t
	}
	// The clone lets go of the source file that text may be a slice of.
	data := unsafe.Pointer(&writing{text: strings.Clone(text)})
	t := &Term{kind: kind, index: -1, weight: 1, hash: uint32(kind), data: data}
	for i := range len(text) {
		t.hash = mix(t.hash, uint32(text[i]))
	}
	if kind == KindFreeMarker {
		t.flags = isSequence
	}
	if table.terms == nil {
		table.terms = make(map[string]*Term)
	}
	table.terms[t.writing().text] = t
	return t
}
