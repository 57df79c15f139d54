//! What the view of the cones keeps from frame to frame, and the order of one frame of it.

use egui::{Label, RichText, Sense, Ui};

use super::command::ConesCommand;
use super::eye::{Eye, vector};
use super::header::{self, Header};
use super::painting::Painting;
use crate::app::derived::Derived;
use crate::app::form;
use crate::app::platform::interface::Host;
use crate::app::requests::Requests;
use crate::app::shell::Shell;
use crate::app::theme;
use crate::cones::{Camera, Model, Sentence, Shot, Viewpoint};
use crate::picture::{Look, Palette, Viewport};
use crate::playback::Playback;

/// The height of the view, in points, at which lines and type have their usual weight.
const USUAL_HEIGHT: f64 = 560.0;
const USUAL_PRESENTED_HEIGHT: f64 = 480.0;
const PHONE_WEIGHT: f64 = 0.82;

#[derive(Default)]
pub struct Cones {
    pub eye: Eye,
    /// The picture on its ground depends on the palette.
    model: Derived<&'static Palette, Model>,
    pub painting: Option<Painting>,
}

impl Cones {
    pub fn handle(&mut self, command: ConesCommand, shell: &mut Shell) {
        match command {
            ConesCommand::Toggle => shell.settings.shows_cones = !shell.settings.shows_cones,
            ConesCommand::LookFrom(viewpoint) => {
                shell.settings.shows_cones = true;
                self.eye.turn_to(viewpoint);
            }
            ConesCommand::NextViewpoint => {
                let next = match self.eye.viewpoint() {
                    Some(Viewpoint::Oblique) => Viewpoint::Above,
                    Some(Viewpoint::Above) => Viewpoint::Side,
                    Some(Viewpoint::Side) | None => Viewpoint::Oblique,
                };
                shell.request(ConesCommand::LookFrom(next));
            }
        }
    }

    pub fn is_busy(&self) -> bool {
        self.model.is_busy()
    }

    /// To be called in each frame in which the cones are not shown. It keeps only the eye.
    pub fn rest(&mut self) {
        self.model.clear();
        self.painting = None;
    }

    /// Fills the rest of `ui`.
    pub fn ui(
        &mut self,
        ui: &mut Ui,
        playback: &mut Playback,
        is_presenting: bool,
        shell: &Shell,
        requests: &mut Requests,
    ) {
        let rect = ui.available_rect_before_wrap();
        let palette = theme::of(ui).palette;
        ui.painter().rect_filled(rect, 0.0, theme::color(palette.paper));
        let is_embedded = shell.services.platform.host() == Host::Embedded;
        let is_handheld = form::is_handheld(ui.ctx());
        let has_keys = !is_embedded && !is_handheld;
        let model = match current_model(&mut self.model, playback, palette, has_keys, shell) {
            Ok(model) => model,
            Err(why) => {
                self.painting = None;
                ui.put(rect, Label::new(RichText::new(why).weak()).wrap());
                if !has_keys {
                    header::buttons_ui(ui, rect, self.eye.viewpoint(), true, requests);
                }
                return;
            }
        };

        let is_phone = form::is_phone(ui.ctx());
        let usual_height = if is_presenting { USUAL_PRESENTED_HEIGHT } else { USUAL_HEIGHT };
        let weight = if is_phone { PHONE_WEIGHT } else { (f64::from(rect.height()) / usual_height).max(1.0) };
        let header = Header::new(ui, rect, weight);
        let below_header = rect.with_min_y(header.bottom().min(rect.bottom()));
        // On a phone the buttons are as wide as the cones, and would hide their front.
        let for_buttons = if is_phone { header::FINGER_ROW_ROOM.min(below_header.height() / 4.0) } else { 0.0 };
        let view = below_header.with_max_y(rect.bottom() - for_buttons);
        let response = ui.allocate_rect(view, Sense::DRAG).accessible_name("The cones in three dimensions");
        self.eye.advance(shell.services.seconds_since_last_frame(), playback.sites().up());
        self.eye.take_input(ui, &response);
        if self.eye.is_turning() {
            ui.ctx().request_repaint();
        }

        let size = vector(view.size().max(egui::Vec2::splat(1.0)));
        let camera = Camera::new(&model.hull, self.eye.orientation, self.eye.framing, size);
        let look = Look { view: Viewport::fitting(None, size), palette, layers: shell.settings.layers, weight };
        let shot = Shot::new(model, playback, camera, look);
        self.painting.take_if(|painting| !painting.is_of(playback, &shot, view.min));
        let painting = self.painting.get_or_insert_with(|| Painting::new(model, playback, shot, view.min, ui.ctx()));
        painting.paint(&ui.painter_at(view));

        header.ui(ui, Sentence::of(painting.stage, self.eye.viewpoint()));
        // The embedded form would have no way back to the cones.
        header::buttons_ui(ui, below_header, self.eye.viewpoint(), is_handheld && !is_embedded, requests);
    }
}

/// The model of this playback, or the words that say why there is none. Starts to build it if need be.
fn current_model<'a>(
    model: &'a mut Derived<&'static Palette, Model>,
    playback: &Playback,
    palette: &'static Palette,
    has_keys: bool,
    shell: &Shell,
) -> Result<&'a Model, String> {
    model.update(playback.id(), palette, || {
        let timeline = playback.timeline().clone();
        let style = playback.style().clone();
        shell.services.start(move |_| Model::new(&timeline, &style, palette))
    });
    match model.outcome(playback.id()) {
        Some(Ok(model)) => Ok(model),
        Some(Err(why)) if has_keys => Err(format!("{why} Press N for the canvas.")),
        Some(Err(why)) => Err(why.clone()),
        None => Err("Building the cones…".to_owned()),
    }
}
