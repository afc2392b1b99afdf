package derive

// A node stands for one call with all its results. Its children are what the call
// did, in order of time: so a literal occurs once for each way of reaching it, and
// the steps of a loop such as nf are siblings.

import (
	"slices"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/rules/internal/program"
)

// Kind says what a node records. Saved files use these names.
type Kind string

// The kinds, with the fields that they use.
const (
	Query    Kind = "query"    // Body
	Answer   Kind = "answer"   // Bindings, Degree
	Call     Kind = "call"     // Strategy, Input, Results; Pattern if a literal made the call
	Match    Kind = "match"    // the head of Clause matched, with Bindings; Results
	NoMatch  Kind = "no-match" // the head of Clause did not match
	Test     Kind = "test"     // Body is the one literal with its variables filled in; Input has the values of its sides
	Negation Kind = "negation" // Strategy, Input, Pattern; Results has the result that refutes it
	Misfit   Kind = "misfit"   // the result Input did not match Pattern
	Rejected Kind = "rejected" // a built-in strategy had no use for Input, for Reason
	Cutoff   Kind = "cutoff"   // the depth limit ended a branch
	Untried  Kind = "untried"  // the run stopped before what Reason says
	Fault    Kind = "error"    // Reason ended the run
)

// Status is the class of an object.
type Status string

// An object succeeds if it has a result, fails if it can have none, and is otherwise pending.
const (
	Success Status = "success"
	Failure Status = "failure"
	Pending Status = "pending"
)

// A Result is a hedge that a call or clause gave, and the degree of the derivation up to there.
type Result struct {
	Hedge  term.Hedge
	Degree float64
}

// A Node is one event of a derivation.
type Node struct {
	Kind     Kind
	Position clif.Position
	Strategy *term.Term
	Input    term.Hedge
	Pattern  program.Pattern
	Results  []Result
	Clause   *program.Clause
	Body     []program.Literal
	Bindings term.Substitution
	Degree   float64
	Reason   string

	holds    bool
	children []*Node
}

// An Object is a node in its place in a tree.
type Object struct {
	*Node
	// Parent is an index into the tree, or -1.
	Parent int
	Status Status
	// Open says that it is or holds a pending leaf, so that it may have more results.
	Open bool
}

// Tree returns the objects of the derivation so far, in pre-order.
func (r *Run) Tree() []Object {
	untried := map[*Node][]*Node{}
	for i, t := range slices.Backward(r.tasks) {
		about := t.about
		if about == "" && i == len(r.tasks)-1 && r.err == nil {
			about = "the next step"
		}
		if t.run != nil && about != "" {
			untried[t.at] = append(untried[t.at], &Node{Kind: Untried, Reason: about})
		}
	}
	var tree []Object
	for stack := []Object{{Node: r.root, Parent: -1}}; len(stack) > 0; {
		o := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		o.Open = o.Kind == Cutoff || o.Kind == Untried || o.Kind == Fault
		for _, children := range [][]*Node{untried[o.Node], o.children} {
			for _, child := range slices.Backward(children) {
				stack = append(stack, Object{Node: child, Parent: len(tree)})
			}
		}
		tree = append(tree, o)
	}
	for i := len(tree) - 1; i >= 0; i-- {
		switch o := &tree[i]; {
		case o.holds:
			o.Status = Success
		case o.Open:
			o.Status = Pending
		default:
			o.Status = Failure
		}
		if tree[i].Open && i > 0 {
			tree[tree[i].Parent].Open = true
		}
	}
	return tree
}
