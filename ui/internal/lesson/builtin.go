package lesson

import (
	"fmt"
	"sync"

	"orthopack/assets"
)

// A Named lesson is one that comes with the program. Its name is what the
// settings remember.
type Named struct {
	Name string
	*File
}

// BuiltIn lists the program's own lessons in their order.
var BuiltIn = sync.OnceValue(func() []Named {
	var lessons []Named
	for _, name := range assets.LessonNames() {
		data, _ := assets.Lesson(name)
		file, err := Parse(data)
		if err != nil {
			// The files are part of the program, and a test reads them.
			panic(fmt.Sprintf("lesson %s: %v", name, err))
		}
		lessons = append(lessons, Named{name, file})
	}
	return lessons
})
