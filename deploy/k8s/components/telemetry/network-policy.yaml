apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: wetbulb-telemetry
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/name: wetbulb}
  policyTypes: [Ingress, Egress]
  ingress:
    - from:
        - namespaceSelector:
            matchLabels: {kubernetes.io/metadata.name: monitoring}
      ports: [{port: 9090}]
  egress:
    - to:
        - namespaceSelector:
            matchLabels: {kubernetes.io/metadata.name: monitoring}
      ports: [{port: 4317}]
