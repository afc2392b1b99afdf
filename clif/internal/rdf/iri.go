package rdf

// Package net/url is of no use here: it escapes what is not ASCII, and drops an empty fragment.

import (
	"bytes"
	"strings"
)

// Resolve returns what a reference stands for in a document with the given base, by section 5.2
// of RFC 3986. A reference with a scheme is a name, and stays as it is. So does any if base is "".
func Resolve(base, reference string) string {
	if base == "" || schemeLength(reference) > 0 {
		return reference
	}
	b, r := split(base), split(reference)
	switch {
	case r.authority != "":
		b.authority, b.path, b.query = r.authority, removeDots(r.path), r.query
	case r.path == "":
		if r.query != "" {
			b.query = r.query
		}
	case r.path[0] == '/':
		b.path, b.query = removeDots(r.path), r.query
	case b.authority != "" && b.path == "":
		b.path, b.query = removeDots("/"+r.path), r.query
	default:
		b.path, b.query = removeDots(b.path[:strings.LastIndexByte(b.path, '/')+1]+r.path), r.query
	}
	return b.scheme + b.authority + b.path + b.query + r.fragment
}

// parts keep their delimiters, so that an empty part differs from a missing one.
type parts struct{ scheme, authority, path, query, fragment string }

func split(s string) (p parts) {
	n := schemeLength(s)
	p.scheme, s = s[:n], s[n:]
	if i := strings.IndexByte(s, '#'); i >= 0 {
		s, p.fragment = s[:i], s[i:]
	}
	if i := strings.IndexByte(s, '?'); i >= 0 {
		s, p.query = s[:i], s[i:]
	}
	if rest, ok := strings.CutPrefix(s, "//"); ok {
		host, _, _ := strings.Cut(rest, "/")
		p.authority, s = s[:2+len(host)], s[2+len(host):]
	}
	p.path = s
	return p
}

// schemeLength returns the length of the scheme with its colon, or 0.
func schemeLength(s string) int {
	for i := range len(s) {
		switch c := s[i]; {
		case 'a' <= c && c <= 'z', 'A' <= c && c <= 'Z':
		case i > 0 && c == ':':
			return i + 1
		case i > 0 && ('0' <= c && c <= '9' || c == '+' || c == '-' || c == '.'):
		default:
			return 0
		}
	}
	return 0
}

// removeDots is the RFC's remove_dot_segments.
func removeDots(path string) string {
	var out []byte
	for path != "" {
		first, _, _ := strings.Cut(path[1:], "/")
		segment := path[:1+len(first)]
		path = path[len(segment):]
		switch segment {
		case ".", "..":
			path = strings.TrimPrefix(path, "/")
		case "/.", "/..":
			if segment == "/.." {
				out = out[:max(0, bytes.LastIndexByte(out, '/'))]
			}
			if path == "" {
				out = append(out, '/')
			}
		default:
			out = append(out, segment...)
		}
	}
	return string(out)
}
