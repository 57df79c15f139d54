//! Tables as spreadsheets save them.

use super::{parse_number, shape_of, words};
use crate::geometry::Shape;
use crate::scene::error::quoted;
use crate::scene::format::Refusal;
use crate::scene::{Loaded, ReadError};

/// The header, or the first row of numbers, is looked for among this many rows.
const MOST_LEADING_ROWS: usize = 100;

/// In the order of preference. A space stands for any run of them.
const SEPARATORS: [u8; 5] = *b"\t;,| ";

/// What each column may be called, in lower case and without spaces or a unit. The first name is the one that is written.
const NAMES: [&[&str]; 7] = [
    &["x", "cx", "centerx", "centrex", "xcenter", "xcentre", "xcoord", "lon", "lng", "long", "longitude", "easting"],
    &["y", "cy", "centery", "centrey", "ycenter", "ycentre", "ycoord", "lat", "latitude", "northing"],
    &["r", "radius"],
    &["x1", "startx", "xstart", "fromx"],
    &["y1", "starty", "ystart", "fromy"],
    &["x2", "endx", "xend", "tox"],
    &["y2", "endy", "yend", "toy"],
];

/// A row with one of these in a cell of its own sums up the others.
const SUMMARIES: [&str; 7] = ["total", "totals", "grand total", "subtotal", "sum", "mean", "average"];

/// The cells of a row that is not blank, after its line. Empty cells at its end are left out.
type Row = (usize, Vec<String>);

/// For each of [`NAMES`], its column.
type Columns = [Option<usize>; 7];

fn rows(text: &str, separator: u8) -> Box<dyn Iterator<Item = Row> + '_> {
    let tidy = |(line, mut cells): Row| {
        cells.truncate(cells.iter().rposition(|cell| !cell.is_empty())? + 1);
        Some((line, cells))
    };
    if separator == b' ' {
        let split = |(line, row): (usize, &str)| (line, row.split_whitespace().map(str::to_owned).collect());
        return Box::new((1..).zip(text.lines()).map(split).filter_map(tidy));
    }
    let reader =
        csv::ReaderBuilder::new().delimiter(separator).has_headers(false).flexible(true).from_reader(text.as_bytes());
    let row = |record: csv::StringRecord| {
        // A record's position is before the blank lines that lead up to it.
        let (line, start) = record.position().map_or((1, 0), |at| (at.line() as usize, at.byte() as usize));
        let blank =
            text.as_bytes()[start..].iter().take_while(|byte| b"\r\n".contains(byte)).filter(|&&byte| byte == b'\n');
        (line + blank.count(), record.iter().map(|cell| cell.trim().to_owned()).collect())
    };
    // Text is valid UTF-8 and rows may differ in length, which leaves the reader no way to fail.
    Box::new(reader.into_records().map_while(Result::ok).map(row).filter_map(tidy))
}

fn is_number(cell: &str) -> bool {
    cell.replace(',', ".").replace('−', "-").parse::<f64>().is_ok()
}

/// A column's name in lower case, without spaces, a unit, or words such as "position".
fn plain(cell: &str) -> String {
    const FILLERS: [&str; 14] =
        ["mm", "cm", "m", "km", "in", "ft", "px", "deg", "pos", "position", "loc", "location", "coord", "coordinate"];
    let name = cell.split(['(', '[']).next().unwrap_or_default().to_lowercase();
    name.split(|letter: char| !letter.is_alphanumeric()).filter(|word| !FILLERS.contains(word)).collect()
}

/// The columns that a row names, if it names enough for a shape.
fn header((line, cells): &Row) -> Option<Result<Columns, ReadError>> {
    let plain: Vec<String> = cells.iter().map(|cell| plain(cell)).collect();
    let fitting =
        |names: &[&str]| -> Vec<usize> { (0..cells.len()).filter(|&at| names.contains(&plain[at].as_str())).collect() };
    // A column called `x` is the one, also beside one called `longitude`.
    let found = NAMES
        .map(|names| Some(fitting(&names[..1])).filter(|found| !found.is_empty()).unwrap_or_else(|| fitting(names)));
    let has = |names: std::ops::Range<usize>| found[names].iter().all(|columns| !columns.is_empty());
    let twice = found.iter().zip(NAMES).find(|(columns, _)| columns.len() > 1);
    (has(0..2) || has(3..7)).then(|| match twice {
        Some((columns, names)) => {
            let cause = format!("columns {} and {} could both be `{}`", columns[0] + 1, columns[1] + 1, names[0]);
            Err(ReadError::at_line(*line, cause))
        }
        None => Ok(std::array::from_fn(|name| {
            found[name].first().copied().filter(|_| if name < 3 { has(0..2) } else { has(3..7) })
        })),
    })
}

/// The first separator that makes a header; or else the first that makes the most rows of numbers.
fn separator(text: &str) -> u8 {
    let score = |&separator: &u8| {
        let sample: Vec<Row> = rows(text, separator).take(MOST_LEADING_ROWS).collect();
        let numbers = |(_, cells): &&Row| cells.iter().filter(|cell| is_number(cell)).count() > 1;
        (sample.iter().any(|row| header(row).is_some()), sample.iter().filter(numbers).count())
    };
    SEPARATORS.into_iter().rev().max_by_key(score).unwrap_or(b',')
}

/// Reads numbers, and refuses a file that has both decimal marks, since one of them may then group thousands.
#[derive(Default)]
struct Numbers {
    /// The first line with a point, and the first with a comma.
    marks: [Option<usize>; 2],
}

impl Numbers {
    fn parse(&mut self, cell: &str, line: usize) -> Result<f64, ReadError> {
        let refuse = |cause: String| ReadError::at_line(line, cause);
        if cell.matches(['.', ',']).count() > 1 && cell.bytes().all(|byte| b"0123456789.,+-".contains(&byte)) {
            return Err(refuse(format!("{} has a separator of thousands; save the numbers without one", quoted(cell))));
        }
        let number =
            if is_number(cell) { parse_number(&cell.replace(',', ".")) } else { parse_number(cell) }.map_err(refuse)?;
        for (first, _) in self.marks.iter_mut().zip(['.', ',']).filter(|(_, mark)| cell.contains(*mark)) {
            first.get_or_insert(line);
        }
        match self.marks {
            [Some(point), Some(comma)] => Err(refuse(format!(
                "line {point} has a decimal point and line {comma} a comma in a number, so one may be a separator of thousands"
            ))),
            _ => Ok(number),
        }
    }
}

pub fn read(text: &str, loaded: &mut Loaded) -> Result<(), ReadError> {
    let separator = separator(text);
    let leading: Vec<Row> = rows(text, separator).take(MOST_LEADING_ROWS).collect();
    let named = leading.iter().enumerate().find_map(|(place, row)| Some((place, header(row)?)));
    let title = match &named {
        Some((place, _)) => *place,
        None => leading.iter().take_while(|(_, cells)| !cells.iter().any(|cell| is_number(cell))).count(),
    };
    let columns = named.map(|(_, columns)| columns).transpose()?;
    if columns.is_none() {
        match (leading.get(title), leading[..title].last()) {
            (None, _) => {
                return Err(ReadError::at_line(1, "there are no columns called x and y, and no rows of numbers"));
            }
            (Some((_, first)), Some((line, names)))
                if names.len() == first.len()
                    && (names.len() > 2 || names.iter().any(|name| NAMES.concat().contains(&plain(name).as_str()))) =>
            {
                return Err(ReadError::at_line(
                    *line,
                    "it is not clear what these columns are; call them x, y and r, or x1, y1, x2 and y2",
                ));
            }
            _ => {}
        }
    }
    let skipped = leading[..title].iter().filter(|(_, cells)| !cells[0].starts_with("sep="));
    loaded.warnings.extend(
        skipped
            .map(|(line, cells)| format!("skipped line {line} above the table: {}", quoted(&cells.join(" "))))
            .take(3),
    );
    if columns.is_some_and(|columns| columns[2].is_none())
        && leading[title].1.iter().any(|name| plain(name).starts_with("dia"))
    {
        loaded.warnings.push("ignored the diameters; for circles, give a column called `r`".to_owned());
    }
    let (mut numbers, mut width, mut has_units) = (Numbers::default(), None, false);
    let is_blank =
        |column: usize| leading[title..].iter().all(|(_, cells)| cells.get(column).is_none_or(String::is_empty));
    let most_cells = columns.map(|_| leading[title].1.len());
    for (line, cells) in rows(text, separator).skip(title + usize::from(columns.is_some())) {
        let refuse = |cause: String| Err(ReadError::at_line(line, cause));
        let is_summary =
            cells.iter().any(|cell| SUMMARIES.iter().any(|word| cell.trim_end_matches(':').eq_ignore_ascii_case(word)));
        let is_words = !cells.iter().any(|cell| is_number(cell));
        let chosen: Vec<&str> = match columns {
            _ if cells[0].starts_with('#') && is_words => continue,
            // Under a header, a row of words gives the units.
            _ if is_summary
                || (is_words && loaded.scene.shapes.is_empty() && !std::mem::replace(&mut has_units, true)) =>
            {
                loaded
                    .warnings
                    .push(format!("skipped line {line}, which holds no shape: {}", quoted(&cells.join(" "))));
                continue;
            }
            Some(_)
                if separator == b',' && Some(cells.len()) > most_cells && cells.iter().all(|cell| is_number(cell)) =>
            {
                return refuse("the row has more numbers than the header has names; with decimal commas, part the columns by semicolons".to_owned());
            }
            Some(columns) => pick(&cells, columns).map_err(|cause| ReadError::at_line(line, cause))?,
            None if *width.get_or_insert(cells.len()) == cells.len() => (0..cells.len())
                .filter(|&column| !(cells[column].is_empty() && is_blank(column)))
                .map(|column| cells[column].as_str())
                .collect(),
            None => {
                return refuse(format!(
                    "the row has {} columns, but the first has {}",
                    cells.len(),
                    width.unwrap_or_default()
                ));
            }
        };
        let values: Vec<f64> = chosen.into_iter().map(|cell| numbers.parse(cell, line)).collect::<Result<_, _>>()?;
        match shape_of(&values) {
            Some(shape) => loaded.add(shape, line)?,
            None => {
                return refuse(format!(
                    "without a header a row is x y, or x y r, or x1 y1 x2 y2, but this one has {} columns",
                    values.len()
                ));
            }
        }
    }
    Ok(())
}

/// The cells of a row that make its shape.
fn pick(cells: &[String], columns: Columns) -> Result<Vec<&str>, String> {
    let filled = columns.map(|column| cells.get(column?).map(String::as_str).filter(|cell| !cell.is_empty()));
    let (round, straight) = (filled[..3].iter().any(Option::is_some), filled[3..].iter().any(Option::is_some));
    let wanted = match (round, straight) {
        (true, true) => return Err("the row has both a point and a segment".to_owned()),
        (true, false) if filled[2].is_some() => 0..3,
        (false, _) if straight || columns[0].is_none() => 3..7,
        _ => 0..2,
    };
    wanted.map(|name| filled[name].ok_or_else(|| format!("the row has no `{}`", NAMES[name][0]))).collect()
}

/// Only the columns that some shape needs are written.
pub fn write(shapes: &[Shape], separator: &str) -> Result<String, Refusal> {
    let span = |(index, shape): (usize, &Shape)| match shape {
        Shape::Point { .. } => Ok(0..2),
        Shape::Circle { .. } => Ok(0..3),
        Shape::Segment { .. } => Ok(3..7),
        Shape::Arc { .. } => Err((index, "a table has no arcs")),
    };
    let spans: Vec<std::ops::Range<usize>> = shapes.iter().enumerate().map(span).collect::<Result<_, _>>()?;
    let used: Vec<usize> = (0..7)
        .filter(|name| spans.iter().any(|span| span.contains(name)) || (shapes.is_empty() && *name < 2))
        .collect();
    let row = |(shape, span): (&Shape, &std::ops::Range<usize>)| {
        let words = words(shape);
        let cell = |name: &usize| if span.contains(name) { words[name - span.start].as_str() } else { "" };
        used.iter().map(cell).collect::<Vec<_>>().join(separator) + "\n"
    };
    let header = used.iter().map(|&name| NAMES[name][0]).collect::<Vec<_>>().join(separator) + "\n";
    Ok([header].into_iter().chain(shapes.iter().zip(&spans).map(row)).collect())
}
