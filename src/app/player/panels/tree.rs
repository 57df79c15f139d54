//! The balanced tree that holds the beach line. Each node stands over its wave in the strip.

use egui::{Align2, Pos2, Rect, Stroke, Ui, Vec2, pos2, vec2};

use super::wave_chip::WaveChip;
use crate::app::requests::Requests;
use crate::app::theme;
use crate::app::view_state::ViewState;
use crate::playback::sweep_run::SweepRun;

const LEVEL_HEIGHT: f32 = 23.0;
const NODE: Vec2 = vec2(48.0, 19.0);
const TOP_MARGIN: f32 = 6.0;
const BOTTOM_MARGIN: f32 = 4.0;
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

/// Draws the nodes that are in sight. The wave at place i is centred `pitch · (i + ½)` from the left of `frame`.
pub fn ui(ui: &Ui, frame: Rect, pitch: f32, sweep: &dyn SweepRun, view: &ViewState<'_>, requests: &mut Requests) {
    let theme = view.theme;
    let nodes = sweep.tree();
    let in_sight = ui.clip_rect().x_range();
    let gaps_between_levels = (most_levels(sweep.most_waves()) - 1).max(1);
    let level_height = (frame.height() - NODE.y - (TOP_MARGIN + BOTTOM_MARGIN)) / gaps_between_levels as f32;
    let center_of = |place: usize| -> Pos2 {
        let x = frame.left() + pitch * (place as f32 + 0.5);
        let y = frame.top() + TOP_MARGIN + NODE.y / 2.0 + level_height * nodes[place].depth as f32;
        pos2(x, y)
    };

    for (place, node) in nodes.iter().enumerate() {
        for child in node.children.into_iter().flatten() {
            let ends = [center_of(place), center_of(child)];
            if in_sight.intersects(Rect::from_points(&ends).x_range()) {
                ui.painter().line_segment(ends, Stroke::new(1.2, theme.faint));
            }
        }
    }

    let search_path = sweep.last_step().map_or(&[][..], |step| &step.search_path);
    let visited = search_path.iter().filter_map(|&id| nodes.iter().position(|node| node.wave.id() == id));
    ui.painter().line(visited.map(center_of).collect(), Stroke::new(3.0, theme.accent().gamma_multiply(0.7)));

    let node_size = vec2(NODE.x.max(pitch - 18.0).min(pitch - 3.0), NODE.y);
    for (place, node) in nodes.iter().enumerate() {
        if !in_sight.expand(pitch).contains(center_of(place).x) {
            continue;
        }
        let rect = Rect::from_center_size(center_of(place), node_size);
        WaveChip { wave: &node.wave, rect, role: "Node" }.ui(ui, sweep, view, requests);
        if let Some(order) = search_path.iter().position(|&id| id == node.wave.id()) {
            let badge = rect.left_top() + vec2(5.0, 1.0);
            ui.painter().circle_filled(badge, 7.0, theme.accent());
            ui.painter().text(badge, Align2::CENTER_CENTER, order + 1, theme::bold(10.0), theme.on_accent);
        }
    }
}
