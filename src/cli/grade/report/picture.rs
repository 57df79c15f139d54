//! The pictures of the report, as SVG: our diagram, with theirs and the differences over it.

use std::ops::ControlFlow;

use beachline::algorithms::Algorithm;
use beachline::debug::{Claim, Difference, Mismatch};
use beachline::{Rect, Scene, Shape};

use crate::cli::grade::diagnosis::symptoms::FalseVertex;
use crate::cli::grade::trial::Trial;
use crate::export::{Export, Framing, PictureFormat};
use crate::picture::{Hues, Ink, Layer, Layers, Mark, MarkShape, Palette, Viewport};
use crate::playback::{Playback, Setup};

pub const PALETTE: &Palette = &Palette::LIGHT;
pub const THEIR_INK: Ink = Ink::Accent;

// In pixels.
const PICTURE_SIZE: [u32; 2] = [720, 560];
const THUMBNAIL_SIZE: [u32; 2] = [240, 160];

/// The view is widened for a difference that is up to this many times the scene's size away.
const WIDEST_VIEW: f64 = 3.0;
/// Of their vertices, of their edges and of the differences, so many each are drawn.
const MOST_MARKED: usize = 500;

pub fn mismatch_ink(mismatch: Mismatch) -> Ink {
    match mismatch {
        Mismatch::Missing => Ink::Alarm,
        Mismatch::Extra => Ink::Hue(5),
        _ => Ink::Hue(1),
    }
}

pub fn thumbnail(shapes: &[Shape]) -> anyhow::Result<String> {
    let layers = Layers::only(&[Layer::Cells, Layer::Edges]);
    svg(shapes, THUMBNAIL_SIZE, Viewport::framing(shapes), layers, Vec::new())
}

pub fn of_failure(trial: &Trial, false_vertex: Option<&FalseVertex>) -> anyhow::Result<String> {
    let mut marks = Vec::new();
    marks.extend(false_vertex.map(|vertex| MarkShape::Disc(vertex.circle).dashed(mismatch_ink(Mismatch::Extra), 1.4)));
    marks.extend(trial.differences().iter().take(MOST_MARKED).flat_map(difference_marks));
    marks.extend(trial.claim.iter().flat_map(their_marks));
    let mut layers = Layers::only(&[Layer::Edges, Layer::Vertices, Layer::Labels]);
    // The colours of the cells would compete with those of the differences.
    layers.cells = marks.is_empty();
    svg(&trial.shapes, PICTURE_SIZE, view_of(trial), layers, marks)
}

/// The scene, and the differences near it.
fn view_of(trial: &Trial) -> Option<Rect> {
    let scene = Viewport::framing(&trial.shapes)?;
    let widest = scene.inflated(WIDEST_VIEW * scene.size());
    let places = trial.differences().iter().map(|difference| difference.at);
    Some(places.filter(|&at| widest.contains(at)).fold(scene, Rect::including))
}

fn their_marks(claim: &Claim) -> impl Iterator<Item = Mark> {
    let edges = claim.paths().map(|points| MarkShape::Path(points.to_vec()).dashed(THEIR_INK, 2.4));
    let vertices = claim.vertices().map(|at| MarkShape::Ring(at).inked(THEIR_INK, 6.0));
    edges.take(MOST_MARKED).chain(vertices.take(MOST_MARKED))
}

/// An edge is drawn over thickly, and a vertex gets a ring.
fn difference_marks(difference: &Difference) -> Vec<Mark> {
    let ink = mismatch_ink(difference.mismatch);
    if difference.curves.is_empty() {
        return vec![MarkShape::Ring(difference.at).inked(ink, 13.0)];
    }
    difference.curves.iter().map(|&curve| MarkShape::Curve(curve).inked(ink, 5.5)).collect()
}

fn svg(
    shapes: &[Shape],
    size: [u32; 2],
    view: Option<Rect>,
    layers: Layers,
    marks: Vec<Mark>,
) -> anyhow::Result<String> {
    let scene = Scene::new(shapes);
    let go_on = &mut |_| ControlFlow::Continue(());
    let mut playback = Playback::new(&scene, Setup::new(Algorithm::Sweep, 0.0), &Hues::default(), go_on)?;
    playback.go_to(playback.end())?;
    let export = Export {
        format: PictureFormat::Svg,
        playback,
        scene: scene.into(),
        size,
        frame: Viewport::margined(view),
        framing: Framing::Plain,
        palette: PALETTE,
        layers,
        marks,
        fades: false,
        has_caption: false,
        panels: Default::default(),
    };
    let mut bytes = Vec::new();
    export.write(&mut bytes, go_on)?;
    Ok(String::from_utf8(bytes)?)
}
