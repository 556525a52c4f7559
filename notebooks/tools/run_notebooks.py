"""Runs notebooks on the Deno kernel and stores their outputs.

A notebook fails, and is left as it was, if a cell throws, writes to stderr or shows fewer figures
than the file has for it, if a claim is false, or if an exercise is judged wrongly.
"""

from __future__ import annotations

import argparse
import sys
from collections import Counter
from pathlib import Path
from typing import Any

import lesson
import notebook_file
from deno_kernel import Kernel, KernelError, Output, deno_kernel

PNG = "image/png"


class CellError(Exception):
    """What went wrong, and in which cell."""

    def __init__(self, place: str, problem: str, source: str) -> None:
        quoted = "\n".join(f"  | {line}" for line in source.splitlines())
        super().__init__(f"{place}: {problem}\n{quoted}")


def pictures(outputs: list[Output]) -> Counter[str]:
    """How many stills there are, and how many live charts."""
    kinds = (kind for output in outputs for kind in output.get("data", {}))
    return Counter(kind for kind in kinds if kind in (PNG, notebook_file.CHART))


def fault(outputs: list[Output], stored: list[Output]) -> str | None:
    """What is wrong with the outputs of a cell, if anything."""
    for output in outputs:
        if output["output_type"] == "error":
            return f"{output.get('ename', 'Error')}: {output.get('evalue', '')}"
        # The kernel catches a throw inside a display method, and only prints it.
        if output.get("name") == "stderr":
            return f"Wrote to stderr: {output['text'].strip()}"
    if lost := pictures(stored) - pictures(outputs):
        return f"Lost a figure ({', '.join(lost)}); if that is meant, clear the cell's output first"
    return None


def run_code(
    kernel: Kernel, place: str, code: str, stored: list[Output], verdict: str | None = None
) -> list[Output]:
    """The outputs of code that should show no less than `stored`, and give a self-check's verdict."""

    def is_complete(outputs: list[Output]) -> bool:
        owes_output = not outputs and bool(stored or verdict)
        return not owes_output and not pictures(stored) - pictures(outputs)

    try:
        outputs = kernel.run(code, is_complete)
        problem = fault(outputs, stored) or (verdict and lesson.misjudged(outputs, verdict))
    except KernelError as error:
        problem = str(error)
    if problem:
        raise CellError(place, problem, code)
    return outputs


def run_cells(kernel: Kernel, cells: list[Any]) -> None:
    """Replaces the outputs of the code cells, and tries the claims and the model answers."""
    number = 0
    for cell in cells:
        verdict = lesson.verdict_due(cell)
        if cell.cell_type == "code":
            number += 1
            cell.outputs = run_code(kernel, f"cell [{number}]", cell.source, cell.outputs, verdict)
            cell.execution_count = number
            for output in cell.outputs:
                if output["output_type"] == "execute_result":
                    output["execution_count"] = number
        if code := lesson.hidden_code(cell):
            verdict = verdict if cell.cell_type == "markdown" else None
            run_code(kernel, f"after cell [{number}]", code, [], verdict)


def run_notebook(path: Path, check: bool, timeout: float) -> str:
    """Runs one notebook on a fresh kernel, and returns a line about it."""
    notebook = notebook_file.read(path)
    before = notebook_file.to_text(notebook)
    cells = [cell for cell in notebook.cells if cell.cell_type == "code"]
    with deno_kernel(path.parent, timeout) as kernel:
        run_cells(kernel, notebook.cells)
    after = notebook_file.to_text(notebook)
    if check:
        state = "same outputs" if after == before else "outputs differ from the stored ones"
    elif after.encode() == path.read_bytes():
        state = "unchanged"
    else:
        notebook_file.write(path, after)
        state = "rewritten"
    figures = sum(pictures(cell.outputs)[PNG] for cell in cells)
    claims = sum(len(lesson.claims_of(cell)) for cell in notebook.cells)
    return f"cells: {len(cells)}, figures: {figures}, claims: {claims}; {state}"


def main() -> int:
    parser = argparse.ArgumentParser(prog="deno task notebooks:run", description=__doc__)
    parser.add_argument("files", nargs="*", type=Path, metavar="FILE", help="default: all")
    parser.add_argument("--check", action="store_true", help="run, but write nothing")
    parser.add_argument("--timeout", type=float, default=300, help="seconds for a cell (300)")
    options = parser.parse_intermixed_args()
    failed = False
    every = Path(__file__).resolve().parents[1].glob("*.ipynb")
    for path in options.files or sorted(every, key=lambda path: path.name.split("_")[0].zfill(3)):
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
