//! SVG, the vector graphics of the web. Its y axis points down, so y is negated on the way in and on the way out.
//!
//! `xml` parses the text, `size` checks what it would expand to, and `read` walks its elements. `shapes` and `path`
//! draw each of them with a `pen`, which applies the element's transform.

mod element;
mod path;
mod pen;
mod read;
mod shapes;
mod size;
mod viewport;
mod write;
mod xml;

use crate::scene::codec::{Codec, FormatReader, FormatWriter};

pub(in crate::scene) const CODEC: Codec = Codec {
    extension: "svg",
    recognizes: |text| text.starts_with('<'),
    reader: FormatReader::Drawing(read::read),
    writer: FormatWriter::Contours(write::write),
    locate_shapes: |_| None,
};
