//! What the inspector lists for one thing.

use beachline::sweep::Event;
use beachline::timeline::Fate;
use beachline::{Circle, Conic, Point};

use crate::picture::Focus;

/// Under one heading.
const MOST_LINKS: usize = 60;

/// All the digits of one site, wave, edge, vertex or event, and links to its neighbours.
#[derive(Default)]
pub struct FactSheet {
    /// Each a name and a value.
    pub facts: Vec<(&'static str, String)>,
    /// Each a heading and what is listed under it.
    pub links: Vec<(&'static str, Vec<Focus>)>,
}

impl FactSheet {
    pub fn add(&mut self, name: &'static str, value: impl Into<String>) {
        self.facts.push((name, value.into()));
    }

    pub fn add_step(&mut self, name: &'static str, step: usize) {
        self.add(name, format!("step {step}"));
    }

    /// With every digit that it takes to read the same number back.
    fn add_number(&mut self, name: &'static str, number: f64) {
        self.add(name, format!("{number:?}"));
    }

    pub fn add_point(&mut self, x_name: &'static str, y_name: &'static str, at: Point) {
        self.add_number(x_name, at.x);
        self.add_number(y_name, at.y);
    }

    pub fn add_circle(&mut self, circle: Circle) {
        self.add_point("centre x", "centre y", circle.center);
        self.add_number("radius", circle.radius);
    }

    /// The shapes of a site, by their indices. They are shown counted from 1.
    pub fn add_shapes(&mut self, shapes: &[usize]) {
        let numbers: Vec<String> = shapes.iter().map(|shape| (shape + 1).to_string()).collect();
        self.add("shapes", numbers.join(", "));
    }

    /// The outermost waves lack one.
    pub fn add_ends_of_wave(&mut self, curve: &Conic) {
        if curve.start.is_finite() {
            self.add_point("left x", "left y", curve.point(curve.start));
        }
        if curve.end.is_finite() {
            self.add_point("right x", "right y", curve.point(curve.end));
        }
    }

    pub fn add_event(&mut self, event: &Event, fate: Fate) {
        self.add_point("x", "y", event.at);
        if let Some(circle) = event.circle {
            self.add_circle(circle);
        }
        match fate {
            Fate::Fires(step) => self.add_step("happens at", step),
            Fate::Cancelled(step) => self.add_step("cancelled at", step),
        }
        let neighbours = event.neighbours.into_iter().flatten();
        self.add_links("Sites", [event.site].into_iter().chain(neighbours).map(Focus::Site));
    }

    /// A heading without targets is left out.
    pub fn add_links(&mut self, heading: &'static str, targets: impl IntoIterator<Item = Focus>) {
        let targets: Vec<Focus> = targets.into_iter().take(MOST_LINKS).collect();
        if !targets.is_empty() {
            self.links.push((heading, targets));
        }
    }
}
