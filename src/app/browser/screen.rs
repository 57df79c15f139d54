//! The worker's last drawing, which the page paints until the next one comes.

use std::collections::BTreeMap;
use std::sync::Arc;

use egui::{Context, LayerId, Mesh, Rect, Shape, TextureHandle, TextureId};

use super::wire::Drawing;

pub struct Screen {
    meshes: Vec<(Rect, Arc<Mesh>)>,
    /// The page's copy of each texture, by the worker's id for it.
    textures: BTreeMap<TextureId, TextureHandle>,
    /// Those that the worker has freed, though the meshes may still use them.
    last_used_textures: Vec<TextureHandle>,
    zoom_factor: f32,
}

impl Default for Screen {
    fn default() -> Self {
        Self { meshes: Vec::new(), textures: BTreeMap::new(), last_used_textures: Vec::new(), zoom_factor: 1.0 }
    }
}

impl Screen {
    /// The window's own, on top of the browser's.
    pub fn zoom_factor(&self) -> f32 {
        self.zoom_factor
    }

    pub fn replace(&mut self, drawing: Drawing, ctx: &Context) {
        for (id, delta) in drawing.changed_textures {
            match (delta.pos, self.textures.get_mut(&id)) {
                (Some(pos), Some(texture)) => texture.set_partial(pos, delta.image, delta.options),
                _ => {
                    self.textures.insert(id, ctx.load_texture("from the worker", delta.image, delta.options));
                }
            }
        }
        self.meshes.clear();
        for (clip_rect, mut mesh) in drawing.meshes {
            if let Some(texture) = self.textures.get(&mesh.texture_id) {
                mesh.texture_id = texture.id();
                self.meshes.push((clip_rect, Arc::new(mesh)));
            }
        }
        self.last_used_textures = drawing.freed_textures.iter().filter_map(|id| self.textures.remove(id)).collect();
        self.zoom_factor = drawing.zoom_factor;
    }

    /// A new worker knows nothing of the old one's textures. The drawing stays until it sends its own.
    pub fn forget_textures(&mut self) {
        self.last_used_textures.extend(std::mem::take(&mut self.textures).into_values());
    }

    pub fn paint(&self, ctx: &Context) {
        let mut painter = ctx.layer_painter(LayerId::background());
        for (clip_rect, mesh) in &self.meshes {
            painter.set_clip_rect(*clip_rect);
            painter.add(Shape::Mesh(mesh.clone()));
        }
    }
}
