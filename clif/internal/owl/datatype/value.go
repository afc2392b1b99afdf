// Package datatype is OWL 2's datatype map: the values of literals, the ranges that datatypes and facets
// describe, and how some ranges divide up all values. Beyond the standard it has xsd:date, without time zones.
package datatype

import (
	"encoding/base64"
	"encoding/hex"
	"fmt"
	"math"
	"math/big"
	"regexp"
	"strconv"
	"strings"
	"time"
	"unicode/utf8"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/lazy"
	"github.com/clreason/clreason/internal/numerals"
)

// The namespaces.
const (
	XSD  = "http://www.w3.org/2001/XMLSchema#"
	RDF  = "http://www.w3.org/1999/02/22-rdf-syntax-ns#"
	RDFS = "http://www.w3.org/2000/01/rdf-schema#"
	OWL  = "http://www.w3.org/2002/07/owl#"
)

var prefixes = [][2]string{{"xsd:", XSD}, {"rdf:", RDF}, {"rdfs:", RDFS}, {"owl:", OWL}}

// Short writes an IRI of the four namespaces with its usual prefix, and returns any other as it is.
func Short(iri string) string {
	for _, p := range prefixes {
		if rest, ok := strings.CutPrefix(iri, p[1]); ok {
			return p[0] + rest
		}
	}
	return iri
}

// Long undoes [Short].
func Long(name string) string {
	for _, p := range prefixes {
		if rest, ok := strings.CutPrefix(name, p[0]); ok {
			return p[1] + rest
		}
	}
	return name
}

// A family is a value space that has nothing in common with any other. It is called by its widest datatype.
type family string

const (
	reals     family = "owl:real"
	floats    family = "xsd:float"
	doubles   family = "xsd:double"
	texts     family = "xsd:string"
	tagged    family = "rdf:langString"
	booleans  family = "xsd:boolean"
	instants  family = "xsd:dateTime"
	days      family = "xsd:date"
	uris      family = "xsd:anyURI"
	hexes     family = "xsd:hexBinary"
	base64s   family = "xsd:base64Binary"
	documents family = "rdf:XMLLiteral"
)

// A Value is a data value, as far as ranges can tell values apart, and its canonical text.
type Value struct {
	family family
	// place is what facets compare: a number, the rank of a float, seconds or days since 1970, or a length.
	// It is nil for NaN.
	place *big.Rat
	// level is the place of the narrowest datatype that has the value, in the chain of its family.
	// For an instant, 1 says that it has a time zone.
	level int
	text  string
}

var chains = map[family][]string{
	reals:    {"owl:real", "owl:rational", "xsd:decimal", "xsd:integer"},
	texts:    {"xsd:string", "xsd:normalizedString", "xsd:token", "xsd:NMTOKEN", "xsd:Name", "xsd:NCName", "xsd:language"},
	instants: {"xsd:dateTime", "xsd:dateTimeStamp"},
}

const integerLevel = 3

// Term returns the numeral of a number and the string of a string.
// Any other value is a string such as 'true^^xsd:boolean'.
func (v Value) Term() *term.Term {
	switch {
	case v.family == reals:
		return numerals.Of(v.place)
	case v.family == texts && !strings.Contains(v.text, "^^"):
		return term.String(v.text)
	}
	return term.String(v.text + "^^" + string(v.family))
}

// OfTerm returns the value of a numeral or string.
// It is false for a string that has ^^ and is not as [Value.Term] writes it.
func OfTerm(t *term.Term) (_ Value, ok bool) {
	if n := numerals.Parse(t.Text()); t.Kind() == term.KindNumeral && n != nil {
		return number(n), true
	}
	text, name, language := t.Text(), string(texts), ""
	if i := strings.LastIndex(text, "^^"); i >= 0 {
		text, name = text[:i], text[i+2:]
	}
	if i := strings.LastIndexByte(text, '@'); name == string(tagged) && i >= 0 {
		text, language = text[:i], text[i+1:]
	}
	v, err := Parse(text, Long(name), language)
	return v, err == nil && v.Term() == t
}

func whole(n int64) *big.Rat { return big.NewRat(n, 1) }

func number(n *big.Rat) Value {
	v := Value{family: reals, place: n, level: 1}
	if _, isDecimal := n.FloatPrec(); n.IsInt() {
		v.level = integerLevel
	} else if isDecimal {
		v.level = 2
	}
	return v
}

const nameStart = `A-Z_a-z\x{C0}-\x{D6}\x{D8}-\x{F6}\x{F8}-\x{2FF}` +
	`\x{370}-\x{37D}\x{37F}-\x{1FFF}\x{200C}\x{200D}\x{2070}-\x{218F}` +
	`\x{2C00}-\x{2FEF}\x{3001}-\x{D7FF}\x{F900}-\x{FDCF}\x{FDF0}-\x{FFFD}\x{10000}-\x{EFFFF}`
const namePart = nameStart + `\-.0-9\x{B7}\x{300}-\x{36F}\x{203F}\x{2040}`

var (
	// textPatterns has one for each datatype of the chain after the first.
	textPatterns = []func() *regexp.Regexp{
		pattern(`[^\t\n\r]*`), pattern(`([^ ]+( [^ ]+)*)?`),
		pattern(`[:` + namePart + `]+`), pattern(`[:` + nameStart + `].*`),
		pattern(`[^:]*`), pattern(`[a-zA-Z]{1,8}(-[a-zA-Z0-9]{1,8})*`),
	}
	integerPattern  = pattern(`[-+]?[0-9]+`)
	decimalPattern  = pattern(`[-+]?([0-9]+\.?[0-9]*|\.[0-9]+)`)
	rationalPattern = pattern(`[-+]?[0-9]+/0*[1-9][0-9]*`)
	floatPattern    = pattern(`[-+]?(([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?|INF)|NaN`)
	instantPattern  = lazy.Regexp(`^([0-9]{4}-[0-9]{2}-[0-9]{2})` +
		`T([01][0-9]|2[0-4]):([0-5][0-9]):([0-5][0-9](?:\.[0-9]+)?)(Z|[-+](?:0[0-9]|1[0-4]):[0-5][0-9])?$`)
)

func pattern(text string) func() *regexp.Regexp { return lazy.Regexp(`^(?s:` + text + `)$`) }

func text(s string) Value {
	v := Value{family: texts, place: whole(int64(utf8.RuneCountInString(s))), text: s}
	for v.level < len(textPatterns) && textPatterns[v.level]().MatchString(s) {
		v.level++
	}
	return v
}

// longestNumber bounds the characters of a number.
const longestNumber = 1000

// Parse returns the value of a literal. An error says that the datatype is unknown, or has no such value.
func Parse(lexical, datatype, language string) (Value, error) {
	if i := strings.LastIndexByte(lexical, '@'); datatype == RDF+"PlainLiteral" && i >= 0 {
		lexical, datatype, language = lexical[:i], XSD+"string", strings.ToLower(lexical[i+1:])
	}
	if language != "" {
		return Value{family: tagged, place: text(lexical).place, text: lexical + "@" + language}, nil
	}
	r, isKnown := Named(datatype)
	if !isKnown || len(r.families) != 1 {
		return Value{}, fmt.Errorf("the datatype %s is not one of OWL 2 that has literals", Short(datatype))
	}
	v, ok := text(lexical), true
	if f := r.families[0]; f != texts {
		v, ok = parse(strings.Trim(lexical, " \t\n\r"), r)
	}
	if !ok || !r.Contains(v) {
		return Value{}, fmt.Errorf("%.60q cannot be read as a value of %s", lexical, Short(datatype))
	}
	return v, nil
}

func parse(s string, r Range) (v Value, ok bool) {
	v = Value{family: r.families[0], text: s}
	switch v.family {
	case reals:
		patterns := []func() *regexp.Regexp{rationalPattern, decimalPattern, integerPattern}
		if r.level == 0 || len(s) > longestNumber || !patterns[r.level-1]().MatchString(s) {
			return v, false
		}
		return number(numerals.Parse(strings.TrimSuffix(strings.TrimPrefix(s, "+"), "."))), true
	case floats, doubles:
		x, _ := strconv.ParseFloat(s, v.family.bits()) // What is out of range becomes infinite, as it should.
		return float(v.family, x), floatPattern().MatchString(s)
	case booleans:
		v.text, ok = map[string]string{"true": "true", "1": "true", "false": "false", "0": "false"}[s]
	case instants:
		return parseInstant(s)
	case days:
		t, err := time.Parse(time.DateOnly, s)
		return day(t.Unix() / secondsInADay), err == nil
	case uris:
		v.place, ok = text(s).place, true
	case hexes:
		data, err := hex.DecodeString(s)
		v.place, v.text, ok = whole(int64(len(data))), strings.ToUpper(s), err == nil
	case base64s:
		data, err := base64.StdEncoding.DecodeString(strings.Join(strings.Fields(s), ""))
		v.place, v.text, ok = whole(int64(len(data))), base64.StdEncoding.EncodeToString(data), err == nil
	case documents:
		v.text, ok = canonicalXML(s)
	default:
	}
	return v, ok
}

func (f family) bits() int { return map[family]int{floats: 32, doubles: 64}[f] }

// float ranks a value among those of its family. The ranks of -0 and 0 are -1 and 0.
func float(f family, x float64) Value {
	text := strings.NewReplacer("+Inf", "INF", "Inf", "INF").Replace(strconv.FormatFloat(x, 'g', -1, f.bits()))
	v := Value{family: f, text: text}
	rank := int64(math.Float64bits(math.Abs(x))) //nolint:gosec // The sign bit is clear.
	if f == floats {
		rank = int64(math.Float32bits(float32(math.Abs(x))))
	}
	if math.Signbit(x) {
		rank = -1 - rank
	}
	if !math.IsNaN(x) {
		v.place = whole(rank)
	}
	return v
}

func floatOfRank(f family, rank int64) Value {
	size := uint64(max(rank, -1-rank))
	x := math.Float64frombits(size)
	if f == floats {
		x = float64(math.Float32frombits(uint32(size))) //nolint:gosec // The ranks of floats fit.
	}
	return float(f, math.Copysign(x, float64(rank)))
}

const secondsInADay = 24 * 3600

func day(n int64) Value {
	return Value{family: days, place: whole(n), text: time.Unix(n*secondsInADay, 0).UTC().Format(time.DateOnly)}
}

// parseInstant keeps the time zone, since one instant in two zones is two values in OWL.
func parseInstant(s string) (_ Value, ok bool) {
	m := instantPattern().FindStringSubmatch(s)
	if m == nil || len(s) > longestNumber {
		return Value{}, false
	}
	date, err := time.Parse(time.DateOnly, m[1])
	hours, _ := strconv.Atoi(m[2])
	minutes, _ := strconv.Atoi(m[3])
	seconds, local := numerals.Parse(m[4]), date.Add(time.Duration(60*hours+minutes)*time.Minute)
	padding := ""
	if seconds.Cmp(whole(10)) < 0 {
		padding = "0"
	}
	v := Value{family: instants, text: local.Format("2006-01-02T15:04:") + padding + numerals.Of(seconds).Text()}
	offset := 0
	if m[5] != "" {
		zone, _ := time.Parse("Z07:00", m[5])
		_, offset = zone.Zone()
		v.level, v.text = 1, v.text+zone.Format("Z07:00")
	}
	v.place = seconds.Add(seconds, whole(local.Unix()-int64(offset)))
	return v, err == nil && (hours < 24 || minutes == 0 && strings.Trim(m[4], "0.") == "") &&
		max(offset, -offset) <= widestZone
}
