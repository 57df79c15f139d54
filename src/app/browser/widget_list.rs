//! A frame's widgets by name and place. A canvas has no elements, so this is how a script finds and reads them.

use std::collections::HashMap;

use egui::accesskit::{Node, NodeId, Role, TreeUpdate};
use serde_json::{Value, json};

/// As JSON, with places in CSS pixels from the canvas's corner. Each widget comes after the one that holds it.
pub fn of(tree: &TreeUpdate, zoom_factor: f32) -> String {
    let nodes: HashMap<NodeId, &Node> = tree.nodes.iter().map(|(id, node)| (*id, node)).collect();
    let mut widgets = Vec::new();
    let mut to_visit: Vec<NodeId> = tree.tree.iter().map(|info| info.root).collect();
    while let Some(id) = to_visit.pop() {
        let Some(node) = nodes.get(&id) else { continue };
        widgets.extend(describe(node, f64::from(zoom_factor)));
        to_visit.extend(node.children().iter().rev());
    }
    Value::Array(widgets).to_string()
}

fn describe(node: &Node, scale: f64) -> Option<Value> {
    let bounds = node.bounds()?;
    let name = if node.role() == Role::Label { node.value() } else { node.label() };
    Some(json!({
        "name": name.unwrap_or_default(),
        "role": format!("{:?}", node.role()),
        "value": node.value(),
        "x": bounds.x0 * scale,
        "y": bounds.y0 * scale,
        "width": bounds.width() * scale,
        "height": bounds.height() * scale,
    }))
}
