package lesson

import (
	"encoding/json"
	"io"
	"os"

	"orthopack/assets/text"
	"orthopack/render"
	"orthopack/solver"
	"orthopack/ui/internal/practice"
)

// version is that of the format which this program reads.
const version = 1

// The limits of a lesson file.
const (
	maxBytes   = 1 << 20
	maxPages   = 60
	maxScenes  = 3 // on a page
	maxMarks   = 40
	maxItems   = 1000 // of a problem, after counts
	maxLetters = 2000 // of a text
)

// A File is a lesson as it is written. Only its form has been checked: the
// rest needs the solver, and is left to Prepare.
type File struct {
	Title, Summary Words

	problem json.RawMessage
	model   solver.Model
	pages   []pageSpec
	task    *taskSpec
}

type fileSpec struct {
	Version int               `json:"version"`
	Title   Words             `json:"title"`
	Summary Words             `json:"summary"`
	Problem json.RawMessage   `json:"problem"`
	Model   solver.Model      `json:"model"`
	Pages   []json.RawMessage `json:"pages"`
	Task    json.RawMessage   `json:"task"`
}

type pageSpec struct {
	Title  Words             `json:"title"`
	Text   Words             `json:"text"`
	Note   Words             `json:"note"`
	Show   []Panel           `json:"show"`
	Scenes []json.RawMessage `json:"scenes"`

	scenes []sceneSpec
}

type taskSpec struct {
	Kind   taskKind        `json:"kind"`
	Title  Words           `json:"title"`
	Text   Words           `json:"text"`
	Scene  json.RawMessage `json:"scene"`
	Goal   practice.Goal   `json:"goal"`
	Answer string          `json:"answer"`
	Reveal json.RawMessage `json:"reveal"`
	Hints  []Words         `json:"hints"`
	Moral  Words           `json:"moral"`

	scene, reveal sceneSpec
}

type sceneSpec struct {
	Problem json.RawMessage       `json:"problem"`
	Model   solver.Model          `json:"model"`
	String  string                `json:"string"`
	Evolve  *evolveSpec           `json:"evolve"`
	Item    int                   `json:"item"`
	Phase   string                `json:"phase"`
	Node    int                   `json:"node"`
	Layers  map[render.Layer]bool `json:"layers"`
	Camera  string                `json:"camera"`
	Turn    [2]float64            `json:"turn"`
	Numbers bool                  `json:"numbers"`
	Marks   []markSpec            `json:"marks"`
	Caption Words                 `json:"caption"`
}

type markSpec struct {
	At     []json.Number `json:"at"`
	Node   int           `json:"node"`
	Size   []json.Number `json:"size"`
	Item   string        `json:"item"`
	Region int           `json:"region"`
	Box    string        `json:"box"`
	Tone   string        `json:"tone"`
	Label  Words         `json:"label"`
}

// ReadFile reads the lesson at a path.
func ReadFile(path string) (*File, error) {
	f, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer func() { _ = f.Close() }()
	data, err := io.ReadAll(io.LimitReader(f, maxBytes+1))
	if err != nil {
		return nil, err
	}
	return Parse(data)
}

// Parse reads a lesson. Its errors, like those of Prepare, name the place and
// the cause, and can be translated.
func Parse(data []byte) (*File, error) {
	if len(data) > maxBytes {
		return nil, text.M("lesson.too-large", text.Int(maxBytes>>20))
	}
	data, err := checkHead(data)
	if err != nil {
		return nil, err
	}
	var spec fileSpec
	if err := decode(data, &spec); err != nil {
		return nil, err
	}
	f := &File{Title: spec.Title, Summary: spec.Summary, problem: spec.Problem, model: spec.Model}
	switch {
	case len(spec.Title) == 0:
		return nil, missing("title")
	case spec.Problem == nil:
		return nil, missing("problem")
	case len(spec.Pages) == 0:
		return nil, missing("pages")
	case len(spec.Pages) > maxPages:
		return nil, tooMany("pages", maxPages)
	}
	f.pages = make([]pageSpec, len(spec.Pages))
	for i, raw := range spec.Pages {
		if err := f.pages[i].parse(raw); err != nil {
			return nil, atPage(i, err)
		}
	}
	if spec.Task != nil {
		f.task = new(taskSpec)
		if err := f.task.parse(spec.Task); err != nil {
			return nil, atTask(err)
		}
	}
	return f, nil
}

// Length is the number of pages, with that of the task.
func (f *File) Length() int {
	if f.task == nil {
		return len(f.pages)
	}
	return len(f.pages) + 1
}

func (p *pageSpec) parse(raw json.RawMessage) error {
	if err := decode(raw, p); err != nil {
		return err
	}
	switch {
	case len(p.Text) == 0:
		return missing("text")
	case len(p.Scenes) > maxScenes:
		return tooMany("scenes", maxScenes)
	}
	for _, panel := range p.Show {
		if err := oneOf("show", panel, String, Timeline, Decoder, Narration, Table, Chart); err != nil {
			return err
		}
	}
	p.scenes = make([]sceneSpec, max(len(p.Scenes), 1))
	for i, raw := range p.Scenes {
		if err := decode(raw, &p.scenes[i]); err != nil {
			return atScene(i, err)
		}
	}
	return nil
}

func (t *taskSpec) parse(raw json.RawMessage) error {
	if err := decode(raw, t); err != nil {
		return err
	}
	if err := oneOf("kind", t.Kind, nodeTask, objectTask, retreatTask, numberTask, stringTask); err != nil {
		return err
	}
	if t.Scene != nil {
		if err := decode(t.Scene, &t.scene); err != nil {
			return inField("scene", err)
		}
	}
	if t.Reveal != nil {
		return inField("reveal", decode(t.Reveal, &t.reveal))
	}
	return nil
}
