"""A client's complaint is shown once a minute, and other lines always."""

import logging

from palabre_workers.cluster.stream.kafka_logs import throttle_kafka_logs


def test_only_the_clients_repeats_are_dropped(caplog, monkeypatch):
    for handler in logging.getLogger().handlers:
        monkeypatch.setattr(handler, "filters", [])
    caplog.set_level(logging.WARNING, "kafka")
    throttle_kafka_logs()
    for name in ("aiokafka.conn", "kafka.net", "faust") * 2:
        logging.getLogger(name).error("down")
    assert [record.name for record in caplog.records] == ["aiokafka.conn", "faust", "faust"]
