//! The links that are being read or made, and what each link command does.

use egui::OpenUrl;

use super::command::LinkCommand;
use super::copy_dialog::CopyDialog;
use super::opening;
use super::snapshot::WindowSnapshot;
use super::waiting_dialog::WaitingDialog;
use crate::app::command::Command;
use crate::app::files::command::FileCommand;
use crate::app::files::opening::Opening;
use crate::app::messages::MessageDialog;
use crate::app::platform::interface::Host;
use crate::app::platform::job::Job;
use crate::app::shell::Shell;
use crate::link::{self, Link, Site};
use crate::words::as_sentence;

const UNREADABLE: &str = "Cannot open the link";

#[derive(Default)]
pub struct Links {
    reading: Option<Job<Opening>>,
    /// The link that the full window is to open with.
    packing: Option<Job<Link>>,
}

impl Links {
    pub fn is_busy(&self) -> bool {
        self.reading.is_some() || self.packing.is_some()
    }

    pub fn update(&mut self, is_computing: bool, shell: &mut Shell) {
        if !is_computing && let Some(waiting) = shell.dialog::<WaitingDialog>() {
            shell.request(waiting.command.clone());
            shell.close_dialog();
        }
        match Job::take_outcome(&mut self.reading) {
            Some(Ok(opening)) => shell.request(FileCommand::Offer(opening.into())),
            Some(Err(why)) => shell.request(LinkCommand::ReportUnreadable(why)),
            None => {}
        }
        match Job::take_outcome(&mut self.packing) {
            Some(Ok(link)) => shell.ctx().open_url(OpenUrl::new_tab(link.address(own_site(shell).as_ref()))),
            Some(Err(why)) => report("Cannot make a link", &why, shell),
            None => {}
        }
    }

    /// There is no `snapshot` while the sweep is being computed.
    pub fn handle(&mut self, command: LinkCommand, snapshot: Option<WindowSnapshot>, shell: &mut Shell) {
        match (command, snapshot) {
            (command @ (LinkCommand::Copy(_) | LinkCommand::OpenInFullWindow), None) => {
                shell.open_dialog(WaitingDialog { command });
            }
            (LinkCommand::Copy(form), Some(snapshot)) => {
                let packing = snapshot.start_packing(&shell.services);
                shell.open_dialog(CopyDialog::new(form, packing, &shell.settings.site, own_site(shell)));
            }
            (LinkCommand::OpenInFullWindow, Some(snapshot)) => {
                self.packing = Some(snapshot.start_packing(&shell.services))
            }
            (LinkCommand::SetSite(site), _) => {
                shell.settings.site = site.map(|site| site.to_string()).unwrap_or_default()
            }
            (LinkCommand::Open(text), _) if link::is_blank(&text) => {}
            (LinkCommand::Open(text), _) => self.reading = Some(shell.services.start(move |_| opening::read(&text))),
            // Under a dialog, a frame would show a scene that has nothing to do with its page.
            (LinkCommand::ReportUnreadable(why), _) if shell.services.platform.host() == Host::Embedded => {
                shell.request(Command::ShowScene(Box::new(opening::of_message(format!("{UNREADABLE}: {why}.")))));
            }
            (LinkCommand::ReportUnreadable(why), _) => report(UNREADABLE, &why, shell),
        }
    }
}

/// The page that this window runs in, if any.
fn own_site(shell: &Shell) -> Option<Site> {
    shell.services.platform.own_address()?.parse().ok()
}

fn report(title: &'static str, why: &str, shell: &mut Shell) {
    shell.open_dialog(MessageDialog { title, text: as_sentence(why) });
}
