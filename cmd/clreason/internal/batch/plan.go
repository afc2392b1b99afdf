// Package batch lets a run over many files or goals be split between machines,
// be resumed, and be put together again from its files of results.
package batch

import (
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/clreason/clreason/cmd/clreason/internal/result"
)

// A Shard is one of Count parts of a run, numbered from 1. The zero value is the whole run.
type Shard struct{ Index, Count int }

// ParseShard reads I/N.
func ParseShard(text string) (Shard, error) {
	i, n, _ := strings.Cut(text, "/")
	index, badIndex := strconv.Atoi(i)
	count, badCount := strconv.Atoi(n)
	if badIndex != nil || badCount != nil || index < 1 || index > count || count > result.MaxItems {
		return Shard{}, errors.New("write I/N with I from 1 to N, such as 1/4")
	}
	return Shard{index, count}, nil
}

func (s Shard) String() string { return fmt.Sprintf("%d/%d", s.Index, s.Count) }

// shardOf deals the items out in turn, so neighbours, which tend to be equally hard, go to different shards.
func shardOf(item, shards int) int { return (item-1)%shards + 1 }

// Has reports whether the item with that number belongs to the shard.
func (s Shard) Has(item int) bool { return s.Count == 0 || shardOf(item, s.Count) == s.Index }

// A Plan numbers the items of a run.
type Plan struct {
	// run has the fields that all places share.
	run result.Place
	// files is nil if the items are goals.
	files map[string]result.Place
}

func newPlan(command string, items int, shard Shard, identity ...string) *Plan {
	digest := sha256.Sum256(fmt.Appendf(nil, "%q %q", command, identity))
	run := hex.EncodeToString(digest[:8])
	return &Plan{run: result.Place{Command: command, Run: run, Items: items, Shards: max(shard.Count, 1)}}
}

// PlanGoals plans the proofs of so many goals, which with their theory have that fingerprint.
func PlanGoals(fingerprint string, goals int, shard Shard) *Plan {
	return newPlan("prove", goals, shard, fingerprint)
}

// PlanFiles plans a command on each of the files, which were named or found in the
// folders. It numbers them in the byte order of their names. A name is the path from
// the nearest folder that holds all, written alike on every system.
func PlanFiles(command, settings string, folders, files []string, shard Shard) (*Plan, error) {
	type item struct{ file, name string }
	var root []string
	paths := make([][]string, len(files))
	for i, path := range slices.Concat(files, folders) {
		absolute, err := filepath.Abs(path)
		if err != nil {
			return nil, err
		}
		parts := strings.Split(strings.TrimSuffix(filepath.ToSlash(absolute), "/"), "/")
		if i < len(files) {
			paths[i], parts = parts, parts[:len(parts)-1]
		}
		if i == 0 {
			root = parts
		}
		for len(root) > len(parts) || !slices.Equal(root, parts[:len(root)]) {
			root = root[:len(root)-1]
		}
	}
	items := make([]item, len(files))
	for i, file := range files {
		// Some file systems hand accents back decomposed.
		items[i] = item{file, norm.NFC.String(strings.Join(paths[i][len(root):], "/"))}
	}
	slices.SortFunc(items, func(a, b item) int { return strings.Compare(a.name+"\x00"+a.file, b.name+"\x00"+b.file) })
	identity := []string{settings}
	for _, it := range items {
		identity = append(identity, it.name)
	}
	p := newPlan(command, len(files), shard, identity...)
	p.files = map[string]result.Place{}
	for i, it := range items {
		place := p.run
		place.Name, place.Item = strings.ToValidUTF8(it.name, "\uFFFD"), i+1
		p.files[it.file] = place
	}
	return p, nil
}

// Items returns the number of items in all shards together.
func (p *Plan) Items() int { return p.run.Items }

// Share returns those of the plan's files that belong to the shard.
func (p *Plan) Share(files []string, shard Shard) []string {
	return slices.DeleteFunc(slices.Clone(files), func(file string) bool { return !shard.Has(p.files[file].Item) })
}

// Place returns the place of a check that this run made.
func (p *Plan) Place(c *result.Check) result.Place {
	if p.files != nil {
		return p.files[c.Files[0]]
	}
	place := p.run
	place.Item = max(c.GoalNumber, 1) // input that cannot be read is the run's one item
	place.Name = strconv.Itoa(place.Item)
	return place
}
