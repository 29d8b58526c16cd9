#!/usr/bin/env python3
"""Checks what needs no runtime: pinned sources, a closed sandbox and, if flatpak-builder is here, the syntax."""

import json
import re
import shutil
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

MANIFEST = Path(__file__).with_name("org.freshet.Freshet.json")
PERMITTED = {"--socket=wayland", "--socket=fallback-x11", "--share=ipc", "--device=dri"}
BUILD_SYSTEMS = {"autotools", "cmake-ninja", "meson", "simple"}


def find_faults() -> Iterator[str]:
    manifest = json.loads(MANIFEST.read_text(encoding="utf-8"))
    for permission in sorted(set(manifest["finish-args"]) - PERMITTED):
        yield f"{permission} opens the sandbox"
    for module in manifest["modules"]:
        if module["buildsystem"] not in BUILD_SYSTEMS:
            yield f"{module['name']} has an unknown build system"
        for source in module["sources"]:
            if source["type"] != "dir" and not re.fullmatch(r"[0-9a-f]{64}", source.get("sha256", "")):
                yield f"{module['name']} has a source that is not pinned"

    if shutil.which("flatpak-builder"):
        # An unknown key is only a warning to it.
        shown = subprocess.run(["flatpak-builder", "--show-manifest", MANIFEST], capture_output=True, text=True, check=False)
        if shown.returncode or shown.stderr:
            yield f"flatpak-builder: {shown.stderr}"


if __name__ == "__main__":
    sys.exit("\n".join(find_faults()) or None)
