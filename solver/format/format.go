// Package format reads problems and packings from files, and writes them.
//
// [ReadFile] and [Read] tell the format by content: orthopack's own JSON,
// spreadsheets (CSV, TSV, XLSX, pasted cells), PackingSolver's tables and the
// plain-number files of the public benchmarks. What they return is valid, and
// what they cannot tell they ask, with a [Question].
//
// Errors give the place and the cause, and leave naming the file to the
// caller. They can be translated with text.Err.
package format

import (
	"slices"
	"strings"

	"orthopack/assets/text"
)

// Format names a kind of file. The zero Format asks for detection.
type Format string

// The formats that can be read.
const (
	JSON          Format = "json"          // orthopack's problem or result
	CSV           Format = "csv"           // a spreadsheet as text, with any separator
	XLSX          Format = "xlsx"          // a workbook; each sheet is an instance
	PackingSolver Format = "packingsolver" // items, bins and solution tables
	Thpack        Format = "thpack"        // OR-Library's container loading
	TwoBP         Format = "2bp"           // two-dimensional bin packing, height first
	Strip         Format = "strip"         // a count, a container and rectangles
	PackLib       Format = "2dpacklib"     // rectangles with an index and a demand
	Binpack       Format = "binpack"       // OR-Library's one-dimensional bin packing
	BPPLib        Format = "bpplib"        // a count, a capacity and sizes, perhaps with demands
)

// Formats lists the formats that can be read.
func Formats() []Format {
	return []Format{JSON, CSV, XLSX, PackingSolver, Thpack, TwoBP, Strip, PackLib, Binpack, BPPLib}
}

// ParseFormat returns the format of the given name, in any letter case. It
// also knows "tsv" and the names of the strip benchmarks.
func ParseFormat(name string) (Format, error) {
	f := Format(strings.ToLower(strings.TrimSpace(name)))
	switch {
	case f == "tsv":
		return CSV, nil
	case f == "hopper-turton" || f == "pinto-oliveira":
		return Strip, nil
	case slices.Contains(Formats(), f):
		return f, nil
	}
	return "", text.M("format.unknown-format", text.Str(name), listOf(Formats()))
}

func listOf[S ~string](names []S) text.Str {
	words := make([]string, len(names))
	for i, name := range names {
		words[i] = string(name)
	}
	return text.Str(strings.Join(words, ", "))
}
