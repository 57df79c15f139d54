//! `grade`, on a correct program that the stand-in gives other conventions and faults.

use super::*;

/// The exit code and what was said, when the stand-in plays a role.
fn grade_stand_in(scratch: &Scratch, options: &[&str], role: &[&str]) -> (i32, String) {
    let timeout: &[&str] =
        if options.iter().any(|option| option.starts_with("--timeout")) { &[] } else { &["--timeout=60"] };
    outcome(&[&["grade", "-o", &scratch.path("")], options, timeout, &["--", &STAND_IN], role].concat())
}

/// `tests/cli/stand_in/altered_student.rs` has the alterations.
fn grade_altered(scratch: &Scratch, alterations: &[&str]) -> (i32, String) {
    grade_stand_in(scratch, &[], &[&["student"], alterations].concat())
}

/// The first word of the line for a family.
fn status<'a>(said: &'a str, family: &str) -> &'a str {
    let line = said.lines().find(|line| line.contains(&format!("  {family} "))).unwrap();
    line.split(' ').next().unwrap()
}

fn assert_passes(alterations: &[&str]) -> String {
    let (code, said) = grade_altered(&Scratch::new(), alterations);
    assert!(code == 0 && said.contains("13 of 13"), "{alterations:?}: {said}");
    said
}

#[test]
fn vertices_alone_edges_alone_and_repeats_pass() {
    for alteration in ["vertices", "edges", "twice"] {
        assert_passes(&[alteration]);
    }
}

#[test]
fn bounded_edges_alone_pass_though_there_is_then_often_no_output() {
    assert_passes(&["bounded-edges"]);
}

#[test]
fn the_line_ends_of_windows_pass() {
    assert_passes(&["crlf", "log=stdout"]);
}

#[test]
fn few_digits_pass_and_the_grade_says_what_it_could_not_judge() {
    for (format, digits) in [("%.2f", "2 decimals"), ("%.16f", "16 decimals"), ("%g", "6 significant digits")] {
        let said = assert_passes(&[&format!("digits={format}")]);
        assert!(said.contains(&format!("prints {digits}, which is too few for")), "{said}");
    }
    assert!(!assert_passes(&["digits=%.16e"]).contains("not judged"));
}

#[test]
fn few_digits_hide_no_bug() {
    let (code, said) = grade_altered(&Scratch::new(), &["digits=%.2f", "--bug=false-alarm"]);
    assert!(code == 1 && said.contains("Likely bug: false alarm not deleted"), "{said}");
}

#[test]
fn our_own_diagrams_pass_with_shapes_as_far_as_a_format_holds_them() {
    for (format, score, arcs) in [
        ("ron", "18 of 18", "pass"),
        ("plain", "17 of 17", "skipped"),
        ("txt", "14 of 14", "skipped"),
        ("svg", "17 of 17", "skipped"),
    ] {
        let scratch = Scratch::new();
        let options = ["grade", "-o", &scratch.path(""), "--shapes", "--timeout=60", "--format", format];
        let (code, said) = outcome(&[&options[..], &["--", PROGRAM, "compute", "{}"]].concat());
        assert!(code == 0 && said.contains(score), "{said}");
        assert_eq!(status(&said, "arcs"), arcs);
        assert_eq!(scratch.names(), ["report.html"]);
    }
}

#[test]
fn the_counted_format_starts_with_the_number_of_points() {
    assert_eq!(grade_stand_in(&Scratch::new(), &["--format=counted"], &["student", "counted"]).0, 0);
}

#[test]
fn a_wrong_result_does_not_shrink_to_a_crash_on_few_points() {
    let scratch = Scratch::new();
    let (code, said) = grade_altered(&scratch, &["crash-below=4", "--bug=top-row"]);
    assert_eq!(code, 1);
    assert_eq!(status(&said, "one to three points"), "crash");
    assert_eq!(status(&said, "equal heights at the top"), "wrong");
    assert_eq!(scratch.read("few.txt"), "0 0\n");
    assert_eq!(scratch.read("top-row.txt").lines().count(), 4);
}

#[test]
fn a_program_that_hangs_or_prints_without_end_times_out() {
    for (fault, words) in [("hang-on-one", "does not finish in time"), ("flood-on-one", "prints without end")] {
        let scratch = Scratch::new();
        let (code, said) = grade_stand_in(&scratch, &["--timeout=3"], &["student", fault]);
        assert!(code == 1 && said.contains(words), "{said}");
        assert_eq!(status(&said, "one to three points"), "timeout");
        assert!(scratch.read("few.out").len() < 100_000);
    }
}

#[test]
fn rays_that_point_the_wrong_way_are_not_taken_for_a_bug_of_the_sweep() {
    let (code, said) = grade_altered(&Scratch::new(), &["reversed-rays"]);
    assert!(code == 1 && said.contains("Possible cause: edges put together wrongly"), "{said}");
}

#[test]
fn a_fault_that_is_no_classic_bug_is_not_given_the_name_of_one() {
    for alterations in [&["without-second"][..], &["vertices", "right-half"]] {
        let (code, said) = grade_altered(&Scratch::new(), alterations);
        assert!(code == 1 && !said.contains("Likely bug"), "{alterations:?}: {said}");
    }
}

#[test]
fn vertices_that_are_printed_at_another_place_are_recognised() {
    for (place, cause, evidence) in [
        ("moved=to-event", "the place of the circle event printed for the vertex", "the lowest point of its circle"),
        ("moved=swapped", "coordinates swapped or negated", "(y, x) for (x, y)"),
        ("moved=mirrored", "coordinates swapped or negated", "(x, −y) for (x, y)"),
    ] {
        let (code, said) = grade_altered(&Scratch::new(), &[place]);
        assert!(code == 1 && said.contains(&format!("Possible cause: {cause}")) && said.contains(evidence), "{said}");
    }
}

#[test]
fn a_log_among_the_vertices_passes_even_if_it_is_wrong() {
    for log in ["log=stdout", "log=--bug=false-alarm"] {
        assert!(!assert_passes(&[log]).contains("its log"));
    }
}

#[test]
fn the_log_of_a_failure_is_judged_on_either_stream_and_in_any_direction() {
    for (sweep, stream, angle) in [("--sweep=down", "log=stdout", "0"), ("--sweep=left", "log=stderr", "270")] {
        let scratch = Scratch::new();
        let (_, said) = grade_altered(&scratch, &["--bug=false-alarm", sweep, stream]);
        let (scene, log) = (scratch.path("general.ron"), scratch.path("general.log"));
        let (code, checked) = outcome(&["check", &scene, "--log", &log, "--sweep-angle", angle]);
        assert_eq!(code, 1, "{checked}");

        let wrong_line = checked.lines().find(|line| line.starts_with("line ")).unwrap();
        let (number, _) = wrong_line.split_once(':').unwrap();
        let summary = format!("its log is first wrong at {number}: false alarm not deleted");
        for text in [said, scratch.read("report.html")] {
            assert!(
                text.contains(&summary) && text.contains(&format!("{number}: ")) && text.contains("theirs"),
                "{text}"
            );
        }
    }
}

#[test]
fn a_message_that_looks_like_a_beach_line_is_no_log() {
    let (code, said) = grade_altered(&Scratch::new(), &["complain=stage 1: 2 3", "--bug=duplicates"]);
    assert!(code == 1 && !said.contains("its log"), "{said}");
}

/// What is said of the sweep in `tests/cli/stand_in/list_sweep.rs`.
fn grade_list_sweep(bug: &str, seed: u64) -> String {
    grade_stand_in(&Scratch::new(), &[&format!("--seed={seed}")], &["list-sweep", bug]).1
}

#[test]
fn a_wrong_breakpoint_that_mostly_leaves_the_vertices_right_is_caught() {
    assert_eq!(status(&grade_list_sweep("none", 1), "general position"), "pass");
    for seed in 1..=4 {
        let said = grade_list_sweep("formula", seed);
        assert_eq!(status(&said, "general position"), "wrong");
        assert!(said.contains("For general.ron, its log is first wrong") && !said.contains("grade again"), "{said}");
    }
}

#[test]
fn removing_the_wrong_arc_of_a_site_is_not_taken_for_a_missing_convergence_test() {
    let said = grade_list_sweep("by-name", 1);
    assert_eq!(status(&said, "general position"), "wrong");
    assert!(!said.contains("Likely bug"), "{said}");
}

#[test]
fn a_failure_that_shrinks_to_lose_its_tie_is_not_blamed_on_the_tie() {
    // The program crashes on the points of the first scene that has a repeat, whether they are repeated or not.
    let scratch = Scratch::new();
    let (code, said) =
        grade_altered(&scratch, &[&format!("crash-on-points-of-first-repeat={}", scratch.path("fatal"))]);
    assert!(code == 1 && said.contains("Possible cause: something other than what the family tests"), "{said}");
    assert!(!said.contains("lesson") && !said.contains("is right in general position"), "{said}");

    let page = scratch.read("report.html");
    assert!(page.contains("no longer has a repeated shape, so the program fails without that too"));
    assert!(!page.contains("lesson"));
}

#[test]
fn a_lone_failure_speaks_of_no_others_and_its_vertex_has_a_ring_in_the_legend() {
    // Only the general family has scenes of 30 points.
    let scratch = Scratch::new();
    let (_, said) = grade_altered(&scratch, &["vertices", "extra-vertex-among=30"]);
    assert!(said.contains("12 of 13") && !said.contains("other failures"), "{said}");

    let page = scratch.read("report.html");
    let (_, legend) = page.split_once("the true diagram").unwrap();
    assert!(legend.contains("class=\"ring\"") && !legend.contains("border-top"), "{legend}");
}

#[test]
fn a_misplaced_vertex_is_off_by_a_plain_number() {
    let scratch = Scratch::new();
    let scene = scratch.file("scene.csv", "0,0\n800,0\n0,600\n");
    let (_, said) = outcome(&["check", &scene, "--against", &scratch.file("theirs.txt", "403.54 300\n")]);
    assert!(said.contains("off by 3.54,"), "{said}");
}

#[test]
fn the_command_and_what_it_prints_stay_text() {
    let scratch = Scratch::new();
    let role = ["say", "<script>1</script>\u{1b}[2J", "<script></pre><img src=x>"];
    let (code, said) = grade_stand_in(&scratch, &[], &role);
    assert!(code == 1 && said.contains("the input or the output is not what is expected"), "{said}");
    assert!(!said.contains('\u{1b}'));

    let page = scratch.read("report.html");
    assert!(page.contains("&#60;script&#62;1") && page.contains("&#60;img src=x&#62;"));
    assert!(!page.contains("<script") && !page.contains("<img") && !page.contains('\u{1b}'));
}

#[test]
fn a_command_that_cannot_start_or_a_folder_that_cannot_be_made_is_bad_input() {
    let scratch = Scratch::new();
    let (code, said) = outcome(&["grade", "-o", &scratch.path("out"), "--", "no-such-program"]);
    assert!(code == 2 && said.contains("cannot run no-such-program"), "{said}");
    assert!(scratch.names().is_empty());

    let (code, said) = outcome(&["grade", "-o", &scratch.file("file", ""), "--", &STAND_IN, "exit", "0"]);
    assert!(code == 2 && said.contains("cannot make the folder"), "{said}");
}
