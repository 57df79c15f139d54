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
    for filter in ["NR != 2", "NF == 2 && $1 > 0", "NF == 2 { print $2, $1 }"] {
        let (code, said) = grade_script(&Scratch::new(), &["--timeout=60"], &format!(r#""$0" | awk '{filter}'"#));
        assert!(code == 1 && !said.contains("Likely bug"), "{filter}: {said}");
    }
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
