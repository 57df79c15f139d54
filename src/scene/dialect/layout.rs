//! Where the shapes of a file stand in its text. All ranges are of bytes.

use std::ops::Range;

use super::spelling::NumberSpelling;
use crate::geometry::Shape;

/// Shapes that follow one another in a file.
#[derive(Clone, Debug, Default)]
pub(in crate::scene) struct ShapeList {
    /// The number before them that says how many they are, if the format has one.
    pub count: Option<Range<usize>>,
    pub shapes: Vec<ShapeText>,
    /// Whether commas separate the columns, so that a number with a decimal comma needs quotes.
    pub is_comma_separated: bool,
}

/// The text of one shape.
#[derive(Clone, Debug)]
pub(in crate::scene) struct ShapeText {
    /// All of it, without what separates it from the next.
    pub span: Range<usize>,
    /// In the order of [`Shape::numbers`], which need not be that of the text.
    pub numbers: Vec<Range<usize>>,
}

/// Where `part`, which is a slice of `text`, is in it.
pub(in crate::scene) fn span_of(part: &str, text: &str) -> Range<usize> {
    let start = part.as_ptr().addr() - text.as_ptr().addr();
    start..start + part.len()
}

impl ShapeList {
    pub(super) fn number_texts<'a>(&'a self, text: &'a str) -> impl Iterator<Item = &'a str> {
        self.shapes.iter().flat_map(|shape| &shape.numbers).map(|span| &text[span.clone()])
    }

    /// The text from its first shape to its last, with each replaced or left out.
    pub(super) fn edited(&self, text: &str, replacements: &[Option<Shape>], spelling: &NumberSpelling) -> String {
        let mut edited = String::new();
        for (index, replacement) in replacements.iter().enumerate() {
            let Some(new) = replacement else { continue };
            let old = &self.shapes[index];
            if !edited.is_empty() {
                edited += &text[self.shapes[index - 1].span.end..old.span.start];
            }
            edited += &self.edited_shape(text, old, new, spelling);
        }
        edited
    }

    fn edited_shape(&self, text: &str, old: &ShapeText, new: &Shape, spelling: &NumberSpelling) -> String {
        let mut changes: Vec<(&Range<usize>, f64)> = old.numbers.iter().zip(new.numbers()).collect();
        changes.sort_by_key(|(span, _)| span.start);

        let mut edited = String::new();
        let mut copied_up_to = old.span.start;
        for (span, number) in changes {
            edited += &text[copied_up_to..span.start];
            let spelled = spelling.in_place_of(&text[span.clone()], number);
            let needs_quotes = self.is_comma_separated && spelled.contains(',') && !edited.trim_end().ends_with('"');
            edited += &if needs_quotes { format!("\"{spelled}\"") } else { spelled };
            copied_up_to = span.end;
        }
        edited + &text[copied_up_to..old.span.end]
    }
}
