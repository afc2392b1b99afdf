package datatype

import (
	"fmt"
	"math/big"
	"slices"
)

// A Range is a datatype of the map, perhaps with facets.
type Range struct {
	families []family
	level    int
	bounds   []bound
}

// A bound says on which side of a value's place those of a range lie: 1 above, -1 below.
type bound struct {
	limit    Value
	side     int
	isStrict bool
}

// integerTypes gives the least and the greatest value, or "" for none.
var integerTypes = map[string][2]string{
	"xsd:nonNegativeInteger": {"0", ""}, "xsd:positiveInteger": {"1", ""},
	"xsd:nonPositiveInteger": {"", "0"}, "xsd:negativeInteger": {"", "-1"},
	"xsd:long": {"-9223372036854775808", "9223372036854775807"}, "xsd:int": {"-2147483648", "2147483647"},
	"xsd:short": {"-32768", "32767"}, "xsd:byte": {"-128", "127"}, "xsd:unsignedLong": {"0", "18446744073709551615"},
	"xsd:unsignedInt": {"0", "4294967295"}, "xsd:unsignedShort": {"0", "65535"}, "xsd:unsignedByte": {"0", "255"},
}

var families = []family{
	reals, floats, doubles, texts, tagged, booleans, instants, days, uris, hexes, base64s, documents,
}

// Named returns the range of a datatype other than rdfs:Literal.
func Named(iri string) (_ Range, isKnown bool) {
	name := Short(iri)
	switch name {
	case iri:
		return Range{}, false
	case "rdf:PlainLiteral":
		return Range{families: []family{texts, tagged}}, true
	}
	if ends, ok := integerTypes[name]; ok {
		r := Range{families: []family{reals}, level: integerLevel}
		for i, end := range ends {
			if n, ok := new(big.Rat).SetString(end); ok {
				r.bounds = append(r.bounds, bound{limit: number(n), side: 1 - 2*i})
			}
		}
		return r, true
	}
	for _, f := range families {
		if level := slices.Index(chains[f], name); level >= 0 || name == string(f) {
			return Range{families: []family{f}, level: max(level, 0)}, true
		}
	}
	return Range{}, false
}

func (f family) hasLength() bool {
	return slices.Contains([]family{texts, tagged, uris, hexes, base64s}, f)
}

// With returns the range under one more facet.
func (r Range) With(facet string, limit Value) (Range, error) {
	name, f := Short(facet), r.families[0]
	sides := map[string][]int{
		"xsd:minInclusive": {1}, "xsd:minExclusive": {1}, "xsd:maxInclusive": {-1}, "xsd:maxExclusive": {-1},
	}[name]
	fits := limit.family == f && f != booleans && f != documents
	if f.hasLength() {
		sides = map[string][]int{"xsd:minLength": {1}, "xsd:maxLength": {-1}, "xsd:length": {1, -1}}[name]
		fits = limit.family == reals && limit.level == integerLevel && limit.place.Sign() >= 0
	}
	if sides == nil {
		return r, fmt.Errorf("the facet %s is not supported on %s", name, f)
	} else if !fits {
		return r, fmt.Errorf("the value of the facet %s does not fit %s", name, f)
	}
	r.bounds = slices.Clip(r.bounds)
	for _, side := range sides {
		r.bounds = append(r.bounds, bound{limit, side, name == "xsd:minExclusive" || name == "xsd:maxExclusive"})
	}
	return r, nil
}

// Contains reports whether v is in the range.
func (r Range) Contains(v Value) bool {
	excludes := func(b bound) bool { return !b.admits(v) }
	return slices.Contains(r.families, v.family) && v.level >= r.level && !slices.ContainsFunc(r.bounds, excludes)
}

// widestZone is the greatest offset of a time zone, in seconds.
const widestZone = 14 * 3600

func (b bound) admits(v Value) bool {
	if v.place == nil || b.limit.place == nil {
		return false
	}
	gap := new(big.Rat).Sub(v.place, b.limit.place)
	if b.side < 0 {
		gap.Neg(gap)
	}
	switch {
	case v.family == instants && v.level != b.limit.level:
		// It must hold in whichever zone the one without a zone is meant.
		return gap.Cmp(whole(widestZone)) > 0
	case v.isFloatZero() && b.limit.isFloatZero(), gap.Sign() == 0:
		return !b.isStrict
	}
	return gap.Sign() > 0
}

func (v Value) isFloatZero() bool { return v.family.bits() > 0 && (v.text == "0" || v.text == "-0") }
