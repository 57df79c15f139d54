//! Random clicks, drags, keys, scrolls and seeks.
//!
//! A failure names its seed. A seed gives the same inputs only as long as the random numbers are drawn in the same order.

use beachline::textbook::Arithmetic;
use egui::{KeyboardShortcut, Role};
use fastrand::Rng;

use super::drawing::scroll_event;
use super::*;
use crate::app::chrome::command::ChromeCommand;
use crate::app::command::Command;
use crate::app::command_table::{self, Group};
use crate::app::player::command::PlayCommand;
use crate::app::teaching::lessons;

/// Two for each kind of starting scene. `MONKEY_SEEDS` asks for another number.
const DEFAULT_SEED_COUNT: u64 = 14;
const INPUTS_PER_SEED: usize = 250;

/// Escape is pressed more often than other keys, so that a dialog does not stay open for long.
const EXTRA_ESCAPES: usize = 6;

fn starting_window(seed: u64, rng: &mut Rng) -> Window {
    match seed % 7 {
        0 => Window::launch(None),
        1 => Window::empty(),
        // Huge and tiny numbers in one scene.
        2 => Window::with(&[
            point(1e100, -1e100),
            circle(0.0, 0.0, 1e-100),
            segment((-1e100, 1e-100), (1e100, 0.0)),
            circle(3.0, 0.0, 1e100),
        ]),
        // Tiny numbers only.
        3 => Window::with(&[point(1e-100, 0.0), point(2e-100, 1e-100), circle(0.0, 0.0, 1e-100)]),
        4 => {
            let grid: Vec<Shape> = (0..9).map(|index| point(f64::from(index % 3), f64::from(index / 3))).collect();
            Window::with(&grid)
        }
        // Points that overflow `f32`.
        5 => Window::with(&[
            point(0.0, 0.0),
            point(3e38, 1e38),
            point(1e60, -1e60),
            point(1e19, 3e19),
            point(5.0, -1e90),
        ]),
        // The shapes of one of the lessons on other algorithms and on overlays.
        _ => Window::with(&lessons::all()[rng.usize(25..34)].shapes),
    }
}

/// Anywhere in the window of 1280 by 800, except in the top 60 pixels, where the menus are.
fn random_position(rng: &mut Rng) -> Pos2 {
    let x = rng.f32() * 1280.0;
    let y = 60.0 + rng.f32() * 740.0;
    Pos2::new(x, y)
}

/// A command from one of the menus, which the pointer does not reach; or another arithmetic, or a seek.
fn random_command(rng: &mut Rng) -> Command {
    if rng.u8(..4) == 0 {
        let epsilon = [0.0, 1e-9, 0.7][rng.usize(..3)];
        let arithmetics = [Arithmetic::Exact, Arithmetic::F64 { epsilon }, Arithmetic::F32 { epsilon }];
        PlayCommand::SetArithmetic(arithmetics[rng.usize(..arithmetics.len())]).into()
    } else if rng.bool() {
        let groups = [Group::Algorithm, Group::Uses, Group::Until, Group::Layers];
        let entries: Vec<_> = groups.into_iter().flat_map(command_table::entries).collect();
        entries[rng.usize(..entries.len())].command.clone()
    } else {
        PlayCommand::Seek(rng.f64() * 60.0).into()
    }
}

fn random_shortcut(rng: &mut Rng) -> KeyboardShortcut {
    let mut shortcuts = Vec::new();
    for (group, entry) in command_table::all() {
        // The palette leads to every command, so also to those for files.
        let may_write_files = group == Group::File || entry.command == ChromeCommand::OpenPalette.into();
        if !may_write_files {
            shortcuts.extend_from_slice(&entry.keys);
        }
    }
    shortcuts.extend([KeyboardShortcut::new(Modifiers::NONE, Key::Escape); EXTRA_ESCAPES]);
    shortcuts[rng.usize(0..shortcuts.len())]
}

fn button_event(pos: Pos2, pressed: bool) -> Event {
    Event::PointerButton { pos, button: PointerButton::Primary, pressed, modifiers: Modifiers::NONE }
}

/// Gives the window one input, and does not wait for what follows from it.
fn give_random_input(window: &mut Window, rng: &mut Rng) {
    let from = random_position(rng);
    let to = random_position(rng);
    match rng.u8(0..15) {
        // A drag.
        0..=2 => {
            window.0.event(Event::PointerMoved(from));
            window.0.event(button_event(from, true));
            window.0.event(Event::PointerMoved(to));
            window.0.event(button_event(to, false));
        }
        // A click.
        3 | 4 => {
            window.0.event(Event::PointerMoved(from));
            window.0.event(button_event(from, true));
            window.0.event(button_event(from, false));
        }
        // A press or a release alone, so that other inputs come in the middle of a drag.
        5 => {
            window.0.event(Event::PointerMoved(from));
            window.0.event(button_event(from, rng.bool()));
        }
        6 => {
            let distance = (rng.f32() - 0.5) * 4000.0;
            window.0.event(scroll_event(distance));
        }
        7 => {
            let texts = ["1e100", "0", "-", "7"];
            let text = texts[rng.usize(0..texts.len())];
            window.0.event(Event::Text(text.to_owned()));
        }
        8 | 9 => window.app_mut().run(random_command(rng)),
        _ => {
            let shortcut = random_shortcut(rng);
            window.0.key_press_modifiers(shortcut.modifiers, shortcut.logical_key);
        }
    }
}

/// The message of a job that has ended in failure.
fn failure_of<T>(outcome: Option<&Result<T, String>>) -> Option<&String> {
    outcome?.as_ref().err()
}

/// The window survives a panic in a job or in a frame, so those have to be looked for.
fn assert_nothing_failed(window: &Window, seed: u64) {
    let App { overlays, debugger, .. } = window.app();
    let playback = window.playback();
    let scene = window.document().scene();
    for (job, failure) in [
        ("overlays", failure_of(overlays.outcome(playback))),
        ("degeneracies", failure_of(debugger.survey.outcome(playback.id()))),
        ("decisions", failure_of(debugger.decisions.outcome(playback.id()))),
    ] {
        assert_eq!(failure, None, "seed {seed}, in the job for the {job}: {}", scene.to_ron());
    }
    assert!(!window.shows("Something went wrong"), "seed {seed}: {}", scene.to_ron());
}

fn assert_scene_reads_back(window: &Window, seed: u64) {
    let scene = window.document().scene();
    let read_back = Scene::from_ron(&scene.to_ron()).unwrap().scene;
    assert_eq!(&read_back, scene, "seed {seed}");
}

#[test]
fn no_input_makes_the_window_panic_and_the_scene_always_reads_back() {
    let seed_count = match std::env::var("MONKEY_SEEDS") {
        Ok(count) => count.parse().unwrap(),
        Err(_) => DEFAULT_SEED_COUNT,
    };
    for seed in 0..seed_count {
        let mut rng = Rng::with_seed(seed);
        let mut window = starting_window(seed, &mut rng);
        for _ in 0..INPUTS_PER_SEED {
            give_random_input(&mut window, &mut rng);
            window.0.step();

            // A dialog that asks for a path is closed before later inputs can name a file.
            if window.0.query_by_role_and_label(Role::TextInput, "Path").is_some() {
                window.key(Key::Escape);
            }
            assert_nothing_failed(&window, seed);
            assert_scene_reads_back(&window, seed);
        }
    }
}
