package timing

import (
	"context"
	"os/exec"
	"testing"

	"github.com/clreason/clreason/internal/testenv"
)

func TestAnswersMustAgree(t *testing.T) {
	echo := testenv.Program(t, "echo")
	says := func(answer string) System {
		command := func(ctx context.Context, _ string, _ int) *exec.Cmd { return exec.CommandContext(ctx, echo, answer) }
		return System{"echo", command, Group(`(\d+)`)}
	}
	for last, agrees := range map[string]bool{"1": true, "2": false, "none": false} {
		if _, _, err := Measure(t.Context(), []System{says("1"), says("1"), says(last)}, "sort", 1, 1, false); (err == nil) != agrees {
			t.Errorf("1, 1 and %s: the error is %v", last, err)
		}
	}
}
