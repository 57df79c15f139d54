"""foronoi's sweep, for `beachline grade`: reads `x y` lines, and prints the edges inside a box, and the box."""
import sys

from foronoi import BoundingBox, Voronoi

points = [[float(word) for word in line.split()] for line in sys.stdin]
xs, ys = zip(*points)
margin = 2 * max(max(xs) - min(xs), max(ys) - min(ys)) or 1
diagram = Voronoi(BoundingBox(min(xs) - margin, max(xs) + margin, min(ys) - margin, max(ys) + margin))
diagram.create_diagram(points)
for edge in diagram.edges:
    print(*edge.origin.xy, *edge.twin.origin.xy)
