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
		{signed(`{"size":"big"}`), "damaged"},
		{signed(`{"program":[{"text":"r :: a ==> i_X."}],"query":{"text":"r :: a ==> s_"}}`), "i_X"},
		{signed(`{"program":[{"text":"r :: a ==> b."}],"query":{"text":"r :: a ==> s_"}}`), "places"},
	} {
		if _, err := Load(t.Context(), []byte(c[0])); err == nil || !strings.Contains(err.Error(), c[1]) {
			t.Errorf("%.80s: got the error %v, want %q", c[0], err, c[1])
		}
	}
}
