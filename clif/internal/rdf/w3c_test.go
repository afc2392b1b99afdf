package rdf

import (
	"context"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/internal/testenv"
)

type parser func(ctx context.Context, name, base string, data []byte) (*Graph, []clif.Diagnostic)

func hasError(diagnostics []clif.Diagnostic) bool {
	return slices.ContainsFunc(diagnostics, func(d clif.Diagnostic) bool { return d.Severity == clif.Error })
}

func readFile(tb testing.TB, path string) []byte {
	tb.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		tb.Fatal(err)
	}
	return data
}

func mustParse(tb testing.TB, parse parser, base string, data []byte) *Graph {
	tb.Helper()
	g, diagnostics := parse(tb.Context(), "test", base, data)
	if hasError(diagnostics) {
		tb.Fatal(diagnostics)
	}
	return g
}

func TestW3C(t *testing.T) {
	const manifestNS = "http://www.w3.org/2001/sw/DataAccess/tests/test-manifest#"
	for _, suite := range []struct {
		folder string
		parse  parser
		tests  int
	}{{"rdf-turtle", ParseTurtle, 313}, {"rdf-xml", ParseXML, 166}} {
		folder := testenv.Corpus(t, "rdf", suite.folder)
		base := "https://w3c.github.io/rdf-tests/rdf/rdf11/" + suite.folder + "/"
		read := func(address string) []byte {
			return readFile(t, filepath.Join(folder, strings.TrimPrefix(address, base)))
		}
		values := map[[2]string]string{}
		var tests []string
		for _, triple := range mustParse(t, ParseTurtle, base, read("manifest.ttl")).Triples {
			values[[2]string{triple.Subject.Value, triple.Predicate.Value}] = triple.Object.Value
			if triple.Predicate.Value == manifestNS+"action" {
				tests = append(tests, triple.Subject.Value)
			}
		}
		if len(tests) != suite.tests {
			t.Errorf("%s has %d tests, want %d", suite.folder, len(tests), suite.tests)
		}
		for _, test := range tests {
			kind, action := values[[2]string{test, rdfNS + "type"}], values[[2]string{test, manifestNS + "action"}]
			got, diagnostics := suite.parse(t.Context(), "test", action, read(action))
			if hasError(diagnostics) != strings.Contains(kind, "Negative") {
				t.Errorf("%s, a %s: diagnostics %v", action, kind, diagnostics)
			} else if strings.HasSuffix(kind, "Eval") {
				if want := mustParse(t, ParseTurtle, "", read(values[[2]string{test, manifestNS + "result"}])); !isomorphic(got, want) {
					t.Errorf("%s:\n got %v\nwant %v", action, got.Triples, want.Triples)
				}
			}
		}
	}
}

type tripleSet map[[3]Node]bool

func setOf(g *Graph) tripleSet {
	set := tripleSet{}
	for _, t := range g.Triples {
		set[[3]Node{t.Subject, t.Predicate, t.Object}] = true
	}
	return set
}

// colours tells the blank nodes apart by their surroundings, a few steps out.
func (s tripleSet) colours(palette map[string]int) map[Node]int {
	colours := map[Node]int{}
	for range 8 {
		show := func(n Node) string {
			if n.Kind == Blank {
				return fmt.Sprint(colours[n])
			}
			return fmt.Sprint(n)
		}
		around := map[Node][]string{}
		for t := range s {
			for _, i := range []int{0, 2} {
				if t[i].Kind == Blank {
					around[t[i]] = append(around[t[i]], fmt.Sprint(i, t[1].Value, show(t[2-i])))
				}
			}
		}
		for n, lines := range around {
			slices.Sort(lines)
			key := strings.Join(lines, "\n")
			if palette[key] == 0 {
				palette[key] = len(palette) + 1
			}
			colours[n] = palette[key]
		}
	}
	return colours
}

// isomorphic searches for a renaming of blank nodes that turns one graph into the other.
func isomorphic(a, b *Graph) bool {
	left, right, palette := setOf(a), setOf(b), map[string]int{}
	leftColours, rightColours := left.colours(palette), right.colours(palette)
	if len(left) != len(right) || !slices.Equal(slices.Sorted(maps.Values(leftColours)), slices.Sorted(maps.Values(rightColours))) {
		return false
	}
	image, taken := map[Node]Node{}, map[Node]bool{}
	consistent := func() bool {
		for t := range left {
			known := true
			for i, n := range t {
				if n.Kind == Blank {
					t[i] = image[n]
					known = known && t[i].Kind == Blank
				}
			}
			if known && !right[t] {
				return false
			}
		}
		return true
	}
	var extend func(rest []Node) bool
	extend = func(rest []Node) bool {
		if ok := consistent(); !ok || len(rest) == 0 {
			return ok
		}
		for candidate, colour := range rightColours {
			if colour == leftColours[rest[0]] && !taken[candidate] {
				image[rest[0]], taken[candidate] = candidate, true
				if extend(rest[1:]) {
					return true
				}
				delete(image, rest[0])
				delete(taken, candidate)
			}
		}
		return false
	}
	return extend(slices.Collect(maps.Keys(leftColours)))
}

func BenchmarkParse(b *testing.B) {
	for _, c := range []struct {
		pattern string
		parse   parser
	}{{"cco/*.ttl", ParseTurtle}, {"pato/*.owl", ParseXML}} {
		paths, _ := filepath.Glob(filepath.Join(testenv.Corpus(b, "owl"), c.pattern))
		for _, path := range paths {
			data := readFile(b, path)
			b.Run(filepath.Base(path), func(b *testing.B) {
				b.SetBytes(int64(len(data)))
				for b.Loop() {
					mustParse(b, c.parse, "", data)
				}
			})
		}
	}
}
