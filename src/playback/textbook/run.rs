//! How the textbook sweep answers as a run and as a sweep.

use std::cell::Ref;

use beachline::sweep::{Event, EventId, Wave};
use beachline::timeline::{Fate, Pin, Tick};
use beachline::{Error, Point, SiteId, Step, Timeline};

use super::program::{PROGRAM, branch_of};
use super::state::TextbookSweep;
use super::tree;
use crate::picture::{Focus, Foreground, Look, Palette, Phase, SweepFrame};
use crate::playback::place::Place;
use crate::playback::pseudocode::{ProgramPlace, Pseudocode};
use crate::playback::steppable::{AGAIN_HINT, AuthoredWords, DrawRequest, START_HINT, StepSign, Steppable, Words};
use crate::playback::sweep_run::{BeachTree, Count, Counter, CounterBounds, SweepRun};

const AT_THE_START: &str = "All sites are in the queue, the highest first. The beach line and the edge list are empty.";
const AT_THE_END: &str = "The queue is empty. A bounding box cuts the edges that never end, which closes every face.";
const AT_THE_END_OF_ONE_SITE: &str =
    "The queue is empty. One site has no edges, and its face is the whole bounding box.";

impl TextbookSweep {
    fn final_words(&self) -> String {
        match self.verdict() {
            None if self.timeline.sites().len() == 1 => AT_THE_END_OF_ONE_SITE.to_owned(),
            None => AT_THE_END.to_owned(),
            Some(verdict) if verdict.is_right() => verdict.outcome(),
            Some(verdict) => format!(
                "{} False edges are red, false vertices have a red ring, and missing edges are dashed.",
                verdict.outcome()
            ),
        }
    }

    /// The number of steps that have run a line, of which the last step has if it `is_done`.
    fn steps_that_ran(&self, is_done: bool) -> usize {
        if is_done { self.position() } else { self.position() - 1 }
    }

    /// `text`, after a warning if this is the step at which an inexact run first goes its own way.
    fn with_difference(&self, text: &str) -> String {
        match self.verdict().and_then(|verdict| verdict.first_difference.as_ref()) {
            Some(difference) if difference.step == self.position() => format!("{} So: {text}", difference.words),
            _ => text.to_owned(),
        }
    }
}

impl Steppable for TextbookSweep {
    fn timeline(&self) -> &Timeline {
        &self.timeline
    }

    fn step_count(&self) -> usize {
        self.recording().len()
    }

    fn go_to(&mut self, place: Place) -> Result<(), Error> {
        self.move_to(place);
        Ok(())
    }

    fn words<'a>(&'a self, authored: AuthoredWords<'a>) -> Words<'a> {
        if self.place.is_finished() {
            return Words::between_steps("Finished", &self.final_words(), AGAIN_HINT, authored);
        }
        let (Some(step), Some(words)) = (&self.last_step, &self.words) else {
            return Words::between_steps("Ready", AT_THE_START, START_HINT, authored);
        };
        let line = self.phase.and_then(|phase| self.line_of(phase));
        Words {
            heading: words.title,
            kind: Some(step.kind),
            text: line.map_or_else(|| self.with_difference(&words.text), |line| words.outcomes[line].clone()),
            hint: "",
            caption: authored.step_caption,
        }
    }

    fn pseudocode(&self) -> Pseudocode {
        PROGRAM.at(match self.last_step.as_ref().zip(self.words.as_ref()) {
            _ if self.place.is_finished() => ProgramPlace::End,
            Some((step, words)) => ProgramPlace::InLoop { step, branch: branch_of(words.handler), phase: self.phase },
            None => ProgramPlace::Start,
        })
    }

    fn step_sign(&self, step: usize, palette: &Palette) -> StepSign {
        let kind = self.ticks()[step - 1].kind;
        StepSign { name: kind.name(), marker: kind, color: palette.event(kind) }
    }

    fn has_moving_line(&self) -> bool {
        true
    }

    fn foreground(&mut self, request: &DrawRequest<'_>) -> Foreground {
        let look = request.look;
        self.measure(look.view.tolerance());
        let recording = self.recording();
        let mut foreground = Foreground::new(self.measured_frame(), request.extras.focus, request.thinned_look);
        if let Some(verdict) = self.verdict() {
            foreground.replace_diagram(self.measured_frame(), verdict, request.thinned_look);
            foreground.add_tag(format!("Computed in {}", recording.arithmetic()), look);
        }
        // Under an overlay, the box would only be in the way.
        if self.place.is_finished()
            && !request.extras.fades
            && let Some(frame) = recording.bounding_box()
        {
            foreground.add_bounding_box(frame, request.thinned_look);
        }
        if let Some(backdrop) = request.backdrop {
            let ink_if_reached = |site: SiteId| {
                let is_reached = recording.step_of_site(site) <= self.position();
                is_reached.then(|| self.style.hue(site, look.palette).ink)
            };
            foreground.add_sites(backdrop, ink_if_reached, look);
        }
        match request.extras.focus {
            Some(Focus::HalfEdge(id)) => foreground.add_half_edge(id, self.measured_frame(), look),
            Some(Focus::Vertex(id)) => foreground.add_vertex_name(id, self.measured_frame(), look),
            _ => {}
        }
        foreground
    }
}

impl SweepRun for TextbookSweep {
    fn boxed_clone(&self) -> Box<dyn SweepRun> {
        Box::new(self.clone())
    }

    fn ticks(&self) -> &[Tick] {
        self.recording().ticks()
    }

    fn tilt(&self) -> f64 {
        0.0
    }

    fn last_step(&self) -> Option<&Step> {
        self.last_step.as_ref()
    }

    fn phases(&self) -> &'static [Phase] {
        self.handler_phases()
    }

    fn phase(&self) -> Option<Phase> {
        self.phase
    }

    fn set_phase(&mut self, phase: Option<Phase>) {
        self.show_phase(phase);
    }

    fn waves(&self) -> &[Wave] {
        &self.waves
    }

    fn wave_word(&self) -> &'static str {
        "arc"
    }

    fn tree(&self) -> Option<BeachTree> {
        tree::of(self)
    }

    fn most_waves(&self) -> usize {
        self.most_waves
    }

    fn lights_wave(&self, focus: Focus, wave: &Wave) -> bool {
        focus.covers_wave(wave, self)
    }

    fn queue(&self, _wanted: usize) -> Ref<'_, [Event]> {
        Ref::map(self.queue.borrow(), Vec::as_slice)
    }

    fn due_events(&self) -> Box<dyn Iterator<Item = Event> + '_> {
        Box::new(self.due.iter().copied())
    }

    fn fate(&self, event: EventId) -> Fate {
        self.recording().fate(event)
    }

    fn lights_event(&self, focus: Focus, event: &Event) -> bool {
        focus.lights_event(event, self)
    }

    fn pin(&self, step: usize) -> Option<Pin> {
        self.recording().pin(step)
    }

    /// The general sweep may name a vertex of many sites by three that are no triple here.
    fn step_of_pin(&self, pin: &Pin) -> Option<usize> {
        self.recording().find(pin).or_else(|| Some(self.counterpart_of(self.timeline.find(pin)?)))
    }

    fn vertices(&self) -> Count {
        let after = |position: usize| self.recording().edge_list_after(position).vertices().len();
        Count { now: after(self.steps_that_ran(self.done().edges)), most: after(self.step_count()) }
    }

    fn counters(&self) -> Vec<Counter> {
        let done = self.done();
        let count = |is_done: bool, after: &dyn Fn(usize) -> usize| Count {
            now: after(self.steps_that_ran(is_done)),
            most: after(self.step_count()),
        };
        let last_tick = |position: usize| self.ticks()[..position].last();
        let arcs = Count { now: self.waves.len(), most: self.most_waves };
        let edges = count(done.edges, &|position| self.recording().edge_list_after(position).edges().len());
        let false_alarms =
            count(done.false_alarms, &|position| last_tick(position).map_or(0, |tick| tick.false_alarms as usize));
        let bounds = CounterBounds::for_points(self.timeline.sites().len());
        vec![
            Counter { name: "Arcs", count: arcs, bound: bounds.waves },
            Counter { name: "Vertices", count: self.vertices(), bound: bounds.vertices },
            Counter { name: "Edges", count: edges, bound: bounds.edges },
            Counter { name: "False alarms", count: false_alarms, bound: String::new() },
        ]
    }

    fn drawn_height(&self) -> Option<f64> {
        self.pose().height
    }

    fn frame(&mut self, tolerance: f64) -> SweepFrame<'_> {
        self.measure(tolerance);
        self.measured_frame()
    }

    fn focus_at(&mut self, at: Point, reach: f64, look: &Look) -> Option<Focus> {
        self.frame(look.view.tolerance()).focus_at(at, reach, look)
    }

    fn probe_at(&mut self, at: Point, _look: &Look) -> Option<Focus> {
        self.measured_frame().probe_at(at)
    }
}
