//! Keeps a step's action in sight: by the view, by arrows at its rim, and by a magnified inset.
//!
//! The window and the exports both go through this, so a slide shows a step as the canvas does.

use super::state::{Playback, PlaybackId};
use super::steppable::Extras;
use crate::picture::{
    Action, Backdrop, Change, Foreground, Inset, Item, Look, Occupancy, RestingLine, SceneSpread, Viewport,
};

/// With more sites than this, it takes too long at each step to make the inset's backdrop.
const MOST_SITES: usize = 2500;

/// Points out the step at which a playback rests. It keeps its inset from one picture to the next.
#[derive(Default)]
pub struct Spotlight {
    /// What the inset was made for, or found to be needless for.
    key: Option<InsetKey>,
    inset: Option<Inset>,
}

#[derive(PartialEq)]
struct InsetKey {
    playback: PlaybackId,
    position: usize,
    look: Look,
    change: Change,
}

/// The view for the step that `playback` has taken last. `home` has the view that is fitted to the scene, and
/// `previous` is the one that is shown now. Either of them is returned unchanged if it will do.
pub fn view_for_step(playback: &Playback, home: &Look, previous: Option<Viewport>) -> Viewport {
    let Some(bounds) = playback.sites().bounds() else { return home.view };
    let scene = SceneSpread { bounds, extent: playback.extent(), site_count: playback.sites().len() };
    if scene.is_crowded(home) {
        return home.view;
    }
    if playback.is_finished() {
        // Where the edge list is drawn, the sides of the bounding box are a part of it.
        let bounding_box = playback.textbook().and_then(|sweep| sweep.recording().bounding_box());
        return match bounding_box {
            Some(frame) if home.layers.figures.half_edges => scene.view_with(frame, home),
            _ => home.view,
        };
    }
    if playback.sweep().is_none() {
        return home.view;
    }
    // The line may still be on its way to the rest. A scene that is not crowded is small enough to copy.
    let mut at_rest = playback.clone();
    if at_rest.go_to(playback.position() as f64).is_err() {
        return home.view;
    }
    action_at_rest(&mut at_rest, home).map_or(home.view, |action| action.view(scene, home, previous))
}

/// `None` unless the line of a sweep rests just below an event.
fn action_at_rest(playback: &mut Playback, look: &Look) -> Option<Action> {
    if playback.is_finished() || playback.cursor().fract() != 0.0 {
        return None;
    }
    let sweep = playback.sweep()?;
    let line = RestingLine { up: playback.sites().up(), depth: sweep.line_path().leg(playback.position()).rest };
    let mut action = Action::of(sweep.last_step()?, line, playback.style(), playback.extent());
    action.add_new_breakpoints(playback.sweep_mut()?.frame(look.view.tolerance()));
    Some(action)
}

/// Adds an arrow for each place of the step that is out of sight.
pub fn add_rim_arrows(foreground: &mut Foreground, playback: &mut Playback, look: &Look) {
    // Without its words, an arrow says nothing.
    if look.layers.labels
        && let Some(action) = action_at_rest(playback, look)
        && let Some(sweep) = playback.sweep()
    {
        foreground.add_rim_arrows(&action, sweep.done(), sweep.wave_word(), look);
    }
}

impl Spotlight {
    /// [`Playback::foreground`] with the arrows and the inset. The names that `words` use are placed first.
    pub fn foreground(
        &mut self,
        playback: &mut Playback,
        backdrop: &Backdrop,
        extras: Extras<'_>,
        words: &str,
        look: &Look,
    ) -> Foreground {
        let mut foreground = playback.unlabelled_foreground(Some(backdrop), backdrop.room, extras, look);
        add_rim_arrows(&mut foreground, playback, look);
        let mut occupancy = foreground.occupancy(Some(backdrop), look);
        foreground.inset = self.inset_items(playback, &mut occupancy, extras, words, look);
        foreground.place_labels(words, &mut occupancy, look);
        foreground
    }

    /// The inset with the outline of its source, or nothing if the step needs none. It takes its room in `occupancy`.
    pub fn inset_items(
        &mut self,
        playback: &mut Playback,
        occupancy: &mut Occupancy,
        extras: Extras<'_>,
        words: &str,
        look: &Look,
    ) -> Vec<Item> {
        self.update(playback, occupancy, look);
        let Some(inset) = &self.inset else { return Vec::new() };
        inset.take_room(occupancy);
        let contents = playback.unlabelled_foreground(Some(&inset.backdrop), inset.backdrop.room, extras, &inset.look);
        inset.items(contents, words)
    }

    /// The one that [`Self::inset_items`] drew last.
    pub fn inset(&self) -> Option<&Inset> {
        self.inset.as_ref()
    }

    fn update(&mut self, playback: &mut Playback, occupancy: &Occupancy, look: &Look) {
        let may_magnify = look.layers.beach_line && playback.sites().len() <= MOST_SITES;
        if may_magnify
            && let Some(action) = action_at_rest(playback, look)
            && let Some(sweep) = playback.sweep_mut()
            && let Some(change) = Change::in_frame(sweep.frame(look.view.tolerance()))
        {
            let key = InsetKey { playback: playback.id(), position: playback.position(), look: *look, change };
            if self.key.as_ref() != Some(&key) {
                self.inset = Inset::new(&key.change, &action, occupancy, playback.timeline(), playback.style(), look);
                self.key = Some(key);
            }
        } else {
            *self = Self::default();
        }
    }
}
