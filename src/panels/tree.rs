//! The balanced tree that holds the beach line. Its leaves are the chips of the strip, and each breakpoint stands over
//! the gap between its two waves.

use std::ops::Range;

use beachline::{Point, Rect, Vec2};

use super::chips::ChipRow;
use super::painter::{Font, HAIRLINE, PanelPainter, Spot, narrowed};
use crate::picture::Item;
use crate::playback::sweep_run::{BeachTree, SweepRun, TreePlace};

pub const TILT_EXPLANATION: &str = "This sweep tilts its line very slightly, so that no two sites are equally high. \
    A dashed wave or breakpoint exists only through that tilt: a level line does not have it.";

/// From one level to the next, where there is room.
const LEVEL_HEIGHT: f64 = 1.9;
const NODE_HEIGHT: f64 = 1.4;
/// The least room between two nodes, beside or above each other.
const NODE_GAP: f64 = 0.15;
/// Beside the text of a node, on each side: where there is room, and at least.
const NODE_PADDING: f64 = 0.5;
const LEAST_NODE_PADDING: f64 = 0.2;
/// The size of a node's type, as a share of its height.
const TYPE_SHARE: f64 = 0.68;
const BADGE_RADIUS: f64 = 0.52;
const SEARCH_WIDTH: f64 = 0.22;
const MARKED_BORDER: f64 = 0.11;

/// Room for the deepest tree that this sweep can have, so that the panel does not jump from step to step.
pub fn height(sweep: &dyn SweepRun) -> f64 {
    let most_breakpoints = sweep.most_waves().saturating_sub(1);
    most_levels(most_breakpoints) as f64 * LEVEL_HEIGHT
}

/// How deep an AVL tree of this many nodes can be. The sparsest one of a height has a root, and under it the sparsest
/// ones of the two heights below.
fn most_levels(node_count: usize) -> usize {
    let mut levels = 1;
    let mut fewest_nodes = 1;
    let mut fewest_for_next = 2;
    while fewest_for_next <= node_count {
        let fewest_after_next = 1 + fewest_nodes + fewest_for_next;
        levels += 1;
        fewest_nodes = fewest_for_next;
        fewest_for_next = fewest_after_next;
    }
    levels
}

/// Draws the part of the tree that is over the chips in sight.
pub(super) fn draw(sweep: &dyn SweepRun, strip: ChipRow, painter: &mut PanelPainter<'_>) {
    let Some(tree) = sweep.tree() else { return };
    let em = painter.em;
    let bottom = strip.chip(0, em).min.y;
    let levels = levels_from(&tree, tree.root).max(1) as f64;
    let level_height = ((bottom - strip.sight.min.y) / levels).min(LEVEL_HEIGHT * em);
    let node_height = (level_height - NODE_GAP * em).min(NODE_HEIGHT * em).max(1.0);
    let whole = Subtree { root: tree.root, leaves: 0..strip.count, top: bottom - levels * level_height };
    TreeDrawing { tree: &tree, sweep, strip, bottom, level_height, node_height, painter }.subtree(&whole);
}

/// The levels of breakpoints in a subtree.
fn levels_from(tree: &BeachTree, root: TreePlace) -> usize {
    let TreePlace::Breakpoint(place) = root else { return 0 };
    let [left, right] = tree.breakpoints[place].children;
    1 + levels_from(tree, left).max(levels_from(tree, right))
}

struct Subtree {
    root: TreePlace,
    leaves: Range<usize>,
    /// Of its root, unless that is a leaf.
    top: f64,
}

/// Its lengths are in pixels.
struct TreeDrawing<'a, 'p> {
    tree: &'a BeachTree,
    sweep: &'a dyn SweepRun,
    strip: ChipRow,
    /// The top of the chips.
    bottom: f64,
    level_height: f64,
    node_height: f64,
    painter: &'a mut PanelPainter<'p>,
}

impl TreeDrawing<'_, '_> {
    fn subtree(&mut self, subtree: &Subtree) {
        let TreePlace::Breakpoint(place) = subtree.root else { return };
        let frame = self.node_frame(place, subtree);
        for child in self.children(place, subtree) {
            // Each link is drawn before the two nodes that cover its ends.
            if self.is_in_sight(&child) {
                self.link(frame.center(), &child);
                self.subtree(&child);
            }
        }
        self.breakpoint(place, frame);
    }

    fn children(&self, place: usize, parent: &Subtree) -> [Subtree; 2] {
        let [left, right] = self.tree.breakpoints[place].children;
        let top = parent.top + self.level_height;
        [
            Subtree { root: left, leaves: parent.leaves.start..place + 1, top },
            Subtree { root: right, leaves: place + 1..parent.leaves.end, top },
        ]
    }

    fn is_in_sight(&self, subtree: &Subtree) -> bool {
        let shown = self.strip.places_in_sight();
        subtree.leaves.start < shown.end && shown.start < subtree.leaves.end
    }

    fn link(&mut self, from: Point, child: &Subtree) {
        let mut pen = if self.tree.search_path.contains(&child.root) {
            self.painter.pen(SEARCH_WIDTH, self.painter.palette.accent)
        } else {
            self.painter.pen(HAIRLINE, self.painter.colors.faint)
        };
        let to = match child.root {
            TreePlace::Breakpoint(place) => self.node_frame(place, child).center(),
            TreePlace::Leaf(place) => {
                if self.is_wave_of_tilt(place) {
                    pen = self.painter.dashed(pen);
                }
                Point::new(self.strip.x_of(place) + self.strip.pitch / 2.0, self.bottom)
            }
        };
        self.painter.line([from, to], pen);
    }

    /// A node whose gap is out of sight waits at the edge of the panel, for as long as any of its leaves is in sight. So
    /// the way from the root to those leaves can always be seen. Nodes of one level cannot overlap, since each keeps
    /// within its own leaves.
    fn node_frame(&self, place: usize, subtree: &Subtree) -> Rect {
        let em = self.painter.em;
        let left = self.strip.x_of(subtree.leaves.start).max(self.strip.sight.min.x);
        let right = self.strip.x_of(subtree.leaves.end).min(self.strip.sight.max.x);
        let wanted = self.font(place).width_of(&self.label(place)) + 2.0 * NODE_PADDING * em;
        let width = wanted.min(right - left - NODE_GAP * em).max(1.0);
        let over_gap = self.strip.x_of(place + 1) - width / 2.0;
        let min = Point::new(over_gap.min(right - width).max(left), subtree.top);
        Rect { min, max: min + Vec2::new(width, self.node_height) }
    }

    /// Such as "p1 | p4".
    fn label(&self, place: usize) -> String {
        let names = self.painter.playback.names();
        let waves = self.sweep.waves();
        format!("{} | {}", names.side(waves[place].side()), names.side(waves[place + 1].side()))
    }

    fn font(&self, place: usize) -> Font {
        self.painter.font(1.0).at_most(TYPE_SHARE * self.node_height).bold_if(self.tree.breakpoints[place].is_new)
    }

    fn is_wave_of_tilt(&self, place: usize) -> bool {
        self.sweep.waves_of_tilt().contains(&self.sweep.waves()[place].id())
    }

    fn breakpoint(&mut self, place: usize, frame: Rect) {
        let PanelPainter { palette, colors, em, .. } = *self.painter;
        let node = &self.tree.breakpoints[place];
        let order_in_search = self.tree.search_path.iter().position(|&node| node == TreePlace::Breakpoint(place));
        let border = if node.focus.is_some() && node.focus == self.painter.focus {
            self.painter.pen(SEARCH_WIDTH, palette.highlight)
        } else if order_in_search.is_some() {
            self.painter.pen(MARKED_BORDER, palette.accent)
        } else if node.is_new {
            self.painter.pen(MARKED_BORDER, palette.highlight)
        } else {
            self.painter.pen(HAIRLINE, colors.faint)
        };
        // A level line has no breakpoint with such a wave on either side.
        let is_of_tilt = self.is_wave_of_tilt(place) || self.is_wave_of_tilt(place + 1);
        if is_of_tilt {
            self.painter.dashed_box(frame, border);
        } else {
            let fill = if node.is_new { colors.ground_of_new(palette) } else { colors.card };
            self.painter.bordered_plate(frame, frame.height() / 2.0, fill, border);
        }

        let label = self.label(place);
        let font = self.font(place).colored(if is_of_tilt { colors.faint } else { colors.text });
        let room = narrowed(frame, LEAST_NODE_PADDING * em);
        // With one leaf in sight, a node has no room for two names.
        let is_squeezed = frame.width() < self.strip.pitch && font.width_of(&label) > room.width();
        self.painter.centred_text(room, if is_squeezed { "…" } else { &label }, font);
        if let Some(order) = order_in_search {
            self.badge(frame, order + 1);
        }
        let tooltip = is_of_tilt.then_some(TILT_EXPLANATION);
        self.painter.drawing.spots.push(Spot {
            frame,
            label: format!("Breakpoint {label}"),
            focus: node.focus,
            tooltip,
        });
    }

    /// The number of a node in the search, at its left end.
    fn badge(&mut self, node: Rect, number: usize) {
        let radius = BADGE_RADIUS * self.painter.em;
        let at = Point::new((node.min.x - radius / 2.0).max(self.strip.sight.min.x + radius), node.center().y);
        self.painter.add(Item::Dot { at, radius, color: self.painter.palette.accent, rim: None });
        let font = self.painter.font(0.75).colored(self.painter.colors.on_accent).bold_if(true);
        self.painter.centred_text(Rect::around(at, radius), &number.to_string(), font);
    }
}
