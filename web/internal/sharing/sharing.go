// Package sharing serves the page's calls that make and read links.
package sharing

import "searchroute/web/internal/service"

// Register adds the package's calls.
func Register(*service.Registry) {}
