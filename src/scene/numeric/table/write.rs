//! Writes shapes as a table with a header.

use super::columns::Quantity;
use crate::geometry::Shape;
use crate::scene::codec::UnsupportedShape;
use crate::scene::numeric::number_texts;

/// Only the columns that some shape needs are written, and a row leaves those of other kinds empty. A table of no
/// shapes has the header of points.
pub(super) fn write(shapes: &[Shape], separator: &str) -> Result<String, UnsupportedShape> {
    let mut quantities_by_row = Vec::new();
    for (index, shape) in shapes.iter().enumerate() {
        quantities_by_row.push(match shape {
            Shape::Point { .. } => Quantity::OF_POINT,
            Shape::Circle { .. } => Quantity::OF_CIRCLE,
            Shape::Segment { .. } => Quantity::OF_SEGMENT,
            Shape::Arc { .. } => return Err(UnsupportedShape { index, cause: "a table has no arcs" }),
        });
    }
    let is_needed = |quantity: &Quantity| quantities_by_row.iter().any(|quantities| quantities.contains(quantity));
    let columns: Vec<Quantity> = if shapes.is_empty() {
        Quantity::OF_POINT.to_vec()
    } else {
        Quantity::ALL.into_iter().filter(is_needed).collect()
    };

    let names: Vec<&str> = columns.iter().map(|column| column.name()).collect();
    let mut text = names.join(separator) + "\n";
    for (shape, quantities) in shapes.iter().zip(&quantities_by_row) {
        let numbers = number_texts(shape);
        let cell = |column: &Quantity| match quantities.iter().position(|quantity| quantity == column) {
            Some(place) => numbers[place].as_str(),
            None => "",
        };
        let cells: Vec<&str> = columns.iter().map(cell).collect();
        text += &cells.join(separator);
        text.push('\n');
    }
    Ok(text)
}
