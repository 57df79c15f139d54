//! The same for phones, tablets and frames in other pages.

use egui::vec2;

use super::assert_snapshot;
use crate::app::tests::Window;
use crate::app::tests::handheld::{PHONE, PHONE_SIDEWAYS, SMALL_PHONE, TABLET};

fn false_alarm(size: egui::Vec2, taps: &[&str]) -> Window {
    let mut window = Window::handheld(size, 3, 4);
    window.touch(taps);
    window
}

#[test]
fn phone() {
    assert_snapshot("phone", false_alarm(PHONE, &[]));
}

#[test]
fn phone_with_the_tools() {
    assert_snapshot("phone-tools", false_alarm(SMALL_PHONE, &["Draw tab"]));
}

#[test]
fn phone_in_predict_mode() {
    assert_snapshot("phone-predict", false_alarm(SMALL_PHONE, &["Menu", "Predict mode"]));
}

#[test]
fn phone_on_its_side() {
    assert_snapshot("phone-sideways", false_alarm(PHONE_SIDEWAYS, &["Tree tab"]));
}

#[test]
fn tablet() {
    assert_snapshot("tablet", false_alarm(TABLET, &[]));
}

#[test]
fn embedded() {
    assert_snapshot("embedded", Window::embedded(vec2(720.0, 420.0), 3, 4));
}
