//! Copies a link or its embed code, and shows it with the site's address.

use egui::text::LayoutJob;
use egui::{Frame, Key, OpenUrl, Response, ScrollArea, TextBuffer, TextEdit, TextStyle, Ui};

use super::command::{LinkCommand, LinkForm};
use crate::app::dialog::{Answer, Dialog, DialogStatus, buttons_ui, modal};
use crate::app::platform::interface::Host;
use crate::app::platform::job::{Job, Outcome};
use crate::app::platform::services::Services;
use crate::app::requests::Requests;
use crate::app::widgets::{problem_ui, prose_ui};
use crate::link::{Link, Site, length_warning};
use crate::words::as_sentence;

const WIDTH: f32 = 560.0;
/// A longer text scrolls.
const TEXT_HEIGHT: f32 = 72.0;

const LINK_WITHOUT_SITE: &str = "A link starts with the address of a web page that runs Beachline, such as your \
    course's. Enter it here, and it is remembered. Without one you can still send the text below: any Beachline opens \
    it when it is pasted into the window.";
const CODE_WITHOUT_SITE: &str = "The embed code needs the address of a web page that runs Beachline, such as your \
    course's. Enter it here, and it is remembered.";

pub struct CopyDialog {
    form: LinkForm,
    packing: Option<Job<Link>>,
    link: Option<Outcome<Link>>,
    typed_site: String,
    /// Whether the field of the site is to take the keyboard.
    wants_focus: bool,
    /// It stands in for an empty field.
    own_site: Option<Site>,
    /// Follows from the link and the site. `None` while either is missing or wrong.
    offer: Option<Offer>,
}

/// What is there to be copied.
struct Offer {
    text: String,
    warning: Option<String>,
    is_copied: bool,
}

enum Choice {
    CopyAndClose,
    Close,
    OpenInTab,
}

impl Dialog for CopyDialog {
    fn show(&mut self, services: &Services, requests: &mut Requests) -> DialogStatus {
        let ctx = &services.ctx;
        if let Some(link) = Job::take_outcome(&mut self.packing) {
            self.link = Some(link);
            self.renew_offer();
            // A bare fragment is not what the person expects, so it is explained first.
            if matches!(self.site(), Ok(Some(_))) {
                self.copy(ctx);
            }
        }
        let title = match self.form {
            LinkForm::Address => "Link to this scene and step",
            LinkForm::EmbedCode => "Embed code for a web page",
        };
        match modal(ctx, title, WIDTH, |ui| self.contents_ui(ui, services.platform.host())) {
            Answer::NotYet => return DialogStatus::Open,
            Answer::Dismissed => return DialogStatus::Closed,
            Answer::Chosen(Choice::Close) => {}
            Answer::Chosen(Choice::CopyAndClose) => {
                self.copy(ctx);
                requests.notice = Some(self.copied_words().to_owned());
            }
            Answer::Chosen(Choice::OpenInTab) => {
                if let Some(offer) = &self.offer {
                    ctx.open_url(OpenUrl::new_tab(&offer.text));
                }
            }
        }
        if let Ok(site) = self.typed_site() {
            requests.run(LinkCommand::SetSite(site));
        }
        DialogStatus::Closed
    }

    fn is_busy(&self) -> bool {
        self.packing.is_some()
    }
}

impl CopyDialog {
    /// `chosen_site` is that of the settings, and may be empty.
    pub fn new(form: LinkForm, packing: Job<Link>, chosen_site: &str, own_site: Option<Site>) -> Self {
        Self {
            form,
            packing: Some(packing),
            link: None,
            typed_site: chosen_site.to_owned(),
            wants_focus: chosen_site.is_empty() && own_site.is_none(),
            own_site,
            offer: None,
        }
    }

    /// `None` for an empty field.
    fn typed_site(&self) -> Result<Option<Site>, &'static str> {
        if self.typed_site.trim().is_empty() { Ok(None) } else { self.typed_site.parse().map(Some) }
    }

    fn site(&self) -> Result<Option<Site>, &'static str> {
        Ok(self.typed_site()?.or_else(|| self.own_site.clone()))
    }

    fn renew_offer(&mut self) {
        let (Some(Ok(link)), Ok(site)) = (&self.link, self.site()) else {
            self.offer = None;
            return;
        };
        self.offer = match self.form {
            LinkForm::Address => {
                let text = link.address(site.as_ref());
                Some(Offer { warning: length_warning(&text), text, is_copied: false })
            }
            LinkForm::EmbedCode => {
                site.map(|site| Offer { text: link.embed_code(&site), warning: None, is_copied: false })
            }
        };
    }

    fn copy(&mut self, ctx: &egui::Context) {
        if let Some(offer) = &mut self.offer {
            ctx.copy_text(offer.text.clone());
            offer.is_copied = true;
        }
    }

    fn copied_words(&self) -> &'static str {
        match self.form {
            LinkForm::Address => "The link is copied.",
            LinkForm::EmbedCode => "The embed code is copied.",
        }
    }

    fn contents_ui(&mut self, ui: &mut Ui, host: Host) -> Answer<Choice> {
        match &self.link {
            None => {
                ui.weak("Working…");
                buttons_ui(ui, |buttons| buttons.dismiss("Cancel"))
            }
            Some(Err(why)) => {
                problem_ui(ui, &as_sentence(why));
                buttons_ui(ui, |buttons| buttons.primary("Close", Choice::Close))
            }
            Some(Ok(_)) => {
                self.explanation_ui(ui, host);
                let is_entered = self.site_field_ui(ui);
                self.offer_ui(ui);
                match self.choices_ui(ui, host) {
                    Answer::NotYet if is_entered && self.offer.is_some() => Answer::Chosen(Choice::CopyAndClose),
                    answer => answer,
                }
            }
        }
    }

    fn explanation_ui(&self, ui: &mut Ui, host: Host) {
        let is_copied = self.offer.as_ref().is_some_and(|offer| offer.is_copied);
        let words = match self.form {
            _ if is_copied && host == Host::Desktop => self.copied_words().to_owned(),
            // A page is not told in time whether the browser has let it write to the clipboard.
            _ if is_copied => format!("{} If the browser has refused that, select it below.", self.copied_words()),
            _ if self.own_site.is_some() => "Leave the field empty for the address of this page.".to_owned(),
            LinkForm::Address => LINK_WITHOUT_SITE.to_owned(),
            LinkForm::EmbedCode => CODE_WITHOUT_SITE.to_owned(),
        };
        prose_ui(ui, &words);
        ui.add_space(4.0);
    }

    /// Says whether Enter was pressed in it.
    fn site_field_ui(&mut self, ui: &mut Ui) -> bool {
        let label = ui.label("Address of the site");
        let hint = self.own_site.as_ref().map_or_else(|| "https://…".to_owned(), Site::to_string);
        let field = TextEdit::singleline(&mut self.typed_site).hint_text(hint).desired_width(f32::INFINITY).margin(6);
        let response = ui.add(field.id_salt("site")).labelled_by(label.id);
        if response.changed() {
            self.renew_offer();
        }
        // A new dialog is first laid out unseen, and can take no focus then.
        if self.wants_focus && !ui.is_sizing_pass() {
            response.request_focus();
            self.wants_focus = false;
        }
        response.lost_focus() && ui.input(|input| input.key_pressed(Key::Enter))
    }

    /// The box keeps its size, so that the dialog holds still while an address is typed.
    fn offer_ui(&self, ui: &mut Ui) {
        ui.add_space(4.0);
        let label = ui.label(if self.form == LinkForm::Address { "Link" } else { "HTML" });
        let contents = |ui: &mut Ui| match (&self.offer, self.site()) {
            (Some(offer), _) => {
                selectable_text_ui(ui, &offer.text).labelled_by(label.id);
            }
            (None, Err(why)) => problem_ui(ui, &as_sentence(why)),
            (None, Ok(_)) => {}
        };
        Frame::group(ui.style()).show(ui, |ui| {
            ScrollArea::vertical()
                .auto_shrink(false)
                .max_height(TEXT_HEIGHT)
                .min_scrolled_height(TEXT_HEIGHT)
                .show(ui, contents);
        });
        if let Some(warning) = self.offer.as_ref().and_then(|offer| offer.warning.as_ref()) {
            ui.colored_label(ui.visuals().warn_fg_color, as_sentence(warning));
        }
    }

    fn choices_ui(&self, ui: &mut Ui, host: Host) -> Answer<Choice> {
        let is_copied = self.offer.as_ref().is_some_and(|offer| offer.is_copied);
        buttons_ui(ui, |buttons| {
            if is_copied {
                buttons.primary("Close", Choice::Close);
                buttons.other("Copy again", Choice::CopyAndClose);
            } else {
                let is_bare = self.form == LinkForm::Address && self.site() == Ok(None);
                let label = if is_bare { "Copy without an address" } else { "Copy" };
                buttons.primary_if(self.offer.is_some(), label, Choice::CopyAndClose);
                buttons.dismiss("Cancel");
            }
            // That tab's address bar has the link, whatever the browser allows a page.
            if host != Host::Desktop && self.form == LinkForm::Address && self.offer.is_some() {
                buttons.other("Open in a tab", Choice::OpenInTab);
            }
        })
    }
}

/// A field that can be selected and copied, but not changed. A link has no words, so its lines break anywhere.
fn selectable_text_ui(ui: &mut Ui, mut text: &str) -> Response {
    let mut layouter = |ui: &Ui, text: &dyn TextBuffer, width: f32| {
        let font = TextStyle::Monospace.resolve(ui.style());
        let mut job = LayoutJob::simple(text.as_str().to_owned(), font, ui.visuals().text_color(), width);
        job.wrap.break_anywhere = true;
        ui.painter().layout_job(job)
    };
    let field = TextEdit::multiline(&mut text).layouter(&mut layouter).frame(Frame::NONE);
    ui.add(field.desired_rows(1).desired_width(f32::INFINITY))
}
