//! The lessons, each with a thumbnail of its finished diagram.

use std::ops::ControlFlow;
use std::sync::Arc;

use beachline::{Scene, Vec2};
use egui::epaint::Mesh;
use egui::{FontId, Pos2, Rect, Role, ScrollArea, Sense, Stroke, StrokeKind, Ui, WidgetInfo, vec2};

use super::modal;
use crate::app::command::Command;
use crate::app::lessons;
use crate::app::paint::Brush;
use crate::app::theme::color;
use crate::app::theme::{self, RADIUS};
use crate::app::widgets::button_row_ui;
use crate::picture::{Backdrop, Hues, Layer, Layers, Look, Viewport};
use crate::playback::uses::Use;
use crate::playback::{Extras, Setup, show};

const THUMBNAIL: egui::Vec2 = vec2(164.0, 104.0);
const TITLE_HEIGHT: f32 = 40.0;
const GAP: f32 = 12.0;

/// The thumbnails, made when first seen.
#[derive(Default)]
pub struct Gallery(Vec<Arc<Mesh>>);

/// Another algorithm is shown near its end, where it is at its most telling.
fn thumbnail(ui: &Ui, scene: &Scene) -> Result<Arc<Mesh>, beachline::Error> {
    let (algorithm, uses) = show::read(scene, &mut Vec::new());
    let mut playback =
        Setup::new(algorithm, 0.0).playback(&scene.shapes, &Hues::default(), &mut |_| ControlFlow::Continue(()))?;
    playback.go_to(if playback.tale.is_some() { (0.82 * playback.end()).round() } else { playback.end() })?;
    let view = Viewport::fitting(Viewport::framing(&scene.shapes), Vec2::new(THUMBNAIL.x.into(), THUMBNAIL.y.into()));
    let layers = Layers { delaunay: uses.has(Use::Delaunay), ..Layers::only(&[Layer::Cells, Layer::Edges]) };
    let look = Look { view, palette: theme::of(ui).palette, layers, weight: 0.6 };
    let (backdrop, marks) = (
        Backdrop::new(&playback.timeline, &playback.style, &look),
        uses.read(&playback.timeline.diagram()?, &playback.style.names)?.marks,
    );
    let foreground =
        playback.foreground(Some(&backdrop), 1.0, Extras { focus: None, marks: &[&marks], fades: uses.fades() }, &look);
    let items: Vec<_> = backdrop.diagram.into_iter().chain(foreground.into_items()).collect();
    Ok(Arc::new(Brush::new(ui.ctx(), Pos2::ZERO).mesh(&items)))
}

/// What was chosen, and whether the dialog stays open.
pub fn gallery_ui(ctx: &egui::Context, gallery: &mut Gallery) -> (Option<Command>, bool) {
    let columns = ((ctx.content_rect().width() - 110.0) / (THUMBNAIL.x + GAP)).clamp(2.0, 7.0).floor();
    let ((chosen, is_closed), is_escaped) =
        modal(ctx, "Lessons, in teaching order", columns * (THUMBNAIL.x + GAP), |ui| {
            if gallery.0.is_empty() {
                gallery.0 = lessons::all().iter().map(|scene| thumbnail(ui, scene).unwrap_or_default()).collect();
            }
            let (mut chosen, height) = (None, ctx.content_rect().height() - 190.0);
            ScrollArea::vertical().max_height(height).min_scrolled_height(height).show(ui, |ui| {
                ui.horizontal_wrapped(|ui| {
                    ui.spacing_mut().item_spacing = vec2(GAP, 4.0);
                    for (index, (scene, mesh)) in lessons::all().iter().zip(&gallery.0).enumerate() {
                        chosen = card_ui(ui, index, scene, mesh).then_some(Command::Lesson(index)).or(chosen);
                    }
                });
            });
            (chosen, button_row_ui(ui, |ui| ui.button("Close").clicked()))
        });
    (chosen, chosen.is_none() && !is_closed && !is_escaped)
}

fn card_ui(ui: &mut Ui, index: usize, scene: &Scene, mesh: &Arc<Mesh>) -> bool {
    let theme = theme::of(ui);
    let (rect, response) = ui.allocate_exact_size(THUMBNAIL + vec2(0.0, TITLE_HEIGHT), Sense::click());
    response.widget_info(|| WidgetInfo::labeled(Role::Button, true, &scene.title));
    if response.gained_focus() {
        response.scroll_to_me(None);
    }
    let picture = Rect::from_min_size(rect.min, THUMBNAIL);
    let mut shape = egui::Shape::Mesh(mesh.clone());
    shape.translate(picture.min.to_vec2());
    ui.painter().rect_filled(picture, RADIUS, color(theme.palette.paper));
    ui.painter_at(picture.shrink(1.0)).add(shape);
    let is_lit = response.hovered() || response.has_focus();
    let stroke = if is_lit { Stroke::new(3.0, theme.accent()) } else { Stroke::new(1.5, theme.border) };
    ui.painter().rect_stroke(picture, 3.0, stroke, StrokeKind::Inside);
    let ink = if is_lit { theme.accent() } else { theme.text };
    let title =
        ui.painter().layout(format!("{}. {}", index + 1, scene.title), FontId::proportional(13.0), ink, THUMBNAIL.x);
    ui.painter().galley(picture.left_bottom() + vec2(0.0, 4.0), title, ink);
    response.on_hover_text(&scene.notes).on_hover_cursor(egui::CursorIcon::PointingHand).clicked()
}
