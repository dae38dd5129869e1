# Scale each role on its lag. Slowly, as each change is a rebalance; never to zero, as workers also end waits and
# deliver notifications; and never past the number of partitions.
apiVersion: keda.sh/v1alpha1
kind: TriggerAuthentication
metadata:
  name: palabre-kafka
spec:
  secretTargetRef:
    - {parameter: username, name: palabre, key: PALABRE_KAFKA_USERNAME}
    - {parameter: password, name: palabre, key: PALABRE_KAFKA_PASSWORD}
    - {parameter: ca, name: palabre-authorities, key: kafka.pem}
---
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: palabre-tagger
spec:
  scaleTargetRef: {name: palabre-tagger}
  minReplicaCount: 1
  maxReplicaCount: 4
  advanced:
    horizontalPodAutoscalerConfig:
      behavior:
        scaleUp: {stabilizationWindowSeconds: 60}
        scaleDown: {stabilizationWindowSeconds: 600}
  triggers:
    - type: kafka
      authenticationRef: {name: palabre-kafka}
      metadata:
        bootstrapServers: kafka.example:9093
        consumerGroup: palabre-taggers
        topic: palabre-messages
        lagThreshold: "20000"
        offsetResetPolicy: earliest
        sasl: scram_sha512
        tls: enable
---
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: palabre-discourse
spec:
  scaleTargetRef: {name: palabre-discourse}
  minReplicaCount: 1
  maxReplicaCount: 24
  advanced:
    horizontalPodAutoscalerConfig:
      behavior:
        scaleUp: {stabilizationWindowSeconds: 60}
        scaleDown: {stabilizationWindowSeconds: 600}
  triggers:
    - type: kafka
      authenticationRef: {name: palabre-kafka}
      metadata:
        bootstrapServers: kafka.example:9093
        consumerGroup: palabre-workers
        topic: palabre-tagged
        lagThreshold: "2000"
        offsetResetPolicy: earliest
        sasl: scram_sha512
        tls: enable
