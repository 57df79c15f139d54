//! The open document and its tools, and what each edit command does.

use beachline::scene::{Caption, Import, Loaded};
use beachline::{Point, Rect, Scene, Shape, Vec2};
use egui::ViewportCommand;

use super::clipboard;
use super::command::EditCommand;
use crate::app::canvas::command::CanvasCommand;
use crate::app::files::opening::Opening;
use crate::app::messages::MessageDialog;
use crate::app::platform::job::{Job, Task};
use crate::app::shell::Shell;
use crate::app::teaching::command::TeachCommand;
use crate::editor::{Document, Editor, Snap, Stride, TextField, Tool, shifted};
use crate::playback::Playback;

/// A copy is moved aside at most this often to find a free place.
const MOST_SHIFTS: usize = 100;
/// The size of a shape that is added by a button, in steps of the grid.
const PLACED_SIZE: f64 = 4.0;
/// What is pasted into an empty scene is zoomed to if it is smaller than this share of the view.
const SMALLEST_VISIBLE_PASTE: f64 = 0.005;

#[derive(Default)]
pub struct Editing {
    pub document: Document,
    pub editor: Editor,
    pub stride: Stride,
    /// How a drawing is read, from a file or from the clipboard.
    pub import: Import,
    /// Pasted text may be a whole drawing, whose curves take long to fit.
    pasting: Option<Job<Loaded>>,
}

/// What an edit needs to know of the canvas.
#[derive(Clone, Copy)]
pub struct Sight {
    pub center: Point,
    pub frame: Rect,
    pub snap: Snap,
}

impl Editing {
    pub fn open(&mut self, opening: Opening) {
        self.import = opening.import;
        match opening.last_saved {
            None => self.document.open(opening.scene, opening.source),
            // The restored changes are one edit, which can be undone.
            Some(last_saved) => {
                self.document.open(last_saved, opening.source);
                self.document.edit(|scene| *scene = opening.scene);
            }
        }
    }

    pub fn update(&mut self, sight: Sight, shell: &mut Shell) {
        self.pasting.take_if(|job| job.is_cancelled());
        match Job::take_outcome(&mut self.pasting) {
            Some(Ok(loaded)) => self.add_pasted(loaded, sight, shell),
            Some(Err(why)) => shell.notify(format!("The clipboard holds no shapes: {why}")),
            None => {}
        }
    }

    pub fn is_pasting(&self) -> bool {
        self.pasting.is_some()
    }

    /// Undoes the gesture that is under way, if any.
    pub fn cancel_gesture(&mut self) {
        self.editor.cancel(&mut self.document);
    }

    /// Ends the gesture that is under way, and keeps what it has done.
    pub fn finish_gesture(&mut self) {
        self.editor.finish_gesture(&mut self.document);
    }

    pub fn handle(&mut self, command: EditCommand, sight: Sight, playback: &Playback, shell: &mut Shell) {
        match command {
            // During a gesture, these only take that back.
            EditCommand::Undo | EditCommand::Redo | EditCommand::Delete if !self.editor.is_idle() => {
                self.cancel_gesture()
            }
            EditCommand::Undo => self.document.undo(),
            EditCommand::Redo => self.document.redo(),
            EditCommand::Delete => self.document.delete_selection(),
            EditCommand::Duplicate => self.add_beside(self.document.selected_shapes(), sight.snap),
            EditCommand::Cut => {
                self.copy(shell);
                shell.request(EditCommand::Delete);
            }
            EditCommand::Copy => self.copy(shell),
            EditCommand::Paste => shell.ctx().send_viewport_cmd(ViewportCommand::RequestPaste),
            EditCommand::PasteText(text) => {
                self.cancel_gesture();
                let import = self.import;
                self.pasting = Some(shell.services.start_as(Task::Reading, move |_| clipboard::read(&text, import)));
            }

            EditCommand::SelectAll => self.document.select(0..self.document.shapes().len()),
            EditCommand::SelectNext => self.select_next(),
            EditCommand::SelectPrevious => self.select_previous(),
            EditCommand::Deselect => self.document.select([]),

            EditCommand::UseTool(tool) => {
                self.editor.set_tool(tool, &mut self.document);
                shell.request(TeachCommand::StopPredicting);
            }
            EditCommand::PutToolsAway => {
                self.document.select([]);
                self.editor.set_tool(Tool::Select, &mut self.document);
            }
            EditCommand::CancelGesture => self.cancel_gesture(),
            EditCommand::ToggleGridSnap => shell.settings.snaps_to_grid = !shell.settings.snaps_to_grid,
            EditCommand::ToggleExactSnap => shell.settings.snaps_to_cases = !shell.settings.snaps_to_cases,

            EditCommand::Nudge(direction) => self.nudge(direction, self.stride, sight.snap, shell),
            EditCommand::NudgeLastPlace(direction) => self.nudge(direction, Stride::LastPlace, sight.snap, shell),
            EditCommand::SetStride(stride) => self.stride = stride,
            EditCommand::Place(unit_shape) => self.place(unit_shape, sight),
            EditCommand::Replace { index, shape } => self.replace(index, shape),
            EditCommand::ReplaceAll(shapes) => self.replace_all(shapes),

            EditCommand::Type(field, text) => self.type_into(field, text, playback),
            EditCommand::FinishTyping => {
                // A press on the canvas takes the keyboard from the field, and the edit that is open then is the gesture's.
                if self.editor.is_idle() {
                    self.document.finish_edit();
                }
            }
            // A second click may have been postponed until its caption was gone.
            EditCommand::PinCaption(index) | EditCommand::RemoveCaption(index)
                if index >= self.document.scene().captions.len() => {}
            EditCommand::PinCaption(index) => {
                if let Some(pin) = playback.sweep().and_then(|sweep| sweep.pin(playback.position())) {
                    self.document.edit(|scene| scene.captions[index].pin = pin);
                }
            }
            EditCommand::RemoveCaption(index) => self.document.edit(|scene| {
                scene.captions.remove(index);
            }),
        }
    }

    /// This is no job, since a paste that follows at once has to find the text on the clipboard.
    fn copy(&self, shell: &Shell) {
        if !self.document.selection().is_empty() {
            shell.ctx().copy_text(clipboard::text_of(self.document.selected_shapes()));
        }
    }

    fn add_pasted(&mut self, loaded: Loaded, sight: Sight, shell: &mut Shell) {
        if let Some(bounds) = Shape::bounds_of(&loaded.scene.shapes) {
            let is_in_sight = sight.frame.contains(bounds.min) && sight.frame.contains(bounds.max);
            let is_too_small = bounds.size() < SMALLEST_VISIBLE_PASTE * sight.frame.size();
            if !is_in_sight || (is_too_small && self.document.shapes().is_empty()) {
                shell.request(CanvasCommand::Fit);
            }
        }
        // A gesture that began during the paste keeps what it has done.
        self.finish_gesture();
        self.add_beside(loaded.scene.shapes, sight.snap);
        if !loaded.warnings.is_empty() {
            shell.open_dialog(MessageDialog { title: "Pasted with warnings", text: loaded.warnings.join("\n") });
        }
    }

    /// Adds shapes, moved down and to the right for as long as they would hide their originals.
    fn add_beside(&mut self, mut shapes: Vec<Shape>, snap: Snap) {
        self.cancel_gesture();
        let shift = Vec2::new(snap.step(), -snap.step());
        for _ in 0..MOST_SHIFTS {
            let hides_original = shapes.first().is_some_and(|first| self.document.shapes().contains(first));
            if !hides_original {
                break;
            }
            for shape in &mut shapes {
                *shape = shifted(*shape, shift);
            }
        }
        self.document.add(&shapes);
    }

    fn place(&mut self, unit_shape: Shape, sight: Sight) {
        let snap = sight.snap;
        let size = snap.length(PLACED_SIZE * snap.step());
        let scaled = unit_shape.map_numbers(|_, number| number * size);
        self.add_beside(vec![shifted(scaled, snap.offset(sight.center.to_vec2()))], snap);
    }

    fn replace(&mut self, index: usize, shape: Shape) {
        self.cancel_gesture();
        self.document.edit(|scene| {
            if let Some(old) = scene.shapes.get_mut(index) {
                *old = shape;
            }
        });
    }

    fn replace_all(&mut self, shapes: Vec<Shape>) {
        self.cancel_gesture();
        self.document.edit(|scene| {
            // No caption may stay pinned to a shape beyond the last.
            scene.remove_shapes(|index| index >= shapes.len());
            scene.shapes = shapes;
        });
    }

    fn nudge(&mut self, direction: Vec2, stride: Stride, snap: Snap, shell: &mut Shell) {
        self.cancel_gesture();
        let selection = self.document.selection().clone();
        let revision_before = self.document.revision();
        self.document.edit(|scene| {
            for &index in &selection {
                scene.shapes[index] = stride.nudged(scene.shapes[index], direction, snap);
            }
        });
        if !selection.is_empty() && self.document.revision() == revision_before {
            shell.notify(format!("A step of {} is lost in the rounding of these numbers.", stride.name()));
        }
    }

    fn select_next(&mut self) {
        let count = self.document.shapes().len();
        let next = self.document.selection().first().map(|index| index + 1).filter(|&next| next < count);
        self.document.select([next.unwrap_or(0)]);
    }

    fn select_previous(&mut self) {
        let last = self.document.shapes().len().saturating_sub(1);
        let previous = self.document.selection().first().and_then(|index| index.checked_sub(1));
        self.document.select([previous.unwrap_or(last)]);
    }

    fn type_into(&mut self, field: TextField, text: String, playback: &Playback) {
        self.cancel_gesture();
        // `amend` starts from the scene as it was before the typing began, but captions are found in the present one.
        let mut typed = self.document.scene().clone();
        match field {
            TextField::Title => typed.title = text,
            TextField::Notes => typed.notes = text,
            TextField::Caption(step) => set_caption(&mut typed, step, text, playback),
        }
        self.document.amend(|scene| *scene = typed);
    }
}

/// A caption without words is removed.
fn set_caption(scene: &mut Scene, step: usize, text: String, playback: &Playback) {
    let existing = playback.captions().caption_at(step).filter(|&index| index < scene.captions.len());
    match existing {
        Some(index) if text.is_empty() => {
            scene.captions.remove(index);
        }
        Some(index) => scene.captions[index].text = text,
        None => {
            if let Some(pin) = playback.sweep().and_then(|sweep| sweep.pin(step)) {
                scene.captions.push(Caption::new(pin, text));
            }
        }
    }
}
