//! On Unix a program has the streams that it was started with, and no terminal opens for it.

pub fn prepare_for_printing() {}

pub fn prepare_for_window() {}

pub fn show_if_unheard(_error: &anyhow::Error) {}
