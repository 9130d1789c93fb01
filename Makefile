# make run      opens the window (on FILE, with make run FILE=cargo.csv)
# make test     checks format, vets, lints and runs every test
# make bench    runs the benchmarks of speed and memory
# make quality  packs the public benchmark suites (more of them with ARGS=all)
# make dist     builds the archives for Linux and Windows into dist/
#
# Each target first installs the system packages that it needs and that are missing.

.PHONY: run test bench quality dist

run:
	@.ci/setup window
	go build -o bin/orthopack .
	bin/orthopack $(if $(FILE),"$(FILE)")

test:
	@.ci/setup window test
	@.ci/lint
	go test -timeout 30m ./...
	go test -timeout 30m -race -run RandomWalk ./ui/internal/shell

bench:
	@.ci/setup window
	EGL_PLATFORM=surfaceless go test -p 1 -timeout 60m -run '^$$' -bench . -benchmem ./...

quality:
	@.ci/setup
	go run ./solver/search/internal/suite $(ARGS)

dist:
	@.ci/setup window dist
	@.ci/dist/build
