package page_test

import (
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/clreason/clreason/internal/page"
)

func TestLayersOfRandomGraphs(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for round := range 200 {
		var g page.Graph
		for range 1 + random.IntN(20) {
			g.Nodes = append(g.Nodes, page.Node{Label: strings.Repeat("x", random.IntN(50))})
		}
		acyclic, order := round%2 == 0, random.Perm(len(g.Nodes))
		for range random.IntN(40) {
			from, to := random.IntN(len(order)), random.IntN(len(order))
			if from < to || from > to && !acyclic {
				g.Edges = append(g.Edges, page.Edge{From: order[from], To: order[to]})
			}
		}
		d := g.Layers()
		if len(d.Arrows) != len(g.Edges) {
			t.Fatalf("%d arrows for %v", len(d.Arrows), g.Edges)
		}
		for _, e := range g.Edges {
			if drop := d.Shapes[e.To].Top - d.Shapes[e.From].Top; drop == 0 || drop < 0 && acyclic {
				t.Fatalf("%v drops by %d in %v", e, drop, g.Edges)
			}
		}
		for i, a := range d.Shapes {
			if a.Left < 0 || a.Left+a.Width > d.Width || a.Top+a.Height > d.Height {
				t.Fatalf("node %d is outside the drawing of %v", i, g.Edges)
			}
			for j, b := range d.Shapes[:i] {
				if a.Top == b.Top && a.Left < b.Left+b.Width && b.Left < a.Left+a.Width {
					t.Fatalf("nodes %d and %d overlap in %v", i, j, g.Edges)
				}
			}
		}
	}
}
