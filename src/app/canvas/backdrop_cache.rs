//! The backdrop as meshes, kept from frame to frame. A large one is made by a job.

use std::convert::Infallible;
use std::sync::Arc;

use beachline::{Point, Timeline};
use egui::emath::TSTransform;
use egui::epaint::Mesh;
use egui::{Pos2, Shape, vec2};

use crate::app::paint::Brush;
use crate::app::platform::job::{Job, Task};
use crate::app::platform::services::Services;
use crate::picture::{Backdrop, Look, SceneStyle};
use crate::playback::{Playback, PlaybackId};

/// With more sites than this, a backdrop takes too long for one frame.
pub const MOST_SITES_IN_A_FRAME: usize = 2500;

/// With less room than this, lines are too crowded for anti-aliasing to show.
const ROUGH_BELOW_ROOM: f64 = 0.35;

/// Meshes are stretched by at most this factor while those for a new view are being made.
const LARGEST_STRETCH: f32 = 1e3;

#[derive(Default)]
pub struct BackdropCache {
    latest: Option<MeshedBackdrop>,
    coming: Option<Job<MeshedBackdrop>>,
    /// What the last job was started for.
    requested: Option<BackdropKey>,
}

/// What a backdrop is a picture of.
#[derive(Clone, Copy, PartialEq)]
struct BackdropKey {
    playback: PlaybackId,
    look: Look,
    /// The top left corner of the canvas.
    origin: Pos2,
}

pub struct MeshedBackdrop {
    key: BackdropKey,
    diagram: Arc<Mesh>,
    /// The sites in colour and in grey. They are empty for a small scene, whose sites are drawn anew in each frame.
    swept_sites: Arc<Mesh>,
    unswept_sites: Arc<Mesh>,
    /// Without its diagram, which is only needed as a mesh.
    pub backdrop: Backdrop,
}

/// The meshes of a [`MeshedBackdrop`], ready to paint.
pub struct BackdropShapes {
    pub diagram: Shape,
    pub swept_sites: Shape,
    pub unswept_sites: Shape,
}

impl BackdropCache {
    /// The backdrop for this frame. While a large one is being made, that is the last one.
    pub fn update(
        &mut self,
        playback: &Playback,
        look: &Look,
        origin: Pos2,
        services: &Services,
    ) -> Option<&MeshedBackdrop> {
        if let Some(outcome) = self.coming.as_mut().and_then(Job::poll_without_waiting) {
            self.coming = None;
            if let Ok(meshed) = outcome {
                self.latest = Some(meshed);
            }
        }
        let key = BackdropKey { playback: playback.id(), look: *look, origin };
        if self.requested != Some(key) {
            self.coming.take_if(|job| job.is_queued());
        }
        if self.latest.as_ref().is_none_or(|latest| latest.key != key) {
            self.remake(key, playback, services);
        }
        self.latest.as_ref()
    }

    pub fn is_busy(&self) -> bool {
        self.coming.is_some()
    }

    fn remake(&mut self, key: BackdropKey, playback: &Playback, services: &Services) {
        if playback.sites().len() <= MOST_SITES_IN_A_FRAME {
            self.latest = Some(MeshedBackdrop::new(key, playback.timeline(), playback.style(), &services.ctx));
            self.coming = None;
        } else if self.coming.is_none() {
            let timeline = playback.timeline().clone();
            let style = playback.style().clone();
            let ctx = services.ctx.clone();
            let make = move || MeshedBackdrop::new(key, &timeline, &style, &ctx);
            self.coming = Some(services.start_as(Task::Drawing, move |_| Ok::<_, Infallible>(make())));
            self.requested = Some(key);
        }
    }
}

impl MeshedBackdrop {
    fn new(key: BackdropKey, timeline: &Timeline, style: &SceneStyle, ctx: &egui::Context) -> Self {
        let mut backdrop = Backdrop::new(timeline, style, &key.look);
        let mut brush = Brush::new(ctx, key.origin);
        brush.is_rough = backdrop.room < ROUGH_BELOW_ROOM;
        let diagram = Arc::new(brush.mesh(&std::mem::take(&mut backdrop.diagram)));
        let has_many_sites = style.sites.len() > MOST_SITES_IN_A_FRAME;
        let [swept_sites, unswept_sites] = [&backdrop.swept, &backdrop.unswept]
            .map(|sites| if has_many_sites { Arc::new(brush.mesh(sites)) } else { Arc::default() });
        Self { key, diagram, swept_sites, unswept_sites, backdrop }
    }

    /// Whether it was made for this very playback and look.
    pub fn is_current(&self, playback: &Playback, look: &Look) -> bool {
        self.key.playback == playback.id() && self.key.look == *look
    }

    /// The meshes, stretched to `look` and `origin` if they were made for another view.
    pub fn shapes(&self, look: &Look, origin: Pos2) -> BackdropShapes {
        let is_same_view = self.key.look.view == look.view && self.key.origin == origin;
        let stretch = self.stretch_to(look, origin);
        let shape_of = |mesh: &Arc<Mesh>| {
            let Some(stretch) = stretch else { return Shape::Noop };
            let mut shape = Shape::Mesh(mesh.clone());
            if !is_same_view {
                shape.transform(stretch);
            }
            shape
        };
        BackdropShapes {
            diagram: shape_of(&self.diagram),
            swept_sites: shape_of(&self.swept_sites),
            unswept_sites: shape_of(&self.unswept_sites),
        }
    }

    /// What takes the old top left corner to where that place is now, at the new scale; `None` if the views are too far
    /// apart.
    fn stretch_to(&self, look: &Look, origin: Pos2) -> Option<TSTransform> {
        let old_view = self.key.look.view;
        let corner = look.view.screen_from_world(old_view.world_from_screen(Point::default()));
        let corner = origin + vec2(corner.x as f32, corner.y as f32);
        let scaling = (look.view.scale / old_view.scale) as f32;
        let is_near = (1.0 / LARGEST_STRETCH..LARGEST_STRETCH).contains(&scaling) && corner.is_finite();
        is_near.then(|| TSTransform::new(corner.to_vec2() - self.key.origin.to_vec2() * scaling, scaling))
    }
}
