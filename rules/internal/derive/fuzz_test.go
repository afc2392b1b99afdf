package derive

import (
	"bytes"
	"context"
	"encoding/json"
	"os"
	"testing"
	"time"
)

// FuzzLoad signs what it loads, or the checksum would turn nearly all of it away.
func FuzzLoad(f *testing.F) {
	data, err := os.ReadFile("testdata/version1.json")
	var file struct{ Derivation savedRun }
	if err != nil || json.Unmarshal(data, &file) != nil {
		f.Fatal("no sample", err)
	}
	body, _ := json.Marshal(file.Derivation)
	f.Add(data)
	f.Add(body)
	f.Add([]byte(`{"program":[{"text":"r :: f(i_X) ==> i_Y :- i_Y is i_X + 1.","literals":[{}]}],"query":{"text":"nf(r) :: f(1) ==> s_X","literals":[{}]},"max_depth":9,"size":30,"clif_variables":[{"label":"s_X","name":"x"}]}`))
	f.Fuzz(func(t *testing.T, data []byte) {
		var body bytes.Buffer
		if json.Compact(&body, data) == nil && !bytes.Contains(data, []byte(formatName)) {
			data = []byte(`{"format":"clreason-derivation","version":1,"sha256":"` + checksum(body.Bytes()) + `","derivation":` + body.String() + "}")
		}
		// The replay of a long run is not what is tested here.
		ctx, cancel := context.WithTimeout(t.Context(), 200*time.Millisecond)
		defer cancel()
		r, err := Load(ctx, data)
		if err != nil || r.size > 2000 {
			return
		}
		first := saved(t, r)
		again, err := Load(t.Context(), first)
		if err != nil {
			t.Fatalf("%v in %s", err, first)
		}
		if second := saved(t, again); !bytes.Equal(first, second) {
			t.Fatalf("%s\nloads as\n%s", first, second)
		}
		if drawn(r, Verbose) != drawn(again, Verbose) {
			t.Fatalf("the trees differ in %s", first)
		}
	})
}
