package render

import "slices"

// A Layer is a part of the picture that can be switched on and off.
type Layer string

// The layers. With LayerTries, LayerRegion and LayerAllRegions off, the picture
// of a step in the phase Take or Try says nothing of where the item will go.
const (
	LayerContainer  Layer = "container"   // its walls, axes and scale
	LayerItems      Layer = "items"       // the placed items and the current one
	LayerLetters    Layer = "letters"     // on the items
	LayerNodes      Layer = "nodes"       // the candidates of the model
	LayerTries      Layer = "tries"       // the tried and the chosen nodes, and the item at the one being tried
	LayerRegion     Layer = "region"      // the free regions of the current or hovered candidate, and how they change
	LayerAllRegions Layer = "all-regions" // those of every candidate; off by default
	LayerBounds     Layer = "bounds"      // the box V*; off by default
	LayerSeeThrough Layer = "see-through" // items of glass; off by default
)

// layerList holds those that are on by default, and then the rest.
var layerList = []Layer{
	LayerContainer, LayerItems, LayerLetters, LayerNodes, LayerTries, LayerRegion,
	LayerAllRegions, LayerBounds, LayerSeeThrough,
}

// AllLayers lists every layer.
func AllLayers() []Layer { return slices.Clone(layerList) }

// Layers is a choice of layers. The zero value is the default choice.
type Layers struct {
	flipped uint32 // a bit for each layer of layerList that differs from its default
}

// Shows reports whether the layer is on. An unknown layer is off.
func (ls Layers) Shows(l Layer) bool {
	i := slices.Index(layerList, l)
	byDefault := i < slices.Index(layerList, LayerAllRegions)
	return i >= 0 && byDefault != (ls.flipped>>i&1 == 1)
}

// With returns the choice with one layer switched on or off.
func (ls Layers) With(l Layer, on bool) Layers {
	if i := slices.Index(layerList, l); i >= 0 && ls.Shows(l) != on {
		ls.flipped ^= 1 << i
	}
	return ls
}
