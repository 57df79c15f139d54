//! The command palette: type a few letters of any command or lesson.

use egui::{Button, Key, Modifiers, TextEdit, Ui, vec2};

use super::command::ChromeCommand;
use crate::app::command::Command;
use crate::app::command_table;
use crate::app::dialog::{Answer, Dialog, DialogStatus, modal};
use crate::app::keyboard;
use crate::app::platform::services::Services;
use crate::app::requests::Requests;
use crate::app::teaching::command::TeachCommand;
use crate::app::teaching::lessons;

const WIDTH: f32 = 480.0;
const MOST_ROWS: usize = 10;
const ROW_HEIGHT: f32 = 27.0;
const ROW_GAP: f32 = 1.0;

#[derive(Default)]
pub struct PaletteDialog {
    query: String,
    /// The place, among the matches, of the one that Enter runs.
    selected: usize,
}

struct Suggestion {
    name: String,
    keys: String,
    command: Command,
}

impl Dialog for PaletteDialog {
    fn show(&mut self, services: &Services, requests: &mut Requests) -> DialogStatus {
        let answer = modal(&services.ctx, "Find a command", WIDTH, |ui| self.search_ui(ui));
        answer.close_with(|command| requests.run(command))
    }
}

impl PaletteDialog {
    fn search_ui(&mut self, ui: &mut Ui) -> Answer<Command> {
        // These keys are taken before the text field can see them.
        let [is_up, is_down, is_enter] = [Key::ArrowUp, Key::ArrowDown, Key::Enter]
            .map(|key| ui.input_mut(|input| input.consume_key(Modifiers::NONE, key)));
        let field = TextEdit::singleline(&mut self.query).desired_width(f32::INFINITY).margin(6);
        let response = ui.add(field).accessible_name("Command");
        if !response.has_focus() {
            response.request_focus();
        }

        let matches = self.matches(ui.ctx());
        if response.changed() {
            self.selected = 0;
        } else if is_down {
            self.selected += 1;
        } else if is_up {
            self.selected = self.selected.saturating_sub(1);
        }
        self.selected = self.selected.min(matches.len().saturating_sub(1));

        let clicked = self.matches_ui(ui, &matches);
        let entered = if is_enter { matches.get(self.selected) } else { None };
        clicked.or(entered).map_or(Answer::NotYet, |chosen| Answer::Chosen(chosen.command.clone()))
    }

    /// All whose name has every word of the query in it.
    fn matches(&self, ctx: &egui::Context) -> Vec<Suggestion> {
        let host = keyboard::host(ctx);
        let offered = command_table::all().filter(|(_, entry)| entry.is_offered(host));
        let commands = offered.map(|(group, entry)| Suggestion {
            name: format!("{}: {}", group.name(), entry.label),
            keys: entry.key_text(ctx),
            command: entry.command.clone(),
        });
        let lessons = lessons::in_teaching_order().map(|lesson| Suggestion {
            name: format!("Lesson: {}", lesson.scene().title),
            keys: String::new(),
            command: TeachCommand::OpenLesson(lesson.index()).into(),
        });
        let query = self.query.to_lowercase();
        let has_all_words = |suggestion: &Suggestion| {
            let name = suggestion.name.to_lowercase();
            query.split_whitespace().all(|word| name.contains(word))
        };
        let others = commands.filter(|suggestion| suggestion.command != ChromeCommand::OpenPalette.into());
        others.chain(lessons).filter(has_all_words).collect()
    }

    /// Gives the one that was clicked.
    fn matches_ui<'a>(&self, ui: &mut Ui, matches: &'a [Suggestion]) -> Option<&'a Suggestion> {
        ui.spacing_mut().item_spacing.y = ROW_GAP;
        ui.set_min_height(MOST_ROWS as f32 * (ROW_HEIGHT + ROW_GAP));
        if matches.is_empty() {
            ui.weak("No command has those words.");
        }
        let mut clicked = None;
        let first_in_sight = self.selected.saturating_sub(MOST_ROWS - 1);
        for (place, suggestion) in matches.iter().enumerate().skip(first_in_sight).take(MOST_ROWS) {
            let button = Button::selectable(place == self.selected, &suggestion.name)
                .shortcut_text(&suggestion.keys)
                .min_size(vec2(ui.available_width(), ROW_HEIGHT));
            if ui.add(button).clicked() {
                clicked = Some(suggestion);
            }
        }
        clicked
    }
}
