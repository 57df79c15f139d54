//! The command palette: type a few letters of any command or lesson.

use egui::{Button, Key, Modifiers, TextEdit};

use super::modal;
use crate::app::command::{Command, TABLE};
use crate::app::lessons;

const MOST_ROWS: usize = 10;

#[derive(Default)]
pub struct Search {
    query: String,
    row: usize,
}

/// What was chosen, and whether the dialog stays open.
pub fn palette_ui(ctx: &egui::Context, search: &mut Search) -> (Option<Command>, bool) {
    let (chosen, is_escaped) = modal(ctx, "Find a command", 480.0, |ui| {
        let [up, down, enter] = [Key::ArrowUp, Key::ArrowDown, Key::Enter]
            .map(|key| ui.input_mut(|input| input.consume_key(Modifiers::NONE, key)));
        let field = TextEdit::singleline(&mut search.query).desired_width(f32::INFINITY).margin(6);
        let response = ui.add(field).accessible_name("Command");
        if !response.has_focus() {
            response.request_focus();
        }

        let commands = TABLE
            .iter()
            .map(|entry| (format!("{}: {}", entry.group.name(), entry.label), entry.key_text(ctx), entry.command));
        let lessons = lessons::all()
            .iter()
            .enumerate()
            .map(|(index, scene)| (format!("Lesson: {}", scene.title), String::new(), Command::Lesson(index)));
        let query = search.query.to_lowercase();
        let fits = |(name, _, command): &(String, String, Command)| {
            *command != Command::Palette && query.split_whitespace().all(|word| name.to_lowercase().contains(word))
        };
        let found: Vec<(String, String, Command)> = commands.chain(lessons).filter(fits).collect();
        let moved =
            if response.changed() { 0 } else { (search.row + usize::from(down)).saturating_sub(usize::from(up)) };
        search.row = moved.min(found.len().saturating_sub(1));

        ui.spacing_mut().item_spacing.y = 1.0;
        ui.set_min_height(MOST_ROWS as f32 * 28.0);
        if found.is_empty() {
            ui.weak("No command has those words.");
        }
        let mut chosen = found.get(search.row).filter(|_| enter).map(|row| row.2);
        for (row, (name, keys, command)) in
            found.iter().enumerate().skip(search.row.saturating_sub(MOST_ROWS - 1)).take(MOST_ROWS)
        {
            let button = Button::selectable(row == search.row, name)
                .shortcut_text(keys)
                .min_size([ui.available_width(), 27.0].into());
            chosen = ui.add(button).clicked().then_some(*command).or(chosen);
        }
        chosen
    });
    (chosen, chosen.is_none() && !is_escaped)
}
