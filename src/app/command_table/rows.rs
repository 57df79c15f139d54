//! The rows of the table, in the order of the menus.
//!
//! A row whose key a browser keeps for itself gives another with `in_browser`. The tests have the list of those keys.

use beachline::algorithms::Algorithm;
use beachline::{EventKind, Vec2};
use egui::{Key, KeyboardShortcut};

use super::entry::{Entry, Group, entry};
use super::shortcuts::{alt, alt_shift, ctrl, ctrl_shift, key, shift};
use crate::app::canvas::command::CanvasCommand;
use crate::app::chrome::command::ChromeCommand;
use crate::app::command::Command;
use crate::app::cones::command::ConesCommand;
use crate::app::debugger::command::{DebugCommand, DegeneracyList, Until};
use crate::app::debugger::compare::command::{CompareCommand, Source};
use crate::app::document::command::EditCommand;
use crate::app::exporting::command::{DrawingKind, ExportCommand};
use crate::app::files::command::FileCommand;
use crate::app::links::command::{LinkCommand, LinkForm};
use crate::app::overlay_drawer::command::OverlayCommand;
use crate::app::paths::command::PathCommand;
use crate::app::paths::purpose::Purpose;
use crate::app::player::command::PlayCommand;
use crate::app::presentation::command::PresentCommand;
use crate::app::settings::{Drawer, Page, Tab};
use crate::app::teaching::command::TeachCommand;
use crate::editor::Tool;
use crate::overlays::{self, contours::ContourKind};
use crate::panels::PanelKind;
use crate::picture::Layer;

const LEFT: Vec2 = Vec2::new(-1.0, 0.0);
const RIGHT: Vec2 = Vec2::new(1.0, 0.0);
const UP: Vec2 = Vec2::new(0.0, 1.0);
const DOWN: Vec2 = Vec2::new(0.0, -1.0);

pub fn by_group() -> Vec<(Group, Vec<Entry>)> {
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
}

fn file_entries() -> Vec<Entry> {
    vec![
        entry(FileCommand::New, "New", &[ctrl(Key::N)]).in_browser(&[alt(Key::N)]),
        entry(FileCommand::AskToGenerate, "Generate…", &[ctrl(Key::G)]).in_browser(&[alt(Key::G)]),
        entry(PathCommand::Ask(Purpose::Open), "Open…", &[ctrl(Key::O)]),
        entry(PathCommand::AskTyped(Purpose::Open), "Open by typing a path…", &[]).desktop_only(),
        entry(FileCommand::Save, "Save", &[ctrl(Key::S)]),
        entry(FileCommand::SaveAs, "Save as…", &[ctrl_shift(Key::S)]).in_browser(&[shift(Key::S)]),
        entry(PathCommand::AskTyped(Purpose::Save(None)), "Save by typing a path…", &[]).desktop_only(),
        entry(FileCommand::AskForImport, "Import settings…", &[]),
        entry(ExportCommand::AskForPicture, "Export a picture…", &[ctrl(Key::E)]).in_browser(&[shift(Key::E)]),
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
        entry(FileCommand::Quit, "Quit", &[ctrl(Key::Q)]).desktop_only(),
    ]
}

fn edit_entries() -> Vec<Entry> {
    vec![
        entry(EditCommand::Undo, "Undo", &[ctrl(Key::Z)]),
        entry(EditCommand::Redo, "Redo", &[ctrl_shift(Key::Z), ctrl(Key::Y)]),
        entry(EditCommand::Cut, "Cut", &[ctrl(Key::X)]),
        entry(EditCommand::Copy, "Copy", &[ctrl(Key::C)]),
        entry(EditCommand::Paste, "Paste", &[ctrl(Key::V)]),
        entry(LinkCommand::Copy(LinkForm::Address), "Copy link", &[shift(Key::C)]),
        entry(LinkCommand::Copy(LinkForm::EmbedCode), "Copy embed code", &[]),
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
        entry(EditCommand::Nudge(LEFT), "Nudge left", &[alt(Key::ArrowLeft)]).in_browser(&[ctrl_shift(Key::ArrowLeft)]),
        entry(EditCommand::Nudge(RIGHT), "Nudge right", &[alt(Key::ArrowRight)])
            .in_browser(&[ctrl_shift(Key::ArrowRight)]),
        entry(EditCommand::Nudge(UP), "Nudge up", &[alt(Key::ArrowUp)]).in_browser(&[ctrl_shift(Key::ArrowUp)]),
        entry(EditCommand::Nudge(DOWN), "Nudge down", &[alt(Key::ArrowDown)]).in_browser(&[ctrl_shift(Key::ArrowDown)]),
        entry(EditCommand::NudgeLastPlace(LEFT), "Last place left", &[alt_shift(Key::ArrowLeft)]),
        entry(EditCommand::NudgeLastPlace(RIGHT), "Last place right", &[alt_shift(Key::ArrowRight)]),
        entry(EditCommand::NudgeLastPlace(UP), "Last place up", &[alt_shift(Key::ArrowUp)]),
        entry(EditCommand::NudgeLastPlace(DOWN), "Last place down", &[alt_shift(Key::ArrowDown)]),
        entry(CanvasCommand::Pan(LEFT), "Pan left", &[ctrl(Key::ArrowLeft)]).in_browser(&[shift(Key::J)]),
        entry(CanvasCommand::Pan(RIGHT), "Pan right", &[ctrl(Key::ArrowRight)]).in_browser(&[shift(Key::L)]),
        entry(CanvasCommand::Pan(UP), "Pan up", &[ctrl(Key::ArrowUp)]).in_browser(&[shift(Key::I)]),
        entry(CanvasCommand::Pan(DOWN), "Pan down", &[ctrl(Key::ArrowDown)]).in_browser(&[shift(Key::K)]),
    ]
}

fn view_entries() -> Vec<Entry> {
    vec![
        entry(CanvasCommand::Fit, "Fit the scene", &[key(Key::F)]),
        // Z is for the keyboards that have a plus or a minus on a digit's key.
        entry(CanvasCommand::ZoomIn, "Zoom in", &[key(Key::Plus), key(Key::Z), key(Key::Equals)]),
        entry(CanvasCommand::ZoomOut, "Zoom out", &[key(Key::Minus), shift(Key::Z)]),
        entry(ChromeCommand::ToggleTree, "Tree of the beach line", &[key(Key::B)]),
        entry(ChromeCommand::ToggleDrawer(Drawer::EdgeList), "Edge list", &[key(Key::E)]),
        entry(ChromeCommand::ShowTab(Tab::Queue), "Event queue", &[key(Key::Num1)]),
        entry(ChromeCommand::ToggleDrawer(Drawer::Counts), "Work against n log n", &[key(Key::I)]),
        entry(ConesCommand::Toggle, "Cones in 3D", &[key(Key::N)]),
        entry(ConesCommand::NextViewpoint, "Cones from the next side", &[shift(Key::N)]),
        entry(ChromeCommand::ShowTab(Tab::Counters), "Counters", &[key(Key::Num2)]),
        entry(ChromeCommand::ShowTab(Tab::Shape), "Numbers of the shape", &[key(Key::Num3)]),
        entry(ChromeCommand::ShowTab(Tab::Notes), "Notes and captions", &[key(Key::Num4)]),
        // A browser's own zoom has these keys, and does the same.
        entry(ChromeCommand::Larger, "Larger interface", &[ctrl(Key::Plus), ctrl(Key::Equals)]).in_browser(&[]),
        entry(ChromeCommand::Smaller, "Smaller interface", &[ctrl(Key::Minus)]).in_browser(&[]),
        entry(ChromeCommand::NormalSize, "Normal interface", &[ctrl(Key::Num0)]).in_browser(&[]),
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
        until(Until::Degeneracy, "A degeneracy", &[key(Key::F7)]).in_browser(&[shift(Key::G)]),
        until(Until::Hard, "A hard predicate", &[]),
        until(Until::Misleading, "A wrong sign in f64", &[key(Key::F8)]).in_browser(&[shift(Key::F)]),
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
        entry(ChromeCommand::ToggleDrawer(Drawer::Debug), "Debugger", &[key(Key::F6)]).in_browser(&[shift(Key::D)]),
        entry(DebugCommand::ShowList(DegeneracyList::Exact), "Degeneracies", &[key(Key::Num5)]),
        entry(DebugCommand::OpenPage(Page::Decisions), "Decisions of this step", &[key(Key::Num6)]),
        entry(DebugCommand::OpenPage(Page::Arithmetic), "Watch it break in f64 or f32", &[key(Key::Num9)]),
        entry(PlayCommand::ToFirstDifference, "First decision that differs", &[]),
        entry(DebugCommand::OpenPage(Page::Inspector), "Inspector", &[key(Key::Num7)]),
        entry(DebugCommand::ShowList(DegeneracyList::Shortest), "Shortest edges", &[key(Key::Num8)]),
        entry(CompareCommand::Show(Source::Live), "Compare with your program, live", &[]).desktop_only(),
        entry(PathCommand::Ask(Purpose::Compare), "Compare with a result…", &[]),
        entry(PathCommand::Ask(Purpose::Log), "Compare with a log…", &[]),
        entry(DebugCommand::Verify, "Verify the diagram", &[key(Key::F9)]).in_browser(&[shift(Key::V)]),
    ]
}

fn teach_entries() -> Vec<Entry> {
    vec![
        entry(TeachCommand::OpenGallery, "Lessons…", &[ctrl(Key::L)]).in_browser(&[alt(Key::L)]),
        entry(TeachCommand::TogglePredict, "Predict mode", &[key(Key::F4)]).in_browser(&[shift(Key::Q)]),
        entry(TeachCommand::AskForAssignment, "Start an assignment…", &[]),
        entry(PathCommand::Ask(Purpose::OpenHomework), "Open homework…", &[]),
        entry(TeachCommand::AskForWorksheet, "Export a worksheet…", &[]),
        entry(PresentCommand::Toggle, "Presentation mode", &[key(Key::F5), shift(Key::F5)])
            .in_browser(&[shift(Key::P)]),
        entry(PresentCommand::TogglePanel(PanelKind::Queue), "Present the queue", &[key(Key::Q)]),
        entry(PresentCommand::TogglePanel(PanelKind::Pseudocode), "Present the pseudocode", &[key(Key::K)]),
        entry(PresentCommand::Next, "Clicker forward", &[key(Key::PageDown)]),
        entry(PresentCommand::Previous, "Clicker back", &[key(Key::PageUp)]),
        entry(PresentCommand::TogglePhases, "Clicker goes by phases", &[key(Key::H)]),
    ]
}

fn help_entries() -> Vec<Entry> {
    vec![
        entry(ChromeCommand::OpenPalette, "Find a command…", &[ctrl(Key::K), ctrl_shift(Key::P)])
            .in_browser(&[ctrl(Key::K)]),
        entry(ChromeCommand::OpenHelp, "Keys and pointer", &[key(Key::F1)]).in_browser(&[key(Key::Questionmark)]),
        entry(ChromeCommand::OpenTour, "Tour of the window", &[]),
    ]
}
