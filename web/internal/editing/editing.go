// Package editing serves the page's calls that change a scenario.
package editing

import "searchroute/web/internal/service"

// Register adds the package's calls.
func Register(*service.Registry) {}
