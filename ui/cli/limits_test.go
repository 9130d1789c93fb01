//go:build linux

package cli

import (
	"archive/zip"
	"bytes"
	"compress/flate"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

// capped runs the program with at most 400 MB of memory and 10 s of processor time.
func capped(t *testing.T, program string, args ...string) (output string, status int) {
	t.Helper()
	shell := exec.CommandContext(t.Context(), "bash", append([]string{"-c", `ulimit -d 400000 -t 10; exec "$@"`, "-", program}, args...)...)
	shell.Env = []string{"LC_ALL=C", "GOMAXPROCS=2"}
	out, _ := shell.CombinedOutput()
	return string(out), shell.ProcessState.ExitCode()
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// swollenWorkbook is a few megabytes that unpack to four gigabytes.
func swollenWorkbook(t *testing.T) string {
	t.Helper()
	const pieces, pieceSize = 4000, 1 << 20
	var piece, book bytes.Buffer
	packer, _ := flate.NewWriter(&piece, flate.BestCompression)
	_, err := packer.Write(bytes.Repeat([]byte{' '}, pieceSize))
	must(t, err)
	must(t, packer.Flush())
	stream := append(bytes.Repeat(piece.Bytes(), pieces), 3, 0) // an empty final block
	archive := zip.NewWriter(&book)
	part, err := archive.CreateRaw(&zip.FileHeader{
		Name: "xl/worksheets/sheet1.xml", Method: zip.Deflate,
		CompressedSize64: uint64(len(stream)), UncompressedSize64: pieces * pieceSize,
	})
	must(t, err)
	_, err = part.Write(stream)
	must(t, err)
	must(t, archive.Close())
	return book.String()
}

// TestBuiltProgram builds the commands alone, as for a server, and takes them
// past each limit and up to it.
func TestBuiltProgram(t *testing.T) {
	program := filepath.Join(t.TempDir(), "orthopack")
	build := exec.CommandContext(t.Context(), "go", "build", "-buildvcs=false", "-o", program, repository)
	build.Env = append(os.Environ(), "CGO_ENABLED=0")
	if out, err := build.CombinedOutput(); err != nil {
		t.Fatalf("%v: %s", err, out)
	}
	t.Chdir(t.TempDir())
	problem := func(container, item string) string {
		return `{"containers": [{"size": [` + container + `]}], "items": [` + item + `]}`
	}
	widest := strings.Repeat("1e9,", 7) + "1e9"
	for name, content := range map[string]string{
		"count.json":    problem("9", `{"size": [1], "count": 1000000000000}`),
		"counts.json":   problem("9", `{"size": [1], "count": 200000}, {"size": [2]}`),
		"nine.json":     problem("1,1,1,1,1,1,1,1,1", ""),
		"side.json":     problem("1000000000.000001", ""),
		"exponent.json": problem("1e999999999", ""),
		"zero.json":     problem("9", `{"size": [0]}`),
		"nested.json":   `{"x": ` + strings.Repeat("[", 1_000_000),
		"count.csv":     "length,width,qty\n1,1,1000000000000\n",
		"rows.csv":      "length,width\n" + strings.Repeat("1,1\n", 5_000_000),
		"promise.txt":   "2000000000\n10 10\n1 1\n",
		"swollen.xlsx":  swollenWorkbook(t),
		"large.csv":     "",
		"widest.json":   problem(widest, `{"size": [`+strings.Repeat("999999999.999999,", 7)+`499999999.999999], "count": 5}`),
		"most.json":     problem("1000", `{"size": [1], "count": 200000}`),
	} {
		must(t, os.WriteFile(name, []byte(content), 0o600))
	}
	must(t, os.Truncate("large.csv", 10<<30))

	const mostItems, longestSide = `200,?000`, `1,?000,?000,?000`
	for _, c := range []struct {
		line   string
		status int
		says   string
	}{
		{"", 1, "no window"},
		{"decode count.json", 1, mostItems},
		{"decode counts.json", 1, mostItems},
		{"decode count.csv --container 9x9", 1, mostItems},
		{"decode rows.csv --container 9x9", 1, mostItems},
		{"decode promise.txt", 1, mostItems},
		{"decode nine.json", 1, `\b8\b`},
		{"decode side.json", 1, longestSide},
		{"decode exponent.json", 1, longestSide},
		{"decode zero.json", 1, "above 0"},
		{"decode nested.json", 1, "nest|deep"},
		{"decode swollen.xlsx", 1, "256 MB"},
		{"decode large.csv", 1, "64 MB"},
		{"decode /dev/zero", 1, "64 MB"},
		{"render example:first --size 8193x100 -o a.png", 2, "8192"},
		{"render example:first --size 8192x100 -o a.png", 0, "^$"},
		{"decode widest.json -o widest-result.json", 0, `Containers +3 `},
		{"check widest-result.json", 0, "valid"},
		{"decode most.json", 0, `Containers +200 `},
	} {
		output, status := capped(t, program, strings.Fields(c.line)...)
		if status != c.status || !regexp.MustCompile(c.says).MatchString(output) {
			t.Errorf("orthopack %s: status %d, want %d and %q:\n%.600s", c.line, status, c.status, c.says, output)
		}
	}
}
