apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: wetbulb
resources:
  - namespace.yaml
  - network-policies.yaml
  - gateway
  - psychro
  - sprayjet
  - canal
  - drift
