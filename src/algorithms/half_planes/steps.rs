//! The intersection of half-planes, step by step.

use super::cell::{ClipOutcome, ConvexCell};
use crate::algorithms::point_set::PointSet;
use crate::algorithms::story::{BeatKind, Figure, Role, Story, StoryBuilder};
use crate::arrangement::{Arrangement, SiteId};

const PSEUDOCODE: &[&str] =
    &["start with the whole plane", "take the next bisector", "  cut off the far side", "keep the cell"];

const NEW_CELL: BeatKind = BeatKind { line: 0, title: "New cell" };
const NO_CUT: BeatKind = BeatKind { line: 1, title: "No cut" };
const CUT: BeatKind = BeatKind { line: 2, title: "Cut" };
const CELL_DONE: BeatKind = BeatKind { line: 3, title: "Cell done" };

pub(super) fn make_story(sites: &Arrangement) -> Story {
    let points = PointSet::new(sites);
    let mut story = StoryBuilder::new(sites, PSEUDOCODE);
    let mut finished = Vec::new();
    for site in sites.ids() {
        let mut cell = ConvexCell::whole_plane(&points, site);
        let first_step = add_new_cell_step(&mut story, &points, site);
        for other in sites.ids().filter(|&other| other != site) {
            let outcome = cell.clip(other);
            add_clip_step(&mut story, &points, &cell, other, outcome);
        }
        story.show([Figure::Point(site)], Role::Left, first_step);
        let last_step = add_cell_done_step(&mut story, &points, &cell);
        finished.push((cell, last_step));
    }
    // A finished cell stays to the end of the story.
    for (cell, last_step) in finished {
        story.show([Figure::Cell(cell.site, cell.neighbours), Figure::Point(cell.site)], Role::Done, last_step);
    }
    story.finish()
}

fn add_new_cell_step(story: &mut StoryBuilder, points: &PointSet<'_>, site: SiteId) -> usize {
    let name = story.names.site(site);
    let text =
        format!("The cell of {name} is what is nearer to it than to any other point. It starts as the whole plane.");
    let step = story.add_step(NEW_CELL, text, points.operations());
    story.show([Figure::Cell(site, Vec::new())], Role::Current, step);
    step
}

/// `cell` has just been clipped by its bisector with `other`.
fn add_clip_step(
    story: &mut StoryBuilder,
    points: &PointSet<'_>,
    cell: &ConvexCell<'_>,
    other: SiteId,
    outcome: ClipOutcome,
) {
    let other_name = story.names.site(other);
    let bisector = format!("The bisector of {} and {other_name}", story.names.site(cell.site));
    let step = match outcome {
        ClipOutcome::Cut => {
            let text = format!("{bisector} crosses the cell, so the side of {other_name} is cut off.");
            story.add_step(CUT, text, points.operations())
        }
        ClipOutcome::Unchanged => {
            let text = format!("{bisector} cuts nothing off, but that had to be tested.");
            story.add_step(NO_CUT, text, points.operations())
        }
    };
    let whole_line = points.bisector([cell.site, other], [None; 2]);
    story.show([Figure::Cell(cell.site, cell.neighbours.clone())], Role::Current, step);
    story.show([Figure::Curve(whole_line)], Role::Bridge, step);
    story.show([Figure::Point(other)], Role::Right, step);
}

fn add_cell_done_step(story: &mut StoryBuilder, points: &PointSet<'_>, cell: &ConvexCell<'_>) -> usize {
    let name = story.names.site(cell.site);
    let others = points.sites.len() - 1;
    let edges = cell.neighbours.len();
    let text =
        format!("Of the {others} half-planes of {name}, {edges} are left as edges. The next cell uses none of this.");
    story.add_step(CELL_DONE, text, points.operations())
}
