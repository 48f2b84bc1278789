// Package sprayjet serves evaporating drops: wetbulb.sprayjet.v1.SprayJetService,
// in still air and in rooms, and wetbulb.mist.v1.MistService, ahead of condensers.
package sprayjet

import (
	"google.golang.org/grpc"

	mistv1 "github.com/wetbulb/wetbulb/gen/wetbulb/mist/v1"
	sprayjetv1 "github.com/wetbulb/wetbulb/gen/wetbulb/sprayjet/v1"
	psychro "github.com/wetbulb/wetbulb/services/psychro/client"
)

type jetService struct {
	sprayjetv1.UnimplementedSprayJetServiceServer
	psychro *psychro.Client
}

type mistService struct {
	mistv1.UnimplementedMistServiceServer
	psychro *psychro.Client
}

// Register adds both services to a server.
func Register(server grpc.ServiceRegistrar, properties *psychro.Client) {
	sprayjetv1.RegisterSprayJetServiceServer(server, &jetService{psychro: properties})
	mistv1.RegisterMistServiceServer(server, &mistService{psychro: properties})
}
