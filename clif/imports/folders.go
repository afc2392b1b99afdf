package imports

import (
	"fmt"
	"io"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/clreason/clreason/clif"
	"github.com/clreason/clreason/internal/source"
)

// Files replaces each folder among paths by the ontology files below it, which are to form
// one theory. They are in lexical order, with no repeats. Within a folder it passes over hidden
// entries and does not follow links to folders.
//
// Problems for Prover9 and tables are often kept beside an ontology that they are no part of.
// So LADR counts only in a folder with no other ontology file, and CSV only in one with no LADR either.
// There is a warning for those that are passed over.
// If From is one of those two, a folder contributes the files of that notation alone.
func (l *Loader) Files(paths []string) (files []string, warnings []clif.Diagnostic, err error) {
	return l.list(paths, ontologies)
}

// SeparateFiles is like [Loader.Files], for files that are each to be a theory of its own. LADR then always counts.
func (l *Loader) SeparateFiles(paths []string) (files []string, warnings []clif.Diagnostic, err error) {
	return l.list(paths, problems)
}

// list takes the ranks up to first as one.
func (l *Loader) list(paths []string, first rank) (files []string, warnings []clif.Diagnostic, err error) {
	seen := make(map[string]bool)
	var passed [][]string
	for _, path := range paths {
		found, others := []string{path}, []string(nil)
		if info, err := os.Stat(path); path != "-" && err == nil && info.IsDir() {
			if found, others, err = l.below(path, first); err != nil {
				return nil, nil, err
			}
		}
		for _, file := range found {
			if key := filepath.Clean(file); !seen[key] {
				seen[key] = true
				files = append(files, file)
			}
		}
		passed = append(passed, others)
	}
	for i, others := range passed {
		if others = slices.DeleteFunc(others, func(file string) bool { return seen[filepath.Clean(file)] }); len(others) > 0 {
			warnings = append(warnings, unreadFiles(paths[i], others))
		}
	}
	return files, warnings, nil
}

func unreadFiles(folder string, files []string) clif.Diagnostic {
	subject := files[0] + " is"
	if len(files) > 1 {
		subject = fmt.Sprintf("%s and %d more are", files[0], len(files)-1)
	}
	return clif.Diagnostic{
		Position: clif.Position{File: folder}, Severity: clif.Warning, Code: "unread-files",
		Message: subject + " not read: beside other notations, LADR and tables count only where they are named",
	}
}

// below returns the files that a folder contributes, and the others that could be read.
func (l *Loader) below(folder string, first rank) (files, others []string, err error) {
	byRank, from := map[rank][]string{}, readerOf(l.From)
	isChosen := from != nil && from.rank != ontologies
	if isChosen {
		first = ontologies
	}
	// The separator makes WalkDir enter a folder that is named through a link.
	root := folder + string(filepath.Separator)
	err = filepath.WalkDir(root, func(path string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil || path == root:
			return err
		case strings.HasPrefix(entry.Name(), "."):
			if entry.IsDir() {
				return fs.SkipDir
			}
		case !entry.IsDir():
			if r := readerInFolder(path); r != nil {
				byRank[max(r.rank, first)] = append(byRank[max(r.rank, first)], path)
			}
		}
		return nil
	})
	if err != nil {
		return nil, nil, err
	}
	if isChosen {
		if files = byRank[from.rank]; files == nil {
			wanted := either(slices.Concat(from.extensions, from.byContent))
			err = fmt.Errorf("the folder %s holds no %s file in %s", folder, wanted, strings.ToUpper(string(l.From)))
		}
		return files, nil, err
	}
	for _, r := range slices.Sorted(maps.Keys(byRank)) {
		if files == nil {
			files = byRank[r]
		} else {
			others = append(others, byRank[r]...)
		}
	}
	if files == nil {
		var extensions []string
		for _, r := range readers {
			extensions = append(extensions, r.extensions...)
		}
		err = fmt.Errorf("the folder %s holds no %s file, and no LADR", folder, either(extensions))
	}
	return files, others, err
}

// either takes two words or more.
func either(words []string) string {
	last := len(words) - 1
	return strings.Join(words[:last], ", ") + " or " + words[last]
}

// readerInFolder returns nil unless the name of a file, or its name and its start, make it count in a folder.
func readerInFolder(path string) *reader {
	for i, r := range readers {
		if hasExtension(path, r.extensions...) || hasExtension(path, r.byContent...) && r.recognise(headOf(path)) {
			return &readers[i]
		}
	}
	return nil
}

// headSize is how much of a file is looked at to tell its notation.
const headSize = 64 << 10

// headOf returns the first bytes of a file.
// It returns nil if there is an error, and for a pipe, which cannot be read twice.
func headOf(path string) []byte {
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() {
		return nil
	}
	f, err := os.Open(path)
	if err != nil {
		return nil
	}
	defer func() { _ = f.Close() }()
	head, _ := io.ReadAll(io.LimitReader(f, headSize))
	return head
}

// startsLikeCLIF reports whether a file opens with a parenthesis or a comment of CLIF.
func startsLikeCLIF(head []byte) bool {
	decoded, err := source.Decode(head)
	if err != nil {
		return false
	}
	text := strings.TrimSpace(decoded.Text)
	return slices.ContainsFunc([]string{"(", "//", "/*", ";"}, func(start string) bool {
		return strings.HasPrefix(text, start)
	})
}
