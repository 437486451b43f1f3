//go:build js

// Command searchroute is the map: the WebAssembly program in the page's iframe.
package main

import (
	"log"

	"searchroute/game"
	"searchroute/game/board"
	"searchroute/web/bridge"
)

func main() {
	page := bridge.Connect()
	b := board.New(page.Emit)
	page.Serve(b)
	if err := game.Run(b, page.FrameDone); err != nil {
		log.Fatal(err)
	}
}
