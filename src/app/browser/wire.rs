//! What the page and the worker tell each other in a frame, and its form as bytes.
//!
//! Both ends are the same build, so the form is no contract and needs no version.

use std::sync::Arc;
use std::time::Duration;

use bytemuck::Pod;
use egui::epaint::{ClippedPrimitive, ImageData, ImageDelta, Primitive};
use egui::output::IMEOutput;
use egui::{ColorImage, CursorIcon, Event, Mesh, Rect, TextureId, TextureOptions, TexturesDelta, Vec2};
use serde::{Deserialize, Serialize};

/// From the page. The worker answers each with an [`Output`].
#[derive(Serialize, Deserialize)]
pub struct Input {
    pub events: Vec<Event>,
    /// In seconds.
    pub time: f64,
    pub conditions: Conditions,
}

/// The part of the input that lasts from frame to frame.
#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct Conditions {
    /// Of the canvas, in the screen's pixels.
    pub size: Vec2,
    pub device_pixel_ratio: f32,
    pub max_texture_side: Option<usize>,
    pub has_focus: bool,
    pub is_hidden: bool,
}

/// From the worker.
pub struct Output {
    pub requests: PageRequests,
    /// `None` while the page [shows nothing](Conditions::shows_anything).
    pub drawing: Option<Drawing>,
}

/// What the window wants of the page, apart from painting.
#[derive(Default, Serialize, Deserialize)]
pub struct PageRequests {
    pub errands: Vec<Errand>,
    pub cursor: CursorIcon,
    /// Where text is being typed.
    pub ime: Option<IMEOutput>,
    pub is_over_text_field: bool,
    /// When the next frame is due, if no input comes first.
    pub repaint_after: Option<Duration>,
    /// Whether anything is still being worked out.
    pub is_busy: bool,
}

/// Something that the page does once.
#[derive(Serialize, Deserialize)]
pub enum Errand {
    SetTitle(String),
    SetFullScreen(bool),
    Copy(String),
    Paste,
    OpenUrl(String),
}

pub struct Drawing {
    pub meshes: Vec<(Rect, Mesh)>,
    pub changed_textures: Vec<(TextureId, ImageDelta)>,
    pub freed_textures: Vec<TextureId>,
    pub zoom_factor: f32,
}

/// A [`Drawing`] without its vertices, indices and pixels. There may be millions of those, so they follow as they
/// lie in memory.
#[derive(Serialize, Deserialize)]
struct DrawingHeader {
    meshes: Vec<MeshHeader>,
    changed_textures: Vec<TextureHeader>,
    freed_textures: Vec<TextureId>,
    zoom_factor: f32,
}

#[derive(Serialize, Deserialize)]
struct MeshHeader {
    clip_rect: Rect,
    texture_id: TextureId,
    vertex_count: usize,
    index_count: usize,
}

#[derive(Serialize, Deserialize)]
struct TextureHeader {
    id: TextureId,
    size: [usize; 2],
    /// Of the part that changed; `None` for the whole texture.
    pos: Option<[usize; 2]>,
    options: TextureOptions,
}

impl Conditions {
    pub fn shows_anything(&self) -> bool {
        !self.is_hidden && self.size.min_elem() > 0.0
    }
}

impl Input {
    pub fn encode(&self) -> postcard::Result<Vec<u8>> {
        postcard::to_stdvec(self)
    }

    pub fn decode(bytes: &[u8]) -> postcard::Result<Self> {
        postcard::from_bytes(bytes)
    }
}

impl Output {
    pub fn encode(&self) -> postcard::Result<Vec<u8>> {
        let header = postcard::to_stdvec(&(&self.requests, self.drawing.as_ref().map(Drawing::header)))?;
        let mut parts = vec![header.as_slice()];
        parts.extend(self.drawing.iter().flat_map(Drawing::arrays));
        Ok(parts.concat())
    }

    pub fn decode(bytes: &[u8]) -> postcard::Result<Self> {
        let ((requests, header), arrays): ((PageRequests, Option<DrawingHeader>), _) =
            postcard::take_from_bytes(bytes)?;
        let drawing = header.map(|header| Drawing::decode(header, arrays)).transpose()?;
        Ok(Self { requests, drawing })
    }
}

impl Drawing {
    pub fn new(primitives: Vec<ClippedPrimitive>, mut textures: TexturesDelta, zoom_factor: f32) -> Self {
        let mesh_of = |clipped: ClippedPrimitive| match clipped.primitive {
            Primitive::Mesh(mesh) => Some((clipped.clip_rect, mesh)),
            // The window paints nothing with OpenGL of its own.
            Primitive::Callback(_) => None,
        };
        let changes = textures.set.drain().flat_map(|(id, deltas)| deltas.into_iter().map(move |delta| (id, delta)));
        Self {
            meshes: primitives.into_iter().filter_map(mesh_of).collect(),
            changed_textures: changes.collect(),
            freed_textures: textures.free.drain().collect(),
            zoom_factor,
        }
    }

    fn header(&self) -> DrawingHeader {
        let meshes = self.meshes.iter().map(|(clip_rect, mesh)| MeshHeader {
            clip_rect: *clip_rect,
            texture_id: mesh.texture_id,
            vertex_count: mesh.vertices.len(),
            index_count: mesh.indices.len(),
        });
        let textures = self.changed_textures.iter().map(|(id, delta)| TextureHeader {
            id: *id,
            size: delta.image.size(),
            pos: delta.pos,
            options: delta.options,
        });
        DrawingHeader {
            meshes: meshes.collect(),
            changed_textures: textures.collect(),
            freed_textures: self.freed_textures.clone(),
            zoom_factor: self.zoom_factor,
        }
    }

    /// In the order in which [`decode`](Self::decode) takes them.
    fn arrays(&self) -> Vec<&[u8]> {
        let mut arrays = Vec::new();
        for (_, mesh) in &self.meshes {
            arrays.push(bytemuck::cast_slice(&mesh.vertices));
            arrays.push(bytemuck::cast_slice(&mesh.indices));
        }
        for (_, delta) in &self.changed_textures {
            let ImageData::Color(image) = &delta.image;
            arrays.push(image.as_raw());
        }
        arrays
    }

    fn decode(header: DrawingHeader, mut arrays: &[u8]) -> postcard::Result<Self> {
        let mut meshes = Vec::new();
        for MeshHeader { clip_rect, texture_id, vertex_count, index_count } in header.meshes {
            let vertices = take_array(&mut arrays, vertex_count)?;
            let indices = take_array(&mut arrays, index_count)?;
            meshes.push((clip_rect, Mesh { indices, vertices, texture_id }));
        }
        let mut changed_textures = Vec::new();
        for TextureHeader { id, size, pos, options } in header.changed_textures {
            let [width, height] = size;
            let image = ColorImage::new(size, take_array(&mut arrays, width * height)?);
            changed_textures.push((id, ImageDelta { image: ImageData::Color(Arc::new(image)), options, pos }));
        }
        Ok(Self { meshes, changed_textures, freed_textures: header.freed_textures, zoom_factor: header.zoom_factor })
    }
}

/// Takes `count` values from the start of `bytes`. They are copied, because there they are not aligned.
fn take_array<T: Pod>(bytes: &mut &[u8], count: usize) -> postcard::Result<Vec<T>> {
    let taken = bytes.split_off(..count * size_of::<T>()).ok_or(postcard::Error::DeserializeUnexpectedEnd)?;
    let mut values = vec![T::zeroed(); count];
    bytemuck::cast_slice_mut(&mut values).copy_from_slice(taken);
    Ok(values)
}
