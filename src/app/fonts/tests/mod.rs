//! Every sign that the window may write is in the browser's fonts.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

use egui::{Key, ModifierNames};
use skrifa::{FontRef, MetadataProvider as _};

use super::*;

/// The signs of `text` that a family of the browser's fonts cannot draw.
fn missing_signs(text: &str) -> BTreeSet<char> {
    let fonts = for_the_browser();
    let signs: BTreeSet<char> = text.chars().filter(|sign| !sign.is_control()).collect();
    let has =
        |name: &String, sign: char| FontRef::new(fonts.font_data[name].bytes()).unwrap().charmap().map(sign).is_some();
    let is_drawn = |sign: char| fonts.families.values().all(|family| family.iter().any(|name| has(name, sign)));
    signs.into_iter().filter(|&sign| !is_drawn(sign)).collect()
}

/// Leaves out tests, whose texts are never shown, and the subcommands, which a browser does not have.
fn shown_files(folder: &Path) -> Vec<PathBuf> {
    let mut files = Vec::new();
    for entry in fs::read_dir(folder).unwrap() {
        let path = entry.unwrap().path();
        if path.file_stem().is_some_and(|stem| stem == "tests" || stem == "cli") {
            continue;
        }
        if path.is_dir() {
            files.extend(shown_files(&path));
        } else {
            files.push(path);
        }
    }
    files
}

/// Leaves out comments, and the tests at the end of a file.
fn shown_text(source: &str) -> String {
    let lines = source.lines().take_while(|line| *line != "mod tests {");
    lines.filter(|line| !line.trim_start().starts_with("//")).collect()
}

#[test]
fn the_browser_draws_every_sign_of_the_source_and_the_lessons() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    for path in ["src", "scenes"].into_iter().flat_map(|folder| shown_files(&root.join(folder))) {
        let missing = missing_signs(&shown_text(&fs::read_to_string(&path).unwrap()));
        assert!(missing.is_empty(), "{} has {missing:?}; add them in assets/fonts/subset.py", path.display());
    }
}

#[test]
fn the_browser_draws_the_signs_that_egui_writes() {
    let ModifierNames { alt, ctrl, shift, mac_cmd, mac_alt, .. } = ModifierNames::SYMBOLS;
    let keys: String = Key::ALL.iter().map(|key| key.symbol_or_name()).collect();
    let text = [alt, ctrl, shift, mac_cmd, mac_alt, &keys, "…°"].concat();
    assert_eq!(missing_signs(&text), BTreeSet::new());
}

#[test]
fn a_sign_that_no_font_has_is_found() {
    assert_eq!(missing_signs("π ≤ 🦀"), BTreeSet::from(['🦀']));
}
