package job

import "os"

// IsFolder reports whether path names a folder.
func IsFolder(path string) bool {
	if path == "-" {
		return false
	}
	info, err := os.Stat(path)
	return err == nil && info.IsDir()
}
