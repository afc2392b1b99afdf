package main

var mutants = []mutant{
	{"no equality factoring", "saturate/saturate.go", "s.factorEquality(given, i)", ""},
	{"no superposition from the given clause", "saturate/saturate.go", "s.superposeFrom(given, i)", ""},
	{"no superposition into the given clause", "saturate/saturate.go", "s.superposeInto(given, i)", ""},
	{
		"no superposition below the top", "saturate/superposition.go", "s.collectRewritable(a)",
		"if t == nil || s.cnf.Signature.Of(t).Sort != logic.Individual { s.collectRewritable(a) }",
	},
	{
		"no superposition into positive equations", "saturate/superposition.go",
		"if target.right != nil && !target.oriented &&",
		"if target.right != nil && !target.negative || target.right != nil && !target.oriented &&",
	},
	{"an unoriented equation is read one way", "saturate/clause.go", "if l.oriented {", "if true {"},
	{
		"incomparable sides count as smaller", "saturate/inference.go",
		"relation == order.Greater || relation == order.Incomparable", "relation == order.Greater",
	},
	{
		"incomparable literals are not maximal", "saturate/selection.go",
		"s.order.Literals(m.plain(), l.plain()) == order.Greater",
		"(j < i || m.eligible) && s.order.Literals(m.plain(), l.plain()) != order.Less",
	},
	{
		"a positive literal may be selected", "saturate/selection.go",
		"return l.negative && !l.waits() }", "return !l.waits() }",
	},
	{
		"subsumption does not count repeats", "saturate/subsumption.go",
		"if w.taken[o.literal] || o.negated && w.cut >= 0 {", "if o.negated && w.cut >= 0 {",
	},
	{"different values are not stated", "saturate/input.go", "s.stateDifferences()", ""},
	{
		"a frozen clause never comes back", "saturate/components.go",
		"s.remove(c, frozen)", "s.remove(c, deleted); given = nil",
	},
	{
		"a withdrawn component's cases are not looked at", "saturate/components.go",
		"p.unchecked = append(p.unchecked, c.watchers...)", "",
	},
	{
		"a copy under other assertions counts as a twin",
		"saturate/components.go", "if given.within(c.assertions) {", "if true {",
	},
	{
		"arguments after a marker are compared by place", "saturate/markers.go",
		"term.KindMarker {\n\t\t\treturn true", "term.KindMarker {\n\t\t\tcontinue",
	},
	{
		"the index does not shift after a marker", "index/key.go",
		"shifted = shifted || i < len(args)", "shifted = i < len(args)",
	},
	{
		"only the first unifier is used", "saturate/markers.go",
		"s.conclusions(n, unifiers)", "s.conclusions(n, unifiers[:min(len(unifiers), 1)])",
	},
	{"an enumeration is never resumed", "saturate/markers.go", "s.suspended = append(s.suspended, e)", ""},
	{"a constraint may be selected", "saturate/selection.go", "return l.negative && !l.waits() }", "return l.negative }"},
	{"a Skolem sequence allows a saturation", "saturate/completeness.go", "s.ledger.lose(lostToSequence)", ""},
	{"a dropped clause allows a saturation", "saturate/clause.go", "s.ledger.lose(lostToSize)", ""},
}
