package format

import (
	"strings"
	"testing"
)

func TestParseNumber(t *testing.T) {
	for typed, want := range map[string]string{
		"35.5": "35.5", " 35,5 ": "35.5", ".5": "0.5", "5.": "5", "007": "7", "+5": "5", "−2": "-2", "1.234": "1.234", "0,125": "0.125",
		"1 200": "1200", "1\u202f200,5": "1200.5", "1'200.5": "1200.5", "1,200.5": "1200.5", "1.200,5": "1200.5", "1,234,567": "1234567",
		"1234,567": "1234.567", "10 1/2": "10.5", "10-1/2": "10.5", "10½": "10.5", "3/4": "0.75", "1/3": "0.333333", "-1/2": "-0.5",
		"1e3": "1000", "1,2E+03": "1200", "75%": "0.75", "１２": "12", "'12": "12", `="12"`: "12",
	} {
		if got, err := ParseNumber(typed); err != nil || got.String() != want {
			t.Errorf("ParseNumber(%q) = %v, %v; want %s", typed, got, err, want)
		}
	}
	for typed, want := range map[string]string{
		"": "missing", "4O": "not a number", "1,234": "ambiguous", "12 34": "not a number", "1,23,4": "not a number", "1  ,,234": "not a number",
		"1/0": "not a number", "60/40": "not a number", "10-12": "not a number", "--1": "not a number", "NaN": "not a number", ".": "not a number",
		"1/2/2026": "date", "2-Jan": "date", "2026-01-02": "date", "01.02.2026": "date", "25 mm": "has a unit", "1e99": "too large",
	} {
		if got, err := ParseNumber(typed); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("ParseNumber(%q) = %v, %v; want the error %q", typed, got, err, want)
		}
	}
}

func TestParseSize(t *testing.T) {
	for typed, want := range map[string]string{
		"300x100x100": "300 100 100", "30,5 × 20": "30.5 20", "4Х3х2": "4 3 2", "4*3": "4 3", "7": "7", "10 1/2 by 3": "10.5 3",
		"120x∞": "120 ∞", "openx5": "∞ 5", "5xnull": "5 ∞", "5 X inf": "5 ∞",
	} {
		if got, err := ParseSize(typed); err != nil || got.Join(" ") != want {
			t.Errorf("ParseSize(%q) = %v, %v; want %s", typed, got, err, want)
		}
	}
	for _, typed := range []string{"", "4x", "4xx3", "4x3O", "1x2x3x4x5x6x7x8x9"} {
		if got, err := ParseSize(typed); err == nil {
			t.Errorf("ParseSize(%q) = %v, want an error", typed, got)
		}
	}
}
