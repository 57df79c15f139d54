//! `beachline render`

use std::path::PathBuf;
use std::process::ExitCode;

use anyhow::{Context as _, ensure};
use beachline::algorithms::Algorithm;
use beachline::{Point, Rect, Scene};

use super::input::{Input, algorithm_parser, parse_bounds, parse_distance, parse_number, parse_points};
use super::progress::Progress;
use crate::export::{Export, PictureFormat};
use crate::picture::{Hues, Layer, Layers, Palette, Viewport};
use crate::playback::uses::{Use, Uses};
use crate::playback::{Playback, Setup, show};

#[derive(Clone, Copy, clap::ValueEnum)]
enum Theme {
    Light,
    Dark,
}

#[derive(clap::Args)]
pub struct Options {
    /// The file to write: .png, .svg or .tex for one picture; .gif or .html for all steps
    #[arg(short, long, value_name = "OUT")]
    output: PathBuf,
    /// The step to draw, counted from 1; 0 is the start [default: the finished diagram]
    #[arg(long, value_name = "N")]
    step: Option<usize>,
    /// For .tex: beamer slides with an overlay for each step
    #[arg(long, conflicts_with = "step")]
    all_steps: bool,
    /// In pixels [default: 1600x1000; for .gif, 800x500; for slides, their shape]
    #[arg(long, value_name = "WIDTHxHEIGHT", value_parser = parse_size)]
    size: Option<[u32; 2]>,
    /// What has to be in sight [default: the scene, with a margin]
    #[arg(long, value_name = "X0,Y0,X1,Y1", allow_hyphen_values = true, value_parser = parse_bounds)]
    bounds: Option<Rect>,
    #[arg(long, default_value = "light")]
    theme: Theme,
    /// The layers to draw, as a list with commas [default: all but ghost]
    #[arg(long, value_name = "LIST", value_delimiter = ',', num_args = 0..=1)]
    layers: Option<Vec<Layer>>,
    /// Put the title and the words of the step under the picture
    #[arg(long)]
    captions: bool,
    /// Whose steps to draw [default: what the scene says, or sweep]
    #[arg(long, value_parser = algorithm_parser(4))]
    algorithm: Option<Algorithm>,
    /// Turn the sweep line counter-clockwise
    #[arg(long, value_name = "DEGREES", default_value_t = 0.0, allow_hyphen_values = true, value_parser = parse_number)]
    sweep_angle: f64,
    /// Draw what is read from the diagram, as a list with commas [default: what the scene says]
    #[arg(long, value_name = "LIST", value_delimiter = ',', num_args = 0..=1)]
    with: Option<Vec<Use>>,
    /// For the medial axis: leave out edges that see their two sites under less than this angle [default: 10]
    #[arg(long, value_name = "DEGREES", value_parser = parse_number)]
    prune: Option<f64>,
    /// Draw the offset at this distance
    #[arg(long, value_name = "D", allow_hyphen_values = true, value_parser = parse_distance)]
    offset: Option<f64>,
    /// With --offset: the loops at D, 2D, 3D and so on inside closed outlines
    #[arg(long, requires = "offset")]
    pocket: bool,
    /// Draw the widest path between two points
    #[arg(long, value_name = "X0,Y0,X1,Y1", allow_hyphen_values = true, value_parser = parse_points)]
    path: Option<[Point; 2]>,
    /// With --path: also the shortest route for a disc of this radius
    #[arg(long, value_name = "R", requires = "path", value_parser = parse_distance)]
    disc: Option<f64>,
    #[command(flatten)]
    input: Input,
}

fn parse_size(text: &str) -> Result<[u32; 2], String> {
    let size = text
        .split_once(['x', 'X', '×', ','])
        .and_then(|(width, height)| Some([width.parse().ok()?, height.parse().ok()?]));
    size.ok_or_else(|| "it must be two whole numbers, as in 1920x1080".to_owned())
}

impl Options {
    fn kind(&self) -> anyhow::Result<PictureFormat> {
        let unknown = || format!("{}: the name must end in .png, .svg, .tex, .gif or .html", self.output.display());
        let kind = PictureFormat::of_path(&self.output).with_context(unknown)?;
        ensure!(
            self.step.is_none() || !kind.has_all_steps(),
            "a .{} has all steps, so it takes no --step",
            kind.extension()
        );
        ensure!(
            !self.all_steps || kind == PictureFormat::Tikz || kind.has_all_steps(),
            "a .{} has one picture, so it takes no --all-steps",
            kind.extension()
        );
        Ok(if self.all_steps && kind == PictureFormat::Tikz { PictureFormat::Beamer } else { kind })
    }

    /// What the scene says, but for what the options say. Any use that they name replaces all of the scene's.
    fn subject(&self, scene: &Scene) -> anyhow::Result<(Algorithm, Uses)> {
        let (mut warnings, with) = (Vec::new(), self.with.as_deref().unwrap_or_default());
        let (algorithm, mut uses) = show::read(scene, &mut warnings);
        warnings.iter().for_each(|warning| self.input.warn(warning));
        if with.iter().any(|one| one.needs_points()) {
            Algorithm::Divide.check(&scene.shapes).context("--with does not apply")?;
        }
        if self.with.is_some() || self.offset.is_some() || self.path.is_some() {
            let implied: Vec<Use> =
                [self.offset.map(|_| Use::Offset), self.path.map(|_| Use::WidestPath)].into_iter().flatten().collect();
            uses = Uses::fitting(None).with(with).with(&implied);
            (uses.is_pocket, uses.disc) = (self.pocket, self.disc.unwrap_or(0.0));
            (uses.distance, uses.ends) = (self.offset.unwrap_or(uses.distance), self.path.unwrap_or(uses.ends));
        }
        uses.pruning = self.prune.unwrap_or(uses.pruning);
        Ok((self.algorithm.unwrap_or(algorithm), uses))
    }

    fn playback(&self, algorithm: Algorithm, scene: &Scene, progress: &mut Progress) -> anyhow::Result<Playback> {
        algorithm.check_story(&scene.shapes).with_context(|| self.input.refusal(algorithm))?;
        let setup = Setup::new(algorithm, self.sweep_angle);
        let mut playback =
            setup.playback(&scene.shapes, &Hues::default(), &mut |share| progress.go_on("sweeping", share))?;
        playback.failure.take().map_or(Ok(()), Err)?;
        ensure!(
            self.step.is_none_or(|step| step <= playback.len()),
            "{} has only {} steps",
            self.input.name(),
            playback.len()
        );
        playback.locate(&scene.captions);
        playback.go_to(self.step.map_or(playback.end(), |step| step as f64))?;
        Ok(playback)
    }
}

pub fn run(options: &Options) -> anyhow::Result<ExitCode> {
    let (kind, scene, mut progress) = (options.kind()?, options.input.load()?.scene, Progress::new());
    options.input.spare(&options.output)?;
    let (algorithm, uses) = options.subject(&scene)?;
    let playback = options.playback(algorithm, &scene, &mut progress)?;
    let marks = if uses.reads_diagram() {
        uses.read(&playback.timeline.diagram()?, &playback.style.names)?.marks
    } else {
        Vec::new()
    };
    let size = options.size.unwrap_or(kind.usual_size());
    let reach = if uses.has(Use::Offset) && !uses.is_pocket { uses.distance } else { 0.0 };
    let fitted = Viewport::framing(&scene.shapes).map(|bounds| {
        uses.ends.into_iter().filter(|_| uses.has(Use::WidestPath)).fold(bounds.inflated(reach), Rect::including)
    });
    let layers = options.layers.as_deref().map_or_else(Layers::default, Layers::only);
    let export = Export {
        kind,
        playback,
        size,
        frame: options.bounds.unwrap_or_else(|| Viewport::margined(fitted)),
        scene,
        palette: if matches!(options.theme, Theme::Dark) { &Palette::DARK } else { &Palette::LIGHT },
        layers: Layers { delaunay: uses.has(Use::Delaunay), ..layers },
        marks,
        fades: uses.fades(),
        has_caption: options.captions,
    };
    let saved = export.save(&options.output, &mut |share| progress.go_on("drawing", share));
    saved.with_context(|| format!("cannot write {}", options.output.display())).map(|()| ExitCode::SUCCESS)
}
