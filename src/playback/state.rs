//! The playback itself: a run, its cursor, and what is the same for all kinds of run.

use std::any::Any;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use beachline::algorithms::Story;
use beachline::scene::Caption;
use beachline::sweep::Event;
use beachline::timeline::Names;
use beachline::{Arrangement, Error, Scene, Timeline};

use super::captions::CaptionSteps;
use super::general::GeneralSweep;
use super::line_path::extent_of;
use super::nesting::NestingRun;
use super::place::{EVENT_LEAD, EventHeight, Place, SeekTarget};
use super::pseudocode::Pseudocode;
use super::run::Run;
use super::setup::{Setup, Swept};
use super::steppable::{AuthoredWords, DrawRequest, EMPTY_HINT, Extras, Progress, StepSign, Words};
use super::story::StoryRun;
use super::sweep_run::SweepRun;
use super::textbook::TextbookSweep;
use crate::picture::{Backdrop, Figures, Foreground, Hues, Look, Palette, Phase, SceneStyle, grid};
use crate::words::number;

/// Of the time for a textbook sweep, about this share goes to the general sweep that every playback starts with.
const FIRST_SWEEP_SHARE: f64 = 0.3;
/// However crowded a scene is, what moves keeps this share of its usual weight.
const LEAST_ROOM: f64 = 0.5;
/// Of the sheet of paper that fades the diagram behind an overlay.
const FADE_OPACITY: f64 = 0.72;

/// Tells a playback from every other one, but not from its own copies.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct PlaybackId(u64);

#[derive(Clone)]
pub struct Playback {
    id: PlaybackId,
    setup: Setup,
    run: Run,
    place: Place,
    style: Arc<SceneStyle>,
    captions: CaptionSteps,
    failure: Option<Error>,
}

impl PlaybackId {
    fn next() -> Self {
        static MADE: AtomicU64 = AtomicU64::new(0);
        Self(MADE.fetch_add(1, Ordering::Relaxed))
    }
}

impl Playback {
    /// Runs the algorithm, and stands at its start. Sites keep the `earlier_hues` where they can.
    ///
    /// An internal error in the sweep is no `Err`: the playback ends at the last good step, and has a
    /// [`failure`](Self::failure).
    pub fn new(scene: &Scene, setup: Setup, earlier_hues: &Hues, progress: Progress<'_>) -> Result<Self, Error> {
        let first_share = if setup.textbook_direction().is_some() { FIRST_SWEEP_SHARE } else { 1.0 };
        let Swept { timeline, failure } = setup.sweep(scene, &mut |share| progress(first_share * share))?;
        let style = Arc::new(SceneStyle::new(&timeline, earlier_hues, &scene.colours));
        // An algorithm without a story is a sweep.
        let run = match Story::new(setup.algorithm, timeline.sites())? {
            None => match setup.textbook_direction() {
                // After an internal error, the general sweep shows how far it came.
                Some(direction) if failure.is_none() => {
                    let progress = &mut |share: f64| progress(FIRST_SWEEP_SHARE + (1.0 - FIRST_SWEEP_SHARE) * share);
                    let sweep = TextbookSweep::new(timeline, style.clone(), direction, setup.arithmetic, progress)?;
                    Run::Sweep(Box::new(sweep))
                }
                _ => Run::Sweep(Box::new(GeneralSweep::new(timeline, style.clone()))),
            },
            Some(story) => match story.nesting_after(0) {
                None => Run::Story(Box::new(StoryRun::new(setup.algorithm, story, timeline, style.clone())?)),
                Some(start) => Run::Nesting(Box::new(NestingRun::new(story, start, timeline, style.clone()))),
            },
        };
        let mut playback = Self::of_run(run, setup, style, failure);
        playback.locate_captions(&scene.captions);
        playback.go_to(0.0)?;
        Ok(playback)
    }

    /// The sweep of no shapes.
    pub fn empty() -> Self {
        let timeline = Timeline::default();
        let style = Arc::new(SceneStyle::new(&timeline, &Hues::default(), &[]));
        let run = Run::Sweep(Box::new(GeneralSweep::new(timeline, style.clone())));
        Self::of_run(run, Setup::default(), style, None)
    }

    fn of_run(run: Run, setup: Setup, style: Arc<SceneStyle>, failure: Option<Error>) -> Self {
        let steps = run.steppable();
        let mut place = Place::start(steps.step_count(), !steps.timeline().is_empty(), failure.is_some());
        if matches!(run, Run::Sweep(_)) {
            place.lead = EVENT_LEAD;
        }
        Self { id: PlaybackId::next(), setup, run, place, style, captions: CaptionSteps::default(), failure }
    }

    pub fn id(&self) -> PlaybackId {
        self.id
    }

    pub fn setup(&self) -> Setup {
        self.setup
    }

    pub fn run(&self) -> &Run {
        &self.run
    }

    /// The run, if it is a sweep.
    pub fn sweep(&self) -> Option<&dyn SweepRun> {
        match &self.run {
            Run::Sweep(sweep) => Some(sweep.as_ref()),
            Run::Story(_) | Run::Nesting(_) => None,
        }
    }

    /// The run, if it is the textbook sweep. Only that has an edge list to show, and a choice of arithmetic.
    pub fn textbook(&self) -> Option<&TextbookSweep> {
        let sweep: &dyn Any = self.sweep()?;
        sweep.downcast_ref()
    }

    pub fn sweep_mut(&mut self) -> Option<&mut dyn SweepRun> {
        match &mut self.run {
            Run::Sweep(sweep) => Some(sweep.as_mut()),
            Run::Story(_) | Run::Nesting(_) => None,
        }
    }

    /// The internal error that cut the sweep short.
    pub fn failure(&self) -> Option<&Error> {
        self.failure.as_ref()
    }

    /// The general sweep of the shapes, for the sake of the finished diagram. It need not stand at this run's step.
    pub fn timeline(&self) -> &Timeline {
        self.run.steppable().timeline()
    }

    pub fn sites(&self) -> &Arrangement {
        self.timeline().sites()
    }

    pub fn style(&self) -> &Arc<SceneStyle> {
        &self.style
    }

    pub fn names(&self) -> &Names {
        &self.style.names
    }

    /// The longer side of the scene's bounds.
    pub fn extent(&self) -> f64 {
        extent_of(self.sites())
    }

    /// The number of steps.
    pub fn len(&self) -> usize {
        self.place.step_count
    }

    /// The number of steps taken.
    pub fn position(&self) -> usize {
        self.place.position()
    }

    /// The number of steps that are taken at `cursor`.
    pub fn position_at(&self, cursor: f64) -> usize {
        self.place.at(cursor).position()
    }

    pub fn cursor(&self) -> f64 {
        self.place.cursor
    }

    /// The last cursor.
    pub fn end(&self) -> f64 {
        self.place.end
    }

    pub fn is_finished(&self) -> bool {
        self.place.is_finished()
    }

    pub fn phase(&self) -> Option<Phase> {
        self.sweep()?.phase()
    }

    pub fn has_moving_line(&self) -> bool {
        self.run.steppable().has_moving_line()
    }

    /// After an error it stands where it stood.
    pub fn go_to(&mut self, cursor: f64) -> Result<(), Error> {
        let place = self.place.at(cursor);
        self.run.steppable_mut().go_to(place)?;
        self.place = place;
        Ok(())
    }

    /// Shows the diagram of the children of a circle, or with `None` that of the outermost ones. Only nesting has levels.
    pub fn show_level(&mut self, level: Option<usize>) {
        if let Run::Nesting(nesting) = &mut self.run {
            nesting.show_level(level);
        }
    }

    /// The height of a sweep's line at `cursor`, to about ten digits; `None` for the finished diagram and other runs.
    pub fn line_height(&self, cursor: f64) -> Option<f64> {
        if self.place.at(cursor).is_finished() {
            return None;
        }
        Some(self.sweep()?.line_path().height_at(self.place.at(cursor)))
    }

    /// Where the playback of the edited scene has to stand, for the sweep line to stay where it is at `cursor`.
    pub fn seek_target(&self, cursor: f64) -> SeekTarget {
        if cursor == 0.0 {
            SeekTarget::Start
        } else if let Some(event) = self.event_height_at(cursor) {
            SeekTarget::Event(event)
        } else if let Some(height) = self.line_height(cursor) {
            SeekTarget::Height(height)
        } else if cursor < self.end() {
            SeekTarget::Cursor(cursor)
        } else {
            SeekTarget::Finished
        }
    }

    /// `None` unless a sweep stands at one of several events of one height, which the line's height cannot tell apart.
    fn event_height_at(&self, cursor: f64) -> Option<EventHeight> {
        let sweep = self.sweep()?;
        let path = sweep.line_path();
        let position = self.position_at(cursor);
        let height = path.leg(position).top;
        let slack = self.height_shift(sweep.tilt());
        let ties_ahead = path.ties_ahead(position, slack);
        // After the last of them the line moves again, so only its rest belongs to them.
        let is_among_ties = path.steps_at(height, slack).len() > 1 && (ties_ahead > 0 || cursor == position as f64);
        is_among_ties.then_some(EventHeight { height, ties_ahead, tilt: sweep.tilt() })
    }

    /// How much a tilt of the sweep line can make two equal heights differ, for events near the scene.
    fn height_shift(&self, tilt: f64) -> f64 {
        let reach = self.sites().bounds().map_or(0.0, |bounds| bounds.center().to_vec2().length() + bounds.size());
        2.0 * tilt * reach
    }

    fn cursor_of_event(&self, event: EventHeight, sweep: &dyn SweepRun) -> f64 {
        let slack = self.height_shift(event.tilt.max(sweep.tilt()));
        sweep.line_path().cursor_of_event(event.height, event.ties_ahead, slack)
    }

    /// A height means nothing to a run that is no sweep, which then goes to its start.
    pub fn cursor_for(&self, target: SeekTarget) -> f64 {
        let line_path = self.sweep().map(SweepRun::line_path);
        let cursor = match target {
            SeekTarget::Start => 0.0,
            SeekTarget::Finished => self.end(),
            SeekTarget::Cursor(cursor) if cursor < self.end() => cursor,
            // This run has fewer steps, but what was not finished stays so.
            SeekTarget::Cursor(_) => self.len() as f64,
            SeekTarget::Step(step) => step.min(self.len()) as f64,
            SeekTarget::Height(height) => line_path.map_or(0.0, |path| path.cursor_at(height)),
            SeekTarget::Event(event) => self.sweep().map_or(0.0, |sweep| self.cursor_of_event(event, sweep)),
            SeekTarget::Midway => {
                line_path.zip(self.sites().bounds()).map_or(0.0, |(path, bounds)| path.midway(bounds))
            }
        };
        cursor.min(self.end())
    }

    /// The same for a playback that replaces `earlier`. Among events of one height, it finds the one that was shown,
    /// although the two sweeps count their steps differently.
    pub fn cursor_succeeding(&self, earlier: &Self, target: SeekTarget) -> f64 {
        let by_height = self.cursor_for(target);
        let (SeekTarget::Event(event), Some(sweep), Some(earlier_sweep)) = (target, self.sweep(), earlier.sweep())
        else {
            return by_height;
        };
        let slack = self.height_shift(event.tilt.max(sweep.tilt()));
        let tied_steps = sweep.line_path().steps_at(event.height, slack);
        // Finding a pin goes through all steps, so it is done only where there is a choice.
        if tied_steps.len() < 2 {
            return by_height;
        }
        let same_event = earlier_sweep.pin(earlier.position()).and_then(|pin| sweep.step_of_pin(&pin));
        same_event.filter(|step| tied_steps.contains(step)).map_or(by_height, |step| step as f64)
    }

    /// Captions are about a sweep from top to bottom.
    pub fn takes_captions(&self) -> bool {
        self.sweep().is_some() && self.setup.degrees == 0.0
    }

    /// Finds the steps of the scene's captions, unless they are known.
    pub fn locate_captions(&mut self, captions: &[Caption]) {
        if self.takes_captions()
            && let Run::Sweep(sweep) = &self.run
        {
            self.captions.update(captions, sweep.as_ref());
        }
    }

    pub fn captions(&self) -> &CaptionSteps {
        &self.captions
    }

    pub fn words<'a>(&'a self, scene: &'a Scene) -> Words<'a> {
        let captions = self.captions.all_at(self.position()).filter_map(|index| scene.captions.get(index));
        let texts: Vec<&str> = captions.map(|caption| caption.text.as_str()).collect();
        let authored = AuthoredWords {
            notes: Some(scene.notes.as_str()).filter(|notes| !notes.is_empty()),
            step_caption: (!texts.is_empty()).then(|| texts.join(" ")),
        };
        if self.sites().is_empty() {
            return Words::between_steps("An empty scene", "", EMPTY_HINT, authored);
        }
        self.run.steppable().words(authored)
    }

    pub fn pseudocode(&self) -> Pseudocode {
        if self.sites().is_empty() { Pseudocode::default() } else { self.run.steppable().pseudocode() }
    }

    /// How a step, counted from 1, is shown on the timeline.
    pub fn step_sign(&self, step: usize, palette: &Palette) -> StepSign {
        self.run.steppable().step_sign(step, palette)
    }

    /// When an event of the queue happens: its y, or for a turned line its height across that line.
    pub fn event_height(&self, event: &Event) -> String {
        let height = if self.setup.degrees == 0.0 { event.at.y } else { event.height };
        number(height, self.extent())
    }

    /// All that is drawn over the backdrop. Without a `backdrop`, it has neither sites nor names.
    ///
    /// `room` is [`Backdrop::room`], which is 1 for a sparse picture and less for a crowded one.
    pub fn foreground(
        &mut self,
        backdrop: Option<&Backdrop>,
        room: f64,
        extras: Extras<'_>,
        look: &Look,
    ) -> Foreground {
        let words = self.run.steppable().words(AuthoredWords { notes: None, step_caption: None }).text;
        let mut foreground = self.unlabelled_foreground(backdrop, room, extras, look);
        foreground.place_labels(&words, &mut foreground.occupancy(backdrop, look), look);
        foreground
    }

    /// The same before its names and notes are placed, for a caller that has more for them to keep clear of.
    pub fn unlabelled_foreground(
        &mut self,
        backdrop: Option<&Backdrop>,
        room: f64,
        extras: Extras<'_>,
        look: &Look,
    ) -> Foreground {
        let mut thinned_look = look.thinned(room.max(LEAST_ROOM));
        if extras.fades && self.is_finished() {
            thinned_look.layers.vertices = false;
        }
        let request = DrawRequest { backdrop, look, thinned_look: &thinned_look, extras };
        let mut foreground = self.run.steppable_mut().foreground(&request);
        if look.layers.figures != Figures::default()
            && let Some(sweep) = self.sweep_mut()
        {
            foreground.add_figures(sweep.frame(look.view.tolerance()), look);
        }
        if extras.fades {
            foreground.veil.push(look.sheet(look.palette.paper.with_opacity(FADE_OPACITY)));
        }
        if look.layers.grid {
            foreground.under.splice(0..0, grid::lines(look));
        }
        foreground.marks.extend(thinned_look.marks(extras.marks.iter().copied().flatten()));
        foreground
    }
}
