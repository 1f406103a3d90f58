// A gun for a converging sheet beam, for pierce-gun.wpic. Lengths are in mm.
// To mesh it again: gmsh -2 pierce-gun.geo
//
// The beam is a wedge of the flow between two cylinders about the origin. Its potential is proportional to g^(4/3),
// where g = u - u^2/10 + u^3/60 - ... and u = ln(cathode / r). Pierce's electrodes keep that potential along the
// beam's edge. They are the equipotentials of the real part of g^(4/3), once u has the angle from the edge as its
// imaginary part.

cathode = 20;   // radius
anode = 8;      // radius
edge = Pi / 24; // half the angle of the wedge
collector = 12; // its x
fine = 0.3;     // edge length along the beam
coarse = 1;

u = Log(cathode / anode);
anodeLevel = (u - u^2 / 10 + u^3 / 60 - u^4 * 2 / 825)^(4 / 3);
n = 12; // pieces of an electrode

// Sets x and y to the point of the upper half at which g^(4/3) = level + i along.
Macro Place
  g = Hypot(level, along)^(3 / 4);
  a = 3 / 4 * Atan2(along, level);
  r = cathode * Exp(-(g * Cos(a) + g^2 / 10 * Cos(2 * a) + g^3 / 300 * Cos(3 * a) - g^4 / 1100 * Cos(4 * a)));
  angle = edge + g * Sin(a) + g^2 / 10 * Sin(2 * a) + g^3 / 300 * Sin(3 * a) - g^4 / 1100 * Sin(4 * a);
  x = -r * Cos(angle);
  y = r * Sin(angle);
Return

For half In {0:1}
  side = 1 - 2 * half;
  k = 100 + 100 * half;
  For i In {0:n}
    size = fine + (coarse - fine) * i / n;
    level = 0;
    along = 0.8 * (i / n)^(4 / 3);
    Call Place;
    Point(k + i) = {x, side * y, 0, size};
    level = anodeLevel;
    along = 0.04 + 0.76 * i / n; // the slit clears the beam
    Call Place;
    Point(k + 50 + i) = {x, side * y, 0, size};
  EndFor
  Point(k + 90) = {-5, side * 2, 0, 2 * fine};
  Point(k + 91) = {collector, side * 2, 0, 2 * fine};
  Spline(k) = {k : k + n};
  Line(k + 1) = {k + n, k + 50 + n};
  Spline(k + 2) = {k + 50 + n : k + 50 : -1};
  Line(k + 3) = {k + 50, k + 90};
  Line(k + 4) = {k + 90, k + 91};
EndFor
Point(1) = {0, 0, 0};
Circle(1) = {200, 1, 100};
Line(2) = {191, 291};
Curve Loop(1) = {1, 100:104, 2, -204:-200};
Plane Surface(1) = {1};

Physical Curve("cathode") = {1};
Physical Curve("focus") = {100, 200};
Physical Curve("gap") = {101, 201};
Physical Curve("anode") = {102:104, 202:204};
Physical Curve("collector") = {2};
Physical Surface("vacuum") = {1};
