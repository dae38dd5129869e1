# Webhooks, the API and the console. Put your own Ingress, with TLS, before its Service.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: palabre-serve
spec:
  replicas: 1
  selector:
    matchLabels: {app.kubernetes.io/name: palabre, app.kubernetes.io/component: serve}
  template:
    metadata:
      labels: {app.kubernetes.io/name: palabre, app.kubernetes.io/component: serve}
      annotations: {prometheus.io/scrape: "true", prometheus.io/port: "9464"}
    spec:
      terminationGracePeriodSeconds: 60
      # A Service's links would set variables such as PALABRE_SERVE_PORT.
      enableServiceLinks: false
      automountServiceAccountToken: false
      securityContext: {runAsNonRoot: true, fsGroup: 10001, seccompProfile: {type: RuntimeDefault}}
      containers:
        - name: serve
          image: palabre
          args: [serve, --host, 0.0.0.0, --port, "8000"]
          envFrom:
            - configMapRef: {name: palabre}
            - secretRef: {name: palabre}
            - secretRef: {name: palabre-tokens}
          resources:
            requests: {cpu: 500m, memory: 1Gi}
            limits: {memory: 2Gi}
          ports:
            - {name: http, containerPort: 8000}
            - {name: metrics, containerPort: 9464}
          startupProbe:
            httpGet: {path: /health, port: metrics}
            failureThreshold: 30
          livenessProbe:
            httpGet: {path: /health, port: metrics}
            periodSeconds: 30
            timeoutSeconds: 10
          readinessProbe:
            httpGet: {path: /ready, port: metrics}
            timeoutSeconds: 10
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          volumeMounts:
            - {name: data, mountPath: /data}
            - {name: temporary, mountPath: /tmp}
            - {name: authorities, mountPath: /etc/palabre, readOnly: true}
      volumes:
        - {name: data, emptyDir: {}}
        - {name: temporary, emptyDir: {}}
        - {name: authorities, secret: {secretName: palabre-authorities}}
---
apiVersion: v1
kind: Service
metadata:
  name: palabre-serve
spec:
  selector: {app.kubernetes.io/name: palabre, app.kubernetes.io/component: serve}
  ports:
    - {name: http, port: 80, targetPort: http}
