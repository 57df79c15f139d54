//! Paints a frame of egui without a graphics card, so that the window's snapshots need no driver.
//!
//! It does what egui's own painters do: each triangle is filled with its vertices' colours times the font texture, and
//! blended with premultiplied alpha, all in gamma space. egui smooths edges itself, with thin transparent triangles.

use std::ops::Range;

use egui::epaint::{Primitive, Vertex};
use egui::{Color32, ColorImage, Pos2, Rect, TextureId};
use glam::{DVec2, Vec4};

/// The picture of the frame that gave this output. It has to be the context's latest frame, at one pixel to a point.
pub fn paint(ctx: &egui::Context, output: &egui::FullOutput) -> ColorImage {
    assert_eq!(output.pixels_per_point, 1.0);
    let screen = ctx.viewport_rect();
    let mut image = ColorImage::filled([screen.width() as usize, screen.height() as usize], Color32::BLACK);
    let primitives = ctx.tessellate(output.shapes.clone(), output.pixels_per_point);
    let texture = ctx.fonts(|fonts| fonts.image());
    for clipped in primitives {
        let Primitive::Mesh(mesh) = clipped.primitive else { panic!("a paint callback needs a graphics card") };
        assert_eq!(mesh.texture_id, TextureId::default(), "only the font texture is known here");
        let clip = clipped.clip_rect.intersect(screen);
        for indices in mesh.triangles() {
            let triangle = Triangle::new(indices.map(|index| mesh.vertices[index as usize]));
            fill(&mut image, &triangle, clip, &texture);
        }
    }
    image
}

fn fill(image: &mut ColorImage, triangle: &Triangle, clip: Rect, texture: &ColorImage) {
    if triangle.doubled_area == 0.0 {
        return;
    }
    let flat_color = triangle.flat_color(texture);
    let [top, _, bottom] = triangle.corners;
    for row in pixels_between(top.y.max(clip.top().into()), bottom.y.min(clip.bottom().into())) {
        let y = row as f64 + 0.5;
        let span = triangle.span_at(y);
        for column in pixels_between(span.start.max(clip.left().into()), span.end.min(clip.right().into())) {
            let center = DVec2::new(column as f64 + 0.5, y);
            let color = flat_color.unwrap_or_else(|| triangle.color_at(center, texture));
            let pixel = &mut image[(column, row)];
            *pixel = blend(color, *pixel);
        }
    }
}

/// The rows or columns whose centres lie in `start..end`. The end is left out, so a pixel on the edge between two
/// triangles is painted once.
fn pixels_between(start: f64, end: f64) -> Range<usize> {
    let first_from = |coordinate: f64| (coordinate - 0.5).ceil() as usize;
    first_from(start)..first_from(end)
}

struct Triangle {
    /// From top to bottom.
    vertices: [Vertex; 3],
    /// The positions of the vertices.
    corners: [DVec2; 3],
    /// Signed.
    doubled_area: f64,
}

impl Triangle {
    fn new(mut vertices: [Vertex; 3]) -> Self {
        vertices.sort_by(|a, b| a.pos.y.total_cmp(&b.pos.y));
        let corners = vertices.map(|vertex| DVec2::new(vertex.pos.x.into(), vertex.pos.y.into()));
        let [a, b, c] = corners;
        Self { vertices, corners, doubled_area: (b - a).perp_dot(c - a) }
    }

    /// Where the level line at `y` is inside. `y` is at least that of the top, and less than that of the bottom.
    fn span_at(&self, y: f64) -> Range<f64> {
        let [top, middle, bottom] = self.corners;
        let crossing = |from: DVec2, to: DVec2| from.x + (to.x - from.x) * (y - from.y) / (to.y - from.y);
        let on_long_edge = crossing(top, bottom);
        let on_short_edge = if y < middle.y { crossing(top, middle) } else { crossing(middle, bottom) };
        on_long_edge.min(on_short_edge)..on_long_edge.max(on_short_edge)
    }

    /// Its colour, if that is the same everywhere. Most pixels belong to such triangles.
    fn flat_color(&self, texture: &ColorImage) -> Option<Vec4> {
        let first = self.vertices[0];
        let is_flat = self.vertices.iter().all(|vertex| vertex.color == first.color && vertex.uv == first.uv);
        is_flat.then(|| channels(first.color) * sample(texture, first.uv))
    }

    /// Interpolates with barycentric weights: a vertex counts by the area that `point` spans with the opposite edge.
    fn color_at(&self, point: DVec2, texture: &ColorImage) -> Vec4 {
        let [a, b, c] = self.corners.map(|corner| corner - point);
        let doubled_areas = [b.perp_dot(c), c.perp_dot(a), a.perp_dot(b)];
        let mut color = Vec4::ZERO;
        let mut uv = Pos2::ZERO;
        for (vertex, doubled_area) in self.vertices.iter().zip(doubled_areas) {
            let weight = (doubled_area / self.doubled_area) as f32;
            color += weight * channels(vertex.color);
            uv += weight * vertex.uv.to_vec2();
        }
        color * sample(texture, uv)
    }
}

/// Interpolates between the four texels around `uv`, which runs from 0 to 1 across the texture.
fn sample(texture: &ColorImage, uv: Pos2) -> Vec4 {
    // The centre of the first texel is half a texel from the corner.
    let x = (uv.x * texture.width() as f32 - 0.5).max(0.0);
    let y = (uv.y * texture.height() as f32 - 0.5).max(0.0);
    let texel =
        |column: usize, row: usize| channels(texture[(column.min(texture.width() - 1), row.min(texture.height() - 1))]);
    let in_row = |row: usize| texel(x as usize, row).lerp(texel(x as usize + 1, row), x.fract());
    in_row(y as usize).lerp(in_row(y as usize + 1), y.fract())
}

/// Lays a premultiplied colour over an opaque one.
fn blend(above: Vec4, below: Color32) -> Color32 {
    let mixed = above + (1.0 - above.w) * channels(below);
    // Adding a half makes the cast round to the nearest.
    let bytes = 255.0 * mixed + 0.5;
    Color32::from_rgb(bytes.x as u8, bytes.y as u8, bytes.z as u8)
}

/// Red, green, blue and alpha, from 0 to 1.
fn channels(color: Color32) -> Vec4 {
    Vec4::from_array(color.to_normalized_gamma_f32())
}
