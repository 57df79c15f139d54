//! The scene file, in Rusty Object Notation.

mod bookmark;
mod literals;
mod read;
mod write;

pub(super) use write::write;

use super::codec::{Codec, FormatReader, FormatWriter};

pub(super) const CODEC: Codec = Codec {
    extension: "ron",
    recognizes,
    reader: FormatReader::Exact(read::read),
    writer: FormatWriter::Scene(write),
    locate_shapes: |_| None,
};

/// A scene file starts with the struct, whose name is optional, with a comment, or with an attribute of RON.
fn recognizes(text: &str) -> bool {
    ["Scene(", "Scene (", "(", "//", "/*", "#!"].iter().any(|start| text.starts_with(start))
}
