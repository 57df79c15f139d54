//! Fortune's sweep for points in general position, with the beach line in a plain list. It prints its vertices and its
//! log. It is a second program, with bugs that `examples/student` does not have:
//!
//! - With `formula`, a term of the breakpoint's equation is twice what it should be.
//! - With `by-name`, a circle event removes the first arc of the vanishing arc's site.

use crate::altered_student::rows_of;

struct Sweep<'a> {
    bug: &'a str,
    x: Vec<f64>,
    y: Vec<f64>,
    /// The site of each arc.
    arcs: Vec<usize>,
    line: f64,
}

struct CircleEvent {
    /// Of the vanishing arc.
    place: usize,
    center: [f64; 2],
    bottom: f64,
}

pub fn run(bug: &str, input: &str) {
    let (x, y) = rows_of(input).iter().map(|point| (point[0], point[1])).unzip();
    let mut sweep = Sweep { bug, x, y, arcs: Vec::new(), line: 0.0 };
    let mut sites: Vec<usize> = (0..sweep.y.len()).collect();
    sites.sort_by(|&a, &b| sweep.y[b].total_cmp(&sweep.y[a]));
    let mut sites = sites.into_iter().peekable();
    let mut printed = String::new();
    loop {
        let next_site = sites.peek().copied();
        let is_due = |event: &CircleEvent| next_site.is_none_or(|site| event.bottom >= sweep.y[site]);
        if let Some(event) = sweep.next_circle_event().filter(is_due) {
            printed += &format!("{:?} {:?}\n", event.center[0], event.center[1]);
            sweep.handle_circle(&event);
        } else if let Some(site) = sites.next() {
            sweep.handle_site(site);
        } else {
            break;
        }
        let names: Vec<String> = sweep.arcs.iter().map(|site| format!("p{}", site + 1)).collect();
        printed += &format!("y={:?}: {}\n", sweep.line, names.join(" "));
    }
    print!("{printed}");
}

impl Sweep<'_> {
    fn breakpoint(&self, left: usize, right: usize) -> f64 {
        let Self { x, y, line, .. } = self;
        if y[left] == y[right] {
            return (x[left] + x[right]) / 2.0;
        }
        if let Some(on_line) = [left, right].into_iter().find(|&site| y[site] == *line) {
            return x[on_line];
        }
        let left_width = 2.0 * (y[left] - line);
        let right_width = 2.0 * (y[right] - line);
        let divisor = if self.bug == "formula" { 1.0 } else { 2.0 };
        let a = 1.0 / left_width - 1.0 / right_width;
        let b = -2.0 * (x[left] / left_width - x[right] / right_width);
        let c = x[left].powi(2) / left_width - x[right].powi(2) / right_width + (y[left] - y[right]) / divisor;
        (-b + (b * b - 4.0 * a * c).max(0.0).sqrt()) / (2.0 * a)
    }

    /// `None` unless the arc at this place shrinks.
    fn circle_event(&self, place: usize) -> Option<CircleEvent> {
        let first = self.arcs[place - 1];
        let from_first = |site: usize| [self.x[site] - self.x[first], self.y[site] - self.y[first]];
        let [bx, by] = from_first(self.arcs[place]);
        let [cx, cy] = from_first(self.arcs[place + 1]);
        let turn = 2.0 * (bx * cy - by * cx);
        if turn >= 0.0 {
            return None;
        }
        let ux = (cy * (bx * bx + by * by) - by * (cx * cx + cy * cy)) / turn;
        let uy = (bx * (cx * cx + cy * cy) - cx * (bx * bx + by * by)) / turn;
        let center = [self.x[first] + ux, self.y[first] + uy];
        Some(CircleEvent { place, center, bottom: center[1] - (ux * ux + uy * uy).sqrt() })
    }

    fn next_circle_event(&self) -> Option<CircleEvent> {
        let events = (1..self.arcs.len().saturating_sub(1)).filter_map(|place| self.circle_event(place));
        events.reduce(|highest, event| if event.bottom > highest.bottom { event } else { highest })
    }

    fn handle_site(&mut self, site: usize) {
        self.line = self.y[site];
        if self.arcs.is_empty() {
            self.arcs.push(site);
            return;
        }
        let is_passed = |pair: &&[usize]| self.x[site] > self.breakpoint(pair[0], pair[1]);
        let place = self.arcs.windows(2).take_while(is_passed).count();
        let split = self.arcs[place];
        self.arcs.splice(place..place, [split, site]);
    }

    fn handle_circle(&mut self, event: &CircleEvent) {
        self.line = event.bottom;
        let first_of_site = self.arcs.iter().position(|&site| site == self.arcs[event.place]).unwrap();
        self.arcs.remove(if self.bug == "by-name" { first_of_site } else { event.place });
    }
}
