//! The balanced tree that holds the beach line. Its leaves are the chips of the strip, and each breakpoint stands over
//! the gap between its two waves.

use egui::{Align2, FontId, Pos2, Rangef, Rect, Role, Sense, Stroke, StrokeKind, Ui, WidgetInfo, pos2, vec2};

use super::wave_chip::{TILT_EXPLANATION, paint_dashed_outline, paint_dashes};
use crate::app::requests::Requests;
use crate::app::theme::{self, color};
use crate::app::view_state::ViewState;
use crate::playback::sweep_run::{BeachTree, SweepRun, TreePlace};

/// From one level to the next, where there is room.
const LEVEL_HEIGHT: f32 = 27.0;
const NODE_HEIGHT: f32 = 19.0;
/// The least room between two nodes, beside or above each other.
const NODE_GAP: f32 = 3.0;
/// Beside the text of a node, on both sides together.
const NODE_PADDING: f32 = 14.0;
/// The size of a node's type, as a share of its height.
const TYPE_SHARE: f32 = 0.66;
const BADGE_RADIUS: f32 = 7.0;
const TOP_MARGIN: f32 = 6.0;
/// Of the window's height.
const LARGEST_SHARE: f32 = 0.26;

/// Room for the deepest tree that this sweep can have, so that the panel does not jump from step to step.
pub fn height(ui: &Ui, sweep: &dyn SweepRun) -> f32 {
    let wanted = most_levels(sweep.most_waves()) as f32 * LEVEL_HEIGHT;
    wanted.min(LARGEST_SHARE * ui.ctx().content_rect().height()) + TOP_MARGIN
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

/// Draws the part of the tree that is in sight. The top of the wave at place i is on the bottom of `frame`, and its
/// middle is `pitch · (i + ½)` from the left.
pub fn ui(ui: &Ui, frame: Rect, pitch: f32, sweep: &dyn SweepRun, view: &ViewState<'_>, requests: &mut Requests) {
    let Some(tree) = sweep.tree() else { return };
    let levels = levels_from(&tree, tree.root).max(1) as f32;
    let level_height = ((frame.height() - TOP_MARGIN) / levels).min(LEVEL_HEIGHT);
    let mut drawing = TreeDrawing {
        ui,
        tree: &tree,
        sweep,
        view,
        requests,
        frame,
        pitch,
        level_height,
        node_height: (level_height - NODE_GAP).min(NODE_HEIGHT),
    };
    let whole = Subtree { root: tree.root, span: frame.x_range(), top: frame.bottom() - levels * level_height };
    drawing.subtree_ui(whole);
}

/// The levels of breakpoints in a subtree.
fn levels_from(tree: &BeachTree, root: TreePlace) -> usize {
    let TreePlace::Breakpoint(place) = root else { return 0 };
    let [left, right] = tree.breakpoints[place].children;
    1 + levels_from(tree, left).max(levels_from(tree, right))
}

#[derive(Clone, Copy)]
struct Subtree {
    root: TreePlace,
    /// From the left end of its first leaf to the right end of its last.
    span: Rangef,
    /// Of its root, unless that is a leaf.
    top: f32,
}

struct TreeDrawing<'a> {
    ui: &'a Ui,
    tree: &'a BeachTree,
    sweep: &'a dyn SweepRun,
    view: &'a ViewState<'a>,
    requests: &'a mut Requests,
    frame: Rect,
    pitch: f32,
    level_height: f32,
    node_height: f32,
}

impl TreeDrawing<'_> {
    fn subtree_ui(&mut self, subtree: Subtree) {
        let TreePlace::Breakpoint(place) = subtree.root else { return };
        if !self.ui.clip_rect().x_range().intersects(subtree.span) {
            return;
        }
        let rect = self.node_rect(place, subtree);
        for child in self.children(place, subtree) {
            // Each link is drawn before the two nodes that cover its ends.
            let is_searched = self.tree.search_path.contains(&child.root);
            let theme = self.view.theme;
            let stroke = if is_searched { Stroke::new(3.0, theme.accent()) } else { Stroke::new(1.0, theme.faint) };
            let link = [rect.center(), self.anchor(child)];
            if matches!(child.root, TreePlace::Leaf(leaf) if self.is_wave_of_tilt(leaf)) {
                paint_dashes(self.ui.painter(), &link, stroke);
            } else {
                self.ui.painter().line_segment(link, stroke);
            }
            self.subtree_ui(child);
        }
        self.breakpoint_ui(place, rect);
    }

    fn children(&self, place: usize, parent: Subtree) -> [Subtree; 2] {
        let [left, right] = self.tree.breakpoints[place].children;
        let gap = self.gap_x(place);
        let top = parent.top + self.level_height;
        [
            Subtree { root: left, span: Rangef::new(parent.span.min, gap), top },
            Subtree { root: right, span: Rangef::new(gap, parent.span.max), top },
        ]
    }

    /// Where the two waves of a breakpoint meet in the strip.
    fn gap_x(&self, place: usize) -> f32 {
        self.frame.left() + self.pitch * (place + 1) as f32
    }

    /// Where the link from its parent ends.
    fn anchor(&self, subtree: Subtree) -> Pos2 {
        match subtree.root {
            TreePlace::Breakpoint(place) => self.node_rect(place, subtree).center(),
            TreePlace::Leaf(_) => pos2(subtree.span.center(), self.frame.bottom()),
        }
    }

    /// A node whose gap is scrolled out of sight waits at the edge of the panel, for as long as any of its leaves is in
    /// sight. So the way from the root to those leaves can always be seen. Nodes of one level cannot overlap, since
    /// each keeps within its own leaves.
    fn node_rect(&self, place: usize, subtree: Subtree) -> Rect {
        let text = self.ui.painter().layout_no_wrap(self.label(place), self.font(place), self.view.theme.text);
        let width = (text.size().x + NODE_PADDING).min(subtree.span.span() - NODE_GAP);
        let keep_within = |x: f32, range: Rangef| x.min(range.max - width / 2.0).max(range.min + width / 2.0);
        let in_sight = keep_within(self.gap_x(place), self.ui.clip_rect().x_range().shrink(BADGE_RADIUS));
        let center = pos2(keep_within(in_sight, subtree.span), subtree.top + self.node_height / 2.0);
        Rect::from_center_size(center, vec2(width, self.node_height))
    }

    /// Such as "p1 | p4".
    fn label(&self, place: usize) -> String {
        let names = self.view.playback().names();
        let waves = self.sweep.waves();
        format!("{} | {}", names.side(waves[place].side()), names.side(waves[place + 1].side()))
    }

    fn font(&self, place: usize) -> FontId {
        // Whole sizes keep the number of fonts small that egui has to hold.
        let size = (TYPE_SHARE * self.node_height).round().max(1.0);
        if self.is_new(place) { theme::bold(size) } else { FontId::proportional(size) }
    }

    fn is_new(&self, place: usize) -> bool {
        self.tree.breakpoints[place].is_new
    }

    fn is_wave_of_tilt(&self, place: usize) -> bool {
        self.sweep.waves_of_tilt().contains(&self.sweep.waves()[place].id())
    }

    fn breakpoint_ui(&mut self, place: usize, rect: Rect) {
        let Self { ui, view, .. } = *self;
        let theme = view.theme;
        let label = self.label(place);
        let response = ui.interact(rect, ui.scope_id().with(("breakpoint", place)), Sense::click());
        response.widget_info(|| WidgetInfo::labeled(Role::Button, true, format!("Breakpoint {label}")));
        let focus = self.tree.breakpoints[place].focus;
        if let Some(focus) = focus {
            self.requests.link_to(&response, focus);
        }

        let order_in_search = self.tree.search_path.iter().position(|&node| node == TreePlace::Breakpoint(place));
        let highlight = color(theme.palette.highlight);
        let border = if focus.is_some() && focus == view.focus {
            Stroke::new(3.0, highlight)
        } else if order_in_search.is_some() {
            Stroke::new(1.5, theme.accent())
        } else if self.is_new(place) {
            Stroke::new(1.5, highlight)
        } else {
            Stroke::new(1.0, theme.faint)
        };
        let fill = if self.is_new(place) { theme.card.blend(theme.highlight()) } else { theme.card };
        // A level line has no breakpoint with such a wave on either side.
        let is_of_tilt = self.is_wave_of_tilt(place) || self.is_wave_of_tilt(place + 1);
        if is_of_tilt {
            ui.painter().rect_filled(rect, 0.0, theme.window);
            paint_dashed_outline(ui.painter(), rect, border);
            response.on_hover_text(TILT_EXPLANATION);
        } else {
            ui.painter().rect(rect, rect.height() / 2.0, fill, border, StrokeKind::Inside);
        }
        let ink = if is_of_tilt { theme.faint } else { theme.text };
        ui.painter().text(rect.center(), Align2::CENTER_CENTER, label, self.font(place), ink);

        if let Some(order) = order_in_search {
            let badge = rect.left_center() - vec2(BADGE_RADIUS / 3.0, 0.0);
            ui.painter().circle_filled(badge, BADGE_RADIUS, theme.accent());
            ui.painter().text(badge, Align2::CENTER_CENTER, order + 1, theme::bold(10.0), theme.on_accent);
        }
    }
}
