//! Writes shapes in the manner of a file that was read, for a program that understands only that manner.

mod encoding;
pub(super) mod layout;
mod spelling;

use self::encoding::TextEncoding;
use self::layout::ShapeList;
use self::spelling::NumberSpelling;
use super::format::prepared;
use super::{Format, Loaded, Scene, decode_text};
use crate::geometry::Shape;

/// The manner in which one file is written.
///
/// For a table, and for Boost's, CGAL's and JSON's lists, that is all but the shapes: the encoding, the line ends, a
/// title, the header or its lack, the separator, the order of the columns, other columns, quotes, the decimal mark and
/// so on. Of a scene file or a drawing it is only the format and the line ends.
///
/// ```
/// use beachline::Scene;
/// use beachline::scene::{Dialect, Import};
///
/// let file = b"y;x\r\n2,5;1\r\n7;8,25\r\n";
/// let loaded = Scene::import_bytes("wells.csv".as_ref(), file.to_vec(), Import::default())?;
/// let dialect = Dialect::of(file.to_vec(), &loaded);
/// assert_eq!(dialect.write(&loaded.scene.shapes[1..]).unwrap(), b"y;x\r\n7;8,25\r\n");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Dialect {
    format: Format,
    manner: Manner,
}

#[derive(Clone, Debug)]
enum Manner {
    /// New files are made by editing the text of the old one.
    Edited(Model),
    /// New files come from the format's own writer.
    Rewritten { has_crlf: bool },
}

/// A file, and where its shapes stand in it.
#[derive(Clone, Debug)]
struct Model {
    text: String,
    encoding: TextEncoding,
    spelling: NumberSpelling,
    shapes: Vec<Shape>,
    lists: Vec<ShapeList>,
    /// Whether the file keeps to the limits of the format's writer, such as Boost's whole numbers. The reader takes more.
    is_within_limits: bool,
}

impl Dialect {
    /// The dialect of the file that consists of `bytes`, and was read as `loaded`.
    pub fn of(bytes: Vec<u8>, loaded: &Loaded) -> Self {
        let encoding = TextEncoding::of(&bytes);
        let text = decode_text(bytes);
        let manner = match locate_shapes(&text, loaded) {
            Some(lists) => Manner::Edited(Model {
                spelling: NumberSpelling::of(lists.iter().flat_map(|list| list.number_texts(&text))),
                shapes: loaded.scene.shapes.clone(),
                is_within_limits: loaded.format.write(&loaded.scene).is_ok(),
                text,
                encoding,
                lists,
            }),
            None => Manner::Rewritten { has_crlf: text.contains("\r\n") },
        };
        Self { format: loaded.format, manner }
    }

    /// A file of this dialect that holds `shapes`; `None` if it cannot hold them.
    ///
    /// They are meant to be some of the file's shapes, in their order, with any numbers. Each takes the place of the
    /// next one of its kind in the file, so a column that counts the rows has no gaps.
    pub fn write(&self, shapes: &[Shape]) -> Option<Vec<u8>> {
        match &self.manner {
            Manner::Edited(model) => {
                if model.is_within_limits {
                    self.format.write(&Scene::new(shapes)).ok()?;
                }
                Some(model.encoding.encode(&model.text_with(shapes)?))
            }
            Manner::Rewritten { has_crlf } => {
                let text = self.format.write(&Scene::new(shapes)).ok()?;
                Some(if *has_crlf { text.replace('\n', "\r\n") } else { text }.into_bytes())
            }
        }
    }
}

/// `None` if the format has no such lists, or `loaded` was not read from `text`.
fn locate_shapes(text: &str, loaded: &Loaded) -> Option<Vec<ShapeList>> {
    // Preparing a text moves nothing in it, unless it removes further byte-order marks.
    let prepared = prepared(text).ok().filter(|prepared| prepared.len() == text.len())?;
    let lists = loaded.format.locate_shapes(&prepared)?;
    let located_counts = lists.iter().flat_map(|list| &list.shapes).map(|shape| shape.numbers.len());
    let read_counts = loaded.scene.shapes.iter().map(|shape| shape.numbers().count());
    located_counts.eq(read_counts).then_some(lists)
}

impl Model {
    fn text_with(&self, shapes: &[Shape]) -> Option<String> {
        let replacements = self.replacements(shapes)?;
        let mut rest = &replacements[..];
        let mut edited = String::new();
        let mut copied_up_to = 0;
        for list in &self.lists {
            let (of_list, others) = rest.split_at(list.shapes.len());
            rest = others;
            if let Some(count) = &list.count {
                edited += &self.text[copied_up_to..count.start];
                edited += &of_list.iter().flatten().count().to_string();
                copied_up_to = count.end;
            }
            let (Some(first), Some(last)) = (list.shapes.first(), list.shapes.last()) else { continue };
            // The line end after a count goes with the list, or an empty list would leave a blank line.
            if list.count.is_none() || of_list.iter().any(Option::is_some) {
                edited += &self.text[copied_up_to..first.span.start];
            }
            edited += &list.edited(&self.text, of_list, &self.spelling);
            copied_up_to = last.span.end;
        }
        Some(edited + &self.text[copied_up_to..])
    }

    /// For each shape of the file, the one of `shapes` that takes its place. `None` if one is left over.
    fn replacements(&self, shapes: &[Shape]) -> Option<Vec<Option<Shape>>> {
        let mut waiting = shapes.iter().copied().peekable();
        let replacements = self.shapes.iter().map(|old| waiting.next_if(|new| new.name() == old.name())).collect();
        waiting.peek().is_none().then_some(replacements)
    }
}
