//! Writes a scene file: one shape a line, and every number so that it reads back to the same bits.

use std::fmt::Write as _;

use super::bookmark;
use super::literals::{point_literal, string_literal};
use crate::geometry::Shape;
use crate::scene::{Caption, Scene, Show, VERSION};
use crate::timeline::Pin;

/// An optional field is left out if it is empty.
pub(in crate::scene) fn write(scene: &Scene) -> String {
    let mut text = format!("Scene(\n    version: {VERSION},\n");
    if !scene.title.is_empty() {
        let _ = writeln!(text, "    title: {},", string_literal(&scene.title));
    }
    if !scene.notes.is_empty() {
        let _ = writeln!(text, "    notes: {},", string_literal(&scene.notes));
    }
    let show = show_fields(&scene.show);
    if !show.is_empty() {
        let _ = writeln!(text, "    show: ({}),", show.join(", "));
    }
    if let Some(bookmark) = &scene.bookmark {
        let _ = writeln!(text, "    bookmark: ({}),", bookmark::fields(bookmark).join(", "));
    }
    if !scene.colours.is_empty() {
        let digits: String = scene.colours.iter().map(|colour| char::from(b'0' + colour % 10)).collect();
        let _ = writeln!(text, "    colours: {},", string_literal(&digits));
    }
    if !scene.skipped_names.is_empty() {
        let names: Vec<String> = scene.skipped_names.iter().map(|name| string_literal(&name.to_string())).collect();
        let _ = writeln!(text, "    skipped_names: [{}],", names.join(", "));
    }

    text += "    shapes: [\n";
    for shape in &scene.shapes {
        let _ = writeln!(text, "        {}({}),", shape.name(), shape_fields(shape));
    }
    text += "    ],\n";

    if !scene.captions.is_empty() {
        text += "    captions: [\n";
        for caption in &scene.captions {
            let _ = writeln!(text, "        Caption({}),", caption_fields(caption));
        }
        text += "    ],\n";
    }
    text + ")\n"
}

/// The fields that are set.
fn show_fields(show: &Show) -> Vec<String> {
    let mut fields = Vec::new();
    if let Some(algorithm) = &show.algorithm {
        fields.push(format!("algorithm: {}", string_literal(algorithm)));
    }
    if let Some(arithmetic) = &show.arithmetic {
        fields.push(format!("arithmetic: {}", string_literal(arithmetic)));
    }
    if let Some(epsilon) = show.epsilon {
        fields.push(format!("epsilon: {epsilon:?}"));
    }
    let lists = [("with", &show.with), ("layers", &show.layers), ("hide", &show.hide), ("panels", &show.panels)];
    for (field, names) in lists {
        if !names.is_empty() {
            let names: Vec<String> = names.iter().map(|name| string_literal(name)).collect();
            fields.push(format!("{field}: [{}]", names.join(", ")));
        }
    }
    if let Some(prune) = show.prune {
        fields.push(format!("prune: {prune:?}"));
    }
    if let Some(offset) = show.offset {
        fields.push(format!("offset: {offset:?}"));
    }
    if show.pocket {
        fields.push("pocket: true".to_owned());
    }
    if let Some([from, to]) = show.path {
        fields.push(format!("path: ({}, {})", point_literal(from), point_literal(to)));
    }
    if let Some(disc) = show.disc {
        fields.push(format!("disc: {disc:?}"));
    }
    fields
}

fn shape_fields(shape: &Shape) -> String {
    match *shape {
        Shape::Point { at } => format!("at: {}", point_literal(at)),
        Shape::Circle { center, radius } => format!("center: {}, radius: {radius:?}", point_literal(center)),
        Shape::Segment { from, to } => format!("from: {}, to: {}", point_literal(from), point_literal(to)),
        Shape::Arc { center, from, to } => {
            format!("center: {}, from: {}, to: {}", point_literal(center), point_literal(from), point_literal(to))
        }
    }
}

fn caption_fields(caption: &Caption) -> String {
    let Pin { event, shapes, nth } = &caption.pin;
    let mut fields = vec![format!("event: {}", event.name()), format!("shapes: {shapes:?}")];
    if *nth != 1 {
        fields.push(format!("nth: {nth}"));
    }
    fields.push(format!("text: {}", string_literal(&caption.text)));
    fields.join(", ")
}
