# The network, on GPU nodes. KEDA sets the number of copies.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: palabre-tagger
spec:
  # A new copy would otherwise wait for the GPU that the old one holds.
  strategy:
    rollingUpdate: {maxSurge: 0, maxUnavailable: 1}
  selector:
    matchLabels: {app.kubernetes.io/name: palabre, app.kubernetes.io/component: tagger}
  template:
    metadata:
      labels: {app.kubernetes.io/name: palabre, app.kubernetes.io/component: tagger}
      annotations: {prometheus.io/scrape: "true", prometheus.io/port: "9464"}
    spec:
      terminationGracePeriodSeconds: 60
      # A Service's links would set variables such as PALABRE_SERVE_PORT.
      enableServiceLinks: false
      automountServiceAccountToken: false
      nodeSelector: {nvidia.com/gpu.present: "true"}
      tolerations:
        - {key: nvidia.com/gpu, operator: Exists, effect: NoSchedule}
      securityContext: {runAsNonRoot: true, fsGroup: 10001, seccompProfile: {type: RuntimeDefault}}
      containers:
        - name: tagger
          image: palabre-cuda
          args: [worker, --role, tagger, --device, cuda]
          envFrom:
            - configMapRef: {name: palabre}
            - secretRef: {name: palabre}
          resources:
            requests: {cpu: "2", memory: 3Gi}
            limits: {memory: 6Gi, nvidia.com/gpu: 1}
          ports:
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
