"""The local servers again, with TLS and passwords, for the tests. It needs openssl, beside Java and Maven.

Certificates and passwords are made at each start. Kafka has a SASL listener, and one for client certificates.
"""

import base64
import hashlib
import json
import secrets
import shutil
import ssl
import subprocess
import urllib.request
import zipfile
from pathlib import Path
from typing import Any

from infra.servers import ELASTICSEARCH_VERSION, Servers

USER = "palabre"
_MECHANISMS = ("PLAIN", "SCRAM-SHA-256", "SCRAM-SHA-512")


class SecuredServers(Servers):
    """`ports` names five free ones: kafka, mutual, controller, http and transport."""

    def __init__(self, folder: Path, ports: dict[str, int], fetched: Servers) -> None:
        """The programs are linked from `fetched`, where that has them."""
        super().__init__(folder, ports["kafka"])
        self.ports, self._fetched = ports, fetched
        self.addresses = {
            "KAFKA": f"127.0.0.1:{ports['kafka']}",
            "MUTUAL_KAFKA": f"127.0.0.1:{ports['mutual']}",
            "ELASTICSEARCH": f"https://127.0.0.1:{ports['http']}",
        }
        self.password = secrets.token_hex(12)
        self.certificates = self.elasticsearch / "config" / "certificates"

    def api_key(self, role: dict[str, Any]) -> dict[str, str]:
        """A new key with the privileges of a role: its `id`, `api_key` and `encoded` form."""
        key: dict[str, str] = self._request("_security/api_key", {"name": USER, "role_descriptors": {USER: role}})
        return key

    def _fetch(self) -> None:
        for source, home, parts in (
            (self._fetched.kafka, self.kafka, ["lib"]),
            (self._fetched.elasticsearch, self.elasticsearch, ["lib", "modules"]),
        ):
            if source.exists() and not home.exists():
                home.mkdir()
                for part in parts:
                    (home / part).symlink_to(source / part)
        if self.elasticsearch.exists() and not (self.elasticsearch / "bin").exists():
            for part in ("bin", "config"):
                unwanted = shutil.ignore_patterns("*.keystore")
                shutil.copytree(self._fetched.elasticsearch / part, self.elasticsearch / part, ignore=unwanted)
        super()._fetch()
        self._make_certificates()
        self._make_plugin()

    def _make_plugin(self) -> None:
        """Without it, this server cannot create an API key."""
        name, folder = "EmailAnalysis", self.elasticsearch / "plugins" / "email-analysis"
        folder.mkdir(parents=True, exist_ok=True)
        libraries = ":".join(map(str, (self.elasticsearch / "lib").glob("*.jar")))
        javac = ["java", "-XX:TieredStopAtLevel=1", "-m", "jdk.compiler/com.sun.tools.javac.Main", "-proc:none"]
        source = Path(__file__).with_name(f"{name}.java")
        subprocess.run([*javac, "-cp", libraries, "-d", str(folder), str(source)], check=True)
        with zipfile.ZipFile(folder / f"{name}.jar", "w") as jar:
            jar.write(folder / f"{name}.class", f"{name}.class")
        described = {"name": folder.name, "description": name, "classname": name, "version": "1", "java.version": "17"}
        described["elasticsearch.version"] = ELASTICSEARCH_VERSION
        (folder / "plugin-descriptor.properties").write_text(_properties(described))

    def _make_certificates(self) -> None:
        self.certificates.mkdir(exist_ok=True)
        new = "openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 2"
        signed = "-CA ca.pem -CAkey ca.key -addext basicConstraints=CA:FALSE -addext subjectAltName=IP:127.0.0.1"
        authority = "-addext keyUsage=critical,keyCertSign"
        for name, options in (("ca", authority), ("other-ca", authority), ("server", signed), ("client", signed)):
            command = f"{new} -subj /CN={name} -keyout {name}.key -out {name}.pem {options}"
            subprocess.run(command.split(), cwd=self.certificates, check=True, capture_output=True)
        # Elasticsearch may run as another user.
        (self.certificates / "server.key").chmod(0o644)
        both = (self.certificates / name for name in ("server.key", "server.pem"))
        (self.certificates / "keystore.pem").write_text("".join(path.read_text() for path in both))

    def _configure(self, path: Path) -> None:
        super()._configure(path)
        if path.name == "server.properties":
            # The later of two lines wins.
            path.write_text(path.read_text() + _properties(self._broker()))
        elif path.name == "elasticsearch.yml":
            path.write_text(
                path.read_text().replace("xpack.security.enabled: false", "xpack.security.enabled: true")
                + "xpack.security.http.ssl.enabled: true\n"
                + "xpack.security.http.ssl.key: certificates/server.key\n"
                + "xpack.security.http.ssl.certificate: certificates/server.pem\n"
            )
            path.with_name("users").write_text(f"{USER}:{{PBKDF2}}{self._password_hash()}\n")
            path.with_name("users_roles").write_text(f"superuser:{USER}\n")

    def _broker(self) -> dict[str, str]:
        listeners = f"SASL://{self.addresses['KAFKA']},SSL://{self.addresses['MUTUAL_KAFKA']}"
        plain = f'org.apache.kafka.common.security.plain.PlainLoginModule required user_{USER}="{self.password}";'
        scram = "org.apache.kafka.common.security.scram.ScramLoginModule required;"
        return {
            "listeners": f"{listeners},CONTROLLER://127.0.0.1:{self.ports['controller']}",
            "advertised.listeners": listeners,
            "listener.security.protocol.map": "SASL:SASL_SSL,SSL:SSL,CONTROLLER:PLAINTEXT",
            "inter.broker.listener.name": "SSL",
            "listener.name.ssl.ssl.client.auth": "required",
            "ssl.keystore.type": "PEM",
            "ssl.keystore.location": str(self.certificates / "keystore.pem"),
            "ssl.truststore.type": "PEM",
            "ssl.truststore.location": str(self.certificates / "ca.pem"),
            "sasl.enabled.mechanisms": ",".join(_MECHANISMS),
            **{
                f"listener.name.sasl.{name.lower()}.sasl.jaas.config": plain if name == "PLAIN" else scram
                for name in _MECHANISMS
            },
        }

    def _password_hash(self) -> str:
        salt = secrets.token_bytes(32)
        hashed = hashlib.pbkdf2_hmac("sha512", self.password.encode(), salt, 10_000, 32)
        return f"10000${base64.b64encode(salt).decode()}${base64.b64encode(hashed).decode()}"

    def _elasticsearch_answers(self) -> bool:
        try:
            return bool(self._request("_cluster/health?wait_for_status=yellow"))
        except OSError:
            return False

    def _request(self, path: str, body: object = None) -> Any:
        credentials = base64.b64encode(f"{USER}:{self.password}".encode()).decode()
        request = urllib.request.Request(
            f"{self.addresses['ELASTICSEARCH']}/{path}",
            json.dumps(body).encode() if body else None,
            {"Authorization": f"Basic {credentials}", "Content-Type": "application/json"},
        )
        trusting = urllib.request.HTTPSHandler(context=ssl.create_default_context(cafile=self.certificates / "ca.pem"))
        with urllib.request.build_opener(urllib.request.ProxyHandler({}), trusting).open(request) as answer:
            return json.load(answer)


def _properties(settings: dict[str, str]) -> str:
    return "".join(f"{name}={value}\n" for name, value in settings.items())
