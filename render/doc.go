// Package render draws a packing run of 1 to 8 dimensions: into an image for a
// window, with picking, and into files. It needs neither a display nor a GPU.
//
// A [solver.Step] says what there is to see and a [View] how to look at it. The
// zero View gives a good picture of any step. One dimension is drawn as bars, two
// flat, three in parallel projection, and more as a slice.
//
// [WritePNG] and [WriteSVG] write one step, [WriteGIF] a whole run and [WritePDF]
// the loading plan of a result. A [Renderer] draws one [Frame] after another, each
// of which can tell what is at a pixel.
//
// The look of pictures and plans may change from one version to the next.
package render
