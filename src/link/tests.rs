//! The format: what is written, what is read back, and what is refused.

use std::path::Path;

use beachline::scene::Bookmark;
use beachline::{Point, Rect, Scene, Shape};
use fastrand::Rng;

use super::packing::{MOST_FILE_BYTES, MOST_PACKED_CHARS, MOST_WORD_BYTES, pack_bytes};
use super::read::asks_for_embedding;
use super::*;
use crate::lesson_scenes;

const ROOT: &str = env!("CARGO_MANIFEST_DIR");

fn load(path: &str) -> Scene {
    Scene::load(Path::new(ROOT).join(path)).unwrap().scene
}

fn whole_scene() -> Scene {
    load("tests/links/whole.ron")
}

fn fragment(scene: &Scene) -> String {
    Link::new(scene, None).unwrap().address(None)
}

fn fragment_of_file(file: impl AsRef<[u8]>) -> String {
    format!("#v=1&scene={}", pack_bytes(file.as_ref()))
}

fn refusal(text: &str) -> String {
    read(text).unwrap_err().to_string()
}

fn random_points(count: usize, rng: &mut Rng) -> Scene {
    let mut number = || (rng.f64() - 0.5) * 10_f64.powi(rng.i32(-60..60));
    Scene::new((0..count).map(|_| Shape::Point { at: Point::new(number(), number()) }).collect::<Vec<_>>())
}

#[test]
fn links_that_were_handed_out_still_open() {
    let (_, lines) = include_str!("../../tests/links/handed-out.txt").split_once("\n\n").unwrap();
    for line in lines.lines() {
        let [path, step, link] = line.split(' ').collect::<Vec<_>>()[..] else { panic!("{line}") };
        let destination = read(link).unwrap();
        assert_eq!(destination.scene, load(path), "{line}");
        assert_eq!(destination.step, step.parse().ok(), "{line}");
        assert_eq!(destination.warnings, [""; 0], "{line}");
    }
    let last_lesson = format!("#lesson={}\n", lesson_scenes::all().len());
    assert!(lines.contains(&last_lesson), "a new lesson needs a line");
}

#[test]
fn every_bit_of_a_number_survives_and_no_link_ends_in_punctuation() {
    let mut rng = Rng::with_seed(1);
    for count in 0..200 {
        let scene = random_points(count % 20, &mut rng);
        let link = fragment(&scene);
        assert_eq!(read(&link).unwrap().scene, scene);
        assert!(link.ends_with(|letter: char| letter.is_ascii_alphanumeric()), "{link}");
    }
    // Unlike the numbers, their text tells −0 from 0.
    assert_eq!(read(&fragment(&whole_scene())).unwrap().scene.to_ron(), whole_scene().to_ron());
}

#[test]
fn a_lesson_has_the_short_form_only_where_that_says_everything() {
    let lesson_after = |change: &dyn Fn(&mut Scene, &mut Bookmark)| {
        let mut scene = lesson_scenes::all()[2].clone();
        let mut bookmark = Bookmark::default();
        bookmark.step = 4.0;
        change(&mut scene, &mut bookmark);
        scene.bookmark = Some(bookmark);
        scene
    };
    assert_eq!(fragment(&lesson_after(&|_, _| {})), "#lesson=3&step=4");
    assert_eq!(fragment(&lesson_after(&|_, bookmark| bookmark.finished = true)), "#lesson=3&step=end");
    assert_eq!(fragment(&lesson_after(&|scene, _| scene.show.algorithm = Some("textbook".into()))), "#lesson=3&step=4");

    let changed = [
        lesson_after(&|_, bookmark| bookmark.step = 3.5),
        lesson_after(&|_, bookmark| bookmark.step = 1e300),
        lesson_after(&|_, bookmark| bookmark.angle = 90.0),
        lesson_after(&|_, bookmark| bookmark.view = Some(Rect::new(Point::new(0.0, 0.0), Point::new(1.0, 1.0)))),
        lesson_after(&|scene, _| scene.shapes[0] = Shape::Point { at: Point::new(4.5_f64.next_up(), 7.5) }),
        lesson_after(&|scene, _| scene.notes.push('!')),
        lesson_after(&|scene, _| scene.captions[0].text.push('!')),
        lesson_after(&|scene, _| scene.show.algorithm = Some("sweep".into())),
        lesson_after(&|scene, _| scene.show.arithmetic = Some("f32".into())),
        lesson_after(&|scene, _| scene.show.with.push("hull".into())),
        lesson_after(&|scene, _| scene.show.with.push("unknown".into())),
        lesson_after(&|scene, _| scene.show.hide.push("grid".into())),
        lesson_after(&|scene, _| scene.show.panels.push("tree".into())),
    ];
    for scene in changed {
        assert_eq!(read(&fragment(&scene)).unwrap().scene, scene);
    }
}

#[test]
fn a_link_survives_mail_chat_and_markdown() {
    let site = "https://example.org/geometry/".parse().unwrap();
    for scene in [whole_scene(), lesson_scenes::all()[11].clone()] {
        let link = Link::new(&scene, Some(Step::Number(3))).unwrap();
        let address = link.address(Some(&site));
        let broken = |separator: &str| {
            let lines: Vec<_> = address.as_bytes().chunks(38).map(String::from_utf8_lossy).collect();
            lines.join(separator)
        };
        let encoded = address.replace('=', "%3D").replace('&', "%26").replace('_', "%5f");
        let arrivals = [
            link.address(None),
            format!("\u{feff}  {address}\r\n"),
            format!("<{address}>"),
            format!("<URL:{address}>"),
            format!("({address})."),
            format!("“{address}”,"),
            format!("`{}`", link.address(None)),
            format!("[the first scene]({address})"),
            format!("{address}\n\nSee you on Monday"),
            address.replace("https://", ""),
            address.replace("https://example.org", "file:///C:/My course"),
            address.replace('&', "&amp;"),
            address.replace('_', "\\_"),
            broken("\r\n"),
            broken("\u{200b}"),
            format!("> <{}>", broken("\n>   ")),
            encoded.replace('#', "%23"),
            encoded.replace('%', "%25"),
            format!("{encoded}%29."),
        ];
        for text in arrivals {
            assert!(is_link(&text), "{text}");
            assert_eq!(read(&text), read(&address), "{text}");
        }
        assert_eq!(read(&address).unwrap().scene, scene);
    }
}

#[test]
fn shapes_tables_and_logs_are_no_links() {
    let texts = [
        "",
        "#",
        "# lesson=3",
        "#x,y\n1,2",
        "#lesson=3\n1 2\n3 4",
        "#step=4\n#v=1\nx;y\n1;2",
        "https://example.org/wells.csv\nx,y\n1,2\n",
        "1,2#step=3",
        "#step=1\n7.5: 0\n",
        "[[1,2],[3,4]]",
        "Point(at: (1, 2)) //#lesson=3",
        r##"<svg xmlns="http://www.w3.org/2000/svg"><use href="#v=1"/></svg>"##,
    ];
    for text in texts {
        assert!(!is_link(text), "{text}");
    }
}

#[test]
fn a_refusal_names_its_cause() {
    let packed = fragment(&whole_scene());
    let cases = [
        ("https://example.org/", "nothing after a `#`"),
        ("https://example.org/#contents", "neither `lesson` nor `scene`"),
        ("#step=3", "neither `lesson` nor `scene`"),
        ("#lesson=0", "there is no lesson 0"),
        ("#lesson=999", "there is no lesson 999"),
        ("#lesson=", "`lesson` is empty"),
        ("#lesson=../../scene.ron", "`lesson` is `../../scene.ron`"),
        ("#lesson=3&lesson=4", "`lesson` more than once"),
        ("#lesson=3&step=-1", "`step` is `-1`"),
        ("#lesson=3&step=2.5", "`step` is `2.5`"),
        ("#lesson=3&step=5000000000", "no scene has that many steps"),
        ("#lesson=3&step=%1b[2J", "`step` is `\\u{1b}[2J`"),
        ("#lesson=3&embed=yes", "`embed` is `yes`"),
        ("#v=0&lesson=3", "`v` is `0`"),
        ("#v=2&step=a&step=b&scene=?", "version 2"),
        ("#v=1&scene=AAAAAAAA", "damaged"),
        ("#v=1&scene=eN…qA", "the character `…`"),
        (&packed.replace("v=1&", ""), "no `v`"),
        (&packed.replace("v=1", "v=1&lesson=3"), "both `lesson` and `scene`"),
        (&fragment_of_file([0xff]), "not UTF-8"),
        (&fragment_of_file("Scene(version: 9, shapes: [])"), "the scene has version 9"),
        (&fragment_of_file("Scene(version: 1, shapes: [Point(at: (NaN, 0))])"), "line 1"),
    ];
    for (link, cause) in cases {
        assert!(refusal(link).contains(cause), "{link}: {}", refusal(link));
    }
}

#[test]
fn a_cut_anywhere_is_found_and_a_changed_character_never_gives_another_scene() {
    let scene = whole_scene();
    let link = fragment(&scene);
    let start = "#v=1&scene=".len();
    for place in start..link.len() {
        match read(&link[..place]) {
            // The last two characters may be padding.
            Ok(destination) => assert!(place + 2 >= link.len() && destination.scene == scene),
            Err(error) => assert!(error.to_string().contains("cut off"), "{place}: {error}"),
        }
        let other = if &link[place..=place] == "A" { "B" } else { "A" };
        let changed = format!("{}{other}{}", &link[..place], &link[place + 1..]);
        assert!(read(&changed).map_or(true, |destination| destination.scene == scene), "{place}");
    }
}

#[test]
fn what_is_too_large_is_refused_both_ways() {
    let swelling = fragment_of_file(vec![b' '; 25 * MOST_FILE_BYTES]);
    assert!(swelling.len() < MOST_PACKED_CHARS);
    assert!(refusal(&swelling).contains("unpacks to more than"));
    assert!(refusal(&format!("#v=1&scene={}", "A".repeat(MOST_PACKED_CHARS + 1))).contains("100001 characters"));

    let mut wordy = whole_scene();
    wordy.notes = "a".repeat(MOST_WORD_BYTES);
    assert!(refusal(&fragment_of_file(wordy.to_ron())).contains("title, notes and captions"));

    let repeated = Scene::new(vec![Shape::Point { at: Point::new(0.0, 0.0) }; 100_000]);
    let scattered = random_points(5000, &mut Rng::with_seed(2));
    let sizes = [
        format!("{} bytes", repeated.to_ron().len()),
        format!("{} characters", pack_bytes(scattered.to_ron().as_bytes()).len()),
        "title, notes and captions".to_owned(),
    ];
    for (scene, size) in [repeated, scattered, wordy].iter().zip(sizes) {
        let why = Link::new(scene, None).unwrap_err().to_string();
        assert!(why.contains(&size) && why.contains("save it as a file"), "{why}");
    }
}

#[test]
fn a_file_just_at_the_limit_opens() {
    let file = whole_scene().to_ron();
    let padded = |bytes: usize| fragment_of_file(" ".repeat(bytes - 1 - file.len()) + &file + "\n");
    assert_eq!(read(&padded(MOST_FILE_BYTES)).unwrap().scene, whole_scene());
    assert!(refusal(&padded(MOST_FILE_BYTES + 1)).contains("unpacks to more than"));
}

#[test]
fn messages_show_little_of_a_link() {
    let long = "x".repeat(50_000);
    assert!(refusal(&format!("#lesson={long}")).len() < 200);
    assert!(refusal(&fragment_of_file(format!("Scene(version: 1, shapes: [{long}()])"))).len() < 400);

    let warnings = read(&format!("#lesson=3{}", format!("&{long}=1").repeat(20))).unwrap().warnings;
    let shown = brief_warnings(&warnings).join("\n");
    assert!(shown.len() < 1000 && shown.contains("unknown and ignored") && shown.ends_with("12 more warnings"));
}

#[test]
fn the_embedded_form_is_told_without_reading_the_scene() {
    for text in ["#embed", "embed&lesson=3", "#lesson=3&embed=1", "https://example.org/#v=1&amp;embed=true&scene=?"] {
        assert!(asks_for_embedding(text), "{text}");
    }
    for text in ["", "#lesson=3", "#lesson=3&embed=0", "#embedded", "https://example.org/?embed#lesson=3"] {
        assert!(!asks_for_embedding(text), "{text}");
    }
    assert!(["", "#", "#embed"].into_iter().all(is_blank));
    assert!(!["#step=1", "#contents", "https://example.org/"].into_iter().any(is_blank));
}

#[test]
fn a_site_is_a_plain_web_address() {
    let spellings = [
        (" HTTPS://example.org ", "https://example.org/"),
        ("http://localhost:8000/a/index.html#lesson=3", "http://localhost:8000/a/index.html"),
        ("https://example.org/Übung (1)/?a=\"b\"&c=%20", "https://example.org/%C3%9Cbung%20%281%29/?a=%22b%22&c=%20"),
    ];
    for (typed, address) in spellings {
        assert_eq!(typed.parse::<Site>().unwrap().to_string(), address);
        assert_eq!(address.parse::<Site>().unwrap().to_string(), address);
    }
    let others = [
        "example.org",
        "javascript:alert(1)//https://example.org",
        "file:///index.html",
        "https://",
        "https://:80/",
        "https://ada:secret@example.org/",
        "https://example.org\"><b>",
    ];
    for text in others {
        assert!(text.parse::<Site>().is_err(), "{text}");
    }
}

#[test]
fn the_embed_code_is_one_element_whatever_the_title() {
    let mut scene = whole_scene();
    scene.title = "\"></iframe><script>\n&amp;'".to_owned();
    let code = Link::new(&scene, None).unwrap().embed_code(&"https://example.org/?a=1&lt=2".parse().unwrap());

    let document = roxmltree::Document::parse(&code).unwrap();
    let frame = document.root_element();
    assert!(frame.has_tag_name("iframe") && !frame.has_children());
    assert_eq!(frame.attribute("title"), Some("Beachline: \"></iframe><script> &amp;'"));
    let source = frame.attribute("src").unwrap();
    assert!(source.starts_with("https://example.org/?a=1&lt=2#") && asks_for_embedding(source));
    assert_eq!(read(source).unwrap().scene, scene);
}

/// Up to three pieces of `text` are replaced by others.
fn damaged(text: &str, rng: &mut Rng) -> String {
    const PIECES: &str = "#|&|=|%|%2|%23|%ff|%00|&amp;|\n|\n> | |<|>|[|](|\\|é|線|\u{200b}|\u{202e}|v=|lesson=|step=|\
                          scene=|embed|0|-1|99999999999999999999|1e999|NaN|(|)|\"|,|:|";
    let pieces: Vec<&str> = PIECES.split('|').collect();
    let mut text = text.to_owned();
    for _ in 0..rng.usize(1..=3) {
        let start = text.floor_char_boundary(rng.usize(..=text.len()));
        let end = text.floor_char_boundary(start + rng.usize(..4));
        text.replace_range(start..end, pieces[rng.usize(..pieces.len())]);
    }
    text
}

/// `FUZZ_ROUNDS` sets how many damaged links there are.
#[test]
fn a_damaged_link_opens_whole_or_gets_a_short_message() {
    let rounds = std::env::var("FUZZ_ROUNDS").map_or(1500, |rounds| rounds.parse().unwrap());
    let scene = whole_scene();
    let address = format!("<https://example.org/{}>", fragment(&scene));
    let mut opened_count = 0;
    for seed in 0..rounds {
        let mut rng = Rng::with_seed(seed);
        let link = match seed % 3 {
            0 => damaged("#embed&lesson=12&step=4", &mut rng),
            1 => damaged(&address, &mut rng),
            // Damage under the checksum reaches the scene's reader.
            _ => fragment_of_file(damaged(&scene.to_ron(), &mut rng)),
        };
        let _ = (is_link(&link), is_blank(&link), asks_for_embedding(&link));
        let messages = match read(&link) {
            Ok(destination) => {
                assert!(seed % 3 != 1 || destination.scene == scene, "{link:?}");
                assert!(destination.scene.shapes.iter().all(|shape| shape.validate().is_ok()), "{link:?}");
                opened_count += 1;
                brief_warnings(&destination.warnings)
            }
            Err(error) => vec![error.to_string()],
        };
        for message in messages {
            assert!(message.len() < 500 && !message.contains(['\n', '\0', '\u{202e}']), "{link:?}: {message}");
        }
    }
    assert!(0 < opened_count && opened_count < rounds / 2);
}
