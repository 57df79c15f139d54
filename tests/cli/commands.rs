//! `compute`, `trace`, `check` and `completions`, and what all subcommands have in common.

use super::*;

#[test]
fn compute_prints_the_documented_json() {
    let diagram = json(&["compute", "scenes/07-nested-circles.ron", "--bounds", "-100,-100,-90,-90"]);
    let sites = json!([
        {"kind": "circle", "center": [5.0, 4.5], "radius": 3.8, "shapes": [0]},
        {"kind": "circle", "center": [7.9, 4.9], "radius": 0.5, "shapes": [1]},
    ]);
    let edges = json!([{"sites": [1, 0], "curve": "ellipse", "from": null, "to": null, "paths": []}]);
    assert_eq!(diagram, json!({"sites": sites, "vertices": [], "edges": edges}));
}

#[test]
fn paths_keep_to_the_bounds_and_follow_the_tolerance() {
    let points = |tolerance: &str| {
        let diagram = json(&["compute", MIXED, "--bounds=2,3,9,8", tolerance]);
        let mut points = Vec::new();
        for edge in diagram["edges"].as_array().unwrap() {
            let paths: Vec<Vec<[f64; 2]>> = serde_json::from_value(edge["paths"].clone()).unwrap();
            points.extend(paths.concat());
        }
        points
    };
    let coarse = points("--tolerance=0.01");
    let fine = points("--tolerance=1e-6");
    assert!(fine.iter().all(|[x, y]| (2.0..=9.0).contains(x) && (3.0..=8.0).contains(y)));
    assert!(fine.len() > 20 * coarse.len());
}

#[test]
fn the_summary_is_the_same_at_any_angle_and_goes_to_a_file() {
    let scratch = Scratch::new();
    let path = scratch.path("out.json");
    for angle in ["0", "90", "-17.5", "720"] {
        assert_eq!(stdout(&["compute", MIXED, "--summary", "--sweep-angle", angle, "-o", &path]), "");
        let mut summary: Value = serde_json::from_str(&scratch.read("out.json")).unwrap();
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
            json!([1, "site", [3.8, 7.6], [0]]),
            json!([2, "top", [6.0, 6.2], [1]]),
            json!([3, "merge", [6.0, 4.0 - 2.2], [1]])
        ]
    );
    assert_eq!(lines[1]["added"][2], json!({"wave": 3, "site": 1, "side": "inside"}));
}

#[test]
fn check_accepts_every_bundled_scene() {
    for scene in bundled_scenes() {
        assert!(stdout(&["check", &scene]).starts_with("ok: "));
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

#[test]
fn a_closed_pipe_is_no_error() {
    let mut command = command(&["compute", MIXED, "--tolerance=1e-8"]);
    let mut child = command.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    drop(child.stdout.take());
    let output = child.wait_with_output().unwrap();
    assert!(output.status.success() && output.stderr.is_empty());
}

#[test]
fn completions_know_the_subcommands() {
    for shell in ["bash", "zsh", "fish", "powershell"] {
        assert!(stdout(&["completions", shell]).contains("shrink"), "{shell}");
    }
}
