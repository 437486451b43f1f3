//go:build js && wasm

// Command worker is the page's Web Worker: it serves named calls, and draws nothing.
package main

import (
	"searchroute/web/internal/editing"
	"searchroute/web/internal/exporting"
	"searchroute/web/internal/importing"
	"searchroute/web/internal/learning"
	"searchroute/web/internal/search"
	"searchroute/web/internal/service"
	"searchroute/web/internal/sharing"
)

func main() {
	var calls service.Registry
	search.Register(&calls)
	importing.Register(&calls)
	exporting.Register(&calls)
	sharing.Register(&calls)
	editing.Register(&calls)
	learning.Register(&calls)
	calls.Serve()
}
