//! The predicates of the current step.

use beachline::debug::{Decision, Hardness};
use beachline::textbook::Arithmetic;
use beachline::{Point, Site};
use egui::{Label, RichText, ScrollArea, Tooltip, Ui};

use crate::app::player::command::PlayCommand;
use crate::app::requests::Requests;
use crate::app::theme::{self, color};
use crate::app::view_state::ViewState;
use crate::app::widgets::{outcome_ui, prose_ui, tinted_box_ui};
use crate::playback::Playback;
use crate::words::{counted, size};

/// Of a step with very many decisions, the first hundred are shown, and after those only the hard ones.
const FIRST_SHOWN: usize = 100;
const MOST_SHOWN: usize = 200;

pub fn ui(ui: &mut Ui, view: &ViewState<'_>, requests: &mut Requests) {
    let playback = view.playback();
    if let Some(hardness) = view.debugger.hardness.get(playback.id()) {
        ui.horizontal(|ui| misleading_steps_ui(ui, hardness, playback, requests));
    }
    let Some(decisions) = outcome_ui(ui, view.debugger.decisions.outcome(playback.id())) else { return };
    if decisions.is_empty() && playback.position() == 0 {
        prose_ui(ui, "Take a step to see what it decides.");
    } else if decisions.is_empty() {
        prose_ui(ui, "This step needs no arithmetic.");
    }
    let shown = worth_showing(decisions);
    ScrollArea::vertical().id_salt("decisions").auto_shrink(false).show(ui, |ui| {
        for decision in &shown {
            decision_ui(ui, decision, view, requests);
        }
        if shown.len() < decisions.len() {
            ui.weak(format!("And {} more.", decisions.len() - shown.len()));
        }
    });
}

/// How many steps plain `f64` gets wrong, and a link to the next of them, or else to the first.
fn misleading_steps_ui(ui: &mut Ui, hardness: &[Hardness], playback: &Playback, requests: &mut Requests) {
    let position = playback.position();
    let steps: Vec<usize> = (1..=hardness.len()).filter(|step| hardness[step - 1] == Hardness::Misleading).collect();
    let count = if steps.is_empty() { "no step".to_owned() } else { counted(steps.len(), "step") };
    ui.weak(format!("{} is wrong in {count}.", tried_arithmetic(playback))).on_hover_text(
        "Floating point is judged for a level sweep line. A tie that it sees as a tie is not wrong, but a program still \
         needs a rule for it.",
    );
    if let Some(&step) = steps.iter().find(|&&step| step > position).or(steps.first())
        && step != position
    {
        requests.on_click(&ui.link(format!("Go to step {step}")), PlayCommand::Seek(step as f64));
    }
}

/// In the order in which they were made, but with those that plain `f64` gets wrong first.
fn worth_showing(decisions: &[Decision]) -> Vec<&Decision> {
    let (first, rest) = decisions.split_at(decisions.len().min(FIRST_SHOWN));
    let hard_ones = rest.iter().filter(|decision| decision.hardness > Hardness::Easy);
    let mut shown: Vec<&Decision> = first.iter().chain(hard_ones).take(MOST_SHOWN).collect();
    shown.sort_by_key(|decision| decision.hardness != Hardness::Misleading);
    shown
}

fn decision_ui(ui: &mut Ui, decision: &Decision, view: &ViewState<'_>, requests: &mut Requests) {
    let palette = view.theme.palette;
    let fill = match decision.hardness {
        Hardness::Easy => view.theme.window,
        Hardness::Hard => color(palette.highlight.with_opacity(0.18)),
        Hardness::Misleading => color(palette.sweep.with_opacity(0.13)),
    };
    let card = tinted_box_ui(ui, fill, |ui| {
        ui.spacing_mut().item_spacing.y = 2.0;
        ui.spacing_mut().interact_size.y = 16.0;
        ui.label(&decision.question);
        ui.horizontal_wrapped(|ui| {
            ui.label(RichText::new(decision.answer).font(theme::bold(14.0)));
            ui.weak(margin_text(decision));
        });
        if let Some(rule) = decision.tie {
            ui.label(rule);
        }
        if let Some(answer) = decision.answer_without_tilt {
            ui.label(format!("A level line gets “{answer}”. Our line's slight tilt outweighs this margin."));
        }
        if decision.hardness == Hardness::Misleading {
            ui.colored_label(color(palette.sweep), mistake_text(decision, tried_arithmetic(view.playback())));
        }
    });
    if card.contains_pointer() {
        Tooltip::always_open(ui.ctx().clone(), ui.layer_id(), card.id, card.rect)
            .show(|ui| operands_ui(ui, decision, view.playback()));
        requests.operands.clone_from(&decision.sites);
    }
}

fn operands_ui(ui: &mut Ui, decision: &Decision, playback: &Playback) {
    let mut sites = decision.sites.clone();
    sites.sort_unstable();
    sites.dedup();
    for id in sites {
        let line = format!("{} {}", playback.names().site(id), numbers_of(playback.sites().site(id)));
        ui.add(Label::new(RichText::new(line).monospace()).extend());
    }
    if decision.margin.is_finite() {
        ui.weak(format!("The margin is {}: {}.", decision.measured, size(decision.margin)));
    }
    if decision.plain.is_finite() {
        ui.weak(format!("In plain {} it is {}.", tried_arithmetic(playback), size(decision.plain)));
    }
}

/// Such as "margin 0.500 · 53 bits", or "a tie · margin 0".
fn margin_text(decision: &Decision) -> String {
    if decision.margin.is_infinite() {
        return "a level line has no such breakpoint".to_owned();
    }
    let mut parts = Vec::new();
    if decision.tie.is_some() {
        parts.push("a tie".to_owned());
    }
    parts.push(format!("margin {}", size(decision.margin)));
    if decision.bits > 0 {
        parts.push(format!("{} bits", decision.bits));
    }
    parts.join(" · ")
}

/// Plain `f64`, unless the sweep itself runs in something else.
fn tried_arithmetic(playback: &Playback) -> Arithmetic {
    playback.sweep().map(|sweep| sweep.tried_arithmetic()).unwrap_or_default()
}

/// What floating point makes of a decision that it gets wrong.
fn mistake_text(decision: &Decision, arithmetic: Arithmetic) -> String {
    let Some(answer) = &decision.plain_answer else {
        return format!("Plain {arithmetic} gets {} instead.", size(decision.plain));
    };
    let has_margin = decision.plain.is_finite() && decision.plain != 0.0;
    let by = if has_margin { format!(" by {}", size(decision.plain.abs())) } else { String::new() };
    if decision.tie.is_some() {
        format!("Plain {arithmetic} gets “{answer}”{by}, and so misses the tie.")
    } else {
        format!("Plain {arithmetic} gets “{answer}”{by} instead.")
    }
}

/// Those that a predicate uses. For an arc that is its circle, and not its ends.
fn numbers_of(site: Site) -> String {
    let pair = |at: Point| format!("({:?}, {:?})", at.x, at.y);
    match site {
        Site::Point { at } => pair(at),
        Site::Segment { from, to } => format!("{} to {}", pair(from), pair(to)),
        Site::Circle { center, radius } | Site::Arc { center, radius, .. } => {
            format!("{}, radius {radius:?}", pair(center))
        }
    }
}
