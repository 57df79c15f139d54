//! A drawing of the cones as one mesh, which is kept while nothing moves.

use std::sync::Arc;

use egui::epaint::Mesh;
use egui::{Color32, Painter, Pos2, Shape};

use crate::app::paint::Brush;
use crate::app::theme;
use crate::cones::{Drawing, Model, Patch, Shot, Stage};
use crate::picture::{Item, Pen};
use crate::playback::{Playback, PlaybackId};

/// An opaque stroke is longer by this share of its width at each end, which closes the wedge between it and the next.
const STROKE_OVERLAP: f32 = 0.2;

pub struct Painting {
    playback: PlaybackId,
    pub shot: Shot,
    /// The top left corner of the view.
    origin: Pos2,
    pub mesh: Arc<Mesh>,
    names: Vec<Item>,
    pub stage: Stage,
}

impl Painting {
    pub fn new(model: &Model, playback: &Playback, shot: Shot, origin: Pos2, ctx: &egui::Context) -> Self {
        let Drawing { ground, solids, names, stage } = Drawing::new(model, playback.style(), &shot);
        let mut brush = Brush::new(ctx, origin);
        let mut mesh = brush.mesh(&ground);
        let pixel = 1.0 / ctx.pixels_per_point();
        for patch in solids {
            match patch {
                Patch::Face(corners) => {
                    add_face(corners.iter().map(|&(at, color)| (brush.place(at), theme::color(color))), &mut mesh);
                }
                Patch::Stroke(ends, pen) => add_stroke(ends.map(|end| brush.place(end)), pen, pixel, &mut mesh),
                Patch::Dot(dot) => mesh.append(brush.mesh(&[*dot])),
            }
        }
        Self { playback: playback.id(), shot, origin, mesh: Arc::new(mesh), names, stage }
    }

    pub fn is_of(&self, playback: &Playback, shot: &Shot, origin: Pos2) -> bool {
        self.playback == playback.id() && self.shot == *shot && self.origin == origin
    }

    pub fn paint(&self, painter: &Painter) {
        painter.add(Shape::Mesh(self.mesh.clone()));
        painter.add(Brush::new(painter.ctx(), self.origin).shapes(&self.names));
    }
}

/// Adds a convex polygon as a fan. Its sides are not smoothed, or they would show between neighbours.
fn add_face(corners: impl Iterator<Item = (Pos2, Color32)>, mesh: &mut Mesh) {
    let first = mesh.vertices.len() as u32;
    for (at, color) in corners {
        mesh.colored_vertex(at, color);
    }
    for corner in first + 2..mesh.vertices.len() as u32 {
        mesh.add_triangle(first, corner - 1, corner);
    }
}

/// Adds a stroke whose long sides fade out over one `pixel`. egui would fade its ends too, and a line of many strokes
/// would look beaded.
///
/// ```text
/// 0───1   clear
/// 2───3   full colour
/// 4───5   full colour
/// 6───7   clear
/// ```
fn add_stroke([from, to]: [Pos2; 2], pen: Pen, pixel: f32, mesh: &mut Mesh) {
    let width = pen.width as f32;
    let along = (to - from).normalized();
    let overlap = if pen.color.is_opaque() { along * STROKE_OVERLAP * width } else { egui::Vec2::ZERO };
    // A line thinner than a pixel becomes a paler one.
    let color = theme::color(pen.color).gamma_multiply((width / pixel).min(1.0));
    let core = (width - pixel).max(0.0) / 2.0;
    let clear = Color32::TRANSPARENT;

    let first = mesh.vertices.len() as u32;
    for (offset, color) in [(-core - pixel, clear), (-core, color), (core, color), (core + pixel, clear)] {
        mesh.colored_vertex(from - overlap + along.rot90() * offset, color);
        mesh.colored_vertex(to + overlap + along.rot90() * offset, color);
    }
    for vertex in first + 2..mesh.vertices.len() as u32 {
        mesh.add_triangle(vertex - 2, vertex - 1, vertex);
    }
}
