// A sphere whose tetrahedra are fine around the centre and grow outwards, for plasma-ball-3d.wpic.
// To mesh it again: gmsh -3 sphere.geo

radius = 0.5; // m
core = 0.1;   // radius of the fine part, m
fine = 0.04;  // edge length there, m; it sets the Courant limit
growth = 0.2; // metres of edge length gained per metre outwards

SetFactory("OpenCASCADE");
Sphere(1) = {0, 0, 0, radius};

Field[1] = MathEval;
Field[1].F = Sprintf("%g + %g * max(0, sqrt(x^2 + y^2 + z^2) - %g)", fine, growth, core);
Background Field = 1;
Mesh.MeshSizeExtendFromBoundary = 0;
Mesh.MeshSizeFromPoints = 0;
Mesh.OptimizeThreshold = 0.5; // removes slivers, which would set the time step

Physical Surface("wall") = {1};
Physical Volume("vacuum") = {1};
