package free

// Terms live in an array of cells, which Go's collector need not scan. A node is its
// symbol followed by its arguments, and has no hash. The node of a constant is at the
// index of its symbol. Cheney's copying collector reclaims the others.
//
// A term from outside is brought in one node at a time, when a pattern looks at it. Until
// then its node has the complement of its symbol, and the term's index in the list of foreign terms.

import (
	"math"
	"slices"

	"github.com/clreason/clreason/clif/term"
)

// A ref is the index of a node's first cell.
type ref = int32

const (
	// forwarded replaces the symbol of a node that was copied. The next cell has the copy.
	forwarded = math.MinInt32
	// The heap starts with firstCells, and is first collected when it has smallHeap.
	firstCells, smallHeap = 1 << 8, 1 << 17
	// maxCells is the most that may be in use after a collection. It leaves room to finish a run.
	maxCells = 1 << 29
)

type heap struct {
	*Program
	cells, spare []int32
	// next is the first free cell.
	next    ref
	foreign term.Hedge
	// pairs is the stack of equal.
	pairs [][2]ref
}

// reset frees all nodes.
func (h *heap) reset() {
	if h.cells == nil {
		h.cells = make([]int32, len(h.symbols)+firstCells)
		for s := range h.symbols {
			h.cells[s] = int32(s)
		}
	}
	clear(h.foreign)
	h.next, h.foreign = ref(len(h.symbols)), h.foreign[:0]
}

func (h *heap) isFull(cells int32) bool { return int(h.next+cells) > len(h.cells) }

// allocate returns new cells. It moves no node.
func (h *heap) allocate(cells int32) ref {
	if h.isFull(cells) {
		h.cells = append(h.cells, make([]int32, int(cells)+len(h.cells)/2)...)
	}
	h.next += cells
	return h.next - cells
}

// collect makes room for so many cells. It keeps only what the roots lead to, and updates them.
func (h *heap) collect(roots []ref, cells int32) {
	if len(h.cells) < smallHeap {
		h.next = h.allocate(cells)
		return
	}
	from, constants, foreign := h.cells, ref(len(h.symbols)), term.Hedge(nil)
	if len(h.spare) < len(from) {
		h.spare = make([]int32, len(from))
		copy(h.spare, from[:constants])
	}
	to, next := h.spare, constants
	move := func(r ref) ref {
		if r < constants {
			return r
		}
		s := from[r]
		if s == forwarded {
			return from[r+1]
		}
		size := h.size(s)
		for i := range size {
			to[next+i] = from[r+i]
		}
		if s <= opaque {
			to[next+1], foreign = int32(len(foreign)), append(foreign, h.foreign[from[r+1]])
		}
		from[r], from[r+1] = forwarded, next
		next += size
		return next - size
	}
	for i, r := range roots {
		roots[i] = move(r)
	}
	for scan := constants; scan < next; {
		s := to[scan]
		end := scan + h.size(s)
		for i := scan + 1; i < end && s > opaque; i++ {
			to[i] = move(to[i])
		}
		scan = end
	}
	h.cells, h.spare, h.next, h.foreign = to, from, next, foreign
	// The next collection must be paid for by several times as much allocation.
	if wanted := int(next+cells) + min(2*(int(next)+len(roots)), maxCells); wanted > len(to) {
		h.cells, h.spare = make([]int32, wanted+wanted/4), nil
		copy(h.cells, to[:next])
	}
}

// size returns the number of cells of a node that starts with s.
func (h *heap) size(s int32) int32 { return 1 + h.symbols[max(s, ^s)].arity }

// wrap returns a node for t, without looking below its head.
func (h *heap) wrap(t *term.Term) ref {
	s := h.symbolOf(t)
	if h.symbols[s].arity == 0 {
		return s
	}
	r := h.allocate(h.size(s))
	if s != opaque {
		s = ^s
	}
	h.cells[r], h.cells[r+1], h.foreign = s, int32(len(h.foreign)), append(h.foreign, t)
	return r
}

// open gives a node from wrap its symbol and its arguments.
func (h *heap) open(r ref) {
	if h.cells[r] >= 0 {
		return
	}
	h.cells[r] = ^h.cells[r]
	for i, a := range h.foreign[h.cells[r+1]].Args() {
		argument := h.wrap(a)
		h.cells[int(r)+1+i] = argument
	}
}

// compound stands for a term of which it only matters that it is no leaf.
var compound = term.Apply(term.Name("f"), term.Apply(term.Name("a")))

// leaf returns the term at r if it is a leaf, and otherwise some term that is none.
func (h *heap) leaf(r ref) *term.Term {
	switch s := h.cells[r]; {
	case s <= opaque:
		return h.foreign[h.cells[r+1]]
	case r == s:
		return h.symbols[s].constant
	}
	return compound
}

// equal reports whether two nodes are the same term.
func (h *heap) equal(left, right ref) bool {
	h.pairs = append(h.pairs[:0], [2]ref{left, right})
	for budget := h.next + smallHeap; len(h.pairs) > 0; budget-- {
		if budget == 0 {
			// Shared nodes are being visited again, which could take exponential time.
			e := h.newExporter(false)
			return term.Equal(e.export(left), e.export(right))
		}
		a, b := h.pairs[len(h.pairs)-1][0], h.pairs[len(h.pairs)-1][1]
		if h.pairs = h.pairs[:len(h.pairs)-1]; a == b {
			continue
		}
		if h.cells[a] <= opaque && h.cells[b] <= opaque {
			if !term.Equal(h.leaf(a), h.leaf(b)) {
				return false
			}
			continue
		}
		h.open(a)
		h.open(b)
		if h.cells[a] != h.cells[b] {
			return false
		}
		for i := h.size(h.cells[a]) - 1; i > 0; i-- {
			h.pairs = append(h.pairs, [2]ref{h.cells[a+i], h.cells[b+i]})
		}
	}
	return true
}

// An exporter turns nodes into terms, and keeps shared what is shared.
type exporter struct {
	*heap
	// done holds the term for each node but the constants, at half its index, since such a node has two
	// cells or more.
	done term.Hedge
	// bare says that a leaf is not applied to no arguments. Every foreign term must then be a leaf.
	bare bool
}

func (h *heap) newExporter(bare bool) exporter {
	return exporter{h, make(term.Hedge, (int(h.next)-len(h.symbols))/2+1), bare}
}

func (e exporter) place(r ref) **term.Term { return &e.done[(int(r)-len(e.symbols))/2] }

// known returns the term for r, or nil if it is yet to be built.
func (e exporter) known(r ref) *term.Term {
	switch {
	case e.cells[r] > opaque && int(r) >= len(e.symbols):
		return *e.place(r)
	case e.bare:
		return e.leaf(r).Head()
	}
	return e.leaf(r)
}

func (e exporter) export(root ref) *term.Term {
	var args term.Hedge
	for pending := []ref{root}; len(pending) > 0; {
		waiting := len(pending)
		r := pending[waiting-1]
		if e.known(r) == nil {
			args = args[:0]
			for _, a := range e.cells[r+1 : r+e.size(e.cells[r])] {
				t := e.known(a)
				if args = append(args, t); t == nil {
					pending = append(pending, a)
				}
			}
			if slices.Contains(args, nil) {
				continue
			}
			*e.place(r) = term.ApplyCopy(e.symbols[e.cells[r]].head, args)
		}
		pending = pending[:waiting-1]
	}
	return e.known(root)
}
