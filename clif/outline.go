package clif

// Terms are shared between sentences, so they cannot know where they are written.
// An outline keeps those places beside them.

import (
	"slices"

	"github.com/clreason/clreason/clif/term"
)

// A Node is a part of the outline of a phrase, which shows the phrase as it is written, in any
// notation. An outline has no comments, and no quantifier that the notation only implies.
// The outline of a phrase that is not a sentence has just its Name and Terms, as Items.
type Node struct {
	// Term is the name, numeral, string, variable or marker of a leaf. It is nil for any other node.
	Term *term.Term
	// Op is the form of a node that is not a leaf. Atom stands for every application, also that of a function.
	Op Op
	// Start and End count bytes of the decoded file. See [Text.Position].
	Start, End int32
	// Items are the operands, in the order that [Sentence] has them. An application has its head first.
	// A quantifier has a leaf for each binding, whose own item is its restriction, and then its body.
	Items []Node
}

// Clone returns a copy of n that shares no Items with it.
func (n Node) Clone() Node {
	n.Items = slices.Clone(n.Items)
	for i, item := range n.Items {
		n.Items[i] = item.Clone()
	}
	return n
}
