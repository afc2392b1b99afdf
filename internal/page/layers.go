package page

// The layered drawing of Sugiyama, Tagawa and Toda (1981). Edges that close a cycle
// are turned round, a node's layer is the longest path to it, an edge gets a
// bend in each layer that it passes, and sweeps move each slot towards the
// barycentre of its neighbours.

import (
	"cmp"
	"math"
	"slices"
)

const (
	boxHeight = 22
	layerGap  = 26
	slotGap   = 12
	sweeps    = 12
)

// A slot is a node or a bend, centred on x.
type slot struct {
	x, width     float64
	layer        int
	above, below []*slot
}

// Layers draws the graph with its edges pointing down, except for some that close a cycle. It leaves out loops.
func (g Graph) Layers() *Drawing {
	shapes, widths := g.shapes()
	var layers [][]*slot
	add := func(layer int, width float64) *slot {
		for len(layers) <= layer {
			layers = append(layers, nil)
		}
		s := &slot{layer: layer, width: width}
		layers[layer] = append(layers[layer], s)
		return s
	}
	slots := make([]*slot, len(shapes))
	for i, layer := range g.layering() {
		slots[i] = add(layer, widths[i]+16)
	}
	routes := make([][]*slot, len(g.Edges))
	for i, e := range g.Edges {
		upper, lower := slots[e.From], slots[e.To]
		if upper.layer > lower.layer {
			upper, lower = lower, upper
		}
		for routes[i] = []*slot{upper}; upper != lower; {
			next := lower
			if upper.layer+1 < lower.layer {
				next = add(upper.layer+1, 0)
			}
			upper.below, next.above = append(upper.below, next), append(next.above, upper)
			routes[i], upper = append(routes[i], next), next
		}
	}
	d := &Drawing{
		Title: g.Title, Width: pixels(arrange(layers)),
		Height: len(layers)*(boxHeight+layerGap) - layerGap + 2*margin, Shapes: shapes,
	}
	for i, s := range slots {
		b := &shapes[i]
		b.Left, b.Top, b.Width, b.Height = pixels(s.x-s.width/2), pixels(imag(s.top())), pixels(s.width), boxHeight
		b.X, b.Y = pixels(s.x), b.Top+boxHeight/2
	}
	for i, e := range g.Edges {
		if e.From != e.To {
			d.Arrows = append(d.Arrows, follow(e, routes[i], routes[i][0] != slots[e.From]))
		}
	}
	return d
}

func (s *slot) top() point { return complex(s.x, float64(margin+s.layer*(boxHeight+layerGap))) }

func (s *slot) bottom() point { return s.top() + boxHeight*1i }

func follow(e Edge, route []*slot, upwards bool) Arrow {
	const pull = layerGap * 0.6i
	a := Arrow{Edge: e, Shaft: "M" + coordinates(route[0].bottom())}
	for i, s := range route[1:] {
		a.Shaft += "L" + coordinates(route[i].bottom()) +
			"C" + coordinates(route[i].bottom()+pull) + " " + coordinates(s.top()-pull-6i) + " " + coordinates(s.top()-6i)
	}
	a.Heads = arrowhead(route[len(route)-1].top(), 1i)
	if upwards {
		a.Shaft, a.Heads = a.Shaft+"v6", arrowhead(route[0].bottom(), -1i)
	}
	return a
}

// layering returns each node's layer. The ends of an edge differ, unless it is a loop.
func (g Graph) layering() []int {
	next, neighbours := make([][]int, len(g.Nodes)), make([][]int, len(g.Nodes))
	for _, e := range g.Edges {
		next[e.From] = append(next[e.From], e.To)
		neighbours[e.From], neighbours[e.To] = append(neighbours[e.From], e.To), append(neighbours[e.To], e.From)
	}
	var (
		finished []int
		search   func(int)
	)
	seen := make([]bool, len(g.Nodes))
	search = func(n int) {
		if !seen[n] {
			seen[n] = true
			for _, m := range next[n] {
				search(m)
			}
			finished = append(finished, n)
		}
	}
	for n := range g.Nodes {
		search(n)
	}
	// Reverse post-order is topological but for the edges that close a cycle.
	layer, placed := make([]int, len(g.Nodes)), make([]bool, len(g.Nodes))
	for _, n := range slices.Backward(finished) {
		for _, m := range neighbours[n] {
			if placed[m] {
				layer[n] = max(layer[n], layer[m]+1)
			}
		}
		placed[n] = true
	}
	return layer
}

// arrange sets every slot's x, and returns the width of the drawing.
func arrange(layers [][]*slot) float64 {
	for sweep := range sweeps + 1 {
		for i := range layers {
			if sweep%2 == 0 {
				settle(layers[i], func(s *slot) []*slot { return s.above })
			} else {
				settle(layers[len(layers)-1-i], func(s *slot) []*slot { return s.below })
			}
		}
	}
	all, left, width := slices.Concat(layers...), math.Inf(1), 0.0
	for _, s := range all {
		left = min(left, s.x-s.width/2)
	}
	for _, s := range all {
		s.x += margin - left
		width = max(width, s.x+s.width/2+margin)
	}
	return width
}

// settle moves a layer's slots as near to their barycentres as they can be without
// overlap. That is isotonic regression, solved by pooling adjacent violators.
func settle(layer []*slot, neighbours func(*slot) []*slot) {
	for _, s := range layer {
		if others := neighbours(s); len(others) > 0 {
			s.x = 0
			for _, o := range others {
				s.x += o.x / float64(len(others))
			}
		}
	}
	slices.SortStableFunc(layer, func(a, b *slot) int { return cmp.Compare(a.x, b.x) })
	type pool struct {
		shift float64
		size  int
	}
	var (
		pools []pool
		end   float64
	)
	for _, s := range layer {
		packed := end + s.width/2
		p := pool{s.x - packed, 1}
		for len(pools) > 0 && pools[len(pools)-1].shift > p.shift {
			q := pools[len(pools)-1]
			size := p.size + q.size
			pools, p = pools[:len(pools)-1], pool{(p.shift*float64(p.size) + q.shift*float64(q.size)) / float64(size), size}
		}
		pools, s.x, end = append(pools, p), packed, end+s.width+slotGap
	}
	for _, p := range pools {
		for _, s := range layer[:p.size] {
			s.x += p.shift
		}
		layer = layer[p.size:]
	}
}
