//! The one list of the algorithms, and what can be asked of any of them.
//!
//! To add an algorithm, give it a folder that exports a [`Descriptor`], and a row here.

use std::ops::ControlFlow;
use std::sync::Arc;

use super::descriptor::Descriptor;
use super::story::Story;
use super::{divide, fortune, half_planes, nesting, textbook};
use crate::Error;
use crate::arrangement::{Arrangement, OBLIQUE};
use crate::diagram::Diagram;
use crate::geometry::Shape;

/// Makes the enum, the list of its variants and the lookup of their descriptors from the same rows, so that the three
/// cannot disagree.
macro_rules! algorithms {
    ($($(#[$attribute:meta])* $variant:ident => $descriptor:path,)+) => {
        /// An algorithm that can be stepped through.
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum Algorithm {
            $($(#[$attribute])* $variant,)+
        }

        impl Algorithm {
            /// Every algorithm. New ones are added at the end.
            pub const ALL: &'static [Algorithm] = &[$(Self::$variant),+];

            fn descriptor(self) -> &'static Descriptor {
                match self {
                    $(Self::$variant => &$descriptor,)+
                }
            }
        }
    };
}

algorithms! {
    /// Fortune's sweep, for all shapes, in O(n log n).
    #[default]
    Sweep => fortune::DESCRIPTOR,
    /// Divide and conquer, for points, in O(n log n).
    Divide => divide::DESCRIPTOR,
    /// Each cell as an intersection of half-planes, for points, in O(n²) or more.
    HalfPlanes => half_planes::DESCRIPTOR,
    /// The inclusion hierarchy of circles that do not cross, in O(n log n). See [`Nesting`](super::Nesting).
    Nesting => nesting::DESCRIPTOR,
    /// Fortune's sweep as a class is taught it, for points, in O(n log n). See [`crate::textbook`].
    Textbook => textbook::DESCRIPTOR,
}

impl Algorithm {
    /// Its name as scene files and the command line spell it, such as "half-planes".
    pub fn key(self) -> &'static str {
        self.descriptor().key
    }

    /// The algorithm with this [`key`](Self::key), if there is one.
    pub fn from_key(key: &str) -> Option<Algorithm> {
        Self::ALL.iter().copied().find(|algorithm| algorithm.key() == key)
    }

    /// Its name, as a heading.
    pub fn name(self) -> &'static str {
        self.descriptor().name
    }

    /// Whether the Voronoi diagram is what it computes.
    pub fn builds_diagram(self) -> bool {
        self.descriptor().build_diagram.is_some()
    }

    /// Whether it is one of the two forms of Fortune's sweep, with a beach line and an event queue.
    pub fn is_fortunes_sweep(self) -> bool {
        self.descriptor().make_story.is_none()
    }

    /// Says why it does not take these shapes, if it does not. A crossing of circles is found only by running it.
    pub fn check(self, shapes: &[Shape]) -> Result<(), Error> {
        self.descriptor().takes.check(shapes)
    }

    /// Says why these shapes cannot be stepped through, if they cannot.
    pub fn check_story(self, shapes: &[Shape]) -> Result<(), Error> {
        self.check(shapes)?;
        let most = self.descriptor().most_shapes_to_step;
        if shapes.len() > most { Err(Error::TooManySteps(most)) } else { Ok(()) }
    }

    /// The Voronoi diagram, by this algorithm. One that [builds none](Self::builds_diagram) leaves that to the sweep.
    pub fn diagram(self, shapes: impl AsRef<[Shape]>) -> Result<Diagram, Error> {
        self.diagram_with_progress(Arrangement::new(shapes, OBLIQUE)?, |_| ControlFlow::Continue(()))
    }

    /// The same, telling `progress` now and then what share of the work is done. It may cancel the work.
    pub fn diagram_with_progress(
        self,
        sites: impl Into<Arc<Arrangement>>,
        mut progress: impl FnMut(f64) -> ControlFlow<()>,
    ) -> Result<Diagram, Error> {
        let sites: Arc<Arrangement> = sites.into();
        self.check(sites.shapes())?;
        let build_diagram = self.descriptor().build_diagram.unwrap_or(fortune::build_diagram);
        build_diagram(sites, &mut progress)
    }

    /// How many geometric tests it makes on these shapes: of a turn, a circle, or the side of a breakpoint. Sorting,
    /// and the order of the sweep's queue, are not counted.
    pub fn operations(self, shapes: impl AsRef<[Shape]>) -> Result<u64, Error> {
        self.check(shapes.as_ref())?;
        let sites = Arrangement::new(shapes, OBLIQUE)?;
        (self.descriptor().count_operations)(&sites)
    }
}

impl Story {
    /// Runs `algorithm` on the shapes of `sites`, and records its steps.
    ///
    /// Gives `None` for an algorithm that has no story, such as the sweep, which is stepped through with a
    /// [`Sweep`](crate::Sweep). If circles cross, the story of nesting ends with a step that points them out.
    pub fn new(algorithm: Algorithm, sites: &Arrangement) -> Result<Option<Self>, Error> {
        algorithm.check_story(sites.shapes())?;
        match algorithm.descriptor().make_story {
            Some(make_story) => make_story(sites).map(Some),
            None => Ok(None),
        }
    }
}
