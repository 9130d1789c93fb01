package recovery

import (
	"bytes"
	"encoding/json"
	"io"
	"time"

	"orthopack/assets/text"
	"orthopack/solver"
	"orthopack/solver/format"
)

const version = 1

// A Draft is unsaved work.
type Draft struct {
	Name string // as the window's title had it
	// Path is where the work would have been offered for saving. It may be empty.
	Path     string
	Time     time.Time
	Decoding solver.Options // its model and axis order
	Problem  *solver.Problem
	Packing  *solver.Result // nil where the decoder's packing was shown
}

// envelope is the file of a draft. Work is a problem or a result in its usual form.
type envelope struct {
	Version   int             `json:"version"`
	Name      string          `json:"name"`
	Path      string          `json:"path,omitempty"`
	Time      time.Time       `json:"time"`
	Model     solver.Model    `json:"model,omitempty"`
	AxisOrder solver.Axes     `json:"axisOrder,omitempty"`
	Work      json.RawMessage `json:"work"`
}

func (d Draft) write(w io.Writer) (err error) {
	var work bytes.Buffer
	if d.Packing != nil {
		err = format.WriteResult(&work, d.Packing)
	} else {
		err = format.WriteProblem(&work, d.Problem)
	}
	if err != nil {
		return err
	}
	return json.NewEncoder(w).Encode(envelope{version, d.Name, d.Path, d.Time, d.Decoding.Model, d.Decoding.AxisOrder, work.Bytes()})
}

func parseEnvelope(data []byte) (e envelope, err error) {
	if err = json.Unmarshal(data, &e); err == nil && e.Version != version {
		err = text.M("files.draft-version", text.Int(e.Version))
	}
	return e, err
}

func parse(data []byte) (Draft, error) {
	e, err := parseEnvelope(data)
	if err != nil {
		return Draft{}, err
	}
	file, err := format.Read(bytes.NewReader(e.Work), "", format.Options{Format: format.JSON})
	if err != nil {
		return Draft{}, err
	}
	return Draft{e.Name, e.Path, e.Time, solver.Options{Model: e.Model, AxisOrder: e.AxisOrder}, file.Problem, file.Result}, nil
}
