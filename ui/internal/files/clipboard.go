package files

import (
	"io"

	"gioui.org/io/clipboard"
	"gioui.org/io/event"
	"gioui.org/io/transfer"
	"gioui.org/op/clip"

	"orthopack/solver/format"
	"orthopack/ui/internal/kit"
)

// clipboardReader fetches the clipboard's text, which comes in a later frame.
type clipboardReader struct {
	wanted bool
}

func (c *clipboardReader) request() { c.wanted = true }

func (c *clipboardReader) update(gtx kit.C) (content []byte, arrived bool) {
	for e := range kit.Events[transfer.DataEvent](gtx, transfer.TargetFilter{Target: c, Type: "application/text"}) {
		r := e.Open()
		content, _ = io.ReadAll(io.LimitReader(r, format.MaxFileSize+1)) // it is in memory already
		_ = r.Close()
		arrived = true
	}
	area := clip.Rect{}.Push(gtx.Ops) // of its own, or it would take over that of the window
	event.Op(gtx.Ops, c)
	area.Pop()
	if c.wanted {
		c.wanted = false
		gtx.Execute(clipboard.ReadCmd{Tag: c})
	}
	return content, arrived
}
