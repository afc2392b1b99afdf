package slips

// The slips that turn logic into a relation. A connective that the notation lacks is a legal
// name, and if its operands are atoms they are legal terms, so the sentence says next to nothing.

import (
	"fmt"
	"slices"
	"strings"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/source"
	"github.com/clreason/clreason/internal/spelling"
)

// connective checks the head of an atom, and its arguments.
func (f *File) connective(atom *clif.Node) {
	if !isApplication(atom) {
		return
	}
	head, operands := &atom.Items[0], atom.Items[1:]
	word := bareName(head)
	if f.Notation == CLIF {
		f.proposition(operands)
	}
	if word == "" || len(operands) == 0 {
		return
	}
	if rest, glued := strings.CutPrefix(word, "="); glued && len(operands) == 1 && strings.Trim(rest, "<=>/!") != "" {
		f.suspect(head, "glued-equals", fmt.Sprintf(
			"%s is the name of a relation, so this is no equation: put a space after the =", source.Show(word)))
		return
	}
	advice := f.equality(word, operands)
	about, explained := head.Term, func(u usage) bool { return u.defined }
	if advice == "" && !slices.ContainsFunc(operands, func(n clif.Node) bool { return n.Term != nil }) {
		advice = f.compound(word, operands)
		if advice == "" && len(operands) == 2 && isApplication(&operands[0]) && slices.Contains(doubtful, word) {
			advice, about = "its operands are read as terms", operands[0].Items[0].Term
			explained = func(u usage) bool { return !u.relation }
			if about == nil {
				return
			}
		}
	}
	if advice != "" && f.isNew(word+" "+about.Text()) {
		f.suspectUnless(head, "foreign-connective", fmt.Sprintf(
			"here and below, %s is the name of a relation, with no logical meaning: %s", source.Show(word), advice),
			about, explained)
	}
}

// doubtful are connectives elsewhere, but good names for a relation too.
var doubtful = []string{"<=", "<-", ":-", "xor"}

// equality returns what to write for a foreign sign of equality or inequality, or "".
func (f *File) equality(word string, operands []clif.Node) string {
	if len(operands) != 2 {
		return ""
	}
	switch word {
	case "!=", "/=", "<>", `\=`, "=/=", "~=", "≠":
		return "write (not (= A B))"
	case "==":
		return "write (= A B)"
	}
	return ""
}

// compound returns what to write for a foreign connective or quantifier whose operands are all lists, or "".
func (f *File) compound(word string, operands []clif.Node) string {
	meant := spelling.MeantConnective(word)
	quantifies := len(operands) == 2 && isApplication(&operands[0]) && mentions(&operands[1], operands[0].Items[0].Term)
	if meant == "" && quantifies {
		if nearest, _ := spelling.Nearest(word, []string{"forall", "exists"}); spelling.Distance(word, nearest) == 1 {
			meant = nearest
		}
	}
	fits := len(operands) == 2
	switch meant {
	case "":
		return ""
	case "not":
		fits = len(operands) == 1
	case "and", "or":
		fits = len(operands) > 1
	case "forall", "exists":
		fits = quantifies
	}
	// The readers report each other's keywords themselves.
	if !fits || word == "=>" || word == "<=>" || word == "if" || word == "iff" {
		return ""
	}
	if f.Notation == KIF {
		meant = strings.NewReplacer("iff", "<=>", "if", "=>").Replace(meant)
	}
	return "write " + meant
}

// mentions reports whether a leaf with the spelling of name, which may be nil, is an argument in n.
func mentions(n *clif.Node, name *term.Term) bool {
	for i := range n.Items {
		item := &n.Items[i]
		if name != nil && item.Term == name && (i > 0 || !isApplication(n)) || mentions(item, name) {
			return true
		}
	}
	return false
}

// proposition catches (that ATOM), which in IKL names what the atom says.
func (f *File) proposition(arguments []clif.Node) {
	for i := range arguments {
		items := arguments[i].Items
		if len(items) == 2 && bareName(&items[0]) == "that" && items[1].Term == nil && f.isNew("that") {
			f.suspect(&items[0], "foreign-connective",
				"here and below, that is the name of a function: (that SENTENCE) belongs to IKL, "+
					"an extension of CLIF that is not read")
		}
	}
}
