//! What breaks general position, exactly or nearly.

mod case;
mod contacts;
mod heights;
mod near_contacts;
mod patterns;
mod survey;

pub use case::{Case, Degeneracy};

use self::survey::Survey;
use crate::Error;
use crate::timeline::Timeline;

impl Degeneracy {
    /// All exact cases, by kind and step; and then those that miss by at most `threshold`, the nearest first.
    ///
    /// Whether a case is exact is decided by the predicates of the sweep. Rows of points and near misses are looked for
    /// among sites whose cells touch, since only those meet in a predicate. Heights are taken without the tilt, and can
    /// be exactly equal only if the sweep line is parallel to an axis.
    pub fn all(timeline: &Timeline, threshold: f64) -> Result<Vec<Self>, Error> {
        let mut survey = Survey::new(timeline, threshold)?;
        contacts::find_repeated_shapes(&mut survey);
        contacts::find_at_points(&mut survey);
        near_contacts::find(&mut survey);
        patterns::find_concentric(&mut survey);
        patterns::find_collinear(&mut survey);
        patterns::find_cocircular(&mut survey);
        heights::find_horizontal_segments(&mut survey);
        heights::find_equal_heights(&mut survey)?;

        let mut found = survey.found;
        found.sort_by(|a, b| {
            let by_miss = a.miss.unwrap_or(0.0).total_cmp(&b.miss.unwrap_or(0.0));
            by_miss.then(a.case.cmp(&b.case)).then(a.step.cmp(&b.step)).then_with(|| a.sites.cmp(&b.sites))
        });
        Ok(found)
    }
}
