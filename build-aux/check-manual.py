#!/usr/bin/env python3
"""Usage: check-manual.py MANUAL

Checks that every link and picture of the built manual leads somewhere, and that Help has its pages.
"""

import re
import sys
from pathlib import Path
from urllib.parse import unquote, urlsplit

OPENED_BY_HELP = ("index", "data", "distribution", "frequency", "design-flood", "robustness", "dam", "report")


def find_faults(manual: Path) -> list[str]:
    pages = {page.name: page.read_text(encoding="utf-8") for page in manual.glob("*.html")}
    faults = [f"{name}.html is missing" for name in OPENED_BY_HELP if f"{name}.html" not in pages]
    for name, text in sorted(pages.items()):
        for link in sorted(set(re.findall(r'<[^>]* (?:href|src)="([^"]*)"', text))):
            url = urlsplit(link)
            target = unquote(url.path) or name
            if url.scheme:
                continue
            if not (manual / target).is_file():
                faults.append(f"{name} links to {link}, which is missing")
            elif url.fragment and f'id="{unquote(url.fragment)}"' not in pages.get(target, ""):
                faults.append(f"{name} links to {link}, but there is no such heading")
    return faults


if __name__ == "__main__":
    sys.exit("\n".join(find_faults(Path(sys.argv[1]))) or None)
