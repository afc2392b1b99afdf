package term

import "iter"

// Subterms yields t and every term inside it, heads included, in pre-order from
// left to right. It uses no recursion.
func (t *Term) Subterms() iter.Seq[*Term] {
	return func(yield func(*Term) bool) { t.walk(false, yield) }
}

// Variables yields each occurrence of a variable or bound marker in t, from left to right.
func (t *Term) Variables() iter.Seq[*Term] {
	return func(yield func(*Term) bool) {
		t.walk(true, func(s *Term) bool { return s.kind == KindApplication || yield(s) })
	}
}

func (t *Term) walk(skipGround bool, yield func(*Term) bool) {
	var buffer [16]*Term
	pending := append(buffer[:0], t)
	for len(pending) > 0 {
		s := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		if skipGround && s.Ground() {
			continue
		}
		if !yield(s) {
			return
		}
		if s.kind == KindApplication {
			for i := len(s.Args()) - 1; i >= 0; i-- {
				pending = append(pending, s.Args()[i])
			}
			pending = append(pending, s.head)
		}
	}
}
