//! Every subcommand, option and name of a value that the release took is still taken.
//!
//! The command lines in `json.rs` have the other options of `compute` and `trace`.

use super::{PROGRAM, beachline, run};

/// Runs a command line, with `--output` and the path of a new file of this name after it.
#[track_caller]
fn assert_writes(line: &str, name: &str) {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join(name);
    run(beachline(line).arg("--output").arg(&path));
    assert!(path.metadata().is_ok_and(|file| file.len() > 0), "`{line}` did not write {name}");
}

#[test]
fn help_and_version() {
    for line in ["-h", "--help", "help", "-V", "--version"] {
        run(&mut beachline(line));
    }
    for subcommand in ["compute", "trace", "check", "shrink", "convert", "render", "completions"] {
        run(&mut beachline(&format!("{subcommand} --help")));
    }
}

#[test]
fn the_options_of_the_window() {
    // `--help` keeps the window from opening. An unknown option before it is still an error.
    run(&mut beachline("points.ron --curve-tolerance 0.01 --weld off --help"));
}

#[test]
fn the_options_for_drawings() {
    for options in ["--curve-tolerance 0.01 --weld 0.001", "--weld off"] {
        for subcommand in ["compute", "trace", "check"] {
            run(&mut beachline(&format!("{subcommand} points.ron {options}")));
        }
        assert_writes(&format!("convert points.ron {options}"), "out.ron");
        assert_writes(&format!("render points.ron {options}"), "out.svg");
    }
}

#[test]
fn the_short_and_the_long_option_for_the_output() {
    let folder = tempfile::tempdir().unwrap();
    for (subcommand, name) in [("compute", "out.json"), ("convert", "out.ron"), ("render", "out.svg")] {
        let line = format!("{subcommand} points.ron");
        assert_writes(&line, name);
        let path = folder.path().join(name);
        run(beachline(&line).arg("-o").arg(&path));
        assert!(path.exists(), "{line}");
    }
}

#[test]
fn check() {
    for options in ["", "--against ../json/points.json", "--against ../json/points.json --tolerance 1e-6"] {
        let verdict = run(&mut beachline(&format!("check points.ron {options}")));
        assert!(verdict.starts_with("ok:"), "{verdict}");
    }
}

#[test]
fn shrink() {
    let folder = tempfile::tempdir().unwrap();
    for (output_option, name) in [("-o", "short.ron"), ("--output", "long.ron")] {
        let path = folder.path().join(name);
        let mut command = beachline("shrink outline.ron --timeout 60 --compare --curve-tolerance 0.01 --weld off");
        command.arg(output_option).arg(&path);
        // This fails for as long as the scene has more than points.
        command.args(["--", PROGRAM, "compute", "--algorithm=divide", "{}"]);
        // It reports its progress on stderr, which `run` would take for a warning.
        let output = command.output().unwrap();
        assert!(output.status.success() && path.exists(), "{}", String::from_utf8_lossy(&output.stderr));
    }
}

#[test]
fn convert() {
    for extension in ["ron", "csv", "tsv", "cin", "json", "dxf", "svg"] {
        assert_writes("convert points.ron", &format!("out.{extension}"));
    }
    // Boost's format holds only whole numbers.
    assert_writes("convert whole.ron", "out.txt");
    for options in ["--offset 0.25", "--offset 0.25 --pocket", "--medial-axis", "--medial-axis --prune 20"] {
        assert_writes(&format!("convert outline.ron {options}"), "out.dxf");
    }
}

#[test]
fn the_formats_of_render() {
    for extension in ["png", "svg", "tex", "gif", "html"] {
        assert_writes("render whole.ron --size 64x40", &format!("out.{extension}"));
    }
    assert_writes("render whole.ron --all-steps", "out.tex");
}

#[test]
fn the_options_of_render() {
    for arguments in [
        "points.ron --step 2 --captions --sweep-angle -30 --bounds -1,-1,7,6",
        "points.ron --size 320X200",
        "points.ron --size 320×200",
        "points.ron --size 320,200",
        "points.ron --theme light",
        "points.ron --theme dark",
        "points.ron --layers cells,edges,vertices,beach-line,pending-events,names,grid,ghost",
        "points.ron --layers labels",
        "points.ron --layers",
        "points.ron --algorithm sweep",
        "points.ron --algorithm divide",
        "points.ron --algorithm half-planes",
        "circles.ron --algorithm nesting",
        "points.ron --with delaunay,hull,closest-pair,nearest,spanning-tree,empty-circle",
        "points.ron --with",
        "outline.ron --with medial-axis --prune 20",
        "outline.ron --offset 0.25",
        "outline.ron --offset 0.25 --pocket",
        "points.ron --path -1,1,8,3 --disc 0.1",
    ] {
        assert_writes(&format!("render {arguments}"), "out.svg");
    }
}

#[test]
fn completions() {
    for shell in ["bash", "elvish", "fish", "powershell", "zsh"] {
        assert!(run(&mut beachline(&format!("completions {shell}"))).contains("compute"), "{shell}");
    }
}
