apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - ../role
nameSuffix: -sprayjet
labels:
  - pairs: {app.kubernetes.io/component: sprayjet}
    includeSelectors: true
patches:
  - target: {kind: Deployment}
    patch: |-
      - {op: add, path: /spec/template/spec/containers/0/args, value: [serve, sprayjet]}
      - {op: add, path: /spec/template/spec/containers/0/env/-, value: {name: WETBULB_PSYCHRO_ADDR, value: "wetbulb-psychro:50051"}}
