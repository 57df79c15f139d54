//! The subcommands, run as a user would and without a display.

mod debugging;
mod files;
mod readings;

use std::process::{Command, Output, Stdio};

use serde_json::{Value, json};

const TWO_POINTS: &str = "scenes/01-two-points.ron";
const MIXED: &str = "scenes/25-all-together.ron";

fn command(arguments: &[&str]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_beachline"));
    command.args(arguments).env_remove("DISPLAY").env_remove("WAYLAND_DISPLAY").current_dir(env!("CARGO_MANIFEST_DIR"));
    command
}

fn stdout(arguments: &[&str]) -> String {
    let Output { status, stdout, stderr } = command(arguments).output().unwrap();
    assert!(status.success() && stderr.is_empty(), "{}", String::from_utf8_lossy(&stderr));
    String::from_utf8(stdout).unwrap()
}

fn json(arguments: &[&str]) -> Value {
    serde_json::from_str(&stdout(arguments)).unwrap()
}

#[test]
fn compute_prints_the_documented_json() {
    let diagram = json(&["compute", "scenes/07-nested-circles.ron", "--bounds", "-100,-100,-90,-90"]);
    let sites = json!([
        {"kind": "circle", "center": [5.0, 4.5], "radius": 3.8, "shapes": [0]},
        {"kind": "circle", "center": [6.2, 5.0], "radius": 1.0, "shapes": [1]},
    ]);
    let edges = json!([{"sites": [1, 0], "curve": "ellipse", "from": null, "to": null, "paths": []}]);
    assert_eq!(diagram, json!({"sites": sites, "vertices": [], "edges": edges}));
}

#[test]
fn paths_keep_to_the_bounds_and_follow_the_tolerance() {
    let points = |tolerance: &str| {
        let diagram = json(&["compute", MIXED, "--bounds=2,3,9,8", tolerance]);
        let paths = diagram["edges"].as_array().unwrap().iter().map(|edge| edge["paths"].clone());
        paths
            .flat_map(|paths| serde_json::from_value::<Vec<Vec<[f64; 2]>>>(paths).unwrap())
            .flatten()
            .collect::<Vec<_>>()
    };
    let (coarse, fine) = (points("--tolerance=0.01"), points("--tolerance=1e-6"));
    assert!(fine.iter().all(|[x, y]| (2.0..=9.0).contains(x) && (3.0..=8.0).contains(y)));
    assert!(fine.len() > 20 * coarse.len());
}

#[test]
fn the_summary_is_the_same_at_any_angle_and_goes_to_a_file() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("out.json");
    for angle in ["0", "90", "-17.5", "720"] {
        assert_eq!(stdout(&["compute", MIXED, "--summary", "--sweep-angle", angle, "-o", path.to_str().unwrap()]), "");
        let mut summary: Value = serde_json::from_slice(&std::fs::read(&path).unwrap()).unwrap();
        assert!(summary["seconds"].take().as_f64().unwrap() > 0.0);
        assert_eq!(summary, json!({"sites": 20, "vertices": 21, "edges": 38, "seconds": null}));
    }
}

#[test]
fn trace_prints_a_line_for_each_step() {
    let lines: Vec<Value> = stdout(&["trace", "scenes/05-one-circle.ron"])
        .lines()
        .map(|line| serde_json::from_str(line).unwrap())
        .collect();
    let heads: Vec<Value> =
        lines.iter().map(|line| json!([line["step"], line["kind"], line["at"], line["sites"]])).collect();
    assert_eq!(
        heads,
        [
            json!([1, "site", [2.0, 7.0], [0]]),
            json!([2, "top", [6.0, 6.2], [1]]),
            json!([3, "merge", [6.0, 4.0 - 2.2], [1]])
        ]
    );
    assert_eq!(lines[1]["added"][2], json!({"wave": 3, "site": 1, "side": "inside"}));
}

#[test]
fn check_accepts_every_bundled_scene() {
    for scene in std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/scenes")).unwrap() {
        assert!(stdout(&["check", scene.unwrap().path().to_str().unwrap()]).starts_with("ok: "));
    }
}

#[test]
fn bad_input_exits_with_2_and_names_the_cause() {
    for (arguments, cause) in [
        (&["compute", "nowhere.ron"][..], "nowhere.ron"),
        (&["chek", TWO_POINTS], "similar subcommand exists: 'check'"),
        (&["trace", "Cargo.toml"], "Cargo.toml: line 1"),
        (&["compute", TWO_POINTS, "--bounds=1,0,0,1"], "X0 must be below X1"),
        (&["compute", TWO_POINTS, "--tolerance=0"], "above zero"),
        (&["compute", TWO_POINTS, "--tolerance=1e-300"], "too fine"),
        (&["compute", TWO_POINTS, "--sweep-angle=nan"], "not a finite number"),
        (&["compute", TWO_POINTS, "-o", "no/such/folder.json"], "there is no folder"),
    ] {
        let output = command(arguments).output().unwrap();
        let message = String::from_utf8_lossy(&output.stderr);
        assert!(output.status.code() == Some(2) && output.stdout.is_empty() && message.contains(cause), "{message}");
    }
}

/// What is left of the mixed scene, or the message, when `program` is the one that fails.
#[cfg(unix)]
fn shrunk(program: &[&str]) -> Result<Vec<beachline::Shape>, String> {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("small.ron");
    let arguments = [&["shrink", MIXED, "-o", path.to_str().unwrap(), "--timeout", "2", "--"], program].concat();
    let output = command(&arguments).output().unwrap();
    assert_eq!(
        (output.status.code(), path.exists()),
        if output.status.success() { (Some(0), true) } else { (Some(2), false) }
    );
    let left = beachline::Scene::load(path).map(|loaded| loaded.scene.shapes);
    left.map_err(|_| String::from_utf8_lossy(&output.stderr).into_owned())
}

#[test]
#[cfg(unix)]
fn shrink_keeps_only_the_shapes_and_digits_that_make_a_command_fail() {
    use beachline::{Point, Shape};
    let (origin, program) =
        (Point::default(), "/radius: 0.7/ { small = 1 } /Segment/ { straight = 1 } END { exit small && straight }");
    let expected = vec![Shape::Segment { from: origin, to: origin }, Shape::Circle { center: origin, radius: 0.7 }];
    assert_eq!(shrunk(&["awk", program, "{}"]), Ok(expected));
    assert!(shrunk(&["true", "{}"]).unwrap_err().contains("does not fail"));
    assert!(shrunk(&["false"]).unwrap_err().contains("has no {}"));
    assert!(shrunk(&["no-such-program", "{}"]).unwrap_err().contains("cannot run no-such-program"));
}

#[test]
#[cfg(unix)]
fn shrink_counts_a_command_that_hangs_as_failing() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("small.ron");
    let arguments = ["shrink", TWO_POINTS, "-o", path.to_str().unwrap(), "--timeout=0.05", "--", "tail", "-f", "{}"];
    assert!(command(&arguments).output().unwrap().status.success());
    assert_eq!(
        beachline::Scene::load(path).unwrap().scene.shapes,
        [beachline::Shape::Point { at: Default::default() }]
    );
}

#[test]
fn a_closed_pipe_is_no_error() {
    let mut command = command(&["compute", MIXED, "--tolerance=1e-8"]);
    let mut child = command.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    drop(child.stdout.take());
    let output = child.wait_with_output().unwrap();
    assert!(output.status.success() && output.stderr.is_empty());
}

/// The exit code, and all that was printed.
fn outcome(arguments: &[&str]) -> (i32, String) {
    let Output { status, stdout, stderr } = command(arguments).output().unwrap();
    (status.code().unwrap(), String::from_utf8([stdout, stderr].concat()).unwrap())
}

/// A folder that is removed afterwards.
struct Scratch(tempfile::TempDir);

impl Scratch {
    fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    fn path(&self, name: &str) -> String {
        self.0.path().join(name).to_str().unwrap().to_owned()
    }

    fn file(&self, name: &str, content: impl AsRef<[u8]>) -> String {
        std::fs::write(self.path(name), content).unwrap();
        self.path(name)
    }

    fn read(&self, name: &str) -> String {
        String::from_utf8_lossy(&std::fs::read(self.path(name)).unwrap()).into_owned()
    }
}

#[test]
fn completions_know_the_subcommands() {
    assert!(
        ["bash", "zsh", "fish", "powershell"].iter().all(|shell| stdout(&["completions", shell]).contains("shrink"))
    );
}
