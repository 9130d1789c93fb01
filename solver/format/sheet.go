package format

import "orthopack/assets/text"

func (r *reading) readXLSX(string) error          { return text.M("format.not-text") }
func (r *reading) readCSV(string) error           { return text.M("format.not-text") }
func (r *reading) readPackingSolver(string) error { return text.M("format.not-text") }
func (r *reading) isPackingSolver(string) bool    { return false }
