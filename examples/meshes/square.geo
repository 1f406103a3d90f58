// A square of side 1 m with even triangles, for cyclotron.wpic and three-particles.wpic.
// To mesh it again: gmsh -2 square.geo

size = 0.125; // edge length, m

Point(1) = {0, 0, 0, size};
Point(2) = {1, 0, 0, size};
Point(3) = {1, 1, 0, size};
Point(4) = {0, 1, 0, size};
Line(1) = {1, 2};
Line(2) = {2, 3};
Line(3) = {3, 4};
Line(4) = {4, 1};
Curve Loop(1) = {1:4};
Plane Surface(1) = {1};

Physical Curve("wall") = {1:4};
Physical Surface("vacuum") = {1};
