//! The Bentley–Ottmann sweep that cuts runs wherever they meet.

use std::cmp::Ordering;
use std::ops::ControlFlow;

use smallvec::SmallVec;

use super::figures::{Crossing, Figures};
use super::input::{Input, Run};
use super::predicates::{Heading, Landmark};
use super::{BATCH, FixedEvent, FixedEventKind, MOST_SITES, SiteId, SupportId};
use crate::Error;
use crate::collections::{EventHandle, EventQueue, Groups, Link, LinkedTree, QueueEntry, SearchOutcome};
use crate::geometry::Rect;
use crate::number::{Approx, Sign};

/// A curve site in the making.
#[derive(Clone, Copy)]
pub(super) struct Piece {
    pub support: SupportId,
    pub ends: [Option<SiteId>; 2],
    /// The piece that this one became part of, at the bottom of their circle.
    pub absorbed_by: Option<u32>,
}

/// A piece where it meets a point.
#[derive(Clone, Copy)]
pub(super) struct Tip {
    pub piece: u32,
    pub forward: bool,
    pub arrives: bool,
}

/// What the sweep found, numbered in the order in which it found it.
#[derive(Default)]
pub(super) struct Pieces {
    pub pieces: Vec<Piece>,
    /// The site of a top or a bottom is an index into `pieces`.
    pub fixed_events: Vec<FixedEvent>,
    /// After the id of their point.
    pub tips: Vec<(u32, Tip)>,
    /// Shapes, after the index of a piece that they cover.
    pub shapes: Vec<(u32, u32)>,
}

/// What the sweep line crosses in one place: one run, or several that overlap.
#[derive(Clone)]
struct Strand {
    heading: Heading,
    /// The shape of each run, and the mark at which it ends.
    runs: SmallVec<[(u32, u32); 1]>,
    /// The mark at which the last run ends, and a rectangle around that run.
    end: u32,
    hull: Rect,
    piece: u32,
    /// The meeting with the next strand to the east, if one is queued.
    meeting: Option<EventHandle>,
    /// That meeting is the event being handled.
    meets_now: bool,
}

struct Splitter<'a> {
    figures: &'a mut Figures,
    marks: &'a [(Approx, Landmark)],
    runs: &'a Groups<Run>,
    strands: LinkedTree<Strand>,
    /// Each with the western of its two strands.
    meetings: EventQueue<(Crossing, Link)>,
    /// For each mark, a strand that ends there, if one is known. It saves a search.
    ending: Vec<Option<Link>>,
    now: (Approx, Landmark),
    found: Pieces,
}

pub(super) fn split(input: &mut Input, progress: &mut dyn FnMut(f64) -> ControlFlow<()>) -> Result<Pieces, Error> {
    let Input { figures, marks, runs, .. } = input;
    let Some(&now) = marks.first() else { return Ok(Pieces::default()) };
    let found = Pieces { fixed_events: Vec::with_capacity(marks.len()), ..Pieces::default() };
    let mut splitter = Splitter {
        figures,
        marks,
        runs,
        strands: LinkedTree::default(),
        meetings: EventQueue::default(),
        ending: vec![None; marks.len()],
        now,
        found,
    };
    for (&mark, rank) in marks.iter().zip(0..) {
        splitter.warm_up(rank as usize);
        loop {
            if splitter.found.fixed_events.len().is_multiple_of(1024)
                && progress(f64::from(rank) / marks.len() as f64).is_break()
            {
                return Err(Error::Cancelled);
            }
            let Some((crossing, west)) = splitter.next_meeting_above(mark) else { break };
            splitter.on_meeting(crossing, west)?;
        }
        splitter.now = mark;
        match mark.1 {
            Landmark::Point(point) => splitter.on_named_point(point, rank),
            Landmark::Top(support) => splitter.on_top(support, rank),
            Landmark::Bottom(support) => splitter.on_bottom(support, rank)?,
            Landmark::Crossing(_) => unreachable!("crossings are not among the marks of the input"),
        }
    }
    Ok(splitter.found)
}

impl Strand {
    fn new(run: &Run) -> Self {
        let (runs, hull) = (SmallVec::from_buf([(run.shape, run.end)]), run.hull);
        Self { heading: run.heading, runs, end: run.end, hull, piece: 0, meeting: None, meets_now: false }
    }

    fn absorb(&mut self, other: &Self) {
        self.runs.extend_from_slice(&other.runs);
        if other.end > self.end {
            (self.end, self.hull) = (other.end, other.hull);
        }
    }
}

impl Splitter<'_> {
    /// See [`Arrangement::warm_up`](super::Arrangement::warm_up).
    fn warm_up(&self, rank: usize) {
        if rank.is_multiple_of(BATCH) && !self.figures.supports.is_empty() {
            let touch = |(&(_, mark), rank): (&(Approx, Landmark), usize)| {
                let starting =
                    self.runs[rank].first().map_or(0.0, |run| self.figures.touch(Landmark::Top(run.heading.support)));
                self.figures.touch(mark) + starting
            };
            std::hint::black_box(self.marks[rank..].iter().zip(rank..).take(BATCH).map(touch).sum::<f64>());
        }
    }

    /// Pops all meetings at the next place, if that is above `mark`. One at the mark itself is left to the mark.
    fn next_meeting_above(&mut self, mark: (Approx, Landmark)) -> Option<(Crossing, Link)> {
        let figures = &*self.figures;
        let place = |entry: &QueueEntry<(Crossing, Link)>| (entry.height, Landmark::Crossing(entry.event.0));
        let exact = |a: &QueueEntry<_>, b: &QueueEntry<_>| figures.compare(&place(a), &place(b));
        let first = *self.meetings.peek(mark.0.lower(), &exact)?;
        if figures.compare(&place(&first), &mark) != Ordering::Greater {
            return None;
        }
        self.now = place(&first);
        while let Some(&entry) = self.meetings.peek(first.height.lower(), &exact)
            && exact(&entry, &first) == Ordering::Equal
        {
            self.meetings.pop(&exact);
            let strand = &mut self.strands[entry.event.1];
            (strand.meeting, strand.meets_now) = (None, true);
        }
        Some(first.event)
    }

    fn on_meeting(&mut self, crossing: Crossing, mut west: Link) -> Result<(), Error> {
        if self.found.pieces.len() + self.figures.point_count() > MOST_SITES {
            return Err(Error::TooManySites(MOST_SITES));
        }
        while let Some(before) = self.strands.before(west).filter(|&before| self.strands[before].meets_now) {
            west = before;
        }
        let next = |&link: &Link| self.strands.after(link).filter(|_| self.strands[link].meets_now);
        let through: SmallVec<[Link; 4]> = std::iter::successors(Some(west), next).collect();
        // Of the recipes for this point, take one that does not depend on the direction of the sweep.
        let crossing = if through.len() > 2 { self.first_crossing(&through, crossing) } else { crossing };
        let point = self.figures.add_crossing(crossing);
        self.now.0 = self.figures.height(Landmark::Point(point));
        self.cut(point, None, &through, None);
        Ok(())
    }

    /// The recipe that the two lowest supports through the current point give.
    fn first_crossing(&self, through: &[Link], known: Crossing) -> Crossing {
        let mut supports: Vec<SupportId> = through.iter().map(|&link| self.strands[link].heading.support).collect();
        supports.sort_unstable_by_key(|&support| (!self.figures.is_line(support), support));
        let supports = [supports[0], supports[1]];
        Crossing { supports, turn: self.figures.turn_of_supports(Landmark::Crossing(known), supports) }
    }

    fn on_named_point(&mut self, point: SiteId, rank: u32) {
        let side = |link: Link| {
            let strand = &self.strands[link];
            if strand.end == rank {
                return Ordering::Equal;
            }
            self.figures.side_of_hull(self.figures.stored(point)[0], strand.hull).unwrap_or_else(|| {
                let on_support = self.figures.ends_first_shape_of(point, strand.heading.support);
                self.figures.side_of(Landmark::Point(point), strand.heading, on_support)
            })
        };
        match self.ending[rank as usize].map_or_else(|| self.strands.search(side), SearchOutcome::Found) {
            SearchOutcome::Found(mut west) => {
                let passes = |link: &Link| side(*link) == Ordering::Equal;
                let east = std::iter::successors(Some(west), |&link| self.strands.after(link).filter(passes));
                let mut through: SmallVec<[Link; 4]> = east.collect();
                through.reverse();
                while let Some(before) = self.strands.before(west).filter(passes) {
                    through.push(before);
                    west = before;
                }
                through.reverse();
                self.cut(point, Some(rank), &through, None);
            }
            SearchOutcome::Before(_) if self.runs[rank as usize].is_empty() => {
                self.stop(FixedEventKind::Point, point.0)
            }
            SearchOutcome::Before(next) => self.cut(point, Some(rank), &[], next),
        }
    }

    /// Ends the pieces of the strands `through` a point, and starts new ones below it. Without such strands, `next` is
    /// the first strand east of the point.
    fn cut(&mut self, point: SiteId, rank: Option<u32>, through: &[Link], next: Option<Link>) {
        self.stop(FixedEventKind::Point, point.0);
        let next = through.last().map_or(next, |&last| self.strands.after(last));
        let mut leaving: SmallVec<[Strand; 2]> = SmallVec::new();
        for &link in through {
            let mut strand = self.take(link);
            self.pin(&strand, point, true);
            strand.runs.retain(|&mut (_, end)| Some(end) != rank);
            leaving.extend((!strand.runs.is_empty()).then_some(strand));
        }
        let starting = rank.map_or(&[][..], |rank| &self.runs[rank as usize]);
        leaving.extend(starting.iter().map(Strand::new));
        leaving.sort_by(|a, b| self.figures.leaving_order(point, a.heading, b.heading));
        merge_overlaps(&mut leaving);
        for strand in &mut leaving {
            strand.piece = self.new_piece(strand.heading.support);
            self.pin(strand, point, false);
        }
        self.insert(leaving, next);
    }

    fn on_top(&mut self, support: SupportId, rank: u32) {
        let piece = self.new_piece(support);
        self.stop(FixedEventKind::Top, piece);
        let new = |run: &Run| Strand { piece, ..Strand::new(run) };
        let mut halves: SmallVec<[Strand; 2]> = self.runs[rank as usize].iter().map(new).collect();
        halves.sort_by_key(|strand| !strand.heading.forward);
        merge_overlaps(&mut halves);
        let x = self.figures.place(self.figures.precision.fast(), Landmark::Top(support)).x;
        let side = |link: Link| {
            let Strand { heading, hull, .. } = self.strands[link];
            self.figures
                .side_of_hull(x, hull)
                .unwrap_or_else(|| self.figures.side_of(Landmark::Top(support), heading, false))
        };
        let next = match self.strands.search(side) {
            SearchOutcome::Found(link) => Some(link),
            SearchOutcome::Before(next) => next,
        };
        self.insert(halves, next);
    }

    fn on_bottom(&mut self, support: SupportId, rank: u32) -> Result<(), Error> {
        let halves = self.ending[rank as usize].and_then(|one| match self.strands[one].heading.forward {
            true => Some((one, self.strands.after(one)?)),
            false => Some((self.strands.before(one)?, one)),
        });
        let (west, east) = halves
            .filter(|&(west, east)| [west, east].iter().all(|&half| self.strands[half].heading.support == support))
            .ok_or(Error::Internal("the halves of a circle do not meet at its bottom"))?;
        let next = self.strands.after(east);
        let [west, east] = [west, east].map(|link| self.take(link).piece);
        if west != east {
            self.found.pieces[west as usize].ends[1] = self.found.pieces[east as usize].ends[1];
            self.found.pieces[east as usize].absorbed_by = Some(west);
        }
        self.stop(FixedEventKind::Bottom, west);
        self.insert(SmallVec::new(), next);
        Ok(())
    }

    fn stop(&mut self, kind: FixedEventKind, site: u32) {
        self.found.fixed_events.push(FixedEvent { height: self.now.0, kind, site: SiteId(site) });
    }

    fn new_piece(&mut self, support: SupportId) -> u32 {
        self.found.pieces.push(Piece { support, ends: [None; 2], absorbed_by: None });
        self.found.pieces.len() as u32 - 1
    }

    /// Makes `point` the lower end of a strand's piece if it `arrives`, or else the upper end.
    fn pin(&mut self, strand: &Strand, point: SiteId, arrives: bool) {
        let (piece, forward) = (strand.piece, strand.heading.forward);
        self.found.pieces[piece as usize].ends[usize::from(forward == arrives)] = Some(point);
        self.found.tips.push((point.0, Tip { piece, forward, arrives }));
    }

    fn take(&mut self, link: Link) -> Strand {
        self.cancel_meeting(link);
        let strand = Strand { meets_now: false, ..self.strands[link].clone() };
        self.strands.remove(link);
        self.ending[strand.end as usize].take_if(|known| *known == link);
        strand
    }

    /// Inserts before `next`, and looks for meetings between all strands that have become neighbours.
    fn insert(&mut self, strands: SmallVec<[Strand; 2]>, next: Option<Link>) {
        let mut west = next.map_or_else(|| self.strands.last(), |next| self.strands.before(next));
        for strand in strands {
            self.found.shapes.extend(strand.runs.iter().map(|&(shape, _)| (strand.piece, shape)));
            let end = strand.end as usize;
            let east = Some(self.strands.insert_before(next, strand));
            self.ending[end] = east;
            self.queue_meeting(west, east);
            west = east;
        }
        self.queue_meeting(west, next);
    }

    fn cancel_meeting(&mut self, west: Link) {
        if let Some(handle) = self.strands[west].meeting.take() {
            self.meetings.cancel(handle);
        }
    }

    fn queue_meeting(&mut self, west: Option<Link>, east: Option<Link>) {
        let Some(west) = west else { return };
        self.cancel_meeting(west);
        if let Some((height, crossing)) = east.and_then(|east| self.meeting(&self.strands[west], &self.strands[east])) {
            self.strands[west].meeting = Some(self.meetings.push(height, (crossing, west)));
        }
    }

    /// The next meeting of two neighbours, if it comes before either ends.
    fn meeting(&self, west: &Strand, east: &Strand) -> Option<(Approx, Crossing)> {
        if west.heading.support == east.heading.support || !west.hull.overlaps(east.hull) {
            return None;
        }
        let end = &self.marks[west.end.min(east.end) as usize];
        // If they reach a common end in their present order, that end is the only candidate.
        if let (true, Landmark::Point(point)) = (west.end == east.end, end.1)
            && self.figures.turn(point, west.heading, east.heading) != Sign::Positive
        {
            return None;
        }
        let crossing = self.figures.meeting(west.heading, east.heading)?;
        let place = (self.figures.height(Landmark::Crossing(crossing)), Landmark::Crossing(crossing));
        let ahead = self.figures.compare(&place, end).is_gt() && self.figures.compare(&place, &self.now).is_lt();
        ahead.then_some((place.0, crossing))
    }
}

/// Makes one strand of neighbours that share their heading.
fn merge_overlaps(strands: &mut SmallVec<[Strand; 2]>) {
    strands.dedup_by(|later, earlier| {
        let overlap = later.heading == earlier.heading;
        if overlap {
            earlier.absorb(later);
        }
        overlap
    });
}
