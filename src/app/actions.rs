//! What each command does.

use beachline::Scene;

use super::command::Command;
use super::dialogs::{Dialog, ImportForm};
use super::files::Intent;
use super::paths::Purpose;
use super::settings::Page;
use super::{App, lessons};
use crate::editor::{Stride, Tool};
use crate::playback::SeekTarget;

const ZOOM_STEP: f64 = 1.5;

impl App {
    pub(super) fn run(&mut self, ctx: &egui::Context, command: Command) {
        self.notice = None;
        let end = self.playback.end();
        if matches!(command, Command::Show(_) | Command::Predict) && !super::theme::has_room_for_both(ctx) {
            self.settings.drawer = None;
        }
        match command {
            Command::New => self.offer(ctx, Ok(Intent::show(Scene::default(), SeekTarget::Start))),
            Command::OpenFile => self.ask_for_path(ctx, Purpose::Open),
            Command::OpenByPath => self.ask_for_typed_path(Purpose::Open),
            Command::Save => self.save(ctx, None),
            Command::SaveAs => self.ask_for_path(ctx, Purpose::Save(None)),
            Command::SaveByPath => self.ask_for_typed_path(Purpose::Save(None)),
            Command::Quit => self.offer(ctx, Ok(Intent::Quit)),
            Command::OpenRecent(index) => self.open(ctx, &self.settings.recent_files[index].clone()),
            Command::AskForRecipe => self.dialog = Some(Dialog::Generator(self.recipe)),
            Command::Generate(recipe) => {
                self.recipe = recipe;
                self.offer(ctx, Ok(Intent::show(recipe.scene(), SeekTarget::Midway)));
            }
            Command::Gallery => self.dialog = Some(Dialog::Gallery(Default::default())),
            Command::Lesson(index) => self.offer(ctx, Ok(lessons::open(index))),

            Command::Undo | Command::Redo | Command::Delete | Command::Escape if !self.editor.is_idle() => {
                self.editor.cancel(&mut self.document);
            }
            Command::Undo => self.document.undo(),
            Command::Redo => self.document.redo(),
            Command::Delete => self.document.delete_selection(),
            Command::Duplicate => self.add_beside(self.document.selected_shapes()),
            Command::Copy => self.copy(ctx),
            Command::Cut => {
                self.copy(ctx);
                self.run(ctx, Command::Delete);
            }
            Command::Paste => ctx.send_viewport_cmd(egui::ViewportCommand::RequestPaste),
            Command::Nudge(direction) => self.nudge(direction, self.stride),
            Command::NudgeLastPlace(direction) => self.nudge(direction, Stride::LastPlace),
            Command::SetStride(stride) => self.stride = stride,
            Command::ToggleCases => self.settings.snaps_to_cases ^= true,
            Command::Place(shape) => self.place(shape),
            Command::Replace(index, shape) => {
                self.editor.cancel(&mut self.document);
                self.document.edit(|scene| scene.shapes.get_mut(index).into_iter().for_each(|old| *old = shape));
            }
            Command::FinishEdit if self.editor.is_idle() => self.document.finish_edit(),
            Command::FinishEdit => {}
            Command::PinCaption(index) => self.pin_caption(index),
            Command::RemoveCaption(index) => self.document.edit(|scene| drop(scene.captions.remove(index))),
            Command::SelectNext => self.select_neighbour(true),
            Command::SelectPrevious => self.select_neighbour(false),
            Command::Escape if self.is_presenting => self.set_presenting(ctx, false),
            Command::Escape if self.quiz.is_some() => self.quiz = None,
            Command::SelectAll => self.document.select(0..self.document.shapes().len()),
            Command::Escape => {
                self.document.select([]);
                self.editor.set_tool(Tool::Select, &mut self.document);
            }
            Command::Use(tool) => {
                self.quiz = None;
                self.editor.set_tool(tool, &mut self.document);
            }
            Command::ToggleSnap => self.settings.snaps_to_grid ^= true,

            Command::Fit => self.canvas.fit(),
            Command::ZoomIn => self.canvas.zoom(ZOOM_STEP),
            Command::ZoomOut => self.canvas.zoom(1.0 / ZOOM_STEP),
            Command::Pan(by) => self.canvas.pan(by),
            Command::Larger => egui::gui_zoom::zoom_in(ctx),
            Command::Smaller => egui::gui_zoom::zoom_out(ctx),
            Command::NormalSize => ctx.set_zoom_factor(1.0),
            Command::ToggleTree => self.settings.shows_tree ^= true,
            Command::Show(tab) => self.settings.tab = tab,
            Command::Present => self.set_presenting(ctx, !self.is_presenting),
            Command::Predict
            | Command::NextPhase
            | Command::PreviousPhase
            | Command::RunUntil(_)
            | Command::Turn(_)
            | Command::TurnBy(_)
                if self.playback.tale.is_some() =>
            {
                self.notice = Some("That is for Fortune's sweep: see the Algorithm menu.".to_owned());
            }
            Command::Predict => self.toggle_quiz(),
            Command::Toggle(layer) => *layer.switch(&mut self.settings.layers) ^= true,
            Command::ToggleDark => self.settings.is_dark ^= true,

            Command::Play => self.player.toggle(end),
            Command::NextPhase => self.next_phase(),
            Command::PreviousPhase => self.previous_phase(),
            Command::ShowPhase(phase) => self.show_phase(self.playback.timeline.position(), phase),
            Command::Pick(pick) => self.pick(pick),
            Command::Forward => self.step_forward(),
            Command::Back => self.player.back(),
            Command::ToStart => self.player.jump(0.0),
            Command::ToEnd => self.player.jump(end),
            Command::Seek(cursor) => self.player.jump(cursor.clamp(0.0, end)),
            Command::Faster => self.settings.set_speed(self.settings.speed * 2.0),
            Command::Slower => self.settings.set_speed(self.settings.speed / 2.0),
            Command::Speed(speed) => self.settings.set_speed(speed),

            Command::CancelJob => (self.job, self.reading) = (None, None),
            Command::Recompute => self.requested = (self.playback.revision, self.playback.setup),
            Command::AskForImport => {
                self.dialog = Some(Dialog::Import(ImportForm::new(
                    self.import,
                    self.document.drawing().map(Into::into),
                    Vec::new(),
                )))
            }
            Command::AskForExport => self.dialog = Some(Dialog::Export(self.suggested_order())),
            Command::ExportDrawing(drawing) => self.ask_for_path(ctx, Purpose::Drawing(drawing)),

            Command::Choose(algorithm) => self.choose(algorithm),
            Command::ShowLevel(level) => {
                self.playback.tale.iter_mut().for_each(|tale| tale.level = level);
                self.player.jump(end);
            }
            Command::Race => self.dialog = Some(Dialog::Race(Default::default())),
            Command::Read(one) => self.toggle_use(one),
            Command::SetUses(uses) => self.uses = uses,
            Command::ToggleDrawer(drawer) => {
                self.settings.drawer = (self.settings.drawer != Some(drawer)).then_some(drawer)
            }

            Command::Open(page) => self.open_page(page),
            Command::List(list) => {
                self.open_page(Page::Degeneracies);
                self.debugger.list = list;
            }
            Command::Threshold(power) => (self.settings.threshold, self.debugger.chosen) = (power, None),
            Command::Visit(spot) => self.visit(spot),
            Command::Inspect(focus) => self.inspect(focus),
            Command::ZoomTo(focus) => self.zoom_to(focus),
            Command::RunUntil(until) => self.until = Some(until),
            Command::Turn(degrees) => self.turn(degrees),
            Command::TurnBy(degrees) => self.turn(180.0 - (180.0 - self.setup.degrees - degrees).rem_euclid(360.0)),
            Command::Compare => self.ask_for_path(ctx, Purpose::Compare),
            Command::CompareAgain => self
                .debugger
                .theirs
                .as_ref()
                .map(|theirs| theirs.path.clone())
                .into_iter()
                .for_each(|path| self.compare_with(&path)),
            Command::StopComparing => {
                (self.debugger.theirs, self.debugger.differences, self.debugger.chosen) = Default::default()
            }
            Command::Verify => {
                self.open_page(Page::Verify);
                self.debugger.verified = Some(self.playback.serial);
            }

            Command::Palette => self.dialog = Some(Dialog::Palette(Default::default())),
            Command::Help => self.dialog = Some(Dialog::Help),
        }
    }
}
