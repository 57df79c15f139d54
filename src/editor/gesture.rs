//! What pressing, moving and releasing the pointer does with each tool.
//!
//! A shape that is being drawn or dragged is in the document all along, as an open edit, so the sweep follows it live.

use beachline::debug::Relation;
use beachline::{Point, Rect, Shape};

use super::exact_snap::SnapTarget;
use super::grip::{self, Grip, Part};
use super::snap::nearest_end;
use super::{Document, Snap, shifted};

/// A press that moves fewer pixels than this is a click.
const SLOP: f64 = 4.0;
/// The bulge of an arc that is drawn with one drag: a third of a circle, to the left.
const FIRST_BULGE: f64 = -0.577;
/// With more shapes selected than this, none shows its handles.
const MOST_ARMED: usize = 8;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Tool {
    #[default]
    Select,
    Point,
    Circle,
    Arc,
    Segment,
    /// Arcs that go on smoothly from the end of a segment or an arc.
    TangentArc,
    /// Draws nothing: shows the largest empty circle round the pointer.
    Probe,
}

#[derive(Clone, Copy, Debug)]
pub struct Pointer {
    pub at: Point,
    pub snap: Snap,
    /// Whether Shift is down, which adds to the selection.
    pub extends: bool,
}

#[derive(Clone, Debug, Default)]
enum Gesture {
    #[default]
    Idle,
    Dragging {
        grip: Grip,
        origin: Point,
        has_moved: bool,
    },
    Boxing {
        origin: Point,
        corner: Point,
        kept: Vec<usize>,
    },
    /// `fixed` are the points given so far; `pressed` is where the button went down, while it still is.
    Drawing {
        fixed: Vec<Point>,
        pressed: Option<Point>,
        index: usize,
    },
}

#[derive(Default)]
pub struct Editor {
    tool: Tool,
    gesture: Gesture,
    /// The case that the last move of the pointer was drawn to.
    snap_target: Option<SnapTarget>,
}

impl Editor {
    pub fn tool(&self) -> Tool {
        self.tool
    }

    pub fn set_tool(&mut self, tool: Tool, document: &mut Document) {
        self.cancel(document);
        self.tool = tool;
    }

    pub fn is_idle(&self) -> bool {
        matches!(self.gesture, Gesture::Idle)
    }

    /// Takes back the gesture that is under way.
    pub fn cancel(&mut self, document: &mut Document) {
        if !matches!(std::mem::take(&mut self.gesture), Gesture::Idle) {
            document.cancel_edit();
        }
    }

    /// Ends the gesture that is under way, and keeps what it has made.
    pub fn abandon(&mut self, document: &mut Document) {
        self.gesture = Gesture::Idle;
        document.finish_edit();
    }

    pub fn snap_target(&self) -> Option<&SnapTarget> {
        self.snap_target.as_ref()
    }

    /// The selection box, while one is being dragged.
    pub fn marquee(&self) -> Option<Rect> {
        let Gesture::Boxing { origin, corner, .. } = self.gesture else { return None };
        Some(Rect::new(origin, corner))
    }

    /// The points that the shape being drawn has so far.
    pub fn fixed_points(&self) -> &[Point] {
        if let Gesture::Drawing { fixed, .. } = &self.gesture { fixed } else { &[] }
    }

    /// The shapes that show their handles.
    pub fn armed(&self, document: &Document) -> Vec<usize> {
        let is_drawing = matches!(self.gesture, Gesture::Drawing { .. });
        document
            .selection()
            .iter()
            .copied()
            .filter(|_| document.selection().len() <= MOST_ARMED && !is_drawing)
            .collect()
    }

    /// What a press would take hold of, or what is held. The drawing tools leave ends free, to draw on from them.
    pub fn grip(&self, document: &Document, pointer: Pointer) -> Option<Grip> {
        match self.gesture {
            Gesture::Dragging { grip, .. } => Some(grip),
            Gesture::Idle => Grip::find(document.shapes(), &self.armed(document), pointer.at, pointer.snap.reach())
                .filter(|grip| self.tool == Tool::Select || (self.tool, grip.part) == (Tool::Arc, Part::Bulge)),
            _ => None,
        }
    }

    /// What the tool wants next, for the status line.
    pub fn hint(&self) -> &'static str {
        match (self.tool, &self.gesture) {
            (_, Gesture::Dragging { .. }) => "The sweep line stays where it is. Esc puts the shape back.",
            (_, Gesture::Boxing { .. }) => "Release to select what is inside the box.",
            (Tool::Select, _) => {
                "Drag a shape, a handle or the sweep line. Scroll to zoom; drag with the right button to pan."
            }
            (Tool::Probe, _) => {
                "The circle is the largest empty one round the pointer. On an edge it touches two sites."
            }
            (Tool::Point, _) => "Click to place a point.",
            (Tool::Circle, Gesture::Idle) => "Press at the centre, drag to the rim and release.",
            (Tool::Circle, _) => "Go to the rim. Esc cancels.",
            (Tool::Arc, Gesture::Idle) => {
                "Drag from end to end, then bend it by its middle handle. Or click both ends and a point between."
            }
            (Tool::Arc, Gesture::Drawing { fixed, .. }) if fixed.len() == 2 => {
                "Click a point that the arc passes through. Esc cancels."
            }
            (Tool::Arc, _) => "Go to the other end. Esc cancels.",
            (Tool::Segment, Gesture::Idle) => "Drag from end to end, or click corner after corner for a chain.",
            (Tool::TangentArc, Gesture::Idle) => "Start at the end of a segment or an arc, to go on in its direction.",
            (Tool::Segment | Tool::TangentArc, _) => {
                "Go to the next corner. Esc, or a second click on the last corner, ends the chain."
            }
        }
    }

    pub fn press(&mut self, document: &mut Document, pointer: Pointer) {
        if !self.is_idle() || self.tool == Tool::Probe {
            return;
        }
        document.finish_edit();
        let mut kept: Vec<usize> = document.selection().iter().copied().filter(|_| pointer.extends).collect();
        if let Some(grip) = self.grip(document, pointer) {
            if pointer.extends && kept.contains(&grip.shape) {
                return document.select(kept.into_iter().filter(|&shape| shape != grip.shape));
            }
            if !document.selection().contains(&grip.shape) {
                kept.push(grip.shape);
                document.select(kept);
            }
            self.gesture = Gesture::Dragging { grip, origin: pointer.at, has_moved: false };
        } else if self.tool == Tool::Select {
            document.select(kept.iter().copied());
            self.gesture = Gesture::Boxing { origin: pointer.at, corner: pointer.at, kept };
        } else {
            // A tangent arc is meant to start at an end, so it looks further for one.
            let end = nearest_end(pointer.at, 4.0 * pointer.snap.reach(), document.shapes().iter())
                .filter(|_| self.tool == Tool::TangentArc);
            let fixed = vec![end.unwrap_or_else(|| pointer.snap.point(pointer.at, None, document.shapes(), None).0)];
            self.gesture = Gesture::Drawing { fixed, pressed: Some(pointer.at), index: document.shapes().len() };
            self.follow(document, pointer);
        }
    }

    /// The pointer has moved, with or without the button.
    pub fn follow(&mut self, document: &mut Document, pointer: Pointer) {
        let Pointer { at, snap, .. } = pointer;
        self.snap_target = None;
        match &mut self.gesture {
            Gesture::Idle if matches!(self.tool, Tool::Select | Tool::Probe) || !snap.to_cases => {}
            Gesture::Idle => self.snap_target = snap.point(at, None, document.shapes(), None).1,
            Gesture::Dragging { grip, origin, has_moved } => {
                *has_moved |= origin.distance(at) > SLOP * snap.pixel;
                if *has_moved {
                    self.snap_target = drag(document, *grip, *origin, pointer);
                }
            }
            Gesture::Boxing { origin, corner, kept } => {
                *corner = at;
                let marquee = Rect::new(*origin, at);
                let is_inside =
                    |shape: &Shape| marquee.contains(shape.bounds().min) && marquee.contains(shape.bounds().max);
                let inside =
                    document.shapes().iter().enumerate().filter(|(_, shape)| is_inside(shape)).map(|(index, _)| index);
                document.select(kept.iter().copied().chain(inside).collect::<Vec<usize>>());
            }
            Gesture::Drawing { fixed, index, .. } => {
                let (shape, snap_target) = sketch(self.tool, fixed, &document.shapes()[..*index], pointer).unzip();
                self.snap_target = snap_target.flatten();
                document.amend(|scene| scene.shapes.extend(shape));
                document.select([*index]);
            }
        }
    }

    pub fn release(&mut self, document: &mut Document, pointer: Pointer) {
        self.follow(document, pointer);
        match std::mem::take(&mut self.gesture) {
            Gesture::Drawing { mut fixed, pressed, index } => {
                let has_moved = pressed.map(|origin| origin.distance(pointer.at) > SLOP * pointer.snap.pixel);
                let start = fixed.first().copied().filter(|_| self.tool == Tool::Segment);
                let (end, _) = pointer.snap.point(pointer.at, start, &document.shapes()[..index], None);
                let is_drawn = document.shapes().len() > index;
                match (self.tool, has_moved) {
                    (Tool::Point, _) | (_, Some(true)) => {}
                    // The first click only fixes a point.
                    (_, Some(false)) => return self.gesture = Gesture::Drawing { fixed, pressed: None, index },
                    (Tool::Arc, None) if fixed.len() == 1 && is_drawn => {
                        fixed.push(end);
                        return self.gesture = Gesture::Drawing { fixed, pressed: None, index };
                    }
                    (Tool::Segment | Tool::TangentArc, None) if is_drawn => {
                        self.gesture = Gesture::Drawing { fixed: vec![end], pressed: None, index: index + 1 };
                    }
                    (_, None) => {}
                }
            }
            Gesture::Dragging { grip, has_moved: false, .. } if !pointer.extends => document.select([grip.shape]),
            _ => {}
        }
        document.finish_edit();
    }
}

/// The shape that a tool makes of the `fixed` points and the pointer; `None` while it would be too small to see.
fn sketch(
    tool: Tool,
    fixed: &[Point],
    others: &[Shape],
    Pointer { at, snap, .. }: Pointer,
) -> Option<(Shape, Option<SnapTarget>)> {
    let from = *fixed.first()?;
    let (to, snap_target) = snap.point(at, (tool == Tool::Segment).then_some(from), others, None);
    match (tool, fixed) {
        (Tool::Point, _) => Some((Shape::Point { at: to }, snap_target)),
        (Tool::Arc, &[from, end]) => Some((grip::through(from, end, at, snap), None)),
        _ if from == to || from.distance(at) <= SLOP * snap.pixel => None,
        (Tool::Circle, _) => Some(snap.circle(from, at, others, None)),
        (Tool::Arc | Tool::TangentArc, _) => {
            let onward =
                others.iter().enumerate().rev().find_map(|(index, shape)| Some((index, grip::onward(shape, from)?)));
            let Some((index, onward)) = onward.filter(|_| tool == Tool::TangentArc) else {
                return Some((grip::bulged(from, to, FIRST_BULGE, snap), snap_target));
            };
            let arc = grip::tangent(from, onward, to, snap);
            let is_exact = Relation::Tangent(arc, others[index]).holds();
            Some((
                arc,
                Some(SnapTarget { what: format!("A smooth joint with shape {}", index + 1), is_exact, guide: None }),
            ))
        }
        (Tool::Segment, _) => Some((Shape::Segment { from, to }, snap_target)),
        (Tool::Select | Tool::Probe, _) => None,
    }
}

fn drag(document: &mut Document, grip: Grip, origin: Point, Pointer { at, snap, .. }: Pointer) -> Option<SnapTarget> {
    let (selection, by, mut snap_target) = (document.selection().clone(), snap.offset(at - origin), None);
    document.amend(|scene| {
        let (shapes, own, is_drawn) = (&scene.shapes, Some(grip.shape), snap.to_cases && selection.len() == 1);
        let moved = match (grip.part, shapes[grip.shape]) {
            (Part::From | Part::To, shape) => {
                let start = if let Shape::Segment { from, to } = shape {
                    Some(if grip.part == Part::To { from } else { to })
                } else {
                    None
                };
                let (to, snap_target) = snap.point(at, start, shapes, own);
                Some((grip.part.dragged(shape, to, by, snap), snap_target))
            }
            (Part::Radius, Shape::Circle { center, .. }) => Some(snap.circle(center, at, shapes, own)),
            (Part::Body, Shape::Point { at: old }) if is_drawn => {
                let (at, snap_target) = snap.point(old + (at - origin), None, shapes, own);
                Some((Shape::Point { at }, snap_target))
            }
            (Part::Body, Shape::Circle { center, radius }) if is_drawn => {
                let caught = snap.catch_center(center + (at - origin), radius, &snap.attractors(shapes, own));
                caught.map(|caught| (Shape::Circle { center: caught.value, radius }, Some(caught.snap_target)))
            }
            (Part::Body, _) => None,
            (part, shape) => Some((part.dragged(shape, at, by, snap), None)),
        };
        match moved {
            Some(moved) => (scene.shapes[grip.shape], snap_target) = moved,
            None => selection.iter().for_each(|&index| scene.shapes[index] = shifted(scene.shapes[index], by)),
        }
    });
    snap_target
}
