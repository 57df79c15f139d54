//! `beachline link`, and a link as the window's argument.

use std::io::Read as _;

use base64::Engine as _;
use beachline::Scene;

use super::*;

const FALSE_ALARM: &str = "scenes/03-false-alarm.ron";
const SITE: &str = "https://example.org/geometry/";

/// Unpacks a link as docs/links.md describes it.
fn scene_in(link: &str) -> Scene {
    let (_, packed) = link.trim_end().split_once("&scene=").unwrap();
    let bytes = base64::engine::general_purpose::URL_SAFE_NO_PAD.decode(packed).unwrap();
    let mut text = String::new();
    flate2::read::ZlibDecoder::new(&bytes[..]).read_to_string(&mut text).unwrap();
    Scene::from_ron(&text).unwrap().scene
}

#[test]
fn a_lesson_gets_the_short_form() {
    assert_eq!(stdout(&["link", FALSE_ALARM]), "#lesson=3\n");
    assert_eq!(stdout(&["link", FALSE_ALARM, "--step=4", "--site", SITE]), format!("{SITE}#lesson=3&step=4\n"));
    let code = stdout(&["link", FALSE_ALARM, "--step=end", "--site", SITE, "--embed"]);
    let start = format!(r#"<iframe src="{SITE}#embed&amp;lesson=3&amp;step=end" title="Beachline: A false alarm" "#);
    assert!(code.starts_with(&start), "{code}");
}

#[test]
fn any_other_scene_is_packed_whole() {
    for path in ["tests/links/whole.ron", "examples/turned-grid.csv"] {
        let link = stdout(&["link", path, "--step=3"]);
        assert!(link.starts_with("#v=1&step=3&scene="), "{link}");
        assert_eq!(scene_in(&link), Scene::load(path).unwrap().scene);
    }
}

#[test]
fn a_drawing_opens_at_its_diagram() {
    let scratch = Scratch::new();
    let drawing = scratch.path("drawing.dxf");
    stdout(&["convert", &scratch.file("points.csv", "0,0\n3,1\n"), "-o", &drawing]);
    assert!(stdout(&["link", &drawing]).starts_with("#v=1&step=end&scene="));
}

#[test]
fn what_would_give_a_bad_link_is_refused() {
    let cases: [(&[&str], &str); 4] = [
        (&["--step=7"], "has only 6 steps"),
        (&["--step=last"], "or `end`"),
        (&["--site=javascript:alert(1)"], "has to start with https://"),
        (&["--embed"], "--site"),
    ];
    for (options, cause) in cases {
        let (code, printed) = outcome(&[&["link", FALSE_ALARM], options].concat());
        assert!(code == 2 && printed.contains(cause), "{printed}");
    }
    stdout(&["link", FALSE_ALARM, "--step=6"]);
}

#[test]
fn a_long_link_gets_a_warning_and_a_large_scene_is_refused() {
    let scratch = Scratch::new();
    let mut rng = fastrand::Rng::with_seed(1);
    for (count, expected_code, words) in [(200, 0, "mail and chat may cut off"), (6000, 2, "save it as a file")] {
        let table: String = (0..count).map(|_| format!("{},{}\n", rng.f64(), rng.f64())).collect();
        let (code, printed) = outcome(&["link", &scratch.file("points.csv", table)]);
        assert!(code == expected_code && printed.contains(words), "{count}: {code}");
    }
}

/// Only there does a window fail to open for want of a display.
#[cfg(all(target_os = "linux", feature = "gui"))]
#[test]
fn a_link_as_the_argument_is_read_and_not_looked_for_as_a_file() {
    let (_, printed) = outcome(&[&format!("{SITE}#lesson=99")]);
    assert!(printed.starts_with("error: there is no lesson 99"), "{printed}");
    let (_, printed) = outcome(&[&format!("{SITE}#lesson=3")]);
    assert!(printed.starts_with("error: cannot open a window"), "{printed}");
}
