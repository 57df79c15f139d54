//! The post office problem: which site is nearest to the pointer, and how the search gets there.

use beachline::diagram::PostOffice;
use beachline::{Error, Point};

use super::definition::{Control, Drawing, Overlay, OverlayInput, OverlayResult, PointerAnswer, Remark, Switch};
use crate::picture::{Ink, Mark, MarkShape};

pub static OVERLAY: Overlay = Overlay {
    key: "post-office",
    label: "Nearest site: the post office",
    help: "The site that is nearest to the pointer; only the window shows it",
    switch: Switch::Key,
    needs_points: false,
    ink: Ink::Accent,
    z_order: 90,
    fades_diagram: false,
    drawing: Drawing::FromDiagram(draw),
    json: None,
    controls: &[Control::Hint("Point anywhere. The dashed line shows the cells that the search visits.")],
};

fn draw(input: &OverlayInput<'_>) -> Result<OverlayResult, Error> {
    let office = PostOffice::new(input.diagram)?;
    Ok(OverlayResult {
        marks: Vec::new(),
        remark: Remark::None,
        loose_ends: None,
        pointer_query: Some(Box::new(move |at| search(&office, at))),
    })
}

fn search(office: &PostOffice, at: Point) -> Option<PointerAnswer> {
    let mut visited: Vec<Point> = Vec::new();
    let (nearest, _distance) = office.search(at, |site| visited.push(site.nearest(at)))?;
    let mut marks: Vec<Mark> = visited.iter().map(|&place| MarkShape::Ring(place).inked(OVERLAY.ink, 9.0)).collect();
    marks.push(MarkShape::Path(visited).dashed(OVERLAY.ink, 2.6));
    Some(PointerAnswer { nearest, marks })
}
