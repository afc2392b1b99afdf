package batch

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/cmd/clreason/internal/report"
	"github.com/clreason/clreason/cmd/clreason/internal/result"
	"github.com/clreason/clreason/internal/page/pagetest"
	"github.com/clreason/clreason/internal/terminal"
)

// sample is what a release wrote in version 1 of the format. It must never be rewritten.
func sample(tb testing.TB) []byte {
	tb.Helper()
	data, err := os.ReadFile("testdata/version1.jsonl")
	if err != nil {
		tb.Fatal(err)
	}
	return data
}

func merge(files ...string) (*result.Merged, error) {
	var m Merger
	for i, text := range files {
		if err := m.Read(fmt.Sprint(i+1, ".jsonl"), strings.NewReader(text)); err != nil {
			return nil, err
		}
	}
	return m.Finish(), nil
}

// outcome lists the verdicts, and the codes of the notices.
func outcome(m *result.Merged) string {
	var words []string
	for _, c := range m.Results {
		words = append(words, string(c.Verdict()))
	}
	for _, d := range m.Notices {
		words = append(words, d.Code)
	}
	return strings.Join(words, " ")
}

func TestVersion1Opens(t *testing.T) {
	var got []string
	err := scan("sample", bytes.NewReader(sample(t)), func(l line) {
		var row, again bytes.Buffer
		w := terminal.NewWriter(&row)
		report.MergedRow(w, l.result, 0)
		if w.Flush() != nil || l.result.WriteJSON(&again) != nil || !bytes.HasPrefix(sample(t)[l.offset:], again.Bytes()) {
			t.Errorf("line %d is written back as %s", l.at.Line, &again)
		}
		got = append(got, string(l.result.Verdict())+" "+strings.TrimSpace(strings.SplitN(row.String(), " s  ", 2)[1]))
	})
	want := []string{
		"inconsistent o/bad.clif  (core of 2 axioms)",
		"error o/broken.clif  (unclosed-parenthesis)",
		"consistent o/good.clif  (model of size 1, 1 removable, 0 undecided)",
		"inconsistent full.clif  (no non-trivial model; forced: P/1)",
		"proved o/good.clif goal 1: (P a)  (proof from 1 axiom)",
		"not-entailed o/good.clif goal 2: (P b)  (model of size 2)",
		"proved t/a.p goal 1: c  (proof from 1 axiom)",
		"unknown o/good.clif  (time ran out while the files were being read)",
	}
	if err != nil || !slices.Equal(got, want) {
		t.Errorf("got %v and\n%s", err, strings.Join(got, "\n"))
	}
}

// resultLine writes a line about the first item of a run of one.
func resultLine(verdict, fingerprint string) string {
	const refuted, goal = `"method":"refutation","core":[],"proof":{},`, `"goal_number":1,"goal_source":{},`
	evidence := map[string]string{
		"consistent": `"method":"saturation",`, "inconsistent": refuted, "error": `"diagnostics":[{"severity":"error"}],`,
		"not-entailed": goal + `"method":"saturation",`, "proved": goal + refuted, "contradictory-axioms": goal + refuted,
	}[verdict]
	return fmt.Sprintf(`{"version":1,"files":["a"],"verdict":%q,%s"axioms":1,"fingerprint":%q,`+
		`"place":{"command":"check","run":"r","name":"a","item":1,"items":1,"shards":1}}`+"\n", verdict, evidence, fingerprint)
}

func TestWhichResultStands(t *testing.T) {
	yes, no, open, broken := resultLine("consistent", "x"), resultLine("inconsistent", "x"), resultLine("unknown", "x"), resultLine("error", "")
	changed, placeless := resultLine("inconsistent", "y"), `{"version":1,"files":["a"],"verdict":"unknown"}`+"\n"
	elsewhere := func(line string) string { return strings.Replace(line, `["a"]`, `["other/a"]`, 1) }
	for _, c := range []struct {
		want  string
		files []string
	}{
		{"consistent", []string{open + yes}},
		{"consistent", []string{broken + yes}},
		{"consistent", []string{"\uFEFF" + strings.ReplaceAll(yes, "\n", "\r\n\r\n")}},
		{"consistent repeated-result", []string{yes + open}},
		{"consistent repeated-result", []string{yes, open}},
		{"consistent repeated-result", []string{yes, resultLine("unknown", "")}},
		{"inconsistent", []string{yes + changed}},
		{"unknown", []string{resultLine("consistent", "") + resultLine("unknown", "")}},
		{"unknown", []string{yes + resultLine("unknown", "y")}},
		{"consistent replaced-result", []string{changed + elsewhere(yes)}},
		{"consistent replaced-result", []string{broken + elsewhere(yes)}},
		{"consistent", []string{open + elsewhere(yes)}},
		{"error", []string{yes + broken}},
		{"error conflicting-results", []string{yes + no}},
		{"error conflicting-results", []string{yes + changed + no}},
		{"error conflicting-results", []string{yes, no}},
		{"error conflicting-results", []string{yes, resultLine("consistent", "y")}},
		{"error conflicting-results", []string{yes, resultLine("unknown", "y")}},
		{"error conflicting-results", []string{broken, yes}},
		{"error conflicting-results", []string{resultLine("proved", "x"), resultLine("not-entailed", "x")}},
		{"contradictory-axioms repeated-result", []string{resultLine("contradictory-axioms", "x"), resultLine("proved", "x")}},
		{"consistent inconsistent differing-runs several-runs", []string{yes, strings.Replace(no, `"run":"r"`, `"run":"s"`, 1)}},
		{"consistent cut-result", []string{no[:5] + no + yes}},
		{"consistent cut-result", []string{yes + no[:30] + "\x00\x00"}},
		{"unknown cut-result", []string{placeless + no[:30]}},
	} {
		if m, err := merge(c.files...); err != nil || outcome(m) != c.want {
			t.Errorf("%q gives %+v, %v; want %s", c.files, m, err, c.want)
		}
	}
}

func TestBadLinesAreRefusedWithTheirPlace(t *testing.T) {
	yes := resultLine("consistent", "x")
	for _, edit := range [][2]string{
		{`"version":1`, `"version":2`}, {`"version":1`, `"version":0`}, {`["a"]`, `"a"`}, {`"files":["a"],`, ``},
		{`"consistent"`, `"valid"`}, {`"consistent"`, `"not-entailed"`}, {`"consistent"`, `"error"`},
		{`"saturation"`, `"refutation"`}, {`"saturation"`, `"finite-model"`}, {`"axioms":1`, `"axioms":-1`},
		{`"axioms":1`, `"axioms":1,"seconds":1e300`}, {`"item":1`, `"item":2`}, {`"shards":1`, `"shards":0`}, {`{`, `(`},
		{"\n", "\r" + yes},
	} {
		if _, err := merge(yes + strings.Replace(yes, edit[0], edit[1], 1)); err == nil || !strings.HasPrefix(err.Error(), "1.jsonl:2: ") {
			t.Errorf("with %s for %s: %v", edit[1], edit[0], err)
		}
	}
}

func openText(t *testing.T, text string) (*Journal, string) {
	t.Helper()
	path := filepath.Join(t.TempDir(), "r.jsonl")
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	j, err := OpenJournal(path)
	if err != nil {
		t.Fatalf("%q: %v", text, err)
	}
	t.Cleanup(func() { _ = j.Close() })
	return j, path
}

var placeOfA = result.Place{Command: "check", Run: "r", Name: "a", Item: 1, Items: 1, Shards: 1}

func asked(fingerprint string) *result.Check {
	return &result.Check{Files: []string{"a"}, Theory: &clif.Theory{Files: []string{"a"}}, Fingerprint: fingerprint}
}

func TestJournalCutAtEveryByte(t *testing.T) {
	first, second := resultLine("consistent", "x"), resultLine("inconsistent", "y")
	for n := range len(second) + 1 {
		j, path := openText(t, first+second[:n])
		whole, want := n >= len(second)-1, first
		if whole {
			want += second
		}
		left, err := os.ReadFile(path)
		if err != nil || string(left) != want || j.Recall(placeOfA, asked("x")) == nil || (j.Recall(placeOfA, asked("y")) != nil) != whole {
			t.Fatalf("cut after %d bytes, the file is %q, %v", n, left, err)
		}
	}
}

func TestJournalRecallsOnlyWhatIsSettled(t *testing.T) {
	yes := resultLine("consistent", "x")
	for _, text := range []string{
		resultLine("unknown", "x"), resultLine("error", "x"), yes + resultLine("inconsistent", "x") + yes,
		strings.Replace(yes, `"axioms"`, `"redundant":{"undecided":[{}]},"axioms"`, 1),
	} {
		if j, _ := openText(t, text); j.Recall(placeOfA, asked("x")) != nil {
			t.Errorf("recalled from %s", text)
		}
	}
}

func TestMovedResultKeepsLaterFields(t *testing.T) {
	old := strings.Replace(resultLine("consistent", "x"), `"axioms"`, `"later":[1.50],"axioms"`, 1)
	j, path := openText(t, old)
	place := placeOfA
	place.Run = "s"
	if err := j.Add(j.Recall(place, asked("x"))); err != nil {
		t.Fatal(err)
	}
	if got, _ := os.ReadFile(path); string(got) != old+strings.Replace(old, `"run":"r"`, `"run":"s"`, 1) {
		t.Errorf("got %s", got)
	}
}

func TestMergedPage(t *testing.T) {
	const markup = "<img src=x onerror=window.broken=1>"
	hostile := strings.NewReplacer(`["a"]`, `["`+markup+`"]`)
	m, err := merge(string(sample(t)), hostile.Replace(resultLine("consistent", "x")), hostile.Replace(resultLine("inconsistent", "x")))
	var html bytes.Buffer
	if err != nil || report.MergedPage(&html, m) != nil {
		t.Fatal("no page:", err)
	}
	b := pagetest.Open(t, html.Bytes())
	b.Click("tr[data-kind=inconsistent] summary")
	b.Screenshot("merged")
	for expression, want := range map[string]string{
		"document.querySelectorAll('tbody tr').length":            fmt.Sprint(len(m.Results)),
		"document.querySelector('details[open]').innerText":       "(not (P a))",
		"document.querySelector('#totals').innerText":             "(1 missing)",
		"document.querySelector('#notices').innerText":            markup + " is inconsistent here, and consistent at 2.jsonl:1",
		"window.broken + ' ' + document.images.length + ' shown'": "undefined 0 shown",
	} {
		if got := pagetest.Evaluate[string](b, "String("+expression+")"); !strings.Contains(got, want) {
			t.Errorf("%s is %q, which lacks %q", expression, got, want)
		}
	}
}

// FuzzMerge demands that whatever is read can be shown with no control character,
// and that what merge writes reads back with the same verdicts.
func FuzzMerge(f *testing.F) {
	for text := range strings.Lines(string(sample(f))) {
		f.Add(text, text[:len(text)/2])
	}
	f.Add(resultLine("consistent", "x")+resultLine("unknown", "y"), resultLine("inconsistent", "x"))
	f.Add(`{"version":1,"files":[],"verdict":"error","szs":"\u001b","diagnostics":[{"severity":"error","code":"\u001b"}]}`, "")
	f.Fuzz(func(t *testing.T, a, b string) {
		m, err := merge(a, b)
		if err != nil {
			return
		}
		var text, lines bytes.Buffer
		w := terminal.NewWriter(&text)
		diagnostics := report.NewDiagnostics(w)
		for _, c := range m.Results {
			diagnostics.Write(c.Diagnostics)
			all := report.Options{Proof: true, SetAside: true}
			report.MergedRow(w, c, report.VerdictWidth(m))
			if report.Row(w, c, all); c.Goal != nil {
				report.Goal(w, c, 2, all)
			}
			if err := c.WriteJSON(&lines); err != nil {
				t.Fatal(err)
			}
			if c.Stored() && c.Verdict() != result.Error {
				if here := c.Relocate(asked("")); here != nil && here.Verdict() != c.Verdict() {
					t.Fatalf("with other paths it is %s", here.Verdict())
				}
			}
			var moved bytes.Buffer
			if c.Place = placeOfA; c.WriteJSON(&moved) != nil || !json.Valid(moved.Bytes()) {
				t.Fatalf("in another place it is %s", &moved)
			}
		}
		diagnostics.Write(m.Notices)
		report.Merged(w, m)
		if w.Flush() != nil || m.WriteJSON(&lines) != nil || report.MergedPage(io.Discard, m) != nil {
			t.Fatal("cannot write the summary")
		}
		if strings.ContainsFunc(text.String()+lines.String(), func(r rune) bool { return r != '\n' && r != '\t' && terminal.Unsafe(r) }) {
			t.Fatalf("a control character in %q or %q", &text, &lines)
		}
		read := 0
		if err := scan("merged", &lines, func(l line) {
			if l.result == nil || l.result.Verdict() != m.Results[read].Verdict() {
				t.Fatalf("line %d reads back as %+v", l.at.Line, l.result)
			}
			read++
		}); err != nil || read != len(m.Results) {
			t.Fatalf("%d of %d results read back: %v", read, len(m.Results), err)
		}
	})
}
