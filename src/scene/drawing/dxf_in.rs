//! Reads the model space of a DXF drawing, seen from above, in its own units.

use glam::{DAffine3, DVec3};
use rustc_hash::FxHashMap;

use super::MOST_DEPTH;
use super::curve::{Curve, Ellipse, Spline};
use super::dxf_entities::{Copies, Part, parts};
use super::dxf_pairs::{Record, records};
use super::sketch::{Sketch, tidy_point};
use crate::geometry::{Point, Shape, Vec2};
use crate::scene::error::quoted;
use crate::scene::{MOST_SHAPES, ReadError};

const DRAWN: [&str; 9] = ["POINT", "LINE", "CIRCLE", "ARC", "LWPOLYLINE", "POLYLINE", "ELLIPSE", "SPLINE", "INSERT"];

/// The crate's entities are large, so it gets only this many at a time.
const BATCH: usize = 2048;

#[derive(Default)]
struct Block {
    base: DVec3,
    /// Each with its line.
    parts: Vec<(Part, usize)>,
}

/// Entities on their way through the crate, as text, and as what it does not keep: the line, and the block's name.
#[derive(Default)]
struct Batch {
    text: String,
    origins: Vec<(usize, String)>,
    /// Whether a POLYLINE still takes vertices.
    is_open: bool,
}

impl Batch {
    fn close_polyline(&mut self) {
        if std::mem::take(&mut self.is_open) {
            self.text += "0\nSEQEND\n";
        }
    }

    fn take(&mut self, record: &Record<'_>, block: &mut Block) -> Result<(), ReadError> {
        if record.kind == "VERTEX" {
            return if self.is_open { record.write_geometry(&mut self.text) } else { Ok(()) };
        }
        self.close_polyline();
        let mut skip = |what: String| block.parts.push((Part::Skipped(what.into()), record.line));
        match record.kind {
            "SEQEND" => {}
            _ if record.get(67) == Some("1") => skip("entity in paper space".to_owned()),
            kind if DRAWN.contains(&kind) => {
                if self.origins.len() == BATCH {
                    self.flush(block)?;
                }
                record.write_geometry(&mut self.text)?;
                let name = record.get(2).filter(|_| kind == "INSERT").unwrap_or_default();
                self.origins.push((record.line, name.to_uppercase()));
                self.is_open = kind == "POLYLINE";
            }
            kind => skip(quoted(kind).replace('`', "")),
        }
        Ok(())
    }

    fn flush(&mut self, block: &mut Block) -> Result<(), ReadError> {
        self.close_polyline();
        let Self { text, origins, .. } = std::mem::take(self);
        let Some(&(first, _)) = origins.first() else { return Ok(()) };
        let file = format!("0\nSECTION\n2\nENTITIES\n{text}0\nENDSEC\n0\nEOF\n");
        let drawing = dxf::Drawing::load(&mut file.as_bytes())
            .map_err(|error| ReadError::at_line(first, format!("an entity from here on cannot be read: {error}")))?;
        if drawing.entities().count() != origins.len() {
            return Err(ReadError::at_line(first, "an entity from here on cannot be read"));
        }
        for (entity, (line, name)) in drawing.entities().zip(origins) {
            let parts = parts(&entity.specific, &name).map_err(|cause| ReadError::at_line(line, cause))?;
            block.parts.extend(parts.into_iter().map(|part| (part, line)));
        }
        Ok(())
    }
}

#[derive(Default)]
struct Drawing {
    model: Block,
    blocks: FxHashMap<String, Block>,
}

pub(in crate::scene) fn read(text: &str) -> Result<Sketch, ReadError> {
    let (mut drawing, mut batch) = (Drawing::default(), Batch::default());
    let (mut section, mut has_sections, mut open) = (None, false, None::<(String, Block)>);
    for record in records(text) {
        let record = record?;
        let block = open.as_mut().map_or(&mut drawing.model, |(_, block)| block);
        match (record.kind, section) {
            ("SECTION" | "ENDSEC" | "BLOCK" | "ENDBLK", _) => {
                batch.flush(block)?;
                drawing.blocks.extend(open.take());
                let name = record.get(2).unwrap_or_default();
                match record.kind {
                    "SECTION" => (section, has_sections) = (Some((name, record.line)), true),
                    "ENDSEC" => section = None,
                    "BLOCK" => {
                        let base = DVec3::new(record.number(10)?, record.number(20)?, record.number(30)?);
                        open = Some((name.to_uppercase(), Block { base, parts: Vec::new() }));
                    }
                    _ => {}
                }
            }
            (_, Some(("ENTITIES", _))) => batch.take(&record, block)?,
            (_, Some(("BLOCKS", _))) => open.as_mut().map_or(Ok(()), |(_, block)| batch.take(&record, block))?,
            _ => {}
        }
    }
    match section {
        Some((name, line)) => {
            return Err(ReadError::at_line(line, format!("the file ends inside the section {}", quoted(name))));
        }
        None if !has_sections => return Err(ReadError::at_line(1, "this is no DXF drawing: it has no SECTION")),
        None => {}
    }
    drawing.measure(&drawing.model, &mut Vec::new(), &mut FxHashMap::default())?;
    let mut sketch = Sketch::default();
    drawing.draw(&drawing.model, DAffine3::IDENTITY, &mut sketch);
    Ok(sketch)
}

impl Drawing {
    /// How many parts and copies a block comes to, and how deep blocks nest in it; before any is made.
    fn measure<'a>(
        &'a self,
        block: &'a Block,
        path: &mut Vec<&'a str>,
        known: &mut FxHashMap<&'a str, (f64, usize)>,
    ) -> Result<(f64, usize), ReadError> {
        let (mut total, mut depth) = (0.0, 0);
        for (part, line) in &block.parts {
            let refuse = |cause: String| Err(ReadError::at_line(*line, cause));
            total += match part {
                Part::Insert(copies) => {
                    let name = copies.block.as_str();
                    let (size, inner) = match (known.get(name), self.blocks.get(name)) {
                        (Some(&known), _) => known,
                        _ if path.contains(&name) => {
                            return refuse(format!("the block {} includes itself", quoted(name)));
                        }
                        (_, Some(block)) if path.len() < MOST_DEPTH => {
                            path.push(name);
                            let measured = self.measure(block, path, known)?;
                            path.pop();
                            *known.entry(name).or_insert(measured)
                        }
                        _ => (1.0, 0),
                    };
                    depth = depth.max(inner + 1);
                    if path.len() + depth > MOST_DEPTH {
                        return refuse(format!("blocks nest more than {MOST_DEPTH} deep"));
                    }
                    copies.grid.iter().map(|&(count, _)| f64::from(count)).product::<f64>() * (size + 1.0)
                }
                // A free curve takes at least a pair of arcs for each quarter or span.
                Part::Spline(spline) => 2.0 * (spline.2.len() - spline.0) as f64,
                Part::Ellipse(oval) if (oval.axes[0].length() / oval.axes[1].length() - 1.0).abs() > 1e-9 => 8.0,
                _ => 1.0,
            };
            if total > MOST_SHAPES as f64 {
                return refuse(ReadError::too_many());
            }
        }
        Ok((total, depth))
    }

    fn draw(&self, block: &Block, world_from_block: DAffine3, sketch: &mut Sketch) {
        let noise = world_from_block.translation.abs().max_element();
        let point = |at: DVec3| {
            let DVec3 { x, y, .. } = world_from_block.transform_point3(at);
            if world_from_block == DAffine3::IDENTITY {
                Point::new(at.x, at.y)
            } else {
                tidy_point(Point::new(x, y), noise)
            }
        };
        let vector = |along: DVec3| {
            let DVec3 { x, y, .. } = world_from_block.transform_vector3(along);
            Vec2::new(x, y)
        };
        for (part, line) in &block.parts {
            sketch.line = *line;
            match part {
                Part::Skipped(what) => sketch.skip(what),
                Part::Point(at) => sketch.add(Shape::Point { at: point(*at) }),
                Part::Line([from, to]) => sketch.add(Shape::Segment { from: point(*from), to: point(*to) }),
                Part::Ellipse(oval) => {
                    let ([u, v], ends) = (oval.axes.map(vector), oval.ends.map(|ends| ends.map(point)));
                    sketch.add_ellipse(Ellipse {
                        center: point(oval.center),
                        u,
                        v,
                        start: oval.start,
                        turn: oval.turn,
                        ends,
                    });
                }
                Part::Spline(spline) => {
                    let (degree, knots, controls) = &**spline;
                    let weighted = controls.iter().map(|control| (point(control.truncate()), control.w));
                    let controls = weighted.map(|(at, weight)| DVec3::new(at.x, at.y, 1.0) * weight).collect();
                    sketch.add_curve(Curve::Spline(Spline { degree: *degree, knots: knots.clone(), controls }));
                }
                Part::Insert(copies) => self.draw_copies(copies, world_from_block, sketch),
            }
        }
    }

    fn draw_copies(&self, Copies { block, placement, grid }: &Copies, world_from_outer: DAffine3, sketch: &mut Sketch) {
        let Some(inner) = self.blocks.get(block) else {
            return sketch.skip("INSERT of a block that is not in the file");
        };
        let [(columns, across), (rows, up)] = *grid;
        for (row, column) in (0..rows).flat_map(|row| (0..columns).map(move |column| (row, column))) {
            let shift = DAffine3::from_translation(across * f64::from(column) + up * f64::from(row));
            self.draw(inner, world_from_outer * shift * *placement * DAffine3::from_translation(-inner.base), sketch);
        }
    }
}
