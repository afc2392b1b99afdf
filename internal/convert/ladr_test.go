package convert

// Prover9 is not run. This reader follows the syntax of its manual, more strictly:
// it takes only ordinary symbols, mixes no connectives without parentheses, and
// allows no free variable. It gives the input in TPTP, for E to judge its meaning.

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"
)

var (
	ladrComment = regexp.MustCompile(`(?s:%BEGIN.*?(END%|$))|%.*`)
	// A run of special characters is one token, as in Prover9.
	ladrToken    = regexp.MustCompile(`[\w$]+|[-+*/\\^<>=~?@&|!#';]+|\S`)
	ladrOrdinary = regexp.MustCompile(`^[A-Za-z]\w*$`)
	ladrInfix    = map[string]string{"&": "&", "|": "|", "->": "=>", "<->": "<=>"}
)

type ladrReader struct {
	tokens, bound []string
	// uses holds the one role and arity that a symbol may have.
	uses map[string]string
	err  error
}

func readLADR(text string) (string, error) {
	r := &ladrReader{tokens: ladrToken.FindAllString(ladrComment.ReplaceAllString(text, ""), -1), uses: map[string]string{}}
	r.expect("if", "(", "Prover9", ")", ".", "clear", "(", "auto_denials", ")", ".", "end_if", ".")
	var out strings.Builder
	for len(r.tokens) > 0 {
		r.expect("formulas", "(")
		role := "conjecture"
		if !r.accept("goals") {
			role = "axiom"
			r.expect("assumptions")
		}
		r.expect(")", ".")
		for r.err == nil && !r.accept("end_of_list") {
			f := r.formula()
			r.expect("#", "label", "(")
			fmt.Fprintf(&out, "fof(f%s, %s, %s).\n", r.name(), role, f)
			r.expect(")", ".")
		}
		r.expect(".")
	}
	return out.String(), r.err
}

func (r *ladrReader) fail(problem string) {
	if r.err == nil {
		r.err = fmt.Errorf("%s before %q", problem, r.tokens[:min(8, len(r.tokens))])
	}
	r.tokens = nil
}

func (r *ladrReader) peek() string {
	if len(r.tokens) == 0 {
		return ""
	}
	return r.tokens[0]
}

func (r *ladrReader) accept(token string) bool {
	found := len(r.tokens) > 0 && r.tokens[0] == token
	if found {
		r.tokens = r.tokens[1:]
	}
	return found
}

func (r *ladrReader) expect(tokens ...string) {
	for _, token := range tokens {
		if !r.accept(token) {
			r.fail("no " + token)
		}
	}
}

func (r *ladrReader) name() string {
	name := r.peek()
	if !ladrOrdinary.MatchString(name) || slices.Contains([]string{"all", "exists", "v", "end_of_list"}, name) {
		r.fail("no symbol")
		return "a"
	}
	r.accept(name)
	return name
}

func (r *ladrReader) formula() string {
	f, op := r.unit(), r.peek()
	for n := 0; ladrInfix[op] != "" && (n == 0 || len(op) == 1) && r.accept(op); n++ {
		f += " " + ladrInfix[op] + " " + r.unit()
	}
	return "(" + f + ")"
}

func (r *ladrReader) unit() string {
	switch first := r.peek(); {
	case r.accept("("):
		defer r.expect(")")
		return r.formula()
	case r.accept("-"):
		return "~ " + r.unit()
	case r.accept("$T"):
		return "$true"
	case r.accept("$F"):
		return "$false"
	case r.accept("all"), r.accept("exists"):
		v := r.name()
		r.bound = append(r.bound, v)
		defer func() { r.bound = r.bound[:len(r.bound)-1] }()
		return map[string]string{"all": "!", "exists": "?"}[first] + " [V" + v + "] : " + r.unit()
	}
	left := r.application(true)
	if op := r.peek(); r.accept("=") || r.accept("!=") {
		return "(" + left + " " + op + " " + r.application(false) + ")"
	}
	return left
}

func (r *ladrReader) application(mayBeAtom bool) string {
	name := r.name()
	var args []string
	for more := r.accept("("); more; more = r.accept(",") {
		args = append(args, r.application(false))
	}
	text := "s" + name
	switch {
	case len(args) > 0:
		r.expect(")")
		text += "(" + strings.Join(args, ",") + ")"
	case slices.Contains(r.bound, name):
		return "V" + name
	case name[0] >= 'u':
		r.fail("the free variable " + name)
	}
	use := fmt.Sprint(len(args), mayBeAtom && r.peek() != "=" && r.peek() != "!=")
	if earlier, seen := r.uses[name]; seen && earlier != use {
		r.fail("a second arity or role of " + name)
	}
	r.uses[name] = use
	return text
}

func TestLADRReaderRefuses(t *testing.T) {
	for _, f := range []string{"p(x)", "p(a) & p(a,a)", "p(p(a))", "a & b | c", "--a", "p(7)", "(a", "a -> b -> c"} {
		if _, err := readLADR("formulas(assumptions). " + f + " # label(l). end_of_list."); err == nil {
			t.Errorf("%s was read", f)
		}
	}
}
