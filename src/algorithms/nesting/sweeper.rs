//! Which circle lies in which, by the sweep of Kim, Lee and Sugihara (2006).

use std::cmp::Ordering;
use std::sync::Arc;

use crate::Error;
use crate::algorithms::descriptor::AcceptedShapes;
use crate::arrangement::OBLIQUE;
use crate::collections::{Groups, Link, LinkedTree, sort_descending};
use crate::geometry::{Circle, Shape};
use crate::number::{Approx, Number, Precision, Sign, Tier, Vector, decide};

/// The inclusion hierarchy of circles that do not cross.
///
/// A vertical line sweeps from left to right, and keeps the intervals that the circles cut it into in a balanced tree.
/// Circles may touch. Of equal circles, each is inside the one before it. A point is a circle that contains nothing, and
/// is outside a circle that it lies on.
///
/// ```
/// use beachline::{Diagram, Shape, algorithms::Nesting};
///
/// let circle = |x, radius| Shape::Circle { center: (x, 0.0).into(), radius };
/// let shapes = [circle(1.0, 1.0), circle(0.0, 4.0), circle(-2.0, 2.0), circle(-2.0, 0.5)];
/// let nesting = Nesting::new(shapes)?;
/// assert_eq!(nesting.parents(), [Some(1), None, Some(1), Some(2)]);
/// assert_eq!(nesting.children(Some(1)), [2, 0]);
///
/// // The diagram of one level: a circle and its children.
/// let level: Vec<Shape> = [1, 2, 0].map(|index| shapes[index]).into();
/// assert!(Diagram::compute(level)?.verify().is_empty());
/// # Ok::<(), beachline::Error>(())
/// ```
#[derive(Clone)]
pub struct Nesting {
    parents: Vec<Option<usize>>,
    /// Under each circle's index plus one; those in no circle under zero.
    children: Groups<usize>,
    pub(super) operations: u64,
}

/// At equal x, circles close, then points are placed, and then circles open, the largest first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Kind {
    Closes,
    Point,
    Opens,
}

/// The lower end of an interval of the sweep line. Only the lowest interval has none.
#[derive(Clone, Copy)]
pub(super) struct Floor {
    pub circle: u32,
    /// Whether it is on the upper half of the circle.
    pub is_top: bool,
}

pub(super) struct Sweeper {
    precision: Precision,
    pub events: Vec<(Kind, u32)>,
    /// From the bottom up.
    pub floors: LinkedTree<Floor>,
    links: Vec<Option<[Link; 2]>>,
    pub parents: Vec<Option<usize>>,
    opened: Vec<usize>,
    pub operations: u64,
}

pub(super) fn circle_of(shape: &Shape) -> Circle {
    shape.circle().unwrap_or(Circle { center: shape.bounds().min, radius: 0.0 })
}

fn ring<T: Tier>(tier: T, circle: Circle) -> (Vector<T::N>, T::N) {
    (tier.input_point(circle.center), tier.input(circle.radius))
}

impl Sweeper {
    /// The shapes are valid circles and points.
    pub fn new(shapes: Arc<[Shape]>) -> Self {
        let precision = Precision::new(shapes.clone(), OBLIQUE);
        let kinds = |shape: &Shape| match circle_of(shape).radius > 0.0 {
            true => &[Kind::Opens, Kind::Closes][..],
            false => &[Kind::Point],
        };
        let events =
            shapes.iter().zip(0..).flat_map(|(shape, index)| kinds(shape).iter().map(move |&kind| (kind, index)));
        fn x<T: Tier>(tier: T, shapes: &[Shape], (kind, index): (Kind, u32)) -> T::N {
            let (center, radius) = ring(tier, circle_of(&shapes[index as usize]));
            center.x + radius.signed(Sign::positive_if(kind == Kind::Closes))
        }
        let is_first = |&(_, a): &(Approx, (Kind, u32)), &(_, b): &(Approx, (Kind, u32))| {
            let by_x = decide!(&precision, |tier| (x(tier, &shapes, b) - x(tier, &shapes, a)).sign()).ordering();
            let [first, second] = [a, b].map(|(_, index)| circle_of(&shapes[index as usize]).radius);
            let outer_first = first.total_cmp(&second).then(b.1.cmp(&a.1));
            by_x.then(b.0.cmp(&a.0)).then(if a.0 == Kind::Closes { outer_first.reverse() } else { outer_first })
        };
        let events = sort_descending(events, |event| -x(precision.fast(), &shapes, event), is_first);
        Self {
            events: events.into_iter().map(|(_, event)| event).collect(),
            floors: LinkedTree::default(),
            links: vec![None; shapes.len()],
            parents: vec![None; shapes.len()],
            opened: Vec::new(),
            operations: 0,
            precision,
        }
    }

    pub fn circle(&self, index: u32) -> Circle {
        circle_of(&self.precision.shapes()[index as usize])
    }

    /// The circle that an interval is directly inside.
    pub fn owner(&self, floor: Floor) -> Option<usize> {
        if floor.is_top { self.parents[floor.circle as usize] } else { Some(floor.circle as usize) }
    }

    /// Whether `floor` is above the leftmost point of a circle.
    fn is_above(&self, floor: Floor, circle: Circle) -> bool {
        let other = self.circle(floor.circle);
        let outside = decide!(&self.precision, |tier| {
            let ((center, radius), (other_center, other_radius)) = (ring(tier, circle), ring(tier, other));
            ((Vector::new(center.x - radius, center.y) - other_center).square() - other_radius.square()).sign()
        });
        let is_inside = outside == Sign::Negative || (outside == Sign::Zero && circle.radius > 0.0);
        if is_inside { floor.is_top } else { circle.center.y < other.center.y }
    }

    /// Circles that cross are neighbours on the line before it gets to where they do, as in Shamos and Hoey's test.
    fn refuse_crossing(&mut self, below: Option<Link>, above: Option<Link>) -> Result<(), Error> {
        let Some((below, above)) = below.zip(above) else { return Ok(()) };
        let [a, b] = [below, above].map(|link| self.floors[link].circle);
        self.operations += u64::from(a != b);
        let cross = a != b
            && decide!(&self.precision, |tier| {
                let ((center, radius), (other, other_radius)) =
                    (ring(tier, self.circle(a)), ring(tier, self.circle(b)));
                let apart = (other - center).square();
                Ok((apart - (radius + other_radius).square()).sign()?.ordering() == Ordering::Less
                    && (apart - (radius - other_radius).square()).sign()?.ordering() == Ordering::Greater)
            });
        if cross { Err(Error::Crossing([a.min(b) as usize, a.max(b) as usize])) } else { Ok(()) }
    }

    /// Handles one event, and says how many nodes of the tree it searched.
    pub fn handle(&mut self, (kind, index): (Kind, u32)) -> Result<u64, Error> {
        if let Some([bottom, top]) = self.links[index as usize].take() {
            for link in [bottom, top] {
                let (below, above) = (self.floors.before(link), self.floors.after(link));
                self.floors.remove(link);
                self.refuse_crossing(below, above)?;
            }
            return Ok(0);
        }
        let (circle, mut searched) = (self.circle(index), 0);
        let above = self.floors.first_where(|link| {
            searched += 1;
            self.is_above(self.floors[link], circle)
        });
        self.operations += searched;
        let below = above.map_or_else(|| self.floors.last(), |above| self.floors.before(above));
        self.parents[index as usize] = below.and_then(|below| self.owner(self.floors[below]));
        if kind == Kind::Opens {
            let [bottom, top] =
                [false, true].map(|is_top| self.floors.insert_before(above, Floor { circle: index, is_top }));
            self.links[index as usize] = Some([bottom, top]);
            self.refuse_crossing(below, Some(bottom))?;
            self.refuse_crossing(Some(top), above)?;
        }
        self.opened.push(index as usize);
        Ok(searched)
    }

    /// The hierarchy of the circles that have been placed.
    pub fn finish(self) -> Nesting {
        let under = |&child: &usize| (self.parents[child].map_or(0, |parent| parent as u32 + 1), child);
        let children = Groups::new(self.parents.len() + 1, &self.opened.iter().map(under).collect::<Vec<_>>());
        Nesting { parents: self.parents, children, operations: self.operations }
    }
}

impl Nesting {
    /// Fails on a segment or an arc, and on circles that cross.
    pub fn new(shapes: impl AsRef<[Shape]>) -> Result<Self, Error> {
        Shape::validate_all(shapes.as_ref())?;
        AcceptedShapes::Circles.check(shapes.as_ref())?;
        let mut sweeper = Sweeper::new(shapes.as_ref().into());
        for event in std::mem::take(&mut sweeper.events) {
            sweeper.handle(event)?;
        }
        Ok(sweeper.finish())
    }

    /// For each shape, the index of the smallest circle that contains it.
    pub fn parents(&self) -> &[Option<usize>] {
        &self.parents
    }

    /// The shapes directly inside a circle, or for `None` inside none, from left to right.
    pub fn children(&self, circle: Option<usize>) -> &[usize] {
        &self.children[circle.map_or(0, |circle| circle + 1)]
    }

    /// Every shape with the number of circles round it, each before those inside it.
    pub fn outline(&self) -> impl Iterator<Item = (usize, usize)> {
        let mut ahead: Vec<(usize, usize)> = self.children(None).iter().rev().map(|&root| (root, 0)).collect();
        std::iter::from_fn(move || {
            let (shape, depth) = ahead.pop()?;
            ahead.extend(self.children(Some(shape)).iter().rev().map(|&child| (child, depth + 1)));
            Some((shape, depth))
        })
    }
}
