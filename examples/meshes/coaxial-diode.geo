// The space between two coaxial cylinders, for coaxial-diode.wpic. Lengths are in mm.
// To mesh it again: gmsh -2 coaxial-diode.geo

SetFactory("OpenCASCADE");
Circle(1) = {0, 0, 0, 2};
Circle(2) = {0, 0, 0, 10};
Curve Loop(1) = {1};
Curve Loop(2) = {2};
Plane Surface(1) = {2, 1};
MeshSize{1} = 0.2; // fine at the cathode, where the charge is dense
MeshSize{2} = 0.9;

Physical Curve("cathode") = {1};
Physical Curve("anode") = {2};
Physical Surface("vacuum") = {1};
