//! The `bookmark` field of a scene file.

use serde::Deserialize;

use super::literals::point_literal;
use crate::geometry::{Point, Rect};
use crate::scene::Bookmark;
use crate::scene::show::implicit_some;

#[derive(Default, Deserialize)]
#[serde(rename = "Bookmark", default, deny_unknown_fields)]
pub(super) struct BookmarkRow {
    step: f64,
    finished: bool,
    angle: f64,
    /// Two opposite corners.
    #[serde(deserialize_with = "implicit_some")]
    view: Option<[Point; 2]>,
}

impl BookmarkRow {
    /// The error says which number makes no sense.
    pub fn into_bookmark(self) -> Result<Bookmark, &'static str> {
        let Self { step, finished, angle, view } = self;
        if !(step.is_finite() && step >= 0.0) {
            return Err("its step is not a number from 0 up");
        }
        if !angle.is_finite() {
            return Err("its angle is not a finite number");
        }
        if view.is_some_and(|[a, b]| !(a.is_finite() && b.is_finite() && (a - b).length().is_finite()) || a == b) {
            return Err("its view is not two different corners in range");
        }
        Ok(Bookmark { step, finished, angle, view: view.map(|[a, b]| Rect::new(a, b)) })
    }
}

/// Those that are set, and always the step.
pub(super) fn fields(bookmark: &Bookmark) -> Vec<String> {
    let mut fields = vec![format!("step: {}", bookmark.step)];
    if bookmark.finished {
        fields.push("finished: true".to_owned());
    }
    if bookmark.angle != 0.0 {
        fields.push(format!("angle: {:?}", bookmark.angle));
    }
    if let Some(view) = bookmark.view {
        fields.push(format!("view: ({}, {})", point_literal(view.min), point_literal(view.max)));
    }
    fields
}
