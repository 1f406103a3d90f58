// The unit square as 128 by 128 pairs of triangles.
SetFactory("OpenCASCADE");
Rectangle(1) = {0, 0, 0, 1, 1};
Transfinite Curve {1:4} = 129;
Transfinite Surface {1};
Physical Curve("wall") = {1:4};
Physical Surface("vacuum") = {1};
