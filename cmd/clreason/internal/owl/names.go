package owl

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/lazy"
	"github.com/clreason/clreason/prover"
)

// vocabularies are those that OWL keeps for itself.
var vocabularies = [...]struct{ prefix, namespace string }{
	{"owl", "http://www.w3.org/2002/07/owl#"},
	{"rdf", "http://www.w3.org/1999/02/22-rdf-syntax-ns#"},
	{"rdfs", "http://www.w3.org/2000/01/rdf-schema#"},
	{"xsd", "http://www.w3.org/2001/XMLSchema#"},
}

func isReserved(iri string) bool {
	for _, v := range vocabularies {
		if strings.HasPrefix(iri, v.namespace) {
			return true
		}
	}
	return false
}

// long spells out a name such as owl:Thing.
func long(name string) string {
	for _, v := range vocabularies {
		if local, ok := strings.CutPrefix(name, v.prefix+":"); ok {
			return v.namespace + local
		}
	}
	return name
}

// Signature returns the given classes, and the theory's binary predicates as properties, each in the order of
// their names. Beside OWL, it leaves out OWL's own names and the predicates that its translation makes up.
func Signature(theory *clif.Theory, pattern prover.ClassPattern, classes []*term.Term) prover.Signature {
	relation := term.Variable(2, "?relation")
	pair := term.Apply(relation, term.Variable(0, "?x"), term.Variable(1, "?y"))
	binary, _ := prover.NewClassPattern(pair, relation) // It is well formed.
	s := prover.Signature{Pattern: pattern, Classes: slices.Clone(classes), Properties: binary.Classes(theory.Axioms)}
	if theory.Labels != nil {
		background := slices.DeleteFunc(slices.Clone(theory.Axioms), func(a *clif.Axiom) bool { return !isBackground(a) })
		madeUp := map[*term.Term]bool{}
		for _, name := range slices.Concat(binary.Classes(background), prover.ClassPattern{}.Classes(background)) {
			madeUp[name] = theory.Labels[name] == ""
		}
		isForeign := func(name *term.Term) bool { return madeUp[name] || isReserved(name.Text()) }
		s.Classes, s.Properties = slices.DeleteFunc(s.Classes, isForeign), slices.DeleteFunc(s.Properties, isForeign)
		s.Universe = term.Name(long("owl:Thing"))
	}
	for _, names := range [][]*term.Term{s.Classes, s.Properties} {
		slices.SortStableFunc(names, func(a, b *term.Term) int { return strings.Compare(a.Text(), b.Text()) })
	}
	return s
}

func isBackground(a *clif.Axiom) bool { return a.Implied && strings.HasPrefix(a.Note, "OWL has it") }

// dataProperties finds them by the axiom that OWL implies for each:
//
//	(forall (x y) (if (p x y) (and (Thing x) (not (Thing y)))))
func dataProperties(theory *clif.Theory) map[*term.Term]bool {
	found := map[*term.Term]bool{}
	for _, a := range theory.Axioms {
		if !isBackground(a) || len(a.Sentence.Bindings) != 2 || a.Sentence.Operands[0].Op != clif.If {
			continue
		}
		condition, sorts := a.Sentence.Operands[0].Operands[0], a.Sentence.Operands[0].Operands[1]
		if condition.Op == clif.Atom && sorts.Op == clif.And && len(sorts.Operands) == 2 && sorts.Operands[1].Op == clif.Not {
			found[condition.Terms[0].Head()] = true
		}
	}
	return found
}

// iriCharacter is one that RFC 3987 allows outside the address of a host, but for #.
const iriCharacter = `(?:[\w.~:/?@!$&'()*+,;=-]|%[0-9A-Fa-f]{2}|` +
	`[\x{A0}-\x{D7FF}\x{F900}-\x{FDCF}\x{FDF0}-\x{FFEF}\x{10000}-\x{DFFFD}])`

var (
	absoluteIRI = lazy.Regexp(`^[A-Za-z][A-Za-z0-9+.-]*:` + iriCharacter + `+(?:#` + iriCharacter + `*)?$`)
	// Some readers remove these segments, which could make two names one.
	dotSegment = lazy.Regexp(`^[^?#]*[:/]\.\.?(?:[/?#]|$)`)
)

// IsIRI reports whether text is an absolute IRI that every reader leaves as it is, and that OWL
// does not keep for itself.
func IsIRI(text string) bool {
	return absoluteIRI().MatchString(text) && !dotSegment().MatchString(text) && !isReserved(text)
}

// chooseIRIs gives different names different IRIs. A name that is both a class and a property has one, as OWL 2 allows.
func chooseIRIs(names []*term.Term, namespace string) map[*term.Term]string {
	iris, taken := map[*term.Term]string{}, map[string]bool{}
	for _, name := range names {
		if name.Kind() == term.KindName && IsIRI(name.Text()) {
			iris[name], taken[name.Text()] = name.Text(), true
		}
	}
	for _, name := range names {
		if iris[name] != "" {
			continue
		}
		wanted := namespace + escaped(name.Text())
		iri := wanted
		for n := 2; taken[iri] || iri == namespace; n++ {
			iri = fmt.Sprint(wanted, "_", n)
		}
		iris[name], taken[iri] = iri, true
	}
	return iris
}

// escaped keeps letters and digits, - and _, and a full stop that is not first. It writes the bytes of the rest as %XX.
func escaped(name string) string {
	var b strings.Builder
	for i, c := range name {
		isAllowed := unicode.IsLetter(c) || unicode.IsDigit(c) || c == '-' || c == '_' || c == '.' && i > 0
		if isAllowed && (c < 0xFDF0 || c > 0xFFFF) {
			b.WriteRune(c)
			continue
		}
		for _, part := range []byte(string(c)) {
			fmt.Fprintf(&b, "%%%02X", part)
		}
	}
	return b.String()
}
