//! `grade`, with shell scripts around a correct program to give it conventions and faults.

use super::grade_student::STUDENT;
use super::*;

/// The exit code and what was said. In the script, `$0` is the correct program, which reads its standard input.
fn grade_script(scratch: &Scratch, options: &[&str], script: &str) -> (i32, String) {
    outcome(&[&["grade", "-o", &scratch.path("")], options, &["--", "sh", "-c", script, &STUDENT]].concat())
}

/// The first word of the line for a family.
fn status<'a>(said: &'a str, family: &str) -> &'a str {
    let line = said.lines().find(|line| line.contains(&format!("  {family} "))).unwrap();
    line.split(' ').next().unwrap()
}

fn assert_passes(script: &str) -> String {
    let (code, said) = grade_script(&Scratch::new(), &["--timeout=60"], script);
    assert!(code == 0 && said.contains("13 of 13"), "{script}: {said}");
    said
}

/// Prints each number of the correct program's result with a format of `printf`.
fn reprinted(format: &str) -> String {
    format!(r#""$0" | LC_ALL=C awk '{{ for (i = 1; i <= NF; i++) printf "{format} ", $i; print "" }}'"#)
}

#[test]
fn vertices_alone_edges_alone_and_repeats_pass() {
    for filter in ["NF == 2", "NF == 4", "{ print; print }"] {
        assert_passes(&format!(r#""$0" | awk '{filter}'"#));
    }
}

#[test]
fn bounded_edges_alone_pass_though_there_is_then_often_no_output() {
    let between_vertices = r#"NF == 2 { vertex[$0] = 1 } NF == 4 && vertex[$1 " " $2] && vertex[$3 " " $4]"#;
    assert_passes(&format!(r#""$0" | awk '{between_vertices}'"#));
}

#[test]
fn few_digits_pass_and_the_grade_says_what_it_could_not_judge() {
    for (format, digits) in [("%.2f", "2 decimals"), ("%.16f", "16 decimals"), ("%g", "6 significant digits")] {
        let said = assert_passes(&reprinted(format));
        assert!(said.contains(&format!("prints {digits}, which is too few for")), "{said}");
    }
    assert!(!assert_passes(&reprinted("%.17g")).contains("not judged"));
}

#[test]
fn few_digits_hide_no_bug() {
    let script = reprinted("%.2f").replace(r#""$0""#, r#""$0" --bug=false-alarm"#);
    let (code, said) = grade_script(&Scratch::new(), &["--timeout=60"], &script);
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
    let script = r#"read count; points=$(cat); [ $(echo "$points" | wc -l) -eq "$count" ] && echo "$points" | "$0""#;
    assert_eq!(grade_script(&Scratch::new(), &["--format=counted", "--timeout=60"], script).0, 0);
}

#[test]
fn a_wrong_result_does_not_shrink_to_a_crash_on_few_points() {
    let scratch = Scratch::new();
    let script = r#"points=$(cat); [ $(echo "$points" | wc -l) -gt 3 ] && echo "$points" | "$0" --bug=top-row"#;
    let (code, said) = grade_script(&scratch, &["--timeout=60"], script);
    assert_eq!(code, 1);
    assert_eq!(status(&said, "one to three points"), "crash");
    assert_eq!(status(&said, "equal heights at the top"), "wrong");
    assert_eq!(scratch.read("few.txt"), "0 0\n");
    assert_eq!(scratch.read("top-row.txt").lines().count(), 4);
}

#[test]
fn a_program_that_hangs_or_prints_without_end_times_out() {
    for (fault, words) in [("sleep 600", "does not finish in time"), ("yes 1 2", "prints without end")] {
        let scratch = Scratch::new();
        let script = format!(r#"points=$(cat); [ $(echo "$points" | wc -l) -eq 1 ] && {fault}; echo "$points" | "$0""#);
        let (code, said) = grade_script(&scratch, &["--timeout=3"], &script);
        assert!(code == 1 && said.contains(words), "{said}");
        assert_eq!(status(&said, "one to three points"), "timeout");
        assert!(scratch.read("few.out").len() < 100_000);
    }
}

#[test]
fn rays_that_point_the_wrong_way_are_not_taken_for_a_bug_of_the_sweep() {
    let reversed = r#"NF == 2 { vertex[$0] = 1 }
        NF == 4 && vertex[$1 " " $2] && !vertex[$3 " " $4] { printf "%s %s %.17g %.17g\n", $1, $2, 2 * $1 - $3, 2 * $2 - $4; next }
        { print }"#;
    let (code, said) =
        grade_script(&Scratch::new(), &["--timeout=60"], &format!(r#""$0" | LC_ALL=C awk '{reversed}'"#));
    assert!(code == 1 && said.contains("Possible cause: edges put together wrongly"), "{said}");
}

#[test]
fn a_fault_that_is_no_classic_bug_is_not_given_the_name_of_one() {
    for filter in ["NR != 2", "NF == 2 && $1 > 0"] {
        let (code, said) = grade_script(&Scratch::new(), &["--timeout=60"], &format!(r#""$0" | awk '{filter}'"#));
        assert!(code == 1 && !said.contains("Likely bug"), "{filter}: {said}");
    }
}

#[test]
fn vertices_that_are_printed_at_another_place_are_recognised() {
    let distance_to_nearest = r#"
        NR == FNR { x[NR] = $1; y[NR] = $2; next }
        NF == 2 {
            radius = -1
            for (i in x) { far = sqrt((x[i] - $1) ^ 2 + (y[i] - $2) ^ 2); if (radius < 0 || far < radius) radius = far }
        }"#;
    for (place, cause, evidence) in [
        ("$1, $2 - radius", "the place of the circle event printed for the vertex", "the lowest point of its circle"),
        ("$2, $1", "coordinates swapped or negated", "(y, x) for (x, y)"),
        ("$1, -$2", "coordinates swapped or negated", "(x, −y) for (x, y)"),
    ] {
        let filter = format!(r#"{distance_to_nearest} NF == 2 {{ printf "%.17g %.17g\n", {place} }}"#);
        let script = format!(r#""$0" "$1" | LC_ALL=C awk '{filter}' "$1" -"#);
        let (code, said) = outcome(&[
            "grade",
            "-o",
            &Scratch::new().path(""),
            "--timeout=60",
            "--",
            "sh",
            "-c",
            &script,
            &STUDENT,
            "{}",
        ]);
        assert!(code == 1 && said.contains(&format!("Possible cause: {cause}")) && said.contains(evidence), "{said}");
    }
}

/// Prints the program's diagram, and then its log with `log_switches`, which may end in a redirection.
fn with_log(switches: &str, log_switches: &str) -> String {
    format!(r#"points=$(cat); echo "$points" | "$0" {switches}; echo "$points" | "$0" --log {switches} {log_switches}"#)
}

#[test]
fn a_log_among_the_vertices_passes_even_if_it_is_wrong() {
    for log_switches in ["", "--bug=false-alarm"] {
        assert!(!assert_passes(&with_log("", log_switches)).contains("its log"));
    }
}

#[test]
fn the_log_of_a_failure_is_judged_on_either_stream_and_in_any_direction() {
    for (sweep, redirection, angle) in [("down", "", "0"), ("left", ">&2", "270")] {
        let scratch = Scratch::new();
        let script = with_log(&format!("--bug=false-alarm --sweep={sweep}"), redirection);
        let (_, said) = grade_script(&scratch, &["--timeout=60"], &script);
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
    let (code, said) =
        grade_script(&Scratch::new(), &["--timeout=60"], r#"echo "stage 1: 2 3" >&2; "$0" --bug=duplicates"#);
    assert!(code == 1 && !said.contains("its log"), "{said}");
}

/// What is said of the sweep in `list_sweep.awk`.
fn grade_list_sweep(bug: &str, seed: u64) -> String {
    let program = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/cli/list_sweep.awk");
    let script = format!("LC_ALL=C awk -v bug={bug} -f '{program}'");
    grade_script(&Scratch::new(), &["--timeout=60", &format!("--seed={seed}")], &script).1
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
    let script = r#"points=$(sort); different=$(echo "$points" | uniq)
        [ "$points" != "$different" ] && [ ! -e "$fatal" ] && echo "$different" > "$fatal"
        [ -e "$fatal" ] && [ "$different" = "$(cat "$fatal")" ] && exit 3
        echo "$points" | "$0""#;
    let script = format!("fatal='{}'; {script}", scratch.path("fatal"));
    let (code, said) = grade_script(&scratch, &["--timeout=60"], &script);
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
    let script = r#"points=$(cat); echo "$points" | "$0" | awk 'NF == 2'
        if [ $(echo "$points" | wc -l) -eq 30 ]; then echo 0.123 0.456; fi"#;
    let (_, said) = grade_script(&scratch, &["--timeout=60"], script);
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
    let script = r#"printf '<script>1</script>\033[2J\n' ; echo "<script>" >&2 # </pre><img src=x>"#;
    let (code, said) = grade_script(&scratch, &["--timeout=60"], script);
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

    let (code, said) = outcome(&["grade", "-o", &scratch.file("file", ""), "--", "true"]);
    assert!(code == 2 && said.contains("cannot make the folder"), "{said}");
}
