package job

import "testing"

func TestAsSavedBreaksNoEscape(t *testing.T) {
	for text, want := range map[string]string{
		"\ufeff{\"a\":\"e\u0301\"}\r\n": "{\"a\":\"é\"}\n",
		"{\"a\":\"\\n\u0301\"}":         "{\"a\":\"\\n\u0301\"}",
	} {
		if got := string(asSaved([]byte(text))); got != want {
			t.Errorf("%q gives %q, want %q", text, got, want)
		}
	}
}
