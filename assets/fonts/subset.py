#!/usr/bin/env python3
"""Makes Hack-Subset.ttf, the browser's monospace font, from the Hack that comes with egui. It needs `fonttools`."""

import json
import subprocess
from pathlib import Path

from fontTools import subset
from fontTools.ttLib import TTFont

HERE = Path(__file__).resolve().parent

# Inter stands in for any other letter. First and last code point:
RANGES = [
    (0x0020, 0x007E),  # ASCII
    (0x00A0, 0x00FF),  # Latin-1
    (0x0391, 0x03C9),  # Greek letters
    (0x2010, 0x2044),  # punctuation
    (0x2070, 0x2089),  # raised and lowered digits
    (0x2190, 0x2195),  # arrows
    (0x2200, 0x2265),  # the common signs of mathematics
    (0x25A0, 0x25CF),  # squares, triangles and discs
]

# egui writes the arrow keys with signs that only its emoji font has. Hack's triangles look the same.
STAND_INS = {"⏴": "◀", "⏵": "▶", "⏶": "▲", "⏷": "▼"}


def egui_fonts():
    metadata = subprocess.check_output(["cargo", "metadata", "--locked", "--format-version=1"], cwd=HERE)
    packages = json.loads(metadata)["packages"]
    crate = next(package for package in packages if package["name"] == "epaint_default_fonts")
    return Path(crate["manifest_path"]).parent / "fonts"


def main():
    source = egui_fonts()
    font = TTFont(source / "Hack-Regular.ttf", recalcTimestamp=False)

    subsetter = subset.Subsetter(subset.Options(hinting=False, layout_features=[], notdef_outline=True))
    subsetter.populate(unicodes=[code for first, last in RANGES for code in range(first, last + 1)])
    subsetter.subset(font)

    for table in font["cmap"].tables:
        for sign, stand_in in STAND_INS.items():
            table.cmap[ord(sign)] = table.cmap[ord(stand_in)]

    font.save(HERE / "Hack-Subset.ttf")
    (HERE / "Hack-LICENSE.txt").write_bytes((source / "Hack-Regular.txt").read_bytes())


main()
