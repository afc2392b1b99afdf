package rdf

import (
	"fmt"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"github.com/clreason/clreason/internal/testenv"
)

const (
	testBase = "http://e/d"
	prefix   = "@prefix : <http://e/> .\n"
	root     = `<rdf:RDF xmlns:rdf="` + rdfNS + `" xmlns="http://e/" xmlns:e="http://e/">` + "\n"
)

// inRDF puts body on line 2 of a document.
func inRDF(body string) string { return root + body + "\n</rdf:RDF>\n" }

// withValue gives a document whose only literal is written so, after a prolog.
func withValue(prolog, value string) string {
	return prolog + inRDF(`<rdf:Description rdf:about="s"><p>`+value+`</p></rdf:Description>`)
}

func doctype(declarations string) string { return "<!DOCTYPE rdf:RDF [" + declarations + "]>" }

func encoded(t *testing.T, e encoding.Encoding, text string) string {
	t.Helper()
	data, err := e.NewEncoder().String(text)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func TestLiteralsKeepTheirCharacters(t *testing.T) {
	declaring := func(name string) string { return `<?xml version="1.0" encoding="` + name + `"?>` }
	utf16 := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	for _, c := range []struct {
		parse               parser
		text, want, warning string
	}{
		{ParseTurtle, prefix + ":s :p \"e\u0301\u212B\" .", "e\u0301\u212B", ""},
		{ParseTurtle, prefix + ":s :p '''a\r\nb\rc''' .", "a\r\nb\rc", ""},
		{ParseTurtle, strings.ReplaceAll(prefix+":s :p '''a\nb\\r''' .\n", "\n", "\r\n"), "a\nb\r", ""},
		{ParseTurtle, "\uFEFF" + prefix + "# note\r:s :p 'x' .\r\n\x1a", "x", ""},
		{ParseTurtle, prefix + `:s :p "\uD83D\uDE00" .`, "😀", ""},
		{ParseTurtle, encoded(t, utf16, prefix+":s :p 'é' ."), "é", ""},
		{ParseTurtle, prefix + ":s :p '\xe9' .", "é", "encoding"},
		{ParseTurtle, prefix + ":e\u0301 :p 'x' .", "x", "unnormalized-iri"},
		{ParseTurtle, prefix + ":s :p 'a\u2028b' .", "a\u2028b", ""},
		{ParseTurtle, prefix + "# a\u2028:s :p 'y' .\n:s :p 'x' .", "x", "false-line-end"},
		{ParseXML, withValue("", "e\u0301\r\n&#13;"), "e\u0301\n\r", ""},
		{ParseXML, withValue("", "a<!-- b --><![CDATA[<&c;>]]>"), "a<&c;>", ""},
		{ParseXML, inRDF("<rdf:Description e:p='a\r\n\tb&#10;c'/>"), "a  b\nc", ""},
		{ParseXML, withValue("\n<?xml version='1.1'?>", "x"), "x", ""},
		{ParseXML, encoded(t, utf16, withValue(declaring("UTF-16"), "é")), "é", ""},
		{ParseXML, encoded(t, charmap.ISO8859_1, withValue(declaring("ISO-8859-1"), "é")), "é", ""},
		{ParseXML, encoded(t, charmap.ISO8859_2, withValue(declaring("iso-8859-2"), "ř")), "ř", ""},
		{ParseXML, withValue(declaring("ISO-8859-1"), "é"), "é", "encoding"},
		{ParseXML, withValue(doctype(`<!ENTITY a "&b;-&b;"> <!-- it's > --> <!ENTITY b '>'> <!ENTITY b 'no'>`), "&a;"), ">->", ""},
		{ParseXML, withValue(doctype(`<!ENTITY a "&#38;#38;&amp;&lt;&#xE9;"><!ELEMENT p ANY>`), "&a;"), "&&<é", ""},
		{ParseXML, doctype("<!ENTITY a 'x\ny'>") + inRDF("<rdf:Description e:p='&a;'/>"), "x y", ""},
		{
			ParseXML, inRDF(`<rdf:Description><p rdf:parseType="Literal"><e:a z="&quot;" e:b="1" c="2"><e:a/>&gt;<b/></e:a></p></rdf:Description>`),
			`<e:a xmlns:e="http://e/" c="2" z="&quot;" e:b="1"><e:a></e:a>&gt;<b xmlns="http://e/"></b></e:a>`, "",
		},
		{ParseXML, inRDF(`<rdf:Description><p rdf:parseType="collection">x</p></rdf:Description>`), "x", "unknown-parse-type"},
	} {
		g, diagnostics := c.parse(t.Context(), "f", testBase, []byte(c.text))
		var codes string
		for _, d := range diagnostics {
			codes += d.Code
		}
		if hasError(diagnostics) || codes != c.warning || len(g.Triples) != 1 || g.Triples[0].Object.Value != c.want {
			t.Errorf("%q gives %v and %v, want %q and the warning %q", c.text, g.Triples, diagnostics, c.want, c.warning)
		}
	}
}

func TestErrors(t *testing.T) {
	var bomb, chain strings.Builder
	for i := range 50 {
		fmt.Fprintf(&chain, `<!ENTITY e%d "&e%d;">`, i, i+1)
		if i < 12 {
			fmt.Fprintf(&bomb, `<!ENTITY e%d "%s">`, i, strings.Repeat(fmt.Sprintf("&e%d;", i+1), 10))
		}
	}
	long := strings.Repeat("x", 100_000)
	var manyNames, manyElements strings.Builder
	for i := range 400 {
		fmt.Fprintf(&manyNames, ":a%d, ", i)
		fmt.Fprintf(&manyElements, "<l:a%d/>", i)
	}
	for _, c := range []struct {
		parse parser
		// want has the line, the column and the code of each error. A ? stands for a column that does not matter.
		text, want string
	}{
		{ParseTurtle, prefix + ":a :b :c\n:d :e :f .", "2:9 missing-full-stop"},
		{ParseTurtle, prefix + ":a :b :c", "2:9 missing-full-stop"},
		{ParseTurtle, "@prefix : <http://e/>\n:a :b :c .", "1:22 missing-full-stop"},
		{ParseTurtle, prefix + ":a :b [ :c ( :d ) .\r\n:a :b x:y, x:z .\r:a .", "2:7 unclosed-parenthesis, 3:7 undeclared-prefix, 4:1 unexpected-token"},
		{ParseTurtle, prefix + ":é :b 'c .\n", "2:7 unclosed-quote"},
		{ParseTurtle, prefix + ":a :b '''c .\n:d", "2:7 unclosed-quote"},
		{ParseTurtle, prefix + ":a :b <c .\n", "2:7 unclosed-iri"},
		{ParseTurtle, prefix + ":a :b <c d> .", "2:7 invalid-iri"},
		{ParseTurtle, prefix + `:a :b "C:\dir" .`, "2:10 invalid-escape"},
		{ParseTurtle, prefix + ":a :b “c” .", "2:7 unexpected-token"},
		{ParseTurtle, prefix + "<< :a :b :c >> :d :e .", "2:1 unsupported-language"},
		{ParseTurtle, prefix + ":a :b " + strings.Repeat("(", 1_000_000), "2:2007 too-deep"},
		{ParseTurtle, "@prefix : <http://" + long + "> .\n:a :b " + manyNames.String() + ":c .", "2:? too-large"},
		{ParseTurtle, "<!DOCTYPE html>\n<html>", "0:0 wrong-format"},
		{ParseTurtle, "PK\x03\x04\x00\x00", "0:0 binary-file"},
		{ParseTurtle, prefix + "\x00\x00\x00", "0:0 binary-file"},
		{ParseXML, "", "1:1 invalid-xml"},
		{ParseXML, root + "<A>", "2:1 unclosed-element"},
		{ParseXML, "<?xml version='1.0'?>" + inRDF("<A><p></A>"), "2:7 unclosed-element"},
		{ParseXML, inRDF("<x:A/>"), "2:1 undeclared-prefix"},
		{ParseXML, inRDF("<A e:p='1' e:p='2'/>"), "2:1 invalid-xml"},
		{ParseXML, inRDF("<A e:p='R & D'/>"), "2:11 invalid-xml"},
		{ParseXML, inRDF("<A e:p='&owl;'/>"), "2:9 undeclared-entity"},
		{ParseXML, inRDF("") + inRDF(""), "4:1 invalid-xml"},
		{ParseXML, inRDF("") + "x", "4:1 invalid-xml"},
		{ParseXML, inRDF("<A> text </A>\n<A p='1'/>\n<A><p><B/><C/></p></A>"), "2:5 invalid-rdf, 3:1 invalid-rdf, 4:11 invalid-rdf"},
		{ParseXML, inRDF("<A><p rdf:resource='a'>b</p></A>"), "2:4 invalid-rdf"},
		{ParseXML, inRDF(strings.Repeat("<A><p>", 100_000)), "2:5998 too-deep"},
		{ParseXML, inRDF("<A xmlns:l='http://" + long + "'>" + manyElements.String() + "</A>"), "2:? too-large"},
		{ParseXML, withValue(doctype(`<!ENTITY a SYSTEM "other.txt">`), "&a;"), "1:20 external-entity"},
		{ParseXML, withValue(doctype(`<!ENTITY % a PUBLIC "x" "other.dtd">%a;`), ""), "1:20 external-entity"},
		{ParseXML, withValue(`<!DOCTYPE rdf:RDF SYSTEM "other.dtd">`, ""), "1:1 external-entity"},
		{ParseXML, withValue(doctype(`<!ATTLIST p xml:lang CDATA "en">`), ""), "1:20 unsupported-xml"},
		{ParseXML, withValue(doctype(`<!ENTITY a "<B/>">`), "&a;"), "1:20 unsupported-xml"},
		{ParseXML, withValue(doctype(`<!ENTITY a "&a;">`), "&a;"), "1:20 entity-limit"},
		{ParseXML, withValue(doctype(chain.String()), "&e0;"), "1:? entity-limit"},
		{ParseXML, withValue(doctype(bomb.String()+`<!ENTITY e12 "x">`), "&e0;"), "1:? entity-limit"},
		{ParseXML, withValue(doctype(`<!ENTITY a "`+long+`">`), strings.Repeat("&a;", 400)), "2:? entity-limit"},
		{ParseXML, withValue(`<?xml version="1.0" encoding="Shift_JIS"?>`, "\x82\xa0"), "1:1 encoding"},
	} {
		_, diagnostics := c.parse(t.Context(), "f", testBase, []byte(c.text))
		var got []string
		for i, d := range diagnostics {
			column := fmt.Sprint(d.Position.Column)
			if strings.Contains(c.want, "?") {
				column = "?"
			}
			if hasError(diagnostics[i : i+1]) {
				got = append(got, fmt.Sprintf("%d:%s %s", d.Position.Line, column, d.Code))
			}
		}
		if strings.Join(got, ", ") != c.want {
			t.Errorf("%.200q gives %v, want %s", c.text, diagnostics, c.want)
		}
	}
}

func TestOffsetsAndPrefixes(t *testing.T) {
	for _, c := range []struct {
		parse      parser
		text, want string
	}{
		{ParseTurtle, "\uFEFF" + prefix + ":é :p 'x',\r\n [ :q 12 ] .", "'x' [ : 12 "},
		{ParseXML, inRDF("<A>\r\n<p>é</p><q><B/></q></A>"), "<A> <p> <q> <B/"},
	} {
		g := mustParse(t, c.parse, testBase, []byte(c.text))
		var got []string
		for _, triple := range g.Triples {
			got = append(got, g.Source.Text[triple.Offset:][:3])
		}
		if strings.Join(got, " ") != c.want || g.Prefixes[""] != "http://e/" {
			t.Errorf("%q: the triples start at %q, with the prefixes %v", c.text, got, g.Prefixes)
		}
	}
}

func TestLongListsNeedNoDepth(t *testing.T) {
	const n = 10 * MaxDepth
	fromTurtle := mustParse(t, ParseTurtle, testBase, []byte(prefix+":s :p ("+strings.Repeat(" :a", n)+") ."))
	fromXML := mustParse(t, ParseXML, testBase, []byte(inRDF(
		`<rdf:Description><p rdf:parseType="Collection">`+strings.Repeat(`<rdf:Description rdf:about="a"/>`, n)+`</p></rdf:Description>`)))
	if len(fromTurtle.Triples) != 2*n+1 || len(fromXML.Triples) != 2*n+1 {
		t.Errorf("%d and %d triples, want %d", len(fromTurtle.Triples), len(fromXML.Triples), 2*n+1)
	}
}

func TestStopsWithItsContext(t *testing.T) {
	const n = 5000
	for _, c := range []struct {
		parse parser
		text  string
	}{
		{ParseTurtle, prefix + ":s :p " + strings.Repeat("1, ", n) + "1 ."},
		{ParseTurtle, prefix + strings.Repeat(":s :p [ :q 1 ] .\n", n)},
		{ParseXML, inRDF(strings.Repeat("<A><p rdf:ID='a'><B/></p></A>", n))},
	} {
		for left := range 5 {
			if g, _ := c.parse(&testenv.Fuse{Context: t.Context(), Left: left}, "f", testBase, []byte(c.text)); len(g.Triples) >= n {
				t.Errorf("%.60q: read %d triples after the context ended", c.text, len(g.Triples))
			}
		}
	}
}

func TestAgreesWithRapper(t *testing.T) {
	rapper := testenv.Program(t, "rapper")
	for pattern, syntax := range map[string]string{"bfo/*.ttl": "turtle", "bfo/*.owl": "rdfxml", "pizza/*.owl": "rdfxml"} {
		paths, _ := filepath.Glob(filepath.Join(testenv.Corpus(t, "owl"), pattern))
		if len(paths) == 0 {
			t.Errorf("no file matches %s", pattern)
		}
		for _, path := range paths {
			out, err := exec.CommandContext(t.Context(), rapper, "-q", "-i", syntax, "-o", "ntriples", path, testBase).Output()
			if err != nil {
				t.Fatal(err)
			}
			parse := map[string]parser{"turtle": ParseTurtle, "rdfxml": ParseXML}[syntax]
			if !isomorphic(mustParse(t, parse, testBase, readFile(t, path)), mustParse(t, ParseTurtle, "", out)) {
				t.Errorf("rapper reads %s differently", path)
			}
		}
	}
}
