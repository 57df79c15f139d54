//! Which command a key stands for.

use egui::{Context, Event, Key, KeyboardShortcut};

use super::entry::{Entry, Group};
use super::lookup::all;
use super::shortcuts::ctrl;
use crate::app::command::Command;
use crate::app::document::command::EditCommand;
use crate::app::keyboard::{self, KeyPress};
use crate::app::platform::interface::Host;

/// The command whose key this event presses, unless a widget takes that key.
pub fn command_for(event: &Event, ctx: &Context) -> Option<Command> {
    let host = keyboard::host(ctx);
    let (keys, group, entry) = match event {
        // The system turns these keys into events of their own. So it does with a paste, which comes with its text.
        Event::Copy => find(ctrl(Key::C), host),
        Event::Cut => find(ctrl(Key::X), host),
        _ => find_pressed(KeyPress::of(event)?, host),
    }?;
    if is_taken_by_widget(keys, group, ctx) { None } else { Some(entry.command.clone()) }
}

/// Whether a page has to keep this key from the browser. `key` and `code` are those of its `keydown` event.
#[cfg(any(test, target_family = "wasm"))]
pub fn is_shortcut(key: &str, code: &str, modifiers: egui::Modifiers, host: Host) -> bool {
    let place = Key::from_name(code);
    let Some(key) = Key::from_name(key).or(place) else { return false };
    find_pressed(KeyPress { key, place, modifiers }, host).is_some()
}

type Match = (KeyboardShortcut, Group, &'static Entry);

fn find_pressed(press: KeyPress, host: Host) -> Option<Match> {
    use EditCommand::{Copy, Cut, Paste};
    let found @ (_, _, entry) = press.readings().find_map(|keys| find(keys, host))?;
    // A browser sends the key as well as the clipboard's event, and sends no such event if the key is kept from it.
    let is_left_to_browser = host != Host::Desktop && matches!(entry.command, Command::Edit(Cut | Copy | Paste));
    (!is_left_to_browser).then_some(found)
}

fn find(pressed: KeyboardShortcut, host: Host) -> Option<Match> {
    let is_pressed = |keys: &KeyboardShortcut| {
        keys.logical_key == pressed.logical_key && pressed.modifiers.matches_exact(keys.modifiers)
    };
    let (group, entry) = all().find(|(_, entry)| entry.keys_on(host).iter().any(is_pressed))?;
    Some((pressed, group, entry))
}

/// A focused widget keeps the keys that work it, and a text field all but those of the File menu that type nothing.
fn is_taken_by_widget(keys: KeyboardShortcut, group: Group, ctx: &Context) -> bool {
    if ctx.text_edit_focused() {
        return group != Group::File || !keys.modifiers.command;
    }
    match keys.logical_key {
        Key::Space | Key::ArrowLeft | Key::ArrowRight | Key::ArrowUp | Key::ArrowDown => {
            ctx.memory(|memory| memory.focused().is_some())
        }
        Key::Escape => egui::Popup::is_any_open(ctx),
        _ => false,
    }
}
