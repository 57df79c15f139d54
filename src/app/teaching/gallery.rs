//! The classes with their aims, and their lessons with a thumbnail each.

use std::sync::Arc;

use beachline::Error;
use egui::epaint::Mesh;
use egui::{
    Align2, CursorIcon, FontId, Rect, Response, RichText, Role, ScrollArea, Sense, Stroke, StrokeKind, Ui, WidgetInfo,
    vec2,
};

use super::command::TeachCommand;
use super::lessons::{self, CLASSES, Class, Lesson};
use super::thumbnail;
use crate::app::dialog::{Answer, Dialog, DialogStatus, buttons_ui, modal};
use crate::app::form;
use crate::app::platform::job::Job;
use crate::app::platform::services::Services;
use crate::app::requests::Requests;
use crate::app::theme::{self, RADIUS, color};
use crate::app::widgets::prose_ui;
use crate::picture::Palette;

const TITLE_HEIGHT: f32 = 40.0;
/// Between two cards, with room for the arrow from one to the next.
const GAP: f32 = 20.0;
const GAP_BETWEEN_CLASSES: f32 = 10.0;
const SCROLL_BAR_ROOM: f32 = 8.0;
/// Of the window, for the margins, the heading and the button.
const RESERVED: egui::Vec2 = vec2(110.0, 220.0);

const ON_THE_ORDER: &str =
    "Follow the arrows. The numbers jump: they are those by which links and the manual name the lessons.";

pub struct GalleryDialog {
    drawing: Option<Job<Vec<Arc<Mesh>>>>,
    /// One for each lesson, by number, once they are drawn.
    thumbnails: Vec<Arc<Mesh>>,
}

impl Dialog for GalleryDialog {
    fn show(&mut self, services: &Services, requests: &mut Requests) -> DialogStatus {
        if let Some(Ok(thumbnails)) = Job::take_outcome(&mut self.drawing) {
            self.thumbnails = thumbnails;
        }
        let room = services.ctx.content_rect().size() - RESERVED;
        let columns = (room.x / (thumbnail::SIZE.x + GAP)).clamp(2.0, 7.0).floor();
        let answer = modal(
            &services.ctx,
            "Lessons, in teaching order",
            columns * (thumbnail::SIZE.x + GAP) + SCROLL_BAR_ROOM,
            |ui| {
                ui.weak(ON_THE_ORDER);
                // There the dialog itself scrolls, and has a cross to close it.
                if form::is_handheld(ui.ctx()) {
                    return self.classes_ui(ui).map_or(Answer::NotYet, Answer::Chosen);
                }
                ui.add_space(GAP_BETWEEN_CLASSES);
                let area =
                    ScrollArea::vertical().auto_shrink([false, true]).max_height(room.y).min_scrolled_height(room.y);
                let clicked = area.show(ui, |ui| self.classes_ui(ui)).inner;
                let closed = buttons_ui(ui, |buttons| buttons.dismiss("Close"));
                clicked.map_or(closed, Answer::Chosen)
            },
        );
        answer.close_with(|lesson| requests.run(TeachCommand::OpenLesson(lesson.index())))
    }

    fn is_busy(&self) -> bool {
        self.drawing.is_some()
    }
}

impl GalleryDialog {
    pub fn new(palette: &'static Palette, services: &Services) -> Self {
        let ctx = services.ctx.clone();
        let drawing = services.start(move |progress| -> Result<Vec<Arc<Mesh>>, Error> {
            let mut thumbnails = Vec::new();
            for lesson in lessons::all() {
                let mesh = match thumbnail::of(lesson, palette, &ctx, progress) {
                    Err(Error::Cancelled) => return Err(Error::Cancelled),
                    // A lesson that fails costs only its own picture.
                    drawn => drawn.unwrap_or_default(),
                };
                thumbnails.push(mesh);
            }
            Ok(thumbnails)
        });
        Self { drawing: Some(drawing), thumbnails: Vec::new() }
    }

    /// Gives the lesson that was clicked.
    fn classes_ui(&self, ui: &mut Ui) -> Option<Lesson> {
        let mut clicked = None;
        for (class, number) in CLASSES.iter().zip(1..) {
            ui.label(RichText::new(format!("Class {number}: {}", class.title)).font(theme::bold(16.0)));
            prose_ui(ui, class.aim);
            clicked = ui.horizontal_wrapped(|ui| self.cards_ui(ui, class)).inner.or(clicked);
            ui.add_space(GAP_BETWEEN_CLASSES);
        }
        clicked
    }

    fn cards_ui(&self, ui: &mut Ui, class: &'static Class) -> Option<Lesson> {
        ui.spacing_mut().item_spacing = vec2(GAP, 4.0);
        let mut clicked = None;
        for lesson in class.lessons() {
            if card_ui(ui, lesson, self.thumbnails.get(lesson.index())).clicked() {
                clicked = Some(lesson);
            }
        }
        clicked
    }
}

fn card_ui(ui: &mut Ui, lesson: Lesson, mesh: Option<&Arc<Mesh>>) -> Response {
    let scene = lesson.scene();
    let theme = theme::of(ui);
    let (rect, response) = ui.allocate_exact_size(thumbnail::SIZE + vec2(0.0, TITLE_HEIGHT), Sense::click());
    response.widget_info(|| WidgetInfo::labeled(Role::Button, true, &scene.title));
    if response.gained_focus() {
        response.scroll_to_me(None);
    }

    let picture = Rect::from_min_size(rect.min, thumbnail::SIZE);
    ui.painter().rect_filled(picture, RADIUS, color(theme.palette.paper));
    if let Some(mesh) = mesh {
        let mut shape = egui::Shape::Mesh(mesh.clone());
        shape.translate(picture.min.to_vec2());
        ui.painter_at(picture.shrink(1.0)).add(shape);
    }

    let is_lit = response.hovered() || response.has_focus();
    let border = if is_lit { Stroke::new(3.0, theme.accent()) } else { Stroke::new(1.5, theme.border) };
    ui.painter().rect_stroke(picture, 3.0, border, StrokeKind::Inside);

    let ink = if is_lit { theme.accent() } else { theme.text };
    let title = ui.painter().layout(
        format!("{}. {}", lesson.number(), scene.title),
        FontId::proportional(13.0),
        ink,
        thumbnail::SIZE.x,
    );
    ui.painter().galley(picture.left_bottom() + vec2(0.0, 4.0), title, ink);
    if lesson.next().is_some_and(|next| next.class() == lesson.class()) {
        let gap_center = picture.right_center() + vec2(GAP / 2.0, 0.0);
        ui.painter().text(gap_center, Align2::CENTER_CENTER, "→", FontId::proportional(15.0), theme.faint);
    }
    response.on_hover_text(&scene.notes).on_hover_cursor(CursorIcon::PointingHand)
}
