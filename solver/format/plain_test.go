package format

import (
	"slices"
	"testing"
)

const (
	thpackSample  = " 2\n 1 777\n 50 20 30\n 3\n 1 9 0 8 0 7 1 4\n 2 6 0 5 1 4 1 3\n 3 3 1 2 1 1 1 2\n 2\n 10 10 10\n 1\n 1 2 1 3 4 0 5\n"
	twoBPSample   = " 1  PROBLEM CLASS\r\n 2  N. OF ITEMS\r\n 1 1  NUMBERS\r\n 10 20  HBIN,WBIN\r\n 3 4  H(I),W(I),I=1,...,N\r\n 5 6\r\n\r\n"
	binpackSample = "2\n u_00\n 10.0 2 1\n3.5\n4\n u_01\n 12 1 1\n7"
)

func TestPlainFormats(t *testing.T) {
	second := Options{Instance: 2}
	runCases(t, []readCase{
		{name: "thpack", input: thpackSample, format: Thpack, want: "50x20x30 *1 | 9x8x7 *4 upright; 6x5x4 *3 [[1 2 3] [2 1 3] [1 3 2] [3 1 2]]; 3x2x1 *2"},
		{name: "thpack without a flag", input: thpackSample, options: second, want: "10x10x10 *1 | 2x3x4 *5 [[3 2 1] [2 3 1] [1 3 2] [3 1 2]]", warnings: warns("line 11: the line lacks its middle flag")},
		{name: "thpack cut out", input: "50 20 30\n1\n1 9 1 8 1 7 1 4", options: Options{Stock: Unlimited}, format: Thpack, want: "50x20x30 | 9x8x7 *4"},
		{name: "2bp", input: twoBPSample + twoBPSample, options: second, format: TwoBP, want: "20x10 | 4x3 none; 6x5 none"},
		{name: "2bp without comments", input: "1\n2\n1 1\n10 20\n3 4\n5 6", format: TwoBP, want: "20x10 | 4x3 none; 6x5 none"},
		{name: "count first", input: "2 \n20 10\n3 4\n5 6", format: Strip, want: "20x10 *1 | 3x4; 5x6"},
		{name: "opened", input: "2\n20 10\n3 4\n5 6", options: Options{Open: 2}, want: "20x∞ *1 | 3x4; 5x6"},
		{name: "container first", input: "20 10\n2\n3\t4\n5,5\t6", format: Strip, want: "20x10 *1 | 3x4; 5.5x6"},
		{name: "indexed", input: "2\n20 10\n1 3 4\n2 5 6", want: "20x10 *1 | 3x4; 5x6"},
		{name: "indexed strip", input: "2\n20\n0 3 4\n1 5 6", format: Strip, want: "20x∞ *1 | 3x4; 5x6"},
		{name: "width first", input: "20\n2\n3 4\n3 6", format: Strip, want: "20x∞ *1 | 3x4; 3x6"},
		{name: "rectangles with demands", input: "2\n20 10\n3 4 2\n5 6 7", want: "20x10 *1 | 3x4 *2; 5x6 *7", warnings: warns("width, height and count")},
		{name: "likely a strip", input: "2\n20\n3 4\n5 6", want: "20x∞ *1 | 3x4; 5x6", warnings: warns("--format bpplib")},
		{name: "likely demands", input: "2\n20\n5 6\n3 4", format: BPPLib, want: "20 | 5 *6; 3 *4", warnings: warns("--format strip")},
		{name: "told a strip", input: "2\n20\n5 6\n3 4", options: Options{Format: Strip}, want: "20x∞ *1 | 5x6; 3x4"},
		{name: "bpplib", input: "# three\n3\n20\n5\n3\n5\n", format: BPPLib, want: "20 | 5; 3; 5"},
		{name: "binpack", input: binpackSample, format: Binpack, want: "10 | 3.5; 4"},
		{name: "2dpacklib", input: "2\n20 10\n1 3 4 6 6 0\n2 5 6 0 2 30", format: PackLib, want: "20x10 | 3x4 *6; 5x6 *2", warnings: warns("profits")},
		{name: "2dpacklib strip", input: "1\n20 -1\n1 3 4 6", format: PackLib, want: "20x∞ *1 | 3x4 *6"},
	})
}

func TestFaultyPlainFiles(t *testing.T) {
	runCases(t, []readCase{
		{name: "cut short", input: "3\n20 10\n3 4\n5 6\n", refusal: `line 4: the file ends before an item, as "w h"`},
		{name: "too long", input: "1\n20 10\n3 4\n5 6", refusal: `line 4: "5 6" follows the last`},
		{name: "letter", input: "2\n20 10\n3 4\n5 6O", refusal: `line 4: expected an item, as "w h", but found "5 6O"`},
		{name: "letter in the first item", input: "2\n20 10\n1 3 4O\n2 5 6", refusal: "line 3"},
		{name: "zero side", input: "2\n20 10\n3 4\n0 6", refusal: "line 4: a side must be above 0"},
		{name: "no way up", input: "1\n1\n5 5 5\n1\n1 1 0 2 0 3 0 1", refusal: "line 5"},
		{name: "flag", input: "1\n1\n5 5 5\n1\n1 1 2 2 0 3 0 1", refusal: "a flag must be 0 or 1, not 2"},
		{name: "instance", input: thpackSample, options: Options{Instance: 3}, refusal: "no instance 3: the file has 2 instances"},
		{name: "wrong format", input: binpackSample, options: Options{Format: TwoBP}, refusal: "(read as 2bp)"},
		{name: "unknown format", input: "1", options: Options{Format: "dxf"}, refusal: `no format "dxf"`},
		{name: "axis", input: thpackSample, options: Options{Open: 4}, refusal: "the axes are 1 to 3"},
		{name: "picture", input: "\x89PNG\r\n", refusal: "neither a text file"},
		{name: "old workbook", input: "\xd0\xcf\x11\xe0\xa1\xb1", refusal: "old .xls"},
		{name: "web page", input: "<HTML><table>", refusal: "web page"},
	})
}

func TestInstancesHaveLabels(t *testing.T) {
	for input, want := range map[string][]string{
		thpackSample:  {"50 × 20 × 30, n = 9", "10 × 10 × 10, n = 5"},
		binpackSample: {"u_00: 10, n = 2", "u_01: 12, n = 1"},
		twoBPSample:   nil,
	} {
		if file := mustRead(t, input, Options{}); !slices.Equal(file.Instances, want) || file.Instance != 1 {
			t.Errorf("instance %d of %q, want 1 of %q", file.Instance, file.Instances, want)
		}
	}
}
