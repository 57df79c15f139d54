//! The two sheets of an exercise.

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Sheet {
    #[default]
    Worksheet,
    /// The same pages, with the blanks filled in.
    Solution,
}
