"""The docs and the notebook describe the product as it is."""

import json
import re
import runpy

import pytest
import yaml
from buildings import ROOT

import retrofit_ops
from retrofit_ops.description.spec import json_schema
from retrofit_ops.retrofit.measures import prepare_schemes

PAGES = [ROOT / "README.md", ROOT / "records/README.md", *sorted((ROOT / "docs").glob("*.md"))]


def test_generated_tables_are_current():
    for path, text in runpy.run_path(ROOT / "docs/generate.py")["pages"]().items():
        assert path.read_text(encoding="utf-8") == text, "run python docs/generate.py"


def test_every_key_is_documented():
    text = " ".join(page.read_text(encoding="utf-8") for page in PAGES)
    schema = json_schema()
    keys = {key for model in (schema, *schema["$defs"].values()) for key in model.get("properties", {})}
    assert [key for key in sorted(keys) if not re.search(rf"[`{{ .\n]{key}[`:,]", text)] == []


def test_the_input_pages_example_is_valid():
    example = re.search(r"(?s)```yaml\n(.*?)```", (ROOT / "docs/input.md").read_text(encoding="utf-8"))[1]
    assert len(prepare_schemes(retrofit_ops.load(yaml.safe_load(example)))) == 2


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\(([^)#]+)", page.read_text(encoding="utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_the_notebook_runs(monkeypatch):
    monkeypatch.chdir(ROOT / "notebooks")
    monkeypatch.setenv("MPLBACKEND", "Agg")
    names = {}
    for cell in json.loads((ROOT / "notebooks/quickstart.ipynb").read_text(encoding="utf-8"))["cells"]:
        if cell["cell_type"] == "code":
            exec("".join(cell["source"]), names)
    peaks = names["drifts"].max()
    assert peaks["as-built"] > peaks["dampers"] > peaks["more"]
