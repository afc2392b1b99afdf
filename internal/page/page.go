// Package page is the skeleton and the styles of every HTML page. A page is one
// file, follows the reader's light or dark theme, and by its own policy can load
// nothing. Contents are html/template templates, so users' text is escaped.
package page

import (
	"crypto/sha256"
	_ "embed"
	"encoding/base64"
	"html/template"
	"io"
	"sync"
)

var (
	//go:embed page.css
	style string
	//go:embed page.js
	commonScript string
	//go:embed explorer.js
	explorerScript string
	//go:embed page.html
	skeleton string
)

// A Page is a kind of page, whose contents are made from a T.
type Page[T any] struct{ template func() *template.Template }

// New returns the kind of page that has the given template as its contents. The first
// Write panics if that does not parse. The contents may use {{template "tree" .}} on a [Tree],
// {{template "drawing" .}} on a [Drawing], and {{template "explorer" .}} on an [Explorer].
func New[T any](contents string) Page[T] {
	return Page[T]{sync.OnceValue(func() *template.Template {
		t := template.Must(template.New("page").Parse(skeleton))
		template.Must(t.New("contents").Parse(contents))
		return t
	})}
}

// Write writes a whole page.
func (p Page[T]) Write(w io.Writer, title string, contents T) error {
	script := commonScript + explorerScript
	digest := sha256.Sum256([]byte(script))
	return p.template().Execute(w, struct {
		Title, Policy string
		Style         template.CSS
		Script        template.JS
		Contents      T
	}{
		title, "default-src 'none'; style-src 'unsafe-inline'; " +
			"script-src 'sha256-" + base64.StdEncoding.EncodeToString(digest[:]) + "'",
		template.CSS(style), template.JS(script), contents,
	})
}

// A Tree is a list of branches, each of which folds.
type Tree []*Branch

// A Branch is one line of a tree, and the lines under it.
type Branch struct {
	// Tone is good, bad, open or empty. Mark shows it without colour, and Label says it in words.
	Tone, Mark, Label string
	// Text is set as code, Remark as prose after it, and Place faintly at the end.
	Text, Remark, Place string
	Folded              bool
	Children            Tree
	// ID lets links lead to the line. Link, if set, is the ID that Remark leads to.
	ID, Link string
}

// MaxNesting is the deepest that a tree should go. Browsers flatten elements that are nested too deep.
const MaxNesting = 40
