//! One row of the table: a command, its name, and its keys on each host.

use egui::{Context, KeyboardShortcut};

use crate::app::command::Command;
use crate::app::document::command::EditCommand;
use crate::app::keyboard;
use crate::app::platform::interface::Host;
use crate::app::player::command::PlayCommand;

/// The keys that egui spells out, and what is printed on them.
const SIGNS: [(&str, &str); 7] = [
    ("Plus", "+"),
    ("Minus", "−"),
    ("Equals", "="),
    ("Questionmark", "?"),
    ("OpenBracket", "["),
    ("CloseBracket", "]"),
    ("Escape", "Esc"),
];

/// A menu, or a part of the toolbar or of a drawer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Group {
    File,
    Edit,
    Tools,
    /// Too small for a menu; the palette and the help sheet have them.
    Move,
    View,
    Layers,
    Sweep,
    /// What a run can stop at.
    Until,
    Algorithm,
    /// The overlays.
    Uses,
    Debug,
    Teach,
    Help,
}

impl Group {
    pub fn name(self) -> String {
        if self == Self::Until { "Run until".to_owned() } else { format!("{self:?}") }
    }
}

pub struct Entry {
    pub command: Command,
    pub label: &'static str,
    /// On a desktop. The first is the one that menus show.
    pub keys: Vec<KeyboardShortcut>,
    /// `None` if the command cannot work in a browser.
    browser_keys: Option<Vec<KeyboardShortcut>>,
}

/// With the same keys on a desktop and in a browser.
pub fn entry(command: impl Into<Command>, label: &'static str, keys: &[KeyboardShortcut]) -> Entry {
    Entry { command: command.into(), label, keys: keys.to_vec(), browser_keys: Some(keys.to_vec()) }
}

impl Entry {
    pub(super) fn in_browser(self, keys: &[KeyboardShortcut]) -> Self {
        Self { browser_keys: Some(keys.to_vec()), ..self }
    }

    pub(super) fn desktop_only(self) -> Self {
        Self { browser_keys: None, ..self }
    }

    /// Whether the menus, the palette and the keys of `host` have it.
    pub fn is_offered(&self, host: Host) -> bool {
        match host {
            Host::Desktop => true,
            Host::Browser => self.browser_keys.is_some(),
            Host::Embedded => suits_embedded_form(&self.command),
        }
    }

    pub fn keys_on(&self, host: Host) -> &[KeyboardShortcut] {
        match (host, &self.browser_keys) {
            (Host::Desktop, _) => &self.keys,
            (_, Some(keys)) if self.is_offered(host) => keys,
            _ => &[],
        }
    }

    /// The first shortcut of this window's host, or nothing.
    pub fn key_text(&self, ctx: &Context) -> String {
        self.key_texts(ctx).next().unwrap_or_default()
    }

    /// The shortcuts of this window's host, as its system writes them.
    pub fn key_texts(&self, ctx: &Context) -> impl Iterator<Item = String> {
        self.keys_on(keyboard::host(ctx)).iter().map(|keys| {
            let mut text = ctx.format_shortcut(keys);
            for (name, sign) in SIGNS {
                text = text.replace(name, sign);
            }
            text
        })
    }
}

/// Whether a key, a paste or a drop may give this command.
pub fn is_taken_as_input(command: &Command, host: Host) -> bool {
    host != Host::Embedded || suits_embedded_form(command)
}

/// The others open something that the form has no place for, or change something that it cannot change back.
fn suits_embedded_form(command: &Command) -> bool {
    use PlayCommand::{Back, Faster, Forward, NextPhase, PlayOrPause, PreviousPhase, Slower, ToEnd, ToStart};
    matches!(
        command,
        Command::Play(PlayOrPause | Forward | Back | NextPhase | PreviousPhase | ToStart | ToEnd | Faster | Slower)
            | Command::Edit(EditCommand::Undo | EditCommand::Redo)
            | Command::Canvas(_)
            | Command::Escape
    )
}
