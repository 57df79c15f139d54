//! `convert` and `render`: the files that they read and write.

use super::*;

#[test]
fn a_table_converts_alike_in_any_encoding_and_under_any_name() {
    let scratch = Scratch::new();
    let text = "Bäche\r\nx;y\r\n1,5;2\r\n";
    let utf16: Vec<u8> = [0xff, 0xfe].into_iter().chain(text.encode_utf16().flat_map(u16::to_le_bytes)).collect();
    let latin: Vec<u8> = text.chars().map(|letter| letter as u8).collect();
    for (name, bytes) in [("A.CSV", utf16), ("b.txt", latin), ("no-extension", text.into())] {
        let (code, said) = outcome(&["convert", &scratch.file(name, bytes), "-o", &scratch.path("out.json")]);
        assert!(code == 0 && said.contains("skipped line 1 above the table: `Bäche`"), "{said}");
        assert_eq!(scratch.read("out.json"), "[\n  [1.5, 2]\n]\n");
    }
}

#[test]
fn what_cannot_be_written_leaves_the_old_file() {
    let scratch = Scratch::new();
    for (arguments, words) in [
        (&["convert", MIXED, "-o", &scratch.file("old.txt", "old")][..], "cannot be written as .txt"),
        (&["convert", MIXED, "-o", &scratch.file("old.doc", "old")], "must end in one of .ron, .dxf"),
        (&["render", MIXED, "--step=999", "-o", &scratch.file("old.svg", "old")], "has only 39 steps"),
        (&["render", MIXED, "--size=0x5", "-o", &scratch.file("old.png", "old")], "from 1 to 16384 pixels"),
    ] {
        let (code, said) = outcome(arguments);
        assert!(code == 2 && said.contains(words), "{said}");
        assert_eq!(std::fs::read(arguments[arguments.len() - 1]).unwrap(), b"old");
    }
}

/// The colours at the middle of the top and the bottom edge of a small picture of the two points' cells.
fn top_and_bottom_colors(options: &[&str]) -> [[u8; 3]; 2] {
    const WIDTH: usize = 300;
    const HEIGHT: usize = 200;
    let scratch = Scratch::new();
    let path = scratch.path("a.png");
    stdout(&[&["render", TWO_POINTS, "--size=300x200", "--layers=cells", "-o", &path], options].concat());

    let file = std::io::Cursor::new(std::fs::read(path).unwrap());
    let mut rgba = vec![0; WIDTH * HEIGHT * 4];
    let frame = png::Decoder::new(file).read_info().unwrap().next_frame(&mut rgba).unwrap();
    assert_eq!((frame.width as usize, frame.height as usize), (WIDTH, HEIGHT));
    [0, HEIGHT - 1].map(|row| {
        let red = 4 * (row * WIDTH + WIDTH / 2);
        [rgba[red], rgba[red + 1], rgba[red + 2]]
    })
}

#[test]
fn a_png_has_the_size_the_theme_and_the_step_that_are_asked_for() {
    const WHITE: [u8; 3] = [255; 3];
    assert_eq!(top_and_bottom_colors(&["--step=0"]), [WHITE; 2]);
    assert_eq!(top_and_bottom_colors(&["--step=0", "--theme=dark"]), [[0x12, 0x16, 0x1c]; 2]);
    let [top, bottom] = top_and_bottom_colors(&["--step=2"]);
    assert!(top != WHITE && bottom == WHITE);
    assert!(!top_and_bottom_colors(&[]).contains(&WHITE));
}

#[test]
fn words_stay_text_in_every_format() {
    let scratch = Scratch::new();
    let words = "</script></title><b>& $x_1^2$ \\input{a} 100% ]]> 字";
    let scene = format!(
        "Scene(version: 1, title: {words:?}, notes: {words:?}, shapes: [Point(at: (0, 0)), Point(at: (1, 1))])"
    );
    let scene = scratch.file("words.ron", scene);
    let [svg, html, tex, png, gif] = ["a.svg", "a.html", "a.tex", "a.png", "a.gif"].map(|name| {
        stdout(&["render", &scene, "--captions", "--size=900x400", "-o", &scratch.path(name)]);
        scratch.read(name)
    });
    let parsed = roxmltree::Document::parse(&svg).unwrap();
    let texts = |tag: &str| {
        parsed.descendants().filter(|node| node.has_tag_name(tag)).filter_map(|node| node.text()).collect::<Vec<_>>()
    };
    assert_eq!(texts("title"), [words]);
    assert!(texts("text").contains(&"p1") && texts("text").contains(&words));
    assert_eq!(html.matches("</script>").count(), 1);
    assert_eq!(html.matches("<template>").count(), 4);
    assert!(!html.contains("<b>&"));
    assert!(tex.contains(r"\& \$x\_1\textasciicircum{}2\$ \textbackslash{}input\{a\} 100\%"));
    assert!(tex.contains("{5B57}"));
    assert!(png.contains(words) && gif.contains(words));
}

#[test]
fn a_gif_plays_to_the_finished_diagram_for_every_algorithm() {
    let scratch = Scratch::new();
    let path = scratch.path("a.gif");
    for algorithm in ["sweep", "divide", "half-planes", "nesting"] {
        stdout(&["render", "scenes/26-half-planes.ron", "--algorithm", algorithm, "--size=120x80", "-o", &path]);
        let mut frames = gif::DecodeOptions::new().read_info(std::fs::File::open(&path).unwrap()).unwrap();
        let mut delays = Vec::new();
        while let Some(frame) = frames.read_next_frame().unwrap() {
            delays.push(frame.delay);
        }
        assert!(delays.len() > 7 && delays.last() == Some(&300), "{algorithm}");
    }
}

#[test]
fn a_gap_in_an_outline_is_pointed_out_and_the_input_is_never_replaced() {
    let scratch = Scratch::new();
    let part = scratch.file("part.svg", "<svg><path d='M0 0H10L20 .01V4H0V.05'/></svg>");
    let axis = scratch.path("axis.dxf");
    let (code, said) = outcome(&["convert", &part, "--medial-axis", "-o", &axis]);
    assert!(code == 2 && said.contains("2 loose ends") && said.contains("0.0500 apart"), "{said}");
    assert_eq!(outcome(&["convert", &part, "--medial-axis", "--weld=0.1", "-o", &axis]).0, 0);
    let written = scratch.read("axis.dxf");
    assert_eq!(written.matches("LINE\n").count(), 5, "a spine, and a branch to each corner");

    let (_, said) = outcome(&["render", &part, "-o", &part]);
    assert!(said.contains("is the input"), "{said}");
    assert!(scratch.read("part.svg").contains("H10"));
}
