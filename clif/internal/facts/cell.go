package facts

// This file gives a cell its meaning.

import (
	"math/big"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/lazy"
	"github.com/clreason/clreason/internal/numerals"
	"github.com/clreason/clreason/internal/source"
)

// maxDigits bounds the length and the exponent of a number, and so the work on it.
const maxDigits = 1000

var (
	// anyNumber takes what someone might mean as one: with signs, groups of digits, a currency or a percent sign.
	anyNumber = lazy.Regexp(`^\(?[-+−–－]? ?\p{Sc}? ?[-+−–]?` +
		`(\p{Nd}{1,3}([,. '’，٬]\p{Nd}{2,3})*[,. '’，٬]\p{Nd}{3}([.,．٫]\p{Nd}*)?|` +
		`\p{Nd}+([.,．，٫]\p{Nd}*|/\p{Nd}+)?|[.,]\p{Nd}+)` +
		`([eE][-+]?\d+)? ?[%\p{Sc}]?[-)]?$`)
	// plainNumber takes what CLIF writes the same way, and nobody takes for a code.
	plainNumber = lazy.Regexp(`^-?(0|[1-9]\d*)(\.\d+)?$`)
	// readableNumber takes what a column of numbers may have.
	readableNumber = lazy.Regexp(`^\+?(-?(?:\d+|\d*[.,]\d+|\d+/\d+))(?:[eE]([-+]?\d+))?$`)
	// thousands may have a decimal mark, or one between groups of digits.
	thousands = lazy.Regexp(`^[-+]?[1-9]\d{0,2}[.,]\d{3}$`)
	// textFormula is how a file keeps Excel from taking a code for a number.
	textFormula = lazy.Regexp(`^="([^"]+)"$`)
)

func isNatural(text string) bool {
	return strings.Trim(text, "0123456789") == "" && (text[0] != '0' || len(text) == 1)
}

func looksLikeNumber(text string) bool {
	return text != "" && strings.ContainsFunc(text, unicode.IsDigit) && (isNatural(text) || anyNumber().MatchString(text))
}

// placeholders are what programs and people write for a missing value, in lower case.
var placeholders = []string{
	"na", "n/a", "n.a.", "nan", "null", "none", "nil", `\n`, "-", "--", "–", "—", "?", ".",
	"#n/a", "#ref!", "#value!", "#div/0!", "#name?", "#num!", "#null!",
}

func isPlaceholder(text string) bool {
	return slices.ContainsFunc(placeholders, func(p string) bool {
		return len(p) == len(text) && strings.EqualFold(p, text)
	})
}

// cell returns the meaning of a cell that is not empty. After an error it returns a stand-in.
func (r *reader) cell(c *column, text string, at int) *term.Term {
	kind := c.kind
	if text[0] == '=' && kind != Number {
		if m := textFormula().FindStringSubmatch(text); m != nil {
			text = m[1]
			if kind == "" {
				kind = Name
			}
		}
	}
	switch {
	case kind == Name:
	case kind == String:
		return term.String(text)
	case kind == Number:
		return r.number(text, at)
	case c.numeric && looksLikeNumber(text):
		return r.numberOrName(c, text, at)
	case isPlaceholder(text):
		r.warnOnce(at, "doubtful-cell", "%s is read as a name, and so is the same thing in every row: "+
			"leave the cell empty if its value is missing, or confirm it with --columns %s",
			source.Show(text), r.suggestion(c, Name))
	case strings.ContainsAny(text, `'‘“„`) && isQuoted(text):
		r.warnOnce(at, "doubtful-cell", `the quotes of %s are part of the name: only "straight double quotes" enclose a cell`,
			source.Show(text))
	}
	return term.Name(text)
}

func isQuoted(text string) bool {
	characters := []rune(text)
	return strings.ContainsRune(`'‘“„`, characters[0]) && strings.ContainsRune(`'’”“`, characters[len(characters)-1]) ||
		characters[0] == '“'
}

// numberOrName reads a cell as CLIF would, unless its author may have meant something else.
func (r *reader) numberOrName(c *column, text string, at int) *term.Term {
	switch {
	case !isNatural(text) && (!plainNumber().MatchString(text) || r.mayBeThousands(text) || text == "-0"):
		if !c.refused {
			c.refused = true
			r.fail(at, "ambiguous-cell", "%s could be a name or a number: say which with --columns %s or --columns %s",
				source.Show(text), r.suggestion(c, Name), r.suggestion(c, Number))
		}
		return term.Name(text)
	case !isNatural(text) && !r.Arithmetic:
		r.warnOnce(at, "number-as-name", "here and below, a cell such as %s is a name, as it is in CLIF: "+
			"--arithmetic makes it a number in both", source.Show(text))
		return term.Name(text)
	case c.textual:
		r.warnOnce(at, "mixed-column", "%s is read as a number, though column %d has names too: "+
			"--columns %s makes them all names",
			source.Show(text), c.index+1, r.suggestion(c, Name))
	}
	return r.number(text, at)
}

// mayBeThousands reports whether text is like 1,234, or like 1.234 in a file whose semicolons hint at decimal commas.
func (r *reader) mayBeThousands(text string) bool {
	return (r.separator == ';' || strings.Contains(text, ",")) && thousands().MatchString(text)
}

func (r *reader) number(text string, at int) *term.Term {
	if len(text) > maxDigits {
		r.fail(at, "bad-number", "this number is longer than the limit of %d characters", maxDigits)
		return term.Name(text)
	}
	if isNatural(text) {
		return term.Numeral(text)
	}
	plain := strings.ReplaceAll(text, "−", "-")
	value := valueOf(plain)
	switch {
	case value == nil:
		r.fail(at, "bad-number", "%s is not read as a number: "+
			"write it like -1234.5, with no unit and nothing between the digits",
			source.Show(text))
	case r.mayBeThousands(plain):
		r.fail(at, "ambiguous-cell", "the mark in %s could be a decimal one, or stand between thousands: write %s or %s0",
			text, strings.NewReplacer(",", "", ".", "").Replace(text), text)
	default:
		if !r.Arithmetic && (!value.IsInt() || value.Sign() < 0) {
			r.warnOnce(at, "number-as-name", "%s is a number here, but a name in CLIF unless --arithmetic is given",
				source.Show(text))
		}
		return numerals.Of(value)
	}
	return term.Name(text)
}

// valueOf returns nil unless text is a readable number within the limit.
func valueOf(text string) *big.Rat {
	m := readableNumber().FindStringSubmatch(text)
	if m == nil {
		return nil
	}
	value := numerals.Parse(strings.Replace(m[1], ",", ".", 1))
	if value == nil || m[2] == "" {
		return value
	}
	if exponent, err := strconv.Atoi(m[2]); err != nil || exponent > maxDigits || exponent < -maxDigits {
		return nil
	}
	scale, _ := new(big.Rat).SetString("1e" + m[2])
	return value.Mul(value, scale)
}

// A suggestion is a value for --columns that gives one column a kind, and each other one the kind that
// it seems to have. It is spelt out only if a message shows it.
type suggestion struct {
	columns []column
	index   int
	kind    Kind
}

func (r *reader) suggestion(c *column, kind Kind) suggestion {
	return suggestion{r.columns, c.index, kind}
}

func (s suggestion) String() string {
	var kinds []string
	for _, c := range s.columns {
		kind := Name
		if c.index == s.index {
			kind = s.kind
		} else if c.numeric && !c.textual {
			kind = Number
		}
		kinds = append(kinds, string(kind))
	}
	return strings.Join(kinds, ",")
}
