package facts

import (
	"bytes"
	"encoding/csv"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/lists"
)

// describe gives the facts in CLIF, or none after an error, and then each diagnostic's line and code.
func describe(t *testing.T, src string, options Options) string {
	options.Relation = term.Name("owns")
	phrases, _, diagnostics := Parse(t.Context(), "owns.csv", []byte(src), options)
	var parts []string
	if !clif.HasErrors(diagnostics) {
		parts = lists.Map(phrases, func(p *clif.Phrase) string { return p.Sentence.String() })
	}
	for _, d := range diagnostics {
		parts = append(parts, fmt.Sprint(d.Position.Line, ":", d.Code))
	}
	return strings.Join(parts, " ")
}

func TestFilesAsPeopleSaveThem(t *testing.T) {
	for _, src := range []string{
		"who,what\nann,a b\nbob,7",
		"\uFEFFwho;what\r\nann;a b\r\n\r\n;\r\nbob;7\r\n",
		"sep=|\nwho|what\nann|a b\nbob|7\n",
		"who\twhat\rann\ta b\rbob\t7\r",
		"\"who\", \"what\"\n\"ann\", \"a\u00a0b\"\n bob ,\"7\"\n",
		",who,what,,\n,ann,a b,,\n,bob,7\n",
	} {
		if got, want := describe(t, src, Options{Header: Yes, Columns: []Kind{Name}}), `(owns ann "a b") (owns bob "7")`; got != want {
			t.Errorf("%q\n got %s\nwant %s", src, got, want)
		}
	}
}

func TestTables(t *testing.T) {
	plain, arithmetic := Options{Header: No}, Options{Header: No, Arithmetic: true}
	columns := func(kinds ...Kind) Options { return Options{Header: No, Columns: kinds, Arithmetic: true} }
	for _, c := range []struct {
		src     string
		options Options
		want    string
	}{
		{"", Options{}, ""},
		{"ann,rex\nbob,tom", Options{}, "(owns ann rex) (owns bob tom) 1:guessed-header"},
		{"owner_id,pet\nann,rex", Options{}, "(owns ann rex) 1:guessed-header"},
		{"who,count\nann,2", Options{}, "(owns ann 2) 1:guessed-header"},
		{"ann,NA\nbob,2", Options{}, "(owns ann NA) (owns bob 2) 1:guessed-header 1:doubtful-cell 2:mixed-column"},
		{"Pets,\nname,pet\nann,rex\nname,pet", Options{}, "(owns ann rex) 1:skipped-row 2:guessed-header 4:skipped-row"},
		{"Pets\nwho,what\nann,rex", Options{Header: Yes}, "(owns ann rex) 1:skipped-row"},
		{"Pets\nann,rex\nbob,tom", plain, "2:bad-row"},
		{",who\n0,ann", Options{Header: Yes}, "1:bad-row"},
		{",who\n0,ann", Options{Header: Yes, Columns: []Kind{Skip, Name}}, "(owns ann)"},
		{"ann,rex\nbob,tom\nbob\ncy,a,b", plain, "3:bad-row 4:bad-row"},
		{"ann\nbob\nDoe, J", plain, "3:bad-row"},
		{"ann;rex\nbob;tom;x", plain, "2:bad-row"},
		{"ann,\"rex\nbob,tom", plain, "1:bad-quote"},
		{"a,b;c\nd,e;f", plain, "(owns a,b c) (owns d,e f) 1:guessed-separator"},
		{"a,b\tc", Options{Header: No, Tabs: true}, "(owns a,b c)"},
		{"a,b", Options{Header: No, Tabs: true}, "(owns a b) 1:guessed-separator"},
		{"a,,c\nd,,f", plain, "(owns a c) (owns d f) 1:skipped-column"},
		{"<!DOCTYPE html>\n<html>", plain, "0:wrong-format"},

		{"ann,\n,rex", plain, "(exists (x2) (owns ann x2)) (exists (x1) (owns x1 rex)) 1:empty-cell"},
		{"ann,\nbob,rex", Options{Header: No, Empty: Omit}, "(owns bob rex)"},
		{"ann,\nbob,rex", columns(Name, Skip), "(owns ann) (owns bob)"},
		{"a,b", Options{Empty: "zero"}, "1:unsupported-option"},

		{"2024-01-02,1.2.3,E5,0", plain, "(owns 2024-01-02 1.2.3 E5 0)"},
		{"a;１．７５;－３", plain, "1:ambiguous-cell 1:ambiguous-cell"},
		{"ann,1\nTotal,1", plain, "(owns ann 1) (owns Total 1) 2:doubtful-cell"},
		{"007\n008", plain, "1:ambiguous-cell"},
		{"+5;1e3;5%;$5;1 234;1,5;1/2;1.234", arithmetic, strings.TrimSpace(strings.Repeat("1:ambiguous-cell ", 8))},
		{"2.50", plain, "(owns 2.50) 1:number-as-name"},
		{"2.50,-1", arithmetic, "(owns 2.5 -1)"},
		{`007,007,007,"=""007"""`, columns(Name, Number, String, Name), `(owns "007" 7 '007' "007")`},
		{"1,5;−2;+1e3;2/4", columns(Number), "(owns 1.5 -2 1000 .5)"},
		{"1,234;x;1e9999;1/0", columns(Number), "1:ambiguous-cell 1:bad-number 1:bad-number 1:bad-number"},
		{"a,b,c", columns(Name, Name), "1:bad-row"},
		{strings.Repeat("9", maxDigits+1), plain, "1:bad-number"},
		{strings.Repeat("a,", maxColumns+1), plain, "1:too-large"},
	} {
		if got := describe(t, c.src, c.options); got != c.want {
			t.Errorf("%.60q with %+v\n got %.200s\nwant %s", c.src, c.options, got, c.want)
		}
	}
}

func TestPlaces(t *testing.T) {
	options := Options{Relation: term.Name("p"), Header: No}
	phrases, _, diagnostics := Parse(t.Context(), "p.csv", []byte("a,1\n\n\"b\né\", 007\n"), options)
	want := `[p.csv:4:5: error: "007" could be a name or a number: say which with --columns name,name or --columns name,number]`
	if got := fmt.Sprint(diagnostics); got != want {
		t.Errorf("got %s, want %s", got, want)
	}
	if p := phrases[1]; p.Position.Line != 3 || p.Source != "\"b\né\", 007" {
		t.Errorf("the second row is %q at %s", p.Source, p.Position)
	}
}

// FuzzParse writes the facts that it reads as a plain table, which must give the same facts.
func FuzzParse(f *testing.F) {
	f.Add("name,age\nann,7\n\"b,\"\"c\",\n", uint8(0))
	f.Add("sep=;\nTitle\nid;value\n007;1,5\n\"=\"\"1\"\"\";-2e3\n", uint8(21))
	f.Add("a\t\t2.50\r\nNA\t'x'\t$1,234.5\r\n", uint8(130))
	f.Fuzz(func(t *testing.T, src string, choices uint8) {
		options := Options{
			Relation: term.Name("p"), Header: []Header{"", Yes, No, No}[choices&3], Empty: []Empty{"", Omit}[choices>>2&1],
			Columns: [][]Kind{nil, {Name}, {String, Number}, {Skip, Name, Number}}[choices>>3&3],
			Tabs:    choices&64 != 0, Arithmetic: choices&128 != 0,
			Visit: func(_ *clif.Phrase, row clif.Node) {
				if slices.ContainsFunc(row.Items, func(n clif.Node) bool { return n.Start < row.Start || n.End < n.Start || row.End < n.End }) {
					t.Fatalf("a cell lies outside its row: %+v", row)
				}
			},
		}
		phrases, decoded, diagnostics := Parse(t.Context(), "p.csv", []byte(src), options)
		if clif.HasErrors(diagnostics) || len(phrases) == 0 {
			return
		}
		plain := bytes.NewBufferString("sep=,\n")
		w, width := csv.NewWriter(plain), len(Atom(phrases[0].Sentence).Args())
		var want []string
		for _, p := range phrases {
			if first, _, _ := strings.Cut(p.Source, "\n"); decoded.Line(p.Position.Line) != first || len(Atom(p.Sentence).Args()) != width {
				t.Fatalf("the row %q at %s gives %s", p.Source, p.Position, p.Sentence)
			}
			want = append(want, fmt.Sprintf("%q", cells(p)))
			if err := w.Write(lists.Map(append(cells(p), "end"), func(cell string) string { return "<" + cell + ">" })); err != nil {
				t.Fatal(err)
			}
		}
		w.Flush()
		again, text, diagnostics := Parse(t.Context(), "p.csv", plain.Bytes(), Options{Relation: options.Relation, Header: No})
		if text == nil { // Without what was skipped, control characters can be most of a file, which is then binary.
			return
		}
		got := lists.Map(again, func(p *clif.Phrase) string {
			return fmt.Sprintf("%q", lists.Map(cells(p)[:width], func(cell string) string { return cell[1 : len(cell)-1] }))
		})
		// A mark at the start of a cell may compose with the bracket before it.
		if width < maxColumns && !strings.Contains(decoded.Text, "\u0338") && !slices.Equal(got, want) {
			t.Fatalf("%q reads back as %s, not %s, with %v", plain, got, want, diagnostics)
		}
	})
}

func cells(p *clif.Phrase) []string { return lists.Map(Atom(p.Sentence).Args(), (*term.Term).Text) }
