package format

import (
	"fmt"
	"strings"
	"testing"
)

// rowsOf repeats a row, which has places for two sides.
func rowsOf(row string, n int) string {
	var rows strings.Builder
	for i := range n {
		fmt.Fprintf(&rows, row, 1+i%97, 1+i%89)
	}
	return rows.String()
}

// tallFiles write n rectangles in each family of formats.
var tallFiles = []struct {
	format Format
	write  func(t testing.TB, n int) string
}{
	{JSON, func(_ testing.TB, n int) string {
		return withItem(strings.TrimSuffix(rowsOf(`{"name": "part", "size": [%d.5, %d]},`+"\n", n), ",\n"))
	}},
	{CSV, func(_ testing.TB, n int) string {
		return "Наименование;Длина, мм;Ширина, мм;Кол-во\n" + rowsOf("деталь;%d,5;%d;1\n", n)
	}},
	{XLSX, func(t testing.TB, n int) string {
		return bareWorkbook(t, strings.NewReader(bareRows+rowsOf("<row><c><v>%d.5</v></c><c><v>%d</v></c></row>", n-1)))
	}},
	{PackingSolver, func(_ testing.TB, n int) string { return "WIDTH,HEIGHT,PROFIT\n" + rowsOf("%d,%d,1\n", n) }},
	{Strip, func(_ testing.TB, n int) string { return fmt.Sprintln(n) + "100 100\n" + rowsOf("%d %d\n", n) }},
}

// BenchmarkRead shows that ten times the rows take about ten times as long.
func BenchmarkRead(b *testing.B) {
	for _, kind := range tallFiles {
		for _, rows := range []int{20_000, 200_000} {
			b.Run(fmt.Sprintf("%s/%d", kind.format, rows), func(b *testing.B) {
				input := kind.write(b, rows)
				b.ReportAllocs()
				for b.Loop() {
					mustRead(b, input, into(99, 99))
				}
				b.ReportMetric(float64(b.Elapsed())/float64(b.N*rows), "ns/row")
			})
		}
	}
}
