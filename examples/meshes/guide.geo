// Two plates 3 m long, with air between their left halves and glass between the right, for pulse-on-glass.wpic.
// To mesh it again: gmsh -2 guide.geo

half = 1.5;   // m
gap = 0.3;    // m
size = 0.025; // edge length, m

Point(1) = {0, 0, 0, size};
Point(2) = {half, 0, 0, size};
Point(3) = {2 * half, 0, 0, size};
Point(4) = {2 * half, gap, 0, size};
Point(5) = {half, gap, 0, size};
Point(6) = {0, gap, 0, size};
For k In {1:6}
  Line(k) = {k, k % 6 + 1};
EndFor
Line(7) = {2, 5};
Curve Loop(1) = {1, 7, 5, 6};
Curve Loop(2) = {2, 3, 4, -7};
Plane Surface(1) = {1};
Plane Surface(2) = {2};

Physical Curve("plates") = {1, 2, 4, 5};
Physical Curve("ends") = {3, 6};
Physical Surface("air") = {1};
Physical Surface("glass") = {2};
