//! Every step of every lesson can be followed from the back row. What is measured is what egui is given to paint.

use beachline::sweep::Wave;
use beachline::{Conic, ConicKind, Point, Rect, Site, SiteId, Step};
use egui::Key;

use super::Window;
use super::painted::{PaintedText, Pane};
use crate::app::teaching::command::TeachCommand;
use crate::app::teaching::lessons;
use crate::app::theme::color;
use crate::picture::Palette;
use crate::playback::Playback;

/// In pixels.
const LEAST_WAVE_WIDTH: f64 = 12.0;
/// From the letters of the sweep line's tag to the middle of a point.
const TAG_CLEARANCE: f64 = 8.0;

/// How many things were looked at, and what was wrong with them.
#[derive(Default)]
struct Findings {
    faults: Vec<String>,
    steps: usize,
    insets: usize,
    waves: usize,
    /// Of those, the ones that have no width.
    tied_waves: usize,
    names: usize,
    breakpoints: usize,
    /// Of those, the ones that only an arrow at the rim points at.
    far_breakpoints: usize,
}

impl Findings {
    /// Looks at the step that the window shows.
    fn check(&mut self, window: &Window) {
        let panes = window.panes();
        let mut playback = window.playback().clone();
        self.steps += 1;
        self.insets += panes.len() - 1;
        if let Some(step) = playback.sweep().and_then(|sweep| sweep.last_step()).cloned() {
            self.check_places(&step, &mut playback, &panes);
            self.check_new_waves(&step, &mut playback, &panes);
            let layers = window.app().shell.settings.layers;
            if layers.breakpoints {
                self.check_new_breakpoints(&step, &mut playback, &panes);
            }
            if layers.pending_events {
                self.check_queued_events(&step, &panes);
            }
        }
        self.check_tag(&playback, &panes[0]);
        let words = playback.words(window.document().scene()).text_and_caption();
        for site in playback.sites().ids() {
            let name = playback.names().site(site);
            if is_named_in(&words, &name) {
                self.check_label(&name, &playback, &panes);
            }
        }
    }

    fn check_places(&mut self, step: &Step, playback: &mut Playback, panes: &[Pane]) {
        let frame = playback.sweep_mut().unwrap().frame(panes[0].view.tolerance());
        let vertices = step.vertices.iter().map(|&id| ("the vertex", frame.records.exact_vertex(id).center));
        for (what, at) in vertices.chain([("the event", step.at)]) {
            if !panes.iter().any(|pane| pane.has_mark_at(at)) {
                self.faults.push(format!("{what} at ({:.2}, {:.2}) is not to be seen", at.x, at.y));
            }
        }
    }

    /// A wave grows only as the sweep line moves. So if the next event is exactly as high as this one, a new wave may
    /// have no width at any magnification: that of a point is a ray, and that of a curve a mere point. Only then is it
    /// let off, and the event's place stands for it. "Exactly" is to the last bit of `f64`, to which the lowest point of
    /// a circle is rounded. Where events tie within one step, the tilt of the general sweep's line leaves a wave that a
    /// level line does not have at all. The strip shows that dashed, and it is let off too.
    fn check_new_waves(&mut self, step: &Step, playback: &mut Playback, panes: &[Pane]) {
        let style = playback.style().clone();
        let last_bit = f64::EPSILON * playback.extent();
        let sweep = playback.sweep_mut().unwrap();
        let is_tie = sweep.due_events().next().is_some_and(|next| (next.at.y - step.at.y).abs() <= last_bit);
        let of_tilt = sweep.waves_of_tilt().to_vec();
        let finest = panes.iter().map(|pane| pane.view.tolerance()).fold(f64::INFINITY, f64::min);
        // The left part of a split wave is listed first, and is not new.
        let added = &step.waves_added[usize::from(step.split.is_some())..];
        let beach: &[(Wave, Conic)] = &sweep.frame(finest).beach.waves;

        for wave in added {
            let (_, curve) = beach.iter().find(|(other, _)| other.id() == wave.id()).expect("it is on the beach line");
            let ink = color(style.hue(wave.site(), &Palette::LIGHT).ink);
            let painted = panes.iter().filter_map(|pane| pane.painted_bounds(curve, ink));
            let width = painted.map(|bounds| width_of(curve, bounds)).fold(0.0, f64::max);
            self.waves += 1;
            if width >= LEAST_WAVE_WIDTH {
                continue;
            }
            if is_tie || of_tilt.contains(&wave.id()) {
                self.tied_waves += 1;
            } else {
                let name = style.names.side(wave.side());
                self.faults.push(format!("a new wave of {name} is {width:.1} pixels wide"));
            }
        }
    }

    /// The two ends of each new wave, which are breakpoints unless they are at infinity.
    fn check_new_breakpoints(&mut self, step: &Step, playback: &mut Playback, panes: &[Pane]) {
        let frame = playback.sweep_mut().unwrap().frame(panes[0].view.tolerance());
        if !frame.has_room {
            return;
        }
        let ends = frame.new_waves().flat_map(|(_, curve)| [curve.start, curve.end].map(|end| curve.point(end)));
        for at in ends.filter(|at| at.is_finite()) {
            self.breakpoints += 1;
            if is_in_sight(at, panes) {
                continue;
            }
            self.far_breakpoints += 1;
            println!("    step {}: a new breakpoint is beyond the rim", step.number);
            if !has_rim_arrow(&panes[0]) {
                self.faults.push(format!("the new breakpoint at ({:.2}, {:.2}) is not to be seen", at.x, at.y));
            }
        }
    }

    fn check_queued_events(&mut self, step: &Step, panes: &[Pane]) {
        let is_hidden = step.queued.iter().any(|event| !is_in_sight(event.at, panes));
        if is_hidden && !has_rim_arrow(&panes[0]) {
            self.faults.push("a queued event is not to be seen".to_owned());
        }
    }

    fn check_tag(&mut self, playback: &Playback, canvas: &Pane) {
        let Some(tag) = canvas.texts.iter().find(|painted| painted.text.starts_with("↕ sweep line")) else { return };
        for site in playback.sites().ids() {
            if let Site::Point { at } = playback.style().sites[site.index()]
                && tag.ink.inflated(TAG_CLEARANCE).contains(canvas.window_from_world(at))
            {
                self.faults.push(format!("the tag of the sweep line covers {}", playback.names().site(site)));
            }
        }
    }

    /// The label has to be on the canvas itself.
    fn check_label(&mut self, name: &str, playback: &Playback, panes: &[Pane]) {
        self.names += 1;
        let canvas = &panes[0];
        let Some(label) = canvas.texts.iter().find(|painted| painted.text == name) else {
            self.faults.push(format!("{name} has no label"));
            return;
        };
        if let Some(obstacle) = obstacle_to(label, playback, canvas) {
            self.faults.push(format!("the label of {name} is not clear of {obstacle}"));
        }
    }
}

fn is_in_sight(at: Point, panes: &[Pane]) -> bool {
    panes.iter().any(|pane| pane.shows(Rect::around(pane.window_from_world(at), 0.0)))
}

fn has_rim_arrow(canvas: &Pane) -> bool {
    canvas.texts.iter().any(|painted| painted.text.starts_with("to "))
}

/// A wave that passes the apex of its parabola has two arms, and is measured from left to right. Any other is a single
/// stroke, and is measured from end to end: beside a curve it may stand upright, at any magnification.
fn width_of(wave: &Conic, painted: Rect) -> f64 {
    let has_two_arms = wave.kind == ConicKind::Parabola && wave.start < 0.0 && 0.0 < wave.end;
    if has_two_arms { painted.width() } else { painted.min.distance(painted.max) }
}

fn obstacle_to(label: &PaintedText, playback: &Playback, pane: &Pane) -> Option<String> {
    if !pane.shows(label.ink) {
        return Some("the rim or the inset".to_owned());
    }
    if let Some(mark) = pane.marks.iter().find(|mark| mark.overlaps(label.ink)) {
        return Some(format!("the mark {mark:?}"));
    }
    let mut other_texts = pane.texts.iter().filter(|other| !std::ptr::eq(*other, label));
    if let Some(other) = other_texts.find(|other| other.ink.overlaps(label.ink)) {
        return Some(format!("\"{}\"", other.text));
    }
    let mut sweep_lines = pane.lines.iter().filter(|line| line.color == color(Palette::LIGHT.sweep));
    if playback.sweep().is_some() && sweep_lines.any(|line| !label.ink.clip(&line.points).is_empty()) {
        return Some("the sweep line".to_owned());
    }
    let is_under = |site: &SiteId| pane.runs_through(&playback.style().sites[site.index()].curve(), label.ink);
    playback.sites().ids().find(is_under).map(|site| playback.names().site(site))
}

/// Whether `name` is in `words`, and not just as a part of a longer name, as "c1" is of "c12", "c1.2" and "c1×c2′".
fn is_named_in(words: &str, name: &str) -> bool {
    let joins = |letter: char| letter.is_alphanumeric() || "×′″‴".contains(letter);
    words.match_indices(name).any(|(start, _)| {
        let after = &words[start + name.len()..];
        !words[..start].ends_with(joins) && !after.strip_prefix('.').unwrap_or(after).starts_with(joins)
    })
}

#[test]
fn every_step_of_every_lesson_can_be_seen() {
    let mut window = Window::launch(None);
    let mut findings = Findings::default();
    let mut report = Vec::new();
    for (index, lesson) in lessons::all().iter().enumerate() {
        window.app_mut().run(TeachCommand::OpenLesson(index).into());
        window.settle();
        // Some lessons open on the cones, and have the canvas a key away.
        if window.app().shell.settings.shows_cones {
            window.key(Key::N);
        }
        window.key(Key::Home);
        assert_eq!(window.document().scene().title, lesson.title);
        let insets_before = findings.insets;
        for step in 1..=window.playback().len() {
            window.key(Key::ArrowRight);
            assert_eq!(window.position(), step);
            findings.check(&window);
            let heading = format!("lesson {} ({}), step {step}", index + 1, lesson.title);
            report.extend(findings.faults.drain(..).map(|fault| format!("{heading}: {fault}")));
        }
        println!("{}: {} steps, {} insets", lesson.title, window.playback().len(), findings.insets - insets_before);
    }
    let Findings { steps, insets, waves, tied_waves, names, breakpoints, far_breakpoints, .. } = findings;
    println!("{breakpoints} new breakpoints, {far_breakpoints} of them beyond the rim");
    println!("{steps} steps, {insets} insets, {names} names, {waves} new waves, {tied_waves} of them in exact ties");
    assert!(report.is_empty(), "{} faults:\n{}", report.len(), report.join("\n"));
    assert!(10 * far_breakpoints < breakpoints, "the view leaves too many breakpoints to arrows");
    assert!(insets > 0 && waves > tied_waves && names > steps, "the test has looked at too little");
}
