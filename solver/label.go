package solver

import "strconv"

// ItemLetter is the label of the item type with the given index, counted as
// the columns of a spreadsheet are: A to Z, then AA, AB and so on.
func ItemLetter(item int) string {
	letter := string(rune('A' + item%26))
	if item < 26 {
		return letter
	}
	return ItemLetter(item/26-1) + letter
}

// AxisName is the name of an axis, counted from 0, in a problem of the given
// dimensions: x, y and z, or x1 to x8 where there are more than three.
func AxisName(axis, dimensions int) string {
	if dimensions <= 3 {
		return "xyz"[axis : axis+1]
	}
	return "x" + strconv.Itoa(axis+1)
}
