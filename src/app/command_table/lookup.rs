//! Finds rows of the table.

use std::sync::LazyLock;

use super::entry::{Entry, Group};
use super::rows;
use crate::app::command::Command;

static TABLE: LazyLock<Vec<(Group, Vec<Entry>)>> = LazyLock::new(rows::by_group);

/// Those of every host; see [`Entry::is_offered`].
pub fn all() -> impl Iterator<Item = (Group, &'static Entry)> {
    TABLE.iter().flat_map(|(group, entries)| entries.iter().map(move |entry| (*group, entry)))
}

pub fn entries(group: Group) -> impl Iterator<Item = &'static Entry> {
    all().filter(move |&(own_group, _)| own_group == group).map(|(_, entry)| entry)
}

pub fn entry_of(command: &Command) -> Option<&'static Entry> {
    all().map(|(_, entry)| entry).find(|entry| entry.command == *command)
}

/// The command's first shortcut in this window, or nothing.
pub fn key_of(command: impl Into<Command>, ctx: &egui::Context) -> String {
    entry_of(&command.into()).map(|entry| entry.key_text(ctx)).unwrap_or_default()
}

/// Puts this window's keys into a sentence that has commands' labels in braces, as in "{Undo} takes it back".
pub fn with_keys(sentence: &'static str, ctx: &egui::Context) -> String {
    let mut text = String::new();
    let mut rest = sentence;
    while let Some((before, from_label)) = rest.split_once('{')
        && let Some((label, after)) = from_label.split_once('}')
        && let Some((_, entry)) = all().find(|(_, entry)| entry.label == label)
    {
        text += before;
        text += &entry.key_text(ctx);
        rest = after;
    }
    text + rest
}
