//! The cones at one step, as one camera sees them.

use super::camera::Camera;
use super::ground::GroundStep;
use super::model::Model;
use super::names::Namer;
use super::patch::Patch;
use super::solids::Solids;
use super::words::Stage;
use crate::picture::{Item, Look, SceneStyle};
use crate::playback::Playback;

/// All that a drawing of a model depends on. It is quick to make and to compare, so a drawing can be kept while it
/// stays.
#[derive(PartialEq)]
pub struct Shot {
    pub step: GroundStep,
    pub camera: Camera,
    /// Its view is not used, and of its layers only the names.
    pub look: Look,
}

/// Its parts are painted in this order.
pub struct Drawing {
    pub ground: Vec<Item>,
    pub solids: Vec<Patch>,
    pub names: Vec<Item>,
    pub stage: Stage,
}

impl Shot {
    /// `model` has to be of this playback.
    pub fn new(model: &Model, playback: &mut Playback, camera: Camera, look: Look) -> Self {
        Self { step: model.ground.step(playback), camera, look }
    }
}

impl Drawing {
    pub fn new(model: &Model, style: &SceneStyle, shot: &Shot) -> Self {
        let Shot { step, camera, look } = shot;
        let plane = step.plane;
        let solids = Solids::new(model, style, plane, camera, look.palette, look.weight);
        let stage = match plane {
            None => Stage::Finished,
            Some(_) if !solids.cut.is_empty() => Stage::Cutting,
            Some(_) if solids.has_swept_part() => Stage::OverTheCones,
            Some(_) => Stage::BeforeTheCones,
        };
        let namer = Namer { model, style, plane, cut: &solids.cut, camera, look };
        let names = if look.layers.labels { namer.labels() } else { Vec::new() };
        Self { ground: model.ground.items(step, camera, look.weight), solids: solids.into_patches(), names, stage }
    }
}
