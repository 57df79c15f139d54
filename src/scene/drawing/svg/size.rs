//! Refuses a drawing whose `use` elements include themselves, nest too deep or come to too many shapes.

use roxmltree::NodeId;
use rustc_hash::FxHashMap;
use svgtypes::PathParser;

use super::element::SvgElement;
use crate::scene::MAX_SHAPES;
use crate::scene::drawing::{ExpandedSize, MAX_DEPTH};
use crate::scene::error::{ReadError, too_many_shapes};

/// The shortest text for a point in a list, such as `1 2 `.
const MIN_BYTES_PER_POINT: usize = 4;

/// Once this has passed, a walk through the elements and their references is sure to end.
pub(super) fn check_size(root: SvgElement<'_>) -> Result<(), ReadError> {
    ElementMeasurer::default().measure(root, 0)?;
    Ok(())
}

enum Measurement {
    /// The element encloses the one that is being measured, or refers to it.
    UnderWay,
    Done(ExpandedSize),
}

/// Works out what elements come to, visiting each only once.
#[derive(Default)]
struct ElementMeasurer {
    measurements: FxHashMap<NodeId, Measurement>,
}

impl ElementMeasurer {
    /// `level` is the number of elements through which this one was reached.
    fn measure(&mut self, element: SvgElement<'_>, level: usize) -> Result<ExpandedSize, ReadError> {
        let too_deep = || element.error(format!("elements nest more than {MAX_DEPTH} deep"));
        let size = match self.measurements.get(&element.node_id()) {
            Some(Measurement::UnderWay) => return Err(element.error("a `use` inside this element includes it")),
            Some(&Measurement::Done(size)) => size,
            None if level >= MAX_DEPTH => return Err(too_deep()),
            None => self.measure_first_time(element, level)?,
        };
        if level + size.depth > MAX_DEPTH {
            return Err(too_deep());
        }
        if size.count > MAX_SHAPES as f64 {
            return Err(element.error(too_many_shapes()));
        }
        Ok(size)
    }

    fn measure_first_time(&mut self, element: SvgElement<'_>, level: usize) -> Result<ExpandedSize, ReadError> {
        self.measurements.insert(element.node_id(), Measurement::UnderWay);
        let mut size = ExpandedSize { count: own_count(element) as f64, depth: 1 };
        let mut parts = element.rendered_children();
        if let Some(target) = element.use_target() {
            parts.push(target);
        }
        for part in parts {
            let inner = self.measure(part, level + 1)?;
            size.count += inner.count;
            size.depth = size.depth.max(inner.depth + 1);
        }
        self.measurements.insert(element.node_id(), Measurement::Done(size));
        Ok(size)
    }
}

/// One for the element itself, and one for each piece that its path or its list of points can have.
fn own_count(element: SvgElement<'_>) -> usize {
    let path_commands = element.attribute("d").map_or(0, |data| PathParser::from(data).count());
    let points = element.attribute("points").map_or(0, |points| points.len() / MIN_BYTES_PER_POINT);
    1 + path_commands + points
}
