//! Picture items as egui shapes.

use beachline::{EventKind, Point};
use egui::epaint::{Mesh, Tessellator};
use egui::{Color32, Pos2, Shape, Stroke, Vec2, pos2};
use lyon_tessellation::math::point;
use lyon_tessellation::{BuffersBuilder, FillOptions, FillTessellator, FillVertex, VertexBuffers};

use super::theme::color;
use crate::picture::{Item, marker_outline};

/// The sign of a kind of event.
pub fn marker(kind: EventKind, at: Pos2, radius: f32, color: Color32) -> Shape {
    let corner = |&(x, y): &(f32, f32)| at + Vec2::new(x, y) * radius;
    let part =
        |corners: &&[(f32, f32)]| Shape::convex_polygon(corners.iter().map(corner).collect(), color, Stroke::NONE);
    match kind {
        EventKind::Site => Shape::circle_filled(at, 0.8 * radius, color),
        EventKind::Circle => Shape::circle_stroke(at, 0.62 * radius, Stroke::new(0.4 * radius, color)),
        _ => Shape::Vec(marker_outline(kind).iter().map(part).collect()),
    }
}

/// Turns items into shapes for a canvas whose top left corner is at `origin`.
pub struct Brush {
    ctx: egui::Context,
    origin: Pos2,
    filler: FillTessellator,
    buffers: VertexBuffers<Pos2, u32>,
    /// Leaves out anti-aliasing and detail, which a crowded picture cannot show and would be slow to draw.
    pub is_rough: bool,
}

impl Brush {
    pub fn new(ctx: &egui::Context, origin: Pos2) -> Self {
        Self {
            ctx: ctx.clone(),
            origin,
            filler: FillTessellator::new(),
            buffers: VertexBuffers::with_capacity(0, 0),
            is_rough: false,
        }
    }

    pub fn place(&self, point: Point) -> Pos2 {
        self.origin + Vec2::new(point.x as f32, point.y as f32)
    }

    pub fn shapes(&mut self, items: &[Item]) -> Shape {
        Shape::Vec(items.iter().map(|item| self.shape(item)).collect())
    }

    /// All items in one mesh, which costs next to nothing to draw again.
    pub fn mesh(&mut self, items: &[Item]) -> Mesh {
        let options = self.ctx.tessellation_options(|options| *options);
        let mut tessellator = Tessellator::new(self.ctx.pixels_per_point(), options, [1, 1], Vec::new());
        let mut mesh = Mesh::default();
        mesh.reserve_vertices(24 * items.len());
        mesh.reserve_triangles(32 * items.len());
        for item in items {
            match item {
                Item::Fill { loops, color: fill } => self.fill(loops, color(*fill), &mut mesh),
                Item::Line { points, pen } if self.is_rough => {
                    self.rough_line(points, pen.width as f32, color(pen.color), &mut mesh)
                }
                Item::Dot { at, radius, color: fill, .. } if self.is_rough => {
                    mesh.add_colored_rect(
                        egui::Rect::from_center_size(self.place(*at), Vec2::splat(1.4 * *radius as f32)),
                        color(*fill),
                    );
                }
                _ => tessellator.tessellate_shape(self.shape(item), &mut mesh),
            }
        }
        mesh
    }

    /// One strip of triangles. A line thinner than a pixel becomes a paler one.
    fn rough_line(&self, points: &[Point], width: f32, ink: Color32, mesh: &mut Mesh) {
        let (ink, first) = (ink.gamma_multiply(width.min(1.0)), mesh.vertices.len() as u32);
        for (index, &point) in points.iter().enumerate() {
            let along =
                self.place(points[(index + 1).min(points.len() - 1)]) - self.place(points[index.saturating_sub(1)]);
            let across = along.normalized().rot90() * width.max(1.0) / 2.0;
            mesh.colored_vertex(self.place(point) + across, ink);
            mesh.colored_vertex(self.place(point) - across, ink);
        }
        for corner in first + 2..mesh.vertices.len() as u32 {
            mesh.add_triangle(corner - 2, corner - 1, corner);
        }
    }

    fn shape(&mut self, item: &Item) -> Shape {
        let mut mesh = Mesh::default();
        match *item {
            Item::Fill { ref loops, color: fill } => self.fill(loops, color(fill), &mut mesh),
            Item::Below { ref line, down, color: fill } => self.fill_below(line, down, color(fill), &mut mesh),
            Item::Ring { at, radius, pen } => {
                let width = pen.width as f32;
                return Shape::circle_stroke(
                    self.place(at),
                    radius as f32 - width / 2.0,
                    Stroke::new(width, color(pen.color)),
                );
            }
            Item::Label { frame, ref text, size, color: ink, ground } => {
                let frame = egui::Rect::from_two_pos(self.place(frame.min), self.place(frame.max));
                let font = super::theme::bold(size as f32);
                let text = self.ctx.fonts_mut(|fonts| {
                    Shape::text(fonts, frame.center(), egui::Align2::CENTER_CENTER, text, font, color(ink))
                });
                return Shape::Vec(vec![Shape::rect_filled(frame, 4.0, color(ground)), text]);
            }
            Item::Line { ref points, pen } => {
                let mut points: Vec<Pos2> = points.iter().map(|&point| self.place(point)).collect();
                points.dedup();
                let stroke = Stroke::new(pen.width as f32, color(pen.color));
                return match pen.dash {
                    Some(dash) => Shape::Vec(Shape::dashed_line(&points, stroke, dash as f32, dash as f32)),
                    None => Shape::line(points, stroke),
                };
            }
            Item::Dot { at, radius, color: fill, rim } => {
                let (center, radius) = (self.place(at), radius as f32);
                let stroke = rim.map_or(Stroke::NONE, |rim| Stroke::new(radius * 0.26, color(rim)));
                return egui::epaint::CircleShape { center, radius, fill: color(fill), stroke }.into();
            }
            Item::Marker { at, radius, kind, color: fill } => {
                return marker(kind, self.place(at), radius as f32, color(fill));
            }
        }
        Shape::mesh(mesh)
    }

    fn fill(&mut self, loops: &[Vec<Point>], fill: Color32, mesh: &mut Mesh) {
        let buffers = &mut self.buffers;
        buffers.clear();
        let mut output =
            BuffersBuilder::new(buffers, |vertex: FillVertex<'_>| pos2(vertex.position().x, vertex.position().y));
        let (origin, options) = (self.origin, FillOptions::even_odd().with_tolerance(0.01));
        let mut builder = self.filler.builder(&options, &mut output);
        for points in loops {
            let mut points = points.iter().map(|at| point(origin.x + at.x as f32, origin.y + at.y as f32));
            let Some(first) = points.next() else { continue };
            builder.begin(first);
            for next in points {
                builder.line_to(next);
            }
            builder.close();
        }
        if builder.build().is_ok() {
            let first = mesh.vertices.len() as u32;
            mesh.indices.extend(buffers.indices.iter().map(|index| first + index));
            buffers.vertices.iter().for_each(|&vertex| mesh.colored_vertex(vertex, fill));
        }
    }

    /// A strip from each chord in the direction `down`, to well beyond the canvas.
    fn fill_below(&self, line: &[Point], down: beachline::Vec2, fill: Color32, mesh: &mut Mesh) {
        const DEPTH: f64 = 4e4;
        for (&point, index) in line.iter().zip((0..).step_by(2)) {
            mesh.colored_vertex(self.place(point), fill);
            mesh.colored_vertex(self.place(point + down * DEPTH), fill);
            if index > 0 {
                mesh.add_triangle(index - 2, index - 1, index);
                mesh.add_triangle(index - 1, index + 1, index);
            }
        }
    }
}
