//! The formats other than the scene file.

use beachline::debug::{Case, Degeneracy};
use beachline::scene::{Format, Import, Loaded};
use beachline::{EventKind, Point, Timeline, Vec2};

use super::*;

/// Reads a text that has to be valid, and checks that its format is told from the text alone.
fn read(format: Format, text: &str) -> Loaded {
    // Rows of bare numbers can be any of these three.
    if !matches!(format, Format::Csv | Format::Tsv | Format::Cgal) {
        assert_eq!(Format::of_text(text), format);
    }
    format.read(text, Import::default()).unwrap_or_else(|error| panic!("{error}:\n{text}"))
}

fn refusal(format: Format, text: &str) -> String {
    format.read(text, Import::default()).expect_err(text).to_string()
}

/// A DXF file from the groups of its two sections, given as codes and values with spaces between them.
fn dxf(blocks: &str, entities: &str) -> String {
    let words = format!("0 SECTION 2 BLOCKS {blocks} 0 ENDSEC 0 SECTION 2 ENTITIES {entities} 0 ENDSEC 0 EOF");
    words.split_whitespace().map(|word| format!("{word}\r\n")).collect()
}

/// An SVG file whose `body` starts on line 2.
fn svg(body: &str) -> String {
    format!("<svg xmlns='http://www.w3.org/2000/svg' xmlns:xlink='http://www.w3.org/1999/xlink'>\n{body}\n</svg>")
}

/// Checks that a chain of arcs is smooth, and within `tolerance` of the points of `curve` from 0 to 1.
fn assert_follows(chain: &[Shape], curve: impl Fn(f64) -> Point, tolerance: f64) {
    for step in 0..=500 {
        assert!(clearance(chain, curve(f64::from(step) / 500.0)) <= tolerance);
    }
    let timeline = Timeline::new(chain).unwrap();
    let joints = timeline.ticks().iter().filter(|tick| tick.kind == EventKind::Joint).count();
    assert!(joints + 1 >= chain.len(), "it has a gap");
    let degeneracies = Degeneracy::all(&timeline, 1e-9).unwrap();
    let smooth_joints = degeneracies.iter().filter(|found| found.case == Case::SmoothJoint).count();
    assert_eq!(smooth_joints, joints);
}

#[test]
fn formats_keep_their_order_their_numbers_and_their_extensions() {
    let listed: Vec<(u8, &str)> = Format::ALL.iter().map(|&format| (format as u8, format.extension())).collect();
    let released = [(0, "ron"), (6, "dxf"), (7, "svg"), (1, "txt"), (2, "cin"), (3, "json"), (4, "csv"), (5, "tsv")];
    assert!(listed.starts_with(&released), "{listed:?}");
    for &format in Format::ALL {
        assert_eq!(Format::of_path(format!("a.{}", format.extension())), Some(format));
    }
}

#[test]
fn numeric_formats_read_back_to_the_bit_or_refuse() {
    let points = points_of(&families::generate("mixed", 50, 1));
    let whole = shapes("Point(at: (2147483647, -5)), Segment(from: (0, 0), to: (1, -2147483648))");
    let circle = shapes("Circle(center: (0.1, 1e-100), radius: 1e100)");
    for (shapes, formats) in [
        (&points, &[Format::Json, Format::Cgal, Format::Csv, Format::Tsv, Format::Dxf, Format::Svg][..]),
        (&whole, &[Format::Boost, Format::Cgal, Format::Csv, Format::Dxf, Format::Svg]),
        (&circle, &[Format::Cgal, Format::Tsv]),
        (&[whole.clone(), circle.clone()].concat(), &[Format::Csv]),
    ] {
        for &format in formats {
            let text = format.write(&Scene::new(shapes.clone())).unwrap();
            assert_eq!(&read(format, &text).scene.shapes, shapes, "{format:?}");
        }
    }
    let refused = |format: Format, shapes: &[Shape]| format.write(&Scene::new(shapes)).unwrap_err().to_string();
    assert!(refused(Format::Boost, &points).ends_with("only whole numbers of 32 bits"));
    assert_eq!(
        refused(Format::Json, &whole),
        "shape 2 (Segment) cannot be written as .json: the format has only points"
    );
    assert!(refused(Format::Cgal, &[whole, circle].concat()).ends_with("either segments or circles"));
}

#[test]
fn drawings_read_back_up_to_rounding() {
    for format in [Format::Dxf, Format::Svg] {
        let scene = Scene::new(families::generate("mixed", 40, 2));
        let diagram = Diagram::compute(&scene).unwrap();
        let loops = beachline::diagram::Offsets::new(&diagram).at(0.3);
        let pieces: Vec<Shape> = loops.iter().flat_map(|contour| &contour.pieces).map(|piece| piece.shape).collect();
        for (text, shapes) in [(format.write(&scene), &scene.shapes), (format.write_contours(&loops), &pieces)] {
            let back = read(format, &text.unwrap()).scene.shapes;
            for (these, those) in [(shapes, &back), (&back, shapes)] {
                assert!(these.iter().all(|shape| clearance(those, shape.curve().middle()) < 1e-9), "{format:?}");
            }
        }
    }
}

#[test]
fn tables_read_alike_however_they_were_saved() {
    let wanted = shapes("Circle(center: (1.5, -2), radius: 0.25), Circle(center: (3, 4), radius: 1)");
    for text in [
        "1.5,-2,0.25\n3,4,1",
        "1,5;-2;0,25\r\n\r\n3;4;1\r\n",
        "1.5\t-2\t.25\r3\t4\t1e0\r",
        "  1,5   −2  0,25\n 3 4 1\n",
        "Wells, 2024\n\nName,RADIUS (m),Y,X,Depth\n\"North, old\",0.25,-2,1.5,7\n,,,,\nSouth,1,4,3,\n",
        "sep=;\nid;x;y;r\n1;1,5;-2;0,25\n2;3;4;1;;\n",
        "\u{feff}\"x\",\"y\",\"r\"\n\"1,5\",\"-2\",\"0,25\"\n\"3\",\"4\",\"1\"\n",
        "name,x,y,r\n,m,m,m\na,1.5,-2,0.25\nb,3,4,1\nTotal,4.5,2,1.25\n",
        ",1.5,,-2,0.25\n,3,,4,1\n",
        "y_mm,Position X,R in\n-2,1.5,0.25\n4,3,1\n",
        "My circles\n1.5,-2,0.25,\n3,4,1,\n",
    ] {
        assert_eq!(read(Format::Csv, text).scene.shapes, wanted, "{text}");
    }
    assert_eq!(read(Format::Csv, "y2,x2,y1,x1\n4,3,2,1").scene.shapes, shapes("Segment(from: (1, 2), to: (3, 4))"));
    for boost in ["0 1\n1 2 3 4", "0\n1\n1 2 3 4\nend", "0 1 1 2 3 4"] {
        assert_eq!(read(Format::Boost, boost).scene.shapes, shapes("Segment(from: (1, 2), to: (3, 4))"));
    }
    assert_eq!(Format::Boost.read("1 2\n3 4\n", Import::default()).unwrap().scene.shapes.len(), 2);
}

#[test]
fn bad_input_is_refused_with_its_line_and_cause() {
    for (format, text, wanted) in [
        (Format::Csv, "x,y\n1,2\n\n\n3,abc", "line 5: `abc` is not a number"),
        (Format::Csv, "x,y\n1,NaN", "line 2: `NaN` is not a finite number"),
        (Format::Csv, "x,y\n1,", "line 2: the row has no `y`"),
        (Format::Csv, "x,y,X\n1,2,3", "line 1: columns 1 and 3 could both be `x`"),
        (Format::Csv, "x,y\n1,5,2,5", "line 2: the row has more numbers than the header"),
        (Format::Csv, "x;y\n1.234,5;2", "line 2: `1.234,5` has a separator of thousands"),
        (Format::Csv, "x;y\n1.234;2\n1,5;3", "line 3: line 2 has a decimal point and line 3 a comma"),
        (Format::Csv, "id,a,b\n1,2,3", "line 1: it is not clear what these columns are"),
        (Format::Csv, "id,x\n1,2", "line 1: it is not clear what these columns are"),
        (Format::Csv, "PK\x03\x04", "this is a workbook or another archive"),
        (Format::Csv, "1,2\n1,2,3", "line 2: the row has 3 columns, but the first has 2"),
        (Format::Cgal, "0 0 1\n\n1 1 -2", "line 3: the radius -2 is negative"),
        (Format::Cgal, "s 1 2 3", "line 1: a site is"),
        (Format::Boost, "3\n0 0\n1 1", "line 1: 3 points are declared, but the file ends after 2"),
        (
            Format::Boost,
            "99999999999999999999999\n0 0",
            "line 1: with `99999999999999999999999` points, there would be more",
        ),
        (Format::Json, "[[1, 2],\n [1, 2, 3]]", "line 2, column 10: a point is two numbers"),
        (Format::Json, &"[".repeat(200_000), "line 1, column 2: invalid type: sequence"),
        (Format::Svg, &svg("<g>\n<path d='M 0 0 L x'/></g>"), "line 3: the path's data is not valid"),
        (Format::Svg, &svg("<circle r='wide'/>"), "line 2: `wide` is no valid `r`"),
        (Format::Svg, &svg("<line x2='1e200'/>"), "line 2: 1e200 is out of range"),
        (Format::Svg, &svg("<g>"), "line 3: this is not well-formed XML"),
        (
            Format::Svg,
            &svg(&("<g>".repeat(200_000) + &"</g>".repeat(200_000))),
            "line 2: elements nest more than 256 deep",
        ),
        (Format::Svg, &svg("<g id='a'><use href='#a'/></g>"), "line 2: a `use` inside this element includes it"),
        (Format::Dxf, &dxf("", "0 LINE 10 one"), "line 14: `one` is not a number"),
        (Format::Dxf, "0\nSECTION\n2\nENTITIES\n0\nLINE\n", "line 2: the file ends inside the section `ENTITIES`"),
        (
            Format::Dxf,
            &dxf("0 BLOCK 2 a 0 INSERT 2 A 0 ENDBLK", "0 INSERT 2 a"),
            "line 10: the block `A` includes itself",
        ),
        (
            Format::Dxf,
            &dxf("0 BLOCK 2 a 0 ENDBLK", "0 INSERT 2 a 70 30000 71 30000 44 1 45 1"),
            "line 18: there would be more",
        ),
        (Format::Dxf, &dxf("", "0 SPLINE 71 3 40 0 10 0 20 0"), "line 12: a SPLINE cannot have degree 3"),
    ] {
        let message = refusal(format, text);
        assert!(message.starts_with(wanted), "{message}");
    }

    // Each group uses the one before it twice, which comes to 2⁵⁹ lines.
    let doubling: String =
        (1..60).map(|n| format!("<g id='n{n}'><use href='#n{0}'/><use href='#n{0}'/></g>", n - 1)).collect();
    assert!(refusal(Format::Svg, &svg(&format!("<line id='n0'/>{doubling}"))).ends_with("more than 10 million shapes"));
}

#[test]
fn dxf_entities_land_where_their_planes_and_blocks_put_them() {
    let block = "0 BLOCK 2 Pin 10 1 20 0 0 LINE 10 1 20 0 11 2 21 0 0 TEXT 1 hello 0 ENDBLK \
                 0 BLOCK 2 Pair 0 INSERT 2 pin 70 2 44 5 0 ENDBLK";
    for (entities, wanted) in [
        ("0 POINT 10 0.1 20 0.30000000000000004 30 7", "Point(at: (0.1, 0.30000000000000004))"),
        ("0 ARC 10 1 20 1 40 2 50 270 51 0", "Arc(center: (1, 1), from: (1, -1), to: (3, 1))"),
        ("0 ARC 10 1 20 1 40 2 50 0 51 90 210 0 220 0 230 -1", "Arc(center: (-1, 1), from: (-1, 3), to: (-3, 1))"),
        ("0 LINE 10 1 20 1 11 2 21 2 210 0 220 0 230 -1", "Segment(from: (1, 1), to: (2, 2))"),
        (
            "0 LWPOLYLINE 70 1 10 0 20 0 42 -1 10 2 20 0",
            "Arc(center: (1, 0), from: (2, 0), to: (0, 0)), Segment(from: (2, 0), to: (0, 0))",
        ),
        (
            "0 POLYLINE 0 VERTEX 10 0 20 0 42 1 0 VERTEX 10 2 20 0 0 SEQEND 0 CIRCLE 40 0",
            "Arc(center: (1, 0), from: (0, 0), to: (2, 0)), Point(at: (0, 0))",
        ),
        ("0 ELLIPSE 10 1 20 2 11 0 21 3 40 1 41 0 42 6.283185", "Circle(center: (1, 2), radius: 3)"),
        (
            "0 INSERT 2 PAIR 10 10 20 0 41 2 42 2 50 90",
            "Segment(from: (10, 0), to: (10, 2)), Segment(from: (10, 10), to: (10, 12))",
        ),
    ] {
        assert_eq!(read(Format::Dxf, &dxf(block, entities)).scene.shapes, shapes(wanted), "{entities}");
    }
    let loaded = read(Format::Dxf, &dxf(block, "0 INSERT 2 Pair 0 HATCH 10 0 0 CIRCLE 40 -1 0 LINE 67 1 11 1"));
    let kinds = ["1 CIRCLE of negative radius", "1 HATCH", "2 × TEXT", "1 entity in paper space"];
    assert_eq!(loaded.warnings.len(), kinds.len(), "{:?}", loaded.warnings);
    for (warning, kind) in loaded.warnings.iter().zip(kinds) {
        assert!(warning.contains(kind), "{warning}");
    }
}

#[test]
fn svg_shapes_are_in_pixels_with_y_negated() {
    for (body, wanted) in [
        (
            "<path d='m.1.1 .2.2h-.2z'/>",
            "Segment(from: (0.1, -0.1), to: (0.3, -0.3)), Segment(from: (0.3, -0.3), to: (0.1, -0.3)), Segment(from: (0.1, -0.3), to: (0.1, -0.1))",
        ),
        ("<path d='M0 0a1 1 0 0 1 14 0'/>", "Arc(center: (7, 0), from: (14, 0), to: (0, 0))"),
        (
            "<g transform='translate(1 2) rotate(90) scale(2)'><circle cx='1' r='1in'/></g>",
            "Circle(center: (1, -4), radius: 192)",
        ),
        (
            "<defs><line id='a' x2='1'/></defs><use xlink:href='#a' y='5'/><line x2='9' style='display: none'/>",
            "Segment(from: (0, -5), to: (1, -5))",
        ),
        (
            "<symbol id='s' viewBox='0 0 1 1'><circle r='1'/></symbol><use href='#s' width='4' height='2'/>",
            "Circle(center: (1, 0), radius: 2)",
        ),
    ] {
        assert_eq!(read(Format::Svg, &svg(body)).scene.shapes, shapes(wanted), "{body}");
    }
    let sized = "<svg width='20' height='20' viewBox='5 5 10 10'><title>A &amp; B</title><rect x='5' y='5' width='10' height='4' rx='9'/><text>x</text></svg>";
    let loaded = read(Format::Svg, sized);
    assert_eq!(loaded.scene.title, "A & B");
    assert_eq!(loaded.warnings.last().unwrap(), "skipped 1 `text` element, on line 1");
    // The corners take up all of the rectangle, which leaves an ellipse. Seven radians go all the way around it.
    let ellipse = |t: f64| Point::new(10.0 + 10.0 * (7.0 * t).cos(), 4.0 * (7.0 * t).sin() - 4.0);
    assert_follows(&loaded.scene.shapes, ellipse, 20e-4);
}

#[test]
fn curves_become_smooth_chains_of_arcs_within_the_tolerance() {
    let cubic = |t: f64| Point::new(9.0 * t, -27.0 * t * (1.0 - t) * (1.0 - 2.0 * t));
    let bezier =
        dxf("", "0 SPLINE 71 3 40 0 40 0 40 0 40 0 40 1 40 1 40 1 40 1 10 0 20 0 10 3 20 -9 10 6 20 9 10 9 20 0");
    let tilted = dxf("", "0 CIRCLE 40 5 210 0 220 0.6 230 0.8");
    let ellipse = |t: f64| Point::new(5.0 * (7.0 * t).cos(), 4.0 * (7.0 * t).sin());
    for (format, text, curve) in [
        (Format::Svg, svg("<path d='M0 0C3 9 6-9 9 0'/>"), &cubic as &dyn Fn(f64) -> Point),
        (Format::Dxf, bezier, &cubic),
        (Format::Dxf, tilted, &ellipse),
    ] {
        let [coarse, fine] = [1e-2, 1e-5].map(|tolerance| {
            let loaded = format.read(&text, Import::new(Some(tolerance), None)).unwrap();
            assert_follows(&loaded.scene.shapes, curve, tolerance);
            assert!(loaded.warnings[0].starts_with("approximated 1 curve by"));
            loaded.scene.shapes.len()
        });
        assert!(coarse < 40 && fine > 3 * coarse, "{coarse} {fine}");
    }
    let fitted = read(Format::Dxf, &dxf("", "0 SPLINE 71 3 11 0 21 0 11 2 21 3 11 5 21 1 11 6 21 4")).scene.shapes;
    let fit_points = [(0.0, 0.0), (2.0, 3.0), (5.0, 1.0), (6.0, 4.0)];
    assert_follows(&fitted, |t| fit_points[(t * 3.0) as usize].into(), 1e-12);
    let cusp = read(Format::Svg, &svg("<path d='M0 0C10 10 0 10 10 0'/>")).scene.shapes;
    assert!(cusp.len() < 200 && clearance(&cusp, Point::new(5.0, -7.5)) < 1e-3);
}

#[test]
fn ends_that_miss_are_welded_unless_that_is_off() {
    let text = svg("<path d='M0 0H10M10.0004 0A5 5 0 0 1 0 0.0003'/><path d='M20 0h.001v.001h-.001z'/>");
    let [welded, apart] = [None, Some(0.0)].map(|weld| Format::Svg.read(&text, Import::new(None, weld)).unwrap());
    let point_sites = |loaded: &Loaded| Diagram::compute(&loaded.scene).unwrap().sites().point_count();
    assert_eq!(point_sites(&welded), 6);
    assert_eq!(point_sites(&apart), 8);
    assert!(apart.warnings.is_empty());
    assert_eq!(welded.warnings, ["welded 2 ends to another, moving none by more than 4.0e-4"]);
    assert_eq!(welded.scene.shapes[0].bounds().max - Point::default(), Vec2::new(10.0, 0.0));
}

/// A text with a few of its words dropped, swapped for others or replaced by awkward ones. One in twenty is cut short.
fn damaged(sample: &str, rng: &mut fastrand::Rng) -> String {
    const AWKWARD: [&str; 15] =
        ["0", "-1", "1e100", "1e-100", "1e308", "1e-320", "0.5", "1e-9", "1e15", "360", "nan", "", "é", "\"", ","];
    // Each word ends with its separator.
    let mut words: Vec<&str> = sample.split_inclusive(['\n', ' ', ';', '\'']).collect();
    let chance_of_damage = rng.usize(1..5) as f64 / words.len() as f64;
    if rng.u8(0..20) == 0 {
        words.truncate(rng.usize(..words.len()));
    }
    let mut text = String::new();
    for word in &words {
        if rng.f64() >= chance_of_damage {
            text += word;
            continue;
        }
        match rng.u8(0..8) {
            0 => {}
            1 => text += words[rng.usize(..words.len())],
            _ => {
                text += AWKWARD[rng.usize(..AWKWARD.len())];
                text.push(word.chars().last().unwrap());
            }
        }
    }
    text
}

/// `FUZZ_ROUNDS` sets how many damaged files each reader gets.
#[test]
fn damaged_files_are_read_or_refused_but_never_panic() {
    let blocks = "0 BLOCK 2 a 10 1 0 ELLIPSE 11 2 40 0.5 41 1 42 3 0 POLYLINE 70 1 0 VERTEX 10 1 42 2 0 VERTEX 20 2 0 SEQEND 0 ENDBLK";
    let entities = "0 INSERT 2 a 41 2 50 30 70 2 44 3 210 1 220 1 230 1 0 ARC 40 1 50 10 51 20 0 LWPOLYLINE 10 0 20 0 42 1 10 1 20 1 \
                    0 SPLINE 71 2 40 0 40 0 40 0 40 1 40 1 40 1 41 1 41 2 41 1 10 0 20 0 10 1 20 1 10 2 20 0 0 SPLINE 70 1 11 0 21 0 11 1 21 2 11 3 21 0";
    let drawing = "<svg width='9' viewBox='0 0 4 5'>\n<g id='a' transform='matrix( 1 2 3 4 5 6 )'><rect width='3' height='2' rx='1'/>\
                   <path d='M 0 0 A 1 2 30 1 0 3 3 q 1 2 3 4 t 5 6 c 1 2 3 4 5 6 s 1 2 3 4 z'/></g>\n<use href='#a' x='2'/>\
                   <ellipse rx='2' ry='3'/><polygon points='0 0 1 1 2 0'/></svg>";
    let samples = [
        (Format::Dxf, dxf(blocks, entities)),
        (Format::Svg, drawing.to_owned()),
        (Format::Csv, "title\nname;x;y;r\n\"a\";1,5;2;3\nb;4;5;\n".to_owned()),
        (Format::Boost, "2\n0 0\n1 1\n1\n0 1 2 3\n".to_owned()),
        (Format::Cgal, "p 1 2\ns 1 2 3 4\n1 2 3\n".to_owned()),
        (Format::Json, "[[1, 2], [3.5, 4e2]]".to_owned()),
    ];
    let rounds = std::env::var("FUZZ_ROUNDS").map_or(1500, |rounds| rounds.parse().unwrap());
    for seed in 0..rounds {
        let mut rng = fastrand::Rng::with_seed(seed);
        for (format, sample) in &samples {
            let text = damaged(sample, &mut rng);
            match catch_unwind(|| format.read(&text, Import::default())) {
                Ok(Ok(loaded)) => assert!(loaded.scene.shapes.iter().all(|shape| shape.validate().is_ok()), "{text}"),
                Ok(Err(_refusal)) => {}
                Err(_panic) => panic!("seed {seed}:\n{text}"),
            }
        }
    }
}
