//! The four handlers: point, top, merge and circle.
//!
//! They follow Jin et al. (2006) for circles and Na (2018) for arcs, without the assumption of general position. They
//! do no arithmetic.

use smallvec::SmallVec;

use super::disc::{Disc, EventTime};
use super::guess::Row;
use super::observer::SweepObserver;
use super::partial_diagram::{HalfEdgeId, Junction, PartialEdge};
use super::predicate_observer::PredicateObserver;
use super::predicates::{self, Collapse};
use super::sweep_state::{CircleEvent, SweepState, Track, Wave};
use super::{EventId, VERTEX_ACCURACY, WaveId};
use crate::Error;
use crate::arrangement::{Arrangement, Branch, Landmark, Side, SiteId};
use crate::collections::Link;
use crate::number::{Approx, Sign};

/// Waves to be, from west to east, each with the track at its east end.
type Plan = SmallVec<[(Side, Track); 8]>;
type Halves = SmallVec<[HalfEdgeId; 4]>;

const NO_NEIGHBOUR: Error = Error::Internal("a wave has lost its neighbour");
const NOT_CROSSED: Error = Error::Internal("a curve ends that is not on the beach line");

pub(super) struct Handler<'a, L, E> {
    pub machine: &'a mut SweepState,
    pub sites: &'a Arrangement,
    pub log: &'a mut L,
    pub ear: E,
    pub now: EventTime,
}

impl<L: SweepObserver, E: PredicateObserver> Handler<'_, L, E> {
    /// A run of waves vanishes in a vertex, and a new edge starts there, between the first and last side given.
    #[inline]
    pub fn on_circle(&mut self, circle: [Approx; 3], vanishing: &mut [Link]) -> Result<[Side; 3], Error> {
        let beach = &self.machine.beach;
        let (mut west, mut east) = (beach.before(vanishing[0]), beach.after(vanishing[0]));
        if vanishing.len() > 1 {
            vanishing.sort_unstable();
            let vanishes = |link: &Link| vanishing.binary_search(link).is_ok();
            while let Some(link) = west.filter(vanishes) {
                west = beach.before(link);
            }
            while let Some(link) = east.filter(vanishes) {
                east = beach.after(link);
            }
        }
        let (west, east) = west.zip(east).ok_or(NO_NEIGHBOUR)?;
        let first = beach.after(west).ok_or(NO_NEIGHBOUR)?;
        let sides = [beach[west].side, beach[first].side, beach[east].side];
        let mut ended = Halves::new();
        self.remove_between(west, east, &mut ended)?;
        if ended.len() != vanishing.len() + 1 {
            return Err(Error::Internal("the waves of one circle event are not neighbours"));
        }
        let started = self.edge(sides[0], sides[2], None);
        self.machine.beach[west].track = Track::Conic(started);
        self.vertex(self.now.disc, Some(circle), &ended, &[started]);
        self.renew(west);
        self.renew(east);
        Ok(sides)
    }

    /// The outside, inside and outside waves of a circle are dropped into the wave above its top.
    pub fn on_top(&mut self, site: SiteId) -> Result<(), Error> {
        let (outside, inside) = (Side::new(site, false), Side::new(site, true));
        let support = self.sites.support(outside).ok_or(Error::Internal("a point has a top"))?;
        self.drop_in(Landmark::Top(support), &[(outside, Track::Curve), (inside, Track::Curve)], outside);
        Ok(())
    }

    /// The two breakpoints that ran down a circle meet at its bottom, and all that is inside ends.
    pub fn on_merge(&mut self, site: SiteId) -> Result<(), Error> {
        let [west, inner] = [false, true].map(|left| self.machine.crossed.remove(&Side::new(site, left)));
        let (west, inner) = west.zip(inner).ok_or(NOT_CROSSED)?;
        let beach = &self.machine.beach;
        let (first, east) = beach.after(west).zip(beach.after(inner)).ok_or(NO_NEIGHBOUR)?;
        let visitor = beach.after(first).map(|link| beach[link].side);
        let two_ends_meet = matches!(beach[first].track, Track::Conic(_));
        let mut ended = Halves::new();
        self.remove_between(west, east, &mut ended)?;
        match (&ended[..], visitor, self.now.disc) {
            ([], ..) => {}
            (&[a, b], Some(other), Disc::Support(circle)) if two_ends_meet => {
                self.log.join(Disc::Cradled { circle, other }, a, b);
                self.log.junction(Junction::of_join(self.machine.counts.joins), &ended, &[]);
                self.machine.counts.joins += 1;
            }
            _ if two_ends_meet => return Err(Error::Internal("more than one wave is left inside a circle")),
            _ => self.vertex(self.now.disc, None, &ended, &[]),
        }
        // The two outside waves become one. The eastern one lives on, because other tables know its track.
        self.remove(west);
        self.renew(east);
        Ok(())
    }

    /// A site, start, end, joint or cross event: some curves arrive from above, and the others leave below.
    #[inline]
    pub fn on_point(&mut self, point: SiteId) -> Result<(), Error> {
        let (branches, own) = (self.sites.branches(point), Side::new(point, false));
        if branches.is_empty() {
            self.drop_in(Landmark::Point(point), &[], own);
            return Ok(());
        }
        let (above, below) = branches.split_at(branches.partition_point(|branch| branch.arrives));
        let plan = self.plan(point, above, below);
        let mut ended = Halves::new();
        if let (Some(first), Some(last)) = (above.first(), above.last()) {
            let [west, inner] = [first, last].map(|branch| self.machine.crossed.get(&branch.west).copied());
            let (west, inner) = west.zip(inner).ok_or(NOT_CROSSED)?;
            let east = self.machine.beach.after(inner).ok_or(NO_NEIGHBOUR)?;
            for branch in above {
                self.machine.crossed.remove(&branch.west);
            }
            self.remove_between(west, east, &mut ended)?;
            if ended.len() + 1 != above.len() {
                return Err(Error::Internal("the curves that end in one point are not neighbours"));
            }
            self.machine.beach[west].track = plan[0].1;
            self.insert(&plan[1..], Some(east));
            self.renew_from(west, east);
        } else {
            self.drop_in(Landmark::Point(point), &plan, own);
        }
        if branches.len() > 1 {
            let started: Halves = plan.iter().filter_map(|(_, track)| track.half()).collect();
            self.vertex(Disc::Point(point), None, &ended, &started);
        }
        Ok(())
    }

    /// The waves below a point with branches, all but the easternmost, and the edges between them.
    fn plan(&mut self, point: SiteId, above: &[Branch], below: &[Branch]) -> Plan {
        let own = Side::new(point, false);
        let mut plan = Plan::new();
        // A gap between branches opens by more than 180° if the turn is negative, and by exactly that if it is zero.
        if let Some(first) = below.first() {
            let (west, turn) =
                above.first().map_or((own, Sign::Zero), |&b| (b.west, self.sites.turn(point, *first, b)));
            self.plan_gap(&mut plan, point, [west, first.west], turn);
            plan.push((first.west, Track::Curve));
        }
        for pair in below.windows(2) {
            self.plan_gap(&mut plan, point, [pair[0].west.opposite(), pair[1].west], Sign::Positive);
            plan.push((pair[1].west, Track::Curve));
        }
        let east_of = |branch: &Branch| branch.west.opposite();
        let (sides, turn) = match (above, below) {
            ([.., arriving], [.., leaving]) => {
                ([east_of(leaving), east_of(arriving)], self.sites.turn(point, *arriving, *leaving))
            }
            ([], [.., leaving]) => ([east_of(leaving), own], Sign::Zero),
            (above, []) => ([above[0].west, east_of(&above[above.len() - 1])], Sign::Negative),
        };
        if above.len() + below.len() > 1 {
            self.plan_gap(&mut plan, point, sides, turn);
        } else {
            // The normal at a free end is one edge, which grows both ways.
            let half = plan.first().and_then(|(_, track)| track.half()).unwrap_or_else(|| {
                let half = self.edge(sides[0], own, Some(point));
                plan.push((sides[0], Track::Normal(half, point)));
                half
            });
            plan.push((if above.is_empty() { sides[0] } else { own }, Track::Normal(half.twin(), point)));
        }
        plan
    }

    /// A gap under 180° starts a conic, one of exactly 180° a normal, and a wider one a wave of the point itself.
    fn plan_gap(&mut self, plan: &mut Plan, point: SiteId, [west, east]: [Side; 2], turn: Sign) {
        let own = Side::new(point, false);
        let mut normal = |west: Side, east: Side| (west, Track::Normal(self.edge(west, east, Some(point)), point));
        match turn {
            Sign::Negative => plan.extend([normal(west, own), normal(own, east)]),
            Sign::Zero => plan.push(normal(west, east)),
            Sign::Positive => plan.push((west, Track::Conic(self.edge(west, east, None)))),
        }
    }

    /// Splits the wave above `mark` around `plan` and one `last` wave. The two ends of one new edge start there.
    #[inline]
    fn drop_in(&mut self, mark: Landmark, plan: &[(Side, Track)], last: Side) {
        let Some(above) = predicates::wave_above(self.sites, self.ear, &self.machine.beach, mark) else {
            self.insert(plan, None);
            self.insert(&[(last, Track::End)], None);
            return;
        };
        let old = self.machine.beach[above];
        self.log.wave_split(&old, || predicates::search_path(self.sites, &self.machine.beach, mark));
        let half = self.edge(old.side, plan.first().map_or(last, |&(side, _)| side), None);
        let west = self.add(old.side, Track::Conic(half), Some(above));
        self.insert(plan, Some(above));
        self.add(last, Track::Conic(half.twin()), Some(above));
        self.renew_from(west, above);
    }

    #[inline]
    fn edge(&mut self, west: Side, east: Side, normal_at: Option<SiteId>) -> HalfEdgeId {
        self.log.edge(PartialEdge::new(west, east, normal_at));
        self.machine.counts.edges += 1;
        HalfEdgeId(2 * (self.machine.counts.edges - 1))
    }

    #[inline(always)]
    fn vertex(&mut self, disc: Disc, known: Option<[Approx; 3]>, ended: &[HalfEdgeId], started: &[HalfEdgeId]) {
        let sites = self.sites;
        self.log.vertex(disc, || {
            known.map_or_else(|| disc.circle(sites, VERTEX_ACCURACY), |known| disc.refined(sites, known))
        });
        self.log.junction(Junction::of_vertex(self.machine.counts.vertices), ended, started);
        self.machine.counts.vertices += 1;
    }

    #[inline]
    fn add(&mut self, side: Side, track: Track, next: Option<Link>) -> Link {
        let wave = Wave {
            id: WaveId(self.machine.counts.waves),
            side,
            track,
            circle_event: None,
            row: Row::of(self.sites, side),
        };
        self.machine.counts.waves += 1;
        self.log.wave_added(&wave);
        let link = self.machine.beach.insert_before(next, wave);
        if track == Track::Curve {
            self.machine.crossed.insert(side, link);
        }
        link
    }

    #[inline]
    fn insert(&mut self, plan: &[(Side, Track)], next: Option<Link>) {
        for &(side, track) in plan {
            self.add(side, track, next);
        }
    }

    #[inline]
    fn remove(&mut self, link: Link) {
        self.cancel(link);
        self.log.wave_removed(&self.machine.beach[link]);
        self.machine.beach.remove(link);
    }

    /// Removes the waves between two others, and lists the half-edges of all the breakpoints there.
    #[inline(always)]
    fn remove_between(&mut self, west: Link, east: Link, ended: &mut Halves) -> Result<(), Error> {
        let mut link = west;
        loop {
            if let Some(half) = self.machine.beach[link].track.half() {
                ended.push(half);
            }
            if link != west {
                self.remove(link);
            }
            link = self.machine.beach.after(west).ok_or(NO_NEIGHBOUR)?;
            if link == east {
                return Ok(());
            }
        }
    }

    #[inline]
    fn cancel(&mut self, link: Link) {
        if let Some(circle_event) = self.machine.beach[link].circle_event.take() {
            self.machine.queue.cancel(circle_event);
            self.log.cancelled(&self.machine.queue[circle_event]);
        }
    }

    /// A wave whose neighbours have changed loses its circle event, as a false alarm, and may get a new one.
    #[inline]
    fn renew(&mut self, link: Link) {
        self.cancel(link);
        let SweepState { beach, queue, counts, .. } = self.machine;
        let (Some(west), Some(east)) = (beach.before(link), beach.after(link)) else { return };
        let (waves, mut circle_event) = ([&beach[west], &beach[link], &beach[east]], None);
        predicates::collapse(
            self.sites,
            self.ear,
            &self.now,
            waves,
            #[inline(always)]
            |Collapse { moment, circle }| {
                let id = EventId(self.sites.fixed_events.len() as u32 + counts.circle_events);
                counts.circle_events += 1;
                let sides = [waves[0].side, waves[1].side, waves[2].side];
                let queued = queue
                    .push(moment.height, CircleEvent { id, disc: moment.disc, circle, link, wave: waves[1].id, sides });
                self.log.queued(&queue[queued]);
                circle_event = Some(queued);
            },
        );
        beach[link].circle_event = circle_event;
    }

    #[inline]
    fn renew_from(&mut self, west: Link, east: Link) {
        let mut next = Some(west);
        while let Some(link) = next {
            self.renew(link);
            next = self.machine.beach.after(link).filter(|_| link != east);
        }
    }
}
