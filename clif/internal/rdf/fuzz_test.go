package rdf

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"unicode"
	"unicode/utf8"
)

// read fails unless the diagnostics are fit to show and the triples well formed. It returns nil if the text is refused.
func read(t *testing.T, parse parser, text string) *Graph {
	t.Helper()
	g, diagnostics := parse(t.Context(), "f", testBase, []byte(text))
	for _, d := range diagnostics {
		if d.Code == "" || !utf8.ValidString(d.Message) || strings.ContainsFunc(d.Message, unicode.IsControl) {
			t.Fatalf("diagnostic %q", d)
		}
	}
	if hasError(diagnostics) {
		return nil
	}
	for _, triple := range g.Triples {
		if triple.Subject.Kind == Literal || triple.Predicate.Kind != IRI || (triple.Object.Kind == Literal) != (triple.Object.Datatype != "") ||
			int(triple.Offset) >= len(g.Source.Text) {
			t.Fatalf("triple %v", triple)
		}
	}
	return g
}

// nTriples writes a graph with its blank nodes numbered in order, and its literals in ASCII.
func nTriples(g *Graph) string {
	var b strings.Builder
	blanks := map[Node]int{}
	write := func(text string) {
		for _, c := range text {
			fmt.Fprintf(&b, `\U%08X`, c)
		}
	}
	for _, t := range g.Triples {
		for _, n := range []Node{t.Subject, t.Predicate, t.Object} {
			switch n.Kind {
			case Blank:
				if blanks[n] == 0 {
					blanks[n] = len(blanks) + 1
				}
				fmt.Fprintf(&b, "_:b%d ", blanks[n])
			case IRI:
				b.WriteString("<")
				write(n.Value)
				b.WriteString("> ")
			case Literal:
				b.WriteString(`"`)
				if write(n.Value); n.Language != "" {
					b.WriteString(`"@` + n.Language + " ")
				} else {
					b.WriteString(`"^^<`)
					write(n.Datatype)
					b.WriteString("> ")
				}
			}
		}
		b.WriteString(".\n")
	}
	return b.String()
}

// FuzzTurtle writes what it has read as N-Triples, and reads that back.
func FuzzTurtle(f *testing.F) {
	f.Add(prefix + `:a a :B ; :p 1, -2.5, 3e0, true, "x\n\u00E9"@en-GB, '''y"'''^^:t ; .`)
	f.Add("BASE <a/b?c#d>\nPREFIX é: <../x#>\n[ é:p\\~%41 ( _:b [] () <//h/./i> ) ] . # comment\n")
	f.Fuzz(func(t *testing.T, text string) {
		if g := read(t, ParseTurtle, text); g != nil {
			written := nTriples(g)
			if again := read(t, ParseTurtle, written); again == nil || nTriples(again) != written {
				t.Fatalf("this does not read back:\n%s", written)
			}
		}
	})
}

// FuzzXML reads each document again with the line endings of Windows, which XML says mean the same.
func FuzzXML(f *testing.F) {
	f.Add(withValue(`<?xml version="1.0" encoding="latin1"?>`+doctype(`<!ENTITY a "&b;&#38;#60;"><!ENTITY b 'c'><!-- d --><!ELEMENT p ANY>`), "&a;<![CDATA[x]]>"))
	f.Add(inRDF(`<A rdf:ID="a" e:p="1" xml:base="../b" xml:lang="en"><rdf:li rdf:ID="b" rdf:resource="#c" rdf:type="T"/><p rdf:datatype="t">1</p></A>`))
	f.Add(inRDF(`<A rdf:nodeID="n"><p rdf:parseType="Collection"><B/></p><p rdf:parseType="Resource"><q><C/></q></p></A>`))
	f.Add(inRDF(`<A><p rdf:parseType="Literal"><e:b c="d" xmlns="">x<!-- y --><?z w?></e:b></p></A>`))
	f.Fuzz(func(t *testing.T, text string) {
		g := read(t, ParseXML, text)
		if g == nil || strings.ContainsAny(text, "\r\x00") {
			return
		}
		same := func(a, b Triple) bool {
			return a.Subject == b.Subject && a.Predicate == b.Predicate && a.Object == b.Object
		}
		if again := read(t, ParseXML, strings.ReplaceAll(text, "\n", "\r\n")); again == nil || !slices.EqualFunc(g.Triples, again.Triples, same) {
			t.Fatalf("with CR LF it reads as %v, and not as %v", again, g.Triples)
		}
	})
}
