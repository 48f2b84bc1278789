version: v2
plugins:
  - local: bin/protoc-gen-go
    out: gen
    opt: paths=source_relative
  - local: bin/protoc-gen-go-grpc
    out: gen
    opt: paths=source_relative
  - local: bin/protoc-gen-grpc-gateway
    out: gen
    exclude_types: &grpc_only
      - wetbulb.gateway.v1
    opt:
      - paths=source_relative
      - generate_unbound_methods=true
  - local: bin/protoc-gen-openapiv2
    out: gen
    strategy: all
    exclude_types: *grpc_only
    opt:
      - generate_unbound_methods=true
      - json_names_for_fields=false
      - openapi_naming_strategy=fqn
      - allow_merge=true
      - merge_file_name=wetbulb
