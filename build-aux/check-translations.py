#!/usr/bin/env python3
"""Checks that each po/LANGUAGE.po translates all the text of the sources as they are now, and keeps the
formats, the {table:…} references, the flags and the mnemonics.  Changes no file."""

import json
import re
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
KEYWORDS = ("_", "N_", "C_:1c,2", "NC_:1c,2", "g_dngettext:2,3")
MOST_SHOWN = 20

# The window and the report drop a reference or a flag that stands in brackets, so the bracket counts too.
MARKER = re.compile(r"(?: \()?(?:\{[^{}]*\}|(?<![\w-])(?:--[a-z][a-z-]*|-[a-zA-Z]\b))")
MNEMONIC = re.compile(r"[^_]*_[A-Za-z][^_]*")

Entry = dict[str, str]


def run(*command: str | Path, text: str | None = None) -> str:
    done = subprocess.run(command, cwd=ROOT, input=text, stdout=subprocess.PIPE, encoding="utf-8", check=True)
    return done.stdout


def read_entries(catalogue: str) -> Iterator[Entry]:
    """The entries after the header, as {"msgid": …, "msgstr": …, "#,": flags, "#:": files}."""
    for block in catalogue.strip().split("\n\n")[1:]:
        entry: Entry = {}
        key = ""
        for line in block.split("\n"):
            if not line.startswith('"'):
                key, _, line = line.partition(" ")
            entry[key] = entry.get(key, "") + (line + " " if key.startswith("#") else json.loads(line))
        if "msgid" in entry:
            yield entry


def find_fault(entry: Entry) -> str | None:
    english = entry["msgid"]
    forms = [text for key, text in entry.items() if key.startswith("msgstr")]
    if not all(forms) or "fuzzy" in entry.get("#,", ""):
        return "is not translated"
    if any(sorted(MARKER.findall(form)) != sorted(MARKER.findall(english)) for form in forms):
        return "has other references or flags"
    if MNEMONIC.fullmatch(english) and not MNEMONIC.fullmatch(forms[0]):
        return "needs one mnemonic, on a plain letter"
    return None


def check(path: Path, template: Path) -> bool:
    merged = run("msgmerge", "--quiet", "--no-fuzzy-matching", "--output-file=-", path, template)
    faults = [f"“{entry['msgid']}” {fault}" for entry in read_entries(merged) if (fault := find_fault(entry))]
    if path.stem not in (ROOT / "po/LINGUAS").read_text(encoding="utf-8").split():
        faults.insert(0, "po/LINGUAS does not list it")
    try:
        run("msgfmt", "--check", f"--output-file={template.with_suffix('.mo')}", "-", text=merged)
    except subprocess.CalledProcessError:
        faults.insert(0, "msgfmt --check fails")

    for fault in faults[:MOST_SHOWN]:
        print(f"po/{path.name}: {fault}")
    if faults:
        print(f"po/{path.name}: {len(faults)} to mend. Run ./dev translations, then edit the file.")
    return not faults


def main() -> int:
    with tempfile.TemporaryDirectory() as folder:
        template = Path(folder, "freshet.pot")
        files = run("bash", "build-aux/list-translatable")
        keywords = [f"--keyword={keyword}" for keyword in KEYWORDS]
        run("xgettext", "--from-code=UTF-8", *keywords, "--files-from=-", f"--output={template}", text=files)
        results = [check(path, template) for path in sorted(ROOT.glob("po/*.po"))]
    return 0 if all(results) else 1


if __name__ == "__main__":
    sys.exit(main())
