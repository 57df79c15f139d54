//! The three questions that the sweep asks, each in a file of its own.
//!
//! | Question | Asked as | File |
//! | --- | --- | --- |
//! | Which of two events comes first? | [`order`](fn@order) | `order.rs` |
//! | Which wave is straight above this point? | [`wave_above`] | `locate.rs` |
//! | Will this wave shrink to a point, and when? | [`find_collapse`] | `collapse.rs` |
//!
//! Every answer is exact. A formula is written once, generic over a [`Tier`](crate::number::Tier) of precision. Where
//! it reads a sign that the tier cannot be sure of, `?` gives up, and the formula runs again in the next tier.
//!
//! Ties that follow from structure, such as a point that is the end of a curve, are settled from ids, and never reach
//! arithmetic.

mod collapse;
mod locate;
mod order;

pub(super) use collapse::{BesideNormal, Collapse, NormalOn, find_collapse};
pub(super) use locate::{search_path, wave_above};
pub(super) use order::{compare_times, order, order_against_fixed};
