"""Palabre against a real Kafka and Elasticsearch that ask for TLS and credentials.

It is one test, so that the servers start once however the tests are shared out.
"""

import os
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from pathlib import Path

import pytest
import yaml
from deployments import Deployment, free_port, said
from kafka import KafkaAdminClient
from kafka.admin import UserScramCredentialUpsertion

from palabre_workers.cluster.stream.topics import check_topics, client_options
from palabre_workers.runtime.errors import PalabreError
from palabre_workers.stores.elasticsearch.store import ElasticsearchStore

ROOT = Path(__file__).parents[2]
NO_LOGIN = {"kafka_username": None, "kafka_password": None}


@pytest.fixture
def servers(cluster_settings, monkeypatch):
    monkeypatch.syspath_prepend(ROOT)
    from infra.secured_servers import SecuredServers
    from infra.servers import Servers

    fetched = Servers(Path(tempfile.gettempdir(), f"palabre-servers-{os.getuid()}"), 0)
    ports = {name: free_port() for name in ("kafka", "mutual", "controller", "http", "transport")}
    # Not under tmp_path, which the user that runs Elasticsearch may be unable to reach.
    with tempfile.TemporaryDirectory() as folder:
        Path(folder).chmod(0o755)
        secured = SecuredServers(Path(folder), ports, fetched)
        secured.start()
        yield secured
        secured.stop()


def documented_role():
    """The privileges that the manual asks for must be enough."""
    (block,) = (each for each in (ROOT / "docs" / "operations.md").read_text().split("```") if '"privileges"' in each)
    return yaml.safe_load(block.removeprefix("json"))


def refusal(palabre):
    try:
        with closing(ElasticsearchStore(palabre.settings)) as index:
            index.check()
        check_topics(palabre.settings)
    except PalabreError as error:
        return str(error)
    return "accepted"


@pytest.mark.cluster
def test_secured_servers(servers, tmp_path):
    files, key = servers.certificates, servers.api_key(documented_role())
    palabre = Deployment(
        tmp_path,
        kafka=servers.addresses["KAFKA"],
        kafka_ca=files / "ca.pem",
        kafka_username="palabre",
        kafka_password=servers.password,
        elasticsearch=servers.addresses["ELASTICSEARCH"],
        elasticsearch_ca=files / "ca.pem",
        elasticsearch_api_key=key["encoded"],
    )
    with closing(KafkaAdminClient(**client_options(palabre.but(kafka_sasl="PLAIN").settings))) as admin:
        for mechanism in ("SCRAM-SHA-256", "SCRAM-SHA-512"):
            admin.alter_user_scram_credentials([UserScramCredentialUpsertion("palabre", mechanism, servers.password)])
    palabre.but(kafka_sasl="PLAIN")("setup", "--partitions", 2)
    certificate = {"kafka_certificate": files / "client.pem", "kafka_key": files / "client.key"}
    mutual = NO_LOGIN | {"kafka": servers.addresses["MUTUAL_KAFKA"]}
    address, no_key = palabre.settings.elasticsearch, {"elasticsearch_api_key": None}
    cases = [
        ("accepted", {"kafka_sasl": "SCRAM-SHA-256", "elasticsearch_api_key": f"{key['id']}:{key['api_key']}"}),
        ("accepted", mutual | certificate),
        ("accepted", no_key | {"elasticsearch": address.replace("//", f"//palabre:{servers.password}@")}),
        ("refused the user name or the password", {"kafka_password": "hunter2"}),
        ("refused the user name or the password", {"kafka_password": "hunter2", "kafka_sasl": "PLAIN"}),
        ("give --kafka-username", NO_LOGIN),
        ("takes no SASL", {"kafka": servers.addresses["MUTUAL_KAFKA"]} | certificate),
        ("speaks TLS", {"kafka_ca": None}),
        ("not trusted", {"kafka_ca": files / "other-ca.pem"}),
        ("not trusted (Hostname mismatch", {"kafka": palabre.settings.kafka.replace("127.0.0.1", "localhost")}),
        ("client certificate", mutual),
        ("its own key", mutual | certificate | {"kafka_key": files / "server.key"}),
        ("holds none", {"kafka_ca": files / "ca.key"}),
        ("Connection refused", {"kafka": f"127.0.0.1:{free_port()}"}),
        ("HTTP 401", {"elasticsearch_api_key": "id:hunter2"}),
        ("HTTP 401", no_key | {"elasticsearch": address.replace("//", "//palabre:hunter2@")}),
        ("lacks a privilege", {"namespace": "other"}),
        ("not trusted", {"elasticsearch_ca": None}),
        ("not for that host", {"elasticsearch": address.replace("127.0.0.1", "localhost")}),
        ("Is it https://?", {"elasticsearch": address.replace("https", "http"), "elasticsearch_ca": None}),
    ]
    # Most wait for a time-out, so they wait together.
    with closing(palabre), ThreadPoolExecutor(len(cases)) as pool:
        palabre.start_worker()
        lines = pool.map(refusal, [palabre.but(**settings) for _, settings in cases])

        palabre.ingest(said("c", 1, "ALERTE", sent_at=time.time()), said("c", 2, "oui", "marc"), "{", status=1)
        palabre("reindex")
        palabre("erase", "--author", "marc")
        palabre("erase", "--expired", "--retention-days", 30)
        assert [alert["author"] for alert in palabre.json("alerts")] == ["lea"]
        assert list(palabre.analyses()) == [("c", "1")]
        report = palabre("doctor")[0]
        assert "TLS, SCRAM-SHA-512 as palabre" in report
        assert "TLS, an API key" in report

        lines = list(lines)
        unexpected = [(wanted, line) for (wanted, _), line in zip(cases, lines, strict=True) if wanted not in line]
        assert not unexpected, unexpected
        shown = "".join([*lines, report, palabre.log()])
        assert [secret for secret in ("hunter2", servers.password, key["encoded"]) if secret in shown] == []

        # Faust is given a client certificate in another way than a password.
        palabre.worker.terminate()
        assert palabre.worker.wait(120) == 0
        with closing(palabre.but(**mutual | certificate)) as certified:
            certified.start_worker()
            certified.ingest(said("c", 3, "encore"))
            assert len(certified.analyses()) == 2
