//! `beachline render`

use std::path::PathBuf;
use std::process::ExitCode;

use anyhow::{Context as _, bail, ensure};
use beachline::algorithms::Algorithm;
use beachline::textbook::Arithmetic;
use beachline::{Point, Rect, Scene, Shape};
use clap::builder::{PossibleValue, TypedValueParser};

use super::arithmetic::{ArithmeticOptions, report_verdict, textbook_direction};
use super::input::Input;
use super::output;
use super::progress::ProgressDisplay;
use super::values::{
    algorithm_parser, layer_parser, one_of, overlay_parser, parse_bounds, parse_distance, parse_number, parse_points,
    parse_size,
};
use crate::export::{Export, Framing, PictureFormat};
use crate::overlays::choice::{DrawnOverlays, OverlayChoice};
use crate::overlays::definition::{Overlay, Remark};
use crate::overlays::show::SceneTopic;
use crate::overlays::staging::Staging;
use crate::overlays::{offset, widest_path};
use crate::panels::{HIERARCHY_KEY, PanelKind, PanelSet};
use crate::picture::{Hues, Layer, Layers, Palette, Viewport};
use crate::playback::{Playback, Setup};

#[derive(Clone, Copy, clap::ValueEnum)]
enum ThemeName {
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
    /// What has to be in sight [default: the scene with a margin, or more for a step that needs it]
    #[arg(long, value_name = "X0,Y0,X1,Y1", allow_hyphen_values = true, value_parser = parse_bounds)]
    bounds: Option<Rect>,
    #[arg(long, default_value = "light")]
    theme: ThemeName,
    /// The layers to draw, as a list with commas [default: all but parabolas and ghost]
    #[arg(long, value_name = "LIST", value_delimiter = ',', num_args = 0..=1, value_parser = layer_parser())]
    layers: Option<Vec<Layer>>,
    /// Put the title and the words of the step under the picture
    #[arg(long)]
    captions: bool,
    /// The panels beside the picture, as a list with commas [default: for slides, what the scene says; for .html, also
    /// pseudocode,queue; else none]
    #[arg(long, value_name = "LIST", value_delimiter = ',', num_args = 0..=1, value_parser = panel_parser())]
    panels: Option<Vec<PanelKind>>,
    /// Whose steps to draw [default: what the scene says, or sweep]
    #[arg(long, value_parser = algorithm_parser(|_| true))]
    algorithm: Option<Algorithm>,
    /// Turn the sweep line counter-clockwise
    #[arg(long, value_name = "DEGREES", default_value_t = 0.0, allow_hyphen_values = true, value_parser = parse_number)]
    sweep_angle: f64,
    /// Draw what is read from the diagram, as a list with commas [default: what the scene says]
    #[arg(long, value_name = "LIST", value_delimiter = ',', num_args = 0..=1, value_parser = overlay_parser(|_| true))]
    with: Option<Vec<&'static Overlay>>,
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
    #[command(flatten)]
    arithmetic: ArithmeticOptions,
}

pub fn run(options: &Options) -> anyhow::Result<ExitCode> {
    let format = options.format()?;
    let scene = options.input.load()?.scene;
    options.input.check_output(&options.output)?;
    let SceneTopic { algorithm, overlays, staging } = options.topic(&scene)?;

    let mut progress = ProgressDisplay::new();
    let playback = options.playback(algorithm.unwrap_or_default(), staging.arithmetic, &scene, &mut progress)?;
    if let Some(verdict) = playback.textbook().and_then(|sweep| sweep.verdict()) {
        progress.suspend(|| report_verdict(verdict, &options.input));
    }
    let mut drawn = DrawnOverlays::default();
    if overlays.reads_diagram() {
        drawn = overlays.draw(&playback.timeline().diagram()?, playback.names())?;
        progress.suspend(|| options.report(&drawn))?;
    }

    let fitted = Viewport::framing(&scene.shapes).map(|bounds| overlays.covering(bounds));
    let layers = options.layers.as_deref().map_or_else(|| staging.applied_to(Layers::default()), Layers::only);
    let panels = options.panels(format, &staging, &playback)?;
    let export = Export {
        format,
        playback,
        scene: scene.into(),
        size: options.size.unwrap_or(format.usual_size(panels)),
        frame: options.bounds.unwrap_or_else(|| Viewport::margined(fitted)),
        framing: if options.bounds.is_some() { Framing::Plain } else { Framing::Following },
        palette: options.theme.palette(),
        layers: overlays.added_to(layers),
        marks: drawn.marks,
        fades: overlays.fades_diagram(),
        has_caption: options.captions,
        panels,
    };
    output::write(Some(&options.output), |out| export.write(out, &mut |share| progress.go_on("drawing", share)))?;
    Ok(ExitCode::SUCCESS)
}

fn panel_parser() -> impl TypedValueParser<Value = PanelKind> {
    let mut choices: Vec<_> = PanelKind::ALL.map(|kind| (PossibleValue::new(kind.key()), kind)).into();
    choices.push((PossibleValue::new(HIERARCHY_KEY), PanelKind::Queue));
    one_of(choices)
}

impl ThemeName {
    fn palette(self) -> &'static Palette {
        match self {
            Self::Light => &Palette::LIGHT,
            Self::Dark => &Palette::DARK,
        }
    }
}

impl Options {
    fn format(&self) -> anyhow::Result<PictureFormat> {
        let Some(format) = PictureFormat::of_path(&self.output) else {
            bail!("{}: the name must end in .png, .svg, .tex, .gif or .html", self.output.display());
        };
        if format.has_all_steps() {
            ensure!(self.step.is_none(), "a .{} has all steps, so it takes no --step", format.extension());
            return Ok(format);
        }
        if !self.all_steps {
            return Ok(format);
        }
        ensure!(format == PictureFormat::Tikz, "a .{} has one picture, so it takes no --all-steps", format.extension());
        Ok(PictureFormat::Beamer)
    }

    /// A panel that the run does not have is an error only if the option names it.
    fn panels(&self, format: PictureFormat, staging: &Staging, playback: &Playback) -> anyhow::Result<PanelSet> {
        let Some(kinds) = &self.panels else { return Ok(format.usual_panels(staging)) };
        for kind in kinds {
            if let Some(why) = kind.obstacle(playback) {
                bail!("--panels {} does not apply: {why}; see --algorithm", kind.key());
            }
        }
        Ok(kinds.iter().copied().collect())
    }

    /// What the scene says, but for what the options say.
    fn topic(&self, scene: &Scene) -> anyhow::Result<SceneTopic> {
        let mut warnings = Vec::new();
        let mut topic = SceneTopic::of(scene, &mut warnings);
        for warning in &warnings {
            self.input.warn(warning);
        }
        if self.names_overlays() {
            topic.overlays = self.overlays();
            if topic.overlays.on().any(|overlay| overlay.needs_points) {
                Shape::check_all_points(&scene.shapes).context("--with does not apply")?;
            }
        }
        if let Some(degrees) = self.prune {
            topic.overlays.options.pruning = degrees;
        }
        topic.algorithm = self.algorithm.or(topic.algorithm);
        Ok(topic)
    }

    /// Whether the options choose the overlays. They then replace all of the scene's.
    fn names_overlays(&self) -> bool {
        self.with.is_some() || self.offset.is_some() || self.path.is_some()
    }

    fn overlays(&self) -> OverlayChoice {
        let mut overlays = OverlayChoice::fitting(None);
        for overlay in self.with.iter().flatten() {
            overlays.set(overlay, true);
        }
        if let Some(distance) = self.offset {
            overlays.set(&offset::OVERLAY, true);
            overlays.options.offset_distance = distance;
            overlays.options.is_pocket = self.pocket;
        }
        if let Some(ends) = self.path {
            overlays.set(&widest_path::OVERLAY, true);
            overlays.options.path_ends = ends;
            overlays.options.disc_radius = self.disc.unwrap_or(0.0);
        }
        overlays
    }

    /// The run, at the step that is to be drawn.
    fn playback(
        &self,
        algorithm: Algorithm,
        asked_arithmetic: Arithmetic,
        scene: &Scene,
        progress: &mut ProgressDisplay,
    ) -> anyhow::Result<Playback> {
        algorithm.check_story(&scene.shapes).with_context(|| self.input.refusal(algorithm))?;
        if algorithm == Algorithm::Textbook {
            textbook_direction(self.sweep_angle)?;
        }
        let mut setup = Setup::new(algorithm, self.sweep_angle);
        setup.arithmetic = self.arithmetic.or_asked(asked_arithmetic, algorithm)?;
        let mut playback =
            Playback::new(scene, setup, &Hues::default(), &mut |share| progress.go_on("sweeping", share))?;
        if let Some(failure) = playback.failure() {
            return Err(failure.clone().into());
        }
        let cursor = match self.step {
            Some(step) if step > playback.len() => bail!("{} has only {} steps", self.input.name(), playback.len()),
            Some(step) => step as f64,
            None => playback.end(),
        };
        playback.go_to(cursor)?;
        Ok(playback)
    }

    /// Prints what the overlays have to say. One that cannot be shown is an error if an option asked for it, and a
    /// warning if only the scene did.
    fn report(&self, drawn: &DrawnOverlays) -> anyhow::Result<()> {
        for (overlay, result) in &drawn.results {
            if let Some(loose_ends) = &result.loose_ends {
                self.input.warn_of_loose_ends(loose_ends);
            }
            if result.pointer_query.is_some() {
                self.input.note(&format!("{} follows the pointer, so only the window shows it", overlay.key));
            }
            match &result.remark {
                Remark::None => {}
                Remark::Summary(summary) => self.input.note(&format!("{}: {summary}", overlay.key)),
                Remark::Refusal(why) => {
                    let message = format!("{} cannot be drawn: {why}", overlay.key);
                    ensure!(!self.names_overlays(), "{}: {message}", self.input.name());
                    self.input.warn(&message);
                }
            }
        }
        Ok(())
    }
}
