package limits

import (
	"context"
	"runtime"
	"strings"
	"testing"
	"time"
)

func TestValues(t *testing.T) {
	for text, want := range map[string]Bytes{
		"4GiB": 4 * GiB, "512m": 512 * MiB, "1.5 GB": 1.5e9, "20000000": 2e7,
		"": 0, "4": 0, "-1GiB": 0, "4GiBs": 0, "NaN g": 0, "1e30g": 0,
	} {
		var got Bytes
		if err := got.Set(text); got != want || (err != nil) != (want == 0) {
			t.Errorf("%q is %d bytes (%v), want %d", text, got, err, want)
		}
	}
	for text, want := range map[string]time.Duration{"5": 5 * time.Second, "0.5": time.Second / 2, "2m": 2 * time.Minute, "-1s": 0, "inf": 0} {
		var got Duration
		if err := got.Set(text); got != Duration(want) || (err != nil) != (want == 0) {
			t.Errorf("%q is %s (%v), want %s", text, got, err, want)
		}
	}
}

func TestEnforce(t *testing.T) {
	g := Enforce(t.Context(), Limits{Jobs: 1, Memory: 64 * MiB})
	if n := runtime.GOMAXPROCS(0); n != 1 {
		t.Errorf("one job uses %d cores", n)
	}
	older, endOlder := g.Start(t.Context())
	younger, endYounger := g.Start(t.Context())
	defer endYounger()

	hog := make([]byte, 56*MiB)
	runtime.GC()
	<-older.Done()
	runtime.KeepAlive(hog)
	endOlder()
	if cause := context.Cause(older); !strings.Contains(cause.Error(), "memory limit of 64MiB") {
		t.Errorf("the older task ended because: %v", cause)
	}
	time.Sleep(10 * watchInterval)
	if younger.Err() != nil {
		t.Error("the younger task was ended for memory that was free again")
	}
}
