package datatype

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
)

func value(t *testing.T, literal string) Value {
	t.Helper()
	text, name, _ := strings.Cut(literal, "^^")
	v, err := Parse(text, Long(name), "")
	if err != nil {
		t.Fatal(err)
	}
	return v
}

func TestValuesHaveOneTermEach(t *testing.T) {
	seen := map[string]bool{}
	for _, same := range [][]string{
		{"1^^xsd:int", "+01^^xsd:integer", "1.0^^xsd:decimal", "2/2^^owl:rational", " 1.^^xsd:decimal"},
		{"0^^xsd:integer", "-0^^xsd:byte"}, {".5^^xsd:decimal", "1/2^^owl:rational"},
		{"1^^xsd:float", "10e-1^^xsd:float"}, {"1^^xsd:double"}, {"0^^xsd:float"}, {"-0^^xsd:float"}, {"INF^^xsd:float", "1e99^^xsd:float"}, {"NaN^^xsd:float"},
		{"1^^xsd:boolean", "true^^xsd:boolean"}, {"1^^xsd:string", "1^^xsd:token", "1@^^rdf:PlainLiteral"}, {"1@en^^rdf:PlainLiteral", "1@EN^^rdf:PlainLiteral"},
		{"1^^xsd:anyURI"}, {"0a^^xsd:hexBinary", "0A^^xsd:hexBinary"}, {"Cg==^^xsd:base64Binary"}, {"2020-01-01^^xsd:date"},
		{"2020-01-01T24:00:00Z^^xsd:dateTime", "2020-01-02T00:00:00.0+00:00^^xsd:dateTimeStamp"},
		{"2020-01-02T01:00:00+01:00^^xsd:dateTime"}, {"2020-01-02T00:00:00^^xsd:dateTime"},
		{`<a x="1" y="2"/>^^rdf:XMLLiteral`, `<a y='2' x='1'></a>^^rdf:XMLLiteral`},
	} {
		first := value(t, same[0]).Term()
		if _, ok := OfTerm(first); !ok || seen[first.String()] {
			t.Errorf("%s does not read back, or is the term of another value", first)
		}
		seen[first.String()] = true
		for _, literal := range same {
			if other := value(t, literal).Term(); other != first {
				t.Errorf("%s is %s, and not %s", literal, other, first)
			}
		}
	}
}

func TestIllTypedLiterals(t *testing.T) {
	for _, literal := range []string{
		"1.5^^xsd:integer", "128^^xsd:byte", "1e3^^xsd:decimal", "1/0^^owl:rational", "1^^owl:real", "inf^^xsd:float", "0x1p3^^xsd:double", "yes^^xsd:boolean",
		"a b^^xsd:Name", "2020-02-30T00:00:00^^xsd:dateTime", "2020-01-01T00:00:00^^xsd:dateTimeStamp", "2020-01-01Z^^xsd:date", "P1D^^xsd:duration",
	} {
		text, name, _ := strings.Cut(literal, "^^")
		if v, err := Parse(text, Long(name), ""); err == nil {
			t.Errorf("%s is %s", literal, v.Term())
		}
	}
}

// The cells of random ranges must be just the ways in which a sample of values, dense around the bounds, lies in them.
func TestCellsAgainstASample(t *testing.T) {
	var sample []Value
	for n := -160; n <= 160; n++ {
		sample = append(sample, value(t, fmt.Sprintf("%d/12^^owl:rational", n)), value(t, fmt.Sprintf("%g^^xsd:float", float64(n)/4)))
	}
	for length := range 6 {
		for _, first := range []string{"\t", " ", "a", "_"} {
			sample = append(sample, value(t, (first + "aaaaa")[:length]+"^^xsd:string"))
		}
	}
	for hour := range 24 * 7 {
		at := fmt.Sprintf("2020-01-%02dT%02d:00:00", 1+hour/24, hour%24)
		sample = append(sample, value(t, at+"^^xsd:dateTime"), value(t, at+"Z^^xsd:dateTime"))
	}
	sample = append(sample, value(t, "NaN^^xsd:float"), value(t, "-0^^xsd:float"))
	for seed := range uint64(100) {
		ranges := randomRanges(t, rand.New(rand.NewPCG(seed, 0)))
		found := map[string][]string{}
		for _, v := range sample {
			key := fmt.Sprint(Membership(ranges, v))
			found[key] = append(found[key], v.Term().String())
		}
		cells := Cells(ranges)
		if len(cells) != len(found) {
			t.Fatalf("seed %d: %d cells, and the sample has %d", seed, len(cells), len(found))
		}
		for _, c := range cells {
			members := slices.Compact(slices.Sorted(slices.Values(found[fmt.Sprint(c.In)])))
			if members == nil || c.Values != nil && len(c.Values) != len(members) {
				t.Errorf("seed %d: the cell %v has %d values, and the sample has %v", seed, c.In, len(c.Values), members)
			}
		}
	}
}

func randomRanges(t *testing.T, r *rand.Rand) (ranges []Range) {
	t.Helper()
	pick := func(options ...string) string { return options[r.IntN(len(options))] }
	for range 4 {
		name := pick("xsd:integer", "xsd:positiveInteger", "xsd:decimal", "xsd:float", "xsd:string", "xsd:token", "xsd:dateTime")
		one, _ := Named(Long(name))
		for range r.IntN(3) {
			facet, limit := pick("xsd:minInclusive", "xsd:minExclusive", "xsd:maxInclusive", "xsd:maxExclusive"), fmt.Sprint(r.IntN(7)-3, "^^xsd:integer")
			switch name {
			case "xsd:float":
				limit = strings.Replace(limit, "integer", "float", 1)
			case "xsd:dateTime":
				limit = fmt.Sprintf("2020-01-%02dT00:00:00%s^^xsd:dateTime", 3+r.IntN(3), pick("", "Z"))
			case "xsd:string", "xsd:token":
				facet, limit = pick("xsd:minLength", "xsd:maxLength", "xsd:length"), fmt.Sprint(r.IntN(4), "^^xsd:integer")
			}
			var err error
			if one, err = one.With(Long(facet), value(t, limit)); err != nil {
				t.Fatal(err)
			}
		}
		ranges = append(ranges, one)
	}
	return ranges
}
