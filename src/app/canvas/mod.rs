//! The canvas: the picture of the scene, which pans and zooms, and what the pointer does on it.

mod annotations;
mod backdrop_cache;
mod camera;
pub mod command;
mod corner_buttons;
pub mod decorations;
mod fingers;
mod follower;
mod handles;
mod painting;
mod pointer;
pub mod state;
pub mod surroundings;
mod uncomputed;
