//! The dialogs of assignments and worksheets.

use egui::{Key, TextEdit, Ui};

use super::command::{HomeworkCommand, Leaving, SheetOptions, TeachCommand};
use crate::app::dialog::{Answer, Dialog, DialogStatus, USUAL_WIDTH, buttons_ui, modal};
use crate::app::paths::command::PathCommand;
use crate::app::paths::purpose::Purpose;
use crate::app::platform::services::Services;
use crate::app::requests::Requests;
use crate::app::widgets::{problem_ui, prose_ui};
use crate::homework::worksheet::Sheet;
use crate::homework::{checked_name, checked_seed};
use crate::words::{capitalised, counted};

/// Asks what an assignment or a worksheet is to be made from.
pub struct ExerciseDialog {
    is_for_worksheet: bool,
    uses_seed: bool,
    seed: TextField,
}

/// Before answers get a file.
pub struct NameDialog {
    name: TextField,
    /// An assignment that is to be handed out needs no name.
    needs_name: bool,
    then: Option<Leaving>,
}

/// Before something that ends an assignment.
pub struct UnsavedAnswersDialog {
    count: usize,
    leaving: Leaving,
    was_shown: bool,
}

struct TextField {
    text: String,
    wants_focus: bool,
}

impl ExerciseDialog {
    /// `seed` is the one that was last used, if any.
    pub fn new(is_for_worksheet: bool, seed: Option<&str>) -> Self {
        Self { is_for_worksheet, uses_seed: seed.is_some(), seed: TextField::new(seed.unwrap_or_default()) }
    }

    fn contents_ui(&mut self, ui: &mut Ui) -> Answer<TeachCommand> {
        ui.horizontal(|ui| {
            ui.selectable_value(&mut self.uses_seed, false, "From this scene");
            self.seed.wants_focus |= ui.selectable_value(&mut self.uses_seed, true, "From a seed").clicked();
        });
        let mut is_entered = false;
        if self.uses_seed {
            is_entered = self.seed.ui(ui, "Seed");
            ui.weak("Any text, such as a student's number. It always gives the same seven points and eight questions.");
        } else {
            ui.weak("The shapes are swept from top to bottom. Notes and captions are left out.");
        }
        let seed = self.uses_seed.then(|| checked_seed(&self.seed.text).map(str::to_owned)).transpose();
        if let Err(problem) = &seed
            && !self.seed.text.trim().is_empty()
        {
            problem_ui(ui, &capitalised(&format!("{problem}.")));
        }

        let is_complete = seed.is_ok();
        let seed = seed.unwrap_or_default();
        let worksheet = |sheet| TeachCommand::ChooseWorksheet(SheetOptions { seed: seed.clone(), sheet });
        let (label, main) = if self.is_for_worksheet {
            ("Worksheet…", worksheet(Sheet::Worksheet))
        } else {
            ("Start", TeachCommand::StartAssignment(seed.clone()))
        };
        let answer = buttons_ui(ui, |buttons| {
            buttons.primary_if(is_complete, label, main.clone());
            if self.is_for_worksheet {
                buttons.other("Solution sheet…", worksheet(Sheet::Solution));
            }
            buttons.dismiss("Cancel");
        });
        match answer {
            Answer::NotYet if is_entered && is_complete => Answer::Chosen(main),
            Answer::Chosen(_) if !is_complete => Answer::NotYet,
            answer => answer,
        }
    }
}

impl Dialog for ExerciseDialog {
    fn show(&mut self, services: &Services, requests: &mut Requests) -> DialogStatus {
        let title = if self.is_for_worksheet { "Export a worksheet to print" } else { "Start an assignment" };
        modal(&services.ctx, title, USUAL_WIDTH, |ui| self.contents_ui(ui)).close_with(|command| requests.run(command))
    }
}

impl NameDialog {
    pub fn new(name: &str, needs_name: bool, then: Option<Leaving>) -> Self {
        Self { name: TextField::new(name), needs_name, then }
    }

    fn contents_ui(&mut self, ui: &mut Ui) -> Answer<String> {
        let is_entered = self.name.ui(ui, "Student's name");
        let checked = checked_name(&self.name.text);
        match &checked {
            Err(problem) => problem_ui(ui, &capitalised(&format!("{problem}."))),
            Ok(_) if self.needs_name => _ = ui.weak("It is saved with the answers, in the file to hand in."),
            Ok(_) => _ = ui.weak("Leave it empty for a file to hand out to a class."),
        }
        let name = checked.ok().filter(|name| !(self.needs_name && name.is_empty())).map(str::to_owned);
        let answer = buttons_ui(ui, |buttons| {
            buttons.primary_if(name.is_some(), "Save…", name.clone().unwrap_or_default());
            buttons.dismiss("Cancel");
        });
        match (answer, name) {
            (Answer::NotYet, Some(name)) if is_entered => Answer::Chosen(name),
            (answer, _) => answer,
        }
    }
}

impl Dialog for NameDialog {
    fn show(&mut self, services: &Services, requests: &mut Requests) -> DialogStatus {
        let answer = modal(&services.ctx, "Save the homework", USUAL_WIDTH, |ui| self.contents_ui(ui));
        answer.close_with(|student| {
            requests.run(PathCommand::Ask(Purpose::SaveHomework { student, then: self.then.clone() }))
        })
    }
}

impl UnsavedAnswersDialog {
    pub fn new(count: usize, leaving: Leaving) -> Self {
        Self { count, leaving, was_shown: false }
    }
}

impl Dialog for UnsavedAnswersDialog {
    fn show(&mut self, services: &Services, requests: &mut Requests) -> DialogStatus {
        let answer = modal(&services.ctx, "Save your answers?", USUAL_WIDTH, |ui| {
            prose_ui(ui, &format!("{} would be lost.", counted(self.count, "answer")));
            buttons_ui(ui, |buttons| {
                buttons.primary("Save…", HomeworkCommand::SaveAs(Some(self.leaving.clone())));
                buttons.other("Discard", HomeworkCommand::Discard(self.leaving.clone()));
                buttons.dismiss("Cancel");
            })
        });
        // The Esc that has brought it up is still pressed in its first frame, and must not dismiss it.
        if !std::mem::replace(&mut self.was_shown, true) {
            return DialogStatus::Open;
        }
        answer.close_with(|command| requests.run(command))
    }
}

impl TextField {
    fn new(text: &str) -> Self {
        Self { text: text.to_owned(), wants_focus: true }
    }

    /// Says whether Enter was pressed in it.
    fn ui(&mut self, ui: &mut Ui, label: &str) -> bool {
        let label = ui.label(label);
        let field = TextEdit::singleline(&mut self.text).desired_width(f32::INFINITY).margin(6);
        let response = ui.add(field).labelled_by(label.id);
        let is_entered = response.lost_focus() && ui.input(|input| input.key_pressed(Key::Enter));
        // A new dialog is first laid out unseen, and can take no focus then.
        if self.wants_focus && !ui.is_sizing_pass() {
            response.request_focus();
            self.wants_focus = false;
        }
        is_entered
    }
}
