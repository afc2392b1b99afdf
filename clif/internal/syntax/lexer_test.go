package syntax

import (
	"math/rand/v2"
	"os"
	"regexp"
	"strings"
	"testing"
)

// The pieces include every literal of the grammar, so a new keyword is tested too.
func TestPlainTokensAreThoseOfTheGrammar(t *testing.T) {
	g4, err := os.ReadFile("../grammar/CLIF.g4")
	if err != nil {
		t.Fatal(err)
	}
	pieces := []string{"...", "//", "/*", "*/", "42", "é", "\u00A0", "\u200B", "\uFEFF", "\u2028", "‘"}
	for _, literal := range regexp.MustCompile(`'([a-z:]+)'`).FindAllStringSubmatch(string(g4), -1) {
		pieces = append(pieces, literal[1], "cl-"+literal[1], "cl:"+literal[1])
	}
	const punctuation = `()'"\/*= ` + "\n"
	random, plain := rand.New(rand.NewPCG(1, 2)), map[kind]bool{}
	for range 30000 {
		var text strings.Builder
		for range 1 + random.IntN(12) {
			switch random.IntN(5) {
			case 0:
				text.WriteByte(byte(random.IntN(128)))
			case 1, 2:
				text.WriteByte(punctuation[random.IntN(len(punctuation))])
			default:
				text.WriteString(pieces[random.IntN(len(pieces))])
			}
		}
		input := &characters{text: text.String()}
		for lexer := (clifLexer{input: input}); input.offset < len(input.text); {
			rest := input.text[input.offset:]
			got, length := plainToken(rest)
			want := lexer.match()
			if wanted := len(rest) - len(input.text[input.offset:]); got != none && (got != want || length != wanted) {
				t.Fatalf("%q starts with %d bytes of kind %d, not %d of kind %d", rest, wanted, want, length, got)
			}
			plain[got] = true
		}
	}
	for k := open; k <= name; k++ {
		if !plain[k] {
			t.Errorf("no plain token was of kind %d", k)
		}
	}
}
