//! What is painted at a pixel, held against distances to the sites and against the other markers.

use beachline::arrangement::angle_of_degrees;
use beachline::{Arrangement, EventKind, Point, Scene, SiteId, Timeline, Vec2};

use super::*;

/// By the even-odd rule: whether a ray from `at` to the right crosses an odd number of sides.
fn is_inside(loops: &[Vec<Point>], at: Point) -> bool {
    let mut is_inside = false;
    for corners in loops {
        for (&from, &to) in corners.iter().zip(corners.iter().cycle().skip(1)) {
            let spans_ray = (from.y > at.y) != (to.y > at.y);
            if spans_ray && from.lerp(to, (at.y - from.y) / (to.y - from.y)).x > at.x {
                is_inside = !is_inside;
            }
        }
    }
    is_inside
}

fn is_below(line: &[Point], down: Vec2, at: Point) -> bool {
    let far_corners = [line[line.len() - 1], line[0]].map(|end| end + down * 1e6);
    is_inside(&[[line, &far_corners].concat()], at)
}

/// 20 by 15 places all over a screen of 800 by 600, at no round coordinates.
fn pixels() -> impl Iterator<Item = Point> {
    (0..300).map(|index| Point::new(f64::from(index % 20) * 39.7 + 11.3, f64::from(index / 20) * 39.1 + 7.9))
}

/// Checks every bundled scene, some of them swept at a slant, in three views: fitted, from afar, and magnified ten
/// million times at its first vertex.
fn for_views(check: impl Fn(&mut Timeline, &SceneStyle, &Look)) {
    const SLANTS: [f64; 5] = [0.0, 0.0, 40.0, -90.0, 200.0];
    for file in std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/scenes")).unwrap() {
        let scene = Scene::load(file.unwrap().path()).unwrap().scene;
        let angle = angle_of_degrees(SLANTS[scene.title.len() % SLANTS.len()]);
        let mut timeline = Timeline::over(Arrangement::new(&scene, angle).unwrap()).unwrap();
        let style = SceneStyle::new(&timeline, &Hues::default(), &[]);

        let fitted = Viewport::fitting(Viewport::framing(&scene.shapes), Vec2::new(800.0, 600.0));
        let from_afar = Viewport { scale: fitted.scale / 30.0, ..fitted };
        let first_vertex = timeline.final_state().vertices().next().map(|(_, circle)| circle.center);
        let magnified = Viewport { scale: fitted.scale * 1e7, center: first_vertex.unwrap_or(fitted.center), ..fitted };
        for view in [fitted, from_afar, magnified] {
            eprintln!("{}: {view:?}", scene.title);
            let look = Look { view, palette: &Palette::LIGHT, layers: Layers::default(), weight: 1.0 };
            check(&mut timeline, &style, &look);
        }
    }
}

fn distance_to_nearest_site(style: &SceneStyle, at: Point) -> f64 {
    style.sites.iter().map(|site| site.nearest(at).distance(at)).fold(f64::MAX, f64::min)
}

/// The colours of the fills that cover a pixel.
fn tints_at(items: &[Item], pixel: Point) -> Vec<Color> {
    let tint = |item: &Item| match item {
        Item::Fill { loops, color } if is_inside(loops, pixel) => Some(*color),
        _ => None,
    };
    items.iter().filter_map(tint).collect()
}

#[test]
fn each_pixel_has_the_tint_of_a_nearest_site() {
    for_views(|timeline, style, look| {
        let backdrop = Backdrop::new(timeline, style, look);
        for pixel in pixels() {
            let at = look.view.world_from_screen(pixel);
            let tints = tints_at(&backdrop.diagram, pixel);
            assert_eq!(tints.len(), 1, "at {at:?}");

            let reach = distance_to_nearest_site(style, at) + look.view.pixel();
            let is_nearest = |site: &SiteId| style.sites[site.index()].nearest(at).distance(at) < reach;
            let mut nearest = timeline.sites().ids().filter(is_nearest);
            assert!(nearest.any(|site| style.hue(site, look.palette).tint == tints[0]), "at {at:?}");
        }
    });
}

#[test]
fn the_veil_hides_just_what_is_nearer_to_the_sweep_line_than_to_any_site() {
    for_views(|timeline, style, look| {
        for position in 1..=timeline.len() {
            timeline.seek(position).unwrap();
            let state = timeline.state();
            // The sweep line is put part of the way to the next event.
            let depth = state.gap().unwrap_or(1.0).min(1.0) / 2.0;
            let height = state.height().unwrap() - depth;
            let beach = &state.beach_line_below(depth, look.view.tolerance());
            let frame = SweepFrame {
                records: timeline,
                style,
                beach,
                height: Some(height),
                freshness: 0.0,
                gone: &[],
                wave_word: "wave",
                is_near_rest: false,
                has_room: true,
                phase: None,
                done: Done::ALL,
                pending: &[],
            };
            let foreground = Foreground::new(frame, None, look);
            let [Item::Below { line, down, .. }] = &foreground.veil[..] else { panic!("no veil") };

            for pixel in pixels() {
                let at = look.view.world_from_screen(pixel);
                let to_site = distance_to_nearest_site(style, at);
                let to_sweep_line = at.to_vec2().dot(timeline.sites().up()) - height;
                let is_on_beach_line = (to_site - to_sweep_line).abs() < look.view.pixel();
                if !is_on_beach_line {
                    assert_eq!(is_below(line, *down, pixel), to_sweep_line < to_site, "at {at:?}, step {position}");
                }
            }
        }
    });
}

#[test]
fn names_keep_clear_of_each_other() {
    for_views(|timeline, style, look| {
        let backdrop = Backdrop::new(timeline, style, look);
        let mut foreground = Foreground::default();
        foreground.add_sites(&backdrop, |_| None, look);
        foreground.add_note(look.view.frame().center(), "a note in the middle".to_owned(), None, look.palette.edge);
        foreground.place_labels("", &mut foreground.occupancy(Some(&backdrop), look), look);
        let mut taken: Vec<beachline::Rect> = Vec::new();
        for label in &foreground.labels {
            if let Item::Label { frame, text, .. } = label {
                assert!(!taken.iter().any(|earlier| frame.overlaps(*earlier)), "{text} covers another label");
                taken.push(*frame);
            }
        }
        assert!(!taken.is_empty());
    });
}

#[test]
fn the_beach_line_is_the_envelope_of_the_whole_waves() {
    for_views(|timeline, style, look| {
        let up = timeline.sites().up();
        let reach = 1e-6 * timeline.sites().bounds().unwrap().size().max(1.0);
        let is_near = |at: Point| look.view.world().size() > 1.0 && look.view.world().contains(at);
        for position in 1..=timeline.len().min(30) {
            timeline.seek(position).unwrap();
            let state = timeline.state();
            let depth = state.gap().unwrap_or(1.0).min(1.0) / 2.0;
            if depth < 1e-3 {
                continue;
            }
            let line =
                whole_waves::SweepLine { up, height: timeline.last_step().unwrap().at.to_vec2().dot(up) - depth };
            for (wave, curve) in state.beach_line_below(depth, reach / 100.0).waves {
                let whole = line.whole_waves(style.sites[wave.site().index()]);
                let at = curve.middle();
                assert!(!is_near(at) || whole.iter().any(|whole| whole.passes(at, reach)), "step {position}, {at:?}");
            }
            // So none of them dips below the beach line.
            for &site in &style.sites {
                let paths = line.whole_waves(site).into_iter().flat_map(|whole| look.view.paths(&whole));
                for at in paths.flatten().map(|pixel| look.view.world_from_screen(pixel)) {
                    let rise = at.to_vec2().dot(up) - line.height;
                    assert!((site.distance(at) - rise).abs() < reach + look.view.pixel(), "step {position}, {at:?}");
                }
            }
        }
    });
}

#[test]
fn no_event_has_the_colour_of_a_site() {
    for palette in [&Palette::LIGHT, &Palette::DARK] {
        for kind in EventKind::ALL {
            for hue in palette.hues {
                let channels = palette.event(kind).0.into_iter().zip(hue.ink.0);
                let difference: u32 = channels.map(|(a, b)| u32::from(a.abs_diff(b))).sum();
                assert!(difference > 70, "{kind:?} and {hue:?} differ by {difference}");
            }
        }
    }
}

/// Whether a part of a marker covers a place.
fn covers(part: Primitive<'_>, at: Point) -> bool {
    match part {
        Primitive::Area { region: Region::Convex(corners), .. } => is_inside(&[corners.to_vec()], at),
        Primitive::Disc { center, radius, fill, outline } => {
            let beyond_radius = center.distance(at) - radius;
            let is_on_outline = outline.is_some_and(|pen| beyond_radius.abs() < pen.width / 2.0);
            is_on_outline || (fill.is_some() && beyond_radius < 0.0)
        }
        _ => panic!("a marker has only discs and convex areas, but this one has {part:?}"),
    }
}

/// For each pixel of a square of 24 by 24, whether a marker in its middle covers that.
fn silhouette(kind: EventKind) -> Vec<bool> {
    let marker = Item::Marker { at: Point::new(11.5, 11.5), radius: 10.0, kind, color: Palette::LIGHT.edge };
    let mut is_covered = vec![false; 24 * 24];
    marker.for_each_primitive(|part| {
        for (index, is_covered) in is_covered.iter_mut().enumerate() {
            *is_covered |= covers(part, Point::new((index % 24) as f64, (index / 24) as f64));
        }
    });
    is_covered
}

#[test]
fn each_kind_of_event_has_a_marker_with_a_shape_of_its_own() {
    for (index, &kind) in EventKind::ALL.iter().enumerate() {
        let own = silhouette(kind);
        let covered = own.iter().filter(|&&is_covered| is_covered).count();
        assert!(covered > 100, "{kind:?} covers {covered} pixels");
        for &other in &EventKind::ALL[..index] {
            let differing = own.iter().zip(silhouette(other)).filter(|&(&a, b)| a != b).count();
            assert!(differing > 16, "{kind:?} and {other:?} differ in {differing} pixels");
        }
    }
}
