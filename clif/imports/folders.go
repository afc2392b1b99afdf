package imports

import (
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/clreason/clreason/internal/source"
)

// Files replaces each folder among paths by the ontology files below it, in
// lexical order, and drops repeats. Within a folder it passes over hidden
// entries and does not follow links to folders. A file with an extension that other kinds
// of file have too, such as .in, counts there only if its start shows its notation.
func Files(paths []string) ([]string, error) {
	var files []string
	seen := make(map[string]bool)
	for _, path := range paths {
		found := []string{path}
		if info, err := os.Stat(path); path != "-" && err == nil && info.IsDir() {
			if found, err = below(path); err != nil {
				return nil, err
			}
		}
		for _, file := range found {
			if key := filepath.Clean(file); !seen[key] {
				seen[key] = true
				files = append(files, file)
			}
		}
	}
	return files, nil
}

func below(folder string) ([]string, error) {
	var files, extensions []string
	for _, r := range readers {
		extensions = append(extensions, r.extensions...)
	}
	// The separator makes WalkDir enter a folder that is named through a link.
	root := folder + string(filepath.Separator)
	err := filepath.WalkDir(root, func(path string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil || path == root:
			return err
		case strings.HasPrefix(entry.Name(), "."):
			if entry.IsDir() {
				return fs.SkipDir
			}
		case !entry.IsDir() && (hasExtension(path, extensions...) || recognised(path)):
			files = append(files, path)
		}
		return nil
	})
	if err == nil && len(files) == 0 {
		last := len(extensions) - 1
		err = fmt.Errorf("the folder %s holds no %s or %s file", folder, strings.Join(extensions[:last], ", "), extensions[last])
	}
	return files, err
}

// recognised reports whether a file counts in a folder by its content.
func recognised(path string) bool {
	return slices.ContainsFunc(readers, func(r reader) bool {
		return hasExtension(path, r.byContent...) && r.recognise(headOf(path))
	})
}

// headSize is how much of a file is looked at to tell its notation.
const headSize = 64 << 10

// headOf returns the first bytes of a file. It returns nil if there is an error, and for a pipe, which cannot be read twice.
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
	return slices.ContainsFunc([]string{"(", "//", "/*", ";"}, func(start string) bool { return strings.HasPrefix(text, start) })
}
