package lsp

// This file says what is known of the name, variable or marker under the cursor.

import (
	"cmp"
	"context"
	"fmt"
	"maps"
	"path/filepath"
	"slices"
	"strings"

	"go.lsp.dev/protocol"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/clif/term"
	"github.com/clreason/clreason/cmd/clreason/internal/classify"
	"github.com/clreason/clreason/cmd/clreason/internal/result"
	"github.com/clreason/clreason/fragments"
	"github.com/clreason/clreason/internal/lists"
	"github.com/clreason/clreason/internal/spelling"
)

func (v view) hover(ctx context.Context, p *protocol.HoverParams) (protocol.Nullable[protocol.Hover], error) {
	c, o, err := v.occurrenceAt(ctx, p.Position)
	if o == nil {
		return protocol.NullNullable[protocol.Hover](), err
	}
	var parts []string
	m := v.server.client.markup
	switch all := occurrencesOf(*o, c.inReadingOrder()...); {
	case o.term.Kind() == term.KindSymbol:
		parts = []string{m.inline(o.written()) + ": built in"}
	case o.term.IsSequence():
		parts = append(
			[]string{m.inline(o.written()) + ": sequence marker" + bindingOf(all)},
			v.fragmentsOf(ctx, o.statement)...)
	case o.isLocal():
		parts = []string{m.inline(o.written()) + ": variable" + bindingOf(all)}
	default:
		parts = describeName(m, *o, all)
	}
	return protocol.NewNullable(protocol.Hover{
		Contents: &protocol.MarkupContent{Kind: protocol.MarkupKind(m), Value: strings.Join(parts, "\n\n")},
		Range:    new(v.text.rangeOf(o.span)),
	}), nil
}

func bindingOf(all []occurrence) string {
	switch o := definitionAmong(all); {
	case o.role == asBinding:
		return fmt.Sprintf(", bound at line %d", o.file().lineOf(o.start))
	case !o.isLocal():
		return ", which nothing binds, so it stands for one fixed sequence"
	case o.statement.phrase == nil:
		return " of this clause"
	case o.statement.phrase.Kind == clif.PhraseGoal && o.statement.phrase.Sentence.Op == clif.Exists:
		return ", which the query asks for"
	}
	return ", universal over the whole sentence"
}

// fragmentsOf says what classify says of a sentence.
func (v view) fragmentsOf(ctx context.Context, s *statement) (parts []string) {
	if s.phrase.Sentence == nil {
		return nil
	}
	// The theory has the sentence with its restrictions spelt out. It is missing while there is an error.
	axiom := &clif.Axiom{Sentence: s.phrase.Sentence}
	if v.awaitTheory(ctx) && v.theory != nil {
		all := slices.Concat(v.theory.Axioms, v.theory.Goals)
		i := slices.IndexFunc(all, func(a *clif.Axiom) bool { return a.Position == s.phrase.Position && !a.Implied })
		if i >= 0 {
			axiom = all[i]
		}
	}
	described := classify.Describe(axiom)
	if described == nil {
		return nil
	}
	names := strings.Join(lists.Map(described.Fragments, fragments.Fragment.String), ", ")
	var reasons []string
	m := v.server.client.markup
	for _, miss := range described.Misses {
		reasons = append(reasons, fmt.Sprintf("- not %s: %s", miss.Fragment, m.plain(result.ViolationText(miss))))
	}
	for _, flag := range described.Flags {
		reasons = append(reasons, fmt.Sprintf("- %s: %s", flag.Kind, m.plain(result.FlagText(flag))))
	}
	return []string{"Fragments of this sentence: " + cmp.Or(names, "none"), strings.Join(reasons, "\n")}
}

func describeName(m markup, o occurrence, all []occurrence) []string {
	parts := []string{m.inline(o.term.Text()) + ": " + usage(all) + "; " + spelling.Count(len(all), "use")}
	if documentation := documentationAmong(all); documentation != "" {
		parts = append(parts, m.plain(documentation))
	}
	definition := definitionAmong(all)
	s, how := definition.statement, "First used"
	if definition.isDefinition() {
		how = "Defined"
	}
	heading := fmt.Sprintf("%s at %s:%d", how, filepath.Base(s.file.path), s.file.lineOf(s.start))
	if remark := s.remark(); remark != "" {
		heading += ": " + abridge(remark, 600)
	}
	return append(parts, m.plain(heading), m.block(s))
}

// usage lists the ways in which a name is used, the commonest first.
func usage(all []occurrence) string {
	counts := map[string]int{}
	for _, o := range all {
		if o.role != asDeclared {
			counts[o.use()]++
		}
	}
	ways := slices.SortedFunc(
		maps.Keys(counts),
		func(a, b string) int { return cmp.Or(counts[b]-counts[a], strings.Compare(a, b)) },
	)
	return cmp.Or(strings.Join(ways, ", "), "name")
}

func (o occurrence) use() string {
	arguments := spelling.Count(o.arity, "argument")
	if o.arity == anyArity {
		arguments = "any number of arguments"
	}
	switch {
	case o.statement.phrase == nil && o.role == asArgument:
		return "symbol"
	case o.statement.phrase == nil:
		return "symbol with " + arguments
	case o.role == asRelation:
		return "relation with " + arguments
	case o.role == asFunction:
		return "function with " + arguments
	}
	return "individual"
}

// documentationAmong returns the string of a sentence (documentation NAME LANGUAGE STRING), in English if there is one.
func documentationAmong(all []occurrence) (found string) {
	for _, o := range all {
		n := &o.statement.outline
		head := headOf(n)
		if head == nil || head.Term.Text() != "documentation" || len(n.Items) < 3 || int(n.Items[1].Start) != o.start {
			continue
		}
		language, last := n.Items[2].Term, n.Items[len(n.Items)-1].Term
		if last != nil && last.Kind() == term.KindString &&
			(found == "" || language != nil && language.Text() == "EnglishLanguage") {
			found = strings.ReplaceAll(last.Text(), "&%", "") // That marks a link in SUMO.
		}
	}
	return found
}
