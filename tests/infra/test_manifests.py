"""Whatever the containers, manifests, dashboard and alert rules name, Palabre has."""

import json
import re
import shutil
import subprocess
from pathlib import Path

import httpx
import pytest
import typer
import yaml

from palabre_workers.cli.app import build_app
from palabre_workers.cluster.stream.layout import group_of, source_of
from palabre_workers.cluster.stream.topics import Topics
from palabre_workers.monitoring import endpoint, metrics
from palabre_workers.runtime.settings import Settings

ROOT = Path(__file__).parents[2]
INFRA = ROOT / "infra"
FILES = [INFRA / "Dockerfile", INFRA / "compose.yaml", *INFRA.glob("kubernetes/*"), *INFRA.glob("monitoring/*")]
MANUALS = [ROOT / "docs" / "operations.md"]
RESOURCES = [each for path in sorted(INFRA.glob("kubernetes/*")) for each in yaml.safe_load_all(path.read_text())]
CONTAINERS = {
    each["metadata"]["name"]: each["spec"]["template"]["spec"]["containers"][0]
    for each in RESOURCES
    if each["kind"] in ("Deployment", "Job")
}
needs_promtool = pytest.mark.skipif(not shutil.which("promtool"), reason="needs promtool")


@pytest.fixture(scope="module")
def commands():
    return typer.main.get_command(build_app()).commands


def named(pattern, paths):
    return {name for path in paths for name in re.findall(pattern, path.read_text())}


def test_variables_and_flags_exist(commands):
    every = [*commands.values(), *commands["dead-letters"].commands.values()]
    options = [option for command in every for option in command.params]
    assert named(r"PALABRE_[A-Z_]+", FILES + MANUALS) <= {option.envvar for option in options}
    flags = named(r"(?<![\w-])--[a-z][a-z-]+", MANUALS) - {"--strict"}
    assert flags <= {flag for option in options for flag in option.opts}


def test_every_command_line_parses(commands):
    services = yaml.safe_load((INFRA / "compose.yaml").read_text())["services"].values()
    lines = [each["command"] for each in services if "build" in each] + [each["args"] for each in CONTAINERS.values()]
    assert len(lines) == 7
    for name, *arguments in lines:
        commands[name].make_context(name, arguments)


def test_metrics_exist():
    suffixes = {"counter": ["_total"], "gauge": [""], "histogram": ["", "_bucket", "_sum", "_count"]}
    offered = {family.name + suffix for family in metrics.REGISTRY.collect() for suffix in suffixes[family.type]}
    assert named(r"\b(?:palabre|process)_[a-z_]+", FILES + MANUALS) <= offered
    assert named(r'stage!?=\\?"(\w+)', FILES) <= set(metrics.Stage.__args__)


def test_probes_ask_for_routes_that_exist():
    probes = [each[name]["httpGet"] for each in CONTAINERS.values() for name in each if name.endswith("Probe")]
    assert len(probes) == 9
    with endpoint.serving(Settings(metrics="0"), None) as port:
        for probe in probes:
            assert probe["port"] == "metrics"
            assert "status" in httpx.get(f"http://127.0.0.1:{port}{probe['path']}", trust_env=False).json()


def test_each_role_scales_on_its_own_lag():
    topics = Topics.of(Settings())
    scalers = [each["spec"] for each in RESOURCES if each["kind"] == "ScaledObject"]
    assert len(scalers) == 2
    for scaler in scalers:
        role, (trigger,) = CONTAINERS[scaler["scaleTargetRef"]["name"]]["args"][2], scaler["triggers"]
        assert trigger["metadata"]["consumerGroup"] == group_of(topics, role)
        assert trigger["metadata"]["topic"] == source_of(topics, role)
        assert scaler["maxReplicaCount"] <= int(CONTAINERS["palabre-setup"]["args"][-1])


def test_the_image_is_given_all_that_the_package_needs():
    copied = {name for line in named(r"(?m)^COPY (?!--)(.*) \S+$", FILES) for name in line.split()}
    assert copied == named(r"(?m)^!(.*)", [INFRA / "Dockerfile.dockerignore"])
    assert all((ROOT / name).exists() for name in copied)
    assert named(r'"(\w+)/palabre\w*"', [ROOT / "pyproject.toml"]) <= copied


@needs_promtool
def test_alert_rules_fire_when_they_should():
    subprocess.run(["promtool", "test", "rules", Path(__file__).with_name("alerts_test.yaml")], check=True)


@needs_promtool
def test_the_dashboards_queries_parse(tmp_path):
    panels = json.loads((INFRA / "monitoring" / "dashboard.json").read_text())["panels"]
    queries = [target["expr"].replace("$__rate_interval", "1m") for panel in panels for target in panel["targets"]]
    rules = [{"record": f"panel{number}", "expr": query} for number, query in enumerate(queries)]
    (tmp_path / "rules.yaml").write_text(yaml.safe_dump({"groups": [{"name": "dashboard", "rules": rules}]}))
    subprocess.run(["promtool", "check", "rules", tmp_path / "rules.yaml"], check=True)
