//go:build js

// Command frames-empty is an Ebitengine page that draws nothing: the yardstick for the map's frame rate.
package main

import (
	"log"
	"syscall/js"

	"github.com/hajimehoshi/ebiten/v2"
)

type empty struct{ frames int }

func (*empty) Update() error { return nil }

func (e *empty) Draw(*ebiten.Image) {
	e.frames++
	js.Global().Get("document").Get("body").Call("setAttribute", "data-frames", e.frames)
}

func (*empty) Layout(width, height int) (int, int) { return width, height }

func main() {
	if err := ebiten.RunGame(&empty{}); err != nil {
		log.Fatal(err)
	}
}
