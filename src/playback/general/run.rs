//! How the general sweep answers as a run and as a sweep.

use std::cell::Ref;

use beachline::arrangement::LEVEL;
use beachline::sweep::{Event, EventId, Wave, WaveId};
use beachline::timeline::{Fate, Pin, Tick};
use beachline::{Error, Point, SiteId, Step, Timeline};

use super::program::{PHASES, PROGRAM, branch_of};
use super::state::GeneralSweep;
use super::{counters, tree};
use crate::picture::{Focus, Foreground, Look, Palette, Phase, SweepFrame};
use crate::playback::place::Place;
use crate::playback::pseudocode::{ProgramPlace, Pseudocode};
use crate::playback::steppable::{AGAIN_HINT, AuthoredWords, DrawRequest, START_HINT, StepSign, Steppable, Words};
use crate::playback::sweep_run::{BeachTree, Count, Counter, SweepRun};
use crate::words::counted;

const AT_THE_START: &str = "The beach line is empty. We call its pieces waves; textbooks call them arcs.";

impl GeneralSweep {
    fn final_words(&self) -> String {
        let state = self.timeline.final_state();
        let edges = counted(state.edge_count(), "edge");
        let parts = match state.vertices().len() {
            0 if state.edge_count() == 0 => return "The queue is empty. One cell fills the plane.".to_owned(),
            0 => format!("{edges} and no vertex"),
            count => format!("{edges} and {}", counted(count, "vertex")),
        };
        let open_ends = if state.wave_count() > 1 {
            "The breakpoints that are left run on to infinity."
        } else {
            "No breakpoint is left, so no edge runs to infinity."
        };
        format!("The queue is empty. The diagram has {parts}. {open_ends}")
    }
}

impl Steppable for GeneralSweep {
    fn timeline(&self) -> &Timeline {
        &self.timeline
    }

    fn step_count(&self) -> usize {
        self.timeline.len()
    }

    fn go_to(&mut self, place: Place) -> Result<(), Error> {
        self.move_to(place)
    }

    fn words<'a>(&'a self, authored: AuthoredWords<'a>) -> Words<'a> {
        if self.place.is_finished() {
            return Words::between_steps("Finished", &self.final_words(), AGAIN_HINT, authored);
        }
        let (Some(step), Some(explanation)) = (self.timeline.last_step(), &self.explanation) else {
            return Words::between_steps("Ready", AT_THE_START, START_HINT, authored);
        };
        let narration = &explanation.narration;
        let text = match self.phase {
            None => &narration.text,
            Some(Phase::Locate) => &narration.locate,
            Some(Phase::Splice) => &narration.splice,
            Some(Phase::Edges) => &narration.edges,
            Some(Phase::FalseAlarms) => &narration.false_alarms,
            Some(Phase::Neighbours) => &narration.new_events,
        };
        Words {
            heading: &explanation.title,
            kind: Some(step.kind),
            text: text.clone(),
            hint: "",
            caption: authored.step_caption,
        }
    }

    fn pseudocode(&self) -> Pseudocode {
        PROGRAM.at(match self.timeline.last_step() {
            _ if self.place.is_finished() => ProgramPlace::End,
            Some(step) => ProgramPlace::InLoop { step, branch: branch_of(step), phase: self.phase },
            None => ProgramPlace::Start,
        })
    }

    fn step_sign(&self, step: usize, palette: &Palette) -> StepSign {
        let kind = self.timeline.ticks()[step - 1].kind;
        StepSign { name: kind.name(), marker: kind, color: palette.event(kind) }
    }

    fn has_moving_line(&self) -> bool {
        true
    }

    fn foreground(&mut self, request: &DrawRequest<'_>) -> Foreground {
        let look = request.look;
        let frame = self.frame(look.view.tolerance());
        let mut foreground = Foreground::new(frame, request.extras.focus, request.thinned_look);
        let Some(backdrop) = request.backdrop else { return foreground };

        let sites = self.timeline.sites();
        if request.extras.fades && self.place.is_finished() && !sites.are_points() {
            // Under an overlay, a drawing is one outline and not many sites.
            foreground.add_plain_sites(backdrop, |point| sites.curves_at(point).len() == 0, look);
        } else {
            let ink_if_reached = |site: SiteId| {
                let is_reached = self.style.steps[site.index()] <= self.timeline.position();
                is_reached.then(|| self.style.hue(site, look.palette).ink)
            };
            foreground.add_sites(backdrop, ink_if_reached, look);
        }
        foreground
    }
}

impl SweepRun for GeneralSweep {
    fn boxed_clone(&self) -> Box<dyn SweepRun> {
        Box::new(self.clone())
    }

    fn ticks(&self) -> &[Tick] {
        self.timeline.ticks()
    }

    fn tilt(&self) -> f64 {
        LEVEL
    }

    fn last_step(&self) -> Option<&Step> {
        self.timeline.last_step()
    }

    fn phases(&self) -> &'static [Phase] {
        if self.timeline.last_step().is_some() { &PHASES } else { &[] }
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
        "wave"
    }

    fn tree(&self) -> Option<BeachTree> {
        tree::of(self)
    }

    fn waves_of_tilt(&self) -> &[WaveId] {
        &self.waves_of_tilt
    }

    fn most_waves(&self) -> usize {
        self.most_waves
    }

    fn lights_wave(&self, focus: Focus, wave: &Wave) -> bool {
        focus.covers_wave(wave, &self.timeline)
    }

    fn queue(&self, wanted: usize) -> Ref<'_, [Event]> {
        self.queue_start(wanted)
    }

    fn due_events(&self) -> Box<dyn Iterator<Item = Event> + '_> {
        Box::new(self.timeline.state().queue().filter(|event| !event.is_false_alarm))
    }

    fn fate(&self, event: EventId) -> Fate {
        self.timeline.fate(event)
    }

    fn lights_event(&self, focus: Focus, event: &Event) -> bool {
        focus.lights_event(event, &self.timeline)
    }

    fn pin(&self, step: usize) -> Option<Pin> {
        self.timeline.pin(step)
    }

    fn step_of_pin(&self, pin: &Pin) -> Option<usize> {
        self.timeline.find(pin).or_else(|| self.timeline.find_vertex_of(pin))
    }

    fn vertices(&self) -> Count {
        counters::vertices(self)
    }

    fn counters(&self) -> Vec<Counter> {
        counters::all(self)
    }

    fn drawn_height(&self) -> Option<f64> {
        self.pose().height
    }

    fn frame(&mut self, tolerance: f64) -> SweepFrame<'_> {
        GeneralSweep::frame(self, tolerance)
    }

    fn focus_at(&mut self, at: Point, reach: f64, look: &Look) -> Option<Focus> {
        self.frame(look.view.tolerance()).focus_at(at, reach, look)
    }

    fn probe_at(&mut self, at: Point, look: &Look) -> Option<Focus> {
        self.frame(look.view.tolerance()).probe_at(at)
    }
}
