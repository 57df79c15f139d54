//! An element of an SVG document: its attributes as values, and the elements that are drawn as part of it.

use std::str::FromStr;

use roxmltree::{Document, Node, NodeId};
use rustc_hash::FxHashMap;
use svgtypes::{Length, LengthUnit};

use crate::geometry::{Point, Vec2};
use crate::scene::error::{ReadError, quoted};

const SVG_NAMESPACE: &str = "http://www.w3.org/2000/svg";

/// These elements draw nothing where they stand.
const NOT_RENDERED: [&str; 17] = [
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

/// As CSS defines it.
const PIXELS_PER_INCH: f64 = 96.0;

/// The usual size of a browser's font, in pixels. It stands for any font, since styles are not applied.
const FONT_SIZE: f64 = 16.0;

/// A document with what is needed to find an element by its id, and the line of an element.
pub(super) struct SvgIndex<'a> {
    root: Node<'a, 'a>,
    /// The byte at which each line starts.
    line_starts: Vec<usize>,
    /// Of elements with the same id, the first.
    by_id: FxHashMap<&'a str, Node<'a, 'a>>,
}

impl<'a> SvgIndex<'a> {
    pub fn new(document: &'a Document<'a>) -> Self {
        let mut line_starts = vec![0];
        line_starts.extend(document.input_text().match_indices('\n').map(|(line_end, _)| line_end + 1));
        let mut by_id = FxHashMap::default();
        for node in document.descendants() {
            if let Some(id) = node.attribute("id") {
                by_id.entry(id).or_insert(node);
            }
        }
        Self { root: document.root_element(), line_starts, by_id }
    }

    pub fn root(&self) -> SvgElement<'_> {
        SvgElement { node: self.root, index: self }
    }
}

#[derive(Clone, Copy)]
pub(super) struct SvgElement<'a> {
    node: Node<'a, 'a>,
    index: &'a SvgIndex<'a>,
}

impl<'a> SvgElement<'a> {
    /// Without its namespace.
    pub fn name(self) -> &'a str {
        self.node.tag_name().name()
    }

    pub fn node_id(self) -> NodeId {
        self.node.id()
    }

    pub fn is_root(self) -> bool {
        self.node.parent_element().is_none()
    }

    pub fn line(self) -> usize {
        self.index.line_starts.partition_point(|&start| start <= self.node.range().start)
    }

    pub fn error(self, cause: impl ToString) -> ReadError {
        ReadError::at_line(self.line(), cause)
    }

    /// The text in its first child of this name. It is empty if there is none.
    pub fn child_text(self, name: &str) -> &'a str {
        let child = self.node.children().find(|child| child.tag_name().name() == name);
        child.and_then(|child| child.text()).unwrap_or_default().trim()
    }

    /// The children that are drawn as part of it. A `switch` draws only the first that needs no extension.
    pub fn rendered_children(self) -> Vec<Self> {
        let mut children = self.node.children().filter(is_rendered).map(|node| Self { node, ..self });
        if self.name() == "switch" {
            let chosen = children.find(|child| !child.node.has_attribute("requiredExtensions"));
            return chosen.into_iter().collect();
        }
        children.collect()
    }

    /// The element that a `use` refers to. Gives `None` for any other element, and if the target is not in the file.
    pub fn use_target(self) -> Option<Self> {
        if self.name() != "use" {
            return None;
        }
        // This finds `xlink:href` too.
        let link = self.node.attributes().find(|attribute| attribute.name() == "href")?;
        let id = link.value().trim().strip_prefix('#')?;
        let node = *self.index.by_id.get(id)?;
        Some(Self { node, ..self })
    }

    pub fn attribute(self, name: &str) -> Option<&'a str> {
        self.node.attribute(name)
    }

    /// A property of CSS: its last declaration in the element's `style`, or else the attribute of that name.
    pub fn property(self, name: &str) -> Option<&'a str> {
        let style = self.attribute("style").unwrap_or_default();
        let mut declarations = style.split(';').filter_map(|declaration| declaration.split_once(':'));
        let declared = declarations.rfind(|(key, _)| key.trim() == name).map(|(_, value)| value);
        declared.or(self.attribute(name)).map(str::trim)
    }

    /// The value of an attribute. Gives `None` if it is absent or asks for the default.
    pub fn parsed<T: FromStr>(self, name: &str) -> Result<Option<T>, ReadError> {
        let text = self.attribute(name).unwrap_or_default().trim();
        if matches!((name, text), (_, "" | "auto") | ("transform", "none")) {
            return Ok(None);
        }
        match text.parse() {
            Ok(value) => Ok(Some(value)),
            Err(_) => Err(self.error(format!("{} is no valid `{name}`", quoted(text)))),
        }
    }

    /// A length in user units. `whole` is what 100% would be.
    pub fn length(self, name: &str, whole: f64) -> Result<Option<f64>, ReadError> {
        Ok(self.parsed(name)?.map(|length| user_units(length, whole)))
    }

    /// A point from two attributes, in which percentages refer to `viewport`. A coordinate that is absent is zero.
    pub fn point(self, [x_name, y_name]: [&str; 2], viewport: Vec2) -> Result<Point, ReadError> {
        let x = self.length(x_name, viewport.x)?.unwrap_or(0.0);
        let y = self.length(y_name, viewport.y)?.unwrap_or(0.0);
        Ok(Point::new(x, y))
    }
}

/// Elements of other namespaces, such as an editor's own, are not drawn.
fn is_rendered(node: &Node<'_, '_>) -> bool {
    let tag = node.tag_name();
    let is_svg = tag.namespace().is_none_or(|namespace| namespace == SVG_NAMESPACE);
    node.is_element() && is_svg && !NOT_RENDERED.contains(&tag.name())
}

/// A user unit is a pixel before any transform.
fn user_units(Length { number, unit }: Length, whole: f64) -> f64 {
    match unit {
        LengthUnit::None | LengthUnit::Px => number,
        LengthUnit::Em => number * FONT_SIZE,
        LengthUnit::Ex => number * (FONT_SIZE / 2.0),
        LengthUnit::In => number * PIXELS_PER_INCH,
        LengthUnit::Cm => number * PIXELS_PER_INCH / 2.54,
        LengthUnit::Mm => number * PIXELS_PER_INCH / 25.4,
        LengthUnit::Pt => number * PIXELS_PER_INCH / 72.0,
        LengthUnit::Pc => number * (PIXELS_PER_INCH / 6.0),
        LengthUnit::Percent => number * whole / 100.0,
    }
}
