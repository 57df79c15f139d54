//! The circle of each vertex is empty, and touches the site of each cell around it.

use super::measured::{MeasuredScene, circle_slack, is_too_far_to_check};
use crate::diagram::verify::fault::{Faults, Rule};

pub(super) fn check(scene: &MeasuredScene<'_>, faults: &mut Faults) {
    for (vertex, &circle) in scene.diagram.vertices.iter().enumerate() {
        if let Some(shape) = scene.shape_inside(circle, circle_slack(circle) + scene.least_slack) {
            let message = format_args!("shape {shape} enters the circle of vertex {vertex}");
            faults.report(Rule::EmptyCircle, Some(circle.center), message);
        }
    }

    for half in &scene.diagram.halves {
        let Some(vertex) = half.origin else { continue };
        let circle = scene.diagram.vertices[vertex];
        if is_too_far_to_check(circle.center) {
            continue;
        }
        let site = &scene.sites[half.site];
        let miss = (site.distance(circle.center) - circle.radius).abs();
        let touches = miss <= circle_slack(circle) + site.slack + scene.least_slack;
        if !touches {
            let message = format_args!("the circle of vertex {vertex} does not touch site {}", half.site);
            faults.report(Rule::EmptyCircle, Some(circle.center), message);
        }
    }
}
