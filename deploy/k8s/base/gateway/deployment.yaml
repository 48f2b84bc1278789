apiVersion: apps/v1
kind: Deployment
metadata:
  name: wetbulb
spec:
  template:
    spec:
      containers:
        - name: wetbulb
          env:
            - {name: WETBULB_HTTP_LISTEN, value: ":8080"}
            - {name: WETBULB_TOKEN_FILE, value: /etc/wetbulb/tokens/tokens}
            - {name: WETBULB_PSYCHRO_ADDR, value: "wetbulb-psychro:50051"}
            - {name: WETBULB_SPRAYJET_ADDR, value: "wetbulb-sprayjet:50051"}
            - {name: WETBULB_CANAL_ADDR, value: "wetbulb-canal:50051"}
            - {name: WETBULB_DRIFT_ADDR, value: "wetbulb-drift:50051"}
          ports:
            - {name: http, containerPort: 8080}
          volumeMounts:
            - {name: tokens, mountPath: /etc/wetbulb/tokens, readOnly: true}
      volumes:
        - name: tokens
          secret: {secretName: wetbulb-tokens}
