//! What a scene file says it is about: the names in its `show` field, to and from an algorithm and uses.

use beachline::algorithms::Algorithm;
use beachline::geometry::{LARGEST, SMALLEST};
use beachline::scene::Show;
use beachline::{Scene, Shape};

use super::uses::{Use, Uses};

/// As scene files and the command line spell them.
pub const ALGORITHMS: [(&str, Algorithm); 4] = [
    ("sweep", Algorithm::Sweep),
    ("divide", Algorithm::Divide),
    ("half-planes", Algorithm::HalfPlanes),
    ("nesting", Algorithm::Nesting),
];

const USES: [(&str, Use); 8] = [
    ("delaunay", Use::Delaunay),
    ("hull", Use::Hull),
    ("closest-pair", Use::ClosestPair),
    ("nearest", Use::Nearest),
    ("spanning-tree", Use::SpanningTree),
    ("post-office", Use::PostOffice),
    ("empty-circle", Use::EmptyCircle),
    ("medial-axis", Use::MedialAxis),
];

fn named<T: Copy>(table: &[(&str, T)], name: &str, warnings: &mut Vec<String>) -> Option<T> {
    let found = table.iter().find(|(own, _)| *own == name).map(|&(_, found)| found);
    warnings.extend(found.is_none().then(|| format!("`show` names {name:?}, which is unknown and ignored")));
    found
}

/// The algorithm and the uses that a scene opens with. What cannot be had is left out, with a warning.
pub fn read(scene: &Scene, warnings: &mut Vec<String>) -> (Algorithm, Uses) {
    let (show, mut uses) = (&scene.show, Uses::fitting(Shape::bounds_of(&scene.shapes)));
    let mut on: Vec<Use> = show.with.iter().filter_map(|name| named(&USES, name, warnings)).collect();
    let algorithm = show.algorithm.as_ref().and_then(|name| named(&ALGORITHMS, name, warnings)).unwrap_or_default();
    let refusal = algorithm.check_story(&scene.shapes).err();
    warnings.extend(refusal.as_ref().map(|why| format!("{} does not apply: {why}", algorithm.name().to_lowercase())));
    let length = |length: Option<f64>| length.filter(|length| (SMALLEST..=LARGEST).contains(length));
    let path =
        show.path.filter(|ends| ends.iter().all(|end| end.x.abs().max(end.y.abs()) <= LARGEST && end.is_finite()));
    if (length(show.offset), length(show.disc), path.is_some()) != (show.offset, show.disc, show.path.is_some()) {
        warnings.push("`show` has a number that is out of range, and is ignored".to_owned());
    }
    on.extend([length(show.offset).map(|_| Use::Offset), path.map(|_| Use::WidestPath)].into_iter().flatten());
    (uses.distance, uses.is_pocket) = (length(show.offset).unwrap_or(uses.distance), show.pocket);
    (uses.ends, uses.disc) = (path.unwrap_or(uses.ends), length(show.disc).unwrap_or(0.0));
    uses.pruning = show.prune.filter(|angle| angle.is_finite()).unwrap_or(uses.pruning);
    (if refusal.is_some() { Algorithm::Sweep } else { algorithm }, uses.with(&on))
}

/// Only what differs from a plain sweep is written.
pub fn write(algorithm: Algorithm, uses: &Uses) -> Show {
    let mut show = Show::default();
    show.algorithm = ALGORITHMS[1..].iter().find(|&&(_, own)| own == algorithm).map(|&(name, _)| name.to_owned());
    show.with = USES.iter().filter(|&&(_, one)| uses.has(one)).map(|&(name, _)| name.to_owned()).collect();
    show.prune = uses.has(Use::MedialAxis).then_some(uses.pruning);
    (show.offset, show.pocket) =
        (uses.has(Use::Offset).then_some(uses.distance), uses.has(Use::Offset) && uses.is_pocket);
    show.path = uses.has(Use::WidestPath).then_some(uses.ends);
    show.disc = show.path.map(|_| uses.disc).filter(|&radius| radius > 0.0);
    show
}
