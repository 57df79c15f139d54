//! The commands that move through a run, or choose another.

use beachline::algorithms::Algorithm;
use beachline::sweep::Event;
use beachline::textbook::Arithmetic;

use crate::picture::Phase;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum PlayCommand {
    PlayOrPause,
    Forward,
    Back,
    ToStart,
    ToEnd,
    /// To a cursor.
    Seek(f64),
    Faster,
    Slower,
    SetSpeed(f64),

    /// To a step as a whole, counted from 1.
    ShowStep(usize),
    /// To a phase of the current step, or with `None` back to the step as a whole.
    ShowPhase(Option<Phase>),
    NextPhase,
    PreviousPhase,
    /// To where an event of the queue fires or is cancelled.
    FollowEvent(Event),
    /// To the diagram of the children of a circle, or of the outermost circles.
    ShowLevel(Option<usize>),

    Choose(Algorithm),
    /// For the textbook sweep, which this also chooses.
    SetArithmetic(Arithmetic),
    /// To where an inexact run first differs from the exact one.
    ToFirstDifference,
    /// To this sweep angle, in degrees.
    Turn(f64),
    TurnBy(f64),
    /// After a computation was cancelled.
    Recompute,
    CompareOperations,
}
