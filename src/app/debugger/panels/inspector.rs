//! All the digits of one site, wave, edge, vertex or event, and links to its neighbours.

use beachline::timeline::Names;
use egui::{Grid, Label, RichText, ScrollArea, Ui};

use crate::app::debugger::command::DebugCommand;
use crate::app::requests::Requests;
use crate::app::theme;
use crate::app::view_state::ViewState;
use crate::app::widgets::prose_ui;
use crate::picture::{Focus, half_edge_name};
use crate::playback::inspection::FactSheet;
use crate::playback::sweep_run::SweepRun;

const INTRODUCTION: &str = "Click a site, an edge, a vertex or a piece of the beach line on the canvas, or anything in the strip or the queue.";

pub fn ui(ui: &mut Ui, sweep: &dyn SweepRun, view: &ViewState<'_>, requests: &mut Requests) {
    let Some(focus) = view.debugger.inspected else {
        prose_ui(ui, INTRODUCTION);
        return;
    };
    let names = view.playback().names();
    let title = name_of(focus, sweep, names);
    let sheet = sweep.facts(focus);
    ui.label(RichText::new(&title).font(theme::bold(16.0)));
    ui.horizontal(|ui| {
        copy_button_ui(ui, &title, &sheet, requests);
        zoom_button_ui(ui, focus, requests);
    });
    ScrollArea::both().id_salt("inspector").auto_shrink(false).show(ui, |ui| {
        ui.spacing_mut().interact_size.y = 17.0;
        Grid::new("facts").spacing([10.0, 2.0]).show(ui, |ui| {
            for (name, value) in &sheet.facts {
                ui.weak(*name);
                ui.add(Label::new(RichText::new(value).monospace()).selectable(true));
                ui.end_row();
            }
        });
        for (heading, targets) in &sheet.links {
            ui.horizontal_wrapped(|ui| links_ui(ui, heading, targets, sweep, names, requests));
        }
    });
}

fn copy_button_ui(ui: &mut Ui, title: &str, sheet: &FactSheet, requests: &mut Requests) {
    if ui.button("Copy").accessible_name("Copy the numbers").clicked() {
        let lines: String = sheet.facts.iter().map(|(name, value)| format!("{name}: {value}\n")).collect();
        ui.ctx().copy_text(format!("{title}\n{lines}"));
        requests.notice = Some("Copied.".to_owned());
    }
}

fn zoom_button_ui(ui: &mut Ui, focus: Focus, requests: &mut Requests) {
    let label = match focus {
        // A wave has no fixed place.
        Focus::Wave(_) => return,
        Focus::Edge(_) => "Zoom to this edge",
        _ => "Zoom to it",
    };
    requests.on_click(&ui.button(label), DebugCommand::ZoomTo(focus));
}

fn links_ui(
    ui: &mut Ui,
    heading: &str,
    targets: &[Focus],
    sweep: &dyn SweepRun,
    names: &Names,
    requests: &mut Requests,
) {
    // Long numbers scroll sideways, but the links wrap within what is in sight.
    ui.set_max_width(ui.clip_rect().width() - 12.0);
    ui.weak(heading);
    for &target in targets {
        let response = ui.link(name_of(target, sweep, names));
        requests.focus_on(&response, target);
        requests.on_click(&response, DebugCommand::Inspect(target));
    }
}

fn name_of(focus: Focus, sweep: &dyn SweepRun, names: &Names) -> String {
    match focus {
        Focus::Site(site) | Focus::Probe(_, site) => names.site(site),
        Focus::Wave(wave) => format!("{} {}", sweep.wave_word(), wave.index() + 1),
        Focus::Edge(edge) => format!("edge {}", edge.index() + 1),
        Focus::HalfEdge(half_edge) => format!("half-edge {}", half_edge_name(half_edge)),
        Focus::Vertex(vertex) => format!("vertex {}", vertex.index() + 1),
        Focus::Event(event) => format!("{} event of {}", event.kind.name(), names.site(event.site)),
    }
}
