// Package sentence turns sentences into the ground terms that rules work on, and back.
//
//	(part_of a b)            part_of(a, b)
//	(= a b)                  equal(a, b)
//	(not S), (and S...)      not(S), and(S...), and so or, if and iff
//	(forall (x ...s) S)      forall(var(1), seq(2), S), and so exists
//	(f), (x a), ((g a) b)    apply(f), apply(var(1), a), apply(g(a), b)
//	a free ...s              free_seq("...s")
//	("not" a)                not_(a)
//
// Bindings are numbered from 1 in the order of the text. So sentences that differ
// only in their bound names are one term, and no two bindings of a sentence share
// a number. The spellings travel apart, as [Names].
package sentence

import (
	"strings"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
)

// The symbols that give a sentence its form.
var (
	Equal  = reserve("equal")
	Not    = reserve("not")
	And    = reserve("and")
	Or     = reserve("or")
	If     = reserve("if")
	Iff    = reserve("iff")
	Forall = reserve("forall")
	Exists = reserve("exists")

	Var     = reserve("var")
	Seq     = reserve("seq")
	FreeSeq = reserve("free_seq")
	Within  = reserve("within")
	Apply   = reserve("apply")
	Decimal = reserve("decimal")
)

// The symbols of the items of an [Ontology].
var (
	axiom        = reserve("axiom")
	place        = reserve("place")
	setAside     = reserve("set_aside")
	inDiscourse  = reserve("indiscourse")
	outDiscourse = reserve("outdiscourse")
)

var symbols = map[clif.Op]*term.Term{
	clif.Equal: Equal, clif.Not: Not, clif.And: And, clif.Or: Or, clif.If: If, clif.Iff: Iff,
	clif.Forall: Forall, clif.Exists: Exists,
}

var reserved = map[string]bool{}

func reserve(word string) *term.Term {
	reserved[word] = true
	return term.Name(word)
}

// Escape adds an underscore to a name that is a reserved word followed by any
// number of underscores. The result is still a leaf, so that function variables and
// proximity treat it like any other name. It is never reserved.
func Escape(name *term.Term, isReserved func(string) bool) *term.Term {
	if isReserved(strings.TrimRight(name.Text(), "_")) {
		return term.Name(name.Text() + "_")
	}
	return name
}

// Unescape undoes [Escape].
func Unescape(name *term.Term, isReserved func(string) bool) *term.Term {
	if shorter, ok := strings.CutSuffix(name.Text(), "_"); ok && isReserved(strings.TrimRight(shorter, "_")) {
		return term.Name(shorter)
	}
	return name
}

// IsReserved reports whether a word has a meaning of its own in the term for a sentence.
func IsReserved(word string) bool { return reserved[word] }
