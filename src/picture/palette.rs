//! The colours of the picture, in a light and in a dark theme.

use beachline::EventKind;

/// Red, green, blue and opacity, not premultiplied.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Color(pub [u8; 4]);

impl Color {
    /// The opaque colour `0xRRGGBB`.
    pub const fn hex(rgb: u32) -> Self {
        Self([(rgb >> 16) as u8, (rgb >> 8) as u8, rgb as u8, 255])
    }

    /// The same colour with an opacity from 0 to 1, whatever it had before.
    pub fn with_opacity(self, opacity: f64) -> Self {
        let [red, green, blue, _] = self.0;
        Self([red, green, blue, (opacity * 255.0) as u8])
    }

    pub fn is_opaque(self) -> bool {
        self.0[3] == u8::MAX
    }

    /// From 0 to 1.
    pub fn opacity(self) -> f64 {
        f64::from(self.0[3]) / 255.0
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
    /// The background.
    pub paper: Color,
    pub edge: Color,
    /// The edges that are normals of a curve, and other lines that matter less.
    pub normal: Color,
    /// Shapes that the sweep line has not reached.
    pub unswept: Color,
    pub unswept_label: Color,
    /// The sweep line.
    pub sweep: Color,
    pub accent: Color,
    /// The glow under what is in focus.
    pub highlight: Color,
    /// They differ in lightness as well as in hue, so that they stay apart for colour-blind eyes.
    pub hues: [Hue; HUES],
    /// Of the markers of circle events, and their circles. It is none of the hues.
    circle_event: Color,
}

const fn hue(ink: u32, tint: u32) -> Hue {
    Hue { ink: Color::hex(ink), tint: Color::hex(tint) }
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
        circle_event: Color::hex(0x008ba3),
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
        circle_event: Color::hex(0x2fdcea),
    };

    /// The hues belong to the sites, so the kinds of event differ by their markers. Only circle events, which the sweep
    /// has to find, have a colour.
    pub fn event(&self, kind: EventKind) -> Color {
        if kind == EventKind::Circle { self.circle_event } else { self.edge }
    }
}
