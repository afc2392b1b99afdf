package numerals

import "testing"

func TestEachNumberHasOneNumeral(t *testing.T) {
	for text, want := range map[string]string{
		"2.50": "2.5", "2.0": "2", "-0": "0", "-0.0": "0", "-007": "-7", "0.5": ".5", ".5": ".5", "-.5": "-0.5",
		"2/4": ".5", "010/3": "10/3", "-2/6": "-1/3", "6/3": "2",
	} {
		got := Of(Parse(text))
		if got.Text() != want || Of(Parse(got.Text())) != got {
			t.Errorf("%s has the numeral %s, want %s", text, got, want)
		}
	}
	for _, text := range []string{"", "-", ".", "/", "1.", "1/0", "1/", "/2", "1.2.3", "1.5/2", "1/-2", "--1", "+1", "1e3", "0x10", "1_0", "1-2"} {
		if value := Parse(text); value != nil {
			t.Errorf("%q is read as %s", text, value)
		}
	}
}
