// Package canal serves wetbulb.canal.v1.CanalService: spray modules, spray canals and heat sinks.
package canal

import (
	"google.golang.org/grpc"

	canalv1 "github.com/wetbulb/wetbulb/gen/wetbulb/canal/v1"
	psychro "github.com/wetbulb/wetbulb/services/psychro/client"
)

type service struct {
	canalv1.UnimplementedCanalServiceServer
	psychro *psychro.Client
}

// Register adds the service to a server.
func Register(server grpc.ServiceRegistrar, properties *psychro.Client) {
	canalv1.RegisterCanalServiceServer(server, &service{psychro: properties})
}
