package owl

// The two syntaxes. Comments are printable ASCII already, and IRIs have passed IsIRI.

import (
	"encoding/xml"
	"fmt"
	"strings"
	"unicode"
)

func rdfXML(comments []string, descriptions []description) string {
	var b strings.Builder
	// The first line marks the file as an export. Two hyphens cannot stand in a comment.
	comment := strings.ReplaceAll(strings.Join(comments, "\n"), "--", `-\u{2D}`)
	fmt.Fprintf(&b, "<?xml version=\"1.0\"?><!-- %s\n-->\n<rdf:RDF", comment)
	for _, v := range vocabularies {
		fmt.Fprintf(&b, "\n    xmlns:%s=\"%s\"", v.prefix, v.namespace)
	}
	b.WriteString(">\n  <owl:Ontology/>\n")
	for _, d := range descriptions {
		fmt.Fprintf(&b, "  <%s rdf:about=\"%s\">\n", d.kind, xmlText(d.iri))
		if d.label != "" {
			fmt.Fprintf(&b, "    <rdfs:label>%s</rdfs:label>\n", xmlText(printable(d.label)))
		}
		for _, v := range d.values {
			if v.inverse {
				fmt.Fprintf(&b, "    <%s rdf:parseType=\"Resource\"><owl:inverseOf rdf:resource=\"%s\"/></%[1]s>\n",
					v.predicate, xmlText(v.object))
			} else {
				fmt.Fprintf(&b, "    <%s rdf:resource=\"%s\"/>\n", v.predicate, xmlText(v.object))
			}
		}
		fmt.Fprintf(&b, "  </%s>\n", d.kind)
	}
	return b.String() + "</rdf:RDF>\n"
}

func xmlText(text string) string {
	var b strings.Builder
	_ = xml.EscapeText(&b, []byte(text)) // A Builder never fails.
	return b.String()
}

// printable replaces what XML cannot hold, or a terminal would act on.
func printable(label string) string {
	return strings.Map(func(c rune) rune {
		if unicode.IsGraphic(c) {
			return c
		}
		return unicode.ReplacementChar
	}, label)
}

func turtle(comments []string, descriptions []description) string {
	var b strings.Builder
	for _, line := range comments {
		fmt.Fprintf(&b, "# %s\n", line)
	}
	for _, v := range vocabularies {
		fmt.Fprintf(&b, "@prefix %s: <%s> .\n", v.prefix, v.namespace)
	}
	b.WriteString("\n[] a owl:Ontology .\n")
	quoted := strings.NewReplacer(`\`, `\\`, `"`, `\"`)
	for _, d := range descriptions {
		fmt.Fprintf(&b, "\n%s a %s", turtleIRI(d.iri), d.kind)
		if d.label != "" {
			fmt.Fprintf(&b, " ;\n  rdfs:label \"%s\"", quoted.Replace(printable(d.label)))
		}
		for _, v := range d.values {
			if v.inverse {
				fmt.Fprintf(&b, " ;\n  %s [ owl:inverseOf %s ]", v.predicate, turtleIRI(v.object))
			} else {
				fmt.Fprintf(&b, " ;\n  %s %s", v.predicate, turtleIRI(v.object))
			}
		}
		b.WriteString(" .\n")
	}
	return b.String()
}

func turtleIRI(iri string) string {
	if local, ok := strings.CutPrefix(iri, long("owl:")); ok {
		return "owl:" + local
	}
	return "<" + iri + ">"
}
