//! A stage as the four kinds of stroke that every file format has.

use std::io;

use beachline::{EventKind, Point, Rect, Vec2};

use super::{Export, PictureFormat, Progress, type_face};
use crate::picture::{Backdrop, Color, Item, Look, Pen, Viewport, marker_outline};
use crate::playback::Extras;

/// A larger picture is this one magnified, so that it looks the same at any size.
const ROOMY: Vec2 = Vec2::new(1100.0, 680.0);

/// The size of a caption's type as a share of the picture's width, its lines, and their pitch.
const TYPE_SHARE: f64 = 0.017;
const CAPTION_LINES: usize = 3;
const PITCH: f64 = 1.35;

pub enum Stroke {
    /// What an odd number of the loops enclose.
    Area {
        loops: Vec<Vec<Point>>,
        color: Color,
    },
    Line {
        points: Vec<Point>,
        pen: Pen,
    },
    Disc {
        at: Point,
        radius: f64,
        fill: Option<Color>,
        rim: Option<Pen>,
    },
    /// `at` is on the baseline: at its middle, or else at its start.
    Text {
        at: Point,
        text: String,
        size: f64,
        color: Color,
        is_bold: bool,
        is_centred: bool,
    },
}

pub struct Exporter {
    pub export: Export,
    pub look: Look,
    /// Of the whole sheet, in the units of its strokes.
    pub size: Vec2,
    /// Pixels for each of those units.
    pub scale: f64,
    backdrop: Backdrop,
}

impl Exporter {
    pub fn new(export: Export) -> Self {
        let pixels = export.pixels();
        // A figure on a page or a slide is small, and needs heavier lines and type.
        let is_print = matches!(export.kind, PictureFormat::Tikz | PictureFormat::Beamer);
        let roomy = ROOMY * if is_print { 0.6 } else { 1.0 };
        let scale = (pixels.x / roomy.x).min(pixels.y / roomy.y).max(1.0);
        let size = pixels * (1.0 / scale);
        let has_band =
            export.has_caption && matches!(export.kind, PictureFormat::Png | PictureFormat::Svg | PictureFormat::Gif);
        let band =
            if has_band { (type_size(size) * PITCH * (CAPTION_LINES as f64 + 2.1)).min(size.y / 2.0) } else { 0.0 };
        let view = Viewport::showing(export.frame, Vec2::new(size.x, size.y - band));
        let view = Viewport { slack: if is_print { view.slack } else { view.slack / scale }, ..view };
        let weight = (view.size.y.min(view.size.x) / 560.0).clamp(if is_print { 1.0 } else { 0.6 }, 1.25);
        let look = Look { view, palette: export.palette, layers: export.layers, weight };
        Self {
            backdrop: Backdrop::new(export.playback.timeline(), export.playback.style(), &look),
            export,
            look,
            size,
            scale,
        }
    }

    pub fn whole(&self) -> Rect {
        Rect::new(Point::default(), Point::default() + self.size)
    }

    /// What is the same at every step: the paper and the finished diagram.
    pub fn base(&self) -> Vec<Stroke> {
        let paper = Stroke::Area { loops: vec![self.whole().corners().into()], color: self.look.palette.paper };
        [paper].into_iter().chain(self.backdrop.diagram.iter().cloned().flat_map(|item| self.strokes(item))).collect()
    }

    /// What goes over that at the current step.
    pub fn step(&mut self) -> Vec<Stroke> {
        let Export { playback, marks, fades, kind, .. } = &mut self.export;
        // In a sequence, what is read from the finished diagram waits for it.
        let has_marks = playback.is_finished() || !kind.has_all_steps();
        let extras = Extras { focus: None, marks: &[if has_marks { marks } else { &[] }], fades: *fades && has_marks };
        let items = playback.foreground(Some(&self.backdrop), self.backdrop.room, extras, &self.look).into_items();
        items.flat_map(|item| self.strokes(item)).chain(self.band()).collect()
    }

    pub fn go_to(&mut self, cursor: f64, progress: Progress<'_>) -> io::Result<()> {
        if progress(cursor / self.export.playback.end().max(1.0)).is_break() {
            return Err(io::Error::other(beachline::Error::Cancelled));
        }
        self.export.playback.go_to(cursor).map_err(io::Error::other)
    }

    /// The cursors of the start, of each step, and of the finished diagram.
    pub fn cursors(&self) -> impl Iterator<Item = f64> + use<> {
        (0..=self.export.playback.end() as u32).map(f64::from)
    }

    fn band(&self) -> Vec<Stroke> {
        let (top, size, palette) = (self.look.view.size.y, type_size(self.size), self.look.palette);
        if top >= self.size.y {
            return Vec::new();
        }
        let words = self.export.playback.words(&self.export.scene);
        let line = |row: usize, text: String, color: Color| {
            let at = Point::new(1.4 * size, top + size * (0.5 + PITCH * (row as f64 + 1.0)));
            Stroke::Text { at, text, size, color, is_bold: row == 0, is_centred: false }
        };
        let wrapped = |text: &str, lines: usize| type_face::wrap(text, (self.size.x - 2.8 * size) / size, lines);
        let title = Some(self.export.scene.title.as_str()).filter(|title| !title.is_empty());
        let heading = title.map_or(words.heading.to_owned(), |title| format!("{title}: {}", words.heading));
        let ground = Rect::new(Point::new(0.0, top), Point::default() + self.size);
        let mut strokes = vec![
            Stroke::Area { loops: vec![ground.corners().into()], color: palette.paper },
            Stroke::Line {
                points: vec![ground.min, Point::new(ground.max.x, top)],
                pen: self.look.pen(1.0, palette.unswept),
            },
        ];
        strokes.extend(
            wrapped(&heading, 1)
                .into_iter()
                .map(|text| line(0, text, words.kind.map_or(palette.edge, |kind| palette.event(kind)))),
        );
        let rows = wrapped(words.caption.unwrap_or(&words.text), CAPTION_LINES).into_iter().zip(1..);
        strokes.extend(rows.map(|(text, row)| line(row, text, palette.edge)));
        strokes
    }

    fn strokes(&self, item: Item) -> Vec<Stroke> {
        let pen = |width: f64, color: Color| Some(Pen { width, color, dash: None });
        vec![match item {
            Item::Fill { loops, color } => Stroke::Area { loops: self.framed(loops), color },
            Item::Below { mut line, down, color } => {
                let far = down * (8.0 * self.size.length());
                line.extend([line.last(), line.first()].map(|end| end.copied().unwrap_or_default() + far));
                Stroke::Area { loops: self.framed(vec![line]), color }
            }
            Item::Line { points, pen } => Stroke::Line { points, pen },
            Item::Dot { at, radius, color, rim: None } => Stroke::Disc { at, radius, fill: Some(color), rim: None },
            Item::Dot { at, radius, color, rim: Some(rim) } => {
                Stroke::Disc { at, radius: 1.13 * radius, fill: Some(color), rim: pen(0.26 * radius, rim) }
            }
            Item::Ring { at, radius, pen } => Stroke::Disc { at, radius, fill: None, rim: Some(pen) },
            Item::Marker { at, radius, kind: EventKind::Site, color } => {
                Stroke::Disc { at, radius: 0.8 * radius, fill: Some(color), rim: None }
            }
            Item::Marker { at, radius, kind: EventKind::Circle, color } => {
                Stroke::Disc { at, radius: 0.82 * radius, fill: None, rim: pen(0.4 * radius, color) }
            }
            Item::Marker { at, radius, kind, color } => {
                let corner = |&(x, y): &(f32, f32)| at + Vec2::new(x.into(), y.into()) * radius;
                let part =
                    |corners: &&[(f32, f32)]| Stroke::Area { loops: vec![corners.iter().map(corner).collect()], color };
                return marker_outline(kind).iter().map(part).collect();
            }
            Item::Label { frame, text, size, color, ground } => {
                let (at, inner) = (frame.center() + Vec2::new(0.0, 0.36 * size), frame.inflated(-3.0));
                let rounded = inner.corners().into_iter().zip(2..).flat_map(|(corner, quarter)| {
                    (0..=2).map(move |step| {
                        corner + Vec2::from_angle(f64::from(2 * quarter + step) * std::f64::consts::FRAC_PI_4) * 3.0
                    })
                });
                let plate = Stroke::Area { loops: vec![rounded.collect()], color: ground };
                return vec![plate, Stroke::Text { at, text, size, color, is_bold: true, is_centred: true }];
            }
        }]
    }

    /// Loops cut to the screen, which keeps files small and within the lengths that TeX can hold.
    fn framed(&self, loops: Vec<Vec<Point>>) -> Vec<Vec<Point>> {
        loops.iter().map(|points| self.look.view.framed(points)).filter(|points| points.len() > 2).collect()
    }
}

fn type_size(sheet: Vec2) -> f64 {
    (TYPE_SHARE * sheet.x).max(11.0).min(sheet.y / 16.0)
}
