//! The homework file.

use beachline::Shape;

use super::assignment_of_seed;
use crate::homework::{Assignment, Exercise, Homework, file};

fn with_answers(assignment: Assignment) -> Homework {
    Homework { student: "Zoë <Ada> \"L\"".to_owned(), answers: vec![1, 0], assignment }
}

fn of_circles() -> Homework {
    let circles = [(0.0, 0.1, 1.0), (4.0, 1.0, 0.5), (2.0, -3.0, 0.7)];
    let shapes = circles.map(|(x, y, radius)| Shape::Circle { center: (x, y).into(), radius });
    with_answers(Assignment::new(Exercise::of_shapes("Three", &shapes, None).unwrap()).unwrap())
}

fn refusal(text: &str) -> String {
    format!("{:#}", file::read(text.into()).unwrap_err())
}

#[test]
fn homework_reads_back_as_it_was_saved_also_after_windows_has_touched_it() {
    for homework in [with_answers(assignment_of_seed("17")), of_circles()] {
        let text = file::text_of(&homework);
        let utf16 = format!("\u{feff}{text}").replace('\n', "\r\n").encode_utf16().flat_map(u16::to_le_bytes).collect();
        for bytes in [text.into_bytes(), utf16] {
            assert_eq!(file::read(bytes).unwrap(), homework);
        }
    }
}

#[test]
fn a_damaged_file_is_refused_with_its_cause() {
    let seeded = file::text_of(&with_answers(assignment_of_seed("17")));
    let circles = file::text_of(&of_circles());
    for (text, old, new, cause) in [
        (&seeded, "homework\": 1", "homework\": 2, \"more\": 1", "it has version 2"),
        (&seeded, "beachline_homework", "version", "it is no homework file"),
        (&seeded, "\"answers\"", "\"right\": 8, \"answers\"", "unknown field `right`"),
        (&seeded, "\"seed\": \"17\",", "", "either a `seed` or a `scene`"),
        (&seeded, "\"17\"", "\" \"", "the seed is empty"),
        (&seeded, "\"after_step\": ", "\"after_step\": 9", "answer 1: it is for another question"),
        (&seeded, "\"answer\": \"", "\"answer\": \"p9 ", "is none of the question's choices"),
        (&seeded, "Ada", "\\u001b", "control character"),
        (&circles, "0.5", "-0.5", "shape 2: the radius -0.5 is negative"),
        (&circles, "0.5", "1e300", "out of range"),
        (&circles, "\"sweep\"", "\"textbook\"", "no sweep for these shapes"),
    ] {
        let message = refusal(&text.replacen(old, new, 1));
        assert!(message.contains(cause), "{cause}: {message}");
    }
    assert!(refusal("").contains("empty"));
    for length in 1..seeded.trim_end().len() {
        assert!(refusal(&seeded[..seeded.floor_char_boundary(length)]).contains("cut short"), "{length}");
    }
}

#[test]
fn the_label_of_a_scene_tells_when_its_shapes_were_changed() {
    let homework = Homework { answers: Vec::new(), ..of_circles() };
    let edited = file::read(file::text_of(&homework).replacen("0.5", "0.51", 1).into()).unwrap();
    assert_ne!(edited.assignment.exercise.label(), homework.assignment.exercise.label());
}
