#!/usr/bin/env python3
"""Usage: make-icon.py RSVG-CONVERT ICON.svg OUTPUT.ico|OUTPUT.icns

Both formats are a short index and then PNG files.
"""

import struct
import subprocess
import sys
from pathlib import Path

ICO_SIZES = (16, 24, 32, 48, 64, 256)
ICNS_SIZES = {b"ic11": 32, b"ic12": 64, b"ic07": 128, b"ic08": 256, b"ic09": 512, b"ic10": 1024}


def pack_ico(pictures: dict[int, bytes]) -> bytes:
    index = struct.pack("<HHH", 0, 1, len(pictures))
    offset = len(index) + 16 * len(pictures)
    for size, png in pictures.items():
        index += struct.pack("<BBBBHHII", size % 256, size % 256, 0, 0, 1, 32, len(png), offset)
        offset += len(png)
    return index + b"".join(pictures.values())


def pack_icns(pictures: dict[bytes, bytes]) -> bytes:
    def chunk(kind: bytes, data: bytes) -> bytes:
        return kind + struct.pack(">I", 8 + len(data)) + data

    return chunk(b"icns", b"".join(chunk(kind, png) for kind, png in pictures.items()))


def main(converter: str, svg: str, output: str) -> None:
    def render(size: int) -> bytes:
        png = Path(f"{output}.png")
        subprocess.run([converter, "--width", str(size), "--output", str(png), svg], check=True)
        data = png.read_bytes()
        png.unlink()
        return data

    if output.endswith(".icns"):
        Path(output).write_bytes(pack_icns({kind: render(size) for kind, size in ICNS_SIZES.items()}))
    else:
        Path(output).write_bytes(pack_ico({size: render(size) for size in ICO_SIZES}))


if __name__ == "__main__":
    main(*sys.argv[1:])
