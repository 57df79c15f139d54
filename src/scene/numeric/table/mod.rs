//! Tables as spreadsheets save them: one shape a row, with or without a header.
//!
//! The two formats differ only in what is written. In reading, the separator is told from the text.

mod columns;
mod locate;
mod numbers;
mod read;
mod rows;
mod write;

use crate::scene::codec::{Codec, FormatReader, FormatWriter, first_line};

pub(in crate::scene) const CSV_CODEC: Codec = Codec {
    extension: "csv",
    // It has no mark of its own: it is what remains when no format recognises a text.
    recognizes: |_| false,
    reader: FormatReader::Exact(read::read),
    writer: FormatWriter::Shapes(|shapes| write::write(shapes, ",")),
    locate_shapes: locate::locate_shapes,
};

pub(in crate::scene) const TSV_CODEC: Codec = Codec {
    extension: "tsv",
    recognizes: |text| first_line(text).contains('\t'),
    reader: FormatReader::Exact(read::read),
    writer: FormatWriter::Shapes(|shapes| write::write(shapes, "\t")),
    locate_shapes: locate::locate_shapes,
};
