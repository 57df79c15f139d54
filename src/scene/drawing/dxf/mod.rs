//! DXF, the exchange format of CAD programs.
//!
//! A file is a list of groups, each a line with a code and a line with a value. Reading takes four steps: `records`
//! cuts the text up, `read` sorts the records into blocks, `entities` turns each entity into primitives, and `blocks`
//! places these in the scene.

mod blocks;
mod codes;
mod entities;
mod fit_points;
mod primitive;
mod read;
mod records;
mod write;

use crate::scene::codec::{Codec, FormatReader, FormatWriter, filled_lines};

pub(in crate::scene) const CODEC: Codec = Codec {
    extension: "dxf",
    recognizes,
    reader: FormatReader::Drawing(read::read),
    writer: FormatWriter::Contours(write::write),
    locate_shapes: |_| None,
};

/// After a comment at the start of a text, so many lines are searched for the first section.
const MAX_COMMENT_LINES: usize = 200;

/// A drawing starts with a section, or with comments, whose code is 999.
fn recognizes(text: &str) -> bool {
    let mut lines = filled_lines(text);
    let code = lines.next();
    let value = lines.next();
    match code {
        Some("0") => value == Some("SECTION"),
        Some("999") => lines.take(MAX_COMMENT_LINES).any(|line| line == "SECTION"),
        _ => false,
    }
}
