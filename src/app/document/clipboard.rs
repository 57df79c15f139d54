//! Shapes to and from the clipboard. Either may be a million shapes, so both are jobs.

use std::collections::VecDeque;

use beachline::scene::{Format, Import, Loaded, ReadError};
use beachline::{Scene, Shape};

use crate::app::platform::job::{Job, Outcome};
use crate::app::platform::services::Services;

#[derive(Default)]
pub struct Clipboard {
    copying: Option<Job<String>>,
    /// Oldest first.
    pasting: VecDeque<Job<Loaded>>,
}

impl Clipboard {
    /// The clipboard gets the text of a scene file, which can be pasted into a text editor as well.
    pub fn start_copy(&mut self, shapes: Vec<Shape>, services: &Services) {
        self.copying = Some(services.start(move |_| Outcome::Ok(Scene::new(shapes).to_ron())));
    }

    pub fn start_paste(&mut self, text: String, import: Import, services: &Services) {
        self.pasting.push_back(services.start(move |_| read_pasted(&text, import)));
    }

    /// Hands the text of a finished copy to the desktop.
    pub fn finish_copy(&mut self, services: &Services) {
        if let Some(Ok(text)) = Job::take_outcome(&mut self.copying) {
            services.ctx.copy_text(text);
        }
    }

    pub fn next_pasted(&mut self) -> Option<Outcome<Loaded>> {
        let outcome = self.pasting.front_mut()?.poll()?;
        self.pasting.pop_front();
        Some(outcome)
    }

    pub fn cancel_pastes(&mut self) {
        self.pasting.clear();
    }

    pub fn is_busy(&self) -> bool {
        self.copying.is_some() || !self.pasting.is_empty()
    }
}

/// Takes the text of a file of any format, or just some shapes out of a scene file.
fn read_pasted(text: &str, import: Import) -> Result<Loaded, ReadError> {
    let starts_with_shape =
        ["Point(", "Circle(", "Segment(", "Arc("].iter().any(|name| text.trim_start().starts_with(name));
    if starts_with_shape {
        // The line break ends a comment that the text may end in.
        return Format::Ron.read(&format!("Scene(version: 1, shapes: [{text}\n])"), import);
    }
    Format::of_text(text).read(text, import)
}
