//! The commands that make or open a link.

use crate::link::Site;

#[derive(Clone, Debug, PartialEq)]
pub enum LinkCommand {
    Copy(LinkForm),
    /// Remembers the address that links start with, or forgets it.
    SetSite(Option<Site>),
    /// From the embedded form: opens what it shows in a tab of its own.
    OpenInFullWindow,
    /// Asks about unsaved work first.
    Open(String),
    /// Tells why a link did not open.
    ReportUnreadable(String),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LinkForm {
    Address,
    /// The HTML of an iframe.
    EmbedCode,
}
