//! Checks a finished diagram against its shapes.
//!
//! It shares no predicate with the sweep, and does not even use its number types: it reads the diagram through the
//! public handles, and measures plain distances in `f64`. Its checks of structure are exact. Its checks of geometry
//! allow for rounding, so a feature smaller than about 1e-10 of its coordinates is checked by structure alone.

mod distances;
mod euler;
mod fault;
mod plain;
mod structure;
#[cfg(test)]
mod tests;

use self::fault::Faults;
pub use self::fault::{Fault, Rule};
use self::plain::PlainDiagram;
use super::Diagram;

impl Diagram {
    /// Checks the diagram by means that are independent of the sweep. No faults means that it passed.
    pub fn verify(&self) -> Vec<Fault> {
        self.verify_with_progress(|_| {})
    }

    /// The same, telling `progress` now and then what share of the work is done.
    pub fn verify_with_progress(&self, mut progress: impl FnMut(f64)) -> Vec<Fault> {
        progress(0.0);
        find_faults(&PlainDiagram::of(self), &mut progress)
    }
}

fn find_faults(diagram: &PlainDiagram, progress: &mut dyn FnMut(f64)) -> Vec<Fault> {
    let mut faults = Faults::default();
    // Every other check follows the indices.
    if diagram.indices_are_in_range() {
        structure::check_links(diagram, &mut faults);
        structure::check_listed_loops(diagram, &mut faults);
        structure::check_vertex_rings(diagram, &mut faults);
        euler::check(diagram, &mut faults);
        structure::check_sites_have_cells(diagram, &mut faults);
        distances::check(diagram, &mut faults, progress);
    } else {
        faults.report(Rule::HalfEdges, None, "an index is out of range");
    }
    faults.into_vec()
}
