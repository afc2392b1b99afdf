package report

// A proof is a directed acyclic graph. The page shows a breadth-first spanning tree
// of it, from the last step, so each step stands once and as near the top as it can.
// Every other edge is a link. Where the tree gets too deep, a new one begins.

import (
	"fmt"
	"strconv"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/internal/page"
	"github.com/clreason/clreason/internal/terminal"
	"github.com/clreason/clreason/prover"
)

const (
	// proofDepth leaves room for a sentence beside the deepest indentation.
	proofDepth = page.MaxNesting / 2
	// unfoldedSteps is the number of steps whose premises show at first.
	unfoldedSteps = 40
	// maxStepsDrawn is the length beyond which a proof has no drawing.
	maxStepsDrawn = 60
)

type proofFigure struct {
	Steps   string
	Tree    page.Tree
	Drawing *page.Drawing
}

func newProofFigure(steps []prover.Step, core []*clif.Axiom, goal *clif.Axiom, labels entityLabels) *proofFigure {
	if len(steps) == 0 {
		return nil
	}
	f := &proofFigure{Steps: count(len(steps), "step"), Tree: proofTree(steps, core, goal, labels)}
	if len(steps) > maxStepsDrawn {
		return f
	}
	graph := page.Graph{Title: "The proof"}
	for i, step := range steps {
		graph.Nodes = append(graph.Nodes, page.Node{
			Label: strconv.Itoa(i + 1), Title: labels.in(step.Sentence), Link: stepID(i), Marked: step.Axiom != nil,
		})
		for _, premise := range step.Premises {
			graph.Edges = append(graph.Edges, page.Edge{From: i, To: premise})
		}
	}
	f.Drawing = graph.Layers()
	return f
}

func stepID(step int) string { return "step-" + strconv.Itoa(step+1) }

func proofTree(steps []prover.Step, core []*clif.Axiom, goal *clif.Axiom, labels entityLabels) (tree page.Tree) {
	excerpts := map[*clif.Axiom]string{}
	for i, a := range core {
		excerpts[a] = "axiom-" + strconv.Itoa(i)
	}
	type visit struct{ step, depth int }
	var queue []visit
	branches := make([]*page.Branch, len(steps))
	show := func(i, depth int) *page.Branch {
		step := steps[i]
		b := &page.Branch{
			ID: stepID(i), Mark: strconv.Itoa(i + 1), Label: "step " + strconv.Itoa(i+1),
			Text: labels.in(step.Sentence), Remark: terminal.Clean(step.Rule), Folded: len(queue) >= unfoldedSteps,
		}
		if step.Axiom != nil && step.Axiom == goal {
			b.Link = "goal"
		} else if step.Axiom != nil {
			b.Remark, b.Link = b.Remark+" of "+sourceOf(step.Axiom), excerpts[step.Axiom]
		}
		branches[i], queue = b, append(queue, visit{i, depth})
		if depth == 0 {
			tree = append(tree, b)
		}
		return b
	}
	next := 0
	for root := len(steps) - 1; root >= 0; root-- {
		if branches[root] == nil {
			show(root, 0)
		}
		for ; next < len(queue); next++ {
			at := queue[next]
			for _, premise := range steps[at.step].Premises {
				child := &page.Branch{Mark: "→", Label: "link", Remark: fmt.Sprintf("step %d", premise+1), Link: stepID(premise)}
				switch {
				case branches[premise] != nil:
				case at.depth >= proofDepth && len(steps[premise].Premises) > 0:
					show(premise, 0)
					child.Remark += ", continued below"
				default:
					child = show(premise, at.depth+1)
				}
				branches[at.step].Children = append(branches[at.step].Children, child)
			}
		}
	}
	return tree
}
