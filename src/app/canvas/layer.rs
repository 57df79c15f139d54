//! The backdrop as meshes, kept from frame to frame. A large one is made on another thread.

use std::sync::Arc;
use std::sync::mpsc::{self, Receiver, TryRecvError};

use beachline::Timeline;
use egui::emath::TSTransform;
use egui::epaint::Mesh;
use egui::{Pos2, Shape};

use crate::app::paint::Brush;
use crate::app::stage::Stage;
use crate::picture::{Atlas, Backdrop, Label, Look};

/// With more sites than this, a backdrop takes too long for one frame.
const MOST_AT_ONCE: usize = 2500;

/// What a backdrop is a picture of.
#[derive(Clone, Copy, PartialEq)]
struct Subject {
    revision: u64,
    look: Look,
    /// The top left corner of the canvas.
    origin: Pos2,
}

pub struct Painted {
    subject: Subject,
    /// The diagram, the sites in colour and the sites in grey.
    meshes: [Arc<Mesh>; 3],
    labels: Vec<Label>,
    pub room: f64,
    pub is_crowded: bool,
}

#[derive(Default)]
pub struct Layer {
    painted: Option<Painted>,
    coming: Option<Receiver<Painted>>,
}

impl Painted {
    fn new(ctx: &egui::Context, timeline: &Timeline, atlas: &Atlas, subject: Subject) -> Self {
        let Backdrop { diagram, swept, unswept, labels, room, is_crowded } =
            Backdrop::new(timeline, atlas, &subject.look);
        let mut brush = Brush::new(subject.origin);
        brush.is_rough = room < 0.35;
        let meshes = [diagram, swept, unswept].map(|items| Arc::new(brush.mesh(ctx, &items)));
        Self { subject, meshes, labels, room, is_crowded }
    }

    /// The meshes, stretched to `look` and `origin` if they were made for another view.
    pub fn shapes(&self, look: &Look, origin: Pos2) -> [Shape; 3] {
        let own = self.subject;
        let corner =
            Brush::new(origin).place(look.view.screen_from_world(own.look.view.world_from_screen(Default::default())));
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

    /// None, unless they were placed for this very sweep and look.
    pub fn labels(&self, stage: &Stage, look: &Look) -> &[Label] {
        if (self.subject.revision, self.subject.look) == (stage.revision, *look) { &self.labels } else { &[] }
    }
}

impl Layer {
    /// The backdrop for this frame. While a large one is being made, that is the last one.
    pub fn update(&mut self, ctx: &egui::Context, stage: &Stage, look: &Look, origin: Pos2) -> Option<&Painted> {
        let subject = Subject { revision: stage.revision, look: *look, origin };
        match self.coming.as_ref().map(Receiver::try_recv) {
            Some(Ok(painted)) => (self.painted, self.coming) = (Some(painted), None),
            Some(Err(TryRecvError::Disconnected)) => self.coming = None,
            Some(Err(TryRecvError::Empty)) | None => {}
        }
        if self.painted.as_ref().is_none_or(|painted| painted.subject != subject) {
            if stage.atlas.sites.len() <= MOST_AT_ONCE {
                (self.painted, self.coming) = (Some(Painted::new(ctx, &stage.timeline, &stage.atlas, subject)), None);
            } else if self.coming.is_none() {
                let (sender, coming) = mpsc::channel();
                let (ctx, timeline, atlas) = (ctx.clone(), stage.timeline.clone(), stage.atlas.clone());
                std::thread::spawn(move || {
                    // Nobody listens if a small scene has been opened since.
                    let _ = sender.send(Painted::new(&ctx, &timeline, &atlas, subject));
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
