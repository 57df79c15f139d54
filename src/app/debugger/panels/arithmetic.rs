//! Runs the textbook sweep in floating point, and says where that first goes wrong.

use beachline::sweep::{TraceId, VertexId};
use beachline::textbook::{Arithmetic, Recording, Verdict};
use egui::{ScrollArea, TextEdit, Ui};

use crate::app::debugger::command::DebugCommand;
use crate::app::player::command::PlayCommand;
use crate::app::player::panels::textbook_offer;
use crate::app::requests::Requests;
use crate::app::view_state::ViewState;
use crate::app::widgets::{note_ui, primary_button_ui, problem_ui, prose_ui};
use crate::picture::{Focus, vertex_name};

const INTRODUCTION: &str =
    "Run the same code in floating point, as most programs do, and step through what really happens.";
const ABOUT_EPSILON: &str = "Heights, x coordinates and the determinant of a turn count as equal within ε.";

/// Of each kind of fault, the first few are listed.
const MOST_LINKS: usize = 12;

const EPSILON_FIELD_WIDTH: f32 = 70.0;
/// The usual guesses of a first program.
const OFFERED_EPSILONS: [(&str, f64); 4] = [("none", 0.0), ("1e-9", 1e-9), ("1e-6", 1e-6), ("1e-3", 1e-3)];

pub fn ui(ui: &mut Ui, view: &ViewState<'_>, requests: &mut Requests) {
    let Some(sweep) = view.playback().textbook() else {
        textbook_offer::ui(ui, "Only the textbook sweep can run in floating point.", view, requests);
        return;
    };
    let arithmetic = view.player.setup().arithmetic;
    ScrollArea::vertical().id_salt("arithmetic").auto_shrink(false).show(ui, |ui| {
        prose_ui(ui, INTRODUCTION);
        ui.horizontal(|ui| numbers_ui(ui, arithmetic, requests));
        if arithmetic != Arithmetic::Exact {
            epsilon_ui(ui, arithmetic, requests);
        }
        if let Some(verdict) = sweep.verdict() {
            verdict_ui(ui, verdict, sweep.recording(), view, requests);
        }
    });
}

fn numbers_ui(ui: &mut Ui, current: Arithmetic, requests: &mut Requests) {
    let epsilon = current.epsilon();
    for arithmetic in [Arithmetic::Exact, Arithmetic::F64 { epsilon }, Arithmetic::F32 { epsilon }] {
        let response = ui.radio(arithmetic == current, arithmetic.key());
        requests.on_click(&response, PlayCommand::SetArithmetic(arithmetic));
    }
}

fn epsilon_ui(ui: &mut Ui, current: Arithmetic, requests: &mut Requests) {
    let with_epsilon = |epsilon: f64| match current {
        Arithmetic::F32 { .. } => PlayCommand::SetArithmetic(Arithmetic::F32 { epsilon }),
        _ => PlayCommand::SetArithmetic(Arithmetic::F64 { epsilon }),
    };
    let field_id = ui.scope_id().with("epsilon");
    // What is being typed is kept until the field is left.
    let draft: Option<String> = ui.data(|data| data.get_temp(field_id));
    let mut text = draft.unwrap_or_else(|| format!("{:?}", current.epsilon()));

    ui.horizontal_wrapped(|ui| {
        ui.spacing_mut().item_spacing.x = 2.0;
        let label = ui.label("ε ");
        let field = ui.add(TextEdit::singleline(&mut text).id(field_id).desired_width(EPSILON_FIELD_WIDTH));
        let field = field.labelled_by(label.id);
        if field.changed()
            && let Some(epsilon) = parse_epsilon(&text)
        {
            requests.run(with_epsilon(epsilon));
        }
        let is_typing = field.has_focus();
        ui.data_mut(|data| {
            if is_typing {
                data.insert_temp(field_id, text.clone());
            } else {
                data.remove::<String>(field_id);
            }
        });
        for (name, epsilon) in OFFERED_EPSILONS {
            requests.on_click(&ui.selectable_label(current.epsilon() == epsilon, name), with_epsilon(epsilon));
        }
    });
    if parse_epsilon(&text).is_none() {
        problem_ui(ui, "ε must be a number that is not below zero, such as 1e-9.");
    }
    ui.small(ABOUT_EPSILON);
}

fn parse_epsilon(text: &str) -> Option<f64> {
    text.trim().parse().ok().filter(|epsilon: &f64| epsilon.is_finite() && *epsilon >= 0.0)
}

fn verdict_ui(ui: &mut Ui, verdict: &Verdict, recording: &Recording, view: &ViewState<'_>, requests: &mut Requests) {
    ui.separator();
    if let Some(difference) = &verdict.first_difference {
        prose_ui(
            ui,
            &format!("Step {} is the first to differ from the exact run. {}", difference.step, difference.words),
        );
        requests.on_click(&primary_button_ui(ui, "Go to that decision"), PlayCommand::ToFirstDifference);
    }
    note_ui(ui, &verdict.outcome(), view.theme.verdict_ground(verdict.is_right()));
    requests.on_click(&ui.button("Show its diagram"), PlayCommand::ToEnd);

    let names = view.playback().names();
    let edge_link = |&edge: &TraceId| {
        let [left, right] = recording.sites_of(edge)?.map(|site| names.site(site));
        Some((format!("{left}|{right}"), Focus::Edge(edge)))
    };
    let vertex_link = |&vertex: &VertexId| (vertex_name(vertex), Focus::Vertex(vertex));
    links_ui(ui, "Zoom to a false edge:", verdict.wrong_edges.iter().filter_map(edge_link), requests);
    links_ui(ui, "Zoom to a false vertex:", verdict.wrong_vertices.iter().map(vertex_link), requests);
}

/// Each link is a name and what it leads to. Without any, the heading is left out too.
fn links_ui(ui: &mut Ui, heading: &str, links: impl Iterator<Item = (String, Focus)>, requests: &mut Requests) {
    let links: Vec<(String, Focus)> = links.take(MOST_LINKS).collect();
    if links.is_empty() {
        return;
    }
    ui.horizontal_wrapped(|ui| {
        ui.weak(heading);
        for (name, target) in links {
            let link = ui.link(name);
            requests.on_click(&link, DebugCommand::ZoomTo(target));
        }
    });
}
