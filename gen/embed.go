// Package gen holds what buf generates from proto/. Its subpackages are the Go client.
package gen

import _ "embed"

// OpenAPI is the generated OpenAPI 2.0 document. The gateway adds each input's
// unit, range and default before it serves it.
//
//go:embed wetbulb.swagger.json
var OpenAPI string

// Descriptors is the contract as a FileDescriptorSet, with its comments.
//
//go:embed wetbulb.binpb
var Descriptors []byte
