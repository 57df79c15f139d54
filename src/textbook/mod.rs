//! Fortune's sweep for points as a class is taught it: a level line, a balanced tree with the arcs in its leaves, an
//! event queue, a doubly connected edge list and a bounding box.
//!
//! It follows chapter 7 of de Berg, Cheong, van Kreveld and Overmars, *Computational Geometry: Algorithms and
//! Applications*, and uses that book's words. So in this module an *arc* is a piece of the beach line. It is written to
//! be read; [`crate::sweep`] is the fast one, and takes curves too.
//!
//! ```
//! use std::sync::Arc;
//!
//! use beachline::arrangement::LEVEL;
//! use beachline::textbook::{Arithmetic, Direction, Recording, Replay};
//! use beachline::{Arrangement, Shape};
//!
//! let points = [(0.0, 2.0), (2.0, 2.0), (0.5, 0.0)].map(|at| Shape::Point { at: at.into() });
//! let sites = Arc::new(Arrangement::new(points, LEVEL)?);
//! let mut replay = Replay::new(Arc::new(Recording::new(sites, Direction::Down, Arithmetic::Exact)?));
//! replay.seek(3);
//! let beach_line: Vec<usize> = replay.waves().iter().map(|arc| arc.site().index()).collect();
//! assert_eq!(beach_line, [0, 2, 0, 1]);
//! # Ok::<(), beachline::Error>(())
//! ```
//!
//! # Degenerate input
//!
//! | Case | Rule |
//! | --- | --- |
//! | Duplicate points | They are one site. |
//! | Events of one height | They come from left to right. In one place, circle events come before the site. |
//! | Several highest sites | Each appends an arc on the right. The edge between two of them comes from infinity. |
//! | A site under a breakpoint | The left arc is split. Its right piece has no width, and vanishes next. |
//! | Collinear sites | They have no circle event, since they do not turn clockwise. |
//! | Cocircular sites | They give several vertices in one place. The finished [`Diagram`](crate::Diagram) merges them. |
//!
//! # Reading the source
//!
//! Start at `sweep.rs`, whose functions are the lines of the pseudocode. It works on `beach_line.rs`, `queue.rs` and
//! `edge_list.rs`, puts its geometric questions to `predicates/`, and ends with `bounding_box.rs`.
//!
//! The other files only look at a run. `recording.rs` keeps the report of each step, and `replay.rs` stands at one.

mod beach_line;
mod bounding_box;
mod counterparts;
mod curves;
mod decisions;
mod direction;
mod edge_list;
mod edge_list_view;
mod history;
mod neighbours;
mod predicates;
mod questions;
mod queue;
mod recording;
mod replay;
mod report;
mod sweep;
#[cfg(test)]
mod tests;
mod verdict;
mod words;
mod work;

pub use direction::Direction;
pub use edge_list::{HalfEdge, HalfEdgeId, Vertex};
pub use edge_list_view::EdgeListView;
pub(crate) use neighbours::{count_operations, find_neighbours};
pub use predicates::Arithmetic;
pub use recording::Recording;
pub use replay::{Replay, Subtree, TreeShape};
pub use verdict::{FirstDifference, Verdict};
pub use words::{Handler, StepWords};
pub use work::Work;
