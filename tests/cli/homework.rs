//! `assign`, `mark` and `worksheet`.

use super::*;

/// With two points, the one question is what the beach line is after the second.
fn two_points_answered(scratch: &Scratch, name: &str, student: &str, answer: &str) -> String {
    let scene = scratch.file("two.csv", "x,y\n0,5\n3,1\n");
    stdout(&["assign", &scene, "--student", student, "-o", &scratch.path(name)]);
    let mut contents: Value = serde_json::from_str(&scratch.read(name)).unwrap();
    contents["answers"] = json!([{"after_step": 1, "question": "beach-line", "answer": answer}]);
    scratch.file(name, contents.to_string())
}

#[test]
fn marks_are_worked_out_from_the_answers_and_a_damaged_file_holds_up_no_other() {
    let scratch = Scratch::new();
    let right = two_points_answered(&scratch, "a.homework", "Ada", "p1 p2 p1");
    let wrong = two_points_answered(&scratch, "b.homework", "=Bob, B", "p1 p2");
    let table = stdout(&["mark", "--csv", &right, &wrong]);
    let rows: Vec<&str> = table.lines().collect();
    assert!(rows[0].starts_with("File,Student,Assignment,Right,Answered,Questions,Next event"));
    assert!(rows[1].contains(",Ada,two #") && rows[1].contains(",1,1,1,"), "{table}");
    assert!(rows[2].contains(",\"'=Bob, B\",two #") && rows[2].contains(",0,1,1,"), "{table}");

    let cut = scratch.file("c.homework", &scratch.read("a.homework")[..40]);
    let (code, printed) = outcome(&["mark", "--mistakes", &cut, &wrong]);
    assert_eq!(code, 2);
    for text in ["c.homework: the file is cut short", "Answered: p1 p2\n", "Right:    p1 p2 p1\n", "1 of 2 files"] {
        assert!(printed.contains(text), "{text}: {printed}");
    }
}

#[test]
fn assign_refuses_what_it_cannot_ask_about_and_spares_answers() {
    let scratch = Scratch::new();
    let answered = two_points_answered(&scratch, "a.homework", "Ada", "p1 p2 p1");
    let new = scratch.path("new.homework");
    let one_point = scratch.file("one.csv", "x,y\n0,0\n");
    let damaged = scratch.file("cut.homework", &scratch.read("a.homework")[..60]);
    for (arguments, cause) in [
        (vec!["--seed", "1", "-o", &damaged], "may have a student's answers"),
        (vec!["--seed", "1", "-o", &answered], "has a student's answers"),
        (vec!["--seed", "1", "-o", &scratch.path("a.json")], "must end in .homework"),
        (vec!["--seed", " ", "-o", &new], "the seed is empty"),
        (vec![TWO_POINTS, "--seed", "1", "-o", &new], "cannot be used with"),
        (vec![&one_point, "-o", &new], "no step of this scene makes a question"),
        (vec!["scenes/31-post-office.ron", "-o", &new], "at most 60"),
    ] {
        let (code, printed) = outcome(&[&["assign"], &arguments[..]].concat());
        assert!(code == 2 && printed.contains(cause), "{cause}: {printed}");
    }
}

#[test]
fn only_the_solution_sheet_has_the_answers_and_a_title_stays_text() {
    let scratch = Scratch::new();
    // The circle through them has the centre (3, 4) and the radius 5.
    let shapes = "[Point(at: (3, 9)), Point(at: (-1, 7)), Point(at: (8, 4))]";
    let scene = scratch.file("three.ron", format!("Scene(version: 1, title: \"<script>\", shapes: {shapes})"));
    stdout(&["worksheet", &scene, "-o", &scratch.path("blank.html")]);
    stdout(&["worksheet", &scene, "--solution", "-o", &scratch.path("filled.html")]);
    let [blank, filled] = ["blank.html", "filled.html"].map(|name| scratch.read(name));
    for answer in [
        "<td>p2 p1 p3</td><td>3.00</td><td>4.00</td><td>5.00</td>",
        "<td>site p3</td><td>4.00</td><td>p1 p2 p1 p3 p1</td><td>p2 p1 p3</td>",
        "<td>circle p2 p1 p3</td><td>−1.00</td><td>p1 p2 p3 p1</td>",
    ] {
        assert!(filled.contains(answer) && !blank.contains(answer), "{answer}");
    }
    assert!(!blank.contains("p1 p2"));
    for sheet in [blank, filled] {
        assert!(sheet.contains("<b>p2</b> (−1, 7)") && sheet.contains(">x</text>"));
        assert!(!sheet.contains("<script") && !sheet.contains("src=") && !sheet.contains("href="));
    }
}
