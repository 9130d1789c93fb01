package assets

import "embed"

//go:embed lessons/*.json
var lessons embed.FS

// LessonNames lists the built-in lessons in the order in which to take them.
func LessonNames() []string {
	return []string{"problem", "nodes", "virtual-objects", "density", "ambiguity", "spaces", "evolution"}
}

// Lesson returns the built-in lesson of that name, as JSON, and whether there
// is one.
func Lesson(name string) ([]byte, bool) {
	data, err := lessons.ReadFile("lessons/" + name + ".json")
	return data, err == nil
}
