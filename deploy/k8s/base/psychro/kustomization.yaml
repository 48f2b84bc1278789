apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - ../role
nameSuffix: -psychro
labels:
  - pairs: {app.kubernetes.io/component: psychro}
    includeSelectors: true
patches:
  - target: {kind: Deployment}
    patch: |-
      - {op: add, path: /spec/template/spec/containers/0/args, value: [serve, psychro]}
