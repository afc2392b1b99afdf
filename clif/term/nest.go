package term

// The nodes of a chain are allocated several at a time. Any one of them then keeps
// the whole batch alive. So a batch refers to nothing but leaves and its own
// innermost argument, and dead nodes can never hold on to other dead terms.

// batch nodes of two arguments fit the largest object that Go allocates with no header.
const batch = 9

// Iterate returns head(head(...head(t))), with n applications.
func Iterate(head *Term, n int, t *Term) *Term {
	for seed := hashHead(head); n >= batch; n -= batch {
		nodes := new([batch]struct {
			term Term
			args [1]*Term
		})
		f, weight, hash := t.flags, int64(t.weight), t.hash
		for i := range nodes {
			node := &nodes[i]
			node.args[0], hash = t, mix(seed, hash)
			node.term.set(head, node.args[:], f, weight, hash)
			t, weight = &node.term, weight+int64(head.weight)
		}
	}
	for range n {
		t = ApplyCopy(head, Hedge{t})
	}
	return t
}

// Prepend puts each item in turn in front of a linked list: it returns
// head(items[n-1], ... head(items[0], list)). It does not keep items.
func Prepend(head *Term, items Hedge, list *Term) *Term {
	seed := hashHead(head)
	for len(items) > 0 {
		if len(items) < batch || !leaves(items[:batch]) {
			list, items = ApplyCopy(head, Hedge{items[0], list}), items[1:]
			continue
		}
		nodes := new([batch]struct {
			term Term
			args [2]*Term
		})
		f, weight, hash := list.flags, int64(list.weight), list.hash
		for i, item := range items[:batch] {
			node := &nodes[i]
			f, weight, hash = f|item.flags, weight+int64(item.weight), mix(mix(seed, item.hash), hash)
			node.args[0], node.args[1] = item, list
			node.term.set(head, node.args[:], f, weight, hash)
			list, weight = &node.term, weight+int64(head.weight)
		}
		items = items[batch:]
	}
	return list
}

func leaves(h Hedge) bool {
	for _, t := range h {
		if t.head != nil {
			return false
		}
	}
	return true
}
