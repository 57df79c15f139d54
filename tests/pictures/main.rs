//! The pictures of `beachline render`, compared with those in `render/`.
//!
//! `src/app/tests/snapshots.rs` does the same for `window/`, and `snapshot.rs` says how to renew both.

mod snapshot;

use std::process::Command;

use snapshot::Image;

/// Small, so that the stored files are; but a name can still be read.
const SIZE: &str = "560x350";

/// The name of a picture, and the arguments of `render` that draw it. The scene is in `scenes/`.
type Case = (&'static str, &'static str);

fn render(arguments: &str, theme: &str) -> Image {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("picture.png");
    let mut command = Command::new(env!("CARGO_BIN_EXE_beachline"));
    command.current_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/scenes"));
    command.arg("render").args(arguments.split_whitespace());
    command.args(["--size", SIZE, "--theme", theme, "--output"]).arg(&path);
    let output = command.output().unwrap();
    assert!(output.status.success(), "{arguments}: {}", String::from_utf8_lossy(&output.stderr));
    Image::load(&path)
}

/// Draws each case in both themes, and reports every picture that has changed, not only the first.
#[track_caller]
fn assert_snapshots(cases: &[Case]) {
    let mut failures = Vec::new();
    for (name, arguments) in cases {
        for theme in ["light", "dark"] {
            if let Err(failure) = snapshot::check(&format!("render/{name}-{theme}"), &render(arguments, theme)) {
                failures.push(failure);
            }
        }
    }
    assert!(failures.is_empty(), "{}", failures.join("\n\n"));
}

#[test]
fn snapshots_of_each_kind_of_event() {
    assert_snapshots(&[
        ("event-site", "03-false-alarm.ron --step=4"),
        ("event-circle", "03-false-alarm.ron --step=5"),
        ("whole-parabolas", "04-many-points.ron --step=9 --layers=cells,edges,beach-line,breakpoints,parabolas"),
        ("event-start", "16-segments.ron --step=2"),
        ("event-end", "16-segments.ron --step=5"),
        ("event-joint", "18-smooth-joint.ron --step=4"),
        ("event-top", "08-crossing-circles.ron --step=2"),
        ("event-cross", "08-crossing-circles.ron --step=4"),
        ("event-merge", "08-crossing-circles.ron --step=5"),
    ]);
}

#[test]
fn snapshots_of_the_figures_of_lessons() {
    assert_snapshots(&[
        ("figure-plain-sweep", "35-plain-sweep.ron --step=2"),
        ("figure-equal-distances", "36-one-parabola.ron --step=1"),
        ("figure-half-edges", "40-bounding-box.ron"),
        ("figure-sorting", "42-sorting.ron"),
    ]);
}

#[test]
fn snapshots_of_each_algorithm() {
    assert_snapshots(&[
        // Without names: those of this scene's arcs are not steady, as `snapshot.rs` explains.
        ("sweep-running", "25-all-together.ron --step=24 --layers=cells,edges,vertices,beach-line,pending-events"),
        ("sweep-finished", "25-all-together.ron --layers=cells,edges,vertices"),
        ("textbook-running", "21-grid.ron --algorithm=textbook --step=7"),
        ("textbook-finished", "03-false-alarm.ron --algorithm=textbook"),
        ("textbook-broken", "04-many-points.ron --algorithm=textbook --arithmetic=f32 --epsilon=1.5"),
        ("half-planes-running", "26-half-planes.ron --step=9"),
        ("half-planes-finished", "26-half-planes.ron"),
        ("divide-running", "27-divide.ron --step=28"),
        ("divide-finished", "27-divide.ron"),
        ("nesting-running", "28-nine-circles.ron --step=9"),
        ("nesting-finished", "28-nine-circles.ron"),
        ("nesting-panels", "28-nine-circles.ron --step=9 --panels=pseudocode,hierarchy,tree"),
    ]);
}

/// The post office follows the pointer, so only the window draws it.
#[test]
fn snapshots_of_each_overlay() {
    assert_snapshots(&[
        ("overlay-delaunay", "29-delaunay.ron --with=delaunay"),
        ("overlay-triangles", "29-delaunay.ron --with=triangles"),
        ("overlay-nesting", "28-nine-circles.ron --algorithm=sweep --with=nesting"),
        ("overlay-hull", "30-neighbours.ron --with=hull"),
        ("overlay-closest-pair", "30-neighbours.ron --with=closest-pair"),
        ("overlay-nearest", "30-neighbours.ron --with=nearest"),
        ("overlay-spanning-tree", "30-neighbours.ron --with=spanning-tree"),
        ("overlay-empty-circle", "30-neighbours.ron --with=empty-circle"),
        ("overlay-medial-axis", "32-medial-axis.ron --with=medial-axis"),
        ("overlay-offset", "33-offsets.ron --offset=0.4"),
        ("overlay-pocket", "33-offsets.ron --offset=0.4 --pocket"),
        ("overlay-widest-path", "34-widest-path.ron --path=1,1,13,7 --disc=0.2"),
    ]);
}

#[test]
fn snapshots_of_the_other_options() {
    assert_snapshots(&[
        ("captions", "03-false-alarm.ron --step=3 --captions"),
        ("turned-with-ghost", "04-many-points.ron --step=9 --sweep-angle=30 --layers=edges,beach-line,ghost"),
    ]);
}
