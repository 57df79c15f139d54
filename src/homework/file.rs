//! The homework file: an assignment, and the answers that a student has given to it.
//!
//! It holds neither the right answers nor a mark. Both are worked out again from the scene or the seed.

use std::path::Path;

use anyhow::{Context as _, anyhow, bail, ensure};
use beachline::Shape;
use beachline::algorithms::Algorithm;
use beachline::scene::{decode_text, read_file};
use serde::{Deserialize, Serialize};

use super::assignment::{Assignment, Homework, checked_name};
use super::exercise::Exercise;
use super::question::{Kind, Question};
use crate::words::counted;

pub const EXTENSION: &str = "homework";
const VERSION: u64 = 1;
/// Sixty shapes and twelve answers take far less.
const MOST_BYTES: usize = 1_000_000;

/// What every version of the file has.
#[derive(Deserialize)]
#[serde(expecting = "a JSON object")]
struct Header {
    beachline_homework: Option<u64>,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct Contents {
    beachline_homework: u64,
    student: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    seed: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    scene: Option<SceneRecord>,
    answers: Vec<AnswerRecord>,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields, expecting = "a scene, with a title, an algorithm and shapes")]
struct SceneRecord {
    title: String,
    algorithm: String,
    shapes: Vec<Shape>,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields, expecting = "an answer, with after_step, question and answer")]
struct AnswerRecord {
    after_step: usize,
    question: Kind,
    answer: String,
}

pub fn is_named_as_homework(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case(EXTENSION))
}

pub fn text_of(homework: &Homework) -> String {
    let Exercise { seed, scene, algorithm } = &homework.assignment.exercise;
    let scene_record =
        SceneRecord { title: scene.title.clone(), algorithm: algorithm.key().to_owned(), shapes: scene.shapes.clone() };
    let record = |(question, answer): (&Question, usize)| AnswerRecord {
        after_step: question.position,
        question: question.kind,
        answer: question.choices[answer].key.clone(),
    };
    let contents = Contents {
        beachline_homework: VERSION,
        student: homework.student.clone(),
        seed: seed.clone(),
        scene: seed.is_none().then_some(scene_record),
        answers: homework.answered().map(record).collect(),
    };
    serde_json::to_string_pretty(&contents).expect("it has no map, and no number that is not finite") + "\n"
}

/// For the command line. The window gets the bytes from its platform.
pub fn load(path: &Path) -> anyhow::Result<Homework> {
    read(read_file(path)?)
}

/// The error says what is wrong with the file, in words that follow its name.
pub fn read(bytes: Vec<u8>) -> anyhow::Result<Homework> {
    ensure!(bytes.len() <= MOST_BYTES, "it is far larger than any homework file");
    let contents = parse(&decode_text(bytes))?;
    let student = checked_name(&contents.student)?.to_owned();
    let exercise = match (contents.seed, contents.scene) {
        (Some(seed), None) => Exercise::of_seed(&seed)?,
        (None, Some(scene)) => exercise_of(&scene)?,
        _ => bail!("it must have either a `seed` or a `scene`"),
    };
    let assignment = Assignment::new(exercise)?;

    let questions = &assignment.questions;
    ensure!(
        contents.answers.len() <= questions.len(),
        "it has {}, but its assignment has {}",
        counted(contents.answers.len(), "answer"),
        counted(questions.len(), "question"),
    );
    let mut answers = Vec::new();
    for (record, question) in contents.answers.iter().zip(questions.iter()) {
        answers.push(choice_of(record, question).with_context(|| format!("answer {}", answers.len() + 1))?);
    }
    Ok(Homework { assignment, student, answers })
}

fn parse(text: &str) -> anyhow::Result<Contents> {
    ensure!(!text.trim().is_empty(), "the file is empty");
    ensure!(text.trim_start().starts_with('{'), "it is no homework file: those are JSON, and start with `{{`");
    let damaged = |error: serde_json::Error| {
        if error.is_eof() {
            anyhow!("the file is cut short, at line {}", error.line())
        } else {
            // The parser names the types of Rust.
            let cause =
                ["u64", "usize"].iter().fold(error.to_string(), |text, name| text.replace(name, "a whole number"));
            anyhow!("the file is damaged: {}", cause.replace("f64", "a number"))
        }
    };
    // A later version may have other fields, so the version is read first.
    match serde_json::from_str::<Header>(text).map_err(damaged)?.beachline_homework {
        Some(VERSION) => serde_json::from_str(text).map_err(damaged),
        Some(later) if later > VERSION => {
            bail!("it has version {later}, but this Beachline reads only version {VERSION}; use a later release")
        }
        _ => bail!("it is no homework file: it lacks `\"beachline_homework\": {VERSION}`"),
    }
}

fn exercise_of(scene: &SceneRecord) -> anyhow::Result<Exercise> {
    let exercise = Exercise::of_shapes(&scene.title, &scene.shapes, Algorithm::from_key(&scene.algorithm))?;
    ensure!(exercise.algorithm.key() == scene.algorithm, "{:?} is no sweep for these shapes", scene.algorithm);
    Ok(exercise)
}

fn choice_of(record: &AnswerRecord, question: &Question) -> anyhow::Result<usize> {
    ensure!(
        record.after_step == question.position && record.question == question.kind,
        "it is for another question than the one that this assignment asks there, “{}” after step {}",
        question.kind.title(),
        question.position,
    );
    let place = question.choices.iter().position(|choice| choice.key == record.answer);
    place.with_context(|| format!("{:?} is none of the question's choices", record.answer))
}
