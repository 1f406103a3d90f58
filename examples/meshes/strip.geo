// A strip of 1 m by 0.125 m whose opposite sides match, for landau-damping.wpic.
// To mesh it again: gmsh -2 strip.geo

length = 1;     // m
height = 0.125; // m
size = 1 / 40;  // edge length, m

Point(1) = {0, 0, 0, size};
Point(2) = {length, 0, 0, size};
Point(3) = {length, height, 0, size};
Point(4) = {0, height, 0, size};
Line(1) = {1, 2};
Line(2) = {2, 3};
Line(3) = {4, 3};
Line(4) = {1, 4};
Curve Loop(1) = {1, 2, -3, -4};
Plane Surface(1) = {1};
Periodic Curve{2} = {4} Translate{length, 0, 0};
Periodic Curve{3} = {1} Translate{0, height, 0};

Physical Curve("bottom") = {1};
Physical Curve("right") = {2};
Physical Curve("top") = {3};
Physical Curve("left") = {4};
Physical Surface("plasma") = {1};
