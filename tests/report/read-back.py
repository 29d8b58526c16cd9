"""Prints what poppler, python-docx or openpyxl finds in a report, as JSON.

Exits with 77 if the tool for that format is not installed.
"""

import json
import re
import shutil
import subprocess
import sys
from typing import Any
from xml.etree import ElementTree

MISSING = 77
WORD = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"


def run(*command: str) -> str:
    if not shutil.which(command[0]):
        sys.exit(MISSING)
    done = subprocess.run(command, capture_output=True, check=True, encoding="utf-8")
    if done.stderr:
        sys.exit(done.stderr)
    return done.stdout


def plain(text: str) -> str:
    return re.sub(r"\s+", " ", text).strip()


def read_pdf(path: str) -> dict[str, Any]:
    pages = [plain(page) for page in run("pdftotext", "-layout", path, "-").split("\f")[:-1]]
    info = dict(re.findall(r"^([\w ]+): +(.*)$", run("pdfinfo", path), re.MULTILINE))
    xml = ElementTree.fromstring(run("pdftohtml", "-xml", "-stdout", "-i", "-zoom", "1", path))
    return {
        "text": " ".join(pages),
        "pages": pages,
        "title": info["Title"],
        "width": float(info["Page size"].split()[0]),
        "images": len(run("pdfimages", "-list", path).splitlines()) - 2,
        "bookmarks": [
            {"text": plain(each.text or ""), "page": int(each.attrib["page"])} for each in xml.iter("item")
        ],
        "links": len(list(xml.iter("a"))),
        "right": max(int(each.attrib["left"]) + int(each.attrib["width"]) for each in xml.iter("text")),
    }


def read_docx(path: str) -> dict[str, Any]:
    import docx

    def text_of(element: Any) -> str:
        return plain("".join(each.text or " " for each in element.iter(WORD + "t", WORD + "tab")))

    document = docx.Document(path)
    body = document.element.body
    styles: dict[str, list[str]] = {}
    for paragraph in document.paragraphs:
        styles.setdefault(paragraph.style.name, []).append(text_of(paragraph._p))
    marks = {each.get(WORD + "name") for each in body.iter(WORD + "bookmarkStart")}
    targets = re.findall(r"REF (\S+)", " ".join(each.text for each in body.iter(WORD + "instrText")))
    return {
        "text": " ".join(text_of(each) for each in body.iter(WORD + "p")),
        "title": document.core_properties.title,
        "header": document.sections[0].header.paragraphs[0].text,
        "width": document.sections[0].page_width.pt,
        "styles": styles,
        "images": len(document.inline_shapes),
        "links": len(targets),
        "broken_links": len(set(targets) - marks),
        "table_styles": sorted({table.style.name for table in document.tables}),
        "repeated_headers": len(list(body.iter(WORD + "tblHeader"))),
    }


def read_xlsx(path: str) -> dict[str, Any]:
    import openpyxl

    book = openpyxl.load_workbook(path)
    cells = [cell for sheet in book for row in sheet.iter_rows() for cell in row]
    return {
        "text": " ".join(plain(cell.value) for cell in cells if isinstance(cell.value, str)),
        "title": book.properties.title,
        "formulas": sum(cell.data_type == "f" for cell in cells),
        "sheets": {sheet.title: list(sheet.values) for sheet in book},
    }


def main(path: str) -> None:
    read = {"pdf": read_pdf, "docx": read_docx, "xlsx": read_xlsx}[path.rsplit(".", 1)[1]]
    try:
        found = read(path)
    except ModuleNotFoundError:
        sys.exit(MISSING)
    text = json.dumps(found, ensure_ascii=False, default=lambda time: f"date {time}")
    sys.stdout.buffer.write(text.encode())


if __name__ == "__main__":
    main(sys.argv[1])
