//! The system's own file dialog.

use std::path::Path;
use std::time::{Duration, Instant};

use egui::os::OperatingSystem;

use crate::app::platform::interface::{FilePick, FileRequest};

/// Without a portal or zenity, Linux's dialog returns nothing, just as for Cancel, but sooner than a person could.
const TOO_QUICK_FOR_A_PERSON: Duration = Duration::from_millis(600);

/// An entry in the dialog's choice of which files it lists.
#[derive(Debug, PartialEq)]
struct Filter {
    name: String,
    extensions: Vec<String>,
}

/// Blocks until the dialog is closed. Any thread may call it: on macOS, rfd passes the dialog to the main thread.
pub fn show(request: FileRequest) -> FilePick {
    let system = OperatingSystem::from_target_os();
    let mut dialog = rfd::FileDialog::new().set_title(request.title);
    if let Some(folder) = nearest_folder(&request.suggestion) {
        dialog = dialog.set_directory(folder);
        if system == OperatingSystem::Nix && !request.is_for_writing {
            // zenity starts among the recent files unless it is given a name with a folder. The portal ignores this.
            dialog = dialog.set_file_name(folder.join("").to_string_lossy());
        }
    }
    for Filter { name, extensions } in filters(&request, system) {
        dialog = dialog.add_filter(name, &extensions);
    }

    let started = Instant::now();
    let chosen = if request.is_for_writing {
        let name = request.suggestion.file_name().unwrap_or_default();
        dialog.set_file_name(name.to_string_lossy()).save_file()
    } else {
        dialog.pick_file()
    };
    match chosen {
        Some(path) => FilePick::Chosen(path),
        None if system == OperatingSystem::Nix && started.elapsed() < TOO_QUICK_FOR_A_PERSON => FilePick::Unavailable,
        None => FilePick::Cancelled,
    }
}

/// The file's own folder may be gone, and zenity does not start in such a one.
fn nearest_folder(file: &Path) -> Option<&Path> {
    file.ancestors().skip(1).find(|folder| folder.is_dir())
}

fn filters(request: &FileRequest, system: OperatingSystem) -> Vec<Filter> {
    let mut extensions: Vec<String> = request.extensions.iter().map(|&extension| extension.to_owned()).collect();
    if system == OperatingSystem::Nix {
        // Only there does case matter.
        extensions.extend(request.extensions.iter().map(|extension| extension.to_uppercase()));
    }
    let fitting = Filter { name: request.extensions.join(", "), extensions };
    let all = Filter { name: "All files".to_owned(), extensions: vec!["*".to_owned()] };
    // macOS takes "*" for an extension like any other, and its dialog for opening has no choice of filters. So only
    // having none lets a file with an unusual name be opened.
    match system {
        OperatingSystem::Mac if request.is_for_writing => vec![fitting],
        OperatingSystem::Mac => Vec::new(),
        _ => vec![fitting, all],
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn extensions(system: OperatingSystem, is_for_writing: bool) -> Vec<String> {
        let request = FileRequest { title: "", extensions: vec!["ron", "dxf"], suggestion: "a".into(), is_for_writing };
        filters(&request, system).iter().map(|filter| filter.extensions.join(" ")).collect()
    }

    #[test]
    fn any_file_can_be_opened_on_every_system() {
        assert_eq!(extensions(OperatingSystem::Nix, false), ["ron dxf RON DXF", "*"]);
        assert_eq!(extensions(OperatingSystem::Windows, false), ["ron dxf", "*"]);
        assert!(extensions(OperatingSystem::Mac, false).is_empty());
    }

    #[test]
    fn macos_is_never_offered_a_star_as_an_extension_to_save_with() {
        assert_eq!(extensions(OperatingSystem::Mac, true), ["ron dxf"]);
    }

    #[test]
    fn the_dialog_starts_above_a_folder_that_is_gone() {
        let folder = tempfile::tempdir().unwrap();
        assert_eq!(nearest_folder(&folder.path().join("gone/scene.ron")), Some(folder.path()));
    }
}
