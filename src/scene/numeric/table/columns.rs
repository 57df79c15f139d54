//! What the columns of a table may be called, and which of them a header names.

use super::rows::TableRow;
use crate::scene::error::ReadError;

/// Words in a column's name that do not say what it holds: units, and the likes of "position".
const FILLER_WORDS: [&str; 14] =
    ["mm", "cm", "m", "km", "in", "ft", "px", "deg", "pos", "position", "loc", "location", "coord", "coordinate"];

/// What a column can hold.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Quantity {
    X,
    Y,
    Radius,
    X1,
    Y1,
    X2,
    Y2,
}

impl Quantity {
    /// In the order in which they are declared, and written.
    pub const ALL: [Self; 7] = [Self::X, Self::Y, Self::Radius, Self::X1, Self::Y1, Self::X2, Self::Y2];

    // Those of each kind of shape, in the order of its numbers.
    pub const OF_POINT: &[Self] = &[Self::X, Self::Y];
    pub const OF_CIRCLE: &[Self] = &[Self::X, Self::Y, Self::Radius];
    pub const OF_SEGMENT: &[Self] = &[Self::X1, Self::Y1, Self::X2, Self::Y2];

    /// What its column is called in a table that is written.
    pub fn name(self) -> &'static str {
        match self {
            Self::X => "x",
            Self::Y => "y",
            Self::Radius => "r",
            Self::X1 => "x1",
            Self::Y1 => "y1",
            Self::X2 => "x2",
            Self::Y2 => "y2",
        }
    }

    /// What else its column may be called, in [normalized](normalized_name) form.
    fn aliases(self) -> &'static [&'static str] {
        match self {
            Self::X => &[
                "cx",
                "centerx",
                "centrex",
                "xcenter",
                "xcentre",
                "xcoord",
                "lon",
                "lng",
                "long",
                "longitude",
                "easting",
            ],
            Self::Y => &["cy", "centery", "centrey", "ycenter", "ycentre", "ycoord", "lat", "latitude", "northing"],
            Self::Radius => &["radius"],
            Self::X1 => &["startx", "xstart", "fromx"],
            Self::Y1 => &["starty", "ystart", "fromy"],
            Self::X2 => &["endx", "xend", "tox"],
            Self::Y2 => &["endy", "yend", "toy"],
        }
    }

    /// The columns that could hold it, by their normalized names. A column called `x` is the one, also beside one
    /// called `longitude`, so aliases count only if no column has the proper name.
    fn candidate_columns(self, names: &[String]) -> Vec<usize> {
        let called = |wanted: &[&str]| -> Vec<usize> {
            (0..names.len()).filter(|&column| wanted.contains(&names[column].as_str())).collect()
        };
        let by_name = called(&[self.name()]);
        if by_name.is_empty() { called(self.aliases()) } else { by_name }
    }
}

/// A column's name in lower case, without punctuation, spaces or filler words, and without what follows a bracket.
pub(super) fn normalized_name(cell: &str) -> String {
    let before_bracket = cell.split(['(', '[']).next().unwrap_or_default().to_lowercase();
    let words = before_bracket.split(|letter: char| !letter.is_alphanumeric());
    words.filter(|word| !FILLER_WORDS.contains(word)).collect()
}

/// Whether a cell is the name of any quantity.
pub(super) fn is_known_name(cell: &str) -> bool {
    let name = normalized_name(cell);
    Quantity::ALL.iter().any(|quantity| quantity.name() == name || quantity.aliases().contains(&name.as_str()))
}

/// A row that names enough columns for some kind of shape.
pub(super) struct TableHeader {
    /// For each of [`Quantity::ALL`], its column.
    columns: [Option<usize>; Quantity::ALL.len()],
    /// How many cells the row has.
    pub width: usize,
}

impl TableHeader {
    /// Gives `None` for a row that is no header, and an error for a header with two columns for one quantity.
    pub fn parse(row: &TableRow) -> Result<Option<Self>, ReadError> {
        let names: Vec<String> = row.cells.iter().map(|cell| normalized_name(cell)).collect();
        let candidates = Quantity::ALL.map(|quantity| quantity.candidate_columns(&names));
        let has_all = |wanted: &[Quantity]| wanted.iter().all(|&quantity| !candidates[quantity as usize].is_empty());
        let has_points = has_all(Quantity::OF_POINT);
        let has_segments = has_all(Quantity::OF_SEGMENT);
        if !has_points && !has_segments {
            return Ok(None);
        }

        let mut columns = [None; Quantity::ALL.len()];
        for quantity in Quantity::ALL {
            // A column is ignored unless the others of its shape are there too, as with a lone `x1` beside `x` and `y`.
            let is_usable = if Quantity::OF_SEGMENT.contains(&quantity) { has_segments } else { has_points };
            match candidates[quantity as usize][..] {
                [first, second, ..] => {
                    let name = quantity.name();
                    return Err(row.error(format!("columns {} and {} could both be `{name}`", first + 1, second + 1)));
                }
                [column] if is_usable => columns[quantity as usize] = Some(column),
                _ => {}
            }
        }
        Ok(Some(Self { columns, width: row.cells.len() }))
    }

    pub fn column(&self, quantity: Quantity) -> Option<usize> {
        self.columns[quantity as usize]
    }

    /// The columns that make a row's shape, in the order of the shape's numbers. Which cells are filled tells the kind
    /// of shape.
    pub fn shape_columns(&self, row: &TableRow) -> Result<Vec<usize>, ReadError> {
        let filled = |quantity: Quantity| self.column(quantity).filter(|&column| row.filled_cell(column).is_some());
        let has_any = |wanted: &[Quantity]| wanted.iter().any(|&quantity| filled(quantity).is_some());
        let wanted = match (has_any(Quantity::OF_CIRCLE), has_any(Quantity::OF_SEGMENT)) {
            (true, true) => return Err(row.error("the row has both a point and a segment")),
            (true, false) if filled(Quantity::Radius).is_some() => Quantity::OF_CIRCLE,
            (true, false) => Quantity::OF_POINT,
            (false, true) => Quantity::OF_SEGMENT,
            // The row will be refused, and the message should name a column that the table has.
            (false, false) if self.column(Quantity::X).is_some() => Quantity::OF_POINT,
            (false, false) => Quantity::OF_SEGMENT,
        };
        let missing = |quantity: Quantity| row.error(format!("the row has no `{}`", quantity.name()));
        wanted.iter().map(|&quantity| filled(quantity).ok_or_else(|| missing(quantity))).collect()
    }
}
