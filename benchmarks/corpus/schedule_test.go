package main

import (
	"strings"
	"testing"
	"time"
)

func TestTheScheduleCoversTheMostInTheLeastTime(t *testing.T) {
	trials := []trial{
		{"a", "small", "slow", true, 1}, {"b", "small", "slow", true, 1}, {"c", "small", "slow", true, 1},
		{"a", "small", "quick", true, 0.1}, {"b", "small", "quick", true, 0.2}, {"c", "small", "quick", false, 1},
		{"a", "small", "narrow", true, 0.1}, {"c", "small", opening, true, 0},
	}
	var out strings.Builder
	if err := writeSchedule(&out, trials, 1700*time.Millisecond); err != nil {
		t.Fatal(err)
	}
	if want := "small\t300ms\tquick\nsmall\t170ms\tnarrow\nsmall\t1340ms\tslow\n"; !strings.HasPrefix(out.String(), want) {
		t.Errorf("got %s", out.String())
	}
}
