// A marker ranges over infinitely many sequences, but a sentence sees a sequence
// only through the automata that read it. Two sequences that take each of those
// automata from each state to the same state give the sentence the same truth
// value. There are finitely many such behaviours, so one word for each of them
// speaks for the sequences of every length.
//
// The words are found breadth first, one individual longer at a time. That misses
// no behaviour, because the behaviour of a longer word depends only on that of the
// shorter one and on the new individual.

package certify

import (
	"context"
	"errors"
	"slices"

	"github.com/clreason/clreason/prover/internal/structure"
)

// maxBehaviourBytes bounds the memory for the behaviours of one marker.
const maxBehaviourBytes = 1 << 28

// ErrTooLarge is the cause of an error that says nothing against the structure.
var ErrTooLarge = errors.New("the automata tell too many sequences apart to check them all")

type marker struct {
	// within holds the atoms that each element must satisfy as the value of slot 0.
	within  []*formula
	readers []*structure.Automaton
	// midway is set if some reader comes to the marker after other arguments.
	midway bool
	words  [][]int
	// unlisted is that of the evaluator of within.
	unlisted bool
}

// readBy notes an occurrence of the marker, which may be the first argument or the last, under a head of f.
func (m *marker) readBy(f *family, first, last bool) {
	for _, a := range f.automata {
		m.midway = m.midway || a.Backward && !last || !a.Backward && !first
		// Outputs do not bear on behaviour.
		if !some(m.readers, func(b *structure.Automaton) bool {
			return a == b || a.Backward == b.Backward && slices.EqualFunc(a.Step, b.Step, slices.Equal)
		}) {
			m.readers = append(m.readers, a)
		}
	}
}

// ranges finds the words of each marker, and returns the number of values of each slot.
func (c *compiler) ranges(ctx context.Context) []int {
	sizes := slices.Repeat([]int{c.size}, len(c.markers))
	for slot, m := range c.markers {
		if m != nil && c.err == nil {
			c.fail(m.findWords(ctx, c.size))
			sizes[slot] = len(m.words)
		}
	}
	return sizes
}

func (m *marker) findWords(ctx context.Context, size int) error {
	var letters []int
	e := newEvaluator(ctx, size)
	for e.values[0] = 0; e.values[0] < size; e.values[0]++ {
		if every(m.within, e.holds) {
			letters = append(letters, e.values[0])
		}
	}
	m.unlisted = e.unlisted
	// If all readers start at the marker and from one end, only their start state
	// matters, provided that words grow at the other end.
	backward := every(m.readers, func(a *structure.Automaton) bool { return a.Backward })
	startOnly := !m.midway && (backward || !some(m.readers, func(a *structure.Automaton) bool { return a.Backward }))

	m.words = [][]int{nil}
	seen, bytes := map[string]bool{m.behaviour(nil, startOnly): true}, 0
	for i := 0; i < len(m.words) && ctx.Err() == nil; i++ {
		for _, letter := range letters {
			word := slices.Concat(m.words[i], []int{letter})
			if backward {
				word = slices.Concat([]int{letter}, m.words[i])
			}
			if b := m.behaviour(word, startOnly); !seen[b] {
				seen[b], m.words = true, append(m.words, word)
				bytes += len(b) + 8*len(word) + 64
			}
		}
		if bytes > maxBehaviourBytes {
			return ErrTooLarge
		}
	}
	return ctx.Err()
}

func (m *marker) behaviour(word []int, startOnly bool) string {
	var key []byte
	for _, a := range m.readers {
		for state := range a.Step {
			if key = appendInt(key, run(a, state, word)); startOnly {
				break
			}
		}
	}
	return string(key)
}
