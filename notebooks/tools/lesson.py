"""What a notebook promises besides its outputs: claims, and the answers to its exercises."""

from __future__ import annotations

import json
import re
from typing import Any

from deno_kernel import Output

# How a self-check's reply starts; see lessons/feedback.ts.
RIGHT, WRONG = "✓", "✗"

FOLDED_CODE = re.compile(r"<details>.*?```ts\n(.*?)```.*?</details>", re.DOTALL)


def claims_of(cell: Any) -> list[str]:
    """Expressions that must be true after a cell, or after the code that is folded in it."""
    return cell.metadata.get("claims", [])


def folded_code(cell: Any) -> str:
    return "".join(FOLDED_CODE.findall(cell.source)) if cell.cell_type == "markdown" else ""


def verdict_due(cell: Any) -> str | None:
    """A self-check must refuse an exercise as it is set, and accept the model answer."""
    is_code = cell.cell_type == "code"
    if not re.search(r"^check\.\w+\(", cell.source if is_code else folded_code(cell), re.MULTILINE):
        return None
    return WRONG if is_code else RIGHT


def misjudged(outputs: list[Output], verdict: str) -> str | None:
    """What is wrong with a self-check's reply, if anything."""
    reply = "".join(output.get("data", {}).get("text/plain", "") for output in outputs)
    return None if reply.startswith(verdict) else f"Expected a reply of {verdict}, found {reply!r}"


def hidden_code(cell: Any) -> str:
    """A cell's model answer and claims, in a block so that later cells cannot lean on them."""
    # Declarations have no value, so the block's value is still that of the answer.
    tests = "".join(
        f"const _claim{i} = ({claim}) === true || "
        f"(() => {{ throw new Error({json.dumps(f'False claim: {claim}')}); }})();\n"
        for i, claim in enumerate(claims_of(cell))
    )
    code = folded_code(cell) + tests
    return f"{{\n{code}}}" if code else ""
