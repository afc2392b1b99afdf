package notation

import "github.com/clreason/clreason/rules/internal/notation/grammar"

// Alternatives reads the whole text as hedges with bars between them. One that has an error is nil.
func (d *Document) Alternatives() []*Node {
	d.scan()
	var all []*Node
	start, depth := 0, 0
	take := func(end int) {
		var n *Node
		if start == end && len(d.tokens) > 0 {
			d.Errorf(int(d.tokens[min(end, len(d.tokens)-1)].start), "syntax",
				"a hedge is missing beside this |; the empty one is eps")
		} else if h, ok := parse(d, d.tokens[start:end], "hedge", (*grammar.RulesParser).Hedge); ok {
			n = d.group(0, h.GetElements())
		}
		all, start = append(all, n), end+1
	}
	for i, t := range d.tokens {
		switch t.kind {
		case grammar.RulesLexerOPEN, grammar.RulesLexerOPEN_LIST:
			depth++
		case grammar.RulesLexerCLOSE, grammar.RulesLexerCLOSE_LIST:
			depth--
		case grammar.RulesLexerBAR:
			if depth == 0 {
				take(i)
			}
		}
	}
	take(len(d.tokens))
	return all
}
