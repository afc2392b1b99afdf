package page

// Graphs are laid out here and not by a script, so a page shows them without one.
// Lengths are in pixels, and labels are set in a font of fixed width.

import (
	"fmt"
	"math"

	"github.com/clreason/clreason/internal/terminal"
)

const (
	cellWidth = 7.3
	margin    = 8
	// maxLabel is the number of characters at which a label is cut short.
	maxLabel  = 36
	dotRadius = 7
	// roomy is the most nodes on a circle that is not crowded.
	roomy = 12
)

// A Graph is directed, and may have cycles.
type Graph struct {
	Title string
	Nodes []Node
	Edges []Edge
}

// A Node shows its Label, and its Title on request. Link, if set, is the ID that it leads to.
type Node struct {
	Label, Title, Link string
	Marked             bool
}

// An Edge joins two nodes, by their places in the graph.
type Edge struct{ From, To int }

// A Drawing is a graph that has been laid out.
type Drawing struct {
	Title         string
	Width, Height int
	Shapes        []Shape
	Arrows        []Arrow
}

// A Shape is a node's box, and its label at X and Y, turned by so many degrees.
type Shape struct {
	Node
	Left, Top, Width, Height int
	X, Y, Turn               int
	Anchor                   string
}

// An Arrow is an edge as two SVG paths.
type Arrow struct {
	Edge
	Shaft, Heads string
}

// A point is x + yi.
type point = complex128

func coordinates(p point) string { return fmt.Sprintf("%.1f %.1f", real(p), imag(p)) }

func pixels(length float64) int { return int(math.Round(length)) }

func scale(p point, factor float64) point { return p * complex(factor, 0) }

func unit(p point) point { return scale(p, 1/math.Hypot(real(p), imag(p))) }

func arrowhead(tip, direction point) string {
	d := unit(direction)
	return "M" + coordinates(tip) + "L" + coordinates(tip+d*(-8+3i)) + "L" + coordinates(tip+d*(-8-3i)) + "Z"
}

// shapes returns a shape for each node, not yet placed, and the width of its label.
func (g Graph) shapes() ([]Shape, []float64) {
	shapes, widths := make([]Shape, len(g.Nodes)), make([]float64, len(g.Nodes))
	for i, n := range g.Nodes {
		// Paths and IRIs differ at their ends.
		if label := []rune(n.Label); len(label) > maxLabel {
			n.Label = "…" + string(label[len(label)-maxLabel+1:])
		}
		shapes[i], widths[i] = Shape{Node: n, Anchor: "middle"}, cellWidth*float64(terminal.Width(n.Label))
	}
	return shapes, widths
}

// Ring draws the nodes clockwise on a circle, so that graphs on the same nodes can be
// compared. Opposite edges share one shaft, and a loop is drawn by marking its node.
func (g Graph) Ring() *Drawing {
	shapes, widths := g.shapes()
	n := float64(len(shapes))
	// On a crowded circle, labels are set along the spokes.
	radius, crowded := 30+7*n, n > roomy
	if crowded {
		radius = 60 + 5*n
	}
	centres, labels := make([]point, len(shapes)), make([]point, len(shapes))
	var left, top, right, bottom float64
	include := func(p point) {
		left, right, top, bottom = min(left, real(p)), max(right, real(p)), min(top, imag(p)), max(bottom, imag(p))
	}
	for i := range shapes {
		// Half a step past the bottom, the first two lie level with each other if they are alone.
		angle := math.Pi/2 + math.Pi*(2*float64(i)+1)/n
		spoke := complex(math.Cos(angle), math.Sin(angle))
		if n > 1 {
			centres[i] = scale(spoke, radius)
		}
		labels[i] = centres[i] + scale(spoke, dotRadius+8)
		s, along := &shapes[i], complex(math.Copysign(1, real(spoke)), 0)
		s.Anchor = "start"
		if real(spoke) < 0 {
			s.Anchor = "end"
		}
		reach := widths[i]
		switch {
		case crowded:
			s.Turn, along = pixels(math.Atan(imag(spoke)/real(spoke))*180/math.Pi), spoke
		case math.Abs(real(spoke)) < 0.01:
			s.Anchor, reach = "middle", reach/2
			include(labels[i] - scale(along, reach))
		}
		include(labels[i] + scale(along, reach))
		include(centres[i] - dotRadius*(1+1i))
		include(centres[i] + dotRadius*(1+1i))
	}
	shift := complex(margin-left, margin-top)
	for i := range shapes {
		centres[i] += shift
		s := &shapes[i]
		s.Left, s.Top = pixels(real(centres[i]))-dotRadius, pixels(imag(centres[i]))-dotRadius
		s.Width, s.Height = 2*dotRadius, 2*dotRadius
		s.X, s.Y = pixels(real(labels[i]+shift)), pixels(imag(labels[i]+shift))
	}
	d := &Drawing{
		Title: g.Title, Width: pixels(right-left) + 2*margin, Height: pixels(bottom-top) + 2*margin, Shapes: shapes,
	}
	d.join(centres, shift, g.Edges)
	return d
}

// join draws the edges between dots on a circle around hub.
func (d *Drawing) join(centres []point, hub point, edges []Edge) {
	present := map[Edge]bool{}
	for _, e := range edges {
		present[e] = true
	}
	for _, e := range edges {
		mutual := present[Edge{e.To, e.From}]
		if e.From == e.To {
			d.Shapes[e.From].Marked = true
		}
		if mutual && e.From >= e.To {
			continue
		}
		from, to := centres[e.From], centres[e.To]
		control := (from + to) / 2
		// A straight chord would graze the dots that it passes.
		if apart := max(e.From-e.To, e.To-e.From); len(centres) > roomy && apart > 1 && apart < len(centres)-1 {
			control += (hub - control) * 0.3
		}
		from, to = from+unit(control-from)*(dotRadius+2), to+unit(control-to)*(dotRadius+2)
		curve := "M" + coordinates(from) + "Q" + coordinates(control) + " " + coordinates(to)
		arrow := Arrow{e, curve, arrowhead(to, to-control)}
		if mutual {
			arrow.Heads += arrowhead(from, from-control)
		}
		d.Arrows = append(d.Arrows, arrow)
	}
}
