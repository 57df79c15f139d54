//! A planar graph whose links are kept in order around each point: the dual of the diagram that is being built.
//!
//! A link is a pair of darts, one from each of its ends. The darts that leave a point form a circular, doubly linked
//! list:
//!
//! ```text
//!            ^  next_around_origin(dart)
//!           /
//!          /      dart -->
//!   origin o-----------------o destination
//!          \     <-- dart.twin()
//!           \
//!            v  previous_around_origin(dart)
//! ```

use crate::arrangement::SiteId;

/// A planar graph on n points has fewer than 3n links, of two darts each.
const MOST_DARTS_PER_POINT: usize = 6;

/// One direction of a link. The two darts of a link are numbered 2k and 2k + 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Dart(u32);

impl Dart {
    /// The same link in the other direction.
    pub fn twin(self) -> Self {
        Self(self.0 ^ 1)
    }

    fn index(self) -> usize {
        self.0 as usize
    }
}

/// Where one end of a new link goes.
#[derive(Clone, Copy)]
pub(super) struct LinkEnd {
    point: SiteId,
    /// The dart from `point` that the new one follows, counter-clockwise. `None` if the point has no link yet.
    after: Option<Dart>,
}

impl LinkEnd {
    /// At a point that has no link yet.
    pub fn at_lone_point(point: SiteId) -> Self {
        Self { point, after: None }
    }
}

#[derive(Clone, Copy)]
struct DartRecord {
    origin: SiteId,
    /// The next dart from the same point, counter-clockwise.
    next: Dart,
    /// The next dart from the same point, clockwise.
    previous: Dart,
}

pub(super) struct Mesh {
    darts: Vec<DartRecord>,
    /// A dart of each link that was removed, whose two records can be used again.
    unused: Vec<Dart>,
    /// For each point, one of the darts that leave it.
    leaving: Vec<Option<Dart>>,
}

impl Mesh {
    /// A mesh with no links.
    pub fn new(point_count: usize) -> Self {
        Self {
            darts: Vec::with_capacity(MOST_DARTS_PER_POINT * point_count),
            unused: Vec::new(),
            leaving: vec![None; point_count],
        }
    }

    pub fn origin(&self, dart: Dart) -> SiteId {
        self.darts[dart.index()].origin
    }

    pub fn destination(&self, dart: Dart) -> SiteId {
        self.origin(dart.twin())
    }

    /// The next dart from the same point, counter-clockwise. For the only dart of a point, that is itself.
    pub fn next_around_origin(&self, dart: Dart) -> Dart {
        self.darts[dart.index()].next
    }

    /// The next dart from the same point, clockwise.
    pub fn previous_around_origin(&self, dart: Dart) -> Dart {
        self.darts[dart.index()].previous
    }

    /// The points that `point` is linked to, counter-clockwise.
    pub fn neighbours(&self, point: SiteId) -> Vec<SiteId> {
        let mut neighbours = Vec::new();
        let Some(first) = self.leaving[point.index()] else { return neighbours };
        let mut dart = first;
        loop {
            neighbours.push(self.destination(dart));
            dart = self.next_around_origin(dart);
            if dart == first {
                return neighbours;
            }
        }
    }

    /// At the origin of `dart`, next to it on the counter-clockwise side.
    pub fn after(&self, dart: Dart) -> LinkEnd {
        LinkEnd { point: self.origin(dart), after: Some(dart) }
    }

    /// At the origin of `dart`, next to it on the clockwise side.
    pub fn before(&self, dart: Dart) -> LinkEnd {
        LinkEnd { point: self.origin(dart), after: Some(self.previous_around_origin(dart)) }
    }

    /// Adds a link, and gives its dart that leaves `from`.
    pub fn link(&mut self, from: LinkEnd, to: LinkEnd) -> Dart {
        let dart = self.unused.pop().unwrap_or_else(|| self.allocate_link(from.point));
        self.splice_in(dart, from);
        self.splice_in(dart.twin(), to);
        dart
    }

    /// Removes the link that `dart` is one direction of.
    pub fn unlink(&mut self, dart: Dart) {
        self.splice_out(dart);
        self.splice_out(dart.twin());
        self.unused.push(dart);
    }

    /// Makes room for two darts. Their records mean nothing until they are spliced in.
    fn allocate_link(&mut self, origin: SiteId) -> Dart {
        let dart = Dart(self.darts.len() as u32);
        let placeholder = DartRecord { origin, next: dart, previous: dart };
        self.darts.extend([placeholder; 2]);
        dart
    }

    /// Puts a dart into the list around a point.
    ///
    /// ```text
    ///   next       previous          next  dart  previous
    ///       \     /                      \  |  /
    ///        \   /           =>           \ | /
    ///          o                            o
    /// ```
    fn splice_in(&mut self, dart: Dart, end: LinkEnd) {
        // The only dart of a point is its own neighbour on both sides.
        let previous = end.after.unwrap_or(dart);
        let next = end.after.map_or(dart, |after| self.next_around_origin(after));
        self.darts[dart.index()] = DartRecord { origin: end.point, next, previous };
        self.darts[previous.index()].next = dart;
        self.darts[next.index()].previous = dart;
        self.leaving[end.point.index()] = Some(dart);
    }

    /// Takes a dart out of the list around its origin.
    ///
    /// ```text
    ///   next  dart  previous          next       previous
    ///       \  |  /                       \     /
    ///        \ | /           =>            \   /
    ///          o                             o
    /// ```
    fn splice_out(&mut self, dart: Dart) {
        let DartRecord { origin, next, previous } = self.darts[dart.index()];
        self.darts[previous.index()].next = next;
        self.darts[next.index()].previous = previous;
        self.leaving[origin.index()] = if next == dart { None } else { Some(next) };
    }
}
