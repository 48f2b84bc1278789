# kubectl apply -k deploy/k8s; docs/reference/operations.md has the steps before it.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: wetbulb
resources:
  - base
# Name the image that you pushed.
images:
  - name: wetbulb
    newName: wetbulb
    newTag: dev
# components:
#   - components/tls
#   - components/outside
#   - components/telemetry
