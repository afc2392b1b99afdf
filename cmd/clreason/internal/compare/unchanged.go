package compare

// This file finds the axioms that two theories share, with no search.

import (
	"bytes"
	"crypto/sha256"
	"slices"
	"strconv"
	"strings"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/lazy"
	"github.com/clreason/clreason/internal/lists"
	"github.com/clreason/clreason/internal/sumo"
)

// A key is the same for sentences that differ only in the names of their
// variables, and in the order of the operands of and, or, iff and =.
type key [sha256.Size]byte

func keyOf(s *clif.Sentence) key { return key(levels{}.sentence(s, 0)) }

// levels gives each variable, by its index, the number of bindings before its own on the way from the root.
type levels map[int]int

func (l levels) sentence(s *clif.Sentence, depth int) []byte {
	text := []byte{byte(s.Op)}
	for _, b := range s.Bindings {
		l[b.Variable.Index()] = depth
		depth++
		text = l.term(append(text, 'b'), b.Variable)
		for _, restriction := range b.Within {
			text = l.term(append(text, 'w'), restriction)
		}
	}
	var parts [][]byte
	for _, t := range s.Terms {
		parts = append(parts, l.term(nil, t))
	}
	for _, operand := range s.Operands {
		parts = append(parts, l.sentence(operand, depth))
	}
	if s.Op != clif.If {
		slices.SortFunc(parts, bytes.Compare)
	}
	digest := sha256.Sum256(append(append(text, ':'), bytes.Join(parts, nil)...))
	return digest[:]
}

func (l levels) term(text []byte, t *term.Term) []byte {
	switch text = append(text, '(', byte(t.Kind())); {
	case t.Head() != nil:
		text = l.term(text, t.Head())
		for _, a := range t.Args() {
			text = l.term(text, a)
		}
	case isBound(t):
		text = strconv.AppendInt(text, int64(l[t.Index()]), 10)
	default:
		text = strconv.AppendQuote(text, t.Text())
	}
	return append(text, ')')
}

// changed returns the axioms of a theory that the premises lack, and likewise its sentences that were set aside.
func changed(theory, premises *clif.Theory) (axioms, setAside []*clif.Axiom) {
	meaning := func(a *clif.Axiom) key { return keyOf(a.Sentence) }
	return lacking(theory.Axioms, meaning, premises.Axioms, meaning),
		lacking(theory.SetAside, wordingIn(theory), premises.SetAside, wordingIn(premises))
}

func lacking[K comparable](
	wanted []*clif.Axiom, wantedKey func(*clif.Axiom) K, had []*clif.Axiom, hadKey func(*clif.Axiom) K,
) []*clif.Axiom {
	present := make(map[K]bool, len(had))
	for _, a := range had {
		present[hadKey(a)] = true
	}
	return slices.DeleteFunc(slices.Clone(wanted), func(a *clif.Axiom) bool { return present[wantedKey(a)] })
}

// A wording identifies a sentence that was set aside. Its Sentence has lost the
// places of its quantifiers, so the text counts too, and so do the sort guards that it would get.
type wording struct {
	guarded      key
	tokens, note string
}

var token = lazy.Regexp(`[()]|[^\s()]+`)

func wordingIn(theory *clif.Theory) func(*clif.Axiom) wording {
	if len(theory.SetAside) == 0 {
		return nil
	}
	axioms := slices.Concat(theory.Axioms, theory.SetAside)
	signature := sumo.NewSignature(lists.Map(axioms, func(a *clif.Axiom) *clif.Sentence { return a.Sentence }))
	return func(a *clif.Axiom) wording {
		tokens, renamed := token().FindAllString(a.Text, -1), map[string]string{}
		for i, t := range tokens {
			if t[0] == '?' || t[0] == '@' {
				if renamed[t] == "" {
					renamed[t] = t[:1] + strconv.Itoa(len(renamed))
				}
				tokens[i] = renamed[t]
			}
		}
		guarded, _ := signature.Guard(a.Sentence)
		w := wording{guarded: keyOf(guarded), tokens: strings.Join(tokens, " ")}
		if isTrue(a.Sentence) { // It is in OWL, and the text is all there is.
			w.tokens = a.Text
		}
		if strings.HasPrefix(a.Note, restrictedTo) {
			w.note = a.Note
		}
		return w
	}
}
