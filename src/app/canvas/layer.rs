//! The backdrop as meshes, kept from frame to frame. A large one is made on another thread.

use std::sync::Arc;
use std::sync::mpsc::{self, Receiver, TryRecvError};

use beachline::Timeline;
use egui::emath::TSTransform;
use egui::epaint::Mesh;
use egui::{Pos2, Shape};

use crate::app::paint::Brush;
use crate::picture::{Backdrop, Look, SceneStyle};
use crate::playback::Playback;

/// With more sites than this, a backdrop takes too long for one frame.
pub const MOST_AT_ONCE: usize = 2500;

/// What a backdrop is a picture of.
#[derive(Clone, Copy, PartialEq)]
struct Subject {
    serial: u64,
    look: Look,
    /// The top left corner of the canvas.
    origin: Pos2,
}

pub struct Painted {
    subject: Subject,
    /// The diagram, the sites in colour and the sites in grey.
    meshes: [Arc<Mesh>; 3],
    /// Without its diagram, which is only needed as a mesh.
    pub backdrop: Backdrop,
}

#[derive(Default)]
pub struct Layer {
    painted: Option<Painted>,
    coming: Option<Receiver<Painted>>,
}

impl Painted {
    fn new(ctx: &egui::Context, timeline: &Timeline, style: &SceneStyle, subject: Subject) -> Self {
        let (mut backdrop, mut brush) =
            (Backdrop::new(timeline, style, &subject.look), Brush::new(ctx, subject.origin));
        brush.is_rough = backdrop.room < 0.35;
        // The sites of a small scene are drawn anew in each frame.
        let sites = [&backdrop.swept, &backdrop.unswept]
            .map(|items| if style.sites.len() > MOST_AT_ONCE { &items[..] } else { &[] });
        let meshes = [&backdrop.diagram, sites[0], sites[1]].map(|items| Arc::new(brush.mesh(items)));
        backdrop.diagram = Vec::new();
        Self { subject, meshes, backdrop }
    }

    /// The meshes, stretched to `look` and `origin` if they were made for another view.
    pub fn shapes(&self, look: &Look, origin: Pos2) -> [Shape; 3] {
        let own = self.subject;
        let corner = look.view.screen_from_world(own.look.view.world_from_screen(Default::default()));
        let corner = origin + egui::vec2(corner.x as f32, corner.y as f32);
        let scaling = (look.view.scale / own.look.view.scale) as f32;
        self.meshes.clone().map(|mesh| {
            let mut shape = Shape::Mesh(mesh);
            if !(1e-3..1e3).contains(&scaling) || !corner.is_finite() {
                return Shape::Noop;
            } else if (own.look.view, own.origin) != (look.view, origin) {
                shape.transform(TSTransform::new(corner.to_vec2() - own.origin.to_vec2() * scaling, scaling));
            }
            shape
        })
    }

    /// `None` unless it was made for this very sweep and look.
    pub fn backdrop(&self, playback: &Playback, look: &Look) -> Option<&Backdrop> {
        ((self.subject.serial, self.subject.look) == (playback.serial, *look)).then_some(&self.backdrop)
    }
}

impl Layer {
    /// The backdrop for this frame. While a large one is being made, that is the last one.
    pub fn update(&mut self, ctx: &egui::Context, playback: &Playback, look: &Look, origin: Pos2) -> Option<&Painted> {
        let subject = Subject { serial: playback.serial, look: *look, origin };
        match self.coming.as_ref().map(Receiver::try_recv) {
            Some(Ok(painted)) => (self.painted, self.coming) = (Some(painted), None),
            Some(Err(TryRecvError::Disconnected)) => self.coming = None,
            Some(Err(TryRecvError::Empty)) | None => {}
        }
        if self.painted.as_ref().is_none_or(|painted| painted.subject != subject) {
            if playback.style.sites.len() <= MOST_AT_ONCE {
                (self.painted, self.coming) =
                    (Some(Painted::new(ctx, &playback.timeline, &playback.style, subject)), None);
            } else if self.coming.is_none() {
                let (sender, coming) = mpsc::channel();
                let (ctx, timeline, style) = (ctx.clone(), playback.timeline.clone(), playback.style.clone());
                std::thread::spawn(move || {
                    // Nobody listens if a small scene has been opened since.
                    let _ = sender.send(Painted::new(&ctx, &timeline, &style, subject));
                    ctx.request_repaint();
                });
                self.coming = Some(coming);
            }
        }
        self.painted.as_ref()
    }

    pub fn is_busy(&self) -> bool {
        self.coming.is_some()
    }
}
