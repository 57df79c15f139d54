//! Random clicks, drags, keys, scrolls and seeks.

use super::*;
use crate::app::chrome::command::ChromeCommand;
use crate::app::command_table::{self, Group};
use crate::app::player::command::PlayCommand;

fn random_input(window: &mut Window, rng: &mut fastrand::Rng) {
    let mut place = || Pos2::new(rng.f32() * 1280.0, 60.0 + rng.f32() * 740.0);
    let (from, to, modifiers) = (place(), place(), Modifiers::NONE);
    let button = |pos, pressed| Event::PointerButton { pos, button: PointerButton::Primary, pressed, modifiers };
    let events = match rng.u8(0..15) {
        0..=2 => vec![Event::PointerMoved(from), button(from, true), Event::PointerMoved(to), button(to, false)],
        3 | 4 => vec![Event::PointerMoved(from), button(from, true), button(from, false)],
        5 => vec![Event::PointerMoved(from), button(from, rng.bool())],
        6 => {
            let (unit, phase, source) =
                (egui::MouseWheelUnit::Point, egui::TouchPhase::Move, egui::MouseWheelSource::Unknown);
            vec![Event::MouseWheel {
                unit,
                delta: egui::vec2(0.0, (rng.f32() - 0.5) * 4000.0),
                phase,
                source,
                modifiers,
            }]
        }
        7 => vec![Event::Text(["1e100", "0", "-", "7"][rng.usize(0..4)].to_owned())],
        // What is reached only through a menu, and seeks.
        8 | 9 => {
            let groups = [Group::Algorithm, Group::Uses, Group::Until, Group::Layers];
            let entries: Vec<_> = groups.into_iter().flat_map(command_table::entries).collect();
            let command = if rng.bool() {
                entries[rng.usize(..entries.len())].command.clone()
            } else {
                PlayCommand::Seek(rng.f64() * 60.0).into()
            };
            return window.app_mut().run(command);
        }
        _ => {
            // Keys that would write files are left out.
            let entries = command_table::all()
                .filter(|(group, entry)| *group != Group::File && entry.command != ChromeCommand::OpenPalette.into());
            let mut keys: Vec<_> =
                entries.flat_map(|(_, entry)| &entry.keys).map(|keys| (keys.modifiers, keys.logical_key)).collect();
            keys.extend([(modifiers, Key::Escape); 6]);
            let (modifiers, key) = keys[rng.usize(0..keys.len())];
            return window.0.key_press_modifiers(modifiers, key);
        }
    };
    events.into_iter().for_each(|event| window.0.event(event));
}

#[test]
fn no_input_makes_the_window_panic_and_the_scene_always_reads_back() {
    let extremes = [
        point(1e100, -1e100),
        circle(0.0, 0.0, 1e-100),
        segment((-1e100, 1e-100), (1e100, 0.0)),
        circle(3.0, 0.0, 1e100),
    ];
    let tiny = [point(1e-100, 0.0), point(2e-100, 1e-100), circle(0.0, 0.0, 1e-100)];
    let seeds = std::env::var("MONKEY_SEEDS").map_or(12, |seeds| seeds.parse().unwrap());
    for seed in 0..seeds {
        let mut rng = fastrand::Rng::with_seed(seed);
        let mut window = match seed % 6 {
            0 => Window::launch(None),
            1 => Window::empty(),
            2 => Window::with(&extremes),
            3 => Window::with(&tiny),
            4 => Window::with(&(0..9).map(|i| point(f64::from(i % 3), f64::from(i / 3))).collect::<Vec<_>>()),
            _ => Window::with(&crate::app::teaching::lessons::all()[rng.usize(25..34)].shapes),
        };
        for _ in 0..250 {
            random_input(&mut window, &mut rng);
            window.0.step();
            if window.0.query_by_role_and_label(egui::Role::TextInput, "Path").is_some() {
                window.key(Key::Escape);
            }
            let (app, serial) = (window.app(), window.playback().id());
            let failures = [
                app.overlays.outcome(window.playback()).and_then(|outcome| outcome.as_ref().err()),
                app.debugger.survey.outcome(serial).and_then(|outcome| outcome.as_ref().err()),
                app.debugger.decisions.outcome(serial).and_then(|outcome| outcome.as_ref().err()),
            ];
            assert_eq!(failures, [None; 3], "seed {seed}: {}", app.editing.document.scene().to_ron());
            let scene = window.document().scene();
            assert_eq!(&Scene::from_ron(&scene.to_ron()).unwrap().scene, scene, "seed {seed}");
            assert!(!window.shows("Something went wrong"), "seed {seed}: {}", scene.to_ron());
        }
    }
}
