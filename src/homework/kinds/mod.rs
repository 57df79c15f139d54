//! A file for each kind of question. Each makes its question for one step, or `None` if that step does not suit it.

mod beach_line;
mod false_alarm;
mod marks;
mod next_event;
mod split;
mod triples;

use super::moment::Moment;
use super::question::{Kind, Question};

pub(super) fn ask(kind: Kind, moment: Moment<'_>) -> Option<Question> {
    match kind {
        // Their answers would list waves that exist only through the tilt of the general sweep's line.
        Kind::BeachLine | Kind::Triples if moment.before.shows_tilt || moment.after.shows_tilt => None,
        Kind::NextEvent => next_event::ask(moment),
        Kind::Split => split::ask(moment),
        Kind::BeachLine => beach_line::ask(moment),
        Kind::Triples => triples::ask(moment),
        Kind::FalseAlarm => false_alarm::ask(moment),
    }
}
