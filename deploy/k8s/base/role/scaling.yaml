apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  name: wetbulb
spec:
  scaleTargetRef: {apiVersion: apps/v1, kind: Deployment, name: wetbulb}
  minReplicas: 2
  maxReplicas: 10
  metrics:
    - type: Resource
      resource:
        name: cpu
        target: {type: AverageValue, averageValue: 400m}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: wetbulb
spec:
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels:
      app.kubernetes.io/name: wetbulb
