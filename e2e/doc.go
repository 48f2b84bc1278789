// Package e2e tests the built binary: real processes on loopback, called by real clients.
package e2e
