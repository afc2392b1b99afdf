package rdf

// The value of an XML literal is its content in W3C's Exclusive XML Canonicalization:
// no empty tags, attributes in order, and each namespace declared where it is first used.

import (
	"cmp"
	"encoding/xml"
	"maps"
	"slices"
	"strings"
)

type canonicalWriter struct {
	strings.Builder
	open []canonicalElement
	// namespaces holds the declarations that were written and are in force.
	namespaces map[string]string
}

type canonicalElement struct {
	name string
	// outer holds what the prefixes that this element declares meant outside it.
	outer map[string]string
}

// xmlLiteral reads the rest of the current element.
func (r *xmlReader) xmlLiteral() string {
	w := canonicalWriter{namespaces: map[string]string{"xml": xmlNS}}
	for {
		switch t, offset := r.token(); t := t.(type) {
		case xml.StartElement:
			before := w.Len()
			w.start(r.decoder.written, t)
			r.spend(w.Len()-before, offset)
		case xml.EndElement:
			if len(w.open) == 0 {
				return w.String()
			}
			w.end()
		case xml.CharData:
			w.escape(string(t), "&<>\r")
		case xml.Comment:
			w.WriteString("<!--" + withNewlines(string(t)) + "-->")
		case xml.ProcInst:
			w.WriteString("<?" + strings.TrimSuffix(t.Target+" "+withNewlines(string(t.Inst)), " ") + "?>")
		case nil:
			return ""
		}
	}
}

func (w *canonicalWriter) start(written, resolved xml.StartElement) {
	e := canonicalElement{name: qualified(written.Name), outer: map[string]string{}}
	use := func(prefix, namespace string) {
		if w.namespaces[prefix] != namespace {
			e.outer[prefix], w.namespaces[prefix] = w.namespaces[prefix], namespace
		}
	}
	use(written.Name.Space, resolved.Name.Space)
	var attributes []int
	for i, a := range written.Attr {
		if _, declares := declaredPrefix(a.Name); !declares {
			attributes = append(attributes, i)
			if a.Name.Space != "" {
				use(a.Name.Space, resolved.Attr[i].Name.Space)
			}
		}
	}
	slices.SortFunc(attributes, func(i, j int) int {
		a, b := resolved.Attr[i].Name, resolved.Attr[j].Name
		return cmp.Or(cmp.Compare(a.Space, b.Space), cmp.Compare(a.Local, b.Local))
	})
	w.WriteString("<" + e.name)
	for _, prefix := range slices.Sorted(maps.Keys(e.outer)) {
		w.attribute(strings.TrimSuffix("xmlns:"+prefix, ":"), w.namespaces[prefix])
	}
	for _, i := range attributes {
		w.attribute(qualified(written.Attr[i].Name), written.Attr[i].Value)
	}
	w.WriteByte('>')
	w.open = append(w.open, e)
}

func (w *canonicalWriter) end() {
	e := w.open[len(w.open)-1]
	w.open = w.open[:len(w.open)-1]
	maps.Copy(w.namespaces, e.outer)
	w.WriteString("</" + e.name + ">")
}

func (w *canonicalWriter) attribute(name, value string) {
	w.WriteString(" " + name + `="`)
	w.escape(value, "&<\"\t\n\r")
	w.WriteByte('"')
}

// escape writes text, with references for the special characters.
func (w *canonicalWriter) escape(text, special string) {
	escapes := [...]string{
		'&': "&amp;", '<': "&lt;", '>': "&gt;", '"': "&quot;", '\t': "&#x9;", '\n': "&#xA;", '\r': "&#xD;",
	}
	for _, c := range text {
		if strings.ContainsRune(special, c) {
			w.WriteString(escapes[c])
		} else {
			w.WriteRune(c)
		}
	}
}
