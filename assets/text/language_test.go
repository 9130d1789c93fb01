package text

import (
	"errors"
	"fmt"
	"testing"
)

func TestPlurals(t *testing.T) {
	for n, want := range map[int][2]string{
		0: {"0 items", "0 объектов"}, 1: {"1 item", "1 объект"}, 2: {"2 items", "2 объекта"},
		5: {"5 items", "5 объектов"}, 11: {"11 items", "11 объектов"}, 21: {"21 items", "21 объект"},
		104: {"104 items", "104 объекта"}, 112: {"112 items", "112 объектов"},
		10_000_001: {"10000001 items", "10000001 объект"},
	} {
		m := M("count.items", Int(n))
		if got := [2]string{m.In(English), m.In(Russian)}; got != want {
			t.Errorf("%d: got %q, want %q", n, got, want)
		}
	}
}

func TestAnArgumentIsNotAPattern(t *testing.T) {
	if got, want := English.T("desk.written", Str("{1|a|b} {2}")), "Saved {1|a|b} {2}"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestErrTranslatesWhatItCan(t *testing.T) {
	wrapped := fmt.Errorf("reading: %w", M("model.node"))
	if got := Err(wrapped).In(Russian); got != "Узлы" {
		t.Errorf("a wrapped message reads %q", got)
	}
	if got := Err(errors.New("disk full")).In(Russian); got != "disk full" {
		t.Errorf("a foreign error reads %q", got)
	}
}

func Example() {
	m := M("count.containers", Int(3))
	fmt.Println(m.In(English))
	fmt.Println(m.In(Russian))
	// Output:
	// 3 containers
	// 3 контейнера
}
