package rpcerror

import (
	"google.golang.org/grpc/codes"
	"google.golang.org/grpc/status"
)

// Worded is an error in the command line's words, as the plain route sends it.
type Worded struct {
	Code    codes.Code `json:"code"`
	Message string     `json:"message"`
	Fields  []Fault    `json:"fields"`
	// Limit names the server's limit that was met, if one was.
	Limit string `json:"limit,omitempty"`
}

// Fault is what is wrong with one input.
type Fault struct {
	Field   string `json:"field"` // its path in the request
	Flag    string `json:"flag"`  // without the dashes
	Message string `json:"message"`
}

func (w *Worded) Error() string { return w.Message }

// GRPCStatus gives the code and the message.
func (w *Worded) GRPCStatus() *status.Status { return status.New(w.Code, w.Message) }
