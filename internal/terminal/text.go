// Package terminal writes for a person at a terminal: text that is safe to show,
// colour, tables and progress. It knows nothing of logic.
package terminal

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/clipperhouse/displaywidth"
)

const tabWidth = 4

// Unsafe reports whether a terminal would obey r instead of showing it: a
// control character, a line separator, or a change of writing direction.
func Unsafe(r rune) bool {
	return unicode.IsControl(r) || r == '\u2028' || r == '\u2029' || unicode.Is(unicode.Bidi_Control, r)
}

// Clean returns s as one line that is safe to show. Unsafe characters are spelt
// as CLIF spells them, \u001b, and bytes that are not UTF-8 as \xff.
func Clean(s string) string {
	if utf8.ValidString(s) && !strings.ContainsFunc(s, Unsafe) {
		return s
	}
	var b strings.Builder
	for len(s) > 0 {
		r, size := utf8.DecodeRuneInString(s)
		switch {
		case r == utf8.RuneError && size == 1:
			fmt.Fprintf(&b, `\x%02x`, s[0])
		case Unsafe(r):
			fmt.Fprintf(&b, `\u%04x`, r)
		default:
			b.WriteRune(r)
		}
		s = s[size:]
	}
	return b.String()
}

// CleanSource is like [Clean], for a line of source: tabs become spaces.
func CleanSource(line string) string {
	var b strings.Builder
	column := 0
	for i, part := range strings.Split(line, "\t") {
		if i > 0 {
			gap := tabWidth - column%tabWidth
			b.WriteString(strings.Repeat(" ", gap))
			column += gap
		}
		part = Clean(part)
		b.WriteString(part)
		column += Width(part)
	}
	return b.String()
}

// Width returns the number of cells that clean text takes.
func Width(s string) int { return displaywidth.String(s) }

// Fill joins clean items with gap, in lines of at most width cells. It never
// breaks an item.
func Fill(items []string, gap string, width int) []string {
	var lines []string
	used := 0
	for _, item := range items {
		w := Width(item)
		if len(lines) == 0 || used+len(gap)+w > width {
			lines, used = append(lines, item), w
			continue
		}
		lines[len(lines)-1] += gap + item
		used += len(gap) + w
	}
	return lines
}

// Excerpt returns about width cells of a source line, clean, and the cell in it
// of the character at column, which counts from 1. An ellipsis marks each cut.
func Excerpt(line string, column, width int) (text string, cell int) {
	const ellipsis = "…"
	split := len(line)
	for offset := range line {
		if column--; column <= 0 {
			split = offset
			break
		}
	}
	// One long line may have many diagnostics, so only what can be shown is cleaned.
	reach := 4 * utf8.UTFMax * width
	from, to := max(split-reach, 0), min(split+reach, len(line))
	line, split = line[from:to], split-from
	before := CleanSource(line[:split])
	after := strings.TrimRight(CleanSource(line)[len(before):], " ")
	if Width(before)+Width(after) > width {
		if room := max(width/2, width-Width(after)); Width(before) > room {
			before = ellipsis + suffix(before, room-1)
		}
		if room := width - Width(before); Width(after) > room {
			after = prefix(after, room-1) + ellipsis
		}
	}
	return before + after, Width(before)
}

func prefix(s string, width int) string {
	for offset, r := range s {
		if width -= Width(string(r)); width < 0 {
			return s[:offset]
		}
	}
	return s
}

func suffix(s string, width int) string {
	for end := len(s); end > 0; {
		r, size := utf8.DecodeLastRuneInString(s[:end])
		if width -= Width(string(r)); width < 0 {
			return s[end:]
		}
		end -= size
	}
	return s
}

// CleanLines is like [CleanSource], for text of several lines.
func CleanLines(text string) string {
	lines := strings.Split(strings.TrimRight(text, "\n"), "\n")
	for i, line := range lines {
		lines[i] = CleanSource(line)
	}
	return strings.Join(lines, "\n")
}
