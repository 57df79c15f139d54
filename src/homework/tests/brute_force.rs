//! The sweep of points in general position, from its definitions. It has no queue, and shares no code with either sweep.

use beachline::Point;

pub struct Model {
    points: Vec<Point>,
    /// From the top.
    pub events: Vec<ModelEvent>,
}

pub struct ModelEvent {
    pub height: f64,
    /// The one site of a site event, or the three of a circle event, in rising order.
    pub sites: Vec<usize>,
}

impl Model {
    /// The events are the sites, and the bottoms of all empty circles through three of them.
    pub fn new(points: Vec<Point>) -> Self {
        let mut model = Self { points, events: Vec::new() };
        for a in 0..model.points.len() {
            model.events.push(ModelEvent { height: model.points[a].y, sites: vec![a] });
            for (b, c) in (0..a).flat_map(|b| (0..b).map(move |c| (b, c))) {
                if model.turn([a, b, c]) != 0.0 && model.is_circle_empty([a, b, c]) {
                    let center = model.center([a, b, c]);
                    let height = center.y - center.distance(model.points[a]);
                    model.events.push(ModelEvent { height, sites: vec![c, b, a] });
                }
            }
        }
        model.events.sort_by(|a, b| b.height.total_cmp(&a.height));
        model
    }

    /// Negative if they turn clockwise.
    pub fn turn(&self, triple: [usize; 3]) -> f64 {
        let [a, b, c] = triple.map(|site| self.points[site]);
        (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x)
    }

    fn center(&self, triple: [usize; 3]) -> Point {
        let [a, b, c] = triple.map(|site| self.points[site]);
        let [aa, bb, cc] = [a, b, c].map(|point| point.x * point.x + point.y * point.y);
        let x = aa * (b.y - c.y) + bb * (c.y - a.y) + cc * (a.y - b.y);
        let y = aa * (c.x - b.x) + bb * (a.x - c.x) + cc * (b.x - a.x);
        Point::new(x / (2.0 * self.turn(triple)), y / (2.0 * self.turn(triple)))
    }

    pub fn is_circle_empty(&self, triple: [usize; 3]) -> bool {
        let center = self.center(triple);
        let radius = center.distance(self.points[triple[0]]);
        (0..self.points.len()).all(|site| triple.contains(&site) || center.distance(self.points[site]) > radius)
    }

    /// The sites of the lower envelope of the parabolas, half way between this many events and the next.
    pub fn beach_line_after(&self, steps: usize) -> Vec<usize> {
        let last = self.events[steps - 1].height;
        let line = self.events.get(steps).map_or(last - 1.0, |next| f64::midpoint(last, next.height));
        let swept: Vec<usize> = (0..self.points.len()).filter(|&site| self.points[site].y > line).collect();
        // The coefficients of x², x and 1.
        let parabola = |site: usize| {
            let Point { x, y } = self.points[site];
            [1.0, -2.0 * x, x * x + y * y - line * line].map(|coefficient| coefficient / (2.0 * (y - line)))
        };
        let mut crossings = vec![-1e9, 1e9];
        for (&left, &right) in swept.iter().flat_map(|a| swept.iter().filter(move |&b| b < a).map(move |b| (a, b))) {
            let [a, b, c] = [0, 1, 2].map(|power| parabola(left)[power] - parabola(right)[power]);
            let root = (b * b - 4.0 * a * c).sqrt();
            crossings.extend([(-b - root) / (2.0 * a), (-b + root) / (2.0 * a)]);
        }
        crossings.sort_by(f64::total_cmp);
        let lowest_at = |x: f64| {
            let height = |site: usize| parabola(site).into_iter().fold(0.0, |sum, coefficient| sum * x + coefficient);
            swept.iter().copied().min_by(|&a, &b| height(a).total_cmp(&height(b))).unwrap()
        };
        let mut sites: Vec<usize> =
            crossings.windows(2).map(|pair| lowest_at(f64::midpoint(pair[0], pair[1]))).collect();
        sites.dedup();
        sites
    }
}
