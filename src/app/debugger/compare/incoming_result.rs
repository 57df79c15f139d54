//! While the Result source is in sight, what is dropped or pasted is another program's result, if it can be one.

use std::path::PathBuf;

use super::command::CompareCommand;
use crate::app::command::Command;
use crate::app::document::clipboard::is_list_of_shapes;
use crate::app::document::command::EditCommand;
use crate::app::files::command::FileCommand;
use crate::app::paths::purpose::Purpose;

/// `command` is what the drop or the paste would mean anywhere else on the Compare page.
pub fn reinterpret(command: Command) -> Command {
    match command {
        Command::Edit(EditCommand::PasteText(text)) if !is_list_of_shapes(&text) => {
            CompareCommand::PasteResult(text).into()
        }
        Command::File(FileCommand::Open(path)) => command_for_file(path),
        command => command,
    }
}

/// For a file that is no log.
pub fn command_for_file(path: PathBuf) -> Command {
    let has_ending = |ending: &&str| path.extension().is_some_and(|own| own.eq_ignore_ascii_case(ending));
    if Purpose::Compare.extensions().iter().any(has_ending) {
        CompareCommand::LoadResult(path).into()
    } else {
        FileCommand::Open(path).into()
    }
}
