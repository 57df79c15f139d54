//! The colours of the picture, for a light and for a dark room.

use beachline::EventKind;

/// Red, green, blue and opacity, not premultiplied.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Color(pub [u8; 4]);

impl Color {
    pub const fn hex(rgb: u32) -> Self {
        Self([(rgb >> 16) as u8, (rgb >> 8) as u8, rgb as u8, 255])
    }

    pub fn with_opacity(self, opacity: f64) -> Self {
        let [red, green, blue, _] = self.0;
        Self([red, green, blue, (opacity * 255.0) as u8])
    }
}

/// The colour of a site and its waves, and the tint of its cell.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Hue {
    pub ink: Color,
    pub tint: Color,
}

/// Six colours are enough for any planar map if its cells are coloured in the right order.
pub const HUES: usize = 6;

#[derive(Debug, PartialEq)]
pub struct Palette {
    pub paper: Color,
    pub edge: Color,
    pub normal: Color,
    /// Shapes that the sweep line has not reached.
    pub unswept: Color,
    pub unswept_label: Color,
    pub sweep: Color,
    pub accent: Color,
    pub highlight: Color,
    /// They differ in lightness as well as in hue, so that they stay apart for colour-blind eyes.
    pub hues: [Hue; HUES],
    /// In the order of [`EventKind`].
    events: [Color; 8],
}

const fn hue(ink: u32, tint: u32) -> Hue {
    Hue { ink: Color::hex(ink), tint: Color::hex(tint) }
}

const fn colors(rgb: [u32; 8]) -> [Color; 8] {
    let (mut colors, mut index) = ([Color::hex(0); 8], 0);
    while index < 8 {
        colors[index] = Color::hex(rgb[index]);
        index += 1;
    }
    colors
}

impl Palette {
    pub const LIGHT: Self = Self {
        paper: Color::hex(0xffffff),
        edge: Color::hex(0x2b3440),
        normal: Color::hex(0x7d8794),
        unswept: Color::hex(0x9aa3ae),
        unswept_label: Color::hex(0x6b7480),
        sweep: Color::hex(0xd1242f),
        accent: Color::hex(0x1f66e0),
        highlight: Color::hex(0xffb400),
        hues: [
            hue(0x1668c1, 0xb3d5fb),
            hue(0xcf5c00, 0xfcc4a2),
            hue(0x00875f, 0xbdf2d3),
            hue(0xb5338a, 0xefc6de),
            hue(0x8f7700, 0xfff0a8),
            hue(0x5b46a8, 0xb8adf5),
        ],
        events: colors([0x39424e, 0xb07f00, 0xc4520a, 0x0b8593, 0xd1242f, 0x1a7f37, 0x8250df, 0x1f66e0]),
    };

    pub const DARK: Self = Self {
        paper: Color::hex(0x12161c),
        edge: Color::hex(0xdfe5ec),
        normal: Color::hex(0x8f9aa8),
        unswept: Color::hex(0x66707d),
        unswept_label: Color::hex(0x98a2af),
        sweep: Color::hex(0xff6670),
        accent: Color::hex(0x6ea8ff),
        highlight: Color::hex(0xffc53d),
        hues: [
            hue(0x62b0ff, 0x0b466b),
            hue(0xff9d4d, 0x573209),
            hue(0x3fd6a0, 0x06391f),
            hue(0xf58ad0, 0x3c1442),
            hue(0xf0dc55, 0x5c5c10),
            hue(0xb7a6ff, 0x3a2885),
        ],
        events: colors([0xc9d1db, 0xe8b931, 0xff8f4d, 0x3cc8d6, 0xff6670, 0x4ac96b, 0xb58cff, 0x6ea8ff]),
    };

    pub fn event(&self, kind: EventKind) -> Color {
        self.events[kind as usize]
    }
}
