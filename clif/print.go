package clif

import (
	"slices"
	"strconv"
	"strings"

	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/internal/spelling"
)

var keywords = [...]string{
	Equal: "=", Not: "not", And: "and", Or: "or", If: "if", Iff: "iff", Forall: "forall", Exists: "exists",
	Commented: "cl:comment",
}

// String returns s in CLIF notation, on one line. It reads back as s, except
// that a bound name is renamed where it would capture another.
//
// CLIF has no binding for [Binding.Within]. Such a marker is printed inside a
// comment that names the relations, and reads back without them.
func (s *Sentence) String() string {
	var b strings.Builder
	printSentence(&b, s)
	return b.String()
}

// String returns t in CLIF notation, with each phrase on a line of its own. It
// reads back as the same phrases. Keywords have the spelling of 2018, apart from
// those that only the edition of 2007 has.
func (t *Text) String() string {
	var b strings.Builder
	for _, p := range t.Phrases {
		printPhrase(&b, p, 0)
		b.WriteByte('\n')
	}
	return b.String()
}

func printPhrase(b *strings.Builder, p *Phrase, depth int) {
	switch p.Kind {
	case PhraseSentence, PhraseGoal:
		printSentence(b, p.Sentence)
		if p.Name != "" {
			b.WriteString(" %(" + p.Name + ")%")
		}
		if p.Kind == PhraseGoal {
			b.WriteString(" %implied")
		}
		return
	case PhraseComment:
		b.WriteString("(cl:comment " + spelling.Comment(p.Name))
	case PhraseText:
		b.WriteString("(cl:text")
	case PhraseTitle:
		// In 2018 a title names exactly one text; in 2007 it heads a list of phrases.
		if len(p.Body) == 1 && p.Body[0].Kind == PhraseText {
			b.WriteString("(cl:ttl " + title(p.Name))
		} else {
			b.WriteString("(cl:text " + title(p.Name))
		}
	case PhraseImport:
		b.WriteString("(cl:imports " + title(p.Name))
	case PhraseRestrict:
		b.WriteString("(cl:restrict" + spaced(p.Terms))
	case PhraseModule:
		b.WriteString("(cl:module " + spelling.Name(p.Name))
		if len(p.Terms) > 0 {
			b.WriteString(" (cl:excludes" + spaced(p.Terms) + ")")
		}
	case PhraseInDiscourse:
		b.WriteString("(cl:indiscourse" + spaced(p.Terms))
	case PhraseOutDiscourse:
		b.WriteString("(cl:outdiscourse" + spaced(p.Terms))
	}
	const deepestIndent = 20
	for _, inner := range p.Body {
		b.WriteString("\n" + strings.Repeat("  ", min(depth+1, deepestIndent)))
		printPhrase(b, inner, depth+1)
	}
	b.WriteByte(')')
}

// title quotes a title whose angle brackets are part of it.
func title(name string) string {
	if _, ok := spelling.Bracketed(name); ok {
		return spelling.Quote(name, '"', false)
	}
	return spelling.Name(name)
}

func spaced(terms term.Hedge) string {
	if len(terms) == 0 {
		return ""
	}
	return " " + terms.String()
}

// A printer prints one top-level sentence.
type printer struct {
	*strings.Builder
	// scope holds, for each spelling, the indexes of the bindings in force that have it.
	scope map[string][]int
	// captors holds the indexes of the bindings that hide something in use.
	captors map[int]bool
	// taken holds every spelling in the sentence.
	taken map[string]bool
	// renamed holds the new spellings of the captors.
	renamed map[int]string
}

// printSentence prints once to find the captors, and again if there are any.
func printSentence(b *strings.Builder, s *Sentence) {
	p := printer{
		Builder: new(strings.Builder), scope: map[string][]int{}, captors: map[int]bool{}, taken: map[string]bool{},
	}
	p.sentence(s)
	if len(p.captors) > 0 {
		p.Reset()
		p.renamed = map[int]string{}
		p.sentence(s)
	}
	b.WriteString(p.String())
}

func (p *printer) sentence(s *Sentence) {
	switch s.Op {
	case Atom:
		p.term(s.Terms[0])
		return
	case RoleSet:
		p.WriteByte('(')
		p.term(s.Terms[0])
		p.WriteString(" (roleset:")
		p.terms(s.Terms[1:])
		p.WriteString("))")
		return
	default:
	}
	p.WriteString("(" + keywords[s.Op])
	p.terms(s.Terms)
	if s.Op == Commented {
		p.WriteString(" " + spelling.String(s.Comment))
	}
	if s.Op == Forall || s.Op == Exists {
		p.WriteString(" (")
		for i, b := range s.Bindings {
			if i > 0 {
				p.WriteByte(' ')
			}
			p.binding(b)
		}
		p.WriteByte(')')
	}
	for _, operand := range s.Operands {
		p.WriteByte(' ')
		p.sentence(operand)
	}
	for _, b := range s.Bindings {
		name := p.spell(b.Variable)
		p.scope[name] = p.scope[name][:len(p.scope[name])-1]
	}
	p.WriteByte(')')
}

func (p *printer) binding(b Binding) {
	v := b.Variable
	if p.renamed != nil && p.captors[v.Index()] && p.renamed[v.Index()] == "" {
		p.renamed[v.Index()] = p.fresh(v)
	}
	name := p.spell(v)
	p.scope[name], p.taken[name] = append(p.scope[name], v.Index()), true
	if len(b.Within) > 0 {
		p.WriteString("(cl:comment " + spelling.String("each element in"+spaced(b.Within)) + " ")
		defer p.WriteByte(')')
	}
	if b.Restriction == nil {
		p.WriteString(name)
		return
	}
	p.WriteString("(" + name + " ")
	p.term(b.Restriction)
	p.WriteByte(')')
}

func (p *printer) fresh(v *term.Term) string {
	label := v.Text()
	if label == "" {
		label = v.String()
	}
	for n := 1; ; n++ {
		name := label + "_" + strconv.Itoa(n)
		if v.Kind() == term.KindVariable {
			name = spelling.Name(name)
		}
		if !p.taken[name] {
			return name
		}
	}
}

func (p *printer) spell(leaf *term.Term) string {
	if name, ok := p.renamed[leaf.Index()]; ok && leaf.Kind() != term.KindSymbol {
		return name
	}
	return leaf.String()
}

func (p *printer) terms(terms []*term.Term) {
	for _, t := range terms {
		p.WriteByte(' ')
		p.term(t)
	}
}

func (p *printer) term(t *term.Term) {
	if t.Kind() == term.KindApplication {
		p.WriteByte('(')
		p.term(t.Head())
		p.terms(t.Args())
		p.WriteByte(')')
		return
	}
	name := p.spell(t)
	p.WriteString(name)
	p.taken[name] = true
	for _, index := range slices.Backward(p.scope[name]) {
		if index == t.Index() && !t.Ground() {
			break
		}
		p.captors[index] = true
	}
}
