package term

import "slices"

// A Bank shares terms (hash-consing): two equal terms that it built from the
// same leaves are one pointer. It keeps all of them alive for as long as it
// lives. The zero value is an empty bank. It is not safe for concurrent use.
type Bank struct {
	// The table is open-addressed. Hashes lie apart from the terms so that a
	// probe that misses reads no term.
	hashes []uint32
	table  []*Term
	count  int

	nodes     []Term
	args      Hedge
	variables []*Term
	markers   []*Term
}

// Variable returns the bank's variable with the given index.
func (b *Bank) Variable(index int) *Term {
	for len(b.variables) <= index {
		b.variables = append(b.variables, Variable(len(b.variables), ""))
	}
	return b.variables[index]
}

// Marker returns the bank's marker with the given index.
func (b *Bank) Marker(index int) *Term {
	for len(b.markers) <= index {
		b.markers = append(b.markers, Marker(len(b.markers), ""))
	}
	return b.markers[index]
}

// Apply returns the bank's application of head to args, which must be leaves or
// terms of the bank. It does not keep args.
func (b *Bank) Apply(head *Term, args Hedge) *Term {
	if 2*b.count >= len(b.table) {
		b.grow()
	}
	hash := hashApplication(head, args)
	tag, mask := hash|1<<31, uint32(len(b.table)-1)
	i := hash & mask
	for ; b.hashes[i] != 0; i = (i + 1) & mask {
		if b.hashes[i] != tag {
			continue
		}
		if t := b.table[i]; t.head == head && slices.Equal(t.Args(), args) {
			return t
		}
	}
	t := b.allocate(head, args, hash)
	b.hashes[i], b.table[i] = tag, t
	b.count++
	return t
}

// allocate takes nodes and argument lists from slabs that grow with the bank.
func (b *Bank) allocate(head *Term, args Hedge, hash uint32) *Term {
	slab := min(max(b.count, 32), 4096)
	if len(b.nodes) == 0 {
		b.nodes = make([]Term, slab)
	}
	n := len(args)
	if len(b.args) < n {
		b.args = make(Hedge, max(n, 2*slab))
	}
	t, own := &b.nodes[0], b.args[:n:n]
	b.nodes, b.args = b.nodes[1:], b.args[n:]
	copy(own, args)
	t.setApplication(head, own, hash)
	return t
}

func (b *Bank) grow() {
	size := max(64, 2*len(b.table))
	hashes, table, mask := make([]uint32, size), make([]*Term, size), uint32(size-1)
	for j, tag := range b.hashes {
		if tag == 0 {
			continue
		}
		i := tag & mask
		for hashes[i] != 0 {
			i = (i + 1) & mask
		}
		hashes[i], table[i] = tag, b.table[j]
	}
	b.hashes, b.table = hashes, table
}
