// Command bench measures the engines and prints the tables of docs/benchmarks.md.
//
//	bench [flags] [medium] [large] [huge] [scale] [options]
//
// Without a part named it runs them all, which takes about half an hour.
package main

import (
	"flag"
	"fmt"
	"os"
	"runtime"
	"time"
)

func main() {
	var c contest
	flag.StringVar(&c.data, "data", "", "the folder that holds benchmarks/suites.tsv")
	flag.StringVar(&c.hga, "hga", "", "the path of HGA's program")
	flag.StringVar(&c.ea4op, "ea4op", "", "the path of EA4OP's program")
	flag.DurationVar(&c.patience, "patience", 200*time.Second, "how long to wait for a peer")
	flag.StringVar(&c.out, "out", "bin/bench", "the folder for each suite's plot, and its goals for the browser")
	flag.Parse()
	runtime.GOMAXPROCS(1)

	parts := flag.Args()
	if len(parts) == 0 {
		parts = []string{"medium", "large", "huge", "scale", "options"}
	}
	for _, part := range parts {
		var err error
		switch part {
		case "scale":
			err = measureScale()
		case "options":
			err = measureOptions()
		default:
			err = c.hold(part)
		}
		if err != nil {
			fmt.Fprintf(os.Stderr, "bench: %s: %v\n", part, err)
			os.Exit(1)
		}
	}
}
