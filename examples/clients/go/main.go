// Command go streams a fog nozzle's spray from a gateway:
//
//	go run ./examples/clients/go 127.0.0.1:50051
package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"log"
	"os"

	"google.golang.org/grpc"
	"google.golang.org/grpc/credentials/insecure"

	commonv1 "github.com/wetbulb/wetbulb/gen/wetbulb/common/v1"
	sprayjetv1 "github.com/wetbulb/wetbulb/gen/wetbulb/sprayjet/v1"
)

func main() {
	if len(os.Args) != 2 {
		log.Fatal("give the gateway's HOST:PORT")
	}
	conn, err := grpc.NewClient(os.Args[1], grpc.WithTransportCredentials(insecure.NewCredentials()))
	if err != nil {
		log.Fatal(err)
	}
	stream, err := sprayjetv1.NewSprayJetServiceClient(conn).SimulateJet(context.Background(), &sprayjetv1.SimulateJetRequest{
		Air: &commonv1.Air{DryBulbC: new(35.0), RelativeHumidity: new(0.3)},
		Nozzle: &sprayjetv1.Nozzle{
			WaterFlowKgPerS: new(0.001567), SauterDiameterUm: new(11.0), ExitSpeedMPerS: new(83.0), ConeAngleDeg: new(60.0), WaterC: new(30.0),
		},
	})
	for err == nil {
		var message *sprayjetv1.SimulateJetResponse
		message, err = stream.Recv()
		if point := message.GetPoint(); point != nil {
			fmt.Printf("%.3f m: %.2f °C\n", point.ZM, point.Air.DryBulbC)
		} else if summary := message.GetSummary(); summary != nil {
			fmt.Printf("reach %.2f m, warnings %v\n", summary.GetReachM(), summary.Warnings)
		}
	}
	if !errors.Is(err, io.EOF) { // only EOF means that the stream is whole
		log.Fatal(err)
	}
}
