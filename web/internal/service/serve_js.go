package service

import "syscall/js"

// Serve hands the calls to the worker's script (web/worker/thread.js), and never returns.
func (r *Registry) Serve() {
	js.Global().Set("searchrouteCall", js.FuncOf(func(_ js.Value, args []js.Value) any {
		data := make([]byte, args[2].Length())
		js.CopyBytesToGo(data, args[2])
		response, data, err := r.Call(args[0].String(), []byte(args[1].String()), data)

		bytes := js.Global().Get("Uint8Array").New(len(data))
		js.CopyBytesToJS(bytes, data)
		answer := map[string]any{"json": string(response), "bytes": bytes}
		if err != nil {
			answer["error"] = err.Error()
		}
		return answer
	}))
	select {}
}
