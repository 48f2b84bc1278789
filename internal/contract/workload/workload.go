// Package workload lets a handler say what its call will take, so that its server can refuse the call before the
// work starts.
package workload

import (
	"context"
	"time"
)

// Account is a call's standing with its server.
type Account interface {
	// Grow reserves more memory until the call ends, or gives the error to answer with. Bytes under 0 are
	// given back, which never fails.
	Grow(bytes int64) error
}

// timedAccount is the account of a call whose server limits its time.
type timedAccount interface {
	// Allow gives the error to answer with if the call has less time left than some work must take.
	Allow(least time.Duration, sizes, advice string) error
}

type accountKey struct{}

// WithAccount is for the server, which gives each call an account.
func WithAccount(ctx context.Context, account Account) context.Context {
	return context.WithValue(ctx, accountKey{}, account)
}

// Reserve claims the memory that a call will take beyond its request. Outside a server it does nothing.
func Reserve(ctx context.Context, bytes int64) error {
	if account, ok := ctx.Value(accountKey{}).(Account); ok {
		return account.Grow(bytes)
	}
	return nil
}
