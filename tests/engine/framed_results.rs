//! Results of other programs that are cut to a frame, or leave out a list that is empty.

use beachline::Timeline;
use beachline::debug::{Claim, Mismatch};

use super::*;

/// Its diagram is one vertex at (2, 2), and four rays.
const SQUARE: &str = "Point(at: (0, 4)), Point(at: (4, 4)), Point(at: (0, 0)), Point(at: (4, 0))";
const RAYS: &str = "2 2\n2 2 2 9\n2 2 2 -5\n2 2 9 2\n2 2 -5 2\n";
const CORNERS: &str = "-5 -5\n9 -5\n9 9\n-5 9\n";
const SIDES: &str = "-5 -5 9 -5\n9 -5 9 9\n9 9 -5 9\n-5 9 -5 -5\n";
const CUTS: &str = "2 9\n2 -5\n9 2\n-5 2\n";

/// Its only vertex is at (0, −49.5).
const FLAT: &str = "Point(at: (-10, 0)), Point(at: (0, 1)), Point(at: (10, 0))";

fn mismatches_of(list: &str, claim: &Claim) -> Vec<Mismatch> {
    let comparison = claim.compare(&Timeline::new(shapes(list)).unwrap(), None).unwrap();
    comparison.differences.iter().map(|difference| difference.mismatch).collect()
}

fn mismatches(list: &str, parts: &[&str]) -> Vec<Mismatch> {
    mismatches_of(list, &Claim::parse(&parts.concat()).unwrap())
}

#[test]
fn the_sides_corners_and_cuts_of_a_frame_may_be_listed() {
    assert_eq!(mismatches(SQUARE, &[RAYS, CUTS]), []);
    assert_eq!(mismatches(SQUARE, &[RAYS, SIDES]), []);
    assert_eq!(mismatches(SQUARE, &[RAYS, CUTS, CORNERS, SIDES]), []);
    assert_eq!(mismatches(SQUARE, &["2 2\n", CUTS, CORNERS]), []);
}

#[test]
fn a_frame_excuses_nothing_inside_it() {
    assert_eq!(mismatches(SQUARE, &[RAYS, CORNERS, SIDES, "7 7\n"]), [Mismatch::Extra]);
    assert_eq!(mismatches(SQUARE, &[RAYS, SIDES, "2 9 9 2\n"]), [Mismatch::Extra]);
    assert_eq!(mismatches(SQUARE, &[CUTS, CORNERS]), [Mismatch::Missing]);
    assert_eq!(mismatches(SQUARE, &[RAYS, "9 -5 9 9\n"]), [Mismatch::Extra]);
}

#[test]
fn a_vertex_may_be_left_out_only_if_it_is_beyond_the_frame() {
    let upper_ends = "-6 10.5\n6 10.5\n";
    assert_eq!(mismatches(FLAT, &[upper_ends, "-6 10.5 -4 -9.5\n6 10.5 4 -9.5\n"]), []);
    assert_eq!(
        mismatches(FLAT, &[upper_ends, "-6 10.5 0 -49.5\n6 10.5 0 -49.5\n0 -49.5 0 -60\n"]),
        [Mismatch::Missing]
    );
    assert_eq!(mismatches(FLAT, &[""]), [Mismatch::Missing]);
}

#[test]
fn an_edge_may_cross_the_scene_from_one_very_far_point_to_another() {
    let row = "Point(at: (0, 0)), Point(at: (2, 0)), Point(at: (4, 0))";
    let first = "1 -9 1 9\n";
    assert_eq!(mismatches(row, &[first, "3 -1e9 3 1e9\n"]), []);
    assert_eq!(mismatches(row, &[first]), [Mismatch::Missing]);
}

#[test]
fn an_edge_to_a_very_far_vertex_does_not_call_for_the_unbounded_ones() {
    // The first three points have their vertex at (0, 5e11), which a program in doubles may well miss by a thousandth.
    let nearly_a_row = "Point(at: (-10, 1e-10)), Point(at: (0, 0)), Point(at: (10, 1e-10)), Point(at: (0, -10))";
    let with_one_below = format!("{nearly_a_row}, Point(at: (10, -30))");
    let diagram = Diagram::compute(shapes(&with_one_below)).unwrap();
    let mut bounded = String::new();
    for edge in diagram.edges() {
        let (Some(from), Some(to)) = (edge.from(), edge.to()) else { continue };
        for at in [from, to].map(|vertex| vertex.precise_circle().center) {
            bounded += &format!("{} {} ", at.x, if at.y > 1e9 { 1.001 * at.y } else { at.y });
        }
        bounded.push('\n');
    }
    assert_eq!(mismatches(&with_one_below, &[&bounded]), []);
}

#[test]
fn empty_output_is_read_in_the_manner_of_the_program() {
    let in_manner = |text: &str, usual: &str| {
        mismatches_of(SQUARE, &Claim::parse(text).unwrap().in_the_manner_of(&Claim::parse(usual).unwrap()))
    };
    assert_eq!(in_manner("", "0 0 1 1"), []);
    assert_eq!(in_manner("", "0 0\n0 0 1 1"), [Mismatch::Missing]);
    assert_eq!(in_manner(&RAYS["2 2\n".len()..], "0 0\n0 0 1 1"), [Mismatch::Missing]);
}
