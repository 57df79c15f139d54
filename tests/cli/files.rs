use super::*;

#[test]
fn a_table_converts_alike_in_any_encoding_and_under_any_name() {
    let (scratch, text) = (Scratch::new(), "Bäche\r\nx;y\r\n1,5;2\r\n");
    let wide: Vec<u8> = [0xff, 0xfe].into_iter().chain(text.encode_utf16().flat_map(u16::to_le_bytes)).collect();
    let latin: Vec<u8> = text.chars().map(|letter| letter as u8).collect();
    for (name, bytes) in [("A.CSV", wide), ("b.txt", latin), ("no-extension", text.into())] {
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

#[test]
fn a_png_has_the_size_the_theme_and_the_step_that_are_asked_for() {
    let scratch = Scratch::new();
    let corners = |more: &[&str]| {
        stdout(
            &[&["render", TWO_POINTS, "--size=300x200", "--layers=cells", "-o", &scratch.path("a.png")], more].concat(),
        );
        let file = std::io::Cursor::new(std::fs::read(scratch.path("a.png")).unwrap());
        let (mut reader, mut pixels) = (png::Decoder::new(file).read_info().unwrap(), vec![0; 300 * 200 * 4]);
        assert_eq!(reader.next_frame(&mut pixels).map(|frame| (frame.width, frame.height)).unwrap(), (300, 200));
        [150, 300 * 199 + 150].map(|pixel| [pixels[4 * pixel], pixels[4 * pixel + 1], pixels[4 * pixel + 2]])
    };
    assert_eq!(corners(&["--step=0"]), [[255; 3]; 2]);
    assert_eq!(corners(&["--step=0", "--theme=dark"]), [[0x12, 0x16, 0x1c]; 2]);
    assert!(matches!(corners(&["--step=2"]), [top, [255, 255, 255]] if top != [255; 3]));
    assert!(!corners(&[]).contains(&[255; 3]));
}

#[test]
fn words_stay_text_in_every_format() {
    let (scratch, words) = (Scratch::new(), "</script></title><b>& $x_1^2$ \\input{a} 100% ]]> 字");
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
    assert!(texts("title") == [words] && texts("text").contains(&"p1") && texts("text").contains(&words));
    assert!(
        html.matches("</script>").count() == 1 && !html.contains("<b>&") && html.matches("<template>").count() == 4
    );
    assert!(tex.contains(r"\& \$x\_1\textasciicircum{}2\$ \textbackslash{}input\{a\} 100\%") && tex.contains("{5B57}"));
    assert!(png.contains(words) && gif.contains(words));
}

#[test]
fn a_gif_plays_to_the_finished_diagram_for_every_algorithm() {
    let scratch = Scratch::new();
    for algorithm in ["sweep", "divide", "half-planes", "nesting"] {
        stdout(&[
            "render",
            "scenes/26-half-planes.ron",
            "--algorithm",
            algorithm,
            "--size=120x80",
            "-o",
            &scratch.path("a.gif"),
        ]);
        let mut frames =
            gif::DecodeOptions::new().read_info(std::fs::File::open(scratch.path("a.gif")).unwrap()).unwrap();
        let delays: Vec<u16> =
            std::iter::from_fn(|| frames.read_next_frame().unwrap().map(|frame| frame.delay)).collect();
        assert!(delays.len() > 7 && delays.last() == Some(&300), "{algorithm}");
    }
}

#[test]
fn a_gap_in_an_outline_is_pointed_out_and_the_input_is_never_replaced() {
    let scratch = Scratch::new();
    let (part, axis) =
        (scratch.file("part.svg", "<svg><path d='M0 0H10L20 .01V4H0V.05'/></svg>"), scratch.path("axis.dxf"));
    let (code, said) = outcome(&["convert", &part, "--medial-axis", "-o", &axis]);
    assert!(code == 2 && said.contains("2 loose ends") && said.contains("0.0500 apart"), "{said}");
    assert_eq!(outcome(&["convert", &part, "--medial-axis", "--weld=0.1", "-o", &axis]).0, 0);
    let written = scratch.read("axis.dxf");
    assert_eq!(written.matches("LINE\n").count(), 5, "a spine, and a branch to each corner");
    assert!(
        outcome(&["render", &part, "-o", &part]).1.contains("is the input") && scratch.read("part.svg").contains("H10")
    );
}
