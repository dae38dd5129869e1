"""`doctor` names each fault with its cure, and `setup` mends what it can, however often it runs."""

from contextlib import closing

import pytest
from deployments import Deployment, deployed, free_port, said
from kafka import KafkaAdminClient

from palabre_schemas.index import INDEX_MAPPING
from palabre_workers.cluster.stream.topics import Topics, client_options, topic_settings


def check_results(palabre, status=0):
    return {each["check"]: f"{each['status']}: {each['detail']}" for each in palabre.json("doctor", status=status)}


def test_one_machine(tmp_path):
    palabre = Deployment(tmp_path)
    assert {line[:2] for line in check_results(palabre).values()} == {"ok"}
    assert not palabre.settings.data_path.exists()

    palabre.ingest(said("c", 1, "bonjour"), "{", status=1)
    found = check_results(palabre)
    assert found["database"] == "ok: 1 message, pages verified"
    assert found["dead letters"] == "warning: 1 waiting. See: palabre dead-letters list"

    (tmp_path / "rules.yaml").write_text("version: 1\nintents: [")
    (tmp_path / "data" / "palabre.sqlite3").write_text("not a database" * 100)
    found = check_results(
        palabre.but(rules=tmp_path / "rules.yaml", model_dir=tmp_path, webhook="http://127.0.0.1:1"), 3
    )
    failed = [check for check, line in found.items() if line.startswith("failed")]
    assert failed == ["model", "rules", "destinations", "database"]
    assert "--model-dir" in found["model"]
    assert check_results(palabre.but(data_dir=tmp_path / "rules.yaml" / "data"), 3)["data folder"].startswith("failed")


@pytest.mark.cluster
def test_a_namespace_of_the_first_release_is_brought_up_to_date(cluster_settings, tmp_path):
    palabre = Deployment(
        tmp_path, **{name: getattr(cluster_settings, name) for name in ("kafka", "elasticsearch", "namespace")}
    )
    topics = Topics.of(palabre.settings)
    with closing(palabre), closing(KafkaAdminClient(**client_options(palabre.settings))) as admin:
        found = check_results(palabre, 3)
        assert all(found[check].endswith("Run: palabre setup") for check in ("topics", "index"))

        shape = {"num_partitions": 2, "replication_factor": 1}
        old = {name: shape for name in topics.configs if name != topics.tagged}
        old[topics.changelog] = shape | {"configs": {"cleanup.policy": "compact"}}
        admin.create_topics(old, wait_for_metadata=True)
        fields = {name: form for name, form in INDEX_MAPPING["properties"].items() if name != "place"}
        with palabre.indexes() as indexes:
            name, aliases = f"{indexes.messages}-1", {indexes.messages: {}}
            indexes.client.indices.create(index=name, aliases=aliases, mappings=INDEX_MAPPING | {"properties": fields})

        assert f"Created the topic {topics.tagged}." in (printed := palabre("setup", "--partitions", 4)[0])
        assert "keep their 2 partitions" in printed
        assert "Created" not in palabre("setup")[0]
        assert topic_settings(admin, topics.changelog)["max.compaction.lag.ms"]["value"] == "86400000"

        palabre.ingest(said("c", 1, "bonjour"), wait=False)
        found = check_results(palabre.but(retention_days=3))
        assert found.pop("lag") == "warning: 1 waiting, 0 workers. Start one: palabre worker"
        assert "keeps text for 7 days" in found.pop("retention")
        assert {line[:2] for line in found.values()} == {"ok"}


@pytest.mark.cluster
def test_a_wrong_mapping_or_address_stops_a_worker_with_one_line(tmp_path):
    with deployed("cluster", tmp_path, worker=False) as palabre, palabre.indexes() as indexes:
        name, wrong = f"{indexes.messages}-1", INDEX_MAPPING["properties"] | {"author": {"type": "long"}}
        indexes.client.indices.delete(index=name)
        indexes.client.indices.create(
            index=name, aliases={indexes.messages: {}}, mappings=INDEX_MAPPING | {"properties": wrong}
        )
        assert "has author as long, where Palabre needs keyword" in check_results(palabre, 3)["mapping"]
        palabre.start_worker()
        assert palabre.worker.wait(120) == 3
        (line,) = palabre.log().splitlines()
        assert "has author as long" in line
        (line,) = palabre.but(elasticsearch=f"http://u:hunter2@127.0.0.1:{free_port()}")("setup", status=3)[
            1
        ].splitlines()
        assert "does not answer" in line
        assert "hunter2" not in line
