//! A program's log held against one scene, whether it came from a file or from a run.

use std::sync::Arc;

use beachline::arrangement::LEVEL;
use beachline::debug::{Log, LogComparison, LogDifference, LogError, LoggedArc};
use beachline::scene::ReadError;
use beachline::textbook::{Arithmetic, Direction};
use beachline::{Arrangement, Shape};

use crate::picture::SceneStyle;
use crate::playback::Playback;
use crate::playback::place::SeekTarget;

/// The general sweep's tilt spreads events of one height over a range. This share of the scene's size covers that range,
/// also for events that lie well beside the scene.
const TILT_MARGIN: f64 = 16.0 * LEVEL;

/// So many sites show how the names of a log map to those of the canvas.
const MOST_EXAMPLES: usize = 3;

/// What a log is held against. It owns all of that, so that it can go to a job.
pub struct LogJudge {
    shapes: Arc<[Shape]>,
    degrees: f64,
    style: Arc<SceneStyle>,
}

pub struct JudgedLog {
    pub comparison: LogComparison,
    /// Of the scene that it was held against, which need not be the one on the canvas any more.
    pub style: Arc<SceneStyle>,
}

impl LogJudge {
    pub fn of(playback: &Playback) -> Self {
        let shapes = playback.sites().shapes().into();
        Self { shapes, degrees: playback.setup().degrees, style: playback.style().clone() }
    }

    pub fn judge(&self, log: &Log) -> Result<JudgedLog, LogError> {
        let sites = Arc::new(Arrangement::new(&self.shapes, LEVEL)?);
        let comparison = log.compare_with_names(&sites, self.degrees, &self.style.names)?;
        Ok(JudgedLog { comparison, style: self.style.clone() })
    }
}

impl JudgedLog {
    pub fn is_right(&self) -> bool {
        self.comparison.difference.is_none()
    }

    /// What the canvas calls the site of an arc. One that is not in the scene has only the log's name.
    pub fn name_on_canvas(&self, arc: &LoggedArc) -> String {
        arc.site.map_or_else(|| arc.name.clone(), |site| self.style.names.site(site))
    }

    /// How the names in the wrong line map to those of the canvas, with the differing arcs as the first examples. `None`
    /// if they are the same.
    pub fn key_to_names(&self) -> Option<String> {
        let difference = self.comparison.difference.as_ref()?;
        let differing = &difference.theirs[difference.theirs_differing.clone()];
        let mut examples: Vec<String> = Vec::new();
        for arc in differing.iter().chain(&difference.theirs).chain(&difference.ours) {
            let on_canvas = self.name_on_canvas(arc);
            let example = format!("{} is {on_canvas}", arc.name);
            if on_canvas != arc.name && !examples.contains(&example) {
                examples.push(example);
            }
            if examples.len() == MOST_EXAMPLES {
                break;
            }
        }
        (!examples.is_empty()).then(|| format!("Below are the canvas's names: your {}.", examples.join(", ")))
    }

    /// Whether its sites and heights are those of `playback`.
    pub fn is_of(&self, playback: &Playback) -> bool {
        Arc::ptr_eq(&self.style, playback.style())
    }

    /// Where `playback` shows the beach line that the first wrong line should have had.
    pub fn cursor_of_difference(&self, playback: &Playback) -> Option<f64> {
        let difference = self.comparison.difference.as_ref().filter(|_| self.is_of(playback))?;
        // Just below an event its new waves cannot be seen, so the line goes on to the step's rest.
        let cursor_at = |height: f64| {
            let cursor = playback.cursor_for(SeekTarget::Height(height));
            cursor.max(playback.position_at(cursor) as f64)
        };
        if playback.textbook().is_none() {
            return Some(cursor_at(tilted_height(difference, playback)?));
        }
        let at_height = cursor_at(difference.height);
        // Events whose heights round to one number are told apart only by the step, which is that of the exact run.
        let misses_step = playback.setup().arithmetic == Arithmetic::Exact && at_height as usize != difference.step;
        Some(if misses_step { difference.step as f64 } else { at_height })
    }
}

/// The height at which the general sweep has done all that a level line has done at the difference.
fn tilted_height(difference: &LogDifference, playback: &Playback) -> Option<f64> {
    let level_up = Direction::from_degrees(playback.setup().degrees)?.up();
    let centre = playback.sites().bounds()?.center().to_vec2();
    let on_line = centre + level_up * (difference.height - centre.dot(level_up));
    Some(on_line.dot(playback.sites().up()) - TILT_MARGIN * playback.extent())
}

/// `None` if the text has no beach line. The error is for a log that has a damaged one.
pub fn find_log(text: &str) -> Option<Result<Log, ReadError>> {
    match Log::parse(text) {
        Err(ReadError::Empty | ReadError::Whole(_)) => None,
        found => Some(found),
    }
}
