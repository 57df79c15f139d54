//! The whole run as a GIF.

use std::borrow::Cow;
use std::io::{self, Write};

use rustc_hash::FxHashMap;
use tiny_skia::Pixmap;

use super::Progress;
use super::exporter::Exporter;

const MOST_FRAMES: usize = 360;
const MOST_FRAMES_A_STEP: usize = 6;

/// In hundredths of a second: a frame in motion, a step, each letter of its words, and the finished diagram.
const MOVING: u16 = 4;
const RESTING: u16 = 30;
const READING: u16 = 5;
const FINISHED: u16 = 300;

/// The index of a pixel that stays as it was in the frame before.
const UNCHANGED: u8 = 255;

type Rgb = [u8; 3];

fn colors(pixmap: &Pixmap) -> impl Iterator<Item = Rgb> {
    pixmap.pixels().iter().map(|pixel| [pixel.red(), pixel.green(), pixel.blue()])
}

fn apart(a: Rgb, b: Rgb) -> u32 {
    a.into_iter().zip(b).map(|(a, b)| u32::from(a.abs_diff(b)).pow(2)).sum()
}

/// One palette for all frames, so that nothing flickers. It takes the commonest colours as they are, which keeps flat
/// areas true, and skips those that are close to one it has.
fn palette(counts: FxHashMap<Rgb, u64>) -> Vec<Rgb> {
    let mut common: Vec<(u64, Rgb)> = counts.into_iter().map(|(color, count)| (count, color)).collect();
    common.sort_unstable_by(|a, b| b.cmp(a));
    let mut palette: Vec<Rgb> = Vec::new();
    for (most, least_apart) in [(64, 4), (170, 150), (usize::from(UNCHANGED), 700), (usize::from(UNCHANGED), 30)] {
        for &(_, color) in &common {
            if palette.len() < most && palette.iter().all(|&other| apart(color, other) >= least_apart) {
                palette.push(color);
            }
        }
    }
    palette
}

/// Each frame's cursor and delay. A long run skips steps, and a short one glides between them.
fn timing(exporter: &Exporter) -> Vec<(f64, u16)> {
    let (playback, steps) = (&exporter.export.playback, exporter.export.playback.end() as usize);
    let glides = playback.has_moving_line();
    let parts = if glides { (MOST_FRAMES / steps.max(1)).clamp(1, MOST_FRAMES_A_STEP) } else { 1 };
    let rest = match glides {
        _ if steps > MOST_FRAMES / 2 => 2 * MOVING,
        true => RESTING,
        false => 2 * RESTING,
    };
    let frame = |index: usize| (index as f64 / parts as f64, if index.is_multiple_of(parts) { rest } else { MOVING });
    (0..steps * parts)
        .step_by(steps.div_ceil(MOST_FRAMES).max(1))
        .map(frame)
        .chain([(steps as f64, FINISHED)])
        .collect()
}

pub fn write(exporter: &mut Exporter, out: &mut dyn Write, progress: Progress<'_>) -> io::Result<()> {
    let (base, timing, mut counts) = (exporter.raster_base()?, timing(exporter), FxHashMap::default());
    for &(cursor, _) in timing.iter().rev().step_by(timing.len().div_ceil(7)) {
        exporter.go_to(cursor, &mut |_| progress(0.0))?;
        colors(&exporter.raster(base.clone())).for_each(|color| *counts.entry(color).or_default() += 1);
    }
    let (palette, [width, height]) = (palette(counts), exporter.export.size.map(|side| side as u16));
    let table: Vec<u8> = palette.concat().into_iter().chain(std::iter::repeat(0)).take(3 * 256).collect();
    let mut encoder = gif::Encoder::new(out, width, height, &table).map_err(io::Error::other)?;
    encoder.set_repeat(gif::Repeat::Infinite).map_err(io::Error::other)?;
    let (scene, comment) = (&exporter.export.scene, gif::Extension::Comment.into());
    for text in [&scene.title, &scene.notes].into_iter().filter(|text| !text.is_empty()) {
        encoder.write_raw_extension(comment, &[text.as_bytes()]).map_err(io::Error::other)?;
    }
    let (mut nearest, mut shown) = (FxHashMap::<Rgb, u8>::default(), vec![UNCHANGED; base.pixels().len()]);
    for (cursor, delay) in timing {
        exporter.go_to(cursor, progress)?;
        let closest =
            |color: Rgb| (0..palette.len()).min_by_key(|&index| apart(palette[index], color)).unwrap_or(0) as u8;
        let pixel = |(color, before): (Rgb, &mut u8)| {
            let index = *nearest.entry(color).or_insert_with(|| closest(color));
            if std::mem::replace(before, index) == index { UNCHANGED } else { index }
        };
        let buffer = Cow::Owned(colors(&exporter.raster(base.clone())).zip(&mut shown).map(pixel).collect());
        let words = exporter.export.playback.words(&exporter.export.scene);
        let letters = words.caption.unwrap_or(&words.text).chars().count().min(200) as u16;
        let delay = if exporter.export.has_caption && delay >= RESTING { delay.max(READING * letters) } else { delay };
        let frame = gif::Frame { delay, transparent: Some(UNCHANGED), width, height, buffer, ..Default::default() };
        encoder.write_frame(&frame).map_err(io::Error::other)?;
    }
    encoder.into_inner().map(drop).map_err(io::Error::other)
}
