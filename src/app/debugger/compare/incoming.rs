//! Tells a log, a link and a scene apart, among what is dropped on the window or pasted into it.

use std::path::PathBuf;

use beachline::scene::{Format, Import};

use super::command::CompareCommand;
use super::judged_log::find_log;
use crate::app::command::Command;
use crate::app::document::clipboard::{self, is_list_of_shapes};
use crate::app::document::command::EditCommand;
use crate::app::files::command::FileCommand;
use crate::app::links::command::LinkCommand;
use crate::app::paths::purpose::LOG_EXTENSION;
use crate::app::settings::Page;
use crate::link::is_link;

/// A pasted text is told within the frame, so only this much of its start is looked at.
const MOST_SAMPLED_BYTES: usize = 100_000;

/// `page` is the debugger's, if that is in sight. A file that is named as a log is one on any page.
pub fn command_for_drop(path: PathBuf, page: Option<Page>) -> Command {
    // Boost's scenes end in .txt, but so does much else.
    let is_named_as_scene = Format::of_path(&path).is_some_and(|format| format != Format::Boost);
    if path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case(LOG_EXTENSION)) {
        CompareCommand::LoadLog(path).into()
    } else if page == Some(Page::Compare) && !is_named_as_scene {
        CompareCommand::LoadLogOrOpen(path).into()
    } else {
        FileCommand::Open(path).into()
    }
}

/// Outside the Compare page, a text is taken as a log only if it is a sound one, and holds no shapes.
pub fn command_for_paste(text: String, page: Option<Page>) -> Command {
    let start = &text[..text.floor_char_boundary(MOST_SAMPLED_BYTES)];
    let is_only_log = || matches!(find_log(start), Some(Ok(_))) && clipboard::read(start, Import::default()).is_err();
    if is_link(&text) {
        LinkCommand::Open(text).into()
    } else if looks_like_log(start) && (page == Some(Page::Compare) || is_only_log()) {
        CompareCommand::PasteLog(text).into()
    } else {
        EditCommand::PasteText(text).into()
    }
}

fn looks_like_log(start: &str) -> bool {
    // These have colons between numbers too, as in `Segment(from: (0, 0), to: (1, 3))`.
    let is_scene =
        is_list_of_shapes(start) || matches!(Format::of_text(start), Format::Ron | Format::Svg | Format::Dxf);
    !is_scene && find_log(start).is_some()
}
