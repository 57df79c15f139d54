use egui::os::OperatingSystem;
use egui::{Context, Event, Key, KeyboardShortcut, Modifiers};

use super::dispatch::is_shortcut;
use super::shortcuts::{alt, ctrl, ctrl_shift, key, shift};
use super::{all, command_for, entry_of, with_keys};
use crate::app::keyboard;
use crate::app::platform::interface::Host;

const HOSTS: [Host; 3] = [Host::Desktop, Host::Browser, Host::Embedded];
const NONE: Modifiers = Modifiers::NONE;
const SHIFT: Modifiers = Modifiers::SHIFT;
const CTRL: Modifiers = Modifiers::COMMAND;

/// What Chrome, Edge, Firefox or Safari never gives to a page, or what people expect them to keep, on any system.
/// Ctrl+S, O, D, K and Y are missing, since editors on the web commonly take those.
fn kept_by_browsers() -> Vec<KeyboardShortcut> {
    let keys = |names: &'static str| names.split(' ').map(|name| Key::from_name(name).unwrap());
    let function_keys = "F1 F2 F3 F4 F5 F6 F7 F8 F9 F10 F11 F12";
    let with_ctrl =
        "B E F G H I J L M N P Q R T U W 0 1 2 3 4 5 6 7 8 9 + = - [ ] , Tab PageUp PageDown Left Right F4 F5";
    let with_ctrl_and_shift = "A B C D E G H I J K L M N O P Q R S T W Y [ ] Tab Delete PageUp PageDown";
    let with_alt = "B D E F H S T V 1 2 3 4 5 6 7 8 9 Left Right Home Space Enter F4";
    let mut kept: Vec<_> = keys(function_keys).flat_map(|name| [key(name), shift(name)]).collect();
    kept.extend(keys(with_ctrl).map(ctrl));
    kept.extend(keys(with_ctrl_and_shift).map(ctrl_shift));
    kept.extend(keys(with_alt).map(alt));
    kept
}

fn context(host: Host) -> Context {
    let ctx = Context::default();
    keyboard::install(&ctx, host);
    ctx
}

fn label_for(event: &Event, host: Host) -> Option<&'static str> {
    command_for(event, &context(host)).map(|command| entry_of(&command).unwrap().label)
}

/// The event that egui-winit and eframe make of a key that types `typed`.
fn press(typed: &str, code: &str, modifiers: Modifiers) -> Event {
    let physical_key = Key::from_name(code);
    let key = Key::from_name(typed).or(physical_key).unwrap();
    Event::Key { key, physical_key, pressed: true, repeat: false, modifiers }
}

#[test]
fn no_two_commands_share_a_key_or_a_label() {
    for (index, (_, entry)) in all().enumerate() {
        for (_, other) in all().take(index) {
            assert_ne!(entry.label, other.label);
            assert_ne!(entry.command, other.command);
            for host in HOSTS {
                let shares_a_key = entry.keys_on(host).iter().any(|keys| other.keys_on(host).contains(keys));
                assert!(!shares_a_key, "{} and {} on {host:?}", entry.label, other.label);
            }
        }
    }
}

#[test]
fn a_page_leaves_the_browser_its_own_keys() {
    for KeyboardShortcut { modifiers, logical_key } in kept_by_browsers() {
        let name = logical_key.name();
        for host in [Host::Browser, Host::Embedded] {
            assert_eq!(label_for(&press(name, name, modifiers), host), None, "{modifiers:?} {name}");
            assert!(!is_shortcut(name, name, modifiers, host), "{modifiers:?} {name}");
        }
    }
}

#[test]
fn a_command_that_loses_its_key_to_the_browser_gets_another() {
    let has_lost_its_keys = |entry: &&super::Entry| {
        entry.is_offered(Host::Browser) && !entry.keys.is_empty() && entry.keys_on(Host::Browser).is_empty()
    };
    let labels: Vec<_> = all().map(|(_, entry)| entry).filter(has_lost_its_keys).map(|entry| entry.label).collect();
    // The browser's zoom does their work.
    assert_eq!(labels, ["Larger interface", "Smaller interface", "Normal interface"]);
}

#[test]
fn a_page_keeps_its_own_keys_from_the_browser() {
    assert!(is_shortcut("k", "KeyK", CTRL, Host::Browser));
    assert!(is_shortcut("PageDown", "PageDown", NONE, Host::Browser));
    // Option+N on a Mac, and Ctrl+S on a Russian keyboard.
    assert!(is_shortcut("Dead", "KeyN", Modifiers::ALT, Host::Browser));
    assert!(is_shortcut("ы", "KeyS", CTRL, Host::Browser));
    assert!(!is_shortcut("Unidentified", "", NONE, Host::Browser));
}

#[test]
fn in_a_browser_the_clipboard_acts_once_and_by_its_own_events() {
    for (typed, code) in [("x", "KeyX"), ("c", "KeyC"), ("v", "KeyV")] {
        assert_eq!(label_for(&press(typed, code, CTRL), Host::Browser), None);
        assert!(!is_shortcut(typed, code, CTRL, Host::Browser));
    }
    assert_eq!(label_for(&Event::Cut, Host::Browser), Some("Cut"));
    assert_eq!(label_for(&Event::Copy, Host::Browser), Some("Copy"));
}

#[test]
fn the_embedded_form_only_steps_and_moves_the_view() {
    let label = |typed: &str| label_for(&press(typed, typed, NONE), Host::Embedded);
    assert_eq!([label("Right"), label("End"), label("f")], ["Next step", "To the end", "Fit the scene"].map(Some));
    for typed in ["p", "Delete", "r", "5", "?", "PageDown"] {
        assert_eq!(label(typed), None, "{typed}");
    }
    assert_eq!(label_for(&Event::Cut, Host::Embedded), None);
}

#[test]
fn the_row_of_digits_means_digits_on_every_layout() {
    // What the keys 1 to 0 type, on AZERTY, Belgian, Czech, Bépo and US keyboards.
    let rows = ["&é\"'(-è_çà", "&é\"'(§è!çà", "+ěščřžýáíé", "\"«»()@+-/*", "1234567890"];
    for row in rows {
        for (typed, digit) in row.chars().zip("1234567890".chars()) {
            let digit = digit.to_string();
            let code = format!("Digit{digit}");
            let expected = label_for(&press(&digit, &code, NONE), Host::Desktop);
            assert!(expected.is_some(), "{digit}");
            for event in [press(&typed.to_string(), &code, NONE), press(&digit, &code, SHIFT)] {
                assert_eq!(label_for(&event, Host::Desktop), expected, "{event:?}");
                assert_eq!(label_for(&event, Host::Browser), expected, "{event:?}");
                assert_eq!(keyboard::KeyPress::of(&event).unwrap().digit(), digit.parse().ok(), "{event:?}");
            }
        }
    }
}

#[test]
fn signs_and_letters_keep_their_meaning_on_other_layouts() {
    let cases = [
        // AZERTY.
        (")", "Minus", NONE, "Zoom out"),
        ("+", "Equal", SHIFT, "Zoom in"),
        ("-", "Digit6", CTRL, "Smaller interface"),
        ("0", "Digit0", CTRL | SHIFT, "Normal interface"),
        ("[", "Digit5", NONE, "Select the previous shape"),
        ("a", "KeyQ", NONE, "Arc"),
        ("Z", "KeyW", SHIFT, "Zoom out"),
        // QWERTZ, also the Swiss one and a Mac's.
        ("z", "KeyY", CTRL, "Undo"),
        ("]", "Digit9", NONE, "Select the next shape"),
        ("]", "Digit6", Modifiers::ALT, "Select the next shape"),
        ("+", "Digit1", SHIFT, "Zoom in"),
        // Dvorak and Russian.
        ("p", "KeyR", NONE, "Point"),
        ("[", "Minus", NONE, "Select the previous shape"),
        ("з", "KeyP", NONE, "Point"),
        // The keypad, with and without Num Lock.
        ("4", "Numpad4", NONE, "Notes and captions"),
        ("ArrowLeft", "Numpad4", NONE, "Previous step"),
        ("-", "NumpadSubtract", NONE, "Zoom out"),
    ];
    for (typed, code, modifiers, label) in cases {
        assert_eq!(label_for(&press(typed, code, modifiers), Host::Desktop), Some(label), "{typed} on {code}");
    }
    for code in ["Slash", "KeyM", "Minus", "Digit7"] {
        assert_eq!(label_for(&press("?", code, SHIFT), Host::Browser), Some("Keys and pointer"), "{code}");
    }
}

#[test]
fn a_sentence_names_the_keys_of_its_host_and_system() {
    let sentence = |host: Host, system: OperatingSystem| {
        let ctx = context(host);
        ctx.set_os(system);
        let mut text = String::new();
        ctx.run_ui(Default::default(), |ui| text = with_keys("{Undo}, {New} or {Keys and pointer}.", ui.ctx()))
            .drop_without_applying_deltas();
        text
    };
    assert_eq!(sentence(Host::Desktop, OperatingSystem::Windows), "Ctrl+Z, Ctrl+N or F1.");
    assert_eq!(sentence(Host::Browser, OperatingSystem::Nix), "Ctrl+Z, Alt+N or ?.");
    assert_eq!(sentence(Host::Browser, OperatingSystem::Mac), "Cmd+Z, Option+N or ?.");
}
