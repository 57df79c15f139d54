//! `beachline trace`

use std::process::ExitCode;

use beachline::arrangement::{SiteKind, angle_of_degrees};
use beachline::sweep::{Event, EventId, TraceId, VertexId, Wave, WaveId};
use beachline::timeline::{Explanation, Names};
use beachline::{EventKind, Point, SiteId, State, Step, Sweep};
use serde::Serialize;

use super::input::{Input, parse_number};
use super::progress::Progress;

#[derive(clap::Args)]
pub struct Options {
    /// Turn the sweep line counter-clockwise, as the window's control does
    #[arg(long, value_name = "DEGREES", default_value_t = 0.0, allow_hyphen_values = true, value_parser = parse_number)]
    sweep_angle: f64,
    #[command(flatten)]
    input: Input,
}

#[derive(Serialize)]
struct Line<'a> {
    step: usize,
    kind: EventKind,
    at: Point,
    sites: &'a [SiteId],
    split: Option<WaveRow>,
    removed: Vec<WaveRow>,
    added: Vec<WaveRow>,
    vertices: Vec<VertexRow>,
    edges_started: Vec<EdgeRow>,
    edges_ended: &'a [TraceId],
    queued: Vec<EventRow>,
    cancelled: Vec<EventRow>,
    text: String,
}

#[derive(Serialize)]
struct WaveRow {
    wave: WaveId,
    site: SiteId,
    #[serde(skip_serializing_if = "Option::is_none")]
    side: Option<&'static str>,
}

#[derive(Serialize)]
struct VertexRow {
    vertex: VertexId,
    at: Point,
    radius: f64,
}

#[derive(Serialize)]
struct EdgeRow {
    edge: TraceId,
    sites: [SiteId; 2],
}

#[derive(Serialize)]
struct EventRow {
    event: EventId,
    wave: Option<WaveId>,
    site: SiteId,
    at: Point,
}

fn line<'a>(step: &'a Step, state: State<'_>, names: &Names) -> Line<'a> {
    let wave = |wave: &Wave| {
        let sides = match state.sites().kind(wave.site()) {
            SiteKind::Point => None,
            SiteKind::Segment => Some(["right", "left"]),
            SiteKind::Arc | SiteKind::Circle => Some(["outside", "inside"]),
        };
        WaveRow {
            wave: wave.id(),
            site: wave.site(),
            side: sides.map(|sides| sides[usize::from(wave.side().is_left())]),
        }
    };
    let vertex = |&vertex: &VertexId| {
        let circle = state.vertex(vertex);
        VertexRow { vertex, at: circle.center, radius: circle.radius }
    };
    let event = |event: &Event| EventRow { event: event.id, wave: event.wave, site: event.site, at: event.at };
    Line {
        step: step.number,
        kind: step.kind,
        at: step.at,
        sites: &step.sites,
        split: step.split.as_ref().map(wave),
        removed: step.waves_removed.iter().map(wave).collect(),
        added: step.waves_added.iter().map(wave).collect(),
        vertices: step.vertices.iter().map(vertex).collect(),
        edges_started: step
            .edges_started
            .iter()
            .map(|&edge| EdgeRow { edge, sites: state.trace(edge).sites })
            .collect(),
        edges_ended: &step.edges_ended,
        queued: step.queued.iter().map(event).collect(),
        cancelled: step.cancelled.iter().map(event).collect(),
        text: Explanation::of(step, state, names).text,
    }
}

pub fn run(options: &Options) -> anyhow::Result<ExitCode> {
    let (scene, mut progress) = (options.input.load()?.scene, Progress::new());
    let mut sweep = Sweep::over(progress.sites(&scene, angle_of_degrees(options.sweep_angle))?);
    let mut progress = progress.beside_output(None);
    let names = Names::new(sweep.state().sites());
    super::output(None, |out| {
        while let Some(step) = sweep.step().map_err(std::io::Error::other)? {
            super::write_json(out, &line(&step, sweep.state(), &names))?;
            writeln!(out)?;
            if let Some(progress) = progress.as_mut().filter(|_| step.number % 256 == 0) {
                progress.report("sweeping", sweep.state().progress());
            }
        }
        Ok(())
    })?;
    Ok(ExitCode::SUCCESS)
}
