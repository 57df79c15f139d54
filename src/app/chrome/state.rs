//! The window's title, and what its own commands do.

use egui::ViewportCommand;

use super::command::ChromeCommand;
use super::help::HelpDialog;
use super::palette::PaletteDialog;
use crate::app::form;
use crate::app::sheets::Sheet;
use crate::app::shell::Shell;
use crate::app::teaching::tour::TourDialog;
use crate::editor::Document;

#[derive(Default)]
pub struct Chrome {
    /// As the desktop was last told.
    pub title: String,
}

impl Chrome {
    pub fn handle(command: ChromeCommand, shell: &mut Shell) {
        let is_drawer_behind_tab = form::is_handheld(shell.ctx()) && shell.sheets.chosen != Sheet::Drawer;
        let settings = &mut shell.settings;
        match command {
            ChromeCommand::Larger => egui::gui_zoom::zoom_in(shell.ctx()),
            ChromeCommand::Smaller => egui::gui_zoom::zoom_out(shell.ctx()),
            ChromeCommand::NormalSize => shell.ctx().set_zoom_factor(1.0),
            ChromeCommand::ToggleDark => settings.is_dark = !settings.is_dark,
            ChromeCommand::ToggleLayer(layer) => settings.layers.toggle(layer),
            ChromeCommand::ToggleTree => settings.shows_tree = !settings.shows_tree,
            ChromeCommand::ToggleDrawer(drawer) if is_drawer_behind_tab && settings.drawer == Some(drawer) => {
                shell.sheets.chosen = Sheet::Drawer;
            }
            ChromeCommand::ToggleDrawer(drawer) => {
                settings.drawer = if settings.drawer == Some(drawer) { None } else { Some(drawer) };
            }
            ChromeCommand::ShowTab(tab) => {
                settings.tab = tab;
                shell.sheets.chosen = Sheet::Tab(tab);
                shell.reveal_side_panel();
            }
            ChromeCommand::ShowSheet(sheet) => shell.sheets.chosen = sheet,
            ChromeCommand::OpenPalette => shell.open_dialog(PaletteDialog::default()),
            ChromeCommand::OpenHelp => shell.open_dialog(HelpDialog),
            ChromeCommand::OpenTour => shell.open_dialog(TourDialog::default()),
        }
    }

    pub fn update_title(&mut self, document: &Document, ctx: &egui::Context) {
        let unsaved_sign = if document.is_modified() { " *" } else { "" };
        let title = format!("{}{unsaved_sign} - Beachline", document.name());
        if title != self.title {
            self.title.clone_from(&title);
            ctx.send_viewport_cmd(ViewportCommand::Title(title));
        }
    }
}
