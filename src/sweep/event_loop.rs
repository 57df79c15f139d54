//! The loop of the sweep: take the next event, and call its handler.
//!
//! [`Sweep::run_to_end`] is the textbook's "while the queue is not empty", and [`Sweeper::handle_next_event`] is the
//! body of that loop. [`SweepState::step`] runs the same body for just one step, as a person sees it.

use std::cmp::Ordering;
use std::ops::{ControlFlow, Range};

use super::Sweep;
use super::disc::EventTime;
use super::grouping::group_from;
use super::handlers::{DueCircleEvent, VanishingWaves};
use super::observer::SweepObserver;
use super::predicate_observer::PredicateObserver;
use super::predicates;
use super::sweep_state::{CircleEvent, SweepState};
use super::sweeper::{Handled, Sweeper};
use crate::Error;
use crate::arrangement::{Arrangement, FixedEvent, FixedEventKind, Side, SiteId};
use crate::collections::QueueEntry;

/// Progress is reported this seldom so that it costs nothing, which is still many times a second.
const STEPS_PER_PROGRESS_REPORT: usize = 4096;

impl Sweep {
    /// Handles all remaining events, with no reports.
    pub(crate) fn run_to_end(&mut self, progress: &mut dyn FnMut(f64) -> ControlFlow<()>) -> Result<(), Error> {
        let mut sweeper =
            Sweeper { state: &mut self.state, sites: &self.sites, observer: &mut self.diagram, predicate_observer: () };
        while !matches!(sweeper.handle_next_event()?, Handled::Nothing) {
            let state = &mut *sweeper.state;
            state.counts.steps += 1;
            // Nobody will look at the queue, so it need not keep its false alarms.
            state.queue.purge();
            let is_report_due = state.counts.steps.is_multiple_of(STEPS_PER_PROGRESS_REPORT);
            if is_report_due && progress(state.progress(&self.sites)).is_break() {
                return Err(Error::Cancelled);
            }
        }
        Ok(())
    }
}

/// An event that has left the queue, for its handler.
enum NextEvent {
    /// A point site: a lone one, or one in which curves end.
    Point(SiteId),
    /// The top of a circle or an arc.
    Top(SiteId),
    /// The bottom of a circle or an arc.
    Merge(SiteId),
    /// The bottom of an empty circle that touches three or more sites.
    Circle(DueCircleEvent),
}

impl<O: SweepObserver, P: PredicateObserver> Sweeper<'_, O, P> {
    /// Moves the sweep line to the next event and handles it, together with all that tie with it.
    #[inline]
    pub fn handle_next_event(&mut self) -> Result<Handled, Error> {
        match self.next_event() {
            Some(NextEvent::Point(site)) => self.handle_point(site),
            Some(NextEvent::Top(site)) => self.handle_top(site),
            Some(NextEvent::Merge(site)) => self.handle_merge(site),
            Some(NextEvent::Circle(event)) => self.handle_circle(event),
            None => Ok(Handled::Nothing),
        }
    }

    /// Pops whichever comes first: the next fixed event or the first circle event.
    #[inline(always)]
    fn next_event(&mut self) -> Option<NextEvent> {
        let fixed = self.state.next_fixed_event(self.sites);
        // A circle event that is surely below the fixed event need not even be looked at.
        let floor = fixed.map_or(f64::NEG_INFINITY, |fixed| fixed.height.lower());
        let Some(circle) = self.peek_circle_event(floor) else {
            return Some(self.pop_fixed_event(fixed?));
        };
        let Some(fixed) = fixed else {
            return Some(self.pop_circle_event(circle));
        };
        // Events are ordered by height, and the sweep line moves down. So `Greater` means the circle event is earlier.
        match predicates::order_against_fixed(self.sites, self.predicate_observer, &circle.time(), fixed) {
            Ordering::Greater => Some(self.pop_circle_event(circle)),
            Ordering::Less => Some(self.pop_fixed_event(fixed)),
            Ordering::Equal => {
                // Only events with the same circle tie, so this is the bottom of an empty circle of the input. The
                // merge removes all waves inside it, and their own circle events have nothing left to do.
                self.pop_all_at(&EventTime::of_fixed(self.sites, fixed), circle);
                Some(self.pop_fixed_event(fixed))
            }
        }
    }

    #[inline(always)]
    fn pop_fixed_event(&mut self, event: &FixedEvent) -> NextEvent {
        self.state.counts.fixed_events += 1;
        self.sites.prefetch_fixed_events(self.state.counts.fixed_events);
        self.move_sweep_line_to(EventTime::of_fixed(self.sites, event));
        match event.kind {
            FixedEventKind::Point => NextEvent::Point(event.site),
            FixedEventKind::Top => NextEvent::Top(event.site),
            // The event at a bottom is named for its effect: the two waves outside the circle merge into one.
            FixedEventKind::Bottom => NextEvent::Merge(event.site),
        }
    }

    /// Pops `first`, the head of the queue, and the circle events that share its circle. They are handled as one.
    #[inline(always)]
    fn pop_circle_event(&mut self, first: QueueEntry<CircleEvent>) -> NextEvent {
        let time = first.time();
        let vanishing = self.pop_all_at(&time, first);
        self.move_sweep_line_to(time);
        NextEvent::Circle(DueCircleEvent { disc: time.disc, estimate: first.event.estimate, vanishing })
    }

    /// Pops the circle events that happen at `time`, starting with `first`, the head of the queue. Gives their waves.
    #[inline(always)]
    fn pop_all_at(&mut self, time: &EventTime, first: QueueEntry<CircleEvent>) -> VanishingWaves {
        let mut vanishing = VanishingWaves::new();
        let mut entry = first;
        loop {
            self.observer.circle_event_fired(&entry);
            vanishing.push(entry.event.link);
            self.state.beach_line[entry.event.link].circle_event = None;
            self.state.queue.pop(&queue_order(self.sites, self.predicate_observer));

            match self.peek_circle_event(time.height.lower()) {
                Some(next) if predicates::order(self.sites, self.predicate_observer, &next.time(), time).is_eq() => {
                    entry = next;
                }
                _ => return vanishing,
            }
        }
    }

    /// The first circle event that is not a false alarm. One that is below `floor` may be left out.
    #[inline(always)]
    fn peek_circle_event(&mut self, floor: f64) -> Option<QueueEntry<CircleEvent>> {
        self.state.queue.peek(floor, &queue_order(self.sites, self.predicate_observer)).copied()
    }

    #[inline(always)]
    fn move_sweep_line_to(&mut self, time: EventTime) {
        self.state.now = Some(time);
        // The fixed events were sorted before the sweep began. That this event comes before the next of them is a
        // decision of this step all the same, so it is made again for the debugger to see.
        if P::IS_ACTIVE
            && let Some(next) = self.state.next_fixed_event(self.sites)
        {
            predicates::order(self.sites, self.predicate_observer, &time, &EventTime::of_fixed(self.sites, next));
        }
    }
}

/// The exact order of circle events, which the queue asks for where their error bounds overlap.
#[inline(always)]
fn queue_order(
    sites: &Arrangement,
    predicate_observer: impl PredicateObserver,
) -> impl Fn(&QueueEntry<CircleEvent>, &QueueEntry<CircleEvent>) -> Ordering {
    move |a, b| predicates::order(sites, predicate_observer, &a.time(), &b.time())
}

/// The events that one step was made of.
#[derive(Clone, Debug)]
pub(crate) enum StepEvents {
    /// Fixed events, by their indices among all. Nearly always there is one; see [`group_from`].
    Fixed(Range<usize>),
    /// A circle event, with the sides of [`Handled::CircleEvent`].
    Circle([Side; 3]),
}

impl SweepState {
    /// Handles the next event, or the next few if they are shown as one. `None` once there are no more.
    #[inline]
    pub fn step(
        &mut self,
        sites: &Arrangement,
        observer: &mut impl SweepObserver,
        predicate_observer: impl PredicateObserver,
    ) -> Result<Option<StepEvents>, Error> {
        let first_fixed = self.counts.fixed_events;
        let mut sweeper = Sweeper { state: self, sites, observer, predicate_observer };
        let events = match sweeper.handle_next_event()? {
            Handled::Nothing => return Ok(None),
            Handled::CircleEvent(sides) => StepEvents::Circle(sides),
            Handled::FixedEvent => {
                let group = group_from(sites, first_fixed);
                // A circle event that falls between two events of the group is handled in its turn, and becomes part
                // of this step. The observer is told of its changes, but `StepEvents` names only the fixed events.
                while sweeper.state.counts.fixed_events < group.end {
                    sweeper.handle_next_event()?;
                }
                StepEvents::Fixed(group)
            }
        };
        self.counts.steps += 1;
        Ok(Some(events))
    }
}
