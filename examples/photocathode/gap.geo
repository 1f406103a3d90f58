// A gap between two plates, of which one has a spot that the laser lights. Lengths are in mm.
// To mesh it again: gmsh -2 gap.geo

size = 0.5;
Point(1) = {0, 0, 0, size};
Point(2) = {10, 0, 0, size};
Point(3) = {10, 6, 0, size};
Point(4) = {0, 6, 0, size};
Point(5) = {0, 4, 0, size / 2};
Point(6) = {0, 2, 0, size / 2};
For k In {1:6}
  Line(k) = {k, k % 6 + 1};
EndFor
Curve Loop(1) = {1:6};
Plane Surface(1) = {1};

Physical Curve("cathode") = {4, 5, 6};
Physical Curve("spot") = {5};
Physical Curve("anode") = {2};
Physical Curve("sides") = {1, 3};
Physical Surface("vacuum") = {1};
