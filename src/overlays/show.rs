//! A scene's `show` field, to and from the algorithm, the overlays and the staging that it names.

use beachline::algorithms::Algorithm;
use beachline::geometry::{LARGEST, SMALLEST};
use beachline::scene::Show;
use beachline::textbook::Arithmetic;
use beachline::{Point, Scene, Shape};

use super::choice::OverlayChoice;
use super::definition::Switch;
use super::staging::Staging;
use super::{medial_axis, offset, switched_by_key, widest_path};

/// What a scene is about.
#[derive(Clone, Debug, PartialEq)]
pub struct SceneTopic {
    /// Without one, the window picks a sweep that suits the shapes, and the command line takes the general sweep.
    pub algorithm: Option<Algorithm>,
    pub overlays: OverlayChoice,
    pub staging: Staging,
}

impl SceneTopic {
    /// What a scene opens with. What cannot be had is left out, with a warning.
    pub fn of(scene: &Scene, warnings: &mut Vec<String>) -> Self {
        let mut overlays = OverlayChoice::fitting(Shape::bounds_of(&scene.shapes));
        for key in &scene.show.with {
            match switched_by_key().find(|overlay| overlay.key == key) {
                Some(overlay) => overlays.set(overlay, true),
                None => warnings.push(unknown(key)),
            }
        }
        let mut algorithm = read_algorithm(scene, warnings);
        read_numbers(&scene.show, &mut overlays, warnings);
        let mut staging = Staging::of(&scene.show, warnings);
        if staging.arithmetic != Arithmetic::Exact {
            match obstacle_to_rounding(algorithm, &scene.shapes) {
                None => algorithm = Some(Algorithm::Textbook),
                Some(why) => {
                    warnings.push(format!("`show` asks for {}, which is ignored: {why}", staging.arithmetic));
                    staging.arithmetic = Arithmetic::Exact;
                }
            }
        }
        Self { algorithm, overlays, staging }
    }

    /// Whether it is stepped through by one of the two sweeps.
    pub fn is_sweep(&self) -> bool {
        self.algorithm.is_none_or(Algorithm::is_fortunes_sweep)
    }

    /// Only what differs from a plain sweep is written.
    pub fn to_show(&self) -> Show {
        let options = &self.overlays.options;
        let mut show = Show::default();
        show.algorithm = self.algorithm.map(|algorithm| algorithm.key().to_owned());
        let named = self.overlays.on().filter(|overlay| overlay.switch == Switch::Key);
        show.with = named.map(|overlay| overlay.key.to_owned()).collect();
        if self.overlays.has(&medial_axis::OVERLAY) {
            show.prune = Some(options.pruning);
        }
        if self.overlays.has(&offset::OVERLAY) {
            show.offset = Some(options.offset_distance);
            show.pocket = options.is_pocket;
        }
        show.path = self.overlays.path_ends();
        if show.path.is_some() && options.disc_radius > 0.0 {
            show.disc = Some(options.disc_radius);
        }
        self.staging.write_to(&mut show);
        show
    }
}

/// Why a scene cannot be swept in inexact arithmetic, if it cannot.
fn obstacle_to_rounding(algorithm: Option<Algorithm>, shapes: &[Shape]) -> Option<String> {
    if algorithm.is_some_and(|algorithm| algorithm != Algorithm::Textbook) {
        return Some("only the textbook sweep can round".to_owned());
    }
    let why = Algorithm::Textbook.check_story(shapes).err()?;
    Some(format!("only the textbook sweep can round, and {why}"))
}

fn unknown(key: &str) -> String {
    format!("`show` names {key:?}, which is unknown and ignored")
}

fn read_algorithm(scene: &Scene, warnings: &mut Vec<String>) -> Option<Algorithm> {
    let key = scene.show.algorithm.as_ref()?;
    let Some(algorithm) = Algorithm::from_key(key) else {
        warnings.push(unknown(key));
        return None;
    };
    if let Err(why) = algorithm.check_story(&scene.shapes) {
        warnings.push(format!("{} does not apply: {why}", algorithm.name().to_lowercase()));
        return None;
    }
    Some(algorithm)
}

/// Takes the numbers that are in range. An offset's distance and a path's ends also switch their overlay on.
fn read_numbers(show: &Show, overlays: &mut OverlayChoice, warnings: &mut Vec<String>) {
    let offset_distance = show.offset.filter(is_length);
    let disc_radius = show.disc.filter(is_length);
    let path_ends = show.path.filter(|ends| ends.iter().all(is_place));
    if offset_distance != show.offset || disc_radius != show.disc || path_ends != show.path {
        warnings.push("`show` has a number that is out of range, and is ignored".to_owned());
    }

    if let Some(distance) = offset_distance {
        overlays.set(&offset::OVERLAY, true);
        overlays.options.offset_distance = distance;
    }
    overlays.options.is_pocket = show.pocket;
    if let Some(ends) = path_ends {
        overlays.set(&widest_path::OVERLAY, true);
        overlays.options.path_ends = ends;
    }
    overlays.options.disc_radius = disc_radius.unwrap_or(0.0);
    if let Some(degrees) = show.prune.filter(|degrees| degrees.is_finite()) {
        overlays.options.pruning = degrees;
    }
}

fn is_length(length: &f64) -> bool {
    (SMALLEST..=LARGEST).contains(length)
}

fn is_place(point: &Point) -> bool {
    point.x.abs() <= LARGEST && point.y.abs() <= LARGEST
}
