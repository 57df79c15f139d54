//! What pressing, moving and releasing the pointer does with each tool.
//!
//! A shape that is being drawn or dragged is in the document all along, as an open edit, so the sweep follows it live.

use beachline::{Point, Rect};

use super::document::Document;
use super::drag::drag;
use super::exact_snap::SnapTarget;
use super::grip::{Grip, Part};
use super::sketch::{first_point, next_point, sketch};
use super::tool::{Pointer, Tool};

/// With more shapes selected than this, none shows its handles.
const MOST_WITH_HANDLES: usize = 8;

#[derive(Clone, Debug, Default)]
enum Gesture {
    #[default]
    Idle,
    Dragging {
        grip: Grip,
        /// Where the button went down.
        origin: Point,
        /// Until the pointer has left that place, this may still be a click.
        has_moved: bool,
    },
    /// Selecting what is inside the box from `origin` to `corner`.
    Boxing {
        origin: Point,
        corner: Point,
        /// The shapes that stay selected wherever they are.
        kept: Vec<usize>,
    },
    Drawing(UnfinishedShape),
}

/// A shape that is being drawn, either with one drag or click by click.
#[derive(Clone, Debug)]
struct UnfinishedShape {
    /// The points that have been given so far. There is at least one.
    fixed: Vec<Point>,
    /// Where the first press was, until its release.
    first_press: Option<Point>,
    /// The place of the shape in the scene, which is after all others.
    index: usize,
}

/// The current tool, and the gesture that is under way with it.
#[derive(Default)]
pub struct Editor {
    tool: Tool,
    gesture: Gesture,
    snap_target: Option<SnapTarget>,
}

impl Editor {
    pub fn tool(&self) -> Tool {
        self.tool
    }

    /// Takes back the gesture that is under way, and changes the tool.
    pub fn set_tool(&mut self, tool: Tool, document: &mut Document) {
        self.cancel(document);
        self.tool = tool;
    }

    pub fn is_idle(&self) -> bool {
        matches!(self.gesture, Gesture::Idle)
    }

    /// Takes back the gesture that is under way.
    pub fn cancel(&mut self, document: &mut Document) {
        if !self.is_idle() {
            self.gesture = Gesture::Idle;
            document.cancel_edit();
        }
    }

    /// Ends the gesture that is under way, and keeps what it has made.
    pub fn finish_gesture(&mut self, document: &mut Document) {
        self.gesture = Gesture::Idle;
        document.finish_edit();
    }

    /// The case that the last move of the pointer snapped to.
    pub fn snap_target(&self) -> Option<&SnapTarget> {
        self.snap_target.as_ref()
    }

    /// The selection box, while one is being dragged.
    pub fn marquee(&self) -> Option<Rect> {
        match self.gesture {
            Gesture::Boxing { origin, corner, .. } => Some(Rect::new(origin, corner)),
            _ => None,
        }
    }

    /// The points that the shape being drawn has so far.
    pub fn fixed_points(&self) -> &[Point] {
        match &self.gesture {
            Gesture::Drawing(unfinished) => &unfinished.fixed,
            _ => &[],
        }
    }

    /// The shapes that show their handles.
    pub fn shapes_with_handles(&self, document: &Document) -> Vec<usize> {
        let is_drawing = matches!(self.gesture, Gesture::Drawing(_));
        if is_drawing || document.selection().len() > MOST_WITH_HANDLES {
            return Vec::new();
        }
        document.selection().iter().copied().collect()
    }

    /// What a press would take hold of, or what is held.
    pub fn grip(&self, document: &Document, pointer: Pointer) -> Option<Grip> {
        match self.gesture {
            Gesture::Idle => {
                let grip = Grip::find(
                    document.shapes(),
                    &self.shapes_with_handles(document),
                    pointer.at,
                    pointer.snap.reach(),
                )?;
                // The drawing tools leave shapes alone, so that one can draw on from their ends. But the arc tool can
                // bend the arc that it has just drawn.
                let bends_arc = self.tool == Tool::Arc && grip.part == Part::Bulge;
                (self.tool == Tool::Select || bends_arc).then_some(grip)
            }
            Gesture::Dragging { grip, .. } => Some(grip),
            Gesture::Boxing { .. } | Gesture::Drawing(_) => None,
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
            (Tool::Arc, Gesture::Drawing(unfinished)) if unfinished.fixed.len() == 2 => {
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

    /// The button has gone down. While a shape is drawn click by click, only the releases count.
    pub fn press(&mut self, document: &mut Document, pointer: Pointer) {
        if !self.is_idle() || self.tool == Tool::Probe {
            return;
        }
        document.finish_edit();
        if let Some(grip) = self.grip(document, pointer) {
            self.press_on_shape(grip, document, pointer);
        } else if self.tool == Tool::Select {
            let kept = kept_selection(document, pointer);
            document.select(kept.iter().copied());
            self.gesture = Gesture::Boxing { origin: pointer.at, corner: pointer.at, kept };
        } else {
            self.gesture = Gesture::Drawing(UnfinishedShape {
                fixed: vec![first_point(self.tool, document.shapes(), pointer)],
                first_press: Some(pointer.at),
                index: document.shapes().len(),
            });
            self.follow(document, pointer);
        }
    }

    /// Selects the shape and starts to drag it. With Shift, a shape that is selected is deselected instead.
    fn press_on_shape(&mut self, grip: Grip, document: &mut Document, pointer: Pointer) {
        let kept = kept_selection(document, pointer).into_iter();
        let is_selected = document.selection().contains(&grip.shape);
        if is_selected && pointer.extends {
            document.select(kept.filter(|&shape| shape != grip.shape));
            return;
        }
        if !is_selected {
            document.select(kept.chain([grip.shape]));
        }
        self.gesture = Gesture::Dragging { grip, origin: pointer.at, has_moved: false };
    }

    /// The pointer has moved, with or without the button.
    pub fn follow(&mut self, document: &mut Document, pointer: Pointer) {
        self.snap_target = None;
        match &mut self.gesture {
            Gesture::Idle => {
                // This shows what a press would snap to.
                if self.tool.draws() && pointer.snap.to_cases {
                    let (_, target) = pointer.snap.point(pointer.at, None, document.shapes(), None);
                    self.snap_target = target;
                }
            }
            Gesture::Dragging { grip, origin, has_moved } => {
                *has_moved |= pointer.has_left(*origin);
                if *has_moved {
                    self.snap_target = drag(document, *grip, *origin, pointer);
                }
            }
            Gesture::Boxing { origin, corner, kept } => {
                *corner = pointer.at;
                select_inside(Rect::new(*origin, *corner), kept, document);
            }
            Gesture::Drawing(unfinished) => {
                let others = &document.shapes()[..unfinished.index];
                match sketch(self.tool, &unfinished.fixed, others, pointer) {
                    Some(placed) => {
                        document.amend(|scene| scene.shapes.push(placed.shape));
                        self.snap_target = placed.target;
                    }
                    // An amendment starts from the scene as it was, so this takes the last sketch out again.
                    None => document.amend(|_| {}),
                }
                document.select([unfinished.index]);
            }
        }
    }

    /// The button has come up.
    pub fn release(&mut self, document: &mut Document, pointer: Pointer) {
        self.follow(document, pointer);
        match std::mem::take(&mut self.gesture) {
            Gesture::Drawing(unfinished) => self.release_while_drawing(unfinished, document, pointer),
            // A plain click on one of several selected shapes selects only that one.
            Gesture::Dragging { grip, has_moved: false, .. } if !pointer.extends => {
                document.select([grip.shape]);
                document.finish_edit();
            }
            _ => document.finish_edit(),
        }
    }

    /// Finishes the shape, or goes on drawing if it needs another click.
    fn release_while_drawing(&mut self, mut unfinished: UnfinishedShape, document: &mut Document, pointer: Pointer) {
        if let Some(origin) = unfinished.first_press.take() {
            if self.tool == Tool::Point || pointer.has_left(origin) {
                document.finish_edit();
            } else {
                // The first click only fixes a point.
                self.gesture = Gesture::Drawing(unfinished);
            }
            return;
        }

        let others = &document.shapes()[..unfinished.index];
        let (clicked, _) = next_point(self.tool, unfinished.fixed[0], others, pointer);
        let has_shape = document.shapes().len() > unfinished.index;
        match self.tool {
            // The second click fixes the other end of an arc, and a third one bends it.
            Tool::Arc if has_shape && unfinished.fixed.len() == 1 => {
                unfinished.fixed.push(clicked);
                self.gesture = Gesture::Drawing(unfinished);
            }
            // The next link of a chain starts where this one ends.
            Tool::Segment | Tool::TangentArc if has_shape => {
                document.finish_edit();
                let next = UnfinishedShape { fixed: vec![clicked], first_press: None, index: unfinished.index + 1 };
                self.gesture = Gesture::Drawing(next);
            }
            _ => document.finish_edit(),
        }
    }
}

/// What a press keeps of the selection: all of it with Shift, and otherwise nothing.
fn kept_selection(document: &Document, pointer: Pointer) -> Vec<usize> {
    if pointer.extends { document.selection().iter().copied().collect() } else { Vec::new() }
}

/// Selects the `kept` shapes, and those that are wholly inside `marquee`.
fn select_inside(marquee: Rect, kept: &[usize], document: &mut Document) {
    let mut selection = kept.to_vec();
    for (index, shape) in document.shapes().iter().enumerate() {
        let bounds = shape.bounds();
        if marquee.contains(bounds.min) && marquee.contains(bounds.max) {
            selection.push(index);
        }
    }
    document.select(selection);
}
