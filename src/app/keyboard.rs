//! What a pressed key may mean, on any layout, and whose keys this window has.

use egui::{Context, Event, Id, Key, KeyboardShortcut, Modifiers};

use super::platform::interface::Host;

const DIGITS: [Key; 10] =
    [Key::Num0, Key::Num1, Key::Num2, Key::Num3, Key::Num4, Key::Num5, Key::Num6, Key::Num7, Key::Num8, Key::Num9];

/// What French, Belgian, Czech and Lithuanian keyboards type in the row of digits, as far as egui has a name for it.
/// Brackets are not among them: they come there with AltGr, which is not reported, and have to stay brackets.
const SIGNS_ON_DIGITS: [Key; 10] = [
    Key::Quote,
    Key::Minus,
    Key::Plus,
    Key::Equals,
    Key::Slash,
    Key::Exclamationmark,
    Key::Colon,
    Key::Semicolon,
    Key::Comma,
    Key::Period,
];

/// Gives the window the keys of `host`. The context holds that, as it holds the system that decides between Ctrl and Cmd.
pub fn install(ctx: &Context, host: Host) {
    ctx.data_mut(|data| data.insert_temp(host_id(), host));
    if host != Host::Desktop {
        ctx.options_mut(|options| options.quit_shortcuts.clear());
    }
}

pub fn host(ctx: &Context) -> Host {
    ctx.data(|data| data.get_temp(host_id())).unwrap_or(Host::Desktop)
}

fn host_id() -> Id {
    Id::unique("host of the keys")
}

#[derive(Clone, Copy)]
pub struct KeyPress {
    /// What the key types. For what egui has no name for, such as é or я, it is the same as `place`.
    pub key: Key,
    /// The key in that place on a US keyboard. The keypad's digits count as those of the row.
    pub place: Option<Key>,
    pub modifiers: Modifiers,
}

impl KeyPress {
    pub fn of(event: &Event) -> Option<Self> {
        let &Event::Key { key, physical_key, modifiers, pressed: true, .. } = event else { return None };
        Some(Self { key, place: physical_key, modifiers })
    }

    /// The shortcuts that it may stand for, the likeliest first.
    pub fn readings(self) -> impl Iterator<Item = KeyboardShortcut> {
        let as_typed = KeyboardShortcut::new(self.modifiers, self.key);
        let as_sign = KeyboardShortcut::new(self.modifiers_beyond_typing(), self.key);
        self.as_digit_of_its_place().into_iter().chain([as_typed, as_sign])
    }

    /// The digit on the key, with or without Shift, unless Ctrl or Alt is down.
    pub fn digit(self) -> Option<usize> {
        let mut plain = self.readings().filter(|keys| keys.modifiers.is_none());
        plain.find_map(|keys| DIGITS.iter().position(|&digit| digit == keys.logical_key))
    }

    /// On AZERTY the key with the 6 types a minus, and needs Shift for its digit.
    fn as_digit_of_its_place(self) -> Option<KeyboardShortcut> {
        let digit = self.place.filter(|place| DIGITS.contains(place))?;
        (SIGNS_ON_DIGITS.contains(&self.key) && !self.modifiers.shift)
            .then(|| KeyboardShortcut::new(self.modifiers, digit))
    }

    /// Without those that some keyboards need just to type the sign.
    fn modifiers_beyond_typing(self) -> Modifiers {
        let is_bracket = matches!(self.key, Key::OpenBracket | Key::CloseBracket);
        if is_bracket && self.modifiers.alt && self.place != Some(self.key) {
            // A Mac types it with Option, and a browser on Windows may report AltGr as Ctrl+Alt.
            Modifiers::NONE
        } else if DIGITS.contains(&self.key) || matches!(self.key, Key::Plus | Key::Equals | Key::Questionmark) {
            Modifiers { shift: false, ..self.modifiers }
        } else {
            self.modifiers
        }
    }
}
