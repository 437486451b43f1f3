//go:build js

// Command searchroute is the map: the WebAssembly program in the page's iframe.
package main

import (
	"log"

	"searchroute/game"
	"searchroute/web/bridge"
)

func main() {
	if err := game.Run(bridge.Connect()); err != nil {
		log.Fatal(err)
	}
}
