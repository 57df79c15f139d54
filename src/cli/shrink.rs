//! `beachline shrink`

use std::ffi::OsString;
use std::fs::File;
use std::io::{Read as _, Write as _};
use std::path::{Path, PathBuf};
use std::process::{Command, ExitCode, Stdio};
use std::time::Duration;

use anyhow::{Context as _, ensure};
use beachline::debug::Claim;
use beachline::scene::Format;
use beachline::{Scene, Shape, Timeline};
use wait_timeout::ChildExt as _;

use super::input::Input;
use crate::words::counted;

#[derive(clap::Args)]
pub struct Options {
    /// Where the smallest scene goes, in the format that its name says; it is written again after each success
    #[arg(short, long, value_name = "OUT.ron")]
    output: PathBuf,
    /// A run that takes longer than this is stopped, and counts as a failure
    #[arg(long, value_name = "SECONDS", default_value = "10", value_parser = parse_seconds)]
    timeout: Duration,
    /// Also count it as a failure if what the command prints is not the diagram, as `check --against` judges it
    #[arg(long)]
    compare: bool,
    /// The program and its arguments, in which {} stands for a scene file; no shell is involved
    #[arg(index = 2, last = true, required = true, value_name = "COMMAND")]
    command: Vec<OsString>,
    #[command(flatten)]
    input: Input,
}

fn parse_seconds(text: &str) -> Result<Duration, String> {
    let seconds = text.parse().ok().filter(|seconds| (0.001..=1e6).contains(seconds));
    seconds.map(Duration::from_secs_f64).ok_or_else(|| "it must be a number from 0.001 to 1000000".to_owned())
}

struct Shrinker<'a> {
    options: &'a Options,
    candidate: &'a Path,
    /// That of the candidates.
    format: Format,
    /// The smallest scene so far on which the command fails.
    best: Vec<Shape>,
    runs: usize,
}

pub fn run(options: &Options) -> anyhow::Result<ExitCode> {
    let has_file = options.command.iter().any(|word| word.to_string_lossy().contains("{}"));
    ensure!(has_file, "the command has no {{}}, so it would never see a scene");
    let (loaded, folder) = (options.input.load()?, tempfile::tempdir()?);
    options.input.spare(&options.output)?;
    let format = if loaded.format.write(&loaded.scene).is_ok() { loaded.format } else { Format::Ron };
    let (shapes, candidate) = (loaded.scene.shapes, folder.path().join("candidate").with_extension(format.extension()));
    let (before, mut shrinker) =
        (shapes.len(), Shrinker { options, candidate: &candidate, format, best: Vec::new(), runs: 0 });
    ensure!(
        shrinker.accepts(shapes)?,
        "the command does not fail on {}, so there is nothing to shrink{}",
        options.input.name(),
        if options.compare { "" } else { "; if it prints a wrong diagram, add --compare" }
    );
    // Shorter numbers can free a shape, and fewer shapes a digit.
    while shrinker.remove_shapes()? | shrinker.shorten_numbers()? {}
    if before > 1 && matches!(shrinker.best[..], [only] if only.numbers().all(|number| number == 0.0)) {
        options.input.warn("the command fails even on one point at the origin, so it may fail on anything");
    }
    let (after, runs, path) = (shrinker.best.len(), shrinker.runs, options.output.display());
    super::output(None, |out| writeln!(out, "{after} of {before} shapes are left after {runs} runs: {path}"))?;
    Ok(ExitCode::SUCCESS)
}

impl Shrinker<'_> {
    /// How the command fails on a scene, if it does.
    fn failure_on(&mut self, scene: &Scene) -> anyhow::Result<Option<String>> {
        let Ok(text) = self.format.write(scene) else { return Ok(None) };
        std::fs::write(self.candidate, text).context("cannot write a candidate")?;
        let [printed, complaints] = ["printed", "complaints"].map(|name| self.candidate.with_file_name(name));
        let stdout = if self.options.compare { File::create(&printed)?.into() } else { Stdio::null() };
        let file = self.candidate.to_string_lossy();
        let fill =
            |word: &OsString| word.to_str().map_or_else(|| word.clone(), |word| word.replace("{}", &file).into());
        let words: Vec<OsString> = self.options.command.iter().map(fill).collect();
        let mut command = Command::new(&words[0]);
        command.args(&words[1..]).stdin(Stdio::null()).stdout(stdout).stderr(File::create(&complaints)?);
        let mut child = command.spawn().with_context(|| format!("cannot run {}", words[0].display()))?;
        self.runs += 1;
        let Some(status) = child.wait_timeout(self.options.timeout)? else {
            child.kill()?;
            child.wait()?;
            return Ok(Some("it times out".to_owned()));
        };
        if !status.success() {
            let mut said = Vec::new();
            File::open(complaints)?.take(1 << 16).read_to_end(&mut said)?;
            let last = String::from_utf8_lossy(&said)
                .lines()
                .rfind(|line| !line.trim().is_empty())
                .map(|line| line.chars().take(160).collect::<String>());
            return Ok(Some(format!(
                "{status}{}",
                last.map(|line| format!(", after `{}`", line.trim())).unwrap_or_default()
            )));
        }
        Ok(match self.options.compare.then(|| Claim::load(printed)) {
            None => None,
            Some(Err(error)) => Some(format!("what it prints cannot be read: {error}")),
            Some(Ok(claim)) => {
                claim.compare(&Timeline::new(scene)?, None)?.differences.first().map(|first| first.message.clone())
            }
        })
    }

    /// Keeps `shapes` as the best so far, on disk too, if they are valid and the command fails on them.
    fn accepts(&mut self, shapes: Vec<Shape>) -> anyhow::Result<bool> {
        let scene = Scene::new(shapes);
        let is_valid = scene.shapes.iter().all(|shape| shape.validate().is_ok());
        let Some(failure) = is_valid.then(|| self.failure_on(&scene)).transpose()?.flatten() else { return Ok(false) };
        let text = Format::of_path(&self.options.output).unwrap_or(Format::Ron).write(&scene)?;
        super::output(Some(&self.options.output), |out| out.write_all(text.as_bytes()))?;
        let digits: usize = scene.shapes.iter().flat_map(Shape::numbers).map(digits).sum();
        let [shapes, digits] =
            [(scene.shapes.len(), "shape"), (digits, "digit")].map(|(count, noun)| counted(count, noun));
        let _ = writeln!(std::io::stderr(), "run {}: still fails with {shapes} and {digits} ({failure})", self.runs);
        self.best = scene.shapes;
        Ok(true)
    }

    /// Tries to leave out halves, then quarters, and so on down to single shapes. One shape always stays.
    fn remove_shapes(&mut self) -> anyhow::Result<bool> {
        let (before, mut size) = (self.best.len(), self.best.len());
        while size > 1 {
            size = size.div_ceil(2);
            let mut start = 0;
            while start < self.best.len() {
                let rest = [&self.best[..start], self.best.get(start + size..).unwrap_or_default()].concat();
                if rest.is_empty() || !self.accepts(rest)? {
                    start += size;
                }
            }
        }
        Ok(self.best.len() < before)
    }

    /// Gives each number the fewest digits that it can have. Equal numbers change together first, so that shapes
    /// which share an end go on sharing it.
    fn shorten_numbers(&mut self) -> anyhow::Result<bool> {
        let mut has_changed = false;
        for index in 0..self.best.len() {
            for place in 0..self.best[index].numbers().count() {
                let old = self.best[index].numbers().nth(place).unwrap_or_default();
                'shorter: for new in (0..digits(old)).map(|count| rounded(old, count)) {
                    let everywhere = self.replaced(|_, _, number| number == old, new);
                    let here = self.replaced(|shape, at, _| (shape, at) == (index, place), new);
                    for shapes in [Some(everywhere.clone()), (here != everywhere).then_some(here)].into_iter().flatten()
                    {
                        if self.accepts(shapes)? {
                            has_changed = true;
                            break 'shorter;
                        }
                    }
                }
            }
        }
        Ok(has_changed)
    }

    /// The best scene with `new` for each number that `is_meant` picks by its shape, its place there and its value.
    fn replaced(&self, is_meant: impl Fn(usize, usize, f64) -> bool, new: f64) -> Vec<Shape> {
        let replace = |(index, shape): (usize, &Shape)| {
            shape.map_numbers(|place, old| if is_meant(index, place, old) { new } else { old })
        };
        self.best.iter().enumerate().map(replace).collect()
    }
}

/// The significant digits of a number. Zero has none.
fn digits(number: f64) -> usize {
    let text = format!("{number:e}");
    if number == 0.0 { 0 } else { text.bytes().take_while(|&byte| byte != b'e').filter(u8::is_ascii_digit).count() }
}

fn rounded(number: f64, digits: usize) -> f64 {
    digits.checked_sub(1).and_then(|places| format!("{number:.places$e}").parse().ok()).unwrap_or(0.0)
}
