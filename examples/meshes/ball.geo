// A square of side 1 m whose triangles are fine around the centre and grow outwards, for plasma-ball.wpic.
// To mesh it again: gmsh -2 ball.geo

radius = 0.05; // of the fine part, m
fine = 0.013;  // edge length there, m; it sets the Courant limit
growth = 0.11; // metres of edge length gained per metre outwards

Point(1) = {0, 0, 0};
Point(2) = {1, 0, 0};
Point(3) = {1, 1, 0};
Point(4) = {0, 1, 0};
Line(1) = {1, 2};
Line(2) = {2, 3};
Line(3) = {3, 4};
Line(4) = {4, 1};
Curve Loop(1) = {1:4};
Plane Surface(1) = {1};

Field[1] = MathEval;
Field[1].F = Sprintf("%g + %g * max(0, sqrt((x - 0.5)^2 + (y - 0.5)^2) - %g)", fine, growth, radius);
Background Field = 1;
Mesh.MeshSizeExtendFromBoundary = 0;
Mesh.MeshSizeFromPoints = 0;

Physical Curve("wall") = {1:4};
Physical Surface("vacuum") = {1};
