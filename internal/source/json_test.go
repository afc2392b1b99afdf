package source

import (
	"encoding/json"
	"testing"
)

func TestExplainJSON(t *testing.T) {
	type inner struct {
		Size int `json:"size"`
	}
	for text, want := range map[string]string{
		``:                                 "unexpected end of JSON input, at column 1",
		`{"é": 1,}`:                        "invalid character '}' looking for beginning of object key string, at column 9",
		"{\n \"a\": 1,\n \"size\": 1.5\n}": `"size" cannot be a JSON number 1.5, at line 3, column 12`,
		`[1]`:                              "the whole cannot be a JSON array, at column 1",
	} {
		var value struct{ inner }
		if err := ExplainJSON([]byte(text), json.Unmarshal([]byte(text), &value)); err == nil || err.Error() != want {
			t.Errorf("%q gives %v, want %s", text, err, want)
		}
	}
}
