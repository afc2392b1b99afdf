package lsp

// This file turns the advice in a message into an edit. The advice is read from the message's words, so
// the edit is tried first: it is offered only if the edited file has fewer such findings, and no more errors.

import (
	"context"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"go.lsp.dev/protocol"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/internal/lazy"
)

// mostFixes bounds the edits that are tried for one request.
const mostFixes = 5

func (v view) codeActions(
	ctx context.Context,
	p *protocol.CodeActionParams,
) (actions []protocol.CodeAction, err error) {
	if !v.awaitTheory(ctx) {
		return nil, protocol.ErrContentModified
	}
	c, err := v.read(ctx)
	if err != nil || v.language == nil {
		return nil, err
	}
	isWanted := func(kind protocol.CodeActionKind) bool {
		return len(p.Context.Only) == 0 || slices.Contains(p.Context.Only, kind)
	}
	tried := 0
	for _, d := range v.findings {
		// A cursor anywhere on the line will do.
		if line := int64(max(d.Position.Line, 1) - 1); line < int64(p.Range.Start.Line) || line > int64(p.Range.End.Line) {
			continue
		}
		f := suggest(c.files[0], d)
		if f == nil || tried == mostFixes || !isWanted(protocol.CodeActionKindQuickFix) {
			continue
		}
		if tried++; v.helps(ctx, f, d) {
			actions = append(actions, protocol.CodeAction{
				Title: f.title, Kind: new(protocol.CodeActionKindQuickFix), Diagnostics: []protocol.Diagnostic{v.diagnostic(d)},
				Edit: v.workspaceEdit(change{v.text, f.edits}),
			})
		}
	}
	// An editor that asks unbidden would show its light bulb on every line.
	if isWanted(protocol.CodeActionKindEmpty) && p.Context.TriggerKind != protocol.CodeActionTriggerKindAutomatic {
		actions = append(actions, v.reasoningActions(c, v.text.offset(p.Range.Start))...)
	}
	return actions, nil
}

func (v view) helps(ctx context.Context, f *fix, d clif.Diagnostic) bool {
	edited := v.text.edited(f.edits...)
	after, err := v.snapshot.with(edited).analyse(edited).lint(ctx)
	tally := func(findings []clif.Diagnostic) (alike, errors int) {
		for _, each := range findings {
			if each.Code == d.Code && (d.Severity == clif.Error || each.Position.Line == d.Position.Line) {
				alike++
			}
			if each.Severity == clif.Error {
				errors++
			}
		}
		return alike, errors
	}
	alike, errors := tally(v.findings)
	alikeAfter, errorsAfter := tally(after)
	return err == nil && alikeAfter < alike && (errorsAfter < errors || errorsAfter == errors && d.Severity != clif.Error)
}

// A fix is edits, in order, with a title.
type fix struct {
	title string
	edits []edit
}

const quoted = `"(?:[^"\\]|\\.)*"`

var (
	// meantWord finds what should stand in place of the token.
	meantWord = lazy.Regexp(
		`did you mean (` + quoted + `|\S+?)[,?](?: |$)|differs only in case from (` + quoted + `) at |` +
			`is not defined; the nearest is (` + quoted + `|\S+)$|(?:is not an operator|no logical meaning): write (\S+)$`,
	)
	meantImport = lazy.Regexp(`which from this file is (` + quoted + `)`)
	// lacking finds how many parentheses are missing, and the line before which or at whose end they belong.
	lacking = lazy.Regexp(
		`it lacks (one|\d+) closing parenthes.s(?:.* closed before line (\d+)|, by the end of line (\d+))$`,
	)
)

// advised returns the text that a message advises, without its quotes, or "".
func advised(pattern *regexp.Regexp, message string) string {
	match := pattern.FindStringSubmatch(message)
	if match == nil {
		return ""
	}
	word := strings.Join(match[1:], "")
	if inside, err := strconv.Unquote(word); err == nil && word[0] == '"' {
		return inside
	}
	return word
}

// suggest returns nil if the message does not know the mend.
func suggest(f *file, d clif.Diagnostic) *fix {
	content, start := f.content(), f.offsetOf(d.Position)
	token := f.language.token(content, start)
	written := f.slice(token)
	one := func(title string, s span, with string) *fix { return &fix{title, []edit{{s, with}}} }
	if word := advised(meantWord(), d.Message); word != "" {
		if d.Code != "unknown-keyword" && d.Code != "foreign-connective" && d.Code != "syntax" && word[0] != '$' {
			word = spellingOf(f, word)
		}
		return one("Change to "+word, token, word)
	}
	switch n := f.nodeAt(start); d.Code {
	case "missing-import":
		path, s := advised(meantImport(), d.Message), f.index().statementAt(start)
		if path != "" && s != nil && s.phrase.Kind == clif.PhraseImport {
			token = spanOf(s.outline.Items[0])
		}
		if path != "" {
			return one("Import "+path, token, f.language.spell(path))
		}
	case "unclosed-parenthesis":
		return closeParentheses(f, d)
	case "surplus-parenthesis":
		if written == ")" && !strings.Contains(d.Message, "here or earlier") {
			return one("Delete this parenthesis", token, "")
		}
	case "invalid-character":
		if strings.HasSuffix(d.Message, "delete it") {
			return one("Delete the invisible character", span{start, start + len(string([]rune(written)[0]))}, "")
		}
	case "missing-full-stop":
		return one("Add the full stop", span{start, start}, ".")
	case "quote-in-text", "quote-in-comment", "quote-in-string":
		return one("Put a backslash before the quote", span{start, start}, `\`)
	case "glued-equals":
		return one("Put a space after =", span{start + 1, start + 1}, " ")
	case "comma-in-name":
		return one("Remove the comma", token, strings.TrimSpace(strings.ReplaceAll(written, ",", " ")))
	case "existential-implication":
		if written == "(" {
			return one("Change to and", f.language.token(content, token.end), "and")
		}
	case "single-operand":
		if n != nil && len(n.Items) == 1 {
			return &fix{
				"Leave only the operand",
				[]edit{{span{start, int(n.Items[0].Start)}, ""}, {span{int(n.Items[0].End), int(n.End)}, ""}},
			}
		}
	case "unused-binding":
		if strings.Contains(d.Message, "remove it") && f.language.isLisp {
			return one("Remove "+written, withSpace(content, token), "")
		}
	case "duplicate-axiom", "imported-axiom":
		if n != nil {
			return one("Remove this sentence", spanOf(*n), "")
		}
	}
	return nil
}

// spellingOf returns a name or a variable as the file writes it.
func spellingOf(f *file, name string) string {
	for _, o := range f.index().occurrences {
		if o.term.Text() == name {
			return o.written()
		}
	}
	return f.language.spell(name)
}

// withSpace widens a span by the space after it, or else by the one before.
func withSpace(content string, s span) span {
	if strings.HasPrefix(content[s.end:], " ") {
		s.end++
	} else if strings.HasSuffix(content[:s.start], " ") {
		s.start--
	}
	return s
}

// nodeAt returns the largest part of a statement that starts at an offset, or nil.
func (f *file) nodeAt(offset int) *clif.Node {
	s := f.index().statementAt(offset)
	if s == nil {
		return nil
	}
	for n := &s.outline; ; {
		if int(n.Start) == offset {
			return n
		}
		i := slices.IndexFunc(
			n.Items,
			func(item clif.Node) bool { return int(item.Start) <= offset && offset < int(item.End) },
		)
		if i < 0 {
			return nil
		}
		n = &n.Items[i]
	}
}

// closeParentheses adds them after the last token up to the line that the message names.
func closeParentheses(f *file, d clif.Diagnostic) *fix {
	match := lacking().FindStringSubmatch(d.Message)
	if match == nil {
		return nil
	}
	missing, _ := strconv.Atoi(strings.Replace(match[1], "one", "1", 1)) // The pattern has only digits there.
	line, _ := strconv.Atoi(match[2] + match[3])
	if match[2] != "" {
		missing, line = 1, line-1
	}
	content := f.content()
	last, end := f.offsetOf(d.Position), f.offsetOf(clif.Position{Line: line, Column: len(content) + 1})
	for at := last; at < end; {
		switch rest := content[at:]; {
		case strings.HasPrefix(rest, f.language.comment):
			comment, _, _ := strings.Cut(rest, "\n")
			at += len(comment)
		case rest[0] <= ' ':
			at++
		default:
			at = f.language.token(content, at).end
			last = at
		}
	}
	closing := strings.Repeat(")", missing)
	return &fix{
		"Add " + closing + " at the end of line " + strconv.Itoa(f.lineOf(last)),
		[]edit{{span{last, last}, closing}},
	}
}
