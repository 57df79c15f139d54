//! Which algorithm runs on a scene.

use beachline::Shape;
use beachline::algorithms::Algorithm;
use beachline::textbook::Direction;

/// Without another choice, the textbook sweep takes all that it can, and the general sweep the rest.
pub fn algorithm_for(choice: Option<Algorithm>, shapes: &[Shape], degrees: f64) -> Algorithm {
    let mut candidates = choice.into_iter().chain([Algorithm::Textbook]);
    candidates.find(|&algorithm| obstacle(algorithm, shapes, degrees).is_none()).unwrap_or(Algorithm::Sweep)
}

/// Why an algorithm cannot be stepped through for these shapes and this sweep angle, if it cannot.
pub fn obstacle(algorithm: Algorithm, shapes: &[Shape], degrees: f64) -> Option<String> {
    if let Err(why) = algorithm.check_story(shapes) {
        return Some(why.to_string());
    }
    let is_slanted = algorithm == Algorithm::Textbook && Direction::from_degrees(degrees).is_none();
    is_slanted.then(|| "it turns its line only by quarter turns".to_owned())
}
