//! The lessons, and the classes that they are grouped into.

use beachline::Scene;

use crate::app::files::opening::Opening;
pub use crate::lesson_scenes::all;
use crate::playback::place::SeekTarget;

/// In teaching order. Each lesson is in exactly one.
pub static CLASSES: [Class; 5] = [
    Class {
        title: "Points",
        aim: "Run Fortune's sweep by hand, name its three data structures, and say why it takes O(n log n) time and \
              why nothing is faster.",
        numbers: &[1, 35, 36, 37, 2, 50, 3, 48, 38, 39, 40, 4, 41, 42],
    },
    Class {
        title: "Circles, arcs and segments",
        aim: "Carry the sweep over to curves: which waves a curve has, which events it adds, and which conics its \
              edges are.",
        numbers: &[5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 49, 16, 17, 18, 19, 25],
    },
    Class {
        title: "The implementer's cases",
        aim: "Know the inputs on which a first program fails, the rule for each, and what rounding does to a sweep.",
        numbers: &[43, 44, 45, 20, 46, 21, 47, 22, 23, 24],
    },
    Class {
        title: "Other algorithms",
        aim: "Compare the sweep with two other ways to the same diagram, and see a second sweep sort out nested \
              circles.",
        numbers: &[26, 27, 28],
    },
    Class {
        title: "Uses of the diagram",
        aim: "Read triangulations, neighbours, skeletons, offsets and safe paths from a finished diagram.",
        numbers: &[29, 30, 31, 32, 33, 34],
    },
];

/// The number of the lesson that the window opens on.
const WELCOME: usize = 25;

/// The lessons for one sitting.
#[derive(Debug, PartialEq, Eq)]
pub struct Class {
    pub title: &'static str,
    /// What a student can do after it.
    pub aim: &'static str,
    numbers: &'static [usize],
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Lesson {
    number: usize,
    class: &'static Class,
    place: usize,
}

impl Class {
    /// In teaching order.
    pub fn lessons(&'static self) -> impl Iterator<Item = Lesson> {
        self.numbers.iter().zip(1..).map(move |(&number, place)| Lesson { number, class: self, place })
    }
}

impl Lesson {
    /// The lesson that a scene is, whether it came from the gallery or from a file. It is known by its title and notes,
    /// so that dragging a shape in class does not lose the place in the course.
    pub fn of(scene: &Scene) -> Option<Self> {
        in_teaching_order().find(|lesson| lesson.scene().title == scene.title && lesson.scene().notes == scene.notes)
    }

    /// That of its file.
    pub fn number(self) -> usize {
        self.number
    }

    /// Its place in [`all`].
    pub fn index(self) -> usize {
        self.number - 1
    }

    pub fn scene(self) -> &'static Scene {
        &all()[self.index()]
    }

    pub fn class(self) -> &'static Class {
        self.class
    }

    /// In its class, counted from 1.
    pub fn place(self) -> usize {
        self.place
    }

    /// After the last lesson of a class comes the first of the next.
    pub fn next(self) -> Option<Self> {
        in_teaching_order().skip_while(|&lesson| lesson != self).nth(1)
    }

    pub fn previous(self) -> Option<Self> {
        in_teaching_order().take_while(|&lesson| lesson != self).last()
    }
}

pub fn in_teaching_order() -> impl Iterator<Item = Lesson> {
    CLASSES.iter().flat_map(Class::lessons)
}

/// Where the course begins.
pub fn first() -> Lesson {
    let class = &CLASSES[0];
    Lesson { number: class.numbers[0], class, place: 1 }
}

pub fn open(index: usize) -> Opening {
    Opening::new(all()[index].clone(), SeekTarget::Start)
}

pub fn welcome() -> Opening {
    Opening::new(all()[WELCOME - 1].clone(), SeekTarget::Midway)
}
