//! Holds another program's log of beach lines ("theirs") against the textbook sweep ("ours").
//!
//! Correct programs break ties in different orders, so events cannot be compared one by one. But once all events of one
//! height are done, every correct program has the same beach line. A log is compared at those moments.
//!
//! | File | Job |
//! | --- | --- |
//! | `read`, `line_syntax`, `digits` | Find the heights and the beach lines in the text, and how exact the heights are. |
//! | `program_output` | Separates a log from the diagram that is printed among its lines. |
//! | `rounding`, `reference` | Say at which heights a program in floating point may have each of our events. |
//! | `convention` | The ways in which a log may number its sites, sign its heights and order its arcs. |
//! | `judge` | Finds the first wrong line under one convention. |
//! | `change`, `audit` | Follow their events one by one, to find the known bug that fits. |
//! | `words`, `deed`, `hints` | Say what should have happened, what the log did instead, and how else the log could be meant. |

mod audit;
mod change;
mod convention;
mod deed;
mod digits;
mod hints;
mod judge;
mod known_bug;
mod line_syntax;
mod program_output;
mod read;
mod reference;
mod report;
mod rounding;
mod words;

use std::sync::Arc;

pub use known_bug::KnownBug;
pub use program_output::ProgramOutput;
pub use read::Log;
pub use report::{LogComparison, LogDifference, LogError, LoggedArc};

use self::convention::Convention;
use self::judge::Judgement;
use self::reference::{ReferenceSweep, SweptSites};
use self::words::Describer;
use crate::arrangement::Arrangement;
use crate::textbook::Direction;
use crate::timeline::Names;
use crate::{Error, Shape};

impl Log {
    /// Compares it with the textbook sweep of `sites`, for a line that is turned counter-clockwise by `degrees`.
    ///
    /// Whether rows count from 0 or from 1 is settled from the whole log. At an angle other than zero, a height may be
    /// the plain x or y of the line, and the arcs may be listed from either end.
    ///
    /// ```
    /// use std::sync::Arc;
    ///
    /// use beachline::arrangement::LEVEL;
    /// use beachline::debug::{KnownBug, Log};
    /// use beachline::{Arrangement, Shape};
    ///
    /// let points = [(0.0, 2.0), (1.0, 2.0)].map(|at| Shape::Point { at: at.into() });
    /// let sites = Arc::new(Arrangement::new(points, LEVEL)?);
    /// let comparison = Log::parse("y=2: p1 \n y=2: p1 p2 p1")?.compare(&sites, 0.0)?;
    /// let difference = comparison.difference.unwrap();
    /// assert_eq!((difference.line, difference.bug), (2, Some(KnownBug::TopRow)));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn compare(&self, sites: &Arc<Arrangement>, degrees: f64) -> Result<LogComparison, LogError> {
        self.compare_scene(sites, degrees, None)
    }

    /// The same as [`compare`](Self::compare), but its sentences call the sites by these `names`, as pictures do, and
    /// not by the log's numbers.
    pub fn compare_with_names(
        &self,
        sites: &Arc<Arrangement>,
        degrees: f64,
        names: &Names,
    ) -> Result<LogComparison, LogError> {
        self.compare_scene(sites, degrees, Some(names))
    }

    fn compare_scene(
        &self,
        sites: &Arc<Arrangement>,
        degrees: f64,
        names: Option<&Names>,
    ) -> Result<LogComparison, LogError> {
        let direction = Direction::from_degrees(degrees).ok_or(LogError::Angle(degrees))?;
        Shape::check_all_points(sites.shapes()).map_err(LogError::NotPoints)?;
        Ok(self.compare_points(sites, direction, names)?)
    }

    fn compare_points(
        &self,
        sites: &Arc<Arrangement>,
        direction: Direction,
        names: Option<&Names>,
    ) -> Result<LogComparison, Error> {
        let ours = ReferenceSweep::new(SweptSites::new(sites, direction, self.may_be_single_precision()))?;
        let judgement = Judgement::best(self, &ours, &Convention::accepted(self, &ours.input));
        let mut difference = None;
        if let Some(fault) = &judgement.fault {
            let hint = hints::find(&ours, &judgement)?;
            // In a log that is being misread, what looks like a bug is none.
            let is_misread = hint.as_ref().is_some_and(|hint| hint.is_convincing);
            let diagnosis = if is_misread { None } else { audit::diagnose(&judgement.theirs, &ours, fault) };
            let described = Describer::new(&judgement.theirs, &ours, names).difference(fault, diagnosis);
            difference = Some(match hint {
                Some(hint) if hint.is_of_another_scene => {
                    LogDifference { other_scene_hint: Some(hint.sentence), ..described }
                }
                hint => LogDifference { hint: hint.map(|hint| hint.sentence), ..described },
            });
        }
        Ok(LogComparison { difference, right_count: judgement.right_count, notes: words::notes(&judgement) })
    }
}
