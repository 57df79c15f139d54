//! The keys that the window shows and takes, by host and by layout.

use egui::Role;
use egui::os::OperatingSystem;

use super::platform::Sandbox;
use super::*;
use crate::app::platform::interface::Host;
use crate::app::teaching::quiz::Stage;

fn in_browser() -> Window {
    Window::launch_on(Sandbox::in_host(Host::Browser), None)
}

#[test]
fn a_browser_has_its_own_keys_in_the_help_and_they_work() {
    let mut window = in_browser();
    window.key(Key::F1);
    window.ctrl(Key::N);
    assert!(!window.app().shell.has_dialog() && !window.shapes().is_empty());

    window.chord(Modifiers::SHIFT, Key::Questionmark);
    assert!(window.shows("Alt+N") && window.shows("Shift+P"));
    for desktop_only in ["Ctrl+N", "Ctrl+L", "F5", "Quit"] {
        assert!(!window.shows(desktop_only), "{desktop_only}");
    }
    window.key(Key::Escape);
    window.chord(Modifiers::ALT, Key::N);
    assert!(window.shapes().is_empty());
}

#[test]
fn only_a_desktop_offers_to_quit() {
    for (mut window, can_quit) in [(Window::launch(None), true), (in_browser(), false)] {
        window.click("File");
        assert_eq!(window.shows("Quit"), can_quit);
        window.key(Key::Escape);
        window.ctrl(Key::K);
        window.type_text("quit");
        assert_eq!(window.shows("File: Quit"), can_quit);
    }
}

#[test]
fn the_tour_names_the_keys_of_a_browser_on_a_mac() {
    let mut window = in_browser();
    window.0.ctx.set_os(OperatingSystem::Mac);
    window.menu("Help", "Tour of the window");
    while !window.shows("takes one back") {
        window.click("Next");
    }
    assert!(window.shows("⌘Z takes one back"));
    window.click("Next");
    assert!(window.shows("? lists all keys"));
}

#[test]
fn a_text_field_keeps_a_shortcut_that_types_a_letter() {
    let mut window = in_browser();
    window.key(Key::Num4);
    window.0.get_all_by_role(Role::TextInput).next().unwrap().focus();
    window.settle();
    window.chord(Modifiers::SHIFT, Key::E);
    window.chord(Modifiers::ALT, Key::N);
    assert!(!window.app().shell.has_dialog() && !window.shapes().is_empty());
}

#[test]
fn the_czech_key_with_the_one_answers_a_question() {
    let mut window = Window::launch(None);
    window.key(Key::Home);
    window.key(Key::F4);
    assert_eq!(window.app().teaching.quiz().unwrap().stage(), Stage::Asking);
    let modifiers = Modifiers::NONE;
    window.0.event(Event::Key {
        key: Key::Plus,
        physical_key: Some(Key::Num1),
        pressed: true,
        repeat: false,
        modifiers,
    });
    window.settle();
    assert!(matches!(window.app().teaching.quiz().unwrap().stage(), Stage::Judged { .. }));
}
