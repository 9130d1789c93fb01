// Package framebench holds the benchmarks of drawing a frame. They are apart
// from package render because their baseline needs Gio.
package framebench
