//! The primitives of a picture as egui shapes and meshes.

use beachline::{EventKind, Point};
use egui::epaint::{CircleShape, Mesh, Tessellator};
use egui::{Align2, Color32, FontId, Pos2, Rect, Shape, Stroke, Vec2, pos2};
use lyon_tessellation::{BuffersBuilder, FillOptions, FillTessellator, FillVertex, VertexBuffers};

use super::theme;
use crate::picture::{Color, Item, Pen, Primitive, Region, TextLine};

/// A guess at what an item adds to a mesh, which saves most of its growing.
const VERTICES_PER_ITEM: usize = 24;
const TRIANGLES_PER_ITEM: usize = 32;
/// A rough disc is the square inside it, whose side is about this many radii.
const ROUGH_DISC_SIDE: f32 = 1.4;
/// How far the triangles of an area may be from its outline, in points.
const FILL_TOLERANCE: f32 = 0.01;
/// An area without an end is drawn for this many points, which is well beyond any canvas.
const BEYOND_THE_CANVAS: f64 = 4e4;

/// The symbol of a kind of event, for a panel.
pub fn marker(kind: EventKind, at: Pos2, radius: f32, color: Color32) -> Shape {
    let color = Color(color.to_srgba_unmultiplied());
    let item = Item::Marker { at: Point::default(), radius: radius.into(), kind, color };
    let mut whole = Shape::Noop;
    item.for_each_primitive(|primitive| {
        let part = match primitive {
            Primitive::Area { region: Region::Convex(corners), color } => convex_polygon(at, corners, color),
            Primitive::Disc { center, radius, fill, outline } => circle(at, center, radius, fill, outline).into(),
            // A marker has nothing else, and so it needs no brush.
            _ => return,
        };
        // Most markers have one part, which needs no list.
        whole = match std::mem::replace(&mut whole, Shape::Noop) {
            Shape::Noop => part,
            earlier => Shape::Vec(vec![earlier, part]),
        };
    });
    whole
}

/// Turns items into shapes for a canvas whose top left corner is at `origin`.
pub struct Brush {
    ctx: egui::Context,
    origin: Pos2,
    filler: FillTessellator,
    /// The triangles of the last area, kept for their memory.
    triangles: VertexBuffers<Pos2, u32>,
    /// Leaves anti-aliasing and detail out of meshes. A crowded picture cannot show them, and would be slow to draw.
    pub is_rough: bool,
}

impl Brush {
    pub fn new(ctx: &egui::Context, origin: Pos2) -> Self {
        Self {
            ctx: ctx.clone(),
            origin,
            filler: FillTessellator::new(),
            triangles: VertexBuffers::with_capacity(0, 0),
            is_rough: false,
        }
    }

    /// Where a point of the picture is in the window.
    pub fn place(&self, point: Point) -> Pos2 {
        place(self.origin, point)
    }

    /// All items as shapes, for one frame.
    pub fn shapes(&mut self, items: &[Item]) -> Shape {
        let mut shapes = Vec::with_capacity(items.len());
        for item in items {
            item.for_each_primitive(|primitive| shapes.push(self.shape(primitive)));
        }
        Shape::Vec(shapes)
    }

    /// All items in one mesh, which costs next to nothing to draw again. It cannot hold text.
    pub fn mesh(&mut self, items: &[Item]) -> Mesh {
        let options = self.ctx.tessellation_options(|options| *options);
        let mut tessellator = Tessellator::new(self.ctx.pixels_per_point(), options, [1, 1], Vec::new());
        let mut mesh = Mesh::default();
        mesh.reserve_vertices(VERTICES_PER_ITEM * items.len());
        mesh.reserve_triangles(TRIANGLES_PER_ITEM * items.len());
        for item in items {
            item.for_each_primitive(|primitive| self.add_to_mesh(primitive, &mut tessellator, &mut mesh));
        }
        mesh
    }

    fn add_to_mesh(&mut self, primitive: Primitive<'_>, tessellator: &mut Tessellator, mesh: &mut Mesh) {
        match primitive {
            Primitive::Area { region: Region::EvenOdd(loops), color } => self.add_even_odd(loops, color, mesh),
            Primitive::Line { points, pen } if self.is_rough => self.add_rough_line(points, pen, mesh),
            Primitive::Disc { center, radius, fill: fill @ Some(_), outline } if self.is_rough => {
                let disc = circle(self.origin, center, radius, fill, outline);
                let square = Rect::from_center_size(disc.center, Vec2::splat(ROUGH_DISC_SIDE * disc.radius));
                mesh.add_colored_rect(square, disc.fill);
            }
            _ => tessellator.tessellate_shape(self.shape(primitive), mesh),
        }
    }

    fn shape(&mut self, primitive: Primitive<'_>) -> Shape {
        match primitive {
            Primitive::Area { region, color } => self.area(region, color),
            Primitive::Line { points, pen } => self.line(points, pen),
            Primitive::Disc { center, radius, fill, outline } => {
                circle(self.origin, center, radius, fill, outline).into()
            }
            Primitive::Text(line) => self.text(line),
        }
    }

    /// egui fills convex shapes itself, with anti-aliasing. The others become plain triangles.
    fn area(&mut self, region: Region<'_>, color: Color) -> Shape {
        match region {
            Region::Convex(corners) => convex_polygon(self.origin, corners, color),
            Region::Rounded { frame, corner_radius } => {
                let frame = Rect::from_two_pos(self.place(frame.min), self.place(frame.max));
                Shape::rect_filled(frame, corner_radius as f32, theme::color(color))
            }
            Region::EvenOdd(loops) => {
                let mut mesh = Mesh::default();
                self.add_even_odd(loops, color, &mut mesh);
                Shape::mesh(mesh)
            }
            Region::Below { line, down } => Shape::mesh(self.strip_below(line, down, color)),
        }
    }

    fn line(&self, points: &[Point], pen: Pen) -> Shape {
        let mut points: Vec<Pos2> = points.iter().map(|&point| self.place(point)).collect();
        points.dedup();
        match pen.dash {
            Some(dash) => Shape::Vec(Shape::dashed_line(&points, stroke(pen), dash as f32, dash as f32)),
            None => Shape::line(points, stroke(pen)),
        }
    }

    fn text(&self, line: TextLine<'_>) -> Shape {
        let size = line.size as f32;
        let font = if line.is_bold { theme::bold(size) } else { FontId::proportional(size) };
        // egui cannot place text by its baseline.
        let anchor = self.place(line.at - TextLine::middle_to_baseline(line.size));
        let align = if line.is_centred { Align2::CENTER_CENTER } else { Align2::LEFT_CENTER };
        self.ctx.fonts_mut(|fonts| Shape::text(fonts, anchor, align, line.text, font, theme::color(line.color)))
    }

    /// Adds what an odd number of the loops enclose. If that cannot be cut into triangles, it is left out.
    fn add_even_odd(&mut self, loops: &[Vec<Point>], color: Color, mesh: &mut Mesh) {
        let origin = self.origin;
        let lyon_point = |point: Point| {
            let Pos2 { x, y } = place(origin, point);
            lyon_tessellation::math::point(x, y)
        };
        let egui_point = |vertex: FillVertex<'_>| pos2(vertex.position().x, vertex.position().y);

        self.triangles.clear();
        let mut output = BuffersBuilder::new(&mut self.triangles, egui_point);
        let options = FillOptions::even_odd().with_tolerance(FILL_TOLERANCE);
        let mut builder = self.filler.builder(&options, &mut output);
        for corners in loops {
            let Some((&first, rest)) = corners.split_first() else { continue };
            builder.begin(lyon_point(first));
            for &corner in rest {
                builder.line_to(lyon_point(corner));
            }
            builder.close();
        }
        if builder.build().is_err() {
            return;
        }

        let color = theme::color(color);
        let first_vertex = mesh.vertices.len() as u32;
        mesh.indices.extend(self.triangles.indices.iter().map(|index| first_vertex + index));
        for &vertex in &self.triangles.vertices {
            mesh.colored_vertex(vertex, color);
        }
    }

    /// Two triangles below each chord of `line`. That is far quicker than a general fill, and the veil is new in every
    /// frame.
    ///
    /// ```text
    /// 0───2───4   line
    /// │ ╱ │ ╱ │
    /// 1───3───5   beyond the canvas
    /// ```
    fn strip_below(&self, line: &[Point], down: beachline::Vec2, color: Color) -> Mesh {
        let color = theme::color(color);
        let mut mesh = Mesh::default();
        for &point in line {
            let top = mesh.vertices.len() as u32;
            mesh.colored_vertex(self.place(point), color);
            mesh.colored_vertex(self.place(point + down * BEYOND_THE_CANVAS), color);
            if top > 0 {
                mesh.add_triangle(top - 2, top - 1, top);
                mesh.add_triangle(top - 1, top + 1, top);
            }
        }
        mesh
    }

    /// Adds a line as one strip of triangles. A line thinner than a pixel becomes a paler one.
    fn add_rough_line(&self, points: &[Point], pen: Pen, mesh: &mut Mesh) {
        let width = pen.width as f32;
        let color = theme::color(pen.color).gamma_multiply(width.min(1.0));
        let first_vertex = mesh.vertices.len() as u32;
        for (index, &point) in points.iter().enumerate() {
            let previous = points[index.saturating_sub(1)];
            let next = points[(index + 1).min(points.len() - 1)];
            let along = self.place(next) - self.place(previous);
            let across = along.normalized().rot90() * width.max(1.0) / 2.0;
            mesh.colored_vertex(self.place(point) + across, color);
            mesh.colored_vertex(self.place(point) - across, color);
        }
        for vertex in first_vertex + 2..mesh.vertices.len() as u32 {
            mesh.add_triangle(vertex - 2, vertex - 1, vertex);
        }
    }
}

fn place(origin: Pos2, point: Point) -> Pos2 {
    origin + Vec2::new(point.x as f32, point.y as f32)
}

fn stroke(pen: Pen) -> Stroke {
    Stroke::new(pen.width as f32, theme::color(pen.color))
}

fn convex_polygon(origin: Pos2, corners: &[Point], color: Color) -> Shape {
    let corners = corners.iter().map(|&corner| place(origin, corner)).collect();
    Shape::convex_polygon(corners, theme::color(color), Stroke::NONE)
}

fn circle(origin: Pos2, center: Point, radius: f64, fill: Option<Color>, outline: Option<Pen>) -> CircleShape {
    // egui draws all of an outline outside the radius.
    let inner_radius = radius - outline.map_or(0.0, |pen| pen.width / 2.0);
    CircleShape {
        center: place(origin, center),
        radius: inner_radius as f32,
        fill: fill.map_or(Color32::TRANSPARENT, theme::color),
        stroke: outline.map_or(Stroke::NONE, stroke),
    }
}
