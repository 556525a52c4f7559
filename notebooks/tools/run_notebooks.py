"""Runs notebooks on the Deno kernel and stores their outputs.

A notebook fails, and is left as it was, if a cell throws, writes to stderr, or shows fewer figures
than the file has for it.
"""

from __future__ import annotations

import argparse
import sys
from pathlib import Path
from typing import Any

import notebook_file
from deno_kernel import Kernel, KernelError, Output, deno_kernel

FIGURE = {notebook_file.CHART, "image/png", "text/plain"}


class CellError(Exception):
    """What went wrong, and in which cell."""


def count_figures(outputs: list[Output]) -> int:
    return sum(FIGURE <= output.get("data", {}).keys() for output in outputs)


def fault(outputs: list[Output], figures: int) -> str | None:
    """What is wrong with the outputs of a cell that should show so many figures, if anything."""
    for output in outputs:
        if output["output_type"] == "error":
            return f"{output.get('ename', 'Error')}: {output.get('evalue', '')}"
        # The kernel catches a throw inside a display method, and only prints it.
        if output.get("name") == "stderr":
            return f"Wrote to stderr: {output['text'].strip()}"
    if count_figures(outputs) < figures:
        return (
            f"Lost a figure: expected {figures}, found {count_figures(outputs)}; "
            "if that is meant, clear the cell's output first"
        )
    return None


def run_cell(kernel: Kernel, cell: Any, number: int) -> None:
    """Replaces the outputs of a cell."""
    figures, had_output = count_figures(cell.outputs), bool(cell.outputs)

    def is_complete(outputs: list[Output]) -> bool:
        return count_figures(outputs) >= figures and (bool(outputs) or not had_output)

    try:
        outputs = kernel.run(cell.source, is_complete)
        problem = fault(outputs, figures)
    except KernelError as error:
        problem = str(error)
    if problem:
        source = "\n".join(f"  | {line}" for line in cell.source.splitlines())
        raise CellError(f"cell [{number}]: {problem}\n{source}")
    for output in outputs:
        if output["output_type"] == "execute_result":
            output["execution_count"] = number
    cell.outputs, cell.execution_count = outputs, number


def run_notebook(path: Path, check: bool, timeout: float) -> str:
    """Runs one notebook on a fresh kernel, and returns a line about it."""
    notebook = notebook_file.read(path)
    before = notebook_file.to_text(notebook)
    cells = [cell for cell in notebook.cells if cell.cell_type == "code"]
    with deno_kernel(path.parent, timeout) as kernel:
        for number, cell in enumerate(cells, start=1):
            run_cell(kernel, cell, number)
    after = notebook_file.to_text(notebook)
    if check:
        state = "same outputs" if after == before else "outputs differ from the stored ones"
    elif after.encode() == path.read_bytes():
        state = "unchanged"
    else:
        notebook_file.write(path, after)
        state = "rewritten"
    figures = sum(count_figures(cell.outputs) for cell in cells)
    return f"cells: {len(cells)}, figures: {figures}; {state}"


def main() -> int:
    parser = argparse.ArgumentParser(prog="deno task notebooks:run", description=__doc__)
    parser.add_argument("files", nargs="*", type=Path, metavar="FILE", help="default: all")
    parser.add_argument("--check", action="store_true", help="run, but write nothing")
    parser.add_argument("--timeout", type=float, default=300, help="seconds for a cell (300)")
    options = parser.parse_intermixed_args()
    failed = False
    for path in options.files or sorted(Path(__file__).resolve().parents[1].glob("*.ipynb")):
        try:
            summary = run_notebook(path, options.check, options.timeout)
            print(f"ok      {path.name}: {summary}", flush=True)
        except (CellError, KernelError, OSError, ValueError) as error:
            print(f"FAILED  {path.name}: {error}", file=sys.stderr, flush=True)
            failed = True
    return int(failed)


if __name__ == "__main__":
    try:
        sys.exit(main())
    except KeyboardInterrupt:
        sys.exit(130)
