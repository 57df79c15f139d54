//! A run of any algorithm at one step, with all that the window and the exports show of it. No egui.
//!
//! ```text
//! Playback ── Run::Sweep    any SweepRun: the general sweep in general/, or the textbook's in textbook/
//!          ├─ Run::Story    divide and conquer, half-planes, and any other algorithm for points that has a `Story`
//!          └─ Run::Nesting  the inclusion hierarchy of circles
//! ```
//!
//! Every run is [`Steppable`](steppable::Steppable): it seeks, has words for its step, and draws itself. A sweep is a
//! [`SweepRun`](sweep_run::SweepRun) as well. The strip, the tree, the queue, captions, predict mode and the debugger
//! know only that trait, so another sweep gets them all by implementing it.

mod captions;
pub mod choice;
mod fact_sheet;
mod general;
mod gone_waves;
pub mod inspection;
pub mod line_path;
pub mod nesting;
pub mod place;
pub mod pseudocode;
pub mod queue_rows;
mod run;
mod setup;
mod spotlight;
mod state;
#[cfg(test)]
mod step_tests;
pub mod steppable;
pub mod story;
pub mod sweep_run;
pub mod textbook;

pub use run::Run;
pub use setup::Setup;
pub use spotlight::{Spotlight, add_rim_arrows, view_for_step};
pub use state::{Playback, PlaybackId};
pub use steppable::{Extras, Progress, Words};
