//! The panels of `render`, and how it keeps a step in sight.

use super::*;

/// The fourth point splits an arc of p1, and makes a false alarm of its circle event.
const FALSE_ALARM: &str = "4.5 7\n2 5\n7 4.8\n4.4 4\n";
const ALL_PANELS: &str = "--panels=pseudocode,queue,tree,edge-list";

/// The text of the file that `render` writes.
fn rendered(scene: &str, name: &str, options: &[&str]) -> String {
    let scratch = Scratch::new();
    stdout(&[&["render", scene, "-o", &scratch.path(name)], options].concat());
    scratch.read(name)
}

fn false_alarm_rendered(name: &str, options: &[&str]) -> String {
    let scratch = Scratch::new();
    let scene = scratch.file("scene.txt", FALSE_ALARM);
    rendered(&scene, name, &[&["--algorithm=textbook"], options].concat())
}

#[test]
fn slides_and_pages_hold_each_panel_only_if_it_is_named() {
    let contents = [
        ("pseudocode", "while the queue is not empty"),
        ("queue", "Event queue"),
        ("tree", "p4 | p1"),
        ("edge-list", "twin"),
    ];
    for name in ["slides.tex", "page.html"] {
        for (panel, _) in contents {
            let file = false_alarm_rendered(name, &["--all-steps", "--panels", panel]);
            for (other, text) in contents {
                assert_eq!(file.contains(text), other == panel, "{text} in {name} with {panel}");
            }
        }
    }
}

#[test]
fn without_the_option_only_a_page_has_panels() {
    assert!(!false_alarm_rendered("slides.tex", &["--all-steps"]).contains("Event queue"));
    let page = false_alarm_rendered("page.html", &[]);
    assert!(page.contains("Event queue") && page.contains("while the queue") && !page.contains("p4 | p1"));
}

#[test]
fn each_slide_has_the_panels_of_its_own_step() {
    let slides = false_alarm_rendered("slides.tex", &["--all-steps", ALL_PANELS]);
    let overlays: Vec<&str> = slides.split(r"\only<").skip(1).collect();
    assert!(overlays[3].contains("{p2 p1 p3}") && overlays[3].contains("{new}"));
    assert!(!overlays[3].contains("{p4 | p1}"));
    assert!(overlays[4].contains("{false alarm}") && overlays[4].contains("{p4 | p1}"));
}

#[test]
fn slides_hold_the_hierarchy() {
    let slides = rendered("scenes/28-nine-circles.ron", "slides.tex", &["--all-steps", "--panels=hierarchy"]);
    assert!(slides.contains("{Hierarchy}") && slides.contains("{the plane}"));
}

#[test]
fn a_page_has_the_whole_pseudocode_and_says_when_its_queue_is_cut_short() {
    let scratch = Scratch::new();
    let points: String = (0..45).map(|n| format!("{n} {}\n", n * n)).collect();
    let page = rendered(&scratch.file("scene.txt", &points), "page.html", &["--algorithm=textbook"]);
    let steps: Vec<&str> = page.split("<template>").skip(1).collect();
    assert!(steps.iter().all(|step| step.contains("find the arc above it") && step.contains("remove the arc")));
    assert!(steps[0].contains("and more") && !steps[steps.len() - 2].contains("and more"));
}

#[test]
fn a_panel_that_the_run_lacks_is_refused() {
    let scratch = Scratch::new();
    let (code, text) = outcome(&["render", MIXED, "--panels=edge-list", "-o", &scratch.path("a.svg")]);
    assert!(code != 0 && text.contains("--panels edge-list does not apply: only the textbook sweep"), "{text}");
}

#[test]
fn panels_fit_any_size_of_picture() {
    for size in ["1x1", "2x3", "40x900", "900x40"] {
        let picture = false_alarm_rendered("a.svg", &["--step=4", "--captions", ALL_PANELS, "--size", size]);
        assert!(!picture.contains("NaN") && !picture.contains("inf"), "{size}");
    }
}

#[test]
fn the_view_follows_a_step_unless_bounds_are_given() {
    let scratch = Scratch::new();
    // The circle through these reaches far below them.
    let scene = scratch.file("scene.txt", "0 0\n5 1.5\n10 0.1\n");
    let place_of_p1 = |svg: &str| {
        let label = svg.lines().rfind(|line| line.ends_with(">p1</text>")).unwrap();
        label.split('"').nth(1).unwrap().parse::<f64>().unwrap()
    };
    let shift = |options: &[&str]| {
        let page = rendered(&scene, "page.html", options);
        let steps: Vec<&str> = page.split("<template>").skip(1).collect();
        place_of_p1(steps[4]) - place_of_p1(steps[0])
    };
    assert!(shift(&[]) > 100.0);
    assert!(shift(&["--bounds=-3,-3,13,4"]).abs() < 60.0);
}
