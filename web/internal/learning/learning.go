// Package learning serves the page's calls that look inside a run.
package learning

import "searchroute/web/internal/service"

// Register adds the package's calls.
func Register(*service.Registry) {}
