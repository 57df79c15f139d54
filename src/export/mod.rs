//! Pictures of a playback as files. They need no display, and draw what the canvas draws.

mod animation;
mod exporter;
mod html;
mod raster;
mod svg;
mod tikz;
mod type_face;

use std::io::{self, Write};
use std::path::Path;
use std::sync::Arc;

use beachline::{Rect, Scene, Vec2};

use self::exporter::Exporter;
use crate::picture::{Layers, Mark, Palette};
use crate::playback::{Playback, Progress};

pub use type_face::FONTS;

/// In pixels.
pub const LONGEST_SIDE: u32 = 16_384;

/// A GIF has hundreds of frames, each of which is drawn at this size.
const LONGEST_GIF_SIDE: u32 = LONGEST_SIDE / 4;

/// Files with a picture for every step are refused beyond this.
const MOST_STEPS: usize = 2000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PictureFormat {
    Png,
    Svg,
    Tikz,
    /// TikZ, with an overlay for each step.
    Beamer,
    Gif,
    Html,
}

impl PictureFormat {
    pub const ALL: [Self; 6] = [Self::Png, Self::Svg, Self::Tikz, Self::Beamer, Self::Gif, Self::Html];

    pub fn extension(self) -> &'static str {
        match self {
            Self::Png => "png",
            Self::Svg => "svg",
            Self::Tikz | Self::Beamer => "tex",
            Self::Gif => "gif",
            Self::Html => "html",
        }
    }

    /// A `.tex` file is taken for a single picture.
    pub fn of_path(path: &Path) -> Option<Self> {
        let extension = path.extension()?;
        Self::ALL.into_iter().find(|format| extension.eq_ignore_ascii_case(format.extension()))
    }

    /// In pixels. That of slides has the shape of the room on one.
    pub fn usual_size(self) -> [u32; 2] {
        match self {
            Self::Gif => [800, 500],
            Self::Beamer => [1600, 716],
            _ => [1600, 1000],
        }
    }

    pub fn has_all_steps(self) -> bool {
        matches!(self, Self::Beamer | Self::Gif | Self::Html)
    }
}

/// All that an export is made from.
pub struct Export {
    pub format: PictureFormat,
    /// At the step that a single picture shows.
    pub playback: Playback,
    pub scene: Arc<Scene>,
    /// In pixels.
    pub size: [u32; 2],
    /// What has to be in sight.
    pub frame: Rect,
    pub palette: &'static Palette,
    pub layers: Layers,
    pub marks: Vec<Mark>,
    /// Whether the diagram steps back behind the marks.
    pub fades: bool,
    /// Whether the words of the step go under a picture. Pages and slides always have them.
    pub has_caption: bool,
}

impl Export {
    /// Says why it cannot be made, if it cannot.
    pub fn check(format: PictureFormat, step_count: usize, size: [u32; 2]) -> Result<(), String> {
        let longest = if format == PictureFormat::Gif { LONGEST_GIF_SIDE } else { LONGEST_SIDE };
        if size.iter().any(|side| !(1..=longest).contains(side)) {
            return Err(format!("each side must be from 1 to {longest} pixels"));
        }
        if matches!(format, PictureFormat::Beamer | PictureFormat::Html) && step_count > MOST_STEPS {
            return Err(format!("it has {step_count} steps, and such a file holds at most {MOST_STEPS}"));
        }
        Ok(())
    }

    /// `progress` may cancel it, which is an error like any other.
    pub fn write(self, out: &mut dyn Write, progress: Progress<'_>) -> io::Result<()> {
        Self::check(self.format, self.playback.len(), self.size).map_err(io::Error::other)?;
        let mut exporter = Exporter::new(self);
        match exporter.export.format {
            PictureFormat::Png => raster::write_png(&mut exporter, out),
            PictureFormat::Svg => svg::write(&mut exporter, out),
            PictureFormat::Tikz => tikz::write_picture(&mut exporter, out),
            PictureFormat::Beamer => tikz::write_slides(&mut exporter, out, progress),
            PictureFormat::Gif => animation::write(&mut exporter, out, progress),
            PictureFormat::Html => html::write(&mut exporter, out, progress),
        }
    }

    /// The scene's, or else the algorithm's name.
    fn title(&self) -> &str {
        if self.scene.title.is_empty() { self.playback.setup().algorithm.name() } else { &self.scene.title }
    }

    fn pixels(&self) -> Vec2 {
        Vec2::new(self.size[0].into(), self.size[1].into())
    }
}
