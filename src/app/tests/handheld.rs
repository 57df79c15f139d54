//! The layouts for a phone, a tablet and a frame in another page, worked by touch alone.

use egui::{Role, TouchPhase, UiBuilder, Vec2, vec2};
use egui_kittest::kittest::NodeT as _;

use super::platform::Sandbox;
use super::*;
use crate::app::command::Command;
use crate::app::command_table::{self, Group};
use crate::app::links::command::LinkCommand;
use crate::app::platform::interface::Host;
use crate::app::player::command::PlayCommand;
use crate::app::teaching::command::TeachCommand;
use crate::app::teaching::lessons;
use crate::editor::Tool;
use crate::playback::Run;

pub(super) const SMALL_PHONE: Vec2 = vec2(360.0, 640.0);
pub(super) const PHONE: Vec2 = vec2(390.0, 750.0);
pub(super) const PHONE_SIDEWAYS: Vec2 = vec2(750.0, 340.0);
pub(super) const TABLET: Vec2 = vec2(768.0, 1024.0);
pub(super) const TABLET_SIDEWAYS: Vec2 = vec2(1024.0, 768.0);
const DEVICES: [Vec2; 5] = [SMALL_PHONE, PHONE, PHONE_SIDEWAYS, TABLET, TABLET_SIDEWAYS];
const FRAMES: [Vec2; 4] = [vec2(320.0, 300.0), vec2(600.0, 320.0), vec2(640.0, 560.0), vec2(1000.0, 600.0)];

impl Window {
    /// A touch screen of this size. Unlike the usual harness, it has no margin, and ten frames take a second.
    pub(super) fn on_device(host: Host, size: Vec2) -> Self {
        let platform = Arc::new(Sandbox::in_host(host));
        let frame = move |ui: &mut egui::Ui, app: &mut Option<App>| {
            let screen = ui.ctx().content_rect();
            let mut ui = ui.new_child(UiBuilder::new().max_rect(screen));
            ui.set_clip_rect(screen);
            match app {
                Some(app) => app.frame_ui(&mut ui),
                None => {
                    let services = Services { ctx: ui.ctx().clone(), platform: platform.clone() };
                    *app = Some(App::new(services, Settings::default(), Default::default(), None));
                }
            }
        };
        let builder = Harness::builder().with_size(size).with_step_dt(0.1).with_max_steps(200);
        let mut window = Self(builder.build_ui_state(frame, None));
        window.finger(0, TouchPhase::Cancel, Pos2::ZERO);
        window.settle();
        window
    }

    pub(super) fn handheld(size: Vec2, lesson: usize, step: usize) -> Self {
        let mut window = Self::on_device(Host::Browser, size);
        window.go_to(lesson, step);
        window
    }

    pub(super) fn embedded(size: Vec2, lesson: usize, step: usize) -> Self {
        let mut window = Self::on_device(Host::Embedded, size);
        window.go_to(lesson, step);
        window
    }

    /// As a link would. `lesson` is the number of its file.
    fn go_to(&mut self, lesson: usize, step: usize) {
        self.run_command(TeachCommand::OpenLesson(lesson - 1));
        if step > 0 {
            self.run_command(PlayCommand::ShowStep(step));
        }
    }

    pub(super) fn run_command(&mut self, command: impl Into<Command>) {
        self.app_mut().run(command.into());
        self.settle();
    }

    pub(super) fn place_of(&self, label: &str) -> egui::Rect {
        let is_control = |role| !matches!(role, Role::Label | Role::TextRun | Role::Menu);
        let mut controls = self.0.query_all_by_label(label).filter(|node| is_control(node.accesskit_node().role()));
        controls.next_back().unwrap_or_else(|| panic!("there is no {label:?}")).rect()
    }

    /// Taps controls one after the other. One that is beyond the edge of the screen or its menu is first scrolled into sight.
    pub(super) fn touch(&mut self, labels: &[&str]) {
        for label in labels {
            let screen = self.0.ctx.content_rect();
            let place = self.place_of(label);
            let in_menu = egui::Popup::is_any_open(&self.0.ctx) && place.bottom() > screen.bottom() - 24.0;
            if in_menu || !screen.contains_rect(place) {
                self.0.query_all_by_label(label).next_back().unwrap().scroll_to_me();
                self.settle();
            }
            self.tap_at(self.place_of(label).center());
        }
    }

    /// Controls may lie above or below the screen in a list that scrolls, but only the chips beside it.
    #[track_caller]
    fn assert_nothing_sticks_out(&self, state: &str) {
        let screen = self.0.ctx.content_rect().expand(0.5);
        for node in self.0.root().children_recursive() {
            let data = node.accesskit_node();
            let name = data.label().or(data.value()).unwrap_or_default();
            if data.bounding_box().is_none() || name.is_empty() || name.starts_with("Arc ") || name.contains('|') {
                continue;
            }
            let place = node.rect();
            let fits = screen.left() <= place.left() && place.right() <= screen.right();
            assert!(fits, "{state} at {}: {name:?} is at {place}", screen.size());
        }
        self.assert_dialogs_fit(state);
    }

    #[track_caller]
    fn assert_dialogs_fit(&self, state: &str) {
        let screen = self.0.ctx.content_rect().expand(0.5);
        for layer in self.0.ctx.memory(|memory| memory.areas().visible_layer_ids()) {
            if layer.order == egui::Order::Foreground
                && let Some(place) = self.0.ctx.memory(|memory| memory.area_rect(layer.id))
            {
                assert!(screen.contains_rect(place), "{state} at {}: a dialog or a menu is at {place}", screen.size());
            }
        }
    }

    /// They are on screen, large enough for a finger, and clear of each other and of the canvas.
    #[track_caller]
    fn assert_in_reach(&self, labels: &[&str]) {
        let screen = self.0.ctx.content_rect();
        let mut taken = vec![self.canvas_rect()];
        for label in labels {
            let place = self.place_of(label);
            assert!(screen.contains_rect(place), "{label} is at {place} in {screen}");
            assert!(place.height() >= 39.5 && place.width() >= 30.0, "{label} is at {place} in {screen}");
            assert!(!taken.iter().any(|other| other.intersects(place.shrink(1.0))), "{label} overlaps in {screen}");
            taken.push(place);
        }
    }

    fn canvas_share(&self) -> f32 {
        self.canvas_rect().area() / self.0.ctx.content_rect().area()
    }

    #[track_caller]
    fn assert_no_words_of_keys(&self) {
        for words in ["Press ", "press its", "Ctrl", "Shift", "Esc", "Space", "Page Down", "Point at", "The keys"] {
            assert!(!self.shows(words), "{words:?} is on screen");
        }
    }
}

const TRANSPORT: [&str; 4] = ["Previous step", "Play or pause", "Next step", "Timeline"];

#[test]
fn every_device_has_a_large_canvas_the_words_and_the_main_controls() {
    for size in DEVICES {
        let mut window = Window::handheld(size, 3, 0);
        window.assert_no_words_of_keys();
        window.touch(&["Next step"; 4]);
        assert!(window.shows("p4 splits") && window.shows("Step 4 of"), "{size}");
        assert!(window.canvas_share() > 0.42, "{size}: {}", window.canvas_share());
        window.assert_in_reach(
            &[&TRANSPORT[..], &["Menu", "Lessons", "Queue tab", "Code tab", "Draw tab", "More"]].concat(),
        );
        assert!(window.place_of("Next step").bottom() > size.y - 12.0, "{size}");
    }
}

#[test]
fn a_mouse_keeps_the_desk_in_a_tablets_size_and_gets_the_tabs_in_a_phones() {
    let mut window = Window::launch(None);
    for (size, has_desk) in [(TABLET_SIDEWAYS, true), (PHONE, false), (vec2(1280.0, 540.0), true)] {
        window.0.set_size(size);
        window.settle();
        assert_eq!(window.shows("Tangent arc"), has_desk, "{size}");
        assert_eq!(window.shows("Draw tab"), !has_desk, "{size}");
    }
}

#[test]
fn each_panel_is_reached_by_taps_and_fits() {
    let ways: [(&[&str], &str); 9] = [
        (&["Queue tab"], "false alarm"),
        (&["Code tab", "Next line"], "take the highest event"),
        (&["Draw tab"], "Tangent arc"),
        (&["More", "Counters"], "bound"),
        (&["More", "Numbers of the shape"], "Select a shape"),
        (&["More", "Notes and captions"], "Caption for step 4"),
        (&["More", "Edge list"], "Half-edges"),
        (&["More", "Work against n log n"], "This run"),
        (&["More", "Uses of the diagram"], "Read from the diagram"),
    ];
    for size in DEVICES {
        let mut window = Window::handheld(size, 3, 4);
        for (taps, text) in ways {
            window.touch(taps);
            assert!(window.shows(text), "{taps:?} at {size}");
            window.assert_nothing_sticks_out(text);
            window.assert_in_reach(&[&TRANSPORT[..], &["Queue tab", "More"]].concat());
            window.assert_no_words_of_keys();
        }
        window.touch(&["More", "Debugger"]);
        for page in ["Decisions", "Arithmetic", "Inspector", "Compare", "Verify", "Degeneracies"] {
            window.touch(&["Page", &format!("{page} page")]);
            assert_eq!(format!("{:?}", window.app().shell.settings.page), page);
            window.assert_nothing_sticks_out(page);
        }
    }
}

#[test]
fn a_phone_has_the_tree_in_a_tab_and_folds_its_card_away() {
    let mut window = Window::handheld(SMALL_PHONE, 3, 4);
    window.touch(&["Tree tab"]);
    assert!(window.shows("p4 | p1") && !window.shows("p4 splits"));
    window.touch(&["Tree tab"]);
    assert!(window.canvas_share() > 0.75 && !window.shows("p4 | p1"));
    window.touch(&["Step tab"]);
    assert!(window.shows("p4 splits"));
}

#[test]
fn a_lesson_that_asks_for_a_drawer_opens_with_its_words_and_a_tab_for_it() {
    let mut window = Window::handheld(PHONE, 39, 0);
    assert!(window.shows("Step 0 of") && !window.shows("Hold a row"));
    window.touch(&["Edges tab"]);
    assert!(window.shows("Hold a row"));
}

#[test]
fn the_menu_leads_to_every_command_that_needs_no_keys() {
    let mut window = Window::handheld(SMALL_PHONE, 3, 4);
    let elsewhere = [Group::Tools, Group::Move, Group::Uses];
    let left_out = ["Tree of the beach line", "Present the", "Clicker forward", "Clicker back", "Keys and pointer"];
    window.touch(&["Menu"]);
    let mut open_group = None;
    for (group, entry) in command_table::all().filter(|(group, _)| !elsewhere.contains(group)) {
        if open_group.replace(group) != Some(group) {
            if window.shows("All menus") {
                window.touch(&["All menus"]);
            }
            window.touch(&[&group.name()]);
            window.assert_nothing_sticks_out(&group.name());
        }
        if entry.is_offered(Host::Browser) && !left_out.iter().any(|start| entry.label.starts_with(start)) {
            assert!(window.place_of(entry.label).height() >= 39.5, "{}", entry.label);
        }
    }
}

#[test]
fn every_dialog_fits() {
    let dialogs = [
        ["File", "Generate…"],
        ["File", "Import settings…"],
        ["File", "Export a picture…"],
        ["Algorithm", "Compare their operations…"],
        ["Teach", "Lessons…"],
        ["Teach", "Start an assignment…"],
        ["Teach", "Export a worksheet…"],
        ["Help", "Find a command…"],
    ];
    for size in [SMALL_PHONE, PHONE_SIDEWAYS] {
        let mut window = Window::handheld(size, 3, 4);
        for [group, entry] in dialogs {
            window.touch(&["Menu", group, entry]);
            assert!(window.app().shell.has_dialog(), "{entry}");
            // Its table scrolls sideways.
            if group == "Algorithm" {
                window.assert_dialogs_fit(entry);
            } else {
                window.assert_nothing_sticks_out(entry);
            }
            window.touch(&["Close the dialog"]);
            assert!(!window.app().shell.has_dialog(), "{entry} at {size}");
        }
    }
}

#[test]
fn the_welcome_leads_through_the_tour_to_the_first_lesson() {
    for size in [SMALL_PHONE, PHONE_SIDEWAYS, TABLET] {
        let mut window = Window::on_device(Host::Browser, size);
        window.app_mut().welcome();
        window.settle();
        window.assert_nothing_sticks_out("the welcome");
        window.touch(&["Take the tour"]);
        for stop in 1..=7 {
            assert!(window.shows(&format!("{stop} of 7")), "{size}");
            window.assert_nothing_sticks_out("the tour");
            window.assert_no_words_of_keys();
            window.touch(&[&if stop < 7 {
                "Next".to_owned()
            } else {
                format!("Start lesson {}", lessons::first().number())
            }]);
        }
        assert_eq!(window.document().scene().title, lessons::first().scene().title);
    }
}

#[test]
fn a_quiz_is_answered_and_left_by_taps() {
    for size in DEVICES {
        let mut window = Window::handheld(size, 3, 3);
        window.touch(&["Menu", "Predict mode"]);
        window.assert_nothing_sticks_out("a question");
        window.assert_no_words_of_keys();
        let first_choice = window.app().teaching.quiz().unwrap().open_question().unwrap().choices[0].label.clone();
        window.touch(&[&first_choice]);
        assert!(window.shows("The answer given"), "{size}");
        window.assert_in_reach(&["Go on", "Leave"]);
        window.touch(&["Go on", "Leave"]);
        assert!(window.app().teaching.quiz().is_none());
    }
}

#[test]
fn a_quiz_that_begins_late_says_so_and_offers_the_whole_run() {
    let mut window = Window::handheld(PHONE, 3, 4);
    window.touch(&["Menu", "Predict mode"]);
    assert!(window.shows("Question 1 of 1") && window.shows("From step 4 on"));
    window.touch(&["Start from the top"]);
    assert!(window.app().teaching.quiz().unwrap().question_count() > 1);
    assert!(!window.shows("From step") && !window.shows("Start from the top"));
}

#[test]
fn a_new_scene_opens_with_the_tools() {
    let mut window = Window::handheld(PHONE, 3, 4);
    window.touch(&["Menu", "File", "New"]);
    assert!(window.shapes().is_empty() && window.shows("Tangent arc"));
}

#[test]
fn a_frame_with_a_bad_link_shows_only_why() {
    let mut window = Window::on_device(Host::Embedded, FRAMES[0]);
    window.run_command(LinkCommand::Open("#embed&lesson=99".to_owned()));
    assert!(window.shapes().is_empty() && !window.app().shell.has_dialog());
    assert!(window.shows("Cannot open the link: there is no lesson 99") && !window.shows("Pick a tool"));
}

#[test]
fn a_presentation_is_stepped_and_left_by_taps() {
    for size in DEVICES {
        let mut window = Window::handheld(size, 3, 3);
        window.touch(&["Menu", "Presentation mode", "Next", "Next", "Back"]);
        assert_eq!(window.position(), 4);
        window.assert_in_reach(&["Back", "Next", "Show", "Leave"]);
        window.assert_nothing_sticks_out("a presentation");
        assert!(window.canvas_share() > 0.45, "{size}");
        window.touch(&["Leave"]);
        assert!(!window.app().presentation.is_on());
    }
}

#[test]
fn leaving_the_tools_puts_a_drawing_tool_away() {
    let mut window = Window::handheld(PHONE, 3, 4);
    window.touch(&["Draw tab", "Circle"]);
    assert_eq!(window.app().editing.editor.tool(), Tool::Circle);
    window.touch(&["Step tab"]);
    assert_eq!(window.app().editing.editor.tool(), Tool::Select);

    window.touch(&["Draw tab", "Point", "Lessons", "Two points"]);
    assert_eq!(window.app().editing.editor.tool(), Tool::Select);
}

#[test]
fn a_frame_has_only_the_canvas_the_words_and_the_transport() {
    for size in FRAMES {
        let mut window = Window::embedded(size, 3, 3);
        window.touch(&["Next step"]);
        assert!(window.shows("p4 splits") && window.canvas_share() > 0.48, "{size}");
        window.assert_in_reach(&[&TRANSPORT[..], &["Open in Beachline"]].concat());
        window.assert_nothing_sticks_out("a frame");
        assert!(!window.shows("Menu") && !window.shows("File") && !window.shows(" tab"), "{size}");
    }
}

#[test]
fn a_frame_takes_only_the_keys_that_step_and_move_the_view() {
    let mut window = Window::embedded(FRAMES[3], 3, 3);
    let shapes = window.shapes();
    for key in [Key::F1, Key::F4, Key::P, Key::N, Key::U, Key::CloseBracket, Key::Delete, Key::ArrowRight] {
        window.key(key);
    }
    window.ctrl(Key::K);
    window.paste("1 2\n3 4\n");
    let app = window.app();
    assert!(!app.shell.has_dialog() && app.teaching.quiz().is_none() && !app.shell.settings.shows_cones);
    assert_eq!((app.editing.editor.tool(), window.shapes(), window.position()), (Tool::Select, shapes, 4));
}

#[test]
fn in_a_frame_the_mouse_pans_and_buttons_take_back_a_pan_and_a_move() {
    let mut window = Window::embedded(FRAMES[3], 3, 4);
    let (shapes, fitted) = (window.shapes(), window.frame());
    let site = shapes[0].bounds().min;
    window.drag((site.x, site.y), (site.x + 0.5, site.y));
    assert_ne!(window.shapes(), shapes);
    window.click("Undo");
    assert_eq!(window.shapes(), shapes);
    window.ctrl(Key::Y);
    assert_ne!(window.shapes(), shapes);
    window.ctrl(Key::Z);
    assert_eq!(window.shapes(), shapes);

    let paper = (fitted.min.x + 0.5, fitted.min.y + 0.5);
    let goal = window.at((paper.0 + 1.0, paper.1));
    window.press(paper);
    window.0.hover_at(goal);
    window.0.drop_at(goal);
    window.settle();
    assert!(window.at(paper).distance(goal) < 0.5);
    window.click("Fit");
    assert!(window.app().canvas.camera.chosen_frame().is_none() && !window.shows("Fit"));
}

#[test]
fn in_a_frame_an_unsteady_click_enters_a_nested_circle_and_does_not_pan() {
    let mut window = Window::embedded(FRAMES[3], 28, 0);
    window.key(Key::End);
    let in_first_circle = (1.8, 4.8);
    window.press(in_first_circle);
    let slipped = window.at(in_first_circle) + vec2(1.0, 1.0);
    window.0.hover_at(slipped);
    window.0.drop_at(slipped);
    window.settle();
    assert!(matches!(window.playback().run(), Run::Nesting(nesting) if nesting.level() == Some(0)));
    assert!(!window.shows("Fit"));
}

#[test]
fn a_small_canvas_leaves_out_the_labels_that_would_bury_it() {
    let has_text = |window: &Window, text: &str| window.panes()[0].texts.iter().any(|painted| painted.text == text);
    assert!(has_text(&Window::handheld(SMALL_PHONE, 3, 4), "new arc of p4"));
    let smallest_frame = Window::embedded(FRAMES[0], 3, 4);
    assert!(has_text(&smallest_frame, "p4") && !has_text(&smallest_frame, "new arc of p4"));
    // This lesson has 64 sites.
    assert!(has_text(&Window::handheld(TABLET, 31, 0), "p64"));
    assert!(!has_text(&Window::handheld(SMALL_PHONE, 31, 0), "p64"));
}
