//! A magnified detail in a frame over the picture, with an outline around what it shows.

use beachline::{Point, Rect, Timeline, Vec2};

use super::action::Action;
use super::backdrop::Backdrop;
use super::foreground::Foreground;
use super::item::Item;
use super::labels::LabelKind;
use super::layers::Layers;
use super::look::Look;
use super::magnification::Change;
use super::occupancy::Occupancy;
use super::primitive::Region;
use super::scene_style::SceneStyle;
use super::viewport::clip_polygon_to;

/// Its height as a share of the view's shorter side, and its width as a multiple of that.
const HEIGHT_SHARE: f64 = 0.36;
const ASPECT: f64 = 1.4;
/// From the rim of the view.
const MARGIN: f64 = 10.0;
/// It is tried at so many places along each axis, as long as they are at the rim.
const PLACES_ALONG: u8 = 7;
/// It keeps this far from the action, which leaves room for labels.
const ELBOW_ROOM: f64 = 24.0;
/// As [clutter](Occupancy::clutter): how bad it is to come nearer than that to a part of the action, which is as bad
/// as hiding a dot; and to stand a pixel further from the source.
const CLUTTER_PER_CROWDING: usize = 8000;
const CLUTTER_PER_PIXEL: f64 = 4.0;

const BORDER_WIDTH: f64 = 2.0;
const OUTLINE_WIDTH: f64 = 1.6;
/// A band of paper under the outline sets it off from a crowded picture.
const CASING_WIDTH: f64 = 4.5;
const CONNECTOR_WIDTH: f64 = 1.1;
/// However small the source is, its outline reaches this far from its middle.
const LEAST_OUTLINE_REACH: f64 = 9.0;
/// From the inset's corner to the label that says how much it magnifies.
const FACTOR_MARGIN: f64 = 4.0;
/// The veil is closed this many sizes of the inset below its edge.
const VEIL_DEPTH: f64 = 20.0;

pub struct Inset {
    /// Where it is on screen.
    pub frame: Rect,
    /// Of its contents, whose own screen starts at its top left corner.
    pub look: Look,
    pub backdrop: Backdrop,
    /// What it shows, on screen.
    source: Rect,
    factor: f64,
}

impl Inset {
    /// `None` if all of the `change` is large enough in `look`.
    pub fn new(
        change: &Change,
        action: &Action,
        occupancy: &Occupancy,
        timeline: &Timeline,
        style: &SceneStyle,
        look: &Look,
    ) -> Option<Self> {
        let height = (HEIGHT_SHARE * look.view.size.x.min(look.view.size.y)).round();
        let view = change.magnified(Vec2::new((ASPECT * height).round(), height), look)?;
        let Rect { min, max } = view.world();
        let source = Rect::new(look.view.screen_from_world(min), look.view.screen_from_world(max))
            .union(Rect::around(look.view.screen_from_world(view.center), LEAST_OUTLINE_REACH * look.weight));

        let places = action.key_places.iter().map(|key_place| key_place.at).chain(action.sites.iter().copied());
        let must_show = MustShow {
            source,
            places: places.map(|place| look.view.screen_from_world(place)).collect(),
            paths: change.paths(&look.view),
        };
        let frame = best_frame(view.size, &must_show, occupancy, look)?;
        let own_look = Look { view, layers: Layers { grid: false, ..look.layers }, ..*look };
        let backdrop = Backdrop::new(timeline, style, &own_look);
        Some(Self { frame, look: own_look, backdrop, source, factor: view.scale / look.view.scale })
    }

    /// Keeps labels out from under it and off the outline of its source.
    pub fn take_room(&self, occupancy: &mut Occupancy) {
        occupancy.reserve(self.frame.inflated(BORDER_WIDTH * self.look.weight));
        occupancy.add_items(&self.outline(), self.look.weight);
        occupancy.reserve_line(&border_of(self.source), OUTLINE_WIDTH * self.look.weight);
    }

    /// The outline of the source, and a line from there to the inset.
    fn outline(&self) -> [Item; 3] {
        let color = self.look.palette.edge;
        let on_frame = self.frame.clamp(self.source.center());
        let connector = vec![self.source.clamp(on_frame), on_frame];
        [
            Item::Line { points: border_of(self.source), pen: self.look.pen(CASING_WIDTH, self.look.palette.paper) },
            Item::Line { points: border_of(self.source), pen: self.look.pen(OUTLINE_WIDTH, color) },
            Item::Line { points: connector, pen: self.look.dashed(CONNECTOR_WIDTH, color) },
        ]
    }

    /// All of the inset on screen, given the unlabelled foreground for its own look and backdrop.
    pub fn items(&self, mut foreground: Foreground, words: &str) -> Vec<Item> {
        let look = &self.look;
        let factor = format!("×{}", (self.factor * 10.0).round() / 10.0);
        let half = look.half_label_size(&factor);
        let center = Point::new(look.view.size.x - half.x - FACTOR_MARGIN, half.y + FACTOR_MARGIN);
        foreground.labels.push(look.label(center, factor, look.palette.edge));
        // The picture under it has the same notes, and room for them.
        foreground.unplaced.retain(|label| label.kind != LabelKind::Note);
        foreground.place_labels(words, &mut foreground.occupancy(Some(&self.backdrop), look), look);

        let mut items = Vec::from(self.outline());
        items.push(Item::Rectangle { frame: self.frame, color: look.palette.paper });
        for item in self.backdrop.diagram.iter().cloned().chain(foreground.into_items()) {
            self.add_clipped(item, &mut items);
        }
        items.push(Item::Line { points: border_of(self.frame), pen: look.pen(BORDER_WIDTH, look.palette.edge) });
        items
    }

    /// Moves an item of the inset's own screen into its frame. Areas and lines are cut off there, since not every file
    /// format can clip. Anything smaller is left out unless it is wholly inside.
    fn add_clipped(&self, mut item: Item, items: &mut Vec<Item>) {
        let offset = self.frame.min.to_vec2();
        let moved = |points: &[Point]| points.iter().map(|&point| point + offset).collect::<Vec<Point>>();
        let fill = |loops: &[Vec<Point>], color| {
            let loops = loops.iter().map(|corners| clip_polygon_to(self.frame, &moved(corners)));
            Item::Fill { loops: loops.filter(|corners| corners.len() > 2).collect(), color }
        };
        let bounds = match &mut item {
            Item::Line { points, pen } => return items.extend(Item::lines(self.frame.clip(&moved(points)), *pen)),
            Item::Fill { loops, color } => return items.push(fill(loops, *color)),
            Item::Rectangle { frame, color } => return items.push(fill(&[frame.corners().into()], *color)),
            Item::Below { line, down, color } => {
                let loops = Region::Below { line, down: *down }.loops(&self.look.view, VEIL_DEPTH * self.frame.size());
                return items.push(fill(&loops, *color));
            }
            Item::Dot { at, radius, .. } | Item::Ring { at, radius, .. } | Item::Marker { at, radius, .. } => {
                *at = *at + offset;
                Rect::around(*at, *radius)
            }
            Item::Label { frame, .. } => {
                *frame = Rect { min: frame.min + offset, max: frame.max + offset };
                *frame
            }
            // Only the caption and the panels of an export have these.
            Item::Plate { .. } | Item::Text { .. } | Item::CentredText { .. } => return,
        };
        if self.frame.contains(bounds.min) && self.frame.contains(bounds.max) {
            items.push(item);
        }
    }
}

/// What an inset should not hide, on screen.
struct MustShow {
    source: Rect,
    places: Vec<Point>,
    paths: Vec<Vec<Point>>,
}

impl MustShow {
    fn count_in(&self, frame: Rect) -> usize {
        let places = self.places.iter().filter(|&&place| frame.contains(place)).count();
        let paths = self.paths.iter().filter(|path| !frame.clip(path).is_empty()).count();
        usize::from(frame.overlaps(self.source)) + places + paths
    }
}

/// The place at the rim that hides least of the action, and then least of all else. `None` in a view without room.
fn best_frame(size: Vec2, must_show: &MustShow, occupancy: &Occupancy, look: &Look) -> Option<Rect> {
    let inner = look.view.frame().inflated(-MARGIN);
    let leeway = inner.max - inner.min - size;
    if leeway.x < 0.0 || leeway.y < 0.0 {
        return None;
    }
    let last = PLACES_ALONG - 1;
    let grid = (0..=last).flat_map(|row| (0..=last).map(move |column| [column, row]));
    let at_the_rim = grid.filter(|place| place.contains(&0) || place.contains(&last));
    let frames = at_the_rim.map(|place| {
        let [x, y] = place.map(|index| f64::from(index) / f64::from(last));
        let min = inner.min + Vec2::new((leeway.x * x).round(), (leeway.y * y).round());
        Rect { min, max: min + size }
    });
    frames.min_by_key(|&frame| {
        let remoteness = CLUTTER_PER_PIXEL * frame.center().distance(must_show.source.center());
        let crowding = CLUTTER_PER_CROWDING * must_show.count_in(frame.inflated(ELBOW_ROOM * look.weight));
        (must_show.count_in(frame), occupancy.clutter(frame) + crowding + remoteness as usize)
    })
}

/// Once around, from the middle of a side, so that all four corners are joined alike.
fn border_of(frame: Rect) -> Vec<Point> {
    let [first, second, third, fourth] = frame.corners();
    let start = fourth.lerp(first, 0.5);
    vec![start, first, second, third, fourth, start]
}
