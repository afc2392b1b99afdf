package lint

// The rule on names that take different numbers of arguments. Common Logic allows
// that, and so a forgotten argument makes an unrelated atom instead of an error.

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/clreason/clreason/internal/source"
)

// variadicArities is the number of different arities from which a name of SUO-KIF,
// whose declaration may be in a file that was not named, counts as taking any.
const variadicArities = 3

func (p *pass) arityClashes() {
	for _, name := range slices.Sorted(maps.Keys(p.names)) {
		for _, own := range p.names[name] {
			if own.arity < 0 || p.stopped() {
				continue
			}
			if other, how, ok := p.expectedArity(name, own.arity); ok && other.arity != own.arity {
				more := ""
				if own.count > 1 {
					more = fmt.Sprintf(" and in %s of this file", plural(own.count-1, "more place"))
				}
				p.report("arity-clash", own.first.position(), fmt.Sprintf("%s has %s here%s, but %d %s %s: the two forms are unrelated",
					source.Show(name), plural(own.arity, "argument"), more, other.arity, how, p.where(other.first.position())))
			}
		}
	}
}

// expectedArity returns what is declared, or else the habit of the imports, or else
// that of the named files. It is not ok if the imports allow the given arity.
func (p *pass) expectedArity(name string, arity int) (expected tally, how string, ok bool) {
	for _, m := range p.members {
		if declared, found := m.declared[name]; found {
			return declared, "by the declaration at", declared.arity != anyArity
		}
	}
	applied := func(tallies []tally) []tally {
		return slices.DeleteFunc(slices.Clone(tallies), func(t tally) bool { return t.arity == notApplied })
	}
	tallies := applied(p.vocabulary[name])
	if slices.ContainsFunc(tallies, func(t tally) bool { return t.arity == anyArity }) || p.kif && len(tallies) >= variadicArities {
		return tally{}, "", false
	}
	if imported := applied(p.imported[name]); len(imported) > 0 {
		if slices.ContainsFunc(imported, func(t tally) bool { return t.arity == arity }) {
			return tally{}, "", false
		}
		tallies = imported
	}
	expected = slices.MaxFunc(tallies, func(a, b tally) int { return a.count - b.count })
	if expected.count > 1 {
		return expected, fmt.Sprintf("in %d places, such as", expected.count), true
	}
	return expected, "at", true
}

var arityPrefixes = []string{"Unary", "Binary", "Ternary", "Quaternary", "Quintary"}

// declaration reads the facts by which SUO-KIF gives a relation or function its arity.
func declaration(s *sentence) (name string, arity int, ok bool) {
	if !s.kif || len(s.root.items) != 3 || len(s.bindings) > 0 || s.root.keyword() != "instance" {
		return "", 0, false
	}
	name, class := s.root.items[1].text, s.root.items[2].text
	if class == "VariableArityRelation" {
		return name, anyArity, true
	}
	for i, prefix := range arityPrefixes {
		if rest, found := strings.CutPrefix(class, prefix); found && (rest == "Predicate" || rest == "Function") {
			return name, i + 1, true
		}
	}
	return "", 0, false
}

func plural(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return strconv.Itoa(n) + " " + noun + "s"
}
