package main

import (
	"fmt"
	"reflect"
	"testing"
)

func TestHalvesSplitATableByFolder(t *testing.T) {
	var rows []row
	for i := range 100 {
		rows = append(rows, row{file: fmt.Sprintf("f%d/a.clif", i)}, row{file: fmt.Sprintf("f%d/theorems/b.clif", i)})
	}
	seen := make(map[string]bool)
	for _, half := range []string{tune, confirm} {
		chosen, err := options{half: half}.choose(rows)
		if err != nil || len(chosen) < 70 {
			t.Fatalf("%s has %d of 200 rows: %v", half, len(chosen), err)
		}
		for i := 0; i < len(chosen); i += 2 {
			folder := chosen[i].file[:len(chosen[i].file)-len("a.clif")]
			if seen[folder] || chosen[i+1].file != folder+"theorems/b.clif" {
				t.Errorf("%s is in both halves", folder)
			}
			seen[folder] = true
		}
	}
	if len(seen) != 100 {
		t.Errorf("the halves have %d of 100 folders", len(seen))
	}
	if _, err := (options{half: "third"}).choose(rows); err == nil {
		t.Error("a third half was accepted")
	}
}

func TestASeedFixesTheSample(t *testing.T) {
	rows := make([]row, 1000)
	for i := range rows {
		rows[i].goal = i
	}
	first := draw(rows, 10, 1)
	if len(first) != 10 || !reflect.DeepEqual(first, draw(rows, 10, 1)) || reflect.DeepEqual(first, draw(rows, 10, 2)) {
		t.Errorf("seed 1 draws %v, and seed 2 %v", first, draw(rows, 10, 2))
	}
}
