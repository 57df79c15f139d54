//! Places the blocks of a drawing wherever they are inserted, and projects all of it onto the plane z = 0.

use glam::{DAffine3, DVec3};
use rustc_hash::FxHashMap;

use super::primitive::{BlockReference, ControlPoint, DxfPrimitive, Ellipse3d, Spline3d};
use crate::geometry::{Point, Shape, Vec2};
use crate::scene::MAX_SHAPES;
use crate::scene::drawing::curve::{Ellipse, FreeCurve, Spline};
use crate::scene::drawing::noise::denoised_point;
use crate::scene::drawing::sketch::{CIRCLE_SLACK, Sketch};
use crate::scene::drawing::{ExpandedSize, MAX_DEPTH};
use crate::scene::error::{ReadError, quoted, too_many_shapes};

/// A free-form curve is expected to take at least a biarc for each span, and an ellipse has four spans.
const ARCS_PER_SPAN: f64 = 2.0;
const ARCS_PER_ELLIPSE: f64 = 4.0 * ARCS_PER_SPAN;

#[derive(Default)]
pub(super) struct DxfDrawing {
    /// The entities that are drawn where they stand.
    pub model: DxfBlock,
    /// By their names in upper case.
    pub blocks: FxHashMap<String, DxfBlock>,
}

/// A group of entities, which an INSERT can place any number of times.
#[derive(Default)]
pub(super) struct DxfBlock {
    /// The point of the block that comes to lie where it is inserted.
    base: DVec3,
    /// Each with its line in the file.
    primitives: Vec<(DxfPrimitive, usize)>,
}

impl DxfBlock {
    pub fn new(base: DVec3) -> Self {
        Self { base, primitives: Vec::new() }
    }

    pub fn push(&mut self, primitive: DxfPrimitive, line: usize) {
        self.primitives.push((primitive, line));
    }
}

impl DxfDrawing {
    /// Refuses blocks that include themselves, nest too deep or come to too many shapes.
    pub fn to_sketch(&self) -> Result<Sketch, ReadError> {
        let mut measurer = BlockMeasurer { drawing: self, enclosing: Vec::new(), measured: FxHashMap::default() };
        measurer.measure(&self.model)?;

        let mut sketch = Sketch::default();
        self.draw(&self.model, DAffine3::IDENTITY, &mut sketch);
        Ok(sketch)
    }

    fn draw(&self, block: &DxfBlock, world_from_block: DAffine3, sketch: &mut Sketch) {
        let view = TopView { world_from_block };
        for (primitive, line) in &block.primitives {
            sketch.line = *line;
            match primitive {
                DxfPrimitive::Point(at) => sketch.add_shape(Shape::Point { at: view.point(*at) }),
                DxfPrimitive::Line([from, to]) => {
                    sketch.add_shape(Shape::Segment { from: view.point(*from), to: view.point(*to) });
                }
                DxfPrimitive::Ellipse(ellipse) => sketch.add_ellipse(view.ellipse(ellipse)),
                DxfPrimitive::Spline(spline) => sketch.add_curve(FreeCurve::Spline(view.spline(spline))),
                DxfPrimitive::Insert(reference) => self.draw_copies(reference, world_from_block, sketch),
                DxfPrimitive::Skipped(what) => sketch.skip(what),
            }
        }
    }

    fn draw_copies(&self, reference: &BlockReference, world_from_outer: DAffine3, sketch: &mut Sketch) {
        let BlockReference { name, placement, columns, rows } = reference;
        let Some(block) = self.blocks.get(name) else {
            sketch.skip("INSERT of a block that is not in the file");
            return;
        };
        let base_to_origin = DAffine3::from_translation(-block.base);
        for row in 0..rows.count {
            for column in 0..columns.count {
                let shift = DAffine3::from_translation(columns.step * f64::from(column) + rows.step * f64::from(row));
                self.draw(block, world_from_outer * shift * *placement * base_to_origin, sketch);
            }
        }
    }
}

/// Takes the primitives of one copy of a block to the scene.
struct TopView {
    world_from_block: DAffine3,
}

impl TopView {
    fn point(&self, at: DVec3) -> Point {
        // Without a transform, the numbers of the file are kept to the bit.
        if self.world_from_block == DAffine3::IDENTITY {
            return Point::new(at.x, at.y);
        }
        let moved = self.world_from_block.transform_point3(at);
        let largest_shift = self.world_from_block.translation.abs().max_element();
        denoised_point(Point::new(moved.x, moved.y), largest_shift)
    }

    fn vector(&self, vector: DVec3) -> Vec2 {
        let moved = self.world_from_block.transform_vector3(vector);
        Vec2::new(moved.x, moved.y)
    }

    fn ellipse(&self, ellipse: &Ellipse3d) -> Ellipse {
        Ellipse {
            center: self.point(ellipse.center),
            u: self.vector(ellipse.u),
            v: self.vector(ellipse.v),
            start: ellipse.start,
            turn: ellipse.turn,
            ends: ellipse.ends.map(|ends| ends.map(|end| self.point(end))),
        }
    }

    fn spline(&self, spline: &Spline3d) -> Spline {
        let homogeneous = |control: &ControlPoint| {
            let at = self.point(control.at);
            DVec3::new(at.x, at.y, 1.0) * control.weight
        };
        let controls = spline.controls.iter().map(homogeneous).collect();
        Spline { degree: spline.degree, knots: spline.knots.clone(), controls }
    }
}

/// Works out what blocks come to, visiting each only once.
struct BlockMeasurer<'a> {
    drawing: &'a DxfDrawing,
    /// The names of the blocks that are being measured, the outermost first.
    enclosing: Vec<&'a str>,
    measured: FxHashMap<&'a str, ExpandedSize>,
}

impl<'a> BlockMeasurer<'a> {
    fn measure(&mut self, block: &'a DxfBlock) -> Result<ExpandedSize, ReadError> {
        let mut size = ExpandedSize { count: 0.0, depth: 0 };
        for (primitive, line) in &block.primitives {
            size.count += match primitive {
                DxfPrimitive::Insert(reference) => {
                    let inner = self.measure_named(&reference.name, *line)?;
                    size.depth = size.depth.max(inner.depth + 1);
                    if self.enclosing.len() + size.depth > MAX_DEPTH {
                        return Err(ReadError::at_line(*line, format!("blocks nest more than {MAX_DEPTH} deep")));
                    }
                    // Each copy counts too, since even that of an empty block takes time.
                    let copies = f64::from(reference.columns.count) * f64::from(reference.rows.count);
                    copies * (inner.count + 1.0)
                }
                DxfPrimitive::Spline(spline) => ARCS_PER_SPAN * (spline.controls.len() - spline.degree) as f64,
                DxfPrimitive::Ellipse(ellipse) if has_unequal_axes(ellipse) => ARCS_PER_ELLIPSE,
                _ => 1.0,
            };
            if size.count > MAX_SHAPES as f64 {
                return Err(ReadError::at_line(*line, too_many_shapes()));
            }
        }
        Ok(size)
    }

    /// The size of the block to which the INSERT on `line` refers.
    fn measure_named(&mut self, name: &'a str, line: usize) -> Result<ExpandedSize, ReadError> {
        if let Some(&size) = self.measured.get(name) {
            return Ok(size);
        }
        if self.enclosing.contains(&name) {
            return Err(ReadError::at_line(line, format!("the block {} includes itself", quoted(name))));
        }
        match self.drawing.blocks.get(name) {
            Some(block) if self.enclosing.len() < MAX_DEPTH => {
                self.enclosing.push(name);
                let size = self.measure(block)?;
                self.enclosing.pop();
                self.measured.insert(name, size);
                Ok(size)
            }
            // A block that is missing comes to one warning. One that lies too deep is refused by the caller.
            _ => Ok(ExpandedSize { count: 1.0, depth: 0 }),
        }
    }
}

fn has_unequal_axes(ellipse: &Ellipse3d) -> bool {
    (ellipse.u.length() / ellipse.v.length() - 1.0).abs() > CIRCLE_SLACK
}
