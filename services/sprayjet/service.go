// Package sprayjet serves wetbulb.sprayjet.v1.SprayJetService: evaporating sprays in still air.
package sprayjet

import (
	"google.golang.org/grpc"

	sprayjetv1 "github.com/wetbulb/wetbulb/gen/wetbulb/sprayjet/v1"
	psychro "github.com/wetbulb/wetbulb/services/psychro/client"
)

type jetService struct {
	sprayjetv1.UnimplementedSprayJetServiceServer
	psychro *psychro.Client
}

// Register adds the service to a server.
func Register(server grpc.ServiceRegistrar, properties *psychro.Client) {
	sprayjetv1.RegisterSprayJetServiceServer(server, &jetService{psychro: properties})
}
