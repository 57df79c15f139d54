//! Which panel each kind of run has in which place, in any layout.

use egui::{Frame, Margin, Panel, Ui};

use crate::app::debugger::panels::drawer as debugger_drawer;
use crate::app::document::{notes_panel, shape_panel};
use crate::app::overlay_drawer::panel as overlay_panel;
use crate::app::player::panels::{counters, edge_list, nesting, queue, story, strip};
use crate::app::requests::Requests;
use crate::app::settings::{Drawer, Tab};
use crate::app::teaching::growth_panel;
use crate::app::view_state::ViewState;
use crate::app::widgets::prose_ui;
use crate::playback::Run;

const NOT_COMPUTED: &str = "There is nothing to show until the scene is computed.";

/// On the window's own ground, and without a line.
pub fn plain(panel: Panel, margin: Margin, view: &ViewState<'_>) -> Panel {
    panel.show_separator_line(false).frame(Frame::new().fill(view.theme.window).inner_margin(margin))
}

pub fn strip_ui(ui: &mut Ui, view: &ViewState<'_>, requests: &mut Requests) {
    match view.playback().run() {
        Run::Sweep(sweep) => strip::ui(ui, sweep.as_ref(), view, requests),
        Run::Story(run) => story::strip_ui(ui, run, requests),
        Run::Nesting(run) => nesting::strip_ui(ui, run, view, requests),
    }
}

pub fn drawer_ui(ui: &mut Ui, drawer: Drawer, view: &ViewState<'_>, requests: &mut Requests) {
    match drawer {
        _ if view.player.has_nothing_of(view.document()) => _ = prose_ui(ui, NOT_COMPUTED),
        Drawer::Counts => growth_panel::ui(ui, view, requests),
        Drawer::Debug => debugger_drawer::ui(ui, view, requests),
        Drawer::EdgeList => edge_list::ui(ui, view, requests),
        Drawer::Uses => overlay_panel::ui(ui, view, requests),
    }
}

pub fn tabs(run: &Run) -> Vec<(Tab, &'static str)> {
    let own_tabs: &[(Tab, &str)] = match run {
        Run::Sweep(_) => &[(Tab::Queue, "Event queue"), (Tab::Counters, "Counters")],
        Run::Story(_) => &[(Tab::Queue, "Steps")],
        Run::Nesting(_) => &[(Tab::Queue, "Hierarchy")],
    };
    [own_tabs, &[(Tab::Shape, "Shape"), (Tab::Notes, "Notes")]].concat()
}

pub fn tab_ui(ui: &mut Ui, tab: Tab, view: &ViewState<'_>, requests: &mut Requests) {
    match (tab, view.playback().run()) {
        (Tab::Shape, _) => shape_panel::ui(ui, view, requests),
        (Tab::Notes, _) => notes_panel::ui(ui, view, requests),
        _ if view.player.has_nothing_of(view.document()) => _ = prose_ui(ui, NOT_COMPUTED),
        (Tab::Queue, Run::Sweep(sweep)) => queue::ui(ui, sweep.as_ref(), view, requests),
        (Tab::Counters, Run::Sweep(sweep)) => counters::ui(ui, sweep.as_ref(), view),
        (Tab::Queue | Tab::Counters, Run::Story(run)) => story::steps_ui(ui, run, requests),
        (Tab::Queue | Tab::Counters, Run::Nesting(run)) => nesting::hierarchy_ui(ui, run, view, requests),
    }
}
