//! Reads the outlines of an SVG drawing, in pixels with y negated.

use kurbo::Affine;
use roxmltree::{Document, Node, NodeId, ParsingOptions};
use rustc_hash::FxHashMap;
use svgtypes::{Align, AspectRatio, Length, LengthUnit, NumberListParser, Transform, ViewBox};

use super::MOST_DEPTH;
use super::sketch::{Sketch, tidy};
use super::svg_shapes::Pen;
use crate::geometry::{Point, Vec2};
use crate::scene::error::quoted;
use crate::scene::{MOST_SHAPES, ReadError, Scene};

const NAMESPACE: &str = "http://www.w3.org/2000/svg";

/// The most text that a file's entities may stand for, in bytes.
const MOST_EXPANDED: f64 = 1e9;

const GROUPS: [&str; 4] = ["svg", "g", "a", "switch"];

/// These draw nothing where they stand.
const UNSEEN: [&str; 17] = [
    "defs",
    "symbol",
    "title",
    "desc",
    "metadata",
    "style",
    "script",
    "clipPath",
    "mask",
    "marker",
    "pattern",
    "filter",
    "linearGradient",
    "radialGradient",
    "view",
    "font",
    "font-face",
];

struct Reader<'a> {
    /// Where each line of the file starts.
    lines: Vec<usize>,
    by_id: FxHashMap<&'a str, Node<'a, 'a>>,
    /// For each element that has been measured, what it comes to and how deep it is; `None` while it is being measured.
    sizes: FxHashMap<NodeId, Option<(f64, usize)>>,
    sketch: Sketch,
}

/// What an element inherits.
#[derive(Clone, Copy)]
struct Frame {
    world_from_user: Affine,
    /// What percentages refer to.
    viewport: Vec2,
    is_visible: bool,
}

pub(in crate::scene) fn read(text: &str, scene: &mut Scene) -> Result<Sketch, ReadError> {
    // Drawing programs name their namespaces by entities. The parser limits how those nest, but not how long they are.
    let declared = text.find("<!ENTITY").map_or("", |first| text[first..].split("]>").next().unwrap_or_default());
    let nesting = if declared.contains('&') { 256.0 } else { 1.0 };
    if declared.len() as f64 * nesting * text.matches('&').count() as f64 > MOST_EXPANDED {
        return Err(ReadError::Whole("its XML entities could stand for more than a gigabyte of text".to_owned()));
    }
    let options = ParsingOptions { allow_dtd: true, ..ParsingOptions::default() };
    let document = Document::parse_with_options(text, options).or_else(|error| {
        // XML allows nothing before its declaration, but an editor may have put a blank line there.
        Document::parse_with_options(text.trim_start(), ParsingOptions { allow_dtd: true, ..ParsingOptions::default() })
            .map_err(|_| error)
    });
    let document = document.map_err(|error| {
        let (at, cause) = (error.pos(), error.to_string());
        let cause = cause.replace(&format!(" at {at}"), "");
        let line = if cause.contains("never closed") || cause.contains("end of stream") {
            text.lines().count()
        } else {
            at.row as usize
        };
        ReadError::at_line(line, format!("this is not well-formed XML: {cause}"))
    })?;
    let lines = [0].into_iter().chain(document.input_text().match_indices('\n').map(|(at, _)| at + 1)).collect();
    let named = document.descendants().filter_map(|node| Some((node.attribute("id")?, node)));
    let by_id = named.collect::<Vec<_>>().into_iter().rev().collect();
    let (mut reader, root) =
        (Reader { lines, by_id, sizes: FxHashMap::default(), sketch: Sketch::default() }, document.root_element());
    if root.tag_name().name() != "svg" {
        return Err(reader.refuse(root, format!("the file is {}, not `svg`", quoted(root.tag_name().name()))));
    }
    let words =
        |name: &str| root.children().find(|child| child.tag_name().name() == name).and_then(|child| child.text());
    (scene.title, scene.notes) = ["title", "desc"].map(|name| words(name).unwrap_or_default().trim().to_owned()).into();
    reader.measure(root, 0)?;
    reader.draw(
        root,
        Frame { world_from_user: Affine::FLIP_Y, viewport: Vec2::new(300.0, 150.0), is_visible: true },
        None,
    )?;
    Ok(reader.sketch)
}

/// From the element's `style`, or else its attribute.
fn property<'a>(node: Node<'a, '_>, name: &str) -> Option<&'a str> {
    let declarations = node.attribute("style").unwrap_or_default().split(';').filter_map(|rule| rule.split_once(':'));
    declarations
        .rev()
        .find(|(key, _)| key.trim() == name)
        .map(|(_, value)| value)
        .or(node.attribute(name))
        .map(str::trim)
}

/// The elements that are drawn as part of `node`.
fn members<'a>(node: Node<'a, 'a>) -> impl Iterator<Item = Node<'a, 'a>> {
    let is_drawn = |child: &Node<'_, '_>| {
        let name = child.tag_name();
        child.is_element() && name.namespace().is_none_or(|space| space == NAMESPACE) && !UNSEEN.contains(&name.name())
    };
    let is_switch = node.tag_name().name() == "switch";
    let is_met = move |child: &Node<'_, '_>| !is_switch || !child.has_attribute("requiredExtensions");
    node.children().filter(is_drawn).filter(is_met).take(if is_switch { 1 } else { usize::MAX })
}

impl<'a> Reader<'a> {
    fn line(&self, node: Node<'_, '_>) -> usize {
        self.lines.partition_point(|&start| start <= node.range().start)
    }

    fn refuse(&self, node: Node<'_, '_>, cause: String) -> ReadError {
        ReadError::at_line(self.line(node), cause)
    }

    fn target(&self, node: Node<'a, 'a>) -> Option<Node<'a, 'a>> {
        let link = node
            .attributes()
            .find(|attribute| attribute.name() == "href")
            .filter(|_| node.tag_name().name() == "use")?;
        self.by_id.get(link.value().trim().strip_prefix('#')?).copied()
    }

    /// At most how many shapes and copies an element comes to, and how deep it is; before any is made.
    fn measure(&mut self, node: Node<'a, 'a>, above: usize) -> Result<(f64, usize), ReadError> {
        let measured = match self.sizes.get(&node.id()) {
            Some(None) => return Err(self.refuse(node, "a `use` inside this element includes it".to_owned())),
            Some(&Some(known)) => known,
            None if above >= MOST_DEPTH => (0.0, 1),
            None => {
                self.sizes.insert(node.id(), None);
                let data = node.attribute("d").map_or(0, |data| svgtypes::PathParser::from(data).count());
                let (mut total, mut depth) =
                    ((1 + data + node.attribute("points").map_or(0, |points| points.len() / 4)) as f64, 1);
                for member in members(node).chain(self.target(node)) {
                    let (size, inner) = self.measure(member, above + 1)?;
                    (total, depth) = (total + size, depth.max(inner + 1));
                }
                self.sizes.insert(node.id(), Some((total, depth)));
                (total, depth)
            }
        };
        match measured {
            (_, depth) if above + depth > MOST_DEPTH => {
                Err(self.refuse(node, format!("elements nest more than {MOST_DEPTH} deep")))
            }
            (total, _) if total > MOST_SHAPES as f64 => Err(self.refuse(node, ReadError::too_many())),
            _ => Ok(measured),
        }
    }

    fn parsed<T: std::str::FromStr>(&self, node: Node<'_, '_>, name: &str) -> Result<Option<T>, ReadError> {
        let text = node
            .attribute(name)
            .map(str::trim)
            .filter(|text| !["", "auto"].contains(text) && (name != "transform" || *text != "none"));
        let parse =
            |text: &str| text.parse().map_err(|_| self.refuse(node, format!("{} is no valid `{name}`", quoted(text))));
        text.map(parse).transpose()
    }

    /// In user units. `whole` is what 100% would be.
    fn length(&self, node: Node<'_, '_>, name: &str, whole: f64) -> Result<Option<f64>, ReadError> {
        let pixels = |Length { number, unit }: Length| match unit {
            LengthUnit::None | LengthUnit::Px => number,
            LengthUnit::Em => number * 16.0,
            LengthUnit::Ex => number * 8.0,
            LengthUnit::In => number * 96.0,
            LengthUnit::Cm => number * 96.0 / 2.54,
            LengthUnit::Mm => number * 96.0 / 25.4,
            LengthUnit::Pt => number * 96.0 / 72.0,
            LengthUnit::Pc => number * 16.0,
            LengthUnit::Percent => number * whole / 100.0,
        };
        Ok(self.parsed(node, name)?.map(pixels))
    }

    /// Two lengths along x and y.
    fn lengths(&self, node: Node<'_, '_>, [x, y]: [&str; 2], whole: Vec2) -> Result<[Option<f64>; 2], ReadError> {
        Ok([self.length(node, x, whole.x)?, self.length(node, y, whole.y)?])
    }

    fn point(&self, node: Node<'_, '_>, names: [&str; 2], frame: Frame) -> Result<Point, ReadError> {
        self.lengths(node, names, frame.viewport).map(|[x, y]| Point::new(x.unwrap_or(0.0), y.unwrap_or(0.0)))
    }

    /// The frame inside an `svg` or a `symbol`. `user` is the `use` that brings it in, whose size goes before its own.
    fn enter(&self, node: Node<'_, '_>, outer: Frame, user: Option<Node<'_, '_>>) -> Result<Frame, ReadError> {
        let (view, is_root): (Option<ViewBox>, bool) = (self.parsed(node, "viewBox")?, node.parent_element().is_none());
        let whole = view.filter(|_| is_root).map_or(outer.viewport, |view| Vec2::new(view.w, view.h));
        let [own, given] = [node, user.unwrap_or(node)].map(|node| self.lengths(node, ["width", "height"], whole));
        let ([width, height], [given_width, given_height]) = (own?, given?);
        let (width, height) = (given_width.or(width), given_height.or(height));
        let size = match (width, height) {
            (Some(width), None) if is_root => Vec2::new(width, width * whole.y / whole.x),
            (None, Some(height)) if is_root => Vec2::new(height * whole.x / whole.y, height),
            _ => Vec2::new(width.unwrap_or(whole.x), height.unwrap_or(whole.y)),
        };
        let corner = if is_root { Point::default() } else { self.point(node, ["x", "y"], outer)? };
        let placed = outer.world_from_user * Affine::translate((corner.x, corner.y));
        // A drawing without a size has no pixels of its own, so it keeps its coordinates.
        let Some(view) = view.filter(|_| !is_root || width.or(height).is_some()) else {
            return Ok(Frame { world_from_user: placed, viewport: size, ..outer });
        };
        let AspectRatio { align, slice, .. } = self.parsed(node, "preserveAspectRatio")?.unwrap_or_default();
        let (x, y) = (size.x / view.w, size.y / view.h);
        let (x, y) = if align == Align::None { (x, y) } else { [if slice { x.max(y) } else { x.min(y) }; 2].into() };
        let share = |low: [Align; 3], high: [Align; 3]| {
            if low.contains(&align) {
                0.0
            } else if high.contains(&align) {
                1.0
            } else {
                0.5
            }
        };
        use Align::{XMaxYMax, XMaxYMid, XMaxYMin, XMidYMax, XMidYMin, XMinYMax, XMinYMid, XMinYMin};
        let left = (size.x - view.w * x) * share([XMinYMin, XMinYMid, XMinYMax], [XMaxYMin, XMaxYMid, XMaxYMax]);
        let top = (size.y - view.h * y) * share([XMinYMin, XMidYMin, XMaxYMin], [XMinYMax, XMidYMax, XMaxYMax]);
        let fitted = Affine::new([x, 0.0, 0.0, y, tidy(left - view.x * x, size.x), tidy(top - view.y * y, size.y)]);
        Ok(Frame { world_from_user: placed * fitted, viewport: Vec2::new(view.w, view.h), ..outer })
    }

    fn draw(&mut self, node: Node<'a, 'a>, mut frame: Frame, user: Option<Node<'a, 'a>>) -> Result<(), ReadError> {
        let name = node.tag_name().name();
        self.sketch.line = self.line(node);
        if let Some(Transform { a, b, c, d, e, f }) = self.parsed(node, "transform")? {
            frame.world_from_user *= Affine::new([a, b, c, d, e, f]);
        }
        frame.is_visible =
            property(node, "visibility").map_or(frame.is_visible, |value| !["hidden", "collapse"].contains(&value));
        let is_group = GROUPS.contains(&name) || name == "symbol";
        if property(node, "display") == Some("none") || !(frame.is_visible || is_group || name == "use") {
            self.sketch.skip("hidden element");
            return Ok(());
        }
        for effect in ["clip-path", "mask", "marker-start", "marker-mid", "marker-end"] {
            if property(node, effect).is_some_and(|value| value != "none") {
                self.sketch.skip(&format!("`{effect}` of an element that is itself read whole"));
            }
        }
        match (name, self.target(node)) {
            ("use", None) => self.sketch.skip("`use` of something that is not in the file"),
            (_, Some(target)) => {
                let Point { x, y } = self.point(node, ["x", "y"], frame)?;
                frame.world_from_user *= Affine::translate((x, y));
                self.draw(target, frame, Some(node))?;
            }
            _ if is_group => {
                let inner = if matches!(name, "svg" | "symbol") { self.enter(node, frame, user)? } else { frame };
                members(node).try_for_each(|member| self.draw(member, inner, None))?;
            }
            _ => {
                let mut sketch = std::mem::take(&mut self.sketch);
                self.draw_shape(node, frame, &mut Pen { sketch: &mut sketch, world_from_user: frame.world_from_user })?;
                self.sketch = sketch;
            }
        }
        Ok(())
    }

    fn draw_shape(&self, node: Node<'_, '_>, frame: Frame, pen: &mut Pen<'_>) -> Result<(), ReadError> {
        let (name, point) = (node.tag_name().name(), |names: [&str; 2]| self.point(node, names, frame));
        let radii = || {
            let [x, y] = self.lengths(node, ["rx", "ry"], frame.viewport)?;
            Ok::<_, ReadError>(Vec2::new(x.or(y).unwrap_or(0.0), y.or(x).unwrap_or(0.0)))
        };
        let size = match name {
            "circle" => {
                Vec2::new(1.0, 1.0) * self.length(node, "r", frame.viewport.length() / 2_f64.sqrt())?.unwrap_or(0.0)
            }
            "ellipse" => radii()?,
            "rect" => point(["width", "height"])?.to_vec2(),
            _ => Vec2::default(),
        };
        match name {
            _ if size.x < 0.0 || size.y < 0.0 => {
                pen.sketch.skip(&format!("`{name}` of negative {}", if name == "rect" { "size" } else { "radius" }))
            }
            "circle" | "ellipse" => pen.ellipse(point(["cx", "cy"])?, size),
            "rect" if size.x == 0.0 || size.y == 0.0 => pen.sketch.skip("`rect` of no area"),
            "rect" => {
                let Vec2 { x, y } = radii()?;
                pen.rectangle(point(["x", "y"])?, size, Vec2::new(x.min(size.x / 2.0), y.min(size.y / 2.0)));
            }
            "line" => pen.line(point(["x1", "y1"])?, point(["x2", "y2"])?),
            "polyline" | "polygon" => {
                let numbers: Result<Vec<f64>, _> =
                    NumberListParser::from(node.attribute("points").unwrap_or_default().trim()).collect();
                let numbers = numbers.ok().filter(|numbers| numbers.len() % 2 == 0);
                let numbers =
                    numbers.ok_or_else(|| self.refuse(node, "`points` must be pairs of numbers".to_owned()))?;
                pen.polyline(
                    &numbers.chunks(2).map(|pair| Point::new(pair[0], pair[1])).collect::<Vec<_>>(),
                    name == "polygon",
                );
            }
            "path" => {
                let data = node.attribute("d").filter(|&data| data != "none").unwrap_or_default();
                pen.path(data).map_err(|error| self.refuse(node, format!("the path's data is not valid: {error}")))?;
            }
            _ => pen.sketch.skip(&format!("{} element", quoted(name))),
        }
        Ok(())
    }
}
