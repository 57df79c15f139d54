//! Each bug that can be planted in `examples/student` is caught and named.

use super::*;

#[derive(Debug, Default)]
struct Tally {
    /// The logs that are found wrong.
    caught: usize,
    /// Those for which the planted bug is named, or one that leaves the very same lines up to the wrong one.
    fitting: usize,
    named: usize,
}

fn tally(planted: KnownBug, habits: &str, degrees: f64) -> Tally {
    let mut tally = Tally::default();
    for family in [Family::Random, Family::Lattice, Family::Cocircular, Family::Tenths] {
        for seed in 0..40 {
            let points = family.scene(seed);
            let log_with = |bug: KnownBug| student_log(&points, &format!("--bug={} {habits}", bug.key()));
            let log = log_with(planted);
            let Some(found) = compare_at(&points, &log, degrees).difference else { continue };
            let leaves_same_lines = |bug| log_with(bug).lines().take(found.line).eq(log.lines().take(found.line));
            tally.caught += 1;
            tally.fitting += usize::from(found.bug.is_some_and(leaves_same_lines));
            tally.named += usize::from(found.bug == Some(planted));
        }
    }
    tally
}

#[test]
fn each_planted_bug_is_caught_in_the_log_and_named() {
    let programs = [
        ("", 0.0),
        ("--site-first --under=right --from-one --decimals=5", 0.0),
        ("--sweep=up --log-false-alarms", 180.0),
    ];
    let mut shortfalls = Vec::new();
    for &bug in KnownBug::ALL {
        for (habits, degrees) in programs {
            let tally = tally(bug, habits, degrees);
            println!("{bug:?} {habits}: {tally:?}");
            if tally.named < 10 || tally.named * 5 < tally.caught * 4 || tally.fitting * 20 < tally.caught * 19 {
                shortfalls.push((bug, habits, tally));
            }
        }
    }
    assert!(shortfalls.is_empty(), "{shortfalls:#?}");
}

/// Without ties, and with enough events, nothing is left to chance.
#[test]
fn on_forty_random_points_the_name_is_always_right() {
    let needs_ties = [KnownBug::TopRow, KnownBug::UnsortedTopRow, KnownBug::EventOnLine, KnownBug::Duplicates];
    for seed in 0..20 {
        let mut rng = Rng::with_seed(seed);
        let points: Vec<Point> = (0..40).map(|_| Family::Random.point(&mut rng)).collect();
        for bug in KnownBug::ALL {
            let log = student_log(&points, &format!("--bug={}", bug.key()));
            let wanted = if needs_ties.contains(bug) { None } else { Some(Some(*bug)) };
            assert_eq!(difference(&points, &log).map(|difference| difference.bug), wanted, "seed {seed}");
        }
    }
}

#[test]
fn each_planted_bug_also_shows_in_the_diagram() {
    for &bug in KnownBug::ALL {
        let switch = format!("--bug={}", bug.key());
        assert!((0..40).any(|seed| !has_right_diagram(&Family::Lattice.scene(seed), &switch)), "{bug:?}");
    }
}

#[test]
fn the_student_has_no_bug_without_a_name() {
    let keys: Vec<&str> = KnownBug::ALL.iter().map(|bug| bug.key()).collect();
    assert_eq!(student::options::BUGS.map(|(key, _)| key)[..], keys);
}

/// A program that looks for the arc of a stale event, and does not find it, prints no more.
#[test]
fn a_log_that_ends_at_the_first_false_alarm_is_taken_for_a_crash_on_it() {
    let mut names = Vec::new();
    for seed in 0..40 {
        let points = Family::Random.scene(seed);
        let log = student_log(&points, "--log-false-alarms");
        if let Some((before_alarm, _)) = log.split_once("alarm") {
            names.extend(difference(&points, before_alarm).map(|difference| difference.bug));
        }
    }
    let count = |bug: KnownBug| names.iter().filter(|&&name| name == Some(bug)).count();
    let counts = [KnownBug::FalseAlarm, KnownBug::NeighbourEvents].map(count);
    assert!(counts[0] > 0 && counts[1] > 0 && (counts[0] + counts[1]) * 10 >= names.len() * 8, "{names:?}");
}

#[test]
fn damage_that_no_known_bug_would_do_gets_no_name() {
    let scene = points(&[(0.0, 4.0), (3.0, 3.0), (1.0, 0.0)]);
    for log in ["4: 0\n3: 1 0 1", "4: 0\n3: 0 1 0\n2: 0 1", "4: 0\n3: 0 1 0"] {
        assert_eq!(difference(&scene, log).unwrap().bug, None, "{log}");
    }
}
