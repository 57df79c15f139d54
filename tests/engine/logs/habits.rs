//! Correct programs pass, whatever their habits.

use super::*;

const TIE_HABITS: [&str; 7] = [
    "",
    "--site-first",
    "--under=right",
    "--under=vertex",
    "--right-to-left",
    "--site-first --under=vertex --right-to-left",
    "--site-first --under=right --log-false-alarms",
];
const PRINTING_HABITS: [&str; 5] = [
    "--from-one",
    "--from-one --letter --log-false-alarms",
    "--decimals=6",
    "--decimals=2 --site-first",
    "--decimals=0",
];

fn for_each_scene(seeds: std::ops::Range<u64>, check: impl Fn(&[Point])) {
    for family in FAMILIES {
        for seed in seeds.clone() {
            check(&family.scene(seed));
        }
    }
}

fn assert_log_passes(points: &[Point], switches: &str, degrees: f64) {
    let log = student_log(points, switches);
    assert_eq!(compare_at(points, &log, degrees).difference, None, "{switches}\n{points:?}\n{log}");
}

#[test]
fn logs_pass_with_any_habit_for_ties_and_for_printing() {
    for_each_scene(0..60, |points| {
        for switches in TIE_HABITS.into_iter().chain(PRINTING_HABITS) {
            assert_log_passes(points, switches, 0.0);
        }
    });
}

#[test]
fn logs_of_sweeps_upwards_and_sideways_pass_at_their_angle() {
    for_each_scene(100..130, |points| {
        for (heading, degrees) in [("right", 90.0), ("up", 180.0), ("left", 270.0), ("left", -90.0)] {
            assert_log_passes(points, &format!("--sweep={heading}"), degrees);
            assert_log_passes(points, &format!("--sweep={heading} --from-one --decimals=3 --under=vertex"), degrees);
        }
    });
}

#[test]
fn the_student_without_a_bug_has_the_right_diagram() {
    for_each_scene(200..220, |points| {
        for switches in TIE_HABITS.into_iter().chain(["--sweep=right", "--sweep=up", "--sweep=left"]) {
            assert!(has_right_diagram(points, switches), "{switches}\n{points:?}");
        }
    });
}

/// A comparison that judged only a few lines would pass the tests above too.
#[test]
fn damage_to_the_last_line_of_any_height_is_found_at_that_line() {
    for family in [Family::Random, Family::Lattice, Family::Cocircular, Family::Tenths] {
        for seed in 0..20 {
            let points = family.scene(seed);
            let log = student_log(&points, "");
            let lines: Vec<&str> = log.lines().collect();
            let height = |line: &str| line.split(['=', ':']).nth(1).unwrap().parse::<f64>().unwrap();
            for (index, line) in lines.iter().enumerate() {
                let shares_height = lines.get(index + 1).is_some_and(|next| height(line) - height(next) < 1e-9);
                let longer = format!("{line} 0");
                let mut damaged = lines.clone();
                damaged[index] = &longer;
                let found = difference(&points, &damaged.join("\n")).map(|difference| difference.line);
                let is_at_infinity = height(line) < -1e12;
                if !shares_height && !is_at_infinity {
                    assert_eq!(found, Some(index + 1), "{points:?}\n{log}");
                }
            }
        }
    }
}

#[test]
fn only_the_last_line_at_a_height_is_judged() {
    let row = points(&[(0.0, 2.0), (1.0, 2.0), (2.0, 2.0)]);
    assert_eq!(difference(&row, "2: 1\n2: 1 1 1\n2: 0 1 2"), None);
}

#[test]
fn rows_count_duplicates_and_either_copy_names_the_site() {
    let scene = points(&[(0.0, 2.0), (0.0, 2.0), (1.0, 0.0)]);
    for log in ["2: 0\n0: 0 2 0", "2: 1\n0: 1 2 1", "2: 2\n0: 2 3 2", "2: 0\n0: 0 1 0"] {
        assert_eq!(difference(&scene, log), None, "{log}");
    }
    assert_eq!(difference(&scene, "2: 0 1\n0: 0 1 2 1").unwrap().line, 1);
}

#[test]
fn an_arc_of_collinear_sites_may_vanish_at_infinity_but_no_other() {
    let diagonal = points(&[(0.3, 0.9), (0.2, 0.6), (0.1, 0.3)]);
    let log = "0.9: 0\n0.6: 0 1 0\n0.3: 0 1 2 1 0\n";
    assert_eq!(difference(&diagonal, &format!("{log}-3.1e15: 0 2 1 0")), None);
    assert_eq!(difference(&diagonal, &format!("{log}-3.1e15: 0 1 1 0")).unwrap().line, 4);
    assert_eq!(difference(&diagonal, &format!("{log}-31: 0 2 1 0")).unwrap().line, 4);
}

#[test]
fn an_event_far_away_is_required_if_rounding_cannot_explain_it_away() {
    // So many digits show that the program does not compute in `f32`.
    let bent = points(&[(0.0, 0.0), (1.0, 1.234_567_890_1e-7), (2.0, 0.0)]);
    let log = student_log(&bent, "");
    let (without_last_event, _) = log.trim_end().rsplit_once('\n').unwrap();
    assert_eq!(difference(&bent, &log), None);
    assert!(difference(&bent, without_last_event).unwrap().stops_early);
}
