//! A frame's widgets by name and place. A canvas has no elements, so this is how a script finds and reads them.

use egui::accesskit::{Node, Role, TreeUpdate};
use serde_json::{Value, json};

/// As JSON, with places in CSS pixels from the canvas's corner.
pub fn of(tree: &TreeUpdate, zoom_factor: f32) -> String {
    let widgets = tree.nodes.iter().filter_map(|(_, node)| describe(node, f64::from(zoom_factor)));
    Value::Array(widgets.collect()).to_string()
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
