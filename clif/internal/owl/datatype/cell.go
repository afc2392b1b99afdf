// Each family is cut at the bounds of the ranges, into pieces that no range divides.
// Pieces that lie in the same ranges form a cell.

package datatype

import (
	"fmt"
	"math"
	"math/big"
	"slices"
)

// A Cell is all the values that are in some of a list of ranges and not in the others. It is not empty.
type Cell struct {
	// In says for each range whether the cell is in it.
	In []bool
	// Size is a lower bound on the number of values, up to many.
	Size int
	// Values lists them all, or is nil if they are too many.
	Values []Value
}

const (
	// many stands for any number that is larger.
	many = 1 << 40
	// MostListed bounds the Values of a cell.
	MostListed = 300
)

// A piece has a sample for its values, and lists them if it can.
type piece struct {
	sample Value
	size   int
	values []Value
}

func listed(values ...Value) piece { return piece{values[0], len(values), values} }

// Cells divides the values of the datatype map.
func Cells(ranges []Range) (cells []Cell) {
	places := map[string]int{}
	for _, f := range families {
		var cuts []*big.Rat
		for _, r := range ranges {
			for _, b := range r.bounds {
				if slices.Contains(r.families, f) && b.limit.place != nil {
					cuts = append(cuts, b.limit.place)
				}
			}
		}
		for _, p := range f.pieces(cuts) {
			in := Membership(ranges, p.sample)
			key := fmt.Sprint(in)
			if _, isKnown := places[key]; !isKnown {
				places[key], cells = len(cells), append(cells, Cell{In: in, Values: []Value{}})
			}
			c := &cells[places[key]]
			if c.Size = min(c.Size+p.size, many); c.Values == nil || p.values == nil || c.Size > MostListed {
				c.Values = nil
			} else {
				c.Values = append(c.Values, p.values...)
			}
		}
	}
	return cells
}

// Membership says for each range whether it has the value.
func Membership(ranges []Range, v Value) []bool {
	in := make([]bool, len(ranges))
	for i, r := range ranges {
		in[i] = r.Contains(v)
	}
	return in
}

// An interval is one point, or the open interval between two. An end that is nil is infinite.
type interval struct{ low, high *big.Rat }

func intervals(cuts []*big.Rat) (all []interval) {
	slices.SortFunc(cuts, (*big.Rat).Cmp)
	var low *big.Rat
	for _, cut := range slices.CompactFunc(cuts, func(a, b *big.Rat) bool { return a.Cmp(b) == 0 }) {
		all, low = append(all, interval{low, cut}, interval{cut, cut}), cut
	}
	return append(all, interval{low, nil})
}

func (i interval) isPoint() bool { return i.low != nil && i.low == i.high }

func (i interval) inside() *big.Rat {
	switch {
	case i.low == nil && i.high == nil:
		return whole(0)
	case i.low == nil:
		return new(big.Rat).Sub(i.high, whole(1))
	case i.high == nil:
		return new(big.Rat).Add(i.low, whole(1))
	}
	sum := new(big.Rat).Add(i.low, i.high)
	return sum.Quo(sum, whole(2))
}

func floor(n *big.Rat) *big.Rat { return new(big.Rat).SetInt(new(big.Int).Div(n.Num(), n.Denom())) }

// integers returns one of those in the interval, the first if they are finitely many, and their number up to many.
func (i interval) integers() (first *big.Rat, count int) {
	switch {
	case i.isPoint() && i.low.IsInt():
		return i.low, 1
	case i.isPoint():
		return nil, 0
	case i.low == nil || i.high == nil:
		return floor(i.inside()), many
	}
	first = new(big.Rat).Add(floor(i.low), whole(1))
	// The count is the ceiling of high - first.
	if n := floor(new(big.Rat).Sub(first, i.high)).Num(); n.IsInt64() && n.Int64() > -many {
		return first, int(-n.Int64())
	}
	return first, many
}

// discrete returns a piece for the integers of each interval, which stand for values.
func discrete(all []interval, value func(*big.Rat) Value) (pieces []piece) {
	for _, i := range all {
		first, count := i.integers()
		if count == 0 {
			continue
		}
		p := piece{sample: value(first), size: count}
		for n := 0; n < count && count <= MostListed; n++ {
			p.values = append(p.values, value(new(big.Rat).Add(first, whole(int64(n)))))
		}
		pieces = append(pieces, p)
	}
	return pieces
}

func (f family) pieces(cuts []*big.Rat) []piece {
	switch f {
	case reals:
		return realPieces(intervals(cuts))
	case floats, doubles:
		all := intervals(append(cuts, whole(-1), whole(0), float(f, math.Inf(-1)).place, float(f, math.Inf(1)).place))
		valueOf := func(rank *big.Rat) Value { return floatOfRank(f, rank.Num().Int64()) }
		return append(discrete(all[1:len(all)-1], valueOf), listed(float(f, math.NaN())))
	case booleans:
		return []piece{listed(Value{family: f, text: "true"}, Value{family: f, text: "false"})}
	case instants:
		return instantPieces(cuts)
	case days:
		return discrete(intervals(cuts), func(n *big.Rat) Value { return day(n.Num().Int64()) })
	case documents:
		return []piece{{sample: Value{family: f}, size: many}}
	default:
		return f.lengthPieces(intervals(append(cuts, whole(0), whole(1)))[2:])
	}
}

func realPieces(all []interval) []piece {
	pieces := discrete(all, number)
	for _, i := range all {
		if i.isPoint() && !i.low.IsInt() {
			pieces = append(pieces, listed(number(i.low)))
		}
		for level := 0; !i.isPoint() && level < integerLevel; level++ {
			pieces = append(pieces, piece{sample: Value{family: reals, place: i.inside(), level: level}, size: many})
		}
	}
	return pieces
}

func instantPieces(cuts []*big.Rat) (pieces []piece) {
	for _, cut := range slices.Clone(cuts) {
		cuts = append(cuts, new(big.Rat).Add(cut, whole(widestZone)), new(big.Rat).Sub(cut, whole(widestZone)))
	}
	for _, i := range intervals(cuts) {
		sizes := [2]int{many, many}
		if i.isPoint() { // without a zone, and in each of the zones
			sizes = [2]int{1, 2*widestZone/60 + 1}
		}
		for level, size := range sizes {
			pieces = append(pieces, piece{sample: Value{family: instants, place: i.inside(), level: level}, size: size})
		}
	}
	return pieces
}

// lengthPieces takes the intervals above 0.
func (f family) lengthPieces(all []interval) []piece {
	var pieces []piece
	switch empty := (Value{family: f, place: whole(0)}); f {
	case texts:
		pieces = append(pieces, listed(text("")))
	case tagged:
		pieces = append(pieces, piece{sample: empty, size: many})
	default:
		pieces = append(pieces, listed(empty))
	}
	for _, i := range all {
		length, count := i.integers()
		for level := 0; count > 0 && level < max(len(chains[f]), 1); level++ {
			size := 256
			switch {
			case count == many || length.Cmp(whole(8)) >= 0:
				size = many
			case f == texts && length.Cmp(whole(1)) == 0: // white space, a space, and so on along the chain
				size = []int{3, 1, 1000, 100, 1, 1000, 52}[level]
			}
			pieces = append(pieces, piece{sample: Value{family: f, place: length, level: level}, size: size})
		}
	}
	return pieces
}
