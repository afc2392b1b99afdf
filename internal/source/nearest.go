package source

import (
	"os"
	"path/filepath"

	"github.com/clreason/clreason/internal/spelling"
)

// NearestFile returns the end of a message about a missing file. It names the
// likeliest neighbour of the first part of path that is missing, or is empty.
func NearestFile(path string) string {
	folder := filepath.Dir(path)
	entries, err := os.ReadDir(folder)
	if err != nil && folder != path {
		return NearestFile(folder)
	}
	var names []string
	for _, e := range entries {
		names = append(names, e.Name())
	}
	if nearest, _ := spelling.Nearest(filepath.Base(path), names); nearest != "" {
		return "; the nearest is " + filepath.Join(folder, nearest)
	}
	return ""
}
