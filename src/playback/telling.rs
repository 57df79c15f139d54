//! The words for where a stage stands, in the window and in exports alike.

use beachline::sweep::Event;
use beachline::{EventKind, Scene};

use super::Playback;
use crate::words::{counted, number};

#[derive(Default)]
pub struct Words<'a> {
    pub heading: &'a str,
    pub kind: Option<EventKind>,
    pub text: String,
    /// What to do next, for somebody at the window.
    pub hint: &'static str,
    /// The scene's own words for this place.
    pub caption: Option<&'a str>,
    pub pseudocode: &'a [&'static str],
    /// The line of it that is being shown.
    pub line: Option<usize>,
}

impl Playback {
    pub fn words<'a>(&'a self, scene: &'a Scene) -> Words<'a> {
        let caption = Some(scene.notes.as_str()).filter(|notes| !notes.is_empty());
        let plain =
            |heading, text: &str, hint| Words { heading, text: text.to_owned(), hint, caption, ..Words::default() };
        let again = "Press Space to play it again, or ← to step back.";
        let start = "Press → for the first step, or Space to play.";
        match (&self.tale, self.timeline.last_step().zip(self.explanation.as_ref())) {
            _ if self.timeline.sites().is_empty() => plain(
                "An empty scene",
                "",
                "Pick a tool above and draw on the canvas, or open one of the Lessons. Then press → to step.",
            ),
            (Some(tale), _) => match tale.beat().filter(|_| !self.is_finished() || tale.has_failed()) {
                Some(beat) => Words {
                    heading: beat.title,
                    text: beat.text.clone(),
                    pseudocode: tale.story.pseudocode(),
                    line: Some(beat.line),
                    ..Words::default()
                },
                None if !self.is_finished() => {
                    Words { pseudocode: tale.story.pseudocode(), ..plain(tale.algorithm.name(), "", start) }
                }
                None if tale.nesting.is_some() => {
                    let place = tale.level.map_or("that are inside no other".to_owned(), |level| {
                        format!("directly inside c{}", level + 1)
                    });
                    let text = format!("The hierarchy is complete. This is the diagram of the circles {place}.");
                    Words {
                        caption: None,
                        ..plain("Finished", &text, "Click inside a circle to see the diagram of its children.")
                    }
                }
                None => {
                    let tests = counted(tale.beat().map_or(0, |beat| beat.operations as usize), "geometric test");
                    plain("Finished", &format!("After {tests}, this is the diagram that the sweep finds."), again)
                }
            },
            _ if self.is_finished() => plain(
                "Finished",
                "The queue is empty. The breakpoints that are left trace edges that never end.",
                again,
            ),
            (_, Some((step, explanation))) => Words {
                heading: &explanation.title,
                kind: Some(step.kind),
                text: self.phase.map_or(&explanation.text, |phase| &explanation.outcomes[phase as usize]).clone(),
                hint: "",
                caption: self
                    .caption_at(step.number)
                    .and_then(|index| scene.captions.get(index))
                    .map(|caption| caption.text.as_str()),
                pseudocode: &explanation.pseudocode,
                line: self.phase.map(|phase| phase as usize),
            },
            _ => plain("Ready", "The sweep line has not reached anything yet.", start),
        }
    }

    /// Whose an event of the queue is, and how high.
    pub fn describe(&self, event: &Event) -> (String, String) {
        let name = self.style.names.site(event.site);
        let subject = match (event.wave, event.is_false_alarm) {
            (Some(_), true) => format!("{name} · false alarm"),
            (Some(_), false) => format!("wave of {name}"),
            (None, _) => name,
        };
        (subject, number(if self.setup.degrees == 0.0 { event.at.y } else { event.height }, self.extent()))
    }
}
