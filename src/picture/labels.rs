//! Finds a place for each name and each note that is clear of sites, marks and other labels.
//!
//! The search is greedy: each label in turn takes the best of a few spots beside what it names. The names that the
//! step's words use go first, and notes next. Those may stand well off, at the end of a long leader line. Any other
//! name without a spot close by is left out.

use std::f64::consts::FRAC_PI_8;

use std::collections::HashSet;

use beachline::constructions::{centroid, signed_area};
use beachline::{Point, Rect, Site, SiteId, Vec2};

use super::item::Item;
use super::look::Look;
use super::occupancy::{Occupancy, TILE};
use super::palette::Color;
use super::scene_style::SceneStyle;

/// With more sites than this in sight, names would only be clutter.
pub(super) const MOST_NAMED_SITES: usize = 220;
/// With more names than this, those that the words do not use are set in small type, or for crossings left out.
const MOST_LARGE_NAMES: usize = 14;
/// In square pixels: what a small view needs to have notes, and to have the names of all its sites.
const LEAST_AREA_FOR_NOTES: f64 = 70_000.0;
const AREA_PER_NAME: f64 = 3000.0;
/// The size of small names and of notes, as a share of the usual size.
const SMALL_TYPE: f64 = 0.8;
const NOTE_TYPE: f64 = 0.9;
/// The size of a note's second line, as a share of its first.
const HINT_TYPE: f64 = 0.8;
/// A cell has its name written in it only if it covers more than this share of the view.
const LEAST_NAMED_CELL: f64 = 0.01;

/// A label moves this many places down its list of spots to avoid one tile of a thin line.
const SPOTS_PER_TILE: usize = 2;
/// Standing off at the end of a leader line is as bad as this many places.
const SPOTS_PER_LEADER: usize = 60;
/// The same for each tile of a mark, a wave, a label or another leader that this line crosses.
const SPOTS_PER_CROSSING: usize = 10;

/// A label keeps this far from a point, which is the radius of its dot, and this far from the middle of a curve's line.
const POINT_CLEARANCE: f64 = 5.0;
const CURVE_CLEARANCE: f64 = 1.5;
/// The directions from a point to its label, in sixteenths of a turn clockwise from the right. The diagonals come first.
const DIRECTIONS: [f64; 8] = [-2.0, -6.0, 2.0, 6.0, 0.0, 8.0, -4.0, 4.0];
/// Where marks crowd its site, a name may stand this much further off; and one that the words use, further still.
const NAME_GAPS: [f64; 3] = [0.0, 6.0, 14.0];
const USED_NAME_GAPS: [f64; 9] = [0.0, 6.0, 14.0, 24.0, 36.0, 50.0, 70.0, 95.0, 125.0];
/// From this gap on, a label has a leader line.
const LEADER_GAP: f64 = 12.0;
/// A note always has one, or it would seem to be about whatever is nearest.
const NOTE_GAPS: [f64; 8] = [LEADER_GAP, 24.0, 36.0, 50.0, 70.0, 95.0, 125.0, 160.0];
const LEADER_WIDTH: f64 = 1.1;
/// Where along a curve its name may stand, as shares of its visible length.
const ALONG_A_CIRCLE: [f64; 7] = [0.125, 0.375, 0.25, 0.875, 0.625, 0.5, 0.75];
const ALONG_AN_OPEN_CURVE: [f64; 5] = [0.5, 0.38, 0.62, 0.25, 0.75];

/// The name of a site, and where on screen it could stand.
#[derive(Clone)]
pub(super) struct NameSpots {
    pub site: SiteId,
    pub text: String,
    /// Best first.
    spots: Vec<LabelSpot>,
}

/// A name or a note that has no place yet.
pub(super) struct Label {
    text: String,
    spots: Vec<LabelSpot>,
    color: Color,
    pub kind: LabelKind,
    /// A second line in smaller type, which says how to read the drawing.
    hint: Option<&'static str>,
}

/// In the order in which they choose their places, after the names that the words use.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum LabelKind {
    /// The name of a vertex or a half-edge.
    Record,
    Note,
    /// The name of a site.
    Name,
}

/// A place on screen where a label could stand.
#[derive(Clone, Copy)]
struct LabelSpot {
    /// The point that it stands by.
    anchor: Point,
    /// The unit vector from there towards the label.
    away: Vec2,
    /// How far what is drawn there reaches.
    clearance: f64,
}

impl NameSpots {
    /// `None` for a site that is out of sight.
    pub fn beside(site: SiteId, style: &SceneStyle, look: &Look) -> Option<Self> {
        let spots = spots_beside(&style.sites[site.index()], look)?;
        Some(Self { site, text: style.names.site(site), spots })
    }

    /// In the middle of what is in sight of the site's cell, if that is one loop and has room for it.
    pub fn in_cell(site: SiteId, loops: &[Vec<Point>], style: &SceneStyle, look: &Look) -> Option<Self> {
        let [border] = loops else { return None };
        let in_sight = look.view.clip_polygon(border);
        let has_room = signed_area(&in_sight).abs() > LEAST_NAMED_CELL * look.view.size.x * look.view.size.y;
        if !has_room {
            return None;
        }
        Some(Self { site, text: style.names.site(site), spots: spots_around(centroid(&in_sight)?) })
    }

    pub fn colored(&self, color: Color) -> Label {
        Label { text: self.text.clone(), spots: self.spots.clone(), color, kind: LabelKind::Name, hint: None }
    }
}

impl Label {
    /// `None` for a site that is out of sight.
    pub fn name(site: &Site, text: String, color: Color, look: &Look) -> Option<Self> {
        Some(Self { text, spots: spots_beside(site, look)?, color, kind: LabelKind::Name, hint: None })
    }

    pub fn note(at: Point, text: String, hint: Option<&'static str>, color: Color) -> Self {
        Self { text, spots: spots_around(at), color, kind: LabelKind::Note, hint }
    }

    pub fn of_vertex(at: Point, text: String, color: Color) -> Self {
        Self { text, spots: spots_around(at), color, kind: LabelKind::Record, hint: None }
    }

    /// It stands on the side of the arrow to which the unit vector `away` points.
    pub fn of_arrow([tail, tip]: [Point; 2], away: Vec2, text: String, color: Color) -> Self {
        let spot_at = |share| LabelSpot { anchor: tail.lerp(tip, share), away, clearance: CURVE_CLEARANCE };
        Self { text, spots: ALONG_AN_OPEN_CURVE.map(spot_at).into(), color, kind: LabelKind::Record, hint: None }
    }

    /// From the middle of both its lines to a corner.
    fn half_size(&self, look: &Look) -> Vec2 {
        let of_text = look.half_label_size(&self.text);
        let of_hint = self.hint.map(|hint| hint_look(look).half_label_size(hint)).unwrap_or_default();
        Vec2::new(of_text.x.max(of_hint.x), of_text.y + of_hint.y)
    }

    /// Takes the best free spot that is at one of `gaps` from its anchor, and gives the items for that.
    fn place(mut self, gaps: &[f64], occupancy: &mut Occupancy, look: &Look) -> Vec<Item> {
        let mut best = self.best_placement(gaps, occupancy, look);
        // A half-edge whose own side has no room is named from any side, with a leader line.
        if best.is_none() && self.kind == LabelKind::Record {
            self.spots = spots_around(self.spots[0].anchor);
            best = self.best_placement(&NOTE_GAPS, occupancy, look);
        }
        let Some(best) = best else { return Vec::new() };
        occupancy.reserve(best.frame);
        let mut items = Vec::new();
        if best.has_leader {
            let LabelSpot { anchor, clearance, .. } = best.spot;
            let end = best.frame.clamp(anchor);
            let start = anchor + (end - anchor).unit() * (clearance * look.weight);
            items.push(Item::Line { points: vec![start, end], pen: look.pen(LEADER_WIDTH, self.color) });
            occupancy.reserve_line(&[start, end], LEADER_WIDTH);
        }
        let center = best.frame.center();
        let half_height = look.half_label_size(&self.text).y;
        items.push(look.label(Point::new(center.x, best.frame.min.y + half_height), self.text, self.color));
        if let Some(hint) = self.hint {
            items.push(hint_look(look).label(center + Vec2::new(0.0, half_height), hint.to_owned(), self.color));
        }
        items
    }

    fn best_placement(&self, gaps: &[f64], occupancy: &Occupancy, look: &Look) -> Option<Placement> {
        let half = self.half_size(look);
        let candidates = gaps.iter().flat_map(|&gap| self.spots.iter().map(move |&spot| (gap, spot)));
        let mut best: Option<Placement> = None;
        for (rank, (gap, spot)) in candidates.enumerate() {
            let has_leader = gap >= LEADER_GAP;
            let least_score = if has_leader { rank + SPOTS_PER_LEADER } else { rank };
            let best_score = best.as_ref().map_or(usize::MAX, |best| best.score);
            if least_score >= best_score {
                break;
            }
            let frame = spot.frame(half, gap, look);
            let Some(cost) = occupancy.cost(frame) else { continue };
            let mut score = least_score + SPOTS_PER_TILE * cost;
            if has_leader {
                score += SPOTS_PER_CROSSING * occupancy.obstacles_along(spot.anchor, frame.clamp(spot.anchor));
            }
            if score < best_score {
                best = Some(Placement { frame, spot, has_leader, score });
            }
        }
        best
    }
}

fn hint_look(note_look: &Look) -> Look {
    Look { weight: note_look.weight * HINT_TYPE, ..*note_look }
}

struct Placement {
    frame: Rect,
    spot: LabelSpot,
    has_leader: bool,
    /// Lower is better.
    score: usize,
}

/// The items for all labels that find room. The names that `words` use have the first choice.
pub(super) fn place(mut labels: Vec<Label>, words: &str, occupancy: &mut Occupancy, look: &Look) -> Vec<Item> {
    let used_names: Vec<&str> = possible_names(words).collect();
    let is_used = |label: &Label| used_names.contains(&label.text.as_str());
    labels.sort_by_cached_key(|label| (!is_used(label), label.kind));

    let is_crowded = labels.iter().filter(|label| label.kind == LabelKind::Name).count() > MOST_LARGE_NAMES;
    let mut items = Vec::new();
    for label in labels {
        let (gaps, type_size) = match label.kind {
            LabelKind::Note => (&NOTE_GAPS[..], NOTE_TYPE),
            LabelKind::Record => (&USED_NAME_GAPS[..], NOTE_TYPE),
            LabelKind::Name if is_used(&label) => (&USED_NAME_GAPS[..], 1.0),
            // The name of a crossing is long, and repeats those of its two curves.
            LabelKind::Name if is_crowded && label.text.contains('×') => continue,
            LabelKind::Name => (&NAME_GAPS[..], if is_crowded { SMALL_TYPE } else { 1.0 }),
        };
        items.extend(label.place(gaps, occupancy, &Look { weight: look.weight * type_size, ..*look }));
    }
    items
}

/// Leaves out what would bury a small view: a note that is said twice, and if need be all notes, and the names that
/// `words` do not use.
pub(super) fn thin_out(labels: &mut Vec<Label>, words: &str, look: &Look) {
    let area = look.view.size.x * look.view.size.y;
    let has_room_for_notes = area >= LEAST_AREA_FOR_NOTES;
    let name_count = labels.iter().filter(|label| label.kind == LabelKind::Name).count();
    let has_room_for_names = area >= AREA_PER_NAME * name_count as f64;
    let used_names: Vec<&str> = possible_names(words).collect();
    let mut notes = HashSet::new();
    labels.retain(|label| match label.kind {
        LabelKind::Record => true,
        LabelKind::Note => has_room_for_notes && notes.insert(label.text.clone()),
        LabelKind::Name => has_room_for_names || used_names.contains(&label.text.as_str()),
    });
}

/// The words of a text without their punctuation. A name may have a full stop, a × or a prime in it, as in "c1.2".
fn possible_names(text: &str) -> impl Iterator<Item = &str> {
    let is_in_names = |letter: char| letter.is_alphanumeric() || ".×′″‴".contains(letter);
    text.split(move |letter| !is_in_names(letter)).map(|word| word.trim_end_matches('.'))
}

impl LabelSpot {
    /// The frame of a label that measures `half` from its middle to a corner, and keeps an extra `gap`.
    fn frame(self, half: Vec2, gap: f64, look: &Look) -> Rect {
        // One tile and a pixel more keep the frame out of the tiles that its own site touches.
        let distance = (self.clearance + gap) * look.weight + TILE + 1.0;
        // The frame turns a corner to the anchor, or the middle of a side if it stands straight above or beside it.
        let longer_part = self.away.x.abs().max(self.away.y.abs());
        let on_square = self.away * (1.0 / longer_part);
        let center = self.anchor + on_square * distance + Vec2::new(on_square.x * half.x, on_square.y * half.y);
        Rect { min: center - half, max: center + half }
    }
}

/// Best first; `None` for a site that is out of sight.
fn spots_beside(site: &Site, look: &Look) -> Option<Vec<LabelSpot>> {
    match *site {
        Site::Point { at } => Some(spots_around(look.view.on_screen(at)?)),
        _ => spots_along(site, look),
    }
}

/// The spots around a point on screen, best first.
fn spots_around(anchor: Point) -> Vec<LabelSpot> {
    let between = DIRECTIONS.map(|sixteenths| sixteenths + 1.0);
    let directions = DIRECTIONS.into_iter().chain(between);
    let aways = directions.map(|sixteenths| Vec2::from_angle(sixteenths * FRAC_PI_8));
    aways.map(|away| LabelSpot { anchor, away, clearance: POINT_CLEARANCE }).collect()
}

/// The spots on both sides of the longest visible part of a curve, best first; `None` if no part is visible.
fn spots_along(curve: &Site, look: &Look) -> Option<Vec<LabelSpot>> {
    let paths = look.view.paths(&curve.curve());
    let longest = paths.iter().max_by(|a, b| length(a).total_cmp(&length(b)))?;
    let shares: &[f64] = if matches!(curve, Site::Circle { .. }) { &ALONG_A_CIRCLE } else { &ALONG_AN_OPEN_CURVE };
    let mut spots = Vec::new();
    for share in shares {
        if let Some(spot) = spot_at(longest, share * length(longest)) {
            spots.push(spot);
            spots.push(LabelSpot { away: -spot.away, ..spot });
        }
    }
    Some(spots)
}

fn length(path: &[Point]) -> f64 {
    path.windows(2).map(|pair| pair[0].distance(pair[1])).sum()
}

/// The spot beside `path` at `distance` from its start; `None` if the path is shorter.
fn spot_at(path: &[Point], distance: f64) -> Option<LabelSpot> {
    let mut remaining = distance;
    for pair in path.windows(2) {
        let chord = pair[1] - pair[0];
        if remaining < chord.length() {
            let anchor = pair[0] + chord.unit() * remaining;
            return Some(LabelSpot { anchor, away: chord.unit().perp(), clearance: CURVE_CLEARANCE });
        }
        remaining -= chord.length();
    }
    None
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_are_found_whole_in_a_sentence() {
        let words: Vec<&str> = possible_names("At c1×c2′, p12's wave meets (c1.2).").collect();
        for name in ["c1×c2′", "p12", "c1.2"] {
            assert!(words.contains(&name), "{name}");
        }
        for part in ["c1", "c1×c2", "p1"] {
            assert!(!words.contains(&part), "{part}");
        }
    }
}
