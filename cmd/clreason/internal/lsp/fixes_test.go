package lsp

import "testing"

func TestQuickFixes(t *testing.T) {
	const family = "(ancestorOf a b) (ancestorOf b c) (ancestorOf a c)\n"
	for _, test := range []struct{ name, before, broken, mended, after string }{
		{"a.clif", family + "(", "ancesorOf", "ancestorOf", " c d)"},
		{"a.clif", "(Person a) (Person b) (", "person", "Person", " c)"},
		{"a.clif", "(", "cl-import", "cl-imports", " other)"},
		{"a.clif", "(cl-imports ", "othr", "other.clif", ")"},
		{"a.clif", "", "(forall (x) (P x)", "(forall (x) (P x))", " // (a remark)\n(Q a)"},
		{"a.clif", "", "(forall (x)\n  (if (P x\n      (Q x)))", "(forall (x)\n  (if (P x)\n      (Q x)))", "\n"},
		{"a.clif", "(P a)", ")", "", "\n(Q a)"},
		{"a.clif", "(P a", "\u200b", "", ")"},
		{"a.clif", "(cl:comment 'it", "'", `\'`, "s so' (P a))"},
		{"a.clif", "(", "=a", "= a", " b)"},
		{"a.clif", "(R ", "ann,", "ann", " bob)"},
		{"a.clif", "(", "implies", "if", " (P a) (Q a))"},
		{"a.clif", "(exists (x) (", "if", "and", " (P x) (Q x)))"},
		{"a.clif", "(not ", "(and (P a))", "(P a)", ")"},
		{"a.clif", "(forall (x", " y", "", ") (P x))"},
		{"a.clif", "(forall (x) (P x))\n", "(forall (y) (P y))", "", ""},
		{"a.kif", "(", "iff", "<=>", " (p A) (q A))"},
		{"a.p", "fof(a, ", "axoim", "axiom", ", p)."},
		{"a.rho", "swap :: a ==> b.\nall := nf(", "swop", "swap", ")."},
		{"a.rho", "one :: i_X ==> b :- i_X ", "<=", "=<", " 1."},
		{"a.acd", "f(X) <=> ", "X", "X.", "\ng(X) <=> X."},
	} {
		t.Run(test.broken, func(t *testing.T) {
			e := start(t, files{"other.clif": "(S a)", test.name: test.before + test.broken + test.after}, onDemand)
			e.open(test.name)
			actions := e.actions(test.name, test.before+"‸"+test.broken)
			if len(actions) == 0 || actions[0].Edit == nil {
				diagnostics, _ := e.next(test.name)
				t.Fatalf("no fix is offered for %v", diagnostics)
			}
			same(t, test.before+test.mended+test.after, e.edited(actions[0].Edit)[test.name])
		})
	}
}

func TestAFixThatWouldNotHelpIsNotOffered(t *testing.T) {
	e := start(t, files{"a.kif": "(if (p A) (q A) (r A))"}, onDemand) // => takes two operands.
	e.open("a.kif")
	e.expect("a.kif", "unknown-keyword if")
	same(t, 0, len(e.actions("a.kif", "if")))
}
