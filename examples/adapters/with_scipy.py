"""SciPy's Voronoi diagram, for `beachline grade`: reads `x y` lines, and prints the vertices and the bounded edges."""
import sys

from scipy.spatial import Voronoi

AT_INFINITY = -1

points = [[float(word) for word in line.split()] for line in sys.stdin]
diagram = Voronoi(points)
vertices = diagram.vertices.tolist()
for vertex in vertices:
    print(*vertex)
for start, end in diagram.ridge_vertices:
    if AT_INFINITY not in (start, end):
        print(*vertices[start], *vertices[end])
