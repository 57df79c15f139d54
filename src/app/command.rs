//! Everything that a person can ask for. One table feeds the menus, the toolbar and the keys.

use beachline::algorithms::Algorithm;
use beachline::timeline::Phase;
use beachline::{EventKind, Shape, Vec2};
use egui::{Event, Key, KeyboardShortcut, Modifiers};

use super::debugger::{List, Spot};
use super::debugging::Until;
use super::exporting::Drawing;
use super::settings::{Drawer, Page, Tab};
use crate::editor::{Recipe, Stride, Tool};
use crate::picture::{Focus, Layer};
use crate::playback::uses::{Use, Uses};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Command {
    New,
    OpenFile,
    OpenByPath,
    Save,
    SaveAs,
    SaveByPath,
    Quit,
    Undo,
    Redo,
    Delete,
    Duplicate,
    SelectAll,
    Escape,
    Use(Tool),
    ToggleSnap,
    Fit,
    ZoomIn,
    ZoomOut,
    Toggle(Layer),
    ToggleDark,
    Play,
    Forward,
    Back,
    ToStart,
    ToEnd,
    Faster,
    Slower,
    /// To a cursor.
    Seek(f64),
    Speed(f64),
    Lesson(usize),
    CancelJob,
    Recompute,
    Help,
    Palette,
    Gallery,
    AskForRecipe,
    Generate(Recipe),
    /// By its place in the list of recent files.
    OpenRecent(usize),
    Cut,
    Copy,
    Paste,
    Nudge(Vec2),
    /// By one in the last place, whatever the stride.
    NudgeLastPlace(Vec2),
    SetStride(Stride),
    ToggleCases,
    SelectNext,
    SelectPrevious,
    /// A shape of size 1 round the origin, to go in the middle of the view.
    Place(Shape),
    Replace(usize, Shape),
    FinishEdit,
    PinCaption(usize),
    RemoveCaption(usize),
    Pan(Vec2),
    Larger,
    Smaller,
    NormalSize,
    ToggleTree,
    Show(Tab),
    Present,
    Predict,
    NextPhase,
    PreviousPhase,
    ShowPhase(Option<Phase>),
    Pick(Focus),
    AskForImport,
    AskForExport,
    ExportDrawing(Drawing),
    Choose(Algorithm),
    /// The diagram of the children of a circle, or of the top of the hierarchy.
    ShowLevel(Option<usize>),
    Race,
    Read(Use),
    SetUses(Uses),
    ToggleDrawer(Drawer),
    Open(Page),
    List(List),
    Threshold(i32),
    Visit(Spot),
    Inspect(Focus),
    ZoomTo(Focus),
    RunUntil(Until),
    /// To this sweep angle, in degrees.
    Turn(f64),
    TurnBy(f64),
    Compare,
    CompareAgain,
    StopComparing,
    Verify,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Group {
    File,
    Edit,
    Tools,
    View,
    Layers,
    Sweep,
    /// What a run can stop at.
    Until,
    Algorithm,
    Uses,
    Debug,
    Teach,
    /// Too small for a menu; the palette and the help sheet have them.
    Move,
    Help,
}

pub struct Entry {
    pub command: Command,
    pub group: Group,
    pub label: &'static str,
    /// The first is the one that menus show.
    pub keys: &'static [KeyboardShortcut],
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

const fn entry(group: Group, command: Command, label: &'static str, keys: &'static [KeyboardShortcut]) -> Entry {
    Entry { command, group, label, keys }
}

pub const TABLE: &[Entry] = &[
    entry(Group::File, Command::New, "New", &[ctrl(Key::N)]),
    entry(Group::File, Command::AskForRecipe, "Generate…", &[ctrl(Key::G)]),
    entry(Group::File, Command::OpenFile, "Open…", &[ctrl(Key::O)]),
    entry(Group::File, Command::OpenByPath, "Open by typing a path…", &[]),
    entry(Group::File, Command::Save, "Save", &[ctrl(Key::S)]),
    entry(Group::File, Command::SaveAs, "Save as…", &[ctrl_shift(Key::S)]),
    entry(Group::File, Command::SaveByPath, "Save by typing a path…", &[]),
    entry(Group::File, Command::AskForImport, "Import settings…", &[]),
    entry(Group::File, Command::AskForExport, "Export a picture…", &[ctrl(Key::E)]),
    entry(Group::File, Command::ExportDrawing(Drawing::Shapes), "Export the shapes…", &[]),
    entry(Group::File, Command::ExportDrawing(Drawing::Offsets), "Export the offsets…", &[]),
    entry(Group::File, Command::ExportDrawing(Drawing::MedialAxis), "Export the medial axis…", &[]),
    entry(Group::File, Command::Quit, "Quit", &[ctrl(Key::Q)]),
    entry(Group::Edit, Command::Undo, "Undo", &[ctrl(Key::Z)]),
    entry(Group::Edit, Command::Redo, "Redo", &[ctrl_shift(Key::Z), ctrl(Key::Y)]),
    entry(Group::Edit, Command::Cut, "Cut", &[ctrl(Key::X)]),
    entry(Group::Edit, Command::Copy, "Copy", &[ctrl(Key::C)]),
    entry(Group::Edit, Command::Paste, "Paste", &[ctrl(Key::V)]),
    entry(Group::Edit, Command::Duplicate, "Duplicate", &[ctrl(Key::D)]),
    entry(Group::Edit, Command::Delete, "Delete", &[key(Key::Delete), key(Key::Backspace)]),
    entry(Group::Edit, Command::SelectAll, "Select all", &[ctrl(Key::A)]),
    entry(Group::Edit, Command::SelectNext, "Select the next shape", &[key(Key::CloseBracket)]),
    entry(Group::Edit, Command::SelectPrevious, "Select the previous shape", &[key(Key::OpenBracket)]),
    entry(Group::Edit, Command::Escape, "Cancel or deselect", &[key(Key::Escape)]),
    entry(Group::Edit, Command::ToggleSnap, "Snap to grid", &[key(Key::G)]),
    entry(Group::Edit, Command::ToggleCases, "Snap to exact cases", &[key(Key::X)]),
    entry(Group::Tools, Command::Use(Tool::Select), "Select", &[key(Key::V)]),
    entry(Group::Tools, Command::Use(Tool::Point), "Point", &[key(Key::P)]),
    entry(Group::Tools, Command::Use(Tool::Circle), "Circle", &[key(Key::C)]),
    entry(Group::Tools, Command::Use(Tool::Arc), "Arc", &[key(Key::A)]),
    entry(Group::Tools, Command::Use(Tool::Segment), "Segment", &[key(Key::L)]),
    entry(Group::Tools, Command::Use(Tool::TangentArc), "Tangent arc", &[key(Key::T)]),
    entry(Group::Tools, Command::Use(Tool::Probe), "Probe", &[key(Key::O)]),
    entry(Group::Move, Command::Nudge(Vec2::new(-1.0, 0.0)), "Nudge left", &[alt(Key::ArrowLeft)]),
    entry(Group::Move, Command::Nudge(Vec2::new(1.0, 0.0)), "Nudge right", &[alt(Key::ArrowRight)]),
    entry(Group::Move, Command::Nudge(Vec2::new(0.0, 1.0)), "Nudge up", &[alt(Key::ArrowUp)]),
    entry(Group::Move, Command::Nudge(Vec2::new(0.0, -1.0)), "Nudge down", &[alt(Key::ArrowDown)]),
    entry(Group::Move, Command::NudgeLastPlace(Vec2::new(-1.0, 0.0)), "Last place left", &[alt_shift(Key::ArrowLeft)]),
    entry(Group::Move, Command::NudgeLastPlace(Vec2::new(1.0, 0.0)), "Last place right", &[alt_shift(Key::ArrowRight)]),
    entry(Group::Move, Command::NudgeLastPlace(Vec2::new(0.0, 1.0)), "Last place up", &[alt_shift(Key::ArrowUp)]),
    entry(Group::Move, Command::NudgeLastPlace(Vec2::new(0.0, -1.0)), "Last place down", &[alt_shift(Key::ArrowDown)]),
    entry(Group::Move, Command::Pan(Vec2::new(-0.1, 0.0)), "Pan left", &[ctrl(Key::ArrowLeft)]),
    entry(Group::Move, Command::Pan(Vec2::new(0.1, 0.0)), "Pan right", &[ctrl(Key::ArrowRight)]),
    entry(Group::Move, Command::Pan(Vec2::new(0.0, 0.1)), "Pan up", &[ctrl(Key::ArrowUp)]),
    entry(Group::Move, Command::Pan(Vec2::new(0.0, -0.1)), "Pan down", &[ctrl(Key::ArrowDown)]),
    entry(Group::View, Command::Fit, "Fit the scene", &[key(Key::F)]),
    entry(Group::View, Command::ZoomIn, "Zoom in", &[key(Key::Plus), key(Key::Equals)]),
    entry(Group::View, Command::ZoomOut, "Zoom out", &[key(Key::Minus)]),
    entry(Group::View, Command::ToggleTree, "Tree of the beach line", &[key(Key::B)]),
    entry(Group::View, Command::Show(Tab::Queue), "Event queue", &[key(Key::Num1)]),
    entry(Group::View, Command::Show(Tab::Counters), "Counters", &[key(Key::Num2)]),
    entry(Group::View, Command::Show(Tab::Shape), "Numbers of the shape", &[key(Key::Num3)]),
    entry(Group::View, Command::Show(Tab::Notes), "Notes and captions", &[key(Key::Num4)]),
    entry(Group::View, Command::Larger, "Larger interface", &[ctrl(Key::Plus), ctrl(Key::Equals)]),
    entry(Group::View, Command::Smaller, "Smaller interface", &[ctrl(Key::Minus)]),
    entry(Group::View, Command::NormalSize, "Normal interface", &[ctrl(Key::Num0)]),
    entry(Group::View, Command::ToggleDark, "Dark theme", &[key(Key::D)]),
    entry(Group::Layers, Command::Toggle(Layer::Cells), "Cells", &[]),
    entry(Group::Layers, Command::Toggle(Layer::Edges), "Edges", &[]),
    entry(Group::Layers, Command::Toggle(Layer::Vertices), "Vertices", &[]),
    entry(Group::Layers, Command::Toggle(Layer::BeachLine), "Beach line", &[]),
    entry(Group::Layers, Command::Toggle(Layer::PendingEvents), "Pending circle events", &[]),
    entry(Group::Layers, Command::Toggle(Layer::Labels), "Names", &[]),
    entry(Group::Layers, Command::Toggle(Layer::Grid), "Grid", &[]),
    entry(Group::Layers, Command::Toggle(Layer::Ghost), "Ghost of the finished diagram", &[]),
    entry(Group::Sweep, Command::Play, "Play or pause", &[key(Key::Space)]),
    entry(Group::Sweep, Command::Forward, "Next step", &[key(Key::ArrowRight), key(Key::PageDown)]),
    entry(Group::Sweep, Command::Back, "Previous step", &[key(Key::ArrowLeft), key(Key::PageUp)]),
    entry(Group::Sweep, Command::NextPhase, "Next phase", &[shift(Key::ArrowRight)]),
    entry(Group::Sweep, Command::PreviousPhase, "Previous phase", &[shift(Key::ArrowLeft)]),
    entry(Group::Sweep, Command::ToStart, "To the start", &[key(Key::Home)]),
    entry(Group::Sweep, Command::ToEnd, "To the end", &[key(Key::End)]),
    entry(Group::Sweep, Command::Faster, "Faster", &[key(Key::ArrowUp)]),
    entry(Group::Sweep, Command::Slower, "Slower", &[key(Key::ArrowDown)]),
    entry(Group::Sweep, Command::TurnBy(15.0), "Turn the line left", &[key(Key::R)]),
    entry(Group::Sweep, Command::TurnBy(-15.0), "Turn the line right", &[shift(Key::R)]),
    entry(Group::Sweep, Command::Turn(0.0), "Level the line", &[key(Key::Num0)]),
    entry(Group::Until, Command::RunUntil(Until::Selection), "The selected site", &[]),
    entry(Group::Until, Command::RunUntil(Until::FalseAlarm), "A false alarm", &[]),
    entry(Group::Until, Command::RunUntil(Until::Degeneracy), "A degeneracy", &[key(Key::F7)]),
    entry(Group::Until, Command::RunUntil(Until::Hard), "A hard predicate", &[]),
    entry(Group::Until, Command::RunUntil(Until::Misleading), "A wrong sign in f64", &[key(Key::F8)]),
    entry(Group::Until, Command::RunUntil(Until::Kind(EventKind::Site)), "A site event", &[]),
    entry(Group::Until, Command::RunUntil(Until::Kind(EventKind::Circle)), "A circle event", &[]),
    entry(Group::Until, Command::RunUntil(Until::Kind(EventKind::Start)), "A start event", &[]),
    entry(Group::Until, Command::RunUntil(Until::Kind(EventKind::End)), "An end event", &[]),
    entry(Group::Until, Command::RunUntil(Until::Kind(EventKind::Joint)), "A joint event", &[]),
    entry(Group::Until, Command::RunUntil(Until::Kind(EventKind::Cross)), "A cross event", &[]),
    entry(Group::Until, Command::RunUntil(Until::Kind(EventKind::Top)), "A top event", &[]),
    entry(Group::Until, Command::RunUntil(Until::Kind(EventKind::Merge)), "A merge event", &[]),
    entry(Group::Algorithm, Command::Choose(Algorithm::Sweep), "Fortune's sweep", &[]),
    entry(Group::Algorithm, Command::Choose(Algorithm::Divide), "Divide and conquer", &[]),
    entry(Group::Algorithm, Command::Choose(Algorithm::HalfPlanes), "Half-plane intersection", &[]),
    entry(Group::Algorithm, Command::Choose(Algorithm::Nesting), "Inclusion hierarchy", &[]),
    entry(Group::Algorithm, Command::Race, "Compare their operations…", &[]),
    entry(Group::View, Command::ToggleDrawer(Drawer::Uses), "Uses of the diagram", &[key(Key::U)]),
    entry(Group::Uses, Command::Read(Use::Delaunay), "Delaunay graph", &[]),
    entry(Group::Uses, Command::Read(Use::Hull), "Convex hull", &[]),
    entry(Group::Uses, Command::Read(Use::ClosestPair), "Closest pair", &[]),
    entry(Group::Uses, Command::Read(Use::Nearest), "Nearest neighbours", &[]),
    entry(Group::Uses, Command::Read(Use::SpanningTree), "Minimum spanning tree", &[]),
    entry(Group::Uses, Command::Read(Use::PostOffice), "Nearest site: the post office", &[]),
    entry(Group::Uses, Command::Read(Use::EmptyCircle), "Largest empty circle", &[]),
    entry(Group::Uses, Command::Read(Use::MedialAxis), "Medial axis", &[]),
    entry(Group::Uses, Command::Read(Use::Offset), "Offsets", &[]),
    entry(Group::Uses, Command::Read(Use::WidestPath), "Widest path", &[]),
    entry(Group::Debug, Command::ToggleDrawer(Drawer::Debug), "Debugger", &[key(Key::F6)]),
    entry(Group::Debug, Command::List(List::Exact), "Degeneracies", &[key(Key::Num5)]),
    entry(Group::Debug, Command::Open(Page::Decisions), "Decisions of this step", &[key(Key::Num6)]),
    entry(Group::Debug, Command::Open(Page::Inspector), "Inspector", &[key(Key::Num7)]),
    entry(Group::Debug, Command::List(List::Shortest), "Shortest edges", &[key(Key::Num8)]),
    entry(Group::Debug, Command::Compare, "Compare with a result…", &[]),
    entry(Group::Debug, Command::Verify, "Verify the diagram", &[key(Key::F9)]),
    entry(Group::Teach, Command::Gallery, "Lessons…", &[ctrl(Key::L)]),
    entry(Group::Teach, Command::Predict, "Predict mode", &[key(Key::F4)]),
    entry(Group::Teach, Command::Present, "Presentation mode", &[key(Key::F5), shift(Key::F5)]),
    entry(Group::Help, Command::Palette, "Find a command…", &[ctrl(Key::K), ctrl_shift(Key::P)]),
    entry(Group::Help, Command::Help, "Keys and pointer", &[key(Key::F1)]),
];

impl Group {
    pub fn name(self) -> String {
        if self == Self::Until { "Run until".to_owned() } else { format!("{self:?}") }
    }
}

pub fn entries(group: Group) -> impl Iterator<Item = &'static Entry> {
    TABLE.iter().filter(move |entry| entry.group == group)
}

impl Entry {
    pub fn of(command: Command) -> Option<&'static Self> {
        TABLE.iter().find(|entry| entry.command == command)
    }

    /// The first shortcut as this desktop writes it, or nothing.
    pub fn key_text(&self, ctx: &egui::Context) -> String {
        let text = self.keys.first().map(|keys| ctx.format_shortcut(keys)).unwrap_or_default();
        let signs = [("Plus", "+"), ("Minus", "−"), ("OpenBracket", "["), ("CloseBracket", "]"), ("Escape", "Esc")];
        signs.iter().fold(text, |text, (name, sign)| text.replace(name, sign))
    }

    /// A focused widget keeps the keys that work it, and a text field all but those of the File menu.
    fn is_taken_by_focus(&self, ctx: &egui::Context, key: Key) -> bool {
        let works_widgets =
            matches!(key, Key::Space | Key::ArrowLeft | Key::ArrowRight | Key::ArrowUp | Key::ArrowDown);
        (ctx.text_edit_focused() && self.group != Group::File)
            || (works_widgets && ctx.memory(|memory| memory.focused().is_some()))
            || (key == Key::Escape && egui::Popup::is_any_open(ctx))
    }
}

/// The commands whose keys were pressed for this frame, in order.
pub fn pressed(ctx: &egui::Context) -> Vec<Command> {
    let command = |event: &Event| {
        let (key, modifiers) = match *event {
            Event::Key { key, modifiers, pressed: true, .. } => (key, modifiers),
            // The desktop turns these keys into events of their own. A paste comes with its text, and is not a command.
            Event::Copy => (Key::C, Modifiers::COMMAND),
            Event::Cut => (Key::X, Modifiers::COMMAND),
            _ => return None,
        };
        // Many keyboards need Shift to type a plus.
        let modifiers = Modifiers { shift: modifiers.shift && key != Key::Plus, ..modifiers };
        let fits = |keys: &KeyboardShortcut| keys.logical_key == key && modifiers.matches_exact(keys.modifiers);
        let entry = TABLE.iter().find(|entry| entry.keys.iter().any(fits))?;
        (!entry.is_taken_by_focus(ctx, key)).then_some(entry.command)
    };
    ctx.input(|input| input.events.clone()).iter().filter_map(command).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_two_commands_share_a_key_or_a_label() {
        for (index, entry) in TABLE.iter().enumerate() {
            for other in &TABLE[..index] {
                assert_ne!(entry.label, other.label);
                assert_ne!(entry.command, other.command);
                assert!(
                    entry.keys.iter().all(|keys| !other.keys.contains(keys)),
                    "{} and {}",
                    entry.label,
                    other.label
                );
            }
        }
    }
}
