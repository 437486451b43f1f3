// Package exporting serves the page's calls that write files.
package exporting

import "searchroute/web/internal/service"

// Register adds the package's calls.
func Register(*service.Registry) {}
