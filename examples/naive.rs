//! Fortune's sweep for points as it is usually first written: with the textbook's special cases, in plain `f64`.
//!
//! It is right on random points, and is here to be wrong on others: see `docs/debugging.md`.
//!
//! `naive POINTS.csv` reads lines of `x,y`, and prints a line of `x y` for each vertex that it finds.

type Point = (f64, f64);

/// A parabola of the beach line, with the height and the centre of the circle event at which it vanishes.
#[derive(Clone, Copy)]
struct Wave {
    site: Point,
    event: Option<(f64, Point)>,
}

/// The x at which the parabolas of two sites meet, when the sweep line is at `line`.
fn breakpoint(left: Point, right: Point, line: f64) -> f64 {
    let (p, q) = (2.0 * (left.1 - line), 2.0 * (right.1 - line));
    match (p, q) {
        _ if p == q => return (left.0 + right.0) / 2.0,
        (0.0, _) => return left.0,
        (_, 0.0) => return right.0,
        _ => {}
    }
    let (a, b) = (1.0 / p - 1.0 / q, -2.0 * (left.0 / p - right.0 / q));
    let c = left.0 * left.0 / p - right.0 * right.0 / q + (left.1 - right.1) / 2.0;
    (-b + (b * b - 4.0 * a * c).sqrt()) / (2.0 * a)
}

/// The circle event of the wave at `place`, if its breakpoints converge and it is not behind the line.
fn circle_event(beach: &[Wave], place: usize, line: f64) -> Option<(f64, Point)> {
    let (a, b, c) = (beach.get(place.checked_sub(1)?)?.site, beach[place].site, beach.get(place + 1)?.site);
    let (u, v) = ((a.0 - b.0, a.1 - b.1), (c.0 - b.0, c.1 - b.1));
    let (turn, uu, vv) = (2.0 * (u.0 * v.1 - u.1 * v.0), u.0 * u.0 + u.1 * u.1, v.0 * v.0 + v.1 * v.1);
    let spoke = ((v.1 * uu - u.1 * vv) / turn, (u.0 * vv - v.0 * uu) / turn);
    let height = b.1 + spoke.1 - spoke.0.hypot(spoke.1);
    (turn > 0.0 && height <= line).then_some((height, (b.0 + spoke.0, b.1 + spoke.1)))
}

pub fn vertices(mut sites: Vec<Point>) -> Vec<Point> {
    sites.sort_by(|a, b| a.1.total_cmp(&b.1).then(b.0.total_cmp(&a.0)));
    sites.dedup();
    let (mut beach, mut vertices) = (Vec::<Wave>::new(), Vec::new());
    loop {
        let events = beach.iter().enumerate().filter_map(|(place, wave)| Some((place, wave.event?)));
        let circle = events.max_by(|a, b| a.1.0.total_cmp(&b.1.0));
        let (line, changed) = match circle.filter(|(_, (height, _))| sites.last().is_none_or(|site| *height >= site.1))
        {
            Some((place, (height, center))) => {
                vertices.push(center);
                beach.remove(place);
                (height, [place - 1, place])
            }
            None => {
                let Some(site) = sites.pop() else { return vertices };
                let is_right_of = |pair: &&[Wave]| site.0 > breakpoint(pair[0].site, pair[1].site, site.1);
                let (place, wave) = (beach.windows(2).take_while(is_right_of).count(), Wave { site, event: None });
                match beach.get(place).copied() {
                    Some(above) if above.site.1 == site.1 => beach.insert(place + 1, wave),
                    Some(above) => drop(beach.splice(place..=place, [above, wave, above])),
                    None => beach.push(wave),
                }
                (site.1, [place, (place + 2).min(beach.len() - 1)])
            }
        };
        for place in changed {
            beach[place].event = circle_event(&beach, place, line);
        }
    }
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let text = std::fs::read_to_string(std::env::args().nth(1).ok_or("usage: naive POINTS.csv")?)?;
    let point = |line: &str| line.split_once(',').and_then(|(x, y)| Some((x.parse().ok()?, y.parse().ok()?)));
    println!("# x y");
    for (x, y) in vertices(text.lines().filter_map(point).collect()) {
        println!("{x} {y}");
    }
    Ok(())
}
