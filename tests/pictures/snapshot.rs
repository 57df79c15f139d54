//! Compares a picture with the one that is stored for it. The tests of `beachline render` and of the window share this.
//!
//! `UPDATE_SNAPSHOTS=1 cargo test snapshot` stores every picture that is new or has changed.
//!
//! The comparison is strict enough to notice a name that moves by one pixel, so a picture must not depend on a tie. The
//! name of an arc can: if the middle of the arc is a corner of its polyline, the last bit of a sine chooses the chord that
//! the name stands beside, and systems differ in that bit. Draw such a scene without names.

use std::fs::{self, File};
use std::io::BufReader;
use std::path::{Path, PathBuf};

/// Two pixels are alike if no channel differs by more than this, out of 255. Processors round a blend differently.
const CHANNEL_TOLERANCE: u8 = 3;

/// This many pixels may differ, because another system's sine can move an edge across the centre of a pixel. A marker
/// or a letter covers more.
const MOST_DIFFERENT_PIXELS: usize = 8;

const HOW_TO_UPDATE: &str = "If that is intended, run `UPDATE_SNAPSHOTS=1 cargo test snapshot`.";

/// Red, green and blue.
pub type Pixel = [u8; 3];

/// An opaque picture.
pub struct Image {
    pub width: usize,
    pub height: usize,
    /// Row by row, from the top left.
    pub pixels: Vec<Pixel>,
}

impl Image {
    /// Reads an RGB or RGBA file with eight bits to a channel. Panics if a pixel is not opaque.
    pub fn load(path: &Path) -> Self {
        let file = BufReader::new(File::open(path).unwrap());
        let mut reader = png::Decoder::new(file).read_info().unwrap();
        let mut bytes = vec![0; reader.output_buffer_size().unwrap()];
        let frame = reader.next_frame(&mut bytes).unwrap();
        let opaque_pixel = |channels: &[u8]| match *channels {
            [red, green, blue] | [red, green, blue, u8::MAX] => [red, green, blue],
            _ => panic!("{} has the pixel {channels:?}, which is not an opaque colour", path.display()),
        };
        let pixels = bytes.chunks(frame.color_type.samples()).map(opaque_pixel).collect();
        Self { width: frame.width as usize, height: frame.height as usize, pixels }
    }

    fn save(&self, path: &Path) {
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        let mut encoder = png::Encoder::new(File::create(path).unwrap(), self.width as u32, self.height as u32);
        encoder.set_color(png::ColorType::Rgb);
        encoder.set_compression(png::Compression::High);
        // Flat colours and text compress best as they are.
        encoder.set_filter(png::Filter::NoFilter);
        let mut writer = encoder.write_header().unwrap();
        writer.write_image_data(self.pixels.as_flattened()).unwrap();
        writer.finish().unwrap();
    }
}

/// Compares `image` with `tests/pictures/NAME.png`.
///
/// If that is missing or looks different, the error says so and names the files under `target/snapshots/` to look at.
/// With `UPDATE_SNAPSHOTS=1` the image is stored instead.
pub fn check(name: &str, image: &Image) -> Result<(), String> {
    let stored_path = package_folder().join(format!("tests/pictures/{name}.png"));
    let new_path = failures_folder().join(format!("{name}.new.png"));
    let difference_path = failures_folder().join(format!("{name}.diff.png"));
    // Those of an earlier failure would mislead. Usually there are none.
    let _ = fs::remove_file(&new_path);
    let _ = fs::remove_file(&difference_path);

    let Some(mismatch) = compare(&stored_path, image) else { return Ok(()) };
    if std::env::var_os("UPDATE_SNAPSHOTS").is_some_and(|value| value == "1") {
        image.save(&stored_path);
        return Ok(());
    }

    image.save(&new_path);
    let problem = match mismatch {
        Mismatch::Missing => "is missing".to_owned(),
        Mismatch::Size => "has another size".to_owned(),
        Mismatch::Pixels { count, difference } => {
            difference.save(&difference_path);
            format!("differs in {count} pixels, which are red in {}", difference_path.display())
        }
    };
    Err(format!("{} {problem}.\nThe new picture is {}.\n{HOW_TO_UPDATE}", stored_path.display(), new_path.display()))
}

fn package_folder() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

fn failures_folder() -> PathBuf {
    let target = std::env::var_os("CARGO_TARGET_DIR").unwrap_or_else(|| "target".into());
    package_folder().join(target).join("snapshots")
}

enum Mismatch {
    Missing,
    Size,
    Pixels { count: usize, difference: Image },
}

fn compare(stored_path: &Path, new: &Image) -> Option<Mismatch> {
    if !stored_path.exists() {
        return Some(Mismatch::Missing);
    }
    let stored = Image::load(stored_path);
    if stored.width != new.width || stored.height != new.height {
        return Some(Mismatch::Size);
    }
    let count = stored.pixels.iter().zip(&new.pixels).filter(|&(&old, &new)| !are_alike(old, new)).count();
    if count <= MOST_DIFFERENT_PIXELS {
        return None;
    }
    Some(Mismatch::Pixels { count, difference: difference(&stored, new) })
}

fn are_alike(old: Pixel, new: Pixel) -> bool {
    old.into_iter().zip(new).all(|(old, new)| old.abs_diff(new) <= CHANNEL_TOLERANCE)
}

/// A pale copy of the stored picture, in which the pixels that differ are red.
fn difference(stored: &Image, new: &Image) -> Image {
    const RED: Pixel = [255, 0, 0];
    let pale = |pixel: Pixel| pixel.map(|channel| 192 + channel / 4);
    let mark = |(&old, &new): (&Pixel, &Pixel)| if are_alike(old, new) { pale(old) } else { RED };
    let pixels = stored.pixels.iter().zip(&new.pixels).map(mark).collect();
    Image { width: stored.width, height: stored.height, pixels }
}
