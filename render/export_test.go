package render

import "orthopack/render/internal/scene"

// LastScene is the scene of the frame that a renderer drew last.
func LastScene(r *Renderer) *scene.Scene { return &r.composer.scene }

// OnTried reports whether a point is on the item where it is being tried.
func OnTried(f *Frame, p scene.Point) bool { return f.ghost.Holds(p) }
