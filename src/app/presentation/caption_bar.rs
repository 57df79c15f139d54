//! The words of the step, under the canvas in presentation mode.

use egui::text::LayoutJob;
use egui::{Align, FontId, Label, Layout, RichText, ScrollArea, TextFormat, Ui, vec2};

use crate::app::teaching::lessons::Lesson;
use crate::app::view_state::ViewState;
use crate::app::{form, theme};
use crate::panels::PanelKind;
use crate::playback::Words;

/// Whatever the em, no text is set smaller than this to make it fit.
const SMALLEST_BODY_POINTS: f32 = 12.0;

// In ems.
const TOP_MARGIN: f32 = 0.4;
const HEADING_TYPE: f32 = 1.35;
const HEADING_HEIGHT: f32 = 1.9;
const BODY_TYPE: f32 = 1.15;
/// A long text is set smaller until it fits. One that does not fit at this size scrolls.
const SMALLEST_BODY_TYPE: f32 = 0.8;
const ASIDE_TYPE: f32 = 0.85;
/// As a multiple of the size of the type.
const LINE_PITCH: f32 = 1.26;
const BODY_LINES: f32 = 3.0;
const BOTTOM_MARGIN: f32 = 0.35;
pub const HEIGHT: f32 = TOP_MARGIN + HEADING_HEIGHT + BODY_LINES * LINE_PITCH * BODY_TYPE + BOTTOM_MARGIN;

pub fn ui(ui: &mut Ui, em: f32, view: &ViewState<'_>) {
    let words = view.playback().words(view.document().scene());
    ui.spacing_mut().item_spacing.y = 0.0;
    ui.add_space(TOP_MARGIN * em);
    let heading_size = vec2(ui.available_width(), HEADING_HEIGHT * em);
    ui.allocate_ui_with_layout(heading_size, Layout::left_to_right(Align::Center), |ui| {
        heading_ui(ui, &words, em, view)
    });
    let hint = form::either(ui.ctx(), words.hint, "Next takes the first step.");
    let (text, sequel) = body(&words, hint, view);
    body_ui(ui, text, sequel, em, view);
}

fn heading_ui(ui: &mut Ui, words: &Words<'_>, em: f32, view: &ViewState<'_>) {
    let playback = view.playback();
    ui.spacing_mut().item_spacing.x = em;
    let font = theme::bold((HEADING_TYPE * em).round());
    // A lesson about an overlay opens on the finished diagram, so nobody has seen it finish.
    let scene = view.document().scene();
    let is_about_overlay =
        playback.is_finished() && view.overlays.choice.reads_diagram() && Lesson::of(scene).is_some();
    let heading = if is_about_overlay { &scene.title } else { words.heading };
    ui.label(RichText::new(heading).color(view.theme.heading_ink(words.kind)).font(font));

    // Without its panel, the pseudocode still has the line that is being shown.
    let shows_one_line = playback.phase().is_some() || playback.sweep().is_none();
    if shows_one_line
        && !view.presentation.panels().has(PanelKind::Pseudocode)
        && let Some(line) = playback.pseudocode().current()
    {
        ui.add(Label::new(RichText::new(line).size(em).color(view.theme.accent())).truncate());
    }
    if let Some(aside) = place_in_course(form::either(ui.ctx(), "Page Down", "Next"), view) {
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            ui.add(Label::new(RichText::new(aside).size((ASIDE_TYPE * em).round()).weak()).truncate());
        });
    }
}

/// At the start of a lesson its class, and at its end what the clicker's `button` leads to.
fn place_in_course(button: &str, view: &ViewState<'_>) -> Option<String> {
    let lesson = Lesson::of(view.document().scene())?;
    if view.playback().cursor() == 0.0 {
        let class = lesson.class();
        return Some(format!("{} · {} of {}", class.title, lesson.place(), class.lessons().count()));
    }
    if !view.playback().is_finished() {
        return None;
    }
    Some(match lesson.next() {
        Some(next) if next.place() == 1 => format!("End of the class · {button} starts “{}”", next.class().title),
        Some(next) => format!("{button} goes on to “{}”", next.scene().title),
        None => "End of the course".to_owned(),
    })
}

/// The most pressing text, and one that follows it if there is room.
fn body<'a>(words: &'a Words<'_>, hint: &'a str, view: &ViewState<'a>) -> (&'a str, Option<&'a str>) {
    let playback = view.playback();
    if let Some(notice) = view.notice {
        return (notice, None);
    }
    // What rounding has done to the diagram explains the picture, which the notes cannot.
    let has_verdict = playback.is_finished() && playback.textbook().is_some_and(|sweep| sweep.verdict().is_some());
    match &words.caption {
        Some(caption) if playback.phase().is_none() && !has_verdict => {
            (caption, (!words.text.is_empty()).then_some(&words.text))
        }
        _ if words.text.is_empty() => (hint, None),
        _ => (&words.text, None),
    }
}

fn body_ui(ui: &mut Ui, text: &str, sequel: Option<&str>, em: f32, view: &ViewState<'_>) {
    let room = ui.available_size();
    let set = |size: f32, sequel: Option<&str>| {
        let format = |color| TextFormat {
            line_height: Some(LINE_PITCH * size),
            ..TextFormat::simple(FontId::proportional(size), color)
        };
        let mut job = LayoutJob::single_section(text.to_owned(), format(view.theme.text));
        if let Some(sequel) = sequel {
            job.append(&format!("\n{sequel}"), 0.0, format(view.theme.faint));
        }
        job.wrap.max_width = room.x;
        ui.painter().layout_job(job)
    };
    let mut size = (BODY_TYPE * em).round();
    let mut galley = set(size, sequel);
    if galley.size().y > room.y {
        galley = set(size, None);
    }
    while galley.size().y > room.y && size - 1.0 >= (SMALLEST_BODY_TYPE * em).max(SMALLEST_BODY_POINTS) {
        size -= 1.0;
        galley = set(size, None);
    }
    ScrollArea::vertical().auto_shrink(false).min_scrolled_height(0.0).show(ui, |ui| ui.label(galley));
}
