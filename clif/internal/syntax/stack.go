package syntax

// A Stack builds trees from the leaves up. It uses the same memory for each tree,
// so that a reader can outline every phrase of a large file at next to no cost.
type Stack[Node any] struct{ pending, items []Node }

// Height returns the number of nodes that have no parent yet.
func (s *Stack[Node]) Height() int { return len(s.pending) }

// Push adds a node.
func (s *Stack[Node]) Push(n Node) { s.pending = append(s.pending, n) }

// Pop takes off the nodes above a height, to be the items of their parent.
func (s *Stack[Node]) Pop(height int) []Node {
	first := len(s.items)
	s.items, s.pending = append(s.items, s.pending[height:]...), s.pending[:height]
	return s.items[first:len(s.items):len(s.items)]
}

// Take empties the stack, and returns its last node. The tree is valid until the next call of Pop.
func (s *Stack[Node]) Take() Node {
	root := s.pending[len(s.pending)-1]
	s.pending, s.items = s.pending[:0], s.items[:0]
	return root
}
