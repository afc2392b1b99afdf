package main

import (
	"encoding/xml"
	"errors"
	"io"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"
	"unicode"

	"github.com/clreason/clreason/internal/terminal"
)

func example() *comparison {
	yes := func(seconds float64) attempt { return attempt{verdict: "consistent", wall: seconds, cpu: seconds / 2} }
	return &comparison{"a <table>.tsv", time.Second, []string{"clreason", "E", "cvc5"}, []contest{
		{"all", "consistent", []attempt{yes(0.010), yes(0.5), yes(0.020)}},
		{"late", open, []attempt{yes(0.030), yes(1.5), yes(0.060)}},
		{"ours", open, []attempt{yes(0.200), {verdict: void, note: "a note"}, {verdict: broken}}},
		{"theirs", open, []attempt{{verdict: unknown}, {verdict: unknown}, yes(0.9)}},
	}}
}

// words drops the rules and padding of tables.
func words(text string) string {
	return strings.Join(strings.FieldsFunc(text, func(r rune) bool { return unicode.IsSpace(r) || r == '|' || r > unicode.MaxASCII }), " ")
}

func TestSummary(t *testing.T) {
	var out strings.Builder
	w := terminal.NewWriter(&out)
	if err := errors.Join(example().report(w, ""), w.Flush()); err != nil {
		t.Fatal(err)
	}
	for _, want := range []string{
		"clreason 3 1 30.0 ms 15.0 ms 0 0 0", "E 1 0 500.0 ms 250.0 ms 1 1 0", "cvc5 3 1 60.0 ms 30.0 ms 0 0 1",
		"together decide 3.", "E 1 10.0 ms 500.0 ms", "cvc5 2 20.0 ms 40.0 ms 10.0 ms 20.0 ms", "(1): theirs:",
	} {
		if !strings.Contains(words(out.String()), want) {
			t.Errorf("%q is not in\n%s", want, &out)
		}
	}
}

func TestAnyContradictionFails(t *testing.T) {
	for name, spoil := range map[string]func(*comparison){
		"a peer and the label": func(c *comparison) { c.contests[3].expected = "inconsistent" },
		"two peers":            func(c *comparison) { c.contests[3].attempts[1].verdict = "inconsistent" },
		"a late peer and we":   func(c *comparison) { c.contests[1].attempts[1].verdict = "inconsistent" },
	} {
		c := example()
		spoil(c)
		if err := c.report(terminal.NewWriter(io.Discard), ""); !errors.Is(err, errWrong) {
			t.Errorf("%s: %v", name, err)
		}
	}
}

func TestTimesReadBack(t *testing.T) {
	dir := t.TempDir()
	var tsv strings.Builder
	example().writeTSV(&tsv)
	good := tsv.String()
	files := map[string]string{
		"good": good, "empty": "", "newer": strings.Replace(good, "version 1", "version 2", 1),
		"short": good + "a\tb\n", "word": strings.Replace(good, "0.010000", "soon", 1),
	}
	writeFiles(t, dir, files)
	for name := range files {
		if c, err := readTimes(filepath.Join(dir, name)); (err == nil) != (name == "good") || err == nil && !reflect.DeepEqual(c, example()) {
			t.Errorf("%s: got %+v, %v", name, c, err)
		}
	}
}

func TestPlot(t *testing.T) {
	var svg strings.Builder
	example().writeSVG(&svg)
	var image struct {
		Texts []string `xml:"text"`
	}
	if err := xml.Unmarshal([]byte(svg.String()), &image); err != nil {
		t.Fatal(err)
	}
	for _, want := range []string{"clreason 3", "E 1", "cvc5 3", "10ms", "1s"} {
		if !slices.Contains(image.Texts, want) {
			t.Errorf("%q is not among %q", want, image.Texts)
		}
	}
	// 0.1 s is half way along two decades.
	if got, want := (axes{0.01, 1, 4}).steps([]float64{0.1, 0.1, 1}), "M64 348H327V196H590V120H590"; got != want {
		t.Errorf("the path is %s, want %s", got, want)
	}
}
