apiVersion: v1
kind: Service
metadata:
  name: wetbulb
spec:
  # Headless, so that a caller learns every pod's address and takes them in turn.
  clusterIP: None
  selector:
    app.kubernetes.io/name: wetbulb
  ports:
    - {name: grpc, port: 50051, targetPort: grpc}
