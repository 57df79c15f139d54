//! Shapes to and from the text of the clipboard.

use beachline::scene::{Format, Import, Loaded, ReadError};
use beachline::{Scene, Shape};

/// The text of a scene file, which can be pasted into a text editor as well.
pub fn text_of(shapes: Vec<Shape>) -> String {
    Scene::new(shapes).to_ron()
}

/// Takes the text of a file of any format, or just some shapes out of a scene file.
pub fn read(text: &str, import: Import) -> Result<Loaded, ReadError> {
    if is_list_of_shapes(text) {
        // The line break ends a comment that the text may end in.
        return Format::Ron.read(&format!("Scene(version: 1, shapes: [{text}\n])"), import);
    }
    Format::of_text(text).read(text, import)
}

/// Whether the text is some shapes out of a scene file.
pub fn is_list_of_shapes(text: &str) -> bool {
    let shape_openings = ["Point(", "Circle(", "Segment(", "Arc("];
    shape_openings.iter().any(|opening| text.trim_start().starts_with(opening))
}
