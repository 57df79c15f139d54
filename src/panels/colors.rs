//! The colours of panels and of the window around them, in a light and in a dark theme.

use crate::picture::{Color, Palette};

/// How much of the highlight's colour is in the ground of what is new.
const HIGHLIGHT_SHARE: f64 = 0.3;

#[derive(Debug)]
pub struct PanelColors {
    /// Between the cards.
    pub window: Color,
    pub card: Color,
    pub border: Color,
    pub text: Color,
    pub faint: Color,
    /// Behind what is selected.
    pub accent_soft: Color,
    /// On top of the accent.
    pub on_accent: Color,
}

impl PanelColors {
    pub const LIGHT: Self = Self {
        window: Color::hex(0xf3f4f5),
        card: Color::hex(0xffffff),
        border: Color::hex(0xd6dadf),
        text: Color::hex(0x1c222b),
        faint: Color::hex(0x5d6672),
        accent_soft: Color::hex(0xdce9fd),
        on_accent: Color::hex(0xffffff),
    };

    pub const DARK: Self = Self {
        window: Color::hex(0x1b2028),
        card: Color::hex(0x242a34),
        border: Color::hex(0x3a4350),
        text: Color::hex(0xe8ecf1),
        faint: Color::hex(0xa0aab7),
        accent_soft: Color::hex(0x223c63),
        on_accent: Color::hex(0x0d141f),
    };

    pub fn of(palette: &Palette) -> &'static Self {
        if palette.paper == Palette::DARK.paper { &Self::DARK } else { &Self::LIGHT }
    }

    /// Behind what a step has just made. It is opaque.
    pub fn ground_of_new(&self, palette: &Palette) -> Color {
        Color(std::array::from_fn(|channel| {
            let card = f64::from(self.card.0[channel]);
            let highlight = f64::from(palette.highlight.0[channel]);
            (card + HIGHLIGHT_SHARE * (highlight - card)).round() as u8
        }))
    }
}
