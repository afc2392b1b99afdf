package lsp

// This file completes a word from the variables at hand, the names of the theory, and the keywords.

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"go.lsp.dev/protocol"

	"github.com/clreason/clreason/clif/term"
)

// mostCompletions keeps the answer small for a theory such as SUMO. The editor asks again as the word grows.
const mostCompletions = 200

type candidate struct {
	label string
	kind  protocol.CompletionItemKind
	uses  []occurrence
}

func (v view) completion(ctx context.Context, p *protocol.CompletionParams) (*protocol.CompletionList, error) {
	c, err := v.read(ctx)
	if err != nil || v.language == nil {
		return new(protocol.CompletionList), err
	}
	word := v.language.wordBefore(v.text.content(), v.text.offset(p.Position))
	candidates := slices.Concat(variablesNear(c.files[0], word), namesIn(c, word))
	for keyword := range strings.FieldsSeq(v.language.keywords) {
		candidates = append(candidates, candidate{label: keyword, kind: protocol.CompletionItemKindKeyword})
	}
	typed, seen := strings.ToLower(v.text.slice(word)), map[string]bool{}
	var starting, containing []candidate
	for _, each := range candidates {
		switch at := strings.Index(strings.ToLower(each.label), typed); {
		case seen[each.label] || at < 0:
		case at == 0:
			starting = append(starting, each)
		default:
			containing = append(containing, each)
		}
		seen[each.label] = true
	}
	candidates = slices.Concat(starting, containing)
	list := &protocol.CompletionList{IsIncomplete: len(candidates) > mostCompletions}
	for i, each := range candidates[:min(len(candidates), mostCompletions)] {
		item := protocol.CompletionItem{
			Label: each.label, Kind: each.kind, SortText: protocol.NewOptional(fmt.Sprintf("%03d", i)),
			TextEdit: new(v.text.textEdit(edit{word, each.label})),
		}
		if each.uses != nil {
			item.Detail.Set(usage(each.uses))
		}
		if documentation := documentationAmong(each.uses); documentation != "" {
			item.Documentation = protocol.String(abridge(documentation, 600))
		}
		list.Items = append(list.Items, item)
	}
	return list, nil
}

// variablesNear returns those of the statement that is being typed.
func variablesNear(f *file, word span) (found []candidate) {
	add := func(label string) {
		found = append(found, candidate{label: label, kind: protocol.CompletionItemKindVariable})
	}
	x := f.index()
	if s := x.statementAt(word.start); s != nil && len(s.body) == 0 && word.start < s.end {
		for _, o := range x.occurrences {
			if o.statement == s && o.isLocal() && o.start != word.start {
				add(o.written())
			}
		}
		return found
	}
	// An unfinished statement has no outline. Its variables are among the words since the last finished one.
	start := 0
	for _, s := range x.all {
		if s.end <= word.start {
			start = max(start, s.end)
		}
	}
	for _, each := range variablesIn(f.language, f.slice(span{start, word.start})) {
		add(each)
	}
	return found
}

// variablesIn goes by the look of the words, or in CLIF by the list after a quantifier.
func variablesIn(l *language, unfinished string) (found []string) {
	words := func(text string) []string { return strings.FieldsFunc(text, func(r rune) bool { return !l.inWord(r) }) }
	if l.id != "clif" {
		return slices.DeleteFunc(words(unfinished), func(word string) bool {
			return l.isLisp && word[0] != '?' && word[0] != '@' || !l.isLisp && (word[0] < 'A' || word[0] > 'Z')
		})
	}
	lists := strings.Split(unfinished, "(")
	for i, list := range lists[1:] {
		if keyword := strings.TrimSpace(lists[i]); keyword == "forall" || keyword == "exists" {
			bound, _, _ := strings.Cut(list, ")")
			found = append(found, words(bound)...)
		}
	}
	return found
}

// namesIn returns the names of a closure as its first file would write them, the commonest first.
func namesIn(c *closure, word span) (found []candidate) {
	places, own := map[*term.Term]int{}, c.files[0]
	for _, f := range c.files {
		for _, o := range f.index().occurrences {
			if o.term.Kind() != term.KindName || f == own && o.start == word.start {
				continue
			}
			if _, known := places[o.term]; !known {
				label := o.written() // It may have a prefix, which holds only in its own file.
				if f != own {
					label = own.language.spell(o.term.Text())
				}
				places[o.term] = len(found)
				found = append(found, candidate{label: label, kind: protocol.CompletionItemKindConstant})
			}
			each := &found[places[o.term]]
			if each.uses = append(each.uses, o); o.role == asRelation || o.role == asFunction {
				each.kind = protocol.CompletionItemKindFunction
			}
		}
	}
	slices.SortStableFunc(found, func(a, b candidate) int { return cmp.Compare(len(b.uses), len(a.uses)) })
	return found
}
