# Palabre beside a Kafka and an Elasticsearch that you run already. It needs KEDA, and NVIDIA's device plugin.
# Set the images and the addresses below, and the brokers in scaling.yaml. Then:
#   kubectl create namespace palabre
#   kubectl -n palabre create secret generic palabre --from-env-file=secrets.env
#   kubectl -n palabre create secret generic palabre-tokens --from-env-file=tokens.env
#   kubectl -n palabre create secret generic palabre-authorities --from-file=kafka.pem --from-file=elasticsearch.pem
#   kubectl apply -k infra/kubernetes
# secrets.env has PALABRE_KAFKA_USERNAME, PALABRE_KAFKA_PASSWORD and PALABRE_ELASTICSEARCH_API_KEY, and any destination.
# tokens.env has the server's own: PALABRE_ADMIN_TOKEN, PALABRE_READ_TOKEN, PALABRE_WRITE_TOKEN, the platforms' secrets.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: palabre
resources: [setup.yaml, tagger.yaml, discourse.yaml, serve.yaml, scaling.yaml]
images:
  - {name: palabre, newName: palabre, newTag: latest}
  - {name: palabre-cuda, newName: palabre, newTag: cuda}
configMapGenerator:
  - name: palabre
    literals:
      - PALABRE_KAFKA=kafka.example:9093
      - PALABRE_KAFKA_CA=/etc/palabre/kafka.pem
      - PALABRE_ELASTICSEARCH=https://elasticsearch.example:9200
      - PALABRE_ELASTICSEARCH_CA=/etc/palabre/elasticsearch.pem
      - PALABRE_ALLOWED_HOSTS=palabre.example,palabre-serve
      - PALABRE_METRICS=0.0.0.0:9464
      - PALABRE_RETENTION_DAYS=0
