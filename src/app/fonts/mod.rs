//! The fonts that egui draws with. The desktop adds ours to egui's own, which are too large for the browser's build.

#[cfg(test)]
mod tests;

use std::sync::Arc;

use egui::{FontData, FontDefinitions, FontFamily};

use crate::type_face::{FONTS, SUBSET_FONTS};

const REGULAR: &str = "Inter";
const SEMIBOLD: &str = "Inter SemiBold";
/// egui's name for its monospace font.
const MONOSPACE: &str = "Hack";

/// Made by `assets/fonts/subset.py`.
const HACK_SUBSET: &[u8] = include_bytes!("../../../assets/fonts/Hack-Subset.ttf");

pub fn bold_family() -> FontFamily {
    FontFamily::Name("bold".into())
}

pub fn definitions() -> FontDefinitions {
    if cfg!(target_family = "wasm") { for_the_browser() } else { with_inter(FontDefinitions::default(), FONTS) }
}

fn for_the_browser() -> FontDefinitions {
    let mut fonts = FontDefinitions::empty();
    fonts.font_data.insert(MONOSPACE.to_owned(), Arc::new(FontData::from_static(HACK_SUBSET)));
    fonts.families.insert(FontFamily::Monospace, vec![MONOSPACE.to_owned(), REGULAR.to_owned()]);
    with_inter(fonts, SUBSET_FONTS)
}

fn with_inter(mut fonts: FontDefinitions, [regular, semibold]: [&'static [u8]; 2]) -> FontDefinitions {
    let mut fallbacks = fonts.families.get(&FontFamily::Proportional).cloned().unwrap_or_default();
    // It has signs that the others lack.
    fallbacks.push(MONOSPACE.to_owned());
    for (name, bytes, family) in [(REGULAR, regular, FontFamily::Proportional), (SEMIBOLD, semibold, bold_family())] {
        fonts.font_data.insert(name.to_owned(), Arc::new(FontData::from_static(bytes)));
        fonts.families.insert(family, [vec![name.to_owned()], fallbacks.clone()].concat());
    }
    fonts
}
