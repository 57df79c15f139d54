//! A short tour, which lights one part of the window after the other and says what it is for.

use egui::{
    Align2, Area, Color32, Context, Frame, Id, Key, Modal, Order, Pos2, Rect, RichText, Sides, StrokeKind, Ui, Vec2,
    pos2, vec2,
};

use super::command::TeachCommand;
use super::lessons;
use crate::app::command_table::with_keys;
use crate::app::dialog::{Answer, Dialog, DialogStatus, buttons_ui};
use crate::app::form;
use crate::app::landmarks::Landmark;
use crate::app::platform::services::Services;
use crate::app::requests::Requests;
use crate::app::theme::{self, RADIUS};
use crate::app::widgets::prose_ui;

/// Of the card, with its margins. Its height is at most this, and is only needed to find room for it.
const CARD_SIZE: Vec2 = vec2(340.0, 200.0);
const CARD_MARGIN: i8 = 16;
const TITLE_HEIGHT: f32 = 22.0;
/// From the lit part to the card.
const GAP: f32 = 14.0;
const SHADE: Color32 = Color32::from_black_alpha(120);
const OUTLINE_WIDTH: f32 = 3.0;

struct Stop {
    landmark: Landmark,
    title: &'static str,
    text: &'static str,
    /// For a phone or a tablet, which has other parts and no keys.
    handheld_text: &'static str,
}

const STOPS: [Stop; 7] = [
    Stop {
        landmark: Landmark::Canvas,
        title: "The picture",
        text: "The red sweep line moves down. The thick line behind it is the beach line, and above that the diagram \
               is final. Drag any shape, or the line itself.",
        handheld_text: "The red sweep line moves down, and above the thick beach line the diagram is final. Drag any \
                        shape or the line, and pinch to zoom.",
    },
    Stop {
        landmark: Landmark::Transport,
        title: "Stepping",
        text: "→ and ← go from event to event, and Space plays. Each small sign on the track is one event.",
        handheld_text: "These buttons play the sweep, and go from event to event. Each sign on the track is one event.",
    },
    Stop {
        landmark: Landmark::Step,
        title: "What just happened",
        text: "This card explains the step. Shift+→ goes through its pseudocode line by line.",
        handheld_text: "This card explains the step. The Code tab goes through its pseudocode line by line.",
    },
    Stop {
        landmark: Landmark::Queue,
        title: "What comes next",
        text: "The event queue, with the next event at the top. Point at a row to see its event in the picture.",
        handheld_text: "The event queue, with the next event at the top. Hold a row to see its event in the picture.",
    },
    Stop {
        landmark: Landmark::Strip,
        title: "The beach line as a list",
        text: "Its pieces from left to right, in the colours of their sites. B shows the search tree that holds them.",
        handheld_text: "Its pieces from left to right, in the colours of their sites. Tree shows the search tree that \
                        holds them.",
    },
    Stop {
        landmark: Landmark::Tools,
        title: "Your own scene",
        text: "Draw points, circles, arcs and segments. The sweep follows every change, and {Undo} takes one back.",
        handheld_text: "Draw points, circles, arcs and segments. The sweep follows every change.",
    },
    Stop {
        landmark: Landmark::Teaching,
        title: "The course",
        text: "Lessons has the classes, Predict asks you questions, and Present is for a projector. \
               {Keys and pointer} lists all keys.",
        handheld_text: "Lessons has the classes. The menu at the left has predict mode, which asks you questions, and \
                        all other commands.",
    },
];

#[derive(Default)]
pub struct TourDialog {
    /// Among the stops whose part is shown.
    place: usize,
}

#[derive(Clone, Copy)]
enum Choice {
    Next,
    Back,
    FirstLesson,
}

impl Dialog for TourDialog {
    fn show(&mut self, services: &Services, requests: &mut Requests) -> DialogStatus {
        let ctx = &services.ctx;
        // A narrow window and a presentation lack some parts.
        let stops: Vec<(&Stop, Rect)> =
            STOPS.iter().filter_map(|stop| Some((stop, stop.landmark.place(ctx)?))).collect();
        self.place = self.place.min(stops.len().saturating_sub(1));
        let Some(&(stop, part)) = stops.get(self.place) else { return DialogStatus::Closed };

        let (pivot, corner) = card_place(part, ctx.content_rect());
        let area = Area::new(Id::unique("tour")).order(Order::Foreground).pivot(pivot).fixed_pos(corner);
        let modal = Modal::new(Id::unique("tour")).area(area).backdrop_color(Color32::TRANSPARENT).frame(Frame::NONE);
        let shown = modal.show(ctx, |ui| {
            shade_all_but(part, ui);
            let frame = Frame::window(ui.style()).inner_margin(CARD_MARGIN);
            frame.show(ui, |ui| self.card_ui(ui, stop, stops.len())).inner
        });

        match answer_of_keys(ctx).unwrap_or(shown.inner) {
            Answer::NotYet => return DialogStatus::Open,
            Answer::Dismissed => return DialogStatus::Closed,
            Answer::Chosen(Choice::Next) => self.place += 1,
            Answer::Chosen(Choice::Back) => self.place = self.place.saturating_sub(1),
            Answer::Chosen(Choice::FirstLesson) => {
                requests.run(TeachCommand::OpenLesson(lessons::first().index()));
                return DialogStatus::Closed;
            }
        }
        ctx.request_repaint();
        DialogStatus::Open
    }
}

impl TourDialog {
    fn card_ui(&self, ui: &mut Ui, stop: &Stop, stop_count: usize) -> Answer<Choice> {
        let width = CARD_SIZE.x.min(ui.ctx().content_rect().width() - GAP);
        ui.set_width((width - 2.0 * f32::from(CARD_MARGIN)).max(0.0));
        let title = RichText::new(stop.title).font(theme::bold(17.0));
        Sides::new().height(TITLE_HEIGHT).show(
            ui,
            |ui| ui.label(title),
            |ui| ui.weak(format!("{} of {stop_count}", self.place + 1)),
        );
        prose_ui(ui, &with_keys(form::either(ui.ctx(), stop.text, stop.handheld_text), ui.ctx()));
        let is_last = self.place + 1 == stop_count;
        buttons_ui(ui, |buttons| {
            if is_last {
                buttons.primary(&format!("Start lesson {}", lessons::first().number()), Choice::FirstLesson);
            } else {
                buttons.primary("Next", Choice::Next);
            }
            if self.place > 0 {
                buttons.other("Back", Choice::Back);
            }
            buttons.dismiss(if is_last { "Close" } else { "Skip the tour" });
        })
    }
}

fn answer_of_keys(ctx: &Context) -> Option<Answer<Choice>> {
    let keys = [
        (Key::Escape, Answer::Dismissed),
        (Key::ArrowRight, Answer::Chosen(Choice::Next)),
        (Key::PageDown, Answer::Chosen(Choice::Next)),
        (Key::ArrowLeft, Answer::Chosen(Choice::Back)),
        (Key::PageUp, Answer::Chosen(Choice::Back)),
    ];
    keys.into_iter().find(|&(key, _)| ctx.input(|input| input.key_pressed(key))).map(|(_, answer)| answer)
}

/// Which point of the card goes where: beside the part if there is room, and else into the lower right corner of the window.
fn card_place(part: Rect, window: Rect) -> (Align2, Pos2) {
    let around = part.expand(GAP);
    let needed = CARD_SIZE + Vec2::splat(GAP);
    if window.bottom() - around.bottom() >= needed.y && part.width() > part.height() {
        (Align2::CENTER_TOP, around.center_bottom())
    } else if around.left() - window.left() >= needed.x {
        (Align2::RIGHT_CENTER, around.left_center())
    } else if around.top() - window.top() >= needed.y {
        (Align2::CENTER_BOTTOM, around.center_top())
    } else if window.right() - around.right() >= needed.x {
        (Align2::LEFT_CENTER, around.right_center())
    } else {
        (Align2::RIGHT_BOTTOM, pos2(window.right() - GAP, window.bottom() - GAP))
    }
}

fn shade_all_but(part: Rect, ui: &Ui) {
    let window = ui.ctx().content_rect();
    let lit = part.expand(OUTLINE_WIDTH).intersect(window);
    let painter = ui.ctx().layer_painter(ui.layer_id());
    let row = window.with_min_y(lit.top()).with_max_y(lit.bottom());
    let shaded = [
        window.with_max_y(lit.top()),
        window.with_min_y(lit.bottom()),
        row.with_max_x(lit.left()),
        row.with_min_x(lit.right()),
    ];
    for rect in shaded {
        painter.rect_filled(rect, 0.0, SHADE);
    }
    painter.rect_stroke(lit, RADIUS, (OUTLINE_WIDTH, theme::of(ui).accent()), StrokeKind::Inside);
}
