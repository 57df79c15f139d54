//! The commands that have a name. This one table feeds the menus, the toolbar, the keys, the palette and the help sheet.

use std::sync::LazyLock;

use beachline::algorithms::Algorithm;
use beachline::{EventKind, Vec2};
use egui::{Event, Key, KeyboardShortcut, Modifiers};

use super::canvas::command::CanvasCommand;
use super::chrome::command::ChromeCommand;
use super::command::Command;
use super::cones::command::ConesCommand;
use super::debugger::command::{DebugCommand, DegeneracyList, Until};
use super::debugger::compare::command::{CompareCommand, Source};
use super::document::command::EditCommand;
use super::exporting::command::{DrawingKind, ExportCommand};
use super::files::command::FileCommand;
use super::overlay_drawer::command::OverlayCommand;
use super::paths::command::PathCommand;
use super::paths::purpose::Purpose;
use super::player::command::PlayCommand;
use super::presentation::command::PresentCommand;
use super::settings::{Drawer, Page, Tab};
use super::teaching::command::TeachCommand;
use crate::editor::Tool;
use crate::overlays::{self, contours::ContourKind};
use crate::panels::PanelKind;
use crate::picture::Layer;

const LEFT: Vec2 = Vec2::new(-1.0, 0.0);
const RIGHT: Vec2 = Vec2::new(1.0, 0.0);
const UP: Vec2 = Vec2::new(0.0, 1.0);
const DOWN: Vec2 = Vec2::new(0.0, -1.0);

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

pub struct Entry {
    pub command: Command,
    pub label: &'static str,
    /// The first is the one that menus show.
    pub keys: Vec<KeyboardShortcut>,
}

static TABLE: LazyLock<Vec<(Group, Vec<Entry>)>> = LazyLock::new(|| {
    vec![
        (Group::File, file_entries()),
        (Group::Edit, edit_entries()),
        (Group::Tools, tool_entries()),
        (Group::Move, move_entries()),
        (Group::View, view_entries()),
        (Group::Layers, layer_entries()),
        (Group::Sweep, sweep_entries()),
        (Group::Until, until_entries()),
        (Group::Algorithm, algorithm_entries()),
        (Group::Uses, overlay_entries()),
        (Group::Debug, debug_entries()),
        (Group::Teach, teach_entries()),
        (Group::Help, help_entries()),
    ]
});

pub fn all() -> impl Iterator<Item = (Group, &'static Entry)> {
    TABLE.iter().flat_map(|(group, entries)| entries.iter().map(move |entry| (*group, entry)))
}

pub fn entries(group: Group) -> impl Iterator<Item = &'static Entry> {
    all().filter(move |&(own_group, _)| own_group == group).map(|(_, entry)| entry)
}

pub fn entry_of(command: &Command) -> Option<&'static Entry> {
    all().map(|(_, entry)| entry).find(|entry| entry.command == *command)
}

/// The command whose key this event presses, unless a widget takes that key.
pub fn command_for(event: &Event, ctx: &egui::Context) -> Option<Command> {
    let (key, mut modifiers) = match *event {
        Event::Key { key, modifiers, pressed: true, .. } => (key, modifiers),
        // The desktop turns these keys into events of their own. So it does with a paste, which comes with its text.
        Event::Copy => (Key::C, Modifiers::COMMAND),
        Event::Cut => (Key::X, Modifiers::COMMAND),
        _ => return None,
    };
    // Many keyboards need Shift to type a plus.
    if key == Key::Plus {
        modifiers.shift = false;
    }
    let is_pressed = |keys: &KeyboardShortcut| keys.logical_key == key && modifiers.matches_exact(keys.modifiers);
    let (group, entry) = all().find(|(_, entry)| entry.keys.iter().any(is_pressed))?;
    if is_taken_by_widget(key, group, ctx) { None } else { Some(entry.command.clone()) }
}

/// A focused widget keeps the keys that work it, and a text field all but those of the File menu.
fn is_taken_by_widget(key: Key, group: Group, ctx: &egui::Context) -> bool {
    if ctx.text_edit_focused() && group != Group::File {
        return true;
    }
    match key {
        Key::Space | Key::ArrowLeft | Key::ArrowRight | Key::ArrowUp | Key::ArrowDown => {
            ctx.memory(|memory| memory.focused().is_some())
        }
        Key::Escape => egui::Popup::is_any_open(ctx),
        _ => false,
    }
}

impl Group {
    pub fn name(self) -> String {
        if self == Self::Until { "Run until".to_owned() } else { format!("{self:?}") }
    }
}

impl Entry {
    /// The first shortcut as this desktop writes it, or nothing.
    pub fn key_text(&self, ctx: &egui::Context) -> String {
        let Some(keys) = self.keys.first() else { return String::new() };
        let mut text = ctx.format_shortcut(keys);
        let signs = [("Plus", "+"), ("Minus", "−"), ("OpenBracket", "["), ("CloseBracket", "]"), ("Escape", "Esc")];
        for (name, sign) in signs {
            text = text.replace(name, sign);
        }
        text
    }
}

fn file_entries() -> Vec<Entry> {
    vec![
        entry(FileCommand::New, "New", &[ctrl(Key::N)]),
        entry(FileCommand::AskToGenerate, "Generate…", &[ctrl(Key::G)]),
        entry(PathCommand::Ask(Purpose::Open), "Open…", &[ctrl(Key::O)]),
        entry(PathCommand::AskTyped(Purpose::Open), "Open by typing a path…", &[]),
        entry(FileCommand::Save, "Save", &[ctrl(Key::S)]),
        entry(FileCommand::SaveAs, "Save as…", &[ctrl_shift(Key::S)]),
        entry(PathCommand::AskTyped(Purpose::Save(None)), "Save by typing a path…", &[]),
        entry(FileCommand::AskForImport, "Import settings…", &[]),
        entry(ExportCommand::AskForPicture, "Export a picture…", &[ctrl(Key::E)]),
        entry(PathCommand::Ask(Purpose::Drawing(DrawingKind::Shapes)), "Export the shapes…", &[]),
        entry(
            PathCommand::Ask(Purpose::Drawing(DrawingKind::Contours(ContourKind::Offsets))),
            "Export the offsets…",
            &[],
        ),
        entry(
            PathCommand::Ask(Purpose::Drawing(DrawingKind::Contours(ContourKind::MedialAxis))),
            "Export the medial axis…",
            &[],
        ),
        entry(FileCommand::Quit, "Quit", &[ctrl(Key::Q)]),
    ]
}

fn edit_entries() -> Vec<Entry> {
    vec![
        entry(EditCommand::Undo, "Undo", &[ctrl(Key::Z)]),
        entry(EditCommand::Redo, "Redo", &[ctrl_shift(Key::Z), ctrl(Key::Y)]),
        entry(EditCommand::Cut, "Cut", &[ctrl(Key::X)]),
        entry(EditCommand::Copy, "Copy", &[ctrl(Key::C)]),
        entry(EditCommand::Paste, "Paste", &[ctrl(Key::V)]),
        entry(EditCommand::Duplicate, "Duplicate", &[ctrl(Key::D)]),
        entry(EditCommand::Delete, "Delete", &[key(Key::Delete), key(Key::Backspace)]),
        entry(EditCommand::SelectAll, "Select all", &[ctrl(Key::A)]),
        entry(EditCommand::SelectNext, "Select the next shape", &[key(Key::CloseBracket)]),
        entry(EditCommand::SelectPrevious, "Select the previous shape", &[key(Key::OpenBracket)]),
        entry(Command::Escape, "Cancel or deselect", &[key(Key::Escape)]),
        entry(EditCommand::ToggleGridSnap, "Snap to grid", &[key(Key::G)]),
        entry(EditCommand::ToggleExactSnap, "Snap to exact cases", &[key(Key::X)]),
    ]
}

fn tool_entries() -> Vec<Entry> {
    vec![
        entry(EditCommand::UseTool(Tool::Select), "Select", &[key(Key::V)]),
        entry(EditCommand::UseTool(Tool::Point), "Point", &[key(Key::P)]),
        entry(EditCommand::UseTool(Tool::Circle), "Circle", &[key(Key::C)]),
        entry(EditCommand::UseTool(Tool::Arc), "Arc", &[key(Key::A)]),
        entry(EditCommand::UseTool(Tool::Segment), "Segment", &[key(Key::L)]),
        entry(EditCommand::UseTool(Tool::TangentArc), "Tangent arc", &[key(Key::T)]),
        entry(EditCommand::UseTool(Tool::Probe), "Probe", &[key(Key::O)]),
    ]
}

fn move_entries() -> Vec<Entry> {
    vec![
        entry(EditCommand::Nudge(LEFT), "Nudge left", &[alt(Key::ArrowLeft)]),
        entry(EditCommand::Nudge(RIGHT), "Nudge right", &[alt(Key::ArrowRight)]),
        entry(EditCommand::Nudge(UP), "Nudge up", &[alt(Key::ArrowUp)]),
        entry(EditCommand::Nudge(DOWN), "Nudge down", &[alt(Key::ArrowDown)]),
        entry(EditCommand::NudgeLastPlace(LEFT), "Last place left", &[alt_shift(Key::ArrowLeft)]),
        entry(EditCommand::NudgeLastPlace(RIGHT), "Last place right", &[alt_shift(Key::ArrowRight)]),
        entry(EditCommand::NudgeLastPlace(UP), "Last place up", &[alt_shift(Key::ArrowUp)]),
        entry(EditCommand::NudgeLastPlace(DOWN), "Last place down", &[alt_shift(Key::ArrowDown)]),
        entry(CanvasCommand::Pan(LEFT), "Pan left", &[ctrl(Key::ArrowLeft)]),
        entry(CanvasCommand::Pan(RIGHT), "Pan right", &[ctrl(Key::ArrowRight)]),
        entry(CanvasCommand::Pan(UP), "Pan up", &[ctrl(Key::ArrowUp)]),
        entry(CanvasCommand::Pan(DOWN), "Pan down", &[ctrl(Key::ArrowDown)]),
    ]
}

fn view_entries() -> Vec<Entry> {
    vec![
        entry(CanvasCommand::Fit, "Fit the scene", &[key(Key::F)]),
        entry(CanvasCommand::ZoomIn, "Zoom in", &[key(Key::Plus), key(Key::Equals)]),
        entry(CanvasCommand::ZoomOut, "Zoom out", &[key(Key::Minus)]),
        entry(ChromeCommand::ToggleTree, "Tree of the beach line", &[key(Key::B)]),
        entry(ChromeCommand::ToggleDrawer(Drawer::EdgeList), "Edge list", &[key(Key::E)]),
        entry(ChromeCommand::ShowTab(Tab::Queue), "Event queue", &[key(Key::Num1)]),
        entry(ChromeCommand::ToggleDrawer(Drawer::Counts), "Work against n log n", &[key(Key::I)]),
        entry(ConesCommand::Toggle, "Cones in 3D", &[key(Key::N)]),
        entry(ConesCommand::NextViewpoint, "Cones from the next side", &[shift(Key::N)]),
        entry(ChromeCommand::ShowTab(Tab::Counters), "Counters", &[key(Key::Num2)]),
        entry(ChromeCommand::ShowTab(Tab::Shape), "Numbers of the shape", &[key(Key::Num3)]),
        entry(ChromeCommand::ShowTab(Tab::Notes), "Notes and captions", &[key(Key::Num4)]),
        entry(ChromeCommand::Larger, "Larger interface", &[ctrl(Key::Plus), ctrl(Key::Equals)]),
        entry(ChromeCommand::Smaller, "Smaller interface", &[ctrl(Key::Minus)]),
        entry(ChromeCommand::NormalSize, "Normal interface", &[ctrl(Key::Num0)]),
        entry(ChromeCommand::ToggleDark, "Dark theme", &[key(Key::D)]),
        entry(ChromeCommand::ToggleDrawer(Drawer::Uses), "Uses of the diagram", &[key(Key::U)]),
    ]
}

fn layer_entries() -> Vec<Entry> {
    let parabola_keys = [key(Key::W)];
    let keys_of = |layer: Layer| if layer == Layer::Parabolas { &parabola_keys[..] } else { &[] };
    Layer::ALL.map(|layer| entry(ChromeCommand::ToggleLayer(layer), layer.label(), keys_of(layer))).into()
}

fn sweep_entries() -> Vec<Entry> {
    vec![
        entry(PlayCommand::PlayOrPause, "Play or pause", &[key(Key::Space)]),
        entry(PlayCommand::Forward, "Next step", &[key(Key::ArrowRight)]),
        entry(PlayCommand::Back, "Previous step", &[key(Key::ArrowLeft)]),
        entry(PlayCommand::NextPhase, "Next phase", &[shift(Key::ArrowRight)]),
        entry(PlayCommand::PreviousPhase, "Previous phase", &[shift(Key::ArrowLeft)]),
        entry(PlayCommand::ToStart, "To the start", &[key(Key::Home)]),
        entry(PlayCommand::ToEnd, "To the end", &[key(Key::End)]),
        entry(PlayCommand::Faster, "Faster", &[key(Key::ArrowUp)]),
        entry(PlayCommand::Slower, "Slower", &[key(Key::ArrowDown)]),
        entry(PlayCommand::TurnBy(15.0), "Turn the line left", &[key(Key::R)]),
        entry(PlayCommand::TurnBy(-15.0), "Turn the line right", &[shift(Key::R)]),
        entry(PlayCommand::Turn(0.0), "Level the line", &[key(Key::Num0)]),
    ]
}

fn until_entries() -> Vec<Entry> {
    let until =
        |goal: Until, label: &'static str, keys: &[KeyboardShortcut]| entry(DebugCommand::RunUntil(goal), label, keys);
    vec![
        until(Until::Selection, "The selected site", &[]),
        until(Until::FalseAlarm, "A false alarm", &[]),
        until(Until::Degeneracy, "A degeneracy", &[key(Key::F7)]),
        until(Until::Hard, "A hard predicate", &[]),
        until(Until::Misleading, "A wrong sign in f64", &[key(Key::F8)]),
        until(Until::Kind(EventKind::Site), "A site event", &[]),
        until(Until::Kind(EventKind::Circle), "A circle event", &[]),
        until(Until::Kind(EventKind::Start), "A start event", &[]),
        until(Until::Kind(EventKind::End), "An end event", &[]),
        until(Until::Kind(EventKind::Joint), "A joint event", &[]),
        until(Until::Kind(EventKind::Cross), "A cross event", &[]),
        until(Until::Kind(EventKind::Top), "A top event", &[]),
        until(Until::Kind(EventKind::Merge), "A merge event", &[]),
    ]
}

fn algorithm_entries() -> Vec<Entry> {
    // Both sweeps are Fortune's, so that name would not tell them apart.
    let label = |algorithm: Algorithm| if algorithm == Algorithm::Sweep { "General sweep" } else { algorithm.name() };
    let choose = |&algorithm: &Algorithm| entry(PlayCommand::Choose(algorithm), label(algorithm), &[]);
    let mut algorithms = Algorithm::ALL.to_vec();
    algorithms.sort_by_key(|algorithm| !algorithm.is_fortunes_sweep());
    let mut entries: Vec<Entry> = algorithms.iter().map(choose).collect();
    entries.push(entry(PlayCommand::CompareOperations, "Compare their operations…", &[]));
    entries
}

fn overlay_entries() -> Vec<Entry> {
    overlays::ALL.iter().map(|&overlay| entry(OverlayCommand::Toggle(overlay), overlay.label, &[])).collect()
}

fn debug_entries() -> Vec<Entry> {
    vec![
        entry(ChromeCommand::ToggleDrawer(Drawer::Debug), "Debugger", &[key(Key::F6)]),
        entry(DebugCommand::ShowList(DegeneracyList::Exact), "Degeneracies", &[key(Key::Num5)]),
        entry(DebugCommand::OpenPage(Page::Decisions), "Decisions of this step", &[key(Key::Num6)]),
        entry(DebugCommand::OpenPage(Page::Arithmetic), "Watch it break in f64 or f32", &[key(Key::Num9)]),
        entry(PlayCommand::ToFirstDifference, "First decision that differs", &[]),
        entry(DebugCommand::OpenPage(Page::Inspector), "Inspector", &[key(Key::Num7)]),
        entry(DebugCommand::ShowList(DegeneracyList::Shortest), "Shortest edges", &[key(Key::Num8)]),
        entry(CompareCommand::Show(Source::Live), "Compare with your program, live", &[]),
        entry(PathCommand::Ask(Purpose::Compare), "Compare with a result…", &[]),
        entry(PathCommand::Ask(Purpose::Log), "Compare with a log…", &[]),
        entry(DebugCommand::Verify, "Verify the diagram", &[key(Key::F9)]),
    ]
}

fn teach_entries() -> Vec<Entry> {
    vec![
        entry(TeachCommand::OpenGallery, "Lessons…", &[ctrl(Key::L)]),
        entry(TeachCommand::TogglePredict, "Predict mode", &[key(Key::F4)]),
        entry(TeachCommand::AskForAssignment, "Start an assignment…", &[]),
        entry(PathCommand::Ask(Purpose::OpenHomework), "Open homework…", &[]),
        entry(TeachCommand::AskForWorksheet, "Export a worksheet…", &[]),
        entry(PresentCommand::Toggle, "Presentation mode", &[key(Key::F5), shift(Key::F5)]),
        entry(PresentCommand::TogglePanel(PanelKind::Queue), "Present the queue", &[key(Key::Q)]),
        entry(PresentCommand::TogglePanel(PanelKind::Pseudocode), "Present the pseudocode", &[key(Key::K)]),
        entry(PresentCommand::Next, "Clicker forward", &[key(Key::PageDown)]),
        entry(PresentCommand::Previous, "Clicker back", &[key(Key::PageUp)]),
        entry(PresentCommand::TogglePhases, "Clicker goes by phases", &[key(Key::H)]),
    ]
}

fn help_entries() -> Vec<Entry> {
    vec![
        entry(ChromeCommand::OpenPalette, "Find a command…", &[ctrl(Key::K), ctrl_shift(Key::P)]),
        entry(ChromeCommand::OpenHelp, "Keys and pointer", &[key(Key::F1)]),
        entry(ChromeCommand::OpenTour, "Tour of the window", &[]),
    ]
}

fn entry(command: impl Into<Command>, label: &'static str, keys: &[KeyboardShortcut]) -> Entry {
    Entry { command: command.into(), label, keys: keys.to_vec() }
}

const fn key(key: Key) -> KeyboardShortcut {
    KeyboardShortcut::new(Modifiers::NONE, key)
}

/// With Ctrl, or with Cmd on macOS.
const fn ctrl(key: Key) -> KeyboardShortcut {
    KeyboardShortcut::new(Modifiers::COMMAND, key)
}

const fn ctrl_shift(key: Key) -> KeyboardShortcut {
    KeyboardShortcut::new(Modifiers::COMMAND.plus(Modifiers::SHIFT), key)
}

const fn shift(key: Key) -> KeyboardShortcut {
    KeyboardShortcut::new(Modifiers::SHIFT, key)
}

const fn alt(key: Key) -> KeyboardShortcut {
    KeyboardShortcut::new(Modifiers::ALT, key)
}

const fn alt_shift(key: Key) -> KeyboardShortcut {
    KeyboardShortcut::new(Modifiers::ALT.plus(Modifiers::SHIFT), key)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_two_commands_share_a_key_or_a_label() {
        for (index, (_, entry)) in all().enumerate() {
            for (_, other) in all().take(index) {
                assert_ne!(entry.label, other.label);
                assert_ne!(entry.command, other.command);
                let shares_a_key = entry.keys.iter().any(|keys| other.keys.contains(keys));
                assert!(!shares_a_key, "{} and {}", entry.label, other.label);
            }
        }
    }
}
