//! Another program's result, read from a file.

use std::path::PathBuf;
use std::sync::Arc;

use beachline::debug::Claim;
use beachline::scene::decode_text;

use crate::app::platform::interface::Platform;
use crate::picture::{Ink, Mark, MarkShape};

pub struct TheirResult {
    pub path: PathBuf,
    pub claim: Arc<Claim>,
    /// Its edges and vertices, to be laid over ours.
    pub marks: Vec<Mark>,
}

impl TheirResult {
    /// The error names the file and says why it cannot be read.
    pub fn read(platform: &dyn Platform, path: PathBuf) -> Result<Self, String> {
        let claim = platform.read(&path).and_then(|bytes| Claim::parse(&decode_text(bytes)));
        let claim = claim.map_err(|error| format!("{}: {error}", path.display()))?;
        let edges = claim.paths().map(|points| MarkShape::Path(points.to_vec()).dashed(Ink::Accent, 2.2));
        let vertices = claim.vertices().map(|at| MarkShape::Ring(at).inked(Ink::Accent, 6.0));
        let marks = edges.chain(vertices).collect();
        Ok(Self { path, claim: Arc::new(claim), marks })
    }
}
