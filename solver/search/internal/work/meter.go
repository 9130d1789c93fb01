// Package work measures the work of a search without a clock, and runs searches
// side by side in turns, so that what they find does not depend on the machine.
package work

// Units count work. Each routine charges about one for every nanosecond that it
// takes on a fast core.
type Units int64

// Amounts of work, named after the time that they roughly take.
const (
	Microsecond Units = 1000
	Millisecond       = 1000 * Microsecond
	Endless     Units = 1 << 60
)

// checkEvery is the work between two looks at the end of a turn.
const checkEvery = 20 * Microsecond

// A Meter counts the work of one goroutine and tells it when to stop. The zero
// Meter never stops.
type Meter struct {
	used, nextCheck Units
	check           func() (goOn bool) // may block until the next turn
	stopped         bool
}

// Spend counts work. It may pause the goroutine.
func (m *Meter) Spend(units int) {
	m.used += Units(units)
	if m.used >= m.nextCheck {
		m.pause()
	}
}

func (m *Meter) pause() {
	m.nextCheck = m.used + checkEvery
	m.stopped = m.stopped || m.check != nil && !m.check()
}

// Used is the work counted so far.
func (m *Meter) Used() Units { return m.used }

// Stopped says that the goroutine should hand in what it has and return.
func (m *Meter) Stopped() bool { return m.stopped }

// Before says that the goroutine may go on and has used less than the limit.
func (m *Meter) Before(limit Units) bool { return !m.stopped && m.used < limit }
