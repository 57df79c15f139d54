//! The colours of a GIF. All frames share one table, so that nothing flickers.

use rustc_hash::FxHashMap;
use tiny_skia::Pixmap;

pub type Rgb = [u8; 3];
/// How many pixels have each colour.
pub type ColorCounts = FxHashMap<Rgb, u64>;

/// A GIF has this many indices. The last is for a pixel that stays as it was in the frame before.
const INDICES: usize = 256;
pub const TRANSPARENT: u8 = 255;
const MOST_COLORS: usize = INDICES - 1;

/// One pass through the colours, commonest first, which takes those that differ enough from all that were taken.
struct SelectionPass {
    /// It stops when the table has this many.
    fills_to: usize,
    least_difference: u32,
}

const PASSES: [SelectionPass; 4] = [
    // The colours of flat areas are the commonest, and are taken as they are.
    SelectionPass { fills_to: 64, least_difference: 4 },
    // Then come the blends along edges, ever further apart, so that rare colours get their turn.
    SelectionPass { fills_to: 170, least_difference: 150 },
    SelectionPass { fills_to: MOST_COLORS, least_difference: 700 },
    // What room is left goes to finer shades.
    SelectionPass { fills_to: MOST_COLORS, least_difference: 30 },
];

pub struct ColorTable {
    colors: Vec<Rgb>,
    /// The answers of [`ColorTable::index_of`] so far.
    nearest: FxHashMap<Rgb, u8>,
}

impl ColorTable {
    pub fn new(counts: ColorCounts) -> Self {
        let mut commonest_first: Vec<(u64, Rgb)> = counts.into_iter().map(|(color, count)| (count, color)).collect();
        commonest_first.sort_unstable_by(|a, b| b.cmp(a));
        let mut colors: Vec<Rgb> = Vec::new();
        for pass in PASSES {
            for &(_, color) in &commonest_first {
                if colors.len() >= pass.fills_to {
                    break;
                }
                if colors.iter().all(|&taken| difference(color, taken) >= pass.least_difference) {
                    colors.push(color);
                }
            }
        }
        Self { colors, nearest: FxHashMap::default() }
    }

    /// Red, green and blue for every index. Those without a colour are black.
    pub fn to_bytes(&self) -> Vec<u8> {
        let mut bytes = self.colors.concat();
        bytes.resize(3 * INDICES, 0);
        bytes
    }

    /// The index of the colour in the table that is nearest to `color`.
    pub fn index_of(&mut self, color: Rgb) -> u8 {
        let colors = &self.colors;
        let search = || (0..colors.len()).min_by_key(|&index| difference(colors[index], color)).unwrap_or(0) as u8;
        *self.nearest.entry(color).or_insert_with(search)
    }
}

/// The colour of each pixel of an opaque pixmap, row by row.
pub fn colors_of(pixmap: &Pixmap) -> impl Iterator<Item = Rgb> {
    pixmap.pixels().iter().map(|pixel| [pixel.red(), pixel.green(), pixel.blue()])
}

/// The square of the distance between two colours.
fn difference(a: Rgb, b: Rgb) -> u32 {
    a.into_iter().zip(b).map(|(a, b)| u32::from(a.abs_diff(b)).pow(2)).sum()
}
