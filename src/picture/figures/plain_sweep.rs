//! What a sweep without a beach line would draw: the diagram of the sites that it has seen, right down to the line.
//! Where that is wrong, it is red.

use beachline::constructions::{HalfPlane, centroid};
use beachline::{EventKind, Point};

use super::screen_site::{ScreenSite, screen_sites};
use crate::picture::foreground::Foreground;
use crate::picture::item::Item;
use crate::picture::look::Look;
use crate::picture::screen_line::ScreenLine;
use crate::picture::sweep_frame::SweepFrame;

const EDGE_WIDTH: f64 = 1.8;
const WRONG_WIDTH: f64 = 2.6;
const WRONG_OPACITY: f64 = 0.55;
/// The cells reach this many pixels beyond the view, so that their borders there are not seen.
const OVERHANG: f64 = 20.0;

pub(super) fn draw(foreground: &mut Foreground, frame: SweepFrame<'_>, line: ScreenLine, look: &Look) {
    let sites = screen_sites(frame, line, look);
    let (seen, unseen): (Vec<ScreenSite>, Vec<ScreenSite>) = sites.iter().partition(|site| site.is_seen);
    if seen.is_empty() {
        return;
    }
    let swept = line.above().clip_polygon(&look.view.screen().inflated(OVERHANG).corners());

    // These cover the true diagram.
    for site in &seen {
        let color = frame.style.hue(site.id, look.palette).tint;
        foreground.veil.push(Item::Fill { loops: vec![cell(site, &seen, &swept)], color });
    }

    let red = look.palette.sweep;
    for site in &unseen {
        let wrong = cell(site, &sites, &swept);
        let Some(middle) = centroid(&wrong) else { continue };
        let text = format!("nearer to {}", frame.style.names.site(site.id));
        foreground.labels.push(look.label(middle, text, red));
        // Over a cell's tint, red would turn brown.
        for color in [look.palette.paper, red.with_opacity(WRONG_OPACITY)] {
            foreground.veil.push(Item::Fill { loops: vec![wrong.clone()], color });
        }
        foreground.veil.push(Item::Line { points: closed(&wrong), pen: look.pen(EDGE_WIDTH, red) });
    }
    foreground.veil.extend(Item::lines(borders(&seen, &swept), look.pen(EDGE_WIDTH, look.palette.edge)));

    if let Some(step) = frame.records.last_step()
        && step.kind == EventKind::Site
        && let Some(newest) = seen.iter().find(|site| step.sites.contains(&site.id))
    {
        let earlier: Vec<ScreenSite> = seen.iter().copied().filter(|site| site.id != newest.id).collect();
        add_edges_taken_back(foreground, borders(&earlier, &cell(newest, &seen, &swept)), look);
    }
}

fn add_edges_taken_back(foreground: &mut Foreground, edges: Vec<Vec<Point>>, look: &Look) {
    let red = look.palette.sweep;
    if let Some([from, .., to]) = edges.first().map(Vec::as_slice) {
        foreground.labels.push(look.label(from.lerp(*to, 0.5), "drawn in vain".to_owned(), red));
    }
    foreground.veil.extend(Item::lines(edges, look.dashed(WRONG_WIDTH, red)));
}

/// All that is nearer to `site` than to `other`.
fn nearer(site: &ScreenSite, other: &ScreenSite) -> HalfPlane {
    HalfPlane { through: site.at.lerp(other.at, 0.5), outward: (other.at - site.at).unit() }
}

/// The part of the convex `region` that is nearer to `site` than to any of `rivals`.
fn cell(site: &ScreenSite, rivals: &[ScreenSite], region: &[Point]) -> Vec<Point> {
    let others = rivals.iter().filter(|rival| rival.at != site.at);
    others.fold(region.to_vec(), |corners, other| nearer(site, other).clip_polygon(&corners))
}

/// The edges of the diagram of `sites`, as far as they lie in the convex `region`.
fn borders(sites: &[ScreenSite], region: &[Point]) -> Vec<Vec<Point>> {
    /// In pixels. A corner that a bisector has cut out lies on it but for rounding.
    const ON_THE_BISECTOR: f64 = 1e-6;

    let mut edges = Vec::new();
    for (index, site) in sites.iter().enumerate() {
        let corners = cell(site, sites, region);
        for other in &sites[..index] {
            let bisector = nearer(site, other);
            let is_on_it = |corner: &Point| bisector.signed_distance(*corner).abs() < ON_THE_BISECTOR;
            let ends: Vec<Point> = corners.iter().copied().filter(is_on_it).collect();
            if ends.len() > 1 {
                edges.push(ends);
            }
        }
    }
    edges
}

fn closed(corners: &[Point]) -> Vec<Point> {
    corners.iter().chain(corners.first()).copied().collect()
}
