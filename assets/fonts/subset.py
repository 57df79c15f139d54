#!/usr/bin/env python3
"""Makes the browser's smaller fonts from Inter, and from the Hack that comes with egui. It needs `fonttools`."""

import json
import subprocess
from pathlib import Path

from fontTools import subset
from fontTools.ttLib import TTFont

HERE = Path(__file__).resolve().parent

# Each range is a first and a last code point. Inter loses its phonetic letters, old Greek and private signs.
INTER_RANGES = [
    (0x0020, 0x024F),  # Latin
    (0x02B9, 0x04FF),  # accents, Greek and Cyrillic
    (0x1E00, 0x1EFF),  # more Latin, for Vietnamese
    (0x2000, 0x27FF),  # punctuation, arrows, mathematics and the signs of keys
    (0xFEFF, 0xFEFF),  # the byte order mark
]

# Inter stands in for any letter that Hack lacks.
HACK_RANGES = [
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


def subset_of(path, ranges, **options):
    font = TTFont(path, recalcTimestamp=False)
    subsetter = subset.Subsetter(subset.Options(notdef_outline=True, **options))
    subsetter.populate(unicodes=[code for first, last in ranges for code in range(first, last + 1)])
    subsetter.subset(font)
    return font


def write_inter():
    for name in ["Inter-Regular", "Inter-SemiBold"]:
        subset_of(HERE / f"{name}.otf", INTER_RANGES).save(HERE / f"{name}-Subset.otf")


def write_hack():
    source = egui_fonts()
    font = subset_of(source / "Hack-Regular.ttf", HACK_RANGES, hinting=False, layout_features=[])
    for table in font["cmap"].tables:
        for sign, stand_in in STAND_INS.items():
            table.cmap[ord(sign)] = table.cmap[ord(stand_in)]
    font.save(HERE / "Hack-Subset.ttf")
    (HERE / "Hack-LICENSE.txt").write_bytes((source / "Hack-Regular.txt").read_bytes())


write_inter()
write_hack()
