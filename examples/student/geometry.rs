//! The two formulas of the sweep. Both measure from a nearby point, so that they also work far from the origin.

#[derive(Clone, Copy, PartialEq)]
pub struct Point {
    pub x: f64,
    pub y: f64,
}

impl Point {
    pub fn minus(self, other: Self) -> Self {
        Self { x: self.x - other.x, y: self.y - other.y }
    }

    pub fn length(self) -> f64 {
        self.x.hypot(self.y)
    }

    fn length_squared(self) -> f64 {
        self.x * self.x + self.y * self.y
    }
}

/// How far to the right of `site` the breakpoint of two arcs is, when the sweep line goes through `site`.
///
/// Two parabolas cross twice. The other crossing is the breakpoint with `left` and `right` swapped.
pub fn breakpoint_offset(left: Point, right: Point, site: Point) -> f64 {
    let l = left.minus(site);
    let r = right.minus(site);
    if l.y == r.y {
        return (l.x + r.x) / 2.0;
    }
    // The parabola of a site on the line is a vertical ray.
    if l.y == 0.0 {
        return l.x;
    }
    if r.y == 0.0 {
        return r.x;
    }
    // The parabola of l is y = ((x − l.x)² + l.y²) / (2 l.y). Left minus right, times 2 l.y r.y, is ax² + bx + c.
    let a = r.y - l.y;
    let b = 2.0 * (l.y * r.x - r.y * l.x);
    let c = r.y * l.length_squared() - l.y * r.length_squared();
    let root_of_discriminant = 2.0 * (l.y * r.y).sqrt() * left.minus(right).length();
    // Both forms give the root at which that rises through zero. Each avoids the cancellation in the other.
    if b <= 0.0 { (root_of_discriminant - b) / (2.0 * a) } else { -2.0 * c / (b + root_of_discriminant) }
}

pub struct Circle {
    pub center: Point,
    /// The y of its lowest point.
    pub bottom: f64,
    /// Whether its three points turn clockwise, which is when their breakpoints converge.
    pub is_clockwise: bool,
}

/// `None` if the points are on one line.
pub fn circle_through(left: Point, middle: Point, right: Point) -> Option<Circle> {
    // Measured from the middle point, the centre m has 2 m·u = u·u and 2 m·v = v·v. Cramer's rule solves that.
    let u = left.minus(middle);
    let v = right.minus(middle);
    let turn = 2.0 * (u.x * v.y - u.y * v.x);
    if turn == 0.0 {
        return None;
    }
    let m = Point {
        x: (v.y * u.length_squared() - u.y * v.length_squared()) / turn,
        y: (u.x * v.length_squared() - v.x * u.length_squared()) / turn,
    };
    // This is |m| − m.y. Under a centre that is far above, that difference would lose all its digits.
    let depth = if m.y > 0.0 { m.x * (m.x / (m.length() + m.y)) } else { m.length() - m.y };
    let center = Point { x: middle.x + m.x, y: middle.y + m.y };
    Some(Circle { center, bottom: middle.y - depth, is_clockwise: turn > 0.0 })
}
