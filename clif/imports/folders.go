package imports

import (
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
)

// Files replaces each folder among paths by the ontology files below it, in
// lexical order, and drops repeats. Within a folder it passes over hidden
// entries and does not follow links to folders.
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
		case !entry.IsDir() && hasExtension(path, extensions...):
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
