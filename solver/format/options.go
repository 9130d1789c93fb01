package format

import (
	"slices"

	"orthopack/assets/text"
	"orthopack/solver"
)

const (
	// Unlimited is the Options.Stock that gives any number of each container.
	Unlimited = -1
	// NoHeader is the Options.HeaderRow of a sheet whose every row is data.
	NoHeader = -1
)

// Options say how to read a file and what to change in its problem. The zero
// value takes the file as it is.
type Options struct {
	Format   Format
	Instance int // which problem of a file of many, from 1; 0 takes the first
	// Encoding names the code page of a text file that is not Unicode, such
	// as "windows-1250".
	Encoding string

	// These override the file. A result file whose problem they change is
	// read as that problem, without the packing.
	Containers []solver.Vector  // replace the file's; unlimited but for Stock
	Stock      int              // copies of each container, or Unlimited
	Rotation   *solver.Rotation // of every item; not RotateListed
	Open       int              // the axis to open in every container, from 1
	Gap        *solver.Decimal
	Support    *solver.Decimal

	// These apply to spreadsheets, and answer a Question.
	Columns     []Role // the role of each column from the first; others are ignored
	HeaderRow   int    // from 1, or NoHeader; rows above it are not read
	DecimalMark rune   // '.' or ',': what it is in a number such as 1,234
	Unit        string // such as "mm": lengths are converted to it, and bare numbers are in it
}

// override applies the options to a problem that is not shared yet.
func (o *Options) override(p *solver.Problem) error {
	if len(o.Containers) > 0 {
		if len(p.Items) > 0 && len(p.Items[0].Size) != len(o.Containers[0]) {
			return text.M("format.container-sides", text.Int(len(o.Containers[0])), text.Int(len(p.Items[0].Size)))
		}
		p.Containers = nil
		for _, size := range o.Containers {
			p.Containers = append(p.Containers, solver.Container{Size: slices.Clone(size)})
		}
	}
	for i := range p.Containers {
		if err := o.overrideContainer(&p.Containers[i]); err != nil {
			return err
		}
	}
	if o.Rotation != nil {
		overrideRotation(p, *o.Rotation)
	}
	if o.Gap != nil {
		p.Gap = *o.Gap
	}
	if o.Support != nil {
		p.Support = *o.Support
	}
	return nil
}

func (o *Options) overrideContainer(c *solver.Container) error {
	switch o.Stock {
	case 0:
	case Unlimited:
		c.Count = 0
	default:
		c.Count = o.Stock
	}
	if o.Open == 0 {
		return nil
	}
	if o.Open < 1 || o.Open > len(c.Size) {
		return text.M("format.no-such-axis", text.Int(o.Open), text.Int(len(c.Size)))
	}
	if open := slices.Index(c.Size, solver.Open); open >= 0 && open != o.Open-1 {
		return text.M("format.already-open", text.Int(o.Open), text.Int(open+1))
	}
	c.Size[o.Open-1] = solver.Open
	return nil
}

// overrideRotation also turns back the entries of the placement string that
// the new rule forbids.
func overrideRotation(p *solver.Problem, rule solver.Rotation) {
	for i := range p.Items {
		p.Items[i].Rotation, p.Items[i].Allowed = rule, nil
	}
	for i, e := range p.Sequence {
		if e.Item >= 0 && e.Item < len(p.Items) && !p.Items[e.Item].Allows(e.Axes) {
			p.Sequence[i].Axes = nil
		}
	}
}

// overrides reports whether the faulty value is the options' and not the file's.
func (o *Options) overrides(fault *solver.FieldError) bool {
	if fault.Part == solver.PartContainer {
		return len(o.Containers) > 0 || o.Stock != 0 && fault.Field == "count"
	}
	return fault.Field == "gap" && o.Gap != nil || fault.Field == "support" && o.Support != nil
}
