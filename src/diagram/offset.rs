//! Offsets: the curves at one distance from the shapes, read from where the edges have that clearance.

use std::f64::consts::PI;

use rustc_hash::FxHashMap;

use super::{Diagram, Edge, HalfEdge};
use crate::arrangement::{Side, Site, SiteKind};
use crate::geometry::{Circle, Conic, ConicKind, Contour, Piece, Point, Shape, bisect};
use crate::number::{Number, Sign, Tier, measure};
use crate::sweep::{Disc, HalfEdgeId, turning_clearances};

/// Below this share of its radius, an arc's chord no longer says whether the arc is a sliver or nearly a circle.
const SHORT_CHORD: f64 = 1e-7;

/// A piece shorter than this share of the distance is not worth having.
const SPECK: f64 = 1e-9;

/// Gives the offsets of one diagram at any distance, as true segments and arcs.
///
/// Which loops there are is decided exactly; the points where their pieces meet are good to rounding.
///
/// ```
/// # use beachline::{Diagram, Shape, diagram::Offsets};
/// let corners = [(0.0, 0.0), (4.0, 0.0), (4.0, 3.0), (0.0, 3.0)];
/// let sides = [0, 1, 2, 3].map(|i| Shape::Segment { from: corners[i].into(), to: corners[(i + 1) % 4].into() });
/// let diagram = Diagram::compute(sides)?;
/// let offsets = Offsets::new(&diagram);
/// let mut lengths: Vec<usize> = offsets.at(1.0).iter().map(|contour| contour.pieces.len()).collect();
/// lengths.sort();
/// assert_eq!(lengths, [4, 8], "sharp corners inside, round ones outside");
/// assert_eq!(offsets.pocket(0.5).count(), 2);
/// # Ok::<(), beachline::Error>(())
/// ```
pub struct Offsets<'a> {
    diagram: &'a Diagram,
    sites: Vec<Site>,
    curves: Vec<Conic>,
    vertices: Vec<Circle>,
    inside: Vec<bool>,
}

/// A place on an edge between which and the next the clearance only rises or only falls.
#[derive(Clone, Copy)]
struct Station {
    t: f64,
    /// `None` at infinity.
    at: Option<Point>,
    /// Of the clearance less the distance.
    sign: Sign,
}

/// Where an offset crosses an edge.
#[derive(Clone, Copy)]
struct Crossing {
    t: f64,
    at: Point,
    /// Whether the clearance rises along the edge's own direction.
    rises: bool,
}

/// A half-edge, and the place of a crossing in the list of its edge.
type Gate = (HalfEdgeId, usize);

/// The offset at one distance, in the making.
struct Level<'a> {
    offsets: &'a Offsets<'a>,
    distance: f64,
    crossings: Vec<Vec<Crossing>>,
    /// For each edge, whether it starts beyond the distance.
    is_beyond: Vec<bool>,
}

impl<'a> Offsets<'a> {
    /// Measures the diagram once, for any number of distances.
    pub fn new(diagram: &'a Diagram) -> Self {
        Self {
            diagram,
            sites: diagram.sites.ids().map(|site| diagram.sites.drawn(site)).collect(),
            curves: diagram.edges().map(|edge| edge.curve(0.0)).collect(),
            vertices: diagram.vertices().map(|vertex| vertex.precise_circle()).collect(),
            inside: diagram.inside_sides(),
        }
    }

    /// The boundary of all that lies within `distance` of the shapes, as closed loops with that region on their left.
    /// There are none unless `distance` is above zero and at most 1e100.
    pub fn at(&self, distance: f64) -> Vec<Contour> {
        self.loops(distance).into_iter().map(|(_, contour)| contour).collect()
    }

    /// The loops at `step`, twice `step` and so on that lie inside closed outlines, until there is no room left.
    pub fn pocket(&self, step: f64) -> impl Iterator<Item = Vec<Contour>> {
        let inside = move |count: u32| {
            // The product of two decimals, not of their roundings.
            let distance = format!("{:.14e}", step * f64::from(count)).parse().unwrap_or(step);
            let loops = self.loops(distance).into_iter().filter(|(side, _)| self.inside[side.0 as usize]);
            Some(loops.map(|(_, contour)| contour).collect::<Vec<_>>()).filter(|loops| !loops.is_empty())
        };
        (1..=u32::MAX).map_while(inside)
    }

    /// All loops of the [pocket](Offsets::pocket), pass after pass, or `None` if it takes more than `most_passes`.
    ///
    /// A refusal costs one offset, however small `step` is. There are no loops unless `step` is above zero.
    pub fn pocket_within(&self, step: f64, most_passes: usize) -> Option<Vec<Contour>> {
        let one_pass_too_far = step * (most_passes as f64 + 1.0);
        if self.pocket(one_pass_too_far).next().is_some() {
            return None;
        }
        Some(self.pocket(step).flatten().collect())
    }

    /// Each with a side that it faces.
    fn loops(&self, distance: f64) -> Vec<(Side, Contour)> {
        if !(distance > 0.0 && distance <= crate::geometry::LARGEST) {
            return Vec::new();
        }
        let discs = self.diagram.parts.vertices.iter().map(|vertex| vertex.disc);
        let signs: Vec<Sign> = discs.map(|disc| self.radius_against(disc, distance)).collect();
        let mut level = Level { offsets: self, distance, crossings: Vec::new(), is_beyond: Vec::new() };
        for edge in self.diagram.edges() {
            let stations = self.stations(edge, &signs, distance);
            level.is_beyond.push(stations[0].sign == Sign::Positive);
            level
                .crossings
                .push(stations.windows(2).filter_map(|pair| level.crossing(edge, pair[0], pair[1])).collect());
        }
        let mut loops = level.whole_circles();
        loops.extend(level.chained());
        loops
    }

    fn radius_against(&self, disc: Disc, distance: f64) -> Sign {
        let sites = &*self.diagram.sites;
        measure!(&sites.figures.precision, |tier| (disc.ring(tier, sites).radius - tier.foreign(distance)).sign())
    }

    fn stations(&self, edge: Edge<'_>, signs: &[Sign], distance: f64) -> Vec<Station> {
        let (curve, Diagram { sites, parts, .. }) = (&self.curves[edge.id().index()], self.diagram);
        let turning = turning_clearances(sites, &parts.edges[edge.id().index()], distance);
        let apex = |t: f64| {
            let sign = turning?[((t / PI).round() as i32).rem_euclid(2) as usize];
            Some(Station { t, at: Some(curve.point(t)), sign })
        };
        let end = |t: f64, vertex: Option<super::Vertex<'_>>| match vertex.map(|vertex| vertex.id().index()) {
            Some(vertex) => Station { t, at: Some(self.vertices[vertex].center), sign: signs[vertex] },
            None => apex(0.0)
                .filter(|_| curve.kind == ConicKind::Ellipse)
                .map_or(Station { t, at: None, sign: Sign::Positive }, |apex| Station { t, ..apex }),
        };
        let (first, last) = (end(curve.start, edge.from()), end(curve.end, edge.to()));
        [first].into_iter().chain(curve.apexes().filter_map(apex)).chain([last]).collect()
    }
}

impl Level<'_> {
    /// A clearance of exactly the distance counts as within it.
    fn crossing(&self, edge: Edge<'_>, a: Station, b: Station) -> Option<Crossing> {
        let rises = b.sign == Sign::Positive;
        if rises == (a.sign == Sign::Positive) {
            return None;
        }
        let (near, far) = if rises { (a, b) } else { (b, a) };
        if near.sign == Sign::Zero {
            return Some(Crossing { t: near.t, at: near.at?, rises });
        }
        let curve = &self.offsets.curves[edge.id().index()];
        let site = &self.offsets.sites[edge.normal_at().unwrap_or(edge.sites()[0].min(edge.sites()[1])).index()];
        let bounds = self.offsets.diagram.sites.bounds()?;
        let out = curve.escape(bounds.center(), bounds.size() + self.distance);
        let t =
            bisect(near.t.clamp(-out, out), far.t.clamp(-out, out), |t| site.distance(curve.point(t)) <= self.distance);
        Some(Crossing { t, at: curve.point(t), rises })
    }

    /// The sides whose offset crosses no edge.
    fn whole_circles(&self) -> Vec<(Side, Contour)> {
        let Offsets { diagram, sites, .. } = self.offsets;
        let whole = |side: Side| {
            let (id, first) = (side.site(), diagram.loops[side.site().index()][usize::from(side.is_left())]);
            let circle = match (diagram.sites.kind(id), side.is_left()) {
                (SiteKind::Point, false) if diagram.sites.curves_at(id).len() == 0 => {
                    Circle { center: sites[id.index()].bounds().min, radius: 0.0 }
                }
                (SiteKind::Circle, _) => sites[id.index()].circle()?,
                _ => return None,
            };
            let is_clear = |half: HalfEdgeId| self.is_beyond[half.edge()] && self.crossings[half.edge()].is_empty();
            let exists = match first {
                HalfEdgeId::NONE => !side.is_left() || circle.radius > self.distance,
                half => HalfEdge { diagram, half }.around().all(|half| is_clear(half.half)),
            };
            let radius = circle.radius + if side.is_left() { -self.distance } else { self.distance };
            let piece = Piece { shape: Shape::Circle { center: circle.center, radius }, is_reversed: side.is_left() };
            exists.then(|| (side, Contour { pieces: vec![piece] }))
        };
        (0..2 * sites.len() as u32).map(Side).filter_map(whole).collect()
    }

    /// The loops that go from cell to cell. In each, a piece runs from where the border rises beyond the distance to where
    /// it comes back.
    fn chained(&self) -> Vec<(Side, Contour)> {
        let diagram = self.offsets.diagram;
        let mut exits: FxHashMap<Gate, Gate> = FxHashMap::default();
        let mut entries = Vec::new();
        for first in diagram.cells().flat_map(|cell| cell.loops()) {
            let gates: Vec<Gate> = first.around().flat_map(|half| self.gates(half.half)).collect();
            for (&gate, &next) in gates.iter().zip(gates.iter().cycle().skip(1)) {
                if self.at(gate).rises != gate.0.is_reversed() {
                    exits.insert(gate, next);
                    entries.push(gate);
                }
            }
        }
        let mut loops = Vec::new();
        for first in entries {
            let (mut entry, mut pieces) = (first, Vec::new());
            while let Some(exit) = exits.remove(&entry) {
                self.add_piece(entry, exit, &mut pieces);
                entry = (exit.0.twin(), exit.1);
            }
            self.drop_specks(&mut pieces);
            loops.extend((!pieces.is_empty()).then(|| (diagram.parts[first.0].side, Contour { pieces })));
        }
        loops
    }

    /// In the direction of the half-edge.
    fn gates(&self, half: HalfEdgeId) -> impl Iterator<Item = Gate> + use<> {
        let count = self.crossings[half.edge()].len();
        (0..count).map(move |place| (half, if half.is_reversed() { count - 1 - place } else { place }))
    }

    fn at(&self, (half, place): Gate) -> Crossing {
        self.crossings[half.edge()][place]
    }

    fn add_piece(&self, entry: Gate, exit: Gate, pieces: &mut Vec<Piece>) {
        let site = self.offsets.sites[self.offsets.diagram.parts[entry.0].side.site().index()];
        let (from, to) = (self.at(entry).at, self.at(exit).at);
        let Circle { center, radius } = site.circle().unwrap_or(Circle { center: site.bounds().min, radius: 0.0 });
        let is_reversed = center.distance(from) < radius;
        let arc = |from: Point, to: Point| {
            let (from, to) = if is_reversed { (to, from) } else { (from, to) };
            Piece { shape: Shape::Arc { center, from, to }, is_reversed }
        };
        let is_short = from.distance(to) <= SHORT_CHORD * center.distance(from);
        match site {
            Site::Segment { .. } => {}
            _ if !is_short && arc(from, to).turn().abs() < 1.9 * PI => return pieces.push(arc(from, to)),
            // Two halves say well what one arc with nearly equal ends says badly, or not at all.
            _ if !is_short || self.goes_round(entry, exit, &site, center) => {
                let opposite = center - (from - center);
                return pieces.extend([arc(from, opposite), arc(opposite, to)]);
            }
            _ => {}
        }
        pieces.extend((from != to).then_some(Piece { shape: Shape::Segment { from, to }, is_reversed: false }));
    }

    /// A joint that is smooth but for rounding has a piece as short as that rounding. It is left out, and its neighbours meet.
    fn drop_specks(&self, pieces: &mut Vec<Piece>) {
        let is_speck =
            |[from, to]: [Point; 2]| from.distance(to) < SPECK * (self.distance + 1e-4 * from.to_vec2().length());
        pieces.retain(|piece| !piece.ends().is_some_and(is_speck));
        for place in 0..pieces.len() {
            let Some([start, _]) = pieces[(place + 1) % pieces.len()].ends() else { continue };
            let Piece { shape: Shape::Segment { from, to } | Shape::Arc { from, to, .. }, is_reversed } =
                &mut pieces[place]
            else {
                continue;
            };
            *(if *is_reversed { from } else { to }) = start;
        }
        if pieces.len() == 1 {
            pieces.clear();
        }
    }

    /// Whether the border of a cell passes behind `center` on its way between two gates that are in the same place.
    fn goes_round(&self, entry: Gate, exit: Gate, site: &Site, center: Point) -> bool {
        let (diagram, ahead) = (self.offsets.diagram, (self.at(entry).at - center).unit());
        let is_large = site.curve().end > PI;
        let strays = |half: HalfEdgeId, from: Option<f64>, to: Option<f64>| {
            let curve = &self.offsets.curves[half.edge()];
            let (start, end) = if half.is_reversed() { (curve.end, curve.start) } else { (curve.start, curve.end) };
            let (from, to) = (from.unwrap_or(start), to.unwrap_or(end));
            let is_astray = |t: f64| match curve.point(t) - center {
                _ if t.is_infinite() => curve.asymptote(t > 0.0).dot(ahead) < 0.9,
                // Where the border reaches the centre of an arc, all of that arc is in sight.
                spoke if site.circle().is_some_and(|own| spoke.length() <= SHORT_CHORD * own.radius) => is_large,
                spoke => spoke.unit().dot(ahead) < 0.9,
            };
            let apexes = Conic { start: from.min(to), end: from.max(to), ..*curve }.apexes();
            [from, from / 2.0 + to / 2.0, to].into_iter().chain(apexes).any(|t| !t.is_nan() && is_astray(t))
        };
        let (first, [from, to]) =
            (HalfEdge { diagram, half: entry.0 }, [entry, exit].map(|gate| Some(self.at(gate).t)));
        if entry.0 == exit.0 && (entry.1 < exit.1) != entry.0.is_reversed() {
            return strays(entry.0, from, to);
        }
        let between: Vec<HalfEdge<'_>> = first.around().skip(1).take_while(|half| half.half != exit.0).collect();
        // The way through infinity is no edge. It is the long way only for a large arc with no border behind it.
        let is_open = between.iter().chain([&first]).any(|half| half.twin().origin().is_none());
        let is_bare =
            || first.around().filter(|half| half.side() == first.side()).all(|half| !strays(half.half, None, None));
        strays(entry.0, from, None)
            || strays(exit.0, None, to)
            || between.iter().any(|half| strays(half.half, None, None))
            || (is_open && is_large && is_bare())
    }
}
