package term

import (
	"math"
	"unsafe"
)

// The nodes of a chain are allocated several at a time. Any one of them then keeps
// the whole batch alive. So a batch refers to nothing but leaves and its own
// innermost argument, and dead nodes can never hold on to other dead terms.

// batch nodes of two arguments take 24 KiB, which Go still allocates as a small object.
const batch = 511

// Iterate returns head(head(...head(t))), with n applications.
func Iterate(head *Term, n int, t *Term) *Term {
	for seed := hashHead(head); n > 0; n -= batch {
		nodes := make([]struct {
			term Term
			args [1]*Term
		}, min(n, batch))
		f, index := t.flags&inherited|flagsUnder(head), indexUnder(head)
		weight, hash := int64(t.weight), t.hash
		for i := range nodes {
			node := &nodes[i]
			weight, hash, node.args[0] = weight+int64(head.weight), mix(seed, hash), t
			t = &node.term
			t.kind, t.flags, t.index, t.weight, t.hash = KindApplication, f, index, int32(min(weight, math.MaxInt32)), hash
			t.head, t.data, t.number = head, unsafe.Pointer(&node.args), 1
		}
	}
	return t
}

// Prepend puts each item in turn in front of a linked list: it returns
// head(items[n-1], ... head(items[0], list)). It does not keep items.
func Prepend(head *Term, items Hedge, list *Term) *Term {
	for len(items) > 0 {
		n := 0
		for n < min(len(items), batch) && items[n].head == nil {
			n++
		}
		if n < 2 {
			list, items = ApplyCopy(head, Hedge{items[0], list}), items[1:]
		} else {
			list, items = prependLeaves(head, items[:n], list), items[n:]
		}
	}
	return list
}

func prependLeaves(head *Term, leaves Hedge, t *Term) *Term {
	nodes := make([]struct {
		term Term
		args [2]*Term
	}, len(leaves))
	seed, f, index := hashHead(head), t.flags&inherited|flagsUnder(head), indexUnder(head)
	weight, hash := int64(t.weight), t.hash
	for i, leaf := range leaves {
		node := &nodes[i]
		f |= leaf.flags & inherited
		weight += int64(leaf.weight) + int64(head.weight)
		hash = mix(mix(seed, leaf.hash), hash)
		node.args[0], node.args[1] = leaf, t
		t = &node.term
		t.kind, t.flags, t.index, t.weight, t.hash = KindApplication, f, index, int32(min(weight, math.MaxInt32)), hash
		t.head, t.data, t.number = head, unsafe.Pointer(&node.args), 2
	}
	return t
}

// flagsUnder returns the flags that an application has from its head.
func flagsUnder(head *Term) flags {
	if head.flags&makesSequence != 0 {
		return isSequence
	}
	return head.flags & inherited
}

// indexUnder returns the index of an application of head.
func indexUnder(head *Term) int32 {
	if head.kind == KindSymbol {
		return head.index
	}
	return -1
}
