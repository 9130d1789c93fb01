package locale

import (
	"testing"

	"orthopack/assets/text"
)

func TestSystem(t *testing.T) {
	for _, c := range []struct {
		all, messages, lang, list string
		want                      text.Language
	}{
		{lang: "ru_RU.UTF-8", want: text.Russian},
		{lang: "RU", want: text.Russian},
		{lang: "rue_UA", want: text.English},
		{lang: "de_DE@euro", want: text.English},
		{lang: "ru_RU", messages: "en_GB", want: text.English},
		{lang: "en_GB", messages: "en_GB", all: "ru_UA.KOI8-U", want: text.Russian},
		{lang: "de_DE", list: "uk:ru:en", want: text.Russian},
		{lang: "ru_RU", list: "en_US:ru", want: text.English},
		{all: "C", list: "ru", want: text.English},
	} {
		t.Setenv("LC_ALL", c.all)
		t.Setenv("LC_MESSAGES", c.messages)
		t.Setenv("LANG", c.lang)
		t.Setenv("LANGUAGE", c.list)
		if got := System(); got != c.want {
			t.Errorf("%+v: got %q", c, got)
		}
	}
}
