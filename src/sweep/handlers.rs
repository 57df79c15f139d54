//! The four handlers: point, top, merge and circle.
//!
//! With only points as input, a point event is the textbook's site event, and there are no tops or merges. The rest
//! follows Jin et al., "A sweepline algorithm for Euclidean Voronoi diagram of circles" (2006), and Na, "Plane sweep
//! algorithm for circular arcs" (2018), without their assumption of general position.
//!
//! Each handler does the four things that the pseudocode on screen shows: it finds its place on the beach line, removes
//! and adds waves, ends and starts edges, and updates the circle events of the waves whose neighbours have changed.
//! The code does not always keep that order. For one thing, a wave stores the half-edge that its breakpoint traces, so
//! an edge is started before its waves are inserted. No handler does any arithmetic.
//!
//! In the drawings, a breakpoint is `|` if it runs along a conic, `!` along a normal and `:` along a curve; see
//! [`Track`]. The name under it is that of its half-edge, and `e'` is the twin of `e`.

use smallvec::SmallVec;

use super::disc::{CircleEstimate, Disc};
use super::observer::SweepObserver;
use super::predicate_observer::PredicateObserver;
use super::predicates;
use super::sweeper::{HalfEdges, Handled, NO_NEIGHBOUR, PlannedWave, Sweeper, only_side_of, outside_of};
use super::wave::Track;
use crate::Error;
use crate::arrangement::{Branch, Landmark, Side, SiteId};
use crate::collections::Link;

const NOT_ON_BEACH_LINE: Error = Error::Internal("a curve ends that is not on the beach line");

/// The waves that shrink to one point at the same time, in no order. In general position there is one.
pub(super) type VanishingWaves = SmallVec<[Link; 4]>;

/// All the queued events of one circle, which the sweep line has reached.
pub(super) struct DueCircleEvent {
    pub disc: Disc,
    pub estimate: CircleEstimate,
    pub vanishing: VanishingWaves,
}

/// The point event.
impl<O: SweepObserver, P: PredicateObserver> Sweeper<'_, O, P> {
    /// The sweep line reaches a point site.
    ///
    /// A lone point p splits the wave above it. This is the textbook's site event.
    ///
    /// ```text
    /// before        A
    /// after     A | p | A
    ///             e   e'
    /// ```
    ///
    /// If curves end in the point, they are its *branches*, and the event is shown as a start, end, joint or cross.
    #[inline]
    pub fn handle_point(&mut self, point: SiteId) -> Result<Handled, Error> {
        let branches = self.sites.branches(point);
        if branches.is_empty() {
            self.split_wave(Landmark::Point(point), &[], only_side_of(point));
        } else {
            self.handle_point_with_branches(point, branches)?;
        }
        Ok(Handled::FixedEvent)
    }

    /// Some curves arrive at `point` from above, and the others leave it below.
    #[inline]
    fn handle_point_with_branches(&mut self, point: SiteId, branches: &[Branch]) -> Result<(), Error> {
        let (arriving, leaving) = branches.split_at(branches.partition_point(|branch| branch.arrives));
        let plan = self.plan_waves_below(point, arriving, leaving);

        let mut ended = HalfEdges::new();
        if arriving.is_empty() {
            // No curve leads to the place on the beach line, so it is searched for, as for a lone point.
            self.split_wave(Landmark::Point(point), &plan, only_side_of(point));
        } else {
            self.replace_arriving_waves(arriving, &plan, &mut ended)?;
        }

        // Where curves meet, there is a vertex whose circle has radius zero. One edge just passes through a free end.
        if branches.len() > 1 {
            let started: HalfEdges = plan.iter().filter_map(|wave| wave.track.half_edge()).collect();
            self.add_vertex(Disc::Point(point), None, &ended, &started);
        }
        Ok(())
    }

    /// Swaps the waves between the curves that arrive at a point for those of `plan`, and lists the half-edges that
    /// end.
    ///
    /// Here s and t cross, and go on as u and v. The two outer waves stay. The first wave of `plan` stands for the left
    /// one, and only gives it its new track.
    ///
    /// ```text
    ///   s \   / t         before    s : s | t : t
    ///      \ /                            a
    ///       p
    ///      / \            after     s | u : u | v : v | t
    ///   u /   \ v                     b       c       d
    /// ```
    #[inline]
    fn replace_arriving_waves(
        &mut self,
        arriving: &[Branch],
        plan: &[PlannedWave],
        ended: &mut HalfEdges,
    ) -> Result<(), Error> {
        let wave_left_of = |branch: Option<&Branch>| self.state.wave_left_of_curve.get(&branch?.west).copied();
        let left = wave_left_of(arriving.first()).ok_or(NOT_ON_BEACH_LINE)?;
        let left_of_last = wave_left_of(arriving.last()).ok_or(NOT_ON_BEACH_LINE)?;
        let right = self.right_neighbour(left_of_last)?;

        for branch in arriving {
            self.state.wave_left_of_curve.remove(&branch.west);
        }
        self.remove_waves_between(left, right, ended)?;
        // One edge runs into the point between each two neighbouring curves.
        if ended.len() + 1 != arriving.len() {
            return Err(Error::Internal("the curves that end in one point are not neighbours"));
        }

        self.state.beach_line[left].track = plan[0].track;
        self.insert_waves(&plan[1..], Some(right));
        self.update_circle_events(left, right);
        Ok(())
    }

    /// Splits the wave above `landmark`, and puts the waves of `plan` and then a wave of `last` between its two parts.
    ///
    /// The two outer breakpoints start at the same place and trace one new edge, in opposite directions.
    ///
    /// ```text
    /// before              A
    /// after     A | plan ... last | A
    ///             e               e'
    /// ```
    #[inline]
    fn split_wave(&mut self, landmark: Landmark, plan: &[PlannedWave], last: Side) {
        let beach_line = &self.state.beach_line;
        let Some(above) = predicates::wave_above(self.sites, self.predicate_observer, beach_line, landmark) else {
            // This is the first event, and the new waves are all of the beach line.
            self.insert_waves(plan, None);
            self.insert_wave(last, Track::End, None);
            return;
        };
        self.observer.wave_split(&beach_line[above], || predicates::search_path(self.sites, beach_line, landmark));

        let split_side = beach_line[above].side;
        let first = plan.first().map_or(last, |wave| wave.side);
        let half_edge = self.start_edge(split_side, first, None);

        // The old wave lives on as the right part, since that keeps the old breakpoint at its right end.
        let left_part = self.insert_wave(split_side, Track::Conic(half_edge), Some(above));
        self.insert_waves(plan, Some(above));
        self.insert_wave(last, Track::Conic(half_edge.twin()), Some(above));

        self.update_circle_events(left_part, above);
    }
}

/// The top and merge events.
impl<O: SweepObserver, P: PredicateObserver> Sweeper<'_, O, P> {
    /// The sweep line touches the top of a circle or an arc.
    ///
    /// This is a site event with three new waves. The two breakpoints between them run down the circle itself.
    ///
    /// ```text
    /// before                     A
    /// after     A | outside : inside : outside | A
    ///             e                            e'
    /// ```
    pub fn handle_top(&mut self, site: SiteId) -> Result<Handled, Error> {
        let outside = outside_of(site);
        let inside = outside.opposite();
        let circle = self.sites.support(outside).ok_or(Error::Internal("a point has a top"))?;
        let plan = [PlannedWave::left_of_curve(outside), PlannedWave::left_of_curve(inside)];
        self.split_wave(Landmark::Top(circle), &plan, outside);
        Ok(Handled::FixedEvent)
    }

    /// The sweep line leaves a circle or an arc at its bottom, where the two breakpoints that ran down it meet.
    ///
    /// All waves between them vanish, and the two outside waves become one. There are three cases:
    ///
    /// ```text
    /// before    outside : inside : outside                    no edge ends
    ///
    ///           outside : inside | B | inside : outside       the two ends of the edge around B are joined
    ///                            a   b
    ///           outside : inside ! ... ! inside : outside     the disc is empty: the edges meet at its centre
    ///                            a     z
    /// after     outside
    /// ```
    pub fn handle_merge(&mut self, site: SiteId) -> Result<Handled, Error> {
        let outside = outside_of(site);
        let circle = self.sites.support(outside).ok_or(NOT_ON_BEACH_LINE)?;
        let left = self.state.wave_left_of_curve.remove(&outside).ok_or(NOT_ON_BEACH_LINE)?;
        let last_inside = self.state.wave_left_of_curve.remove(&outside.opposite()).ok_or(NOT_ON_BEACH_LINE)?;
        let first_inside = self.right_neighbour(left)?;
        let right = self.right_neighbour(last_inside)?;

        // The B of the drawing, if this is that case.
        let enclosed = match self.state.beach_line[first_inside].track {
            Track::Conic(_) => Some(self.state.beach_line[self.right_neighbour(first_inside)?].side),
            _ => None,
        };

        let mut ended = HalfEdges::new();
        self.remove_waves_between(left, right, &mut ended)?;
        match (enclosed, &ended[..]) {
            (_, []) => {}
            (Some(other), &[a, b]) => self.join_ends(Disc::AtBottom { circle, other }, [a, b]),
            (Some(_), _) => return Err(Error::Internal("more than one wave is left inside a circle")),
            (None, _) => self.add_vertex(Disc::Support(circle), None, &ended, &[]),
        }

        // Of the two outside waves, the right one lives on, since it holds the breakpoint that is still there.
        self.remove_wave(left);
        self.update_circle_event(right);
        Ok(Handled::FixedEvent)
    }
}

/// The circle event.
impl<O: SweepObserver, P: PredicateObserver> Sweeper<'_, O, P> {
    /// A wave has shrunk to a point. That point is a vertex: two edges end there, and one starts.
    ///
    /// ```text
    /// before    A | B | C           a \  B  / b
    ///             a   b                \   /
    ///                               A    o    C
    /// after       A | C                  |
    ///               c                    | c
    /// ```
    ///
    /// If more than three sites touch the circle, B is a run of several waves, and the one vertex has more edges.
    #[inline(always)]
    pub fn handle_circle(&mut self, mut event: DueCircleEvent) -> Result<Handled, Error> {
        let (left, right) = self.neighbours_of_run(&mut event.vanishing)?;
        let first_vanishing = self.right_neighbour(left)?;
        let left_side = self.state.beach_line[left].side;
        let vanishing_side = self.state.beach_line[first_vanishing].side;
        let right_side = self.state.beach_line[right].side;

        let mut ended = HalfEdges::new();
        self.remove_waves_between(left, right, &mut ended)?;
        if ended.len() != event.vanishing.len() + 1 {
            return Err(Error::Internal("the waves of one circle event are not neighbours"));
        }

        let started = self.start_edge(left_side, right_side, None);
        self.state.beach_line[left].track = Track::Conic(started);
        self.add_vertex(event.disc, Some(event.estimate), &ended, &[started]);

        self.update_circle_event(left);
        self.update_circle_event(right);
        Ok(Handled::CircleEvent([left_side, vanishing_side, right_side]))
    }

    /// The waves just left and just right of `run`, whose waves are next to each other but come in any order.
    #[inline(always)]
    fn neighbours_of_run(&self, run: &mut [Link]) -> Result<(Link, Link), Error> {
        let beach_line = &self.state.beach_line;
        let mut left = beach_line.before(run[0]).ok_or(NO_NEIGHBOUR)?;
        let mut right = beach_line.after(run[0]).ok_or(NO_NEIGHBOUR)?;
        if run.len() > 1 {
            // Thousands of sites may lie on one circle, so the run is not searched from end to end for each.
            run.sort_unstable();
            while run.binary_search(&left).is_ok() {
                left = beach_line.before(left).ok_or(NO_NEIGHBOUR)?;
            }
            while run.binary_search(&right).is_ok() {
                right = beach_line.after(right).ok_or(NO_NEIGHBOUR)?;
            }
        }
        Ok((left, right))
    }
}
