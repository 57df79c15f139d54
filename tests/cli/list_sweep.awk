# Fortune's sweep for points in general position, with the beach line in a plain list. It prints its vertices and its log.
#
# With -v bug=formula, a term of the breakpoint's equation is twice what it should be.
# With -v bug=by-name, a circle event removes the first arc of the vanishing arc's site.

function breakpoint(left, right,    left_width, right_width, a, b, c, discriminant) {
    if (y[left] == y[right]) return (x[left] + x[right]) / 2
    if (y[left] == line) return x[left]
    if (y[right] == line) return x[right]
    left_width = 2 * (y[left] - line)
    right_width = 2 * (y[right] - line)
    a = 1 / left_width - 1 / right_width
    b = -2 * (x[left] / left_width - x[right] / right_width)
    c = x[left] ^ 2 / left_width - x[right] ^ 2 / right_width + (y[left] - y[right]) / (bug == "formula" ? 1 : 2)
    discriminant = b * b - 4 * a * c
    return (-b + sqrt(discriminant > 0 ? discriminant : 0)) / (2 * a)
}

# Whether the arc at this place shrinks. If so, this sets center_x, center_y and bottom.
function converges(place,    first, bx, by, cx, cy, turn, ux, uy) {
    first = arc[place - 1]
    bx = x[arc[place]] - x[first]; by = y[arc[place]] - y[first]
    cx = x[arc[place + 1]] - x[first]; cy = y[arc[place + 1]] - y[first]
    turn = 2 * (bx * cy - by * cx)
    if (turn >= 0) return 0
    ux = (cy * (bx * bx + by * by) - by * (cx * cx + cy * cy)) / turn
    uy = (bx * (cx * cx + cy * cy) - cx * (bx * bx + by * by)) / turn
    center_x = x[first] + ux
    center_y = y[first] + uy
    bottom = center_y - sqrt(ux * ux + uy * uy)
    return 1
}

# The place of the arc that vanishes next, or 0. This sets due to the height at which it does.
function next_vanishing(    place, best) {
    for (place = 2; place < arcs; place++)
        if (converges(place) && (!best || bottom > due)) { best = place; due = bottom }
    return best
}

function next_site(    site, best) {
    for (site = 1; site <= NR; site++)
        if (!swept[site] && (!best || y[site] > y[best])) best = site
    return best
}

function site_event(site,    place, later) {
    swept[site] = 1
    line = y[site]
    if (!arcs) { arc[++arcs] = site; return }
    for (place = 1; place < arcs && x[site] > breakpoint(arc[place], arc[place + 1]); place++) {}
    for (later = arcs; later >= place; later--) arc[later + 2] = arc[later]
    arc[place + 1] = site
    arcs += 2
}

function circle_event(place,    site) {
    converges(place)
    line = bottom
    printf "%.17g %.17g\n", center_x, center_y
    site = arc[place]
    if (bug == "by-name") for (place = 1; arc[place] != site; place++) {}
    for (; place < arcs; place++) arc[place] = arc[place + 1]
    arcs--
}

function print_beach_line(    place) {
    printf "y=%.17g:", line
    for (place = 1; place <= arcs; place++) printf " p%d", arc[place]
    print ""
}

{ x[NR] = $1 + 0; y[NR] = $2 + 0 }

END {
    while (1) {
        site = next_site()
        place = next_vanishing()
        if (place && (!site || due >= y[site])) circle_event(place)
        else if (site) site_event(site)
        else break
        print_beach_line()
    }
}
