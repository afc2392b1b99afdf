package notation

// The two languages differ in their operators, and in the mistakes that their users are likely to make.

import "strings"

// An operator has a priority, and a highest priority for each operand. The higher, the looser it binds.
type operator struct{ priority, left, right int }

const loosest = 1200

type dialect struct {
	infix  map[string]operator
	prefix map[string]int
	// readOnly operators are read between two operands. Anywhere else they are ordinary names, which print
	// before their arguments.
	readOnly map[string]operator
	// lookalikes are what other languages write for a token of this one.
	lookalikes map[string]string
	// foreign has advice on characters that mean something in Prolog and nothing here.
	foreign map[rune]string
	// joiner is what most often stands between two terms.
	joiner string
}

var rho = &dialect{
	infix: table(map[operator]string{
		{1050, 1049, 1050}: `->`,
		{700, 699, 699}:    `= \= == \== < > =< >= =:= =\= is`,
		{500, 500, 499}:    `+ - /\ \/`,
		{400, 400, 399}:    `* / // mod rem`,
		{200, 199, 199}:    `**`,
		{200, 199, 200}:    `^ :`,
	}),
	readOnly: table(map[operator]string{
		{1100, 1099, 1100}: `|`,
		{1075, 1074, 1075}: `@`,
		{700, 699, 699}:    `@< @> @=< @>=`,
		{150, 149, 149}:    `?`,
	}),
	prefix: map[string]int{"-": 200, "+": 200},
	lookalikes: map[string]string{
		"<=": "=<", "=>": "==> or >=", "-->": "==>", "=/=": `=\=`, "=/=>": `=\=>`,
		`\==>`: `=\=>`, "<-": ":-", "@<=": "@=<",
	},
	foreign: map[rune]string{
		';': "write a clause for each case, or use choice(S1, S2); for if-then-else, use first_all(S1, S2)",
		'!': "there is no cut; first_one(S1, S2) keeps only the first result of the first strategy that has one",
	},
	joiner: "a comma",
}

// PrologNegation is the advice for \+.
const PrologNegation = `\+ is Prolog's negation: write strategy :: input =\=> output, ` +
	`or the opposite test, such as \== for ==`

var acd = &dialect{
	infix: table(map[operator]string{
		{1100, 1099, 1099}: `<->`,
		{1050, 1049, 1050}: `->`,
		{950, 950, 949}:    `\/`,
		{900, 900, 899}:    `/\`,
		{700, 699, 699}:    `= \= == \== < > =< >= =:= =\=`,
		{500, 500, 499}:    `+ - $+ $-`,
		{400, 400, 399}:    `* / // mod rem $* $/ $// $mod $rem`,
		{200, 199, 199}:    `** $**`,
		{200, 199, 200}:    `^ : $^`,
	}),
	prefix: map[string]int{"~": 750, "-": 200, "$-": 200},
	lookalikes: map[string]string{
		"<=": "=<", "=>": "<=>, ==>, -> or >=", "-->": "<=>", "<==>": "<=>", "=/=": `=\=`, "~=": `\= or \==`,
		"&": `/\`, "&&": `/\`, "and": `/\`, "∧": `/\`, "or": `\/`, "∨": `\/`, `\+`: "~", "¬": "~",
	},
	foreign: map[rune]string{
		';': `a disjunction is written \/`, '!': `negation is written ~, and a difference \= or \==`,
	},
	joiner: "an operator",
}

func table(rows map[operator]string) map[string]operator {
	infix := map[string]operator{}
	for op, names := range rows {
		for name := range strings.FieldsSeq(names) {
			infix[name] = op
		}
	}
	return infix
}

// declared is the operator of signs that a program has declared AC. Two such do not mix without parentheses.
var declared = operator{600, 599, 599}

// operator returns the infix operator with the given text, if there is one.
func (l *dialect) operator(text string, ac bool) (operator, bool) {
	op, ok := l.infix[text]
	switch {
	case ac && ok:
		op.right = op.priority - 1
	case ac && isACDSymbol(text) && !isPunctuation(text):
		return declared, true
	}
	return op, ok
}
