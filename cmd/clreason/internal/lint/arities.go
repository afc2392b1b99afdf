package lint

// The rules on names that are applied in different ways. Common Logic allows that,
// and so a forgotten argument makes an unrelated atom instead of an error.

import (
	"fmt"
	"maps"
	"slices"

	"github.com/clreason/clreason/internal/source"
	"github.com/clreason/clreason/internal/spelling"
	"github.com/clreason/clreason/internal/sumo"
)

// variadicArities is the number of different arities from which a name of SUO-KIF,
// whose declaration may be in a file that was not named, counts as taking any.
const variadicArities = 3

var arityClash = rule{
	code: "arity-clash", title: "A name has different numbers of arguments",
	advice: "The forms are unrelated. Look for a missing argument or a misplaced parenthesis.",
	file:   (*pass).arityClashes,
}

func (p *pass) arityClashes() {
	for _, name := range slices.Sorted(maps.Keys(p.names)) {
		for _, own := range p.names[name] {
			if own.arity < 0 || p.stopped() {
				continue
			}
			if other, how, ok := p.expectedArity(name, own.arity); ok && other.arity != own.arity {
				more := ""
				if own.count > 1 {
					more = fmt.Sprintf(" and in %s of this file", spelling.Count(own.count-1, "more place"))
				}
				p.report(own.first.position(), "%s has %s here%s, but %d %s %s: the two forms are unrelated",
					source.Show(name), spelling.Count(own.arity, "argument"), more, other.arity, how, p.where(other.first.position()))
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
	takesAny := func(t tally) bool { return t.arity == anyArity }
	if slices.ContainsFunc(tallies, takesAny) || p.kif && len(tallies) >= variadicArities {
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

// declaredArity reads the facts by which SUO-KIF gives a relation or function its arity.
func declaredArity(s *sentence) (name string, arity int, ok bool) {
	items := s.root.Items
	if !s.file.kif || head(s.root) != instance || len(items) != 3 || !isName(&items[1]) || !isName(&items[2]) {
		return "", 0, false
	}
	arity, ok = sumo.Arity(items[2].Term)
	return items[1].Term.Text(), arity, ok
}

// In SUO-KIF an atom may be an argument.
var predicateAndFunction = rule{
	code: "predicate-and-function", title: "A name is both a relation and a function",
	advice:    "The two are unrelated. Look for an atom among arguments, or rename one.",
	notations: notKIF, file: (*pass).predicatesAndFunctions,
}

// predicatesAndFunctions blames the use as a function, unless only another file has that.
func (p *pass) predicatesAndFunctions() {
	for _, name := range slices.Sorted(maps.Keys(p.names)) {
		for _, own := range p.names[name] {
			all := p.vocabulary[name][slices.IndexFunc(p.vocabulary[name], func(t tally) bool { return t.arity == own.arity })]
			if all.relation.sentence == nil || all.function.sentence == nil {
				continue
			}
			const format = "%s is a %s here, but a %s at %s: the two are unrelated"
			if own.function.sentence != nil {
				p.report(own.function.position(), format, source.Show(name), "function", "relation",
					p.where(all.relation.position()))
			} else if all.relation == own.relation && p.importsFunction(name, own.arity) {
				p.report(own.relation.position(), format, source.Show(name), "relation", "function",
					p.where(all.function.position()))
			}
		}
	}
}

func (t *theory) importsFunction(name string, arity int) bool {
	return slices.ContainsFunc(t.imported[name], func(t tally) bool {
		return t.arity == arity && t.function.sentence != nil
	})
}
