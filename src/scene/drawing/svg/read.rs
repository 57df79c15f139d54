//! Reads the outlines of an SVG drawing, in pixels with y negated, by a walk through its elements.

use kurbo::Affine;
use svgtypes::Transform;

use super::element::{SvgElement, SvgIndex};
use super::pen::SvgPen;
use super::shapes::draw_shape;
use super::size::check_size;
use super::viewport::UserSpace;
use super::xml;
use crate::scene::drawing::sketch::Sketch;
use crate::scene::error::{ReadError, quoted};

/// These properties hide a part of an element or add to it. They are not applied.
const IGNORED_EFFECTS: [&str; 5] = ["clip-path", "mask", "marker-start", "marker-mid", "marker-end"];

/// What an element takes over from the group around it, or from the `use` that refers to it.
#[derive(Clone, Copy)]
struct Inherited {
    space: UserSpace,
    is_visible: bool,
}

pub(super) fn read(text: &str) -> Result<Sketch, ReadError> {
    let document = xml::parse(text)?;
    let index = SvgIndex::new(&document);
    let root = index.root();
    if root.name() != "svg" {
        return Err(root.error(format!("the file is {}, not `svg`", quoted(root.name()))));
    }
    check_size(root)?;

    let mut sketch = Sketch::default();
    sketch.title = root.child_text("title").to_owned();
    sketch.notes = root.child_text("desc").to_owned();
    draw(root, Inherited { space: UserSpace::OUTERMOST, is_visible: true }, None, &mut sketch)?;
    Ok(sketch)
}

/// Draws an element with all that is in it. `used_by` is the `use` that brings it in, if any.
fn draw(
    element: SvgElement<'_>,
    outer: Inherited,
    used_by: Option<SvgElement<'_>>,
    sketch: &mut Sketch,
) -> Result<(), ReadError> {
    sketch.line = element.line();
    let own = outer.applied_to(element)?;
    if is_hidden(element, own) {
        sketch.skip("hidden element");
        return Ok(());
    }
    for effect in IGNORED_EFFECTS {
        if element.property(effect).is_some_and(|value| value != "none") {
            sketch.skip(&format!("`{effect}` of an element that is itself read whole"));
        }
    }
    match ElementKind::of(element) {
        ElementKind::Use => draw_use(element, own, sketch),
        ElementKind::Group => draw_children(element, own, sketch),
        ElementKind::Viewport => {
            let space = own.space.inside(element, used_by)?;
            draw_children(element, Inherited { space, ..own }, sketch)
        }
        ElementKind::Leaf => {
            let mut pen = SvgPen { sketch, world_from_user: own.space.world_from_user };
            draw_shape(element, own.space.viewport, &mut pen)
        }
    }
}

fn draw_children(group: SvgElement<'_>, inherited: Inherited, sketch: &mut Sketch) -> Result<(), ReadError> {
    for child in group.rendered_children() {
        draw(child, inherited, None, sketch)?;
    }
    Ok(())
}

fn draw_use(element: SvgElement<'_>, mut inherited: Inherited, sketch: &mut Sketch) -> Result<(), ReadError> {
    let Some(target) = element.use_target() else {
        sketch.skip("`use` of something that is not in the file");
        return Ok(());
    };
    let shift = element.point(["x", "y"], inherited.space.viewport)?;
    inherited.space.world_from_user *= Affine::translate((shift.x, shift.y));
    draw(target, inherited, Some(element), sketch)
}

/// `display: none` hides all that is in an element. `visibility` hides only leaves, since a child can turn it on again.
fn is_hidden(element: SvgElement<'_>, own: Inherited) -> bool {
    let is_invisible_leaf = !own.is_visible && ElementKind::of(element) == ElementKind::Leaf;
    is_invisible_leaf || element.property("display") == Some("none")
}

impl Inherited {
    /// With the element's own transform and visibility.
    fn applied_to(mut self, element: SvgElement<'_>) -> Result<Self, ReadError> {
        if let Some(Transform { a, b, c, d, e, f }) = element.parsed("transform")? {
            self.space.world_from_user *= Affine::new([a, b, c, d, e, f]);
        }
        if let Some(visibility) = element.property("visibility") {
            self.is_visible = !matches!(visibility, "hidden" | "collapse");
        }
        Ok(self)
    }
}

#[derive(PartialEq)]
enum ElementKind {
    /// Draws another element in its own place.
    Use,
    /// Draws its children.
    Group,
    /// Draws its children in coordinates of their own.
    Viewport,
    /// A shape, or something that is not read, such as text.
    Leaf,
}

impl ElementKind {
    fn of(element: SvgElement<'_>) -> Self {
        match element.name() {
            "use" => Self::Use,
            "g" | "a" | "switch" => Self::Group,
            "svg" | "symbol" => Self::Viewport,
            _ => Self::Leaf,
        }
    }
}
