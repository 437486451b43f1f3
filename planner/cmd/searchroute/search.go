package main

import (
	"context"
	"fmt"
	"io"
	"os"
	"os/signal"
	"syscall"
	"time"

	"github.com/schollz/progressbar/v3"
	"github.com/spf13/cobra"
	"golang.org/x/term"

	"searchroute/planner"
	"searchroute/planner/scenario"
)

// untilInterrupted ends at the first Ctrl-C; a second one ends the process.
func untilInterrupted(ctx context.Context) (context.Context, context.CancelFunc) {
	ctx, release := signal.NotifyContext(ctx, os.Interrupt, syscall.SIGTERM)
	context.AfterFunc(ctx, release)
	return ctx, release
}

// run searches until the run ends, its time is up or it is interrupted. It makes
// at least one evaluation, so that --evaluations can give the result again.
func (f *searchFlags) run(ctx context.Context, cmd *cobra.Command, p *scenario.Problem, settings planner.Settings, start time.Time) (planner.Snapshot, error) {
	run, err := planner.Start(p, settings)
	if err != nil {
		return planner.Snapshot{}, err
	}
	progress := newProgress(cmd.ErrOrStderr(), settings, f.limit)
	defer progress.clear()
	pace := pace{workers: max(1, settings.Workers)}
	for step, before := 1, time.Since(start); ; {
		run.Step(step)
		now, left := time.Since(start), time.Hour
		if f.limit > 0 {
			left = f.limit - now
		}
		if run.Stop() != "" || left <= 0 || ctx.Err() != nil {
			return run.Snapshot(0), nil
		}
		step, before = pace.next(step, now-before, left), now
		progress.show(run, now)
	}
}

// pace sizes steps so that the clock is looked at often, and yet costs little.
type pace struct{ workers int }

func (p pace) next(step int, took, left time.Duration) int {
	// One island's steps cost nothing to start. Several wait for each other after
	// each step, so they take long ones while there is time.
	slice, most := 250*time.Microsecond, 64
	if p.workers > 1 {
		slice, most = min(max(left/8, slice), 50*time.Millisecond), 1<<20
	}
	fitting := int(float64(step) * float64(slice) / float64(max(took, 1)))
	return max(p.workers, min(fitting, 2*step, most))
}

// progress is a bar on a terminal, and nothing elsewhere.
type progress struct {
	bar         *progressbar.ProgressBar
	evaluations int
	limit       time.Duration
	shown       time.Duration
}

const (
	progressSteps    = 1000
	progressInterval = 150 * time.Millisecond
)

func newProgress(out io.Writer, settings planner.Settings, limit time.Duration) *progress {
	p := &progress{evaluations: settings.Evaluations, limit: limit}
	if file, isFile := out.(*os.File); !isFile || !term.IsTerminal(int(file.Fd())) {
		return p
	}
	steps := progressSteps
	if settings.Evaluations == 0 {
		steps = -1 // a stall cannot be foreseen, so the bar only spins
	}
	p.bar = progressbar.NewOptions(steps, progressbar.OptionSetWriter(out), progressbar.OptionSetWidth(24),
		progressbar.OptionSetPredictTime(false), progressbar.OptionSetSpinnerChangeInterval(0), progressbar.OptionClearOnFinish())
	return p
}

func (p *progress) show(run *planner.Run, elapsed time.Duration) {
	if p.bar == nil || elapsed-p.shown < progressInterval {
		return
	}
	p.shown = elapsed
	now, best := run.Snapshot(0), "no route fits yet"
	if now.Best.Feasible {
		best = fmt.Sprintf("score %.7g", now.Best.Score)
	}
	done := min(1, float64(now.Evaluations)/float64(max(1, p.evaluations)))
	if p.limit > 0 {
		done = max(done, float64(elapsed)/float64(p.limit))
	}
	p.bar.Describe(fmt.Sprintf("%s, %d evaluations", best, now.Evaluations))
	_ = p.bar.Set(int(done * (progressSteps - 1)))
}

func (p *progress) clear() {
	if p.bar != nil {
		_ = p.bar.Clear()
	}
}
