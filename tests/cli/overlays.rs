//! What `render` draws and says for the overlays, and that it knows those that `compute` knows.

use super::{Scratch, outcome};

const POINTS: &str = "scenes/30-neighbours.ron";
const PART: &str = "scenes/33-offsets.ron";
const CIRCLES: &str = "scenes/28-nine-circles.ron";

/// The names that a subcommand's `--with` offers when it is given a wrong one.
fn names_offered(subcommand: &str) -> Vec<String> {
    let (_, said) = outcome(&[subcommand, POINTS, "--with=?", "-o", "unused.svg"]);
    let (_, list) = said.split_once("[possible values: ").unwrap();
    let (list, _) = list.split_once(']').unwrap();
    list.split(", ").map(str::to_owned).collect()
}

#[test]
fn render_draws_every_overlay_that_compute_prints() {
    let scratch = Scratch::new();
    let names = names_offered("compute");
    assert!(names.contains(&"triangles".to_owned()));
    for name in names {
        let scene = match name.as_str() {
            "nesting" => CIRCLES,
            "medial-axis" => PART,
            _ => POINTS,
        };
        let count_elements = |with: &str| {
            let (code, said) = outcome(&["render", scene, with, "--layers=edges", "-o", &scratch.path("a.svg")]);
            assert_eq!(code, 0, "{name}: {said}");
            scratch.read("a.svg").matches("<path").count()
        };
        // An overlay that fades the diagram adds one path for that, which is not yet a drawing.
        assert!(count_elements(&format!("--with={name}")) > count_elements("--with") + 1, "{name}");
    }
}

#[test]
fn render_refuses_a_pocket_that_it_cannot_draw() {
    let scratch = Scratch::new();
    let picture = scratch.file("a.svg", "old");
    let (code, said) = outcome(&["render", PART, "--offset", "0.0001", "--pocket", "-o", &picture]);
    assert_eq!(code, 2);
    assert!(said.contains("more than 500 passes"), "{said}");
    assert_eq!(scratch.read("a.svg"), "old");
}

#[test]
fn render_warns_of_an_overlay_that_only_the_scene_asks_for() {
    let scratch = Scratch::new();
    let scene = r#"Scene(version: 1, show: (with: ["nearest"]), shapes: [Circle(center: (0, 0), radius: 1)])"#;
    let (code, said) = outcome(&["render", &scratch.file("a.ron", scene), "-o", &scratch.path("a.svg")]);
    assert_eq!(code, 0);
    assert!(
        said.starts_with("warning:") && said.contains("nearest cannot be drawn: it is for scenes of points"),
        "{said}"
    );
    assert!(scratch.read("a.svg").contains("<svg"));
}

#[test]
fn render_takes_the_layers_and_the_arithmetic_of_a_scene_unless_options_name_them() {
    let scratch = Scratch::new();
    let picture = scratch.path("a.svg");
    let render = |arguments: &[&str]| {
        let (code, said) = outcome(&[&["render", "-o", &picture], arguments].concat());
        assert_eq!(code, 0, "{said}");
        (scratch.read("a.svg"), said)
    };
    let rounding = "scenes/47-rounding.ron";
    assert!(render(&[rounding]).1.contains("comes out wrong"));
    for option in ["--arithmetic=exact", "--arithmetic=f64", "--algorithm=sweep"] {
        assert!(!render(&[rounding, option]).1.contains("comes out wrong"), "{option}");
    }

    let envelope = |options: &[&str]| render(&[&["scenes/37-envelope.ron", "--step=3"], options].concat()).0;
    let usual = "--layers=cells,edges,vertices,beach-line,breakpoints,names,grid";
    assert_eq!(envelope(&[]), envelope(&[&format!("{usual},parabolas")]));
    assert_ne!(envelope(&[]), envelope(&[usual]));
}

#[test]
fn render_says_what_the_overlays_have_found() {
    let scratch = Scratch::new();
    let picture = scratch.path("a.svg");
    let open_square = scratch.file("open.csv", "0,0,4,0\n4,0,4,4\n4,4,0,4\n0,4,0,0.5\n");
    let cases: [(&[&str], &str); 4] = [
        (&[PART, "--offset=50", "--pocket"], "No closed outline has room for a pass."),
        (&[POINTS, "--with=closest-pair"], "apart."),
        (&[&open_square, "--with=medial-axis"], "2 loose ends"),
        (&[POINTS, "--with=post-office"], "only the window shows it"),
    ];
    for (arguments, words) in cases {
        let (code, said) = outcome(&[&["render", "-o", &picture], arguments].concat());
        assert_eq!(code, 0, "{said}");
        assert!(said.contains(words), "{said}");
    }
}
