package lsp

// This file gives the outline of a document: its texts and modules, and in them its statements.

import (
	"cmp"
	"context"

	"go.lsp.dev/protocol"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/internal/lists"
	"github.com/clreason/clreason/internal/source"
)

func (v view) outline(ctx context.Context, _ *protocol.DocumentSymbolParams) (protocol.DocumentSymbolResult, error) {
	c, err := v.read(ctx)
	if err != nil {
		return nil, err
	}
	x := c.files[0].index()
	if v.server.client.nestsSymbols {
		return protocol.DocumentSymbolSlice(lists.Map(x.statements, symbolOf)), nil
	}
	return protocol.SymbolInformationSlice(lists.Map(x.all, func(s *statement) (symbol protocol.SymbolInformation) {
		symbol.Name, symbol.Kind = s.heading()
		symbol.Location = s.file.location(s.span)
		return symbol
	})), nil
}

func symbolOf(s *statement) protocol.DocumentSymbol {
	whole := s.file.rangeOf(s.span)
	symbol := protocol.DocumentSymbol{Range: whole, SelectionRange: protocol.Range{Start: whole.Start, End: whole.Start}}
	symbol.Name, symbol.Kind = s.heading()
	if s.defined != nil {
		symbol.SelectionRange = s.file.rangeOf(spanOf(*s.defined))
	}
	if detail := abridge(s.comment, longestHeading); detail != "" && detail != symbol.Name {
		symbol.Detail = &detail
	}
	if len(s.body) > 0 {
		symbol.Children = lists.Map(s.body, symbolOf)
	}
	return symbol
}

const longestHeading = 80

// heading is what a statement defines, or else its label, or else the start of its text.
func (s *statement) heading() (string, protocol.SymbolKind) {
	label, _ := source.Label(s.comment)
	kind := protocol.SymbolKindBoolean
	if p := s.phrase; p != nil && p.Sentence != nil {
		label = cmp.Or(p.Name, label)
	} else if p != nil {
		label, kind = p.Name, protocol.SymbolKindNamespace
		if p.Kind == clif.PhraseImport {
			kind = protocol.SymbolKindFile
		}
	}
	if s.defined != nil {
		label, kind = s.file.slice(spanOf(*s.defined)), protocol.SymbolKindFunction
	}
	start := s.file.slice(span{s.start, min(s.end, s.start+8*longestHeading)})
	return cmp.Or(abridge(label, longestHeading), abridge(start, longestHeading)), kind
}
