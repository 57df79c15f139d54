//! What is read from the finished diagram, as marks to draw and lines to read.

use beachline::diagram::{Edge, EdgeId, HalfEdge, Offsets, PostOffice, Roadmap};
use beachline::timeline::Names;
use beachline::{Circle, Contour, Diagram, Error, Point, Rect, SiteId, Vec2};
use rustc_hash::FxHashSet;

use crate::picture::{Form, Ink, Mark};
use crate::words::{counted, size};

/// In degrees. The joints of imported outlines bend by less, and real corners by more.
pub const DEFAULT_PRUNING: f64 = 10.0;

/// A pocket with more passes than this is refused.
const MOST_PASSES: usize = 500;
const MOST_INSCRIBED: usize = 150;

/// How far a written medial axis may be from the true one, as a share of the scene's size.
const AXIS_TOLERANCE: f64 = 1e-5;

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Use {
    Delaunay,
    Hull,
    ClosestPair,
    Nearest,
    SpanningTree,
    #[value(skip)]
    PostOffice,
    EmptyCircle,
    MedialAxis,
    #[value(skip)]
    Offset,
    #[value(skip)]
    WidestPath,
}

impl Use {
    pub fn needs_points(self) -> bool {
        matches!(self, Self::ClosestPair | Self::Nearest | Self::SpanningTree)
    }

    pub fn ink(self) -> Ink {
        match self {
            Self::ClosestPair | Self::MedialAxis => Ink::Alarm,
            Self::Delaunay => Ink::Hue(5),
            Self::Hull => Ink::Hue(0),
            Self::Nearest => Ink::Hue(1),
            Self::SpanningTree | Self::WidestPath => Ink::Hue(2),
            Self::EmptyCircle => Ink::Hue(3),
            Self::PostOffice | Self::Offset => Ink::Accent,
        }
    }
}

/// Which uses are on, and their numbers.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Uses {
    on: u16,
    /// In degrees.
    pub pruning: f64,
    pub shows_inscribed: bool,
    pub distance: f64,
    pub is_pocket: bool,
    /// Of the widest path.
    pub ends: [Point; 2],
    /// The radius of the disc whose shortest route is wanted; zero for none.
    pub disc: f64,
}

#[derive(Default)]
pub struct Readings {
    pub marks: Vec<Mark>,
    pub lines: Vec<(Use, String)>,
    pub office: Option<PostOffice>,
}

impl Uses {
    /// All off, with numbers that suit a scene.
    pub fn fitting(bounds: Option<Rect>) -> Self {
        let bounds =
            bounds.filter(|bounds| bounds.size() > 0.0).unwrap_or(Rect::new(Point::default(), Point::new(10.0, 8.0)));
        let reach = Vec2::new(0.31 * bounds.size(), 0.043 * bounds.size());
        Self {
            on: 0,
            pruning: DEFAULT_PRUNING,
            shows_inscribed: true,
            distance: format!("{:.0e}", bounds.size() / 25.0).parse().unwrap_or(1.0),
            is_pocket: false,
            ends: [bounds.center() - reach, bounds.center() + reach],
            disc: 0.0,
        }
    }

    pub fn has(&self, one: Use) -> bool {
        self.on & (1 << one as u16) != 0
    }

    pub fn toggled(self, one: Use) -> Self {
        Self { on: self.on ^ (1 << one as u16), ..self }
    }

    pub fn with(self, more: &[Use]) -> Self {
        Self { on: more.iter().fold(self.on, |on, &one| on | (1 << one as u16)), ..self }
    }

    pub fn is_any_on(&self) -> bool {
        self.on != 0
    }

    /// Whether any is on that needs the finished diagram. The Delaunay graph grows with the sweep.
    pub fn reads_diagram(&self) -> bool {
        self.on & !(1 << Use::Delaunay as u16) != 0
    }

    /// Whether the diagram should step back behind them.
    pub fn fades(&self) -> bool {
        self.on & !(1 << Use::Delaunay as u16 | 1 << Use::PostOffice as u16) != 0
    }

    pub fn read(&self, diagram: &Diagram, names: &Names) -> Result<Readings, Error> {
        let mut reader = Reader { uses: self, diagram, names, out: Readings::default() };
        use Use::{ClosestPair, EmptyCircle, Hull, MedialAxis, Nearest, Offset, SpanningTree, WidestPath};
        for one in [Hull, SpanningTree, Nearest, ClosestPair, EmptyCircle, Offset, MedialAxis, WidestPath]
            .into_iter()
            .filter(|&one| self.has(one))
        {
            let line = match one {
                _ if one.needs_points() && !diagram.sites().are_points() => "It is for scenes of points.".to_owned(),
                EmptyCircle => reader.empty_circle()?,
                Hull => reader.hull(),
                MedialAxis => reader.medial_axis(),
                Offset => reader.offset(),
                WidestPath => reader.widest_path(),
                _ => reader.links(one),
            };
            let needs_outline = one == MedialAxis || (one == Offset && self.is_pocket);
            if let Some((ends, words)) = loose_ends(diagram).filter(|_| needs_outline) {
                reader.out.marks.extend(ends.into_iter().map(|end| Form::Ring(end).inked(Ink::Hue(1), 10.0)));
                reader.out.lines.push((one, format!("{line} But {words}. File → Import settings can weld a gap.")));
            } else {
                reader.out.lines.push((one, line));
            }
        }
        reader.out.office = self.has(Use::PostOffice).then(|| PostOffice::new(diagram)).transpose()?;
        Ok(reader.out)
    }
}

fn pruned_axis(diagram: &Diagram, degrees: f64) -> (Vec<Edge<'_>>, usize) {
    let all = diagram.medial_axis();
    let kept = all.iter().map(|&edge| diagram.edge(edge)).filter(|edge| edge.opening() >= degrees.to_radians());
    (kept.collect(), all.len())
}

/// The medial axis as polylines from fork to fork.
pub fn axis_contours(diagram: &Diagram, degrees: f64) -> Vec<Contour> {
    let Some(bounds) = diagram.sites().bounds() else { return Vec::new() };
    let (edges, tolerance) = (pruned_axis(diagram, degrees).0, AXIS_TOLERANCE * bounds.size());
    let mut left: FxHashSet<EdgeId> = edges.iter().map(|edge| edge.id()).collect();
    let kept = left.clone();
    let mut halves: Vec<HalfEdge<'_>> = edges.iter().flat_map(|edge| [edge.forward(), edge.forward().twin()]).collect();
    // Runs start at forks and tips; what is left then is rings.
    halves.sort_by_cached_key(|half| onward(half.twin(), &kept).is_some());
    let mut contours = Vec::new();
    for first in halves {
        let mut points = Vec::new();
        for half in std::iter::successors(Some(first), |&half| onward(half, &kept))
            .take_while(|half| left.remove(&half.edge().id()))
        {
            let ends =
                [half.edge().from(), half.edge().to()].map(|end| end.map(|vertex| vertex.precise_circle().center));
            let path = half.edge().curve(0.0).paths_between(ends, bounds.inflated(bounds.size()), tolerance).concat();
            points.extend(if half.is_forward() { path } else { path.into_iter().rev().collect() });
        }
        points.dedup_by(|a: &mut Point, b: &mut Point| a.distance(*b) < 1e-4 * tolerance);
        contours.extend((points.len() > 1).then(|| Contour::polyline(&points)));
    }
    contours
}

/// The one way on along the `kept` edges, if there is just one.
fn onward<'a>(half: HalfEdge<'a>, kept: &FxHashSet<EdgeId>) -> Option<HalfEdge<'a>> {
    let mut ways = half.twin().origin()?.leaving().filter(|way| *way != half.twin() && kept.contains(&way.edge().id()));
    ways.next().filter(|_| ways.next().is_none())
}

/// The loose ends, and words on them: a gap makes an outline count for nothing, which is hard to see.
pub fn loose_ends(diagram: &Diagram) -> Option<(Vec<Point>, String)> {
    let ends: Vec<Point> = diagram.loose_ends().into_iter().map(|end| diagram.sites().site(end).bounds().min).collect();
    let some = &ends[..ends.len().min(1000)];
    let pairs = some.iter().enumerate().flat_map(|(place, &a)| some[..place].iter().map(move |&b| (a.distance(b), a)));
    let words = match pairs.min_by(|a, b| a.0.total_cmp(&b.0)) {
        Some((gap, at)) => format!("the closest two are {} apart, at ({}, {})", size(gap), at.x, at.y),
        None => format!("at ({}, {})", ends.first()?.x, ends.first()?.y),
    };
    let count = counted(ends.len(), "loose end");
    Some((
        ends,
        format!(
            "there {} {count}, and what has one is no closed outline; {words}",
            if count.starts_with("1 ") { "is" } else { "are" }
        ),
    ))
}

pub fn offset_contours(diagram: &Diagram, distance: f64, is_pocket: bool) -> Result<Vec<Contour>, String> {
    let offsets = Offsets::new(diagram);
    if !is_pocket {
        return Ok(offsets.at(distance));
    }
    if offsets.pocket(distance * (MOST_PASSES + 1) as f64).next().is_some() {
        return Err(format!("at that distance the pocket would take more than {MOST_PASSES} passes"));
    }
    Ok(offsets.pocket(distance).flatten().collect())
}

struct Reader<'a> {
    uses: &'a Uses,
    diagram: &'a Diagram,
    names: &'a Names,
    out: Readings,
}

impl Reader<'_> {
    fn hull(&mut self) -> String {
        self.out.marks.extend(
            self.diagram.hull_outline().into_iter().map(|curve| Form::Curve(curve).inked(Use::Hull.ink(), 3.0)),
        );
        format!(
            "{} unbounded.",
            counted(self.diagram.hull().len(), "cell") + if self.diagram.hull().len() == 1 { " is" } else { " are" }
        )
    }

    fn links(&mut self, one: Use) -> String {
        let (diagram, ink) = (self.diagram, one.ink());
        let pairs: Vec<[SiteId; 2]> = match one {
            Use::SpanningTree => diagram.spanning_tree().unwrap_or_default(),
            Use::ClosestPair => diagram.closest_pair().into_iter().collect(),
            _ => diagram
                .sites()
                .ids()
                .zip(diagram.nearest_neighbours().unwrap_or_default())
                .filter_map(|(own, other)| Some([own, other?]))
                .collect(),
        };
        let mut total = 0.0;
        for [from, to] in pairs.iter().map(|pair| pair.map(|site| diagram.sites().site(site).bounds().min)) {
            total += from.distance(to);
            let (tip, back) = (from.lerp(to, 0.8), (from - to) * 0.12);
            self.out.marks.extend(match one {
                Use::SpanningTree => vec![Form::segment(from, to).inked(ink, 5.0)],
                Use::ClosestPair => vec![
                    Form::segment(from, to).inked(ink, 5.0),
                    Form::Ring(from).inked(ink, 11.0),
                    Form::Ring(to).inked(ink, 11.0),
                ],
                _ => {
                    let head = vec![tip + back + back.perp() * 0.45, tip, tip + back - back.perp() * 0.45];
                    vec![Form::segment(from, tip).inked(ink, 2.2), Form::Path(head).inked(ink, 2.2)]
                }
            });
        }
        match (one, pairs.first()) {
            (_, None) => "It takes two points.".to_owned(),
            (Use::ClosestPair, Some(&pair)) => format!("{} are {} apart.", self.names.list(pair), size(total)),
            (Use::SpanningTree, _) => format!("{}, {} long in all.", counted(pairs.len(), "link"), size(total)),
            _ => "An arrow leads from each point to its nearest.".to_owned(),
        }
    }

    fn empty_circle(&mut self) -> Result<String, Error> {
        let Some(circle) = self.diagram.largest_empty_circle()? else { return Ok("There are no sites.".to_owned()) };
        let ink = Use::EmptyCircle.ink();
        self.out.marks.extend([Form::Disc(circle).inked(ink, 2.5), Form::Dot(circle.center).inked(ink, 4.5)]);
        Ok(format!("Its radius is {}, with the centre in the hull.", size(circle.radius)))
    }

    fn medial_axis(&mut self) -> String {
        let ((edges, all), sites) = (pruned_axis(self.diagram, self.uses.pruning), self.diagram.sites());
        let curves: Vec<_> = edges.iter().map(|edge| edge.curve(0.0)).collect();
        let mut circles = Vec::new();
        for (edge, curve) in edges.iter().zip(&curves).filter(|_| self.uses.shows_inscribed) {
            let site = sites.drawn(edge.sites()[0]);
            let centers =
                (0..=8).map(|part| curve.point(curve.start + (curve.end - curve.start) * f64::from(part) / 8.0));
            circles.extend(centers.map(|center| Circle { center, radius: site.distance(center) }));
        }
        circles.sort_by(|a, b| b.radius.total_cmp(&a.radius));
        let (mut shown, least) = (Vec::<Circle>::new(), circles.first().map_or(0.0, |largest| largest.radius / 14.0));
        for circle in circles.iter().take_while(|circle| circle.radius > least) {
            if shown.len() < MOST_INSCRIBED
                && shown.iter().all(|other| other.center.distance(circle.center) > 0.9 * other.radius)
            {
                shown.push(*circle);
            }
        }
        self.out.marks.extend(shown.iter().map(|&circle| Form::Disc(circle).inked(Ink::Hue(5), 1.0)));
        self.out.marks.extend(curves.into_iter().map(|curve| Form::Curve(curve).inked(Use::MedialAxis.ink(), 3.2)));
        match (all, shown.first()) {
            (0, _) => "No edge is inside a closed outline. That of an empty circle is only its centre.".to_owned(),
            (_, largest) => {
                let largest = largest.map(|circle| format!(" The largest circle has radius {}.", size(circle.radius)));
                format!(
                    "{}, and {} pruned.{}",
                    counted(edges.len(), "edge"),
                    all - edges.len(),
                    largest.unwrap_or_default()
                )
            }
        }
    }

    fn offset(&mut self) -> String {
        match offset_contours(self.diagram, self.uses.distance, self.uses.is_pocket) {
            Err(why) => format!("Not shown: {why}."),
            Ok(loops) if loops.is_empty() && self.uses.is_pocket => "No closed outline has room for a pass.".to_owned(),
            Ok(loops) => {
                let curves = loops.iter().flat_map(Contour::curves);
                self.out.marks.extend(curves.map(|curve| Form::Curve(curve).inked(Use::Offset.ink(), 2.2)));
                let pieces: usize = loops.iter().map(|contour| contour.pieces.len()).sum();
                format!("{} of {}.", counted(loops.len(), "closed loop"), counted(pieces, "piece"))
            }
        }
    }

    fn widest_path(&mut self) -> String {
        let Uses { ends, disc, .. } = *self.uses;
        let (roads, marks) = (Roadmap::new(self.diagram, ends), &mut self.out.marks);
        let mut line = match roads.widest() {
            None => "The shapes part the two ends.".to_owned(),
            Some(route) => {
                let tightest = Some(route.bottleneck).filter(|circle| circle.radius.is_finite());
                marks.push(Form::Path(route.path).inked(Use::WidestPath.ink(), 4.5));
                marks.extend(tightest.map(|circle| Form::Disc(circle).inked(Ink::Alarm, 2.2)));
                let fits = tightest
                    .map_or("Any disc".to_owned(), |circle| format!("A disc of radius {}", size(circle.radius)));
                format!("{fits} gets through, on a way {} long.", size(route.length))
            }
        };
        if disc > 0.0 {
            let route = roads.shortest(disc);
            line += &route.as_ref().map_or(" The given disc does not fit.".to_owned(), |route| {
                format!(" The given disc needs {}.", size(route.length))
            });
            marks.extend(route.map(|route| Form::Path(route.path).dashed(Ink::Hue(1), 3.0)));
            marks.push(Form::Disc(Circle { center: ends[0], radius: disc }).inked(Ink::Hue(1), 1.6));
        }
        marks.extend(
            ends.into_iter()
                .flat_map(|end| [Form::Dot(end).inked(Ink::Edge, 4.5), Form::Ring(end).inked(Ink::Edge, 9.0)]),
        );
        line
    }
}
