#!/usr/bin/env python3
"""Usage: make-manual.py STYLESHEET ICON DOCS OUTPUT DEPFILE

Turns each DOCS/*.md into a page of HTML, with README.md as the index.
"""

import html
import re
import shutil
import subprocess
import sys
from collections import Counter
from pathlib import Path

# The style is in each page, since a sandbox may hand the browser one file alone.
PAGE = """<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{title}</title>
<link rel="icon" href="icon.svg">
<style>
{style}</style>
</head>
<body>
<nav><a href="index.html"><img src="icon.svg" alt="">Freshet manual</a></nav>
<main>
{body}</main>
</body>
</html>
"""


def convert(markdown: str) -> str:
    cmark = shutil.which("cmark-gfm")
    if cmark:
        command = [cmark, "--unsafe", "--extension", "table"]
        return subprocess.run(command, input=markdown, stdout=subprocess.PIPE, encoding="utf-8", check=True).stdout

    from markdown_it import MarkdownIt

    return str(MarkdownIt("commonmark").enable("table").render(markdown))


def strip_tags(markup: str) -> str:
    return re.sub(r"<[^>]*>", "", markup)


def name_page(stem: str) -> str:
    return "index.html" if stem == "README" else f"{stem}.html"


def add_anchors(body: str) -> str:
    """Names the headings as GitHub does, so that one link serves both."""
    seen: Counter[str] = Counter()

    def name(heading: re.Match[str]) -> str:
        level, content = heading.groups()
        anchor = re.sub(r"[^\w -]", "", html.unescape(strip_tags(content)).lower()).replace(" ", "-")
        suffix = f"-{seen[anchor]}" if seen[anchor] else ""
        seen[anchor] += 1
        return f'<h{level} id="{anchor}{suffix}">{content}</h{level}>'

    return re.sub(r"<h([1-6])>(.*?)</h\1>", name, body, flags=re.DOTALL)


def mend_links(body: str) -> str:
    # The rest of the source tree is not installed.
    body = re.sub(r'<a href="\.\./[^"]*">(.*?)</a>', r"\1", body, flags=re.DOTALL)
    return re.sub(r'href="([\w-]+)\.md(?=[#"])', lambda link: f'href="{name_page(link[1])}', body)


def make_page(markdown: str, style: str) -> str:
    body = mend_links(add_anchors(convert(markdown)))
    heading = re.search(r"<h1[^>]*>(.*?)</h1>", body)
    title = strip_tags(heading[1]) if heading else "Freshet"
    return PAGE.format(title=title if "Freshet" in title else f"{title} – Freshet", style=style, body=body)


def main(stylesheet: Path, icon: Path, docs: Path, output: Path, depfile: Path) -> None:
    style = stylesheet.read_text(encoding="utf-8")
    shutil.rmtree(output, ignore_errors=True)
    output.mkdir()
    shutil.copyfile(icon, output / "icon.svg")
    if (docs / "images").is_dir():
        shutil.copytree(docs / "images", output / "images")
    for source in docs.glob("*.md"):
        page = make_page(source.read_text(encoding="utf-8"), style)
        (output / name_page(source.stem)).write_bytes(page.encode())

    # The folders too, so that a new page is noticed.
    paths = [path.as_posix().replace(" ", "\\ ") for path in (output, docs, *sorted(docs.rglob("*")))]
    depfile.write_text(f"{paths[0]}: {' '.join(paths[1:])}\n", encoding="utf-8")


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
