# Traces and metrics to a collector, and scraping by Prometheus, both in the namespace "monitoring".
apiVersion: kustomize.config.k8s.io/v1alpha1
kind: Component
resources:
  - network-policy.yaml
patches:
  - target: {kind: Deployment}
    patch: |-
      apiVersion: apps/v1
      kind: Deployment
      metadata: {name: any}
      spec:
        template:
          metadata:
            annotations: {prometheus.io/scrape: "true", prometheus.io/port: "9090"}
          spec:
            containers:
              - name: wetbulb
                env:
                  - {name: POD_NAME, valueFrom: {fieldRef: {fieldPath: metadata.name}}}
                  - {name: OTEL_RESOURCE_ATTRIBUTES, value: "service.instance.id=$(POD_NAME)"}
                  - {name: OTEL_EXPORTER_OTLP_ENDPOINT, value: "http://otel-collector.monitoring:4317"}
                  - {name: OTEL_EXPORTER_OTLP_PROTOCOL, value: grpc}
                  - {name: OTEL_TRACES_SAMPLER, value: parentbased_traceidratio}
                  - {name: OTEL_TRACES_SAMPLER_ARG, value: "0.1"}
