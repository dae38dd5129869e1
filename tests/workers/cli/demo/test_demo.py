import re
import subprocess
from collections import Counter
from datetime import UTC, datetime, timedelta

import httpx

from palabre_workers.cli.demo.traffic import Traffic


def test_the_traffic_is_recent_varied_and_has_a_rising_topic():
    now = datetime(2026, 3, 14, 3, tzinfo=UTC)
    messages = Traffic().history(now)
    assert len({(each.conversation_id, each.message_id) for each in messages}) == len(messages) > 500
    assert len({each.text for each in messages}) > 200
    assert len({each.platform for each in messages}) == 4
    assert all(
        now - timedelta(days=23) < each.sent_at <= now and not re.search(r"[{}$|]", each.text) for each in messages
    )
    weeks = Counter((now - each.sent_at).days // 7 for each in messages if "application" in each.text)
    assert weeks[0] > 5 * weeks[1]


def test_the_served_demo_has_data_and_leaves_nothing_behind(run_palabre, tmp_path):
    (tmp_path / "temporary").mkdir()
    run_palabre.environment |= {"TMPDIR": str(tmp_path / "temporary"), "PALABRE_ELASTICSEARCH": "not to be read"}
    with run_palabre.start("demo", "--serve", "--port", "0", stdout=subprocess.PIPE, text=True) as process:
        try:
            url = re.search(r"http://127\.0\.0\.1:\d+", process.stdout.readline())[0]
            with httpx.Client(base_url=url, trust_env=False, timeout=60) as client:
                assert "application" in client.get("/overview").text.partition('id="rising"')[2][:600]
                assert "Save the rule" in client.get("/rule?q=colis").text
                offered = re.findall(r'href="(/\?q=[^"]+)"', client.get("/").text)
                assert len(offered) > 8
                for address in offered:
                    assert 'class="hit ' in client.get(address.replace("&amp;", "&"), follow_redirects=True).text, (
                        address
                    )
        finally:
            process.terminate()
    assert process.returncode == 0
    assert not (tmp_path / "data").exists()
    assert not list((tmp_path / "temporary").glob("palabre*"))
