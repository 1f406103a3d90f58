// A slice of the gap between two wide plates, for child-langmuir-diode.wpic. Lengths are in mm.
// To mesh it again: gmsh -2 diode.geo

gap = 10;
width = 2;
DefineConstant[ cells = 48 ]; // edges across the gap; gmsh -setnumber cells 96 changes it

Point(1) = {0, 0, 0, gap / cells};
Point(2) = {gap, 0, 0, gap / cells};
Point(3) = {gap, width, 0, gap / cells};
Point(4) = {0, width, 0, gap / cells};
Line(1) = {1, 2};
Line(2) = {2, 3};
Line(3) = {3, 4};
Line(4) = {4, 1};
Curve Loop(1) = {1:4};
Plane Surface(1) = {1};

Physical Curve("cathode") = {4};
Physical Curve("anode") = {2};
Physical Curve("sides") = {1, 3};
Physical Surface("vacuum") = {1};
