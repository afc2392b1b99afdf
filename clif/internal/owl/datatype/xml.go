package datatype

import (
	"cmp"
	"encoding/xml"
	"errors"
	"io"
	"slices"
	"strings"
)

// canonicalXML writes content so that neither the order of attributes nor the form of tags and references counts.
func canonicalXML(content string) (_ string, ok bool) {
	var b strings.Builder
	escaped := func(text string) string {
		return strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;", `"`, "&quot;").Replace(text)
	}
	name := func(n xml.Name) string { return strings.TrimPrefix(n.Space+":"+n.Local, ":") }
	for decoder := xml.NewDecoder(strings.NewReader(content)); ; {
		token, err := decoder.RawToken()
		switch t := token.(type) {
		case nil:
			return b.String(), errors.Is(err, io.EOF)
		case xml.StartElement:
			b.WriteString("<" + name(t.Name))
			slices.SortFunc(t.Attr, func(x, y xml.Attr) int { return cmp.Compare(name(x.Name), name(y.Name)) })
			for _, a := range t.Attr {
				b.WriteString(" " + name(a.Name) + `="` + escaped(a.Value) + `"`)
			}
			b.WriteString(">")
		case xml.EndElement:
			b.WriteString("</" + name(t.Name) + ">")
		case xml.CharData:
			b.WriteString(escaped(string(t)))
		case xml.Comment:
			b.WriteString("<!--" + string(t) + "-->")
		default:
			return "", false
		}
	}
}
