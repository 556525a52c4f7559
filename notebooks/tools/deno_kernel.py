"""Runs code on the Deno kernel and collects its outputs."""

from __future__ import annotations

import os
import subprocess
import time
from contextlib import contextmanager
from pathlib import Path
from queue import Empty
from typing import Any, Callable, Iterator

from jupyter_client.manager import KernelManager

Output = dict[str, Any]

# The kernel can report that it is idle before it has sent a cell's outputs. So a cell ends after
# this many seconds of silence, or after the longer wait if an expected output is still missing.
QUIET = 0.2
LONG_QUIET = 3.0


class KernelError(Exception):
    """The kernel died, or a cell did not end in time."""


class Kernel:
    """A running kernel."""

    def __init__(self, manager: KernelManager, client: Any, timeout: float) -> None:
        self.manager = manager
        self.client = client
        self.timeout = timeout

    def run(self, code: str, is_complete: Callable[[list[Output]], bool]) -> list[Output]:
        """The outputs of one cell, errors included and progress bars left out."""
        deadline = time.monotonic() + self.timeout
        self.client.execute(code, allow_stdin=False)
        reply = self._reply(deadline)
        outputs: list[Output] = []
        while True:
            self._check(deadline)
            try:
                wait = QUIET if is_complete(outputs) else LONG_QUIET
                collect(self.client.get_iopub_msg(timeout=wait), outputs)
            except Empty:
                break
        # A syntax error shows in the reply alone.
        if reply["status"] != "ok" and all(o["output_type"] != "error" for o in outputs):
            outputs.append({"output_type": "error", **reply})
        return outputs

    def _reply(self, deadline: float) -> dict[str, Any]:
        while True:
            self._check(deadline)
            try:
                message = self.client.get_shell_msg(timeout=0.5)
            except Empty:
                continue
            if message["msg_type"] == "execute_reply":
                return message["content"]

    def _check(self, deadline: float) -> None:
        if not self.manager.is_alive():
            raise KernelError("The kernel died")
        if time.monotonic() > deadline:
            raise KernelError(f"Still running after {self.timeout:g} s; pass a longer --timeout")


def collect(message: dict[str, Any], outputs: list[Output]) -> None:
    """Adds a message to a cell's outputs, in a form that does not depend on timing."""
    kind, content = message["msg_type"], message["content"]
    if kind == "stream":
        if outputs and outputs[-1].get("name") == content["name"]:
            outputs[-1]["text"] += content["text"]
        else:
            outputs.append({"output_type": kind, "name": content["name"], "text": content["text"]})
    elif kind == "error":
        outputs.append({"output_type": kind, **content})
    elif kind in ("execute_result", "display_data"):
        is_progress_bar = "display_id" in (content.get("transient") or {})
        data = content["data"]
        # An explorer's page holds its script, and the port and token of this run. Its still stays.
        if "image/png" in data:
            data.pop("text/html", None)
        if data and not is_progress_bar:
            outputs.append({"output_type": kind, "data": data, "metadata": {}})


@contextmanager
def deno_kernel(folder: Path, timeout: float) -> Iterator[Kernel]:
    """A fresh kernel that works in `folder`, and gives each cell `timeout` seconds."""
    manager = KernelManager(kernel_name="deno")
    environment = {**os.environ, "NO_COLOR": "1"}
    manager.start_kernel(cwd=str(folder), env=environment, stderr=subprocess.DEVNULL)
    client = manager.client()
    try:
        client.start_channels()
        try:
            client.wait_for_ready(timeout=60)
        except RuntimeError as error:
            raise KernelError(f"The Deno kernel did not start: {error}") from error
        yield Kernel(manager, client, timeout)
    finally:
        client.stop_channels()
        manager.shutdown_kernel(now=True)
