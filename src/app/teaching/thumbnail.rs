//! The small picture of a lesson in the gallery.

use std::sync::Arc;

use beachline::{Error, Scene, Vec2};
use egui::Pos2;
use egui::epaint::Mesh;

use crate::app::cones::painting::Painting;
use crate::app::paint::Brush;
use crate::cones::{Camera, Framing, Model, Shot, Viewpoint};
use crate::overlays::choice::OverlayChoice;
use crate::overlays::show::SceneTopic;
use crate::overlays::staging::Panel;
use crate::picture::{Backdrop, Hues, Item, Layer, Layers, Look, Palette, Viewport};
use crate::playback::{Extras, Playback, Progress, Setup};

pub const SIZE: egui::Vec2 = egui::vec2(146.0, 92.0);
const WEIGHT: f64 = 0.6;

/// An algorithm other than the sweep is shown at this share of its steps, where it shows most of how it works.
const TELLING_SHARE: f64 = 0.82;

/// Most lessons show their finished diagram, and those about the beach line a step half way.
pub fn of(
    scene: &Scene,
    palette: &'static Palette,
    ctx: &egui::Context,
    progress: Progress<'_>,
) -> Result<Arc<Mesh>, Error> {
    let SceneTopic { algorithm, overlays, staging } = SceneTopic::of(scene, &mut Vec::new());
    let mut setup = Setup::new(algorithm.unwrap_or_default(), 0.0);
    setup.arithmetic = staging.arithmetic;
    let mut playback = Playback::new(scene, setup, &Hues::default(), progress)?;

    let mut layers = staging.applied_to(overlays.added_to(Layers::only(&[Layer::Cells, Layer::Edges])));
    layers.beach_line = layers.parabolas || layers.figures.plain_sweep || layers.figures.equal_distances;
    let cursor = if layers.beach_line {
        (playback.end() / 2.0).floor()
    } else if playback.sweep().is_some() {
        playback.end()
    } else {
        (TELLING_SHARE * playback.end()).round()
    };
    playback.go_to(cursor)?;

    let size = Vec2::new(SIZE.x.into(), SIZE.y.into());
    let look =
        Look { view: Viewport::fitting(Viewport::framing(&scene.shapes), size), palette, layers, weight: WEIGHT };
    if staging.panels.contains(&Panel::Cones)
        && let Ok(model) = Model::new(playback.timeline(), playback.style(), palette)
    {
        let orientation = Viewpoint::Oblique.orientation(playback.sites().up());
        let camera = Camera::new(&model.hull, orientation, Framing::default(), size);
        let shot = Shot::new(&model, &mut playback, camera, look);
        return Ok(Painting::new(&model, &playback, shot, Pos2::ZERO, ctx).mesh);
    }
    let items = flat_picture(&mut playback, &overlays, &look)?;
    Ok(Arc::new(Brush::new(ctx, Pos2::ZERO).mesh(&items)))
}

fn flat_picture(playback: &mut Playback, overlays: &OverlayChoice, look: &Look) -> Result<Vec<Item>, Error> {
    let backdrop = Backdrop::new(playback.timeline(), playback.style(), look);
    let drawn = overlays.draw(&playback.timeline().diagram()?, playback.names())?;
    let extras = Extras { focus: None, marks: &[&drawn.marks], fades: overlays.fades_diagram() };
    let foreground = playback.foreground(Some(&backdrop), 1.0, extras, look);
    // Words could not be read at this size.
    let is_wordless = |item: &Item| !matches!(item, Item::Label { .. } | Item::Text { .. });
    Ok(backdrop.diagram.into_iter().chain(foreground.into_items().filter(is_wordless)).collect())
}
