package main

import (
	"fmt"
	"hash/crc32"
	"strings"
)

// text writes a term, with each name as spell has it.
func (t tree) text(spell func(string) string) string {
	if len(t.args) == 0 {
		return spell(t.name)
	}
	args := make([]string, len(t.args))
	for i, a := range t.args {
		args[i] = a.text(spell)
	}
	return spell(t.name) + "(" + strings.Join(args, ", ") + ")"
}

func (s *spec) acdName(name string) string {
	if s.isVariable(name) {
		return "_" + name
	}
	return "'" + name + "'"
}

// acd returns the rules as an ACD program. A guard holds if it rewrites to true, so
// a condition with another right side calls a rule that compares the two normal forms.
func (s *spec) acd() string {
	var b strings.Builder
	b.WriteString("'same term'(X, X) <=> true.\n")
	for _, r := range s.rules {
		var guards []string
		for _, c := range r.conditions {
			guard := c.left.text(s.acdName)
			if c.right.name != "true" || len(c.left.args) == 0 {
				guard = fmt.Sprintf("'same term'(%s, %s)", guard, c.right.text(s.acdName))
			}
			if !c.equal {
				guard = "~" + guard
			}
			guards = append(guards, guard)
		}
		b.WriteString(r.left.text(s.acdName) + " <=> ")
		if guards != nil {
			b.WriteString(strings.Join(guards, ` /\ `) + " | ")
		}
		b.WriteString(r.right.text(s.acdName) + ".\n")
	}
	return b.String()
}

// maudeName avoids Maude's own truth values, and the underscore, which is the place of an argument.
func maudeName(name string) string {
	if name == "true" || name == "false" {
		return name + "'"
	}
	return strings.ReplaceAll(name, "_", "-")
}

// maude returns the rules as a functional module.
func (s *spec) maude() string {
	var b strings.Builder
	b.WriteString("set show command off .\nfmod REC is\n")
	for _, sort := range s.sorts {
		fmt.Fprintf(&b, "sort Rec%s .\n", sort)
	}
	for _, f := range s.symbols {
		fmt.Fprintf(&b, "op %s :", maudeName(f.name))
		for _, sort := range f.arguments {
			b.WriteString(" Rec" + sort)
		}
		fmt.Fprintf(&b, " -> Rec%s .\n", f.sort)
	}
	for _, v := range s.variables {
		fmt.Fprintf(&b, "var %s : Rec%s .\n", maudeName(v.name), v.sort)
	}
	for _, r := range s.rules {
		keyword, conditions, before := "eq", "", " if "
		for _, c := range r.conditions {
			relation := " =/= "
			if c.equal {
				relation = " = "
			}
			conditions += before + c.left.text(maudeName) + relation + c.right.text(maudeName)
			keyword, before = "ceq", ` /\ `
		}
		fmt.Fprintf(&b, "%s %s = %s%s .\n", keyword, r.left.text(maudeName), r.right.text(maudeName), conditions)
	}
	return b.String() + "endfm\n"
}

// respelling undoes what the two translations do to a name, and drops the layout.
var respelling = strings.NewReplacer("'", "", "-", "_", " ", "", "\n", "", "\t", "")

// digest returns the length and the checksum of a result that either system has printed.
func digest(text string) string {
	if text = respelling.Replace(text); text == "" {
		return ""
	}
	return fmt.Sprintf("%d/%08x", len(text), crc32.ChecksumIEEE([]byte(text)))
}
