//! What is painted at a pixel, held against distances to the sites.

use beachline::{Scene, Vec2};

use super::*;

fn is_inside(loops: &[Vec<Point>], at: Point) -> bool {
    let chords = loops.iter().flat_map(|points| points.iter().zip(points.iter().cycle().skip(1)));
    let crosses =
        |(a, b): &(&Point, &Point)| (a.y > at.y) != (b.y > at.y) && a.lerp(**b, (at.y - a.y) / (b.y - a.y)).x > at.x;
    chords.filter(crosses).count() % 2 == 1
}

fn is_below(line: &[Point], down: Vec2, at: Point) -> bool {
    let far = [line[line.len() - 1], line[0]].map(|end| end + down * 1e6);
    is_inside(&[[line, &far].concat()], at)
}

fn pixels() -> impl Iterator<Item = Point> {
    (0..300).map(|index| Point::new(f64::from(index % 20) * 39.7 + 11.3, f64::from(index / 20) * 39.1 + 7.9))
}

/// Every bundled scene, some of them swept at a slant: fitted, from afar, and magnified ten million times at its first
/// vertex.
fn for_views(check: impl Fn(&mut beachline::Timeline, &SceneStyle, &Look)) {
    for file in std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/scenes")).unwrap() {
        let scene = Scene::load(file.unwrap().path()).unwrap().scene;
        let angle = beachline::arrangement::angle_of_degrees([0.0, 0.0, 40.0, -90.0, 200.0][scene.title.len() % 5]);
        let mut timeline = beachline::Timeline::over(beachline::Arrangement::new(&scene, angle).unwrap()).unwrap();
        let style = SceneStyle::new(&timeline, &Hues::default());
        let fitted = Viewport::fitting(Viewport::framing(&scene.shapes), Vec2::new(800.0, 600.0));
        let center = timeline.final_state().vertices().next().map_or(fitted.center, |(_, circle)| circle.center);
        for view in [
            fitted,
            Viewport { scale: fitted.scale / 30.0, ..fitted },
            Viewport { scale: fitted.scale * 1e7, center, ..fitted },
        ] {
            eprintln!("{}: {view:?}", scene.title);
            check(
                &mut timeline,
                &style,
                &Look { view, palette: &Palette::LIGHT, layers: Layers::default(), weight: 1.0 },
            );
        }
    }
}

#[test]
fn each_pixel_has_the_tint_of_a_nearest_site() {
    for_views(|timeline, style, look| {
        let backdrop = Backdrop::new(timeline, style, look);
        for pixel in pixels() {
            let at = look.view.world_from_screen(pixel);
            let distance = |site: SiteId| style.sites[site.index()].nearest(at).distance(at);
            let least = timeline.sites().ids().map(distance).fold(f64::MAX, f64::min);
            let mut nearest = timeline.sites().ids().filter(|&site| distance(site) < least + look.view.pixel());
            let covers = |item: &Item| match item {
                Item::Fill { loops, color } if is_inside(loops, pixel) => Some(*color),
                _ => None,
            };
            let tints: Vec<Color> = backdrop.diagram.iter().filter_map(covers).collect();
            assert!(
                tints.len() == 1 && nearest.any(|site| style.hue(site, look.palette).tint == tints[0]),
                "at {at:?}"
            );
        }
    });
}

#[test]
fn the_veil_hides_just_what_is_nearer_to_the_sweep_line_than_to_any_site() {
    for_views(|timeline, style, look| {
        for position in 1..=timeline.len() {
            timeline.seek(position).unwrap();
            let state = timeline.state();
            let depth = state.gap().unwrap_or(1.0).min(1.0) / 2.0;
            let (beach, height) =
                (state.beach_line_below(depth, look.view.tolerance()), state.height().unwrap() - depth);
            let moment = SweepFrame {
                timeline,
                style,
                beach: &beach,
                height: Some(height),
                freshness: 0.0,
                phase: None,
                pending: &[],
            };
            let [Item::Below { line, down, .. }] = &Foreground::new(moment, None, look).veil[..] else {
                panic!("no veil")
            };
            for pixel in pixels() {
                let at = look.view.world_from_screen(pixel);
                let clearance = style.sites.iter().map(|site| site.nearest(at).distance(at)).fold(f64::MAX, f64::min);
                let lead = clearance - (at.to_vec2().dot(timeline.sites().up()) - height);
                assert!(
                    lead.abs() < look.view.pixel() || is_below(line, *down, pixel) == (lead > 0.0),
                    "at {at:?}, step {position}"
                );
            }
        }
    });
}

#[test]
fn names_keep_clear_of_each_other() {
    for_views(|timeline, style, look| {
        let labels = Backdrop::new(timeline, style, look).labels;
        assert!(labels.iter().enumerate().all(|(index, a)| labels[..index].iter().all(|b| !a.frame.overlaps(b.frame))));
    });
}
