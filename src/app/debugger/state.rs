//! What the debugger knows of the current sweep, and what each of its commands does. Each part is worked out only while
//! somebody looks at it.

use beachline::debug::{Decision, Hardness};
use beachline::diagram::Fault;
use beachline::{Point, SiteId};

use super::command::{DebugCommand, DegeneracyList, Finding, Until};
use super::compare::command::Source;
use super::compare::state::Comparing;
use super::run_until::StepSearch;
use crate::app::canvas::command::CanvasCommand;
use crate::app::derived::Derived;
use crate::app::document::state::Editing;
use crate::app::platform::interface::Platform;
use crate::app::player::command::PlayCommand;
use crate::app::player::state::Player;
use crate::app::settings::{Drawer, Page, Settings};
use crate::app::shell::Shell;
use crate::editor::Document;
use crate::picture::Focus;
use crate::playback::inspection::DegeneracySurvey;
use crate::playback::sweep_run::SweepRun;
use crate::playback::{Playback, PlaybackId};
use crate::words::size;

#[derive(Default)]
pub struct Debugger {
    /// By the power of ten of the threshold.
    pub survey: Derived<i32, DegeneracySurvey>,
    pub list: DegeneracyList,
    pub hardness: Derived<(), Vec<Hardness>>,
    /// By step.
    pub decisions: Derived<usize, Vec<Decision>>,
    /// The sites of the decision that is pointed at.
    pub operands: Vec<SiteId>,
    pub inspected: Option<Focus>,

    pub comparing: Comparing,

    /// The playback that was asked to be verified.
    pub verified: Option<PlaybackId>,
    pub faults: Derived<(), Vec<Fault>>,

    /// The row that was clicked last.
    pub chosen: Option<Finding>,
    /// What a run is to stop at, once it is known where that is.
    goal: Option<Until>,
}

/// Where a [`Finding`] is.
pub struct Whereabouts<'a> {
    pub at: Point,
    /// `None` for one that belongs to the finished diagram.
    pub step: Option<usize>,
    pub sites: &'a [SiteId],
}

/// The debugger's page, if that is in sight.
pub fn visible_page(settings: &Settings, playback: &Playback) -> Option<Page> {
    let is_open = settings.drawer == Some(Drawer::Debug) && playback.sweep().is_some();
    is_open.then_some(settings.page)
}

/// The length below which a miss counts as a near degeneracy. `power` is of ten, and of the scene's size.
pub fn threshold_length(power: i32, playback: &Playback) -> f64 {
    playback.extent() * 10_f64.powi(power)
}

impl Debugger {
    pub fn new(platform: &dyn Platform) -> Self {
        let source = if platform.program_runner().is_some() { Source::Live } else { Source::LogFile };
        Self { comparing: Comparing { source, ..Comparing::default() }, ..Self::default() }
    }

    pub fn is_busy(&self) -> bool {
        self.comparing.is_busy() || self.is_deriving()
    }

    /// Whether a run waits for the debugger to find its step.
    pub fn is_running(&self) -> bool {
        self.goal.is_some()
    }

    /// Forgets what has meaning only in the scene that goes.
    pub fn leave_scene(&mut self) {
        let mut comparing = std::mem::take(&mut self.comparing);
        comparing.leave_scene();
        *self = Self { comparing, ..Self::default() };
    }

    /// Forgets what has meaning only in the last playback. A site keeps its id if `has_same_sites`.
    pub fn leave_playback(&mut self, has_same_sites: bool) {
        let is_still_there = has_same_sites && matches!(self.inspected, Some(Focus::Site(_)));
        if !is_still_there {
            self.inspected = None;
        }
        self.chosen = None;
        self.operands.clear();
        self.hardness.clear();
    }

    pub fn whereabouts(&self, finding: Finding, playback: &Playback) -> Option<Whereabouts<'_>> {
        Some(match finding {
            Finding::Degeneracy(index) => {
                let degeneracy = self.survey.get(playback.id())?.degeneracies.get(index)?;
                Whereabouts { at: degeneracy.at, step: Some(degeneracy.step), sites: &degeneracy.sites }
            }
            Finding::Difference(index) => {
                let difference = self.comparing.comparison(playback)?.differences.get(index)?;
                Whereabouts { at: difference.at, step: Some(difference.step), sites: &[] }
            }
            Finding::Fault(index) => {
                let fault = self.faults.get(playback.id())?.get(index)?;
                Whereabouts { at: fault.at?, step: None, sites: &[] }
            }
        })
    }

    /// Works out what is in sight, between gestures, and ends a run that was waiting for it.
    pub fn update(&mut self, player: &Player, editing: &Editing, shell: &mut Shell) {
        let playback = player.playback();
        // The empty playback that stands in for a scene that is not computed is nothing to judge by.
        let page = visible_page(&shell.settings, playback).filter(|_| !player.has_nothing_of(&editing.document));
        self.comparing.update(page == Some(Page::Compare), player, editing, shell);
        let is_settled = editing.editor.is_idle() && player.progress().is_none();
        let Some(sweep) = playback.sweep() else {
            self.goal = None;
            self.cancel_work();
            return;
        };
        if !is_settled || (page.is_none() && self.goal.is_none()) {
            self.cancel_work();
            return;
        }
        if let Some(page) = page {
            self.update_page(page, sweep, playback, shell);
        }
        if let Some(goal) = self.goal
            && self.prepare_for(goal, sweep, playback, shell)
        {
            self.goal = None;
            self.run_until(goal, sweep, playback, &editing.document, shell);
            shell.ctx().request_repaint();
        }
    }

    pub fn handle(&mut self, command: DebugCommand, playback: &Playback, shell: &mut Shell) {
        match command {
            DebugCommand::OpenPage(page) => self.open_page(page, shell),
            DebugCommand::ShowList(list) => {
                self.open_page(Page::Degeneracies, shell);
                self.list = list;
            }
            DebugCommand::SetThreshold(power) => {
                shell.settings.threshold = power;
                self.chosen = None;
            }
            DebugCommand::Visit(finding) => self.visit(finding, playback, shell),
            DebugCommand::Inspect(focus) => {
                self.inspected = Some(focus);
                self.open_page(Page::Inspector, shell);
            }
            DebugCommand::ZoomTo(focus) => self.zoom_to(focus, playback, shell),
            DebugCommand::RunUntil(goal) => self.goal = Some(goal),
            DebugCommand::Compare(command) => {
                self.chosen = None;
                self.comparing.handle(command, shell);
            }
            DebugCommand::Verify => {
                self.open_page(Page::Verify, shell);
                self.verified = Some(playback.id());
            }
        }
    }

    fn open_page(&mut self, page: Page, shell: &mut Shell) {
        shell.settings.drawer = Some(Drawer::Debug);
        shell.settings.page = page;
        self.chosen = None;
    }

    /// A job that was started for another page is still seen to its end.
    fn update_page(&mut self, page: Page, sweep: &dyn SweepRun, playback: &Playback, shell: &Shell) {
        let services = &shell.services;
        let id = playback.id();
        // The timeline shows the hardness beside every page.
        self.update_hardness(sweep, playback, shell);
        if page == Page::Degeneracies || self.survey.is_busy() {
            self.update_survey(sweep, playback, shell);
        }
        if page == Page::Decisions || self.decisions.is_busy() {
            let step = playback.position();
            self.decisions.update(id, step, || services.start(sweep.decisions(step)));
        }
        if self.verified == Some(id) {
            self.faults.update(id, (), || {
                let timeline = playback.timeline().clone();
                services.start(move |_| timeline.diagram().map(|diagram| diagram.verify()))
            });
        } else {
            self.faults.clear();
        }
    }

    fn update_hardness(&mut self, sweep: &dyn SweepRun, playback: &Playback, shell: &Shell) {
        self.hardness.update(playback.id(), (), || shell.services.start(sweep.hardness()));
    }

    fn update_survey(&mut self, sweep: &dyn SweepRun, playback: &Playback, shell: &Shell) {
        let power = shell.settings.threshold;
        let start = || shell.services.start(sweep.survey(threshold_length(power, playback)));
        self.survey.update(playback.id(), power, start);
    }

    fn is_deriving(&self) -> bool {
        self.survey.is_busy() || self.hardness.is_busy() || self.decisions.is_busy() || self.faults.is_busy()
    }

    /// While nothing is under way, the results are kept for when the drawer opens again.
    fn cancel_work(&mut self) {
        if self.is_deriving() {
            self.survey.clear();
            self.hardness.clear();
            self.decisions.clear();
            self.faults.clear();
        }
    }

    /// Works out what is needed to find a goal, and says whether that is there.
    fn prepare_for(&mut self, goal: Until, sweep: &dyn SweepRun, playback: &Playback, shell: &Shell) -> bool {
        match goal {
            Until::Degeneracy => {
                self.update_survey(sweep, playback, shell);
                !self.survey.is_busy()
            }
            Until::Hard | Until::Misleading => {
                self.update_hardness(sweep, playback, shell);
                !self.hardness.is_busy()
            }
            Until::Kind(_) | Until::Selection | Until::FalseAlarm => true,
        }
    }

    fn run_until(
        &self,
        goal: Until,
        sweep: &dyn SweepRun,
        playback: &Playback,
        document: &Document,
        shell: &mut Shell,
    ) {
        // A site in the inspector is a finer choice than a selected shape, which may be many sites.
        let is_selected = |site: SiteId| match self.inspected {
            Some(Focus::Site(inspected)) => site == inspected,
            _ => playback.sites().shapes_of(site).iter().any(|shape| document.selection().contains(shape)),
        };
        let search = StepSearch {
            ticks: sweep.ticks(),
            position: playback.position(),
            hardness: self.hardness.get(playback.id()).map_or(&[], Vec::as_slice),
            degeneracies: self.survey.get(playback.id()).map_or(&[], |survey| &survey.degeneracies),
            is_selected: &is_selected,
        };
        let Some(step) = search.next_step(goal) else {
            let lacks_selection = goal == Until::Selection && document.selection().is_empty();
            shell.notify(if lacks_selection { "Select a shape first." } else { "No such step is ahead." });
            return;
        };
        shell.request(PlayCommand::ShowStep(step));
        match (goal, search.next_degeneracy()) {
            (Until::Degeneracy, Some(index)) => {
                shell.request(DebugCommand::OpenPage(Page::Degeneracies));
                shell.request(DebugCommand::Visit(Finding::Degeneracy(index)));
            }
            (Until::Hard | Until::Misleading, _) => shell.request(DebugCommand::OpenPage(Page::Decisions)),
            _ => {}
        }
    }

    fn visit(&mut self, finding: Finding, playback: &Playback, shell: &mut Shell) {
        self.chosen = Some(finding);
        if let (Finding::Degeneracy(index), Some(survey)) = (finding, self.survey.get(playback.id())) {
            self.list = if index < survey.exact_count { DegeneracyList::Exact } else { DegeneracyList::Near };
        }
        if let Some(Whereabouts { at, step, .. }) = self.whereabouts(finding, playback) {
            shell.request(CanvasCommand::BringIntoSight(at));
            shell.request(step.map_or(PlayCommand::ToEnd, PlayCommand::ShowStep));
        }
    }

    /// Fills the view with a thing, and goes on to where it is whole.
    fn zoom_to(&mut self, focus: Focus, playback: &Playback, shell: &mut Shell) {
        let Some(sweep) = playback.sweep() else { return };
        let target = sweep.zoom_target(focus);
        if let Some(frame) = target.frame {
            shell.request(CanvasCommand::Show(frame));
        }
        if let Some(length) = target.invisible_length {
            let length = size(length);
            shell.notify(format!("This edge is {length} long, too short for the coordinates of the screen to show."));
        }
        // At the event itself, the edges that start there have no length yet.
        if target.completed_at.is_some_and(|step| step >= playback.position()) {
            shell.request(PlayCommand::ToEnd);
        }
        self.inspected = Some(focus);
    }
}
