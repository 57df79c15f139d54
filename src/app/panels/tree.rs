//! The balanced tree that holds the beach line. Each node stands over its wave in the strip.

use beachline::sweep::{TreeNode, Wave};
use egui::{Align2, Pos2, Rangef, Rect, Stroke, Ui, pos2, vec2};

use super::strip::chip_ui;
use super::{Reply, Scenery};
use crate::app::theme;

const LEVEL: f32 = 23.0;
const NODE: egui::Vec2 = vec2(48.0, 19.0);

struct Node<'a> {
    wave: &'a Wave,
    depth: usize,
    /// The places of its children, from the west.
    children: [Option<usize>; 2],
}

/// The nodes in the order of their waves.
fn nodes<'a>(scenery: &Scenery<'a>) -> Vec<Node<'a>> {
    fn visit<'a>(node: Option<TreeNode<'a>>, depth: usize, nodes: &mut Vec<Node<'a>>) -> Option<usize> {
        let [west, east] = node?.children();
        let west = visit(west, depth + 1, nodes);
        let place = nodes.len();
        nodes.push(Node { wave: node?.wave(), depth, children: [west, None] });
        nodes[place].children[1] = visit(east, depth + 1, nodes);
        Some(place)
    }
    let mut nodes = Vec::new();
    visit(scenery.playback.listed().tree(), 0, &mut nodes);
    nodes
}

/// Room for the deepest tree that this sweep can have, so that the panel does not jump from step to step.
pub fn height(ui: &Ui, scenery: &Scenery<'_>) -> f32 {
    (levels(scenery) as f32 * LEVEL).min(0.26 * ui.ctx().content_rect().height()) + 6.0
}

/// An AVL tree needs one node more than those of the two heights below its own together.
fn levels(scenery: &Scenery<'_>) -> usize {
    let fewest = std::iter::successors(Some((1, 2)), |&(nodes, next)| Some((next, nodes + next + 1)));
    fewest.take_while(|&(nodes, _)| nodes <= scenery.playback.most_waves).count().max(1)
}

/// Draws the nodes whose places are in sight. The wave at place i is centred `pitch · (i + ½)` from the left of `rect`.
pub fn tree_ui(ui: &mut Ui, (rect, pitch, seen): (Rect, f32, Rangef), scenery: &Scenery<'_>, reply: &mut Reply) {
    let (nodes, theme) = (nodes(scenery), scenery.theme);
    let level = (rect.height() - NODE.y - 10.0) / (levels(scenery) - 1).max(1) as f32;
    let center = |place: usize| -> Pos2 {
        pos2(
            rect.left() + pitch * (place as f32 + 0.5),
            rect.top() + 6.0 + NODE.y / 2.0 + level * nodes[place].depth as f32,
        )
    };
    let path = scenery.playback.timeline.last_step().map_or(&[][..], |step| &step.search_path);
    let visit = |place: usize| path.iter().position(|&id| id == nodes[place].wave.id());
    for (place, node) in nodes.iter().enumerate() {
        for child in node.children.into_iter().flatten() {
            let ends = [center(place), center(child)];
            if seen.intersects(Rect::from_points(&ends).x_range()) {
                ui.painter().line_segment(ends, Stroke::new(1.2, theme.faint));
            }
        }
    }
    let visited = path.iter().filter_map(|&id| nodes.iter().position(|node| node.wave.id() == id));
    ui.painter().line(visited.map(center).collect(), Stroke::new(3.0, theme.accent().gamma_multiply(0.7)));
    for place in (0..nodes.len()).filter(|&place| seen.expand(pitch).contains(center(place).x)) {
        let frame = Rect::from_center_size(center(place), vec2(NODE.x.max(pitch - 18.0).min(pitch - 3.0), NODE.y));
        chip_ui(ui, frame, ("Node", nodes[place].wave), scenery, reply);
        if let Some(order) = visit(place) {
            let at = frame.left_top() + vec2(5.0, 1.0);
            ui.painter().circle_filled(at, 7.0, theme.accent());
            ui.painter().text(at, Align2::CENTER_CENTER, order + 1, theme::bold(10.0), theme.on_accent);
        }
    }
}
