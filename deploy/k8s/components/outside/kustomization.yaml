# A load balancer in front of the gateway. Use it with the tls component, or tokens travel in plain text.
apiVersion: kustomize.config.k8s.io/v1alpha1
kind: Component
patches:
  - target: {kind: Service, name: wetbulb-gateway}
    patch: |-
      - {op: add, path: /spec/type, value: LoadBalancer}
  - target: {kind: NetworkPolicy, name: wetbulb-gateway}
    patch: |-
      - {op: remove, path: /spec/ingress/0/from}
