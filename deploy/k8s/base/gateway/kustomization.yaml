apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - ../role
nameSuffix: -gateway
labels:
  - pairs: {app.kubernetes.io/component: gateway}
    includeSelectors: true
patches:
  - target: {kind: Deployment}
    patch: |-
      - {op: add, path: /spec/template/spec/containers/0/args, value: [serve, gateway]}
  - path: deployment.yaml
  # Its callers are users' own clients, which expect one address.
  - target: {kind: Service}
    patch: |-
      - {op: remove, path: /spec/clusterIP}
      - {op: add, path: /spec/ports/-, value: {name: http, port: 8080, targetPort: http}}
