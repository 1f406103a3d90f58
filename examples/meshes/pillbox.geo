// A closed cylinder about the z axis, for pillbox-cavity.wpic.
// To mesh it again: gmsh -3 pillbox.geo

radius = 0.1;  // m
height = 0.08; // m
size = 0.016;  // edge length, m

SetFactory("OpenCASCADE");
Cylinder(1) = {0, 0, 0, 0, 0, height, radius};
Mesh.MeshSizeMin = size;
Mesh.MeshSizeMax = size;
Mesh.OptimizeThreshold = 0.5; // removes slivers, which would set the time step

Physical Surface("wall") = {1:3};
Physical Volume("vacuum") = {1};
