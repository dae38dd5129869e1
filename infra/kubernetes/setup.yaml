# Creates or upgrades the topics and indexes. It goes once done, so each apply runs it again.
apiVersion: batch/v1
kind: Job
metadata:
  name: palabre-setup
spec:
  ttlSecondsAfterFinished: 60
  template:
    spec:
      restartPolicy: OnFailure
      # A Service's links would set variables such as PALABRE_SERVE_PORT.
      enableServiceLinks: false
      automountServiceAccountToken: false
      securityContext: {runAsNonRoot: true, fsGroup: 10001, seccompProfile: {type: RuntimeDefault}}
      containers:
        - name: setup
          image: palabre
          args: [setup, --partitions, "24"]
          envFrom:
            - configMapRef: {name: palabre}
            - secretRef: {name: palabre}
          resources:
            requests: {cpu: 100m, memory: 256Mi}
            limits: {memory: 1Gi}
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
