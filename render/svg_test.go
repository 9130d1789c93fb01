package render_test

import (
	"bytes"
	"encoding/xml"
	"fmt"
	"image"
	"image/color"
	"slices"
	"strconv"
	"strings"
	"testing"

	"orthopack/render"
	"orthopack/render/internal/scene"
	"orthopack/solver"
)

// A drawing is an SVG file, read back.
type drawing struct {
	Title string   `xml:"title"`
	Texts []string `xml:"text"`
	Paths []struct {
		Figures figures `xml:"d,attr"`
		Fill    string  `xml:"fill,attr"`
	} `xml:"path"`
	Rects  []struct{}                   `xml:"rect"`
	Others []struct{ XMLName xml.Name } `xml:",any"`
}

// figures are the polygons or segments of a path.
type figures [][]scene.Point

func (f *figures) UnmarshalText(path []byte) error {
	for _, part := range strings.Split(strings.ReplaceAll(string(path), "Z", ""), "M")[1:] {
		var figure []scene.Point
		for point := range strings.FieldsSeq(part) {
			var xy [2]float64
			for i, number := range strings.SplitN(point, ",", 2) {
				var err error
				if xy[i], err = strconv.ParseFloat(number, 64); err != nil {
					return err
				}
			}
			figure = append(figure, scene.Point{X: xy[0], Y: xy[1]})
		}
		*f = append(*f, figure)
	}
	return nil
}

func svgOf(t *testing.T, step *solver.Step, view render.View, size image.Point) (d drawing) {
	t.Helper()
	var file bytes.Buffer
	if err := render.WriteSVG(&file, step, view, size); err != nil {
		t.Fatal(err)
	}
	if err := xml.Unmarshal(file.Bytes(), &d); err != nil {
		t.Fatal(err)
	}
	if len(d.Others) > 0 {
		t.Fatalf("the SVG holds more than shapes and text: %v", d.Others)
	}
	return d
}

// fillsAt lists the colours of all the paths that cover a point.
func (d drawing) fillsAt(at scene.Point) (fills []string) {
	covers := func(polygon []scene.Point) bool {
		left, right, bounds := false, false, scene.Rect{Min: polygon[0], Max: polygon[0]}
		for i, p := range polygon {
			bounds.Min = scene.Point{X: min(bounds.Min.X, p.X), Y: min(bounds.Min.Y, p.Y)}
			bounds.Max = scene.Point{X: max(bounds.Max.X, p.X), Y: max(bounds.Max.Y, p.Y)}
			if side := polygon[(i+1)%len(polygon)].Sub(p); side.Length() > 0.1 { // shorter ones are turned by rounding
				turn := side.Cross(at.Sub(p)) / side.Length()
				left, right = left || turn > 0.02, right || turn < -0.02
			}
		}
		return left != right && bounds.Holds(at)
	}
	for _, path := range d.Paths {
		if path.Fill != "" && slices.ContainsFunc(path.Figures, covers) {
			fills = append(fills, path.Fill)
		}
	}
	return fills
}

func (d drawing) segments() (all figures) {
	for _, path := range d.Paths {
		if path.Fill == "" {
			all = append(all, path.Figures...)
		}
	}
	return all
}

func hex(c color.Color) string {
	r, g, b, _ := c.RGBA()
	return fmt.Sprintf("#%02x%02x%02x", r>>8, g>>8, b>>8)
}

func TestNamesStayTextInSVG(t *testing.T) {
	p := oddlyNamed()
	d := svgOf(t, end(record(t, p, solver.Virtual)), render.View{}, image.Pt(1280, 800))
	if d.Title != p.Name {
		t.Errorf("the title is %q", d.Title)
	}
	for _, name := range []string{p.Containers[0].Name, p.Items[0].Name, p.Items[1].Name} {
		if !slices.Contains(d.Texts, name) {
			t.Errorf("%q is not among %q", name, d.Texts)
		}
	}
}
