"""Reads and writes notebook files."""

from __future__ import annotations

import json
from pathlib import Path
from typing import Any

import nbformat

CHART = "application/vnd.vegalite.v5+json"


def read(path: Path) -> Any:
    """The notebook in a file."""
    return nbformat.read(str(path), as_version=4)


def to_text(notebook: Any) -> str:
    """Jupyter's own layout, but with each chart on one line, which is several times smaller."""
    document = json.loads(nbformat.writes(nbformat.from_dict(notebook)))
    charts: dict[str, str] = {}
    for cell in document["cells"]:
        # `deno fmt --check` refuses a cell that ends without a newline, yet `deno fmt` adds none.
        if cell["source"] and not cell["source"][-1].endswith("\n"):
            cell["source"][-1] += "\n"
        for data in (output.get("data", {}) for output in cell.get("outputs", [])):
            if CHART in data:
                stand_in = f"\0chart {len(charts)}"
                chart = json.dumps(data[CHART], ensure_ascii=False, separators=(",", ":"))
                charts[json.dumps(stand_in)] = chart
                data[CHART] = stand_in
    text = json.dumps(document, ensure_ascii=False, indent=1)
    for stand_in, chart in charts.items():
        text = text.replace(stand_in, chart)
    return text + "\n"


def write(path: Path, text: str) -> None:
    """Replaces a file, whole or not at all."""
    draft = path.with_name(f".{path.name}.draft")
    draft.write_bytes(text.encode())
    draft.replace(path)
