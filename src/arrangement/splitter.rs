//! The third step: a Bentley–Ottmann sweep that cuts the monotone parts wherever they meet.
//!
//! It follows the textbook's algorithm for segments. The *status* lists the curves that the sweep line crosses, from
//! west to east. Two curves are neighbours there just before they cross, so only neighbours are tested. At each event
//! point p:
//!
//! 1. Find the curves that contain p. They are next to each other in the status.
//! 2. Remove them.
//! 3. Insert those of them that go on, and those that start at p, in their order just below p.
//! 4. Test each pair of new neighbours, and queue their crossing if it is below p.
//!
//! ```text
//!    a   b   c   d        status above p:  a b c d
//!    │    ╲ ╱    │
//!    │     p     │        c goes on, b ends, e starts
//!    │    ╱ ╲    │
//!    a   c   e   d        status below p:  a c e d        tested:  a|c  c|e  e|d
//! ```
//!
//! There are three differences. The top and the bottom of a circle are event points too, where its two halves enter and
//! leave the status without being cut. Parts that overlap share one item of the status. And the event queue is in two
//! halves: the event points of the input are sorted beforehand, and only crossings go through a heap.

use std::cmp::Ordering;
use std::ops::ControlFlow;

use smallvec::SmallVec;

use super::active_curve::{ActiveCurve, LeavingCurves, merge_overlapping};
use super::figures::Figures;
use super::ids::{MAX_SITES, SiteId, SupportId};
use super::landmark::{EventPoint, Landmark};
use super::monotone::{Rank, Schedule};
use super::prefetch::prefetch_event_points;
use super::subdivision::Subdivision;
use super::support::Crossing;
use super::topology::FixedEventKind;
use crate::Error;
use crate::collections::{EventQueue, Link, LinkedTree, QueueEntry, SearchOutcome};
use crate::number::{Approx, Sign};

/// How many events pass between two reports of progress.
const PROGRESS_INTERVAL: usize = 1024;

/// Curves that are next to each other in the status, from west to east.
type AdjacentCurves = SmallVec<[Link; 4]>;

/// The crossing of the curve `west` with its east neighbour.
#[derive(Clone, Copy)]
struct CrossingEvent {
    crossing: Crossing,
    west: Link,
}

impl QueueEntry<CrossingEvent> {
    fn event_point(&self) -> EventPoint {
        EventPoint { height: self.height, landmark: Landmark::Crossing(self.event.crossing) }
    }
}

struct Splitter<'a> {
    figures: &'a mut Figures,
    schedule: &'a Schedule,
    status: LinkedTree<ActiveCurve>,
    /// The crossings of curves that are neighbours in the status.
    queue: EventQueue<CrossingEvent>,
    /// For each rank, a curve in the status that ends there, if one is known. It saves a search.
    ending_at: Vec<Option<Link>>,
    /// The event point that is being handled.
    current: EventPoint,
    output: Subdivision,
}

/// Runs the sweep, and adds the crossings that it finds to `figures`.
pub(super) fn split(
    figures: &mut Figures,
    schedule: &Schedule,
    progress: &mut dyn FnMut(f64) -> ControlFlow<()>,
) -> Result<Subdivision, Error> {
    let event_points = &schedule.event_points;
    let output = Subdivision::with_capacity(event_points.len());
    let Some(&first) = event_points.first() else { return Ok(output) };
    let mut splitter = Splitter {
        figures,
        schedule,
        status: LinkedTree::default(),
        queue: EventQueue::default(),
        ending_at: vec![None; event_points.len()],
        current: first,
        output,
    };

    for (&event_point, rank) in event_points.iter().zip(0..) {
        prefetch_event_points(splitter.figures, schedule, rank);
        splitter.report_progress(rank, progress)?;
        while let Some(event) = splitter.pop_crossing_above(event_point) {
            splitter.handle_crossing(event)?;
            splitter.report_progress(rank, progress)?;
        }

        splitter.current = event_point;
        match event_point.landmark {
            Landmark::Point(point) => splitter.handle_input_point(point, rank),
            Landmark::Top(circle) => splitter.handle_top(circle, rank),
            Landmark::Bottom(circle) => splitter.handle_bottom(circle, rank)?,
            Landmark::Crossing(_) => unreachable!("the schedule has no crossings"),
        }
    }
    Ok(splitter.output)
}

/// The four kinds of event.
impl Splitter<'_> {
    /// A point that a shape names. Curves may start there, end there or pass through it.
    fn handle_input_point(&mut self, point: SiteId, rank: Rank) {
        self.output.add_point_event(self.current.height, point);
        let starting = self.schedule.starting_at(rank);

        let mut leaving = LeavingCurves::new();
        let east_neighbour = match self.find_input_point(point, rank) {
            SearchOutcome::Found(found) => {
                let through = self.curves_through_input_point(point, rank, found);
                self.remove_arriving(point, &through, Some(rank), &mut leaving)
            }
            // An isolated point leaves the status as it is.
            SearchOutcome::Before(_) if starting.is_empty() => return,
            SearchOutcome::Before(east_neighbour) => east_neighbour,
        };
        leaving.extend(starting.iter().map(ActiveCurve::new));
        self.insert_leaving(point, leaving, east_neighbour);
    }

    /// Two or more curves cross or touch in a point that no shape names. It becomes a site, and all of them go on.
    fn handle_crossing(&mut self, event: CrossingEvent) -> Result<(), Error> {
        if self.output.pieces.len() + self.figures.point_count() > MAX_SITES {
            return Err(Error::TooManySites(MAX_SITES));
        }
        let through = self.curves_through_crossing(event.west);
        let crossing = self.canonical_crossing(event.crossing, &through);
        let point = self.figures.add_crossing(crossing);
        // The stored point has a guaranteed accuracy, which the height in the queue does not.
        self.current.height = self.figures.height(Landmark::Point(point));
        self.output.add_point_event(self.current.height, point);

        let mut leaving = LeavingCurves::new();
        let east_neighbour = self.remove_arriving(point, &through, None, &mut leaving);
        self.insert_leaving(point, leaving, east_neighbour);
        Ok(())
    }

    /// The two halves of a circle enter the status, as one piece. Because of the tilt, no other curve passes through
    /// here.
    fn handle_top(&mut self, circle: SupportId, rank: Rank) {
        let piece = self.output.add_piece(circle);
        self.output.add_piece_event(self.current.height, FixedEventKind::Top, piece);

        let starting = self.schedule.starting_at(rank);
        let mut halves: LeavingCurves =
            starting.iter().map(|part| ActiveCurve { piece, ..ActiveCurve::new(part) }).collect();
        // The west half, which is the forward one, comes first.
        halves.sort_by_key(|half| !half.heading.forward);
        merge_overlapping(&mut halves);

        let east_neighbour = self.first_curve_east_of_top(circle);
        self.insert_curves(halves, east_neighbour);
    }

    /// The two halves of a circle leave the status, and their pieces become one.
    fn handle_bottom(&mut self, circle: SupportId, rank: Rank) -> Result<(), Error> {
        let [west_half, east_half] = self
            .halves_ending_at(circle, rank)
            .ok_or(Error::Internal("the halves of a circle do not meet at its bottom"))?;
        let west_neighbour = self.status.before(west_half);
        let east_neighbour = self.status.after(east_half);

        let west_piece = self.remove_curve(west_half).piece;
        let east_piece = self.remove_curve(east_half).piece;
        self.output.join_at_bottom(west_piece, east_piece);
        self.output.add_piece_event(self.current.height, FixedEventKind::Bottom, west_piece);

        self.test_neighbours(west_neighbour, east_neighbour);
        Ok(())
    }

    /// Every so many events, tells `progress` how far the sweep has come, and fails if it asks to stop.
    #[inline(always)]
    fn report_progress(&self, rank: Rank, progress: &mut dyn FnMut(f64) -> ControlFlow<()>) -> Result<(), Error> {
        if self.output.fixed_events.len().is_multiple_of(PROGRESS_INTERVAL) {
            let share_done = f64::from(rank) / self.schedule.event_points.len() as f64;
            if progress(share_done).is_break() {
                return Err(Error::Cancelled);
            }
        }
        Ok(())
    }
}

/// Step 1: finding the event point in the status.
impl Splitter<'_> {
    /// A curve that contains a point of the input, or else the place of that point between two curves.
    #[inline]
    fn find_input_point(&self, point: SiteId, rank: Rank) -> SearchOutcome {
        match self.ending_at[rank as usize] {
            Some(ending) => SearchOutcome::Found(ending),
            None => self.status.search(|link| self.side_of_input_point(point, rank, link)),
        }
    }

    /// Where a point of the input lies from a curve: `Less` is west, and `Equal` on it. The cheap tests come first.
    #[inline(always)]
    fn side_of_input_point(&self, point: SiteId, rank: Rank, link: Link) -> Ordering {
        let curve = &self.status[link];
        if curve.end == rank {
            return Ordering::Equal;
        }
        let [x, _] = *self.figures.stored(point);
        if let Some(side) = self.figures.side_of_bounds(x, curve.bounds) {
            return side;
        }
        let on_support = self.figures.is_end_of_defining_shape(point, curve.heading.support);
        self.figures.side_of_curve(Landmark::Point(point), curve.heading, on_support)
    }

    /// All curves that contain a point of the input, given one of them.
    fn curves_through_input_point(&self, point: SiteId, rank: Rank, found: Link) -> AdjacentCurves {
        let contains_point = |link: Link| self.side_of_input_point(point, rank, link) == Ordering::Equal;
        let mut through = AdjacentCurves::new();

        let mut westmost = found;
        while let Some(link) = self.status.before(westmost)
            && contains_point(link)
        {
            through.push(link);
            westmost = link;
        }
        through.reverse();
        through.push(found);

        let mut eastmost = found;
        while let Some(link) = self.status.after(eastmost)
            && contains_point(link)
        {
            through.push(link);
            eastmost = link;
        }
        through
    }

    /// All curves that meet in the current crossing, given one of them. Popping the crossing has marked them.
    fn curves_through_crossing(&self, found: Link) -> AdjacentCurves {
        let mut link = found;
        while let Some(west) = self.status.before(link)
            && self.status[west].meets_east_now
        {
            link = west;
        }

        let mut through = AdjacentCurves::new();
        through.push(link);
        while self.status[link].meets_east_now
            && let Some(east) = self.status.after(link)
        {
            through.push(east);
            link = east;
        }
        through
    }

    /// Any two of the curves through a crossing would define it. This takes the two first supports, so that the choice,
    /// and with it the id of the point, does not depend on the direction of the sweep.
    fn canonical_crossing(&self, found: Crossing, through: &[Link]) -> Crossing {
        if through.len() <= 2 {
            return found;
        }
        let mut supports: Vec<SupportId> = through.iter().map(|&link| self.status[link].heading.support).collect();
        supports.sort_unstable_by_key(|&support| self.figures.crossing_order(support));
        let supports = [supports[0], supports[1]];
        Crossing { supports, turn: self.figures.turn_of_supports(Landmark::Crossing(found), supports) }
    }

    fn first_curve_east_of_top(&self, circle: SupportId) -> Option<Link> {
        let top = Landmark::Top(circle);
        let x = self.figures.place(self.figures.precision.fast(), top).x;
        let side_of_top = |link: Link| {
            let curve = &self.status[link];
            match self.figures.side_of_bounds(x, curve.bounds) {
                Some(side) => side,
                None => self.figures.side_of_curve(top, curve.heading, false),
            }
        };
        match self.status.search(side_of_top) {
            SearchOutcome::Found(link) => Some(link),
            SearchOutcome::Before(east_neighbour) => east_neighbour,
        }
    }

    /// The west and the east half of a circle at its bottom. They are neighbours unless the status is inconsistent.
    fn halves_ending_at(&self, circle: SupportId, rank: Rank) -> Option<[Link; 2]> {
        let known = self.ending_at[rank as usize]?;
        let halves = if self.status[known].heading.forward {
            [known, self.status.after(known)?]
        } else {
            [self.status.before(known)?, known]
        };
        let are_on_circle = halves.iter().all(|&half| self.status[half].heading.support == circle);
        are_on_circle.then_some(halves)
    }
}

/// Steps 2 and 3: changing the status.
impl Splitter<'_> {
    /// Removes the curves `through` a point and ends their pieces there. Gives the first curve east of the point.
    ///
    /// Those that go on below are added to `leaving`. A crossing has no `rank`, and no part ends at one.
    fn remove_arriving(
        &mut self,
        point: SiteId,
        through: &[Link],
        rank: Option<Rank>,
        leaving: &mut LeavingCurves,
    ) -> Option<Link> {
        let east_neighbour = through.last().and_then(|&eastmost| self.status.after(eastmost));
        for &link in through {
            let mut curve = self.remove_curve(link);
            self.output.set_lower_end(curve.piece, curve.heading, point);
            if let Some(rank) = rank {
                curve.drop_parts_ending_at(rank);
            }
            if curve.goes_on() {
                leaving.push(curve);
            }
        }
        east_neighbour
    }

    /// Starts a new piece for each curve that leaves a point, and inserts the curves in their order just below it.
    fn insert_leaving(&mut self, point: SiteId, mut leaving: LeavingCurves, east_neighbour: Option<Link>) {
        leaving.sort_by(|a, b| self.figures.leaving_order(point, a.heading, b.heading));
        merge_overlapping(&mut leaving);
        for curve in &mut leaving {
            curve.piece = self.output.add_piece(curve.heading.support);
            self.output.set_upper_end(curve.piece, curve.heading, point);
        }
        self.insert_curves(leaving, east_neighbour);
    }

    /// Takes a curve out of the status. The crossing of its west neighbour stays queued until that is tested again.
    fn remove_curve(&mut self, link: Link) -> ActiveCurve {
        self.cancel_crossing(link);
        let curve = ActiveCurve { meets_east_now: false, ..self.status[link].clone() };
        self.status.remove(link);

        let known_ending = &mut self.ending_at[curve.end as usize];
        if *known_ending == Some(link) {
            *known_ending = None;
        }
        curve
    }

    /// Inserts curves before `east_neighbour`, and tests all pairs that have become neighbours. With no curves, that is
    /// the pair on either side of the gap.
    fn insert_curves(&mut self, curves: LeavingCurves, east_neighbour: Option<Link>) {
        let mut west = match east_neighbour {
            Some(east) => self.status.before(east),
            None => self.status.last(),
        };
        for curve in curves {
            for cover in &curve.covers {
                self.output.covering_shapes.push((curve.piece, cover.shape));
            }
            let end = curve.end;
            let inserted = Some(self.status.insert_before(east_neighbour, curve));
            self.ending_at[end as usize] = inserted;
            self.test_neighbours(west, inserted);
            west = inserted;
        }
        self.test_neighbours(west, east_neighbour);
    }
}

/// Step 4: the queue of crossings.
impl Splitter<'_> {
    /// Queues the crossing of two new neighbours, in place of any that `west` had with its old one. `None` stands for
    /// an end of the status.
    fn test_neighbours(&mut self, west: Option<Link>, east: Option<Link>) {
        let Some(west) = west else { return };
        self.cancel_crossing(west);
        let Some(east) = east else { return };
        if let Some((height, crossing)) = self.next_crossing(&self.status[west], &self.status[east]) {
            let handle = self.queue.push(height, CrossingEvent { crossing, west });
            self.status[west].queued_crossing = Some(handle);
        }
    }

    fn cancel_crossing(&mut self, west: Link) {
        if let Some(handle) = self.status[west].queued_crossing.take() {
            self.queue.cancel(handle);
        }
    }

    /// Where two neighbours cross or touch, with its height, if that is below the sweep line and above the ends of
    /// both.
    fn next_crossing(&self, west: &ActiveCurve, east: &ActiveCurve) -> Option<(Approx, Crossing)> {
        // The halves of one circle meet only at its bottom, which is in the schedule.
        if west.heading.support == east.heading.support || !west.bounds.overlaps(east.bounds) {
            return None;
        }
        let higher_end = self.schedule.event_points[west.end.min(east.end) as usize];

        // If the two arrive at a common end in their present order, that end is the one crossing that could be found.
        // Leaving now spares arithmetic the tie between the two.
        if west.end == east.end
            && let Landmark::Point(common_end) = higher_end.landmark
            && self.figures.turn(common_end, west.heading, east.heading) != Sign::Positive
        {
            return None;
        }

        let crossing = self.figures.crossing_of_neighbours(west.heading, east.heading)?;
        let at = self.figures.event_point(Landmark::Crossing(crossing));
        let is_ahead = self.figures.is_above(at, higher_end) && self.figures.is_above(self.current, at);
        is_ahead.then_some((at.height, crossing))
    }

    /// Moves the sweep line to the highest crossing, if that is above `limit`. One that is at `limit` itself is
    /// cancelled when that point is handled.
    ///
    /// Where several curves meet, each pair of neighbours has an event. All of them are popped, and their curves
    /// marked.
    fn pop_crossing_above(&mut self, limit: EventPoint) -> Option<CrossingEvent> {
        let figures = &*self.figures;
        let exact_order = |a: &QueueEntry<CrossingEvent>, b: &QueueEntry<CrossingEvent>| {
            figures.compare_heights(a.event_point(), b.event_point())
        };
        let highest = *self.queue.peek(limit.height.lower(), &exact_order)?;
        if !figures.is_above(highest.event_point(), limit) {
            return None;
        }
        self.current = highest.event_point();

        while let Some(&entry) = self.queue.peek(highest.height.lower(), &exact_order)
            && exact_order(&entry, &highest) == Ordering::Equal
        {
            self.queue.pop(&exact_order);
            let west = &mut self.status[entry.event.west];
            west.queued_crossing = None;
            west.meets_east_now = true;
        }
        Some(highest.event)
    }
}
