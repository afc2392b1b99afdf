package report

import "testing"

func TestHeadingsAreShort(t *testing.T) {
	for want, paths := range map[string][]string{
		"a.clif":                {"/home/ann/a.clif"},
		"old/a.clif new/a.clif": {"/home/old/a.clif", "/home/new/a.clif"},
		"colore":                {"/data/colore/"},
		"a.clif a.clif":         {"/home/ann/a.clif", "/home/ann/a.clif"},
		"a, d and 2 more":       {"/x/a", "/x/b", "/x/c", "/x/d"},
	} {
		if got := heading(paths); got != want {
			t.Errorf("%q: got %q, want %q", paths, got, want)
		}
	}
}

func TestCommonFolder(t *testing.T) {
	for want, paths := range map[string][]string{
		"/x/":   {"/x/ab/a.clif", "/x/ac/a.clif", "/x/ab/b.clif"},
		"/x/y/": {"/x/y/a.clif"},
		"":      {"a.clif", "ab/a.clif"},
	} {
		if got := commonFolder(paths); got != want {
			t.Errorf("%q: got %q, want %q", paths, got, want)
		}
	}
}
