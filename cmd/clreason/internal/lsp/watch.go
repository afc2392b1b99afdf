package lsp

// Another program may change an imported file. Not every editor can report that, and
// none does outside its workspace, so the server looks at the few files that matter itself.

import (
	"os"
	"time"
)

// A stamp changes with its file. It is zero for one that is missing.
type stamp struct{ size, modified int64 }

func stampOf(path string) stamp {
	info, err := os.Stat(path)
	if err != nil {
		return stamp{}
	}
	return stamp{info.Size(), info.ModTime().UnixNano()}
}

func (s *server) watch() {
	ticker := time.NewTicker(s.Poll)
	defer ticker.Stop()
	var stamps map[string]stamp
	for round := 1; ; round++ {
		select {
		case <-s.ctx.Done():
			return
		case <-ticker.C:
		}
		earlier := stamps
		stamps = map[string]stamp{}
		for path, identity := range s.watched() {
			stamps[path] = stampOf(path)
			// A path that is new here may have changed since it was read.
			if before, known := earlier[path]; !known || before != stamps[path] {
				s.changedOnDisk(path, identity)
			}
		}
		if round%roundsPerSearch == 0 {
			s.searchForMissingFiles()
		}
	}
}

// watched gives the real path of each file that a document reads from disk.
func (s *server) watched() map[string]string {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	paths := map[string]string{}
	for _, d := range s.documents {
		for _, t := range d.revision.inputs {
			if !s.isOpen(t.identity) {
				paths[t.path] = t.identity
			}
		}
	}
	return paths
}

func (s *server) isOpen(identity string) bool {
	for _, d := range s.documents {
		if d.text.identity == identity {
			return true
		}
	}
	return false
}

func (s *server) changedOnDisk(path, identity string) {
	data, _ := readFile(path) // A file that has gone differs from what was read too.
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if s.isOpen(identity) {
		return
	}
	for _, d := range s.documents {
		if d.revision.readOtherwise(identity, data) {
			s.takeSnapshot()
			s.revise(d, 0)
		}
	}
	s.schedule()
}

// A missing file may appear in many places, and only the loader knows which. To ask it costs more than a stamp does.
const roundsPerSearch = 3

func (s *server) searchForMissingFiles() {
	s.mutex.Lock()
	var lacking []*revision
	for _, d := range s.documents {
		if d.revision.missing > 0 {
			lacking = append(lacking, d.revision)
		}
	}
	s.mutex.Unlock()
	for _, r := range lacking {
		if c, err := r.snapshot.with().analyse(r.text).read(r.ctx); err == nil && c.missing() != r.missing {
			s.ifCurrent(r, func() {
				s.takeSnapshot()
				s.revise(r.document, 0)
			})
		}
	}
}
