//! What an assignment or a worksheet is about: a scene or a seed, and one of the two sweeps.

use std::ops::ControlFlow;

use anyhow::{Context as _, ensure};
use beachline::algorithms::Algorithm;
use beachline::{Scene, Shape};

use super::seeded;
use crate::picture::Hues;
use crate::playback::{Playback, Setup};

/// A student cannot follow a larger scene, and a file must not keep whoever marks it waiting.
const MOST_SHAPES: usize = 60;
/// In characters.
const LONGEST_SEED: usize = 60;
const LONGEST_TITLE: usize = 100;

#[derive(Clone, Debug, PartialEq)]
pub struct Exercise {
    pub seed: Option<String>,
    /// It has only a title and shapes. Notes and captions would tell what happens.
    pub scene: Scene,
    /// One of the two sweeps, always with a level line and exact arithmetic.
    pub algorithm: Algorithm,
}

impl Exercise {
    pub fn of_seed(seed: &str) -> anyhow::Result<Self> {
        let seed = checked_seed(seed)?;
        let mut scene = Scene::new(seeded::shapes(seed)?);
        scene.title = format!("Seed {seed}");
        Ok(Self { seed: Some(seed.to_owned()), scene, algorithm: Algorithm::Textbook })
    }

    /// Points get the textbook sweep, unless the general one is `chosen`. Other shapes always get the general one.
    pub fn of_shapes(title: &str, shapes: &[Shape], chosen: Option<Algorithm>) -> anyhow::Result<Self> {
        ensure!(!shapes.is_empty(), "the scene has no shapes");
        ensure!(
            shapes.len() <= MOST_SHAPES,
            "the scene has {} shapes, and homework takes at most {MOST_SHAPES}",
            shapes.len()
        );
        for (index, shape) in shapes.iter().enumerate() {
            shape.validate().with_context(|| format!("shape {}", index + 1))?;
        }
        let takes_textbook = chosen != Some(Algorithm::Sweep) && Algorithm::Textbook.check_story(shapes).is_ok();
        let mut scene = Scene::new(shapes);
        // A title stands in one line of a table.
        let printable = |letter: char| if letter.is_control() { ' ' } else { letter };
        scene.title = title.chars().map(printable).take(LONGEST_TITLE).collect::<String>().trim().to_owned();
        if scene.title.is_empty() {
            scene.title = "Untitled scene".to_owned();
        }
        Ok(Self { seed: None, scene, algorithm: if takes_textbook { Algorithm::Textbook } else { Algorithm::Sweep } })
    }

    /// The title; for a scene, with a fingerprint that shows whether two files are about the same shapes and sweep.
    pub fn label(&self) -> String {
        match self.seed {
            Some(_) => self.scene.title.clone(),
            None => format!("{} #{:08x}", self.scene.title, self.fingerprint()),
        }
    }

    /// The 32-bit FNV-1a hash.
    fn fingerprint(&self) -> u32 {
        const OFFSET_BASIS: u32 = 0x811c_9dc5;
        const PRIME: u32 = 0x0100_0193;
        let mut bytes = self.algorithm.key().as_bytes().to_vec();
        for shape in &self.scene.shapes {
            // The count tells the kinds of shape apart.
            bytes.push(shape.numbers().count() as u8);
            bytes.extend(shape.numbers().flat_map(f64::to_le_bytes));
        }
        bytes.into_iter().fold(OFFSET_BASIS, |hash, byte| (hash ^ u32::from(byte)).wrapping_mul(PRIME))
    }

    pub(super) fn playback(&self) -> anyhow::Result<Playback> {
        let setup = Setup::new(self.algorithm, 0.0);
        let playback = Playback::new(&self.scene, setup, &Hues::default(), &mut |_| ControlFlow::Continue(()))?;
        match playback.failure() {
            Some(error) => anyhow::bail!("{error}"),
            None => Ok(playback),
        }
    }
}

/// A seed is any short line of text, such as a student's number. Spaces around it do not count.
pub fn checked_seed(text: &str) -> anyhow::Result<&str> {
    let seed = checked_line(text, "the seed", LONGEST_SEED)?;
    ensure!(!seed.is_empty(), "the seed is empty");
    Ok(seed)
}

/// `text` without the spaces around it, if that is one line of at most `longest` characters.
pub(super) fn checked_line<'a>(text: &'a str, what: &str, longest: usize) -> anyhow::Result<&'a str> {
    let line = text.trim();
    ensure!(line.chars().count() <= longest, "{what} is longer than {longest} characters");
    ensure!(!line.contains(char::is_control), "{what} has a line break or another control character");
    Ok(line)
}
