# All that follows the network. KEDA sets the number of copies. /data is a cache of the changelog.
# With no GPU: give this the role both, drop the tagger and its scaler, and scale on the topic palabre-messages.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: palabre-discourse
spec:
  selector:
    matchLabels: {app.kubernetes.io/name: palabre, app.kubernetes.io/component: discourse}
  template:
    metadata:
      labels: {app.kubernetes.io/name: palabre, app.kubernetes.io/component: discourse}
      annotations: {prometheus.io/scrape: "true", prometheus.io/port: "9464"}
    spec:
      terminationGracePeriodSeconds: 60
      # A Service's links would set variables such as PALABRE_SERVE_PORT.
      enableServiceLinks: false
      automountServiceAccountToken: false
      securityContext: {runAsNonRoot: true, fsGroup: 10001, seccompProfile: {type: RuntimeDefault}}
      containers:
        - name: discourse
          image: palabre
          args: [worker, --role, discourse]
          envFrom:
            - configMapRef: {name: palabre}
            - secretRef: {name: palabre}
          resources:
            requests: {cpu: "1", memory: 1Gi}
            limits: {memory: 2Gi}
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
