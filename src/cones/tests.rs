//! The surface, the cut and what is painted, held against distances to the shapes and against the flat beach line.

use std::ops::ControlFlow;

use beachline::algorithms::Algorithm;
use beachline::{Point, Scene, Shape, Vec2};
use glam::DVec3;

use super::cut::Plane;
use super::model::{MOST_SITES, ModelError};
use super::rulings::{lift, shadow};
use super::solids::Solids;
use super::*;
use crate::editor::{Family, GeneratorSettings};
use crate::picture::{Color, Hues, Layers, Look, Palette, Viewport};
use crate::playback::{Playback, Setup};

const SIZE: Vec2 = Vec2::new(800.0, 600.0);
/// How far the facets may be from the true surface, as a share of its top.
const FACET_ERROR: f64 = 0.01;

struct Case {
    shapes: Vec<Shape>,
    playback: Playback,
    model: Model,
}

impl Case {
    fn new(shapes: &[Shape], algorithm: Algorithm, degrees: f64) -> Self {
        let playback = playback_of(shapes, Setup::new(algorithm, degrees));
        let model = Model::new(playback.timeline(), playback.style(), &Palette::LIGHT).unwrap();
        Self { shapes: shapes.to_vec(), playback, model }
    }

    fn top(&self) -> f64 {
        self.model.surface.top
    }

    /// By brute force, and without the sites.
    fn distance(&self, place: Point) -> f64 {
        self.shapes.iter().map(|shape| shape.nearest(place).distance(place)).fold(f64::MAX, f64::min)
    }

    fn shot(&mut self, orientation: Orientation) -> Shot {
        let camera = Camera::new(&self.model.hull, orientation, Framing::default(), SIZE);
        let view = Viewport::fitting(None, SIZE);
        let look = Look { view, palette: &Palette::LIGHT, layers: Layers::default(), weight: 1.0 };
        Shot::new(&self.model, &mut self.playback, camera, look)
    }

    fn shot_from(&mut self, viewpoint: Viewpoint) -> Shot {
        self.shot(viewpoint.orientation(self.playback.sites().up()))
    }

    fn drawing(&self, shot: &Shot) -> Drawing {
        Drawing::new(&self.model, self.playback.style(), shot)
    }

    fn cut(&self, shot: &Shot) -> Vec<[DVec3; 2]> {
        let style = self.playback.style();
        let solids = Solids::new(&self.model, style, shot.step.plane, &shot.camera, &Palette::LIGHT, 1.0);
        solids.cut.into_iter().map(|(_, ends)| ends).collect()
    }
}

fn playback_of(shapes: &[Shape], setup: Setup) -> Playback {
    Playback::new(&Scene::new(shapes), setup, &Hues::default(), &mut |_| ControlFlow::Continue(())).unwrap()
}

/// The shapes of each bundled scene that is small enough for the finest detail.
fn bundled_scenes() -> impl Iterator<Item = Vec<Shape>> {
    let files = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/scenes")).unwrap();
    let scenes = files.map(|file| Scene::load(file.unwrap().path()).unwrap().scene);
    scenes
        .filter(|scene| scene.shapes.len() <= 30)
        .inspect(|scene| eprintln!("{}", scene.title))
        .map(|scene| scene.shapes)
}

fn point(x: f64, y: f64) -> Shape {
    Shape::Point { at: Point::new(x, y) }
}

fn points() -> Vec<Shape> {
    vec![point(4.5, 7.5), point(2.0, 5.7), point(7.0, 5.3), point(4.2, 3.4), point(8.1, 2.2)]
}

fn curves() -> Vec<Shape> {
    vec![
        Shape::Circle { center: Point::new(3.0, 6.0), radius: 1.8 },
        Shape::Segment { from: Point::new(3.5, 5.5), to: Point::new(7.0, 2.1) },
        Shape::from_bulge(Point::new(9.5, 5.0), Point::new(6.3, 6.2), 0.8),
        point(1.7, 2.6),
    ]
}

/// Places all over a rectangle, at no round coordinates.
fn places_in(bounds: beachline::Rect, count: u32) -> impl Iterator<Item = Point> {
    let share = |index: u32, step: f64| (f64::from(index) * step).fract();
    (1..=count).map(move |index| {
        bounds.min + Vec2::new(bounds.width() * share(index, 0.754_877_7), bounds.height() * share(index, 0.569_840_3))
    })
}

/// The weights of a triangle's corners at a place inside it.
fn weights_in([a, b, c]: [Point; 3], at: Point) -> Option<[f64; 3]> {
    let weights = [(b, c), (c, a), (a, b)].map(|(from, to)| (from - at).cross(to - at) / (b - a).cross(c - a));
    weights.iter().all(|weight| (0.0..=1.0).contains(weight)).then_some(weights)
}

fn distance_to_chords(chords: &[[Point; 2]], at: Point) -> f64 {
    chords.iter().map(|&[from, to]| Shape::Segment { from, to }.nearest(at).distance(at)).fold(f64::MAX, f64::min)
}

#[test]
fn the_surface_is_as_high_as_the_nearest_shape_is_far() {
    for shapes in bundled_scenes() {
        let case = Case::new(&shapes, Algorithm::Sweep, 0.0);
        let surface = &case.model.surface;
        let rulings = surface.rulings.iter().flatten().map(|ruling| ruling.end());
        let seams = surface.seams.iter().flat_map(|seam| seam.ends);
        for at in rulings.chain(seams) {
            assert!((at.z - case.distance(shadow(at))).abs() < FACET_ERROR * case.top(), "{at}");
        }
    }
}

#[test]
fn the_facets_cover_all_that_is_lower_than_the_top() {
    for shapes in bundled_scenes() {
        let case = Case::new(&shapes, Algorithm::Sweep, 0.0);
        let fans = case
            .model
            .surface
            .facets
            .iter()
            .flat_map(|facet| [[0, 1, 2], [0, 2, 3]].map(|corners| corners.map(|index| facet.corners[index].at)));
        let triangles: Vec<[DVec3; 3]> = fans.collect();
        let mut gaps = 0;
        for place in places_in(case.model.ground.bounds(), 40) {
            let distance = case.distance(place);
            let height_in = |corners: &[DVec3; 3]| {
                let weights = weights_in(corners.map(shadow), place)?;
                Some(DVec3::from(weights).dot(corners.map(|corner| corner.z).into()))
            };
            let heights: Vec<f64> = triangles.iter().filter_map(height_in).collect();
            assert!(heights.iter().all(|height| (height - distance).abs() < FACET_ERROR * case.top()), "{place:?}");
            gaps += usize::from(heights.is_empty() && distance < (1.0 - FACET_ERROR) * case.top());
        }
        // A place may fall into the sliver that the line of a ridge covers.
        assert!(gaps <= 1, "{gaps} places have no facet over them");
    }
}

#[test]
fn the_cut_lies_on_surface_and_plane_and_its_shadow_is_the_beach_line() {
    let runs = [
        (points(), Algorithm::Textbook, 0.0),
        (points(), Algorithm::Textbook, 90.0),
        (points(), Algorithm::Sweep, -35.0),
        (curves(), Algorithm::Sweep, 0.0),
        (curves(), Algorithm::Sweep, 200.0),
    ];
    for (shapes, algorithm, degrees) in runs {
        let mut case = Case::new(&shapes, algorithm, degrees);
        let up = case.playback.sites().up();
        let slack = 2.0 * FACET_ERROR * case.top();
        let mut steps_with_a_cut = 0;
        for step in 1..=case.playback.len() {
            case.playback.go_to(step as f64).unwrap();
            let shot = case.shot_from(Viewpoint::Oblique);
            let cut = case.cut(&shot);
            steps_with_a_cut += usize::from(!cut.is_empty());

            let frame = case.playback.sweep_mut().unwrap().frame(1e-4);
            let line_height = frame.height.unwrap();
            let bounds = case.model.ground.bounds();
            let paths: Vec<Vec<Point>> =
                frame.beach.waves.iter().flat_map(|(_, wave)| wave.paths(bounds, 1e-3)).collect();
            let beach: Vec<[Point; 2]> = paths.iter().flat_map(|path| path.array_windows().copied()).collect();
            let behind_the_line = |place: Point| place.to_vec2().dot(up) - line_height;

            for &at in cut.iter().flatten() {
                assert!((at.z - case.distance(shadow(at))).abs() < slack, "step {step}: {at} is off the surface");
                assert!((at.z - behind_the_line(shadow(at))).abs() < 1e-6, "step {step}: {at} is off the plane");
                assert!(distance_to_chords(&beach, shadow(at)) < slack, "step {step}: {at} is off the beach line");
            }
            let shadows: Vec<[Point; 2]> = cut.iter().map(|ends| ends.map(shadow)).collect();
            for &place in paths.iter().flatten().filter(|&&place| behind_the_line(place) < case.top() - slack) {
                assert!(distance_to_chords(&shadows, place) < slack, "step {step}: no cut is over {place:?}");
            }
        }
        assert!(steps_with_a_cut >= shapes.len());
    }
}

#[test]
fn from_above_the_camera_is_the_canvas_and_from_the_side_the_plane_is_a_line_at_45_degrees() {
    let mut case = Case::new(&curves(), Algorithm::Sweep, 30.0);
    case.playback.go_to(5.0).unwrap();
    let camera = case.shot_from(Viewpoint::Above).camera;
    let moved = camera.project(DVec3::new(3.0, 5.0, 7.0)) - camera.project(DVec3::new(1.0, 2.0, 0.0));
    assert!((moved - Vec2::new(2.0, -3.0) * camera.scale).length() < 1e-9);

    let shot = case.shot_from(Viewpoint::Side);
    let line = shot.camera.project(lift(shot.step.plane.unwrap().through, 0.0));
    let cut = case.cut(&shot);
    assert!(!cut.is_empty());
    for &at in cut.iter().flatten() {
        let from_line = shot.camera.project(at) - line;
        assert!(from_line.x < 1e-6 && (from_line.x - from_line.y).abs() < 1e-6, "{from_line:?}");
    }
}

/// The first swept point of the true surface on the ray from the eye to a place on the ground.
fn first_hit(case: &Case, camera: &Camera, plane: Option<Plane>, place: Point) -> Option<DVec3> {
    const SAMPLES: u32 = 1500;
    let length = case.top() / camera.towards_eye.z;
    let on_ray = |index: u32| lift(place, 0.0) + camera.towards_eye * (length * f64::from(index) / f64::from(SAMPLES));
    let ray: Vec<DVec3> = (0..=SAMPLES).rev().map(on_ray).collect();
    let is_above = |at: DVec3| at.z > case.distance(shadow(at));
    let crossings = ray.windows(2).filter(|pair| is_above(pair[0]) != is_above(pair[1]));
    crossings.map(|pair| pair[0]).find(|&at| plane.is_none_or(|plane| plane.excess(at) <= 0.0))
}

/// The colour at a corner of the last opaque face that covers a pixel.
fn painted_at(drawing: &Drawing, pixel: Point) -> Option<Color> {
    drawing.solids.iter().rev().find_map(|patch| {
        let Patch::Face(corners) = patch else { return None };
        let (first, color) = corners[0];
        let covers = |pair: &[(Point, Color)]| weights_in([first, pair[0].0, pair[1].0], pixel).is_some();
        (color.is_opaque() && corners[1..].windows(2).any(covers)).then_some(color)
    })
}

/// Whether a colour is a mix of a hue's tint and its ink.
fn is_shade_of(color: Color, hue: crate::picture::Hue) -> bool {
    let rgb = |Color([red, green, blue, _]): Color| DVec3::new(red.into(), green.into(), blue.into());
    (rgb(color) - rgb(hue.tint)).reject_from(rgb(hue.ink) - rgb(hue.tint)).length() < 1.0
}

#[test]
fn each_pixel_shows_the_cone_that_its_ray_meets_first() {
    const PIXELS: u32 = 60;
    for shapes in [points(), curves()] {
        let mut case = Case::new(&shapes, Algorithm::Sweep, 0.0);
        let mut hits = 0;
        let mut misses = 0;
        // From before the plane and from behind it, during the sweep and after it.
        for (azimuth, elevation, share) in [(-0.4, 0.55, 0.6), (2.8, 0.35, 0.6), (1.3, 0.3, 1.0), (4.0, 0.9, 1.0)] {
            case.playback.go_to(share * case.playback.end()).unwrap();
            let shot = case.shot(Orientation { azimuth, elevation });
            let drawing = case.drawing(&shot);
            let style = case.playback.style();
            for place in places_in(case.model.ground.bounds(), PIXELS) {
                let hit = first_hit(&case, &shot.camera, shot.step.plane, place).map(shadow);
                let is_right = match (hit, painted_at(&drawing, shot.camera.project(lift(place, 0.0)))) {
                    (Some(hit), Some(color)) => case.model.site_ids.iter().any(|&site| {
                        let is_nearest = style.sites[site.index()].distance(hit) < case.distance(hit) + 1e-9;
                        is_nearest && is_shade_of(color, style.hue(site, &Palette::LIGHT))
                    }),
                    (hit, color) => hit.is_none() && color.is_none(),
                };
                hits += u32::from(hit.is_some());
                misses += u32::from(!is_right);
            }
        }
        // A ray may graze an outline.
        assert!(hits > PIXELS && misses <= 2, "{misses} wrong pixels, with {hits} on a cone");
    }
}

#[test]
fn the_stage_follows_the_plane() {
    let mut case = Case::new(&points(), Algorithm::Textbook, 0.0);
    let end = case.playback.end();
    let stages = [
        (0.0, Stage::BeforeTheCones),
        (3.0, Stage::Cutting),
        (end - 0.05, Stage::OverTheCones),
        (end, Stage::Finished),
    ];
    for (cursor, stage) in stages {
        case.playback.go_to(cursor).unwrap();
        let shot = case.shot_from(Viewpoint::Oblique);
        assert_eq!(case.drawing(&shot).stage, stage);
    }
}

#[test]
fn scenes_of_any_size_and_place_are_drawn_within_the_view() {
    let scaled = |factor: f64| curves().iter().map(|shape| shape.map_numbers(|_, number| number * factor)).collect();
    let scenes: [Vec<Shape>; 6] = [
        vec![point(1.0, 2.0)],
        vec![point(1e100, -1e100)],
        vec![point(1e15, 1e15), point(1e15 + 1.0, 1e15)],
        vec![point(0.0, 0.0), point(1e-100, 0.0), point(1e100, 1e100)],
        scaled(1e-99),
        scaled(1e99),
    ];
    for shapes in scenes {
        let mut case = Case::new(&shapes, Algorithm::Sweep, 0.0);
        for viewpoint in [Viewpoint::Oblique, Viewpoint::Above, Viewpoint::Side] {
            case.playback.go_to(case.playback.end()).unwrap();
            let shot = case.shot_from(viewpoint);
            let view = beachline::Rect::new(Point::default(), Point::default() + SIZE);
            for patch in case.drawing(&shot).solids {
                if let Patch::Face(corners) = patch {
                    assert!(corners.iter().all(|&(at, _)| view.contains(at)), "{shapes:?}: {corners:?}");
                }
            }
        }
    }
}

#[test]
fn a_large_scene_gets_a_coarser_surface() {
    let scene = GeneratorSettings { family: Family::Points, count: MOST_SITES, seed: 1 }.scene();
    let large = Case::new(&scene.shapes, Algorithm::Sweep, 0.0).model.surface;
    assert!(large.detail.side > large.top / 5.0);
    assert!(large.rulings.iter().all(|rulings| rulings.len() > 3));
}

#[test]
fn too_many_long_curves_are_refused() {
    let row = |y: u32| Shape::Segment { from: Point::new(0.0, y.into()), to: Point::new(300.0, y.into()) };
    let rows: Vec<Shape> = (0..300).map(row).collect();
    let playback = playback_of(&rows, Setup::default());
    let model = Model::new(playback.timeline(), playback.style(), &Palette::LIGHT);
    assert!(matches!(model, Err(ModelError::TooIntricate)));
}
