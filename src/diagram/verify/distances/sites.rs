//! The sites are the shapes, cut into pieces: each lies on its shapes, and together they are as long as each shape.

use super::inexact_shape::InexactShape;
use super::measured::MeasuredScene;
use crate::diagram::verify::fault::{Faults, Rule};

/// A length may be off by this many times the slack of a distance. It depends on two ends and on up to 2π radii.
const LENGTH_SLACK: f64 = 16.0;

/// The length of an ambiguous arc may be off by a whole turn. This many diameters cover that for a site and its shape.
const AMBIGUOUS_DIAMETERS: f64 = 7.0;

/// What the sites of one shape add up to.
#[derive(Clone, Copy, Default)]
struct Coverage {
    has_site: bool,
    length: f64,
    /// How far off `length` may be.
    slack: f64,
}

pub(super) fn check(scene: &MeasuredScene<'_>, faults: &mut Faults) {
    let shapes: Vec<InexactShape> = scene.diagram.shapes.iter().map(InexactShape::of_shape).collect();
    let mut coverages = vec![Coverage::default(); shapes.len()];

    for (index, site) in scene.sites.iter().enumerate() {
        let owners = &scene.diagram.sites[index].shapes;
        let at = site.sample().at;
        if owners.is_empty() {
            faults.report(Rule::Sites, Some(at), format_args!("site {index} is part of no shape"));
        }
        for &owner in owners {
            let shape = &shapes[owner];
            let slack = site.slack + shape.slack + scene.least_slack;
            let is_on_shape = site.is_ambiguous || shape.distance(at) <= 2.0 * slack;
            if !is_on_shape {
                faults.report(Rule::Sites, Some(at), format_args!("site {index} is not on shape {owner}"));
            }

            let is_ambiguous = site.is_ambiguous || shape.is_ambiguous;
            let unknown_length = if is_ambiguous { AMBIGUOUS_DIAMETERS * site.bounds().size() } else { 0.0 };
            let coverage = &mut coverages[owner];
            coverage.has_site = true;
            coverage.length += site.length();
            coverage.slack = coverage.slack + LENGTH_SLACK * slack + unknown_length;
        }
    }

    for (index, (shape, coverage)) in shapes.iter().zip(coverages).enumerate() {
        let is_covered = coverage.has_site && (coverage.length - shape.length()).abs() <= coverage.slack;
        if !is_covered {
            faults.report(
                Rule::Sites,
                Some(shape.sample().at),
                format_args!("the sites do not add up to shape {index}"),
            );
        }
    }
}
