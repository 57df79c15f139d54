//! Fortune's sweep for points as it is usually first written: with the textbook's special cases, in plain `f64`.
//!
//! It is right on random points, and is here to be wrong on others: see `docs/debugging.md`.
//!
//! `naive POINTS.csv` reads lines of `x,y`, and prints a line of `x y` for each vertex that it finds.

#[derive(Clone, Copy, PartialEq)]
pub struct Point {
    pub x: f64,
    pub y: f64,
}

/// A piece of a parabola on the beach line.
#[derive(Clone, Copy)]
struct Wave {
    site: Point,
    /// When it vanishes, unless its neighbours change before that.
    event: Option<CircleEvent>,
}

#[derive(Clone, Copy)]
struct CircleEvent {
    /// The y of the bottom of the circle.
    height: f64,
    center: Point,
}

/// The vertices of the Voronoi diagram. The sweep line moves down.
pub fn vertices(mut sites: Vec<Point>) -> Vec<Point> {
    // The next site is the last in the list: the highest, and of equally high ones the leftmost.
    sites.sort_by(|a, b| a.y.total_cmp(&b.y).then(b.x.total_cmp(&a.x)));
    sites.dedup();
    let mut beach = Vec::new();
    let mut vertices = Vec::new();
    loop {
        if let Some((place, event)) = next_circle_event(&beach)
            && sites.last().is_none_or(|site| event.height >= site.y)
        {
            vertices.push(event.center);
            handle_circle(&mut beach, place, event.height);
        } else if let Some(site) = sites.pop() {
            handle_site(&mut beach, site);
        } else {
            return vertices;
        }
    }
}

/// The highest circle event, and the place of its wave.
fn next_circle_event(beach: &[Wave]) -> Option<(usize, CircleEvent)> {
    let events = beach.iter().enumerate().filter_map(|(place, wave)| Some((place, wave.event?)));
    events.max_by(|(_, a), (_, b)| a.height.total_cmp(&b.height))
}

fn handle_circle(beach: &mut Vec<Wave>, place: usize, line: f64) {
    beach.remove(place);
    for neighbour in [place - 1, place] {
        beach[neighbour].event = circle_event(beach, neighbour, line);
    }
}

fn handle_site(beach: &mut Vec<Wave>, site: Point) {
    let line = site.y;
    let is_left_of_site = |pair: &&[Wave]| breakpoint(pair[0].site, pair[1].site, line) < site.x;
    let place = beach.windows(2).take_while(is_left_of_site).count();
    let wave = Wave { site, event: None };
    match beach.get(place).copied() {
        None => beach.push(wave),
        // The topmost sites may be equally high. There is then no parabola above the new one to split.
        Some(above) if above.site.y == site.y => beach.insert(place + 1, wave),
        Some(above) => {
            beach.insert(place + 1, wave);
            beach.insert(place + 2, above);
        }
    }
    for neighbour in [place, (place + 2).min(beach.len() - 1)] {
        beach[neighbour].event = circle_event(beach, neighbour, line);
    }
}

/// The x at which the parabolas of two sites meet, when the sweep line is at `line`.
fn breakpoint(left: Point, right: Point, line: f64) -> f64 {
    // The parabola of the left site is y = (x − left.x)² / p + (left.y + line) / 2, and likewise with q on the right.
    let p = 2.0 * (left.y - line);
    let q = 2.0 * (right.y - line);
    if p == q {
        return (left.x + right.x) / 2.0;
    }
    // The parabola of a site on the line is a vertical ray.
    if p == 0.0 {
        return left.x;
    }
    if q == 0.0 {
        return right.x;
    }
    // Left minus right is ax² + bx + c. At the root that is wanted, that rises through zero.
    let a = 1.0 / p - 1.0 / q;
    let b = -2.0 * (left.x / p - right.x / q);
    let c = left.x * left.x / p - right.x * right.x / q + (left.y - right.y) / 2.0;
    (-b + (b * b - 4.0 * a * c).sqrt()) / (2.0 * a)
}

/// The circle event of the wave at `place`, if its breakpoints converge and it is not behind the line.
fn circle_event(beach: &[Wave], place: usize, line: f64) -> Option<CircleEvent> {
    let left = beach.get(place.checked_sub(1)?)?.site;
    let middle = beach[place].site;
    let right = beach.get(place + 1)?.site;

    // Measured from the middle site, the centre m has 2 m·u = u·u and 2 m·v = v·v. Cramer's rule solves that.
    let u = Point { x: left.x - middle.x, y: left.y - middle.y };
    let v = Point { x: right.x - middle.x, y: right.y - middle.y };
    let u_squared = u.x * u.x + u.y * u.y;
    let v_squared = v.x * v.x + v.y * v.y;
    let turn = 2.0 * (u.x * v.y - u.y * v.x);
    let m = Point { x: (v.y * u_squared - u.y * v_squared) / turn, y: (u.x * v_squared - v.x * u_squared) / turn };

    let center = Point { x: middle.x + m.x, y: middle.y + m.y };
    let height = center.y - m.x.hypot(m.y);
    let converges = turn > 0.0;
    if converges && height <= line { Some(CircleEvent { height, center }) } else { None }
}

/// `None` for a line that is not `x,y`, such as a header.
fn parse_point(line: &str) -> Option<Point> {
    let (x, y) = line.split_once(',')?;
    Some(Point { x: x.parse().ok()?, y: y.parse().ok()? })
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let path = std::env::args().nth(1).ok_or("usage: naive POINTS.csv")?;
    let text = std::fs::read_to_string(path)?;
    let sites = text.lines().filter_map(parse_point).collect();
    println!("# x y");
    for Point { x, y } in vertices(sites) {
        println!("{x} {y}");
    }
    Ok(())
}
