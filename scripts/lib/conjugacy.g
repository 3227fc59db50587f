# Times the package's conjugacy test and class representatives beside GAP's own, in wall time.
LoadPackage("belitskii");;
Timed := function(call)
  local start, result;
  start := NanosecondsSinceEpoch();
  result := call();
  return rec(result := result, ms := QuoInt(NanosecondsSinceEpoch() - start, 10 ^ 6));
end;;
Report := function(label, ours, theirs)
  if ours.result <> theirs.result then
    Error("the answers differ: ", label);
  fi;
  Print(label, ": ours ", ours.ms, " ms, GAP ", theirs.ms, " ms\n");
end;;

# GAP gets the pc group of unitriangular.g, which is its quickest way. Neither that nor this map is timed.
AsMatrix := function(u, x)
  local m, p;
  m := IdentityMat(u.n, GF(2));
  for p in Reversed(u.positions{Positions(ExponentsOfPcElement(FamilyPcgs(u.group), x), 1)}) do
    m[p[1]] := m[p[1]] + m[p[2]];
  od;
  return m;
end;;
CompareTests := function(n)
  local u, pairs, k, matrices;
  u := Unitriangular(n);
  pairs := List([1 .. 10], k -> [Random(u.group)]);
  for k in [1 .. 10] do
    pairs[k][2] := pairs[k][1] ^ Random(u.group) * Comm(Random(u.group), Random(u.group)) ^ (k mod 2);
  od;
  matrices := List(pairs, pair -> List(pair, x -> AsMatrix(u, x)));
  Report(Concatenation("10 conjugacy tests in U_", String(n), "(2)"),
         Timed({} -> List(matrices, pair -> BelitskiiIsConjugate(pair[1], pair[2], rec(group := "U")))),
         Timed({} -> List(pairs, pair -> IsConjugate(u.group, pair[1], pair[2]))));
end;;
Perform([8, 16, 24], CompareTests);
u := Unitriangular(8);;
Report("class representatives of U_8(2)", Timed({} -> Length(BelitskiiClassRepresentatives(8, 2))),
       Timed({} -> Length(ConjugacyClasses(u.group))));
QUIT;
