//! Pictures of a playback as files. They need no display, and draw what the canvas draws.

mod animation;
mod exporter;
mod format;
mod html;
mod raster;
mod svg;
mod tikz;

use std::io::{self, Write};
use std::sync::Arc;

use beachline::{Rect, Scene, Vec2};

use self::exporter::Exporter;
use crate::panels::PanelSet;
use crate::picture::{Layers, Mark, Palette};
use crate::playback::{Playback, Progress};

pub use format::{LONGEST_SIDE, PictureFormat, WordsPlace};
pub use svg::{DEFAULTS as SVG_DEFAULTS, escaped, hex, svg_elements};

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
    pub framing: Framing,
    pub palette: &'static Palette,
    pub layers: Layers,
    pub marks: Vec<Mark>,
    /// Whether the diagram fades behind the marks.
    pub fades: bool,
    /// Whether the words of the step go under a picture. Pages and slides always have them.
    pub has_caption: bool,
    /// What stands beside the picture. Those that the run does not have are left out.
    pub panels: PanelSet,
}

/// What is done to keep the action of a step in sight. A GIF is always plain.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Framing {
    Plain,
    /// Arrows at the rim point to what is out of sight, and an inset magnifies what is too small.
    Pointing,
    /// The same, and the view leaves its frame for a step that needs it.
    Following,
}

impl Export {
    /// `progress` may cancel it, which is an error like any other.
    pub fn write(self, out: &mut dyn Write, progress: Progress<'_>) -> io::Result<()> {
        self.format.check(self.playback.len(), self.size).map_err(io::Error::other)?;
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

    /// The scene's title, or else the algorithm's name.
    fn title(&self) -> &str {
        if self.scene.title.is_empty() { self.playback.setup().algorithm.name() } else { &self.scene.title }
    }

    fn pixels(&self) -> Vec2 {
        Vec2::new(self.size[0].into(), self.size[1].into())
    }
}
