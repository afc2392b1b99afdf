package ci

import (
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"unicode/utf8"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/cmd/clreason/internal/result"
)

// rootID is the name in a SARIF log of the folder that its relative URIs start from.
const rootID = "SRCROOT"

// A locator gives each file one URI, however its path was spelt. GitHub wants it
// relative to the root of the repository, and with links resolved.
type locator struct {
	dir, root string
	known     map[string]artifact
}

func newLocator(dir string) *locator {
	dir = resolved(dir)
	l := &locator{dir: dir, root: dir, known: map[string]artifact{}}
	for ; ; dir = filepath.Dir(dir) {
		if _, err := os.Stat(filepath.Join(dir, ".git")); err == nil {
			l.root = dir
			return l
		}
		if dir == filepath.Dir(dir) {
			return l
		}
	}
}

// resolved follows the links in a path, if it exists.
func resolved(path string) string {
	if target, err := filepath.EvalSymlinks(path); err == nil {
		return target
	}
	return filepath.Clean(path)
}

func (l *locator) rootArtifact() artifact {
	return artifact{URI: strings.TrimSuffix(fileURI(l.root), "/") + "/"}
}

func fileURI(path string) string {
	return (&url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(path), "/")}).String()
}

// relativeURI also encodes colons, since one in the first segment would end a scheme.
func relativeURI(path string) string {
	return strings.ReplaceAll((&url.URL{Path: filepath.ToSlash(path)}).EscapedPath(), ":", "%3A")
}

func (l *locator) artifact(file string) artifact {
	if file == "-" || file == "" {
		file = "<stdin>"
	}
	if file == "<stdin>" || result.Inline(clif.Position{File: file}) {
		return artifact{URI: relativeURI(file)}
	}
	a, known := l.known[file]
	if known {
		return a
	}
	path := file
	if !filepath.IsAbs(path) {
		path = l.dir + string(filepath.Separator) + path // Join would drop "link/.." before the link is followed
	}
	path = resolved(path)
	if below, err := filepath.Rel(l.root, path); err == nil && filepath.IsLocal(below) {
		a = artifact{URI: relativeURI(below), Base: rootID}
	} else {
		a = artifact{URI: fileURI(path)}
	}
	l.known[file] = a
	return a
}

// at marks one character. GitHub needs a region, so a file as a whole is its first character.
func (l *locator) at(p clif.Position) physical {
	line, column := max(p.Line, 1), max(p.Column, 1)
	return physical{l.artifact(p.File), region{line, column, line, column + 1}}
}

// over marks only the first line of an axiom, because a pull request shows an alert only
// if its diff has all the alert's lines. With a note, the text may not be that of the file.
func (l *locator) over(a *clif.Axiom) physical {
	p, first := l.at(a.Position), a.Text
	if end := strings.IndexAny(first, "\r\n"); end >= 0 {
		first = first[:end]
	}
	if a.Note == "" {
		p.Region.EndColumn = p.Region.StartColumn + max(utf8.RuneCountInString(first), 1)
	}
	return p
}
