//! One step of the sweep as one line of JSON.

use std::io::{self, Write};

use serde::Serialize;

use crate::arrangement::{Arrangement, SiteId, SiteKind};
use crate::geometry::{Circle, Point};
use crate::sweep::{Event, EventId, EventKind, State, Step, TraceId, VertexId, Wave, WaveId};
use crate::textbook::Replay;
use crate::timeline::{Explanation, Names};

#[derive(Serialize)]
struct StepJson<'a> {
    step: usize,
    kind: EventKind,
    at: Point,
    sites: &'a [SiteId],
    split: Option<WaveJson>,
    removed: Vec<WaveJson>,
    added: Vec<WaveJson>,
    vertices: Vec<NewVertexJson>,
    edges_started: Vec<NewEdgeJson>,
    edges_ended: &'a [TraceId],
    queued: Vec<EventJson>,
    cancelled: Vec<EventJson>,
    text: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    beach: Option<Vec<SiteId>>,
}

#[derive(Serialize)]
struct WaveJson {
    wave: WaveId,
    site: SiteId,
    /// A point has only one side, which goes without a name.
    #[serde(skip_serializing_if = "Option::is_none")]
    side: Option<&'static str>,
}

#[derive(Serialize)]
struct NewVertexJson {
    vertex: VertexId,
    at: Point,
    radius: f64,
}

#[derive(Serialize)]
struct NewEdgeJson {
    edge: TraceId,
    sites: [SiteId; 2],
}

#[derive(Serialize)]
struct EventJson {
    event: EventId,
    wave: Option<WaveId>,
    site: SiteId,
    at: Point,
}

/// Writes what `step` did, and a line break. `state` is the state right after it.
pub fn write_step(out: &mut dyn Write, step: &Step, state: State<'_>, names: &Names) -> io::Result<()> {
    StepJson::of_general(step, state, names).write(out)
}

/// The same with one more key, `beach`: the sites of the waves after the step, from left to right.
pub fn write_step_with_beach(out: &mut dyn Write, step: &Step, state: State<'_>, names: &Names) -> io::Result<()> {
    let beach = Some(state.waves().map(Wave::site).collect());
    StepJson { beach, ..StepJson::of_general(step, state, names) }.write(out)
}

/// Writes the last step that `replay` has taken, with the same keys. Before the first step it writes nothing.
pub fn write_textbook_step(out: &mut dyn Write, replay: &Replay, names: &Names, with_beach: bool) -> io::Result<()> {
    let recording = replay.recording();
    let (Some(step), Some(words)) = (recording.step(replay.position()), recording.words(replay.position(), names))
    else {
        return Ok(());
    };
    let new_edge = |&edge: &TraceId| Some(NewEdgeJson { edge, sites: recording.sites_of(edge)? });
    let line = StepJson {
        vertices: step.vertices.iter().map(|&vertex| vertex_json(vertex, recording.circle_of(vertex))).collect(),
        edges_started: step.edges_started.iter().filter_map(new_edge).collect(),
        beach: with_beach.then(|| replay.waves().iter().map(Wave::site).collect()),
        ..StepJson::of_step_alone(&step, recording.sites(), words.text)
    };
    line.write(out)
}

impl<'a> StepJson<'a> {
    fn of_general(step: &'a Step, state: State<'_>, names: &Names) -> Self {
        Self {
            vertices: step.vertices.iter().map(|&vertex| vertex_json(vertex, state.vertex(vertex))).collect(),
            edges_started: step.edges_started.iter().map(|&edge| edge_json(edge, state)).collect(),
            ..Self::of_step_alone(step, state.sites(), Explanation::text_of(step, state, names))
        }
    }

    /// Without the new vertices and edges, which a step only names.
    fn of_step_alone(step: &'a Step, sites: &Arrangement, text: String) -> Self {
        let wave = |wave: &Wave| wave_json(wave, sites);
        Self {
            step: step.number,
            kind: step.kind,
            at: step.at,
            sites: &step.sites,
            split: step.split.as_ref().map(wave),
            removed: step.waves_removed.iter().map(wave).collect(),
            added: step.waves_added.iter().map(wave).collect(),
            vertices: Vec::new(),
            edges_started: Vec::new(),
            edges_ended: &step.edges_ended,
            queued: step.queued.iter().map(event_json).collect(),
            cancelled: step.cancelled.iter().map(event_json).collect(),
            text,
            beach: None,
        }
    }

    fn write(&self, out: &mut dyn Write) -> io::Result<()> {
        out.write_all(&serde_json::to_vec(self)?)?;
        writeln!(out)
    }
}

fn wave_json(wave: &Wave, sites: &Arrangement) -> WaveJson {
    // A circle runs counter-clockwise, so its left side is its inside.
    let side = match (sites.kind(wave.site()), wave.side().is_left()) {
        (SiteKind::Point, _) => None,
        (SiteKind::Segment, true) => Some("left"),
        (SiteKind::Segment, false) => Some("right"),
        (SiteKind::Arc | SiteKind::Circle, true) => Some("inside"),
        (SiteKind::Arc | SiteKind::Circle, false) => Some("outside"),
    };
    WaveJson { wave: wave.id(), site: wave.site(), side }
}

fn vertex_json(vertex: VertexId, circle: Circle) -> NewVertexJson {
    NewVertexJson { vertex, at: circle.center, radius: circle.radius }
}

fn edge_json(edge: TraceId, state: State<'_>) -> NewEdgeJson {
    NewEdgeJson { edge, sites: state.trace(edge).sites }
}

fn event_json(event: &Event) -> EventJson {
    EventJson { event: event.id, wave: event.wave, site: event.site, at: event.at }
}
