//! A planar graph whose links are kept in order round each point: the dual of the diagram that is being built.

use crate::arrangement::SiteId;

/// One direction of a link. The other has the last bit flipped.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Dart(u32);

#[derive(Clone, Copy)]
struct Slot {
    origin: SiteId,
    /// The next dart from the same point, counter-clockwise and clockwise.
    left: Dart,
    right: Dart,
}

pub(super) struct Mesh {
    slots: Vec<Slot>,
    free: Vec<Dart>,
    /// A dart from each point.
    first: Vec<Option<Dart>>,
}

impl Dart {
    pub fn back(self) -> Self {
        Self(self.0 ^ 1)
    }
}

impl Mesh {
    pub fn new(points: usize) -> Self {
        Self { slots: Vec::with_capacity(6 * points), free: Vec::new(), first: vec![None; points] }
    }

    fn slot(&mut self, dart: Dart) -> &mut Slot {
        &mut self.slots[dart.0 as usize]
    }

    pub fn from(&self, dart: Dart) -> SiteId {
        self.slots[dart.0 as usize].origin
    }

    pub fn to(&self, dart: Dart) -> SiteId {
        self.from(dart.back())
    }

    pub fn left(&self, dart: Dart) -> Dart {
        self.slots[dart.0 as usize].left
    }

    pub fn right(&self, dart: Dart) -> Dart {
        self.slots[dart.0 as usize].right
    }

    /// The neighbours of a point, counter-clockwise.
    pub fn ring(&self, point: SiteId) -> Vec<SiteId> {
        let first = self.first[point.index()];
        let darts = std::iter::successors(first, |&dart| Some(self.left(dart)).filter(|&next| Some(next) != first));
        darts.map(|dart| self.to(dart)).collect()
    }

    /// Links two points. At each, the link comes counter-clockwise after the dart given, if the point has any.
    pub fn link(&mut self, ends: [(SiteId, Option<Dart>); 2]) -> Dart {
        let dart = self.free.pop().unwrap_or_else(|| {
            let dart = Dart(self.slots.len() as u32);
            self.slots.extend([Slot { origin: ends[0].0, left: dart, right: dart }; 2]);
            dart
        });
        for (dart, (origin, after)) in [dart, dart.back()].into_iter().zip(ends) {
            let (right, left) = after.map_or((dart, dart), |after| (after, self.left(after)));
            *self.slot(dart) = Slot { origin, left, right };
            self.slot(right).left = dart;
            self.slot(left).right = dart;
            self.first[origin.index()] = Some(dart);
        }
        dart
    }

    pub fn unlink(&mut self, dart: Dart) {
        for dart in [dart, dart.back()] {
            let Slot { origin, left, right } = *self.slot(dart);
            self.slot(right).left = left;
            self.slot(left).right = right;
            self.first[origin.index()] = (left != dart).then_some(left);
        }
        self.free.push(dart);
    }
}
