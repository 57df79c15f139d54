//! The whole run as a GIF.

mod color_table;

use std::borrow::Cow;
use std::io::{self, Write};

use tiny_skia::Pixmap;

use self::color_table::{ColorCounts, ColorTable, TRANSPARENT, colors_of};
use super::exporter::Exporter;
use super::{Progress, raster};

const MOST_FRAMES: usize = 360;
const MOST_FRAMES_A_STEP: usize = 6;
/// The colour table is chosen from up to this many frames, spread over the run.
const SAMPLED_FRAMES: usize = 7;

// How long a frame is shown, in hundredths of a second.
const WHILE_MOVING: u16 = 4;
const AT_A_STEP: u16 = 80;
const AT_A_STEP_OF_A_LONG_RUN: u16 = 8;
const WHEN_FINISHED: u16 = 300;
/// A caption stays for this long for each of its letters, up to a limit.
const FOR_EACH_LETTER: u16 = 5;
const MOST_LETTERS_READ: usize = 200;

/// What a frame shows, and for how many hundredths of a second.
#[derive(Clone, Copy)]
struct PlannedFrame {
    cursor: f64,
    delay: u16,
}

/// Writes an animation that repeats for ever. The title and the notes go into comments.
pub fn write(exporter: &mut Exporter, out: &mut dyn Write, progress: Progress<'_>) -> io::Result<()> {
    let base = raster::draw_base(exporter)?;
    let plan = plan_frames(exporter);
    let mut table = choose_colors(exporter, &plan, &base, progress)?;

    let [width, height] = exporter.export.size.map(|side| side as u16);
    let mut encoder = gif::Encoder::new(out, width, height, &table.to_bytes()).map_err(io::Error::other)?;
    encoder.set_repeat(gif::Repeat::Infinite).map_err(io::Error::other)?;
    for text in [&exporter.export.scene.title, &exporter.export.scene.notes] {
        if !text.is_empty() {
            let comment = gif::Extension::Comment.into();
            encoder.write_raw_extension(comment, &[text.as_bytes()]).map_err(io::Error::other)?;
        }
    }

    let mut shown = vec![TRANSPARENT; base.pixels().len()];
    for planned in plan {
        exporter.go_to(planned.cursor, progress)?;
        let pixmap = raster::draw_step(exporter, base.clone());
        let frame = gif::Frame {
            delay: delay_for_reading(exporter, planned.delay),
            transparent: Some(TRANSPARENT),
            width,
            height,
            buffer: Cow::Owned(changed_pixels(&pixmap, &mut shown, &mut table)),
            ..gif::Frame::default()
        };
        encoder.write_frame(&frame).map_err(io::Error::other)?;
    }
    encoder.into_inner().map_err(io::Error::other)?;
    Ok(())
}

/// A long run skips steps. A short one has frames between its steps, if it has a line that moves.
fn plan_frames(exporter: &Exporter) -> Vec<PlannedFrame> {
    let playback = &exporter.export.playback;
    let steps = playback.end() as usize;
    let has_motion = playback.has_moving_line();
    let frames_a_step = if has_motion { (MOST_FRAMES / steps.max(1)).clamp(1, MOST_FRAMES_A_STEP) } else { 1 };
    let stride = steps.div_ceil(MOST_FRAMES).max(1);
    let delay_at_a_step = if steps > MOST_FRAMES / 2 { AT_A_STEP_OF_A_LONG_RUN } else { AT_A_STEP };

    let mut plan = Vec::new();
    for index in (0..steps * frames_a_step).step_by(stride) {
        let delay = if index.is_multiple_of(frames_a_step) { delay_at_a_step } else { WHILE_MOVING };
        plan.push(PlannedFrame { cursor: index as f64 / frames_a_step as f64, delay });
    }
    plan.push(PlannedFrame { cursor: steps as f64, delay: WHEN_FINISHED });
    plan
}

/// Lengthens the delay of a frame at which the animation pauses, so that its caption can be read.
fn delay_for_reading(exporter: &Exporter, delay: u16) -> u16 {
    let is_pause = delay >= AT_A_STEP;
    if !(is_pause && exporter.export.has_caption) {
        return delay;
    }
    let words = exporter.export.playback.words(&exporter.export.scene);
    let letters = words.caption.as_ref().unwrap_or(&words.text).chars().count().min(MOST_LETTERS_READ);
    delay.max(FOR_EACH_LETTER * letters as u16)
}

/// Draws a few of the frames, from the last one back, to see which colours they need.
fn choose_colors(
    exporter: &mut Exporter,
    plan: &[PlannedFrame],
    base: &Pixmap,
    progress: Progress<'_>,
) -> io::Result<ColorTable> {
    let mut counts = ColorCounts::default();
    for planned in plan.iter().rev().step_by(plan.len().div_ceil(SAMPLED_FRAMES)) {
        // This can be cancelled, but does not count as progress.
        exporter.go_to(planned.cursor, &mut |_| progress(0.0))?;
        for color in colors_of(&raster::draw_step(exporter, base.clone())) {
            *counts.entry(color).or_default() += 1;
        }
    }
    Ok(ColorTable::new(counts))
}

/// The pixels of a frame as indices into `table`. Those that are already `shown` are transparent, which compresses
/// well.
fn changed_pixels(pixmap: &Pixmap, shown: &mut [u8], table: &mut ColorTable) -> Vec<u8> {
    let mut indices = Vec::with_capacity(shown.len());
    for (color, shown_index) in colors_of(pixmap).zip(shown) {
        let index = table.index_of(color);
        indices.push(if index == *shown_index { TRANSPARENT } else { index });
        *shown_index = index;
    }
    indices
}
