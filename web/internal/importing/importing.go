// Package importing serves the page's calls that read files.
package importing

import "searchroute/web/internal/service"

// Register adds the package's calls.
func Register(*service.Registry) {}
