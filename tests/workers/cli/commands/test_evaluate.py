import json
import shutil

from palabre.tagger.network import SHIPPED_MODEL


def test_against_shows_what_another_model_changes(run_palabre, tmp_path):
    other = shutil.copytree(SHIPPED_MODEL, tmp_path / "other")
    description = (other / "model.json").read_text("utf-8")
    (other / "model.json").write_text(description.replace('"person"', '"human"').replace("-person", "-human"), "utf-8")
    (result,) = run_palabre.json("evaluate", "-", "--against", other, "--json", lines=["Il pleut.", "", "Henri paie."])
    (change,) = result["most_changed"]
    assert (result["sentences"], result["identical"], change["text"]) == (2, 1, "Henri paie.")
    assert change["smatch"] < result["smatch"] < 100
    assert "human" in json.dumps(change["other_graph"])


def test_against_names_a_missing_model(run_palabre):
    assert "absent" in run_palabre("evaluate", "-", "--against", "absent", lines=["Il pleut."], status=2).stderr
