//! Diagrams and steps as the JSON that `beachline compute` and `beachline trace` print.
//!
//! ```
//! use beachline::{Diagram, Shape, json::DiagramJson};
//!
//! let diagram = Diagram::compute([(0.0, 0.0), (2.0, 0.0)].map(|at| Shape::Point { at: at.into() }))?;
//! let mut text = Vec::new();
//! DiagramJson::new(&diagram).write(&mut text, |_share_done| {})?;
//! let value: serde_json::Value = serde_json::from_slice(&text)?;
//! assert_eq!(value["edges"][0]["curve"], "line");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod diagram;
mod step;

pub use diagram::DiagramJson;
pub use step::{write_step, write_step_with_beach, write_textbook_step};
