package cli

import (
	"os"
	"time"

	"github.com/schollz/progressbar/v3"
	"golang.org/x/term"
)

// A meter shows on a terminal how far long work has got. Where standard error
// is no terminal it shows nothing.
type meter struct{ bar *progressbar.ProgressBar }

const meterSteps = 1000

func newMeter() meter {
	if !term.IsTerminal(int(os.Stderr.Fd())) {
		return meter{}
	}
	return meter{progressbar.NewOptions(meterSteps,
		progressbar.OptionSetWriter(os.Stderr),
		progressbar.OptionSetWidth(20),
		progressbar.OptionSetPredictTime(false),
		progressbar.OptionSetElapsedTime(false),
		progressbar.OptionShowDescriptionAtLineEnd(),
		progressbar.OptionThrottle(80*time.Millisecond),
	)}
}

// show moves the meter to a share of the work, with a few words on its state.
func (m meter) show(share float64, state string) {
	if m.bar != nil {
		m.bar.Describe(state)
		_ = m.bar.Set(min(int(share*meterSteps), meterSteps-1)) // the work matters more than its picture
	}
}

// clear takes the meter off the terminal.
func (m meter) clear() {
	if m.bar != nil {
		_ = m.bar.Clear()
	}
}
