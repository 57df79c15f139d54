//! Tells a log, a link and a scene apart, among what is dropped on the window or pasted into it.

use std::path::PathBuf;

use beachline::scene::Format;

use super::command::CompareCommand;
use super::judged_log::find_log;
use crate::app::command::Command;
use crate::app::document::clipboard::is_list_of_shapes;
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

pub fn command_for_paste(text: String, page: Option<Page>) -> Command {
    if is_link(&text) {
        LinkCommand::Open(text).into()
    } else if page == Some(Page::Compare) && looks_like_log(&text) {
        CompareCommand::PasteLog(text).into()
    } else {
        EditCommand::PasteText(text).into()
    }
}

fn looks_like_log(text: &str) -> bool {
    let start = &text[..text.floor_char_boundary(MOST_SAMPLED_BYTES)];
    // These have colons between numbers too, as in `Segment(from: (0, 0), to: (1, 3))`.
    let is_scene =
        is_list_of_shapes(start) || matches!(Format::of_text(start), Format::Ron | Format::Svg | Format::Dxf);
    !is_scene && find_log(start).is_some()
}
