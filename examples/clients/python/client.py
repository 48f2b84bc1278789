"""Streams a fog nozzle's spray from a gateway. It needs grpcio and protobuf.

    mkdir stubs
    protoc -I proto --python_out=stubs $(find proto -name '*.proto')
    PYTHONPATH=stubs python3 examples/clients/python/client.py 127.0.0.1:50051
"""

import sys

import grpc
from wetbulb.sprayjet.v1 import jet_pb2


def main(address: str) -> None:
    request = jet_pb2.SimulateJetRequest(
        air={"dry_bulb_c": 35, "relative_humidity": 0.3},
        nozzle={
            "water_flow_kg_per_s": 0.001567,
            "sauter_diameter_um": 11,
            "exit_speed_m_per_s": 83,
            "cone_angle_deg": 60,
            "water_c": 30,
        },
    )
    with grpc.insecure_channel(address) as channel:
        simulate = channel.unary_stream(
            "/wetbulb.sprayjet.v1.SprayJetService/SimulateJet",
            jet_pb2.SimulateJetRequest.SerializeToString,
            jet_pb2.SimulateJetResponse.FromString,
        )
        for message in simulate(request):
            if message.HasField("point"):
                point = message.point
                print(f"{point.z_m:.3f} m: {point.air.dry_bulb_c:.2f} °C")
            elif message.HasField("summary"):
                summary = message.summary
                codes = [warning.code for warning in summary.warnings]
                print(f"reach {summary.reach_m:.2f} m, warnings {codes}")


if __name__ == "__main__":
    main(sys.argv[1])
