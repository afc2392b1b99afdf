package derive

import (
	"bytes"
	"encoding/json"
	"math"
	"os"
	"slices"
	"strings"
	"testing"
)

// testdata/version1.json stands for the files that users have. It must never be regenerated.
func version1(t *testing.T) []byte {
	t.Helper()
	data, err := os.ReadFile("testdata/version1.json")
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func TestReadsVersion1(t *testing.T) {
	var indented bytes.Buffer
	if err := json.Indent(&indented, version1(t), "", "  "); err != nil {
		t.Fatal(err)
	}
	for _, data := range [][]byte{version1(t), indented.Bytes()} {
		r, err := Load(t.Context(), data)
		if err != nil {
			t.Fatal(err)
		}
		if got := drawn(r, Verbose); r.Found() != 1 || r.maxDepth != 50 || !strings.Contains(got, "not tried yet") || !strings.Contains(got, "(merge.rho:3)") {
			t.Errorf("%d answers, depth %d:\n%s", r.Found(), r.maxDepth, got)
		}
		if _, err := r.Answer(t.Context(), math.MaxInt); err != nil {
			t.Fatal(err)
		}
		var got []string
		for _, a := range r.answers {
			got = append(got, show(a))
		}
		if want := []string{"s_X = (a, b), 0.6", "s_X = (a, b), 0.6"}; !slices.Equal(got, want) {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

// The tables are for other tools, so nothing else here would notice a change in them.
func TestSavedTree(t *testing.T) {
	var file struct {
		Derivation struct{ Terms, Tree []json.RawMessage }
	}
	if err := json.Unmarshal(saved(t, derived(t, "r :: f(i_X) ==> i_X.", "r :: f(a) ==> b", 0)), &file); err != nil {
		t.Fatal(err)
	}
	const place = `"place":{"file":"<query>","line":1,"column":1}`
	var got []string
	for _, item := range slices.Concat(file.Derivation.Terms, file.Derivation.Tree) {
		got = append(got, string(item))
	}
	want := []string{
		`{"symbol":"r"}`, `{"symbol":"a"}`, `{"symbol":"f","args":[1]}`, `{"symbol":"b"}`,
		`{"parent":-1,"kind":"query","status":"failure"}`,
		`{"parent":0,"kind":"call","status":"success",` + place + `,"strategy":0,"input":[2],"pattern":[[3]],"results":[{"hedge":[1],"degree":1}]}`,
		`{"parent":1,"kind":"match","status":"success","clause":0,"bindings":{"i_X":[1]},"results":[{"hedge":[1],"degree":1}]}`,
		`{"parent":0,"kind":"misfit","status":"failure",` + place + `,"input":[1],"pattern":[[3]]}`,
	}
	if !slices.Equal(got, want) {
		t.Errorf("got\n%s", strings.Join(got, "\n"))
	}
}

func TestBadFiles(t *testing.T) {
	good := string(version1(t))
	signed := func(body string) string {
		return `{"format":"clreason-derivation","version":1,"sha256":"` + checksum([]byte(body)) + `","derivation":` + body + "}"
	}
	for _, c := range [][2]string{
		{"", "not a saved derivation"},
		{"a :: b ==> c.", "not a saved derivation"},
		{`{"version": 1}`, "not a saved derivation"},
		{"[]", "not a saved derivation"},
		{`{"format": "clreason-derivation"}`, "no version"},
		{`{"format": "clreason-derivation", "version": 2, "sha256": 5}`, "version 2"},
		{good[:len(good)/2], "damaged"},
		{strings.Replace(good, "0.6", "0.7", 1), "checksum"},
		{signed("null"), "damaged"},
		{signed(`{"program":[{"text":":- include(other)."}],"query":{"text":"true"}}`), "no file can be included"},
		{signed(`{"size":"big"}`), "damaged"},
		{signed(`{"program":[{"text":"r :: a ==> i_X."}],"query":{"text":"r :: a ==> s_"}}`), "i_X"},
		{signed(`{"program":[{"text":"r :: a ==> b."}],"query":{"text":"r :: a ==> s_"}}`), "places"},
	} {
		if _, err := Load(t.Context(), []byte(c[0])); err == nil || !strings.Contains(err.Error(), c[1]) {
			t.Errorf("%.80s: got the error %v, want %q", c[0], err, c[1])
		}
	}
}
