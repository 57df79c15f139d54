//! The forms that a log may have.

use super::*;

/// The arc of the middle site vanishes at y = −√2 / 100 = −0.01414213….
fn small_triangle() -> Vec<Point> {
    points(&[(-0.01, 0.01), (0.01, 0.01), (0.01, -0.01)])
}

const EVENTS: [(f64, &[usize]); 4] =
    [(0.01, &[0]), (0.01, &[0, 1]), (-0.01, &[0, 1, 2, 1]), (-std::f64::consts::SQRT_2 / 100.0, &[0, 2, 1])];

/// The log is read in full: it passes with each height judged, and fails with a wrong last line.
fn assert_is_read(line: impl Fn(f64, &[usize]) -> String) {
    let mut events = EVENTS;
    let log = |events: &[(f64, &[usize])]| events.iter().map(|&(y, arcs)| line(y, arcs)).collect::<String>();
    let comparison = compare_at(&small_triangle(), &log(&events), 0.0);
    assert_eq!((comparison.difference, comparison.right_count), (None, 3), "{}", log(&events));

    events[3].1 = &[0, 1, 2];
    assert!(!difference(&small_triangle(), &log(&events)).unwrap().stops_early, "{}", log(&events));
}

fn joined(arcs: &[usize], letter: &str, separator: &str) -> String {
    arcs.iter().map(|arc| format!("{letter}{arc}")).collect::<Vec<_>>().join(separator)
}

#[test]
fn heights_may_be_printed_in_any_usual_way() {
    let formats: [fn(f64) -> String; 9] = [
        |y| format!("{y}"),
        |y| format!("y={y:.3}"),
        |y| format!("{y:+.2e}"),
        |y| format!("Y = {y:.6E} "),
        |y| format!("event 12 at (0.5,{y:.4}) of p3"),
        |y| format!("y={y:.4}").replace('-', "−"),
        |y| format!("y={y:.4}").replace("0.", "."),
        |y| format!("y={y:.4}").replace('.', ","),
        |y| if y.abs() == 0.01 { format!("{y:.12}") } else { format!("{y:.3}") },
    ];
    for format in formats {
        assert_is_read(|y, arcs| format!("{}: {}\n", format(y), joined(arcs, "", " ")));
    }
}

#[test]
fn lists_may_have_brackets_commas_arrows_and_comments() {
    assert_is_read(|y, arcs| format!("{y}: {arcs:?}\n"));
    assert_is_read(|y, arcs| format!("{y}:{}\n", joined(arcs, "", ",")));
    assert_is_read(|y, arcs| format!("{y}: ['{}']\n", joined(arcs, "s", "', '")));
    assert_is_read(|y, arcs| format!("{y}: {}\n", joined(arcs, "site_", "->")));
    assert_is_read(|y, arcs| format!("{y}:\t{} # queue: 2\n", joined(arcs, "P", " | ")));
    assert_is_read(|y, arcs| format!("{{\"y\": {y}, \"arcs\": {arcs:?}}}\n"));
    assert_is_read(|y, arcs| format!("{{\"step\":7,\"at\":[3.5,{y}],\"beach\":{arcs:?},\"text\":\"a: 1\"}}\n"));
}

#[test]
fn line_ends_colours_and_prefixes_do_not_matter() {
    assert_is_read(|y, arcs| format!("\u{feff}{y}: {arcs:?}\r\n"));
    assert_is_read(|y, arcs| format!("{y}: {arcs:?}\r"));
    assert_is_read(|y, arcs| format!("\x1b[1;32m{y}\x1b[0m: {arcs:?}\n"));
    assert_is_read(|y, arcs| format!("[12:30:01] DEBUG:sweep: y={y}: beach line: {arcs:?}\n"));
    assert_is_read(|y, arcs| format!("# y={y}: {arcs:?}\n0.5 0.5\n"));
}

#[test]
fn other_lines_with_a_colon_are_passed_over_and_counted() {
    let chatter =
        "Sites: 3\nstarted 12:30:01\nStep 3:\nStep 3: 2 events left\nvertex 1: (0.5, 0.5)\n# row 1: 7\np3: 0 1\n";
    assert_is_read(|y, arcs| format!("{chatter}y={y}: {arcs:?}\n"));

    let comparison = compare_at(&points(&[(0.0, 2.0)]), &format!("hello\n{chatter}y=2: 0"), 0.0);
    assert!(
        comparison.notes.iter().any(|note| note.starts_with("7 lines with a colon") && note.ends_with("number 2."))
    );
}

#[test]
fn a_height_is_as_exact_as_the_digits_of_the_whole_log() {
    let log = |last: &str| format!("0.01: 0 1\n-0.01: 0 1 2 1\n{last}: 0 2 1");
    assert_eq!(difference(&small_triangle(), &log("-0.014")), None);
    assert_eq!(difference(&small_triangle(), &log("-0.013")).unwrap().line, 3);
    assert_eq!(difference(&small_triangle(), &log("-0.0141421356")), None);
    assert_eq!(difference(&small_triangle(), &log("-0.014142135600000")).unwrap().line, 3);
}

#[test]
fn a_log_without_beach_lines_is_refused_with_the_cause() {
    let refusals = [
        (" \r\n", "empty"),
        ("\0\0 2: 0", "not text"),
        ("0.5 0.5\n", "no line has a colon"),
        ("Sites: 3\n", "not even `Sites: 3`"),
        ("{\"step\":1,\"at\":[0,2],\"text\":\"The first site.\"}\n", "--beach"),
        ("\n{\"at\":[0,NaN],\"beach\":[0]}", "line 2, column 10"),
        ("y=2: 0\ny=1: 0 -1 0\n", "line 2: `-1` is not a site"),
        ("y=2: 0\ny=1: 0 1.5 0\n", "line 2: `1.5` is not a site"),
    ];
    for (text, cause) in refusals {
        let error = Log::parse(text).unwrap_err().to_string();
        assert!(error.contains(cause), "{text}: {error}");
    }
}

#[test]
fn no_garbled_log_panics() {
    let pieces =
        [":", "\n", " ", "-", "e", "9", "0", ",", ".", "#", "nan", "inf", "1e999", "−", "é", "\x1b[", "{", "p"];
    let mut rng = Rng::with_seed(0);
    for seed in 0..3000 {
        let points = Family::Lattice.scene(seed);
        let mut text = student_log(&points, "--decimals=2");
        for _ in 0..rng.usize(1..6) {
            let start = text.floor_char_boundary(rng.usize(..=text.len()));
            let end = text.floor_char_boundary(start + rng.usize(..4));
            text.replace_range(start..end, rng.choice(pieces).unwrap());
        }
        if Log::parse(&text).is_ok()
            && let Some(difference) = compare_at(&points, &text, 90.0 * (seed % 2) as f64).difference
        {
            assert!(difference.height.is_finite() && difference.line <= text.lines().count(), "{text}");
        }
    }
}
